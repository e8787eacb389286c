"""Names that GDAL, pyogrio, fiona, SQLite or a file pattern could take for something else."""

import shutil
import sys
import zipfile
from pathlib import PureWindowsPath

import geopandas
import numpy as np
import pytest
from support import Site, cells_box, infinite_slope, read_raster, write_vectors

import rainslope
from rainslope.core.files import paths
from rainslope.core.files.paths import Source
from rainslope.core.files.vector.reading import read_features, unpacked

LONG_FOLDERS = 1 if sys.platform == "win32" else 3  # there a path may have 259 characters
NAMES = {
    "bang": "Slide! 2024",
    "archive": "old.zip!new",
    "url": "a#b;c=d&e+f%20g@h",
    "pattern": "[v2] {x} (y) 'z', $a ~b ^c `d",
    "scripts": "산사태 Análise склон 🙂",
} | ({} if sys.platform == "win32" else {"not on Windows": "what? a:b*c"})


@pytest.mark.parametrize("name", NAMES.values(), ids=NAMES)
def test_vector_files_are_read_and_written_under_any_name(site, name):
    result, folder = site.run(), site.folder / name
    folder.mkdir()
    for suffix in ("gpkg", "gpkg", "shp", "geojson", "kml"):
        path = rainslope.export(result, folder / f"{name}.{suffix}").path
        if suffix != "kml":
            assert read_features(Source(path))["area_m2"].tolist() == [40_000]
    assert {path.stem for path in folder.iterdir()} == {name}
    assert len(read_features(Source(folder / f"{name}.shp", name))) == 1
    with zipfile.ZipFile(folder / "sent.zip", "w") as archive:
        archive.write(folder / f"{name}.gpkg", f"{name}.gpkg")
    with unpacked(Source(folder / "sent.zip")) as file:
        assert len(read_features(file)) == 1
    assert geopandas.read_file(shutil.copy(folder / f"{name}.gpkg", site.folder / "plain.gpkg")).area.sum() == 40_000


@pytest.mark.parametrize(
    "parts", [[" ".join(NAMES.values())], ["long " * 20 + "name"] * LONG_FOLDERS], ids=["odd", "long"]
)
def test_a_screening_and_its_exports_in_any_folder(tmp_path, parts):
    folder = tmp_path.joinpath(*parts)
    folder.mkdir(parents=True)
    zones = write_vectors(tmp_path / "zones.gpkg", [cells_box((0, 20), (0, 20))], zone=["a"])
    site = Site(folder)
    with zipfile.ZipFile(folder / "dem.zip", "w") as archive:
        archive.write(folder / "dem.tif", "dem!.tif")
    site.zoned(shutil.move(zones, folder) and zones.name, "zone,cohesion_kpa\na,0\n").set(terrain={"dem": "dem.zip"})
    result = rainslope.screen(site.path, folder / "out", engine="numpy")
    assert result.read("fs_min") == pytest.approx(np.full((20, 20), infinite_slope(35, cohesion=0)), abs=1e-3)
    assert len(read_features(Source(rainslope.export(result, folder / "all.gpkg").path, "hotspots"))) == 1
    for name, opened in (("h.tif", "{}"), ("h.nc", 'NETCDF:"{}":hazard')):
        copy = shutil.copy(rainslope.export(result, folder / name).path, tmp_path)
        assert (read_raster(opened.format(copy)) == 5).all()


def test_a_network_share_survives_a_scenario_file(monkeypatch):
    import ntpath
    from types import SimpleNamespace

    monkeypatch.setattr(paths, "Path", PureWindowsPath)
    monkeypatch.setattr(paths, "os", SimpleNamespace(path=ntpath, fspath=str))
    share, local = PureWindowsPath(r"\\server\gis\site"), PureWindowsPath(r"C:\work")
    source = Source.parse(r"\\server\gis\data\zones.gpkg|layername=soil", local)
    assert source == Source(share.parent / "data" / "zones.gpkg", "soil")
    assert source.relative_to(share) == "../data/zones.gpkg|layername=soil"
    assert source.relative_to(local) == "//server/gis/data/zones.gpkg|layername=soil"
    assert [Source.parse(source.relative_to(folder), folder) for folder in (share, local)] == [source, source]
