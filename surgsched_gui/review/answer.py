"""Builds the sentences that say whether the day will run over and what would help."""

from collections.abc import Sequence

from solver.advice import Postponement, Suggestion
from solver.analysis import can_run_over, describe_certainty, format_chance
from solver.language import tr, trn
from solver.model import format_duration
from solver.simulation import Risk
from surgsched_gui.planning import Advice

_NEARLY_ALL = 0.85
"""Fewer changes are mentioned first if they give at least this share of the whole saving."""


def describe_answer(advice: Advice) -> str:
    """Return a sentence on the expected overtime and how far the suggestions would cut it.

    It is empty until the plan has been simulated.
    """
    if (risk := advice.risk) is None:
        return ""
    if not can_run_over(risk):
        return tr("No room has a closing time, so overtime is not known.")
    if not round(risk.overtime.minutes):
        if describe_certainty(risk.day):
            return tr("It ends on time if no case takes longer than booked.")
        return tr("It should end on time, so nothing need change for that.")
    outlook = _outlook(risk)
    if advice.suggestions:
        return _with_changes(outlook, risk.overtime.minutes, advice.suggestions)
    if advice.suggestions is None or advice.stopped or advice.obstacle:
        return tr("{reason}.", reason=outlook)
    return tr("{outlook}; no small change was found that cuts it.", outlook=outlook)


def describe_postponement(candidate: Postponement, risk: Risk, room: str) -> str:
    """Return a sentence that names a case and the overtime that postponing it would save.

    The saving is the difference of the rounded figures that the headline shows.
    """
    patient, before = candidate.patient, risk.overtime.minutes
    details = [patient.procedure, *patient.surgeons[:1], room]
    return tr(
        "{id} ({details}), priority {priority}: saves {time}.",
        id=patient.id,
        details=", ".join(filter(None, details)),
        priority=patient.priority,
        time=format_duration(round(before) - round(before - candidate.saves)),
    )


def _with_changes(outlook: str, overtime: float, suggestions: Sequence[Suggestion]) -> str:
    """Complete the sentence `outlook` with how far the suggestions would cut the overtime.

    If a few changes save nearly as much as all of them, those are mentioned first.
    """
    last = suggestions[-1]
    enough = overtime - _NEARLY_ALL * (overtime - last.overtime_so_far)
    few = next((one for one in suggestions if one.overtime_so_far <= enough), last)
    few = last if few.changes_so_far >= last.changes_so_far else few
    fields = {"outlook": outlook, "time": format_duration(few.overtime_so_far)}
    # A suggestion to start earlier moves no case, and so would go uncounted.
    changes = [0, *(one.changes_so_far for one in suggestions)]
    if len(set(changes)) < len(changes):
        time = format_duration(last.overtime_so_far)
        return trn(
            "{outlook}; {n} suggestion cuts that to {time}.",
            "{outlook}; {n} suggestions cut that to {time}.",
            len(suggestions),
            outlook=outlook,
            time=time,
        )
    text = trn(
        "{outlook}; moving {n} case cuts that to {time}",
        "{outlook}; moving {n} cases cuts that to {time}",
        few.changes_so_far,
        **fields,
    )
    if few is last:
        return tr("{reason}.", reason=text)
    time = format_duration(last.overtime_so_far)
    return tr("{few}, and {count} cases to {time}.", few=text, count=last.changes_so_far, time=time)


def _outlook(risk: Risk) -> str:
    """Return the clause that gives the expected overtime and its chance, with no full stop."""
    return tr(
        "Expect {time} of overtime (chance {chance})",
        time=format_duration(risk.overtime.minutes),
        chance=format_chance(risk.overtime.chance),
    )
