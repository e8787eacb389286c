"""Writing grids through time as NetCDF, by the CF conventions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .grid import Grid
from .rasters import NODATA


@dataclass(frozen=True)
class Variable:
    """`dimensions` are of "time", "y" and "x". `read` takes the index of the time, and gives NaN for no value."""

    dimensions: tuple[str, ...]
    read: Callable[[int], Array | float]
    attributes: Mapping[str, Any]


def write_netcdf(
    path: Path,
    grid: Grid,
    times: Sequence[float],
    time_attributes: Mapping[str, str],
    variables: Mapping[str, Variable],
    attributes: Mapping[str, str],
) -> None:
    from scipy.io import netcdf_file

    if grid.transform[2] or grid.transform[4]:
        raise InputError("NetCDF cannot hold a rotated grid. Export a .tif instead.")
    mapping, axes = _crs_attributes(grid)
    with netcdf_file(path, "w", version=2) as file:
        _describe(file, {"Conventions": "CF-1.8", **attributes})
        centres = {
            "time": times,
            "y": grid.to_map(np.arange(grid.height) + 0.5, 0)[1],
            "x": grid.to_map(0, np.arange(grid.width) + 0.5)[0],
        }
        axes["time"] = {"standard_name": "time", "axis": "T", "calendar": "proleptic_gregorian", **time_attributes}
        for name, values in centres.items():
            file.createDimension(name, None if name == "time" else len(values))
            _describe(file.createVariable(name, "d", (name,)), axes[name])[:] = values
        if mapping:
            file.createDimension("crs_size", 1)  # scipy misplaces a variable without dimensions in a file with records
            _describe(file.createVariable("crs", "i", ("crs_size",)), mapping)[:] = 0
        for name, each in variables.items():
            placed = {"grid_mapping": "crs"} if mapping and "x" in each.dimensions else {}
            variable = file.createVariable(name, "f", each.dimensions)
            _describe(variable, {"_FillValue": np.float32(NODATA), **each.attributes, **placed})
            for index in reversed(range(len(times))) if "time" in each.dimensions else [0]:  # the last sizes the array
                variable[index if "time" in each.dimensions else slice(None)] = np.nan_to_num(
                    each.read(index), nan=NODATA
                )


def _describe(target: Any, attributes: Mapping[str, Any]) -> Any:
    for name, value in attributes.items():
        exact = np.array(value, float) if isinstance(value, float | tuple | list) else value
        setattr(target, name, value.encode("utf-8", "replace") if isinstance(value, str) else exact)
    return target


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
