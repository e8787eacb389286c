"""The faults that users of other tools run into. `make test` runs this on both raster back ends."""

import errno
import re
import shutil
import sys

import numpy as np
import pytest
from pyproj import Transformer
from support import EXAMPLE, MAPS, NORTH, ROOT, UTM, WEST, Site, plane, read_csv, read_raster

import rainslope
from rainslope.core.column import scheme
from rainslope.core.result import folder as result_folder
from rainslope.core.result.classes import CLASSES
from rainslope.core.solver import options, run_maps

STORM = [2, 5, 10, 25, 40, 20, 8, 3, 0, 0, 0, 0]


def test_holes_in_two_layers_are_nodata_everywhere_and_counted(site):
    heights, depth = plane(), np.full((20, 20), 2.0)
    heights[3, 4] = depth[10, 11] = np.nan
    site.raster("dem.tif", heights)
    result = site.set(terrain={"soil_depth_m": site.raster("depth.tif", depth)}).rain([60] * 6).run()
    for name in MAPS:
        assert np.argwhere(np.isnan(read_raster(result.path(name))).any(0)).tolist() == [[3, 4], [10, 11]]
    assert np.argwhere(read_raster(result.path("status"))[0] == 1).tolist() == [[3, 4], [10, 11]]
    assert result.record["cells"]["missing_by_layer"] == {"dem": 1, "soil_depth_m": 1}


def test_shifted_zones_in_another_crs_invent_no_zone(site):
    west, north = Transformer.from_crs(UTM, 5186, always_xy=True).transform(WEST - 65, NORTH + 65)
    zones = np.tile([1] * 5 + [3] * 7, (12, 1))
    result = site.zoned(site.raster("zones.tif", zones, crs="EPSG:5186", place=(west, 30, 0, north, 0, -30))).run()
    assert set(result.read("fs_min").astype(float).round(2).ravel()) == {1.0, 1.34}
    assert "zones.tif was reprojected and resampled to the DEM's grid (nearest)." in result.warnings


def test_a_soil_raster_far_away_is_refused_by_name(site):
    site.set(
        soil={
            "cohesion_kpa": site.raster("far.tif", np.full((20, 20), 4.0), place=(WEST + 10_000, 10, 0, NORTH, 0, -10))
        }
    )
    assert "far.tif (cohesion_kpa) has no values" in site.refusal()


@pytest.mark.parametrize("declared", [False, True])
@pytest.mark.parametrize("code", [np.nan, -9999, -32768, -3.4028235e38])
def test_a_hole_however_coded_makes_no_cliff(site, code, declared):
    heights, expected = plane(aspect_deg=130), np.full((20, 20), 1.116)
    heights[8, 9], expected[8, 9] = code, np.nan
    site.raster("dem.tif", heights, nodata=float(np.float32(code)) if declared else None)
    np.testing.assert_allclose(site.map(), expected, atol=1e-3)


@pytest.mark.parametrize("latitude", [0, 45, -70])
def test_a_dem_in_degrees(site, latitude):
    metres = 11.132 * np.cos(np.radians(latitude)) / np.sqrt(1 - 0.006694 * np.sin(np.radians(latitude)) ** 2)
    site.raster(
        "dem.tif", plane(across=metres, aspect_deg=90), crs="EPSG:4326", place=(10, 1e-4, 0, latitude, 0, -1e-4)
    )
    assert site.map() == pytest.approx(np.full((20, 20), 1.116), abs=1e-3)


@pytest.mark.parametrize(("value", "unit"), [(70.02, "percent"), (0.611, "radians")])
def test_a_slope_raster_in_the_wrong_unit(site, value, unit):
    assert (
        f"if it is in {unit}"
        in site.set(terrain={"slope_deg": site.raster("slope.tif", np.full((20, 20), value))}).refusal()
    )
    site.raster("slope.tif", np.full((20, 20), 30.0))
    assert site.map() == pytest.approx(np.full((20, 20), 1.325), abs=1e-3)


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("time_h,rain (mm/h)\n1,36\n2,36\n", None),
        ("time_h,rain (m/s)\n1,1e-5\n2,1e-5\n", None),
        ("time_h,rain\n2,1e-5\n", "m/s"),
        ("time_min,rain_mm\n" + "".join(f"{minute},6\n" for minute in range(10, 121, 10)), None),
        ("time_h,rain (mm/10 min)\n0.5,6\n2,6\n", None),
    ],
)
def test_one_storm_in_several_units(site, text, units):
    rain = rainslope.read_rain(site.folder / site.text("rain.csv", text), units=units)
    assert (rain.total_mm, rain.duration_h) == pytest.approx((72, 2))


