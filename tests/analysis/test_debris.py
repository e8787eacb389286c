"""The amount of debris, and the ways in which a house could be cleared by mistake."""

import numpy as np
import pytest
from shapely.geometry import Point
from support import cells_box, centre, corrugated, read_raster, write_raster, write_vectors

import rainslope
from rainslope.core.analysis.runout import tracing
from rainslope.core.analysis.runout.paths import paths_to
from rainslope.core.analysis.runout.stored import Runout

ROWS, COLUMNS = np.indices((70, 41))
STORM = {"depth_mm": 250, "duration_h": 12}


def tan(degrees):
    return np.tan(np.radians(degrees))


def debris(site, heights, cells):
    sources = np.zeros(heights.shape, np.uint8)
    sources[cells] = 1
    dem, own = (site.folder / site.raster(*each) for each in (("z.tif", heights), ("s.tif", sources)))
    return rainslope.runout(dem, site.folder / "runout", sources=own).read("debris")


def valley_side():
    """A ridge at row 3, a slope with hollows down to row 20, and a level floor."""
    heights = corrugated((70, 30))
    heights[:3], heights[20:] = heights[6:3:-1], heights[20].min()
    return heights


def test_all_that_is_released_passes_down_a_steep_gully(site):
    found = debris(site, 10 * (tan(40) * (70 - ROWS) + 3 * abs(COLUMNS - 20)), ([2, 4, 6], 20))
    assert found[[3, 5, 30, 60], 20] == pytest.approx([100, 200, 300, 300], rel=1e-3)


def test_a_channel_carries_far_and_an_open_slope_does_not(site):
    profile = 10 * np.where(ROWS < 15, tan(38) * (15 - ROWS), tan(14) * (15 - ROWS))
    open_slope, channel = (debris(site, profile + side * abs(COLUMNS - 20), (2, 20)) for side in (0, 4))
    assert channel[60, 20] > 30
    assert open_slope[60].sum() < 3


def test_ground_beside_a_channel_counts_by_its_height_above_the_bed(site):
    banks = np.where(COLUMNS < 20, 1.0, 5.0) * abs(COLUMNS - 20)
    found = debris(site, 10 * tan(30) * (70 - ROWS) + banks, (2, 20))
    assert found[40, 20] > found[40, 19] > 3 * found[40, 21]


def test_more_sources_never_leave_less_anywhere(site):
    chance = np.random.default_rng(3)
    heights = valley_side() + chance.normal(0, 1, (70, 30))
    few = chance.random(heights.shape) < 0.02
    less, more = (debris(site, heights, cells) for cells in (few, few | (chance.random(heights.shape) < 0.05)))
    assert (more >= less * (1 - 1e-4))[more > 0].all()
    assert ((less > 0) & (more == 0)).sum() <= 0.002 * (less > 0).sum()


def test_the_tracks_of_olivares(shared, tmp_path):
    site = shared / "sites" / "olivares"
    found = np.nan_to_num(
        rainslope.runout(site / "dem.tif", tmp_path / "r", sources=site / "points.csv").read("debris")
    )
    tracks = read_raster(site / "tracks.tif")[0] == 1
    highest = found >= np.sort(found, axis=None)[-2 * tracks.sum()]
    assert highest.sum() < 2.01 * tracks.sum()
    assert highest[tracks].mean() >= 0.9


def test_tiles_give_what_the_whole_does(site, monkeypatch):
    heights, cells = np.tile(valley_side(), (1, 3)), ([5, 9, 12], [14, 45, 70])
    whole = debris(site, heights, cells)
    monkeypatch.setattr(tracing, "WHOLE_CELLS", 100)
    monkeypatch.setattr(tracing, "TILE_CELLS", 32)
    np.testing.assert_allclose(debris(site, heights, cells)[:20], whole[:20], rtol=0.02, atol=0.01)


def test_the_paths_to_a_place_lead_up_to_its_source(site):
    debris(site, 10 * (tan(40) * (70 - ROWS) + 3 * abs(COLUMNS - 20)), (2, 20))
    steps = paths_to(Runout(rainslope.open_result(site.folder / "runout")), *centre(30, 20))
    assert {start for start, _ in steps} >= {centre(row, 20) for row in range(2, 30)}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("debris")
    write_raster(folder / "dem.tif", valley_side())
    write_vectors(folder / "houses.gpkg", [Point(centre(row, 15)) for row in (22, 26, 66)], name=["near", "on", "far"])
    rainslope.screen(folder / "dem.tif", folder / "whole", **STORM)
    return folder


