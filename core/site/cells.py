"""The inputs of each cell: read from the site, checked, and tallied."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntFlag

import numpy as np

from ..arrays import Array, Bools, Floats
from ..errors import InputError, Problems, listing
from ..files.grid import Window
from ..files.text import name_key
from ..files.vector.reading import Polygons, vector_files
from ..limits import MOST_ZONES
from ..message import MINOR, Message
from ..scenario.ground import DENSITY_KEYS, TOO_STEEP_DEG, Cells, GroundModel
from ..scenario.keys import CLASS_MAPS, SETTINGS, ZONE_DEFAULTS
from ..scenario.scenario import CheckedScenario
from ..scenario.zones import varying_keys
from ..soil.models import CURVE_KEYS
from ..terrain.depth import DepthByCurvature, DepthBySlope, depth_rule
from ..terrain.flow import FLOW_KEYS, SHARE_KEYS
from .change import GroundChange
from .layers import AlignedLayers
from .plausibility import WaterTableCheck, implausible_inputs
from .state import State

_CHECKED_TOGETHER = {
    *CURVE_KEYS,
    *DENSITY_KEYS,
    "specific_gravity",
    "pore_connectivity",
    "antecedent_mm_day",
    "bedrock_ks_m_s",
}


class Status(IntFlag):
    """The flags in status.tif."""

    MISSING = 1
    UNTESTED = 2
    UNSOLVED = 4
    OUTSIDE = 8
    STILL_FALLING = 16  # FS was near failure and falling a week after the rain
    TOO_STEEP = 32


FEEDS = 64  # beside OUTSIDE, for a cell that has its inputs and whose water is routed into the area. No map has it.


@dataclass(frozen=True)
class TileInputs:
    """A tile's cells, row by row. The rows of `stack` are the status, the zone, and then each of `keys`."""

    keys: tuple[str, ...]
    stack: Floats
    water: Floats | None = None  # as in `Columns`

    @property
    def status(self) -> Array:
        return self.stack[0].astype(np.uint8) & (FEEDS - 1)

    @property
    def too_steep(self) -> Bools:
        return (self.status & int(Status.TOO_STEEP)) > 0

    @property
    def has_inputs(self) -> Bools:
        """The usable cells, and those that feed them."""
        return self.usable | (self.stack[0] >= FEEDS)

    @property
    def usable(self) -> Bools:
        return (self.status & int(Status.MISSING | Status.OUTSIDE)) == 0

    def status_with(self, has_result: Bools) -> Array:
        """The status once the tile is solved: a usable cell without a result is flagged."""
        return self.status | (self.usable & ~has_result) * np.uint8(Status.UNSOLVED)

    def cells(self, chosen: Array) -> Cells:
        """The cells with those indices."""
        return Cells(
            self.stack[1].take(chosen).astype(np.intp),
            {key: row.take(chosen) for key, row in zip(self.keys, self.stack[2:], strict=True)},
            None if self.water is None else self.water[..., chosen],
        )

    def solvable(self, ground: GroundModel) -> tuple[Array, Cells]:
        """The indices of the cells that need solving, and those cells."""
        usable = np.flatnonzero(self.usable)
        cells = self.cells(usable)
        slips = ground.can_slip(cells)
        return (usable, cells) if slips.all() else (usable[slips], cells.take(slips))


def passes_water(checked: CheckedScenario, ground: GroundModel) -> bool:
    """Whether cells get water from upslope: all of it with routing, and else by default their overflow."""
    routing: bool | None = checked.get("routing")
    return any(zone["lateral_drainage"] for zone in ground.zones.values()) if routing is None else routing


