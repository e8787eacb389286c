"""The solver against closed forms, an independent solver and the Pohang paper."""

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid, solve_ivp
from scipy.optimize import brentq
from scipy.sparse import diags
from support import infinite_slope

COS2 = np.cos(np.radians(35)) ** 2
POHANG = {"theta_s": 0.398, "theta_r": 0.12, "air_entry_kpa": 27.93, "n": 1.1, "ks_m_s": 1.73e-6}
POHANG |= {"cohesion_kpa": 0, "friction_deg": 31.6, "unit_weight_kn_m3": 18.4}


def van_genuchten(head_m, air_entry_kpa=4.9, n=1.6):
    """Se and plain Mualem Kr, written out apart from the product's."""
    se = (1 + (np.maximum(-head_m, 0) * 9.81 / air_entry_kpa) ** n) ** (1 / n - 1)
    return se, np.sqrt(se) * (1 - (1 - se ** (n / (n - 1))) ** (1 - 1 / n)) ** 2


@pytest.mark.parametrize(("slope", "table_m", "fs"), [(35, 2, 1.116), (35, 0, 0.656), (30, 2, 1.325), (30, 0, 0.767)])
def test_water_at_rest_stays_at_rest(site, slope, table_m, fs):
    # With its surface ponded by a drizzle, the saturated column has one pressure; without, any up to air entry.
    column = site.rain([1 * (table_m == 0)] * 48).set(water={"water_table_m": table_m}).column(slope)
    assert column.fs == pytest.approx(np.full(49, fs), abs=6e-4)
    assert column.pressure_kpa[-1] == pytest.approx(
        9.81 * (column.depths_m - table_m) * np.cos(np.radians(slope)) ** 2, abs=0.01
    )
    assert column.slip_depth_m == pytest.approx(np.full(49, 2))


def test_suction_stress_weight_roots_and_surcharge(site):
    soil = {
        "unit_weight_kn_m3": None,
        "specific_gravity": 2.7,
        "root_cohesion_kpa": 6,
        "root_depth_m": 0.7,
        "surcharge_kpa": 3,
    }
    column = site.set(soil=soil | {"conductivity": "vgm", "cohesion_kpa": 0}, water={"water_table_m": 2.5}).column()
    depth = np.linspace(0, 2, 4001)
    head = (depth - 2.5) * COS2
    se = van_genuchten(head)[0]
    weight = 3 + cumulative_trapezoid(9.81 * (2.7 * 0.58 + 0.06 + 0.36 * se), depth, initial=0)
    strength = 6 * (depth < 0.7) + (weight * COS2 - se * 9.81 * head) * np.tan(np.radians(32))
    fs = strength / (weight * np.sin(np.radians(70)) / 2)
    assert column.fs_profile[0, 1:] == pytest.approx(np.interp(column.depths_m[1:], depth, fs), rel=2e-3)
    assert column.fs[0] == pytest.approx(fs[depth >= 0.2].min(), rel=1e-3)


@pytest.mark.parametrize(
    ("soil", "output", "depth"),
    [
        ({}, {}, 0.2),
        ({}, {"shallowest_slip_m": 0.55}, 0.55),
        ({"root_cohesion_kpa": 20, "root_depth_m": 0.83}, {}, 0.83),
    ],
)
def test_a_slip_may_lie_between_nodes(site, soil, output, depth):
    """Cohesionless soil under a surcharge, saturated from the surface down, is weakest at depth; with the suction
    growing downward instead, it is weakest on the first plane allowed."""
    site.set(
        soil={"cohesion_kpa": 0, "ks_m_s": 1e-6, **soil},
        water={"water_table_m": 50, "max_suction_kpa": 30, "base": "free"},
        output=output,
    )
    column = site.set(terrain={"soil_depth_m": 1.2}).rain([30] * 60).column()
    wetted = np.flatnonzero(abs(column.slip_depth_m - depth) < 1e-4)
    assert len(wetted)
    assert column.slip_depth_m.min() == pytest.approx(depth)


def test_flat_ground_and_bare_rock_get_ten(site):
    assert set(site.column(0).fs) == set(site.set(terrain={"soil_depth_m": 0}).column(35).fs) == {10}


