"""What other systems do to the plugin, imitated inside the desktop application; and Speed up where it must fail."""

import hashlib
import os
import socket
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import processing
import pytest
from driving import messages, no_error_in_a_slot, project, run, wait_for  # noqa: F401
from osgeo import osr
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsNetworkAccessManager,
    QgsPointXY,
    QgsProcessingException,
    QgsRasterLayer,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QAction
from support import ROOT, centre
from windows_rules import open_in, refuse_while

import rainslope
from rainslope.core.errors import InputError
from rainslope.plugin import interpreter, speed_up
from rainslope.plugin.panel import speed_offer

HOME = Path(QgsApplication.qgisSettingsDirPath(), "rainslope")
AS_ON_WINDOWS = f"""
import os, sys
sys.path.append({str(ROOT / "tests")!r})
from windows_rules import open_in, refuse_while
refuse_while(lambda: open_in(os.getppid()))
"""


@pytest.fixture
def installed(monkeypatch, tmp_path_factory):
    """Gives the child's Python a module. The Python is checked anew."""
    folder = tmp_path_factory.mktemp("site-packages")
    monkeypatch.setenv("PYTHONPATH", f"{folder}{os.pathsep}{os.environ['PYTHONPATH']}")
    interpreter._checked.cache_clear()
    yield lambda name, text: (folder / f"{name}.py").write_text(text, "utf-8")
    interpreter._checked.cache_clear()


def export(result, path):
    return processing.run("rainslope:export", {"RESULT": str(result.folder), "OUTPUT": str(path), "LOAD": False})


@pytest.mark.parametrize("suffix", ["shp", "tif"])
def test_an_export_replaces_a_file_that_is_on_the_map(form, site, installed, suffix):
    path = rainslope.export(site.run(), site.folder / f"h.{suffix}").path
    layer = project.addMapLayer((QgsRasterLayer if suffix == "tif" else QgsVectorLayer)(str(path), "mine"))
    layer.setOpacity(0.3)

    def shown():
        if suffix == "tif":
            return layer.dataProvider().sample(QgsPointXY(*centre(5, 5)), 1)[0]
        return next(layer.getFeatures())["class"]

    assert shown() == 3
    assert path in open_in("self")
    installed("sitecustomize", AS_ON_WINDOWS)
    result = site.set(soil={"cohesion_kpa": 0}).run()
    export(result, path)
    assert shown() == 5
    assert layer.name() == "mine"
    assert layer.opacity() == 0.3
    assert layer.source() == str(path)
    assert not list(site.folder.glob("h-2*"))


def test_the_panel_exports_over_its_own_export(dock, form, site, installed):
    installed("sitecustomize", AS_ON_WINDOWS)
    dock.set_up.finished.emit(site.run(), "site")
    dock.analyse.choose("export")
    dock.analyse.options["export"].target.setFilePath(str(site.folder / "h.shp"))
    for _ in range(2):
        dock.analyse.run_button.click()
        wait_for(lambda: dock.analyse.running.task is None)
    assert [layer.featureCount() for layer in project.mapLayersByName("h")] == [1, 1]
    assert not list(site.folder.glob("h-2*"))


def test_a_layer_that_is_being_edited_keeps_its_edits(form, site, installed):
    result = site.run()
    layer = project.addMapLayer(QgsVectorLayer(str(rainslope.export(result, site.folder / "h.shp").path), "h"))
    layer.startEditing()
    layer.changeAttributeValue(0, 0, 9)
    installed(
        "sitecustomize", AS_ON_WINDOWS + "import time; real = time.monotonic; time.monotonic = lambda: 99 * real()"
    )
    with pytest.raises(QgsProcessingException, match=r"is finished, and is .*h-2\.shp"):
        export(result, site.folder / "h.shp")
    assert next(layer.getFeatures())["class"] == 9
    layer.rollBack()


def test_a_table_replaces_one_that_is_in_the_project(form, site, monkeypatch):
    site.text("table.csv", "old,older\n1,2\n")
    layer = project.addMapLayer(QgsVectorLayer(str(site.folder / "table.csv"), "table"))
    assert site.folder / "table.csv" in open_in("self")
    refuse_while(lambda: open_in("self"), monkeypatch.setattr)
    processing.run("rainslope:rain", {"FILE": str(site.folder / "rain.csv"), "OUTPUT": layer.source()})
    assert "rain_mm" in layer.fields().names()


def test_the_panel_keeps_maps_that_could_not_be_renamed(dock, form, site, installed):
    held = "from pathlib import Path; refuse_while(lambda: list(Path.home().rglob('new/fs.tif')))"
    installed(
        "sitecustomize", f"{AS_ON_WINDOWS}{held}\nimport time; t = time.monotonic; time.monotonic = lambda: 99 * t()"
    )
    dock.set_up.open_scenario(site.path)
    assert run(dock) is None
    (kept,) = Path.home().rglob("maps-finished")
    assert f"The maps are finished, and are in {kept}." in messages()[0]
    assert np.isfinite(rainslope.open_result(kept).read("fs_min")).all()


