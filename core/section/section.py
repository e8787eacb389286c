"""From a section's file, or a scenario and a line, to a folder with its figures and its pictures."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, listing
from ..files.in_memory import takes_tables
from ..files.paths import Source
from ..files.pictures import NO_MATPLOTLIB, can_draw
from ..files.text import json_text
from ..files.toml import read_toml, toml_text
from ..progress import Progress, Stages
from ..result.folder import result_folder, result_path
from ..result.record import Record
from ..result.result import Result, open_result, write_record
from ..scenario.keys import SETTINGS, ZONE_KEYS
from ..scenario.scenario import CheckedScenario, Scenario, ScenarioLike
from ..scenario.stated import stated_scenario
from ..site.prepare import prepare
from .file.description import FORMAT, Description, described
from .line.agreement import agreement_of
from .line.comparison import Comparison, MapFs, map_fs
from .line.stations import LineLike, stations_of
from .line.transect import Transect, cut
from .saving import save_seepage, save_stability, save_storm
from .slips.stability import stability_of
from .steady.seepage import seepage_in
from .storm.storm import storm_in

_NOT_DRIED = "Nothing evaporates from the section during its storm."
_NOT_ROUTED = "The section starts from columns whose warm-up was not routed, so its hollows can start too dry."
_ASSUMED = "The scenario's ground is partly assumed, and so is the section's."


@dataclass
class _Answer:
    """The findings of the section's analyses so far. `facts` become section.json, and `record` goes in run.json."""

    facts: dict[str, Any] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    record: Record = field(default_factory=Record)

    def add(self, facts: dict[str, Any], notes: list[str], warnings: list[str]) -> None:
        """Add the findings of one analysis. Its notes and warnings go before the earlier ones."""
        self.facts |= facts
        self.notes[:0], self.warnings[:0] = notes, warnings


