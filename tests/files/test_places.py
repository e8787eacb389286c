"""Buildings, boundaries and tables as people save them."""

import errno
import gzip
import json
import tracemalloc
import zipfile
from types import SimpleNamespace

import geopandas
import numpy as np
import pytest
from shapely.geometry import mapping
from support import NORTH, UTM, WEST, cells_box, centre

import rainslope
from rainslope.core.files import disk
from rainslope.core.files.backend import backend
from rainslope.core.files.grid import Grid
from rainslope.core.files.paths import Source
from rainslope.core.files.saving import drafting
from rainslope.core.files.tabular.workbooks import read_sheets
from rainslope.core.files.text import decode
from rainslope.core.files.vector.features import load_places

HOUSES = [cells_box((row, row + 1), (2, 4)) for row in (3, 6, 9)]
DEGREES = list(geopandas.GeoSeries(HOUSES, crs=UTM).to_crs(4326))


def feature(shape):
    return {"type": "Feature", "properties": {}, "geometry": mapping(shape)}


def placemark(shape):
    ring = " ".join(f"{x},{y}" for x, y in shape.exterior.coords)
    boundary = f"<outerBoundaryIs><LinearRing><coordinates>{ring}</coordinates></LinearRing></outerBoundaryIs>"
    return f"<Placemark><Polygon>{boundary}</Polygon></Placemark>"


def kml(inner):
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{inner}</Document></kml>'


FORMS = {
    "centres_and_outlines.csv": "latitude,longitude,geometry\n"
    + "".join(f'{each.centroid.y},{each.centroid.x},"{each.wkt}"\n' for each in DEGREES),
    "degrees.csv": "name,WKT\n" + "".join(f'a,"{each.wkt}"\n' for each in DEGREES),
    "footprints.csv.gz": "".join(json.dumps(feature(each)) + "\n" for each in DEGREES),
    "metres.geojson": json.dumps({"type": "FeatureCollection", "features": list(map(feature, HOUSES))}),
    "folders.kml": kml(
        "".join(f"<Folder><name>{i}</name>{placemark(each)}</Folder>" for i, each in enumerate(DEGREES))
    ),
    "nested.kml": kml(
        f"<Folder><name>a</name><Folder><name>b</name>{''.join(map(placemark, DEGREES))}</Folder></Folder>"
    ),
}


def places(path):
    return load_places(Source(path), Grid(20, 20, (WEST, 10, 0, NORTH, 0, -10), backend().crs_wkt(UTM)))


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_outlines(tmp_path, name):
    data = FORMS[name].encode()
    (tmp_path / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
    shapes = places(tmp_path / name).shapes
    assert len(shapes) == 3
    assert max(found.symmetric_difference(house).area for found, house in zip(shapes, HOUSES, strict=True)) < 0.1


def test_a_row_of_units_goes_to_the_header_and_a_blank_coordinate_is_counted(tmp_path):
    x, y = centre(1, 1)
    (tmp_path / "holes.csv").write_text(f"x,y,depth\nm,m,cm\n{x},{y},120\n,{y},90\n")
    found = places(tmp_path / "holes.csv")
    assert found.texts("depth (cm)") == ["120"]
    assert found.shapeless == 1


def test_a_closed_line_is_a_study_area(site):
    outline = geopandas.GeoSeries([cells_box((5, 10), (5, 15)).boundary], crs=UTM).to_crs(4326)
    site.set(terrain={"area": site.text("outline.geojson", outline.to_json())})
    assert np.isfinite(site.map()).sum() == 50


@pytest.mark.parametrize("text", ["zone,c\nγ,1.5\nb,2.5\n", 'dem = "ÁÉÍ/dem.tif"\n', "φ (°)", "zone,c\nгрунт,1.5\n"])
def test_utf_8_is_never_taken_for_a_code_page(text):
    assert decode(text.encode()) == text


def test_a_styled_cell_in_the_last_column_costs_no_memory(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    for row in range(1, 1001):
        book.active.append([row, 2])
    book.save(tmp_path / "plain.xlsx")
    with zipfile.ZipFile(tmp_path / "plain.xlsx") as plain, zipfile.ZipFile(tmp_path / "wide.xlsx", "w") as wide:
        for name in plain.namelist():
            wide.writestr(name, plain.read(name).replace(b"</row>", b'<c r="XFD1" s="0"/></row>'))
    tracemalloc.start()
    (rows,) = read_sheets(Source(tmp_path / "wide.xlsx")).values()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert rows[999][:2] == ["1000", "2"]
    assert peak < 5e6  # a list of 2,000 columns for each row would take 16 MB


def test_any_failed_write_on_a_full_disk_says_that_it_is_full(tmp_path, monkeypatch):
    monkeypatch.setattr(disk.shutil, "disk_usage", lambda path: SimpleNamespace(free=0))
    with pytest.raises(rainslope.InputError, match="the disk is full"), drafting(tmp_path / "map.tif"):
        raise OSError(errno.EIO, "TIFFAppendToStrip: Write error at scanline 0")
