"""Several gauges with their locations."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError, Problems, listing
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.vector.features import load_features
from ..limits import MOST_GAUGES
from ..message import Message, code_of
from .amounts import Intervals
from .gauges import open_gauge
from .period import GAPS, Calendar, Moment, calendar_of
from .series import HOUR_S, Rain, edges_s, fallen_mm, span_text
from .spatial import Record, area_mean, check_size, closeness, sample_places

_FAR_KM, _TOO_FAR_KM = 30, 300


class GaugeNetwork:
    """Rain `Sources` from gauges, each with a `file`, or a `station` or `column` of the scenario's own file."""

    def __init__(
        self,
        source: Source,
        grid: Grid,
        cell_m: tuple[float, float],
        nearest: bool,
        options: Mapping[str, Any],
        crs: str,
    ) -> None:
        points = load_features(source, grid.crs, crs)
        self.name = source.name
        self._grid = grid
        if not 1 <= len(points.shapes) <= MOST_GAUGES or any(shape.geom_type != "Point" for shape in points.shapes):
            raise InputError(
                "{name} must hold 1 to {most_gauges} gauges, each a single point.",
                name=self.name,
                most_gauges=MOST_GAUGES,
            )
        self._labels = points.labels(None, "station", "gauge", "column")
        self._warnings = list[str]()
        rows, columns = grid.to_cells(*np.array([(shape.x, shape.y) for shape in points.shapes]).T)
        self._cell = np.array(cell_m)[:, None]
        self._positions = np.array([columns, rows]) * self._cell
        self._check_distance()
        apart = closeness(self._positions, self._positions) ** -0.5 + np.diag([np.inf] * len(rows))
        if apart.min() < 1:
            raise InputError(
                "{name}: gauge {labels} stands where another does.",
                name=self.name,
                labels=self._labels[apart.min(0).argmin()],
            )
        # Places are in units of the gauges' spacing, over which the weights change.
        unit = float(np.median(apart.min(0))) if len(rows) > 1 else 1
        self._cell, self._positions = self._cell / unit, self._positions / unit
        self.gauges: Floats | None = None if nearest else self._positions
        own = {key: points.texts(points.field(None, key)) for key in ("file", "station", "column", "units")}
        self._options = [
            self._reading({key: texts[i].strip() for key, texts in own.items()}, label, source, options)
            for i, label in enumerate(self._labels)
        ]
        if len({repr(each) for each in self._options}) < len(rows):
            raise InputError(
                "In {name}, two gauges have the same record. Give each a file, station or column.", name=self.name
            )
        self.files = [source.path, *(Source.parse(each["file"]).path for each in self._options)]
        self._rains: list[Rain] = []

    def places(self, window: Window) -> Floats:
        rows, columns = np.indices(window.shape).reshape(2, -1) + 0.5
        places = np.array([columns + window.column, rows + window.row]) * self._cell
        if self.gauges is not None:
            return places
        nearest, best = np.zeros(len(rows)), np.zeros(len(rows))
        for index in range(len(self._labels)):
            near = closeness(self._positions[:, index : index + 1], places)[0]
            nearest = np.where(near > best, index, nearest)
            best = np.maximum(near, best)
        return nearest[None]

    def read(self, start: Moment | None, end: Moment | None, whole: bool) -> Record:
        rains, warnings = self._records(), list(self._warnings)
        calendar, origins = self._align(rains)
        edges = np.unique(np.concatenate([origin + edges_s(rain) for origin, rain in zip(origins, rains, strict=True)]))
        since, until = calendar.period(edges, start, end, warnings)
        edges = np.unique(np.clip(edges, since, until))
        check_size(self.name, len(rains), len(edges))
        pairs = list(zip(rains, origins, strict=True))
        depths = np.array([np.maximum(np.diff(fallen_mm(rain, edges - origin)), 0) for rain, origin in pairs])
        unknown = np.array([_unknown(rain, edges[:-1] - origin) for rain, origin in pairs])
        weights = closeness(self._positions, self._positions) * (1 - np.eye(len(rains)))
        for index in np.flatnonzero((fillable := unknown & ~unknown.all(0)).any(1)):
            gaps = fillable[index]
            of_others = weights[index] @ (depths * ~unknown)[:, gaps] / (weights[index] @ ~unknown[:, gaps])
            depths[index, gaps] = np.maximum(depths[index, gaps], of_others)
            warnings.append(
                Message(
                    "Gauge {labels} has no record for {duration}. It gets {depths:.1f} mm from the other gauges, by "
                    "inverse distance, or from its own readings on either side.",
                    labels=self._labels[index],
                    duration=span_text(np.diff(edges)[gaps].sum()),
                    depths=depths[index, gaps].sum(),
                )
            )
        warnings += dict.fromkeys(text for rain in rains for text in rain.warnings if code_of(text) != GAPS)
        totals = listing((f"{label} {total:.1f}" for label, total in zip(self._labels, depths.sum(1), strict=True)), 20)
        how = "nearest gauge" if self.gauges is None else "inverse distance"
        note = Message(
            "{name}: by {how}. Totals in mm: {totals}. The figures below are means over the DEM.",
            name=self.name,
            how=how,
            totals=totals,
        )
        mean = area_mean(depths, self.gauges, sample_places(self, self._grid))
        return Record(calendar.rain(Intervals(edges, mean, np.asarray(unknown.all(0))), [note], warnings), depths)

    def _reading(self, own: dict[str, str], label: str, source: Source, options: Mapping[str, Any]) -> dict[str, Any]:
        """The arguments of `open_gauge` for one gauge."""
        reading = dict(options) | {key: text for key, text in own.items() if text}
        if own["file"]:
            return reading | {"file": str(Source.parse(own["file"], source.path.parent))}
        if "file" not in reading:
            raise InputError(
                "{name}: gauge {label} has no file. Add a column file, or give [rain] file.",
                name=self.name,
                label=label,
            )
        return reading if own["station"] or own["column"] else reading | {"station": label}

    def _records(self) -> list[Rain]:
        problems, rains = Problems(), []
        for options in () if self._rains else self._options:
            with problems.collect():
                rains.append(self._record(options))
        problems.raise_any()
        self._rains = self._rains or rains
        return self._rains

    def _record(self, options: dict[str, Any]) -> Rain:
        """Read one gauge's record.

        An answer under [rain] would hold for every gauge, so a question about this one points to the table of gauges.
        """
        try:
            return open_gauge(**options).rain(None, None)
        except InputError as error:
            shares_file = len({each["file"] for each in self._options}) == 1
            own_keys = ("station",) if shares_file else ("station", "column", "units")
            for asked in (asked for asked in error.questions if asked.setting in own_keys):
                raise InputError(
                    "{asked} For one gauge, give it in a column {setting} of {name}.",
                    asked=asked,
                    setting=asked.setting,
                    name=self.name,
                ) from None
            raise

    def _align(self, rains: list[Rain]) -> tuple[Calendar, list[int]]:
        """The first gauge's calendar, and where each record begins in it."""
        calendar = calendar_of(self.name, rains[0].start)
        kinds = [(rain.start is None, rain.start is None or rain.start.tzinfo is None) for rain in rains]
        if odd := [label for label, kind in zip(self._labels, kinds, strict=True) if kind != kinds[0]]:
            raise InputError(
                "The records of the gauges {labels} and {odd} cannot be lined up: only one has dates, or only one "
                "has a time zone.",
                labels=self._labels[0],
                odd=odd[0],
            )
        origins = [calendar.seconds("start", rain.start) if rain.start else 0 for rain in rains]
        ends = [origin + round(rain.duration_h * HOUR_S) for origin, rain in zip(origins, rains, strict=True)]
        if max(origins) >= min(ends):
            early = self._labels[ends.index(min(ends))]
            late = self._labels[origins.index(max(origins))]
            self._warnings = [
                *self._warnings[:1],
                Message("The record of gauge {early} ends before that of {late} begins.", early=early, late=late),
            ]
        return calendar, origins

    def _check_distance(self) -> None:
        size = np.array([[self._grid.width], [self._grid.height]]) * self._cell
        away = np.hypot(*(self._positions - np.clip(self._positions, 0, size))) / 1000
        if away.max() > _TOO_FAR_KM:
            raise InputError(
                "{name}: gauge {labels} is {away:,.0f} km from the DEM. Check its coordinates; x and y must be in "
                "the DEM's CRS.",
                name=self.name,
                labels=self._labels[away.argmax()],
                away=away.max(),
            )
        if away.min() > _FAR_KM:
            self._warnings.append(
                Message("The nearest gauge of {name} is {away:.0f} km from the DEM.", name=self.name, away=away.min())
            )


def _unknown(rain: Rain, starts: Ints) -> Bools:
    """Whether each time lies in a gap of the record, or outside it."""
    gaps = np.zeros(len(rain.rain_mm), bool) if rain.gaps is None else rain.gaps
    return np.pad(gaps, 1, constant_values=True)[np.searchsorted(edges_s(rain), starts, "right")]
