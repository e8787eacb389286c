"""A saved state is continued by a gauge's record, and then by a forecast."""

from datetime import datetime, timedelta

import numpy as np
from scipy.io import netcdf_file
from support import read_raster

import rainslope

OBSERVED, FORECAST = [0] * 20 + [6] * 4 + [0] * 18 + [8] * 6, [10] * 12


def write_gauge(site, depths):
    times = (datetime(2024, 7, 1) + timedelta(hours=hour + 1) for hour in range(len(depths)))
    rows = (f"{time:%Y-%m-%dT%H:%M}Z,{depth},0.2\n" for time, depth in zip(times, depths, strict=True))
    site.text("rain.csv", "time,rain_mm,pet_mm\n" + "".join(rows))


def write_forecast(path, first_hour, depths):
    with netcdf_file(path, "w") as file:
        axes = {
            "time": (first_hour + 1 + np.arange(len(depths)), "hours since 2024-07-01 00:00:00"),
            "lat": ([36.1, 36.2], "degrees_north"),
            "lon": ([128.95, 129.05], "degrees_east"),
        }
        for name, (values, units) in axes.items():
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", [name])
            variable[:], variable.units = values, units
        rain = file.createVariable("precipitation", "d", list(axes))
        rain[:], rain.units = np.multiply.outer(depths, np.ones((2, 2))), "mm"


def test_the_recipe_gives_the_end_of_one_long_run(site, cli, monkeypatch):
    monkeypatch.chdir(site.folder)
    site.set(terrain={"soil_depth_m": 1}, water={"water_table_m": 1.5}, evaporation={"column": "pet_mm"})
    site.path.rename("site.toml")
    write_gauge(site, OBSERVED + FORECAST)
    whole = read_raster(rainslope.run("site.toml", "whole").path("fs"))
    write_gauge(site, OBSERVED[:24])
    assert cli("run", "site.toml", "--save-state", "--out", "yesterday")[0] == 0
    write_gauge(site, OBSERVED)
    write_forecast("forecast.nc", 45, [1, 1, 1, *FORECAST])  # it was issued three hours ago
    commands = (
        "run site.toml --start-from yesterday --save-state --out today",
        "run site.toml --start-from today --rain forecast.nc --out forecast",
    )
    assert [cli(*command.split())[0] for command in commands] == [0, 0]
    forecast = read_raster(site.folder / "forecast" / "fs.tif")
    assert forecast[-1, 5, 5] < 0.9 * forecast[0, 5, 5]
    np.testing.assert_allclose(forecast, whole[48:], rtol=0.01)

    write_forecast("forecast.nc", 50, FORECAST)
    status, _, err = cli(*commands[1].split())
    assert status == 2
    assert "Give rain that goes on from that time" in err
