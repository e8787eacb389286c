"""Soil tables with ranges and deviations, those of FSLAM and TRIGRS, and the spreads that they give."""

import re

import numpy as np
import pytest
from scipy.stats import norm
from support import infinite_slope, screened_scenario

import rainslope
from rainslope.core.analysis.calibration.parameters import Parameter, save_scenario
from rainslope.core.analysis.chance.site_spreads import spreads_of
from rainslope.core.analysis.screening.screen import scenario_text
from rainslope.core.files.paths import Source
from rainslope.core.files.tabular.tables import csv_text
from rainslope.core.scenario.keys import TABLE_SETTINGS
from rainslope.core.scenario.scenario import check_scenario
from rainslope.core.scenario.soil_table import read_soil_table
from rainslope.core.scenario.table_editing import put_soil
from rainslope.core.site.prepare import prepare

RANGE = {"low": 1, "high": 5, "median": 0.5}
DEVIATION = {"sd": 1.5, "distribution": "normal"}
FSLAM_SOIL = "index,Ks,Cmin,Cmax,phimin,phimax,h,dens,porosity,hsg\n"
FSLAM_UNITS = "(),(m/s),(kPa),(kPa),(degree),(degree),(m),kg/m3,(m3/m3)  ,()\n"
FSLAM_COVER = "index,Cr_min,Cr_max,A,B,C,D\n(),(kPa),(kPa),CN,CN,CN,CN\n1,1,7,41,61,70,77\n3,999,999,100,100,100,100\n"
TRIGRS = (
    "Title\nA hill\ntx, nmax, mmax, zones\n1, 30, -100, 1\nnzs, zmin, uww, nper, t\n10, 0.001, 9.8e3, 1, 3600\n"
    "zmax, depth, rizero, slope\n2, 2, 0, 0\nzone, 1\nc, phi, uws, diffus, K-sat, Theta-sat, Theta-res, Alpha\n"
    "2.5d3, 31., 2.0e+04, 1.e-4, 3.0e-06, 0.4, 0.05, 4.905\n"
)


def table(site, text, label="zone"):
    return read_soil_table(Source(site.folder / site.text("soils.csv", text)), label)


def halves(site, text):
    """Zone 1 is the left half, and zone 3 the right."""
    return site.zoned(site.raster("zones.tif", np.repeat([[1, 3]], 20, 0).repeat(10, 1)), text)


def drawn(path, key, mean, zone=0):
    """The values at the 10th, 50th and 90th percentiles."""
    with prepare(path, assumes="nothing", sampled=True) as site:
        return spreads_of(site)[key].draw(np.full(3, float(mean)), np.full(3, zone), norm.ppf([0.1, 0.5, 0.9]))


def cohesion_needed(slopes):
    none, one = (infinite_slope(slopes, cohesion=cohesion) for cohesion in (0, 1))
    return (1 - none) / (one - none)


