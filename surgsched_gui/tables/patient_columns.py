"""The columns of the patient list. What tells patients apart and how long they take comes first."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from solver.importing import Doubt, find_doubt, parse_one_or_three, parse_typed
from solver.language import tr
from solver.model import (
    SCENARIO_SUFFIXES,
    ZERO,
    Fuzzy,
    Minutes,
    Patient,
    Scenario,
    Stage,
    Status,
    certain,
)
from solver.tables import join_names, parse_names
from surgsched_gui.tables.column import Column, choice_column, clock_column, setter, whole_number


def patient_columns(set_procedure: Callable[[Patient, str], Patient]) -> list[Column[Patient]]:
    """Each stage has one column for the narrow list and three for the wide one."""
    return [
        Column("id", tr("Id"), tr("Each patient needs their own."), 7, lambda p: p.id, _text("id")),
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


def scenario_column(stage: Stage, scenario: Scenario) -> Column[Patient]:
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
    """The stage whose duration the column of this key shows."""
    return next((stage for stage in Stage if key.partition("_")[0] == stage.key), None)


def _stage_column(stage: Stage) -> Column[Patient]:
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


def _doubt(stage: Stage, scenario: Scenario, patient: Patient | None, text: str) -> Doubt | None:
    return find_doubt(text, stage, patient.duration(stage)[scenario] if patient else 0)


def _scaled(old: Minutes, likely: int) -> Minutes:
    if not 0 <= old.shortest <= old.likely <= old.longest or not old.likely:
        return certain(likely)
    return Fuzzy(*(round(minutes * likely / old.likely) for minutes in old))


def _with_duration(patient: Patient, stage: Stage, duration: Minutes) -> Patient:
    typed: Patient = setter(stage.key, lambda _: duration)(patient, "")
    return replace(typed, estimated=patient.estimated - {stage})


def _text(field: str) -> Callable[[Patient, str], Patient]:
    return setter(field, str)


def _names(key: str, field: str, title: str, tip: str) -> Column[Patient]:
    people = key == "surgeon"

    def show(patient: Patient) -> str:
        return join_names(getattr(patient, field), people=people)

    return Column(key, title, tip, 11, show, setter(field, partial(parse_names, people=people)))
