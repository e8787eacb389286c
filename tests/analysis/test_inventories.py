"""Inventories as users have them. Most hold the same three landslides, on the default grid of 20 by 20 cells."""

import json
import shutil
import zipfile
from contextlib import ExitStack

import numpy as np
import pytest
from pyproj import Transformer
from shapely.geometry import LineString, MultiPoint, MultiPolygon, Point, box
from support import NORTH, UTM, WEST, cells_box, centre, write_raster, write_vectors

import rainslope
from rainslope.core.analysis.inventory import Inventory
from rainslope.core.files.backend import backend
from rainslope.core.files.grid import Grid

CELLS = [[2, 3], [7, 15], [18, 4]]
XY = [centre(*cell) for cell in CELLS]
POINTS = [Point(xy) for xy in XY]
LON_LAT = [Transformer.from_crs(UTM, 4326, always_xy=True).transform(*xy) for xy in XY]
FAR = [(39.0, 0.5), (-141.0, -1.0), (-51.0, -36.1), (10.0, 60.0)]  # UTM 52 cannot hold the first two


def read(file, field=None, mapped_area=None):
    """The inventory, with the cells of its landslides as `cells`."""
    grid = Grid(20, 20, (WEST, 10, 0, NORTH, 0, -10), backend().crs_wkt(UTM))
    with ExitStack() as stack:
        inventory = Inventory(stack, file, grid, field, mapped_area)
        inventory.cells = np.argwhere(inventory.read(grid.whole)[0]).tolist()
    return inventory


def refusal(file, field=None):
    with pytest.raises(rainslope.InputError) as caught:
        read(file, field)
    return str(caught.value)


@pytest.fixture
def table(tmp_path):
    def write(header, rows):
        lines = [header, *(",".join(map(str, row)) for row in rows)]
        (tmp_path / "slides.csv").write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / "slides.csv"

    return write


@pytest.fixture
def shapefile(tmp_path):
    (tmp_path / "sent").mkdir()
    return write_vectors(tmp_path / "sent" / "slides.shp", POINTS, kind=["a", "b", "c"])


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def parts_of(shapefile, stem):
    return {stem + file.suffix: file.read_bytes() for file in shapefile.parent.glob(shapefile.stem + ".*")}


@pytest.fixture(scope="module")
def shared_result(shared, tmp_path_factory):
    scenario = shared / "files" / "inventories" / "site.toml"
    return rainslope.run(scenario, tmp_path_factory.mktemp("inventories") / "out", engine="numpy")


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["global_catalog.csv", "duplicate_fields.shp", "slide_id.shp", "no_shx.shp", "zipped.zip"]
)
def test_the_shared_files(shared, shared_result, cli, tmp_path, name):
    folder = shutil.copytree(shared / "files" / "inventories", tmp_path / "sent")
    before = set(folder.iterdir())
    status, text, _ = cli("score", shared_result.folder, "--inventory", folder / name)
    found = json.loads(text)
    slides = found["confusion"]["true_positive"] + found["confusion"]["false_negative"]
    assert status == 0
    assert slides == 5
    assert found["left_out"]["off_the_dem"] == (7 if name == "global_catalog.csv" else 0)
    assert set(folder.iterdir()) == before


def test_a_worldwide_table(table):
    rows = [(*place, "exact") for place in [*FAR, *LON_LAT[:2]]]
    rows += [(*LON_LAT[2], "25km"), ("", "", "unknown"), (-999, -999, "unknown")]
    found = read(table("longitude,latitude,location_accuracy", rows))
    assert found.cells == CELLS
    assert found.off_grid == 4
    assert "3 landslides, and all other ground counts as stable. Another 4" in found.notes[0]
    assert "no place, and are left out: 2" in found.warnings[0]
    assert "1 of its 3 landslides on the DEM only roughly (25km)" in found.warnings[1]


def test_a_worldwide_layer_counts_features_and_not_their_parts(tmp_path):
    far = [Point(FAR[0]), MultiPoint(FAR), box(38, 0, 40, 1), LineString(FAR[2:])]
    found = read(write_vectors(tmp_path / "w.gpkg", [*far, *map(Point, LON_LAT)], crs="EPSG:4326"))
    assert found.cells == CELLS
    assert found.off_grid == 4
    assert found.warnings == []


