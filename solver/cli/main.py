"""The entry point of `surgsched`."""

import argparse
import errno
import io
import os
import sys
from collections.abc import Sequence

from solver.cli import check, convert, generate, learn, solve, what_if
from solver.model import InputError
from solver.version import VERSION

BAD_INPUT = 2
"""The exit status for wrong input, or for a file that cannot be read or written."""
INTERRUPTED = 130
"""The exit status after Ctrl+C, which by convention is 128 plus the number of SIGINT."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command that `argv` names, or else `sys.argv`, and return its exit status."""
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
    status: int = 0
    try:
        status = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(error, file=sys.stderr)
        if any(fault.column == "objective" for fault in error.faults):
            print("To choose it, add --objective smooth", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        closed = _is_closed_pipe(error)
        if not closed:
            print(f"{error.filename or 'The output'}: {error.strerror}.", file=sys.stderr)
        _drop_unwritten_output()
        return status if closed else BAD_INPUT
    return status


def _is_closed_pipe(error: OSError) -> bool:
    """True if the program that reads our output, such as `head`, has stopped reading.

    Windows reports that as an invalid argument.
    """
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def _drop_unwritten_output() -> None:
    """Discard output that cannot be written, so that Python does not complain of it on exit."""
    for stream in sys.stdout, sys.stderr:
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
