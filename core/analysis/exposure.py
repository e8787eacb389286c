"""Ranking buildings and roads by what threatens them."""

import os
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..files.features import Features, load_features
from ..files.grid import Grid
from ..files.layers import Layer, write_layer
from ..files.ownership import check_replaceable
from ..files.paths import Source
from ..files.rasters import Raster
from ..files.saving import save_text, writing
from ..files.tables import csv_text
from ..message import Message
from ..progress import Progress, StageProgress, Stages
from ..result.classes import LEGEND
from ..result.map_files import grid_of
from ..result.result import Result, ResultLike, result_of, target_file
from ..result.styles import categorised
from ..terrain.spacing import ground_spacing
from .runout.envelope import NO_DEBRIS, SLIDE, Envelope, envelope_if_possible
from .runout.footprint import LONGEST_M, Footprint, Length, lengths
from .runout.stored import read_envelope, run_behind
from .runout.threats import NEAR_COLUMNS, NEAR_MAPS, REACH_COLUMNS, Row, nearby, reaching, urgency

CAUTION = (
    "This is nearness to ground where slides may start, and not runout. A slide "
    "can travel farther, and can reach a feature from beyond this distance."
)
_NEAR_ONLY = "The columns class, fs_min, failure_h and failing_m2 are nearness to failing ground, and not runout."
_COLUMNS = ("rank", "name", "feature", *NEAR_COLUMNS, "from_m", "to_m", *REACH_COLUMNS)
_FARTHEST_M = 5000
_UNKNOWN, _GREY = -1, "#8c8c8c"


@dataclass(frozen=True)
class Exposure:
    """`rows` has a dict for each feature, the most exposed first. Its `feature` is its place in the file, from 1. A
    long line has a row for each length, between `from_m` and `to_m`.

    Within the distance, `class` is the worst, `fs_min` the least, `failure_h` the earliest and `failing_m2` the area
    that fails. `mapped_share` is how much of that ground has a result. With none, those values are None, and so is
    `rank` unless debris reaches the feature.

    `reach` is 3 on a source, 2 within reach of a slide, 1 of a longer flow only, 0 of neither, and None if unknown.
    `reach_h` is the earliest failure that can reach it. The source that answers for it is at `source_x` and `source_y`,
    has the `priority`, lies in the `hotspot` and is `travel_deg` above. `x` and `y` are on the feature.
    """

    rows: list[dict[str, Any]]
    notes: list[str]
    warnings: list[str]

    def to_csv(self) -> str:
        return csv_text(_COLUMNS, ([row[name] for name in _COLUMNS] for row in self.rows))


def exposure(
    result: ResultLike,
    features: str | os.PathLike[str],
    out: str | os.PathLike[str] | None = None,
    *,
    distance_m: float = 50,
    name_field: str | None = None,
    rank_by: str = "reach",
    progress: Progress | None = None,
) -> Exposure:
    """Rank roads, buildings or districts by the debris that can reach them, then by failing ground within `distance_m`.

    `result` is a run, a screening or a runout. With `rank_by` "nearness", only the failing ground counts, and lines
    stay whole. `out` is a .csv for the table, or a .gpkg or .geojson for the features with it.
    """
    given, source, stages = result_of(result, "run", "runout"), Source.parse(features), Stages(progress)
    run = run_behind(given) if given.kind == "runout" else given
    path = None if out is None else target_file(out, (".csv", ".gpkg", ".geojson"), run or given)
    if path == source.path.resolve() and path.suffix.lower() != ".gpkg":
        raise InputError("{source} holds the features, so it is left alone. Name a new file.", source=source.name)
    if path and path.suffix.lower() != ".gpkg":  # that only gets a new layer
        check_replaceable(path, ",".join(_COLUMNS) if path.suffix.lower() == ".csv" else "")
    if not 0 <= distance_m <= _FARTHEST_M:
        raise InputError(
            "distance_m is {distance_m:g}; it must be 0 to {farthest_m:,} m.",
            distance_m=distance_m,
            farthest_m=_FARTHEST_M,
        )
    if rank_by not in ("reach", "nearness"):
        raise InputError('rank_by is "{rank_by}"; it must be reach or nearness.', rank_by=rank_by)
    if rank_by == "nearness" and run is None:
        raise InputError(
            "{folder} has sources of your own and no failing ground. Rank it by reach.", folder=given.folder.name
        )
    grid = grid_of(given.path("hazard" if given is run else "runout"))
    assets = Assets(source, grid, name_field, distance_m)
    with stages.part(0.5):
        envelope, warnings = (read_envelope(given), []) if run is not given else envelope_if_possible(given, stages)
    by_reach = rank_by == "reach" and envelope is not None
    with stages.stage("features", "Searching around the features", 1) as report:
        found, shapes = assets.ranked(run, envelope, by_reach, report)
    found.notes.extend(envelope.notes if envelope else [])
    found.warnings.extend(envelope.warnings if envelope else warnings)
    if path and path.suffix.lower() == ".csv":
        with writing(path):
            save_text(path, found.to_csv(), "utf-8-sig")
    elif path:
        write_layer(path, _layer(shapes, found.rows, grid.crs, envelope if by_reach else None))
    return found


