"""Fitting a soil to sensors. The sensors read a known soil, which the fit must find from a wrong one."""

import json
from datetime import datetime, timedelta

import numpy as np
import pytest
from support import centre, infinite_slope

import rainslope
from rainslope.core.analysis.calibration.soil.population import coarse
from rainslope.core.column.forcing import Forcing

STORMS = [0, 30, 0, 0, 0, 5, 0, 0, 45, 10, 0, 0, 0, 0, 20, 0, 0, 0]


@pytest.fixture
def slope(site):
    """Nine days, by half days, on 0.8 m of soil that drains freely."""
    times = (datetime(2023, 6, 1) + timedelta(hours=12 * row + 12) for row in range(len(STORMS)))
    site.text("rain.csv", "time,rain_mm\n" + "".join(f"{at},{mm}\n" for at, mm in zip(times, STORMS, strict=True)))
    water = {"base": "free", "water_table_m": 1.5}
    return site.set(terrain={"slope_deg": 30, "soil_depth_m": 0.8}, water=water, output={"every_h": 3})


def measured(site, at=None, depths_m=(0.15, 0.6)):
    column = rainslope.column(site.path, at, engine="numba")
    return site.folder / site.text("sensors.csv", column.to_csv(depths_m=depths_m))


def fit(site, sensors, bounds, **options):
    return rainslope.fit_to_sensors(
        site.path, site.folder / "fit.toml", sensors, bounds, **{"engine": "numba"} | options
    )


def test_a_soil_is_found_and_goes_into_a_map(slope, cli):
    sensors, out, picture = measured(slope), slope.folder / "fit.toml", slope.folder / "fit.png"
    slope.set(soil={"ks_m_s": 5e-6, "n": 1.3, "air_entry_kpa": 9, "theta_s": 0.5})
    status, text, _ = cli("calibrate", slope.path, "--sensors", sensors, "--out", out, "--plot", picture)
    found = json.loads(text)
    assert status == 0
    assert found["held_out_from"] == "2023-06-07 00:00"
    assert picture.exists()
    assert found["nse_before"] < 0 < 0.98 < found["held_out_nse"]
    assert [found["values"][key] for key in ("theta_s", "n", "air_entry_kpa")] == pytest.approx([0.42, 1.6, 4.9], 0.15)
    assert rainslope.score_column(out, sensors, engine="numba").median_nse > 0.98

    soil = rainslope.load_scenario(out).to_dict()["soil"]
    slope.document["soil"] = soil
    slope.rain([0]).set(terrain={"slope_deg": None}, water={"water_table_m": 0.8, "base": "bedrock"})
    result = slope.run()
    assert result.read("fs_min") == pytest.approx(infinite_slope(35, depth=0.8), rel=0.01)
    assert rainslope.column(result, centre(5, 5)).inputs["ks_m_s"] == found["values"]["ks_m_s"]


def test_held_out_readings_do_not_touch_the_fit(slope):
    sensors = measured(slope)
    first = fit(slope.set(soil={"ks_m_s": 4e-6}), sensors, "ks_m_s", hold_out_from="2023-06-06")
    rows = [row.split(",") for row in sensors.read_text().splitlines()]
    for row in (row for row in rows[1:] if row[0] >= "2023-06-06"):
        row[3:5] = str(3 * float(row[3])), str(float(row[4]) / 2)
    sensors.write_text("\n".join(map(",".join, rows)))
    second = fit(slope, sensors, "ks_m_s", hold_out_from="2023-06-06")
    assert first.values == second.values == {"ks_m_s": pytest.approx(2e-5, rel=0.1)}
    assert second.held_out_nse < 0 < 0.99 < first.held_out_nse
    assert any("held-out" in warning for warning in second.warnings)


def test_both_kernels_find_one_soil(slope):
    sensors = measured(slope.set(output={"every_h": 6}))
    slope.set(soil={"theta_s": 0.5})
    compiled, plain = (fit(slope, sensors, {"theta_s": (0.3, 0.6)}, engine=each).values for each in ("numba", "numpy"))
    assert compiled == plain == {"theta_s": pytest.approx(0.42, abs=0.005)}


