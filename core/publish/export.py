"""A result in the formats that other people's tools take."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np

from ..analysis.runout.runout import runout_if_possible, runout_of
from ..analysis.runout.sources import hotspot_ranks
from ..analysis.runout.stored import CAUTION, MAP_NAMES, Runout
from ..analysis.zoning.zones import ZoneOptions
from ..arrays import Array
from ..errors import InputError
from ..files.backend import backend
from ..files.grid import Window
from ..files.in_memory import takes_tables
from ..files.netcdf import Variable, write_netcdf
from ..files.ownership import MARK, check_replaceable
from ..files.paths import Pathlike, Source
from ..files.rasters import Raster
from ..files.saving import draft_style, drafting
from ..files.vector.writing import FORMATS, write_parts
from ..message import Message
from ..result.classes import CLASSES
from ..result.map_files import MapRows, grid_of
from ..result.priority import RANKS_ONLY
from ..result.result import Result, ResultLike, result_of, target_file
from ..version import VERSION

_WITH_MAPS = ("probability", "threshold", "compare", "learn", "runout")


@dataclass(frozen=True)
class Export:
    """The file that `export` wrote, and what there is to say about it.

    Attributes
    ----------
    path : Path
        The file.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> written = rainslope.export("screening", "least-fs.tif", map_name="fs_min")
    >>> print(written.path.name, *written.notes)
    least-fs.tif Wrote the map fs_min.
    """

    path: Path
    notes: list[str]
    warnings: list[str]


@takes_tables()
def export(
    result: ResultLike,
    out: str | os.PathLike[str],
    *,
    min_area_m2: float = 0,
    layer_name: str = "hazard",
    map_name: str | None = None,
    zone_limits: Sequence[float] | None = None,
    inventory: Pathlike | None = None,
    landslide_field: str | None = None,
    mapped_area: Pathlike | None = None,
) -> Export:
    """Write a result in the format that the suffix of `out` names.

    Parameters
    ----------
    result : Result or path
        The result to export.
    out : path
        The file to write.

        - .gpkg, .geojson, .kml and .shp get polygons, by default those of a run's hazard classes. A screening's .gpkg
          gets all five layers, and a learned map or a comparison its zoning.
        - .tif gets one map of any result, as a Cloud-Optimised GeoTIFF.
        - .nc gets a run's FS through time, and its other maps.
    min_area_m2 : float, optional
        Patches under this area join a worse class or are enlarged. By default it is 400 for the zoning, and else 0.
    layer_name : str, optional
        The name of the layer, by default that of its map.
    map_name : str, optional
        For polygons, "hazard", "zoning", "priority", "hotspots" or "runout". For a .tif, any of the result's maps.
    zone_limits : pair of float, optional
        The probabilities from which ground is zoned medium and high. Without them or an `inventory`, they are assumed.
    inventory : path or GeoDataFrame, optional
        Landslides. Unless `zone_limits` are given, the limits are set to hold 90 and 75 % of them.
    landslide_field, mapped_area : optional
        As for `score`.

    Returns
    -------
    Export
        The file, with notes and warnings.

    Examples
    --------
    >>> rainslope.export("screening", "zoning.gpkg", map_name="zoning").path.name
    'zoning.gpkg'
    """
    suffix = Path(out).suffix.lower()
    found = result_of(result, "run", *(() if suffix == ".nc" else _WITH_MAPS))
    path = target_file(out, (*FORMATS, ".tif", ".tiff", ".nc"), found)
    if suffix != ".gpkg":  # that only gets new layers
        check_replaceable(path)
    if not 0 <= min_area_m2 < 1e15:
        raise InputError("min_area_m2 is {min_area_m2:g}; it must be 0 or more.", min_area_m2=min_area_m2)
    if suffix in FORMATS:
        zones = ZoneOptions(zone_limits, inventory, landslide_field, mapped_area)
        return _polygons(found, path, layer_name, map_name, min_area_m2, zones)
    if map_name == "zoning" or inventory or zone_limits:
        raise InputError("The zoning is made of polygons. Export it as .gpkg, .shp, .kml or .geojson.")
    warnings = ["min_area_m2 is not used, because it applies to polygons."] if min_area_m2 else []
    with drafting(path) as draft:
        notes = _netcdf(found, draft, warnings) if suffix == ".nc" else _cog(found, path, draft, map_name, warnings)
    return Export(path, notes, warnings)


def _polygons(
    result: Result, path: Path, layer_name: str, map_name: str | None, min_area_m2: float, zones: ZoneOptions
) -> Export:
    from .vector_maps import VectorMaps

    if not (layer_name.strip() and layer_name.isprintable()) or layer_name.lower().startswith(
        ("gpkg", "sqlite_", "rtree_", "layer_styles")
    ):
        raise InputError("{layer_name} cannot be the name of a layer. Choose another.", layer_name=repr(layer_name))
    suffix = path.suffix.lower()
    maps = VectorMaps(result, min_area_m2, zones, suffix)
    for parts in maps.layers(map_name, layer_name):
        write_parts(path, parts)
    return Export(path, maps.notes, maps.warnings)


def _cog(result: Result, path: Path, draft: Path, name: str | None, warnings: list[str]) -> list[str]:
    name = (name or ("hazard" if result.kind == "run" else result.about.layers[0].file)).removesuffix(".tif")
    if result.kind != "run" or name not in MAP_NAMES:
        return [_copy_as_cog(result.path(name), path, draft)]
    runout = runout_of(result)
    warnings += runout.warnings
    return [_copy_as_cog(runout.result.path(name), path, draft), *runout.notes]


def _copy_as_cog(source: Path, path: Path, draft: Path) -> str:
    options = {"COMPRESS": "DEFLATE", "PREDICTOR": "YES", "RESAMPLING": "NEAREST", "BIGTIFF": "IF_SAFER"}
    backend().copy(str(source), str(draft), "COG", options)
    with Raster(
        Source(draft)
    ) as written:  # GDAL does not report every failed write, and the last block is written last
        written.read(Window(written.grid.height - 1, written.grid.width - 1, 1, 1), written.bands)
    if source.with_suffix(".qml").exists():
        draft_style(path, draft, source.with_suffix(".qml").read_text("utf-8"))
    return Message("Wrote the map {stem}.", stem=source.stem)


def _netcdf(result: Result, draft: Path, warnings: list[str]) -> list[str]:
    grid = grid_of(result.path("fs"))
    summary = result.summary()
    times = result.times_h

    def rows_of(name: str, band: int = 1) -> Iterator[Array]:
        return map(MapRows(result.path(name), band).__getitem__, grid.strips())

    def single(name: str, title: str, **more: object) -> Variable:
        return Variable(("y", "x"), lambda _: rows_of(name), {"long_name": title, **more})

    def series(name: str, title: str, unit: str) -> Variable:
        return Variable(("time",), lambda index: [summary[name][index]], {"long_name": title, "units": unit})

    flags = {
        "flag_values": np.array([kind.code for kind in CLASSES], np.float32),
        "flag_meanings": " ".join(kind.key for kind in CLASSES),
    }
    variables = {
        "fs": Variable(
            ("time", "y", "x"),
            lambda index: rows_of("fs", index + 1),
            {"long_name": "Factor of safety", "units": "1"},
        ),
        "fs_min": single("fs_min", "Least factor of safety", units="1"),
        "failure_time": single("failure_time", "Time until FS first falls below 1", units="h"),
        "slip_depth": single("slip_depth", "Depth of the least FS", units="m"),
        "hazard": single("hazard", "Hazard class", **flags),
        "rain": series("rain_mm", "Rain since the time before", "mm"),
        "failing_area": series("failing_m2", "Area with FS below 1", "m2"),
    }
    runout = None
    if result.has("priority"):
        runout, lacking = runout_if_possible(result)
        warnings += runout.warnings if runout else lacking
        variables["probability"] = single("probability", "Probability of failure", units="1", comment=RANKS_ONLY)
        variables["priority"] = single("priority", "Priority, from 0 (not ranked) to 4 (look first)")
        variables["hotspot"] = _held(hotspot_ranks(result, grid), "Rank of the hotspot, or 0")
    if runout:
        variables |= _runout_variables(runout)
    clock = {"units": f"hours since {(result.start or datetime(2000, 1, 1)).isoformat(' ')}"}
    clock |= {} if result.start else {"comment": "The rain has no dates; 1 January 2000 stands for its start."}
    about = {
        "title": "Factor of safety through a storm",
        "source": f"RainSlope {VERSION}",
        "history": MARK,
        "comment": "\n".join(result.warnings) or "Screening only.",
    }
    write_netcdf(draft, grid, times, clock, variables, about)
    return [Message("Wrote FS at {count} times.", count=len(times)), *(runout.notes if runout else [])]


def _held(values: Array, title: str, **more: object) -> Variable:
    return Variable(("y", "x"), lambda _: [values], {"long_name": title, **more})


def _runout_variables(runout: Runout) -> dict[str, Variable]:
    def of(name: str, title: str, **more: object) -> Variable:
        return Variable(("y", "x"), lambda _: [runout.read(name)], {"long_name": title, **more})

    reaches = "; ".join(f"{code}: {label}" for code, _, label in runout.legend)
    return {
        "debris": of("debris", "Area of failed ground whose debris is expected to pass", units="m2", comment=CAUTION),
        "runout": of("priority", "Highest priority of the sources that reach, or 0", comment=CAUTION),
        "runout_reach": of("reach", "What can reach, or 0", comment=reaches),
        "runout_time": of("time_h", "Earliest failure of the sources that reach", units="h"),
    }
