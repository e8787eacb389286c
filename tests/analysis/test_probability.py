"""The probability of failure, against closed forms and against runs of the samples themselves."""

import numpy as np
import pytest
from scipy.stats import lognorm, norm
from support import corrugated, example, infinite_slope, read_raster

import rainslope


def probability(site, options=None, **spreads):
    result = rainslope.probability(site.set(uncertainty=spreads).path, site.folder / "p", **options or {})
    return result, result.read("probability")


def cohesion_needed(slopes, **more):
    """FS is linear in the cohesion, and on these slopes least at the base."""
    none, one = (infinite_slope(slopes, cohesion=cohesion, **more) for cohesion in (0, 1))
    return (1 - none) / (one - none)


@pytest.mark.parametrize("engine", ["numba", "numpy"])
@pytest.mark.parametrize(
    ("spread", "below"),
    [
        ({"sd": 1.5}, lambda c: norm.cdf(c, 4, 1.5) * (c > 0)),
        ({"cv": 0.5, "distribution": "lognormal"}, lognorm(np.sqrt(np.log(1.25)), scale=4 / np.sqrt(1.25)).cdf),
        ({"low": 1, "high": 6}, lambda c: np.clip((c - 1) / 5, 0, 1)),
        ({"sd": 1, "distribution": "uniform"}, lambda c: np.clip((c - 4) / 12**0.5 + 0.5, 0, 1)),
    ],
)
def test_cohesion_alone_matches_the_closed_form(site, engine, spread, below):
    slopes = site.ramp(28, 48)
    result, found = probability(site, {"engine": engine}, cohesion_kpa=spread)
    assert found == pytest.approx(below(cohesion_needed(slopes)), abs=0.02)
    assert result.record["water_reused"]
    assert result.record["importance"] == {"cohesion_kpa": 1}
    assert result.record["expected_failing_m2"] == pytest.approx(100 * found.sum(), abs=1)


def test_correlated_strengths_against_plain_monte_carlo(site):
    slopes, random = site.ramp(30, 46), np.random.default_rng(1)
    cohesion, friction = random.multivariate_normal([4, 32], [[1, -1.4], [-1.4, 4]], 40_000).T
    expected = np.mean(infinite_slope(slopes[..., None], cohesion=cohesion, friction_deg=friction) < 1, axis=2)
    result, found = probability(site, cohesion_kpa={"sd": 1}, friction_deg={"sd": 2}, correlation=-0.7, samples=1024)
    assert found == pytest.approx(expected, abs=0.02)
    assert np.mean(abs(found - expected) <= 3 * result.read("probability_error") + 0.005) > 0.98
    assert 0 < result.record["sampling_error"] < 0.02


def test_the_input_that_matters_most_and_the_seed(site):
    site.ramp(30, 46)
    result, found = probability(site, cohesion_kpa={"sd": 0.2}, friction_deg={"sd": 3})
    assert next(iter(result.record["importance"].items())) == ("friction_deg", pytest.approx(0.99, abs=0.01))
    assert set(result.read("main_input")[(found > 0) & (found < 1)]) == {2}
    assert np.array_equal(found, probability(site)[1])
    assert not np.array_equal(found, probability(site, {"seed": 5})[1])


def test_a_zone_has_its_own_spread_and_a_hole_no_result(site):
    zones = np.tile([1, 3], (20, 10))
    zones[0, 0] = -1
    site.zoned(site.raster("zones.tif", zones, nodata=-1), "zone,cohesion_kpa\n1,2.5\n3,2.5\n")
    _, found = probability(site, cohesion_kpa={"sd": 0}, zone={"3.0": {"cohesion_kpa": {"sd": 1}}})
    np.testing.assert_allclose(found[0, :3], [np.nan, norm.cdf(cohesion_needed(35), 2.5, 1), 0], atol=0.01)


def test_depth_matches_the_closed_form(site):
    slopes = site.ramp(36, 46)
    site.set(water={"water_table_m": 0, "base": "water_table"}, soil={"cohesion_kpa": 12})
    deepest = 12 / cohesion_needed(slopes, depth=1, pressure=9.81 * np.cos(np.radians(slopes)) ** 2)
    result, found = probability(site, soil_depth_m={"sd": 0.3}, samples=64)
    assert found == pytest.approx(norm.sf(deepest, 2, 0.3), abs=0.02)
    assert result.record["water_reused"] is False
    assert np.ptp(found) > 0.1


@pytest.mark.parametrize(
    ("key", "low", "high"),
    [
        ("ks_m_s", 1e-5, 2e-4),
        ("void_ratio", 0.7, 1.05),
        ("soil_depth_m", 0.6, 1.8),
        ("root_cohesion_kpa", 0, 4),
        ("friction_deg", 25, 40),
    ],
)
@pytest.mark.slow
@pytest.mark.full
def test_each_input_against_ordinary_runs_across_its_range(site, key, low, high):
    site.ramp(*(26, 36) if key == "void_ratio" else (20, 40))
    curve = dict.fromkeys(["theta_s", "theta_r", "air_entry_kpa", "n", "unit_weight_kn_m3"])
    site.set(soil=curve | {"family": "granite", "void_ratio": 0.9, "cohesion_kpa": 3, "root_depth_m": 5})
    site.set(
        terrain={"soil_depth_m": 1}, water={"water_table_m": None, "lateral_drainage": True, "antecedent_mm_day": 1}
    )
    site.set(soil={"horizon": [{"thickness_m": 0.3, "cohesion_kpa": 5}, {}]}).rain([22] * 8)
    found = probability(site, {"samples": 32}, **{key: {"low": low, "high": high}})[1]
    section, fails = "terrain" if key == "soil_depth_m" else "soil", []
    for value in low + (high - low) * (np.arange(16) + 0.5) / 16:
        fails.append(site.set(**{section: {key: value}}).map(engine="auto") < 1)
    assert found == pytest.approx(np.mean(fails, 0), abs=0.1)  # two coarse samplings, each off by half a step
    assert np.mean((found > 0.1) & (found < 0.9)) > 0.05


