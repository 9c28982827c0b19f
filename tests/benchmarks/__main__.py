"""Run the benchmarks: `python -m tests.benchmarks [TOPIC ...] [--write]`."""

import argparse
import importlib
import re
import subprocess
import sys
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "benchmarks.md"
TOPICS = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*"))


def write_table(topic, table):
    marked = re.compile(rf"(<!-- {topic} -->\n).*?(<!-- end -->)", re.DOTALL)
    text, found = marked.subn(lambda m: f"{m[1]}{table}\n{m[2]}", PAGE.read_text(encoding="utf-8"))
    if not found:
        sys.exit(f"{PAGE.name} has no place for {topic}.")
    PAGE.write_text(text, encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=", ".join(TOPICS))
    parser.add_argument("--write", action="store_true", help=f"put the tables in {PAGE.name}")
    args = parser.parse_args()
    if unknown := set(args.topics) - set(TOPICS):
        parser.error(f"no benchmark is named {', '.join(unknown)}")
    if len(args.topics) != 1:
        # A process each, so that one's memory and Qt state do not reach the next.
        for topic in args.topics or TOPICS:
            command = [sys.executable, "-m", __package__, topic, *["--write"] * args.write]
            subprocess.run(command, check=True)
        return
    (topic,) = args.topics
    table = importlib.import_module(f"{__package__}.bench_{topic}").run().strip()
    print(f"## {topic}\n\n{table}\n", flush=True)
    if args.write:
        write_table(topic, table)


main()
