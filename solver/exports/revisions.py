"""What changed between what is on the wall and what is about to be printed."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from solver.exports.details import case_details, detail_label, detail_text
from solver.exports.room_hours import hours_signature
from solver.exports.theatre_lists import cases_by_room, ready_time
from solver.language import tr, trn
from solver.model import (
    Day,
    PaperPart,
    Plan,
    PrintedCase,
    Printout,
    Status,
    format_clock,
    format_duration,
    name_key,
)

_WORTH_A_CALL = 30
"""The minutes by which a time must move for a ward's list to point it out."""
_BEDS = {"preop_bed", "recovery_bed"}
"""The details that a ward's list does not point out when they change."""


@dataclass(frozen=True)
class ChangedCase:
    """A case that was added, removed or changed since an earlier print."""

    patient_id: str
    before: PrintedCase | None
    now: PrintedCase | None
    what: tuple[str, ...]
    """A phrase for the reader about each change."""
    slight: bool = False
    """True if a ward's list only counts this change, so that larger ones stand out."""

    @property
    def name(self) -> str:
        """The patient's name, from the new print if the case is in it."""
        return _detail(self.now or self.before, "name")

    @property
    def rooms(self) -> set[str]:
        """The rooms that the case was in and is in now."""
        return {case.room for case in (self.before, self.now) if case}

    @property
    def wards(self) -> dict[str, str]:
        """The names of the patient's earlier and present ward, by their lower-case form."""
        wards = (_detail(case, "ward").strip() for case in (self.before, self.now) if case)
        return {name_key(ward): ward for ward in wards}


@dataclass(frozen=True)
class PrintRevision:
    """How a print differs from the earlier one that it replaces. It is empty for a first print."""

    replaces: str = ""
    """When the print was made that the changes are counted from."""
    same_as: str = ""
    """When the last print was made, if nothing has changed since."""
    cases: tuple[ChangedCase, ...] = ()
    rooms: tuple[str, ...] = ()
    """The rooms whose hours, breaks or blocks changed."""


def printout_of(plan: Plan, time: str, *, public: bool = False) -> Printout:
    """Return a snapshot of what printing the plan would show, to compare later prints with.

    `time` is when it is printed, and `public` says that it is for public display. The caller adds
    which sections were printed.
    """
    day, rooms = plan.day, cases_by_room(plan)
    cases = tuple(
        PrintedCase(
            case.patient_id,
            room.name,
            order,
            ready_time(day, case),
            day.clock(case.preop.start.likely),
            day.clock(case.surgery.start.likely),
            day.clock(case.surgery.end.likely),
            day.clock(case.recovery.end.likely),
            tuple(case_details(day, day.patient_by_id[case.patient_id], case).items()),
        )
        for room, listed in rooms.items()
        for order, case in enumerate(listed, 1)
    )
    hours = tuple(
        (room.name, hours_signature(day, room, listed)) for room, listed in rooms.items() if listed
    )
    return Printout(time, cases, hours, day.date, public=public)


def revision_of(
    day: Day, now: Printout, earlier: Sequence[Printout], part: PaperPart, shown: Collection[str]
) -> PrintRevision:
    """Return how a section of the print `now` differs from the last `earlier` one that differed.

    `part` is that section, such as the ward lists, and `shown` names the details that it prints. A
    second copy of a revised list reports the same changes as the first.
    """
    same_as = ""
    for before in reversed(_of_same_kind(earlier, now, part)):
        cases = tuple(_changed_cases(day, before, now, part, shown))
        rooms = _changed_rooms(before, now) if part is PaperPart.ROOMS else ()
        if cases or rooms:
            return PrintRevision(before.time, same_as, cases, rooms)
        same_as = same_as or before.time
    return PrintRevision(same_as=same_as)


def describe_slight_changes(count: int) -> str:
    """Say how many patients have changes too small to be marked on a ward's list."""
    return trn(
        "Not marked: {n} patient with only another bed, or times moved by under {least}.",
        "Not marked: {n} patients with only another bed, or times moved by under {least}.",
        count,
        least=format_duration(_WORTH_A_CALL),
    )


def with_printout(earlier: Sequence[Printout], new: Printout) -> tuple[Printout, ...]:
    """Return the record of prints with a new one added, and those no longer needed removed.

    For each section, such as the ward lists, only its last print and the last different one stay.
    """
    every, kept = [*earlier, new], []
    for public in False, True:
        for part in PaperPart:
            if prints := _of_same_kind(every, replace(new, public=public), part):
                differing = [old for old in prints if _content(old) != _content(prints[-1])]
                kept += [*differing[-1:], prints[-1]]
    return tuple(dict.fromkeys(printout for printout in every if printout in kept))


