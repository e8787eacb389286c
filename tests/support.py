"""Inputs for the tests. Rasters are written and read with the libraries themselves, not with RainSlope."""

import csv
import io
import random
import re
import sys
import time
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

import rainslope
from rainslope.core.files.toml import toml_text

ROOT = Path(__file__).parents[1]
EXAMPLE = ROOT / "resources" / "example"
COMMAND = [sys.executable, str(ROOT / "__main__.py")]
UTM, WEST, NORTH = "EPSG:32652", 500_000, 4_000_000
ENGINES = ["numpy", "numba"]
MAPS = ["fs", "fs_min", "failure_time", "slip_depth", "hazard"]
USE_GDAL = bool(find_spec("osgeo"))


def write_raster(path, values, place=None, crs=UTM, nodata=None, scale=None, offset=None, unit=None, names=()):
    """`place` is a GDAL geotransform; by default, cells of 10 m. `names` are the bands' descriptions."""
    values = np.asarray(values)
    values = (
        values.astype(np.float32)
        if values.dtype == float
        else values.astype(np.int32)
        if values.dtype == np.int64
        else values
    )
    place = place or (WEST, 10, 0, NORTH, 0, -10)
    values = values.reshape(-1, *values.shape[-2:])
    if USE_GDAL:
        from osgeo import gdal, osr

        name = {"uint8": "Byte", "uint16": "UInt16"}.get(values.dtype.name, values.dtype.name.capitalize())
        file = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], gdal.GetDataTypeByName(name))
        file.SetGeoTransform(place)
        if crs:
            reference = osr.SpatialReference()
            reference.SetFromUserInput(crs)
            file.SetSpatialRef(reference)
        band = file.GetRasterBand(1)
        for setter, value in (
            (band.SetNoDataValue, nodata),
            (band.SetScale, scale),
            (band.SetOffset, offset),
            (band.SetUnitType, unit),
        ):
            if value is not None:
                setter(value)
        for number, name in enumerate(names, 1):
            file.GetRasterBand(number).SetDescription(name)
        file.WriteRaster(0, 0, *values.shape[:0:-1], values.tobytes())
    else:
        import rasterio

        with rasterio.open(
            path, "w", "GTiff", *values.shape[::-1], crs, rasterio.Affine.from_gdal(*place), values.dtype, nodata
        ) as file:
            file.write(values)
            file.scales, file.offsets, file.units = ([each] * len(values) for each in (scale or 1, offset or 0, unit))
            file.descriptions = names or file.descriptions
    return Path(path).name


