"""Builds the menu bar and the toolbar."""

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QMainWindow, QMenu, QWidget
from shiboken6 import isValid

from solver.language import tr
from surgsched_gui.document import Document
from surgsched_gui.hospital import UsualResources
from surgsched_gui.language import language_menu
from surgsched_gui.saving import ProjectFiles
from surgsched_gui.widgets.commands import command, fill
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import menu_text, plain_tooltip
from surgsched_gui.widgets.style import THEMES, choose_theme, chosen_theme
from surgsched_gui.window.toolbar import Toolbar

if TYPE_CHECKING:
    from surgsched_gui.window.workspace import Workspace

_Key = QKeySequence.StandardKey


class Menus:
    """The window's menus. Those that need an open day are hidden until there is one."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        files: ProjectFiles,
        usual: UsualResources,
        first_import: QAction,
        restart: Callable[[], None],
    ) -> None:
        self._window, self._document, self._files, self._usual = window, document, files, usual
        bar = window.menuBar()
        titles = tr("&File"), tr("&Edit"), tr("&Plan"), tr("&Day"), tr("&View"), tr("&Help")
        self.file, self.edit, self.plan, self.day, self.view, self.help = map(bar.addMenu, titles)
        for menu in self.edit, self.plan, self.day:
            menu.menuAction().setVisible(False)
        self._opening = files.new_action, files.open_action, files.recent_menu, files.example_action
        self._quit = command(window, tr("&Quit"), window.close, "Ctrl+Q")
        self._quit.setMenuRole(QAction.MenuRole.QuitRole)
        about = command(window, tr("&About SurgSched"), partial(_show_about, window))
        about.setMenuRole(QAction.MenuRole.AboutRole)
        fill(self.file, [*self._opening, None, first_import, None, self._quit])
        fill(
            self.view,
            [None, _theme_menu(window), language_menu(window, restart)],
        )
        manual = command(window, tr("&Manual"), partial(_show_manual, window), "F1")
        fill(self.help, [manual, about])

    def add_workspace(self, work: "Workspace") -> None:
        """Add the commands that act on an open day to the menus, and build the toolbar."""
        files = self._files
        imports, exports, printing, planner = (
            work.imports,
            work.exports,
            work.printing,
            work.planner,
        )
        export = QMenu(tr("&Export"), self._window)
        export.setIcon(icon("export"))
        fill(export, [exports.plan, printing.pdf, printing.png, None])
        fill(export, [exports.plan_data, exports.patients, exports.resources, exports.history])
        for action in self.file.actions():
            self.file.removeAction(action)
        fill(self.file, [*self._opening, None, files.save_action, files.save_as_action, None])
        fill(self.file, [imports.patients, imports.resources, export, None, printing.print])
        fill(self.file, [None, self._quit])
        undo, redo = self._undo_actions()
        patients, library = work.patients, work.library
        fill(self.edit, [undo, redo, None])
        self._add_table_actions(work)
        fill(self.edit, [patients.add_action, imports.paste, patients.find_action, None])
        fill(self.edit, [library.add_spread, library.exact, None, library.edit, library.learn])
        fill(self.edit, [library.undo])
        fill(self.plan, [planner.plan_action, planner.afresh_action, planner.refit_action])
        fill(self.plan, [planner.stop_action, None, work.summary.notice.review_action])
        fill(self.plan, [work.summary.notice.calls_action, work.review.compare_action])
        fill(self.plan, [planner.booking.back_action])
        fill(self.plan, [None, *work.chart.case_actions, None])
        fill(self.plan, [work.summary.notice.report_action, work.controls.advanced_action])
        fill(self.day, work.live.live_actions)
        fill(self.day, [planner.adviser.take_action])
        usual = self._usual
        fill(self.day, [None, files.new_action, usual.keep_action, usual.restore_action])
        for action in work.live.live_actions:
            action.triggered.connect(lambda: work.bring_forward(work.live))
        panes = [work.side_action, patients.wide_action]
        self.view.insertActions(self.view.actions()[0], [*_tab_actions(work), *panes])
        self.view.insertSeparator(panes[0])
        settings = self.view.actions()[self.view.actions().index(panes[-1]) + 1]
        self.view.insertSeparator(settings)
        self.view.insertActions(settings, work.chart.view_actions)
        for menu in self.edit, self.plan, self.day:
            menu.menuAction().setVisible(True)
        self._add_toolbar(work, export, [undo, redo])

    def _undo_actions(self) -> tuple[QAction, QAction]:
        """Return the Undo and Redo commands, whose texts name the step that they act on."""
        stack = self._document.undo_stack
        undo = command(self._window, tr("&Undo"), stack.undo, _Key.Undo, picture="undo")
        redo = command(self._window, tr("&Redo"), stack.redo, "Ctrl+Y", _Key.Redo, picture="redo")

        for action, possible, named in (
            (undo, stack.canUndoChanged, stack.undoTextChanged),
            (redo, stack.canRedoChanged, stack.redoTextChanged),
        ):
            action.setEnabled(False)
            possible.connect(action.setEnabled)
            named.connect(partial(_name_step, action, action.text()))
        return undo, redo

    def _add_table_actions(self, work: "Workspace") -> None:
        """Make the Edit menu list Copy, Paste and the like for whichever table is visible."""
        end = self.edit.addSeparator()
        sheets = {work.patients: work.patients.sheet, work.resources: work.resources.sheet}

        def refresh() -> None:
            for panel, sheet in sheets.items():
                for action in sheet.actions():
                    self.edit.removeAction(action)
                if panel.isVisible():
                    self.edit.insertActions(end, sheet.actions())

        self.edit.aboutToShow.connect(refresh)

    def _add_toolbar(self, work: "Workspace", export: QMenu, steps: list[QAction]) -> None:
        files = self._files
        exchanging = work.imports.patients, export.menuAction(), work.printing.print
        work.imports.patients.setIconText(tr("Import"))
        storing = files.new_action, files.open_action, files.save_action
        groups = [storing, exchanging, steps, [work.side_action]]
        toolbar = Toolbar(groups, [files.new_action, *exchanging], work.controls)
        work.controls.reshaped.connect(toolbar.measure)
        work.set_toolbar(toolbar)


def _name_step(action: QAction, verb: str, step: str) -> None:
    """Set the text and tooltip of Undo or Redo to the verb followed by the step's name."""
    if isValid(action):  # A dying undo stack still reports.
        action.setText(tr("{verb}: {step}", verb=verb, step=menu_text(step)) if step else verb)
        action.setToolTip(plain_tooltip(re.sub(r"\(&\w\)|&", "", action.text())))


