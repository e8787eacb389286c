"""Typical ground: what is filled in, what wins over it, and the maps of soil and cover that people have."""

import numpy as np
import pytest
from support import NORTH, ROOT, WEST, centre, screened_scenario

import rainslope
from rainslope.core.files.toml import toml_text
from rainslope.core.soil.cover import LEGENDS, ROOTS_KPA
from rainslope.core.soil.texture import TEXTURES, texture_class
from rainslope.core.soil.typical import TYPICAL_SOILS


def filled(site, soil_keys=None, **options):
    """The filled-in scenario of the DEM with those keys of [soil]."""
    site.document = {"terrain": {"dem": "dem.tif"}, "soil": soil_keys or {}, "rain": {"file": "rain.csv"}}
    checked = screened_scenario(site.path, **options)
    (site.folder / "filled.toml").write_text(toml_text(checked.document(site.folder)), encoding="utf-8")
    return site.folder / "filled.toml"


def inputs(scenario, column=3):
    return rainslope.column(scenario, centre(5, column), engine="numpy").inputs


def assumed(scenario):
    return rainslope.run(scenario, scenario.with_name("out")).record["assumed"]


@pytest.mark.parametrize(
    ("sand", "clay", "name"),
    [
        (92, 3, "sand"), (82, 6, "loamy_sand"), (65, 10, "sandy_loam"), (49, 3, "sandy_loam"), (40, 20, "loam"),
        (20, 15, "silt_loam"), (7, 6, "silt"), (60, 27, "sandy_clay_loam"), (32, 34, "clay_loam"),
        (10, 34, "silty_clay_loam"), (52, 42, "sandy_clay"), (7, 47, "silty_clay"), (20, 60, "clay"),
    ],
)  # fmt: skip
def test_the_texture_triangle(sand, clay, name):
    assert TEXTURES[int(texture_class(np.array(sand), np.array(clay)))] == name


@pytest.mark.parametrize("name", [*TYPICAL_SOILS, "Sandy loam", "SP-SM", "pohang"])
def test_every_class_makes_a_whole_soil(site, name):
    found = inputs(filled(site, soil=name))
    assert 20 < found["friction_deg"] < 40
    assert found["soil_depth_m"] == pytest.approx(1, abs=1e-3)
    assert found["root_cohesion_kpa"] == 4


def test_the_manual_lists_the_typical_values_as_they_are():
    page = (ROOT / "docs/reference/typical.md").read_text(encoding="utf-8")
    for name, soil in TYPICAL_SOILS.items():
        label = name.upper() if len(name) == 2 else name
        assert f"| `{label}` | {soil.cohesion_kpa:g} | {soil.friction_deg:g} | {soil.ks_m_s:.1e} |" in page
    assert all(f"| `{kind}` | {roots:g} |" in page for kind, roots in ROOTS_KPA.items())


def test_what_is_stated_wins_and_a_stated_cohesion_gets_no_roots(site):
    scenario = filled(site, {"cohesion_kpa": 3.3, "ks_m_s": 1e-6, "family": "SM"})
    found = inputs(scenario)
    assert [found[key] for key in ("cohesion_kpa", "ks_m_s", "root_cohesion_kpa", "friction_deg")] == [3.3, 1e-6, 0, 34]
    assert found["antecedent_mm_day"] == 0.02  # in proportion to ks
    assert set(assumed(scenario)[""]) & {"friction_deg", "void_ratio", "cohesion_kpa"} == {"friction_deg", "void_ratio"}


def test_a_value_that_is_edited_is_no_longer_assumed(site):
    scenario = filled(site)
    scenario.write_text(scenario.read_text().replace("friction_deg = 35.0", "friction_deg = 31.0", 1))
    keys = assumed(scenario)[""]
    assert "friction_deg" not in keys
    assert "cohesion_kpa" in keys
    assert inputs(scenario)["friction_deg"] == 31