@takes_tables()
def section(
    source: ScenarioLike | Mapping[str, Any],
    out: str | os.PathLike[str],
    *,
    line: LineLike | None = None,
    rain_mm_day: float | None = None,
    storm: bool = False,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Solve the seepage and the slips of a vertical section, which is drawn in a file or cut from a map.

    Parameters
    ----------
    source : path, dict or Scenario
        A section's file, or a dict with its keys. Its content decides what is solved: steady seepage or a storm, and
        slips. With `line`, the source is a scenario, a DEM or a screening instead.
    out : path
        The folder to write the figures, tables and pictures into.
    line : path, GeoDataFrame or sequence of (x, y), optional
        The line to cut the map along: a vector file, or points in the DEM's CRS. One point stands for the line down
        the slope through it.
    rain_mm_day : float, optional
        With `line`, the rain for steady seepage, in mm/day. By default it is the scenario's `antecedent_mm_day`.
    storm : bool, default False
        With `line`, solve the scenario's storm and its slips, in place of steady seepage.
    progress : callable, optional
        Called with the share that is done and the stage's name, as in `run`.
    **keys
        With `line`, scenario keys and `rain`, `soil` and `cover`, all as for `screen`.

    Returns
    -------
    Result
        Its `record["section"]` holds the figures of section.json. A storm that did not converge has "converged"
        false, and no value for "fs_min".

    Notes
    -----
    Steady seepage is solved on linear triangles, with a free surface if the section has one. A storm follows
    Richards' equation in two dimensions. Slips are analysed in slices, by Spencer's method or Bishop's simplified one.

    Examples
    --------
    A sheet pile driven halfway through a layer of sand has an exact shape factor of 0.5:

    >>> result = rainslope.section("sheet_pile.toml", "sheet_pile_section")
    >>> round(result.record["section"]["shape_factor"], 2)
    0.5
    """
    stages, answer = Stages(progress), _Answer()
    with result_folder(out) as folder:
        folder.begin()
        transect = on_map = None
        if line is None and keys:
            raise InputError("{names} go with a line. A section's file has its own keys.", names=listing(keys))
        if line is None:
            description = _read(source, out, rain_mm_day, storm)
        else:
            scenario = Scenario(source) if isinstance(source, Mapping) else source
            transect, on_map = _cut(
                stated_scenario(scenario, keys), line, rain_mm_day, storm, folder.draft, stages, answer
            )
            description = described(transect.document, "The section", folder.draft)
        if description.storm:
            if transect is None:
                answer.add({}, list(description.storm.rain.notes), list(description.storm.rain.warnings))
            with stages.part(0.85):
                places = transect.distance if transect else np.zeros(0)
                found = storm_in(description, description.storm, stages, places)
            comparison = Comparison(transect, on_map, found) if transect and on_map else None
            if comparison:
                answer.add(comparison.facts, comparison.notes, comparison.warnings)
            answer.add(found.facts, found.notes, list(found.warnings()))
            with stages.stage("saving", "Saving", 1):
                answer.record |= save_storm(folder.draft, found, comparison)
        else:
            _without_storm(description, transect, folder.draft, stages, answer)
        (folder.draft / "section.json").write_text(json_text({"format": FORMAT} | answer.facts), "utf-8")
        record = Record(warnings=answer.warnings + [NO_MATPLOTLIB] * (not can_draw()), notes=answer.notes)
        write_record(
            folder.draft,
            "section",
            record | Record(section=answer.facts, layers=[], timings_s=stages.timings()) | answer.record,
        )
    return open_result(folder.path)


def _read(
    source: ScenarioLike | Mapping[str, Any], out: str | os.PathLike[str], rain_mm_day: float | None, storm: bool
) -> Description:
    if rain_mm_day is not None or isinstance(source, Scenario):
        raise InputError(
            "A scenario and rain_mm_day go with a line. In a section's file, give rain under [[recharge]]."
        )
    if isinstance(source, Mapping):
        document, name, folder = source, "The section", Path()
    elif (file := Source.parse(source)).path.resolve() == result_path(out) / "section.toml":
        raise InputError(
            "The new result would replace its own section.toml in {result_path}. Choose another folder.",
            result_path=result_path(out),
        )
    else:
        document, name, folder = read_toml(file), file.name, file.path.parent
    if storm and "rain" not in document and "terrain" not in document:
        raise InputError("{name} has no storm. Add [rain], with the keys that it has in a scenario.", name=name)
    return described(document, name, folder)


def _cut(
    stated: CheckedScenario,
    line: LineLike,
    rain_mm_day: float | None,
    storm: bool,
    folder: Path,
    stages: Stages,
    answer: _Answer,
) -> tuple[Transect, MapFs | None]:
    """Cut a scenario along a line, and write section.toml and the files that it names into `folder`.

    Returns the transect and, for a storm, the map's FS along it.
    """
    if rain_mm_day is not None and storm:
        raise InputError("rain_mm_day is for steady seepage, and a storm takes the scenario's rain. Keep one of them.")
    if rain_mm_day is not None and not 0 < rain_mm_day <= SETTINGS["antecedent_mm_day"].high:
        raise InputError(
            "rain_mm_day is {rain_mm_day:g}; it must be above 0, and at most {high:g}.",
            rain_mm_day=rain_mm_day,
            high=SETTINGS["antecedent_mm_day"].high,
        )
    on_map = None
    with prepare(stated if storm else stated.without_rain().changed({}, without=["state"])) as site:
        checked = site.scenario
        with stages.stage("terrain", "Preparing the terrain", 0.1) as report:
            site.reader.derive_catchment(report)
            known = len(site.notes)
            transect = cut(site, stations_of(site, line), rain_mm_day, storm)
            site.reader.release()
        answer.add({}, site.notes[known:], site.warnings + list(site.rain.schedule.rain.warnings) * storm)
        if storm:
            answer.notes += [_ASSUMED] * any(
                key in ZONE_KEYS for keys in site.ground.assumed.values() for key in keys
            ) + [_NOT_DRIED] * checked.dries
            answer.warnings += [_NOT_ROUTED] * bool(checked.get("routing") and site.rain.schedule.storm.warm_up)
            with stages.stage("map", "Solving the map along the line", 0.2) as report:
                on_map = map_fs(site.scenario, site, transect, report)
                if tail_h := round(float(on_map.times_h[-1]) - site.rain.schedule.rain.duration_h, 6):
                    # The section goes on for as long as its columns did, and is compared with them at each time.
                    transect = transect.with_dry_tail(tail_h)
                    on_map = map_fs(checked.changed({"dry_tail_h": tail_h}), site, transect, report)
    for name, text in {"section.toml": toml_text(transect.document), **transect.files}.items():
        (folder / name).write_text(text, "utf-8")
    return transect, on_map


def _without_storm(
    description: Description, transect: Transect | None, folder: Path, stages: Stages, answer: _Answer
) -> None:
    seepage = agreement = stability = None
    if description.solves_steady_seepage:
        with stages.stage("solving", "Solving the section", 0.75) as report:
            seepage = seepage_in(description, report, transect is not None)
        answer.add(seepage.facts, seepage.notes, seepage.warnings)
        if transect:
            agreement = agreement_of(transect, seepage)
            answer.add({}, agreement.notes(), agreement.warnings())
    if description.slip:
        with stages.stage("searching", "Searching for slips", 0.85):
            stability = stability_of(description, description.slip, seepage)
        answer.add(stability.facts, stability.notes, stability.warnings)
    with stages.stage("saving", "Saving", 1):
        answer.record |= save_seepage(folder, seepage, agreement) if seepage else Record()
        answer.record |= save_stability(folder, stability, seepage) if stability else Record()
