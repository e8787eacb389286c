"""Inputs that could pass in silence, and draw a slope as safer than it is."""

import json

import numpy as np
import pytest

import rainslope


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"terrain": {"slope_deg": 5}}, "although the DEM has slopes of up to 35°"),
        ({"terrain": {"elevation_unit": "cm"}}, "No slope is steeper than 0.4°"),
        ({"terrain": {"soil_depth_m": 90}}, "Is it in cm?"),
    ],
)
def test_a_likely_mistake_gets_a_warning(site, sections, words):
    assert rainslope.check(site.path).warnings == ()
    assert words in " ".join(rainslope.check(site.set(**sections).path).warnings)


def zoned(site, header, cells):
    site.raster("zones.tif", np.ones((20, 20)))
    site.set(soil=dict.fromkeys(("theta_s", "theta_r", "air_entry_kpa", "n", "ks_m_s")))
    return site.zoned("zones.tif", f"zone,preset,c (kPa),{header}\n1,loam,4,{cells}\n")


@pytest.mark.parametrize(
    ("header", "cells", "words"),
    [
        ("alpha (1/cm)", "0.005", "air_entry_kpa 19.62"),
        ("α [1/kPa]", "0.5", "air_entry_kpa 2,"),
        ("ks (10^-6 m/s)", "0.05", "ks_m_s 5e-08"),
        ("Permeability coeff. (m/s)", "1x10-4", "is not a soil key, and is not used"),
    ],
)
def test_a_tables_column_is_used_or_reported(site, header, cells, words):
    report = rainslope.check(zoned(site, header, cells).path)
    assert words in " ".join((*report.notes, *report.warnings))


@pytest.mark.parametrize(("header", "cells", "words"), [("N", "12", "SPT blow counts"), ("alpha", "0.5", "its unit")])
def test_an_ambiguous_column_is_refused(site, header, cells, words):
    assert words in zoned(site, header, cells).refusal()


def sheet(site, header, row):
    suctions = np.geomspace(0.2, 500, 12)
    water = 0.06 + 0.39 * (1 + (suctions / 4) ** 1.7) ** (1 / 1.7 - 1)
    return site.folder / site.text("lab.csv", "\n".join([header, *map(row, suctions, water)]))


def test_a_flag_may_not_contradict_a_sheets_header(site, cli):
    path = sheet(site, "Suction (mbar),Water Content [Vol%]", lambda p, theta: f"{10 * p},{100 * theta}")
    assert json.loads(cli("soil", "fit", path, "--model", "vg")[1])["air_entry_kpa"] == pytest.approx(4, rel=1e-3)
    status, _, message = cli("soil", "fit", path, "--suction-unit", "kPa")
    assert status == 2
    assert "is in mbar, but --suction-unit says kPa" in message


def test_a_fit_keeps_the_ks_of_the_preset_that_it_replaces(site, cli):
    path, table = sheet(site, "suction (kPa),theta", "{},{}".format), site.folder / "soils.csv"
    scenario = zoned(site, "alpha (1/cm)", "0.005").path
    assert "now has" in cli("soil", "fit", path, "--model", "vg", "--into", table, "--zone", "1")[2]
    assert "air_entry_kpa 4, n 1.7, ks_m_s 2.889e-06" in " ".join(rainslope.check(scenario).notes)
    assert "is a new row" in cli("soil", "fit", path, "--into", table, "--zone", "22")[2]
