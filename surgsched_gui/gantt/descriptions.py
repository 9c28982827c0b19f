"""The chart in words, for tooltips and screen readers."""

from collections.abc import Iterator
from html import escape
from textwrap import wrap

from PySide6.QtCore import QPointF

from solver.analysis import (
    available_beds,
    describe_durations,
    describe_expected,
    plan_words,
    times_heading,
)
from solver.language import tr
from solver.model import (
    OPEN_END,
    BedUse,
    Case,
    Day,
    Kind,
    Minutes,
    Patient,
    Stage,
    Unit,
    clock_text,
    format_duration,
)
from surgsched_gui.gantt.chart import Bar, Chart, Lane
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.marks import Mark, marks_of

# A tooltip cannot scroll, so it has to fit a small screen.
_LETTERS_A_LINE = 70
"""The number of characters after which a tooltip's text wraps."""
_MOST_LINES_A_TEXT = 4
"""The most lines that one text, such as a patient's notes, may take in a tooltip."""
_MOST_EXTRAS = 10
"""The most values from the imported list's extra columns that a tooltip shows."""
_MOST_PROBLEMS = 3
"""The most broken rules that a tooltip lists."""


def period_text(day: Day, start: float, end: float) -> str:
    """Return two minutes of the day as "08:00–09:30", or as one time if they are equal."""
    if start == end:
        return clock_text(day, start)
    return f"{clock_text(day, start)}–{clock_text(day, end)}"


def range_text(day: Day, times: Minutes) -> str:
    """Return the period from the earliest to the latest of `times`, as "08:00–09:30"."""
    return period_text(day, min(times), max(times))


def unit_facts(day: Day, unit: Unit) -> Iterator[str]:
    """Yield phrases on the hours, bed use and turnover of one room, bed, person or device."""
    if unit.closed:
        yield tr("Closed for the rest of the day")
    elif unit.closes is not None:
        yield tr("Open {period}", period=period_text(day, unit.opens, unit.closes))
    elif unit.opens:
        yield tr("Open from {time}", time=clock_text(day, unit.opens))
    if unit.kind is Kind.BED and unit.use is not BedUse.BOTH:
        yield unit.use.label
    if unit.turnover:
        yield tr("Turnover {time}", time=format_duration(unit.turnover))


def _breaks_and_blocks(day: Day, unit: Unit) -> Iterator[str]:
    """Yield a phrase for each break, and for each period kept for a surgeon or service."""
    for pause in unit.breaks:
        yield tr("Break {period}", period=period_text(day, pause.start, pause.end))
    for block in unit.blocks:
        start = max(block.start or 0, unit.opens)
        if block.end is None or block.end >= OPEN_END:
            yield tr("Kept for {owner} from {time}", owner=block.owner, time=clock_text(day, start))
        else:
            period = period_text(day, block.start or 0, block.end)
            yield tr("Kept for {owner} {period}", owner=block.owner, period=period)


def tooltip_at(chart: Chart, frame: Frame, point: QPointF) -> str:
    """Return the HTML tooltip for the bar, lane or bed count at `point`, or "" if there is none.

    Everything that users typed is escaped.
    """
    if hit := frame.bar_at(chart, point):
        return _bar_tooltip(chart, *hit)
    if lane := frame.lane_at(chart, point):
        return _lane_tooltip(chart, lane)
    beds = len(available_beds(chart.plan))
    if beds and point.y() > frame.area.bottom() and point.x() >= frame.area.left():
        minute = round(frame.minute(point.x()))
        time = clock_text(chart.plan.day, minute)
        return tr(
            "{time}: {n} of {beds} beds in use", time=time, n=chart.beds_at(minute), beds=beds
        )
    return ""


def spoken_case(chart: Chart, patient_id: str | None) -> str:
    """Return the place and time of each of a patient's stages as one line for screen readers."""
    stages = sorted(chart.bars_of(patient_id), key=lambda found: found[1].stage)
    parts = [
        f"{bar.stage.label} {lane.unit.name} {period_text(chart.plan.day, bar.start, bar.end)}"
        for lane, bar in stages
    ]
    return f"{patient_id}: {', '.join(parts)}" if parts else ""


