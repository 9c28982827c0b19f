"""The words above the chart and the lists: the day's figures, and which print this replaces."""

from solver.analysis import (
    describe_day_end,
    describe_expected_overtime,
    describe_headline,
    last_out,
    room_overtime,
)
from solver.exports import PrintRevision, describe_problem_count
from solver.language import tr, trn
from solver.model import Scenario, Status, clock_text, format_duration
from surgsched_gui.gantt import range_text
from surgsched_gui.printing.edition import Edition, Subject

_MOST_NAMED = 15
"""The most patients on hold whose ids are listed in the heading."""


def figures(subject: Subject) -> list[str]:
    """Return the two paragraphs at the top of a print: the day's facts, then its simulated risk.

    `subject` holds the plan. If that has separate schedules for the shortest, likely and longest
    durations, the facts include the likely end and overtime.
    """
    plan, day, risk = subject.plan, subject.plan.day, subject.risk
    first = [trn("{n} patient.", "{n} patients.", len(plan.cases))]
    simulated = [subject.headline or describe_headline(risk)]
    simulated += filter(None, [describe_expected_overtime(risk)])
    if plan.has_one_timetable:
        simulated.append(describe_day_end(risk))
    else:
        out = last_out(plan)
        first.append(
            tr(
                "At likely durations the last patient is out at {time} (range {range}).",
                time=clock_text(day, out.likely),
                range=range_text(day, out),
            )
        )
        if overtime := room_overtime(plan).likely:
            minutes = format_duration(overtime)
            first.append(tr("Overtime at likely durations: {minutes}.", minutes=minutes))
    if day.now is not None:
        first.append(tr("As it stood at {time}.", time=clock_text(day, day.minute(day.now))))
    return [" ".join(first), tr("Risk, from simulating the day: {risk}", risk=" ".join(simulated))]


def warnings(edition: Edition) -> list[str]:
    """Return the lines about broken rules and patients on hold, or none for a public wall.

    `edition` holds the plan and print options.
    """
    if edition.options.public:
        return []
    lines = [describe_problem_count(edition.subject.problems)]
    if held := [patient.id for patient in edition.day.patients if patient.status is Status.ON_HOLD]:
        ids = ", ".join(held[:_MOST_NAMED]) + (" …" if len(held) > _MOST_NAMED else "")
        lines.append(tr("On hold: {ids}", ids=ids))
    return lines


def scenario_caption(scenario: Scenario) -> str:
    """Return the sentence that says which durations the chart is drawn with."""
    return (
        tr("The chart shows the day if every stage takes its shortest time."),
        tr("The chart, with any overtime marked on it, is at likely durations."),
        tr("The chart shows the day if every stage takes its longest time."),
    )[scenario]


def revision_notice(revision: PrintRevision) -> str:
    """Return the text that says which earlier print this replaces or repeats, or "" if none."""
    sentences = []
    if revision.replaces:
        sentences.append(tr("REVISED. Replaces the print of {time}.", time=revision.replaces))
    if revision.same_as:
        sentences.append(tr("Same as the print of {time}.", time=revision.same_as))
    return " ".join(sentences)


def with_heading(changes: list[str], revision: PrintRevision) -> list[str]:
    """Return the changes under a "Changes since" heading, or a line saying that there are none.

    If the print does not replace an earlier one, the result is empty.
    """
    if not revision.replaces:
        return []
    if not changes:
        return [tr("No change here since {time}.", time=revision.replaces)]
    return [tr("Changes since {time}:", time=revision.replaces), *changes]
