"""Overflow that runs on, against sums by hand and against routing."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from support import ENGINES, Site, assert_same_maps, centre, corrugated, plane, read_raster

import rainslope
from rainslope.core.solver import options

pytestmark = pytest.mark.slow
STORM = {"depth_mm": 100, "duration_h": 24}


def run_on(result):
    bands = result.record["input_bands"]
    return result.read("inputs", bands.index("run_on_mm") + 1) if "run_on_mm" in bands else np.zeros(1)


@pytest.fixture
def below_rock(site):
    """A plane whose top five rows have no soil. The soil below has room for far more than it gets."""
    depth = np.where(np.arange(20)[:, None] < 5, 0.0, 3.0) * np.ones(20)
    site.set(terrain={"soil_depth_m": site.raster("depth.tif", depth)}, soil={"ks_m_s": 2e-4})
    return site.set(water={"water_table_m": 5, "lateral_drainage": True}).rain([5] * 4)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_rain_of_rock_soaks_into_the_first_soil_below(below_rock, engine):
    result = below_rock.run(engine=engine)
    assert run_on(result)[4:8, 10].tolist() == [0, 5 * 20, 0, 0]
    column = rainslope.column(result, centre(5, 10))
    assert (column.run_on_mm[-1], column.infiltration_mm[-1]) == pytest.approx((100, 120), abs=0.2)
    assert column.fs == pytest.approx(read_raster(result.path("fs"))[:, 5, 10], rel=1e-3)
    assert rainslope.column(below_rock.path, centre(5, 10)).fs == pytest.approx(column.fs, rel=1e-3)


@pytest.mark.parametrize("water", [{"routing": False}, {"lateral_drainage": False}])
def test_a_stated_false_keeps_each_column_by_itself(below_rock, water):
    result = below_rock.set(water=water).run()
    assert not run_on(result).any()
    assert result.record["overflow"] is False


def test_rock_above_the_study_area_feeds_it(below_rock):
    area = (np.arange(20)[:, None] >= 5) * np.ones(20, np.uint8)
    result = below_rock.set(terrain={"area": below_rock.raster("area.tif", area)}).run()
    assert run_on(result)[5, 10] == 100
    assert np.isnan(result.read("fs_min")[:5]).all()


def test_no_water_passes_over_a_level_dem(below_rock):
    below_rock.raster("dem.tif", plane(0))
    assert not run_on(below_rock.set(terrain={"slope_deg": 30, "catchment_m": 20}).run()).any()


def test_a_run_that_is_continued_has_run_on_too(below_rock):
    whole = below_rock.set(water={"water_table_m": 3}).rain([5] * 8).map()
    below_rock.rain([5] * 4).run("first", save_state=True)
    second = below_rock.run("second", start_from=below_rock.folder / "first")
    assert second.read("fs_min")[5, 10] <= whole[5, 10] < whole[8, 10] - 0.01


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    """The typical ground of some rough hills, as a scenario's document."""
    site, shape = Site(tmp_path_factory.mktemp("hills")), (60, 90)
    bumps = gaussian_filter(np.random.default_rng(0).normal(0, 30, shape), 2.5)
    site.raster("dem.tif", corrugated(shape, slope_deg=28, amplitude=4) + bumps)
    screened = rainslope.screen(site.folder / "dem.tif", site.folder / "out", **STORM)
    return rainslope.load_scenario(screened.folder / "scenario.toml").to_dict()


def stated(document):
    """The same ground, as if it had been measured."""
    return {name: keys for name, keys in document.items() if name not in ("assumed", "uncertainty")}


def changed(document, **sections):
    return rainslope.Scenario(document | {name: document.get(name, {}) | keys for name, keys in sections.items()})


@pytest.mark.parametrize(("depth_mm", "duration_h"), [(80, 24), (90, 72), (75, 6)])
def test_most_of_what_fails_when_routed_fails(hills, tmp_path, depth_mm, duration_h):
    rain = {"depth_mm": depth_mm, "duration_h": duration_h}
    alone, default, routed = (
        rainslope.run(changed(hills, rain=rain, water=water), tmp_path / "out").read("fs_min") < 1
        for water in ({"routing": False}, {}, {"routing": True})
    )
    assert (routed & ~alone).sum() > 0.25 * routed.sum() > 10
    assert (routed & ~default).sum() <= 0.25 * routed.sum()
    assert default.sum() <= 1.3 * routed.sum()


def test_the_probability_has_it_too(hills, tmp_path):
    """With a spread of cohesion alone, a cell's probability is above a half if it fails at the median."""
    document = stated(hills)
    sections = {"rain": {"depth_mm": 80}, "uncertainty": {"cohesion_kpa": {"sd": 0.3}}}
    routed = rainslope.run(changed(document, water={"routing": True}, **sections), tmp_path / "run").read("fs_min") < 1
    likely = rainslope.probability(changed(document, **sections), tmp_path / "p").read("probability") > 0.5
    assert (routed & ~likely).sum() <= 0.25 * routed.sum()
    assert likely.sum() <= 1.3 * routed.sum()


def test_the_critical_rain_has_it_too(hills, tmp_path):
    hills = stated(hills)
    scenario = changed(hills, rain={"depth_mm": 80, "shape": "uniform"})
    fails = rainslope.run(scenario, tmp_path / "run").read("fs_min") < 1
    default, alone = (
        rainslope.threshold(each, tmp_path / "out", durations_h=[24]).read("critical_rain")
        for each in (scenario, changed(hills, water={"routing": False}))
    )
    assert np.array_equal(np.isnan(default), np.isnan(alone))
    assert not (default > alone).any()
    assert (fails & ~(alone <= 80)).sum() > 0.25 * fails.sum() > 10
    assert (fails & ~(default <= 80)).sum() <= 0.25 * fails.sum()
    assert (default <= 80).sum() <= 1.3 * fails.sum()


@pytest.mark.full
def test_tiles_kernels_and_processes_do_not_change_a_screening(hills, tmp_path, monkeypatch):
    first = rainslope.screen(changed(hills), tmp_path / "first", engine="numba")
    monkeypatch.setattr(options, "TILE_CELLS", 16)
    second = rainslope.screen(changed(hills), tmp_path / "second", engine="numpy", workers=2)
    assert second.record["workers"] == 2
    assert run_on(second).any()
    assert_same_maps(first.folder, second.folder)
    assert second.read("probability") == pytest.approx(first.read("probability"), rel=1e-4, abs=1e-9)


def test_the_critical_rain_from_a_saved_state_has_it_too(hills, tmp_path):
    hills = stated(hills)
    at_rest = changed(hills, rain={"depth_mm": 0.1, "dry_tail_h": 0})
    rainslope.run(at_rest, tmp_path / "first", save_state=True)
    direct, continued, alone = (
        rainslope.threshold(changed(hills, water=water), tmp_path / "out", durations_h=[24]).read("critical_rain") <= 80
        for water in ({}, {"state": tmp_path / "first"}, {"routing": False})
    )
    assert (direct ^ continued).sum() < 0.5 * (direct ^ alone).sum()
