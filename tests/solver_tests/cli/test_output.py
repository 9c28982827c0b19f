"""Where the commands' tables go: to a file, or to a reader that may leave."""

import errno
import io
import os
import subprocess
import sys

import pytest

from solver.cli.main import main


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text("id,procedure,surgery\nA,胆囊切除术,90\n", encoding="utf-8")
    return path


@pytest.mark.parametrize("command", ["convert", "learn", "generate"])
def test_out_saves_what_would_be_printed_so_that_excel_reads_it(command, source, capsys):
    args = [command] if command == "generate" else [command, str(source)]
    out = source.with_name("out.csv")
    assert main(args) == 0
    printed = capsys.readouterr().out
    assert main([*args, "--out", str(out)]) == 0
    assert capsys.readouterr().out == ""
    assert out.read_bytes() == printed.replace("\n", "\r\n").encode("utf-8-sig")


def test_a_library_saved_as_a_workbook_fills_a_list(source, capsys):
    library, patients = source.with_name("library.xlsx"), source.with_name("list.csv")
    patients.write_text("id,procedure\nB,胆囊切除术\n", encoding="utf-8")
    assert main(["learn", str(source), "--out", str(library)]) == 0
    assert main(["convert", str(patients), "--library", str(library)]) == 0
    assert ",90," in capsys.readouterr().out


@pytest.mark.parametrize("command", ["convert", "learn"])
def test_out_does_not_overwrite_the_input(command, source, capsys, monkeypatch):
    before = source.read_bytes()
    monkeypatch.chdir(source.parent)
    assert main([command, str(source), "--out", source.name]) == 2
    assert "would overwrite" in capsys.readouterr().err and source.read_bytes() == before


@pytest.mark.parametrize(
    ("platform", "number", "status"),
    [("win32", errno.EINVAL, 0), ("linux", errno.EINVAL, 2), ("win32", errno.ENOSPC, 2)],
)
def test_only_a_closed_pipe_ends_quietly(platform, number, status, capsys, monkeypatch):
    class Refusing(io.StringIO):
        def write(self, _):
            monkeypatch.setattr(sys, "platform", platform)
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr(sys, "stdout", Refusing())
    result = main(["generate"])
    monkeypatch.undo()
    assert result == status and bool(capsys.readouterr().err) == bool(status)


def test_a_real_pipe_with_no_reader_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "solver.cli", "generate"]
    ended = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (0, b"")
