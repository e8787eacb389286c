"""Scores against inventories, and calibration to them."""

import json

import numpy as np
import pytest
from scipy.stats import mannwhitneyu
from shapely.geometry import LineString, Point
from support import NORTH, WEST, cells_box, centre, infinite_slope, write_vectors

import rainslope


@pytest.fixture
def scattered(site):
    """Slope and cohesion vary by themselves, so that FS and slope rank the cells differently."""
    random = np.random.default_rng(2)
    slopes, cohesion = random.uniform(28, 45, (20, 20)), random.uniform(0, 6, (20, 20))
    cohesion[0, 0] = np.nan
    site.set(terrain={"slope_deg": site.raster("s.tif", slopes)}, soil={"cohesion_kpa": site.raster("c.tif", cohesion)})
    return site.run(), slopes, infinite_slope(slopes, cohesion=cohesion)


def auc(danger, slid, stable):
    return pytest.approx(mannwhitneyu(danger[slid], danger[stable]).statistic / slid.sum() / stable.sum(), abs=1e-3)


def points(site, cells, name="points.csv"):
    return site.folder / site.text(
        name, "x,y,landslide\n" + "".join("{},{},{}\n".format(*centre(*cell), kind) for *cell, kind in cells)
    )


def test_a_raster_polygons_and_points_against_mann_and_whitney(site, scattered, cli):
    result, slopes, fs = scattered
    slid = np.zeros((20, 20), bool)
    slid[:4, :6] = slid[10:13, 5:15] = True
    inventories = [
        site.folder / site.raster("ones.tif", slid.astype(np.uint8), nodata=0),
        site.folder / site.raster("both.tif", 7 * slid.astype(np.uint8)),
        write_vectors(site.folder / "i.gpkg", [cells_box((0, 4), (0, 6)), cells_box((10, 13), (5, 15))]),
        points(site, [(*cell, 1) for cell in np.argwhere(slid)]),
    ]
    stable, slid = ~slid, slid & np.isfinite(fs)
    table = [(kind & side).sum() for kind in (slid, stable) for side in (fs < 1, fs >= 1)]
    for inventory in inventories:
        status, text, _ = cli("score", result.folder, "--inventory", inventory)
        found = json.loads(text)
        assert status == 0
        assert found["auc"] == auc(-fs, slid, stable)
        assert found["slope_auc"] == auc(slopes, slid, stable)
        assert list(found["confusion"].values())[:4] == table
        assert found["left_out"]["landslides"] == 1
    across, up = np.transpose(found["roc"])
    assert np.diff(across) @ (up[1:] + up[:-1]) / 2 == pytest.approx(found["auc"], abs=0.005)
    worst = fs <= np.nanquantile(fs, 0.3)
    assert np.interp(0.3, *np.transpose(found["success_rate"])) == pytest.approx(worst[slid].mean(), abs=0.03)


def test_stable_points_and_a_mapped_area(site, scattered):
    result, _, fs = scattered
    kinds = np.random.default_rng(3).integers(0, 5, (20, 20))
    inventory = points(site, [*((*cell, kinds[*cell]) for cell in np.argwhere(kinds < 2)), (-50, 3, 1)])
    kinds[:10] = 9
    found = rainslope.score(
        result, inventory, mapped_area=write_vectors(site.folder / "a.gpkg", [cells_box((10, 20), (0, 20))])
    )
    assert found.auc == auc(-fs, kinds == 1, kinds == 0)
    assert found.left_out["off_the_dem"] == 1


def test_a_tolerance_forgives_a_misplaced_point_and_holds_for_stable_ones_too(site):
    cohesion = np.full((20, 20), 8.0)
    cohesion[5, 5] = cohesion[15, 15] = 0
    result = site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}).run()
    inventory = points(site, [(5, 7, 1), (15, 13, 0), (10, 10, 0)])
    tables = [rainslope.score(result, inventory, tolerance_m=metres).confusion for metres in (19, 20)]
    assert [(table["true_positive"], table["false_positive"]) for table in tables] == [(0, 0), (1, 1)]


