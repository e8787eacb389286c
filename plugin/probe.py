"""Run by a Python that is to be checked, however old. Each line that it prints is a fact, as JSON.

The arguments are the raster libraries to try, in order.
"""

import json
import sys
import sysconfig
from importlib import import_module
from importlib.util import find_spec

_NO_CRS = "a PROJ that finds proj.db"


def _say(**facts: object) -> None:
    print(json.dumps(facts), flush=True)


def _imports(name: str) -> bool:
    try:
        import_module(name)
    except Exception:  # a library that was built for another NumPy can raise anything
        return False
    return True


def _knows_a_crs(library: str) -> bool:
    """Without PROJ's database both libraries still import, and would read a DEM's CRS as a local one."""
    try:
        if library == "rasterio":
            return bool(import_module("rasterio.crs").CRS.from_epsg(32652).is_projected)
        crs = import_module("osgeo.osr").SpatialReference()
        return not crs.ImportFromEPSG(32652) and bool(crs.IsProjected())
    except Exception:
        return False


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        _say(lacks=["Python 3.11"])
        return
    lacks = [name for name in ("numpy", "scipy") if not _imports(name)]
    raster, fault = "", "rasterio"
    for library in sys.argv[1:]:
        if _imports("osgeo.gdal" if library == "gdal" else library):
            if _knows_a_crs(library):
                raster = library
                break
            fault = _NO_CRS
    _say(
        lacks=lacks if raster else [*lacks, fault],
        raster=raster,
        build=sys.implementation.cache_tag + "-" + sysconfig.get_platform().split("-")[-1],
        has_pip=bool(find_spec("pip")),
    )


if __name__ == "__main__":
    main()