def test_the_child_has_qgiss_own_gdal_and_proj(form, site, installed, monkeypatch, tmp_path):
    """A rasterio from pip imports, and fails later. And as on macOS, only this process knows where proj.db is."""
    installed("rasterio", "import os; os._exit(70)")
    osr.SetPROJSearchPaths(osr.GetPROJSearchPaths())
    for name in ("PROJ_DATA", "PROJ_LIB"):
        monkeypatch.setenv(name, str(tmp_path))
    found = processing.run("rainslope:run_scenario", {"SCENARIO": str(site.path), "OUTPUT": str(tmp_path / "out")})
    assert QgsRasterLayer(found["FS_MIN"]).crs().authid() == "EPSG:32652"


def test_a_python_whose_proj_has_no_database_is_refused(installed, tmp_path):
    installed("nothing", "")
    python = tmp_path / "python"
    python.write_text(
        f'#!/bin/sh\nPROJ_DATA={tmp_path} PROJ_LIB={tmp_path} exec "{interpreter.find_python().path}" "$@"'
    )
    python.chmod(0o755)
    QgsSettings().setValue("rainslope/python", str(python))
    try:
        with pytest.raises(InputError, match=r"lacks: a PROJ that finds proj\.db"):
            interpreter.find_python()
    finally:
        QgsSettings().remove("rainslope/python")


def test_a_slow_job_gets_the_offer_and_nothing_is_installed_unasked(dock, form, site, installed):
    dock.speed_up.hide()
    dock.set_up.open_scenario(site.path)
    assert run(dock)
    assert not dock.speed_up.isVisible()
    installed("sitecustomize", "import time; real = time.monotonic; time.monotonic = lambda: 1000 * real()")
    assert run(dock)
    assert dock.speed_up.install_button.isVisible()
    assert not HOME.exists()
    assert all(words in dock.speed_up.note.text() for words in ("slow", "numba 0.", "llvmlite 0.", "65 MB"))
    dock.tabs.setCurrentIndex(3)
    assert not dock.speed_up.isVisible()
    assert run(dock)
    assert dock.speed_up.isVisible()
    dock.speed_up.close_button.click()
    dock.set_up.running.slow.emit()
    assert not dock.speed_up.isVisible()


@pytest.fixture
def server(monkeypatch, installed):
    """A port of this test's own, as pip's only source. It refuses connections until it is told to listen."""
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        for name in [name for name in os.environ if name.upper().startswith("PIP_") or "PROXY" in name.upper()]:
            monkeypatch.delenv(name)
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{port.getsockname()[1]}/")
        yield port


def click_speed_up(dock):
    utils.iface.mainWindow().findChild(QAction, "RainSlopeSpeedUpAction").trigger()
    assert dock.speed_up.install_button.isVisible()
    dock.speed_up.install_button.click()


def outcome(dock):
    wait_for(lambda: dock.speed_up.task is None)
    assert not HOME.exists()
    assert not [path for path in Path("/proc/self/task").glob("*/children") if path.read_text()]
    assert "Nothing was installed" in messages()[0]
    return messages()[0]


def test_speed_up_without_a_network(dock, form, server):
    click_speed_up(dock)
    assert "cannot be reached" in outcome(dock)


def test_speed_up_without_pip(dock, form, server, monkeypatch):
    monkeypatch.setattr(speed_offer, "find_python", lambda: replace(interpreter.find_python(), has_pip=False))
    click_speed_up(dock)
    assert "has no pip" in outcome(dock)


def test_speed_up_goes_through_qgiss_proxy_and_is_cancelled_there(dock, form, server):
    server.listen()
    server.settimeout(60)
    manager = QgsNetworkAccessManager.instance()
    before = QNetworkProxy(manager.fallbackProxy())
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, *server.getsockname(), "user", "p@ss:/")
    manager.setFallbackProxyAndExcludes(proxy, [], [])
    click_speed_up(dock)
    manager.setFallbackProxyAndExcludes(before, [], [])
    wait_for(HOME.exists)
    with server.accept()[0] as connection:
        assert b"Proxy-Authorization: Basic dXNlcjpwQHNzOi8=" in connection.recv(4096)  # user:p@ss:/
        dock.speed_up.cancel_button.click()
        assert "Cancelled" in outcome(dock)


@pytest.mark.parametrize(
    ("code", "pinned", "words"),
    [
        ("raise OSError('not valid for use in process')", True, "let numba run: not valid for use in process"),
        ("import os; os.kill(os.getpid(), 9)", True, "let numba run: RainSlope stopped unexpectedly"),
        ("", False, "not the ones that RainSlope expects"),
    ],
)
def test_speed_up_with_a_library_that_will_not_do(dock, form, server, monkeypatch, tmp_path, code, pinned, words):
    wheel = tmp_path / "numba-1-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        archive.writestr("numba/__init__.py", code)
        archive.writestr("numba-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: numba\nVersion: 1\n")
        archive.writestr("numba-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        archive.writestr("numba-1.dist-info/RECORD", "")
    digest = hashlib.sha256(wheel.read_bytes() * pinned).hexdigest()
    (tmp_path / "pins.txt").write_text(f"--no-index\n--find-links {tmp_path}\nnumba==1 --hash=sha256:{digest}\n")
    monkeypatch.setattr(speed_up, "PINS", tmp_path / "pins.txt")
    click_speed_up(dock)
    assert words in outcome(dock)
    assert "numba" not in sys.modules
