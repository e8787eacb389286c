"""Intensity-duration curves at which a share of an area fails, from maps of critical rain."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from ...errors import listing
from ...files.grid import Window
from ...files.paths import Source
from ...files.pictures import LINE_COLOURS, NO_MATPLOTLIB, can_draw, figure, plain_log_axis, short
from ...files.rasters import Raster
from ...files.tabular.tables import csv_text
from ...files.vector.features import Features, cells_under
from ...message import Message
from ...rain.series import Rain, most_within
from ...result.map_files import row_areas_m2
from ...result.record import Record
from .critical import Outcome
from .rain_ladder import Ladder, ladder_tiles

CURVE_FILES = _TABLE, _PICTURE = "thresholds.csv", "thresholds.png"
# Depths are tallied in steps of 0.1 %, so that memory stays flat.
_DEPTHS_MM = np.append(0, np.geomspace(0.01, 1e5, 16_000))
_MOST_DRAWN = 12
_LITTLE_MM = 20


@dataclass(frozen=True)
class Curve:
    """The rainfall threshold of one area, with its power law I = alpha D^-beta, in mm/h and h.

    The lists are by duration, with None where too little ever fails. `storm_ratio` is the most that the drawn storm
    reaches of the threshold: at 1 or more it crosses it. `ordinary_start_mm` are the depths from ordinary weather, if
    the wet start is only assumed.
    """

    name: str
    area_m2: float
    fails_dry_m2: float
    depth_mm: list[float | None]
    alpha: float | None
    beta: float | None
    r2: float | None
    storm_ratio: float | None
    ordinary_start_mm: list[float | None] | None = None


class _Found(NamedTuple):
    """The threshold of one area. `depths_mm` are by (start, duration), and infinite where too little ever fails."""

    area_m2: float
    fails_dry_m2: float
    depths_mm: Floats


def write_curves(
    folder: Path,
    durations_h: list[float],
    ladder: Ladder | None,
    areas: Features | None,
    name_field: str | None,
    share_percent: float,
    storm: Rain | None,
) -> Record:
    """Write the table and the picture of the thresholds, and return the entries for run.json.

    With a `ladder` they come from its map of the probability, and otherwise from the maps of critical rain.
    """
    with (
        Raster(Source(folder / "critical_rain.tif")) as depths,
        Raster(Source(folder / "critical_outcome.tif")) as kinds,
    ):
        grid = depths.grid
        parts: list[Iterable[tuple[Window, Bools]]] = [
            ((window, np.ones(window.shape, bool)) for window in grid.tiles(1024))
        ]
        parts = [cells_under(shape, grid) for shape in areas.shapes] if areas else parts
        names = areas.labels(name_field) if areas else ["All"]
        row_m2 = row_areas_m2(grid)
        found = (
            _by_probability(folder, ladder, row_m2, part, share_percent)
            if ladder
            else _by_fs(_tally(depths, kinds, row_m2, part), share_percent)
            for part in parts
        )
        curves = [_curve(name, each, durations_h, storm) for name, each in zip(names, found, strict=True)]
    of_the_area = ["alpha", "beta", "r2", "area_m2", "fails_dry_m2", "storm_ratio"]
    beside = ["ordinary_start_mm"] if ladder and ladder.starts > 1 else []
    header = ["name", "duration_h", "depth_mm", "intensity_mm_h", *of_the_area, *beside]
    rows = (
        [
            each.name,
            hours,
            depth,
            depth and round(depth / hours, 3),
            *(getattr(each, key) for key in of_the_area),
            *(each.ordinary_start_mm or [])[index : index + 1],
        ]
        for each in curves
        for index, (hours, depth) in enumerate(zip(durations_h, each.depth_mm, strict=True))
    )
    (folder / _TABLE).write_text(csv_text(header, rows), encoding="utf-8")
    warnings = _warnings(curves, share_percent, bool(ladder)) + ([NO_MATPLOTLIB] if not can_draw() else [])
    if can_draw():
        _draw(folder / _PICTURE, curves, np.array(durations_h), share_percent, storm)
    return Record(share_percent=share_percent, curves=list(map(asdict, curves)), warnings=warnings)


def _tally(depths: Raster, kinds: Raster, row_m2: Floats, parts: Iterable[tuple[Window, Bools]]) -> Floats:
    """Sum the area by (duration, bin): what fails in ordinary weather, then by depth, and last what never fails."""
    tally = np.zeros((depths.bands, len(_DEPTHS_MM) + 2))
    for window, inside in parts:
        area = np.broadcast_to(row_m2[window.slices[0], None], window.shape)
        for band in range(depths.bands):
            kind = kinds.read(window, band + 1)
            known = inside & np.isfinite(kind)
            bins = np.minimum(np.searchsorted(_DEPTHS_MM, depths.read(window, band + 1)[known]) + 1, len(_DEPTHS_MM))
            bins = np.select(
                [kind[known] == Outcome.DRY, kind[known] == Outcome.IN_RAIN], [0, bins], len(_DEPTHS_MM) + 1
            )
            tally[band] += np.bincount(bins, area[known], tally.shape[1])
    return tally


def _by_fs(tally: Floats, share_percent: float) -> _Found:
    failed = np.cumsum(tally[:, 1:], axis=1)
    reached = (failed[:, :-1] >= (1 - 1e-9) * share_percent / 100 * failed[:, -1:]) & (failed[:, -1:] > 0)
    depths = np.where(reached.any(1), _DEPTHS_MM[reached.argmax(1)], np.inf)
    return _Found(float(tally.sum(1).max()), float(tally[:, 0].max()), depths[None])


def _by_probability(
    folder: Path, ladder: Ladder, row_m2: Floats, parts: Iterable[tuple[Window, Bools]], share_percent: float
) -> _Found:
    """Return the depths at which that share of an area is expected to fail.

    The area that is expected to fail in ordinary weather is left out, just as `_by_fs` leaves out what fails then.
    """
    windows, masks = zip(*listed, strict=True) if (listed := list(parts)) else ((), ())
    area_m2, expected_m2 = 0.0, np.zeros(1 + ladder.starts * len(ladder.storms))
    for window, inside, bands in zip(windows, masks, ladder_tiles(folder, windows), strict=True):
        known = inside & np.isfinite(bands).all(0)
        areas = np.broadcast_to(row_m2[window.slices[0], None], window.shape)[known]
        area_m2, expected_m2 = area_m2 + float(areas.sum()), expected_m2 + bands[:, known] @ areas
    shares = (expected_m2 - expected_m2[0]) / max(area_m2 - expected_m2[0], 1e-9)
    depths = [ladder.depths_mm(shares, share_percent / 100, start) for start in range(ladder.starts)]
    return _Found(area_m2, float(expected_m2[0]), np.array(depths))


def _curve(name: str, found: _Found, durations_h: list[float], storm: Rain | None) -> Curve:
    depths = found.depths_mm[0]
    known = np.isfinite(depths)
    hours = np.array(durations_h)
    alpha = beta = r2 = ratio = None
    if known.sum() > 1 and depths[known].all():
        x = np.log(hours[known])
        y = np.log(depths[known] / hours[known])
        slope, intercept = np.polyfit(x, y, 1)
        r2 = round(float(1 - np.var(y - slope * x) / max(float(np.var(y)), 1e-12)), 4) if len(x) > 2 else None
        alpha = round(float(np.exp(intercept)), 2)
        beta = round(float(-slope), 4)
    if storm and known.any() and depths[known].all():
        ratio = round(
            max(most_within(storm, span) / float(mm) for span, mm in zip(hours[known], depths[known], strict=True)), 3
        )
    listed = [[float(f"{depth:.4g}") if np.isfinite(depth) else None for depth in own] for own in found.depths_mm]
    areas_m2 = round(found.area_m2, 1), round(found.fails_dry_m2, 1)
    return Curve(name, *areas_m2, listed[0], alpha, beta, r2, ratio, *listed[1:])


def _warnings(curves: list[Curve], share_percent: float, by_probability: bool) -> list[str]:
    found = {
        "No cell with a result lies in {areas}, so it has no threshold.": [each for each in curves if not each.area_m2],
        "In {areas}, less than {share:g} % of the ground ever fails at some durations.": [
            each for each in curves if each.area_m2 and None in each.depth_mm
        ],
        "In {areas}, more than the chosen share fails in ordinary weather, and is left out of the threshold. Doubt "
        "the inputs.": [each for each in curves if each.fails_dry_m2 > share_percent / 100 * each.area_m2],
        "In {areas}, the start is so wet that the chosen share fails without any more rain.": [
            each for each in curves if 0 in each.depth_mm
        ],
        "In {areas}, the ground is so steep or starts so wet that little rain fails {share:g} % of it. For a higher "
        "level of warning, choose a larger share.": [
            each for each in curves if any(depth and depth < _LITTLE_MM for depth in each.depth_mm)
        ]
        * by_probability,
    }
    return [
        Message(
            text, areas=listing("the area" if each.name == "All" else each.name for each in own), share=share_percent
        )
        for text, own in found.items()
        if own
    ]


def _draw(path: Path, curves: list[Curve], hours: Floats, share_percent: float, storm: Rain | None) -> None:
    drawable = (each for each in curves if any(each.depth_mm) or any(each.ordinary_start_mm or ()))
    lowest = sorted(drawable, key=lambda each: min(filter(None, each.depth_mm), default=0))
    span = np.geomspace(hours.min() / 1.3, hours.max() * 1.3, 60)
    with figure(7.5, 5, path) as drawn:
        axes = drawn.subplots()
        for index, each in enumerate(lowest[:_MOST_DRAWN]):
            colour = LINE_COLOURS[index % len(LINE_COLOURS)]
            marker = "os"[index // len(LINE_COLOURS)]
            law = f": I = {each.alpha:g} D^{-(each.beta or 0):.2f}" if each.alpha else ""
            axes.plot(
                hours,
                np.array([depth or np.nan for depth in each.depth_mm]) / hours,
                marker,
                color=colour,
                label=short(each.name, 24) + law,
            )
            if each.alpha:
                axes.plot(span, each.alpha * span ** -(each.beta or 0), color=colour, linewidth=1.2)
        for index, each in enumerate(lowest[:_MOST_DRAWN]):
            if each.ordinary_start_mm:
                rates = np.array([depth or np.nan for depth in each.ordinary_start_mm]) / hours
                label = None if index else "Open marks: from ordinary weather"
                colour = LINE_COLOURS[index % len(LINE_COLOURS)]
                axes.plot(hours, rates, "o:", color=colour, fillstyle="none", linewidth=0.8, label=label)
        if storm and storm.total_mm:
            label = Message("The storm ({total_mm:.0f} mm): its wettest spell of each length", total_mm=storm.total_mm)
            axes.plot(span, [most_within(storm, each) / each for each in span], "k--", label=label)
        axes.set(xscale="log", xlim=(span[0], span[-1]), xlabel="Duration D (h)", ylabel="Mean intensity I (mm/h)")
        some = (
            Message(" (the lowest {most_drawn} of {count})", most_drawn=_MOST_DRAWN, count=len(lowest))
            if len(lowest) > _MOST_DRAWN
            else ""
        )
        title = f"No rain makes {share_percent:g} % of the ground fail"
        if lowest:
            title = f"Rain at which {share_percent:g} % of the ground fails{some}"
        if at_once := [short(each.name, 24) for each in curves if 0 in each.depth_mm]:
            title = (f"{title}\n" if lowest else "") + f"It fails without any more rain in: {listing(at_once, 4)}"
        axes.set_title(title)
        plain_log_axis(axes.xaxis)
        if axes.lines:
            axes.set_yscale("log")
            plain_log_axis(axes.yaxis)
            axes.legend(fontsize=8.5)
        axes.grid(alpha=0.3)