def test_a_polygon_smaller_than_a_cell_and_a_field_called_stable(site, scattered):
    shapes = [Point(WEST + 32, NORTH - 32).buffer(1), Point(centre(9, 9))]
    inventory = write_vectors(site.folder / "i.gpkg", shapes, Stable=["no", "yes"])
    assert rainslope.score(scattered[0], inventory).auc == float(scattered[2][3, 3] < scattered[2][9, 9])


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda site: points(site, []), "is empty"),
        (lambda site: points(site, [(900, 900, 1)]), "misses the DEM"),
        (lambda site: site.folder / site.text("i.csv", "x,y\n#N/A,5\n500005,3999995\n"), "row 2: the coordinates"),
        (lambda site: points(site, [(3, 3, 0)]), "has no landslides"),
        (lambda site: points(site, [(0, 0, 1)]), "lies on a cell with a result"),
        (lambda site: points(site, [(3, 3, "maybe")]), "must be 1 or 0"),
        (lambda site: site.folder / site.raster("i.tif", np.zeros((20, 20))), "has no landslide over the DEM"),
        (
            lambda site: site.folder / site.raster("i.tif", np.ones((5, 5)), place=(0, 10, 0, 0, 0, -10)),
            "lies elsewhere",
        ),
        (lambda site: site.folder / site.raster("i.tif", np.ones((20, 20))), "no stable ground"),
        (lambda site: write_vectors(site.folder / "i.gpkg", [LineString([centre(1, 1), centre(5, 5)])]), "has lines"),
    ],
)
def test_bad_inventories(site, scattered, cli, make, words):
    status, text, error = cli("score", scattered[0].folder, "--inventory", make(site))
    assert status == 2
    assert text == ""
    assert words in error


@pytest.mark.parametrize(
    ("name", "inventory", "expected"), [("kvam", "source.asc", 0.727), ("ecuador", "points.csv", 0.712)]
)
@pytest.mark.slow
def test_slope_alone_on_the_real_sites(shared, tmp_path, name, inventory, expected):
    result = rainslope.run(shared / "sites" / name / "scenario.toml", tmp_path / "out")
    assert rainslope.score(result, shared / "sites" / name / inventory).slope_auc == pytest.approx(expected, abs=0.01)


@pytest.fixture
def varied(site):
    """Slopes and depths at random, so that cohesion and friction can be told apart."""
    random = np.random.default_rng(4)
    slopes, depths = random.uniform(20, 42, (40, 40)), random.uniform(0.5, 2, (40, 40))
    site.raster("dem.tif", np.zeros((40, 40)) + np.arange(40))
    site.set(terrain={"slope_deg": site.raster("s.tif", slopes), "soil_depth_m": site.raster("d.tif", depths)})
    return site.set(water={"water_table_m": 3}).rain([40] * 10)


def failures(site):
    return site.folder / site.raster("slides.tif", (site.map(engine="auto") < 1).astype(np.uint8))


@pytest.mark.slow
def test_calibration_recovers_strengths_by_zone(varied, cli):
    site = varied.zoned(varied.raster("z.tif", np.tile([1, 3], (40, 20))), "zone,name,cohesion_kpa\n1,=cmd,3\n3,b,6\n")
    inventory, truth = failures(site), site.map(engine="auto")
    site.zoned("z.tif", "zone,name,cohesion_kpa\n1,=cmd,9\n3,b,9\n", friction_deg=40)
    bounds = "1/cohesion_kpa=0:12, 3/cohesion_kpa=0:12, friction_deg=20:45"
    status, text, _ = cli(
        "calibrate", site.path, "--inventory", inventory, "--bounds", bounds, "--out", site.folder / "new.toml"
    )
    found = json.loads(text)
    assert status == 0
    assert list(found["values"].values()) == pytest.approx([3, 6, 32], abs=0.3)
    assert found["held_out_auc"] > 0.999 > found["auc_before"] > found["slope_auc"]
    assert rainslope.run(site.folder / "new.toml", site.folder / "new").read("fs_min") == pytest.approx(truth, rel=0.02)
    assert "'=cmd" in (site.folder / "new_soils.csv").read_text()