@pytest.mark.parametrize(
    ("text", "spread"),
    [
        ("zone,c min (kPa),c max (kPa)\nA,1,5", RANGE),
        ("zone,c (Pa) max,c (Pa) min\nA,5000,1000", RANGE),
        ("zone,Min. cohesion [kPa],Max. cohesion\nA,1,5", RANGE),
        ("zone,cohesion_kpa_low,cohesion_kpa_high\nA,1,5", RANGE),
        ("zone,Cmin,Cmax\n-,kPa,kPa\nA,1,5", RANGE),
        ("zone,Cohesion (kPa),\n,Min,Max\nA,1,5", RANGE),
        ("zone,c' range (kPa)\nA,1-5", RANGE),
        ("zone;c (kPa)\nA;1,0 – 5,0", RANGE),
        ("zone,c (MPa)\nA,1e-3 to 5e-3", RANGE),
        ("zone,c (kPa)\nA,1~5", RANGE),
        ("zone,c min (kPa),c max (kPa)\n-,-,-\nA,1,5", RANGE),
        ("zone,c mean (kPa),c sd (kPa)\nA,3,1.5", DEVIATION),
        ("zone,c (Pa),c_std\nA,3000,1500", DEVIATION),
        ("zone,c (kPa),SD\nA,3,1.5", DEVIATION),
        ("zone,c (kPa),Standard deviation of c\nA,3,1.5", DEVIATION),
        ("zone;c (kPa, mean ± sd)\nA;3 ± 1,5", DEVIATION),
        ("zone,c (kPa)\nA,3+/-1.5", DEVIATION),
        ("zone,c (kPa),c cv\nA,3,0.5", {"cv": 0.5, "distribution": "normal"}),
        ("zone,c (kPa),c COV (%)\nA,3,50", {"cv": 0.5, "distribution": "normal"}),
        ("zone,c (Pa)\nA,3000 ± 50 %", {"cv": 0.5, "distribution": "normal"}),
    ],
)
def test_a_range_or_a_deviation_written_many_ways(site, text, spread):
    found = table(site, text)
    assert found.zones == {"A": [{"cohesion_kpa": 3}]}
    assert found.warnings == []
    assert found.spreads == {"A": [{"cohesion_kpa": spread}]}
    assert any("midpoints" in note for note in found.notes) == (spread == RANGE)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("zone,phi\nA,35-30", "row 2: friction_deg runs from 35 down to 30"),
        ("zone,phi min,phi max\nA,30,", "has only one end"),
        ("zone,phi\nA,30-95", "friction_deg is 95"),
        ("zone,c (kPa),c cv\nA,3,10", "For 30 %, write 0.3"),
        ("zone,phi,phi sd\nA,30,-1", "below 0"),
        ("zone,depth (m)\nA,0-1.5", "top and bottom"),
        ("zone,ks min,ks max\nA,1e-6,1e-5", "gives no unit"),
    ],
)
def test_a_faulty_range_names_the_cause(site, text, words):
    with pytest.raises(rainslope.InputError, match=re.escape(words)):
        table(site, text)


def test_an_unreadable_end_of_a_range_is_one_problem(site):
    with pytest.raises(rainslope.InputError) as caught:
        table(site, "zone,phi min,phi max\nA,30,steep")
    assert caught.value.problems == ('soils.csv, row 2: friction_deg is "steep", which is not a number.',)


def test_what_only_looks_like_a_statistic(site):
    found = table(site, "zone,ks (mm/min),e,emin,emax,phi max,cv\nA,0.6,0.8,0.5,1.1,40,0.002")
    assert found.zones["A"] == [{"ks_m_s": 1e-5, "void_ratio": 0.8}]
    assert found.spreads["A"] == [{}]
    assert len(found.warnings) == 4


def test_the_angle_at_constant_volume_and_a_layers_limits_are_no_spreads(site):
    found = table(site, "zone,phi,phi_cv,thickness_m,depth min (m),depth max (m)\nA,35,30,0.5,0,0.5")
    assert found.zones["A"] == [{"friction_deg": 35, "thickness_m": 0.5}]
    assert found.spreads["A"] == [{}]
    assert len(found.warnings) == 3


def test_every_range_is_read_back_as_the_panel_and_calibrate_write_it(site):
    ends = {key: (each.high / 4, each.high / 2) for key, each in TABLE_SETTINGS.items() if each.kind == "ground"}
    del ends["dry_density_g_cm3"]  # whose least and greatest are limits of packing
    before = table(site, csv_text(["zone", *ends], [["A", *(f"{low:g}-{high:g}" for low, high in ends.values())]]))
    row = before.zones["A"][0] | before.other["A"][0]
    after = table(site, csv_text(["zone", *row], [["A", *row.values()]]))
    assert len(row) == 3 * len(ends)
    assert after.zones == before.zones
    assert after.other == before.other
    assert after.spreads == before.spreads
    assert after.warnings == []