def test_a_catalogue_with_nothing_near(table):
    assert "misses the DEM: it lies far away" in refusal(table("lon,lat", FAR[:2]))


@pytest.mark.parametrize(
    "names",
    ["decimalLongitude,decimalLatitude", "LONGITUD,LATITUD", "经度,纬度", "Long_DD,Lat_DD", "event_lon,event_lat"],
)
def test_names_of_coordinates(table, names):
    assert read(table(names, LON_LAT)).cells == CELLS


@pytest.mark.parametrize("decoys", ["Longitud (m),lat_error", "longitud,x", "long_axis,north"])
def test_names_that_only_look_like_coordinates(table, decoys):
    assert read(table(f"{decoys},lon,lat", [(35, 12, *place) for place in LON_LAT])).cells == CELLS


def test_degrees_minutes_and_seconds(table):
    def written(angle, side):
        return f"{int(angle)}°{int(angle * 60 % 60)}′{angle * 3600 % 60:.2f}″{side}"

    rows = [(written(lon, "E"), written(lat, "N")) for lon, lat in LON_LAT]
    found = read(table("lon,lat", [*rows, (rows[0][0], written(LON_LAT[0][1], "S"))]))
    assert found.cells == CELLS
    assert found.off_grid == 1
    assert 'row 2: the coordinates are not numbers: "near Busan"' in refusal(table("lon,lat", [("near Busan", 36)]))


def test_x_and_y_of_another_system_give_way_to_longitude_and_latitude(table):
    assert read(table("x,y,lon,lat", [(200_000, 450_000, *place) for place in LON_LAT])).cells == CELLS


def test_shapes_as_text(table):
    found = read(table("WKT,id", [(f'"{cells_box((2, 3), (3, 5)).wkt}"', 1), (POINTS[2].wkt, 2)]))
    assert found.cells == [[2, 3], [2, 4], [18, 4]]
    assert "row 2: the shape is not valid WKT" in refusal(table("WKT,id", [("POINT (1", 1)]))


def test_coordinates_without_a_crs(table, tmp_path):
    shapes = [{"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": xy}} for xy in XY]
    (tmp_path / "utm.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": shapes}))
    files = {
        table("X,Y", LON_LAT): "WGS 84 is assumed",
        write_vectors(tmp_path / "degrees.shp", map(Point, LON_LAT), id=[1, 2, 3]): "WGS 84 is assumed",
        write_vectors(tmp_path / "utm.shp", POINTS, id=[1, 2, 3]): "the DEM's is assumed",
        tmp_path / "utm.geojson": "the DEM's is assumed",
    }
    for name in ("degrees.prj", "utm.prj"):
        (tmp_path / name).unlink()
    for file, words in files.items():
        found = read(file)
        assert found.cells == CELLS
        assert words in found.warnings[0]


@pytest.mark.parametrize("kept", [None, 0, 108])
def test_a_shapefile_without_a_whole_index(shapefile, kept):
    index = shapefile.with_suffix(".shx")
    index.unlink() if kept is None else index.write_bytes(index.read_bytes()[:kept])
    before = parts_of(shapefile, "")
    assert read(shapefile).cells == CELLS
    assert parts_of(shapefile, "") == before


def test_a_lone_shp_of_polygons_of_different_sizes(tmp_path):
    shapes = [cells_box((2, 3), (3, 5)), POINTS[1].buffer(4), cells_box((18, 19), (4, 5))]
    file = write_vectors(tmp_path / "slides.shp", shapes, id=[1, 2, 3])
    for suffix in (".shx", ".dbf", ".prj"):
        file.with_suffix(suffix).unlink()
    found = read(file)
    assert found.cells == [[2, 3], [2, 4], [7, 15], [18, 4]]
    assert "without its .dbf" in found.warnings[0]


def test_the_parts_of_a_shapefile_may_differ_in_case(tmp_path):
    file = write_vectors(tmp_path / "slides.shp", POINTS, landslide=[1, 0, 1])
    file.with_suffix(".dbf").rename(tmp_path / "Slides.DBF")
    assert read(file).cells == [CELLS[0], CELLS[2]]


