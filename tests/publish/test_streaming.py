"""Exports that are written strip by strip."""

import json
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from scipy.io import netcdf_file
from support import UTM, read_raster

import rainslope
from rainslope.core.files import grid as grids
from rainslope.core.files.backend import backend
from rainslope.core.publish.outlines import outlines
from rainslope.core.publish.polygons import Patches


@pytest.mark.parametrize("rows", [1, 5, 256])
@pytest.mark.parametrize("shares", [(0, 0.6, 0.4), (0.1, 0.8, 0.1), (0.4, 0.3, 0.3), (0, 1, 0)])
def test_outlines_are_valid_and_are_those_that_gdal_traces(monkeypatch, rows, shares):
    monkeypatch.setattr(grids, "STRIP_ROWS", rows)
    monkeypatch.setattr("rainslope.core.publish.outlines.MOST_POLYGONS", 7)
    grid = grids.Grid(25, 31, (100, 2, 0.5, 900, 0.25, -3))
    labels = Patches(np.random.default_rng(rows).choice(3, (25, 31), p=shares), grid).labels
    found = [pair for numbers, shapes in outlines(labels, grid) for pair in zip(numbers, shapes, strict=True)]
    expected = {label: shape for shape, label in backend().polygonize(labels, grid)}
    assert sorted(label for label, _ in found) == sorted(expected)
    for label, shape in found:
        assert shape.is_valid
        assert shape.exterior.is_ccw
        assert shape.equals(expected[label].buffer(0))


def test_files_written_in_many_parts_hold_what_one_part_does(site, monkeypatch):
    cohesion = np.random.default_rng(0).choice([14, 7, 4, 0, np.nan], (20, 20))
    cohesion[:4], cohesion[8:14] = 14, np.nan  # a first part with no failure, and strips with no polygon
    result = site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}).run()

    def exported(name):
        frame = geopandas.read_file(rainslope.export(result, site.folder / name, min_area_m2=150).path).to_crs(UTM)
        assert frame.area.tolist() == pytest.approx(frame["area_m2"].tolist(), abs=0.1)
        places = frame.bounds.round().to_numpy().tolist()
        return sorted(zip(places, frame.drop(columns="geometry").fillna(-1).to_numpy().tolist(), strict=True))

    whole = exported("whole.gpkg")
    monkeypatch.setattr(grids, "STRIP_ROWS", 3)
    for suffix in ("gpkg", "shp", "geojson"):
        assert exported(f"parts.{suffix}") == whole
    assert len(json.loads((site.folder / "parts.geojson").read_bytes())["features"]) == len(whole)
    page = ElementTree.parse(rainslope.export(result, site.folder / "parts.kml", min_area_m2=150).path)
    assert [len(page.findall(f".//{{*}}{tag}")) for tag in ("Placemark", "Schema")] == [len(whole), 1]

    path = rainslope.export(result, site.folder / "parts.nc").path
    with netcdf_file(path, mmap=False) as file:
        for name in ("fs", "fs_min", "failure_time", "slip_depth", "hazard"):
            expected, stored = read_raster(result.path(name)), file.variables[name][:]
            np.testing.assert_array_equal(read_raster(f'NETCDF:"{path}":{name}'), expected)
            np.testing.assert_array_equal(stored.reshape(expected.shape), np.nan_to_num(expected, nan=-9999))
        assert file.variables["time"][:].tolist() == result.times_h
