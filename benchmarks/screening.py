"""How a screening answers to bigger storms, how exact its probability is, and what it costs."""

import sys
import tempfile
from argparse import Namespace
from pathlib import Path

import geopandas
import numpy as np
import rasterio
import shapely
from rasterio.windows import Window
from timing import RAINSLOPE, measure, median_seconds, options

import rainslope

_RATIOS = [((300, 24), (150, 24)), ((450, 24), (300, 24)), ((300, 24), (50, 24)), ((200, 6), (200, 72))]


def crop(dem: Path, window: Window, out: Path) -> Path:
    with rasterio.open(dem) as source:
        place = {"width": window.width, "height": window.height, "transform": source.window_transform(window)}
        with rasterio.open(out, "w", **source.meta | place) as target:
            target.write(source.read(window=window))
    return out


def crop_of_inje(shared: Path, folder: Path, side: int = 100) -> Path:
    return crop(shared / "sites" / "inje_2006" / "dem.tif", Window(450, 250, side, side), folder / f"{side}.tif")


def storms(arguments: Namespace, folder: Path) -> None:
    dem = crop_of_inje(arguments.shared, folder)
    for shape in ("uniform", "triangular"):
        means = {}
        for depth, hours in sorted({(5, 24), (20, 24), *(storm for pair in _RATIOS for storm in pair)}):
            result = rainslope.screen(dem, folder / "out", depth_mm=depth, duration_h=hours, shape=shape)
            means[depth, hours], ranked = result.read("probability").mean(), (result.read("priority") > 0).mean()
            print(f"{depth} mm in {hours} h, {shape}: mean {means[depth, hours]:.4f}, ranked {ranked:.1%}")
        print("Ratios:", *(f"{means[more] / means[less]:.2f}" for more, less in _RATIOS))


def error(arguments: Namespace, folder: Path) -> None:
    """Against every sample of every cell, and against many more samples."""
    dem = crop_of_inje(arguments.shared, folder)
    for depth in (100, 300):
        screened = rainslope.screen(dem, folder / "screened", depth_mm=depth, duration_h=24)
        for name, keys in {"exact sampling": {"exact": True}, "512 samples": {"samples": 512}}.items():
            other = rainslope.probability(screened.folder, folder / "other", **keys).read("probability")
            errors = screened.read("probability") - other
            print(
                f"{depth} mm, against {name}: mean probability {other.mean():.4f}, bias {errors.mean():+.4f}, "
                f"mean error {abs(errors).mean():.4f}, {np.mean(abs(errors) <= 0.02):.1%} within 0.02, "
                f"largest {abs(errors).max():.3f}"
            )


def speed(arguments: Namespace, folder: Path) -> None:
    inje, gauge = arguments.shared / "sites" / "inje_2006", arguments.shared / "gauges" / "kma_aws_seocho.xlsx"
    jobs = {
        "Inje, its own storm": [inje / "dem.tif", "--rain", inje / "rain.csv", "--area", inje / "area.tif"],
        "1,600 cells": [crop_of_inje(arguments.shared, folder, 40), "--rain", inje / "rain.csv"],
        "The whole DEM, a year of a gauge": [inje / "dem.tif", "--rain", gauge],
    }
    programs = {"now": (RAINSLOPE, 1), "on two cores": (RAINSLOPE, 2)}
    if arguments.beside:
        programs["beside"] = [sys.executable, arguments.beside / "__main__.py"], 1
    for engine in ("numba", "numpy"):
        for job, flags in jobs.items():
            commands = {
                name: ([*program, "screen", *flags, "--engine", engine, "--out", folder / name], cores)
                for name, (program, cores) in programs.items()
            }
            seconds = median_seconds(commands, 3 if engine == "numba" else arguments.rounds)
            print(f"{job}, {engine}:", "; ".join(f"{name} {taken:.1f} s" for name, taken in seconds.items()))


def periods(arguments: Namespace, folder: Path) -> None:
    """Five return periods and a threshold, beside a screening of one day's storm."""
    inje, record = arguments.shared / "sites" / "inje_2006", arguments.shared / "field" / "cubatao" / "rain.csv"
    (folder / "idf.csv").write_text("duration_h,2 years (mm),100 years (mm)\n1,45,95\n6,105,240\n24,165,400\n")
    site = [inje / "dem.tif", "--area", inje / "area.tif", "--engine", "numpy"]
    jobs = {
        "screen": ["screen", *site, "--depth-mm", "200", "--duration-h", "24"],
        "compare, a record": ["compare", *site, "--rain", record],
        "compare, an IDF table and both starts": ["compare", *site, "--idf", folder / "idf.csv"],
        "threshold, a record": ["threshold", *site, "--rain", record],
    }
    commands = {name: ([*RAINSLOPE, *job, "--out", folder / "out"],) for name, job in jobs.items()}
    for name, seconds in (taken := median_seconds(commands, arguments.rounds)).items():
        print(f"{name}: {seconds:.1f} s, or {seconds / taken['screen']:.1f} screenings")


def area(arguments: Namespace, folder: Path) -> None:
    """One km² of Inje's DEM, mirrored to 20 million cells; and the same km² as a DEM of its own."""
    with rasterio.open(arguments.shared / "sites" / "inje_2006" / "dem.tif") as source:
        heights = np.pad(source.read(1), [(0, 4500 - cells) for cells in source.shape], "symmetric")
        layout = {"width": 4500, "height": 4500, "tiled": True, "compress": "deflate"}
        with rasterio.open(folder / "large.tif", "w", **source.meta | layout) as target:
            target.write(heights, 1)
        window = Window(2 * source.width + 450, 2 * source.height + 250, 100, 100)
        square = geopandas.GeoDataFrame(geometry=[shapely.box(*source.window_bounds(window))], crs=source.crs)
    square.to_file(folder / "area.gpkg")
    flags = ["--area", folder / "area.gpkg", "--depth-mm", "200", "--duration-h", "24", "--out", folder / "out"]
    for dem in (crop(folder / "large.tif", window, folder / "crop.tif"), folder / "large.tif"):
        for engine in ("numba", "numpy"):
            print(dem.name, "screen", engine, measure([*RAINSLOPE, "screen", dem, *flags, "--engine", engine]))
        print(dem.name, "report", measure([*RAINSLOPE, "report", folder / "out"]), flush=True)


def main() -> None:
    parts = {part.__name__: part for part in (storms, error, speed, periods, area)}
    parser = options(__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    parser.add_argument("--beside", type=Path, help="another checkout, to time in the same run")
    parser.add_argument("--rounds", type=int, default=3, help="of the timings with NumPy")
    arguments = parser.parse_args()
    for part in arguments.parts:
        with tempfile.TemporaryDirectory() as name:
            parts[part](arguments, Path(name))


if __name__ == "__main__":
    main()
