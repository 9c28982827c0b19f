"""The name, icon and version that Windows and macOS show for the programs."""

import runpy
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VERSION: str = runpy.run_path(str(ROOT / "solver" / "version.py"))["VERSION"]
MAC_APP = "SurgSched.app"
_ICONS = ROOT / "resources" / "icons"
_US_ENGLISH, _UNICODE = 0x0409, 0x04B0


def windows_icon() -> str | None:
    return str(_ICONS / "surgsched.ico") if sys.platform == "win32" else None


def windows_version(program: str) -> object:
    if sys.platform != "win32":
        return None
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")[:3]), 0)
    texts = {
        "ProductName": "SurgSched",
        "ProductVersion": VERSION,
        "FileDescription": "SurgSched",
        "FileVersion": VERSION,
        "OriginalFilename": f"{program}.exe",
        "LegalCopyright": "The SurgSched maintainers, MIT licence",
    }
    table = info.StringTable(
        f"{_US_ENGLISH:04X}{_UNICODE:04X}", [info.StringStruct(*text) for text in texts.items()]
    )
    return info.VSVersionInfo(
        info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        [
            info.StringFileInfo([table]),
            info.VarFileInfo([info.VarStruct("Translation", [_US_ENGLISH, _UNICODE])]),
        ],
    )


def mac_bundle(scratch: Path) -> dict[str, object]:
    icon = scratch / "surgsched.icns"
    convert = ["sips", "-s", "format", "icns", str(_ICONS / "surgsched.png"), "--out", str(icon)]
    subprocess.run(convert, check=True)
    details = {
        "CFBundleExecutable": "surgsched-gui",
        "CFBundleLocalizations": ["en", "zh-Hans"],
        "LSBackgroundOnly": False,
        "NSHighResolutionCapable": True,
    }
    return {"icon": str(icon), "version": VERSION, "info_plist": details}
