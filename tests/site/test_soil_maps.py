"""Maps as users have them: polygons with their own values, rasters in other units, and text grids."""

import numpy as np
import pytest
from support import NORTH, UTM, WEST, cells_box, infinite_slope, screened_scenario, write_vectors

import rainslope
from rainslope.core.site.prepare import prepare

STRIPS = [cells_box((0, 20), columns) for columns in ((0, 5), (5, 10), (10, 20))]
COUNTS = np.arange(1.0, 21)[:, None].repeat(20, 1)  # of the cells that drain through each, on the plane
HEADER = f"ncols 20\nnrows 20\nxllcorner {WEST}\nyllcorner {NORTH - 200}\ncellsize 10\nNODATA_value -9999\n"


def polygons(site, name="zones.shp", **fields):
    write_vectors(site.folder / name, STRIPS, **fields)
    return name


def read(site, key):
    """A layer's values as a run gets them, and the warnings."""
    with prepare(site.path, assumes="nothing") as opened:
        return opened.layers.read(key, opened.dem.grid.whole), " ".join(opened.warnings)


@pytest.mark.filterwarnings("ignore:.*(truncated|laundered)")
@pytest.mark.parametrize("name", ["zones.shp", "zones.gpkg"])
def test_polygons_give_their_own_values_among_unrelated_fields(site, name):
    unrelated = {"Shape_Area": [1.0, 2, 3], "E": [5e5, 6e5, 7e5], "L": [3, 4, 5], "texture": ["fina", "media", "fina"]}
    own = {"cohesion_kpa": [2, 2, 8], "friction_deg": ["28-32", "28-32", "35"], "soil_depth_m": [2, 2, 3]}
    zones = polygons(site, name, unit=["a", "A", "b"], **own, **unrelated)
    site.set(soil={"zones": zones, "zone_field": "unit", "cohesion_kpa": None, "friction_deg": None})
    found = site.set(terrain={"soil_depth_m": None}).map()
    assert found[:, :10] == pytest.approx(np.full((20, 10), infinite_slope(35, 2, 2, 30)), abs=1e-3)
    pressure = 9.81 * np.cos(np.radians(35)) ** 2  # a metre below the water table
    assert found[:, 10:] == pytest.approx(np.full((20, 10), infinite_slope(35, 3, 8, 35, pressure=pressure)), abs=1e-3)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"zone": [1, 1, 2], "c_kpa": [2, 3, 4]}, "polygons 1 and 2 are both of zone 1, but their c_kpa is 2 and 3"),
        ({"zone": [1, 2, 3], "c_kpa": [2, 3, 4000]}, "Is it in Pa?"),
        ({"zone": [1, 2, 3], "c_kpa": [2, 3, None]}, "zone 3: cohesion_kpa is missing"),
        ({"zone": [1, 2, 3], "cohesion_m": [2, 3, 4]}, "may be a mean, a minimum or a maximum"),
        ({"c_kpa": [2, 2, 4], "phi_sd": [1, 2, 2]}, "No field tells their zones apart"),
        ({"zone": [1, 2, 3], "area": [2, 3, 4]}, "table is missing"),
    ],
)
def test_a_fault_in_the_polygons_values_names_the_cause(site, fields, words):
    assert words in site.set(soil={"zones": polygons(site, **fields), "cohesion_kpa": None}).refusal()


def test_polygons_are_named_by_a_field_that_tells_their_soils_apart(site):
    zones = polygons(site, sheet=["x", "y", "x"], fid_1=[1, 2, 3], rock=["till", "till", "ash"], c_kpa=[2, 2, 8])
    notes = rainslope.check(site.set(soil={"zones": zones, "cohesion_kpa": None}).path).notes
    assert [note.partition(":")[0] for note in notes if note.startswith("Zone")] == ["Zone till", "Zone ash"]


def test_land_cover_gives_its_own_roots_in_a_screening_too(site):
    site.set(soil={"cover": polygons(site, cover=["oak", "oak", "cut"], root_cohes=[5, 5, 0], phi=[1, 2, 3])})
    assert site.map()[0, [0, 19]] == pytest.approx([infinite_slope(35, cohesion=9), infinite_slope(35)], abs=1e-3)
    assert "cover_legend" not in screened_scenario(site.path).values


