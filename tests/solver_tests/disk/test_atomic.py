import errno
import os
import stat
from pathlib import Path

import pytest

from solver.disk import write_atomically
from solver.model import InputError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def path(tmp_path):
    (tmp_path / "day").write_bytes(b"old")
    return tmp_path / "day"


def assert_refused_and_whole(path, cause):
    with pytest.raises(InputError, match=cause):
        write_atomically(path, b"new" * 1_000_000)
    assert path.read_bytes() == b"old"
    assert list(path.parent.iterdir()) == [path]


@posix_only
def test_a_disk_that_fills_midway(path):
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, limits[1]))
    try:
        assert_refused_and_whole(path, "disk is full")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def test_a_read_only_file(path):
    path.chmod(stat.S_IRUSR)
    assert_refused_and_whole(path, "read-only")


def test_a_read_only_folder(path):
    path.parent.chmod(stat.S_IRUSR | stat.S_IXUSR)
    try:
        if os.access(path.parent, os.W_OK):
            pytest.skip("this user may write anywhere")
        assert_refused_and_whole(path, "read-only")
    finally:
        path.parent.chmod(stat.S_IRWXU)


def test_a_file_that_excel_has_open(path, monkeypatch):
    def refuse_as_windows_does(draft, target):
        error = PermissionError(errno.EACCES, "Access is denied", str(draft), None, str(target))
        error.winerror = 5
        raise error

    if os.name != "nt":
        monkeypatch.setattr(Path, "replace", refuse_as_windows_does)
    with path.open("rb"):
        assert_refused_and_whole(path, "open in another program")


def test_a_missing_folder(tmp_path):
    with pytest.raises(InputError, match="folder does not exist"):
        write_atomically(tmp_path / "gone" / "day", b"new")


@posix_only
def test_saving_keeps_a_link_and_the_files_privacy(path):
    path.chmod(0o600)
    link = path.with_name("link")
    link.symlink_to(path)
    write_atomically(link, b"new")
    assert (path.read_bytes(), stat.S_IMODE(path.stat().st_mode)) == (b"new", 0o600)
