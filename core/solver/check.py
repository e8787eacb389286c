"""Checking a scenario without running it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..column.engine import likely_engine
from ..errors import listing
from ..files.disk import scratch_folder
from ..files.in_memory import takes_tables
from ..machine import cores, size_text
from ..message import Message
from ..rain.series import span_text
from ..scenario.ground import Cells, GroundModel
from ..scenario.scenario import ScenarioLike
from ..scenario.stated import stated_scenario
from ..site.prepare import prepare
from ..soil.models import MODEL_KEYS
from ..soil.presets import PRESETS
from ..terrain.flow import FLOW_KEYS
from .exact import ColumnModel
from .options import RunOptions
from .reduction import columns_of, reduce_cells
from .run_maps import run_disk_bytes
from .shared.agreement import SAMPLE_CELLS
from .shared.sharing import vertices_to_share
from .single.opening import describe_column, is_single_column
from .tiles import TiledSite, read_tiles

# Seconds on one core, from benchmarks/speed.py.
_NODE_STOP_S = {"numba": 1.7e-8, "numpy": 4.5e-7}
_CELL_S, _CELL_STOP_S, _CELL_MAP_S = 1e-6, 1e-8, 3e-8
_OWN_SHARE = 0.03  # of the cells, which a shared run solves themselves
_ROUTED_COST = {"numba": 2, "numpy": 3}  # over that of solving every cell
_IF_STATED = ("soil_depth_m", "unit_weight_kn_m3", "porosity")  # shown for a zone that has them


@dataclass(frozen=True)
class Report:
    """What `check` found in a scenario, and what a default run of it will take on this machine.

    Attributes
    ----------
    notes : tuple of str
        How the inputs were understood, such as the rain's total and each zone's soil.
    warnings : tuple of str
        What deserves a look, but would not stop a run.
    seconds : float
        A rough estimate of the run's time, in seconds.
    disk_bytes : int
        The disk space to allow for the result and its working files, in bytes.

    Examples
    --------
    >>> report = rainslope.check("scenario.toml")
    >>> [note for note in report.notes if note.startswith("Cells")]
    ['Cells with every input: 3,600. Maps of FS: ...']
    >>> report.disk_bytes < 1e9
    True
    """

    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    seconds: float
    disk_bytes: int


@takes_tables()
def check(scenario: ScenarioLike, *, typical: bool = False, **keys: Any) -> Report:
    """Read and check all of a scenario's inputs, without running it.

    Parameters
    ----------
    scenario : Scenario or path
        A scenario or its file; or a DEM, with `typical`.
    typical : bool, default False
        Fill in what the scenario lacks with assumed, typical ground, as `screen` does.
    **keys
        Scenario keys that replace the scenario's own, and `rain`, `soil` and `cover`, all as for `screen`. Rain may
        be a pandas Series or a `Rain`, and a vector input a GeoDataFrame.

    Returns
    -------
    Report
        The notes and warnings, and the time and disk space that a run will take.

    Raises
    ------
    InputError
        One error that lists every problem found.

    Examples
    --------
    >>> report = rainslope.check("dem.tif", typical=True, rain="rain.csv")
    >>> report.notes[-1].startswith("Disk space")
    True
    """
    stated = stated_scenario(scenario, keys)
    if is_single_column(stated):
        ground, notes, warnings = describe_column(stated)
        return Report((*notes, *ground.notes, *soil_notes(ground, ())), tuple(warnings), 1.0, 0)
    with (
        prepare(stated, assumes="screening" if typical else "nothing", thorough=True) as site,
        scratch_folder() as scratch,
    ):
        tiles = read_tiles(site, scratch, RunOptions(exact=True), lambda share: None).under_rain()
        engine = likely_engine("auto")
        seconds = _seconds(tiles, engine)
    schedule, reader = site.rain.schedule, site.reader
    kept, working = run_disk_bytes(site)
    varying = tuple(key for key in reader.keys if key not in FLOW_KEYS)
    notes = [
        *site.notes,
        *schedule.rain.notes,
        *soil_notes(site.ground, varying),
        *(
            Message("{key}: {low:.4g} to {high:.4g}.", key=key, low=low, high=high)
            for key, (low, high) in reader.ranges.items()
            if key in varying
        ),
        Message(
            "Cells with every input: {usable:,}. Maps of FS: {count:,}.",
            usable=tiles.usable,
            count=int((schedule.mapped <= schedule.storm_end).sum()),
        ),
        Message(
            "Expected time: about {duration} with the {engine} engine.",
            duration=span_text(round(seconds + 0.5)),
            engine=engine,
        ),
        Message(
            "Disk space: up to {size}, and {other_size} more during the run.",
            size=size_text(kept),
            other_size=size_text(working),
        ),
    ]
    return Report(tuple(notes), tuple(tiles.warnings), seconds, kept + working)


def soil_notes(ground: GroundModel, varying: tuple[str, ...]) -> list[str]:
    count, notes = min(len(ground.zones), 20), list[str]()
    cells = Cells(np.arange(count), {key: np.full(count, np.nan) for key in varying})
    found = [
        soil.curves(cells) | {key: soil.value(cells, key) for key in ("cohesion_kpa", "friction_deg", *_IF_STATED)}
        for soil in ground.horizons
    ]
    for at, (name, zone) in enumerate(list(ground.zones.items())[:count]):
        for index in range(layers := len(zone.get("horizons", "1"))):
            stated, values = ground.horizons[index].zones[at], found[index]
            keys = (*MODEL_KEYS[stated["retention"]], "ks_m_s", "cohesion_kpa", "friction_deg")
            keys += tuple(key for key in _IF_STATED if name and key in stated)
            facts = ", ".join(
                f"{key} " + ("by cell" if np.isnan(values[key][at]) else f"{values[key][at]:.4g}") for key in keys
            )
            notes.append(
                (Message("Zone {name}", name=name) if name else "Soil")
                + (Message(", horizon {index}", index=index + 1) if layers > 1 else "")
                + Message(": {facts}.", facts=facts)
            )
    used = dict.fromkeys(zone["preset"] for soil in ground.horizons for zone in soil.zones if "preset" in zone)
    notes += [
        Message("Preset {name}: {source} {lacks}", name=name, source=PRESETS[name].source, lacks=PRESETS[name].lacks)
        for name in used
    ]
    return notes + ([Message("By cell: {varying}.", varying=listing(varying, 30))] if varying else [])


def _seconds(tiles: TiledSite, engine: str) -> float:
    site, schedule = tiles.site, tiles.site.rain.schedule
    columns = float(tiles.solvable)
    if not columns:
        return 1.0
    if site.scenario.get("routing"):
        columns *= _ROUTED_COST[engine]
    elif (not site.state or site.state.columns_file()) and (shared := vertices_to_share(tiles, 1.0)):
        columns = shared.count + SAMPLE_CELLS + _OWN_SHARE * columns
    stops = len(schedule.forcing.times_h)
    warm_up_stops = len(schedule.forcing.warm_up.times_h) if schedule.forcing.warm_up else 0
    nodes = ColumnModel.of(site, engine).sizes(columns_of(site.ground, reduce_cells(site.ground, tiles.sample)))
    effort = float((nodes * np.sqrt(nodes / 24)).mean())  # finer meshes also take more steps
    solving = columns * (stops + warm_up_stops) * effort * _NODE_STOP_S[engine]
    mapping = site.dem.grid.cells * (_CELL_S + stops * _CELL_STOP_S + len(schedule.mapped) * _CELL_MAP_S)
    return 1 + solving / (cores() if engine == "numba" else 1) + mapping
