"""Adding past cases to a library, each case once and each with the weight of one."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from solver.language import tr
from solver.learning.cases import (
    Learnt,
    Marks,
    PastCase,
    marked,
    pack,
    recognise,
    surgeon_mark,
    unpack,
)
from solver.learning.library import Basis, Library, LibraryEntry, Origin, starter_weight
from solver.learning.percentiles import ENOUGH_CASES, estimate, pooled
from solver.model import Minutes, Stage, name_key

SURGEON_CASES = 10
"""A surgeon with this many cases of a procedure gets figures of their own."""
_ASSUMPTION_WEIGHT = 3
"""How many cases a typed or assumed duration is worth, until there are enough real ones."""


class FigureChange(NamedTuple):
    """A library entry before and after one of its stages learnt from new cases."""

    before: LibraryEntry
    after: LibraryEntry
    stage: Stage


@dataclass(frozen=True)
class LibraryRevision:
    """The library after learning, with what changed and how many cases were new or known."""

    library: Library
    changes: tuple[FigureChange, ...] = ()
    new: int = 0
    """The number of cases with a stage that the library did not have."""
    corrected: int = 0
    """The number of cases that the library had, but with another duration."""
    known: int = 0
    """The number of cases that the library already had unchanged."""
    emergencies: int = 0
    """The number of emergencies that were left out."""
    earlier: Library | None = None
    """The library before learning, if the past cases that forecasts rest on have changed."""

    @property
    def changes_anything(self) -> bool:
        return bool(self.changes) or self.earlier is not None

    def summary(self) -> str:
        """Say how many cases were new, corrected, already known and left out."""
        counts = tr(
            "New cases: {new:,}. Corrected: {corrected:,}. Learnt before: {known:,}.",
            new=self.new,
            corrected=self.corrected,
            known=self.known,
        )
        return f"{counts} {describe_emergencies(self.emergencies)}".strip()


def emergencies_left_out(cases: Sequence[PastCase], library: Library) -> set[int]:
    """Return the indexes of the emergencies that must not count towards the usual durations.

    An emergency counts only if neither the library nor an elective case knows its procedure.
    """
    emergencies = [index for index, case in enumerate(cases) if case.emergency]
    if not emergencies:
        return set()
    known = set(map(name_key, {case.procedure for case in cases if not case.emergency}))
    known |= {entry.key[0] for entry in library.entries if entry.surgery is not None}
    return {index for index in emergencies if name_key(cases[index].procedure) in known}


def describe_emergencies(left_out: int) -> str:
    """Say how many emergencies were left out of the usual durations, or return "" if none were."""
    if not left_out:
        return ""
    return tr("Emergencies left out of the usual durations: {count:,}.", count=left_out)


def revise(
    library: Library, cases: Sequence[PastCase], *, replacing: bool = False
) -> LibraryRevision:
    """Add past cases to a library, and return the new library with what changed.

    A case that was learnt before is not counted twice. With `replacing`, what was known of the
    stages that the cases cover is forgotten first. Emergencies are left out where they can be.
    """
    procedures = _Spellings(case.procedure for case in cases)
    surgeons = _Spellings(case.surgeon for case in cases)
    groups: dict[tuple[str, Stage], dict[int, Marks]] = defaultdict(dict)
    left_out = emergencies_left_out(cases, library)
    are_first = replacing or not any(any(entry.learnt) for entry in library.entries)
    for index, stage, time in marked(cases, are_first=are_first):
        if index not in left_out:
            groups[procedures.keys[cases[index].procedure], stage][index] = time

    originals = {entry.key: entry for entry in library.entries}
    entries = dict(originals)
    touched: list[tuple[tuple[str, str], Stage]] = []
    new: set[int] = set()
    corrected: set[int] = set()
    for (procedure, stage), times in groups.items():
        general = entries.get((procedure, "")) or LibraryEntry(procedures.usual[procedure])
        known = [] if replacing else unpack(general.learnt[stage])
        merged = _merged(known, times, new, corrected)
        if merged == known:
            continue
        entries[procedure, ""] = general.with_learnt(stage, pack(merged))
        past, present = _by_surgeon(known), _by_surgeon(merged)
        for surgeon in {"", *(surgeons.keys[cases[index].surgeon] for index in times)}:
            key, mark = (procedure, surgeon), surgeon_mark(surgeon) if surgeon else None
            entry = entries.get(key) or LibraryEntry(general.procedure, surgeons.usual[surgeon])
            basis = Basis() if replacing else _basis(entry, stage, past[mark], present[mark])
            minutes = present[mark][basis.covers :]
            if minutes and (basis.figures is not None or not surgeon or _are_enough(minutes)):
                entries[key] = _learnt(entry, stage, basis, minutes)
                touched.append((key, stage))

    changes = tuple(
        FigureChange(
            originals.get(key) or LibraryEntry(entries[key].procedure), entries[key], stage
        )
        for key, stage in sorted(touched)
    )
    past_days = library.past.with_cases(cases, replacing=replacing)
    revised = Library(tuple(entries[key] for key in sorted(entries)), past_days)
    unchanged = len(cases) - len(new | corrected) - len(left_out)
    counts = len(new), len(corrected - new), unchanged, len(left_out)
    return LibraryRevision(
        revised, changes, *counts, library if past_days != library.past else None
    )


def figures_of(cases: Sequence[PastCase]) -> Library:
    """Build a library from these cases alone, without the hashes that would recognise them."""
    if left_out := emergencies_left_out(cases, Library()):
        cases = [case for index, case in enumerate(cases) if index not in left_out]
    procedures = _Spellings(case.procedure for case in cases)
    surgeons = _Spellings(case.surgeon for case in cases)
    groups: dict[tuple[str, str, Stage], list[int]] = defaultdict(list)
    for case in cases:
        for surgeon in {"", surgeons.keys[case.surgeon]}:
            for stage, length, _ in case.timings:
                groups[procedures.keys[case.procedure], surgeon, stage].append(length)
    entries: dict[tuple[str, str], LibraryEntry] = {}
    for (procedure, surgeon, stage), minutes in sorted(groups.items()):
        if not surgeon or _are_enough(minutes):
            blank = LibraryEntry(
                procedures.usual[procedure], surgeons.usual[surgeon], origin=Origin.HISTORY
            )
            entry = entries.get((procedure, surgeon), blank)
            entries[procedure, surgeon] = entry.with_duration(
                stage, estimate(minutes), len(minutes)
            )
    return Library(tuple(entries.values()))


class _Spellings:
    """Groups names that differ only in case or spacing, and finds each group's commonest spelling.

    `keys` maps a name to its group's key, and `usual` maps that key to the spelling.
    """

    def __init__(self, names: Iterable[str]) -> None:
        counts = Counter(names)
        self.keys = {name: name_key(name) for name in counts}
        self.usual = {"": ""}
        for name, _ in counts.most_common():
            self.usual.setdefault(self.keys[name], " ".join(name.split()))


def _merged(
    known: list[Learnt], times: dict[int, Marks], new: set[int], corrected: set[int]
) -> list[Learnt]:
    """Return a library's stored durations, `known`, with new ones added and changed ones corrected.

    `times` are the imported durations by case index. The indexes of new and of corrected cases are
    added to the sets `new` and `corrected`.
    """
    merged = list(known)
    places = recognise(known, list(times.values()))
    for index, (case, (time, _)) in enumerate(times.items()):
        if index not in places:
            merged.append(time)
            new.add(case)
        elif known[places[index]].minutes != time.minutes:
            merged[places[index]] = time
            corrected.add(case)
    return merged


def _by_surgeon(times: list[Learnt]) -> dict[bytes | None, list[int]]:
    """Group the durations by the surgeon's hash. The key None holds them all."""
    minutes: dict[bytes | None, list[int]] = defaultdict(list)
    for time in times:
        minutes[time.surgeon].append(time.minutes)
    minutes[None] = [time.minutes for time in times]
    return minutes


