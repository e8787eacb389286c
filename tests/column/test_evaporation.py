"""Roots and the drying surface: against HYDRUS, closed forms and the field."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from support import ENGINES, centre, read_csv, read_raster

import rainslope
from rainslope.core.rain.evaporation.potential import oudin_mm_day

WHOLE = {"factor": 1, "surface_share": 0}


def weather(site, rain, header="pet_mm", values=(0.2,), step_h=1, start=datetime(2023, 6, 1)):
    """A dated file beside a level column that drains nowhere, and is too dry to drown its roots."""
    rows = [
        f"{start + timedelta(hours=(row + 1) * step_h):%Y-%m-%d %H:%M},{depth},{values[row % len(values)]}\n"
        for row, depth in enumerate(rain)
    ]
    site.text("rain.csv", f"time,rain_mm,{header}\n" + "".join(rows))
    return site.set(rain={"column": "rain_mm"})


def dried_mm(site, **keys):
    column = site.set(evaporation=keys).column(engine="numba")
    return column.evaporation_mm[-1] + column.transpiration_mm[-1]


def field_score(shared, name, evaporation):
    folder = shared / "field" / name
    document = rainslope.load_scenario(folder / "scenario.toml").to_dict() | {"evaporation": evaporation}
    return rainslope.score_column(rainslope.Scenario(document), folder / "sensors.csv", engine="numba")


def test_hydrus_with_roots(shared):
    keys = {"column": "pet_mm", "surface_column": "potential_evaporation_mm", "uptake_depth_m": 0.3}
    score = field_score(shared, "hydrus_roots", keys | {"factor": 1, "during_rain": True})
    assert [sensor.nse > 0.98 for sensor in score.sensors] == [True, True]
    column = score.column
    theirs = read_csv((shared / "field" / "hydrus_roots" / "balance.csv").read_text())
    ours = [column.evaporation_mm[-1], column.transpiration_mm[-1], column.outflow_mm[-1]]
    assert ours == pytest.approx(
        [theirs[f"{key}_mm"][-1] for key in ("evaporation", "transpiration", "drainage")], 0.03
    )
    stored_mm = 1000 * np.diff(column.depths_m) @ (column.water_content[-1, 1:] + column.water_content[-1, :-1]) / 2
    assert stored_mm == pytest.approx(theirs["storage_mm"][-1], rel=0.03)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["solling", "matsch"])
@pytest.mark.full
def test_a_column_of_potential_alone_raises_the_correlation_at_every_sensor(shared, name):
    without, with_it = (
        [sensor.r for sensor in field_score(shared, name, keys).sensors] for keys in ({}, {"column": "pet_mm"})
    )
    assert np.all(np.array(with_it) > without)


@pytest.mark.parametrize("engine", ENGINES)
def test_roots_take_their_demand_from_the_depths_that_they_reach(site, engine):
    """In soil too tight to move water. The density is 1.5 / reach in the top third, and 0 at the reach."""
    weather(site, [0] * 10).set(soil={"ks_m_s": 1e-11}, evaporation=WHOLE | {"column": "pet_mm", "uptake_depth_m": 0.9})
    column = site.set(solver={"nodes": 100}).column(engine=engine)
    lost = np.interp([0.15, 0.6, 1.1], column.depths_m, column.water_content[0] - column.water_content[-1])
    assert column.transpiration_mm[-1] == pytest.approx(2, rel=1e-4)
    assert lost == pytest.approx(0.002 * 1.5 / 0.9 * np.array([1, 0.5, 0]), abs=5e-5)


@pytest.mark.parametrize(("head_m", "vigour"), [(-0.05, 0), (-0.175, 0.5), (-47.5, 0.5), (-90, 0)])
def test_roots_take_less_from_soil_that_is_too_wet_or_too_dry(site, head_m, vigour):
    weather(site, [0, 0], values=(5e-5,)).set(water={"water_table_m": 1000, "max_suction_kpa": -9.81 * head_m})
    site.set(soil={"ks_m_s": 1e-11})
    assert dried_mm(site, column="pet_mm", **WHOLE) == pytest.approx(1e-4 * vigour, abs=2e-6)


def test_the_kernels_agree_and_lose_no_water_in_a_drought(site):
    weather(site, [0] * 20 + [30] + [0] * 5, values=(8,), step_h=24)
    site.set(
        terrain={"soil_depth_m": 0.3}, evaporation={"column": "pet_mm", "surface_share": 0.5}, output={"every_h": 24}
    )
    compiled, plain = (site.column(engine=engine) for engine in ("numba", "numpy"))
    np.testing.assert_array_equal(compiled.pressure_kpa, plain.pressure_kpa)
    assert plain.pressure_kpa.min() < -1000
    balance = site.set(terrain={"slope_deg": 30}).run(engine="numba").record["water_balance"]
    assert balance["evaporation_mm"] > 30
    assert balance["worst_cell_error_mm"] < 0.02


def test_nothing_evaporates_while_rain_falls(site):
    assert dried_mm(weather(site, [0, 0.2, 6, 0]), column="pet_mm") == pytest.approx(0.8 * 0.4, rel=1e-3)
    assert dried_mm(weather(site, [5.5, 0], values=(2.4,), step_h=24), **WHOLE) == pytest.approx(1.8 + 2.4, rel=1e-3)
    assert dried_mm(site, during_rain=True) == pytest.approx(4.8, rel=1e-3)


@pytest.mark.parametrize(
    ("header", "value", "expected_mm"), [("ETo (mm/day)", 4.8, 0.8), ("pet (in)", 0.01, 1.016), ("pet", -0.0, 0)]
)
def test_a_columns_unit_is_read_from_its_name(site, header, value, expected_mm):
    weather(site, [0] * 4, header, (value,))
    assert dried_mm(site, column=header, **WHOLE) == pytest.approx(expected_mm, rel=1e-3)


def test_a_file_of_its_own_is_lined_up_by_its_dates_and_has_none_in_its_gaps(site):
    site.text("pet.csv", "date;ET0\n31.05.2023;9,6\n01.06.2023;2,4\n02.06.2023;-9999\n03.06.2023;4,8\n")
    weather(site, [0] * 60)
    assert dried_mm(site, file="pet.csv", column="ET0", **WHOLE) == pytest.approx(2.4 + 2.4, rel=1e-3)
    assert any("no values for 24 h" in note for note in rainslope.check(site.path).notes)


@pytest.mark.parametrize("monthly", [[0, 0, 0, 0, 0, 1, 3, 0, 0, 0, 0, 0], "0, 0, 0, 0, 0, 1, 3, 0, 0, 0, 0, 0"])
def test_monthly_means_follow_the_calendar(site, monthly):
    weather(site, [0] * 3, step_h=24, start=datetime(2023, 6, 29))
    assert dried_mm(site, potential_mm_day=monthly, **WHOLE) == pytest.approx(5, rel=1e-3)


def test_oudins_formula(site):
    """FAO-56's example 8 has 32.2 MJ/m² at the top of the atmosphere, at 20° S on 3 September."""
    expected = 32.2 / 2.45 * 25 / 100
    assert oudin_mm_day(np.array([20, -6]), np.array(246), -20) == pytest.approx([expected, 0], rel=3e-3)
    for header, value in (("temperature", 20), ("temperature (°F)", 68), ("t2m", 293.15)):
        weather(site, [0] * 24, header, (value,), start=datetime(2023, 9, 3))
        assert dried_mm(site, temperature_column=header, latitude_deg=-20, **WHOLE) == pytest.approx(expected, rel=3e-3)
    site.set(evaporation={"latitude_deg": None})
    assert any("at 36.1°" in note for note in rainslope.check(site.path).notes)


