"""The columns of a patient list or a history, by their usual names."""

import re
from collections.abc import Sequence
from functools import partial

from solver.columns.languages import known_words
from solver.columns.layout import Match, Vocabulary
from solver.columns.time_headers import Scope, hold_lengths, match_time_header, scope_of
from solver.columns.words import Synonyms, squash
from solver.language import tr
from solver.model import SCENARIO_SUFFIXES, Scenario, Stage, Status
from solver.tables import Row

_NAMES = Synonyms(known_words("patient_headers", "vague_patient_headers"))
# Worse than any known name's, however many languages there are.
_LAST_RANK = 10_000
_ROW_NUMBERS = known_words("vague_patient_headers")["id"].split()
_BEFORE, _AFTER = (
    "|".join(sorted(known_words("header_affixes")[side].split(), key=len, reverse=True))
    for side in ("before", "after")
)
_PREFIX, _SUFFIX = re.compile(f"^(?:{_BEFORE})"), re.compile(f"(?:{_AFTER})$")


def duration_fields(stage: Stage) -> list[str]:
    return [f"{stage.key}_{suffix}" for suffix in SCENARIO_SUFFIXES]


def _qualified(header: str) -> Match | None:
    whole = re.sub("(?:nbr|num)$", "no", squash(header))
    stem = _SUFFIX.sub("", whole)
    cores = stem, _PREFIX.sub("", whole), _PREFIX.sub("", stem)
    found = next(filter(None, map(_NAMES.ranked, cores)), None)
    # "Primary name" and the like are not the patient's.
    return (found[0], _LAST_RANK + 1 + found[1]) if found and found[0] != "name" else None


def _match(header: str, samples: Sequence[str], *, past: bool) -> list[Match]:
    named = _NAMES.ranked(header) or _qualified(header)
    if named is None or named[0] == "procedure" or named[1] > _LAST_RANK:
        timed = match_time_header(header, samples, past=past)
        # "Surgery" heads either the procedure or its duration: the cells and other headers decide.
        if squash(header) == "procedure":
            choices = [named, timed]
        else:
            last = ("surgery_likely", _LAST_RANK) if squash(header) == "surgery" else None
            choices = [timed, named, last]
        return [choice for choice in choices if choice]
    # "Patient" is the id where there is no better one, and else the name.
    return [("id", _LAST_RANK), named] if squash(header) == "patient" else [named]


def _settle_minutes(columns: dict[str, int]) -> None:
    """Alone, `Surgery min` means minutes, not minimum."""
    for shortest, likely, longest in map(duration_fields, Stage):
        if shortest in columns and likely not in columns and longest not in columns:
            columns[likely] = columns.pop(shortest)


def _settle_patients(columns: dict[str, int], headers: Sequence[str]) -> None:
    """A booked start and end matter only where they must give the duration or the date."""
    _settle_minutes(columns)
    if "surgery_likely" in columns:
        columns.pop("surgery_out", None)
        if "date" in columns:
            columns.pop("surgery_in", None)


def _settle_history(columns: dict[str, int], headers: Sequence[str]) -> None:
    """Wheels in and out come before a duration that may only run from cut to close."""
    _settle_minutes(columns)
    fields = "surgery_likely", "surgery_in", "surgery_out"
    if all(field in columns for field in fields):
        length, *times = (scope_of(headers[columns[field]]) for field in fields)
        if max(times) < length < Scope.UNSTATED:
            del columns["surgery_likely"]


def _stage_labels(stage: Stage) -> dict[str, str]:
    return {
        f"{stage.key}_likely": tr("{stage} duration", stage=stage.label),
        f"{stage.key}_in": tr("{stage} start time", stage=stage.label),
        f"{stage.key}_out": tr("{stage} end time", stage=stage.label),
    }


def _patient_labels() -> dict[str, str]:
    labels = {
        "id": tr("Id"),
        "name": tr("Name"),
        "first_name": tr("First name"),
        "procedure": tr("Procedure"),
        "surgeon": tr("Surgeon"),
        "date": tr("Date"),
    }
    for stage in Stage:
        for field, scenario in zip(duration_fields(stage), Scenario, strict=True):
            labels[field] = tr("{stage}: {scenario}", stage=stage.label, scenario=scenario.label)
    times = _stage_labels(Stage.SURGERY)
    return labels | {
        "surgery_in": times["surgery_in"],
        "surgery_out": times["surgery_out"],
        "booked_room": tr("Booked room"),
        "rooms": tr("Allowed rooms"),
        "equipment": tr("Equipment"),
        "earliest": tr("Earliest time"),
        "priority": tr("Priority"),
        "status": tr("Status"),
        "cancelled": Status.CANCELLED.label,
        "locked_room": tr("Locked room"),
        "fixed_time": tr("Fixed time"),
        "emergency": tr("Emergency"),
        "estimated": tr("Estimated stages"),
    }


def _history_labels() -> dict[str, str]:
    labels = {
        field: _patient_labels()[field] for field in ("procedure", "surgeon", "status", "cancelled")
    }
    for stage in Stage:
        labels |= _stage_labels(stage)
    return labels


PATIENTS = Vocabulary("list", _patient_labels, partial(_match, past=False), _settle_patients)
HISTORY = Vocabulary("history", _history_labels, partial(_match, past=True), _settle_history)


def identity_columns(headers: Sequence[str]) -> dict[str, int]:
    """Where a history has its `id` and `date`. A row's number changes from export to export."""
    claims = sorted(
        (found[1], column, found[0])
        for column, header in enumerate(headers)
        if (found := _NAMES.ranked(header) or _qualified(header))
        and found[0] in ("id", "date")
        and squash(header) not in _ROW_NUMBERS
    )
    return {field: column for _, column, field in reversed(claims)}


def guess_by_content(rows: Sequence[Row]) -> dict[str, int]:
    """For rows with no header: an id, then texts and one, three or nine durations."""
    lengths, texts = [], []
    for column in range(1, max((len(row.cells) for row in rows), default=0)):
        if samples := [text for row in rows if (text := row.cell(column))]:
            if hold_lengths(samples):
                lengths.append(column)
            elif not samples[0][0].isdigit():
                texts.append(column)
    fields = [name for stage in Stage for name in duration_fields(stage)]
    durations = {1: ["surgery_likely"], 3: fields[1::3], 9: fields}.get(min(len(lengths), 9), [])
    names = ["name", "procedure", "surgeon"] if len(texts) > 1 else ["procedure"]
    return dict(
        [("id", 0), *zip(names, texts, strict=False), *zip(durations, lengths, strict=False)]
    )