def test_a_range_of_ks_goes_by_its_logarithm(site):
    halves(site, "zone,c (kPa),ks (cm/s)\n1,4,1e-4-1e-2\n3,4,1e-3").set(soil={"ks_m_s": None})
    assert "Zone 1: theta_s 0.42, theta_r 0.06, air_entry_kpa 4.9, n 1.6, ks_m_s 1e-05" in str(
        rainslope.check(site.path)
    )
    assert drawn(site.path, "ks_m_s", 1e-5) == pytest.approx([10**-5.8, 1e-5, 10**-4.2])


@pytest.mark.parametrize(("value", "expected"), [(2, [1.2, 2, 4.4]), (8, [6.4, 8, 9.6])])
def test_a_calibrated_value_keeps_its_range_and_is_its_median(site, value, expected):
    checked = check_scenario(halves(site, "zone,c (kPa)\n1,1-5\n3,4 ± 1").path)
    save_scenario(checked, {Parameter("", "1", "cohesion_kpa", 0, 9): value}, site.folder / "fitted.toml", "")
    assert drawn(site.folder / "fitted.toml", "cohesion_kpa", value) == pytest.approx(expected)
    assert drawn(site.folder / "fitted.toml", "cohesion_kpa", 4, 1) == pytest.approx(norm.ppf([0.1, 0.5, 0.9], 4))


def test_the_tables_spreads_give_the_probability_zone_by_zone(site):
    needed = cohesion_needed(site.ramp(28, 48))
    halves(site, "zone,c (kPa)\n1,1-6\n3,5 ± 1")
    found = rainslope.probability(site.path, site.folder / "p", engine="numpy").read("probability")
    assert found[:, :10] == pytest.approx(np.clip((needed - 1) / 5, 0, 1)[:, :10], abs=0.02)
    assert found[:, 10:] == pytest.approx(norm.cdf(needed, 5, 1)[:, 10:], abs=0.02)


def test_each_horizon_has_its_own_range(site):
    halves(site, "zone,thickness_m,c (kPa)\n1,0.5,1-3\n1,0.5,20\n1,,6-16\n3,,4")
    found = [drawn(site.path, "cohesion_kpa", mean) for mean in (2, 20, 11)]
    assert np.array(found) == pytest.approx(np.array([[1.2, 2, 2.8], [20, 20, 20], [7, 11, 15]]))


def test_uncertainty_wins_over_the_table_and_that_over_the_typical(site):
    halves(site, "zone,c (kPa),phi\n1,1-5,30-34\n3,4,30 ± 1").set(soil={"friction_deg": None})
    text = scenario_text(screened_scenario(site.path), site.folder)
    again = site.folder / site.text("again.toml", text)
    assert "friction_deg = {" not in text
    assert scenario_text(screened_scenario(again), site.folder) == text
    assert drawn(again, "cohesion_kpa", 3) == pytest.approx([1.4, 3, 4.6])
    assert drawn(again, "cohesion_kpa", 4, 1)[1] == pytest.approx(4 / 1.25**0.5)  # lognormal, with a cv of 0.5
    site.set(uncertainty={"cohesion_kpa": {"low": 2, "high": 3}, "zone": {"3": {"friction_deg": {"sd": 0}}}})
    assert drawn(site.path, "cohesion_kpa", 3) == pytest.approx([2.1, 2.5, 2.9])
    assert drawn(site.path, "friction_deg", 30, 1) == pytest.approx([30, 30, 30])
    assert drawn(site.path, "friction_deg", 32) == pytest.approx([30.4, 32, 33.6])


def test_a_value_in_the_scenario_takes_the_tables_range_away(site):
    halves(site, "zone,c (kPa)\n1,11-15\n3,14-16").set(soil={"cohesion_kpa": 2})
    with pytest.raises(rainslope.InputError, match="gives no spread"):
        rainslope.probability(site.path, site.folder / "out")