@pytest.mark.parametrize(("suffix", "words"), [(".shp", "is cut short"), (".dbf", "has 2 rows for 3 shapes")])
def test_a_shapefile_that_is_cut_short_loses_no_landslide_in_silence(shapefile, suffix, words):
    part = shapefile.with_suffix(suffix)
    part.write_bytes(part.read_bytes()[:-10])
    assert words in refusal(shapefile)


def test_repeated_field_names(tmp_path, table):
    def repeated(name, first, second):
        file = write_vectors(tmp_path / "slides.shp", POINTS, aaaaaaaaaa=first, bbbbbbbbbb=second)
        fields = file.with_suffix(".dbf")
        own = name.ljust(10, b"\0")
        fields.write_bytes(fields.read_bytes().replace(b"a" * 10, own).replace(b"b" * 10, own))
        return file

    assert read(repeated(b"LANDSLIDE_", list("abc"), list("def"))).cells == CELLS
    assert read(repeated(b"geometry", list("abc"), list("def"))).cells == CELLS
    flags = repeated(b"landslide", [1, 1, 0], [0, 1, 1])
    assert "or landslid_2 for the second" in refusal(flags)
    assert read(flags, "landslide").cells == CELLS[:2]
    assert read(flags, "landslid_2").cells == CELLS[1:]
    assert "or slide_2 for the second" in refusal(table("x,y,slide,slide", [(*XY[0], 1, 0), (*XY[1], 0, 1)]))


@pytest.mark.parametrize(
    "values", [[1, 2, 3], [0, 1, 2], ["LS-01", "LS-02", "LS-03"], [7, 7, 8, 9], ["flow", "slide", "fall", ""]]
)
def test_identifiers_and_types_are_no_flags(table, values):
    found = read(table("x,y,SLIDE", [(*XY[i % 3], value) for i, value in enumerate(values)]))
    assert found.cells == CELLS
    assert not found.has_stable


@pytest.mark.parametrize(
    "values", [[1, 2, 2], [1, -1], [0, 0, 1, 2], [1, "", ""], ["flow", "fall", "no landslide"], ["si", "no", "si"]]
)
def test_codes_that_may_mark_stable_ground_are_asked_about(table, values):
    file = table("x,y,slide", [(*XY[i % 3], value) for i, value in enumerate(values)])
    assert "If every feature is a landslide, give none as the landslide field" in refusal(file)
    assert read(file, "none").cells == CELLS[: len(values)]


def test_a_flag_beside_an_identifier(table):
    file = table("x,y,slide,stable", [(*XY[0], 11, "no"), (*XY[1], 12, "yes"), (*XY[2], 13, "no")])
    assert read(file).cells == [CELLS[0], CELLS[2]]
    assert "the field slide must be 1 or 0" in refusal(file, "slide")


def test_a_zipped_shapefile_among_other_files(shapefile, tmp_path):
    write_raster(tmp_path / "preview.tif", np.ones((20, 20)))
    extras = {
        "__MACOSX/a/._산사태.shp": "",
        "read me.txt": "x,y",
        "preview.tif": (tmp_path / "preview.tif").read_bytes(),
    }
    parts = parts_of(shapefile, "a/b c/산사태")
    del parts["a/b c/산사태.shx"]
    assert read(zipped(tmp_path / "sent.ZIP", parts | extras)).cells == CELLS


def test_one_of_several_in_an_archive(shapefile, tmp_path):
    area = write_vectors(tmp_path / "area.shp", [cells_box((0, 10), (0, 20))], id=[1])
    archive = zipped(tmp_path / "all.zip", parts_of(shapefile, "gis/slides") | parts_of(area, "gis/area"))
    assert 'holds gis/area.shp, gis/slides.shp. Name one, as "all.zip|layername=gis/area.shp"' in refusal(archive)
    assert read(f"{archive}|layername=slides", mapped_area=f"{archive}|layername=gis/area.shp").cells == CELLS[:2]


