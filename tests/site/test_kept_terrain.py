"""The catchment is kept between runs, and never used for another DEM."""

import numpy as np
import pytest
from support import plane, read_raster

from rainslope.core.site import kept_terrain


@pytest.fixture
def derived(site, monkeypatch):
    """Grows by one each time that the catchment is derived."""
    calls, derive = [], kept_terrain.drainage
    monkeypatch.delenv("RAINSLOPE_NO_CACHE")
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(site.folder / "cache"))
    monkeypatch.setattr(kept_terrain, "FEWEST_CELLS", 0)
    monkeypatch.setattr(kept_terrain, "drainage", lambda *given: calls.append(1) or derive(*given))
    site.set(water={"water_table_m": None, "lateral_drainage": True})
    return calls


def inputs(site):
    return read_raster(site.run().path("inputs"))


def kept(site):
    return list((site.folder / "cache").rglob("*.npz"))


def test_a_second_run_uses_it_until_one_height_changes(site, derived):
    np.testing.assert_array_equal(inputs(site), inputs(site))
    assert len(derived) == 1
    heights = plane(35)
    heights[7, 7] += 0.5
    site.raster("dem.tif", heights)
    inputs(site)
    assert len(derived) == 2


@pytest.mark.parametrize("damage", [lambda data: data[:900], lambda data: data[:900] + b"\x7f" * 4 + data[904:]])
def test_a_damaged_file_is_derived_again(site, derived, damage):
    first = inputs(site)
    (path,) = kept(site)
    path.write_bytes(damage(path.read_bytes()))
    np.testing.assert_array_equal(inputs(site), first)
    assert len(derived) == 2


def test_the_oldest_make_room(site, derived, monkeypatch):
    monkeypatch.setattr(kept_terrain, "_MOST_BYTES", 14_000)  # a file of this site has about 5,600
    for slope in (20, 25, 30, 35):
        site.raster("dem.tif", plane(slope))
        inputs(site)
    assert len(kept(site)) == 2
    inputs(site)
    assert len(derived) == 4
