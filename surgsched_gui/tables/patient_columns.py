"""The columns of the patient list. What tells patients apart and how long they take comes first."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import Any

from solver.importing import (
    DurationQuestion,
    find_doubt,
    parse_one_or_three,
    parse_typed,
    parse_typed_people,
)
from solver.language import tr
from solver.model import (
    SCENARIO_SUFFIXES,
    ZERO,
    Fuzzy,
    ListPosition,
    Minutes,
    Patient,
    Scenario,
    Stage,
    Status,
    certain,
)
from solver.tables import join_names, parse_names, quoted
from surgsched_gui.tables.column import Column, choice_column, clock_column, setter, whole_number

_LONGEST_TITLE = 24
"""The length, in characters, beyond which an imported column's title is shortened."""


def patient_columns(set_procedure: Callable[[Patient, str], Patient]) -> list[Column[Patient]]:
    """Return the columns of the patient list, in order.

    Pre-op, surgery and recovery each get one compact duration column, and three for the shortest,
    likely and longest. `set_procedure` returns a patient with a newly typed procedure.
    """
    return [
        Column("id", tr("Id"), tr("Each patient needs their own."), 7, lambda p: p.id, _text("id")),
        *(replace(column, optional=True) for column in _booking_columns()),
        Column(
            "procedure",
            tr("Procedure"),
            tr("A procedure from the library fills in the durations."),
            19,
            lambda p: p.procedure,
            set_procedure,
        ),
        _names("surgeon", "surgeons", tr("Surgeon"), tr("Join several names with |.")),
        *(_stage_column(stage) for stage in (Stage.SURGERY, Stage.PREOP, Stage.RECOVERY)),
        *(scenario_column(stage, scenario) for stage in Stage for scenario in Scenario),
        Column("name", tr("Name"), tr("The patient's name."), 15, lambda p: p.name, _text("name")),
        *(replace(column, optional=True) for column in _optional_columns()),
        _names("rooms", "rooms", tr("Rooms"), tr("The allowed rooms, joined by |. Empty: any.")),
        _names("equipment", "equipment", tr("Equipment"), tr("Join several names with |.")),
        clock_column("earliest", "earliest", tr("Earliest"), tr("Pre-op starts no earlier.")),
        Column(
            "priority",
            tr("Priority"),
            tr("A patient of priority 3 counts three times in the mean finish."),
            6,
            lambda p: str(p.priority),
            setter("priority", whole_number),
            numeric=True,
        ),
        choice_column(
            "status",
            tr("Status"),
            tr("Only listed patients are planned."),
            10,
            {status: status.label for status in Status},
        ),
        Column(
            "locked_room",
            tr("Locked room"),
            tr("Planning keeps the patient in this room."),
            8,
            lambda p: p.locked_room or "",
            setter("locked_room", lambda text: text or None),
        ),
        clock_column("fixed_time", "fixed_time", tr("Fixed time"), tr("When surgery must start.")),
    ]


def _optional_columns() -> list[Column[Patient]]:
    """Return the columns of details that are hidden while no patient has them."""
    turn = choice_column(
        "turn",
        tr("Turn"),
        tr("First or last in its room: a child, an infected case."),
        14,
        {turn: turn.label for turn in (ListPosition.ANY, ListPosition.FIRST, ListPosition.LAST)},
    )
    staff_tip = tr("Held for the surgery: names or pools, joined by |. Name a pool twice for two.")
    return [
        _free_text("alerts", tr("Alerts"), tr("What everyone must know, such as an allergy."), 16),
        replace(
            turn, show=lambda p: "" if p.turn is ListPosition.ANY else p.turn.label, spell=turn.show
        ),
        Column(
            "turnover",
            tr("Turnover"),
            tr("The minutes that the room needs after this case. Empty: the room's usual ones."),
            5,
            lambda p: "" if p.turnover is None else str(p.turnover),
            setter("turnover", lambda text: parse_typed(text) if text else None),
            numeric=True,
            doubt=lambda _, text: find_doubt(text, None),
        ),
        _free_text("service", tr("Service"), tr("The patient may use this service's blocks."), 12),
        _names("anaesthetist", "anaesthetists", tr("Anaesthetist"), staff_tip),
        _names("staff", "staff", tr("Staff"), staff_tip),
        _free_text("ward", tr("Ward"), tr("Where the patient is sent for."), 8),
        _free_text("side", tr("Side"), tr("The side to be operated on."), 6),
        _free_text("notes", tr("Notes"), tr("Any text. It does not change the plan."), 20),
    ]


def _booking_columns() -> list[Column[Patient]]:
    """Return the columns for the room and start time that the hospital has booked."""
    room = Column[Patient](
        "booked_room",
        tr("Booked room"),
        tr("The room in the hospital's own plan."),
        8,
        lambda p: p.booked_room or "",
        setter("booked_room", lambda text: text or None),
    )
    start = clock_column(
        "booked_start",
        "booked_start",
        tr("Booked start"),
        tr("When the hospital's own plan has the patient enter the room."),
    )
    return [replace(column, parse=partial(_rebook, column)) for column in (room, start)]


def _rebook(column: Column[Patient], patient: Patient, text: str) -> Patient:
    """Return the patient with `text` typed into the booked room or booked start.

    Typing over a value remembers the original booking. Filling an empty cell does not.
    """
    typed = column.parse(patient, text)
    if patient.original_slot is None and not column.show(patient):
        return typed
    return patient.rebooked(typed.booked_room, typed.booked_start)


