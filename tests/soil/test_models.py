"""Presets, densities, the other models and vegetation, through the solver."""

import csv
import json

import numpy as np
import pytest
from columns_at_random import OTHER_MODELS, USUAL, draw, solve
from scipy.integrate import quad
from scipy.special import erfc, erfcx
from support import NORTH, WEST, infinite_slope, read_raster

import rainslope
from rainslope.core.soil.models import curves_of

NO_CURVE = dict.fromkeys(["theta_s", "theta_r", "air_entry_kpa", "n"])
COS2 = np.cos(np.radians(35)) ** 2


def test_the_texture_classes_are_the_catalogues(shared):
    with (shared / "retention/texture_classes.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == len(rainslope.presets()) - 2 == 12
    for row in rows:
        theta_r, theta_s, alpha, n, ks = map(float, list(row.values())[1:])
        expected = {
            "theta_r": theta_r,
            "theta_s": theta_s,
            "air_entry_kpa": 9.81 / (100 * alpha),
            "n": n,
            "ks_m_s": ks / 100 / 86400,
        }
        assert rainslope.presets()[row["texture"].lower().replace(" ", "_")].values == pytest.approx(expected)


def test_no_preset_gives_a_strength_and_each_names_its_source(site, cli):
    for preset in json.loads(cli("soil", "presets")[1]).values():
        assert preset["source"]
        assert "no strength" in preset["lacks"]
        assert preset.keys() & {"cohesion_kpa", "friction_deg"} == set()
    assert "cohesion_kpa is missing" in site.set(soil={**NO_CURVE, "preset": "pohang", "cohesion_kpa": None}).refusal()


def test_a_stated_value_wins_over_a_preset(site):
    site.set(soil={**NO_CURVE, "preset": "Pohang", "ks_m_s": None, "unit_weight_kn_m3": None, "theta_r": 0.1})
    inputs = site.column().inputs
    assert [inputs[key] for key in ("n", "ks_m_s", "unit_weight_kn_m3", "theta_r")] == [1.1, 1.73e-6, 18.4, 0.1]
    inputs = site.set(soil={"preset": "jumunjin", "retention": "brooks_corey", "porosity": 0.4}).column().inputs
    assert [inputs[key] for key in ("air_entry_kpa", "pore_size_index", "theta_s")] == pytest.approx(
        [1.703, 2.603, 0.4], rel=1e-3
    )
    assert "loam gives no brooks_corey curve" in site.set(soil={"preset": "loam"}).refusal()


@pytest.mark.parametrize(
    "density", [{"porosity": 0.88 / 1.88}, {"dry_density_g_cm3": 2.7 / 1.88, "specific_gravity": 2.7}]
)
@pytest.mark.parametrize("as_raster", [False, True])
def test_void_ratio_from_porosity_or_dry_density_and_the_family_by_its_symbol(site, density, as_raster):
    given = {
        key: site.raster(f"{key}.tif", np.full((20, 20), value)) if as_raster else value
        for key, value in density.items()
    }
    inputs = rainslope.column(site.set(soil={**NO_CURVE, "family": "SC", **given}).run(), (WEST + 5, NORTH - 5)).inputs
    assert [inputs[key] for key in NO_CURVE] == pytest.approx([0.4681, 0, 11.13, 1.874], abs=5e-3)
    assert rainslope.estimate_soil("sc", **density).n == pytest.approx(1.874, abs=1e-3)


@pytest.mark.parametrize(
    ("soil", "words"),
    [
        ({"family": "GW", "void_ratio": 0.5}, "No family was measured on GW soils"),
        ({"family": "granit", "void_ratio": 0.8}, "Did you mean granite?"),
        ({"family": "sandy", "void_ratio": 0.8, "porosity": 0.4}, "gives both void_ratio and porosity"),
        ({"family": "sandy", "dry_density_g_cm3": 1500}, "Is it in kg/m³?"),
        ({"family": "sandy", "dry_density_g_cm3": 2.55}, "gives a void ratio of 0.04"),
        ({"family": "sandy", "void_ratio": 0.8, "retention": "brooks_corey"}, "sandy gives no brooks_corey curve"),
    ],
)
def test_soils_that_make_no_sense(site, soil, words):
    assert words in site.set(soil=NO_CURVE | soil).refusal()


def test_the_granite_relations_of_the_other_models(site):
    site.set(soil={**NO_CURVE, "family": "granite", "void_ratio": 1})
    inputs = site.set(soil={"retention": "brooks_corey"}).column().inputs
    assert [inputs[key] for key in ("theta_r", "pore_size_index", "air_entry_kpa")] == pytest.approx(
        [0.0258, 1.43, 26.98]
    )
    column = site.set(soil={"retention": "fredlund_xing"}).column()
    suction = -column.pressure_kpa[0]
    water = (
        0.5
        * (1 - np.log(1 + suction / 1239) / np.log(1 + 1e6 / 1239))
        / np.log(np.e + (abs(suction) / 26.98) ** 1.43) ** 3.2
    )
    assert column.water_content[0] == pytest.approx(water, abs=2e-4)
    assert "no residual water" in column.warnings[0]


@pytest.mark.parametrize(
    ("soil", "se", "power"),
    [
        ({"retention": "brooks_corey", "pore_size_index": 0.6}, 0.2**0.6, 2.5 + 2 / 0.6),
        ({"retention": "brooks_corey", "pore_size_index": 0.6, "conductivity": "power"}, 0.2**0.6, 3.5),
        ({"conductivity": "power", "conductivity_exponent": 4, "n": 2}, 26**-0.5, 4),
        ({"retention": "gardner", "air_entry_kpa": 5}, np.exp(-24.5 / 5), 1),
    ],
)
def test_each_model_drains_steadily_at_its_own_conductivity(site, soil, se, power):
    """Over a free base the steady suction is where K equals the rain: here 24.5 kPa."""
    water = {"base": "free", "water_table_m": None, "antecedent_mm_day": 2e-5 * 8.64e7 * se**power}
    column = site.set(soil=soil, water=water).column()
    assert column.pressure_kpa[0] == pytest.approx(np.full(len(column.depths_m), -24.5), rel=3e-3)
    assert column.water_content[0, 3] == pytest.approx(0.06 + 0.36 * se, abs=3e-4)


def test_mualems_integral_for_fredlund_xing():
    curves = curves_of(
        {"retention": "fredlund_xing", "air_entry_kpa": 10, "fx_b": 3, "fx_c": 0.8, "fx_residual_kpa": 500}
    )

    def integral(start):
        def slope(log):
            return (
                (curves.saturation(np.exp(log - 1e-5)) - curves.saturation(np.exp(log + 1e-5)))
                / 2e-5
                / max(np.exp(log), 0.2)
            )

        return quad(
            slope, np.log(start), np.log(1e6), points=[np.log(max(start, 0.2)), np.log(max(start, 10))], limit=200
        )[0]

    for suction in (0.5, 5, 20, 200):
        assert curves.relative_conductivity(suction) == pytest.approx(
            curves.saturation(suction) ** 0.5 * (integral(suction) / integral(1e-9)) ** 2, rel=2e-3
        )


@pytest.mark.parametrize(("nodes", "tolerance"), [(None, 0.02), (401, 0.002)])
def test_gardner_against_its_closed_form(site, nodes, tolerance):
    """With K = ks exp(psi / h) and theta linear in K, Richards' equation is dK/dt + v dK/dZ = D d2K/dZ2, where
    v = ks / (theta_s - theta_r) and D = v h / cos^2 beta. The surface's flux is K - (D / v) dK/dZ. The Laplace
    transform of a step in that flux, in a deep soil, inverts to the expression below."""
    site.set(
        terrain={"soil_depth_m": 6},
        soil={"retention": "gardner", "n": None, "air_entry_kpa": 3},
        solver={"nodes": nodes},
    )
    column = site.set(water={"base": "free", "water_table_m": None, "antecedent_mm_day": 24}).rain([30] * 6).column()
    speed = 2e-5 * 3600 / 0.36
    spread, depth = speed * 3 / 9.81 / COS2, column.depths_m
    for hours in (2, 4, 6):
        ahead, behind = ((depth + sign * speed * hours) / np.sqrt(4 * spread * hours) for sign in (-1, 1))
        peclet = speed**2 * hours / spread
        wave = np.sqrt(peclet / np.pi) - (1 + speed * depth / spread + peclet) * erfcx(behind) / 2
        share = erfc(ahead) / 2 + np.exp(-(ahead**2)) * wave
        found = (column.water_content[hours] - 0.06) / 0.36 * 72
        assert found == pytest.approx(1 + 29 * share, abs=29 * tolerance)


@pytest.mark.parametrize("name", OTHER_MODELS)
@pytest.mark.slow
def test_every_model_is_solved_and_balances_in_both_kernels(name):
    columns, strength, rain = draw(2, 150, USUAL | {"n": (1.5, 6), "air_entry": (2, 25)}, OTHER_MODELS[name])
    resistance, _, imbalance, failed = solve(columns, strength, rain)
    assert not failed.any()
    assert abs(imbalance).max() <= 1e-3 * rain.sum()
    few = np.arange(3)
    np.testing.assert_array_equal(solve(columns.take(few), strength.take(few), rain, "numpy")[0], resistance[:, few])


def test_land_cover_gives_roots_and_surcharge(site):
    table = (
        "cover,name,root cohesion (Pa),root_depth_m,surcharge_kpa\n1,Forest,6000,,2\n2,Clear-cut,,,\n"
        "3,Scrub,9000,0.5,\n"
    )
    site.set(
        soil={
            "cover": site.raster("cover.tif", np.tile([1, 2, 3, 2], (20, 5))),
            "cover_table": site.text("cover.csv", table),
        }
    )
    forest = infinite_slope(35, cohesion=10, weight=20)
    assert site.map()[0, :3] == pytest.approx([forest, 1.116, 1.116], abs=1e-3)
    burnt = site.set(soil={"root_cohesion_kpa": 0}).run()
    assert read_raster(burnt.path("fs_min"))[0, 0, 0] == pytest.approx(infinite_slope(35, weight=20), abs=1e-3)
    assert burnt.warnings == ["The scenario's root_cohesion_kpa wins over the values in cover.csv."]
    site.raster("cover.tif", np.full((20, 20), 9))
    assert "cover.tif has classes that are not in cover.csv: 9" in site.refusal()
    assert "cover_table is missing" in site.set(soil={"cover_table": None}).refusal()


def test_roots_by_raster(site):
    site.set(soil={"root_cohesion_kpa": site.raster("roots.tif", np.tile([0.0, 4.0], (20, 10))), "root_depth_m": 3})
    assert site.map()[0, :2] == pytest.approx([1.116, 1.340], abs=1e-3)
