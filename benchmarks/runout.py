"""The runout's cost beside the catchment's, and its overlap with Flow-Py: runout.py SCREENING [--flow-py PYTHON]

SCREENING is a folder that `rainslope screen` wrote, on square cells. PYTHON is an interpreter that has `avaframe`.
"""

import argparse
import importlib.util
import os
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import numpy as np

FLOW_PY = """
import sys, time, numpy as np
from avaframe.com4FlowPy.flowCore import calculation
job = np.load(sys.argv[1])
fixed = {f"var{name}{part}": None for name in ("Umax", "Alpha", "Exponent") for part in ("Bool", "Array")}
settings = [float(job["alpha"]), int(job["exponent"]), 3e-4, float(job["most_head_m"]), -9999, float(job["cell_m"])]
rest = [False, False, fixed, False, False, None, None, [], {"relIdArray": None, "relIdBool": False}]
began = time.process_time()
hits = calculation([job["dem"], None, job["release"], *settings, *rest])[2]
np.savez(sys.argv[1], reached=hits > 0, seconds=time.process_time() - began)
"""
CASES = ((22, 8, 8848), (22, 75, 12), (11, 8, 12))  # Flow-Py's angle, exponent and greatest energy height
CROP, SOURCES = 200, 120


def timed(work):
    began = time.process_time()
    return work(), time.process_time() - began


def flow_py(python, heights, cells, cell_m, case):
    release = np.zeros(heights.shape)
    release[cells] = 1
    settings = dict(zip(("alpha", "exponent", "most_head_m"), case, strict=True))
    with tempfile.TemporaryDirectory() as scratch:
        job = Path(scratch, "job.npz")
        np.savez(job, dem=np.nan_to_num(heights, nan=-9999).astype(float), release=release, cell_m=cell_m, **settings)
        subprocess.run([python, "-c", FLOW_PY, job], check=True, timeout=600)
        with np.load(job) as answer:
            return answer["reached"] | (release > 0), float(answer["seconds"])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("screening")
    parser.add_argument("--flow-py")
    options = parser.parse_args()
    os.environ["RAINSLOPE_NO_CACHE"] = "1"  # or the catchment is read, and not derived
    spec = importlib.util.spec_from_file_location("rainslope", Path(__file__).resolve().parents[1] / "__init__.py")
    sys.modules["rainslope"] = rainslope = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(rainslope)
    from rainslope.core.analysis.result_terrain import dem_of
    from rainslope.core.analysis.runout.envelope import envelope_of
    from rainslope.core.analysis.runout.spreading import Ground, spread
    from rainslope.core.terrain.spacing import Spacing

    run = rainslope.open_result(options.screening)
    with ExitStack() as stack:
        dem = dem_of(stack, run)
        heights = dem.read(dem.grid.whole)[0]
        envelope_of(run)  # loads the libraries
        catchment_s = min(timed(lambda: dem.drainage(lambda share: None))[1] for _ in range(3))
    runout_s = min(timed(lambda: envelope_of(run))[1] for _ in range(3))
    print(f"{heights.size:,} cells. CPU seconds: catchment {catchment_s:.2f}, runout {runout_s:.2f}")

    crop = tuple(slice(max(size - CROP, 0) // 2, (size + CROP) // 2) for size in heights.shape)
    heights, worst = heights[crop], run.read("priority")[crop] == 4
    inner = (slice(1, -1),) * 2  # Flow-Py leaves out the rim
    chosen = np.random.default_rng(0).permutation(np.argwhere(worst[inner]) + 1)[:SOURCES]
    ground = Ground(heights, Spacing(*np.full((2, len(heights)), dem.cell_m)))

    def reached(cells, angle):
        alike = np.zeros(len(cells), int)
        return spread(ground, *cells.T, alike, alike, angle).source >= 0

    for angle in (22, 11):
        singly = np.any([reached(cell[None], angle) for cell in chosen], axis=0)
        print(f"{angle}°: one pass holds {reached(chosen, angle)[singly].mean():.1%} of {len(chosen)} single passes")
    for case in CASES if options.flow_py else ():
        ours, our_s = timed(lambda angle=case[0]: reached(chosen, angle)[inner])
        theirs, their_s = flow_py(options.flow_py, heights, tuple(chosen.T), dem.cell_m, case)
        theirs = theirs[inner]
        print(
            f"Flow-Py {case}: {theirs.sum():,} cells in {their_s:.1f} s; ours {ours.sum():,} in {our_s:.2f} s. We hold "
            f"{ours[theirs].mean():.1%} of its cells, and share {(ours & theirs).sum() / (ours | theirs).sum():.0%} of "
            "the union.",
            flush=True,
        )


if __name__ == "__main__":
    main()
