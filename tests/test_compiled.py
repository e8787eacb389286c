"""Kernels are compiled once, and later processes load them from numba's cache."""

import os
import subprocess
import sys

import numpy as np
import pytest
from support import ROOT

from rainslope.core.solver.shared import corners, corners_numba

PROGRAM = f"""
import sys
sys.path.insert(0, {str(ROOT / "tests")!r})
import conftest
import numpy as np
from rainslope.core.compiled.kernel import Kernel

@Kernel
def scale(values, factor, offsets):
    for i in range(len(values)):
        values[i] *= factor
        if offsets is not None:
            values[i] += offsets[i]

values = np.arange(6.0)
scale(values[::2], 3, np.ones(3))
print(values.tolist(), sum(scale._compiled.stats.cache_hits.values()))
"""


@pytest.mark.slow
def test_a_second_process_loads_the_kernel_from_the_cache(tmp_path):
    pytest.importorskip("numba")
    (tmp_path / "program.py").write_text(PROGRAM)
    variables = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    for hits in (0, 1):
        printed = subprocess.check_output([sys.executable, "program.py"], cwd=tmp_path, env=variables, timeout=200)
        assert printed.decode().strip() == f"[1.0, 1.0, 7.0, 3.0, 13.0, 5.0] {hits}"


@pytest.mark.parametrize(("cells", "values"), [(0, 8), (1, 12), (37, 52)])
def test_both_kernels_interpolate_alike(cells, values):
    pytest.importorskip("numba")
    random = np.random.default_rng(values)
    places, weights = random.integers(30, size=(4, cells), dtype=np.int32), random.random((4, cells), np.float32)
    table = random.random((30, values), np.float32)
    means = np.einsum("kc,kcv->vc", weights, table[places], dtype=float)
    assert corners_numba.interpolate(places, weights, table, None) == pytest.approx(means, rel=1e-6)
    for saturated in (None, random.random(cells, np.float32)):
        found = (module.interpolate(places, weights, table, saturated) for module in (corners, corners_numba))
        np.testing.assert_array_equal(*found)
