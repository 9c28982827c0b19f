"""Sets SurgSched up in .venv, as far as that is still needed, then runs it.

python start.py [FILE]         open the program
python start.py test [ARGS]    run the tests, with no display; ARGS go to pytest
python start.py lint           check format, style, types and imports
python start.py build          build the standalone program in dist/
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("SurgSched needs Python 3.11 or later. This is " + sys.version.split()[0] + ".")

import hashlib
import os
import shutil
import subprocess
import sysconfig
import tomllib
import venv
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from surgsched_gui.starting import system_needs

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
TOOLS = VENV / ("Scripts" if sys.platform == "win32" else "bin")
PYTHON = TOOLS / ("python.exe" if sys.platform == "win32" else "python")
KERNEL = ROOT / "solver" / "kernel"
PINNED = ["--constraint", str(ROOT / "constraints.txt")]
EXTRAS = {"test": "test", "lint": "lint", "build": "package"}
NO_PACKAGES = "The packages could not be installed. This step needs the network."
COMPILER_ADVICE = {
    "win32": "Install Microsoft's C++ Build Tools, with 'Desktop development with C++'.",
    "darwin": "Run `xcode-select --install`.",
    "linux": "Install gcc and Python's headers (Debian: `sudo apt-get install gcc python3-dev`).",
}


def main(args: list[str]) -> int:
    if args[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    task = args.pop(0) if args and args[0] in EXTRAS else "open"
    install_system_packages(task)
    make_venv()
    install_requirements(EXTRAS.get(task), pinned=task == "build")
    if task == "lint":
        return lint()
    compile_kernel()
    if task == "test":
        return test(args)
    if task == "build":
        return subprocess.call([PYTHON, "-B", ROOT / "build" / "make.py"])
    return subprocess.call([PYTHON, "-m", "surgsched_gui", *args], env=_with_checkout())


def lint() -> int:
    checks = ["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]
    return max([subprocess.call([TOOLS / tool, *rest], cwd=ROOT) for tool, *rest in checks])


def test(args: list[str]) -> int:
    environment = _with_checkout() | {"QT_QPA_PLATFORM": "offscreen"}
    if sys.platform == "win32":  # With no display, Qt does not ask Windows for its fonts.
        environment.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))
    command = [str(PYTHON), "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *args]
    return subprocess.call(command, cwd=ROOT, env=environment)


def install_system_packages(task: str) -> None:
    if sys.platform != "linux":
        return
    missing = [] if task == "lint" else system_needs.find_missing(on_screen=task != "test")
    # Debian ships parts of Python apart.
    if sys.base_prefix == "/usr" and shutil.which("apt-get"):
        python = f"python{sysconfig.get_python_version()}"
        if not Path(sysconfig.get_path("include"), "Python.h").exists():
            missing.append(f"{python}-dev")
        if find_spec("ensurepip") is None:
            missing.append(f"{python}-venv")
    if not missing:
        return
    commands = system_needs.install_commands(missing)
    as_root = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    if not commands or (as_root and not shutil.which("sudo")):
        sys.exit(system_needs.advice(missing))
    _say(f"Installing system packages: {', '.join(missing)}")
    quiet = ["env", "DEBIAN_FRONTEND=noninteractive"]
    # A stale source may fail the update and leave the install possible, so only the last counts.
    if [subprocess.call([*as_root, *quiet, *command]) for command in commands][-1]:
        sys.exit(system_needs.advice(missing))


def make_venv() -> None:
    """Afresh if the checkout has moved, or the Python that made it is gone."""
    if not (PYTHON.exists() and _is_done("venv", str(ROOT))):
        _say("Making .venv")
        venv.create(VENV, clear=True, with_pip=True, symlinks=sys.platform != "win32")
        _mark_done("venv", str(ROOT))


def install_requirements(extra: str | None, *, pinned: bool) -> None:
    """Only a build is pinned: the pinned versions may have no wheel for the newest Python."""
    project = _pyproject()["project"]
    wanted = project["dependencies"] + project["optional-dependencies"].get(extra, [])
    step, state = f"requirements-{extra or 'run'}", "\n".join(wanted)
    if pinned or not _is_done(step, state):  # Another task may have moved a version since.
        _say("Installing Python packages")
        _pip([*PINNED, *wanted] if pinned else wanted, NO_PACKAGES)
        _mark_done(step, state)


def compile_kernel() -> None:
    sources = sorted(s for s in KERNEL.rglob("*") if s.suffix in (".py", ".pxd", ".h"))
    # This step also installs the commands, whose entry points are in pyproject.toml.
    sources += [ROOT / "setup.py", ROOT / "constraints.txt", ROOT / "pyproject.toml"]
    state = hashlib.sha256(b"".join(bytes(s) + s.read_bytes() for s in sources)).hexdigest()
    compiled = [*KERNEL.rglob("*.so"), *KERNEL.rglob("*.pyd")]
    if compiled and _is_done("kernel", state):
        return
    _say("Compiling the kernel, which takes a minute or two")
    _pip([*PINNED, *_pyproject()["build-system"]["requires"]], NO_PACKAGES)
    _mark_done("kernel", "")
    shutil.rmtree(ROOT / ".scratch" / "cython", ignore_errors=True)
    try:
        for module in compiled:
            module.unlink()
    except PermissionError:
        sys.exit("The old kernel cannot be removed. Close SurgSched, then try again.")
    remedy = COMPILER_ADVICE.get(sys.platform, "Install a C compiler.")
    # In isolation, pip would compile with whichever Cython is newest.
    in_place = ["--no-deps", "--no-build-isolation", "-e", str(ROOT)]
    _pip(in_place, f"The kernel could not be compiled. {remedy}")
    _mark_done("kernel", state)


def _pyproject() -> dict[str, Any]:
    return tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))


def _pip(args: list[str], otherwise: str) -> None:
    if subprocess.call(
        [PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", *args]
    ):
        sys.exit(otherwise)


def _with_checkout() -> dict[str, str]:
    """This checkout's code, whatever else the caller's PYTHONPATH names."""
    return {**os.environ, "PYTHONPATH": str(ROOT)}


def _is_done(step: str, state: str) -> bool:
    mark = VENV / f"{step}.done"
    return mark.exists() and mark.read_text(encoding="utf-8") == state


def _mark_done(step: str, state: str) -> None:
    (VENV / f"{step}.done").write_text(state, encoding="utf-8")


def _say(step: str) -> None:
    print(f"{step}...", file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
