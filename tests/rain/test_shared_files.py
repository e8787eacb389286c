"""Files with the layouts and traps of real exports, against the series that they were written from."""

import json

import pytest

import rainslope


@pytest.fixture
def files(shared):
    return shared / "files"


@pytest.mark.parametrize(
    ("name", "total", "peak", "layout"),
    [
        ("asos_hourly.csv", 72.6, "17.78 mm in the 1 h to 2022-09-05 14:53", "ASOS"),
        ("noaa_lcd.csv", 72.6, "17.78 mm in the 1 h to 2022-09-05 14:53", "Local Climatological Data"),
        ("giovanni_imerg.csv", 116.0, "15.82 mm in the 30 min to 2023-07-09 14:00", "Giovanni"),
        ("era5_land_point.csv", 123.7, "14.2 mm in the 1 h to 2023-07-09 14:00", "ERA5-Land"),
        ("since_midnight.csv", 96.9, "16.5 mm in the 1 h to 2023-07-08 21:59", "Weather Underground"),
        ("ideam_daily.csv", 131.2, "88.4 mm in the 24 h to 2021-04-11 00:00", "IDEAM"),
        ("bom_daily.csv", 311.8, "184.6 mm in the 24 h to 2022-02-28 09:00", "Bureau of Meteorology"),
        ("wind_km_h.csv", 116.2, "71.3 mm in the 24 h to 2021-11-14 00:00", None),
        ("sunshine_h.csv", 131.8, "64.8 mm in the 24 h to 2021-11-09 00:00", None),
        ("two_digit_years.csv", 176.6, "61.2 mm in the 24 h to 1968-12-25 00:00", None),
        ("inmet.csv", 213.0, "58.6 mm in the 1 h to 2022-02-15 20:00+00:00", "INMET"),
        ("bare_daily_total.csv", 201.8, "96.5 mm in the 24 h to 2021-01-19 00:00", None),
        ("hko_daily.csv", 178.8, "112.7 mm in the 24 h to 1900-03-08 00:00", "Hong Kong"),
        ("bmkg_daily.xlsx", 210.8, "104.2 mm in the 24 h to 2022-01-20 00:00", "BMKG"),
        ("days_by_month.csv", 2751.9, "143.9 mm in the 24 h to 2019-03-14 00:00", "months across"),
        ("month_per_row.csv", 1483.5, "131.4 mm in the 24 h to 2020-02-15 00:00", "Hidroweb"),
        ("days_by_hour.txt", 123.2, "11.43 mm in the 1 h to 2020-12-20 10:00", "a row for each day"),
        ("no_header.txt", 220.5, "42.5 mm in the 1 h to 2019-10-12 07:00", None),
        ("ghcn_daily.dly", 675.4, "97.8 mm in the 24 h to 2021-02-11 00:00", "GHCN"),
        ("usgs_nwis.rdb", 54.9, "9.14 mm in the 15 min to 2022-11-06 02:30-04:00", "USGS"),  # 06:30 UTC
        ("gbk.csv", 225.2, "48.3 mm in the 1 h to 2023-07-29 21:00", None),
        ("big5.csv", 327.5, "66.5 mm in the 1 h to 2023-07-29 16:00", None),
    ],
)
def test_gauges(files, name, total, peak, layout):
    rain = rainslope.read_rain(files / "rain" / name)
    assert f"Total: {total} mm. Peak: {peak}" in " ".join(rain.notes)
    assert [layout in note for note in rain.notes if note.startswith("Layout:")] == ([True] if layout else [])
    gaps = [warning.split("rows): ")[1][:2] for warning in rain.warnings if "has gaps" in warning]
    assert gaps == (["1,"] if name in ("inmet.csv", "ghcn_daily.dly", "bmkg_daily.xlsx") else [])


def test_a_reading_over_three_days(files):
    rain = rainslope.read_rain(files / "rain/bom_daily.csv", start="2022-02-18 09:00", end="2022-02-21 09:00")
    assert rain.rain_mm == pytest.approx([15.2] * 3)


def test_temperature_is_refused(files, cli):
    status, _, said = cli("rain", files / "rain/ideam_temperature.csv")
    assert status == 2
    assert "holds TEMPERATURA, which is not rain" in said


def test_naming_the_column_and_unit_does_not_hide_a_running_total(files):
    rain = rainslope.read_rain(files / "rain/era5_land_point.csv", column="tp", units="m")
    assert rain.total_mm == pytest.approx(123.7, abs=0.05)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("era5_land", "Total: 99.2 mm. Peak: 12.7 mm in the 1 h to 2023-07-09 14:00"),
        ("time_bounds", "Total: 157.2 mm. Peak: 118.6 mm in the 24 h to 2023-07-10 00:00"),
        ("packed_int16", "Total: 122.5 mm. Peak: 34.9 mm in the 1 h to 2023-07-09 13:00"),
        ("imerg_lon_lat", "Total: 87.0 mm. Peak: 22.1 mm in the 30 min to 2023-07-09 12:00"),
        ("era5_expver", "Total: 91.2 mm. Peak: 18.4 mm in the 1 h to 2023-07-01 02:00"),
        ("chirps", "Total: 153.0 mm. Peak: 92.7 mm in the 24 h to 2023-07-10 00:00"),
        ("zipped_dem", "zipped_dem.zip: 24 x 24 cells of 10 m"),
    ],
)
def test_grids(files, name, said):
    report = rainslope.check(files / "grids" / f"{name}.toml")
    assert said in " ".join(report.notes)
    assert not [warning for warning in report.warnings if "gaps" in warning]


def test_a_grid_that_lies_elsewhere(files):
    with pytest.raises(rainslope.InputError, match=r"misses the DEM: it spans x 40\.8 to 41\.4 and y 40\.8 to 41\.4"):
        rainslope.check(files / "grids/imerg_elsewhere.toml")


def test_one_hour_in_three(files, cli):
    path = files / "grids/era5_3_hourly.toml"
    status, out, _ = cli("check", path, "--json")
    [asked] = json.loads(out)["questions"]
    assert status == 2
    assert asked["setting"] == "units"
    assert asked["answers"] == ["m/h", "m"]
    document = rainslope.load_scenario(path).to_dict()
    document["rain"]["units"] = "m/h"
    report = rainslope.check(rainslope.Scenario(document))
    assert "Total: 157.8 mm" in " ".join(report.notes)
    assert any("only one hour" in warning for warning in report.warnings)


@pytest.mark.parametrize(("name", "total"), [("bom_ifd.csv", 204), ("hirds.csv", 184), ("noaa_atlas14.csv", 205)])
def test_idf_tables(files, name, total):
    storm = rainslope.design_storm(idf=files / "idf" / name, return_period_y=100, duration_h=24)
    assert storm.total_mm == pytest.approx(total, abs=0.05)
    assert any(note.startswith("Layout:") for note in storm.notes)
