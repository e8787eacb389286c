"""The one step from what the user stated to the ground and the storm, which every command takes.

Whatever is assumed is derived here, from the stated values and each time anew. Every input is read or opened once,
and all problems are reported together.
"""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Any, Literal

from ..errors import InputError, Problems, about
from ..message import Message
from ..scenario.assumptions import with_typical_ground, with_vegetation
from ..scenario.class_tables import read_cover
from ..scenario.scenario import CheckedScenario, ScenarioLike
from ..scenario.stated import stated_scenario
from ..scenario.zones import read_ground
from .cells import CellReader, passes_water
from .cover_legend import legend_notes, with_cover_legend
from .dem import Dem
from .layers import AlignedLayers
from .rain import open_rain
from .routed_cells import RoutedReader
from .site import Site
from .spreads import with_spreads
from .state import State, state_source

# What a command may assume. With "nothing" it takes a scenario as it stands, but a screening's stays a screening's.
# With "ground" it fills in what the ground lacks. A "screening" also takes one storm of any long record.
Assumes = Literal["nothing", "ground", "screening"]
_NEEDED_TO_READ = {"zones", "area", "crs", "cover", "cover_table", "sand", "clay"}
_NO_RAIN = "A screening needs rain. Give a file with --rain, or a storm with --depth-mm and --duration-h."


def with_assumed_ground(stated: CheckedScenario, assumes: Assumes) -> CheckedScenario:
    """The part of `prepare` that opens no map, which is all that a form or a lone column needs."""
    checked = with_vegetation(stated)
    if assumes == "nothing" and not (stated.is_screening or stated.is_dem):
        return checked
    filled = with_typical_ground(checked).changed({})
    filled.is_screening |= assumes == "screening" or filled.assumed != checked.assumed
    return filled


@contextmanager
def prepare(
    source: ScenarioLike | CheckedScenario,
    keys: Mapping[str, Any] | None = None,
    assumes: Assumes = "ground",
    *,
    sampled: bool = False,
    one_column: bool = False,
    thorough: bool = False,
) -> Iterator[Site]:
    """Open the site of a scenario, a DEM or a screening's folder, with `keys` on top as `stated_scenario` takes them.

    With `sampled` it gets the spreads that a probability needs. For `one_column` the rain may have more output times
    than maps could. With `thorough`, a site that has problems is searched for more.
    """
    stated = stated_scenario(source, keys)
    checked = with_assumed_ground(stated, assumes)
    if checked.is_screening and not checked.has_rain:
        raise about("file", Message(_NO_RAIN, code="missing"))
    problems = checked.problems()
    notes: list[str] = []
    warnings: list[str] = []
    cover = ground = rain = state = None
    with ExitStack() as stack:
        layers = AlignedLayers(checked, stack, problems, notes, warnings)
        with problems.collect("cover"):
            if assumes != "nothing" or checked.is_screening:
                checked = with_cover_legend(checked, layers)
            cover = read_cover(checked, warnings)
            notes += legend_notes(checked, layers)
        faulty_keys = set(problems.found.values()) | checked.faulty
        readable = hasattr(layers, "dem") and not faulty_keys & _NEEDED_TO_READ
        with problems.collect():
            ground = read_ground(checked, warnings)
        if readable and "state" in checked.values:
            with problems.collect("state"):
                state = State(layers.open(state_source(checked.values["state"])), layers.dem.grid)
                notes.append(Message("The run continues from {state}.", state=state.name))
        with problems.collect("state"):
            rain = open_rain(checked, layers, state, one_column=one_column)
        if thorough and problems.found and ground and cover and readable:
            _search_cells(CellReader(checked, layers, ground, cover.values, state), layers.dem, problems)
        problems.raise_any()
        if ground is None or rain is None or cover is None:
            raise InputError("{scenario} is incomplete.", scenario=checked.name)
        notes += [*ground.notes, *cover.notes]
        kind = RoutedReader if passes_water(checked, ground) else CellReader
        reader = kind(checked, layers, ground, cover.values, state)
        site = Site(checked.assuming(rain.assumed), ground, cover, rain, layers, state, reader, notes, warnings)
        if sampled:
            site = replace(site, scenario=with_spreads(site, always=assumes == "screening" or stated.is_screening))
        yield site


def _search_cells(reader: CellReader, dem: Dem, problems: Problems) -> None:
    with problems.collect():
        if reader.can_read:
            for window in dem.grid.tiles(256):
                reader.read(window)
        reader.conclude([], whole=reader.can_read)