class Assets:
    """The user's features on a result's grid, read and checked."""

    def __init__(self, source: Source, grid: Grid, name_field: str | None, distance_m: float = 50) -> None:
        self._grid, self._distance_m = grid, distance_m
        self._spacing = spacing = ground_spacing(grid, "The result")
        self._features: Features = load_features(source, grid.crs)
        self._features.require_overlap(grid, int(distance_m / min(spacing.across.min(), spacing.down.min())) + 1)
        self._names = self._features.labels(name_field)

    def ranked(
        self, run: Result | None, envelope: Envelope | None, by_reach: bool, progress: StageProgress
    ) -> tuple[Exposure, list[Any]]:
        """The ranking, and the shape of each of its rows."""
        features, rows, shapes = self._features, list[Row](), []
        with ExitStack() as stack:
            maps = [Raster(Source(run.path(name))).cut_like(self._grid) for name in NEAR_MAPS] if run else []
            for raster in maps:
                stack.enter_context(raster)
            for index, shape in enumerate(features.shapes):
                progress(index / len(features.shapes))
                for piece in lengths(shape, self._grid, self._spacing) if by_reach else [Length(shape)]:
                    place = Footprint(piece.shape, self._grid, self._spacing)
                    row = {"name": self._names[index], "feature": features.numbers[index]}
                    row |= nearby(place, self._distance_m, maps, self._spacing)
                    rows.append(row | {"from_m": piece.from_m, "to_m": piece.to_m} | reaching(place, envelope))
                    shapes.append(piece.shape)
        order = _order(rows, by_reach)
        judged = [row["class"] or (by_reach and row["reach"]) or (not run and row["reach"] == 0) for row in rows]
        order.sort(key=lambda index: not judged[index])
        rows = [{"rank": rank if judged[index] else None} | rows[index] for rank, index in enumerate(order, 1)]
        found = Exposure(rows, self._notes(rows, bool(run), by_reach), self._warnings(rows, bool(run)))
        return found, [shapes[index] for index in order]

    def _notes(self, rows: list[Row], has_run: bool, by_reach: bool) -> list[str]:
        whole = f"{len(rows):,} features" + (" and lengths" if len(rows) > len(self._names) else "")
        near = sum(bool(row["failing_m2"]) for row in rows)
        nearness = Message(
            "{near:,} of {whole} have failing ground within {distance_m:g} m.",
            near=near,
            whole=whole,
            distance_m=self._distance_m,
        )
        if not by_reach:
            return [nearness, CAUTION]
        reaches = [row["reach"] for row in rows if row["reach"]]
        slides = sum(reach >= SLIDE for reach in reaches)
        notes = [
            Message(
                "Debris can reach {count:,} of {whole}: {slides:,} as a slide, and the rest as a longer flow.",
                count=len(reaches),
                whole=whole,
                slides=slides,
            )
        ]
        if len(rows) > len(self._names):
            notes.append(Message("Long lines are cut into lengths of up to {longest_m} m.", longest_m=LONGEST_M))
        return notes + [nearness, _NEAR_ONLY] * has_run

    def _warnings(self, rows: list[Row], has_run: bool) -> list[str]:
        unmapped = sum(not row["mapped_share"] if has_run else row["reach"] is None for row in rows)
        partly = sum(0 < row["mapped_share"] <= 0.95 for row in rows)
        where = (
            Message("with no result within {distance_m:g} m", distance_m=self._distance_m) if has_run else "off the DEM"
        )
        doubts = {
            Message(
                "Features {where}: {unmapped:,}. They are not known to be safe.", where=where, unmapped=unmapped
            ): unmapped,
            Message(
                "Features with ground nearby that has no result: {partly:,}. See mapped_share.", partly=partly
            ): partly,
            Message(
                "Features without a shape, which are left out: {shapeless:,}.", shapeless=self._features.shapeless
            ): self._features.shapeless,
        }
        return [text for text, count in doubts.items() if count]


def _order(rows: list[Row], by_reach: bool) -> list[int]:
    def column(name: str) -> Any:
        return np.array([row[name] for row in rows], float)

    keys = urgency(*map(column, ("reach", "priority", "hotspot", "travel_deg"))) if by_reach else []
    keys += [np.nan_to_num(values) for values in (-column("failing_m2"), -column("class"), column("fs_min"))]
    return list(np.lexsort(keys[::-1]))


def _layer(shapes: list[Any], rows: list[Row], crs: str, envelope: Envelope | None) -> Layer:
    """Coloured by what can reach, or without an envelope by the class nearby."""
    fields: dict[str, Any] = {
        name: np.array([row[name] for row in rows], object if name in ("name", "why") else float) for name in _COLUMNS
    }
    for name in ("rank", "feature", "class", "priority", "hotspot", "reach"):
        fields[name] = np.nan_to_num(fields[name], nan=_UNKNOWN if name == "reach" else 0).astype(np.int32)
    kind = "fill" if shapes[0].area else "line" if shapes[0].length else "marker"
    style = categorised([*LEGEND, (0, _GREY, "No result nearby")], kind)
    if envelope:
        rest = [(NO_DEBRIS, "#d9d9d9", "Not reached from the mapped sources"), (_UNKNOWN, _GREY, "Not known")]
        style = categorised([*envelope.legend, *rest], kind).replace('attr="class"', 'attr="reach"')
    return Layer("exposure", shapes, fields, crs, style)
