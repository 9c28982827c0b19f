"""The kernel's SSE2 and NEON against their plain twins, with whichever compilers are here."""

import shutil
import subprocess
from pathlib import Path

import pytest

import solver.kernel

SOURCE = Path(__file__).with_name("vector_twins.c")
HEADERS = Path(solver.kernel.__file__).parent


def printed(program, compiler, *flags, emulator=()):
    if missing := [tool for tool in (compiler, *emulator) if not shutil.which(tool)]:
        pytest.skip(f"{missing[0]} is not installed")
    subprocess.run([compiler, "-O2", *flags, f"-I{HEADERS}", SOURCE, "-o", program], check=True)
    return subprocess.check_output([*emulator, program], text=True).splitlines()


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    lines = printed(tmp_path_factory.mktemp("plain") / "twins.exe", "cc", "-DSURGSCHED_SCALAR")
    flags = {int(line.split()[-2], 16) >> 29 for line in lines}
    assert flags == {0, 1, 2}, "gaps that fit, that delay and that are unusable must all occur"
    return lines


def test_this_processors_vectors_agree_with_the_plain_twins(plain, tmp_path):
    assert printed(tmp_path / "twins.exe", "cc") == plain


def test_neon_agrees_with_the_plain_twins(plain, tmp_path):
    compiler, emulator = "aarch64-linux-gnu-gcc", ["qemu-aarch64"]
    assert printed(tmp_path / "twins.exe", compiler, "-static", emulator=emulator) == plain
