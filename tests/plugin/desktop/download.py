"""Speed up for real: it downloads numba."""

import sys
from pathlib import Path

import numpy as np
from driving import messages, no_error_in_a_slot, run, wait_for  # noqa: F401
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction


def test_numba_is_installed_used_and_removed(dock, form):
    home, offer = Path(QgsApplication.qgisSettingsDirPath(), "rainslope"), dock.speed_up
    menu = utils.iface.mainWindow().findChild(QAction, "RainSlopeSpeedUpAction")
    dock.set_up.open_example()
    before = run(dock)
    menu.trigger()
    offer.install_button.click()
    wait_for(lambda: offer.task is None, 300)
    assert "numba works" in offer.note.text(), messages()
    (folder,) = home.iterdir()
    caches = {path.parent for path in folder.glob("*/*.nbi")}  # of the kernels that the check compiled
    packages = {path.name.partition("-")[0] for path in set(folder.iterdir()) - caches}
    assert caches
    assert packages <= {"numba", "llvmlite", "bin", "rainslope"}
    assert sum(path.stat().st_size for path in folder.rglob("*")) < 210e6
    after = run(dock)
    assert [result.record["engine"] for result in (before, after)] == ["numpy", "numba"]
    assert np.nanmax(abs(after.read("fs_min") / before.read("fs_min") - 1)) < 0.02
    assert "numba" not in sys.modules
    assert str(folder) not in sys.path
    menu.trigger()
    offer.remove_button.click()
    wait_for(lambda: offer.task is None)
    assert not home.exists()
    assert run(dock).record["engine"] == "numpy"
