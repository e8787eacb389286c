"""Fitting curves, deriving families and reducing permeameter readings."""

import json
import re
import tomllib

import numpy as np
import pytest
from scipy.optimize import least_squares
from scipy.stats import linregress
from support import damaged

import rainslope
from rainslope.core.soil.fitting import midpoint_estimate

SUCTION = np.geomspace(0.2, 400, 14)
NO_CURVE = dict.fromkeys(["theta_s", "theta_r", "air_entry_kpa", "n"])


def loam(suction=SUCTION):
    return 0.07 + 0.36 * (1 + (suction / 4) ** 1.7) ** (1 / 1.7 - 1)


def sheet(site, header, *columns, name="lab.csv"):
    return site.folder / site.text(
        name,
        header + "\n" + "".join(",".join(f"{value:.8g}" for value in row) + "\n" for row in zip(*columns, strict=True)),
    )


def test_the_midpoint_estimate_of_jumunjin_sand():
    """The paper has m = 0.8204 and alpha = 0.0457 /cm at 23.0 cm."""
    slope = least_squares(lambda s: 1 - 0.5755 / s + 0.1 / s**2 + 0.025 / s**3 - 0.8204, 3).x[0]
    assert midpoint_estimate(23.0, slope) == pytest.approx((1 / 0.0457, 5.568), rel=2e-3)


def test_toyoura_sand_van_genuchten(shared, cli):
    status, out, err = cli(
        "soil", "fit", shared / "retention/toyoura_sand_swrc.txt", "--model", "vg", "--suction-unit", "cm"
    )
    found = json.loads(out)
    assert status == 0
    assert err == ""
    assert len(found["ranking"]) == 4
    assert [found[key] for key in (*NO_CURVE, "r2")] == pytest.approx(
        [0.38671, 0.055302, 0.0981 / 0.021563, 15.913, 0.99247], rel=0.01
    )


def test_toyoura_sand_brooks_corey(shared):
    """SWRC Fit stops short of the minimum: a descent from its values ends 3.4 % higher in lambda."""
    path, published = shared / "retention/toyoura_sand_swrc.txt", [0.38316, 0.047638, 41.704 * 0.0981, 7.0104]
    (fit,), (head, water) = rainslope.fit_soil(path, model="bc", suction_unit="cm"), np.loadtxt(path).T
    minimum = least_squares(
        lambda p: p[1] + (p[0] - p[1]) * np.minimum(p[2] / 0.0981 / head, 1) ** p[3] - water, published
    ).x
    assert list(fit.values.values())[1:] == pytest.approx(minimum, rel=1e-4)
    assert [fit.values["theta_s"], fit.values["air_entry_kpa"]] == pytest.approx(published[::2], rel=0.01)
    assert 0.99279 <= fit.r2 < 0.9929


@pytest.mark.parametrize(
    ("header", "suction", "water", "options"),
    [
        ("suction (kPa),theta", SUCTION, loam(), {}),
        ("Pressure head [cm],Volumetric water content (%)", -SUCTION / 0.0981, 100 * loam(), {}),
        ("pF,Sr (%)", np.log10(SUCTION / 0.0981), 100 * loam() / 0.43, {"porosity": 0.43}),
        ("h,w", SUCTION * 10, loam() / 1.5, {"suction_unit": "hPa", "dry_density_g_cm3": 1.5}),
        (
            "",
            SUCTION,
            100 * loam() * 1.8 / 2.7,
            {"suction_unit": "kPa", "water": "gravimetric", "void_ratio": 0.8, "specific_gravity": 2.7},
        ),
    ],
)
def test_every_unit_gives_the_same_curve_and_the_true_model_ranks_first(site, header, suction, water, options):
    best = rainslope.fit_soil(sheet(site, header, suction, water), **options)[0]
    assert best.model == "van_genuchten"
    assert best.warnings == ()
    assert [best.values[key] for key in NO_CURVE] == pytest.approx([0.43, 0.07, 4, 1.7], rel=1e-4)


