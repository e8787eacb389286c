"""Several storms on one terrain."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...files.disk import scratch_folder
from ...files.in_memory import takes_tables
from ...files.paths import Pathlike
from ...files.pictures import NO_MATPLOTLIB, can_draw
from ...files.tabular.tables import csv_text
from ...message import Message, code_of
from ...progress import Progress, Stages
from ...rain.keys import RECORD_KEYS, is_fitted
from ...rain.period import PERIOD
from ...rain.series import Rain, most_within
from ...rain.spatial import Record as RainRecord
from ...result.classes import CLASSES
from ...result.folder import result_folder
from ...result.record import Record
from ...result.result import Result, ResultLike, open_result, write_record
from ...result.stored_rain import store_storm
from ...scenario.scenario import CheckedScenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...solver.executors import Executor
from ...solver.options import RunOptions
from ...solver.run_maps import run_disk_bytes
from ...solver.tiles import TiledSite, cut_into_tiles
from ..chance.probability import (
    map_fs_and_probability,
    map_probability,
    probability_disk_bytes,
    probability_rows,
    sampling_of,
)
from ..chance.site_spreads import spreads_of
from ..change.sides import compare_sides
from ..exposure.at_risk import AtRisk
from .comparison_maps import map_mildest
from .findings import Row, draw_comparison, findings
from .start import Start, start_of
from .storm_set import Storms, Variant, folder_name, storm_set
from .yearly import Landslides, map_yearly

_OF_ANY_RUN = ("scenario", "zones", "assumed", "inputs", "engine", "workers", "raster_backend")
_TABLE, _PICTURE = "comparison.csv", "comparison.png"
_ALL_FROM_ORDINARY = 3
_ALL_DURATIONS = "No duration was given, so each storm is as rare in its wettest hours as it is over its whole length."


@dataclass(frozen=True)
class _Storm:
    variant: Variant
    site: Site
    ordinary: Site | None  # the same storm from ordinary weather, if its wet start is only assumed

    @property
    def rain(self) -> Rain:
        return self.site.rain.schedule.rain


@takes_tables(but=("storms",))
def compare(
    scenario: ScenarioLike | Result,
    out: str | os.PathLike[str],
    storms: Storms = (),
    *,
    return_periods_y: Sequence[float] = (),
    events: Sequence[int] = (),
    scales: Sequence[float] = (),
    warming_c: float | None = None,
    features: Pathlike | Sequence[Pathlike] = (),
    inventory: Pathlike | None = None,
    inventory_years: float | None = None,
    landslide_field: str | None = None,
    mapped_area: Pathlike | None = None,
    against: ResultLike | None = None,
    change: Pathlike | None = None,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Say how much worse other storms are on the same ground, or what a change to the ground does.

    Each storm is solved on the same terrain. If no storms are named, the usual return periods are taken. With `against`
    or `change`, one storm is mapped on the ground before and after instead.

    Parameters
    ----------
    scenario : path, Scenario or Result
        A scenario, a DEM or a screening.
    out : path
        The folder of the result.
    storms : list or dict, optional
        Each is a rain file, a TOML file with a [rain] section, a dict of those keys, or a `Rain`. A dict of them gives
        their names.
    return_periods_y : list of float, optional
        Return periods in years, for design storms from the scenario's long record or IDF relation.
    events : list of int, optional
        The numbers of events in the scenario's record.
    scales : list of float, optional
        Factors on the rain. Every storm is solved at each of them.
    warming_c : float, optional
        Repeat every storm in a climate so many °C warmer, with 7 % more rain for each degree.
    features : path, GeoDataFrame or a list of them, optional
        Buildings and roads, of which those at risk are counted.
    inventory : path or GeoDataFrame, optional
        Landslides by which the map "yearly_probability" is scaled to landslides per km² and year.
    inventory_years : float, optional
        The number of years that the inventory covers.
    landslide_field, mapped_area : optional
        As for `score`.
    against : Result or path, optional
        An earlier result, which stands for the ground before.
    change : path or GeoDataFrame, optional
        Polygons whose fields are keys of the ground, with their values after the change.
    exact, engine, workers, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    Result
        The record's "storms" lists them from the mildest, each with the folder of its own result. With `against` or
        `change`, the map "probability_change" is the probability after less that before.

    Examples
    --------
    >>> result = rainslope.compare("scenario.toml", "compared", scales=[1, 1.5])
    >>> mild, heavy = result.about.storms
    >>> heavy["scale"], heavy["expected_m2"] > mild["expected_m2"]
    (1.5, True)
    """
    if against is not None or change is not None:
        others = {"storms": storms, "return_periods_y": return_periods_y, "events": events, "scales": scales}
        others |= {"warming_c": warming_c, "inventory": inventory}  # type: ignore[dict-item]
        if given := [name for name, value in others.items() if value]:
            raise InputError(
                "Two sides are compared under one storm, so there is no use for {given}.", given=listing(given)
            )
        options = RunOptions(exact, engine, workers, can_route=True, reuses_tiles=True, stages=Stages(progress))
        return compare_sides(scenario, out, against, change, features, keys, options)
    if (inventory is None) != (inventory_years is None):
        raise InputError("inventory and inventory_years go together: the landslides, and the years in which they fell.")
    checked = _stated(scenario, keys, bool(storms or events or scales) and not return_periods_y)
    options = RunOptions(
        exact, engine, workers, with_water=checked.saves_or_loads_water, can_route=True, reuses_tiles=True,
        stages=Stages(progress),
    )  # fmt: skip
    with ExitStack() as stack:
        spare, folder = stack.enter_context(scratch_folder()), stack.enter_context(result_folder(out))
        folder.spare_source(scenario)
        ground = stack.enter_context(prepare(checked.without_rain(), sampled=True))
        record = ground.rain.records.long_record(checked)
        wanted = storm_set(checked, record, storms, return_periods_y, events, scales, warming_c, spare)
        start = start_of(ground, record, checked.values.get("warm_up_days"))
        opened = [_opened(ground, variant, start) for variant in wanted]
        dated = all(storm.rain.return_period_y for storm in opened)
        opened.sort(key=lambda each: (each.variant.warming_c, dated and each.rain.return_period_y, each.rain.total_mm))
        opened = _few_from_ordinary_weather(opened)
        years = [storm.rain.return_period_y or 0 for storm in opened] if dated and len(scales) < 2 else []
        landslides = None
        if inventory is not None and inventory_years is not None:
            if not years:
                raise InputError("An inventory scales the yearly probability, which needs return periods at one scale.")
            landslides = Landslides(stack, inventory, landslide_field, mapped_area, inventory_years, ground.dem.grid)
        at_risk = AtRisk(features, ground.dem.grid) if features else None
        # On assumed ground the maps of FS are the same in all great storms, and take most of the time.
        maps_fs = not (ground.ground.is_typical and dated and spreads_of(ground)) or bool(checked.get("routing"))
        kept, working = zip(*(run_disk_bytes(storm.site) for storm in opened), strict=True)
        disk_bytes = (sum(kept) + max(working)) * maps_fs + 2 * probability_disk_bytes(ground)
        folder.spare_inputs(Path(name) for storm in opened for name in storm.site.checksums())
        with options.stages.part(0.25):
            tiles = cut_into_tiles(opened[0].site, folder, options, disk_bytes)
        results, rows = list[Result](), list[Row]()
        with options.executor(tiles.files.folder) as executor:
            for number, storm in enumerate(opened, 1):
                place = Path("storms", folder_name(number, storm.variant.name))
                with options.stages.part(0.05 + 0.92 * number / len(opened), storm.variant.name):
                    with options.stages.part(0.6 if storm.ordinary or at_risk else 1):
                        results.append(_run(tiles.under_rain(storm.site), executor, folder.draft / place, maps_fs))
                    rows.append(_row(number, storm, results[-1], bool(scales), bool(warming_c)))
                    with options.stages.part(0.9):
                        rows[-1] |= _from_ordinary_weather(tiles, executor, storm)
                    rows[-1] |= at_risk.totals(results[-1], options.stages) if at_risk else {}
                    rows[-1]["folder"] = place.as_posix()
        with options.stages.stage("comparing", "Comparing", 1):
            today = sum(not storm.variant.warming_c for storm in opened)
            names = [storm.variant.name for storm in opened]
            layers = map_mildest(folder.draft, names[:today], results[:today], years[:today], options.stages)
            yearly = map_yearly(folder.draft, results, years, warming_c, landslides) if years else Record()
            found = _summarise(folder.draft, opened, results, rows, record)
        notes = [*ground.notes, *[_ALL_DURATIONS] * _lacks_duration(checked, opened), *found.notes, *yearly.notes]
        found |= Record(
            notes=[*notes, *(at_risk.notes if at_risk else ())],
            warnings=[*found.warnings, *yearly.warnings, *(at_risk.warnings if at_risk else ())],
            layers=[*yearly.layers, *layers] if not maps_fs else [*layers, *yearly.layers],
            timings_s=options.stages.timings(),
        )
        write_record(folder.draft, "compare", results[0].about.only(*_OF_ANY_RUN) | yearly | found)
    return open_result(folder.path)