def test_a_warm_up_dries_the_start_and_a_result_remembers_it(site):
    weather(site, [0] * 30 + [60], values=(4,), step_h=24).set(rain={"start": "2023-07-01", "warm_up_days": 30})
    wet = read_raster(site.run(engine="numba").path("fs"))[:, 5, 5]
    result = site.set(evaporation={"column": "pet_mm"}).run(engine="numba")
    dry = read_raster(result.path("fs"))[:, 5, 5]
    assert dry[0] > 1.05 * wet[0]
    assert result.record["scenario"]["evaporation"]["column"] == "pet_mm"
    (site.folder / "rain.csv").unlink()
    assert rainslope.column(result, centre(5, 5), engine="numba").fs == pytest.approx(dry, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "values", "words"),
    [
        ({"column": "pet_mm"}, (4,), "which no climate evaporates"),
        ({"column": "pet_mm"}, (-0.2,), "mostly negative"),
        ({"column": "pet_mm"}, ("",), "holds no values"),
        ({"column": "pet_mm"}, (0.1, "dry"), '"dry" is not a number'),
        ({"column": "rain_mm"}, (0.2,), "is named as rain"),
        ({"column": "eto"}, (0.2,), "has no single column eto"),
        ({"temperature_column": "pet_mm"}, (75,), "no air temperature in °C"),
        ({"column": "pet_mm", "potential_mm_day": 3}, (0.2,), "needs just one of"),
        ({"factor": 0.5}, (0.2,), "needs just one of"),
        ({"potential_mm_day": [1, 2]}, (0.2,), "has 2 values"),
        ({"potential_mm_day": 90}, (0.2,), "it must be 0 to 25"),
        ({"factor": 80, "column": "pet_mm"}, (0.2,), "factor is 80"),
        ({"colum": "pet_mm"}, (0.2,), "Did you mean column?"),
    ],
)
def test_what_cannot_be_evaporation_is_refused(site, keys, values, words):
    assert words in weather(site, [0] * 24, values=values).set(evaporation=keys).refusal()