@pytest.mark.parametrize(
    ("model", "water", "expected"),
    [
        ("brooks_corey", 0.05 + 0.35 * np.minimum(3 / SUCTION, 1) ** 0.6, [0.4, 0.05, 3, 0.6]),
        ("gardner", 0.1 + 0.3 * np.exp(-SUCTION / 12), [0.4, 0.1, 12]),
        (
            "fredlund_xing",
            0.4 * (1 - np.log1p(SUCTION / 300) / np.log1p(1e6 / 300)) / np.log(np.e + (SUCTION / 8) ** 2.5) ** 0.7,
            [0.4, 8, 2.5, 0.7, 300],
        ),
    ],
)
def test_the_other_models_are_recovered(site, model, water, expected):
    best = rainslope.fit_soil(sheet(site, "suction_kpa,theta", SUCTION, water))[0]
    assert list(best.values.values()) == [model, *(pytest.approx(value, rel=1e-3) for value in expected)]


@pytest.mark.slow
def test_the_intervals_hold_the_truth_19_times_in_20(site):
    random, inside = np.random.default_rng(0), []
    for _ in range(60):
        (fit,) = rainslope.fit_soil(
            sheet(site, "suction_kpa,theta", SUCTION, loam() + random.normal(0, 0.005, 14)), model="vg"
        )
        inside += [
            low < truth < high for (low, high), truth in zip(fit.intervals.values(), [0.43, 0.07, 4, 1.7], strict=True)
        ]
    assert 0.9 <= np.mean(inside) <= 0.99


@pytest.mark.parametrize(
    ("suction", "words"),
    [
        (SUCTION[::5], "3 suctions are too few"),
        (np.geomspace(0.1, 3, 10), "the dry end of the curve is a guess"),
        (np.geomspace(30, 900, 10), "do not pin down"),
    ],
)
def test_points_that_do_not_fix_the_curve_get_a_warning(site, cli, suction, words):
    noise = np.random.default_rng(1).normal(0, 0.002, len(suction))
    status, _, err = cli(
        "soil", "fit", sheet(site, "suction_kpa,theta", suction, loam(suction) + noise), "--model", "vg"
    )
    assert status == 0
    assert words in err


