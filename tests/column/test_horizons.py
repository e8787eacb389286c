"""Layered soil."""

import shutil

import numpy as np
import pytest
from columns_at_random import USUAL, against_a_fine_grid, draw, solve
from support import EXAMPLE, NORTH, WEST, assert_accurate, infinite_slope

import rainslope

COS2 = np.cos(np.radians(35)) ** 2
STORM = [2, 5, 10, 25, 40, 20, 8, 3, 0, 0, 0, 0]


@pytest.mark.parametrize(("upper", "lower"), [(2e-5, 1e-6), (2e-5, 1e-7), (5e-6, 4e-6)])
def test_two_saturated_layers_in_series(site, upper, lower):
    """Between zero pressure at both ends, the head lost in each layer goes as its thickness over its ks."""
    site.set(
        soil={"horizon": [{"thickness_m": 0.8, "ks_m_s": upper}, {"ks_m_s": lower}]}, water={"base": "water_table"}
    )
    column = site.rain([80] * 120).column(engine="numba")
    flux = 2 / (0.8 / upper + 1.2 / lower)
    assert np.diff(column.infiltration_mm)[-1] == pytest.approx(flux * 3.6e6, rel=3e-3)
    contact = 9.81 * COS2 * 0.8 * (1 - flux / upper)
    assert column.pressure_kpa[-1] == pytest.approx(np.interp(column.depths_m, [0, 0.8, 2], [0, contact, 0]), abs=0.02)


def test_two_identical_layers_equal_one(site):
    site.set(
        terrain={"soil_depth_m": 1.2, "catchment_m": 40}, water={"water_table_m": None, "lateral_drainage": True}
    ).rain(STORM)
    one = site.column()
    two = site.set(soil={"horizon": [{"thickness_m": 0.5}, {}]}).column()
    assert len(two.inputs["horizons"]) == 2
    assert one.fs_min < 0.8 * one.fs[0]
    assert two.fs == pytest.approx(one.fs, rel=5e-3)
    assert two.infiltration_mm == pytest.approx(one.infiltration_mm, rel=2e-3)


def test_water_perches_on_a_tight_horizon_and_the_slip_is_there(site):
    horizons = [
        {"thickness_m": 0.7, "cohesion_kpa": 1, "unit_weight_kn_m3": 17},
        {"thickness_m": 1.3, "ks_m_s": 1e-12, "cohesion_kpa": 15},
    ]
    column = (
        site.set(terrain={"soil_depth_m": None}, soil={"horizon": horizons}, water={"water_table_m": 4})
        .rain([30] * 12)
        .column()
    )
    assert (column.depths_m[-1], column.slip_depth_m[-1]) == pytest.approx((2, 0.7), abs=2e-3)
    assert column.fs[-1] == pytest.approx(infinite_slope(35, 0.7, 1, weight=17, pressure=9.81 * 0.7 * COS2), rel=3e-3)
    assert column.pressure_kpa[-1, -1] < -10
    below = (17 * 0.7 + 19 * 1.3) / 2
    suction_stress = (column.water_content[0, -1] - 0.06) / 0.36 * column.pressure_kpa[0, -1]
    assert column.fs_profile[0, -1] == pytest.approx(
        infinite_slope(35, 2, 15, weight=below, pressure=suction_stress), rel=1e-3
    )


def test_a_table_gives_horizons_and_the_soil_depth_cuts_them(site):
    table = "zone,horizon,thickness (cm),cohesion_kpa\n1,2,,2\n1,1,150,20\n3,1,,8\n"
    depth = site.raster("depth.tif", np.repeat([[2.0], [1.0]], 10, 0) * np.ones(20))
    result = (
        site.zoned(site.raster("zones.tif", np.tile([1, 3], (20, 10))), table)
        .set(terrain={"soil_depth_m": depth}, water={"water_table_m": depth})
        .run()
    )
    expected = [
        [infinite_slope(35, 2, 2), infinite_slope(35, 2, 8)],
        [infinite_slope(35, 1, 20), infinite_slope(35, 1, 8)],
    ]
    assert result.read("fs_min")[[0, -1], :2] == pytest.approx(np.array(expected), rel=1e-3)
    deep, shallow = (rainslope.column(result, (WEST + 5, y)).inputs for y in (NORTH - 5, NORTH - 195))
    assert [(each["bottom_m"], each["cohesion_kpa"]) for each in deep["horizons"]] == [(1.5, 20), (2, 2)]
    assert shallow["cohesion_kpa"] == 20


@pytest.mark.parametrize(
    ("horizons", "words"),
    [
        ([{"thickness_m": 0.2}] * 5, "give 1 to 4 horizons"),
        ([{}, {}], "every horizon but the last needs its thickness_m"),
        ([{"thickness": 1}, {}], "Did you mean thickness_m?"),
        ([{"thickness_m": 1}, {"theta_r": 0.5}], "theta_r (0.5) must be"),
        ([{"thickness_m": 1}, {"retention": "brooks_corey"}], "horizon 2: pore_size_index is missing"),
    ],
)
def test_horizons_that_make_no_sense(site, horizons, words):
    assert words in site.set(soil={"horizon": horizons}).refusal()


@pytest.mark.parametrize("count", [2, 4])
@pytest.mark.slow
def test_random_layers_are_solved_and_balance_in_both_kernels(count):
    columns, strength, rain = draw(count, 300, horizons=count)
    _, _, imbalance, failed = solve(columns, strength, rain)
    assert not failed.any()
    assert abs(imbalance).max() <= 1e-3 * rain.sum()
    columns, strength, rain = draw(count, 40, USUAL, horizons=count)
    np.testing.assert_array_equal(
        *(solve(columns, strength, rain[:4], engine, nodes=32)[0] for engine in ("numpy", "numba"))
    )


@pytest.mark.slow
def test_random_layers_against_a_fine_grid():
    stray, least, infiltration = against_a_fine_grid(30, 200, horizons=3)
    assert np.mean(stray <= 0.02) >= 0.95
    assert np.mean(abs(least) <= 0.02) >= 0.97
    assert np.mean(abs(infiltration) <= 0.03) >= 0.95


@pytest.mark.full
def test_sharing_holds_for_layers_and_land_cover(tmp_path):
    folder = shutil.copytree(EXAMPLE, tmp_path / "inputs")
    rows = "".join(f"{zone},0.6,sandy_loam,,,5e-5,2,34,3\n{zone},,,granite,0.9,2e-6,9,35,1\n" for zone in (1, 2))
    (folder / "soils.csv").write_text(
        f"zone,thickness_m,preset,family,void_ratio,ks_m_s,cohesion_kpa,friction_deg,anisotropy\n{rows}3,,loam,,,,5,30,\n"
    )
    (folder / "cover.csv").write_text("cover,root_cohesion_kpa,root_depth_m\n1,1,0.4\n2,0,\n3,3,1\n")
    text = (
        (folder / "scenario.toml")
        .read_text()
        .replace("[soil]", '[soil]\ncover = "zones.tif"\ncover_table = "cover.csv"')
    )
    (folder / "scenario.toml").write_text(text.replace("[rain]", '[rain]\nend = "2024-07-15 12:00"'))
    assert_accurate(folder / "scenario.toml", tmp_path)