@pytest.mark.parametrize("units", [FSLAM_UNITS, ""])
def test_fslams_soils_are_read_and_take_a_fitted_curve(site, units):
    before = table(site, FSLAM_SOIL + units + "7,0.0001,1,5,30,40,2.5,2000,0.3,A\n")
    soil = {"ks_m_s": 1e-4, "cohesion_kpa": 3, "friction_deg": 35, "soil_depth_m": 2.5, "porosity": 0.3}
    assert before.zones == {"7": [soil | {"unit_weight_kn_m3": 19.62}]}
    assert before.warnings == []
    put_soil(site.folder / "soils.csv", "7", {"n": 1.5, "ks_m_s": 2e-5})
    after = read_soil_table(Source(site.folder / "soils.csv"))
    assert after.zones == {"7": [before.zones["7"][0] | {"n": 1.5, "ks_m_s": 2e-5}]}
    assert after.spreads == before.spreads
    assert after.other == before.other


def test_a_fitted_curve_replaces_only_the_ranges_of_the_old_curve(site):
    table(site, "zone,c (kPa),,n,\n,min,max,min,max\nA,1,5,1.2,1.4\nB,2,4,1.6,1.8\n")
    put_soil(site.folder / "soils.csv", "A", {"retention": "gardner", "air_entry_kpa": 2.0})
    assert read_soil_table(Source(site.folder / "soils.csv")).zones == {
        "A": [{"cohesion_kpa": 3, "retention": "gardner", "air_entry_kpa": 2}],
        "B": [{"cohesion_kpa": 3, "n": 1.7}],
    }


def test_fslams_land_cover_gives_ranges_of_roots_and_none_to_water(site):
    needed = cohesion_needed(site.ramp(28, 48)) - 1
    cover = site.raster("cover.tif", np.repeat([[1, 3]], 20, 0).repeat(10, 1))
    site.set(soil={"cover": cover, "cover_table": site.text("hmtu.csv", FSLAM_COVER), "cohesion_kpa": 1})
    result = rainslope.probability(site.path, site.folder / "p", engine="numpy")
    found = result.read("probability")
    assert found[:, :10] == pytest.approx(np.clip((needed - 1) / 6, 0, 1)[:, :10], abs=0.02)
    assert found[:, 10:] == pytest.approx(1.0 * (needed > 0)[:, 10:])
    assert [text[:66] for text in result.warnings] == [
        "hmtu.csv: 999 kPa is FSLAM's mark for water, in the classes 3. The"
    ]


def test_the_zones_of_trigrs_are_a_table_that_no_fit_overwrites(site):
    soil = {"retention": "gardner", "cohesion_kpa": 2.5, "friction_deg": 31, "unit_weight_kn_m3": 20, "ks_m_s": 3e-6}
    assert table(site, TRIGRS).zones["1"][0] == pytest.approx(
        soil | {"theta_s": 0.4, "theta_r": 0.05, "air_entry_kpa": 2}
    )
    with pytest.raises(rainslope.InputError, match="left alone"):
        put_soil(site.folder / "soils.csv", "1", {"n": 1.5})
    assert (site.folder / "soils.csv").read_text() == TRIGRS


@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("attributes", {}),
        ("min_max", {}),
        ("mean_sd", {}),
        ("fslam_soil", {"soil_depth_m": [1.2, 1.8], "porosity": [0.38, 0.42]}),
        ("tr_in", {"unit_weight_kn_m3": [19, 19.5], "air_entry_kpa": [9.81 / 7.5, 9.81 / 3.6]}),
    ],
)
def test_the_shared_soils(shared, name, more):
    expected = {"cohesion_kpa": [3, 7], "friction_deg": [33, 29], "ks_m_s": [2e-5, 4e-6]} | more
    with prepare(shared / "files" / "soils" / f"{name}.toml", assumes="nothing") as site:
        for key, values in expected.items():
            assert [zone[key] for zone in site.ground.zones.values()] == pytest.approx(values)
        assert site.warnings == []
