"""A search's progress on a terminal, and Ctrl+C as its Stop button."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from solver.search import OnProgress, Progress, Stop

_BAR = 30
_LINE = _BAR + 30


@contextmanager
def progress_bar() -> Iterator[OnProgress | None]:
    """None unless standard error is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return

    def show(progress: Progress) -> None:
        bar = ("#" * round(_BAR * progress.fraction)).ljust(_BAR, "-")
        _overwrite(f"[{bar}] {progress.fraction:4.0%}  score {progress.plan.score:.2f}")

    try:
        yield show
    finally:
        _overwrite("")


def _overwrite(text: str) -> None:
    print(f"\r{text:{_LINE}}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def stop_on_interrupt() -> Iterator[Stop | None]:
    """None off the main thread, where Python takes no signals."""
    if threading.current_thread() is not threading.main_thread():
        yield None
        return
    interrupted = threading.Event()
    before = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    try:
        yield lambda _: interrupted.is_set()
    finally:
        signal.signal(signal.SIGINT, before)
