"""How well a screening ranks real landslides, from the DEM and the rain alone, with one set of defaults for all."""

import statistics
import tempfile
from pathlib import Path

import numpy as np
from timing import options

import rainslope

SITES = {
    "kvam": ("dem.asc", "source.asc"),
    "ecuador": ("dem.tif", "points.csv"),
    "scottsburg_1996": ("dem.tif", "points.csv"),
    "inje_2006": ("dem.tif", "points.csv"),
}
# No default may be chosen on these. They are scored only once a change is finished.
UNSEEN = {
    "umyeon_2011": ("dem.tif", "points.csv"),
    "iguana": ("dem.tif", "points.csv"),
    "lantau": ("dem.tif", "points.csv"),
    "kaghan_2001": ("dem.tif", "sources.tif"),
}


def screened(site: Path, out: Path, **more: float) -> rainslope.Result:
    area = site / "area.tif"
    extra = {"crs": "EPSG:25833" if site.name == "kvam" else None, "area": area if area.exists() else None}
    storm = more or {"rain": site / "rain.csv"}
    return rainslope.screen(site / (SITES | UNSEEN)[site.name][0], out, **extra, **storm)


def scores(site: Path, folder: Path) -> dict[str, float]:
    result, known = screened(site, folder / site.name), site / (SITES | UNSEEN)[site.name][1]
    found = rainslope.score(result, known)
    learned = rainslope.learn(result, folder / "learned", known).record
    return {
        "slope": found.slope_auc,
        "probability": found.auc,
        "gain": found.gain,
        "gain, low": found.gain_low,
        "gain, high": found.gain_high,
        "worst tenth": found.caught_in_worst_10_percent,
        "steepest tenth": found.slope_caught_in_worst_10_percent,
        "mean probability": float(np.nanmean(result.read("probability"))),
        "priority": rainslope.score(result, known, map_name="priority").auc,
        "least FS": rainslope.score(result, known, map_name="fs_min").auc,
        "100 mm in a day": rainslope.score(screened(site, folder / "other", depth_mm=100, duration_h=24), known).auc,
        "learned, held out": learned["held_out_auc"],
        "slope, held out": learned["held_out_slope_auc"],
    }


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--unseen", action="store_true", help="the sites on which no default was chosen")
    arguments = parser.parse_args()
    names, sites = (UNSEEN, "sites/unseen") if arguments.unseen else (SITES, "sites")
    with tempfile.TemporaryDirectory() as name:
        found = [scores(arguments.shared / sites / site, Path(name)) for site in names]
    print(" " * 20, *(f"{site[:10]:>10}" for site in (*names, "mean")))
    for measure in found[0]:
        values = [each[measure] for each in found]
        print(f"{measure:20}", *(f"{value:10.3f}" for value in (*values, statistics.mean(values))))


if __name__ == "__main__":
    main()
