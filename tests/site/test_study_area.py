"""A small area of a large DEM: only a part is read, and the maps are those of the whole."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from shapely.geometry import Point
from support import Site, cells_box, centre, read_raster, write_vectors

import rainslope
from rainslope.core.result.map_files import grid_of
from rainslope.core.site import layers

pytestmark = pytest.mark.slow
SHAPE, AREA = (420, 460), ((200, 216), (222, 242))
STORM = {"depth_mm": 120, "duration_h": 8}


@pytest.fixture(scope="module")
def screenings(tmp_path_factory):
    """Of the whole DEM, and of its part."""
    site = Site(tmp_path_factory.mktemp("large"))
    bumps = gaussian_filter(np.random.default_rng(3).normal(size=SHAPE), 7)
    rows, columns = np.indices(SHAPE)
    ridges = 6 * abs(columns % 70 - 35) - 2.5 * rows  # between valleys that fall to the south
    site.raster("dem.tif", 1500 + ridges + 8 * bumps / bumps.std())
    area = write_vectors(site.folder / "area.gpkg", [cells_box(*AREA)])
    whole = rainslope.screen(site.folder / "dem.tif", site.folder / "whole", area=area, **STORM)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(layers, "LARGE_CELLS", 0)
        part = rainslope.screen(site.folder / "dem.tif", site.folder / "part", area=area, **STORM)
    return whole, part


def test_the_maps_lie_on_the_dems_grid_and_are_those_of_the_whole(screenings):
    whole, part = screenings
    assert grid_of(part.path("fs")).cells < SHAPE[0] * SHAPE[1] / 4
    assert part.record["cells"] == whole.record["cells"]
    for name in ("fs", "probability", "priority", "soil_depth"):
        np.testing.assert_allclose(read_raster(part.path(name)), read_raster(whole.path(name)), rtol=1e-3, atol=1e-6)
    np.testing.assert_array_equal(part.read("fs_min"), read_raster(part.path("fs_min"))[0])
    assert (part.folder / "hotspots.csv").read_text() == (whole.folder / "hotspots.csv").read_text()
    assert rainslope.column(part, centre(208, 230)).fs_min == pytest.approx(whole.read("fs_min")[208, 230], rel=1e-3)
    with pytest.raises(rainslope.InputError, match="outside the study area"):
        rainslope.column(part, centre(3, 3))


@pytest.mark.parametrize("reach_deg", [None, 3])
def test_its_debris_is_that_of_the_whole(screenings, tmp_path, reach_deg):
    whole, part = (rainslope.runout(each, tmp_path / each.folder.name, reach_deg=reach_deg) for each in screenings)
    area = slice(*AREA[0]), slice(*AREA[1])
    np.testing.assert_array_equal(part.read("runout_reach")[area], whole.read("runout_reach")[area])
    np.testing.assert_allclose(part.read("debris")[area], whole.read("debris")[area], rtol=0.02, atol=0.1)
    assert not ((part.read("runout_reach") == 0) & (whole.read("runout_reach") > 0)).any()
    reached = np.argwhere(part.read("runout_reach") > 0)
    assert reached[:, 0].max() > AREA[0][1] + 20
    houses = write_vectors(tmp_path / "houses.gpkg", [Point(centre(*cell)) for cell in reached[[0, -1]]])
    assert [row["reach"] > 0 for each in (part, whole) for row in rainslope.exposure(each, houses).rows] == [True] * 4


def test_it_is_scored_reported_and_exported_like_the_whole(screenings, tmp_path):
    slides = write_vectors(tmp_path / "slides.gpkg", [Point(centre(201 + i, 223 + i)) for i in range(12)])
    whole, part = (rainslope.score(each, slides) for each in screenings)
    assert (part.auc, part.slope_auc) == pytest.approx((whole.auc, whole.slope_auc), abs=1e-3)
    assert "could not be mapped" not in rainslope.report(screenings[1], tmp_path / "report.html").read_text()
    rainslope.export(screenings[1], tmp_path / "hazard.tif", map_name="hazard")
    np.testing.assert_array_equal(read_raster(tmp_path / "hazard.tif")[0], screenings[0].read("hazard"))


def test_its_state_is_continued(screenings, tmp_path, monkeypatch):
    def least_fs(name, source, **options):
        return rainslope.run(source.folder, tmp_path / name, save_state=True, **options).read("fs_min")

    whole, part = screenings
    least_fs("first", whole)
    expected = least_fs("second", whole, start_from=tmp_path / "first")
    monkeypatch.setattr(layers, "LARGE_CELLS", 0)
    least_fs("part", part)
    for start in ("first", "part"):
        np.testing.assert_allclose(least_fs("again", part, start_from=tmp_path / start), expected, rtol=1e-3)
    assert rainslope.column(tmp_path / "again", centre(208, 230)).fs_min == pytest.approx(expected[208, 230], rel=1e-3)
