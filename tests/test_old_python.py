"""On a Python before 3.11, RainSlope must get as far as saying so."""

import ast
import os
import subprocess
import sys

from support import ROOT

LOADED_FIRST = ("__init__", "__main__", "core/__init__", "core/version", "plugin/__init__", "plugin/main")
LOADED_FIRST += ("core/translation", "plugin/translation", "plugin/probe")
AS_QGIS_DOES = """
import importlib.util, sys
from unittest.mock import MagicMock
qgis = MagicMock()
qgis.QgsApplication.instance().translation.return_value = "en"
for name in ("core", "PyQt.QtCore", "PyQt.QtGui", "PyQt.QtWidgets", "PyQt.QtXml"):
    sys.modules["qgis." + name] = qgis
spec = importlib.util.spec_from_file_location("rainslope", sys.argv[1])
sys.modules["rainslope"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
sys.version_info = min(sys.version_info[:2], (3, 9))
plugin = package.classFactory(qgis.iface)
plugin.initGui(), plugin.show_panel(), plugin.unload()
print(qgis.iface.messageBar().pushMessage.call_args[0][1])
print(*sorted(module.__file__ for name, module in sys.modules.items() if name.startswith("rainslope")), sep="\\n")
"""


def test_only_files_that_an_old_python_can_read_are_loaded():
    """OLD_PYTHON names a real one. Without it, this one poses as 3.9."""
    python = os.environ.get("OLD_PYTHON") or sys.executable
    done = subprocess.run(
        [python, "-c", AS_QGIS_DOES, ROOT / "__init__.py"], capture_output=True, text=True, check=True
    )
    message, *loaded = done.stdout.splitlines()
    assert "needs a QGIS with Python 3.11 or later" in message
    paths = [ROOT / f"{name}.py" for name in LOADED_FIRST]
    assert set(loaded) <= set(map(str, paths))
    for path in paths:
        ast.parse(path.read_text("utf-8"), feature_version=(3, 8))
