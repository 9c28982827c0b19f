"""Draws one room's, surgeon's or bed's row of the chart: bars, waiting, turnover, overtime."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solver.model import Kind, format_duration
from surgsched_gui.gantt.chart import Bar, Chart, Lane
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import CENTRE, Look
from surgsched_gui.gantt.marks import Mark, draw_mark, marks_of
from surgsched_gui.widgets.theme import blend, text_on

_MOST_ID_LETTERS = 6
"""The most letters that are shown of an id that is too long for its bar."""
_TWO_LINES_EMS = 2.3
"""The height, in font heights, from which a bar's label takes two lines."""
_LEAST_DETAILS_EMS = 3.5
"""The least width, in font heights, in which shortened details are still worth showing."""
_MARK_EMS = 0.8
"""The size, in font heights, of a small symbol on a bar."""


def draw_lane(painter: QPainter, chart: Chart, frame: Frame, look: Look, lane: Lane) -> None:
    """Draw the visible bars in one room's, surgeon's or bed's row of the chart.

    This includes how early or late each may be, turnover, waiting, overtime and broken rules.
    """
    strip = frame.strip(lane)
    middle = look.bar_box(strip)
    if (closes := lane.unit.closes) is not None:
        painter.fillRect(
            QRectF(round(frame.x(closes)), strip.top(), 1, strip.height()), look.turnover
        )
    bars = [
        (bar, look.fill(chart, bar))
        for bar in lane.bars
        if max(bar.free, *bar.stay.leave) >= frame.first_minute
        and min(bar.stay.start) <= frame.last_minute
    ]

    # Far edges are brought in, since Qt is slow to draw shapes much larger than the window.
    least, most = strip.left() - look.em, strip.right() + look.em
    top, height = middle.top(), middle.height()

    def box(start: float, end: float) -> QRectF:
        left, right = round(max(frame.x(start), least)), round(min(frame.x(end), most))
        return QRectF(left, top, right - left, height)

    for bar, fill in bars:
        if chart.options.ranges:
            shade = look.shade(fill)
            for times, base, peak in (
                (bar.stay.start, middle.top(), strip.top() - 0.5),
                (bar.stay.end, middle.bottom(), strip.bottom() + 0.5),
            ):
                xs = [frame.x(minute) for minute in times]
                draw_range(painter, xs, base, peak, shade)
        if bar.free > bar.leave and (cleaning := box(bar.leave, bar.free)).width() > 0:
            draw_turnover(painter, cleaning, look)
    for bar, fill in bars:
        if bar.leave > bar.end and (waiting := box(bar.end, bar.leave)).width() > 0:
            draw_waiting(painter, waiting, look)
        if (body := box(bar.start, bar.end)).width() >= 0:
            draw_body(painter, body, fill, look)
            draw_label(painter, body & strip, bar, _details(chart, lane, bar), text_on(fill), look)
        late = closes is not None and bar.leave > closes
        if late and (overtime := box(max(bar.start, closes or 0), bar.leave)).width() > 0:
            draw_overtime(painter, overtime, look)
    for bar, _ in bars:  # Last, since booked cases may lie on top of each other.
        if bar.problems and (body := box(bar.start, bar.end)).width() > 0:
            draw_problem(painter, body, look)
    if minutes := lane.overtime:
        left = frame.x(max(bar.free for bar in lane.bars)) + look.em / 3
        label = QRectF(left, middle.top(), 12 * look.em, middle.height())
        look.strong.write(painter, label, f"+{format_duration(minutes)}", look.colours.danger)


def draw_range(painter: QPainter, xs: list[float], base: float, peak: float, shade: QColor) -> None:
    """Draw a triangle from the shortest to the longest time, with its tip at the likely one.

    `xs` holds the three times in pixels; `base` and `peak` are the y of the base and the tip.
    """
    shortest, likely, longest = xs
    if longest - shortest >= 1:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(shade)
        painter.drawConvexPolygon(
            [QPointF(shortest, base), QPointF(likely, peak), QPointF(longest, base)]
        )


def draw_body(painter: QPainter, box: QRectF, fill: QColor, look: Look) -> None:
    """Draw a bar's filled, rounded rectangle, without its label."""
    # The outline sets a pale bar off from its ranges, and from the paper in black and white.
    painter.setPen(QPen(blend(fill, look.colours.text, 0.5 if look.paper else 0.2), 1))
    painter.setBrush(fill)
    body = QRectF(box.left() + 0.5, box.top() + 0.5, max(0.5, box.width() - 2), box.height() - 1)
    painter.drawRoundedRect(body, look.em / 5, look.em / 5)


def draw_turnover(painter: QPainter, box: QRectF, look: Look) -> None:
    """Draw the thin grey strip that stands for cleaning and setting up after a use."""
    inset = (box.height() - round(look.em / 3)) // 2
    painter.fillRect(box.adjusted(-1, inset, -1, -inset), look.turnover)


def draw_waiting(painter: QPainter, box: QRectF, look: Look) -> None:
    """Draw the hatched box for the time in which a patient waits for the next stage."""
    painter.setPen(QPen(look.colours.warning, 1))
    painter.setBrush(blend(look.colours.background, look.colours.selection, 0.25))
    painter.drawRect(box.adjusted(-0.5, 0.5, -1.5, -0.5))
    hatch(painter, box.adjusted(0, 0, -1, 0), look.colours.warning, look.em / 2.2)


