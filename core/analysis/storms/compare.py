"""Several storms on one terrain."""

import math
import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...files.backend import Band
from ...files.disk import scratch_folder
from ...files.paths import Source
from ...files.pictures import NO_MATPLOTLIB, can_draw, figure, short
from ...files.rasters import Raster
from ...files.tables import csv_text
from ...message import Message
from ...progress import Progress, Stages
from ...rain.series import Rain, most_within
from ...result.classes import BEFORE_RAIN, CLASSES, IN_STORM, TOO_STEEP
from ...result.folder import result_folder
from ...result.map_files import MapFiles, class_tags
from ...result.record import MapLayer, Record, layer
from ...result.result import Result, open_result, write_record
from ...result.styles import dark_to_light, paletted, steps
from ...scenario.scenario import CheckedScenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...solver.executors import Executor
from ...solver.options import RunOptions
from ...solver.run_maps import run_disk_bytes
from ...solver.tiles import TiledSite, cut_into_tiles
from ..chance.probability import map_fs_and_probability, probability_disk_bytes, sampling_of
from ..chance.site_spreads import spreads_of
from .storm_set import Storms, folder_name, storm_set

NONE_FAILS, STEEP, FAILS_DRY, _NO_RESULT = 0, 253, 254, 255
_OF_ANY_RUN = ("scenario", "zones", "assumed", "inputs", "engine", "workers", "raster_backend")
_DIFFERENCES = [
    (-0.5, "#7f3b08", "Lower by 0.5 or more"),
    (-0.2, "#e08214", "Lower by 0.2 to 0.5"),
    (-0.02, "#fee0b6", "Lower by 0.02 to 0.2"),
    (0.02, "#f7f7f7", "The same"),
    (0.2, "#b2abd2", "Higher by 0.02 to 0.2"),
    (math.inf, "#542788", "Higher by 0.2 or more"),
]


@dataclass(frozen=True)
class _Storm:
    name: str
    site: Site

    @property
    def rain(self) -> Rain:
        return self.site.rain.schedule.rain

    @property
    def years(self) -> float | None:
        return self.rain.return_period_y