def test_wrong_units_are_refused_with_the_one_that_was_meant(site):
    site.text("rain.csv", "time_h,rain\n1,36\n2,36\n")
    message = site.set(rain={"units": "m/s"}, soil={"cohesion_kpa": 4000, "friction_deg": 0.56}).refusal()
    assert message.startswith("3 problems")
    for pattern in (
        "cohesion_kpa is 4000.*Is it in Pa",
        "friction_deg is 0.56.*Is it in radians",
        "read in m/s.*Is it in mm/h",
    ):
        assert re.search(pattern, message)


@pytest.mark.parametrize("header", ["", "time_h;rain_mm\n"])
def test_decimal_commas(site, header):
    assert rainslope.read_rain(site.folder / site.text("rain.csv", header + "1;12,5\n2;3,25\n")).rain_mm.tolist() == [
        12.5,
        3.25,
    ]


def test_dry_days_before_a_storm_only_shift_it(site):
    histories = []
    for days in (0, 1, 30):
        site.text("rain.csv", "time_h,rain_mm\n" + f"{24 * days},0\n" * (days > 0) + f"{24 * days + 24},30\n")
        histories.append(site.set(terrain={"soil_depth_m": 1}, water={"water_table_m": 1}).column().fs[-25:])
    assert histories[0][-1] < 0.97 * histories[0][0]
    assert histories[1] == pytest.approx(histories[0], rel=2e-3)
    assert histories[2] == pytest.approx(histories[0], rel=2e-3)


def test_how_often_maps_are_saved_does_not_matter(site):
    site.set(terrain={"soil_depth_m": 1, "slope_deg": 35}, water={"water_table_m": 1.3, "bedrock_ks_m_s": 2e-6}).rain(
        STORM
    )
    often, seldom = (site.set(output={"every_h": hours}).run(f"every {hours:.1f}") for hours in (1 / 6, 6))
    assert seldom.times_h == [0, 6, 12]
    assert read_raster(seldom.path("fs")) == pytest.approx(read_raster(often.path("fs"))[::36], rel=0.01)
    assert seldom.read("fs_min") == pytest.approx(often.read("fs_min"), rel=0.01)


@pytest.mark.parametrize(
    ("soil", "water"),
    [
        ({"n": 1.09, "air_entry_kpa": 12.26, "ks_m_s": 5.6e-7}, {"water_table_m": 4}),
        ({"n": 2.68, "air_entry_kpa": 0.677, "ks_m_s": 8.25e-5}, {"water_table_m": 200, "max_suction_kpa": 500}),
    ],
)
def test_clay_in_a_cloudburst_and_very_dry_sand(site, soil, water):
    result = site.set(soil=soil, water=water, terrain={"slope_deg": 35, "soil_depth_m": 1}).rain([100] * 3).run()
    balance = result.record["water_balance"]
    assert result.unsolved_cells == 0
    assert balance["runoff_mm"] + balance["outflow_mm"] + balance["stored_mm"] == pytest.approx(300, rel=1e-3)


@pytest.mark.slow
def test_a_column_that_cannot_be_solved_is_never_drawn_as_stable(site, cli, monkeypatch):
    """No known input defeats the solver reliably, so it is given too little work for the column under rain."""
    monkeypatch.setattr(scheme, "SMALLEST_DT_H", 2e-3)
    zones = site.raster("zones.tif", np.tile([1] * 5 + [3] * 15, (20, 1)))
    site.zoned(zones, "zone,cohesion_kpa,soil_depth_m\n1,8,2\n3,8,0\n", conductivity="vgm", n=1.05).set(
        terrain={"soil_depth_m": None, "slope_deg": 35}
    )
    status, _, err = cli("run", site.rain([0, 200]).path, "--out", site.folder / "out", "--engine", "numpy")
    result = rainslope.open_result(site.folder / "out")
    assert status == 3
    assert result.unsolved_cells == 100
    assert "100 cells could not be solved" in err
    assert "modified_vgm" in err
    assert all(np.isnan(read_raster(result.path(name))[:, :, :5]).all() for name in MAPS)
    assert read_raster(result.path("status"))[0, 0].tolist() == [4] * 5 + [0] * 15
    assert result.summary()["class_1_m2"] == [30_000] * 3
    status, out, err = cli("column", site.path, "--at", f"{WEST + 5},{NORTH - 5}", "--engine", "numpy")
    assert status == 3
    assert np.isnan(read_csv(out)["fs"]).all()
    assert "modified_vgm" in err


def test_a_cohesion_raster_equals_two_zones(site):
    by_raster = site.set(soil={"cohesion_kpa": site.raster("c.tif", np.tile([2.0, 8.0], (20, 10)))}).map()
    assert by_raster[0, :2] == pytest.approx([1.004, 1.340], abs=6e-4)
    np.testing.assert_array_equal(by_raster, site.zoned(site.raster("zones.tif", np.tile([1, 3], (20, 10)))).map())


