"""The user's buildings, roads and districts, read and laid over a result's grid."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from os import PathLike
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, listing
from ...files.grid import Grid, Window
from ...files.paths import Pathlike, Source
from ...files.text import fold
from ...files.vector.features import NAME_FIELDS, Features, load_places
from ...message import Message
from ...terrain.spacing import ground_spacing
from .footprint import Footprint, ShapeFinder, lengths

FeatureFiles = Pathlike | Sequence[Pathlike]
# Assumed. Beside other features, polygons from the first size on are districts if they hold any of those features, and
# from the second size on they always are.
_DISTRICT_M2 = (5e3, 1e5)
_COMPACT_M = 60  # a smaller feature is represented by its bounding box
_TILE_CELLS, _PAIRS_AT_ONCE = 512, 1_000_000
_NO = ("", "no", "n", "f", "false", "0", "none")


@dataclass(frozen=True)
class Pairs:
    """Pairs of an item's index and a cell near that item. They are sorted by item, and all cells lie in `window`."""

    items: Ints
    rows: Ints
    columns: Ints

    @property
    def window(self) -> Window:
        top, left = int(self.rows.min()), int(self.columns.min())
        return Window(top, left, int(self.rows.max()) + 1 - top, int(self.columns.max()) + 1 - left)


class Assets:
    """The buildings and roads to assess, as *items*: whole features, or lengths of a long line.

    The lists and arrays have an entry for each item.
    """

    def __init__(self, files: FeatureFiles, grid: Grid, name_field: str | None = None, distance_m: float = 50) -> None:
        self.grid, self.spacing = grid, ground_spacing(grid, "The result")
        margin = int(distance_m / min(self.spacing.across.min(), self.spacing.down.min())) + 1
        self.layers = [load_places(source, grid) for source in sources_of(files)]
        for layer in self.layers:
            layer.require_overlap(grid, margin)
        self.districts = [layer for layer in self.layers if self._holds_districts(layer)]
        self.districts = self.districts if len(self.districts) < len(self.layers) else []
        self.notes = list[str]()
        self.name_field = name_field
        if name_field and not any(map(self._has_name_field, self.layers)):
            self.layers[0].field(name_field)  # this raises the error that lists the fields
        self.shapes, self.spans_m = list[Any](), list[tuple[float | None, float | None]]()
        self.owners = list[tuple[Features, int]]()  # each item's layer, and its feature's place in that
        self.names, self.structures = list[str](), list[str | None]()
        for layer in self.layers:
            if not any(layer is each for each in self.districts):
                self._add(layer)
        self.is_road = np.array([shape.geom_type.endswith("LineString") for shape in self.shapes])
        west, south, east, north = np.array([shape.bounds for shape in self.shapes]).T
        rows, columns = grid.to_cells(np.array([west, west, east, east]), np.array([south, north, south, north]))
        self._boxes = np.array([rows.min(0), rows.max(0), columns.min(0), columns.max(0)])  # in cells
        middle = np.clip(self._boxes[:2].mean(0), 0, grid.height - 1).astype(np.intp)
        self._down, self._across = self.spacing.down[middle], self.spacing.across[middle]
        size_m = np.hypot(np.ptp(rows, axis=0) * self._down, np.ptp(columns, axis=0) * self._across)
        self._is_compact = ~self.is_road & (size_m <= _COMPACT_M)
        self._footprints = {
            int(item): Footprint(self.shapes[item], grid, self.spacing) for item in np.flatnonzero(~self._is_compact)
        }
        self.length_m = np.zeros(len(self))
        self.length_m[self.is_road] = [self._footprints[int(item)].length_m for item in np.flatnonzero(self.is_road)]

    def __len__(self) -> int:
        return len(self.shapes)

    def labels(self, layer: Features) -> list[str]:
        field = layer.field(self.name_field if self._has_name_field(layer) else None, *NAME_FIELDS, "id")
        if not field and (
            texts := [name for name, own in layer.fields.items() if any(isinstance(v, str) for v in own[:50])]
        ):
            text = "The features of {layer} are numbered. To name them, give a name_field: {fields}."
            self.notes.append(Message(text, layer=layer.name, fields=listing(texts, 12)))
        return layer.labels(field)

    @property
    def is_on_grid(self) -> Bools:
        """Whether each item lies wholly on the grid."""
        top, bottom, left, right = self._boxes
        return (
            (top >= -1e-6) & (left >= -1e-6) & (bottom <= self.grid.height + 1e-6) & (right <= self.grid.width + 1e-6)
        )

    def share_on_grid(self, distance_m: float, cells: Floats) -> Floats:
        """Return the share of the ground within that distance of each item that is on the grid.

        `cells` counts each item's cells with a result. Items without any are skipped, and get 1.
        """
        top, bottom, left, right = self._boxes
        down, across = distance_m / self._down, distance_m / self._across
        is_inside = (
            (top >= down) & (left >= across) & (bottom + down <= self.grid.height) & (right + across <= self.grid.width)
        )
        shares = np.ones(len(self))
        for item in np.flatnonzero(~is_inside & (cells > 0)):
            place = self._footprint(int(item))
            shares[item] = place.share_on_grid(place.zone(distance_m))
        return shares

    def points(self, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """Return x and y of a point on each item: the nearest to the given cell, or near its middle if that is NaN."""
        top, bottom, left, right = self._boxes
        own_rows = np.where(np.isnan(rows), (top + bottom) / 2, np.clip(rows + 0.5, top, bottom))
        own_columns = np.where(np.isnan(rows), (left + right) / 2, np.clip(columns + 0.5, left, right))
        x, y = self.grid.to_map(own_rows, own_columns)
        for item, place in self._footprints.items():
            x[item], y[item] = place.point(None if np.isnan(rows[item]) else (rows[item], columns[item]))
        return x, y

    def cells_near(self, distance_m: float) -> Iterator[Pairs]:
        """Yield the cells of which any part is within that distance of an item, for nearby items at a time."""
        tile = (np.clip(self._boxes[[0, 2]], 0, [[self.grid.height], [self.grid.width]]) // _TILE_CELLS).astype(
            np.int64
        )
        tile = tile[0] << 32 | tile[1]
        order = np.argsort(tile, kind="stable")
        for items in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
            is_compact = self._is_compact[items]
            found = chain(
                self._near_boxes(items[is_compact], distance_m), self._near_shapes(items[~is_compact], distance_m)
            )
            yield from (pairs for pairs in found if len(pairs.items))

    def _near_boxes(self, items: Ints, distance_m: float) -> Iterator[Pairs]:
        if not len(items):
            return
        cell_m = min(self._down.min(), self._across.min())
        side = (
            int(
                (np.ptp(self._boxes[:2, items], axis=0).max() + np.ptp(self._boxes[2:, items], axis=0).max())
                + 2 * distance_m / cell_m
            )
            + 2
        )
        limit_m = max(distance_m - 1e-4 * cell_m, 0)
        for part in np.array_split(items, 1 + len(items) * side**2 // _PAIRS_AT_ONCE):
            places, gaps = [], []
            for (low, high), metres, size in zip(
                self._boxes[:, part].reshape(2, 2, -1, 1),
                (self._down, self._across),
                self.grid.whole.shape,
                strict=True,
            ):
                own = np.floor(np.clip(low - distance_m / metres[part, None], -side, size)) + np.arange(side)
                gap = np.maximum(np.maximum(low - own - 1, own - high), 0) * metres[part, None]
                places.append(own.astype(np.intp))
                gaps.append(np.where((own >= 0) & (own < size), gap, np.inf).astype(np.float32) ** 2)
            item, row, column = (gaps[0][:, :, None] + gaps[1][:, None] <= limit_m**2).nonzero()
            yield Pairs(part[item], places[0][item, row], places[1][item, column])

    def _near_shapes(self, items: Ints, distance_m: float) -> Iterator[Pairs]:
        """Yield the cells near lines and large shapes.

        Short lines are batched, since each reading of a map costs time. Large polygons come a window at a time.
        """
        gathered: list[Ints] = []
        for item in items.tolist():
            place = self._footprints[item]
            for window, inside in place.cells(place.zone(distance_m)):
                rows, columns = inside.nonzero()
                cells = np.array([np.full(len(rows), item), rows + window.row, columns + window.column])
                if self.is_road[item] and inside.size < _TILE_CELLS**2 // 4:
                    gathered.append(cells)
                else:
                    yield Pairs(*cells)
        if gathered:
            yield Pairs(*np.hstack(gathered))

    def _footprint(self, item: int) -> Footprint:
        return self._footprints.get(item) or Footprint(self.shapes[item], self.grid, self.spacing)

    def _has_name_field(self, layer: Features) -> bool:
        try:
            return bool(self.name_field and layer.field(self.name_field))
        except InputError:
            return False

    def _holds_districts(self, layer: Features) -> bool:
        cell = abs(self.grid.transform[1] * self.grid.transform[5] - self.grid.transform[2] * self.grid.transform[4])
        cells = np.median([shape.area for shape in layer.shapes[:500]]) / cell
        area_m2 = cells * np.mean(self.spacing.across * self.spacing.down)
        if not _DISTRICT_M2[0] <= area_m2 < _DISTRICT_M2[1]:
            return bool(area_m2 >= _DISTRICT_M2[1])
        others = [shape for other in self.layers if other is not layer for shape in other.shapes]
        middles = ShapeFinder([shape.centroid for shape in others])
        return any(len(middles.meeting(shape.buffer(0))) for shape in layer.shapes[:500])

    def _add(self, layer: Features) -> None:
        for place, (shape, name, structure) in enumerate(
            zip(layer.shapes, self.labels(layer), _structures(layer), strict=True)
        ):
            for piece in lengths(shape, self.grid, self.spacing):
                self.shapes.append(piece.shape)
                self.spans_m.append((piece.from_m, piece.to_m))
                self.owners.append((layer, place))
                self.names.append(name)
                self.structures.append(structure)


def sources_of(files: FeatureFiles) -> list[Source]:
    """Return the files as sources, without duplicates."""
    listed = [files] if isinstance(files, str | PathLike | Source) else files
    return list(dict.fromkeys(Source.parse(each) for each in listed))


def _structures(layer: Features) -> list[str | None]:
    """Return "tunnel", "bridge" or None for each feature, from OpenStreetMap's fields or its column of other tags."""
    found: list[str | None] = [None] * len(layer.shapes)
    tags = layer.texts(field) if (field := layer.field(None, "other_tags")) else []
    for kind in ("bridge", "tunnel"):
        values = (
            layer.texts(field)
            if (field := layer.field(None, kind))
            else [match[1] if (match := re.search(f'"{kind}"=>"([^"]*)"', text)) else "" for text in tags]
        )
        for place, value in enumerate(values):
            if fold(value) not in _NO:
                found[place] = kind
    return found
