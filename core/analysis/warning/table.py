"""The table that turns the water of a few columns into each district's mean probability of failure.

A column's *reserve* is how far its least resistance lies above that of the same column when it is saturated. A cell's
resistance is its own saturated one plus the reserve of the columns around it in the response table. So the probability
is tabulated once against the reserve, and summed over each district. After that, no cell is looked at again.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Array, Floats
from ...column.batch import Halt
from ...errors import InputError
from ...progress import StageProgress
from ...scenario.ground import Cells
from ...site.site import Site
from ...solver.reduction import reduce_cells
from ...solver.response import CoarseModel, Response, free_values
from ...solver.shared.vertices import MOST_VERTICES, Vertices
from ...solver.tiles import TiledSite
from ..chance.probability import sampling_of
from ..chance.sampling import Sampling
from ..chance.table import coarse_fineness, fine_fineness
from .districts import Districts

_KNOTS, _LARGEST_RESERVE = 25, 0.8
_RESERVES = _LARGEST_RESERVE * np.linspace(0, 1, _KNOTS, dtype=np.float32) ** 2
_MOST_WATERS = 32
_MOST_COLUMNS, _MOST_POINTS = 1600, 6000  # a lattice is made coarser until it has no more, if it can be


@dataclass(frozen=True)
class IndexTable:
    """`columns` are reduced cells, and `saturated` is their resistance when they are. `shares` is what each column adds
    to each district's index, by (column and knot of the reserve, district). `area_m2` is each district's ground that
    has a result."""

    columns: Cells
    saturated: Floats
    shares: Floats
    area_m2: Floats

    def index(self, resistance: Floats) -> Floats:
        """From the columns' resistance by (time, column) to the index by (time, district)."""
        from scipy.sparse import csr_matrix

        reserve = np.clip((resistance - self.saturated) / _LARGEST_RESERVE, 0, 1)
        knot = np.minimum((np.sqrt(reserve) * (_KNOTS - 1)).astype(np.int32), _KNOTS - 2)
        beyond = (reserve * _LARGEST_RESERVE - _RESERVES[knot]) / np.diff(_RESERVES)[knot]
        knot += _KNOTS * np.arange(len(self.columns), dtype=np.int32)
        weights, places = np.hstack([1 - beyond, beyond]), np.hstack([knot, knot + 1])
        starts = weights.shape[1] * np.arange(len(weights) + 1)
        return csr_matrix((weights.ravel(), places.ravel(), starts), (len(weights), len(self.shares))) @ self.shares

    @property
    def index_when_saturated(self) -> Floats:
        return self.shares[::_KNOTS].sum(0)

    def to_arrays(self) -> dict[str, Array]:
        values = {f"value {key}": each for key, each in self.columns.values.items()}
        return values | {
            "zone": self.columns.zone,
            "saturated": self.saturated,
            "shares": self.shares,
            "area": self.area_m2,
        }

    @classmethod
    def from_arrays(cls, arrays: dict[str, Array]) -> "IndexTable":
        values = {name.removeprefix("value "): each for name, each in arrays.items() if name.startswith("value ")}
        return cls(Cells(arrays["zone"], values), arrays["saturated"], arrays["shares"], arrays["area"])


def index_sampling(site: Site, engine: str) -> Sampling:
    """The draws of a screening, on the coarse columns of a response table."""
    sampling = sampling_of(site, engine, through_time=False)
    model = CoarseModel(sampling.ground, sampling.model.forcing, engine).at_rest()
    return replace(sampling, model=model, scores=sampling.scores[:_MOST_WATERS])


def index_table(sampling: Sampling, tiles: TiledSite, districts: Districts, progress: StageProgress) -> IndexTable:
    if not tiles.solvable:
        raise InputError("{dem} has no slope with soil on it, so there is nothing to warn of.", dem=tiles.site.dem.name)
    points = _lattice(tiles, "points", fine_fineness, _MOST_POINTS, [])
    cells = points.cells()
    columns = _lattice(tiles, "columns", coarse_fineness, _MOST_COLUMNS / sampling.draw_count, [cells])
    by_point, area_m2 = _district_weights(tiles, points, districts)
    weights = columns.corners(cells, "numpy").matrix(columns.count)
    drawn, strengths = sampling.drawn_cells(columns.cells(), range(sampling.draw_count))
    response = Response(sampling.model, drawn, Halt(), with_saturated=True)
    typical = free_values(sampling.ground, drawn)
    saturated = np.transpose([response.resistance(own, "saturated") for own in strengths])
    # The reserve is friction, and so grows with each strength's tan(phi).
    friction = np.transpose([np.tan(np.radians(own[1][-1])) for own in strengths])
    friction /= np.maximum(np.tan(np.radians(typical[1][-1])), 1e-6)[:, None]
    shares = np.empty((sampling.draw_count, columns.count, _KNOTS, len(districts)), np.float32)
    for water, own in enumerate(np.arange(len(drawn)).reshape(sampling.draw_count, -1)):
        progress(water / sampling.draw_count)
        least, gain = (cells.shear[:, None] * (weights @ each[own]) for each in (saturated, friction))
        for knot, reserve in enumerate(_RESERVES):
            chance = sampling.fails(least + reserve * gain).mean(1) / sampling.draw_count
            shares[water, :, knot] = (by_point @ weights.multiply(chance[:, None]).tocsr()).toarray().T
    return IndexTable(drawn, response.resistance(typical, "saturated"), shares.reshape(-1, len(districts)), area_m2)


def _lattice(tiles: TiledSite, name: str, fineness: Any, most: float, also: list[Cells]) -> Vertices:
    for scale, limit in ((1, most), (0.7, most), (0.5, most), (0.35, MOST_VERTICES)):
        if found := tiles.vertices(name, lambda key, scale=scale: scale * fineness(key), limit, also=also):  # type: ignore[misc]
            return found
    raise InputError("The ground has too many maps that vary from cell to cell. Give some of them by zone.")


def _district_weights(tiles: TiledSite, points: Vertices, districts: Districts) -> tuple[Any, Floats]:
    """Each point's share of each district's ground, as a sparse matrix by (district, point); and that ground's area."""
    from scipy.sparse import csr_matrix

    ground = tiles.site.ground
    weights, total_m2 = np.zeros((len(districts), points.count)), np.zeros(len(districts))
    for window in tiles.windows:
        tile = tiles.files.inputs(window)
        chosen, cells = tile.solvable(ground)
        area_m2 = np.repeat(tiles.site.dem.cell_area_m2[window.slices[0]], window.width) * tile.usable
        corners = points.corners(reduce_cells(ground, cells), "numpy").matrix(points.count) if len(chosen) else None
        for district, inside in districts.cells_in(window):
            total_m2[district] += area_m2[inside].sum()
            if corners is not None:
                weights[district] += corners.T @ (area_m2 * inside)[chosen]
    return csr_matrix(weights / np.maximum(total_m2, 1e-9)[:, None]), total_m2
