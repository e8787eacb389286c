"""Every public name has a docstring with its parameters, and an example that runs."""

import doctest
import inspect
import os
import re
import shutil

import numpy as np
import pytest
from shapely.geometry import Point
from support import EXAMPLE, ROOT, read_raster, write_raster, write_vectors

import rainslope

pytestmark = pytest.mark.slow
PUBLIC = {name: getattr(rainslope, name) for name in rainslope.__all__ if name != "__version__"}
CRS, WEST, NORTH = "EPSG:32654", 500_700, 3_300_900


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The bundled example, cut to 60 by 60 cells, with a `screening` of it and `landslides.gpkg`."""
    folder = tmp_path_factory.mktemp("examples")
    for source in (EXAMPLE, ROOT / "resources" / "sections"):
        shutil.copytree(source, folder, dirs_exist_ok=True)
    for name, kind in (("dem.tif", np.float32), ("zones.tif", np.uint8)):
        values = read_raster(EXAMPLE / name)[0, 120:180, 140:200].astype(kind)
        write_raster(folder / name, values, (WEST, 5, 0, NORTH, 0, -5), CRS)
    screening = rainslope.screen(folder / "dem.tif", folder / "screening", rain=folder / "rain.csv")
    chance = np.nan_to_num(screening.read("probability")).astype(float).ravel()
    rows, columns = np.divmod(np.random.default_rng(0).choice(chance.size, 80, False, chance / chance.sum()), 60)
    points = map(Point, zip(WEST + 5 * columns + 2.5, NORTH - 5 * rows - 2.5, strict=True))
    write_vectors(folder / "landslides.gpkg", points, CRS)
    return folder


@pytest.fixture
def in_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)
    monkeypatch.setitem(os.environ, "MPLBACKEND", "Agg")


def run_examples(name, text):
    test = doctest.DocTestParser().get_doctest(text, {"rainslope": rainslope}, name, None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("name", [pytest.param(name, marks=[pytest.mark.full] * (name == "demo")) for name in PUBLIC])
def test_its_example_runs(in_folder, name):
    run_examples(name, inspect.getdoc(PUBLIC[name]))


@pytest.mark.parametrize("name", [name for name, each in PUBLIC.items() if inspect.isfunction(each)])
def test_every_parameter_is_described(name):
    described = " ".join(re.findall(r"^\S.* :.*$|^\*\*keys.*$", inspect.getdoc(PUBLIC[name]), re.MULTILINE))
    missing = [each for each in inspect.signature(PUBLIC[name]).parameters if not re.search(rf"\b{each}\b", described)]
    assert not missing


def test_the_worked_example_of_the_manual(in_folder):
    (page,) = (ROOT / "docs").rglob("python.md")
    run_examples(page.name, page.read_text("utf-8").replace("```", ""))
