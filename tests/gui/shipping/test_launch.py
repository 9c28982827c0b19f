import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QImage

from surgsched_gui.starting import system_needs
from surgsched_gui.widgets.theme import LIGHT

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have these")
NO_STREAMS = "sys.stdout = sys.stderr = None"
NO_EXAMPLE = "import resources; resources.__file__ = 'nowhere/x'"


@pytest.fixture
def launch(tmp_path):
    """Runs the entry point in a process of its own, after the Python code `first`."""

    def launch(*args, first="pass", **settings):
        desktop = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_")
        environment = {k: v for k, v in os.environ.items() if not k.startswith(desktop)}
        environment |= {"HOME": str(tmp_path / "home"), "PYTHONUTF8": "1", **settings}
        code = f"import sys; {first}; from surgsched_gui.starting import main; sys.exit(main())"
        return subprocess.run(
            [sys.executable, "-c", code, *map(str, args)],
            env={name: value for name, value in environment.items() if value is not None},
            cwd=Path(__file__).parents[3],
            capture_output=True,
            encoding="utf-8",
            timeout=400,
        )

    return launch


def test_the_self_test_draws_a_plan_with_no_streams_and_leaves_nothing(launch, tmp_path):
    shot = tmp_path / "截 图.png"
    assert launch("--self-test", shot, first=NO_STREAMS).returncode == 0, _report(shot)
    picture = QImage(shot)
    pixels = [picture.pixel(x, y) for x in range(picture.width()) for y in range(0, 600, 5)]
    assert pixels.count(LIGHT.stages[2].rgb()) > 200, "no recovery bars"
    assert not list(tmp_path.rglob("SurgSched"))


def test_a_failed_self_test_gives_its_cause(launch, tmp_path):
    done = launch("--self-test", tmp_path / "shot.png", first=NO_EXAMPLE)
    assert done.returncode == 1
    assert "The self-test failed" in done.stderr
    assert "nowhere" in done.stderr


def test_with_no_streams_the_cause_goes_beside_the_screenshot(launch, tmp_path):
    shot = tmp_path / "shot.png"
    assert launch("--self-test", shot, first=f"{NO_STREAMS}; {NO_EXAMPLE}").returncode == 1
    assert "nowhere" in _report(shot)


@on_linux
def test_no_display_is_explained(launch):
    done = launch(QT_QPA_PLATFORM=None)
    assert done.returncode == 1
    assert "there is no display" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="Qt shows a message box of its own, and waits")
def test_an_unknown_platform_does_not_abort(launch):
    done = launch(QT_QPA_PLATFORM="nonesuch")
    assert done.returncode == 1
    assert "nonesuch" in done.stderr


@on_linux
def test_a_library_that_does_not_load_is_named(launch, tmp_path):
    (tmp_path / "libEGL.so.1").write_text("damaged")
    done = launch(LD_LIBRARY_PATH=f"{tmp_path}:{os.environ.get('LD_LIBRARY_PATH', '')}")
    assert done.returncode == 1
    assert "lacks: libEGL.so.1" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("manager", "expected"),
    [
        ("apt-get", "sudo apt-get install -y --no-install-recommends libegl1 fonts-dejavu-core"),
        ("dnf", "sudo dnf install -y 'libEGL.so.1()(64bit)' dejavu-sans-fonts"),
        ("pacman", "with the system's package manager"),
    ],
)
def test_the_advice_suits_the_package_manager(monkeypatch, manager, expected):
    monkeypatch.setattr("shutil.which", lambda name: name == manager)
    assert expected in system_needs.advice(["libEGL.so.1", system_needs.FONT])


def _report(shot):
    return shot.with_suffix(".txt").read_text(encoding="utf-8")
