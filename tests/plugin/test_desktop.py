"""Starts the real QGIS programs on a clean profile, with the plugin unpacked from its zip.

The tests in desktop/ run inside the desktop application, since only that has a real `iface`.
"""

import json
import os
import runpy
import shutil
import subprocess
import zipfile
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from support import ROOT, read_raster

pytestmark = pytest.mark.skipif(not find_spec("qgis"), reason="`make test-qgis` runs these on QGIS's own Python")

LAUNCHER = """
import os, sys, pytest
from qgis.PyQt.QtCore import QTimer
def go():
    with open({log!r}, "w", encoding="utf-8") as sys.stdout:
        flags = "-p no:cacheprovider -p no:faulthandler --capture=sys --tb=short -v --durations=8"
        status = pytest.main([{tests!r}, *flags.split()])
    os._exit(int(status))
QTimer.singleShot(500, go)
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A home folder whose QGIS profile has the plugin, and in which neither rasterio nor numba imports."""
    home = tmp_path_factory.mktemp("Análise 산사태")
    profile = home / "profiles" / "default"
    with zipfile.ZipFile(runpy.run_path(str(ROOT / "tools/make_zip.py"))["make_zip"](home)) as archive:
        archive.extractall(profile / "python" / "plugins")
    for folder in ("blocked", "Documents", "profiles/default/QGIS"):
        (home / folder).mkdir()
    for name in ("rasterio", "numba"):
        (home / "blocked" / f"{name}.py").write_text("raise ImportError('not on a stock QGIS')")
    return home


def start(home, command, plugin=True):
    settings = f"[PythonPlugins]\nrainslope={str(plugin).lower()}\n[qgis]\ncheckVersion=false\n"
    for version in (3, 4):
        (home / f"profiles/default/QGIS/QGIS{version}.ini").write_text(settings)
    environment = {
        key: value for key, value in os.environ.items() if not key.startswith(("RAINSLOPE", "XDG", "PYTEST"))
    }
    environment |= {
        "HOME": str(home),
        "QGIS_CUSTOM_CONFIG_PATH": str(home),
        "PYTHONPATH": str(home / "blocked"),
        "LC_ALL": "C.UTF-8",
    }
    return subprocess.run(command, env=environment, cwd=home, capture_output=True, text=True, timeout=400, check=False)


def in_desktop(home, name, plugin=True):
    log = home / f"{name}.log"
    (home / "launch.py").write_text(
        LAUNCHER.format(log=str(log), tests=str(Path(__file__).parent / "desktop" / name)), encoding="utf-8"
    )
    done = start(
        home, ["qgis", "--nologo", "--noversioncheck", "--profiles-path", home, "--code", home / "launch.py"], plugin
    )
    report = log.read_text(encoding="utf-8") if log.exists() else ""
    print(report, done.stderr[-3000:])
    assert done.returncode == 0
    assert " passed" in report


def test_the_panel_and_then_its_project_without_the_plugin(home):
    in_desktop(home, "panel.py")
    in_desktop(home, "without_plugin.py", plugin=False)


def test_the_analyses_of_the_panel(home):
    in_desktop(home, "analyses.py")


def test_a_newcomers_way_to_a_report(home):
    in_desktop(home, "journey.py")


def test_a_map_to_hand_in(home):
    in_desktop(home, "handing_in.py")


@pytest.mark.full
def test_a_planners_questions(home):
    in_desktop(home, "planning.py")


def test_rain_files_in_the_panel(home):
    in_desktop(home, "rain.py")


def test_sensors_and_evaporation(home):
    in_desktop(home, "sensors.py")


def test_the_toolbox(home):
    in_desktop(home, "toolbox.py")


def test_what_other_systems_do(home):
    in_desktop(home, "systems.py")


@pytest.mark.skipif(
    not os.environ.get("RAINSLOPE_DOWNLOAD"), reason="`make test-future` runs this, which downloads numba"
)
def test_speed_up_for_real(home):
    in_desktop(home, "download.py")


def qgis_process(home, *arguments):
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper passes an option that it rejects
    return start(home, [program, "--json", "run", "rainslope:run_scenario", "--", *arguments])


def test_qgis_process(home, site):
    done = qgis_process(home, f"SCENARIO={site.path}", f"OUTPUT={site.folder / 'out'}")
    assert done.returncode == 0, done.stderr
    assert read_raster(json.loads(done.stdout)["results"]["FS_MIN"]) == pytest.approx(
        np.full((1, 20, 20), 1.116), abs=1e-3
    )
    done = qgis_process(home, f"SCENARIO={site.set(soil={'n': 0.5}).path}", f"OUTPUT={site.folder / 'other'}")
    assert done.returncode != 0
    assert "n is 0.5" in done.stdout + done.stderr


@pytest.mark.parametrize(("name", "cells"), [("kvam", 11_547), ("ecuador", 158_326)])
@pytest.mark.full
def test_qgis_process_on_the_real_sites(home, shared, tmp_path, name, cells):
    done = qgis_process(home, f"SCENARIO={shared / 'sites' / name / 'scenario.toml'}", f"OUTPUT={tmp_path / 'out'}")
    assert done.returncode == 0, done.stderr
    assert np.isfinite(read_raster(tmp_path / "out/hazard.tif")).sum() == cells


def test_a_warning(home):
    in_desktop(home, "warning.py")
