"""A small chart, painted in the theme's colours. It redraws fast enough to follow a slider, and needs no library."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from .. import compat

# For a light theme and for a dark one.
_COLOURS = {
    "": ("#101010", "#e4e4e4"),
    "paper": ("#ffffff", "#222222"),
    "water": ("#1f6fb2", "#6db7f2"),
    "rain": ("#9cc6e6", "#3b6b94"),
    "danger": ("#b5172f", "#ff8080"),
    "soil": ("#a4620e", "#f0b45a"),
    "faint": ("#8a8a8a", "#9a9a9a"),
}
_ALIGN = Qt.AlignmentFlag


def colour(widget: QWidget, name: str) -> QColor:
    """A named colour for the current theme.

    The background tells the theme: QGIS's dark one leaves a dark text colour in the palette.
    """
    return QColor(_COLOURS[name][widget.palette().color(QPalette.ColorRole.Window).lightness() < 128])


@dataclass(frozen=True)
class Axis:
    """One axis of a chart.

    `low` is at the left or the bottom, so an axis of depth has `low` above `high`. With a `start`, its values are hours
    since then, and its ticks are dates.
    """

    label: str
    low: float
    high: float
    colour: str = ""
    log: bool = False
    start: datetime | None = None

    def share(self, value: float) -> float:
        value, low, high = (math.log10(max(v, 1e-30)) if self.log else v for v in (value, self.low, self.high))
        return min(max((value - low) / (high - low or 1), -2), 3)

    def ticks(self, most: int) -> list[tuple[float, str]]:
        low, high = sorted((self.low, self.high))
        if self.start:
            return _dates(self.start, high, most)
        if self.log:
            powers = range(math.ceil(math.log10(low) - 1e-9), math.floor(math.log10(high) + 1e-9) + 1)
            return [
                (10.0**power, f"{10.0**power:g}" if -2 <= power <= 3 else f"1e{power}")
                for power in powers[:: math.ceil(len(powers) / most) or 1]
            ]
        rough = (high - low or 1) / most
        unit = 10 ** math.floor(math.log10(rough))
        step = unit * next(factor for factor in (1, 2, 5, 10) if factor * unit >= rough)
        return [
            (count * step, f"{count * step:g}")
            for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        ]


def _dates(start: datetime, hours: float, most: int) -> list[tuple[float, str]]:
    """Ticks at whole years, months, days or hours: the coarsest of these of which `hours` hold two."""
    end, midnight = start + timedelta(hours=hours), start.replace(hour=0, minute=0, second=0, microsecond=0)
    years = [midnight.replace(year, 1, 1) for year in range(start.year, end.year + 1)]
    units = {
        "%Y": years,
        "%Y-%m": (year.replace(month=month) for year in years for month in range(1, 13)),
        "%m-%d": (midnight + timedelta(days=day) for day in range(int(hours / 24) + 2)),
        "%H:%M": (midnight + timedelta(hours=hour) for hour in range(int(hours) + 25)),
    }
    for form, moments in units.items():
        if len(inside := [each for each in moments if start <= each <= end]) > 1:
            every = math.ceil(len(inside) / max(most * 4 // len(f"{start:{form}}"), 2))
            return [((each - start) / timedelta(hours=1), f"{each:{form}}") for each in inside[::every]]
    return [(0, f"{start:%H:%M}")]


@dataclass(frozen=True)
class Series:
    """A line; or with `bars`, y[i] from x[i] to x[i + 1]."""

    x: Sequence[float]
    y: Sequence[float]
    colour: str = ""
    right: bool = False
    bars: bool = False
    dashed: bool = False
    dots: bool = False


@dataclass(frozen=True)
class Rule:
    """A line across the chart, at an x or at a y of the left axis."""

    x: float | None = None
    y: float | None = None
    colour: str = ""
    label: str = ""
    dashed: bool = True


@dataclass(frozen=True)
class Plot:
    x: Axis
    y: Axis
    series: Sequence[Series]
    right: Axis | None = None
    rules: Sequence[Rule] = field(default=())
    bands: Sequence[tuple[float, float]] = field(default=())  # shaded ranges of y


def rain_bars(times_h: Sequence[float], rain_mm: Sequence[float], label: str) -> tuple[Series, Axis]:
    """Bars of the rain's intensity, and the right-hand axis for them."""
    edges = [0.0, *times_h]
    rates = [depth / (end - start) for depth, start, end in zip(rain_mm, edges, times_h, strict=False)]
    return Series(edges, rates, "rain", right=True, bars=True), Axis(label, 0, 1.4 * max(rates) or 1, "water")


