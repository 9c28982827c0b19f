"""The entry point of `surgsched-gui`."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from surgsched_gui.starting.qt_start import GiveUp, start_qt

FAILED = 1
"""The exit code when the window cannot start or the self-test fails."""
_SELF_TEST_SECONDS = 300
"""A self-test that takes longer than this is taken to hang, and fails."""


def main(argv: Sequence[str] | None = None) -> int:
    """Read the command line, run the window or the self-test, and return the exit code."""
    has_console = sys.stderr is not None
    # A windowed program on Windows has no streams, and libraries write to them all the same.
    for stream in "stdout", "stderr":
        if getattr(sys, stream) is None:
            setattr(sys, stream, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    args = _parser().parse_args(argv)
    # With nobody to read the console, the cause of a failed self-test goes beside its screenshot.
    report = None if has_console or args.self_test is None else args.self_test.with_suffix(".txt")

    def give_up(message: str) -> NoReturn:
        """Report the message where the user can find it, and end the process at once."""
        print(message, file=sys.stderr, flush=True)
        if report is not None:
            report.write_text(message, encoding="utf-8")
        elif not has_console:
            _show_without_qt(message)
        # Raising would return into Qt, which aborts, or wait for a search that hangs.
        os._exit(FAILED)

    if args.self_test is not None:
        start_qt(give_up)
        return _self_test(args.self_test, give_up)
    # What loads now stays for good, so looking through it for garbage only delays the window.
    gc.disable()
    start_qt(give_up)
    from surgsched_gui.starting.app import run

    gc.freeze()
    gc.enable()
    return run(["surgsched-gui", *([args.file] if args.file else [])])


def _self_test(shot: Path, give_up: GiveUp) -> int:
    """Run the self-test and return 0. If it fails or hangs, call `give_up` with the reason."""
    import threading
    import traceback

    def fail(_: object, error: BaseException, __: object = None) -> None:
        give_up(f"The self-test failed:\n{''.join(traceback.format_exception(error))}")

    # Qt only prints what goes wrong in a slot or a repaint.
    sys.excepthook = fail
    # An unexpected message box would wait for ever.
    watchdog = threading.Timer(_SELF_TEST_SECONDS, give_up, ["The self-test failed: it hangs."])
    watchdog.daemon = True
    watchdog.start()
    try:
        from surgsched_gui.starting.self_test import self_test

        self_test(shot)
    except Exception as error:
        fail(None, error)
    print("The self-test passed.")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="surgsched-gui", description="Plan a day of surgery.")
    parser.add_argument("file", nargs="?", metavar="FILE", help="a saved day, or a list to import")
    parser.add_argument(
        "--self-test",
        type=Path,
        metavar="SHOT.png",
        help="plan and export the example, save a screenshot, and exit with 0 if all went well",
    )
    return parser


def _show_without_qt(message: str) -> None:
    """Show the message in a native error box on Windows. On other systems, do nothing."""
    if sys.platform == "win32":
        import ctypes

        error_icon = 0x10
        ctypes.windll.user32.MessageBoxW(None, message, "SurgSched", error_icon)
