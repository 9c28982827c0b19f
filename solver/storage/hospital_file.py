"""The hospital file: the usual resources, the library and the choices of columns."""

from solver.disk import FilePath
from solver.language import tr
from solver.learning import Hospital, is_packed
from solver.model import MAX_FILE_BYTES, refusal
from solver.storage.codec import Damaged, decode, encode
from solver.storage.json_file import damaged, read_stored, write_stored

VERSION = 3
"""The version of the hospital format that is written, and the newest that can be read."""
_FORMAT = "surgsched-hospital"
_MOST_LEARNT_BYTES = MAX_FILE_BYTES * 3 // 4
"""The most bytes of past cases to store. With more, the file might be too large to read back."""


def write_hospital(hospital: Hospital, path: FilePath) -> None:
    """Save the hospital file, or raise InputError if its library holds too many cases."""
    if sum(len(text) for e in hospital.library.entries for text in e.learnt) > _MOST_LEARNT_BYTES:
        raise refusal(tr("The library holds too many cases to be stored. Replace some of them."))
    write_stored(path, _FORMAT, VERSION, encode(hospital))


def read_hospital(path: FilePath) -> Hospital:
    """Read a hospital file of this or an earlier version, or raise InputError if it is damaged."""
    _, content = read_stored(path, _FORMAT, VERSION)
    try:
        hospital = decode(Hospital, content, "hospital")
    except Damaged as place:
        raise damaged(path, place) from None
    for index, entry in enumerate(hospital.library.entries):
        if not all(map(is_packed, entry.learnt)):
            raise damaged(path, f"hospital.library.entries[{index}].learnt")
    if not hospital.library.past.is_sound:
        raise damaged(path, "hospital.library.past")
    return hospital
