"""The question before a jump of the time now, which may be a typing slip."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from solver.following import recorded_times, with_assumed_times
from solver.language import tr, trn
from solver.model import Day, Plan, Project, Stage, format_clock, format_duration
from surgsched_gui.live.records import now_of

_ORDINARY_STEP = 30
"""The time now may move this many minutes without a question about assumed times.

Asking at every small step would teach the user to agree without reading.
"""
_LONG_JUMP = 120
"""A jump of more than this many minutes is questioned even if it affects no case."""


def doubts_about(project: Project, clock: int, *, as_planned: bool) -> str:
    """Describe what setting the current time to `clock` would do, or return "" if it is harmless.

    With `as_planned`, every start and end planned before then would be assumed to have happened.
    """
    day, now = project.day, now_of(project.day)
    distance, effects = abs(clock - now), []
    if clock < now:
        effects = _going_back(project, clock)
    elif distance > _ORDINARY_STEP and as_planned and project.plan is not None:
        effects = _going_on(day, project.plan, clock)
    if not effects and (distance <= _LONG_JUMP or (day.now is None and as_planned)):
        return ""
    words = {"time": format_clock(clock), "now": format_clock(now)}
    jump = (
        tr("{time} is {length} before {now}.", length=format_duration(distance), **words)
        if clock < now
        else tr("{time} is {length} after {now}.", length=format_duration(distance), **words)
    )
    if not effects and clock > now:
        effects = [tr("All that has not started would be planned from then on.")]
    return "\n".join([jump, *effects])


def confirm_jump(parent: QWidget, clock: int, doubts: str) -> bool:
    """Show `doubts`, and return True if the user confirms that the time now is `clock`.

    Cancel is the default, because the Enter that ended the typing is easily pressed twice.
    """
    box = QMessageBox(parent)
    box.setIcon(QMessageBox.Icon.Question)
    box.setWindowTitle(tr("Set the time"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(doubts)
    verb = tr("It is {time}", time=format_clock(clock))
    agree = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    cancel = box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(cancel)
    box.setEscapeButton(cancel)
    box.exec()
    agreed = box.clickedButton() is agree
    box.deleteLater()
    return agreed


def _going_on(day: Day, plan: Plan, clock: int) -> list[str]:
    """Return sentences on how many cases would be assumed to have started or ended by `clock`.

    No case is counted twice.
    """
    ended = passed = begun = left = 0
    for patient in day.listed:
        case, surgery = plan.case_by_id.get(patient.id), patient.actual[Stage.SURGERY]
        if patient.stages_started > Stage.RECOVERY or (surgery and surgery.end is not None):
            continue
        left += 1
        if case is None:
            continue
        if plan.day.clock(case.surgery.end.likely) <= clock:
            ended += surgery is not None
            passed += surgery is None
        else:
            begun += surgery is None and plan.day.clock(case.surgery.start.likely) <= clock
    effects = [
        (
            ended,
            trn(
                "{n} case now under way would be taken as ended.",
                "{n} cases now under way would be taken as ended.",
                ended,
            ),
        ),
        (
            passed,
            trn(
                "{n} waiting case would be taken as started and ended.",
                "{n} waiting cases would be taken as started and ended.",
                passed,
            ),
        ),
        (
            begun,
            trn(
                "{n} waiting case would be taken as under way.",
                "{n} waiting cases would be taken as under way.",
                begun,
            ),
        ),
        (left and ended + passed == left, tr("No surgery would be left for today.")),
    ]
    return [text for applies, text in effects if applies]


def _going_back(project: Project, clock: int) -> list[str]:
    """Return sentences on what setting the clock back does to the starts and ends so far."""
    day = project.day
    earlier = with_assumed_times(replace(project, day=replace(day, now=clock))).day
    pairs = zip(day.patients, earlier.patients, strict=True)
    undone = (
        sum(one != other for one, other in pairs) if now_of(day) - clock > _ORDINARY_STEP else 0
    )
    later = sum(time > clock for patient in day.patients for time in recorded_times(patient))
    effects = [
        (
            undone,
            trn(
                "{n} case would lose times taken as planned.",
                "{n} cases would lose times taken as planned.",
                undone,
            ),
        ),
        (
            later,
            trn(
                "{n} recorded time is later than that. It is kept.",
                "{n} recorded times are later than that. They are kept.",
                later,
            ),
        ),
    ]
    return [text for applies, text in effects if applies]
