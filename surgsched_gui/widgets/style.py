"""The window's style sheet, and the light or dark setting.

A widget picks its look by its `tone` property, so colours follow the theme with no code of its own.
"""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.theme import apply_theme, blend, colours, text_on

THEMES = ("system", "light", "dark")
"""The themes that the user can choose from. The first is the default."""


def chosen_theme() -> str:
    """Return the theme saved in the user's preferences: "system", "light" or "dark"."""
    theme = str(preferences().value("window/theme"))
    return theme if theme in THEMES else THEMES[0]


def choose_theme(theme: str) -> None:
    """Save the theme in the user's preferences, and apply it at once."""
    preferences().setValue("window/theme", theme)
    apply_look()


def apply_look() -> None:
    """Apply the chosen theme's palette and style sheet to the whole application."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setStyleSheet("")  # While a sheet is set, widgets keep their old palette.
    apply_theme(app, chosen_theme())
    app.setStyleSheet(_style_sheet())


def follow_system_theme() -> None:
    """From now on, switch between light and dark with the system if the theme is "system"."""

    def follow() -> None:
        dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        if chosen_theme() == "system" and dark != colours().dark:
            apply_look()

    QApplication.styleHints().colorSchemeChanged.connect(lambda: QTimer.singleShot(0, follow))


def set_tone(widget: QWidget, tone: str) -> None:
    """Give the widget one of the style sheet's named looks, such as "wrong", or none with ""."""
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def toned_label(text: str, tone: str, *, wrap: bool = False) -> QLabel:
    """Return a plain-text label with one of the style sheet's named looks, such as "muted"."""
    label = plain_label(text, wrap=wrap)
    label.setProperty("tone", tone)
    return label


def heading(text: str, scale: float) -> QLabel:
    """Return a semi-bold label whose font is `scale` times the usual size."""
    label = plain_label(text)
    enlarge(label, scale)
    return label


def enlarge(label: QLabel, scale: float) -> None:
    """Make the label's font semi-bold and `scale` times as large."""
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setWeight(QFont.Weight.DemiBold)
    label.setFont(font)


def digits(widget: QWidget, count: float) -> int:
    """Return the width in pixels of `count` digits in the widget's font."""
    return round(widget.fontMetrics().horizontalAdvance("0") * count)


def _style_sheet() -> str:
    c = colours()
    base, grid, accent, muted = (x.name() for x in (c.background, c.grid, c.accent, c.muted))
    text, on_accent = c.text.name(), text_on(c.accent).name()
    hover = blend(c.window, c.accent, 0.12).name()
    chosen = blend(c.background, c.accent, 0.2).name()
    edge = blend(c.background, c.text, 0.3).name()
    # Fusion's outlines are darker than the window, so they vanish on a dark one.
    dark_fields = f"""
    QLineEdit, QAbstractSpinBox {{ background: {blend(c.window, c.text, 0.08).name()}; }}
    QCheckBox::indicator:unchecked {{ border: 1px solid {muted}; border-radius: 2px; }}
    """
    return f"""{dark_fields if c.dark else ""}
    QMenuBar {{ background: {base}; }}
    QMenuBar::item:selected {{ background: {hover}; }}
    QFrame[tone="toolbar"] {{ background: {base}; border-bottom: 1px solid {grid}; }}
    QToolButton[tone="flat"] {{ border: 1px solid transparent; border-radius: 4px; padding: 3px; }}
    QToolButton[tone="flat"]:hover, QToolButton[tone="flat"]:checked {{ background: {hover}; }}
    QToolButton[tone="flat"]:focus {{ border-color: {accent}; }}
    QToolButton[tone="flat"]::menu-indicator {{ image: none; }}
    QPushButton[tone="primary"] {{
        background: {accent}; color: {on_accent}; font-weight: 600;
        border: 2px solid {accent}; border-radius: 5px; padding: 4px 14px;
    }}
    QPushButton[tone="primary"]:hover {{ background: {blend(c.accent, c.text, 0.2).name()}; }}
    QPushButton[tone="primary"]:focus {{ border-color: {text}; }}
    QPushButton[tone="primary"]:disabled {{
        background: {grid}; border-color: {grid}; color: {muted};
    }}
    QFrame[tone="card"], QPushButton[tone="card"] {{
        background: {base}; border: 1px solid {grid}; border-radius: 6px;
    }}
    QPushButton[tone="card"]:hover, QPushButton[tone="card"]:focus {{ border-color: {accent}; }}
    QPushButton[tone="link"] {{
        border: 1px solid transparent; border-radius: 4px; color: {accent};
        padding: 2px 6px; text-align: left;
    }}
    QPushButton[tone="link"]:hover, QPushButton[tone="link"]:focus {{ background: {hover}; }}
    QPushButton[tone="link"]:disabled {{ color: {muted}; }}
    QFrame[tone="row"], QFrame[tone="chosen"] {{ border: 1px solid transparent; }}
    QFrame[tone="chosen"] {{ background: {chosen}; }}
    QFrame[tone="row"]:focus, QFrame[tone="chosen"]:focus {{ border-color: {accent}; }}
    QFrame[tone="aside"] {{ background: {blend(c.background, c.accent, 0.1).name()}; }}
    QFrame[tone="warning"] {{
        background: {blend(c.background, c.selection, 0.18).name()}; border-radius: 5px;
    }}
    QFrame[tone="wrong"], QLineEdit[tone="wrong"] {{
        background: {blend(c.background, c.danger, 0.16).name()}; border-radius: 3px;
    }}
    QLineEdit[tone="wrong"] {{ border: 1px solid {c.danger.name()}; padding: 1px; }}
    QLabel[tone="muted"] {{ color: {muted}; }}
    QLabel[tone="news"] {{ color: {accent}; }}
    QLabel[tone="late"] {{ color: {c.danger.name()}; }}
    QProgressBar[tone="slim"] {{
        border: 0; border-radius: 3px; background: {grid}; max-height: 6px;
    }}
    QProgressBar[tone="slim"]::chunk {{ border-radius: 3px; background: {accent}; }}
    QTabWidget#pane::pane {{ border: 0; border-top: 1px solid {grid}; }}
    QTabWidget#pane > QTabBar::tab {{
        color: {muted}; padding: 6px 10px; border: 0; border-bottom: 2px solid transparent;
    }}
    QTabWidget#pane > QTabBar::tab:hover {{ color: {text}; }}
    QTabWidget#pane > QTabBar::tab:selected {{ color: {text}; border-color: {accent}; }}
    QTabWidget#pane > QTabBar::tab:focus {{ background: {hover}; }}
    QTableView {{
        border: 1px solid {grid}; gridline-color: {blend(c.background, c.grid, 0.6).name()};
        selection-background-color: {chosen}; selection-color: {text};
    }}
    QMenu {{ border: 1px solid {edge}; }}
    QHeaderView::section:checked {{ background: {chosen}; color: {text}; }}
    QHeaderView {{ background: {base}; }}
    QHeaderView::section, QTableCornerButton::section {{
        background: {c.band.name()}; color: {muted}; padding: 3px;
        border: 0; border-right: 1px solid {grid}; border-bottom: 1px solid {grid};
    }}
    """