def draw_overtime(painter: QPainter, box: QRectF, look: Look) -> None:
    """Draw a heavy red bracket around the part of a bar that lies after closing time.

    A bracket shows on every fill and in black and white, and does not cover the label.
    """
    painter.setPen(QPen(look.colours.danger, 2, j=Qt.PenJoinStyle.MiterJoin))
    edge = box.adjusted(1, -1, 0, 1)
    painter.drawPolyline([edge.topLeft(), edge.topRight(), edge.bottomRight(), edge.bottomLeft()])


def draw_problem(painter: QPainter, box: QRectF, look: Look) -> None:
    """Draw a dashed frame and an exclamation sign on a case whose booking breaks a rule.

    Both show in black and white, and neither covers the label.
    """
    danger, radius = look.colours.danger, 0.45 * look.em
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(danger, 1.5, Qt.PenStyle.DashLine))
    painter.drawRect(box.adjusted(0, -1, -1, 1))
    centre = QPointF(box.right() - radius, box.top() + radius / 3)
    painter.setPen(QPen(look.colours.background, 1))
    painter.setBrush(danger)
    painter.drawEllipse(centre, radius, radius)
    x, y, width = centre.x() - radius / 7, centre.y(), radius / 3.5
    painter.fillRect(QRectF(x, y - 0.65 * radius, width, 0.8 * radius), look.colours.background)
    painter.fillRect(QRectF(x, y + 0.35 * radius, width, width), look.colours.background)


def hatch(painter: QPainter, box: QRectF, colour: QColor, spacing: float) -> None:
    """Fill the box with diagonal lines, `spacing` pixels apart.

    They are drawn one by one, since Qt's pattern brushes do not scale to a printer's resolution.
    """
    painter.save()
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    painter.setPen(QPen(colour, 0.8))
    count = int((box.width() + box.height()) / spacing) + 1
    xs = [box.left() + index * spacing for index in range(count)]
    painter.drawLines([QLineF(x, box.top(), x - box.height(), box.bottom()) for x in xs])
    painter.restore()


def draw_label(
    painter: QPainter, box: QRectF, bar: Bar, details: str, ink: QColor, look: Look
) -> None:
    """Write the patient's symbols, id and `details` on a bar, as far as they fit.

    A tall bar has the details on a second line.
    """
    em, name = look.em, bar.patient.id
    box = box.adjusted(0, 0, -1, 0)
    marks = marks_of(bar.patient, bar.stage)
    if box.width() < look.strong.width(name) + (len(marks) + 0.5) * em:
        _draw_narrow_label(painter, box, bar, ink, look)
        return
    line = box.adjusted(em / 3, 0, -em / 6, 0)
    below = None
    if details and box.height() >= _TWO_LINES_EMS * em:
        below = QRectF(line.left(), box.center().y(), line.width(), _TWO_LINES_EMS / 2 * em)
        line = below.translated(0, -below.height())
    for mark in marks:
        size = _MARK_EMS * em
        draw_mark(painter, mark, QPointF(line.left() + size / 2, line.center().y()), size, ink)
        line.setLeft(line.left() + em)
    look.strong.write(painter, line, name, ink)
    rest = below or line.adjusted(look.strong.width(name) + em / 3, 0, 0, 0)
    # Two letters and an ellipsis would only be clutter.
    if details and rest.width() >= min(_LEAST_DETAILS_EMS * em, look.small.width(details)):
        fits = look.small.width(details) <= rest.width() or look.tiny.width(details) > rest.width()
        (look.small if fits else look.tiny).write(painter, rest, details, ink)


def _draw_narrow_label(painter: QPainter, box: QRectF, bar: Bar, ink: QColor, look: Look) -> None:
    """Label a bar that is too narrow for details, shortening the id if necessary."""
    box, em = QRectF(box), look.em
    # A started stage keeps only its alert symbol: its fill and the now line show its progress.
    for mark in marks_of(bar.patient, bar.stage):
        if (mark is Mark.ALERT or not bar.started) and box.width() >= _MARK_EMS * em:
            centre = QPointF(box.left() + min(em, box.width()) / 2, box.center().y())
            draw_mark(painter, mark, centre, _MARK_EMS * em, ink)
            box.setLeft(box.left() + em)
    # Numbered ids differ at the end, and a word is known by its beginning.
    name = bar.patient.id
    lengths = range(min(len(name) - 1, _MOST_ID_LETTERS), 1, -1)
    parts = (f"…{name[-n:]}" if name[-1].isdigit() else f"{name[:n]}…" for n in lengths)
    for lettering, text in (look.small, name), (look.tiny, name), *((look.tiny, p) for p in parts):
        if lettering.width(text) <= box.width():
            lettering.write(painter, box, text, ink, CENTRE)
            return


def _details(chart: Chart, lane: Lane, bar: Bar) -> str:
    """Return the text that follows the id on a bar, which depends on the kind of lane."""
    patient = bar.patient
    parts = [patient.name if chart.options.names else ""]
    if lane.unit.kind is Kind.SURGEON:
        parts = [bar.stay.unit or "", patient.procedure]
    elif lane.unit.kind is Kind.ROOM:
        # Colour alone cannot tell many surgeons apart.
        surgeon = chart.surgeon_of(bar) if chart.options.colour_by_surgeon else None
        parts = [surgeon or "", patient.procedure, *parts]
    return " · ".join(part for part in parts if part)
