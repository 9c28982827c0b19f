import subprocess
import sys
from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QWidget,
)

from surgsched_gui.widgets import style
from surgsched_gui.widgets.theme import DARK, LIGHT
from tests.gui.window.driving import count_pixels, press


@pytest.fixture
def restored_theme(qapp):
    yield
    style.choose_theme("light")
    qapp.setStyleSheet("")


def test_the_theme_changes_at_once_and_is_remembered(restored_theme, window):
    work = window.workspace
    parts = work.patients.sheet, work.chart, work.summary.headline
    for theme, now, before in ("dark", DARK, LIGHT), ("light", LIGHT, DARK):
        style.choose_theme(theme)
        QApplication.processEvents()
        assert style.chosen_theme() == theme
        for part in parts:
            assert count_pixels(part, now.background, 2) > 5 * count_pixels(
                part, before.background, 2
            )


def test_the_layout_is_remembered(window, open_window):
    press("Ctrl+B")
    assert not window.workspace.inputs.isVisible()
    window.close()
    later = open_window()
    later.files.new_day()
    QApplication.processEvents()
    assert later.workspace.views.isVisible() and not later.workspace.inputs.isVisible()


def test_no_two_commands_share_a_key(window):
    keys = Counter(
        key.toString(QKeySequence.SequenceFormat.PortableText)
        for action in window.findChildren(QAction)
        if action.shortcutContext() == Qt.ShortcutContext.WindowShortcut
        and action is not window.first_import_action
        for key in action.shortcuts()
    )
    assert len(keys) > 20
    assert [key for key, count in keys.items() if count > 1] == []


@pytest.mark.parametrize("tabs", ["Ctrl+1, Ctrl+4", "Ctrl+2, Ctrl+5"])
def test_tab_reaches_every_control_and_each_has_a_name(window, tabs):
    window.document.select("C001")
    for keys in tabs.split(", "):
        press(keys)
    reached = set()
    for _ in range(80):
        press("Tab")
        reached.add(QApplication.focusWidget())
    kinds = QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit
    controls = [
        widget
        for part in (
            window.workspace.inputs,
            window.workspace.plan_table,
            window.workspace.controls,
        )
        for widget in part.findChildren(QWidget)
        if isinstance(widget, kinds)
        and not isinstance(widget.parent(), kinds)
        and widget.isVisible()
        and widget.isEnabled()
    ]
    assert len(controls) > 10
    assert [widget for widget in controls if widget not in reached] == []
    assert [w for w in controls if not (w.accessibleName() or getattr(w, "text", str)())] == []


@pytest.mark.parametrize(("width", "side_pane"), [(1280, True), (1100, True), (940, False)])
def test_the_window_fits_a_small_screen(qtbot, window, width, side_pane):
    if not side_pane:
        press("Ctrl+B")
    qtbot.waitUntil(lambda: window.minimumWidth() <= width)
    window.resize(width, 560)
    QApplication.processEvents()
    assert (window.width(), window.height()) == (width, 560)
    button = window.workspace.controls.plan_button
    assert button.visibleRegion().boundingRect().width() >= button.sizeHint().width()


def test_the_welcome_page_does_not_wait_for_the_solver_or_the_plots():
    slow = {"numpy", "pyqtgraph", "solver.storage.codec"}
    code = f"import sys, surgsched_gui.starting.app; sys.exit(bool({slow} & {{*sys.modules}}))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
