"""Rain from several gauges, and from grids."""

import numpy as np
import pytest
from shapely.geometry import Point
from support import (
    ENGINES,
    EXAMPLE,
    NORTH,
    WEST,
    assert_same_maps,
    centre,
    example,
    read_raster,
    write_raster,
    write_vectors,
)

import rainslope

HOURS = [f"2024-07-01T{hour:02}:00" for hour in range(1, 5)]
HALVES = (WEST, 100, 0, NORTH, 0, -200)
WET, DRY = [10, 30, 20, 0], [0, 2, 4, 6]


@pytest.fixture
def site(site):
    """Shallow enough for four hours of rain to matter."""
    return site.set(terrain={"soil_depth_m": 0.5}, water={"water_table_m": 0.8})


def gauge_file(site, name, depths):
    rows = "".join(f"{time},{'' if mm is None else mm}\n" for time, mm in zip(HOURS, depths, strict=True))
    return site.text(name, "time,rain_mm\n" + rows)


def alone(site, depths):
    """FS through the storm under one gauge."""
    before, site.document["rain"] = site.document["rain"], {"file": gauge_file(site, "alone.csv", depths)}
    found, site.document["rain"] = rainslope.column(site.path, centre(5, 5), engine="numpy").fs, before
    return found


def two_gauges(site, east=DRY):
    files = gauge_file(site, "west.csv", WET), gauge_file(site, "east.csv", east)
    rows = "".join(
        f"{name},{x},{y},{name}\n" for name, (x, y) in zip(files, (centre(5, 0), centre(5, 19)), strict=True)
    )
    return site.set(rain={"file": None, "gauges": site.text("gauges.csv", "name,x,y,file\n" + rows)})


def grid(site, values, place=HALVES, names=HOURS, unit="mm", **how):
    name = site.raster("radar.tif", np.array(values, float), place=place, names=names, unit=unit, **how)
    return site.set(rain={"file": None, "grid": name})


@pytest.mark.parametrize("engine", ENGINES)
def test_nearest_gauge(site, engine):
    fs = read_raster(two_gauges(site).set(rain={"spread": "nearest"}).run(engine=engine).path("fs"))
    assert fs[:, 17, 9] == pytest.approx(alone(site, WET), rel=1e-3)
    assert fs[:, 2, 10] == pytest.approx(alone(site, DRY), rel=1e-3)
    assert fs[-1, 17, 9] < 0.97 * fs[-1, 2, 10]


def test_inverse_distance(site):
    result = two_gauges(site).run()
    weights = np.array([1 / (3**2 + 6**2), 1 / (3**2 + 13**2)])
    expected = weights @ [WET, DRY] / weights.sum()
    assert read_raster(result.path("fs"))[:, 8, 6] == pytest.approx(alone(site, expected), rel=1e-3)
    for source in (result, site.path):
        assert rainslope.column(source, centre(8, 6)).rain.rain_mm == pytest.approx(expected, rel=1e-5)


def test_a_silent_gauge_is_filled_from_the_others(site):
    result = two_gauges(site, [0, None, 4, 6]).run()
    assert rainslope.column(result, centre(5, 19)).rain.rain_mm == pytest.approx([0, 30, 4, 6], abs=1e-6)
    assert any("has no record for 1 h" in text for text in result.warnings)


def test_points_in_another_crs_name_the_stations_of_one_file(site):
    import geopandas

    rows = [
        f"{name},{time},{mm}" for name, own in (("A", WET), ("B", DRY)) for time, mm in zip(HOURS, own, strict=True)
    ]
    site.text("rain.csv", "station,time,rain (mm)\n" + "\n".join(rows))
    points = geopandas.GeoSeries([Point(centre(5, 0)), Point(centre(5, 19))], crs="EPSG:32652").to_crs(4326)
    write_vectors(site.folder / "gauges.gpkg", points, "EPSG:4326", station=["A", "B"])
    site.set(rain={"gauges": "gauges.gpkg", "spread": "nearest"})
    assert rainslope.column(site.path, centre(0, 12)).rain.rain_mm == pytest.approx(DRY)


def test_a_uniform_grid_equals_the_single_gauge(site):
    site.ramp()
    gauge_file(site, "rain.csv", WET)
    single = site.run("single")
    assert_same_maps(single.folder, grid(site, np.tile(np.reshape(WET, (4, 1, 1)), (1, 1, 2))).run().folder)