def test_a_sealed_column_takes_just_its_air_space(site):
    column = site.set(soil={"conductivity": "vgm"}).rain([40] * 24).column()
    depth = np.linspace(0, 2, 2001)
    air_mm = 1000 * 2 * 0.36 * np.mean(1 - van_genuchten((depth - 2) * COS2)[0])
    assert column.infiltration_mm[-1] == pytest.approx(air_mm, rel=0.005)
    assert column.infiltration_mm + column.runoff_mm == pytest.approx(40 * column.times_h, rel=1e-5)
    assert column.fs[-1] == pytest.approx(0.656, abs=6e-4)


@pytest.mark.parametrize(("water", "rate_m_s"), [({"base": "free"}, 2e-5), ({"bedrock_ks_m_s": 1e-6}, 1e-6)])
def test_a_ponded_column_passes_what_its_base_allows_and_then_takes_light_rain(site, water, rate_m_s):
    column = site.set(water=water).rain([150] * 24 + [1] * 4).column()
    assert np.diff(column.infiltration_mm)[23] == pytest.approx(rate_m_s * 3.6e6, rel=0.002)
    assert np.diff(column.runoff_mm)[24:] == pytest.approx(np.zeros(4), abs=1e-3)
    assert column.pressure_kpa[24, 0] == pytest.approx(0, abs=1e-3)


def test_the_steady_start_over_a_free_base_has_the_rains_conductivity(site):
    site.set(soil={"conductivity": "vgm"}, water={"base": "free", "water_table_m": None, "antecedent_mm_day": 5})
    head = brentq(lambda head: 2e-5 * van_genuchten(head)[1] - 5 / 8.64e7, -50, 0)
    pressure = site.column().pressure_kpa[0]
    assert pressure == pytest.approx(np.full(len(pressure), 9.81 * head), rel=2e-3)


@pytest.mark.parametrize("base", ["water_table", "bedrock"])
def test_the_steady_start_equals_the_integrated_equation(site, base):
    drainage = 2 * np.sin(np.radians(70)) / 2 / 60
    water = {"base": base, "water_table_m": None, "antecedent_mm_day": 20, "lateral_drainage": True}
    column = site.set(terrain={"catchment_m": 60}, soil={"conductivity": "vgm", "anisotropy": 2}, water=water).column()

    def upward(unknown):
        def change(_, state):
            conductivity = 2e-5 * van_genuchten(state[0])[1]
            return [COS2 * (1 - state[1] * 1e-7 / conductivity), -drainage * conductivity / 1e-7]

        start = [0, unknown] if base == "water_table" else [unknown, 0]
        return solve_ivp(change, (2, 0), start, dense_output=True, rtol=1e-8, atol=1e-9).sol

    unknown = brentq(
        lambda unknown: upward(unknown)(0)[1] * 1e-7 - 20 / 8.64e7, *((0, 3) if base == "water_table" else (-0.5, 2))
    )
    assert column.pressure_kpa[0] == pytest.approx(9.81 * upward(unknown)(column.depths_m)[0], abs=0.04)


@pytest.mark.full
def test_a_coarse_soil_has_shalstabs_steady_water_table(site):
    """h / z = q A / (T sin beta), with the transmissivity T = ks z cos beta."""
    water = {"water_table_m": None, "antecedent_mm_day": 40, "lateral_drainage": True}
    column = site.set(
        terrain={"catchment_m": 100}, soil={"air_entry_kpa": 0.1, "n": 4, "ks_m_s": 1e-4}, water=water
    ).column()
    height = 40 / 8.64e7 * 100 / (1e-4 * np.sin(np.radians(70)) / 2)
    assert column.fs[0] == pytest.approx(infinite_slope(35, pressure=9.81 * height * COS2), rel=0.005)