def compare(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    storms: Storms = (),
    *,
    return_periods_y: Sequence[float] = (),
    events: Sequence[int] = (),
    scales: Sequence[float] = (),
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Run several storms on the scenario's terrain, and map the mildest that fails each cell.

    Each of `storms` is a rain file, a TOML file with a [rain] section, a dict of those keys, or a `Rain`; a dict of
    them gives their names. `return_periods_y` and `events` add variants of the scenario's own rain, and `scales`
    repeats every storm at each factor. The record's "storms" lists them from the mildest, each with the folder of its
    own result. That has the probability too, if the ground has spreads.
    `scenario` may be a DEM or a screening, with `keys` as for `screen`.
    """
    checked = stated_scenario(scenario, keys).changed({"save_state": False})
    checked.problems().raise_any()
    options = RunOptions(
        exact,
        engine,
        workers,
        with_water=checked.saves_or_loads_water,
        can_route=True,
        reuses_tiles=True,
        stages=Stages(progress),
    )
    with scratch_folder() as spare:
        wanted = storm_set(checked, storms, return_periods_y, events, scales, Path(spare))
        with result_folder(out) as folder, prepare(wanted[0][1], sampled=True) as site:
            opened = [_Storm(wanted[0][0], site), *(_opened(site, *storm) for storm in wanted[1:])]
            dated = all(storm.years for storm in opened)
            opened.sort(key=lambda storm: (storm.years if dated else 0, storm.rain.total_mm))
            kept, working = zip(*(run_disk_bytes(storm.site) for storm in opened), strict=True)
            for_probability = len(opened) * probability_disk_bytes(site) * bool(spreads_of(site))
            with options.stages.part(0.25):
                tiles = cut_into_tiles(site, folder, options, sum(kept) + max(working) + for_probability)
            results = []
            with options.executor(tiles.files.folder) as executor:
                for number, storm in enumerate(opened, 1):
                    own_folder = folder.draft / "storms" / folder_name(number, storm.name)
                    with options.stages.part(0.05 + 0.92 * number / len(opened)):
                        results.append(_run(tiles.under_rain(storm.site), executor, own_folder))
            with options.stages.stage("comparing", "Comparing", 1):
                record = _summarise(folder.draft, opened, results)
                record.layers = _map(tiles, folder.draft, opened, results, dated and len(scales) < 2)
            first = next(result.about for storm, result in zip(opened, results, strict=True) if storm.site is site)
            write_record(
                folder.draft,
                "compare",
                first.only(*_OF_ANY_RUN) | record | Record(notes=site.notes, timings_s=options.stages.timings()),
            )
    return open_result(folder.path)


def _opened(site: Site, name: str, scenario: CheckedScenario) -> _Storm:
    try:
        return _Storm(name, site.with_rain_of(scenario))
    except InputError as error:
        raise InputError(
            *(Message("{name}: {problem}", name=name, problem=problem) for problem in error.problems)
        ) from None


def _run(tiles: TiledSite, executor: Executor, folder: Path) -> Result:
    folder.mkdir(parents=True)
    sampling = sampling_of(tiles.site, tiles.options.engine) if spreads_of(tiles.site) else None
    write_record(folder, "run", map_fs_and_probability(tiles, executor, sampling, folder))
    tiles.files.clear()
    return open_result(folder)


def _summarise(folder: Path, storms: list[_Storm], results: list[Result]) -> Record:
    rows = []
    for number, (storm, result) in enumerate(zip(storms, results, strict=True), 1):
        rain, areas = storm.rain, result.about.class_area_m2
        facts = {"rain_mm": rain.total_mm, "duration_h": rain.duration_h, "peak_mm_h": most_within(rain, 1)}
        rows.append(
            {"number": number, "name": storm.name, "return_period_y": storm.years}
            | {key: round(value, 3) for key, value in facts.items()}
            | {f"class_{kind.code}_m2": areas[kind.key] for kind in CLASSES}
            | ({"expected_m2": result.about.expected_failing_m2} if result.has("probability") else {})
            | {"folder": result.folder.relative_to(folder).as_posix()}
        )
    (folder / "comparison.csv").write_text(csv_text(list(rows[0]), (list(row.values()) for row in rows)), "utf-8")
    if can_draw():
        _draw(folder / "comparison.png", rows)
    shared = [text for text in results[0].warnings if all(text in result.warnings for result in results)]
    own = [
        Message("{storm}: {text}", storm=storm.name, text=text)
        for storm, result in zip(storms, results, strict=True)
        for text in result.warnings
        if text not in shared
    ]
    return Record(
        warnings=shared + own + ([NO_MATPLOTLIB] if not can_draw() else []),
        storms=rows,
        cells=max((result.about.cells for result in results), key=lambda cells: cells.unsolved),
    )


def _map(tiles: TiledSite, folder: Path, storms: list[_Storm], results: list[Result], dated: bool) -> list[MapLayer]:
    grid = tiles.site.dem.grid
    colours = dark_to_light(len(storms) + 1)
    count = len(storms)
    entries = [(number, colours[number], storm.name) for number, storm in enumerate(storms, 1)]
    entries = [
        (FAILS_DRY, colours[0], CLASSES[BEFORE_RAIN - 1].label),
        *entries,
        (STEEP, CLASSES[TOO_STEEP - 1].colour, CLASSES[TOO_STEEP - 1].label),
        (NONE_FAILS, CLASSES[0].colour, "Stands them all"),
    ]
    styles = {"mildest_storm": paletted(entries)}
    titles = {"mildest_storm": "Mildest storm that fails it"}
    years = np.full(256, np.nan)
    if dated:
        years[FAILS_DRY] = 0
        years[1 : count + 1] = [storm.years for storm in storms]
        labels = {
            years[code]: (colour, Message("{years:g} years", years=years[code]) if years[code] else label)
            for code, colour, label in entries[:-2]
        }
        styles["return_period"] = steps([(1.0001 * value, *look) for value, look in labels.items()])
        titles["return_period"] = "Return period of failure"
    for number, storm in enumerate(storms[1:], 2):
        styles[f"difference_{number}"] = steps(_DIFFERENCES)
        titles[f"difference_{number}"] = Message(
            "Least FS: {storm} less {storms}", storm=storm.name, storms=storms[0].name
        )
    with ExitStack() as stack:
        files = stack.enter_context(MapFiles(folder, grid, tiles.options.threads))
        tags = class_tags(entries)
        for name, title in titles.items():
            coded = name == "mildest_storm"
            files.open(
                name,
                [Band(title, ("years" if name == "return_period" else ""), tags * coded)],
                _NO_RESULT if coded else None,
            )
        maps = [
            [stack.enter_context(Raster(Source(each.path(name)))) for name in ("hazard", "fs_min")] for each in results
        ]
        for window in grid.tiles(1024):
            tiles.options.stages.repeat()
            mildest = np.where(maps[0][0].read(window) == TOO_STEEP, STEEP, NONE_FAILS)
            first = maps[0][1].read(window)
            for number, (hazard, least) in reversed(list(enumerate(maps, 1))):
                kind = hazard.read(window)
                mildest = np.select(
                    [np.isnan(kind), kind == BEFORE_RAIN, kind == IN_STORM], [_NO_RESULT, FAILS_DRY, number], mildest
                )
                if number > 1:
                    files.put(f"difference_{number}", window, least.read(window) - first)
            files.write("mildest_storm", window, mildest)
            if dated:
                files.put("return_period", window, years[mildest])
        files.finish(styles)
    return [layer(name, title) for name, title in titles.items()]


def _draw(path: Path, rows: list[dict[str, Any]]) -> None:
    with figure(8, 1.7 + 0.38 * len(rows), path) as drawn:
        axes, left = drawn.subplots(), np.zeros(len(rows))
        for kind in (*CLASSES[BEFORE_RAIN - 1 :: -1], CLASSES[TOO_STEEP - 1]):
            hectares = np.array([row[f"class_{kind.code}_m2"] for row in rows]) / 1e4
            bars = axes.barh(range(len(rows)), hectares, 0.7, left, color=kind.colour, edgecolor="0.5", linewidth=0.4)
            bars.set_label(kind.label)
            left += hectares
        for index, row in enumerate(rows):
            axes.text(
                0.99 * left.max(),
                index,
                f"{row[f'class_{IN_STORM}_m2'] / 1e4:,.1f} ha fail"
                + (f"; {row['expected_m2'] / 1e4:,.1f} ha expected" if "expected_m2" in row else ""),
                ha="right",
                va="center",
                bbox={"fc": "white", "ec": "none", "pad": 1.5, "alpha": 0.8},
            )
        axes.set_yticks(range(len(rows)), [f"{short(row['name'], 28)}, {row['rain_mm']:.0f} mm" for row in rows])
        axes.set(xlabel="Area (ha)", ylim=(len(rows) - 0.5, -0.5), xlim=(0, left.max() or 1))
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, frameon=False, fontsize=8, columnspacing=1)
