"""A pytest plugin for a Python that has gdal-wheel, and neither numba nor rasterio. It skips what needs more."""

import inspect
import re
from importlib.util import find_spec

import pytest
from osgeo import gdal, ogr

_NO_MODULE = re.compile(r"No module named '(numba|rasterio)'")
# By the file's name. QGIS's GDAL has these drivers, and the wheel's does not.
_DRIVERS = {r"\.asc(\.gz)?$": "AAIGrid", r"\.xlsx$": "XLSX", r"\.(gri?b2?|f\d+)$": "GRIB"}


def pytest_configure():
    if present := [name for name in ("numba", "rasterio") if find_spec(name)]:
        raise pytest.UsageError(f"This run is meant to be without {' and '.join(present)}.")
    gdal.Open, gdal.OpenEx, ogr.Open = map(_if_it_has_the_driver, (gdal.Open, gdal.OpenEx, ogr.Open))


def _if_it_has_the_driver(opener):
    def open_file(name, *arguments, **options):
        for pattern, driver in _DRIVERS.items():
            if re.search(pattern, str(name).lower()) and not gdal.GetDriverByName(driver):
                pytest.skip(f"this GDAL has no {driver} driver")
        return opener(name, *arguments, **options)

    return open_file


def _names_numba(item):
    if "engine" in (given := item.callspec.params if hasattr(item, "callspec") else {}):
        return given["engine"] == "numba"
    return '"numba"' in inspect.getsource(item.function)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    if _names_numba(item):
        pytest.skip("it needs numba")
    try:
        return (yield)
    except Exception as error:
        if lacking := _NO_MODULE.search(str(error)):
            pytest.skip(f"it needs {lacking[1]}")
        raise