def _bar_tooltip(chart: Chart, lane: Lane, bar: Bar) -> str:
    day, patient, scenario = chart.plan.day, bar.patient, chart.options.scenario
    case = chart.plan.case_by_id[patient.id]
    words = plan_words(chart.plan)
    heads = "", "", times_heading(chart.plan, scenario), words.start_range, words.end_range
    rows = ["".join(f"<td><i>{escape(head)}</i>&nbsp;&nbsp;</td>" for head in heads)]
    for stage in Stage:
        stay = case.stay(stage)
        cells = [stage.label, tr("no bed")]
        if stay.unit is not None:
            period = period_text(day, stay.start[scenario], stay.end[scenario])
            cells[1:] = stay.unit, period, range_text(day, stay.start), range_text(day, stay.end)
        tag = "b" if stage is bar.stage else "span"
        rows.append(
            "".join(f"<td><{tag}>{escape(cell)}</{tag}>&nbsp;&nbsp;</td>" for cell in cells)
        )
    notes = [mark.label for mark in marks_of(patient, bar.stage) if mark is not Mark.ALERT]
    if bar.leave > bar.end:
        notes.append(tr("Then waits here for {time}", time=format_duration(bar.leave - bar.end)))
    if lane.unit.closes is not None and bar.leave > lane.unit.closes:
        late = format_duration(bar.leave - lane.unit.closes)
        notes.append(tr("Leaves {time} after closing", time=late))
    if patient.priority > 1:
        notes.append(tr("Priority {priority}", priority=patient.priority))
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    name = patient.name if chart.options.names else ""
    return _tooltip_html(
        f"{patient.id} {name}",
        [
            *bar.problems[:_MOST_PROBLEMS],
            patient.procedure,
            describe_expected(day, patient) if patient.stages_started <= Stage.SURGERY else "",
            " · ".join(notes),
            *_facts(patient, case),
        ],
        patient.alerts and _fact(Mark.ALERT.label, patient.alerts),
    ) + (f"<table style='white-space:nowrap'>{table}</table>")


def _facts(patient: Patient, case: Case) -> Iterator[str]:
    """Yield a "name: value" line for each detail of the patient that is filled in."""
    turnover = "" if patient.turnover is None else format_duration(patient.turnover)
    facts = [
        (tr("Side"), patient.side),
        (tr("Service"), patient.service),
        (tr("Team"), ", ".join(case.surgeons + case.staff)),
        (tr("Equipment"), ", ".join(case.equipment)),
        (tr("Turnover after this case"), turnover),
        (tr("Ward"), patient.ward),
        (tr("Notes"), patient.notes),
    ]
    extras = [(header, text) for header, text in patient.extras if text]
    yield from (_fact(name, text) for name, text in (*facts, *extras[:_MOST_EXTRAS]) if text)
    if extras[_MOST_EXTRAS:]:
        yield "…"


def _fact(name: str, text: str) -> str:
    return tr("{name}: {text}", name=name, text=text)


def _lane_tooltip(chart: Chart, lane: Lane) -> str:
    busy = format_duration(sum(bar.leave - bar.start for bar in lane.bars))
    lines = [tr("In use for {time}", time=busy) if lane.bars else tr("Not used")]
    lines += unit_facts(chart.plan.day, lane.unit)
    lines += _breaks_and_blocks(chart.plan.day, lane.unit)
    if lane.overtime:
        time, durations = format_duration(lane.overtime), describe_durations(chart.options.scenario)
        lines.append(tr("Overtime {time} {durations}", time=time, durations=durations))
    return _tooltip_html(lane.unit.name, lines)


def _tooltip_html(title: str, lines: list[str], warning: str = "") -> str:
    """Return HTML with the title and `warning` in bold, followed by `lines`.

    Long lines are cut short, but the warning never is.
    """
    parts = [f"<b>{escape(line)}</b>" for line in (title, *wrap(warning, _LETTERS_A_LINE))]
    for text in lines:
        parts += map(
            escape, wrap(text, _LETTERS_A_LINE, max_lines=_MOST_LINES_A_TEXT, placeholder="…")
        )
    return f"<div style='white-space:nowrap'>{'<br>'.join(parts)}</div>"
