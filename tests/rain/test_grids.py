"""Rain grids as providers write them: their places, times and packing."""

import gzip
import zipfile
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from scipy.io import netcdf_file
from support import NORTH, WEST, centre

import rainslope
from rainslope.core.files.paths import Source
from rainslope.core.files.rasters import Raster
from rainslope.core.rain.grids.grid import RainGrid
from rainslope.core.site.prepare import prepare

# The test site lies at 129.001 E, 36.144 N: in the second of these longitudes, and the third of these latitudes.
LON, LAT = [128.9, 129.0, 129.1, 129.2], [35.9, 36.0, 36.1, 36.2]
WET = [10, 30, 0, 20]
JULY = datetime(2024, 7, 1, tzinfo=UTC)
HOURS = "hours since 2024-07-01 00:00:00"


def write(path, variables):
    """Each variable is its dimensions, values and attributes."""
    with netcdf_file(path, "w") as file:
        for name, (dimensions, values, attributes) in variables.items():
            values = np.asarray(values)
            for dimension, size in zip(dimensions.split(), values.shape, strict=True):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, size)
            variable = file.createVariable(name, "h" if values.dtype == np.int16 else "d", dimensions.split())
            variable[:] = values
            for key, value in attributes.items():
                setattr(variable, key, np.float64(value) if isinstance(value, float) else value)
    return path.name


def axes(times=(1, 2, 3, 4), lon=LON, lat=LAT, **of_time):
    return {
        "time": ("time", times, {"units": HOURS} | of_time),
        "lat": ("lat", lat, {"units": "degrees_north"}),
        "lon": ("lon", lon, {"units": "degrees_east"}),
    }


def field(series, shape=(4, 4), at=(2, 1)):
    """The series in one cell, and half of it in all others."""
    values = np.multiply.outer(series, np.full(shape, 0.5))
    values[:, at[0], at[1]] = series
    return values


def use(site, variables, name="rain.nc", **keys):
    return site.set(rain={"file": None, "grid": write(site.folder / name, variables), **keys})


def rain_of(site):
    with prepare(site.path, assumes="nothing") as opened:
        return opened.rain.schedule.rain


def asked(site):
    with pytest.raises(rainslope.InputError) as caught:
        rain_of(site)
    return caught.value.questions[0].setting


@pytest.mark.parametrize("order", ["time lat lon", "time lon lat"])
@pytest.mark.parametrize("listed", [{}, {"coordinates": "time lon lat"}])
@pytest.mark.parametrize(
    ("lon", "lat", "at"),
    [
        (LON, LAT, (2, 1)),
        (LON, LAT[::-1], (1, 1)),
        (LON[:3], LAT, (2, 1)),
        (LON[:3], [35.7, 36.0, 36.1, 36.3], (2, 1)),
        (LON, LAT[2:3], (0, 1)),
        (LON[1:2], LAT[2:3], (0, 0)),
    ],
)
def test_the_order_of_the_dimensions(site, order, listed, lon, lat, at):
    values = field(WET, (len(lat), len(lon)), at)
    values = values if order.endswith("lon") else values.transpose(0, 2, 1)
    use(site, axes(lon=lon, lat=lat) | {"pr": (order, values, {"units": "mm", **listed})})
    assert rain_of(site).rain_mm == pytest.approx(WET)


@pytest.mark.parametrize("listed", [{}, {"coordinates": "lon lat"}])
def test_two_dimensional_coordinates(site, listed):
    rows, columns = np.indices((4, 5)) - np.reshape([1, 3], (2, 1, 1))
    lon, lat = 129 + 0.1 * columns + 0.03 * rows, 36.14 + 0.1 * rows - 0.03 * columns

    def variables(lon):
        return {
            "time": axes()["time"],
            "lon": ("y x", lon, {"units": "degrees_east"}),
            "lat": ("y x", lat, {"units": "degrees_north"}),
            "rainfall": ("time y x", field(WET, (4, 5), (1, 3)), {"units": "mm", **listed}),
        }

    assert rain_of(use(site, variables(lon))).rain_mm == pytest.approx(WET)
    assert "misses the DEM" in use(site, variables(lon + 0.5)).refusal()


def test_longitudes_to_360_over_a_site_on_their_seam(site):
    site.raster("dem.tif", np.zeros((20, 20)), crs="EPSG:4326", place=(-5.002, 2e-4, 0, 40, 0, -2e-4))
    values = np.zeros((4, 2, 36))
    values[..., 0], values[..., -1] = np.c_[WET], 2 * np.c_[WET]
    use(site, axes(lon=np.arange(0, 360, 10), lat=[40, 50]) | {"pr": ("time lat lon", values, {"units": "mm"})})
    assert rain_of(site).rain_mm == pytest.approx(1.5 * np.array(WET))