@pytest.mark.slow
@pytest.mark.full
def test_calibration_recovers_a_conductivity(varied):
    inventory = failures(varied.set(soil={"ks_m_s": 4e-6, "cohesion_kpa": 2}))
    varied.set(soil={"ks_m_s": 1e-4})
    found = rainslope.calibrate(varied.path, varied.folder / "new.toml", inventory, {"ks_m_s": (1e-6, 1e-4)})
    assert found.values["ks_m_s"] == pytest.approx(4e-6, rel=0.07)
    assert rainslope.load_scenario(found.scenario).to_dict()["soil"]["ks_m_s"] == found.values["ks_m_s"]


def test_a_parameter_without_effect_is_refused(varied):
    with pytest.raises(rainslope.InputError, match="root_depth_m has no effect"):
        rainslope.calibrate(varied.path, varied.folder / "new.toml", failures(varied), "root_depth_m=0.1:2")


def test_ground_that_fails_before_the_rain_is_penalised_but_the_landslides_must_fail(site):
    slopes = site.ramp(20, 44)  # there is no rain, so every failure is one before it
    inventory = site.folder / site.raster("slides.tif", (slopes > 30).astype(np.uint8))
    found = rainslope.calibrate(site.path, site.folder / "new.toml", inventory, "friction_deg=15:45", block_m=50)
    failing = rainslope.run(found.scenario, site.folder / "new").read("fs_min") < 1
    assert 0.5 <= failing[slopes > 30].mean() < 0.52
    assert not failing[slopes <= 30].any()
    assert any("before the rain" in text for text in found.warnings)


def test_bounds_in_which_no_landslide_can_fail_give_no_scenario(site):
    inventory = site.folder / site.raster("slides.tif", (site.ramp(20, 44) > 30).astype(np.uint8))
    with pytest.raises(rainslope.InputError, match="FS is 1 or more at every landslide"):
        rainslope.calibrate(site.path, site.folder / "new.toml", inventory, "cohesion_kpa=30:60", block_m=50)
    assert not (site.folder / "new.toml").exists()


@pytest.mark.slow
def test_held_out_blocks_expose_a_fit_to_one_place(site):
    zones = np.arange(20)[:, None] // 10 * 2 + np.arange(20) // 10
    slides = np.random.default_rng(5).random((20, 20)) < np.array([0.7, 0.1, 0.3, 0.5])[zones]
    site.zoned(site.raster("z.tif", zones), "zone,cohesion_kpa\n0,9\n1,9\n2,9\n3,9\n")
    bounds = {f"{zone}/cohesion_kpa": (0, 20) for zone in range(4)}
    inventory = site.folder / site.raster("slides.tif", slides.astype(np.uint8))
    found = rainslope.calibrate(site.path, site.folder / "new.toml", inventory, bounds, block_m=100)
    assert found.fitted_auc > 0.7
    assert found.held_out_auc == 0.5


@pytest.mark.parametrize(
    ("bounds", "out", "words"),
    [
        ("cohesion=1:5", "new.toml", "Did you mean cohesion_kpa"),
        ("cohesion_kpa=5:1", "new.toml", "the lower first"),
        ("cohesion_kpa=1,5:3", "new.toml", "decimal points"),
        ("cohesion_kpa=1000:5000", "new.toml", "Is it in Pa"),
        ("soil_depth_m=1:2", "new.toml", "varies from cell to cell"),
        ("a/cohesion_kpa=1:2", "new.toml", "the zones are: none"),
        ("cohesion_kpa=1:5", "scenario.toml", "is left alone"),
        ("cohesion_kpa=1:5", "new.toml", "too few or too close together"),
    ],
)
def test_bad_calibrations(varied, cli, bounds, out, words):
    flags = "--inventory", points(varied, [(3, 3, 1)]), "--bounds", bounds, "--out", varied.folder / out
    status, _, error = cli("calibrate", varied.path, *flags)
    assert status == 2
    assert words in error
    assert not (varied.folder / "new.toml").exists()
