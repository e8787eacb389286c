"""How well a map tells mapped landslides from stable ground, beside slope alone."""

import json
import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...files.grid import Grid
from ...files.in_memory import takes_tables
from ...files.pictures import LINE_COLOURS, figure, short
from ...message import Message
from ...result.result import ResultLike
from ..blocks import FEWEST_BLOCKS, gain_interval
from ..inventory import Inventory
from .offset import SLOPES_DEG, offset_warnings
from .places import PlaceReader, Places
from .ranking import Ranking, open_ranking
from .tally import AREA, SLIDES, STABLE, Tally

_BLOCKS = 64  # over the extent of the landslides
_AT_FS_1 = -1.0  # FS = 1 on the scale of danger, which is minus FS
_FAILING, _WORST_TENTH = "FS below 1", "In the worst tenth"


@dataclass(frozen=True)
class Score:
    """How well a map ranks landslides, beside slope alone, as `score` found it.

    Attributes
    ----------
    auc, slope_auc : float
        The chance that the map ranks a landslide above stable ground, and the chance that the landslide is steeper.
    gain, gain_low, gain_high : float
        The difference between the two, and its 95 % interval.
    verdict : str
        What that interval means, in a sentence.
    success_auc : float
        The area under the success-rate curve.
    caught_in_worst_10_percent, slope_caught_in_worst_10_percent : float
        The share of the landslides in the worst tenth of the area, and in the steepest.
    roc, slope_roc, success_rate, slope_success_rate : list of pairs
        The curves, from the most dangerous ground on. A pair is the share of the stable places (ROC) or of the area
        (success rate), and the share of the landslides.
    confusion : dict
        The confusion matrix, in cells or points, with "hit_rate" and "false_alarm_rate".
    flagged : str
        Which places that matrix counts as predicted to fail.
    left_out : dict
        The numbers of places in the study area without a result, and of landslides off the DEM.
    map, inventory : str
        The names of the map and of the inventory.
    tolerance_m : float
        The tolerance that was used, in metres.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> found = rainslope.score("screening", "landslides.gpkg")
    >>> found.map, found.flagged
    ('Probability of failure', 'In the worst tenth')
    """

    auc: float
    slope_auc: float
    success_auc: float
    confusion: dict[str, float]
    left_out: dict[str, int]
    tolerance_m: float
    inventory: str
    notes: list[str]
    warnings: list[str]
    roc: list[list[float]]
    slope_roc: list[list[float]]
    success_rate: list[list[float]]
    slope_success_rate: list[list[float]]
    map: str = "Least FS"
    flagged: str = _FAILING
    gain: float = 0
    gain_low: float = -1
    gain_high: float = 1
    caught_in_worst_10_percent: float = 0
    slope_caught_in_worst_10_percent: float = 0
    verdict: str = ""

    def to_json(self) -> str:
        curves_last = sorted(asdict(self).items(), key=lambda pair: pair[0].endswith(("roc", "success_rate")))
        entries = (f' "{key}": {json.dumps(value, ensure_ascii=False)}' for key, value in curves_last)
        return "{\n" + ",\n".join(entries) + "\n}\n"


@takes_tables()
def score(
    result: ResultLike,
    inventory: str | os.PathLike[str],
    *,
    landslide_field: str | None = None,
    mapped_area: str | os.PathLike[str] | None = None,
    tolerance_m: float = 0,
    map_name: str | os.PathLike[str] | None = None,
    dem: str | os.PathLike[str] | None = None,
    lower_is_worse: bool = False,
) -> Score:
    """Score a map against an inventory of landslides, beside slope alone.

    The score is the area under the ROC curve (AUC). The interval of its gain over slope comes from a bootstrap of
    spatial blocks.

    Parameters
    ----------
    result : Result or path
        A result, or a raster of your own with its `dem`.
    inventory : path or GeoDataFrame
        The landslides: points, polygons or a raster.
    landslide_field : str, optional
        The field that is 0 or false for stable places, or the landslides' codes, as in "class=2,3".
    mapped_area : path, optional
        The ground that was searched for landslides. Only that counts.
    tolerance_m : float, default 0
        Every place, stable ones too, takes the worst value and the steepest slope within this distance, in metres.
    map_name : str or path, optional
        One of the result's maps, or a raster of your own. By default it is the learned map, the probability or the
        least FS, whichever the result has first.
    dem : path, optional
        The DEM for a raster of your own, or a result's DEM if that has been moved.
    lower_is_worse : bool, default False
        Whether the lower values of your own raster are the dangerous ones.

    Returns
    -------
    Score
        The AUCs, the curves and a verdict.

    Examples
    --------
    >>> found = rainslope.score("screening", "landslides.gpkg", map_name="fs_min")
    >>> found.map, found.auc > 0.5
    ('Least FS', True)
    """
    with ExitStack() as stack:
        ranking = open_ranking(stack, result, map_name, dem, lower_is_worse)
        known = Inventory(stack, inventory, ranking.grid, landslide_field, mapped_area)
        reader = PlaceReader(ranking, known, tolerance_m)
        slides = Places.joined([tile.take(tile.slides > 0) for tile in reader.tiles()])
        if not len(slides.rows):
            raise InputError(
                "No landslide of {known} lies on a cell with a result, within the mapped area. Check its place and "
                "CRS.",
                known=known.name,
            )
        comparison = _Comparison(slides, ranking.grid)
        for tile in reader.tiles():
            comparison.add(tile)
        if not comparison.map.counts[STABLE].any():
            raise InputError(
                "There is no stable ground to compare the landslides of {known} with. Give a mapped area that holds "
                "some.",
                known=known.name,
            )
        offset = offset_warnings(ranking, slides, comparison.ground_by_slope)
    return _conclude(comparison, ranking, known, reader, offset, tolerance_m)