def test_each_zone_gets_only_what_its_row_lacks(site):
    zones = site.raster("zones.tif", np.tile([1] * 7 + [2] * 7 + [3] * 6, (20, 1)))
    table = site.text("soils.csv", "zone,uscs,texture,cohesion_kpa\n1,GM,,\n2,,clay,9\n3,,,\n")
    scenario = filled(site, {"zones": zones, "table": table})
    found = [inputs(scenario, column) for column in (3, 10, 17)]
    assert [(each["cohesion_kpa"], each["friction_deg"], each["preset"]) for each in found] == [
        (0, 35, "loamy_sand"),
        (9, 22, "clay"),
        (2, 35, "silt_loam"),
    ]
    assert ["cohesion_kpa" in keys for keys in assumed(scenario).values()] == [True, False, True]
    site.text("soils.csv", "zone,uscs,texture,friction_deg\n1,GM,,41\n2,,clay,\n3,,,\n")
    assert inputs(filled(site, {"zones": zones, "table": table}))["friction_deg"] == 41


def test_horizons_keep_their_own_values(site):
    horizons = [{"thickness_m": 0.4, "preset": "loam", "cohesion_kpa": 7}, {"thickness_m": 1, "preset": "clay"}]
    found = inputs(filled(site, {"horizon": horizons}))
    assert [(each["cohesion_kpa"], each["bottom_m"]) for each in found["horizons"]] == [
        (7, pytest.approx(0.4)),
        (2.5, pytest.approx(1.4)),
    ]


@pytest.mark.parametrize(("scale", "density_scale"), [(10, 100), (1, 1), (0.01, 1000)])
def test_sand_clay_and_bulk_density_in_any_usual_unit(site, scale, density_scale):
    """Cells of 100 m, of which SoilGrids has left one at 0."""
    place = (WEST, 100, 0, NORTH, 0, -100)
    blank = 0 if density_scale > 1 else 1.3
    maps = {
        "sand": scale * np.array([[65.0, 20], [0, 65]]),
        "clay": scale * np.array([[10.0, 60], [0, 10]]),
        "dry_density_g_cm3": density_scale * np.array([[1.3, 1.3], [blank, 1.3]]),
    }
    scenario = filled(site, {key: site.raster(f"{key}.tif", values, place=place) for key, values in maps.items()})
    west, east = inputs(scenario, 3), inputs(scenario, 15)
    assert [(each["zone"], each["friction_deg"]) for each in (west, east)] == [("sandy_loam", 34), ("clay", 22)]
    assert west["theta_s"] == pytest.approx(1 - 1.3 / 2.65, abs=1e-4)
    assert rainslope.column(scenario, centre(15, 3)).inputs["zone"] == "sandy_loam"


def test_sand_and_clay_in_different_units_are_refused(site):
    maps = {key: site.raster(f"{key}.tif", np.full((20, 20), value)) for key, value in (("sand", 40.0), ("clay", 0.2))}
    with pytest.raises(rainslope.InputError, match="different units"):
        filled(site, maps)


@pytest.mark.parametrize(
    ("forest", "grass", "legend"),
    [(10, 30, "worldcover"), (42, 71, "nlcd"), (312, 321, "corine"), (24, 26, "corine_raster")],
)
def test_land_cover_is_known_by_its_name_and_codes(site, forest, grass, legend):
    cover = site.folder / site.raster(f"{legend}.tif", np.tile([forest] * 10 + [grass] * 10, (20, 1)))
    scenario = filled(site, cover=cover)
    assert rainslope.load_scenario(scenario).to_dict()["soil"]["cover_legend"] == legend
    assert [inputs(scenario, column)["root_cohesion_kpa"] for column in (3, 15)] == [6, 2]
    assert "root_cohesion_kpa" in assumed(scenario)[""]


def test_the_legends_are_whole():
    assert [len(LEGENDS[name]) - 4 for name in ("worldcover", "nlcd", "corine", "corine_raster")] == [11, 20, 47, 47]
    assert [LEGENDS["corine_raster"][code] for code in ("1", "18", "23", "31", "44")] == [
        "built",
        "grass",
        "forest",
        "bare",
        "water",
    ]


def test_a_cover_of_ones_own_needs_its_table_and_one_word_needs_no_map(site):
    with pytest.raises(rainslope.InputError, match=r"classes 1, 2, and nothing in it says whose legend.*cover_table"):
        filled(site, cover=site.folder / site.raster("cover.tif", np.tile([1, 2], (20, 10))))
    assert inputs(filled(site, cover="Grass"))["root_cohesion_kpa"] == 2