class CellReader:
    """Reads tiles, and keeps count of what it meets. `conclude` turns the counts into problems and warnings."""

    def __init__(
        self,
        checked: CheckedScenario,
        layers: AlignedLayers,
        ground: GroundModel,
        cover: dict[str, dict[str, float]],
        state: State | None,
    ) -> None:
        self._checked, self._layers, self._ground, self._state = checked, layers, ground, state
        self._cover = {  # the last class is for cells whose cover is blank, which are bare
            key: np.array([*(row[key] for row in cover.values()), ZONE_DEFAULTS[key]])
            for key in next(iter(cover.values()), ())
        }
        drains = any(zone["lateral_drainage"] for zone in ground.zones.values())
        self.derives_catchment = drains and "catchment_m" not in checked.values
        self._flow_keys = FLOW_KEYS if checked.get("routing") else SHARE_KEYS * passes_water(checked, ground)
        self._derived_keys = ("catchment_m",) * self.derives_catchment + self._flow_keys
        self._change = None
        if source := checked.values.get("change"):
            self._change = GroundChange(source, layers.dem.grid, layers.crs, ground, cover)
            layers.files += vector_files(source)
        changed = self._change.keys if self._change else ()
        shaken = ["seismic_kh"] * bool(checked.get("seismic_kh"))  # each cell has it, even if it is one number
        self.keys = tuple(
            dict.fromkeys(["slope_deg", *varying_keys(checked), *shaken, *self._cover, *changed, *self._derived_keys])
        )
        self._derived: dict[str, Floats] = {}
        self._classes = {"zones": list(ground.zones), "cover": list(cover)}
        self.counts: Counter[str] = Counter()
        self.missing: Counter[str] = Counter()  # by layer
        self._present: Counter[str] = Counter()
        self._wild: dict[str, tuple[int, float]] = {}
        self._unknown: dict[str, dict[str, None]] = {key: {} for key in CLASS_MAPS}
        self._slope_misfits = np.zeros(3)
        self._slope_total = 0.0
        self._water_table = WaterTableCheck()
        # With a limit on the suction, a deep water table is meant, and does no harm.
        self._stated_water_table_m = (
            None if "max_suction_kpa" in checked.values else checked.values.get("water_table_m")
        )
        self._problems = Problems()
        self.ranges: dict[str, tuple[float, float]] = {}  # of each input that varies, and of the DEM's own slope

    @property
    def can_read(self) -> bool:
        """Whether every raster of values has opened."""
        return all(
            key in self._layers.by_key
            for key in varying_keys(self._checked)
            if not isinstance(self._checked.values[key], dict)
        )

    def derive_catchment(self, progress: Callable[[float], None]) -> None:
        if self.derives_catchment and not self._derived:
            self._derived["catchment_m"] = self._layers.dem.drainage(progress)[0]

    def release(self) -> None:
        """Free the catchment area, once every tile is read."""
        self._derived.clear()

    def read(self, window: Window) -> TileInputs:
        layers, checked = self._layers, self._checked
        heights, slope = layers.dem.read(window)
        wanted = self._wanted(window)
        land = wanted & np.isfinite(heights)
        values = {key: layers.read(key, window) for key in layers.by_key if key != "area"}
        self.counts.update(wanted=int(wanted.sum()), land=int(land.sum()))
        self.missing["dem"] += int((wanted & ~land).sum())
        for key in CLASS_MAPS.keys() & values.keys():
            values[key] = self._class_indices(key, values[key], land, window)
        if "water_table_m" in values:
            self._water_table.add(values["water_table_m"][land], heights[land])
        elif isinstance(self._stated_water_table_m, float):
            self._water_table.add(np.full(int(land.sum()), self._stated_water_table_m), heights[land])
        if "slope_deg" in values:
            self._compare_slopes(values["slope_deg"][land], slope[land])
        else:
            values["slope_deg"] = (
                np.full(window.shape, checked.values["slope_deg"]) if "slope_deg" in checked.values else slope
            )
        usable = land.copy()
        for key, grid in values.items():
            known = land & ~np.isnan(grid)
            if key == "cover":
                self.counts["blank cover"] += int((land & ~known).sum())
                self._present[key] += int(known.sum())
                grid[~known] = len(self._classes[key])
                continue
            self.missing[key] += int((land & ~known).sum())
            self._present[key] += int(known.sum())
            usable &= known if key in CLASS_MAPS or key not in layers.by_key else self._in_range(key, grid, known)
        rule = depth_rule(checked.values.get("soil_depth_m"))
        if isinstance(rule, DepthBySlope):
            values["soil_depth_m"] = rule.depth_m(values["slope_deg"])
        elif isinstance(rule, DepthByCurvature):
            values["soil_depth_m"] = rule.depth_m(layers.dem.hollowness(window, rule.scale_m))
        for key in CLASS_MAPS.keys() & values.keys():
            usable &= values[key] >= 0
        for key, by_class in self._cover.items():
            values[key] = by_class.take(np.nan_to_num(values["cover"]).astype(np.int64))
        if self._change:
            zone = (
                np.nan_to_num(values["zones"]).astype(np.int64)
                if "zones" in values
                else np.zeros(window.shape, np.int64)
            )
            self.counts["changed"] += int((usable & self._change.lay_over(values, zone, window)).sum())
        if "seismic_kh" in self.keys and "seismic_kh" not in values:
            values["seismic_kh"] = np.full(window.shape, checked.get("seismic_kh"))
        for key in self._derived_keys:
            values[key] = self._derived[key][window.slices] if self._derived else np.ones(window.shape)
        if not checked.get("routing"):
            values |= {key: values[key] * (slope > 0) for key in SHARE_KEYS if key in values}  # none leaves a flat
        if "max_catchment_m" in checked.values and "catchment_m" in values:
            values["catchment_m"] = np.minimum(values["catchment_m"], checked.values["max_catchment_m"])
        status = np.where(wanted, ~usable * int(Status.MISSING), int(Status.OUTSIDE))
        rows = [status, values.get("zones", 0 * status), *map(values.__getitem__, self.keys)]
        tile = TileInputs(self.keys, np.array(rows, np.float32).reshape(len(rows), -1))
        if self._state:
            tile = self._with_water(tile, window, self._state)
            usable = tile.usable.reshape(window.shape)
        chosen = np.flatnonzero(usable)
        cells = tile.cells(chosen)
        untested = chosen[self._ground.untested(cells)]
        tile.stack[0, untested] += int(Status.UNTESTED)
        too_steep = chosen[cells.values["slope_deg"] > TOO_STEEP_DEG]
        tile.stack[0, too_steep] += int(Status.TOO_STEEP)
        self.counts.update(usable=len(chosen), untested=len(untested), too_steep=len(too_steep))
        for key, row in {**cells.values, "dem": slope[usable]}.items() if len(chosen) else ():
            low, high = self.ranges.get(key, (np.inf, -np.inf))
            self.ranges[key] = float(np.fmin(low, np.fmin.reduce(row))), float(np.fmax(high, np.fmax.reduce(row)))
        if _CHECKED_TOGETHER & set(self.keys) and not self._problems.found:
            with self._problems.collect():
                self._ground.check(cells)
        return tile

    def _wanted(self, window: Window) -> Bools:
        return self._layers.in_area(window)

    def _with_water(self, tile: TileInputs, window: Window, state: State) -> TileInputs:
        chosen, cells = tile.solvable(self._ground)
        water = state.read(window, chosen, self._ground, cells)
        lacking = chosen[np.isnan(water[1, 0, chosen])]
        tile.stack[0, lacking] = Status.MISSING
        self.missing["state"] += len(lacking)
        self._present["state"] += int(tile.usable.sum())
        return TileInputs(tile.keys, tile.stack, water)

    def conclude(self, warnings: list[str], whole: bool = True) -> None:
        """Raise the problems that were met, and add the warnings.

        `whole` says that every tile has been read, so that an empty layer is known to be empty.
        """
        layers, problems, counts = self._layers, self._problems, self.counts
        names = {key: source.name for key, source in layers.sources.items()}
        if self._state:
            names |= {"state": self._state.name}
        for key, unknown in self._unknown.items():
            if unknown:
                source = self._checked.values.get(CLASS_MAPS[key][1])
                table = source.name if source else self._checked.values.get("cover_legend", "its table")
                what = "zones" if key == "zones" else "classes"
                problems.add(
                    Message(
                        "{names} has {what} that are not in {table}: {unknown}. The table has {classes}.",
                        names=names[key],
                        what=what,
                        table=table,
                        unknown=listing(unknown),
                        classes=listing(self._classes[key]),
                    ),
                    key,
                )
            if overlap := counts[Message("overlapping {key}", key=key)]:
                warnings.append(
                    Message(
                        "In {overlap:,} cells, polygons of different classes in {names} overlap. The smaller one is "
                        "used.",
                        overlap=overlap,
                        names=names[key],
                    )
                )
        self._judge_slopes(names, warnings)
        if whole and (problem := self._water_table.problem(names.get("water_table_m"))):
            self._wild.pop("water_table_m", None)
            problems.add(problem, "water_table_m")
        for key, (count, value) in self._wild.items():
            problems.add(
                Message(
                    "{names}: {key} is out of range in {count:,} cells, as far as {value:g}; {complaint}",
                    names=names[key],
                    key=key,
                    count=count,
                    value=value,
                    complaint=SETTINGS[key].complaint(value),
                ),
                key,
            )
        if whole:
            self._judge_cover(names, warnings)
            warnings += implausible_inputs(self._checked, self.ranges, layers.dem.cell_m)
        problems.raise_any()
        if self._change and whole:
            warnings += self._change.warnings
            if not counts["changed"]:
                text = "{name} changes no cell: its polygons cover none, or the ground has those values already."
                warnings.append(Message(text, name=self._change.name))
        if counts["too_steep"]:
            warnings.append(
                Message(
                    "{count:,} cells are steeper than {limit:g}°, which is too steep for soil. FS says little about "
                    "them: look for rockfall there.",
                    code=MINOR,
                    count=counts["too_steep"],
                    limit=TOO_STEEP_DEG,
                )
            )
        if counts["blank cover"]:
            text = "{cover} is blank in {count:,} cells. They are taken as bare ground, without roots."
            warnings.append(Message(text, cover=names["cover"], count=counts["blank cover"]))
        if counts["untested"]:
            warnings.append(
                Message(
                    "In {untested:,} cells the void ratio is outside the range on which its family was tested, so "
                    "the curve has the shape of the nearest tested soil. status.tif flags them.",
                    untested=counts["untested"],
                )
            )

    def _judge_cover(self, names: dict[str, str], warnings: list[str]) -> None:
        dem, counts, problems = self._layers.dem.name, self.counts, self._problems
        if not counts["land"]:
            overlap = "area" in names and (not counts["wanted"] or self._layers.dem.grid.cells > counts["wanted"])
            problems.add(
                *(
                    (
                        Message(
                            "{area} covers no cell of {dem} that has a height. Check its place and CRS.",
                            area=names["area"],
                            dem=dem,
                        ),
                        "area",
                    )
                    if overlap
                    else (Message("{dem} holds nothing but nodata.", dem=dem), "dem")
                )
            )
            return
        for key, present in self._present.items():
            if key in names and not present:
                problems.add(
                    Message(
                        "{names} ({key}) has no values where {dem} has heights. Check its place and CRS.",
                        names=names[key],
                        key=key,
                        dem=dem,
                    ),
                    key,
                )
            elif not present:
                problems.add(
                    Message(
                        "{dem} is too narrow to have a slope: a cell needs neighbours both ways. Give [terrain] "
                        "slope_deg.",
                        dem=dem,
                    ),
                    "dem",
                )
            elif self.missing[key]:
                lacking = (
                    Message("{names} has no value", names=names[key]) if key in names else "No slope can be worked out"
                )
                warnings.append(
                    Message(
                        "{lacking} in {missing:,} of {land:,} cells. They get no result.",
                        code=MINOR if self.missing[key] < 0.01 * counts["land"] else "",
                        lacking=lacking,
                        missing=self.missing[key],
                        land=counts["land"],
                    )
                )
        if not counts["usable"] and not problems.found:
            problems.add(Message("No cell has a value in all of {value}.", value=listing([dem, *names.values()])))

    def _in_range(self, key: str, values: Floats, known: Bools) -> Bools:
        setting = SETTINGS[key]
        wild = known & ((values < np.float32(setting.low)) | (values > np.float32(setting.high)))
        if wild.any():
            count, worst = self._wild.get(key, (0, setting.low))
            worst = max(
                worst,
                float(values[wild].min()),
                float(values[wild].max()),
                key=lambda v: max(setting.low - v, v - setting.high),
            )
            self._wild[key] = count + int(wild.sum()), worst
        return known & ~wild

    def _class_indices(self, key: str, codes: Floats, land: Bools, window: Window) -> Floats:
        """The class's row in its table; NaN where there is no class, and -1 where the table lacks it."""
        known = land & ~np.isnan(codes)
        name_of = self._layers.namer(key)
        present = codes[known]
        found = np.unique(present[np.diff(present, prepend=np.nan) != 0])
        if len(found) > MOST_ZONES:
            raise InputError(
                "{sources} has more than {most_zones:,} different values, so it is no map of classes.",
                sources=self._layers.sources[key].name,
                most_zones=MOST_ZONES,
            )
        rows = {name_key(name): index for index, name in enumerate(self._classes[key])}
        index = np.array([rows.get(name_key(name_of(code)), -1) for code in found])
        self._unknown[key] |= dict.fromkeys(map(name_of, found[index < 0][:100]))
        indices = np.full(codes.shape, np.nan, np.float32)
        indices[known] = index[np.searchsorted(found, present)]
        if isinstance(layer := self._layers.by_key[key], Polygons):
            self.counts[Message("overlapping {key}", key=key)] += int(
                (known & (layer.burn(self._layers.dem.grid.part(window), False) != codes)).sum()
            )
        return indices

    def _compare_slopes(self, stated: Floats, derived: Floats) -> None:
        """Sum how far the slope raster is from the DEM's slope if it is in degrees, in percent or in radians."""
        both = np.isfinite(stated) & (derived > 2)
        stated = stated[both].astype(float)
        derived = derived[both].astype(float)
        readings = (stated, np.degrees(np.arctan(stated / 100)), np.degrees(stated))
        self._slope_misfits += [abs(reading - derived).sum() for reading in readings]
        self._slope_total += float(derived.sum())

    def _judge_slopes(self, names: dict[str, str], warnings: list[str]) -> None:
        if not self._slope_total:
            return
        misfit = self._slope_misfits / self._slope_total
        best = int(misfit.argmin())
        if best and misfit[best] < 0.35 and misfit[best] < misfit[0] / 2:
            unit = ("degrees", "percent", "radians")[best]
            self._wild.pop("slope_deg", None)
            self._problems.add(
                Message(
                    "{slope_deg} matches the DEM's slope if it is in {unit}, but slope_deg is in degrees. Convert "
                    "it, or leave it out to derive the slope from the DEM.",
                    slope_deg=names["slope_deg"],
                    unit=unit,
                ),
                "slope_deg",
            )
        elif misfit[0] > 0.35:
            warnings.append(
                Message(
                    "{slope_deg} differs from the DEM's own slope by {misfit:.0%} on average. Is it in degrees?",
                    slope_deg=names["slope_deg"],
                    misfit=misfit[0],
                )
            )