def test_a_grid_with_no_known_place_is_refused(site):
    site.raster("dem.tif", np.zeros((20, 20)), crs="EPSG:4326", place=(2, 1e-4, 0, 2, 0, -1e-4))
    use(site, {"time": axes()["time"], "pr": ("time y x", field(WET), {"units": "mm"})})
    assert "does not say where it lies" in site.refusal()
    use(site, axes() | {"pr": ("lon lat time", field(WET), {"units": "mm"})}, grid_step_min=60)
    assert "has its time after a longitude" in site.refusal()


def test_packing_uses_every_integer(site):
    scale = 0.04 / 65533
    raw = np.array([32767, -9999, -32766, -999, -32767], np.int16)
    attributes = {"units": "m", "scale_factor": scale, "add_offset": 32766 * scale, "_FillValue": np.int16(-32767)}
    values = np.tile(raw[:, None, None], (1, 4, 4))
    rain = rain_of(use(site, axes(range(1, 6)) | {"tp": ("time lat lon", values, attributes)}))
    assert rain.rain_mm[:4] == pytest.approx(1000 * scale * (raw[:4] + 32766.0), abs=1e-4)
    assert rain.gaps.tolist() == [False] * 4 + [True]


def test_each_hour_is_in_one_expver(site):
    values = np.full((4, 2, 4, 4), -32767.0)
    values[:2, 0], values[2:, 1] = np.split(field(WET) / 1000, 2)
    rain = {"tp": ("time expver lat lon", values, {"units": "m", "_FillValue": -32767.0})}
    assert rain_of(use(site, axes() | {"expver": ("expver", [1, 5], {})} | rain)).rain_mm == pytest.approx(WET)