@pytest.mark.parametrize(
    ("key", "value", "band", "stated", "expected"),
    [
        ("ks_m_s", 86.4, "cm/day", None, 1e-5),
        ("ks_m_s", 86.4, "m/s", "cm d-1", 1e-5),
        ("ks_m_s", 0.036, None, "m/h", 1e-5),
        ("cohesion_kpa", 150, "Pa", None, 0.15),
        ("cohesion_kpa", 3, "m", None, 3),
        ("dry_density_g_cm3", 14.715, None, "kN/m3", 1.5),
    ],
)
def test_a_raster_is_converted_from_the_unit_that_it_or_the_scenario_states(site, key, value, band, stated, expected):
    site.set(soil={key: site.raster("map.tif", np.full((20, 20), float(value)), unit=band)}, units={key: stated})
    values, warnings = read(site, key)
    assert values == pytest.approx(np.full((20, 20), expected))
    assert ("not a unit known" in warnings) == (band == "m")
    assert rainslope.load_scenario(site.path).to_dict().get("units") == ({key: stated} if stated else None)


@pytest.mark.parametrize(
    ("units", "words"),
    [
        ({"ks": "cm/day"}, "Did you mean ks_m_s?"),
        ({"ks_m_s": "darcy"}, "'darcy' is not a unit known for ks_m_s"),
        ({"ks_m_s": "cm/day"}, "only for a raster"),
    ],
)
def test_faulty_units_are_refused(site, units, words):
    assert words in site.set(units=units).refusal()


@pytest.mark.parametrize(
    ("values", "band", "stated", "guessed"),
    [
        (10 * COUNTS, None, None, False),
        (10 * (COUNTS - 1), None, None, False),
        (COUNTS, None, None, True),
        (COUNTS, "metre", None, True),
        (COUNTS - 1, None, None, True),
        (100 * COUNTS, None, None, True),
        (100 * (COUNTS - 1), None, None, True),
        (-COUNTS, None, "cells", False),
        (1e-4 * COUNTS, "km2", None, False),
        (100 * COUNTS, None, "m²", False),
    ],
)
def test_flow_accumulation_serves_as_the_catchment(site, values, band, stated, guessed):
    site.set(terrain={"catchment_m": site.raster("flow.tif", values, unit=band)}, units={"catchment_m": stated})
    found, warnings = read(site, "catchment_m")
    assert found == pytest.approx(10 * COUNTS)
    assert ("look like" in warnings) == guessed
    assert bool(warnings) == guessed


def test_a_count_is_of_the_rasters_own_cells(site):
    site.set(terrain={"catchment_m": site.raster("flow.tif", COUNTS.T, place=(WEST, 30, 0, NORTH, 0, -30))})
    assert read(site, "catchment_m")[0][0, 1::3] == pytest.approx(30 * np.arange(1, 8))


def test_an_accumulation_that_does_not_show_its_unit_is_refused(site):
    assert "[units]" in site.set(terrain={"catchment_m": site.raster("flow.tif", np.log(COUNTS))}).refusal()


def text_grid(site, last, others="2.5e-6", header=HEADER):
    text = header + f"{others} " * 399 + last
    return site.set(terrain={"crs": UTM}, soil={"ks_m_s": site.text("ks.asc", text)})


@pytest.mark.parametrize(("last", "expected"), [("1.0D-6", 1e-6), ("1.0-6", 1e-6), ("*", np.nan), ("NaN", np.nan)])
def test_a_text_grid_has_fortrans_numbers_and_holes(site, last, expected):
    assert read(text_grid(site, last), "ks_m_s")[0][-1, -2:] == pytest.approx([2.5e-6, expected], nan_ok=True)


def test_a_text_grid_may_have_decimal_commas(site):
    text_grid(site, "0,002\r\n", "0,001", HEADER.replace("cellsize 10", "cellsize 10,0"))
    assert read(site, "ks_m_s")[0][-1, -2:] == pytest.approx([0.001, 0.002])


@pytest.mark.parametrize(
    ("last", "words"),
    [("rock", "line 7: value 400 is not a number"), ("-", "not a number"), ("", "has 399 values"), ("0 0", "has 401")],
)
def test_a_text_grid_with_a_word_or_a_value_too_few_is_refused(site, last, words):
    assert words in text_grid(site, last).refusal()


def test_a_star_in_a_dem_is_no_height_of_zero(site):
    site.set(terrain={"dem": site.text("dem.asc", HEADER + "* " + "500 " * 399)})
    assert "Cells with every input: 399." in " ".join(rainslope.check(site.path).notes)


def test_a_raster_in_an_unknown_unit_is_refused(site):
    site.set(soil={"cohesion_kpa": site.raster("c.tif", np.full((20, 20), 90.0), unit="stone/ft2")})
    assert "not a unit known for cohesion_kpa" in site.refusal()