class Chart(QWidget):
    picked = pyqtSignal(float)  # the x under a click or a drag
    spanned = pyqtSignal(float, float)  # the lower and the higher x of a drag, when it ends

    def __init__(self, height: int = 130) -> None:
        super().__init__()
        self.plot: Plot | None = None
        self._drag: list[float] = []  # where it began, and where it is
        self._height, self._frame = height, QRectF()
        self.setMinimumSize(80, height)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(110, self._height)

    def show_plot(self, plot: Plot | None) -> None:
        self.plot = plot
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        self._drag = [self._x_under(event)] * 2
        self.picked.emit(self._drag[1])

    def mouseMoveEvent(self, event: Any) -> None:
        if self._drag:
            self._drag[1] = self._x_under(event)
            self.picked.emit(self._drag[1])
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        ends, self._drag = sorted([*self._drag[:1], self._x_under(event)]), []
        self.update()
        if self.plot and self._x(self.plot.x, ends[-1]) - self._x(self.plot.x, ends[0]) > 3:
            self.spanned.emit(*ends)

    def _x_under(self, event: Any) -> float:
        if not self.plot or self._frame.width() <= 0:
            return 0.0
        share = min(max((compat.mouse_x(event) - self._frame.left()) / self._frame.width(), 0), 1)
        return float(self.plot.x.low + share * (self.plot.x.high - self.plot.x.low))

    def paintEvent(self, event: Any) -> None:
        if self.plot is None:
            return
        painter, font = QPainter(self), self.font()
        if font.pointSizeF() > 0:
            font.setPointSizeF(0.88 * font.pointSizeF())
        painter.setFont(font)
        try:
            self._draw_axes(painter, self.plot)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setClipRect(self._frame.adjusted(-1, -1, 1, 1))
            shade = colour(self, "soil")
            shade.setAlpha(45)
            for band in self.plot.bands:
                top, bottom = (self._y(self.plot.y, y) for y in band)
                painter.fillRect(QRectF(self._frame.left(), top, self._frame.width(), bottom - top), shade)
            if self._drag and self.receivers(self.spanned):
                left, right = (self._x(self.plot.x, x) for x in self._drag)
                painter.fillRect(
                    QRectF(left, self._frame.top(), right - left, self._frame.height()).normalized(), shade
                )
            for series in self.plot.series:
                self._draw_series(painter, self.plot, series)
            for rule in self.plot.rules:
                self._draw_rule(painter, self.plot, rule)
        finally:
            painter.end()

    def _x(self, axis: Axis, value: float) -> float:
        return float(self._frame.left() + axis.share(value) * self._frame.width())

    def _y(self, axis: Axis, value: float) -> float:
        return float(self._frame.bottom() - axis.share(value) * self._frame.height())

    def _draw_axes(self, painter: QPainter, plot: Plot) -> None:
        metrics = painter.fontMetrics()
        line = metrics.height()
        sides = [
            (axis, axis.ticks(max(2, (self.height() - 3 * line) // (line + 6))))
            for axis in (plot.y, plot.right)
            if axis
        ]
        margins = [6 + max((metrics.horizontalAdvance(text) for _, text in ticks), default=0) for _, ticks in sides] + [
            8
        ]
        frame = self._frame = QRectF(self.rect()).adjusted(margins[0], 1.5 * line, -margins[1], -2 * line - 2)
        painter.fillRect(frame, colour(self, "paper"))
        grid = colour(self, "")
        grid.setAlpha(35)
        for right, (axis, ticks) in enumerate(sides):
            painter.setPen(colour(self, axis.colour))
            painter.drawText(
                QRectF(0, 0, self.width(), line), _ALIGN.AlignRight if right else _ALIGN.AlignLeft, axis.label
            )
            for value, text in ticks:
                box = QRectF(
                    frame.right() + 4 if right else 0, self._y(axis, value) - line / 2, margins[right] - 4, line
                )
                painter.drawText(box, _ALIGN.AlignLeft if right else _ALIGN.AlignRight, text)
                if not right:
                    painter.fillRect(QRectF(frame.left(), box.center().y(), frame.width(), 1), grid)
        painter.setPen(colour(self, plot.x.colour))
        for value, text in plot.x.ticks(max(3, int(frame.width() / (3 * line)))):
            painter.fillRect(QRectF(self._x(plot.x, value), frame.top(), 1, frame.height()), grid)
            painter.drawText(
                QRectF(self._x(plot.x, value) - 40, frame.bottom() + 2, 80, line), _ALIGN.AlignHCenter, text
            )
        painter.drawText(QRectF(0, frame.bottom() + line + 2, self.width(), line), _ALIGN.AlignHCenter, plot.x.label)
        painter.setPen(colour(self, "faint"))
        painter.drawRect(frame)

    def _draw_series(self, painter: QPainter, plot: Plot, series: Series) -> None:
        axis = plot.right if series.right and plot.right else plot.y
        if series.bars:
            for start, end, value in zip(series.x, series.x[1:], series.y, strict=False):
                if value > 0:
                    left, top = self._x(plot.x, start), self._y(axis, value)
                    box = QRectF(left, top, max(self._x(plot.x, end) - left, 1), self._frame.bottom() - top)
                    painter.fillRect(box.toAlignedRect(), colour(self, series.colour))
            return
        points = [
            QPointF(self._x(plot.x, x), self._y(axis, y))
            for x, y in zip(series.x, series.y, strict=True)
            if math.isfinite(x + y)
        ]
        painter.setPen(self._pen(series.colour, 1.2 if series.dashed or len(points) > 1000 else 2, series.dashed))
        if series.dots:
            for point in points:
                painter.drawEllipse(point, 2.5, 2.5)
        else:
            painter.drawPolyline(QPolygonF(points))

    def _draw_rule(self, painter: QPainter, plot: Plot, rule: Rule) -> None:
        frame = self._frame
        painter.setPen(self._pen(rule.colour, 1.2, rule.dashed))
        if rule.x is not None:
            painter.drawLine(
                QPointF(self._x(plot.x, rule.x), frame.top()), QPointF(self._x(plot.x, rule.x), frame.bottom())
            )
        elif rule.y is not None:
            y = self._y(plot.y, rule.y)
            line = painter.fontMetrics().height()
            painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
            painter.drawText(
                QRectF(frame.left(), y - line if y - line > frame.top() else y, frame.width() - 3, line),
                _ALIGN.AlignRight,
                rule.label,
            )

    def _pen(self, name: str, width: float, dashed: bool) -> QPen:
        return QPen(colour(self, name), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
