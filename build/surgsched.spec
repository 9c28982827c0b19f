# PyInstaller's recipe: two programs that share one folder. make.py runs it.
import sys
from pathlib import Path

sys.path.insert(0, SPECPATH)
import identity
import modules
import trimming

ROOT = Path(SPECPATH).parent


def analyse(script, excludes, **options):
    return Analysis(
        [str(ROOT / script)],
        pathex=[str(ROOT)],
        excludes=[*modules.UNUSED_MODULES, *excludes],
        **options,
    )


def executable(name, analysis, *, console):
    return EXE(
        PYZ(analysis.pure),
        analysis.scripts,
        [("X utf8", None, "OPTION")],  # Chinese paths must work with no locale set.
        exclude_binaries=True,
        name=name,
        console=console,
        upx=False,  # Packed programs trip virus scanners.
        icon=identity.windows_icon(),
        version=identity.windows_version(name),
    )


hidden = modules.kernel_modules()
resources = [
    (str(file), str(file.parent.relative_to(ROOT)))
    for file in (ROOT / "resources").rglob("*.*")
    if file.suffix not in (".py", ".pyc", ".ts")
]
window = analyse(
    "surgsched_gui/__main__.py",
    [],
    hiddenimports=[*hidden, *modules.UNSEEN_QT_MODULES],
    datas=resources,
    binaries=trimming.gl_dispatchers(),
)
command = analyse("solver/cli/__main__.py", ["PySide6", "pyqtgraph"], hiddenimports=hidden)
files = trimming.trim([*window.binaries, *window.datas, *command.binaries, *command.datas])
Path(workpath, "sources.txt").write_text(
    "\n".join(source for _, source, _ in [*files, *window.pure, *command.pure]), encoding="utf-8"
)
folder = COLLECT(
    executable("surgsched", command, console=True),
    executable("surgsched-gui", window, console=False),
    files,
    name="surgsched",
    upx=False,
)
if sys.platform == "darwin":
    BUNDLE(folder, name=identity.MAC_APP, **identity.mac_bundle(Path(workpath)))