class _Comparison:
    """The tallies of the map and of slope, and each block's part in the difference between their AUCs."""

    def __init__(self, slides: Places, grid: Grid) -> None:
        self._slides = slides
        self.map, self.slope = (Tally(values, slides.slides, np.array([_AT_FS_1])) for values in slides.values)
        self.ground_by_slope: Floats = np.zeros(len(SLOPES_DEG) - 1)
        extent = (np.ptp(slides.rows) + 1.0) * (np.ptp(slides.columns) + 1.0)
        self._side = int(max(np.sqrt(extent / _BLOCKS), np.sqrt(grid.cells) / 50, 3))  # in cells
        self._across = grid.width // self._side + 1
        self._stable_sums: Floats = np.zeros((2, self._across * (grid.height // self._side + 1)))

    def add(self, places: Places) -> None:
        danger, slope = places.values
        gains = self.map.add(danger, places.stable, places.area_m2) - self.slope.add(
            slope, places.stable, places.area_m2
        )
        self._stable_sums += self._by_block(places, gains, places.stable)
        self.ground_by_slope += np.histogram(slope, len(SLOPES_DEG) - 1, (0, 90), weights=places.area_m2)[0]

    def interval(self) -> tuple[float, float]:
        danger, slope = self._slides.values
        gains = self.map.share_safer(danger) - self.slope.share_safer(slope)
        return gain_interval(*self._by_block(self._slides, gains, self._slides.slides), *self._stable_sums)

    def _by_block(self, places: Places, gains: Floats, weights: Floats) -> Floats:
        block: Ints = places.rows // self._side * self._across + places.columns // self._side
        return np.array([np.bincount(block, each, self._stable_sums.shape[1]) for each in (gains * weights, weights)])


def verdict_of(gain: float, low: float, high: float) -> str:
    if (low, high) == (-1, 1):
        return Message(
            "The landslides lie in fewer than {fewest_blocks} blocks, too few to tell whether the map beats slope.",
            fewest_blocks=FEWEST_BLOCKS,
        )
    interval = Message(
        "{gain:+.3f} of AUC, with a 95 % interval from {low:+.3f} to {high:+.3f}", gain=gain, low=low, high=high
    )
    if low > 0:
        return Message("The map beats slope alone: {interval}.", interval=interval)
    return Message(
        "The map {words} slope alone: {interval}.",
        words="is worse than" if high < 0 else "does not clearly beat",
        interval=interval,
    )


def _conclude(
    found: _Comparison, ranking: Ranking, known: Inventory, reader: PlaceReader, offset: list[str], tolerance_m: float
) -> Score:
    slides, stable = found.map.counts[SLIDES].sum(), found.map.counts[STABLE].sum()
    auc, slope_auc = round(found.map.auc(), 4), round(found.slope.auc(), 4)
    gain, low, high = (round(each, 4) for each in (auc - slope_auc, *found.interval()))
    caught, slope_caught = (round(float(each.within_worst(0.1)[0] / slides), 4) for each in (found.map, found.slope))
    by_fs = ranking.name == "fs_min"
    hits, alarms = found.map.worse_than(_AT_FS_1) if by_fs else map(round, found.map.within_worst(0.1))
    notes = [
        *known.notes,
        Message(
            "{title}: AUC {auc:.3f}; slope alone scores {slope_auc:.3f}.",
            title=ranking.title,
            auc=auc,
            slope_auc=slope_auc,
        ),
        verdict_of(gain, low, high),
        Message(
            "The worst tenth of the ground holds {caught:.0%} of the landslides; the steepest, {slope_caught:.0%}.",
            caught=caught,
            slope_caught=slope_caught,
        ),
    ]
    if by_fs:
        notes.append(
            Message(
                "FS is below 1 at {hits:,.0f} of {slides:,.0f} landslide places ({other_hits:.0%}), and at "
                "{alarms:,.0f} of {stable:,.0f} stable ones ({other_alarms:.0%}).",
                hits=hits,
                slides=slides,
                other_hits=hits / slides,
                alarms=alarms,
                stable=stable,
                other_alarms=alarms / stable,
            )
        )
    lost_slides, lost_stable = map(int, reader.lost)
    if lost_slides or lost_stable:
        notes.append(
            Message(
                "Left out for lack of a result: {lost_slides:,} landslide and {lost_stable:,} stable places.",
                lost_slides=lost_slides,
                lost_stable=lost_stable,
            )
        )
    if reader.outside:
        notes.append(
            Message(
                "Landslide places outside the study area, which do not count: {outside:,.0f}.", outside=reader.outside
            )
        )
    learned_from = ranking.result.about.inventory if ranking.result and ranking.name == "susceptibility" else None
    possible_warnings = {
        "The model does no better than slope alone on this inventory.": auc <= slope_auc,
        "That is worse than chance. If low values of this map are the dangerous ones, add --lower-is-worse.": (
            auc < 0.45 and ranking.title == os.path.basename(ranking.name)
        ),
        "The map was learned from these landslides, so this flatters it. Quote the held-out AUC of learn.": (
            learned_from == known.name
        ),
        Message(
            "Landslides that lie off the DEM, and are left out: {off_grid:,}.", off_grid=known.off_grid
        ): known.off_grid,
        Message("With only {slides:.0f} landslide places, the score says little.", slides=slides): slides < 20,
    }
    return Score(
        auc=auc,
        slope_auc=slope_auc,
        success_auc=round(found.map.auc(AREA), 4),
        confusion={
            "true_positive": int(hits),
            "false_negative": int(slides - hits),
            "false_positive": int(alarms),
            "true_negative": int(stable - alarms),
            "hit_rate": round(float(hits / slides), 4),
            "false_alarm_rate": round(float(alarms / stable), 4),
        },
        left_out={"landslides": lost_slides, "stable": lost_stable, "off_the_dem": known.off_grid},
        tolerance_m=tolerance_m,
        inventory=known.name,
        notes=notes,
        warnings=[*known.warnings, *offset, *(text for text, holds in possible_warnings.items() if holds)],
        roc=found.map.curve(STABLE),
        slope_roc=found.slope.curve(STABLE),
        success_rate=found.map.curve(AREA),
        slope_success_rate=found.slope.curve(AREA),
        map=ranking.title,
        flagged=_FAILING if by_fs else _WORST_TENTH,
        gain=gain,
        gain_low=low,
        gain_high=high,
        caught_in_worst_10_percent=caught,
        slope_caught_in_worst_10_percent=slope_caught,
        verdict=verdict_of(gain, low, high),
    )


def draw_score(found: Score, target: Any, tr: Callable[[str], str] = str, **saving: Any) -> None:
    """Plot the ROC and success-rate curves of the map and of slope. `tr` translates the labels."""
    with figure(7.2, 3.7, target, **saving) as drawn:
        left, right = drawn.subplots(1, 2, sharey=True)
        for axes, curves in (
            (left, (found.roc, found.slope_roc)),
            (right, (found.success_rate, found.slope_success_rate)),
        ):
            axes.plot([0, 1], [0, 1], ":", color="0.5", linewidth=1)
            axes.plot(
                *np.transpose(curves[0]),
                color=LINE_COLOURS[0],
                label=f"{short(tr(found.map), 24)}: AUC {found.auc:.3f}",
            )
            axes.plot(
                *np.transpose(curves[1]),
                "--",
                color=LINE_COLOURS[1],
                label=tr("Slope alone") + f": AUC {found.slope_auc:.3f}",
            )
            axes.set(xlim=(0, 1), ylim=(0, 1.01))
            axes.grid(alpha=0.3)
        left.plot(
            found.confusion["false_alarm_rate"],
            found.confusion["hit_rate"],
            "ko",
            label=tr(found.flagged),
            clip_on=False,
        )
        left.set(
            title=tr("ROC curve"), xlabel=tr("Share of stable places flagged"), ylabel=tr("Share of landslides flagged")
        )
        right.set(title=tr("Success rate"), xlabel=tr("Share of the area, worst first"))
        left.legend(loc="lower right", fontsize=8.5)
