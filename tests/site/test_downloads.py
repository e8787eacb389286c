"""DEMs and land cover as they are downloaded. A doubtful file stops with a question, and a sound one passes."""

import numpy as np
import pytest
from scipy import ndimage
from support import NORTH, WEST, plane, read_raster, write_raster

import rainslope

STORM = {"depth_mm": 100, "duration_h": 6, "engine": "numpy"}


def hills(shape=(80, 80), relief_m=200):
    """With a median slope of about 17 degrees."""
    heights = ndimage.gaussian_filter(np.random.default_rng(1).normal(size=shape), 9)
    return 600 + relief_m * (heights - heights.min()) / np.ptp(heights)


def asked(site):
    with pytest.raises(rainslope.InputError) as caught:
        rainslope.check(site.path)
    (question,) = caught.value.questions
    return question.setting, question.answers


def test_a_cliff_down_to_zero_asks_and_the_answer_leaves_it_out(site):
    heights = plane(20)
    heights[:, 15:] = 0
    site.raster("dem.tif", heights)
    assert asked(site) == ("zero_is_nodata", (True, False))
    slope = site.set(terrain={"zero_is_nodata": True}).slope()
    assert np.isnan(slope[:, 15:]).all()
    np.testing.assert_allclose(slope[:, :15], 20, atol=0.01)


@pytest.mark.parametrize(
    "heights",
    [
        np.maximum(hills() - 680, 0),
        hills().round(),
        hills(relief_m=20).round(),
        hills() - 150 * np.exp(-(((np.arange(80) - 40) / 2) ** 2)),
        (hills() - 590).round().astype(np.uint8),
    ],
    ids=["coast", "whole metres", "gentle whole metres", "canyon", "bytes"],
)
def test_sound_dems_pass_without_a_word(site, heights):
    site.raster("dem.tif", heights)
    assert not [text for text in rainslope.check(site.path).warnings if "steeper than 60°" not in text]


@pytest.mark.parametrize(
    "heights", [20 * (hills() // 20), np.kron(hills()[::3, ::3], np.ones((3, 3)))], ids=["contours", "repeated"]
)
def test_a_dem_in_steps_asks_for_coarser_cells(site, heights):
    site.raster("dem.tif", heights)
    setting, answers = asked(site)
    assert setting == "cell_size_m"
    assert answers[0] >= 30


def test_shades_and_pictures_are_no_heights(site):
    down, across = np.gradient(
        hills() + ndimage.gaussian_filter(np.random.default_rng(0).normal(0, 15, (80, 80)), 1.2), 10
    )
    shades = (255 * (0.7 + 0.5 * (down + across)) / np.sqrt(1 + down**2 + across**2)).clip(1, 255).astype(np.uint8)
    site.raster("dem.tif", shades)
    assert "look like a hillshade" in site.refusal()
    site.raster("dem.tif", [shades] * 3)
    assert "is a picture" in site.refusal()


def test_the_vertical_unit_of_a_crs_is_believed(site):
    site.raster("dem.tif", plane(35) / 0.3048, crs="EPSG:26910+8228")
    np.testing.assert_allclose(site.slope(), 35, atol=0.01)


@pytest.mark.parametrize("name", ["tiles", "tiles/*.tif"])
def test_tiles_are_joined_and_a_missing_one_has_no_result(site, name):
    (site.folder / "tiles").mkdir()
    for row, column in ((0, 0), (0, 10), (10, 0)):
        place = WEST + 10 * column, 10, 0, NORTH - 10 * row, 0, -10
        site.raster(f"tiles/{row}-{column}.tif", plane(25)[row : row + 10, column : column + 10], place=place)
    slope = site.set(terrain={"dem": name}).slope()
    assert np.isnan(slope[10:, 10:]).all()
    assert np.isfinite(slope).sum() == 300
    np.testing.assert_allclose(slope[np.isfinite(slope)], 25, atol=0.01)


@pytest.mark.slow
@pytest.mark.full
def test_coarsened_tiles_give_the_result_of_the_mean_heights_also_after_a_move(tmp_path):
    (project := tmp_path / "project").mkdir()
    (project / "lidar").mkdir()
    fine = np.kron(heights := hills((40, 40), 120), np.ones((4, 4))) + np.tile([[0.3, -0.3], [-0.3, 0.3]], (80, 80))
    for half in (0, 1):
        place = WEST + 200 * half, 2.5, 0, NORTH, 0, -2.5
        write_raster(project / "lidar" / f"{half}.tif", fine[:, 80 * half : 80 * half + 80], place)
    write_raster(tmp_path / "dem.tif", heights)
    expected = rainslope.screen(tmp_path / "dem.tif", tmp_path / "plain", **STORM)
    rainslope.screen(project / "lidar", project / "result", cell_size_m=10, **STORM)
    found = rainslope.open_result(project.rename(tmp_path / "moved") / "result")
    np.testing.assert_allclose(found.read("fs_min"), expected.read("fs_min"), rtol=0.01)
    debris = [rainslope.runout(each, tmp_path / str(index)) for index, each in enumerate((found, expected))]
    np.testing.assert_allclose(*(np.nansum(each.read("debris")) for each in debris), rtol=0.02)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("contours.geojson", '{"type": "FeatureCollection", "features": []}', "such as contours"),
        ("points.xyz", "0 0 5\n10 20 6\n20 10 7\n0 20 8\n", "sort them"),
        ("FG-GML.xml", "<Dataset><DEM/></Dataset>", "Convert it to GeoTIFF"),
    ],
)
def test_foreign_files_are_named(site, name, text, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.screen(site.folder / site.text(name, text), site.folder / "out", **STORM)


def roots_kpa(site, name, codes, **keys):
    """Of the three strips of a cover, from FS without rain on 2 m of soil at 35 degrees."""
    site.raster(name, np.tile(np.repeat(codes, 7)[:20], (20, 1)).astype(np.uint8))
    bare = site.map()[0, 0]
    result = rainslope.screen(site.path, site.folder / "covered", cover=site.folder / name, engine="numpy", **keys)
    shear_kpa = 19 * 2 * np.sin(np.radians(35)) * np.cos(np.radians(35))
    return (read_raster(result.path("fs_min"))[0, 10, [3, 10, 17]] - bare) * shear_kpa, result


@pytest.mark.parametrize(
    ("name", "codes", "keys"),
    [
        ("ESA_WorldCover_10m_2021_v200_N36E126_Map.tif", [10, 40, 50], {}),
        ("brasil_coverage_2023.tif", [3, 39, 24], {}),
        ("n52_35_2020lc030.tif", [20, 10, 80], {}),
        ("52S_20230101-20240101.tif", [2, 5, 7], {}),
        ("clip.tif", [3, 39, 24], {"cover_legend": "mapbiomas"}),
    ],
)
def test_forest_crops_and_town_get_their_roots_in_any_legend(site, name, codes, keys):
    roots, result = roots_kpa(site, name, codes, **keys)
    np.testing.assert_allclose(roots, [6, 1, 0.5], atol=0.05)
    assert any(f"{codes[0]} forest" in note for note in result.record["notes"])


@pytest.mark.parametrize("codes", [[3, 39, 24], [20, 10, 80], [112, 122, 112]])
def test_codes_that_legends_share_are_never_guessed(site, codes):
    with pytest.raises(rainslope.InputError) as caught:
        roots_kpa(site, "clip.tif", codes)
    (question,) = caught.value.questions
    assert question.setting == "cover_legend"
    assert len(question.answers) >= 2
