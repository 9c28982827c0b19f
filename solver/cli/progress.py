"""A search's progress on a terminal, and Ctrl+C as its Stop button."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from solver.search import OnProgress, Progress, Stop

_BAR_WIDTH = 30
"""The width of the progress bar, in characters."""
_LINE_WIDTH = _BAR_WIDTH + 30
"""The characters that each update overwrites: the bar, and room for the figures after it."""


@contextmanager
def progress_bar() -> Iterator[OnProgress | None]:
    """Provide a callback that draws a progress bar, or None if standard error is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return

    def show(progress: Progress) -> None:
        bar = ("#" * round(_BAR_WIDTH * progress.fraction)).ljust(_BAR_WIDTH, "-")
        _overwrite(f"[{bar}] {progress.fraction:4.0%}  score {progress.plan.score:.2f}")

    try:
        yield show
    finally:
        _overwrite("")


def _overwrite(text: str) -> None:
    """Replace the terminal's current line with this text."""
    print(f"\r{text:{_LINE_WIDTH}}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def stop_on_interrupt() -> Iterator[Stop | None]:
    """Provide a `stop` callback that returns True once Ctrl+C has been pressed.

    It is None off the main thread, where Python receives no signals.
    """
    if threading.current_thread() is not threading.main_thread():
        yield None
        return
    interrupted = threading.Event()
    before = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    try:
        yield lambda _: interrupted.is_set()
    finally:
        signal.signal(signal.SIGINT, before)