@pytest.mark.parametrize(
    ("header", "water", "words"),
    [
        ("suction,theta", loam(), "Set --suction-unit"),
        ("suction_kpa,water content", loam(), "may be by volume or by mass"),
        ("suction_kpa,w (%)", 60 * loam(), "needs the soil's density"),
        ("suction_kpa,theta", loam()[::-1], "does not fall"),
    ],
)
def test_an_unclear_sheet_is_refused(site, header, water, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.fit_soil(sheet(site, header, SUCTION, water))


def test_conductivities_give_ks_and_the_pore_connectivity(site):
    se = np.minimum(3 / SUCTION, 1) ** 0.6
    path = sheet(site, "suction_kpa,theta,K (cm/day)", SUCTION, 0.05 + 0.35 * se, 86.4 * se ** (-1.2 + 2 + 2 / 0.6))
    (fit,) = rainslope.fit_soil(path, model="bc")
    assert (fit.values["ks_m_s"], fit.values["pore_connectivity"]) == pytest.approx((1e-5, -1.2), rel=1e-3)


def test_a_real_clays_conductivity(shared):
    folder = shared / "retention"
    (fit,) = rainslope.fit_soil(
        folder / "clay2362_swrc.csv",
        model="vg",
        suction_unit="cm",
        conductivity=folder / "clay2362_hcc.csv",
        conductivity_unit="cm/day",
    )
    assert fit.values["ks_m_s"] == pytest.approx(0.28 / 8.64e6, rel=0.5)
    assert fit.conductivity_rmse < 0.2
    assert any("dry end" in warning for warning in fit.warnings)


def test_a_fit_drops_into_a_soil_table_in_one_step(site, cli):
    table = (
        "Soils;;\nzone;family;void_ratio;air entry (cm);ks_m_s;c (kPa);note\n1;granite;0,9;;1e-5;4,5;=keep\n"
        "3;sandy;1;;2e-5;2;other\n"
    )
    site.zoned(site.raster("zones.tif", np.tile([1, 3], (20, 10))), table, ks_m_s=None, **NO_CURVE)
    assert (
        cli(
            "soil",
            "fit",
            sheet(site, "suction_kpa,theta", SUCTION, loam()),
            "--into",
            site.folder / "soils.csv",
            "--zone",
            "1.0",
        )[0]
        == 0
    )
    zones = site.run().record["zones"]
    assert [zones["1"][key] for key in (*NO_CURVE, "cohesion_kpa")] == pytest.approx(
        [0.43, 0.07, 4, 1.7, 4.5], rel=1e-4
    )
    assert "family" not in zones["1"]
    assert zones["3"]["family"] == "sandy"
    assert all(text in (site.folder / "soils.csv").read_text() for text in ("Soils;;", ";4,5;=keep;", ";40,77"))


SONG = """void_ratio,a,b,c,h_r
0.720,11.94,3.22,0.31,2670\n0.911,14.64,3.38,0.40,2000\n1.149,17.50,3.55,0.48,1420\n1.456,19.32,3.75,0.57,1020
0.485,8.07,2.91,0.25,3550\n0.650,11.00,3.15,0.34,2800\n0.856,13.50,3.36,0.40,2220\n1.121,16.80,3.58,0.52,1400
0.698,12.00,3.30,0.37,2550\n0.887,13.47,3.47,0.44,1880\n1.123,16.00,3.65,0.52,1360\n1.426,18.81,3.80,0.65,910
"""
SONG_SAND = (
    "void_ratio,a,b,c,h_r\n0.753,8,4.6,0.64,900\n0.958,8.5,4.7,0.75,700\n1.191,9.8,4.8,0.88,500\n1.504,11,4.9,1,380\n"
)
LIM = """Sample,e,a,b,c,h_r,S_r,λ,air entry (kPa)
J-1,0.80,17.68,1.25,1.79,1800,7.31,1.25,17.68\nJ-2,1.08,30.08,1.48,3.64,1100,4.48,1.48,30.08
J-3,0.96,26.32,1.42,2.93,1300,5.14,1.42,26.32\nJ-4,0.88,21.74,1.34,2.64,1500,6.72,1.34,21.74
J-5,0.70,15.83,1.21,1.35,2100,8.25,1.21,15.83\nJ-6,0.82,19.94,1.28,2.16,1700,7.05,1.28,19.94
"""


@pytest.mark.parametrize(
    ("samples", "published"),
    [
        (SONG_SAND, [4.448, 9.055, 0.432, 4.724, 0.523, 0.786, -760.85, 666.23]),
        (LIM, [34.69, 26.98, 0.67, 1.43, 5.38, 3.20, -2364.80, 1239.00, -9.14, 5.16, 0.67, 1.43, 34.69, 26.98]),
    ],
)
def test_the_papers_samples_give_the_papers_relations(site, samples, published):
    family = rainslope.derive_family(site.folder / site.text("samples.csv", samples), "mine")
    assert [value for key, pair in family.section.items() if key != "tested" for value in pair] == pytest.approx(
        published, rel=0.02
    )


def test_the_cohesive_samples_give_their_own_regression_and_not_quite_the_papers(site):
    family = rainslope.derive_family(site.folder / site.text("samples.csv", SONG), "mine")
    ratio, *columns = np.loadtxt(SONG.splitlines()[1:], delimiter=",").T
    for key, values in zip(family.r2, columns, strict=True):
        line = linregress(np.log(ratio), values)
        assert [*family.section[key], family.r2[key]] == pytest.approx(
            [line.slope, line.intercept, line.rvalue**2], rel=1e-5
        )
    assert [family.section[key][1] for key in family.r2] == pytest.approx([15.941, 3.543, 0.483, 1751.8], rel=0.04)


def test_a_family_from_measured_points_runs_in_a_scenario(site, cli):
    ratio, suction = np.repeat([0.7, 0.8, 0.9, 1, 1.2], 14), np.tile(SUCTION, 5)
    a, b, c = 10 * np.log(ratio) + 15, np.log(ratio) + 3, 0.3 * np.log(ratio) + 0.6
    water = (
        ratio
        / (1 + ratio)
        * (1 - np.log1p(suction / 900) / np.log1p(1e6 / 900))
        / np.log(np.e + (suction / a) ** b) ** c
    )
    status, out, _ = cli(
        "soil", "family", sheet(site, "void ratio,suction (kPa),theta", ratio, suction, water), "--name", "Hill 3"
    )
    section = tomllib.loads(out)["family"]["Hill 3"]
    assert status == 0
    assert "# r2 1.000" in out
    assert np.array([section[key] for key in ("a_kpa", "b", "c")]) == pytest.approx(
        np.array([[10, 15], [1, 3], [0.3, 0.6]]), rel=1e-3
    )
    result = site.set(family={"Hill 3": section}, soil={**NO_CURVE, "family": "Hill 3", "void_ratio": 1}).run()
    column = rainslope.column(result, (500_005, 3_999_995))
    assert column.water_content[0] == pytest.approx(
        np.interp(-column.pressure_kpa[0], SUCTION, water[ratio == 1]), abs=0.012
    )
    assert "b comes to" in site.set(family={"Hill 3": section | {"b": [9, 0.5]}}).refusal()


def test_permeameter_readings(site, cli):
    """Q/A = 1e-4 cm/s loses 0.5 and 1 cm in the filters, and the other 8.5 cm over 5 cm of soil."""
    header = "air_pressure (kPa),head_in_cm,head_in_after_cm,head_out_cm,volume_cm3,time_s"
    path = sheet(
        site, header, [9.81, 30, 9.81], [20.5, 20, 11], [19.5, 20, 11], [10, 10, 10], [1.2, 1.2, 1.2], [600, 600, 600]
    )
    flags = [
        "--area-cm2",
        20,
        "--length-cm",
        5,
        "--filter-thickness-cm",
        0.5,
        "--filter-k-cm-s",
        "1e-4;5e-5",
        "--filter-air-entry-kpa",
        20,
    ]
    status, out, err = cli("soil", "permeameter", path, *flags)
    rows = [line.split(",") for line in out.splitlines()[1:]]
    assert [float(value) for value in rows[0][:3]] == pytest.approx(
        [0.0981 * (100 - (19.5 + 11) / 2), 1e-6 * 5 / 8.5, 0.15], rel=1e-5
    )
    assert [row[3] for row in rows] == [
        "ok",
        "void: past a filter's air-entry value",
        "void: the filters take all of the head",
    ]
    assert status == 0
    assert "row 3 is void" in err
    fits = rainslope.fit_soil(
        sheet(site, "suction_kpa,theta", SUCTION, loam(), name="r.csv"),
        conductivity=site.folder / site.text("k.csv", out),
    )
    assert len(fits[0].conductivity_points.values) == 1


def test_a_filter_for_a_suction(cli):
    found = json.loads(cli("soil", "filter", "--largest-suction-kpa", 98.0665 * 0.25)[1])
    assert found == pytest.approx({"air_entry_kpa": 98.0665 * 0.3, "k_cm_s": 10 ** (-4.3344 * 0.3 - 2.951)}, rel=1e-5)
    assert re.search("holds from 0 to 49 kPa", cli("soil", "filter", "--largest-suction-kpa", 80)[2])


@pytest.mark.parametrize("kind", ["fit", "family", "permeameter"])
@pytest.mark.slow
@pytest.mark.full
def test_a_damaged_sheet_gives_an_answer_or_an_input_error(site, kind):
    ends = {
        "area_cm2": 20,
        "length_cm": 5,
        "filter_thickness_cm": 0.5,
        "filter_k_cm_s": 1e-4,
        "filter_air_entry_kpa": 20,
    }
    text, read = {
        "fit": (
            "suction_kpa,theta,k_m_s\n0,0.4,1e-5\n2,0.37,4e-6\n9,0.2,1e-7\n50,0.1,1e-9\n",
            lambda path: rainslope.fit_soil(path, model="gardner"),
        ),
        "family": (SONG_SAND, lambda path: rainslope.derive_family(path, "mine").to_toml()),
        "permeameter": (
            "air_pressure_cm,head_in_cm,head_out_cm,flow_cm3_s\n50,20,10,0.002\n",
            lambda path: rainslope.reduce_permeameter(path, **ends).to_csv(),
        ),
    }[kind]
    outcomes = set()
    for seed in range(150):
        (site.folder / "lab.csv").write_bytes(damaged(text, seed))
        try:
            outcomes.add(bool(read(site.folder / "lab.csv")))
        except rainslope.InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
