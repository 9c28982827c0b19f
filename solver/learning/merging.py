"""Joining two people's changes to the same hospital."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any, NamedTuple, TypeVar

from solver.language import tr
from solver.learning.hospital import Hospital
from solver.learning.library import Library, LibraryEntry
from solver.model import Fuzzy

T = TypeVar("T")


class Merger(NamedTuple):
    """A hospital with two people's changes merged, and those of ours that were not taken."""

    hospital: Hospital
    refused: list[str]
    """What both changed, in the user's words. Their version is kept, as it was stored first."""


def merge_hospitals(base: Hospital, ours: Hospital, theirs: Hospital) -> Merger:
    """Merge our changes to the hospital `base` with theirs.

    Where both changed a part, theirs wins.
    """
    parts: dict[str, Any] = {}
    refused: list[str] = []
    for name in (field.name for field in fields(Hospital)):
        was, our, their = (getattr(hospital, name) for hospital in (base, ours, theirs))
        if our in (was, their):
            continue
        if their == was:
            parts[name] = our
        elif isinstance(our, Library):
            parts[name], procedures = _merged_library(was, our, their)
            refused += procedures
        elif isinstance(our, dict):  # Habits, such as a choice of columns: not worth a message.
            parts[name] = _merged(was, our, their)[0]
        elif isinstance(our, Fuzzy):
            refused.append(tr("the default durations"))
        else:
            refused.append(tr("the usual rooms, beds and hours"))
    return Merger(replace(theirs, **parts), list(dict.fromkeys(refused)))


def _merged_library(base: Library, ours: Library, theirs: Library) -> tuple[Library, list[str]]:
    """Merge two people's edits of the library `base`, and name the procedures that both changed.

    For those, `theirs` wins. A procedure is merged whole, since each surgeon's figures rest on its
    one list of cases.
    """
    was, our, their = map(_by_procedure, (base, ours, theirs))
    merged, clashes = _merged(was, our, their)
    entries = tuple(entry for key in sorted(merged) for entry in merged[key])
    library = Library(entries, ours.past.merged(base.past, theirs.past))
    return library, [(our.get(key) or was[key])[0].procedure for key in clashes]


def _by_procedure(library: Library) -> dict[str, list[LibraryEntry]]:
    procedures = defaultdict(list)
    for entry in sorted(library.entries, key=lambda entry: entry.key):
        procedures[entry.key[0]].append(entry)
    return dict(procedures)


def _merged(
    base: Mapping[str, T], ours: Mapping[str, T], theirs: Mapping[str, T]
) -> tuple[dict[str, T], list[str]]:
    """Merge two edits of the mapping `base`, and list the keys that both changed. `theirs` wins."""
    merged, clashes = dict(theirs), []
    for key in sorted({*base, *ours}):
        if ours.get(key) in (base.get(key), theirs.get(key)):
            continue
        if theirs.get(key) != base.get(key):
            clashes.append(key)
        elif key in ours:
            merged[key] = ours[key]
        else:
            del merged[key]
    return merged, clashes
