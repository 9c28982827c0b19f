"""The Chart tab: the chart of the document's plan, with its controls and legend."""

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QPainter, QPalette
from PySide6.QtWidgets import QGridLayout, QMenu, QStackedLayout, QWidget

from solver.language import tr
from solver.model import Plan, Scenario
from surgsched_gui.document import Document
from surgsched_gui.gantt.case_actions import CaseActions
from surgsched_gui.gantt.chart import Chart, ChartOptions
from surgsched_gui.gantt.controls import ChartControls
from surgsched_gui.gantt.descriptions import spoken_case
from surgsched_gui.gantt.editor import PlanEditor
from surgsched_gui.gantt.empty_state import EmptyState
from surgsched_gui.gantt.keyboard import Keyboard
from surgsched_gui.gantt.legend import Legend
from surgsched_gui.gantt.legend_bar import LegendBar
from surgsched_gui.gantt.overlays import draw_note
from surgsched_gui.gantt.pointer import Pointer
from surgsched_gui.gantt.view import ChartView
from surgsched_gui.widgets.theme import colours, translucent

_KEYBOARD_USED = Qt.WidgetAttribute.WA_KeyboardFocusChange
"""Qt sets this attribute on a window once the keyboard has moved the focus in it."""


class GanttPanel(QWidget):
    """The Chart tab, which shows the document's plan and lets the user edit it by hand."""

    scenario_changed = Signal(object)
    message = Signal(str)
    """Emitted with a sentence on what a move cost, or why it cannot be made."""
    plan_requested = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._preview: Plan | None = None
        self._scenario = Scenario.LIKELY
        self.editor = PlanEditor(document, self)
        self.view = ChartView()
        self.controls = ChartControls(self.view)
        self.legend_bar = LegendBar()
        self.empty_state = EmptyState()
        self.pointer = Pointer(self.view, self.editor)
        self.cases = CaseActions(self.editor, self)
        Keyboard(self.view, self.pointer, document)
        self.case_actions = self.cases.all
        self.view_actions = self._list_view_actions()
        self._pages = self._lay_out()
        self.view.draw_over = self._draw_over
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.editor.message.connect(self.message)
        self.editor.moved.connect(self.view.reveal)
        self.empty_state.button.clicked.connect(self.plan_requested)
        self.controls.options_changed.connect(self._refresh)
        self.editor.replanner.busy_changed.connect(self._follow_replanning)
        document.loaded.connect(self.view.rewind)
        document.changed.connect(self._refresh)
        document.spans_added.connect(self._refresh_unless_dragging)
        document.selection_changed.connect(self._follow_selection)
        self._refresh()

    @property
    def options(self) -> ChartOptions:
        """Return the chart options that the controls currently select."""
        return self.controls.options

    @property
    def scenario(self) -> Scenario:
        """Return which durations the chart shows: the shortest, likely or longest."""
        return self._scenario

    def set_scenario(self, scenario: Scenario) -> None:
        self.controls.scenarios[scenario].setChecked(True)
        self._refresh()

    def show_preview(self, plan: Plan | None) -> None:
        """Draw a running search's best plan, which cannot be edited. None ends the preview."""
        if plan is not self._preview:
            self._preview = plan
            self.editor.searching = plan is not None
            self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        restyled = event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange)
        if restyled and self.layout() is not None:
            self.view.restyle(self.font())
            self.controls.restyle()
            self._refresh()
        super().changeEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        view, place = self.view, event.globalPos()
        if view.chart is None:
            return
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            hit = self.pointer.bar_at(QPointF(view.mapFromGlobal(place)))
            self._document.select(None if hit is None else hit[1].patient.id)
        elif bars := view.chart.bars_of(view.selected):
            view.reveal(view.selected)
            lane, bar = bars[0]
            corner = view.frame().strip(lane, bar.start, bar.end).bottomLeft()
            place = view.mapToGlobal(QPoint(max(0, int(corner.x())), int(corner.y())))
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if view.selected is None:
            menu.addActions([*self.view_actions, self.cases.held.menuAction()])
        else:
            menu.addActions(self.case_actions)
            if self.editor.plan is None:
                self.message.emit(self.editor.why_not)
        menu.popup(place)

    def _list_view_actions(self) -> list[QAction]:
        """Return the controls' actions for a menu, with separators between their groups."""
        actions = []
        for group in self.controls.groups:
            separator = QAction(self)
            separator.setSeparator(True)
            actions += [*group, separator]
        return actions[:-1]

    def _lay_out(self) -> QStackedLayout:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self.controls, 0, 0, 1, 2)
        grid.addWidget(self.view, 1, 0)
        grid.addWidget(self.view.lane_scroll, 1, 1)
        grid.addWidget(self.view.time_scroll, 2, 0)
        grid.addWidget(self.legend_bar, 3, 0, 1, 2)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setFocusProxy(self.view)
        pages = QStackedLayout(self)
        pages.addWidget(self.empty_state)
        pages.addWidget(page)
        return pages

    def _refresh(self) -> None:
        """Rebuild the chart and legend from the plan, or show the next step if there is none."""
        self.pointer.cancel_drag()
        plan, day, view = (
            self._preview or self._document.project.plan,
            self._document.day,
            self.view,
        )
        plan = plan if plan is not None and plan.cases else None
        self.controls.show_plan(plan)
        for action in self.view_actions:
            action.setEnabled(plan is not None)
        for action in self.controls.by_surgeon, self.controls.surgeon_lanes:
            action.setEnabled(plan is not None and any(case.surgeons for case in plan.cases))
        self._pages.setCurrentIndex(plan is not None)
        if plan is None:
            self.empty_state.describe(day)
            view.show_chart(None)
        else:
            chart = Chart(plan, self.options)
            view.now = None if day.now is None else plan.day.minute(day.now)
            self.legend_bar.show_legend(Legend(chart, view.look))
            view.show_chart(chart)
        self._follow_selection()
        if self._scenario is not self.options.scenario:
            self._scenario = self.options.scenario
            self.scenario_changed.emit(self._scenario)

    def _refresh_unless_dragging(self) -> None:
        if self.pointer.drag is None:
            self._refresh()

    def _follow_selection(self) -> None:
        """Highlight the document's selected patient and scroll them into sight."""
        view, selected = self.view, self._document.selected
        if view.selected != selected:
            view.selected = selected
            view.reveal(selected)
        view.setAccessibleDescription(spoken_case(view.chart, selected) if view.chart else "")
        self.cases.refresh()
        view.redraw()

    def _follow_replanning(self) -> None:
        """Update the actions and the "Re-planning" note when re-planning starts or ends."""
        self.cases.refresh()
        self.view.redraw()

    def _draw_over(self, painter: QPainter) -> None:
        """Draw the focus frame, the dragged case or a note on the plan's state over the chart."""
        view, frame = self.view, self.view.frame()
        if (
            view.hasFocus()
            and view.selected is None
            and self.window().testAttribute(_KEYBOARD_USED)
        ):
            painter.setPen(colours().accent)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(frame.area)
        if self.pointer.drag is not None:
            self.pointer.drag.draw(painter, frame, view.look)
        elif self._preview is None and self.editor.busy:
            corner = frame.area.topRight()
            draw_note(painter, tr("Re-planning…"), corner, frame.area, colours().accent, view.look)
        elif self._preview is None and self._document.project.out_of_date:
            painter.fillRect(view.rect(), translucent(colours().background, 0.55))
            note = tr("Out of date")
            draw_note(
                painter, note, frame.area.topRight(), frame.area, colours().warning, view.look
            )
