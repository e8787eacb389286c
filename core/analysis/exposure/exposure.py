"""Ranking buildings and roads by what threatens them."""

import os
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...files.in_memory import takes_tables
from ...message import MINOR, Message
from ...progress import Progress, StageProgress, Stages
from ...result.map_files import grid_of
from ...result.priority import VERY_LIKELY
from ...result.result import Result, ResultLike, result_of, target_file
from ..runout.envelope import SLIDE
from ..runout.runout import runout_if_possible
from ..runout.stored import Runout, run_behind
from .assets import Assets, FeatureFiles, sources_of
from .at_risk import AT_RISK, at_risk_totals
from .districts import district_rows, district_text
from .footprint import LONGEST_M
from .reasons import reason
from .saving import COLUMNS, WHOLE_NUMBERS, check_files, save_lists, table_text
from .threats import Columns, is_at_risk, nearby, ranking, threats

Row = dict[str, Any]
_ONLY_NEARNESS = (
    "This is nearness to ground where slides may start, and not runout. A slide can travel farther, and can reach a "
    "feature from beyond this distance."
)
_NEAR_ONLY = "The columns of class, FS, failure time and failing area are nearness to failing ground, and not runout."
_FARTHEST_M = 5000


@dataclass(frozen=True)
class Exposure:
    r"""The buildings and roads that `exposure` ranked.

    Attributes
    ----------
    rows : list of dict
        A row for each feature. First come those that debris can reach, the most threatened first; then those that are
        not assessed, without a `rank`; and then the rest.

        - `feature` is the feature's place in its `layer`, from 1. A long line has a row for each length, between
          `from_m` and `to_m`. `x` and `y` are a point on it.
        - `threat` is the `probability` of the ground beneath, plus the expected `debris_m2` over 1,000.
        - `level` is 3 from a threat of 0.4, 2 from 0.1, 1 within reach, 0 out of it, and None if that is unknown.
        - `reach` is 3 on a source, 2 within reach of a slide, 1 of a longer flow only, and 0 of neither. `reach_h` is
          the earliest failure that can reach it.
        - Its likeliest source is at `source_x` and `source_y`, in the `hotspot`.
        - Within `distance_m`, `class` is the worst hazard class, `fs_min` the least FS, `failure_h` the earliest
          failure and `failing_m2` the area that fails. `mapped_share` is how much of that ground has a result.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.
    districts : list of dict
        The sums for each of the large polygons that were given beside other features.
    totals : dict
        `buildings_at_risk` and `road_at_risk_m`, over all the features.

    Examples
    --------
    >>> from pathlib import Path
    >>> _ = Path("houses.csv").write_text("name,x,y\nFarm,500800,3300700\nSchool,500900,3300800")
    >>> found = rainslope.exposure("screening", "houses.csv")
    >>> len(found.rows), list(found.totals)
    (2, ['buildings_at_risk'])
    """

    rows: list[Row]
    notes: list[str]
    warnings: list[str]
    districts: list[Row] = field(default_factory=list)
    totals: Row = field(default_factory=dict)

    @property
    def not_assessed(self) -> list[Row]:
        """The rows of the features that could not be assessed, and so are not known to be safe.

        Those that some debris is known to reach have a rank too.
        """
        return [row for row in self.rows if row["rank"] is None or (row["reach"] and row["level"] is None)]

    def to_csv(self) -> str:
        return table_text(self.rows)


