import heapq

import numpy as np
import pytest
from support import plane, read_raster

from rainslope.core.terrain.catchment import drainage
from rainslope.core.terrain.pits import NEIGHBOURS, fill
from rainslope.core.terrain.spacing import Spacing


def catchment(heights, across=10.0, down=10.0):
    surface = np.pad(np.asarray(heights, np.float32), 1, constant_values=np.nan)
    return drainage(surface, Spacing(np.full(len(heights), across), np.full(len(heights), down)))[0]


def priority_flood(surface):
    filled, seen = surface.copy(), np.isinf(surface)
    queue = [(-np.inf, *cell) for cell in np.argwhere(seen).tolist()]
    while queue:
        level, row, column = heapq.heappop(queue)
        for down, across in NEIGHBOURS:
            near = row + down, column + across
            if 0 <= near[0] < len(surface) and 0 <= near[1] < surface.shape[1] and not seen[near]:
                seen[near], filled[near] = True, max(level, surface[near])
                heapq.heappush(queue, (filled[near], *near))
    return filled


@pytest.mark.parametrize("seed", range(12))
def test_filling_equals_a_priority_flood(seed):
    random = np.random.default_rng(seed)
    heights = random.integers(0, [3, 10, 1000][seed % 3], random.integers(1, 50, 2))
    surface = np.pad(heights.astype(np.float32), 1, constant_values=-np.inf)
    expected = priority_flood(surface)
    fill(surface)
    np.testing.assert_array_equal(surface, expected)


@pytest.mark.parametrize(("across", "down"), [(10.0, 10.0), (20.0, 10.0), (10.0, 15.0)])
def test_on_a_plane_the_catchment_is_the_distance_from_the_top(across, down):
    found = catchment(plane(30, (30, 101), across, down), across, down)[2:-1, 50]
    assert found == pytest.approx(down * np.arange(3, 30), rel=0.01)


@pytest.mark.parametrize("aspect", [0, 20, 45, 110, 225, 290])
def test_on_a_cone_it_is_half_the_radius_in_every_direction(aspect):
    radius = 10 * np.hypot(*np.indices((161, 161)) - 80.0)
    row, column = 80 + round(60 * np.cos(np.radians(aspect))), 80 + round(60 * np.sin(np.radians(aspect)))
    assert catchment(1000 - 0.5 * radius)[row, column] == pytest.approx(radius[row, column] / 2, rel=0.08)


@pytest.mark.parametrize("obstacle", ["none", "pit", "flat", "hole"])
def test_all_of_a_valley_reaches_its_mouth(obstacle):
    rows, columns = np.indices((40, 21))
    heights = 100.0 - rows + 3 * abs(columns - 10)
    heights[18:23, 8:13] = {"none": heights[18:23, 8:13], "pit": 50, "flat": 80, "hole": np.nan}[obstacle]
    found = catchment(heights)
    assert found[-1, 10] == pytest.approx(40 * 21 * 10, rel=1e-4)
    assert found[np.isfinite(heights)].min() >= 10


def test_level_ground_drains_to_its_edges():
    found = catchment(np.zeros((30, 30)))
    assert found[15, 15] == 10
    assert found[0, 15] > 100


def test_the_depth_rule_is_linear_between_its_slopes(site):
    site.set(terrain={"soil_depth_m": {"gentle": 2, "steep": 0.5, "from_deg": 10, "to_deg": 55}})
    for slope, depth in ((5, 2), (40, 1), (60, 0.5)):
        site.raster("dem.tif", plane(slope))
        assert read_raster(site.run().path("inputs"))[2] == pytest.approx(np.full((20, 20), depth), abs=1e-4)
