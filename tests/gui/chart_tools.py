"""A day small enough to check by hand, and a user's hands and eyes for the chart."""

import time
from dataclasses import replace
from itertools import product
from statistics import mode

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from solver.model import (
    Case,
    Day,
    Fuzzy,
    Kind,
    Patient,
    Plan,
    Project,
    Resource,
    Settings,
    Stay,
    certain,
    check_plan,
)
from solver.planners import solve
from surgsched_gui.document import Document
from surgsched_gui.planning import Replanner

LEFT = Qt.MouseButton.LeftButton


def small_plan(**changes):
    """Likely surgery, from 07:00 (minute 0), with 20 minutes of turnover:

    OR 1  A 07:30-08:30, B 08:50-09:50
    OR 2  C 07:30-09:30, D 09:50-10:50, and the room closes at 10:30
    OR 3  opens at 09:00 and is not used

    Each patient has a bed of their own. `changes` are by patient id.
    """
    rooms = (
        Resource(Kind.ROOM, "OR 1"),
        Resource(Kind.ROOM, "OR 2", closes=10 * 60 + 30),
        Resource(Kind.ROOM, "OR 3", opens=9 * 60),
    )
    patients, cases = [], []
    for number, (name, room, start, surgery) in enumerate(
        [
            ("A", "OR 1", certain(0), Fuzzy(40, 60, 100)),
            ("B", "OR 1", Fuzzy(60, 80, 120), Fuzzy(40, 60, 100)),
            ("C", "OR 2", certain(0), Fuzzy(100, 120, 160)),
            ("D", "OR 2", Fuzzy(120, 140, 180), Fuzzy(40, 60, 100)),
        ],
        1,
    ):
        surgeon = (f"Surgeon {room[-1]}",)
        patient = Patient(name, certain(30), surgery, certain(60), "", "Hernia repair", surgeon)
        patients.append(replace(patient, **changes.get(name, {})))
        bed, enters = f"Bed {number}", start.shifted(30)
        leaves = enters + surgery
        stays = (
            Stay(bed, start, enters, enters),
            Stay(room, enters, leaves, leaves),
            Stay(bed, leaves, leaves.shifted(60), leaves.shifted(60)),
        )
        cases.append(Case(name, *stays, surgeon))
    day = Day(tuple(patients), (*rooms, Resource(Kind.BED, "Bed", count=4)), room_turnover=20)
    plan = Plan(day, tuple(cases))
    assert not check_plan(plan)
    return plan


def small_document():
    document, plan = Document(), small_plan()
    document.load(Project(plan.day, plan=plan))
    return document


def settle(document):
    """Wait for the re-plan that the last action began."""
    replanner = Replanner.of(document)
    while replanner.refitting or replanner.moving or replanner.forecasting:
        time.sleep(0.001)  # Unlike qWait, this lets the other thread have Python.
        QApplication.processEvents()


def quick_plan(day):
    return solve(day, settings=Settings(algorithm="sst")).plan


def order_in(plan, room):
    return [occupancy.patient_id for occupancy in plan.timelines.get((Kind.ROOM, room), [])]


def point(panel, lane_name, minute, depth=0.5):
    """`depth` runs from 0 at the lane's top to 1 at its bottom."""
    view = panel.view
    lane = next(lane for lane in view.chart.lanes if lane.unit.name == lane_name)
    frame = view.frame()
    row = lane.top + depth * (lane.bottom - lane.top)
    return QPoint(round(frame.x(minute)), round(frame.y(row)))


def colour_at(panel, lane_name, minute, depth=None):
    """One pixel, or with no `depth` the commonest colour thereabouts, which sees past a label."""
    image = panel.view.viewport().grab().toImage()
    if depth is not None:
        return image.pixelColor(point(panel, lane_name, minute, depth))
    top, bottom = (point(panel, lane_name, minute, edge) for edge in (0.26, 0.74))
    around = product(range(top.x() - 3, top.x() + 4), range(top.y(), bottom.y()))
    return QColor(mode(image.pixel(x, y) for x, y in around))


def pixels_of(widget, colour):
    """How many pixels have exactly this colour."""
    image = widget.grab().toImage()
    return list(image.constBits().cast("I")).count(colour.rgba())


def drag(panel, start, end, *, drop=True):
    port = panel.view.viewport()
    QTest.mouseMove(port, start)
    QTest.mousePress(port, LEFT, pos=start)
    for share in 0.5, 1:
        QTest.qWait(15)  # pyqtgraph drops moves that come faster
        QTest.mouseMove(port, start + (end - start) * share)
    if drop:
        QTest.mouseRelease(port, LEFT, pos=end)
        settle(panel.editor.document)


def type_into(field, text):
    field.selectAll()
    QTest.keyClick(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)