@takes_tables()
def exposure(
    result: ResultLike,
    features: FeatureFiles,
    out: str | os.PathLike[str] | None = None,
    *,
    distance_m: float = 50,
    name_field: str | None = None,
    sum_field: str | None = None,
    progress: Progress | None = None,
) -> Exposure:
    r"""Rank buildings and roads by the debris that is expected, and by the probability that the ground beneath fails.

    The debris is routed as in `runout`.

    Parameters
    ----------
    result : Result or path
        A run, a screening, a probability or a runout.
    features : path, GeoDataFrame or a list of them
        The buildings and roads. Large polygons that are given beside them are districts, over which they are summed.
    out : path, optional
        A .csv for the table, or a .gpkg or .geojson for the features with it. The districts, and the features that
        could not be assessed, get a layer or a file of their own.
    distance_m : float, default 50
        The distance around each feature within which failing ground is reported, in metres.
    name_field : str, optional
        The field that names the features.
    sum_field : str, optional
        A field to sum by district, such as the residents.
    progress : callable, optional
        As for `run`.

    Returns
    -------
    Exposure
        The ranking, and the sums by district.

    Examples
    --------
    >>> from pathlib import Path
    >>> _ = Path("houses.csv").write_text("name,x,y\nFarm,500800,3300700\nSchool,500900,3300800")
    >>> found = rainslope.exposure("screening", "houses.csv", "exposed.csv")
    >>> sorted(row["name"] for row in found.rows)
    ['Farm', 'School']
    """
    given, stages = result_of(result, "run", "probability", "runout", "compare"), Stages(progress)
    if given.kind == "compare":
        raise InputError(
            "{folder} is a comparison. Give one of the results within it, such as {example}.",
            folder=given.folder.name,
            example=given.folder / [*given.about.storms, *given.about.sides][-1]["folder"],
        )
    run = run_behind(given) if given.kind == "runout" else given
    path = None if out is None else target_file(out, (".csv", ".gpkg", ".geojson"), run or given)
    for source in sources_of(features):
        if path == source.path.resolve() and path.suffix.lower() != ".gpkg":
            raise InputError("{source} holds the features, so it is left alone. Name a new file.", source=source.name)
    if path:
        check_files(path)
    if not 0 <= distance_m <= _FARTHEST_M:
        raise InputError(
            "distance_m is {distance_m:g}; it must be 0 to {farthest_m:,} m.",
            distance_m=distance_m,
            farthest_m=_FARTHEST_M,
        )
    assets = Assets(features, grid_of(given.path("status" if given is run else "runout")), name_field, distance_m)
    with stages.stage("runout", "Following the debris", 0.6) as report:
        runout, lacking = runout_if_possible(given, report)
    with stages.stage("features", "Searching around the features", 1) as report:
        found, shapes, district_shapes = ranked(assets, run, runout, report, distance_m, sum_field)
    found.notes.extend(runout.notes if runout else [])
    found.warnings.extend(runout.warnings if runout else lacking)
    if path:
        by_row = dict(zip(map(id, found.rows), shapes, strict=True))
        unassessed = [by_row[id(row)] for row in found.not_assessed]
        lists = {
            "exposure": (found.rows, shapes),
            "not_assessed": (found.not_assessed, unassessed),
            "districts": (found.districts, district_shapes),
        }
        save_lists(path, lists, assets.grid.crs)
    return found


def ranked(
    assets: Assets, run: Result | None, runout: Runout | None, progress: StageProgress, distance_m: float = 50,
    sum_field: str | None = None,
) -> tuple[Exposure, list[Any], list[Any]]:  # fmt: skip
    """Return the ranking, the shape of each of its rows, and the shapes of its districts."""
    found = threats(assets, run, runout)
    progress(0.3)
    found |= nearby(assets, run, distance_m)
    progress(0.6)
    order = ranking(
        found, bool(runout and runout.result.has("debris")), [each == "tunnel" for each in assets.structures]
    )
    rows = _rows(assets, found, runout)
    rows = [rows[item] for item in order]
    judged = (row for row in rows if row["reach"] is not None or (runout is None and row["class"]))
    for rank, row in enumerate(judged, 1):
        row["rank"] = rank
    districts, district_shapes, of_districts = district_rows(assets, found, sum_field)
    has_run = bool(run and run.has("hazard"))
    notes = [*_notes(assets, found, districts, bool(runout), distance_m if has_run else None), *assets.notes]
    exposed = Exposure(rows, notes, [], districts, at_risk_totals(assets, is_at_risk(found)))
    exposed.warnings.extend([*(run.stale_warnings if run else ()), *_warnings(assets, exposed), *of_districts])
    return exposed, [assets.shapes[item] for item in order], district_shapes


