"""Markdown for the benchmarks' results."""


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def targets(*rows):
    """Rows of (what, target, measured, whether it is met)."""
    marked = [(*row[:3], "yes" if row[3] else "**no**") for row in rows]
    return table(("What", "Target", "Measured", "Met"), marked)
