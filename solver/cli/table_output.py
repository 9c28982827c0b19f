"""A command's table: printed, or saved with `--out`, since Windows PowerShell's `>` re-encodes."""

import argparse
import sys
from pathlib import Path

from solver.disk import FilePath, is_same_file
from solver.model import refusal
from solver.tables import Sheet, csv_text, write_sheets


def add_out_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help="save as .csv or .xlsx, in place of printing"
    )


def put_table(sheet: Sheet, out: Path | None, *inputs: FilePath | None) -> None:
    """Print the table as CSV, or save it to `out`, which must not be one of the `inputs`."""
    if out is None:
        sys.stdout.write(csv_text(sheet))
    elif any(path is not None and is_same_file(out, Path(path)) for path in inputs):
        raise refusal(f"--out would overwrite the input {out}. Choose another name.")
    else:
        write_sheets(out, sheet)
