"""Generate the bundled example's terrain, zones, rain and roads: python tools/make_example.py

The terrain is the steady state of a simple erosion law: channel slope falls with drainage area, and hillsides
stand at a threshold angle. It is placed in the open Pacific, so that nobody takes it for a real place.
"""

import heapq
import json
from pathlib import Path

import numpy as np
import rasterio
from scipy import ndimage

FOLDER = Path(__file__).parents[1] / "resources" / "example"
SHAPE, CELL_M = (190, 240), 10.0  # of the erosion model; the DEM has cells of half this size
STEPS = np.array([(-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)])


def noise(random: np.random.Generator, shape: tuple[int, ...], cells: float) -> np.ndarray:
    field = ndimage.gaussian_filter(random.standard_normal(shape), cells)
    return field / field.std()


def flood(roughness: np.ndarray) -> np.ndarray:
    """The order in which water rising from the southern edge reaches each cell: a surface without pits."""
    order, reached = np.zeros(SHAPE), np.pad(np.zeros(SHAPE, bool), 1, constant_values=True)
    queue = [(-99.0, SHAPE[0] - 1, column) for column in range(SHAPE[1])]
    reached[-2] = True
    for rank in range(order.size):
        _, row, column = heapq.heappop(queue)
        order[row, column] = rank
        for near in (STEPS + np.array([row, column])).tolist():
            if not reached[near[0] + 1, near[1] + 1]:
                reached[near[0] + 1, near[1] + 1] = True
                heapq.heappush(queue, (roughness[near[0], near[1]], *near))
    return order


