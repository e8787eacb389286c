"""The pseudo-static load, against the closed form of an infinite slope."""

import numpy as np
import pytest
from scipy.special import ndtr
from support import ENGINES, centre, plane

import rainslope


def shaken_slope(slope_deg, kh, cohesion=4, depth=2, friction_deg=32, weight=19):
    sin, cos, load = np.sin(np.radians(slope_deg)), np.cos(np.radians(slope_deg)), weight * depth
    held = cohesion + load * (cos * cos - kh * sin * cos) * np.tan(np.radians(friction_deg))
    return held / (load * (sin * cos + kh * cos * cos))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_column(site, engine):
    assert site.column(30, engine).fs[0] == pytest.approx(1.325, abs=1e-3)
    assert site.set(soil={"seismic_kh": 0.15}).column(30, engine).fs[0] == pytest.approx(0.978, abs=1e-3)


@pytest.mark.parametrize("exact", [False, True])
def test_a_map_of_kh_from_gentle_to_steep_ground(site, exact):
    slopes = np.tile(np.linspace(2, 44, 90), (90, 1))
    kh = np.tile(np.linspace(0, 0.3, 90), (90, 1)).T
    site.raster("dem.tif", plane(23, slopes.shape))
    site.set(terrain={"slope_deg": site.raster("slope.tif", slopes)}, soil={"seismic_kh": site.raster("kh.tif", kh)})
    result = site.run(exact=exact)
    assert result.record["sharing"]["used"] != exact
    expected = np.minimum(shaken_slope(slopes, kh), 10)
    np.testing.assert_allclose(result.read("fs_min"), expected, rtol=1e-3 if exact else 0.02)
    assert not ((result.read("fs_min") >= 1) & (expected < 0.999)).any()
    assert rainslope.column(result, at=centre(60, 70)).fs[0] == pytest.approx(expected[60, 70], rel=1e-3)


@pytest.mark.parametrize("stood", [False, True])
def test_the_probability(site, stood):
    """FS is linear in the cohesion. Having stood in ordinary weather is not having stood the earthquake."""
    slopes = site.ramp(24, 34)
    site.set(soil={"seismic_kh": 0.15}, uncertainty={"cohesion_kpa": {"sd": 1}, "stood_before_rain": stood})
    fs, stronger = shaken_slope(slopes, 0.15), shaken_slope(slopes, 0.15, cohesion=5)
    found = rainslope.probability(site.path, site.folder / "out", engine="numpy").read("probability")
    np.testing.assert_allclose(found, ndtr((1 - fs) / (stronger - fs)), atol=0.025)


@pytest.mark.slow
def test_ground_that_only_the_earthquake_fails_has_a_threshold_of_nothing(site):
    slopes = site.ramp(26, 34)
    site.set(soil={"seismic_kh": 0.15})
    result = rainslope.threshold(site.path, site.folder / "out", durations_h=[6], engine="numpy")
    assert (result.read("critical_outcome") == 2).all()
    np.testing.assert_array_equal(result.read("critical_rain") == 0, shaken_slope(slopes, 0.15) < 1)


@pytest.mark.slow
def test_the_flag_takes_a_number_or_a_raster(site, cli):
    site.raster("kh.tif", np.full((20, 20), 0.1))
    maps = []
    for name, flags in {"still": [], "number": ["--seismic-kh", 0.1], "raster": ["--seismic-kh", "kh.tif"]}.items():
        flags = [site.folder / flag if flag == "kh.tif" else flag for flag in flags]
        out = site.folder / name
        assert cli("screen", site.folder / "dem.tif", "--depth-mm=60", "--duration-h=6", *flags, "--out", out)[0] == 0
        maps.append(rainslope.open_result(out).read("probability"))
    assert (maps[1] > maps[0]).all()
    np.testing.assert_allclose(maps[2], maps[1], atol=1e-5)