def test_other_things_in_archives(table, tmp_path):
    layer = write_vectors(tmp_path / "slides.gpkg", POINTS, id=[1, 2, 3])
    for file in (layer, table("x,y", XY)):
        assert read(zipped(tmp_path / "a.zip", {file.name: file.read_bytes(), "notes.txt": "-"})).cells == CELLS
    assert "holds no vector file or table. It has: a.pdf" in refusal(zipped(tmp_path / "b.zip", {"a.pdf": "-"}))
    (tmp_path / "a.zip").write_bytes((tmp_path / "a.zip").read_bytes()[:50])
    assert "a.zip cannot be unpacked" in refusal(tmp_path / "a.zip")


def answers(file, field=None):
    with pytest.raises(rainslope.InputError) as caught:
        read(file, field)
    (question,) = caught.value.questions
    assert question.setting == "landslide_field"
    return question.answers


def labels(tmp_path, slides, stable, rest=np.nan):
    """A raster with those codes in `CELLS`, and in the cells two columns to their left."""
    values = np.full((20, 20), rest, float)
    rows, columns = np.transpose(CELLS)
    values[rows, columns], values[rows, columns - 2] = slides, stable
    write_raster(tmp_path / "labels.tif", values)
    return tmp_path / "labels.tif"


@pytest.mark.parametrize(
    ("slides", "stable", "rest", "codes"),
    [([2, 3, 2], [0, 1, 1], np.nan, "2,3"), (2, 1, np.nan, "2"), (2, 1, 1, "2"), (1, -1, 0, "1"), (1, 2, 0, "1")],
)
def test_a_rasters_codes_are_asked_about(tmp_path, slides, stable, rest, codes):
    file = labels(tmp_path, slides, stable, rest)
    assert codes in answers(file)
    assert codes in answers(file, "7")
    assert read(file, codes).cells == CELLS


def test_the_other_codes_are_stable_and_nodata_was_not_mapped(tmp_path):
    grid = Grid(20, 20, (WEST, 10, 0, NORTH, 0, -10), backend().crs_wkt(UTM))
    with ExitStack() as stack:
        found = Inventory(stack, labels(tmp_path, 2, 1), grid, "2", None).read(grid.whole)
    assert [each.sum() for each in found] == [3, 3, 6]
    assert len(read(tmp_path / "labels.tif", "none").cells) == 6


@pytest.mark.parametrize("slides", [1, 255, [11, 12, 13], [0.2, 0.5, 0.5]])
def test_a_raster_of_flags_identifiers_or_shares_needs_no_answer(tmp_path, slides):
    assert read(labels(tmp_path, slides, 0, 0)).cells == CELLS


@pytest.mark.parametrize(
    ("field", "slide", "stable"),
    [("landslide", 2, 1), ("Class", 2.0, 1.0), ("label", 1, 0), ("ls", 1, -1), ("remark", "flow", "Non-landslide")],
)
def test_a_coded_field_is_asked_about(table, field, slide, stable):
    file = table(f"x,y,{field}", [*((*xy, slide) for xy in XY), (*centre(0, 0), stable), (*centre(1, 1), stable)])
    answer = f"{field}={slide}".removesuffix(".0")
    assert answers(file)[0] == answers(file, f"{field}=9")[0] == answer
    found = read(file, answer)
    assert found.cells == CELLS
    assert found.has_stable


def test_codes_under_another_name_get_a_warning(table):
    file = table("x,y,kind", [(*XY[0], 1), (*XY[1], 2), (*XY[2], 2)])
    assert "If kind marks the stable ones" in read(file).warnings[0]
    assert read(file, "kind=1,2").cells == CELLS


def test_dissolved_landslides_count_one_by_one(tmp_path):
    scars = [point.buffer(3) for point in [*POINTS, Point(WEST - 500, NORTH), Point(WEST + 900, NORTH)]]
    found = read(write_vectors(tmp_path / "one.gpkg", [MultiPolygon(scars)], id=[1]))
    assert found.cells == CELLS
    assert found.off_grid == 2
    assert ": 3 landslides" in found.notes[0]
    in_two_parts = read(write_vectors(tmp_path / "two.gpkg", [MultiPolygon(scars[:2]), scars[2]], id=[1, 2]))
    assert ": 2 landslides" in in_two_parts.notes[0]
