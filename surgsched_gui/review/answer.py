"""Will the day run over, and what is the least that must change: in a sentence."""

from solver.analysis import can_run_over, describe_missing_spread, format_chance
from solver.editing import Postponement
from solver.language import tr, trn
from solver.model import format_duration
from solver.simulation import Risk
from surgsched_gui.planning import Advice


def describe_answer(advice: Advice) -> str:
    if (risk := advice.risk) is None:
        return ""
    if not can_run_over(risk):
        return tr("No room has a closing time, so none can run over.")
    if not round(risk.overtime.minutes):
        if describe_missing_spread(risk):
            return tr("It ends on time if no case takes longer than booked.")
        return tr("It should end on time, so nothing need change for that.")
    outlook = _outlook(risk)
    if advice.suggestions:
        last = advice.suggestions[-1]
        fields = {"outlook": outlook, "time": format_duration(last.overtime_so_far)}
        if not last.changes_so_far:
            return tr("{outlook}; shifting times alone cuts that to {time}.", **fields)
        return trn(
            "{outlook}; moving {n} case cuts that to {time}.",
            "{outlook}; moving {n} cases cuts that to {time}.",
            last.changes_so_far,
            **fields,
        )
    if advice.suggestions is None or advice.stopped or advice.obstacle:
        return tr("{reason}.", reason=outlook)
    return tr("{outlook}; no small change was found that cuts it.", outlook=outlook)


def describe_postponement(candidate: Postponement, risk: Risk, room: str) -> str:
    """The saving is the difference of the rounded figures that the headline shows."""
    patient, before = candidate.patient, risk.overtime.minutes
    details = [patient.procedure, *patient.surgeons[:1], room]
    return tr(
        "{id} ({details}), priority {priority}: saves {time}.",
        id=patient.id,
        details=", ".join(filter(None, details)),
        priority=patient.priority,
        time=format_duration(round(before) - round(before - candidate.saves)),
    )


def _outlook(risk: Risk) -> str:
    return tr(
        "Expect {time} of overtime (chance {chance})",
        time=format_duration(risk.overtime.minutes),
        chance=format_chance(risk.overtime.chance),
    )