def test_each_cell_gets_its_own_part_of_a_grid(site):
    fs = read_raster(grid(site, np.transpose([[WET, DRY]], (2, 0, 1))).set(rain={"dry_tail_h": 0}).run().path("fs"))
    assert fs[:, 3, 9] == pytest.approx(alone(site, WET), rel=1e-3)
    assert fs[:, 3, 10] == pytest.approx(alone(site, DRY), rel=1e-3)


def test_a_forecast_in_netcdf(site):
    """Running totals in metres, on degrees, south up, with no CRS."""
    from scipy.io import netcdf_file

    with netcdf_file(site.folder / "forecast.nc", "w") as file:
        axes = {
            "time": (np.arange(1, 5), "hours since 2024-07-01 00:00:00"),
            "lat": ([36.0, 36.1, 36.2], "degrees_north"),
        }
        for name, (values, unit) in (axes | {"lon": ([128.9, 129.0, 129.1], "degrees_east")}).items():
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:], variable.units = values, unit
        rain = file.createVariable("tp", "f", ("time", "lat", "lon"))
        rain[:], rain.units = np.cumsum(DRY)[:, None, None] / 1000, "m"
        rain[:, 1, 1] = np.cumsum(WET) / 1000
    assert "may be a running total" in site.set(rain={"file": None, "grid": "forecast.nc"}).refusal()
    found = rainslope.column(site.set(rain={"cumulative": True}).path, centre(5, 5)).rain
    assert found.rain_mm == pytest.approx(WET, abs=1e-4)
    assert found.start.isoformat() == "2024-07-01T00:00:00+00:00"


def test_a_grid_over_half_the_site_leaves_the_rest_without_a_result(site):
    result = grid(site, np.reshape(WET, (4, 1, 1))).run()
    assert np.isnan(result.read("hazard")).sum(0).tolist() == [0] * 10 + [20] * 10
    assert result.read("status")[0, 10] == 1
    assert result.record["cells"]["input_missing"] == 200
    assert any("no value in 200 of 400" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("how", "keys", "message"),
    [
        ({"place": (WEST + 5000, 100, 0, NORTH, 0, -200)}, {}, "misses the DEM"),
        ({}, {"start": "2024-08-01"}, "leave none of it"),
        ({}, {"end": "2024-07-01 09:00"}, "misses part of the period"),
        ({"names": ()}, {}, "Set grid_step_min"),
        ({"names": HOURS[:1] * 4}, {}, "several bands"),
        ({"unit": None}, {}, "gives no unit"),
        ({"unit": "dBZ"}, {}, "no unit of rain"),
        ({"unit": "m"}, {}, "more than has ever been measured"),
        ({}, {"tip_mm": 0.2}, "no use for tip_mm"),
    ],
)
def test_bad_grids(site, how, keys, message):
    assert message in grid(site, np.transpose([[WET, DRY]], (2, 0, 1)), **how).set(rain=keys).refusal()


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("name,file\nA,rain.csv\n", "needs the columns x and y"),
        ("x,y,file\n129,36,rain.csv\n", "km from the DEM"),
        (f"x,y,file\n{WEST},{NORTH},absent.csv\n", "There is no file"),
        (f"x,y,file\n{WEST},{NORTH},rain.csv\n{WEST + 99},{NORTH},rain.csv\n", "the same record"),
    ],
)
def test_bad_gauges(site, table, message):
    assert message in site.set(rain={"file": None, "gauges": site.text("gauges.csv", table)}).refusal()


def test_a_question_about_one_gauge_is_not_answered_for_all(site):
    two_gauges(site).text("east.csv", f"time,PRCP\n{HOURS[0]},1\n{HOURS[1]},0\n")
    with pytest.raises(rainslope.InputError, match=r"give it in a column units of gauges\.csv") as caught:
        rainslope.check(site.path)
    assert not caught.value.questions


@pytest.mark.slow
def test_shared_columns_keep_the_rain_of_each_source_apart(tmp_path):
    from rainslope.core.result.map_files import grid_of

    scenario = example().to_dict()
    own = grid_of(EXAMPLE / "dem.tif")
    west, south, east, north = own.bounds
    depths = np.array([[[20.0, 5]], [[40, 10]], [[30, 0]]])
    write_raster(
        tmp_path / "radar.tif", depths, (west, (east - west) / 2, 0, north, 0, south - north), own.crs, unit="mm"
    )
    scenario["rain"] = {"grid": str(tmp_path / "radar.tif"), "grid_step_min": 120}
    shared, exact = (
        rainslope.run(rainslope.Scenario(scenario), tmp_path / str(flag), exact=flag) for flag in (False, True)
    )
    assert shared.record["sharing"]["used"]
    assert np.mean(abs(shared.read("fs_min") / exact.read("fs_min") - 1) < 0.02) > 0.99