def extra_column(header: str, headers: Sequence[str]) -> Column[Patient]:
    """Return a column for a header of the imported list that the planner does not use.

    `headers` holds all such headers, in their order.
    """

    def spell(patient: Patient) -> str:
        return dict(patient.extras).get(header, "")

    def parse(patient: Patient, text: str) -> Patient:
        if text == spell(patient):
            return patient
        texts = dict.fromkeys(headers, "") | dict(patient.extras) | {header: text}
        return replace(patient, extras=tuple(pair for pair in texts.items() if pair[1]))

    tip = tr("{header}: from your list. It does not change the plan.", header=header)
    title = quoted(header, _LONGEST_TITLE)
    key = f"extra:{header}"
    return Column(key, title, tip, 12, _on_one_line(spell), parse, spell=spell, optional=True)


def scenario_column(stage: Stage, scenario: Scenario) -> Column[Patient]:
    """Return the column for a stage's shortest, likely or longest duration."""

    def parse(patient: Patient, text: str) -> Patient:
        values = list(patient.duration(stage))
        if scenario is not Scenario.LIKELY:
            values[scenario] = parse_typed(text) if text else values[Scenario.LIKELY]
        elif not text:
            values = list(ZERO)
        elif len(set(values)) == 1:
            values = list(certain(parse_typed(text)))
        else:
            values[scenario] = parse_typed(text)
        return _with_duration(patient, stage, Fuzzy(*values))

    return Column(
        f"{stage.key}_{SCENARIO_SUFFIXES[scenario]}",
        f"{stage.label}\n{scenario.label}",
        tr("In minutes."),
        5,
        lambda patient: str(patient.duration(stage)[scenario]),
        parse,
        numeric=True,
        doubt=partial(_doubt, stage, scenario),
    )


def stage_of(key: str) -> Stage | None:
    """Return the stage whose duration the column with this key shows, or None for other columns."""
    return next((stage for stage in Stage if key.partition("_")[0] == stage.key), None)


def _stage_column(stage: Stage) -> Column[Patient]:
    """Return the compact column for a stage's duration, which takes one number or three.

    The three are the shortest, likely and longest minutes.
    """

    def spell(patient: Patient) -> str:
        values = list(patient.duration(stage))
        return str(values[0]) if len(set(values)) == 1 else " / ".join(map(str, values))

    def parse(patient: Patient, text: str) -> Patient:
        minutes = parse_one_or_three(text) if text else (0,)
        if len(minutes) > 1:
            return _with_duration(patient, stage, Fuzzy(*minutes))
        return _with_duration(patient, stage, _scaled(patient.duration(stage), minutes[0]))

    tip = tr(
        "The likely minutes. Type one number and the range follows it, "
        "or shortest, likely and longest: 60 90 140."
    )

    def show(patient: Patient) -> str:
        return str(patient.duration(stage).likely)

    doubt = partial(_doubt, stage, Scenario.LIKELY)
    return Column(stage.key, stage.label, tip, 5, show, parse, True, spell=spell, doubt=doubt)


def _doubt(
    stage: Stage, scenario: Scenario, patient: Patient | None, text: str
) -> DurationQuestion | None:
    """Return the question to ask if `text` is an unusual duration for this stage, or None."""
    return find_doubt(text, stage, patient.duration(stage)[scenario] if patient else 0)


def _scaled(old: Minutes, likely: int) -> Minutes:
    """Return the three durations scaled in proportion, so that the likely one is `likely`.

    If the old ones are out of order or their likely one is 0, all three become `likely`.
    """
    if not 0 <= old.shortest <= old.likely <= old.longest or not old.likely:
        return certain(likely)
    return Fuzzy(*(round(minutes * likely / old.likely) for minutes in old))


def _with_duration(patient: Patient, stage: Stage, duration: Minutes) -> Patient:
    """Return the patient with this duration for the stage, no longer marked as estimated."""
    changes: dict[str, Any] = {stage.key: duration}
    return replace(patient, estimated=patient.estimated - {stage}, **changes)


def _text(field: str) -> Callable[[Patient, str], Patient]:
    """Return a function for `Column.parse` that stores the typed text in `field` as it is."""
    return setter(field, str)


def _free_text(field: str, title: str, tip: str, width: int) -> Column[Patient]:
    """Return a column for a field of free text, which is shown on one line."""
    spell = attrgetter(field)
    show, parse = _on_one_line(spell), _text(field)
    return Column(field, title, tip, width, show, parse, spell=spell, editor_width=2 * width)


def _on_one_line(spell: Callable[[Patient], str]) -> Callable[[Patient], str]:
    """Return a function that gives the text of `spell` without its line breaks."""
    return lambda patient: " ".join(spell(patient).split())


def _names(key: str, field: str, title: str, tip: str) -> Column[Patient]:
    """Return a column for a field that holds several names, joined by |."""
    people = key in ("surgeon", "anaesthetist", "staff")

    def show(patient: Patient) -> str:
        return join_names(getattr(patient, field), people=people)

    read = parse_typed_people if people else parse_names
    return Column(key, title, tip, 11, show, setter(field, read))
