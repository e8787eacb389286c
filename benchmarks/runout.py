"""How well the runout holds mapped tracks, beside Flow-Py; and what it and `exposure` cost."""

import subprocess
import tempfile
from argparse import Namespace
from pathlib import Path

import geopandas
import numpy as np
import pandas
import rasterio
import shapely
from timing import RAINSLOPE, measure, options

import rainslope

FLOW_PY = """
import sys, time, numpy as np
from avaframe.com4FlowPy.flowCore import calculation
job = np.load(sys.argv[1])
fixed = {f"var{name}{part}": None for name in ("Umax", "Alpha", "Exponent") for part in ("Bool", "Array")}
settings = [float(job["alpha"]), int(job["exponent"]), 3e-4, float(job["most_head_m"]), -9999, float(job["cell_m"])]
rest = [False, False, fixed, False, False, None, None, [], {"relIdArray": None, "relIdBool": False}]
np.savez(sys.argv[1], flux=calculation([job["dem"], None, job["release"], *settings, *rest])[1])
"""
CASES = (
    (11, 8, 12),
    (11, 8, 8848),
    (11, 4, 8848),
    (22, 75, 12),
)  # Flow-Py's angle, exponent and greatest energy height


def held(name: str, amounts: np.ndarray, tracks: np.ndarray) -> None:
    """Cells that tie count by the share of them that fits the area."""
    order = np.random.default_rng(0).permutation(amounts.size)
    order = order[np.argsort(-amounts.ravel()[order], kind="stable")]
    hits = (tracks & (amounts > 0)).ravel()[order]
    shares = [hits[: times * tracks.sum()].sum() / tracks.sum() for times in (1, 2)]
    print(
        f"{name}: {shares[0]:.0%} on the tracks' area, {shares[1]:.0%} on twice that; in all "
        f"{hits.sum() / tracks.sum():.0%} on {(amounts > 0).sum() / tracks.sum():.1f} times",
        flush=True,
    )


def tracks(arguments: Namespace, folder: Path) -> None:
    site = arguments.shared / "sites" / "olivares"
    result = rainslope.runout(site / "dem.tif", folder / "runout", sources=site / "points.csv")
    with rasterio.open(site / "tracks.tif") as mapped, rasterio.open(site / "dem.tif") as dem:
        passed, heights, cell_m = mapped.read(1) == 1, dem.read(1, masked=True).filled(-9999), dem.res[0]
    held("The amount", np.nan_to_num(result.read("debris")), passed)
    held("The envelope", 1.0 * (result.read("runout") > 0), passed)
    for case in CASES if arguments.flow_py else ():
        job, release = folder / "job.npz", 1.0 * (result.read("runout_reach") == 3)
        settings = dict(zip(("alpha", "exponent", "most_head_m"), case, strict=True))
        np.savez(job, dem=heights.astype(float), release=release, cell_m=cell_m, **settings)
        subprocess.run([arguments.flow_py, "-c", FLOW_PY, job], check=True, timeout=600)
        with np.load(job) as answer:
            held(f"Flow-Py {case}", answer["flux"].clip(0), passed)


def buildings(arguments: Namespace, folder: Path) -> None:
    """100,000 of them, strewn over Inje's DEM."""
    site, out = arguments.shared / "sites" / "inje_2006", folder / "screened"
    with rasterio.open(site / "dem.tif") as dem:
        x, y = np.random.default_rng(0).uniform(dem.bounds[:2], dem.bounds[2:], (100_000, 2)).T
        names = pandas.RangeIndex(len(x)).astype(str)
        geopandas.GeoDataFrame({"name": names}, geometry=shapely.box(x, y, x + 12, y + 9), crs=dem.crs).to_file(
            folder / "buildings.gpkg"
        )
    print("screen", measure([*RAINSLOPE, "screen", site / "dem.tif", "--rain", site / "rain.csv", "--out", out]))
    command = [*RAINSLOPE, "exposure", out, "--features", folder / "buildings.gpkg", "--out", folder / "exposed.csv"]
    print("exposure, with the runout", measure(command))
    print("exposure again", measure(command), flush=True)


def memory(arguments: Namespace, folder: Path) -> None:
    """Inje's DEM mirrored to 20 million cells, with all ground over 33 degrees as the sources."""
    with rasterio.open(arguments.shared / "sites" / "inje_2006" / "dem.tif") as source:
        heights = np.pad(source.read(1), [(0, 4500 - cells) for cells in source.shape], "symmetric")
        steep = np.hypot(*np.gradient(heights.astype(np.float32), source.res[0])) > np.tan(np.radians(33))
        layout = source.meta | {"width": 4500, "height": 4500, "tiled": True, "compress": "deflate"}
    for name, values in (("dem.tif", heights), ("sources.tif", steep)):
        with rasterio.open(folder / name, "w", **layout) as target:
            target.write(values.astype(heights.dtype), 1)
    flags = ["--sources", folder / "sources.tif", "--out", folder / "runout"]
    print(f"{steep.mean():.0%} sources:", measure([*RAINSLOPE, "runout", folder / "dem.tif", *flags]))


def main() -> None:
    parts = {part.__name__: part for part in (tracks, buildings, memory)}
    parser = options(__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    parser.add_argument("--flow-py", metavar="PYTHON", help="an interpreter that has avaframe")
    arguments = parser.parse_args()
    for part in arguments.parts:
        with tempfile.TemporaryDirectory() as name:
            parts[part](arguments, Path(name))


if __name__ == "__main__":
    main()
