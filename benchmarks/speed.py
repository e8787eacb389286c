"""The speed ratio against TRIGRS: its seconds per cell on a crop over ours on the whole job.

Whole processes, reading and writing included, each pinned to one core, median of three.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import rasterio
from timing import RAINSLOPE, make_jobs, measure, median_seconds, options, record, run

TRIGRS_CELLS = 2500


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("trigrs", type=Path, help="the TRIGRS 2.1 program")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = make_jobs(arguments.shared, Path(name))
        regional, per_cell, arrays = folder / "regional.toml", folder / "per_cell.toml", folder / "arrays"
        measure(run(regional, folder / "numba", "--engine", "numba"))  # this also compiles the kernels
        arrays.mkdir()
        for path in (folder / "numba").glob("*.tif"):
            with rasterio.open(path) as file:
                np.save(arrays / path.stem, file.read())
        seconds = median_seconds(
            {
                "TRIGRS": ([arguments.trigrs.resolve()], 1, folder / "trigrs"),
                "regional, numba": (run(regional, folder / "numba", "--engine", "numba"),),
                "regional, NumPy": (run(regional, folder / "numpy", "--engine", "numpy"),),
                "per_cell, numba": (run(per_cell, folder / "shared", "--engine", "numba"),),
                "per_cell, --exact, numba": (run(per_cell, folder / "exact", "--engine", "numba", "--exact"),),
                "the same on two cores": (run(per_cell, folder / "exact", "--engine", "numba", "--exact"), 2),
                "reading and writing alone": (
                    [sys.executable, Path(__file__).with_name("floor.py"), folder, arrays, arrays],
                ),
                "--help": ([*RAINSLOPE, "--help"],),
            }
        )
        cells, theirs = record(folder / "numba")["cells"]["total"], seconds.pop("TRIGRS") / TRIGRS_CELLS
        print(f"TRIGRS: {1000 * theirs:.2f} ms per cell. --help: {seconds.pop('--help'):.2f} s.")
        for job, taken in seconds.items():
            print(
                f"{job:28}{taken:7.2f} s {1e6 * taken / cells:6.1f} µs per cell {theirs * cells / taken:6.0f} "
                "times TRIGRS"
            )
        for engine in ("numba", "numpy"):
            print(f"Stages of the regional job, {engine}:", record(folder / engine)["timings_s"])


if __name__ == "__main__":
    main()
