import errno
import os
import stat
from pathlib import Path

import pytest

from solver.disk import read_bytes, write_atomically
from solver.model import InputError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr("solver.disk.failures._RETRY_SECONDS", (0, 0, 0))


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


@pytest.mark.skipif(os.name != "nt", reason="only Windows locks an open file")
def test_a_file_that_is_really_open(path):
    with path.open("rb"):
        assert_refused_and_whole(path, "open in another program")


def windows_error(code):
    """As Python reports it there."""
    number = {5: errno.EACCES, 32: errno.EACCES, 53: errno.ENOENT}.get(code, errno.EINVAL)
    error = OSError(number, "Refused")
    error.winerror = code
    return error


@pytest.fixture
def windows_fails(monkeypatch):
    """Append the codes with which ReplaceFile fails. With none left, it works."""
    codes = []

    def replace_file(target, draft, backup):
        code = codes.pop(0) if codes else 0
        if code in (0, 1177):  # the one failure that leaves the old file under the backup's name
            os.rename(target, backup)  # noqa: PTH104
        if code:
            raise windows_error(code)
        os.rename(draft, target)  # noqa: PTH104

    monkeypatch.setattr("solver.disk.windows.replace_file", replace_file)
    return codes


def refuse(code):
    def fail(*_):
        raise windows_error(code)

    return fail


def test_windows_replaces_a_file_and_does_not_rename_over_it(path, windows_fails, monkeypatch):
    monkeypatch.setattr(Path, "replace", refuse(1))
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new" and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        (32, "open in another program, such as Excel"),
        (1175, "open in another program, such as Excel"),
        (5, "no right to change it"),
        (53, "network drive cannot be reached"),
        (64, "network drive cannot be reached"),
    ],
)
def test_windows_refusals_are_told_apart(path, windows_fails, code, cause):
    windows_fails += [code] * 99
    assert_refused_and_whole(path, cause)


@pytest.mark.parametrize("codes", [[32, 32], [5], [1175, 1176], [1177], [50]])
def test_a_scanner_s_hold_or_a_simple_drive_does_not_stop_a_save(path, windows_fails, codes):
    windows_fails += codes
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new" and list(path.parent.iterdir()) == [path]


def test_a_replacement_that_fails_midway_is_taken_back(path, windows_fails, monkeypatch):
    windows_fails.append(1177)
    monkeypatch.setattr(Path, "replace", refuse(32))
    assert_refused_and_whole(path, "earlier version of the file is unchanged")


def test_an_old_file_that_cannot_be_put_back_is_kept_and_named(path, windows_fails, monkeypatch):
    windows_fails.append(1177)
    for name in "replace", "rename":
        monkeypatch.setattr(Path, name, refuse(64))
    with pytest.raises(InputError) as refusal:
        write_atomically(path, b"new")
    (kept,) = path.parent.iterdir()
    assert kept.read_bytes() == b"old" and kept.name in str(refusal.value)


def test_reading_outwaits_a_scanner_and_names_a_lost_drive(path, monkeypatch):
    really_open, codes = Path.open, [32, 32, 0, 53]

    def open_or_fail(*args):
        return refuse(code)() if (code := codes.pop(0)) else really_open(*args)

    monkeypatch.setattr(Path, "open", open_or_fail)
    assert read_bytes(path) == b"old"
    with pytest.raises(InputError, match="network drive cannot be reached"):
        read_bytes(path)


@posix_only
def test_saving_keeps_the_group_that_shares_the_file(path):
    groups = {4321} if os.geteuid() == 0 else set(os.getgroups()) - {path.stat().st_gid}
    if not groups:
        pytest.skip("this user is in one group only")
    os.chown(path, -1, group := groups.pop())
    os.utime(path, (0, 0))
    write_atomically(path, b"new")
    assert path.stat().st_gid == group and path.stat().st_mtime > 0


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
