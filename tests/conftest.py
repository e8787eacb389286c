"""Loads this checkout as the package `rainslope`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
os.environ["RAINSLOPE_NO_CACHE"] = "1"
if "rainslope" not in sys.modules:
    spec = importlib.util.spec_from_file_location("rainslope", ROOT / "__init__.py")
    sys.modules["rainslope"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["rainslope"])


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the reference data in ../shared is not here")
    return folder


@pytest.fixture
def site(tmp_path):
    from support import Site

    return Site(tmp_path)


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process, and returns its status, stdout and stderr."""
    from rainslope.core.cli.main import main

    def call(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return call