def _content(printout: Printout) -> object:
    return printout.cases, printout.room_hours


def _of_same_kind(prints: Sequence[Printout], now: Printout, part: PaperPart) -> list[Printout]:
    """Return the `prints` that can be compared with `now`: same date, both public or both not.

    They must include the section `part`, such as the ward lists.
    """
    return [
        old
        for old in prints
        if part in old.parts and old.public == now.public
        if old.date == now.date or None in (old.date, now.date)
    ]


def _changed_rooms(before: Printout, now: Printout) -> tuple[str, ...]:
    old = dict(before.room_hours)
    return tuple(room for room, hours in now.room_hours if old.get(room, hours) != hours)


def _changed_cases(
    day: Day, before: Printout, now: Printout, part: PaperPart, shown: Collection[str]
) -> Iterator[ChangedCase]:
    """Yield each case that was added, changed or removed between the prints `before` and `now`.

    `part` is a section of the print, such as the room lists or the ward lists. `shown` names the
    details that it prints.
    """
    old_cases = {case.patient_id: case for case in before.cases}
    for case in now.cases:
        if (old := old_cases.pop(case.patient_id, None)) is None:
            yield ChangedCase(case.patient_id, None, case, (tr("New on the list"),))
        elif what := tuple(_differences(old, case, part, shown)):
            news = what
            if part is PaperPart.WARDS:
                news = tuple(_differences(old, case, part, set(shown) - _BEDS, _WORTH_A_CALL))
            yield ChangedCase(case.patient_id, old, case, news or what, slight=not news)
    for old in old_cases.values():
        patient = day.patient_by_id.get(old.patient_id)
        reason = Status.LISTED if patient is None or now.public else patient.status
        fate = tr("Taken off the list") if reason is Status.LISTED else reason.label
        place = f"{old.room} {format_clock(old.start)}"
        yield ChangedCase(
            old.patient_id, old, None, (tr("{new} (was {old})", new=fate, old=place),)
        )


def _differences(
    old: PrintedCase, new: PrintedCase, part: PaperPart, shown: Collection[str], least: int = 1
) -> Iterator[str]:
    """Yield a phrase for each change in a case between two prints.

    `part` is a section of the print, such as the room lists or the ward lists. `shown` names the
    details that it prints. A time must move by `least` minutes to count.
    """
    if old.room != new.room:
        yield _now_and_before(tr("Room"), new.room, old.room)
    if old.order != new.order and part is PaperPart.ROOMS:
        yield _now_and_before(tr("Order"), str(new.order), str(old.order))
    # One time that moves takes the later ones with it, and they would only bury the news.
    for (label, before), (_, now) in zip(_times(old, part), _times(new, part), strict=True):
        if abs(now - before) >= least:
            yield _now_and_before(label, format_clock(now), format_clock(before))
            break
    if old.details_removed:
        yield tr("May be another patient than before: check every detail")
        return
    for key in dict(new.details) | dict(old.details):
        was, text = (detail_text(key, _detail(case, key)) for case in (old, new))
        if key in shown and was != text:
            yield _now_and_before(detail_label(key), text, was)


def _times(case: PrintedCase, part: PaperPart) -> list[tuple[str, int]]:
    """Return the label and clock time of each of a case's printed times, most important first.

    `part` is a section of the print, such as the room lists or the ward lists.
    """
    start, end = (tr("Start"), case.start), (tr("End"), case.end)
    out = tr("Likely out"), case.out
    if part is PaperPart.ROOMS:
        return [start, end]
    if part is PaperPart.WARDS:
        sent = tr("Send at"), case.called
        return [sent, (tr("Ready by"), case.ready), (tr("Likely surgery"), case.start), out]
    return [start, end, (tr("Pre-op"), case.called), out]


def _now_and_before(label: str, new: str, old: str) -> str:
    new, old = (" ".join(text.split()) or tr("none") for text in (new, old))
    return tr("{id}: {cause}", id=label, cause=tr("{new} (was {old})", new=new, old=old))


def _detail(case: PrintedCase | None, key: str) -> str:
    return "" if case is None else dict(case.details).get(key, "")
