"""Line icons, drawn from `resources/icons/lines.toml` so that they are sharp at any scaling."""

import tomllib
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from resources import resource_path

_GRID = 24
"""The icons are described on a square of this many units a side."""
_SIZES = (16, 20, 24, 32, 48, 64)
"""The sizes in pixels at which each icon is drawn, from which Qt picks."""
_SLATE = "#6c819a"
"""The icons' usual colour. It suits both themes, so a change of theme needs no new icons."""
_ARC_UNITS_A_DEGREE = 16
"""Qt measures arcs in sixteenths of a degree."""


def icon(name: str, colour: QColor | None = None) -> QIcon:
    """Return the icon with this name in `lines.toml`, in `colour` or else in slate grey."""
    result = QIcon()
    for size in _SIZES:
        result.addPixmap(_draw(_drawings()[name], size, colour or QColor(_SLATE)))
    return result


def app_icon() -> QIcon:
    return QIcon(str(resource_path("icons", "surgsched.png")))


@cache
def _drawings() -> dict[str, str]:
    """Return the description of each icon's strokes, by the icon's name."""
    return tomllib.loads(resource_path("icons", "lines.toml").read_text(encoding="utf-8"))


def _draw(drawing: str, size: int, colour: QColor) -> QPixmap:
    """Draw an icon's strokes on a transparent square of `size` pixels."""
    pixmap = QPixmap(size, size)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(size / _GRID, size / _GRID)
        pen = QPen(colour, 2)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        for stroke in drawing.split(";"):
            shape, *numbers = stroke.split()
            _draw_stroke(painter, shape, [float(number) for number in numbers])
    return pixmap


def _draw_stroke(painter: QPainter, shape: str, numbers: list[float]) -> None:
    """Draw one box, arc, filled polygon or line of an icon from its numbers."""
    painter.setBrush(painter.pen().color() if shape == "fill" else Qt.BrushStyle.NoBrush)
    if shape == "box":
        painter.drawRoundedRect(QRectF(*numbers), 2, 2)
    elif shape == "arc":
        x, y, radius, start, span = numbers
        bounds = QRectF(x - radius, y - radius, 2 * radius, 2 * radius)
        painter.drawArc(
            bounds, round(start * _ARC_UNITS_A_DEGREE), round(span * _ARC_UNITS_A_DEGREE)
        )
    else:
        points = [QPointF(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if shape == "fill":
            painter.drawPolygon(points)
        else:
            painter.drawPolyline(points)