def test_a_pit_and_a_flat(site):
    heights = plane()
    heights[12:] = heights[12]
    heights[16, 10] -= 5
    site.raster("dem.tif", heights)
    result = site.set(water={"water_table_m": None, "lateral_drainage": True}).rain(STORM[:4]).run()
    assert read_raster(result.path("inputs"))[1, 16, 9] == pytest.approx(np.degrees(np.arctan(2 * 5 / 80)), abs=0.01)
    assert result.read("fs_min")[14, 3] == 10
    assert np.isfinite(result.read("fs_min")).all()


@pytest.mark.parametrize("shape", [(1, 1), (1, 50), (50, 1)])
def test_the_smallest_grids(site, shape):
    site.raster("dem.tif", plane(shape=shape))
    assert "too narrow to have a slope" in site.refusal()
    site.set(terrain={"slope_deg": 35}, water={"lateral_drainage": True})
    assert read_raster(site.run().path("fs"))[0] == pytest.approx(np.full(shape, 1.116), abs=1e-3)


def test_a_grid_of_nodata(site):
    site.raster("dem.tif", np.full((20, 20), -9999.0), nodata=-9999)
    assert site.set(water={"lateral_drainage": True}).refusal() == "dem.tif holds nothing but nodata."


def test_an_enormous_raster_is_refused_with_the_limit(site):
    band = '<VRTRasterBand dataType="Float32" band="1"/>'
    site.text(
        "huge.vrt",
        '<VRTDataset rasterXSize="1000000" '
        f'rasterYSize="1000000"><GeoTransform>0,1,0,0,0,-1</GeoTransform>{band}</VRTDataset>',
    )
    assert "1,000,000 x 1,000,000 cells; the limit is 4,000,000,000" in site.set(terrain={"dem": "huge.vrt"}).refusal()


@pytest.mark.skipif(sys.platform == "win32", reason="a folder's read-only mark means nothing there")
def test_a_read_only_folder(site):
    (site.folder / "out").mkdir(0o555)
    with pytest.raises(rainslope.InputError, match=re.escape(f"{site.folder / 'out'}: it is read-only")):
        site.run()
    with pytest.raises(rainslope.InputError, match=r"Cannot write to .*dem\.tif/inside"):
        site.run("dem.tif/inside")


def test_a_disk_that_is_full_or_fills_up_leaves_the_older_result(site, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = site.run().record
    site.set(soil={"cohesion_kpa": 8})
    for place, name, value, words in (
        (result_folder, "free_bytes", lambda folder: 1000, "is free"),
        (run_maps.RunMaps, "finish", full, "the disk is full"),
    ):
        with monkeypatch.context() as patch:
            patch.setattr(place, name, value)
            with pytest.raises(rainslope.InputError, match=words) as caught:
                site.run()
        assert str(site.folder / "out") in str(caught.value)
        assert rainslope.open_result(site.folder / "out").record == before
        assert not list(site.folder.glob("out.unfinished/**/*.tif"))


def test_an_older_result_is_replaced_and_the_users_files_are_kept(site):
    out = site.rain([0] * 5).run().folder
    (out / "notes.txt").write_text("mine")
    (out / "fs.tif.aux.xml").write_text("<PAMDataset/>")
    fs = read_raster(site.rain([0]).set(soil={"cohesion_kpa": 8}).run().path("fs"))
    assert fs == pytest.approx(np.full((2, 20, 20), 1.340), abs=1e-3)
    assert (out / "notes.txt").read_text() == "mine"
    assert not (out / "fs.tif.aux.xml").exists()
    assert not (site.folder / "out.unfinished").exists()


def test_a_folder_with_accents_brackets_and_hangul(tmp_path):
    folder = tmp_path / "Análise de encostas (2)" / "산사태"
    folder.mkdir(parents=True)
    assert Site(folder).run("결과 [1]").read("fs_min") == pytest.approx(np.full((20, 20), 1.116), abs=1e-3)


def test_a_zone_missing_from_the_table_is_named_before_any_computing(site, monkeypatch):
    monkeypatch.delattr(options, "Threads")
    message = site.zoned(site.raster("zones.tif", np.tile([1, 3, 7, 7], (20, 5)))).refusal()
    assert message == "zones.tif has zones that are not in soils.csv: 7. The table has 1, 3."


def test_the_example_gives_the_numbers_that_the_manual_prints(tmp_path, cli):
    shutil.copytree(EXAMPLE, tmp_path / "copy")
    status, _, err = cli("run", tmp_path / "copy" / "scenario.toml", "--out", tmp_path / "out")
    printed = [line.strip() for line in err.splitlines() if any(line.endswith(kind.label) for kind in CLASSES)]
    assert status == 0
    assert len(printed) == 6
    assert all(line in (ROOT / "docs/start/tutorial.md").read_text() for line in printed)
