"""RainSlope replaces only what it wrote, and a result works wherever its project is moved."""

import csv
import io
import json
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from support import COMMAND, cells_box, corrugated, wait_for, write_raster, write_vectors

import rainslope
from rainslope.core.files.tabular.tables import csv_text

STORM = {"depth_mm": 300, "duration_h": 6}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made") / "project"
    (folder / "data").mkdir(parents=True)
    write_raster(folder / "data" / "dem.tif", corrugated((12, 20)))
    write_vectors(folder / "houses.gpkg", [cells_box((9, 10), (4, 5))], name=["Mill"])
    result = rainslope.screen(folder / "data" / "dem.tif", folder / "RainSlope" / "today" / "maps", **STORM)
    rainslope.runout(result, folder / "runout")
    return shutil.move(folder, folder.with_name("elsewhere"))


@pytest.fixture
def project(made, tmp_path):
    """A project whose folder has been moved and renamed since its results were made."""
    return shutil.copytree(made, tmp_path / "moved")


@pytest.fixture
def maps(project):
    return project / "RainSlope" / "today" / "maps"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_moved_project_keeps_its_dem(project, maps):
    assert rainslope.open_result(maps).dem.path == project / "data" / "dem.tif"
    for source in (maps, project / "runout"):
        found = rainslope.exposure(source, project / "houses.gpkg")
        assert found.rows[0]["reach"] > 0
        assert not any("missing" in text for text in found.warnings)
    again = rainslope.screen(maps, project / "again")
    np.testing.assert_array_equal(again.read("priority"), rainslope.open_result(maps).read("priority"))


def test_another_dem_of_the_same_name_is_not_taken_for_it(project, maps):
    write_raster(project / "data" / "dem.tif", corrugated((12, 20), slope_deg=10))
    with pytest.raises(rainslope.InputError, match="is missing"):
        rainslope.runout(maps, project / "new")


@pytest.mark.parametrize("name", ["data/dem.tif", "other.tif", "mine.shp", "mine.geojson", "mine.kml", "mine.nc"])
def test_an_export_leaves_the_users_file_alone(project, maps, name):
    shutil.copyfile(project / "data" / "dem.tif", project / "other.tif")
    for suffix in ("shp", "geojson"):
        write_vectors(project / f"mine.{suffix}", [cells_box((0, 1), (0, 1))])
    for suffix in ("kml", "nc"):
        (project / f"mine.{suffix}").write_text("mine")
    before = contents(project)
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.export(maps, project / name)
    assert contents(project) == before


def test_an_export_replaces_its_own_files_until_they_are_edited(project, maps):
    for _ in range(2):
        for suffix in ("shp", "geojson", "kml", "nc", "tif"):
            rainslope.export(maps, project / f"map.{suffix}")
    (project / "map.geojson").write_text((project / "map.geojson").read_text().replace("FS", "Seen: FS"))
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.export(maps, project / "map.geojson")


@pytest.mark.parametrize("suffix", ["csv", "geojson"])
def test_exposure_replaces_only_its_own_table(project, maps, suffix):
    for _ in range(2):
        rainslope.exposure(maps, project / "houses.gpkg", project / f"ours.{suffix}")
    (project / f"mine.{suffix}").write_text("name,owner\n")
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.exposure(maps, project / "houses.gpkg", project / f"mine.{suffix}")


@pytest.mark.slow
def test_a_report_leaves_the_users_page_and_pictures_alone(project, maps):
    mine = {project / name: b"mine" for name in ("site.gif", "site.qpt", "index.html")}
    for path, content in mine.items():
        path.write_bytes(content)
    for _ in range(2):
        rainslope.report(maps, project / "site.html")
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.report(maps, project / "index.html")
    assert {path: path.read_bytes() for path in mine} == mine
    assert sorted(path.name for path in project.glob("site-*")) == ["site-2.gif", "site-2.qpt"]


def test_screening_again_keeps_notes_on_the_hotspots(project, maps):
    rainslope.screen(maps, maps)
    assert not list(maps.glob("earlier*"))
    (maps / "hotspots.csv").write_text((maps / "hotspots.csv").read_text("utf-8") + "visited\n", "utf-8")
    with closing(sqlite3.connect(maps / "hotspots.gpkg")) as database, database:
        database.execute("ALTER TABLE hotspots ADD COLUMN note TEXT DEFAULT 'visited'")
    rainslope.screen(maps, maps)
    assert (maps / "earlier hotspots.csv").read_text("utf-8").endswith("visited\n")
    with closing(sqlite3.connect(maps / "earlier hotspots.gpkg")) as database:
        assert database.execute("SELECT note FROM hotspots").fetchone() == ("visited",)


def test_an_input_that_is_part_of_the_old_result_is_not_destroyed(project, maps):
    before = contents(project)
    with pytest.raises(rainslope.InputError, match=r"soil_depth\.tif is an input"):
        rainslope.screen(maps, maps, soil_depth_m=maps / "soil_depth.tif")
    assert contents(project) == before


def test_a_run_goes_on_to_its_result_when_nobody_reads_its_lines(site):
    arguments = [*COMMAND, "run", site.path, "--out", site.folder / "out", "--json", "--engine", "numpy"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE) as process:
        assert "progress" in json.loads(process.stdout.readline())
        process.stdout.close()
        assert process.wait(120) == 0
    assert rainslope.open_result(site.folder / "out").has("fs_min")


def test_a_netcdf_file_that_is_cut_short_is_refused(project, maps):
    path = rainslope.export(maps, project / "maps.nc").path
    os.truncate(path, path.stat().st_size - 500)
    with pytest.raises(rainslope.InputError, match="cut short"):
        rainslope.screen(project / "data" / "dem.tif", project / "out", rain=f"{path}|layername=fs")


@pytest.mark.parametrize("name", ["Old\rMill", "Old\r\nMill", "Old\nMill"])
def test_a_line_break_in_a_name_stays_within_its_cell(name):
    text = csv_text(["name", "rank"], [[name, 1], ["Barn", 2]])
    assert list(csv.reader(io.StringIO(text, newline=""))) == [["name", "rank"], [name, "1"], ["Barn", "2"]]


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="it needs the signals of POSIX")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_report_leaves_no_draft(project, maps, name):
    stop = signal.Signals[name]
    with subprocess.Popen([*COMMAND, "report", maps, "--out", project / "site.html"]) as process:
        wait_for(lambda: list(project.glob(".*.draft/new")))
        process.send_signal(stop)
        process.wait(60)
    if stop == signal.SIGKILL:  # nothing can tidy up after that, until the next file is written there
        rainslope.export(maps, project / "map.tif")
    assert not list(project.glob(".*"))