def test_one_horizon_and_the_roots_after_a_warm_up(slope):
    def layered(ks_m_s, **roots):
        slope.set(soil={"horizon": [{"thickness_m": 0.3, "n": 2.5}, {"ks_m_s": ks_m_s, "n": 1.4}]})
        return slope.set(evaporation={"potential_mm_day": 6, **roots}, rain={"start": "2023-06-03", "warm_up_days": 2})

    sensors = measured(layered(2e-6, factor=1.2, uptake_depth_m=0.25), depths_m=(0.03, 0.1, 0.2, 0.28, 0.6))
    found = fit(layered(1e-5, factor=0.6, uptake_depth_m=0.5), sensors, "horizon2/ks_m_s, factor, uptake_depth_m")
    assert found.values == pytest.approx({"horizon2/ks_m_s": 2e-6, "factor": 1.2, "uptake_depth_m": 0.25}, rel=0.2)
    saved = rainslope.load_scenario(found.scenario).to_dict()
    assert [saved["soil"]["ks_m_s"], saved["soil"]["horizon"][1]["n"]] == [2e-5, 1.4]
    assert saved["evaporation"]["factor"] == found.values["factor"]


def test_only_the_zone_of_the_sensors_changes(slope):
    slope.zoned(slope.raster("zones.tif", np.tile([1, 3], (20, 10)))).set(terrain={"slope_deg": None})
    sensors = measured(slope, centre(5, 5))
    found = fit(slope.set(soil={"theta_s": 0.55}), sensors, "theta_s", at=centre(5, 5))
    result = rainslope.run(found.scenario, slope.folder / "map", engine="numba")
    other, own = (rainslope.column(result, centre(5, column), engine="numba").inputs for column in (4, 5))
    assert other["theta_s"] == 0.55
    assert own["theta_s"] == pytest.approx(0.42, abs=0.005)
    assert own["cohesion_kpa"] == 8


def test_a_map_that_the_fit_overrides_is_named(slope):
    slope.set(soil={"theta_s": None, "porosity": slope.raster("porosity.tif", np.full((20, 20), 0.42))})
    found = fit(slope, measured(slope, centre(5, 5)), "theta_s", at=centre(5, 5))
    assert any("no longer follows the map of porosity" in warning for warning in found.warnings)


def test_a_water_table_gives_the_bedrocks_conductivity(slope):
    slope.set(water={"base": "bedrock", "bedrock_ks_m_s": 1e-7, "water_table_m": 0.7})
    column = slope.column(30, "numba")
    levels = [np.interp(0, pressure, column.depths_m) for pressure in column.pressure_kpa]
    rows = [
        f"{column.rain.start + timedelta(hours=at)},{level}\n" for at, level in zip(column.times_h, levels, strict=True)
    ]
    sensors = slope.folder / slope.text("well.csv", "time,water_table_m\n" + "".join(rows))
    found = fit(slope.set(water={"bedrock_ks_m_s": 1e-6}), sensors, "bedrock_ks_m_s")
    assert found.values["bedrock_ks_m_s"] == pytest.approx(1e-7, rel=0.15)


def test_coarse_weather_keeps_its_rain_and_its_bursts():
    rain_mm = np.append(0, np.full(5000, 0.1))
    rain_mm[2000] = 30
    weather = coarse(Forcing(np.arange(5001.0), rain_mm), 4800)
    assert len(weather.times_h) == 803
    assert weather.rain_mm.max() == pytest.approx(30)
    assert weather.rain_mm.sum() == pytest.approx(480 + 29.9)


def test_what_cannot_be_fitted_is_refused(slope, cli):
    command = ["calibrate", slope.path, "--out", slope.folder / "fit.toml"]
    sensors = ["--sensors", measured(slope)]
    for flags, words in (
        (["--bounds", "cohesion_kpa=1:5"], "cannot be fitted to sensors"),
        (["--bounds", "horizon2/n"], "the column has 1"),
        (["--bounds", "fx_b"], "no part of this soil's curve"),
        (["--bounds", "factor"], "needs a section [evaporation]"),
        (["--bounds", "n=2:1.5"], "the lower first"),
        (["--bounds", "theta_r=0.5:0.6"], "No soil within the bounds"),
        (["--bounds", "anisotropy"], "No sensor answers"),
        (["--hold-out-from", "2024-01-01"], "but the readings run from"),
        (["--hold-out-from", "2023-06-01 06:00"], "needs a sensor with 10 readings"),
        (["--block-m", "50"], "has no use for --block-m"),
        (["--inventory", "slides.gpkg"], "Give either"),
    ):
        status, _, said = cli(*command, *sensors, *flags)
        assert status == 2, said
        assert words in said, said
    assert "needs --bounds" in cli(*command, "--inventory", "slides.gpkg")[2]
    assert "cannot route" in cli("calibrate", slope.set(water={"routing": True}).path, *command[2:], *sensors)[2]
    assert not (slope.folder / "fit.toml").exists()
