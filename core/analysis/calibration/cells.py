"""The cells on which a calibration is judged, and their FS under any choice of parameters."""

import threading
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...column.batch import Halt
from ...column.stability import FS_CAP
from ...errors import InputError
from ...scenario.ground import Cells
from ...solver.exact import ColumnModel
from ...solver.reduction import reduce_cells
from ...solver.response import FREE_KEYS, Moment, Response, free_values
from ...solver.tiles import TiledSite, cell_lots
from ..blocks import deal_blocks
from ..inventory import Inventory
from ..scoring.tally import auc_of
from .parameters import Choice, cells_with, ground_with

FOLDS = 4
_DRAWN = (1200, 2000, 800)  # at most: landslides, stable places, and any mapped ground
_SLIDES, _STABLE = 0, 1
_CACHED_SOLUTIONS = 200


@dataclass(frozen=True)
class CalibrationCells:
    """A sample of cells, each weighted by the landslides, stable places and cells of ground that it stands for.

    `fold` has each cell's fold, and `folds` lists those that have both landslides and stable places.
    """

    cells: Cells
    slides: Floats
    stable: Floats
    ground: Floats
    fold: Ints
    folds: list[int]
    block_m: float

    def auc(self, fs: Floats, part: Bools) -> float:
        return auc_of(-fs[part], self.slides[part], self.stable[part])

    def rates(self, fs: Floats, part: Bools) -> tuple[float, float]:
        """Return the hit rate and the false alarm rate: the shares of landslides and of stable places that fail."""
        return _share(fs < 1, self.slides * part), _share(fs < 1, self.stable * part)

    def failing_share(self, fs: Floats, part: Bools) -> float:
        return _share(fs < 1, self.ground * part)


def _share(chosen: Bools, weights: Floats) -> float:
    return float(weights @ chosen / max(float(weights.sum()), 1e-9))


def gather(tiles: TiledSite, known: Inventory, block_m: float | None, seed: int) -> CalibrationCells:
    dem = tiles.site.dem
    drawn = _draw(tiles, known)
    if not (drawn[_SLIDES] and drawn[_STABLE]):
        lacking = "stable ground" if drawn[_SLIDES] else "landslide"
        raise InputError(
            "{known} has no {lacking} on the cells that can be solved, within the mapped area. Check its place and "
            "CRS.",
            known=known.name,
            lacking=lacking,
        )
    entries = [entry for kept in drawn for entry in kept]
    kind = np.repeat(range(len(drawn)), [len(kept) for kept in drawn])
    weight = np.array([entry.weight for entry in entries])
    slides, stable, ground = (weight * (kind == each) for each in range(len(drawn)))
    metres = np.array([entry.place for entry in entries]) * [dem.spacing.down.mean(), dem.spacing.across.mean()]
    if block_m is None:
        block_m = max(float(np.ptp(metres[kind == _SLIDES], axis=0).max()) / 5, float(dem.spacing.down.mean()))
    if not block_m >= 1:
        raise InputError("block_m is {block_m:g}; it must be at least 1 m.", block_m=block_m)
    fold = deal_blocks(metres // block_m, slides, FOLDS, seed)
    folds = [each for each in range(FOLDS) if slides[fold == each].any() and stable[fold == each].any()]
    if len(folds) < 2:
        raise InputError(
            "The landslides of {known} are too few or too close together to hold out blocks of {block_m:,.0f} m. "
            "Give more, or a smaller block_m.",
            known=known.name,
            block_m=block_m,
        )
    cells = _joined([entry.cell for entry in entries])
    return CalibrationCells(cells, slides, stable, ground, fold, folds, block_m)


class _Drawn(NamedTuple):
    lot: np.uint64  # the cell's random number; the lowest are drawn
    weight: float
    place: tuple[int, int]  # row and column
    cell: Cells


def _draw(tiles: TiledSite, known: Inventory) -> list[list[_Drawn]]:
    """Draw three random samples of cells: the landslides, the stable places and all mapped ground."""
    drawn: list[list[_Drawn]] = [[] for _ in _DRAWN]
    for window in tiles.windows:
        tiles.options.stages.repeat()
        tile = tiles.files.inputs(window)
        lots = cell_lots(window, tiles.site.dem.grid)
        for kept, most, weights in zip(drawn, _DRAWN, known.read(window), strict=True):
            eligible = weights.ravel().astype(bool) & tile.usable
            if len(kept) == most:
                eligible &= lots < kept[-1].lot
            chosen = np.flatnonzero(eligible)
            for cell in chosen[np.argsort(lots[chosen])[:most]].tolist():
                place = window.row + cell // window.width, window.column + cell % window.width
                kept.append(_Drawn(lots[cell], float(weights.flat[cell]), place, tile.cells(np.array([cell]))))
            kept[:] = sorted(kept, key=lambda entry: entry.lot)[:most]
    return drawn


def _joined(parts: list[Cells]) -> Cells:
    values = {key: np.concatenate([part.values[key] for part in parts]) for key in parts[0].values}
    waters = [part.water for part in parts if part.water is not None]
    return Cells(np.concatenate([part.zone for part in parts]), values, np.concatenate(waters, -1) if waters else None)


class TrialSolver:
    """Solves the sampled cells for any choice of parameters.

    The soil water of recent choices is cached and shared between threads, so a change of strength alone is cheap.
    """

    def __init__(self, model: ColumnModel, cells: Cells, depth_rule: Any) -> None:
        """`depth_rule` is the scenario's soil_depth_m."""
        self._depth_rule = depth_rule
        self._model = model
        self._cells = cells
        self._lock = threading.Lock()
        self._solutions: dict[tuple[float, ...], tuple[Ints, Cells, Response]] = {}

    def fs(self, choice: Choice, halt: Halt) -> tuple[Floats, Floats]:
        """Return each cell's least FS and its FS before the rain. A cell that cannot be solved counts as failing."""
        chosen, cells, response = self._solution(
            {each: value for each, value in choice.items() if each.key not in FREE_KEYS}, halt
        )
        strength = free_values(ground_with(self._model.ground, choice), cells)
        found = np.full((2, len(self._cells)), FS_CAP)
        moments: tuple[Moment, ...] = ("worst", "start")
        for row, moment in zip(found, moments, strict=True):
            resistance = response.resistance(strength, moment)
            row[chosen] = np.minimum(np.where(response.failed, 0, resistance) * cells.shear, FS_CAP)
        return found[0], found[1]

    def _solution(self, choice: Choice, halt: Halt) -> tuple[Ints, Cells, Response]:
        key = tuple(choice.values())
        with self._lock:
            if found := self._solutions.pop(key, None):
                self._solutions[key] = found
        if found is None:
            model = replace(self._model, ground=ground_with(self._model.ground, choice))
            cells = cells_with(self._cells, self._depth_rule, choice)
            cells = cells.take(chosen := np.flatnonzero(model.ground.can_slip(cells)))
            model.ground.check(cells)
            found = chosen, cells, Response(model, reduce_cells(model.ground, cells), halt.inner())
        with self._lock:
            self._solutions[key] = found
            if len(self._solutions) > _CACHED_SOLUTIONS:
                del self._solutions[next(iter(self._solutions))]
        return found