def erode(height: np.ndarray, steepest: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Route the water downhill, then rebuild the surface upstream from the outlets on the southern edge."""
    rows, columns = np.indices(SHAPE)
    padded, distances = np.pad(height, 1, constant_values=np.inf), CELL_M * np.hypot(*STEPS.T)
    falls = np.array([height - padded[rows + 1 + down, columns + 1 + across] for down, across in STEPS])
    way = (falls / distances[:, None, None] * random.uniform(0.65, 1, falls.shape)).argmax(0)
    receiver = ((rows + STEPS[way, 0]) * SHAPE[1] + columns + STEPS[way, 1]).ravel()
    order = [cell for cell in np.argsort(height, axis=None).tolist() if cell < height.size - SHAPE[1]]
    area, rebuilt = np.full(height.size, CELL_M**2), np.zeros(height.size)
    for cell in reversed(order):
        area[receiver[cell]] += area[cell]
    rise = distances[way].ravel() * np.minimum(steepest.ravel(), 75 * steepest.ravel() * area**-0.52)
    for cell in order:
        rebuilt[cell] = rebuilt[receiver[cell]] + rise[cell]
    return rebuilt.reshape(SHAPE)


def main() -> None:
    random = np.random.default_rng(11)
    rows = np.indices(SHAPE)[0]
    height = flood(
        rows[::-1] / 60 + noise(random, SHAPE, 14) + 0.7 * noise(random, SHAPE, 4) + 0.6 * noise(random, SHAPE, 1)
    )
    steepest = np.tan(np.radians(np.clip(36 - 12 * (rows / SHAPE[0]) ** 3 + 4 * noise(random, SHAPE, 9), 15, 43)))
    for _ in range(6):
        height = erode(height, steepest, random)
    places = np.indices((300, 400)) / 2 + 20.0  # away from the edges, and bent out of the grid's eight directions
    places += [1.6 * noise(random, (300, 400), 11) for _ in places]
    dem = ndimage.gaussian_filter(ndimage.map_coordinates(height, places), 2, mode="nearest")
    dem += 120 + 0.3 * noise(random, dem.shape, 4) + 0.08 * noise(random, dem.shape, 1.2)

    relief = (dem - dem.min()) / np.ptp(dem) + 0.025 * noise(random, dem.shape, 9)
    eastward = np.linspace(0, 1, dem.shape[1]) + np.linspace(0, 0.3, dem.shape[0])[:, None]
    zones = np.where(relief < 0.14, 3, np.where(eastward + 0.03 * noise(random, dem.shape, 12) > 0.82, 2, 1))

    place = {"crs": "EPSG:32654", "transform": rasterio.Affine(CELL_M / 2, 0, 500_000, 0, -CELL_M / 2, 3_301_500)}
    layout = {"height": dem.shape[0], "width": dem.shape[1], "count": 1, "compress": "deflate"}
    for name, grid in (("dem", (np.round(dem * 64) / 64).astype(np.float32)), ("zones", zones.astype(np.uint8))):
        with rasterio.open(FOLDER / f"{name}.tif", "w", dtype=grid.dtype, **place, **layout) as file:
            file.write(grid, 1)
            file.update_tags(TIFFTAG_IMAGEDESCRIPTION="Generated for RainSlope's example. Not a real place.")

    hours = np.arange(1, 37)
    rain = 1.5 * (hours < 30) + 10 * np.exp(-(((hours - 9) / 3) ** 2)) + 27 * np.exp(-(((hours - 21) / 3.2) ** 2))
    times = np.datetime64("2024-07-15T00:00") + hours * np.timedelta64(1, "h")
    lines = [f"{time},{depth:.1f}\n" for time, depth in zip(times, rain, strict=True)]
    (FOLDER / "rain.csv").write_text("".join(["time,rain_mm\n", *lines]))
    write_gauge(times, rain.round(1))
    write_roads()
    write_record()
    write_districts()


def write_gauge(storm_times: np.ndarray, storm: np.ndarray) -> None:
    """A season of random showers, with the example's storm in it."""
    random, hours = np.random.default_rng(5), np.arange(122 * 24)
    times = np.datetime64("2024-06-01T01:00") + hours * np.timedelta64(1, "h")
    rain = sum(
        random.exponential(4) * np.exp(-(((hours - middle) / random.uniform(1, 5)) ** 2))
        for middle in random.uniform(0, len(hours), 30)
    )
    rain[abs(times - storm_times[18]) < np.timedelta64(36, "h")] = 0
    rain[np.isin(times, storm_times)] = storm
    lines = [f"{time},{round(depth, 1):g}\n" for time, depth in zip(times, rain, strict=True)]
    (FOLDER / "gauge.csv").write_text("".join(["time,rain_mm\n", *lines]))


def write_record() -> None:
    """Twelve years of daily rain with a wet summer, up to a wet week in July 2024."""
    random, days = np.random.default_rng(3), np.arange("2012-07-15", "2024-07-15", dtype="datetime64[D]")
    summer = np.exp(-((((days - days.astype("datetime64[Y]")).astype(int) - 205) / 45) ** 2))
    is_wet = noise(random, days.shape, 0.8) > 0.95 - 0.9 * summer
    rain = is_wet * random.gamma(0.65, 9 + 24 * summer)
    rain[-7:] = 0, 12, 31, 4, 0, 18, 26
    lines = [f"{day},{round(depth, 1):g}\n" for day, depth in zip(days, rain, strict=True)]
    (FOLDER / "record.csv").write_text("".join(["date,rain_mm\n", *lines]))


def write_districts() -> None:
    corners = {
        "West hills": [(0, 1500), (950, 1500), (1100, 800), (900, 330), (0, 260)],
        "East hills": [(950, 1500), (2000, 1500), (2000, 380), (900, 330), (1100, 800)],
        "Valley floor": [(0, 260), (900, 330), (2000, 380), (2000, 0), (0, 0)],
    }
    rings = {name: [[500_000 + x, 3_300_000 + y] for x, y in [*ring, ring[0]]] for name, ring in corners.items()}
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": {"type": "Polygon", "coordinates": [ring]}}
        for name, ring in rings.items()
    ]
    write_features("districts.geojson", features)


def write_roads() -> None:
    ends = {"South road": (60, 110), "Middle road": (620, 760), "North road": (1380, 1180)}
    features = [
        {
            "type": "Feature",
            "properties": {"name": f"{name}, km {0.45 * part:.2f}"},
            "geometry": {
                "type": "LineString",
                "coordinates": [
                    [500_000 + x, round(3_300_000 + np.interp(x, (100, 1900), north) + 35 * np.sin(x / 130))]
                    for x in range(100 + 450 * part, 551 + 450 * part, 50)
                ],
            },
        }
        for name, north in ends.items()
        for part in range(4)
    ]
    write_features("roads.geojson", features)


def write_features(name: str, features: list[dict]) -> None:
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32654"}}
    collection = {"type": "FeatureCollection", "description": "Generated. Not a real place.", "crs": crs}
    (FOLDER / name).write_text(json.dumps(collection | {"features": features}) + "\n")


if __name__ == "__main__":
    main()
