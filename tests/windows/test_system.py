"""What differs from system to system, tried for real. `make test-windows` runs it on the Windows build of Python."""

import json
import re
import subprocess
import sys
import threading

import numpy as np
import pytest
from support import COMMAND, ROOT, infinite_slope, wait_for

import rainslope
from rainslope.core.errors import KeptElsewhere
from rainslope.core.files import disk
from rainslope.core.machine import memory_bytes
from rainslope.core.section.storm.linear import Equations
from rainslope.plugin.python_search import own_pythons

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses to move a file that is open")
HOLDER = f"""
import sys
sys.path.insert(0, {str(ROOT / "tests")!r})
import conftest
from rainslope.core.result.folder import result_folder
with result_folder(sys.argv[1]) as folder:
    folder.begin()
    print("locked", flush=True)
    sys.stdin.read()
"""


@pytest.mark.slow
def test_another_process_locks_a_folder_until_it_is_killed(site):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", HOLDER, site.folder / "out"], **pipes) as holder:
        try:
            assert holder.stdout.readline().strip() == b"locked"
            with pytest.raises(rainslope.InputError, match="Another run is writing"):
                site.run()
        finally:
            holder.kill()
    assert site.map()[5, 5] == pytest.approx(infinite_slope(35), abs=1e-3)


def test_the_size_of_the_memory_is_known():
    assert 2**30 < memory_bytes() < 2**44


@on_windows
def test_a_file_that_is_held_for_a_moment_costs_only_time(site):
    held = site.run().path("fs").open("rb")

    def let_go():
        wait_for((site.folder / "out.unfinished" / "new" / "run.json").exists)
        threading.Timer(0.5, held.close).start()

    threading.Thread(target=let_go).start()
    assert site.set(soil={"cohesion_kpa": 7}).map()[5, 5] == pytest.approx(infinite_slope(35, cohesion=7), abs=1e-3)


@on_windows
def test_an_export_over_a_file_that_stays_open_goes_beside_it(site, monkeypatch):
    monkeypatch.setattr(disk, "PATIENCE_S", 0.1)
    result = site.run()
    path = rainslope.export(result, site.folder / "h.tif").path
    before = path.read_bytes()
    with path.open("rb"), pytest.raises(KeptElsewhere) as caught:
        rainslope.export(result, path, map_name="fs_min")
    assert caught.value.path.name == "h-2.tif"
    assert path.read_bytes() == before


@pytest.mark.slow
def test_qgis_finds_its_python_though_the_executable_is_qgis_itself(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "qgis-bin.exe"))
    (tmp_path / "qgis-bin.exe").touch()
    found = own_pythons(tmp_path)
    assert sys.executable not in found
    command = [found[0], ROOT / "plugin" / "probe.py", "gdal", "rasterio"]
    printed = subprocess.run(command, input="", capture_output=True, text=True, timeout=200, check=True).stdout
    assert json.loads(printed)["lacks"] == []


@pytest.mark.slow
def test_the_command_line_prints_any_script_through_a_pipe(site):
    out = site.folder / "산사태"
    done = subprocess.run(
        [*COMMAND, "run", site.path, "--out", out, "--engine", "numpy"],
        input=b"",
        capture_output=True,
        timeout=200,
        check=True,
    )
    assert done.stdout.decode().strip() == str(out)


def test_the_core_never_asks_for_the_default_integer():
    """On Windows it has 32 bits until NumPy 2, which seconds since year 1 and products of indices overflow."""
    asking = re.compile(r"astype\(int\)|dtype=int\b|np\.(zeros|ones|empty)\(.*, int\)|DAY_S \* np\.arange\((?!.*int64)")
    assert [path.name for path in (ROOT / "core").rglob("*.py") if asking.search(path.read_text("utf-8"))] == []


def test_dated_rain_evaporates(site):
    site.text("rain.csv", "time,rain_mm\n2024-07-02 00:00,0\n2024-07-03 00:00,0\n")
    water = site.set(evaporation={"potential_mm_day": 3}).run().record["water_balance"]
    assert 1 < water["evaporation_mm"] <= 6


def test_equations_of_more_than_46340_nodes():
    """A grid of 220 by 220, whose answer is 1 at every node."""
    nodes = np.arange(220 * 220).reshape(220, 220)
    a, b = np.append(nodes[:-1], nodes[:, :-1]), np.append(nodes[1:], nodes[:, 1:])
    links, diagonal = -np.ones(len(a)), 1.0 + np.bincount(np.append(a, b))
    np.testing.assert_allclose(Equations(nodes.size, a, b).solve(diagonal, links, links, np.ones(nodes.size)), 1)
