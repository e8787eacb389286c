"""Columns that perch and fill, against a solver that has nothing in common with the product's.

It takes the pressure form on 200 even cells, with scipy's BDF, and the curves as written in the paper on modified van
Genuchten-Mualem conductivity. So a clone without the reference columns still has an independent check.
"""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.sparse import diags
from support import ENGINES, infinite_slope

CELLS, DEPTH_M, COS2 = 200, 2, np.cos(np.radians(35)) ** 2
STORAGE_PER_M = 1e-4  # of saturated soil, which the pressure form needs
CASES = {
    "perched": {"n": 1.6, "ks": 2e-5, "rain": [20] * 6 + [0] * 6},
    "leaky bedrock": {"n": 1.9, "ks": 4e-5, "bedrock": 2e-6, "rain": [35] * 7 + [0] * 6},
    "two bursts on a ridge": {"n": 2.5, "ks": 1e-4, "catchment": 5, "rain": [70] * 3 + [0] * 6 + [70] * 3 + [0] * 2},
    "a fine soil": {"n": 1.25, "ks": 2e-5, "rain": [6] * 10 + [0] * 4},
}


def curves(head_m, n, air_entry_kpa=4.9):
    """Se and Kr. From a fiftieth of the air-entry value on, Se follows its tangent in ln p up to saturation."""
    m, joint = 1 - 1 / n, air_entry_kpa / 50
    x = (joint / air_entry_kpa) ** n
    se_joint, slope = (1 + x) ** -m, -((1 + x) ** (m + 1)) / (m * n * x)
    saturated = joint * np.exp(slope * (1 - se_joint))
    suction = np.maximum(-9.81 * head_m, saturated)

    def pores(se):
        return (1 - (1 - np.minimum(se, 1) ** (1 / m)) ** m) / air_entry_kpa

    def near_saturation(suction):
        return pores(se_joint) - (1 / suction - 1 / joint) / slope

    is_dry = suction >= joint
    se = np.where(is_dry, (1 + (suction / air_entry_kpa) ** n) ** -m, se_joint + np.log(suction / joint) / slope)
    return se, np.sqrt(se) * (np.where(is_dry, pores(se), near_saturation(suction)) / near_saturation(saturated)) ** 2


def hourly_fs(n, ks, rain, bedrock=0, catchment=1e9):
    size, drainage = DEPTH_M / CELLS, np.sin(np.radians(70)) / 2 / catchment
    depth = (np.arange(CELLS) + 0.5) * size

    def change(_, head, rate):
        se, k = curves(head, n)
        k = k * ks * 3600
        inner = (k[1:] + k[:-1]) / 2 * (1 - np.diff(head) / size / COS2)
        flux = np.concatenate([[rate], inner, [min(k[-1], bedrock * 3600)]])
        return (-np.diff(flux) / size - drainage * k) / (0.36 * (se - curves(head - 1e-6, n)[0]) / 1e-6 + STORAGE_PER_M)

    head, pattern = (depth - DEPTH_M) * COS2, diags([1.0, 1.0, 1.0], [-1, 0, 1], (CELLS, CELLS))
    for depth_mm in rain:
        head = solve_ivp(change, (0, 1), head, "BDF", args=(depth_mm / 1000,), jac_sparsity=pattern, rtol=1e-5).y[:, -1]
        assert head[0] < 0, "this solver cannot pond"
        yield infinite_slope(35, depth, pressure=9.81 * curves(head, n)[0] * head)[depth >= 0.2].min()


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_fs_through_a_storm(site, name):
    case = CASES[name]
    expected = list(hourly_fs(**case))
    assert np.ptp(expected) > 0.1
    site.set(terrain={"catchment_m": case.get("catchment", 1e6)}, soil={"n": case["n"], "ks_m_s": case["ks"]})
    site.set(water={"water_table_m": DEPTH_M, "lateral_drainage": True, "bedrock_ks_m_s": case.get("bedrock", 0)})
    for engine in ENGINES:
        assert site.rain(case["rain"]).column(engine=engine).fs[1:] == pytest.approx(expected, rel=0.02)