def read_raster(path):
    """All bands, with NaN for the declared nodata."""
    if USE_GDAL:
        from osgeo import gdal

        file = gdal.Open(str(path))
        values = np.frombuffer(file.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(
            -1, file.RasterYSize, file.RasterXSize
        )
        return np.where(values == file.GetRasterBand(1).GetNoDataValue(), np.nan, values)
    import rasterio

    with rasterio.open(path) as file:
        return file.read(masked=True).astype(float).filled(np.nan)


def read_csv(text):
    rows = list(csv.DictReader(io.StringIO(text)))
    return {name: np.array([float(row[name] or "nan") for row in rows]) for name in rows[0] if name != "time"}


def plane(slope_deg=35, shape=(20, 20), across=10, down=10, aspect_deg=180):
    """Heights that fall toward the compass direction `aspect_deg`."""
    rows, columns = np.indices(shape)
    along = columns * across * np.sin(np.radians(aspect_deg)) - rows * down * np.cos(np.radians(aspect_deg))
    return 2000 - np.tan(np.radians(slope_deg)) * along


def corrugated(shape=(30, 40), cell=10, slope_deg=35, wavelength=100, amplitude=6):
    """A hillside that falls to the south, with noses at every wavelength from its west edge and hollows between."""
    x = (np.arange(shape[1]) + 0.5) * cell
    return plane(slope_deg, shape, cell, cell) - 1500 + amplitude * np.cos(2 * np.pi * x / wavelength)


def infinite_slope(slope_deg, depth=2, cohesion=4, friction_deg=32, weight=19, pressure=0):
    slope = np.radians(slope_deg)
    normal = weight * depth * np.cos(slope) ** 2 - pressure
    return (cohesion + normal * np.tan(np.radians(friction_deg))) / (weight * depth * np.sin(slope) * np.cos(slope))


class Site:
    """A plane at 35 degrees with 2 m of soil, no rain, and the water table at the base: FS is 1.116."""

    def __init__(self, folder):
        self.folder = folder
        self.raster("dem.tif", plane())
        self.text("rain.csv", "time_h,rain_mm\n1,0\n2,0\n")
        self.document = {
            "format": 1,
            "terrain": {"dem": "dem.tif", "soil_depth_m": 2},
            "soil": {"theta_s": 0.42, "theta_r": 0.06, "air_entry_kpa": 4.9, "n": 1.6, "ks_m_s": 2e-5},
            "water": {"water_table_m": 2, "lateral_drainage": False},
            "rain": {"file": "rain.csv", "dry_tail_h": 0},
        }
        self.set(soil={"cohesion_kpa": 4, "friction_deg": 32, "unit_weight_kn_m3": 19})

    def raster(self, name, values, **how):
        return write_raster(self.folder / name, values, **how)

    def text(self, name, content, encoding="utf-8"):
        (self.folder / name).write_bytes(content.encode(encoding))
        return name

    def rain(self, depths, step_h=1):
        self.text(
            "rain.csv",
            "time_h,rain_mm\n" + "".join(f"{(i + 1) * step_h:.10g},{depth}\n" for i, depth in enumerate(depths)),
        )
        return self

    def set(self, **sections):
        """A value of None removes the key."""
        for name, keys in sections.items():
            merged = self.document.get(name, {}) | keys
            self.document[name] = {key: value for key, value in merged.items() if value is not None}
        return self

    def zoned(self, zones, table="zone,cohesion_kpa\n1,2\n3,8\n", **keys):
        return self.set(soil={"zones": zones, "table": self.text("soils.csv", table), "cohesion_kpa": None, **keys})

    @property
    def path(self):
        path = self.folder / "scenario.toml"
        path.write_text(toml_text(self.document), encoding="utf-8")
        return path

    def run(self, out="out", **options):
        return rainslope.run(self.path, self.folder / out, **{"engine": "numpy", **options})

    def map(self, name="fs_min", **options):
        return read_raster(self.run(**options).path(name))[0]

    def slope(self):
        return read_raster(self.run().path("inputs"))[1]

    def ramp(self, low=20, high=44):
        """Slopes that rise from cell to cell, row by row. Returns them."""
        slopes = np.linspace(low, high, 400).reshape(20, 20).astype(np.float32)
        self.set(terrain={"slope_deg": self.raster("slope.tif", slopes)})
        return slopes

    def column(self, slope_deg=35, engine="numpy"):
        return rainslope.column(self.set(terrain={"slope_deg": slope_deg}).path, engine=engine)

    def refusal(self):
        """The message of a run that is refused and writes nothing."""
        path, before = self.path, set(self.folder.iterdir())
        with pytest.raises(rainslope.InputError) as caught:
            rainslope.run(path, self.folder / "refused", engine="numpy")
        assert set(self.folder.iterdir()) == before
        return str(caught.value)


def centre(row, column):
    """Of a cell of the default grid."""
    return WEST + 10 * column + 5, NORTH - 10 * row - 5


def write_vectors(path, shapes, crs=UTM, **fields):
    import geopandas

    geopandas.GeoDataFrame(fields, geometry=list(shapes), crs=crs).to_file(path)
    return path


def cells_box(rows, columns):
    """The outline of some cells of the default grid, each given as (first, after the last)."""
    from shapely.geometry import box

    return box(WEST + 10 * columns[0], NORTH - 10 * rows[1], WEST + 10 * columns[1], NORTH - 10 * rows[0])


def example(**sections):
    """The bundled example with some keys changed."""
    document = rainslope.load_scenario(EXAMPLE / "scenario.toml").to_dict()
    for name, keys in sections.items():
        document[name] = document.get(name, {}) | keys
    return rainslope.Scenario(document)


def assert_same_maps(first, second):
    for name in [*MAPS, "status", "inputs"]:
        np.testing.assert_array_equal(read_raster(first / f"{name}.tif"), read_raster(second / f"{name}.tif"), name)
    assert (first / "summary.csv").read_text() == (second / "summary.csv").read_text()


def assert_accurate(scenario, folder, hourly=True):
    fast, exact = (rainslope.run(scenario, folder / name, exact=name == "exact") for name in ("fast", "exact"))
    found, expected = fast.read("fs_min"), exact.read("fs_min")
    known = np.isfinite(expected)
    np.testing.assert_array_equal(np.isfinite(found), known)
    assert np.mean(abs(found[known] / expected[known] - 1) <= 0.02) >= 0.99
    assert np.mean((found[known] < 1) == (expected[known] < 1)) >= 0.995
    assert not ((found >= 1) & (expected < 1)).any()
    if hourly:
        maps = min(len(fast.times_h), len(exact.times_h))  # an open dry tail may end a map sooner in one
        series, exact_series = (read_raster(result.path("fs"))[:maps, known] for result in (fast, exact))
        assert np.mean(abs(series / exact_series - 1) <= 0.02) >= 0.99
    assert np.mean(fast.read("hazard")[known] == exact.read("hazard")[known]) >= 0.99
    return fast.record["sharing"]


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def damaged(text, seed):
    """The text with a few pieces cut, doubled or replaced."""
    chance = random.Random(seed)
    pieces = re.findall(r"\w+|\W", text)
    for _ in range(chance.randint(1, 5)):
        at = chance.randrange(len(pieces))
        strange = [
            "",
            ",",
            ";",
            "\t",
            "\n",
            '"',
            " ",
            "-",
            ":",
            ".",
            "0",
            "24",
            "99999999999999",
            "1e999",
            "é",
            "²",
            "٣",
            "비",
            "\0",
            "#",
            "(",
            "time",
            "mm",
            "station",
        ]
        pieces[at : at + chance.choice([1, 1, 1, 8])] = [
            chance.choice([*strange, chance.choice(pieces), pieces[at] * 2])
        ]
    return "".join(pieces).encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp949"]), "replace")


def screened_scenario(source, **keys):
    """The scenario as a screening fills it in."""
    from rainslope.core.site.prepare import prepare

    with prepare(source, keys, "screening", sampled=True) as site:
        return site.scenario


def as_reference(path):
    """The references are columns that get no water from their neighbours, and end with the rain."""
    document = rainslope.load_scenario(path).to_dict()
    document["rain"] = {"dry_tail_h": 0} | document["rain"]
    document["water"] = document.get("water", {}) | {"routing": False}
    return rainslope.Scenario(document)


def daily_record(maxima, before_mm_day=1):
    """From 2001 on: 1 mm a day, and each year's maximum on 20 July, after ten days of `before_mm_day`."""
    days = np.arange("2001-01-01", f"{2001 + len(maxima)}-01-01", dtype="datetime64[D]")
    rain = np.ones(len(days))
    for year, depth in enumerate(maxima):
        storm = np.flatnonzero(days == np.datetime64(f"{2001 + year}-07-20"))[0]
        rain[storm - 10 : storm], rain[storm] = before_mm_day, depth
    return "date,rain_mm\n" + "".join(f"{day},{depth:g}\n" for day, depth in zip(days, rain, strict=True))