def _are_enough(minutes: list[int]) -> bool:
    return len(minutes) >= SURGEON_CASES


def _basis(entry: LibraryEntry, stage: Stage, past: list[int], present: list[int]) -> Basis:
    """Return the entry's earlier figures for a stage, with which its stored cases are to be pooled.

    `past` are the stored cases' minutes before this import, and `present` those after it.
    """
    figures, cases, basis = entry.duration(stage), entry.cases[stage], entry.bases[stage]
    if figures is None:
        return Basis()
    if basis is not None and basis.cases + len(past[basis.covers :]) == cases:
        return basis
    added = present[len(past) :]
    if 0 < len(added) == cases and estimate(added) == figures:
        return Basis(covers=len(past))  # the very cases that the figures were made from
    return Basis(figures, cases, len(past))


def _learnt(entry: LibraryEntry, stage: Stage, basis: Basis, minutes: list[int]) -> LibraryEntry:
    """Return the entry with one stage's duration worked out anew from past cases' `minutes`.

    They are pooled with `basis`, the earlier figures whose individual cases are unknown.
    """
    if entry.origin is Origin.STARTER and basis.cases:
        weight = starter_weight(basis.cases, len(minutes))
        basis = replace(basis, cases=weight) if weight else Basis(covers=basis.covers)
    entry = entry.with_duration(stage, _figures(basis, minutes), basis.cases + len(minutes), basis)
    if any(each is not None and each.figures is not None for each in entry.bases):
        return entry
    return replace(entry, origin=Origin.HISTORY)


def _figures(basis: Basis, minutes: list[int]) -> Minutes:
    """Return the shortest, likely and longest duration (10th, 50th, 90th percentile) of `minutes`.

    They are pooled with `basis`, the earlier figures, as long as those still count.
    """
    weight = basis.cases or (_ASSUMPTION_WEIGHT if len(minutes) < ENOUGH_CASES else 0)
    if basis.figures is None or not weight:
        return estimate(minutes)
    return pooled(basis.figures, weight, estimate(minutes), len(minutes))