@pytest.mark.full
def test_shared_columns_give_the_probabilities_of_exact_ones(tmp_path):
    shared, exact = (
        rainslope.probability(example(), tmp_path / str(own), samples=64, exact=own) for own in (False, True)
    )
    assert shared.record["sharing"]["used"]
    assert np.mean(abs(read_raster(shared.path("probability")) - read_raster(exact.path("probability"))) <= 0.02) > 0.99


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["numba", "numpy"])
def test_a_coarse_lattice_gives_the_probabilities_of_exact_sampling_of_the_water(site, engine):
    site.raster("dem.tif", corrugated((20, 70), wavelength=170, amplitude=12))
    site.set(
        terrain={"soil_depth_m": {"nose": 0.6, "hollow": 1.6}}, water={"water_table_m": None, "lateral_drainage": True}
    )
    wide = {"cv": 0.6, "distribution": "lognormal"}
    site.rain([60, 60], 2).set(
        uncertainty={"cohesion_kpa": wide, "soil_depth_m": {"cv": 0.25}, "ks_m_s": wide, "model_error": 0.1}
    )
    result, shared = probability(site, {"samples": 32, "engine": engine})
    exact = probability(site, {"samples": 32, "exact": True})[1]
    assert result.record["sharing"]["used"]
    assert np.ptp(exact) > 0.4
    assert shared == pytest.approx(exact, abs=0.03)


def test_the_models_error_matches_the_closed_form(site):
    slopes = site.ramp(28, 48)
    found = probability(site, {"exact": True}, cohesion_kpa={"sd": 1e-6}, model_error=0.1)[1]
    assert found == pytest.approx(norm.cdf(-np.log(infinite_slope(slopes)) / 0.1), abs=0.005)


def test_ground_that_stood_before_the_rain_matches_the_closed_form(site):
    """The storm fills the soil. So a sample fails if its cohesion is enough for dry soil, but not for full soil."""
    slopes = site.ramp(24, 42)
    site.rain([60] * 6)
    below = norm(12, 5).cdf
    dry, full = (cohesion_needed(slopes, pressure=head * 9.81 * np.cos(np.radians(slopes)) ** 2) for head in (0, 2))
    result, found = probability(
        site.set(soil={"cohesion_kpa": 12}), cohesion_kpa={"sd": 5}, stood_before_rain=True, samples=1024
    )
    fell = below(dry) * (dry > 0)
    assert found == pytest.approx((below(full) - fell) / (1 - fell), abs=0.01)
    assert result.record["discarded_share"] == pytest.approx(fell.mean(), abs=0.005)


def test_without_rain_such_ground_has_no_chance_and_where_none_can_stand_it_is_never_safe(site):
    slopes = site.ramp(20, 70)
    result, found = probability(site, cohesion_kpa={"low": 2, "high": 6}, stood_before_rain=True)
    strongest = infinite_slope(slopes, cohesion=6)
    assert set(found[strongest > 1.01]) == {0}
    assert set(found[strongest < 0.99]) == {1}
    assert any("could not stand in ordinary weather" in text for text in result.warnings)


def test_samples_are_kept_physical_with_a_warning(site):
    result, found = probability(site.set(terrain={"slope_deg": 31}), cohesion_kpa={"sd": 8})
    assert found.max() == 0
    assert "31% of the samples of cohesion_kpa" in result.warnings[0]


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ({}, "gives no spread"),
        ({"cohesion": {"sd": 1}}, "Did you mean cohesion_kpa"),
        ({"cohesion_kpa": 1.5}, "needs sd, or cv"),
        ({"cohesion_kpa": {"cv": 30}}, "write 0.3"),
        ({"cohesion_kpa": {"sd": 1500}}, "must be 0 to 100"),
        ({"cohesion_kpa": {"low": 5, "high": 1}}, "low above its high"),
        ({"cohesion_kpa": {"sd": 1, "distribution": "beta"}}, "one of normal"),
        ({"cohesion_kpa": {"sd": 1}, "correlation": 2}, "between -1 and 1"),
        ({"cohesion_kpa": {"sd": 1}, "samples": 100}, "power of two"),
        ({"cohesion_kpa": {"sd": 1}, "model_error": 10}, "write 0.1"),
        ({"cohesion_kpa": {"sd": 1}, "stood_before_rain": 1}, "true or false"),
        ({"zone": {"a": {"cohesion_kpa": {"sd": 1}}}}, "no zone a"),
        ({"void_ratio": {"sd": 0.1}}, "no soil is given by its void ratio"),
    ],
)
def test_bad_spreads(site, cli, section, words):
    status, _, error = cli("probability", site.set(uncertainty=section).path, "--out", site.folder / "p")
    assert status == 2
    assert words in error
    assert not (site.folder / "p").exists()