@pytest.mark.parametrize(
    ("air_entry", "n", "ks", "catchment"), [(4.9, 1.6, 2e-5, 30), (1.5, 2.7, 8e-5, 1e9), (15, 1.3, 3e-5, 8)]
)
@pytest.mark.slow
def test_a_storm_against_the_method_of_lines(site, air_entry, n, ks, catchment):
    """Pressure form on 300 even cells with scipy's BDF: nothing in common with the product's scheme."""
    rain, size, drainage = [2, 12, 12, 0, 0, 18, 5, 0], 2 / 300, np.sin(np.radians(70)) / 2 / catchment
    soil, water = (
        {"conductivity": "vgm", "air_entry_kpa": air_entry, "n": n, "ks_m_s": ks},
        {"water_table_m": 30, "max_suction_kpa": 10},
    )
    site.set(terrain={"catchment_m": catchment}, soil=soil, water=water | {"base": "free", "lateral_drainage": True})
    column = site.rain(rain).column()

    def change(_, head, rate):
        se, k = van_genuchten(head, air_entry, n)
        k = k * ks * 3600
        flux = np.concatenate([[rate], (k[1:] + k[:-1]) / 2 * (1 - np.diff(head) / size / COS2), k[-1:]])
        capacity = 0.36 * (se - van_genuchten(head - 1e-6, air_entry, n)[0]) / 1e-6
        return (-np.diff(flux) / size - drainage * k) / capacity

    head, depth = np.full(300, -10 / 9.81), (np.arange(300) + 0.5) * size
    for hour, depth_mm in enumerate(rain, 1):
        pattern = diags([1.0, 1.0, 1.0], [-1, 0, 1], (300, 300))
        head = solve_ivp(change, (0, 1), head, "BDF", args=(depth_mm / 1000,), jac_sparsity=pattern, rtol=1e-5).y[:, -1]
        se = van_genuchten(head, air_entry, n)[0]
        assert column.fs[hour] == pytest.approx(
            infinite_slope(35, depth, pressure=9.81 * se * head)[depth >= 0.2].min(), rel=0.01
        )
        assert np.mean(abs(np.interp(depth, column.depths_m, column.water_content[hour]) - (0.06 + 0.36 * se))) < 0.002


def pohang(site, slope, share_of_ks=0, **water):
    site.set(
        terrain={"soil_depth_m": 14},
        soil=POHANG,
        water={"base": "water_table", "water_table_m": 14, "max_suction_kpa": 49} | water,
    )
    return site.set(solver={"nodes": 401}).rain([share_of_ks * 1.73e-6 * 8.64e7], 24).column(slope, "numba")


@pytest.mark.parametrize(
    ("model", "slope", "kpa"),
    [("modified_vgm", 0, -73.4), ("modified_vgm", 39.8, -59.7), ("vgm", 0, -29.9), ("vgm", 39.8, -29.3)],
)
def test_pohang_steady_surface_pressure(site, model, slope, kpa):
    column = pohang(
        site.set(soil={"conductivity": model}),
        slope,
        water_table_m=None,
        max_suction_kpa=None,
        antecedent_mm_day=5.6e-9 * 8.64e7,
    )
    assert column.pressure_kpa[0, 0] == pytest.approx(kpa, abs=0.15)


@pytest.mark.parametrize(
    ("share", "slope", "surface_kpa", "deep_kpa", "fs"),
    [
        (0.1, 0, -15.0, -37.1, None),
        (0.1, 39.8, -18.6, -35.5, 2.78),
        (0.25, 0, -3.3, None, None),
        (0.25, 39.8, -4.7, None, 1.47),
        (0.5, 0, -0.8, None, None),
        (0.5, 39.8, -0.8, None, 0.80),
    ],
)
def test_pohang_after_a_day_of_rain(site, share, slope, surface_kpa, deep_kpa, fs):
    column = pohang(site, slope, share)
    assert column.pressure_kpa[-1, 0] == pytest.approx(surface_kpa, abs=0.15)
    if deep_kpa:
        assert np.interp(1.2, column.depths_m, column.pressure_kpa[-1]) == pytest.approx(deep_kpa, abs=0.15)
    if fs:
        assert [np.interp(1, column.depths_m, column.fs_profile[at]) for at in (0, -1)] == pytest.approx(
            [3.77, fs], abs=0.015
        )
