"""Writing grids through time as NetCDF, by the CF conventions.

The file is in the classic format with 64-bit offsets: a header, the variables without time, and then a record of the
others for each time. That can be written from start to end, while scipy's writer holds it all in memory.
"""

import struct
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import prod
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .grid import Grid
from .rasters import NODATA

_DIMENSIONS, _VARIABLES, _ATTRIBUTES = 10, 11, 12  # the format's tags of its lists
_TYPES = {"|S1": 2, ">i4": 4, ">f4": 5, ">f8": 6}
_MOST_BYTES = 2**32 - 4  # of a variable at one time


@dataclass(frozen=True)
class Variable:
    """One variable to write, whose `dimensions` are among "time", "y" and "x".

    `read` takes the index of the time, and gives the values in consecutive pieces, with NaN for none.
    """

    dimensions: tuple[str, ...]
    read: Callable[[int], Iterable[Array | float]]
    attributes: Mapping[str, Any]
    dtype: str = ">f4"


def write_netcdf(
    path: Path,
    grid: Grid,
    times: Sequence[float],
    time_attributes: Mapping[str, str],
    variables: Mapping[str, Variable],
    attributes: Mapping[str, str],
) -> None:
    if grid.transform[2] or grid.transform[4]:
        raise InputError("NetCDF cannot hold a rotated grid. Export a .tif instead.")
    if 4 * grid.cells > _MOST_BYTES:
        raise InputError("NetCDF cannot hold a map of {cells:,} cells. Export a .tif instead.", cells=grid.cells)
    mapping, axes = _crs_attributes(grid)
    clock = {"standard_name": "time", "axis": "T", "calendar": "proleptic_gregorian", **time_attributes}
    every = {
        "time": Variable(("time",), lambda index: [times[index]], clock, ">f8"),
        "y": Variable(("y",), lambda _: [grid.to_map(np.arange(grid.height) + 0.5, 0)[1]], axes["y"], ">f8"),
        "x": Variable(("x",), lambda _: [grid.to_map(0, np.arange(grid.width) + 0.5)[0]], axes["x"], ">f8"),
    }
    if mapping:
        every["crs"] = Variable((), lambda _: [0], mapping, ">i4")
    for name, each in variables.items():
        mapped = {"grid_mapping": "crs"} if mapping and "x" in each.dimensions else {}
        every[name] = replace(each, attributes={"_FillValue": np.float32(NODATA), **each.attributes, **mapped})
    every = dict(sorted(every.items(), key=lambda item: "time" in item[1].dimensions))
    sizes = {"time": 0, "y": grid.height, "x": grid.width}  # 0 marks the dimension of the records
    about = {"Conventions": "CF-1.8", **attributes}
    with path.open("wb") as file:
        header_bytes = len(_header(len(times), sizes, about, every, 0))
        file.write(_header(len(times), sizes, about, every, header_bytes))
        for index in range(len(times)):
            for each in every.values():
                if not index or "time" in each.dimensions:
                    for piece in each.read(index):
                        file.write(np.asarray(np.nan_to_num(piece, nan=NODATA), each.dtype).tobytes())


def _header(
    records: int, sizes: dict[str, int], attributes: Mapping[str, Any], variables: Mapping[str, Variable], start: int
) -> bytes:
    """The file's header, for values that begin at the byte `start`."""
    entries = []
    for name, each in variables.items():
        size = np.dtype(each.dtype).itemsize * prod(sizes[dimension] or 1 for dimension in each.dimensions)
        shape = _numbers(len(each.dimensions), *map(list(sizes).index, each.dimensions))
        place = _numbers(_TYPES[each.dtype], size) + struct.pack(">Q", start)
        entries.append(_name(name) + shape + _attributes(each.attributes) + place)
        start += size
    dimensions = _list(_DIMENSIONS, [_name(name) + _numbers(size) for name, size in sizes.items()])
    return b"CDF\x02" + _numbers(records) + dimensions + _attributes(attributes) + _list(_VARIABLES, entries)


def _attributes(attributes: Mapping[str, Any]) -> bytes:
    entries = []
    for name, value in attributes.items():
        if isinstance(value, str):
            values = np.frombuffer(value.encode("utf-8", "replace"), "S1")
        else:
            values = np.array(value, ">f4" if np.asarray(value).dtype == np.float32 else ">f8")
        entries.append(_name(name) + _numbers(_TYPES[values.dtype.str], values.size) + _padded(values.tobytes()))
    return _list(_ATTRIBUTES, entries)


def _list(tag: int, entries: list[bytes]) -> bytes:
    return _numbers(tag if entries else 0, len(entries)) + b"".join(entries)


def _name(name: str) -> bytes:
    return _numbers(len(name)) + _padded(name.encode("ascii"))


def _numbers(*numbers: int) -> bytes:
    return struct.pack(f">{len(numbers)}I", *numbers)


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def _crs_attributes(grid: Grid) -> tuple[dict[str, Any], dict[str, dict[str, str]]]:
    axes = {
        name: {"axis": name.upper(), "standard_name": f"projection_{name}_coordinate", "units": "m"} for name in "xy"
    }
    if not grid.crs:
        return {}, axes
    try:
        import pyproj
    except ImportError as error:
        raise InputError("Writing NetCDF needs pyproj: install python3-pyproj, or run: pip install pyproj") from error
    crs = pyproj.CRS(grid.crs)
    if crs.is_geographic:
        axes["x"] |= {"standard_name": "longitude", "units": "degrees_east"}
        axes["y"] |= {"standard_name": "latitude", "units": "degrees_north"}
    elif (metres := crs.axis_info[0].unit_conversion_factor) != 1:
        for axis in axes.values():
            axis["units"] = (
                "ft" if metres == 0.3048 else "US_survey_foot" if abs(metres - 0.3048) < 1e-5 else f"{metres} m"
            )
    return {key: value for key, value in crs.to_cf().items() if value is not None} | {"spatial_ref": grid.crs}, axes