def _rows(assets: Assets, found: Columns, runout: Runout | None) -> list[Row]:
    x, y = assets.points(found["row"], found["column"])
    by_debris = np.isfinite(found["debris_row"])
    row, column, hotspot = (
        np.where(by_debris, found[f"debris_{name}"], found[name if name == "hotspot" else f"source_{name}"])
        for name in ("row", "column", "hotspot")
    )
    source_x, source_y = assets.grid.uncut.to_map(row + 0.5, column + 0.5)
    transform = assets.grid.transform
    east_m = (source_x - x) * assets.spacing.across.mean() / np.hypot(transform[1], transform[4])
    north_m = (source_y - y) * assets.spacing.down.mean() / np.hypot(transform[2], transform[5])
    level = np.select([found["threat"] >= VERY_LIKELY, is_at_risk(found)], [3, 2], np.minimum(found["reach"], 1))
    level = np.where(found["unassessed"], np.nan, level)
    numbers = found | {
        "priority": found["source_priority"] * (1 if runout and runout.ranked else np.nan),
        "hotspot": hotspot,
        "level": level,
        **{name: found[name].round(digits) for name, digits in (("reach_h", 3), ("travel_deg", 1), ("debris_m2", 1))},
        **{name: found[name].round(4) for name in ("threat", "probability")},
        **{
            name: values.round(9 if abs(transform[1]) < 0.01 else 3)
            for name, values in zip(("x", "y", "source_x", "source_y"), (x, y, source_x, source_y), strict=True)
        },
    }
    columns: dict[str, Any] = {
        name: [
            None if value != value else int(value) if name in WHOLE_NUMBERS else value
            for value in numbers[name].tolist()
        ]
        for name in COLUMNS
        if name in numbers
    }
    columns |= {
        "name": assets.names,
        "structure": assets.structures,
        "rank": [None] * len(assets),
        "why": [""] * len(assets),
    }
    columns["from_m"], columns["to_m"] = zip(*assets.spans_m, strict=True)
    columns["layer"], columns["feature"] = zip(
        *((layer.name, layer.numbers[place]) for layer, place in assets.owners), strict=True
    )
    rows = [dict(zip(COLUMNS, values, strict=True)) for values in zip(*map(columns.get, COLUMNS), strict=True)]
    for each, *place in zip(rows, east_m.tolist(), north_m.tolist(), assets.is_on_grid.tolist(), strict=True):
        each["why"] = reason(each, *place) if runout else "Its runout is not known."
    return rows


def _notes(
    assets: Assets, found: Columns, districts: list[Row], has_runout: bool, distance_m: float | None
) -> list[str]:
    is_cut = any(span[0] is not None for span in assets.spans_m)
    whole = Message("{count:,} features and lengths" if is_cut else "{count:,} features", count=len(assets))
    nearness = Message(
        "{near:,} of {whole} have failing ground within {distance_m:g} m.",
        near=(found["failing_m2"] > 0).sum(),
        whole=whole,
        distance_m=distance_m or 0,
    )
    if not has_runout:
        return [nearness, _ONLY_NEARNESS]
    notes = [
        Message(
            "{at_risk:,} of {whole} are at risk. A slide can reach {slides:,}, and a longer flow {flows:,} more.",
            at_risk=is_at_risk(found).sum(),
            whole=whole,
            slides=(found["reach"] >= SLIDE).sum(),
            flows=((found["reach"] > 0) & (found["reach"] < SLIDE)).sum(),
        ),
        AT_RISK,
        *map(district_text, districts[:10]),
    ]
    if is_cut:
        notes.append(Message("Long lines are cut into lengths of up to {longest_m} m.", longest_m=LONGEST_M))
    return [*notes, *([nearness, _NEAR_ONLY] if distance_m is not None else [])]


def _warnings(assets: Assets, found: Exposure) -> list[str]:
    names = [row["name"] for row in found.not_assessed]
    partly = sum(0 < row["mapped_share"] <= 0.95 for row in found.rows)
    shapeless = sum(layer.shapeless for layer in assets.layers)
    possible_warnings = {
        Message(
            "Features that are not assessed, and not known to be safe: {count:,}. They lie off the DEM, or on or below "
            "ground without a result: {names}.",
            count=len(names),
            names=listing(dict.fromkeys(names)),
        ): names,
        Message("Features with ground nearby that has no result: {partly:,}.", code=MINOR, partly=partly): partly,
        Message("Features without a shape, which are left out: {shapeless:,}.", shapeless=shapeless): shapeless,
    }
    return [
        *(text for layer in assets.layers for text in layer.warnings),
        *(text for text, holds in possible_warnings.items() if holds),
    ]
