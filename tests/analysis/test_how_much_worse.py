"""Return periods, the start, the yearly probability, warming and thresholds, from a DEM."""

import numpy as np
import pytest
from scipy.integrate import quad
from shapely.geometry import LineString, Point
from support import cells_box, centre, corrugated, daily_record, write_raster, write_vectors

import rainslope
from rainslope.core.analysis.storms.rain_ladder import Ladder
from rainslope.core.analysis.storms.yearly import yearly_weights

MAXIMA = [80, 95, 120, 70, 150, 110, 88, 132, 101, 76, 190, 93]
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("worse")
    heights = corrugated((30, 30))
    heights[20:] = heights[20].min()
    write_raster(folder / "dem.tif", heights)
    (folder / "record.csv").write_text(daily_record(MAXIMA, before_mm_day=12))
    return folder


@pytest.fixture(scope="module")
def compared(folder):
    houses = write_vectors(folder / "houses.gpkg", [Point(centre(21, column)) for column in range(1, 30, 2)])
    road = write_vectors(folder / "road.gpkg", [LineString([centre(22, 0), centre(22, 29)])])
    slides = write_vectors(folder / "slides.gpkg", [Point(centre(row, 5)) for row in (3, 8, 12)])
    keys = {"features": [houses, road], "inventory": slides, "inventory_years": 30, "warming_c": 2}
    return rainslope.compare(
        folder / "dem.tif", folder / "out", rain=folder / "record.csv", return_periods_y=[2, 100], **keys
    )


def test_rarer_and_warmer_storms_are_worse(compared):
    rows = compared.record["storms"]
    assert [(row["return_period_y"], row["warming_c"]) for row in rows] == [(2, 0), (100, 0), (2, 2), (100, 2)]
    assert rows[3]["rain_mm"] == pytest.approx(rows[1]["rain_mm"] * 1.07**2, rel=1e-4)
    for key in ("expected_m2", "buildings_at_risk", "road_at_risk_m"):
        values = [rows[index][key] for index in (0, 2, 1, 3)]
        assert values == sorted(values)
        assert values[-1] > 0
    assert rows[1]["expected_m2"] > 1.5 * rows[0]["expected_m2"]
    assert f"{rows[1]['expected_m2'] / rows[0]['expected_m2']:.2f} times as much" in " ".join(compared.record["notes"])
    assert {"comparison.png", "frequency.png"} <= set(compared.record["files"])


def test_a_storm_of_the_record_starts_as_wet_as_its_big_storms_and_as_its_screening(compared, folder):
    row = compared.record["storms"][1]
    assert 10 * 12 + 18 <= row["rain_before_mm"] <= 11 * 12 + 18
    screened = rainslope.screen(
        folder / "dem.tif", folder / "screened", rain=folder / "record.csv", return_period_y=100
    )
    assert screened.record["expected_failing_m2"] == pytest.approx(row["expected_m2"], rel=0.02)
    shorter = rainslope.screen(screened.folder, folder / "shorter", duration_h=24)
    assert shorter.record["rain"]["return_period_y"] == 100
    assert shorter.record["expected_failing_m2"] < 1.01 * screened.record["expected_failing_m2"]


def test_the_yearly_probability_and_its_rate(compared):
    mild, rare = (rainslope.open_result(compared.folder / row["folder"]) for row in compared.record["storms"][:2])
    low, high = float(mild.read("probability")[8, 5]), float(rare.read("probability")[8, 5])
    expected = quad(lambda f: np.interp(-np.log(f), np.log([2, 100]), [low, high]), 0, 1 / 2, points=[0.01])[0]
    assert compared.read("yearly_probability")[8, 5] == pytest.approx(expected, rel=1e-4)
    assert (compared.read("yearly_probability_warmer") >= compared.read("yearly_probability") - 1e-4).all()
    assert compared.read("landslide_rate").sum() * 100 / 1e6 * 30 == pytest.approx(3, rel=1e-4)


def test_ground_that_always_fails_has_the_frequency_of_the_mildest_storm():
    assert yearly_weights([5, 20, 20, 200]).sum() == pytest.approx(1 / 5)
    assert yearly_weights([50]).tolist() == [1 / 50]


