"""The entry point of `surgsched`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from solver.cli import check, convert, generate, learn, solve, what_if
from solver.model import InputError
from solver.version import VERSION

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in sys.stdout, sys.stderr:
        # Redirected output would otherwise take the system's code page, which lacks most names.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    parser = argparse.ArgumentParser(prog="surgsched", description="Plan a day of surgery.")
    parser.add_argument("--version", action="version", version=f"SurgSched {VERSION}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in solve, check, what_if, convert, learn, generate:
        command.add_command(subparsers)
    args = parser.parse_args(argv)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
