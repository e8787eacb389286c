"""Shared runs against exact ones, and the default mesh against a fine one."""

import sys
import tempfile
from pathlib import Path

import numpy as np
import rasterio
from timing import ROOT, make_jobs, options

import rainslope

sys.path.insert(0, str(ROOT / "tests"))
from columns_at_random import against_a_fine_grid, draw, solve


def compare(name: str, scenario: Path, folder: Path) -> None:
    results = [rainslope.run(scenario, folder / str(exact), exact=exact) for exact in (False, True)]
    known = np.isfinite(results[1].read("fs_min"))
    (least, exact), times = ([result.read(key)[known] for result in results] for key in ("fs_min", "failure_time"))
    with rasterio.open(results[0].path("fs")) as first, rasterio.open(results[1].path("fs")) as second:
        series = np.mean(abs(first.read()[:, known] / second.read()[:, known] - 1) <= 0.02)
    late = abs(times[0] - times[1])[(least < 1) & (exact < 1)]
    print(
        f"{name:9} fs_min within 2 %: {np.mean(abs(least / exact - 1) <= 0.02):.3%}; agree on failure: "
        f"{np.mean((least < 1) == (exact < 1)):.4%} ({np.sum((least >= 1) & (exact < 1))} missed); fs within 2 %: "
        f"{series:.2%}; at worst {(least / exact).max() - 1:+.0%}; "
        f"failure time within 1 h: {np.mean(late <= 1) if len(late) else 1:.1%}; "
        f"solved themselves: {results[0].record['cells']['solved_individually'] / known.sum():.1%}"
    )


def compare_meshes(scenario: Path, folder: Path) -> None:
    finer = scenario.with_stem("finer")
    finer.write_text(scenario.read_text() + "\n[solver]\nnodes = 200\n")
    least, fine = (rainslope.run(each, folder / "meshes", exact=True).read("fs_min") for each in (scenario, finer))
    error = least / fine - 1
    print(
        f"{scenario.stem:9} {np.isfinite(error).sum()} cells against 200 nodes: least FS more than 2 % too high in "
        f"{np.sum(error > 0.02)}, at worst {np.nanmax(error):+.1%}; too low in {np.sum(error < -0.02)}"
    )


def main() -> None:
    shared = options(__doc__).parse_args().shared
    with tempfile.TemporaryDirectory() as name:
        folder = make_jobs(shared, Path(name))
        for job in ("regional", "per_cell"):
            compare(job, folder / f"{job}.toml", folder)
        for site in ("kvam", "ecuador", "scottsburg_1996", "inje_2006", "itogon_2018"):
            compare(site, shared / "sites" / site / "scenario.toml", folder)
        make_jobs(shared, folder, "--crop", "400")
        for job in ("regional", "per_cell"):
            compare_meshes(folder / f"{job}.toml", folder)
    seeds = [*range(300, 324), *range(400, 448)]  # none was tuned on
    stray, least, infiltration = np.hstack([against_a_fine_grid(seed, 250) for seed in seeds])
    print(
        f"{len(stray)} random columns against 401 nodes: FS within 2 % and a quarter hour at every hour: "
        f"{np.mean(stray <= 0.02):.1%}; "
        f"least FS within 2 %: {np.mean(abs(least) <= 0.02):.1%}, more than 2 % too high: {np.mean(least > 0.02):.2%}, "
        f"at worst {least.max():+.1%}; infiltration within 3 %: {np.mean(abs(infiltration) <= 0.03):.1%}"
    )
    unsolved = sum(int(solve(*draw(seed, 1000))[3].sum()) for seed in range(100, 150))
    print(f"Of 50,000 columns over the whole range, unsolved: {unsolved}")


if __name__ == "__main__":
    main()