def test_a_screening_of_a_long_record_says_how_rare_its_storm_is(folder):
    """190 mm lie 2.34 standard deviations above the mean of the maxima, which Gumbel's law gives once in 36 years."""
    notes = rainslope.screen(folder / "dem.tif", folder / "worst", rain=folder / "record.csv").record["notes"]
    assert any("about once in 36 years" in note for note in notes)


def test_without_a_record_the_wet_start_leads_and_the_ordinary_one_stands_beside(folder):
    keys = {"idf_formula": "25 * T^0.3 / t_h^0.6", "duration_h": 6}
    result = rainslope.compare(folder / "dem.tif", folder / "idf", return_periods_y=[10], **keys)
    (row,) = result.record["storms"]
    ordinary = rainslope.probability(folder / "dem.tif", folder / "ordinary", return_period_y=10, **keys)
    assert row["ordinary_start_m2"] == pytest.approx(ordinary.record["expected_failing_m2"], rel=1e-3)
    assert row["expected_m2"] > 1.2 * row["ordinary_start_m2"]


def test_a_stated_start_is_never_dried_by_the_records(folder):
    keys = {"rain": folder / "record.csv", "water_table_m": 0, "return_periods_y": [2], "duration_h": 24}
    result = rainslope.compare(folder / "dem.tif", folder / "stated", **keys)
    assert result.record["storms"][0]["rain_before_mm"] is None
    assert "The ground starts as the scenario states." in result.record["notes"]


def test_full_ground_is_called_full(site):
    site.ramp()
    storms = [{"depth_mm": depth, "duration_h": 24} for depth in (20, 400, 600)]
    notes = rainslope.compare(site.path, site.folder / "out", storms).record["notes"]
    assert ["is full" in note for note in notes if note.startswith("Storm")] == [False, False, True]


@pytest.mark.full
def test_a_threshold_on_assumed_ground_is_where_the_probability_reaches_the_share(folder):
    result = rainslope.threshold(folder / "dem.tif", folder / "threshold", durations_h=[24], share_percent=3)
    (curve,) = result.record["curves"]
    assert curve["depth_mm"][0] < curve["ordinary_start_mm"][0]
    dry, wet = (
        rainslope.probability(folder / "dem.tif", folder / "p", depth_mm=depth, duration_h=24)
        .read("probability")
        .mean()
        for depth in (0, curve["ordinary_start_mm"][0])
    )
    assert (wet - dry) / (1 - dry) == pytest.approx(0.03, rel=0.15)
    halves = write_vectors(folder / "halves.gpkg", [cells_box((0, 20), (0, 30)), cells_box((23, 30), (0, 30))])
    slope, level = rainslope.threshold(result, folder / "again", areas=halves, share_percent=3).record["curves"]
    assert slope["depth_mm"][0] < curve["depth_mm"][0]
    assert level["depth_mm"] == [None]


def test_a_threshold_starts_as_wet_as_the_records_big_storms(site):
    site.ramp()
    site.set(water={"water_table_m": None, "lateral_drainage": True, "antecedent_mm_day": 0.2, "routing": False})
    depths = []
    for before in (1, 12):
        site.text("rain.csv", daily_record(MAXIMA[:2], before))
        result = rainslope.threshold(site.path, site.folder / "out", durations_h=[24], share_percent=25)
        depths.append(result.record["curves"][0]["depth_mm"][0])
    assert 0 < depths[1] < 0.8 * depths[0]
    assert "after 138 mm in 28 days" in result.record["notes"][-1]


def test_a_power_law_is_read_exactly_between_the_rungs():
    ladder = Ladder([24])
    bands = np.array([0, *(1e-7 * depth**2 for _, depth in ladder.storms)])
    assert [ladder.depths_mm(bands, limit)[0] for limit in (0.001, 0.01, 0.5)] == pytest.approx(
        [100, 316.23, np.inf], rel=1e-4
    )


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--return-periods-y 10", "need a long record"),
        ("--rain record.csv --return-periods-y 500", "tells nothing beyond 120"),
        ("--rain record.csv --warming-c 40", "warming_c is 40"),
        ("--rain record.csv --inventory dem.tif", "go together"),
        ("--rain record.csv --change dem.tif --scales 1,2", "no use for scales"),
    ],
)
def test_refusals(folder, cli, monkeypatch, flags, message):
    monkeypatch.chdir(folder)
    status, _, said = cli("compare", "dem.tif", *flags.split(), "--out", "refused")
    assert status == 2
    assert message in said
    assert not (folder / "refused").exists()
