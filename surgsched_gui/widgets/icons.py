"""Line icons, drawn from `resources/icons/lines.toml` so that they are sharp at any scaling."""

import tomllib
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from resources import resource_path

_GRID = 24
_SIZES = (16, 20, 24, 32, 48, 64)
# Reads well on the light and the dark window alike, so no icon is stale after a change of theme.
_SLATE = "#6c819a"


def icon(name: str, colour: QColor | None = None) -> QIcon:
    result = QIcon()
    for size in _SIZES:
        result.addPixmap(_draw(_drawings()[name], size, colour or QColor(_SLATE)))
    return result


def app_icon() -> QIcon:
    return QIcon(str(resource_path("icons", "surgsched.png")))


@cache
def _drawings() -> dict[str, str]:
    return tomllib.loads(resource_path("icons", "lines.toml").read_text(encoding="utf-8"))


def _draw(drawing: str, size: int, colour: QColor) -> QPixmap:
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
    painter.setBrush(painter.pen().color() if shape == "fill" else Qt.BrushStyle.NoBrush)
    if shape == "box":
        painter.drawRoundedRect(QRectF(*numbers), 2, 2)
    elif shape == "arc":
        x, y, radius, start, span = numbers
        bounds = QRectF(x - radius, y - radius, 2 * radius, 2 * radius)
        painter.drawArc(bounds, round(start * 16), round(span * 16))
    else:
        points = [QPointF(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if shape == "fill":
            painter.drawPolygon(points)
        else:
            painter.drawPolyline(points)