def _stated(source: ScenarioLike | Result, keys: dict[str, Any], without_periods: bool) -> CheckedScenario:
    """Return the scenario to compare. With return periods, `duration_h` does not replace a record of rain."""
    duration_h = None if without_periods or keys.get("depth_mm") else keys.pop("duration_h", None)
    checked = stated_scenario(source.folder if isinstance(source, Result) else source, keys)
    checked.problems().raise_any()
    return checked.changed({"save_state": False, "duration_h": duration_h})


def _lacks_duration(checked: CheckedScenario, storms: list[_Storm]) -> bool:
    from_relation = checked.values.keys() & {"idf", "idf_formula", *RECORD_KEYS}
    return (
        bool(from_relation) and "duration_h" not in checked.values and all(each.variant.is_designed for each in storms)
    )


def _opened(ground: Site, variant: Variant, start: Start) -> _Storm:
    try:
        if not (variant.is_designed and start.before):
            return _Storm(variant, ground.with_rain_of(variant.scenario), None)
        ordinary = ground.with_rain_of(variant.scenario) if start.is_assumed and spreads_of(ground) else None
        return _Storm(variant, ground.with_rain_of(variant.scenario, start.before), ordinary)
    except InputError as error:
        problems = (Message("{name}: {problem}", name=variant.name, problem=problem) for problem in error.problems)
        raise InputError(*problems) from None