def _tab_actions(work: "Workspace") -> list[QAction]:
    """Return a command for each tab that shows and focuses it, with Ctrl+1, Ctrl+2 and so on."""

    def show(page: QWidget) -> None:
        work.bring_forward(page)
        tables = (table for table in page.findChildren(QAbstractItemView) if table.isVisible())
        min(tables, key=lambda table: table.mapTo(page, QPoint()).y(), default=page).setFocus()

    pages = [
        (t.tabText(i), t.widget(i)) for t in (work.inputs, work.views) for i in range(t.count())
    ]
    return [
        command(work, name, partial(show, page), f"Ctrl+{number}")
        for number, (name, page) in enumerate(pages, 1)
        if page is not None
    ]


def _theme_menu(window: QWidget) -> QMenu:
    menu, group = QMenu(tr("&Appearance"), window), QActionGroup(window)
    for theme, name in zip(THEMES, (tr("As the &system"), tr("&Light"), tr("&Dark")), strict=True):
        action = group.addAction(command(window, name, partial(choose_theme, theme)))
        action.setCheckable(True)
        action.setChecked(theme == chosen_theme())
    return fill(menu, group.actions())


def _show_about(window: QWidget) -> None:
    from surgsched_gui.window.about import show_about  # It would delay the first window.

    show_about(window)


def _show_manual(window: QWidget) -> None:
    from surgsched_gui.manual import show_manual  # As above.

    show_manual(window)
