"""Each of the four jobs, through the command line on the NumPy kernel, as a stock QGIS on Windows does it."""

import json
import subprocess

import geopandas
import pytest
from shapely.geometry import Point
from support import COMMAND, centre, corrugated, daily_record, write_raster, write_vectors

import rainslope

pytestmark = [pytest.mark.slow, pytest.mark.full]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jobs Análise")
    heights = corrugated((40, 30))
    heights[:3], heights[20:] = heights[6:3:-1], heights[20].min()
    write_raster(folder / "dem.tif", heights)
    write_vectors(folder / "houses.gpkg", [Point(centre(21, column)) for column in (4, 15)], name=["Mill", "학교"])
    (folder / "record.csv").write_text(daily_record([90, 140, 200, 110, 170, 120, 260, 100, 150, 130, 180]))
    call(folder, "screen dem.tif --rain record.csv --engine numpy --out screened")
    return folder


def call(folder, line):
    done = subprocess.run(
        [*COMMAND, *line.split()], cwd=folder, input=b"", capture_output=True, timeout=900, check=False
    )
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


def test_where_to_look(folder):
    assert len(rainslope.open_result(folder / "screened").hotspots())
    assert "학교" in call(folder, "exposure screened --features houses.gpkg")


def test_how_bad_it_can_get(folder):
    call(folder, "compare dem.tif --rain record.csv --return-periods-y 2,50 --engine numpy --out compared")
    common, rare = (row["expected_m2"] for row in rainslope.open_result(folder / "compared").about.storms)
    assert 0 < common < rare


def test_a_map_to_hand_in(folder):
    call(folder, "export screened --out site.gpkg")
    assert geopandas.read_file(folder / "site.gpkg", layer="zoning")["zone"].max() >= 2
    call(folder, "report screened --features houses.gpkg")
    assert "Prepared by" in (folder / "screened" / "report.html").read_text("utf-8")


def test_what_tomorrows_rain_means(folder):
    for day in (14, 15):
        call(folder, f"warn screened --now 2002-03-{day}T07:00 --forecast-mm 400 --engine numpy --out warning")
    assert json.loads((folder / "warning" / "warning.json").read_bytes())["areas"][0]["level"] == 3