@pytest.mark.parametrize("step_h", [1, 3])
@pytest.mark.parametrize("keys", [{}, {"cumulative": True}, {"units": "m"}])
def test_era5_land(site, step_h, keys):
    depths = np.random.default_rng(2).exponential(2, (4, 24 // step_h)).round(1)
    depths[1] = [0.1] + [0] * (24 // step_h - 1)  # less than the next day's first value, so that reset does not show
    depths[2, 0] = 1
    times = step_h * np.arange(1, depths.size + 1)
    use(site, axes(times) | {"tp": ("time lat lon", field(depths.cumsum(1).ravel() / 1000), {"units": "m"})}, **keys)
    assert rain_of(site).rain_mm == pytest.approx(depths.ravel(), abs=1e-4)
    part = rain_of(site.set(rain={"start": "2024-07-03 06:00", "end": "2024-07-04 06:00"}))
    assert part.rain_mm == pytest.approx(depths.ravel()[54 // step_h : 78 // step_h], abs=1e-4)


def test_era5_for_every_third_hour(site):
    use(site, axes([3, 6, 9, 12]) | {"tp": ("time lat lon", field(WET) / 1000, {"units": "m"})})
    assert asked(site) == "units"
    rain = rain_of(site.set(rain={"units": "m/h"}))
    assert rain.rain_mm == pytest.approx(3 * np.array(WET))
    assert "only one hour" in rain.warnings[0]


def test_days_stamped_at_midnight(site):
    variables = axes([0, 24, 48, 72]) | {"pr": ("time lat lon", field(WET), {"units": "mm/day"})}
    assert asked(use(site, variables)) == "time_marks"
    assert rain_of(use(site, variables, "chirps-v2.0.2024.days_p05.nc")).start == JULY
    assert rain_of(use(site, variables, time_marks="end")).start == JULY - timedelta(days=1)
    assert rain_of(use(site, variables, time_marks=None, day_ends_h=31)).start == JULY + timedelta(hours=7)


@pytest.mark.parametrize(
    ("bounds", "values"),
    [
        ([[6, 30], [30, 54], [54, 78], [78, 102]], WET),
        ([[6, 29.9999], [30, 53.9999], [54, 77.9999], [78, 101.9999]], WET),
        ([[6, 30], [6, 54], [54, 78], [54, 102]], [10, 40, 0, 20]),  # totals since the start of each forecast
    ],
)
def test_the_bounds_of_each_time(site, bounds, values):
    variables = axes([12, 36, 60, 84], bounds="time_bnds") | {"time_bnds": ("time two", bounds, {})}
    rain = rain_of(use(site, variables | {"pr": ("time lat lon", field(values), {"units": "kg m-2"})}))
    assert rain.start == JULY + timedelta(hours=6)
    assert rain.times_h.tolist() == [24, 48, 72, 96]
    assert rain.rain_mm == pytest.approx(WET)


def test_imerg_without_bounds_is_stamped_at_the_start(site):
    variables = axes([0, 0.5, 1, 1.5], calendar="julian")
    attributes = {"units": "mm/hr", "DimensionNames": "time,lon,lat"}
    for name, factor in (("precipitationCal", 2), ("randomError", 1), ("IRprecipitation", 1)):
        variables[name] = ("time lon lat", factor * field(WET).transpose(0, 2, 1), attributes)
    rain = rain_of(use(site, variables))
    assert rain.start == JULY
    assert rain.notes[1] == "Layout: IMERG."
    assert rain.rain_mm == pytest.approx(WET)


@pytest.mark.slow
def test_more_bands_than_gdal_shows_by_itself(site):
    values = np.zeros((33_000, 2, 2))
    values[-4:] = field(WET, (2, 2), (1, 1))
    variables = axes(np.arange(33_000), LON[:2], LAT[1:3]) | {"pr": ("time lat lon", values, {"units": "mm"})}
    use(site, variables, start=str(JULY + timedelta(hours=32_995)), cumulative=False)
    assert rain_of(site).rain_mm == pytest.approx(WET)


def test_other_quantities(site):
    depths = "time lat lon", field(WET), {"units": "mm"}
    snow = "time lat lon", field(WET) / 1000, {"units": "m", "long_name": "Snow depth"}
    assert "which is not rain" in use(site, axes() | {"sde": snow}).refusal()
    assert rain_of(use(site, axes() | {"sde": snow, "rainfall": depths})).total_mm == pytest.approx(60)
    assert asked(use(site, axes() | {"rain_radar": depths, "rain_gauges": depths})) == "grid"


def test_a_download_from_the_climate_data_store(site):
    """A zip with a file for each kind of variable."""
    write(site.folder / "accum.nc", axes() | {"tp": ("time lat lon", field(WET) / 1000, {"units": "m"})})
    write(site.folder / "instant.nc", axes() | {"t2m": ("time lat lon", field(WET), {"units": "K"})})
    with zipfile.ZipFile(site.folder / "download.nc", "w") as archive:
        for name in ("instant.nc", "accum.nc"):
            archive.write(site.folder / name, name)
    (site.folder / "accum.nc.gz").write_bytes(gzip.compress((site.folder / "accum.nc").read_bytes()))
    for name in ("download.nc", "accum.nc.gz"):
        assert rain_of(site.set(rain={"file": None, "grid": name})).rain_mm == pytest.approx(WET)


def dated_files(site, names, place=(WEST, 200, 0, NORTH, 0, -200)):
    (site.folder / "grids").mkdir(exist_ok=True)
    for name, depth in zip(names, WET, strict=False):
        site.raster(f"grids/{name}", [[float(depth)]], place=place)
    return site.set(rain={"file": None, "grid": "grids", "units": "mm"})


@pytest.mark.parametrize(
    ("form", "step_h", "start_h"),
    [
        ("chirps-v2.0.{:%Y.%m.%d}.tif", 24, 0),
        ("rain_{:%Y_%m_%d}_05deg.tif", 24, 0),
        ("radar_{:%Y%m%d%H%M}.tif", 1, -1),
        ("3B-HHR.MS.MRG.3IMERG.{0:%Y%m%d-S%H%M%S-E%H}5959.0000.V07B.tif", 1, 0),
    ],
)
def test_a_folder_of_dated_rasters(site, form, step_h, start_h):
    dated_files(site, [form.format(JULY + timedelta(hours=step_h * i)) for i in range(4)]).text("grids/notes.txt", "")
    with zipfile.ZipFile(site.folder / "grids.zip", "w") as archive:
        for path in (site.folder / "grids").iterdir():
            archive.write(path, f"download/{path.name}")
    for name in ("grids", "grids.zip"):
        rain = rain_of(site.set(rain={"grid": name}))
        assert rain.start.replace(tzinfo=UTC) == JULY + timedelta(hours=start_h)
        assert rain.rain_mm.tolist() == WET


def test_a_pattern_chooses_among_files(site):
    dated_files(site, ["rain_20240701.tif", "rain_20240702.tif", "temperature_20240701.tif"])
    with Raster(Source(site.folder / "dem.tif")) as dem:
        grid = RainGrid(Source(site.folder / "grids/rain_*.tif"), dem.grid, {"units": "mm"})
    assert grid.read(None, None, True).rain.rain_mm.tolist() == WET[:2]


def test_an_absent_file_is_a_gap_and_stretches_no_rate(site):
    dated_files(site, [f"rain_2024-07-0{day}.tif" for day in (1, 2, 3, 6)]).set(rain={"units": "mm/day"})
    result = site.run()
    assert rainslope.column(result, centre(5, 5)).rain.rain_mm.tolist() == [10, 30, 0, 0, 20]
    assert any("has gaps" in warning for warning in result.warnings)
    assert rain_of(site.set(rain={"start": "2024-07-05"})).rain_mm.tolist() == [0, 20]


def test_files_that_do_not_belong_together(site):
    assert "holds no rasters" in dated_files(site, []).refusal()
    assert "mean.tif gives no time" in dated_files(site, ["rain_20240701.tif", "mean.tif"]).refusal()
    assert "has other cells than" in dated_files(site, ["mean.tif"], (WEST, 300, 0, NORTH, 0, -300)).refusal()


def test_a_grid_beyond_any_climate_gets_a_warning(site):
    values = field([300, 0, 900] * 3)
    rain = rain_of(use(site, axes(24 * np.arange(9) + 9) | {"pr": ("time lat lon", values, {"units": "mm"})}))
    assert "3,600 mm in 9 days, which is beyond even the wettest climates" in rain.warnings[0]
