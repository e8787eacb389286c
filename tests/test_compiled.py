"""Kernels are compiled once, and later processes load them without numba."""

import os
import subprocess
import sys

import numpy as np
import pytest
from support import ROOT

from rainslope.core.solver import corners, corners_numba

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

if "gone" in sys.argv:
    sys.modules["numba"] = None
values = np.arange(6.0)
scale(values[::2], 3, np.ones(3))
print(values.tolist(), "numba" in sys.modules)
"""
SCALED = "[1.0, 1.0, 7.0, 3.0, 13.0, 5.0]"


@pytest.mark.slow
def test_kept_code_is_used_only_while_it_is_whole_and_numba_is_installed(tmp_path):
    pytest.importorskip("numba")
    (tmp_path / "program.py").write_text(PROGRAM)

    def output(*arguments):
        command, variables = [sys.executable, "program.py", *arguments], os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
        done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True, timeout=200)
        return (done.stdout + done.stderr).splitlines()[-1]

    assert [output(), output()] == [f"{SCALED} True", f"{SCALED} False"]
    assert "No module named 'numba'" in output("gone")
    (code,) = (path for path in tmp_path.glob("rainslope/*/*") if path.stat().st_size)
    code.write_bytes(code.read_bytes()[:-100])
    assert [output(), output()] == [f"{SCALED} True", f"{SCALED} False"]


@pytest.mark.parametrize(("cells", "values"), [(0, 8), (1, 12), (37, 52)])
def test_both_kernels_interpolate_alike(cells, values):
    pytest.importorskip("numba")
    random = np.random.default_rng(values)
    places, weights = random.integers(30, size=(4, cells), dtype=np.int32), random.random((4, cells), np.float32)
    table = random.random((30, values), np.float32)
    means = np.einsum("kc,kcv->vc", weights, table[places], dtype=float)
    assert corners_numba.interpolate(places, weights, table, None) == pytest.approx(means, rel=1e-6)
    for brimful in (None, random.random(cells, np.float32)):
        found = (module.interpolate(places, weights, table, brimful) for module in (corners, corners_numba))
        np.testing.assert_array_equal(*found)
