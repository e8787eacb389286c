"""No default, and no step toward worse conditions, makes a slope look safer."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from support import centre, corrugated, infinite_slope, plane, read_raster, write_raster

import rainslope
from rainslope.core.site.prepare import prepare

SANDY_LOAM = {"theta_s": 0.41, "theta_r": 0.065, "air_entry_kpa": 1.31, "n": 1.89, "ks_m_s": 1e-5}
# Each list goes from the safer to the worse.
WORSE = {
    "depth_mm": [20, 80, 160, 320],
    "antecedent_mm_day": [0.2, 1, 4, 30],
    "friction_deg": [38, 35, 32, 29],
    "cohesion_kpa": [4, 2, 1, 0.2],
    "cover": ["forest", "shrub", "crops", "bare"],
}


def hill(folder):
    steepening = np.linspace(0, 1, 10)[:, None] ** 2 * 12
    write_raster(folder / "dem.tif", corrugated((10, 20), slope_deg=28, amplitude=3) - steepening)
    return folder / "dem.tif"


def assert_no_safer(after, before):
    """The allowances are those of the solver: 2 % of FS, and 0.02 of a probability."""
    assert (after.read("fs_min") <= 1.02 * before.read("fs_min")).all()
    assert (after.read("probability") >= before.read("probability") - 0.02).all()
    assert after.read("probability").mean() >= before.read("probability").mean() - 1e-3


@pytest.mark.slow
@pytest.mark.parametrize("seed", [pytest.param(seed, marks=[pytest.mark.full] * (seed > 2)) for seed in range(6)])
def test_more_rain_a_wetter_start_weaker_soil_or_fewer_roots_never_looks_safer(tmp_path, seed):
    random = np.random.default_rng(seed)
    at = dict.fromkeys(WORSE, 0)
    before = rainslope.screen(hill(tmp_path), tmp_path / "0", duration_h=12, **{key: WORSE[key][0] for key in at})
    for step, key in enumerate(random.permutation(np.repeat(list(WORSE), 2))[:6].tolist(), 1):
        at[key] += int(random.integers(1, 3))
        after = rainslope.screen(before.folder, tmp_path / str(step), **{key: WORSE[key][min(at[key], 3)]})
        assert_no_safer(after, before)
        before = after


@pytest.mark.slow
@pytest.mark.parametrize("conditioned", [False, True])
def test_a_water_table_at_the_surface_is_no_safer(tmp_path, conditioned):
    document = {"terrain": {"dem": hill(tmp_path)}, "uncertainty": {"stood_before_rain": conditioned}}
    usual, wet = (
        rainslope.screen(rainslope.Scenario(document), tmp_path / name, depth_mm=60, duration_h=12, **keys)
        for name, keys in {"usual": {}, "wet": {"water_table_m": 0}}.items()
    )
    assert_no_safer(wet, usual)
    assert wet.read("probability").mean() > 1.5 * usual.read("probability").mean()


def late_failure(site, depth_m):
    site.ramp(25, 45)
    site.set(terrain={"soil_depth_m": depth_m}, soil=SANDY_LOAM, water={"water_table_m": 2})
    return site.rain([200 / 6] * 6)


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["numpy", "numba"])
@pytest.mark.parametrize("depth_m", [2, 3])
def test_a_run_goes_on_until_late_water_has_arrived(site, depth_m, engine):
    week = late_failure(site, depth_m).set(rain={"dry_tail_h": 168}).map(engine="numba")
    at_once = site.set(rain={"dry_tail_h": 0}).map(engine="numba")
    result = site.set(rain={"dry_tail_h": None}).run(engine=engine)
    assert (at_once < 1).sum() < 0.9 * (week < 1).sum()
    assert result.read("fs_min") == pytest.approx(week, rel=0.005)
    assert read_raster(result.path("fs")).min(0)[week < 1.5] == pytest.approx(week[week < 1.5], rel=0.005)
    assert result.times_h[-1] == result.record["rain"]["times_h"][-1] == result.summary()["time_h"][-1] > 6
    assert rainslope.column(result, centre(10, 10)).fs_min == pytest.approx(week[10, 10], rel=0.005)
    assert rainslope.column(site.path, centre(10, 10)).fs.min() == pytest.approx(week[10, 10], rel=0.005)


def test_a_run_ends_with_the_rain_where_nothing_is_falling(site):
    result = site.set(rain={"dry_tail_h": None}).run()
    assert result.times_h == [0, 1, 2]
    assert result.read("status").max() == 0


def test_cells_that_are_still_falling_after_a_week_are_flagged(site):
    site.ramp(25, 45)
    site.set(soil=SANDY_LOAM | {"ks_m_s": 2e-6}, terrain={"soil_depth_m": 3})
    site.set(rain={"dry_tail_h": None}).rain([6] * 30)
    result = site.run(engine="numba")
    assert result.times_h[-1] == 30 + 168
    *_, day_before, last = read_raster(result.path("fs"))
    flagged, fall = result.read("status") == 16, 1 - last / day_before
    assert flagged.any()
    assert (fall[flagged] > 0).all()
    assert flagged[fall > 0.002].all()
    assert any("still falling" in text for text in result.warnings)


def dated(site, depths, header="time,rain_mm"):
    times = (datetime(2024, 7, 1, 1) + timedelta(hours=hour) for hour in range(len(depths)))
    rows = (f"{time:%Y-%m-%dT%H:%M},{depth}\n" for time, depth in zip(times, depths, strict=True) if depth is not None)
    return site.folder / site.text("rain.csv", f"{header}\n" + "".join(rows))


@pytest.mark.slow
@pytest.mark.parametrize("tail_h", [None, 12])
def test_a_state_is_saved_where_the_record_ends(tmp_path, site, tail_h):
    record = [0] * 100 + [20] * 3 + [0] * 300 + [2] * 5
    screened = rainslope.screen(hill(tmp_path), tmp_path / "screened", rain=dated(site, record), dry_tail_h=tail_h)
    first = rainslope.run(screened.folder, tmp_path / "first", save_state=True)
    dated(site, record + [30] * 6)
    second = rainslope.run(screened.folder, tmp_path / "second", start_from=first.folder)
    whole = rainslope.run(screened.folder, tmp_path / "whole", save_state=True)
    assert second.summary()["cumulative_rain_mm"][-1] == 180
    assert second.read("fs_min") == pytest.approx(whole.read("fs_min"), rel=0.02)


def rain_of_a_run(site):
    with prepare(site.path) as prepared:
        return prepared.rain.schedule.storm


@pytest.mark.parametrize("missing", ["", -9999, None])
@pytest.mark.parametrize("header", ["time,rain_mm", "time,rain (mm/h)"])
def test_a_gap_in_heavy_rain_is_filled_from_either_side(site, missing, header):
    path = dated(site, [0] * 9 + [25] * 3 + [missing] * 5 + [25] * 3 + [0] * 9, header)
    assert rain_of_a_run(site).rain.total_mm == pytest.approx(275)
    recorded = rainslope.read_rain(path)
    assert recorded.total_mm == 150
    site.text("rain.csv", recorded.to_csv())  # as `rainslope rain` prints it
    assert rain_of_a_run(site).rain.total_mm == pytest.approx(275)


def test_a_gauge_that_dies_in_a_storm_gets_some_more_rain(site):
    dated(site, [0] * 9 + [20] * 3 + [""] * 30 + [0] * 9)
    assert rain_of_a_run(site).rain.total_mm == pytest.approx(60 + 20 * 3 / 2)


@pytest.mark.parametrize(
    "depths", [[25, 25, 0, 0, 0, "", "", 0, 0, 0, 25], ["", "", 25, 25, ""] * 6], ids=["dry", "blank"]
)
def test_a_gap_in_dry_weather_stays_dry(site, depths):
    dated(site, depths)
    assert rain_of_a_run(site).rain.total_mm == 25 * depths.count(25)


def test_a_radar_cell_that_drops_out_keeps_its_own_rain(site):
    bands = np.full((9, 2, 2), 0.5)
    bands[:, 0, 0] = [25, 25, -1, -1, -1, -1, -1, 25, 25]
    site.raster("radar.tif", bands, place=(500_000, 100, 0, 4_000_000, 0, -100), nodata=-1)
    site.set(rain={"file": None, "grid": "radar.tif", "grid_step_min": 60, "units": "mm", "cumulative": False})
    assert rain_of_a_run(site).record.by_source.sum(1) == pytest.approx([225, 4.5, 4.5, 4.5])


def test_small_values_under_an_english_header_without_a_unit_are_asked_about(site):
    with pytest.raises(rainslope.InputError) as caught:
        rainslope.read_rain(dated(site, [0, 0.4, 1.2, 0.9, 0], "time,rain"))
    assert [(each.setting, each.answers) for each in caught.value.questions] == [("units", ("mm", "in"))]
    assert rainslope.read_rain(dated(site, [0, 4, 12, 9, 0], "time,rain")).total_mm == 25


@pytest.mark.parametrize("foot_m", [5, 400, 1800])
@pytest.mark.parametrize("per_metre", [1, 1 / 0.3048])
def test_a_water_table_that_follows_the_heights_is_refused(site, foot_m, per_metre):
    heights = plane() - plane().min() + foot_m
    site.raster("dem.tif", heights)
    site.set(water={"water_table_m": site.raster("table.tif", (heights - 1.5) * per_metre)})
    assert "follows the DEM's heights" in site.refusal()
    site.raster("table.tif", 1 + (heights - foot_m) / 20)  # deeper under the ridge, as real ones are
    assert site.run().unsolved_cells == 0


def test_one_height_as_the_water_table_is_refused(site):
    site.raster("dem.tif", plane() - 1600)
    assert "among the DEM's heights" in site.set(water={"water_table_m": 300}).refusal()
    assert site.set(water={"max_suction_kpa": 10}).run().unsolved_cells == 0


@pytest.mark.parametrize("by_cover", [False, True])
def test_roots_hold_down_to_two_metres_unless_a_depth_is_stated(site, by_cover):
    roots = {"root_cohesion_kpa": 8}
    if by_cover:
        roots = {"cover": site.raster("cover.tif", np.ones((20, 20), np.uint8))}
        roots["cover_table"] = site.text("cover.csv", "cover,root_cohesion_kpa,root_depth_m\n1,8,\n2,1,0.5\n")
    site.set(terrain={"soil_depth_m": 4}, water={"water_table_m": 4}, soil=roots)
    assert site.map()[5, 5] == pytest.approx(infinite_slope(35, depth=4), abs=1e-3)
    assert site.set(soil={"root_depth_m": 4}).map()[5, 5] == pytest.approx(infinite_slope(35, 4, 12), abs=1e-3)


@pytest.mark.slow
def test_ground_that_a_wet_start_has_failed_has_a_threshold_of_zero(site):
    """With the water table at the base, ground fails from 39.4°. Saturated, it fails from 22.7°."""
    slopes = site.ramp(15, 44)
    depths = []
    for water_table_m in (2, 1.5, 0):
        site.set(water={"water_table_m": water_table_m})
        result = rainslope.threshold(site.path, site.folder / "out", durations_h=[24], share_percent=5)
        np.testing.assert_array_equal(result.read("critical_outcome") == 3, infinite_slope(slopes) < 1)
        depths.append(result.record["curves"][0]["depth_mm"][0])
    assert depths[0] > depths[1] == depths[2] == 0


@pytest.mark.slow
def test_ground_that_fails_always_has_a_rank(tmp_path):
    write_raster(tmp_path / "dem.tif", corrugated((20, 20), slope_deg=38))
    result = rainslope.screen(tmp_path / "dem.tif", tmp_path / "out", cover="bare", depth_mm=200, duration_h=12)
    failing = result.read("fs_min") < 1
    assert failing.mean() > 0.5
    assert result.read("priority")[failing].min() >= 1
    assert sum(row["area_m2"] for row in result.record["priority"]) == 40_000


@pytest.mark.slow
@pytest.mark.parametrize("depth_m", [0, 0.5])
def test_a_cliff_is_never_drawn_in_the_safest_class(site, cli, depth_m):
    site.set(terrain={"soil_depth_m": depth_m}, soil={"cohesion_kpa": 20}).raster("dem.tif", plane(78))
    status, _, said = cli("screen", site.path, "--out", site.folder / "out")
    result = rainslope.open_result(site.folder / "out")
    assert status == 0
    assert "too steep for soil" in said
    assert "look for rockfall" in (site.folder / "out" / "hazard.qml").read_text("utf-8")
    assert result.read("fs_min").min() > 1.5
    assert set(result.read("hazard").flat) == {6}
    assert result.read("priority").min() == 1
    assert result.record["class_area_m2"]["too_steep"] == result.summary()["class_6_m2"][-1] == 40_000
    assert set(rainslope.threshold(site.path, site.folder / "t", durations_h=[1]).read("critical_outcome").flat) == {4}
    assert set(rainslope.compare(site.path, site.folder / "c", scales=[1, 2]).read("mildest_storm").flat) == {253}
