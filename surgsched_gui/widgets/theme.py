"""The colours of the window, light and dark.

Ask `colours()` when drawing, and draw again on `QEvent.Type.PaletteChange`. The hues follow Okabe
and Ito's and Paul Tol's schemes for colour blindness, and the stages differ in lightness too.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

if TYPE_CHECKING:  # Slow to import, and the first window does not need it.
    import pyqtgraph as pg

_MIDDLE_LIGHTNESS = 128
"""A window whose lightness, from 0 to 255, is below this counts as dark."""
_WRONG_TINT = 0.22
"""The share of the danger colour in the background of an invalid cell."""
_GAMMA = 2.2
"""The exponent that turns an sRGB channel into approximately linear light."""
_RED_WEIGHT = 0.2126
"""Red's share of luminance in sRGB."""
_GREEN_WEIGHT = 0.7152
"""Green's share of luminance in sRGB."""
_BLUE_WEIGHT = 0.0722
"""Blue's share of luminance in sRGB."""
_DARK_TEXT_LUMINANCE = 0.19
"""A fill whose luminance, from 0 to 1, is above this gets dark text instead of white."""


@dataclass(frozen=True)
class Colours:
    """The colours of one theme, light or dark, named by what they are used for."""

    dark: bool
    window: QColor
    background: QColor
    """The background of charts, tables and fields."""
    band: QColor
    """A colour just off the background, for alternate rows and table headings."""
    grid: QColor
    text: QColor
    muted: QColor
    """The colour of secondary text, which is still easy to read."""
    accent: QColor
    selection: QColor
    good: QColor
    warning: QColor
    danger: QColor
    now: QColor
    stages: tuple[QColor, ...]
    """The colour of each stage, indexed by `Stage`."""
    series: tuple[QColor, ...]
    """The colours that tell surgeons or curves apart."""

    @property
    def wrong_cell(self) -> QColor:
        """Return the background of a table cell that holds an invalid value."""
        return blend(self.background, self.danger, _WRONG_TINT)


def _parse_colours(names: str) -> tuple[QColor, ...]:
    return tuple(QColor(name) for name in names.split())


LIGHT = Colours(
    dark=False,
    window=QColor("#f3f5f7"),
    background=QColor("#ffffff"),
    band=QColor("#f5f7fa"),
    grid=QColor("#dde2e8"),
    text=QColor("#1b2430"),
    muted=QColor("#5b6675"),
    accent=QColor("#1763a6"),
    selection=QColor("#e68a00"),
    good=QColor("#0a7a58"),
    warning=QColor("#9a6200"),
    danger=QColor("#c4321c"),
    now=QColor("#8a2b8f"),
    stages=_parse_colours("#b3dbf5 #1f65a3 #5fbf9f"),
    series=_parse_colours(
        "#0072b2 #e69f00 #009e73 #cc79a7 #56b4e9 #882255 #ddcc77 #332288 #999933 #6b7280"
    ),
)
DARK = Colours(
    dark=True,
    window=QColor("#23282f"),
    background=QColor("#181c22"),
    band=QColor("#1e232a"),
    grid=QColor("#353c46"),
    text=QColor("#e6eaf0"),
    muted=QColor("#a0aab8"),
    accent=QColor("#5aa9ee"),
    selection=QColor("#ffb02e"),
    good=QColor("#4cc9a0"),
    warning=QColor("#f0b849"),
    danger=QColor("#ff7a66"),
    now=QColor("#e29be6"),
    stages=_parse_colours("#a5cbe6 #2a70b5 #43a585"),
    series=_parse_colours(
        "#3d9bdc #e69f00 #1fb58a #cc79a7 #9ad4f5 #a83a70 #ddcc77 #6f5fd6 #999933 #8b93a1"
    ),
)


def colours() -> Colours:
    """Return the colours of the theme that the application is using now."""
    return (
        DARK if QApplication.palette().window().color().lightness() < _MIDDLE_LIGHTNESS else LIGHT
    )


def translucent(colour: QColor, opacity: float) -> QColor:
    """Return a copy of the colour with this opacity, from 0 to 1."""
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def blend(colour: QColor, other: QColor, share: float) -> QColor:
    """Return `colour` with a `share` of `other`, from 0 to 1, mixed in."""
    return QColor(
        round(colour.red() + (other.red() - colour.red()) * share),
        round(colour.green() + (other.green() - colour.green()) * share),
        round(colour.blue() + (other.blue() - colour.blue()) * share),
    )


def text_on(fill: QColor) -> QColor:
    """Return white or near black, whichever is easier to read on this fill."""
    luminance = _RED_WEIGHT * fill.redF() ** _GAMMA + _GREEN_WEIGHT * fill.greenF() ** _GAMMA
    luminance += _BLUE_WEIGHT * fill.blueF() ** _GAMMA
    return QColor("#0d141c" if luminance > _DARK_TEXT_LUMINANCE else "#ffffff")


def style_plot(plot: "pg.PlotWidget") -> None:
    """Give a plot the current colours, and take away pyqtgraph's own menu and button."""
    current = colours()
    plot.setBackground(current.background)
    item = plot.getPlotItem()
    item.setMenuEnabled(False)
    item.hideButtons()
    for side in "left", "bottom", "right", "top":
        item.getAxis(side).setPen(current.grid)
        item.getAxis(side).setTextPen(current.muted)


def apply_theme(app: QApplication, theme: str) -> None:
    """Give the application the palette of the "system", "light" or "dark" theme.

    It also sets Qt's Fusion style, which is the one style that obeys a palette.
    """
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = app.styleHints()
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    dark = schemes.get(theme, hints.colorScheme()) == Qt.ColorScheme.Dark
    app.setStyle("Fusion")
    app.setPalette(_palette(DARK if dark else LIGHT))


def _palette(scheme: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(blend(scheme.window, scheme.text, 0.08 * scheme.dark), scheme.window)
    texts = role.WindowText, role.Text, role.ButtonText, role.ToolTipText
    for roles, colour in (
        (texts, scheme.text),
        ((role.Base, role.ToolTipBase), scheme.background),
        ((role.AlternateBase,), scheme.band),
        ((role.PlaceholderText,), scheme.muted),
        ((role.Highlight, role.Link, role.Accent), scheme.accent),
        ((role.HighlightedText,), text_on(scheme.accent)),
    ):
        for each in roles:
            palette.setColor(each, colour)
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, blend(scheme.text, scheme.window, 0.6))
    return palette
