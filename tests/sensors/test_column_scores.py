"""A column at chosen depths, and against sensors. At rest, its pressure is 9.81 cos² β (depth - water table)."""

import csv

import numpy as np
import pytest
from support import centre, read_csv

import rainslope
from rainslope.core.sensors.sampling import water_table_m


@pytest.fixture
def at_rest(site):
    """Level and sealed, with the water table at 1.5 m, from 1 June at midnight to 04:00."""
    site.text("rain.csv", "time,rain_mm\n" + "".join(f"2023-06-01T0{hour}:00+02:00,0\n" for hour in range(1, 5)))
    return site.set(terrain={"slope_deg": 0}, water={"water_table_m": 1.5, "bedrock_ks_m_s": 0})


def sensors(site, header, *rows):
    return site.folder / site.text("sensors.csv", "\n".join([header, *rows]))


def test_dated_series_at_depths_read_back_as_sensors(at_rest, cli):
    status, table, _ = cli("column", at_rest.path, "--depths-m", "0.5,1.75")
    assert status == 0
    assert table.splitlines()[3][:28] == "2023-06-01T01:00+02:00,1,0.5"
    assert read_csv(table)["pressure_kpa"] == pytest.approx([-9.81, 9.81 / 4] * 5, abs=0.01)
    score = rainslope.score_column(at_rest.path, sensors(at_rest, table))
    assert [each.count for each in score.sensors] == [5] * 4
    assert max(each.rmse for each in score.sensors) < 1e-4
    assert "which is 2 m deep" in cli("column", at_rest.path, "--depths-m", "20")[2]


def test_the_scores_by_hand(at_rest, cli):
    """The misses are -1, 0 and -2 kPa, about a mean that is 1 above the model. The last row is after the rain."""
    rows = ["2023-05-31T23:00Z,8.81,1.4", "2023-06-01T00:30Z,9.81,1.4", "2023-06-01T02:00Z,7.81,1.4"]
    file = sensors(at_rest, "time,suction_50cm_kPa,water_table_m", *rows, "2023-06-01T03:00Z,50,1")
    picture = at_rest.folder / "plot.png"
    status, table, said = cli("column", at_rest.path, "--sensors", file, "--plot", picture)
    pressure, level = csv.DictReader(table.splitlines())
    found = [float(pressure[key]) for key in ("count", "nse", "rmse", "bias")]
    assert found == pytest.approx([3, 1 - 5 / 2, (5 / 3) ** 0.5, -1], abs=0.02)
    assert level["nse"] == ""
    assert float(level["bias"]) == pytest.approx(0.1, abs=0.002)
    assert status == 0
    assert "left out: 2." in said
    assert picture.read_bytes()[1:4] == b"PNG"
    assert "left alone" in cli("column", at_rest.path, "--sensors", file, "--out", file)[2]


@pytest.mark.parametrize(
    ("header", "row", "words"),
    [
        ("time,VWC_20cm", "2024-06-01 01:00,0.3", "has no reading while the rain runs"),
        ("time_h,VWC_20cm", "1,0.3", "cannot be lined up"),
        ("time,VWC_20m", "2023-06-01 01:00,0.3", "Check the unit of the depths"),
        ("time,VWC_20cm", "01/06/2023 01:00,0.3", "--sensor-dates"),
    ],
)
def test_sensors_that_miss_the_column_are_refused(at_rest, header, row, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.score_column(at_rest.path, sensors(at_rest, header, row))


def test_the_water_table_is_the_top_of_the_deepest_saturated_zone():
    pressure = np.array([[-9, -6, -3, -1], [0, -3, -1, 3], [-1, 1, -3, -1], [0, 1, 2, 3], [0, -5, -5, -5]], float)
    assert water_table_m(np.arange(4.0), pressure) == pytest.approx([3, 2.25, 0.5, 0, 3])


def test_a_column_has_more_times_than_a_map_may(site):
    site.rain([0] * 7, step_h=24).set(output={"every_h": 1 / 60}, solver={"nodes": 8})
    assert "10,081 maps" in site.refusal()
    assert len(rainslope.column(site.path, centre(5, 5), engine="numba").times_h) == 10_081
    assert "A single column" in rainslope.check(site.set(terrain={"dem": None, "slope_deg": 30}).path).notes[0]


def test_mukilteo_scores_as_an_independent_script_found(shared):
    folder = shared / "field" / "mukilteo"
    score = rainslope.score_column(folder / "scenario.toml", folder / "sensors.csv", engine="numba")
    assert [each.r for each in score.sensors] == pytest.approx([0.67, 0.87, 0.56, 0.86], abs=0.01)
    assert [each.nse for each in score.sensors] == pytest.approx([-2.68, -34, -61, -60], rel=0.02)
