"""A bigger storm gives a worse map; bedrock that may leak; and the probability through time."""

import numpy as np
import pytest
from scipy.stats import norm, qmc
from support import infinite_slope, read_raster
from test_screen import hills

import rainslope
from rainslope.core.analysis.chance.sobol import sobol
from rainslope.core.result.priority import WET_CASE

STORMS = [(5, 24), (50, 24), (150, 24), (300, 24), (450, 24), (200, 6), (200, 72)]


@pytest.fixture(scope="module")
def screenings(tmp_path_factory):
    folder = hills(tmp_path_factory.mktemp("hills")).folder
    return {
        storm: rainslope.screen(folder / "dem.tif", folder / str(storm), depth_mm=storm[0], duration_h=storm[1])
        for storm in STORMS
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("more", "less", "ratio"),
    [((300, 24), (150, 24), 2.5), ((450, 24), (300, 24), 1.3), ((300, 24), (50, 24), 8), ((200, 6), (200, 72), 1.4)],
)
def test_the_probability_goes_on_rising(screenings, more, less, ratio):
    assert screenings[more].read("probability").mean() >= ratio * screenings[less].read("probability").mean()


@pytest.mark.slow
def test_a_severe_storm_fills_every_class_and_a_drizzle_next_to_none(screenings):
    shares = [np.mean(screenings[450, 24].read("priority") >= code) for code in (4, 3, 2, 1)]
    assert shares == pytest.approx([0.01, 0.05, 0.15, 0.35], abs=0.003)
    assert np.mean(screenings[5, 24].read("priority") > 0) < 0.01


@pytest.mark.slow
def test_the_series_rises_to_the_probability(screenings):
    result = screenings[300, 24]
    series, highest = read_raster(result.path("probability_series")), result.read("probability")
    assert len(series) == len(result.record["probability_times_h"])
    assert (series <= highest + 1e-7).all()
    assert series.max(0).sum() > 0.85 * highest.sum() > 10 * series[0].sum()
    assert result.record["expected_by_time_m2"] == pytest.approx(100 * series.sum((1, 2)), rel=0.02, abs=1)


def test_the_series_of_one_soil_matches_the_closed_form(site):
    """The true FS is lognormal about that of a run, at every moment."""
    site.ramp(28, 40)
    site.rain([20] * 12).set(uncertainty={"cohesion_kpa": {"sd": 1e-6}, "model_error": 0.1})
    fs = read_raster(site.run(engine="auto").path("fs"))
    series = read_raster(rainslope.probability(site.path, site.folder / "p", exact=True).path("probability_series"))
    assert series == pytest.approx(norm.cdf(-np.log(fs) / 0.1), abs=0.025)
    assert np.ptp(series[:, 10, 10]) > 0.5


def test_listed_bedrocks_are_equally_likely(site):
    """Rain fills the soil on sealed bedrock, and passes through where it leaks more than the rain brings."""
    site.set(terrain={"slope_deg": 27}).rain([20] * 24)
    assert infinite_slope(27) > 1 > infinite_slope(27, pressure=2 * 9.81 * np.cos(np.radians(27)) ** 2)
    site.set(uncertainty={"bedrock_ks_m_s": {"values": [0, 1e-3, 1e-3, 1e-3]}, "samples": 16})
    result = rainslope.probability(site.path, site.folder / "p")
    assert set(result.read("probability").flat) == {0.25}
    assert set(result.read("main_input").flat) == {7}


@pytest.mark.parametrize(
    ("keys", "leaks"), [({}, True), ({"bedrock_ks_m_s": 0}, False), ({"base": "free"}, False)], ids=str
)
def test_typical_bedrock_may_leak_unless_it_is_stated(tmp_path, keys, leaks):
    dem = hills(tmp_path, (6, 6)).folder / "dem.tif"
    for source in (dem, tmp_path / "out"):  # and again from its own scenario
        result = rainslope.screen(source, tmp_path / "out", depth_mm=200, duration_h=6, **keys)
        assert ("bedrock_ks_m_s" in result.record["importance"]) == leaks
        assert (WET_CASE in result.record["notes"]) == leaks


@pytest.mark.slow
def test_a_comparison_tells_large_storms_apart(tmp_path):
    dem = hills(tmp_path, (12, 20)).folder / "dem.tif"
    rows = rainslope.compare(dem, tmp_path / "out", scales=[1, 1.5], depth_mm=300, duration_h=24).record["storms"]
    alone = rainslope.screen(dem, tmp_path / "alone", depth_mm=450, duration_h=24)
    assert rows[1]["ordinary_start_m2"] == pytest.approx(alone.record["expected_failing_m2"], rel=1e-3)
    assert rows[1]["ordinary_start_m2"] > 1.3 * rows[0]["ordinary_start_m2"]


def test_the_sequence_is_sobols():
    plain, scipys = sobol(1024, 7, None), qmc.Sobol(7, scramble=False).random(1024)
    assert plain[np.lexsort(plain.T)] == pytest.approx(scipys[np.lexsort(scipys.T)], abs=1e-8)
    for seed in range(3):
        assert (np.sort(sobol(32, 7, seed) * 32, axis=0).astype(int) == np.arange(32)[:, None]).all()
