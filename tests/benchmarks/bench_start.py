"""How soon the built program shows its window, against a bare frozen PySide6 window.

Needs Linux with Xvfb, and `python start.py build` first. The clock runs from starting the process
until its window is painted on the screen.
"""

import mmap
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "dist" / "surgsched"
RUNS = 61
BARE = """
from PySide6.QtWidgets import QApplication, QLabel

app = QApplication([])
window = QLabel("Hello")
window.setGeometry(0, 0, 1366, 768)
window.show()
app.exec()
"""


def run() -> str:
    if not (FOLDER / "surgsched-gui").exists():
        return "Not measured: this needs Linux, and `python start.py build` first."
    programs = FOLDER / "surgsched-gui", _freeze_bare_window()
    with tempfile.TemporaryDirectory() as home, _screen(Path(home)) as (display, pixels):
        environment = {"DISPLAY": display, "HOME": home}
        # In turns, so that both meet the same load. The first round fills the caches.
        rounds = [[_time(p, environment, pixels) for p in programs] for _ in range(RUNS + 1)][1:]
    ours, bare = (statistics.median(times) for times in zip(*rounds, strict=True))
    ratio = statistics.median(one / other for one, other in rounds)
    size = sum(file.lstat().st_size for file in FOLDER.rglob("*") if not file.is_dir()) / 1e6
    return "\n".join(
        [
            "| What | Target | Measured |",
            "|---|---|---|",
            "| Time to the window, against a bare frozen PySide6 window | at most 2.2 times "
            f"| {ratio:.2f} times ({ours:.2f} against {bare:.2f} s) |",
            f"| Unpacked size on Linux | at most 200 MB | {size:.0f} MB |",
        ]
    )


def _freeze_bare_window():
    scratch = ROOT / ".scratch" / "bare"
    scratch.mkdir(parents=True, exist_ok=True)
    (scratch / "bare.py").write_text(BARE)
    command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--windowed", "bare.py"]
    subprocess.run(command, cwd=scratch, check=True, capture_output=True)
    return scratch / "dist" / "bare" / "bare"


@contextmanager
def _screen(folder):
    """A display that is black until a window is painted, and its pixels."""
    options = ["-displayfd", "1", "-br", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(["Xvfb", *options, "-fbdir", folder], stdout=subprocess.PIPE) as server:
        try:
            display = f":{int(server.stdout.readline())}"
            file = os.open(folder / "Xvfb_screen0", os.O_RDONLY)
            with mmap.mmap(file, 0, access=mmap.ACCESS_READ) as pixels:
                os.close(file)
                yield display, pixels
        finally:
            server.terminate()


def _time(program, environment, pixels):
    _wait_until_screen(pixels, painted=False)
    began = time.perf_counter()
    with subprocess.Popen([program], env=environment, stderr=subprocess.DEVNULL) as process:
        try:
            _wait_until_screen(pixels, painted=True)
            return time.perf_counter() - began
        finally:
            process.kill()


def _wait_until_screen(pixels, *, painted):
    row = slice(len(pixels) // 4, len(pixels) // 4 + 4 * 1366)
    deadline = time.monotonic() + 30
    while bool(pixels[row].strip(b"\0")) != painted:
        if time.monotonic() > deadline:
            raise RuntimeError("no window appeared" if painted else "the window stayed")
        time.sleep(0.002)
