import json

import numpy as np
import pytest
from scipy.optimize import least_squares

import rainslope
from rainslope.core.soil.curves import ModifiedVanGenuchten, VanGenuchten
from rainslope.core.soil.void_ratio import FAMILIES

POHANG = VanGenuchten(27.93, 1.1)


@pytest.mark.parametrize(
    ("ratio", "conductivities", "saturated_kpa"),
    [
        (None, [0.30002, 0.18552, 0.08105, 0.01429, 0.00141, 0.00036], 0),
        (1 / 50, [1, 1, 0.44987, 0.07930, 0.00781, 0.00202], 0.22356),
        (1, [1, 1, 1, 0.60244, 0.04047, 0.01045], 7.6056),
    ],
)
def test_conductivity_of_the_pohang_soil(ratio, conductivities, saturated_kpa):
    curves = ModifiedVanGenuchten(POHANG, ratio) if ratio else POHANG
    assert curves.relative_conductivity([0.01, 0.1, 1, 10, 49, 100]) == pytest.approx(conductivities, abs=6e-6)
    assert curves.saturated_kpa == pytest.approx(saturated_kpa, rel=2e-5)


@pytest.mark.parametrize("n", [1.05, 1.5, 3, 8, 20])
@pytest.mark.parametrize("ratio", [0.02, 1])
def test_modified_curves_fall_smoothly_from_one(n, ratio):
    curves, suction = ModifiedVanGenuchten(VanGenuchten(5, n), ratio), np.geomspace(1e-4, 1e4, 20_000)
    for values in (curves.saturation(suction), curves.relative_conductivity(suction)):
        assert values[0] == pytest.approx(1)
        assert np.all(np.diff(values) <= 1e-12)
        assert np.diff(values).min() > -0.02


@pytest.mark.parametrize(
    ("family", "void_ratio", "expected"),
    [
        ("cohesive", 0.9, (0.4737, 0.1910, 20.56, 2.886, 0.0017)),
        ("sandy", 1.1, (0.5238, 0.0810, 11.58, 3.682, 0.0053)),
        ("granite", 0.88, (0.4681, 0, 11.13, 1.874, 0.0064)),
    ],
)
def test_estimates_from_void_ratio(cli, family, void_ratio, expected):
    status, out, err = cli("soil", "estimate", "--family", family, "--void-ratio", void_ratio)
    found = json.loads(out)
    assert status == 0
    assert err == ""
    assert list(found) == ["theta_s", "theta_r", "air_entry_kpa", "n", "rmse"]
    assert np.all(abs(np.array(list(found.values())) - expected) <= [6e-5, 6e-5, 6e-3, 6e-4, 6e-5])


@pytest.mark.parametrize("name", FAMILIES)
def test_the_fit_equals_scipys_across_the_tested_range(name):
    suction = np.logspace(-1, 2, 81)
    for ratio in np.linspace(*FAMILIES[name].tested, 25):
        a, b, c, residual = (slope * np.log(ratio) + intercept for slope, intercept in FAMILIES[name].relations)
        porosity, correction = ratio / (1 + ratio), 1 - np.log(1 + suction / residual) / np.log(1 + 1e6 / residual)
        water = porosity * correction / np.log(np.e + (suction / a) ** b) ** c

        def misfit(guess, porosity=porosity, water=water):
            return (
                guess[0] + (porosity - guess[0]) * (1 + (suction / guess[1]) ** guess[2]) ** (1 / guess[2] - 1) - water
            )

        best = least_squares(
            misfit, [0.1, 10, 2], bounds=([0, 0.1, 1.01], np.inf), xtol=1e-14, ftol=1e-14, gtol=1e-14
        ).x
        found = rainslope.estimate_soil(name, ratio)
        assert [found.theta_r, found.air_entry_kpa, found.n] == pytest.approx(best, rel=1e-3, abs=2e-4)


def test_an_untested_void_ratio_keeps_the_nearest_shape_and_warns():
    loose, edge = rainslope.estimate_soil("granite", 1.5), rainslope.estimate_soil("granite", 1.08)
    assert loose.theta_s == 0.6
    assert loose.air_entry_kpa == edge.air_entry_kpa
    assert loose.n == edge.n
    assert "0.696 to 1.08" in loose.warnings[0]
    assert not edge.warnings


def test_stated_values_win_over_estimates_and_ks_follows_kozeny_carman(site):
    unstated = dict.fromkeys(["theta_s", "theta_r", "air_entry_kpa"])
    inputs = site.set(soil={"family": "granite", "void_ratio": 0.88, "ks_void_ratio": 0.7, **unstated}).column().inputs
    assert (inputs["n"], inputs["air_entry_kpa"]) == pytest.approx((1.6, 11.13), rel=1e-3)
    assert inputs["ks_m_s"] == pytest.approx(2e-5 * (0.88**3 / 1.88) / (0.7**3 / 1.7))
