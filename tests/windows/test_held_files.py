"""Files that other programs hold open, and folders with access lists, by an imitation of the rules of Windows.

It guards them in CI. On Windows itself, test_system.py holds files for real.
"""

import errno
import json
import os
import shutil
import sys
import time
from collections import Counter

import geopandas
import pytest
from support import infinite_slope, read_raster
from windows_rules import open_in, refuse_while

import rainslope
from rainslope.core.errors import KeptElsewhere
from rainslope.core.files import disk
from rainslope.core.result import folder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the imitation reads /proc")


@pytest.fixture
def hold(monkeypatch, tmp_path):
    """Holds the files that match a pattern, for good."""
    patterns = []
    monkeypatch.setattr(disk, "PATIENCE_S", 0.02)
    refuse_while(lambda: [file for pattern in patterns for file in tmp_path.glob(pattern)], monkeypatch.setattr)
    return patterns


def assert_whole(path, **soil):
    result = rainslope.open_result(path)
    assert all((path / name).exists() for name in result.record["files"])
    assert read_raster(result.path("fs_min")) == pytest.approx(infinite_slope(35, **soil), abs=1e-3)


def test_a_scanner_that_holds_every_new_file_for_a_moment_costs_only_time(site, monkeypatch):
    looks = Counter()

    def being_scanned():
        files = {file.stat().st_ino: file for file in site.folder.rglob("*") if file.is_file()}
        looks.update(files.keys())
        return [file for number, file in files.items() if looks[number] < 3]

    refuse_while(being_scanned, monkeypatch.setattr)
    site.run()
    result = site.set(soil={"cohesion_kpa": 7}).run()
    assert_whole(result.folder, cohesion=7)
    for name in ("h.shp", "h.shp", "h.gpkg", "h.gpkg", "h.tif"):
        assert rainslope.export(result, site.folder / name).path.exists()
    assert not [*site.folder.rglob("*.draft"), *site.folder.glob("*finished")]


def test_rainslope_closes_its_own_files_before_it_moves_them(site, monkeypatch):
    monkeypatch.setattr(disk, "PATIENCE_S", 0)
    refuse_while(lambda: [file for file in open_in("self") if file.is_relative_to(site.folder)], monkeypatch.setattr)
    for _ in range(2):
        result = site.run()
        for suffix in ("gpkg", "shp", "geojson", "kml", "tif", "nc"):
            rainslope.export(result, site.folder / f"h.{suffix}")
    assert not [*site.folder.rglob("*.draft"), *site.folder.glob("*finished")]


def test_an_earlier_result_that_stays_open_is_kept_and_so_is_the_new_one(site, hold, cli):
    site.run()
    hold.append("out/fs.tif")
    path = site.set(soil={"cohesion_kpa": 7}).path
    status, events, _ = cli("run", path, "--out", site.folder / "out", "--engine", "numpy", "--json")
    error, kept = json.loads(events.splitlines()[-1]), site.folder / "out-finished"
    assert status == 2
    assert error["kept"] == str(kept)
    assert f"are in {kept}." in error["error"]
    assert {"waiting_for": str(site.folder / "out")} in map(json.loads, events.splitlines())
    assert_whole(kept, cohesion=7)
    assert_whole(site.folder / "out")
    assert not (site.folder / "out.unfinished").exists()


@pytest.mark.parametrize("name", ["fs.tif", "fs.draft"])
def test_a_new_map_that_stays_held_is_copied_and_outlasts_the_next_run(site, hold, name):
    hold.append(f"out.unfinished/new/{name}")
    with pytest.raises(KeptElsewhere, match="The maps are finished") as caught:
        site.run()
    hold.clear()
    site.set(soil={"cohesion_kpa": 7}).run()
    assert_whole(caught.value.path)
    assert not (site.folder / "out.unfinished").exists()


def test_maps_that_cannot_even_be_copied_stay_where_they_are(site, hold, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    hold.append("out.unfinished/new/fs.tif")
    monkeypatch.setattr(shutil, "copytree", full)
    with pytest.raises(KeptElsewhere, match="Move them before you run again") as caught:
        site.run()
    assert_whole(caught.value.path)


def test_a_users_file_that_cannot_follow_the_result_is_pointed_to(site, hold, monkeypatch):
    (site.run().folder / "notes.txt").write_text("mine")
    hold.append("out.unfinished/earlier/notes.txt")
    with pytest.raises(KeptElsewhere, match=r"still in .*earlier"):
        site.set(soil={"cohesion_kpa": 7}).run()
    assert_whole(site.folder / "out", cohesion=7)
    hold.clear()
    assert (site.run().folder / "notes.txt").read_text() == "mine"


def test_a_working_file_that_stays_held_does_not_bar_the_next_run(site, hold):
    hold.append("out.unfinished/tiles/*.held")
    with folder.result_folder(site.folder / "out") as first:
        first.begin()
        (first.scratch / "tile.held").touch()
    hold.clear()
    assert_whole(site.run().folder)


def test_an_export_over_an_open_file_goes_beside_it(site, hold):
    path = rainslope.export(site.run(), site.folder / "h.shp").path
    hold.append("h.dbf")
    with pytest.raises(KeptElsewhere, match=r"is finished, and is .*h-2\.shp") as caught:
        rainslope.export(site.set(soil={"cohesion_kpa": 0}).run(), path)
    assert [geopandas.read_file(each)["class"].tolist() for each in (path, caught.value.path)] == [[3], [5]]
    assert geopandas.read_file(caught.value.path).crs.to_epsg() == 32652


def test_no_file_is_made_in_a_private_folder_and_then_moved_out(site, monkeypatch):
    """Windows gives the mode 0o700 an access list, which the files keep."""
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: (modes.append(mode), mkdir(path, mode))[1])
    result = site.run()
    for suffix in ("gpkg", "shp", "kml", "tif", "nc"):
        rainslope.export(result, site.folder / f"h.{suffix}")
    assert set(modes) == {0o777}


def test_a_forbidden_folder_is_tried_once(site, monkeypatch):
    def forbidden(path, mode=0o777):
        tried.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    result, tried = site.run(), []
    monkeypatch.setattr(os, "mkdir", forbidden)
    with pytest.raises(rainslope.InputError, match=r"Cannot write .*Access is denied"):
        rainslope.export(result, site.folder / "h.gpkg")
    assert len(tried) == 1


def test_other_failures_are_not_waited_for(tmp_path, monkeypatch):
    monkeypatch.setattr(time, "sleep", pytest.fail)
    with pytest.raises(FileNotFoundError):
        disk.move(tmp_path / "absent", tmp_path / "target")


def test_a_path_too_long_for_windows_is_called_that(site, monkeypatch):
    def limited(path, mode=0o777):
        if len(str(path)) > 247:
            raise FileNotFoundError(errno.ENOENT, "The system cannot find the path specified", str(path))
        mkdir(path, mode)

    mkdir = os.mkdir
    monkeypatch.setattr(os, "mkdir", limited)
    with pytest.raises(rainslope.InputError, match="251 characters, which is too long"):
        site.run("x" * (239 - len(str(site.folder))))