def _few_from_ordinary_weather(storms: list[_Storm]) -> list[_Storm]:
    """Keep the second solve, from ordinary weather, for only a few storms, since it doubles their cost.

    Of many storms, only the mildest and the worst in today's climate keep it.
    """
    today = [each for each in storms if each.ordinary and not each.variant.warming_c]
    kept = today if len(today) <= _ALL_FROM_ORDINARY else [today[0], today[-1]]
    return [each if any(each is other for other in kept) else replace(each, ordinary=None) for each in storms]


def _run(tiles: TiledSite, executor: Executor, folder: Path, maps_fs: bool) -> Result:
    folder.mkdir(parents=True)
    site, engine = tiles.site, tiles.options.engine
    if maps_fs:
        sampling = sampling_of(site, engine) if spreads_of(site) else None
        write_record(folder, "run", map_fs_and_probability(tiles, executor, sampling, folder))
    else:
        record = map_probability(tiles, executor, sampling_of(site, engine, through_time=False), folder)
        write_record(folder, "probability", record | Record(rain=store_storm(site.rain.schedule.storm, folder)))
    tiles.files.clear()
    return open_result(folder)


def _row(number: int, storm: _Storm, result: Result, has_scales: bool, has_warming: bool) -> Row:
    rain, variant, areas = storm.rain, storm.variant, result.about.class_area_m2
    facts = {"rain_mm": rain.total_mm, "duration_h": rain.duration_h, "peak_mm_h": most_within(rain, 1)}
    warm_up = storm.site.rain.schedule.storm.warm_up
    return (
        {"number": number, "name": variant.name, "return_period_y": rain.return_period_y}
        | {key: round(value, 3) for key, value in facts.items()}
        | {f"class_{kind.code}_m2": areas[kind.key] for kind in CLASSES if areas}
        | ({"expected_m2": result.about.expected_failing_m2} if result.has("probability") else {})
        | {"rain_before_mm": round(warm_up.rain.total_mm, 1) if warm_up else None}
        | ({"scale": variant.scale} if has_scales else {})
        | ({"warming_c": variant.warming_c} if has_warming else {})
    )


def _from_ordinary_weather(tiles: TiledSite, executor: Executor, storm: _Storm) -> Row:
    if storm.ordinary is None:
        return {}
    area_m2 = storm.ordinary.dem.cell_area_m2
    by_tile = probability_rows(tiles.under_rain(storm.ordinary), executor)
    expected = sum(float(np.nansum(chance, axis=1) @ area_m2[window.slices[0]]) for window, chance, _ in by_tile)
    return {"ordinary_start_m2": round(expected, 1)}


def _summarise(
    folder: Path, storms: list[_Storm], results: list[Result], rows: list[Row], record: RainRecord | None
) -> Record:
    header = [*dict.fromkeys(key for row in rows for key in row if key != "folder"), "folder"]
    rows = [{key: row.get(key) for key in header} for row in rows]
    (folder / _TABLE).write_text(csv_text(header, (list(row.values()) for row in rows)), "utf-8")
    if can_draw():
        draw_comparison(folder / _PICTURE, rows)
        if record and any(is_fitted(storm.variant.scenario.values) for storm in storms):
            record.frequency.draw(folder / "frequency.png")
    shared = [text for text in results[0].warnings if all(text in result.warnings for result in results)]
    own = [
        Message("{storm}: {text}", storm=storm.variant.name, text=text)
        for storm, result in zip(storms, results, strict=True)
        for text in result.warnings
        if text not in shared
    ]
    designed = [storm.rain.notes for storm in storms if storm.variant.is_designed]
    of_the_rain = [note for note in designed[0] if all(note in notes for notes in designed)] if designed else []
    of_the_rain = [note for note in of_the_rain if code_of(note) != PERIOD]
    return Record(
        notes=[*of_the_rain, *findings(rows, [result.about.storm_effect for result in results])],
        warnings=shared + own + ([NO_MATPLOTLIB] if not can_draw() else []),
        storms=rows,
        cells=max((result.about.cells for result in results), key=lambda cells: cells.unsolved),
        table=_TABLE,
        picture=_PICTURE,
    )