def exposed(folder, result):
    return {row["name"]: row for row in rainslope.exposure(result, folder / "houses.gpkg").rows}


@pytest.mark.slow
def test_debris_starts_above_an_area_that_is_drawn_round_the_houses(folder):
    area = write_vectors(folder / "area.gpkg", [cells_box((21, 28), (12, 19))])
    part = rainslope.screen(folder / "dem.tif", folder / "part", area=area, **STORM)
    found, expected = exposed(folder, part), exposed(folder, folder / "whole")
    assert [found[name]["reach"] for name in ("near", "on")] == [expected[name]["reach"] for name in ("near", "on")]
    assert found["near"]["debris_m2"] == pytest.approx(expected["near"]["debris_m2"], rel=0.15)
    assert expected["near"]["debris_m2"] > 10


def test_below_ground_whose_inputs_are_gone_the_reach_is_unknown(site):
    site.raster("dem.tif", valley_side())
    area = write_vectors(site.folder / "area.gpkg", [cells_box((21, 28), (12, 19))])
    cohesion = site.raster("c.tif", np.zeros((70, 30)))
    run = site.set(terrain={"area": area.name}, soil={"cohesion_kpa": cohesion}).run()
    assert rainslope.runout(run, site.folder / "r").read("runout")[23, 15] == 1
    site.raster("c.tif", np.full((70, 30), 50.0))
    result = rainslope.runout(run, site.folder / "r")
    assert np.isnan(result.read("runout")[23, 15])
    assert "c.tif has changed" in result.warnings[0]


def test_below_ground_without_a_result_the_reach_is_unknown(site):
    site.raster("dem.tif", valley_side())
    cohesion = np.full((70, 30), 50.0)
    cohesion[5:8, 12:18] = np.nan
    run = site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}).run()
    found = rainslope.runout(run, site.folder / "r").read("runout")
    assert np.isnan(found[5:40, 15]).all()
    assert found[4, 15] == 0
    assert np.nanmax(found) == 0


def test_below_an_edge_that_rises_the_reach_is_unknown_as_far_as_a_slide_goes(site):
    site.raster("dem.tif", 10 * tan(35) * np.maximum(20 - ROWS, 0))
    cohesion = np.full((70, 41), 100.0)
    cohesion[14, 5] = 0
    run = site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}).run()
    found, last = rainslope.runout(run, site.folder / "r").read("runout"), int(20 * tan(35) / tan(22))
    assert np.isnan(found[: last + 1, 35]).all()
    assert (found[last + 1 :, 35] == 0).all()
    assert (found[14:30, 5] == 1).all()


@pytest.mark.slow
def test_blank_cover_is_bare(folder):
    maps = []
    for code in (0, 60):
        cover = np.where(np.arange(70)[:, None] < 10, code, 10) * np.ones(30, int)
        write_raster(folder / "worldcover.tif", cover.astype(np.uint8), nodata=0)
        maps.append(rainslope.screen(folder / "dem.tif", folder / "c", cover=folder / "worldcover.tif", **STORM))
        maps[-1] = maps[-1].read("probability")
    np.testing.assert_array_equal(*maps)


@pytest.mark.slow
def test_more_rain_clears_no_cell_and_brings_more_debris(folder):
    small = rainslope.screen(folder / "dem.tif", folder / "small", depth_mm=120, duration_h=12)
    less, more = (rainslope.runout(each, folder / f"r{i}") for i, each in enumerate((small, folder / "whole")))
    assert not ((less.read("runout") > 0) & ~(more.read("runout") > 0)).any()
    assert np.nansum(more.read("debris")) > 2 * np.nansum(less.read("debris")) > 0


@pytest.mark.slow
def test_the_runout_is_derived_once_and_goes_with_its_result(folder, monkeypatch):
    result = rainslope.screen(folder / "dem.tif", folder / "kept", **STORM)
    first = exposed(folder, result)
    with monkeypatch.context() as patch:
        patch.setattr(tracing, "envelope", None)
        rainslope.export(result, folder / "debris.tif", map_name="debris")
        assert exposed(folder, result) == first
    drier = rainslope.screen(folder / "dem.tif", folder / "kept", depth_mm=60, duration_h=12)
    assert not [path for path in drier.folder.iterdir() if path.name not in drier.record["files"]]
    assert (exposed(folder, drier)["near"]["threat"] or 0) < first["near"]["threat"]
