"""Forecasts as their providers serve them: GRIB messages, and Open-Meteo's CSV and JSON."""

import json
import struct
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from support import NORTH, UTM, WEST

import rainslope
from rainslope.core.files.backend import Band
from rainslope.core.files.grid import Grid
from rainslope.core.files.paths import Source
from rainslope.core.files.rasters import GeoTiff
from rainslope.core.rain.evaporation.weather import read_weather
from rainslope.core.rain.grids.grid import RainGrid

RUN = datetime(2023, 7, 9, tzinfo=UTC)
STEPS = {3: 3, 6: 19, 9: 66, 12: 32, 15: 6, 18: 1}  # the mm in the three hours to each
NCEP, DWD, ECMWF = 7, 78, 98


def fallen(start, end):
    return sum(mm for hour, mm in STEPS.items() if start < hour <= end)


def message(start, end, value, parameter=8, centre=NCEP, statistic=1, member=None, run=RUN):
    """GRIB2 with one value over 3 x 3 cells around the test site. Without a statistic it is of one moment."""

    def section(number, form, *values):
        return struct.pack(f">IB{form}", 5 + struct.calcsize(f">{form}"), number, *values)

    def when(hours):
        return (run + timedelta(hours=hours)).timetuple()[:6]

    template = 0 if statistic is None else 8 if member is None else 11
    product = struct.pack(">HH5BHBBIBBIBBI", 0, template, 1, parameter, 2, 0, 96, 0, 0, 1, start, 1, 0, 0, 255, 0, 0)
    product += b"" if member is None else bytes([3, member, 51])
    if statistic is not None:
        product += struct.pack(">H5BBI3BIBI", *when(end), 1, 0, statistic, 2, 1, end - start, 255, 0)
    corners = 36_500_000, 128_500_000, 48, 35_500_000, 129_500_000, 500_000, 500_000, 0
    body = (
        section(1, "HHBBBH5BBB", centre, 0, 2, 1, 1, *when(0), 0, 1)
        + section(3, "BIBBHB15xIIIIIIBIIIIB", 0, 9, 0, 0, 0, 6, 3, 3, 0, 0, *corners)
        + section(4, f"{len(product)}s", product)
        + section(5, "IHfHHBB", 9, 0, value, 0, 0, 8, 0)
        + section(6, "B", 255)
        + section(7, "9x")
        + b"7777"
    )
    return b"GRIB\0\0\0\2" + struct.pack(">Q", 16 + len(body)) + body


def bucket(end):
    start = (end - 1) // 6 * 6
    return message(start, end, fallen(start, end))


@pytest.fixture
def grid(tmp_path):
    """The rain of a folder with those files."""
    folder = tmp_path / "rain"
    folder.mkdir()

    def call(files):
        for name, data in files.items():
            (folder / name).write_bytes(data)
        dem = Grid(4, 4, (WEST, 10, 0, NORTH, 0, -10), UTM)
        return RainGrid(Source(folder), dem, {}).read(None, None, True).rain

    return call


def rate(hour):
    return message(hour, hour, 0.01, parameter=7, statistic=None)


FORECASTS = {
    "gfs": {f"f{end:03}.grib2": bucket(end) for end in STEPS},
    "gfs in one file": {"all.grib2": b"".join(map(bucket, STEPS))},
    "gfs as served": {"gfs.f000": rate(0), "gfs.f000.txt": b"1:0:d=2023070900"}
    | {f"gfs.f{end:03}": rate(end) + bucket(end) + message(0, end, fallen(0, end)) for end in STEPS},
    "gfs mean rates": {
        f"f{end}.grb2": message(start, end, fallen(start, end) / 3600 / (end - start), 7, statistic=0)
        for start, end in [(0, 3), (0, 6), (6, 9), (6, 12), (12, 15), (12, 18)]
    },
    "icon": {f"{end:03}.grib2": message(0, end, fallen(0, end), 52, DWD) for end in (0, *STEPS)},
    "ecmwf": {f"{end}h.grib2": message(0, end, fallen(0, end) / 1000, 193, ECMWF) for end in (0, *STEPS)},
    "ecmwf member": {f"{end}h.grib2": message(0, end, fallen(0, end) / 1000, 193, ECMWF, member=4) for end in STEPS},
}


@pytest.mark.parametrize("name", FORECASTS)
def test_each_message_states_its_interval(grid, name):
    rain = grid(FORECASTS[name])
    assert rain.rain_mm == pytest.approx(list(STEPS.values()), abs=1e-3)
    assert rain.start == RUN
    assert rain.duration_h == 18
    assert rain.warnings == ()


def test_steps_that_no_message_covers_are_gaps(grid):
    rain = grid({"some.grib2": bucket(3) + bucket(9) + bucket(15)})
    assert rain.gaps.tolist() == [False, True, False, True, False]
    assert rain.rain_mm[::2] == pytest.approx([3, 66, 6])


def test_rain_that_rises_in_stated_intervals_is_no_running_total(grid):
    assert grid({"a.grib2": b"".join(message(h, h + 1, h + 1) for h in range(5))}).total_mm == pytest.approx(15)


@pytest.mark.parametrize(
    ("second", "fault"),
    [
        (message(0, 6, 9, member=2), "several bands"),
        (message(0, 6, 9, member=1, run=RUN + timedelta(hours=3)), "overlap"),
    ],
    ids=["members", "runs"],
)
def test_members_and_runs_are_not_mixed(grid, second, fault):
    with pytest.raises(rainslope.InputError, match=fault):
        grid({"a.grib2": message(0, 6, 5, member=1) + second})


def test_the_number_of_ecmwf_is_no_rain_at_another_centre(grid):
    with pytest.raises(rainslope.InputError):
        grid({f"{end}.grib2": message(0, end, 0.001 * end, 193) for end in STEPS})


def test_a_day_of_imerg_is_named_for_its_last_half_hour(grid, tmp_path):
    cells = Grid(4, 4, (WEST, 10, 0, NORTH, 0, -10), UTM)
    for day, tenths in ((7, 400), (8, 1500)):
        path = tmp_path / "rain" / f"3B-HHR-L.MS.MRG.3IMERG.2022080{day}-S233000-E235959.1410.V07B.1day.tif"
        with GeoTiff(path, cells, [Band("")]) as file:
            file.write(cells.whole, np.full((4, 4), tenths))
    rain = grid({})
    assert rain.rain_mm == pytest.approx([40, 150])
    assert rain.start == datetime(2022, 8, 7, tzinfo=UTC)
    assert rain.duration_h == 48


HOURS = [0.0] * 20 + [4, 31, 99.99] + [0.0] * 361  # 16 days, which take the last table far down the file
TIMES = [f"{datetime(2023, 7, 8) + timedelta(hours=hour):%Y-%m-%dT%H:%M}" for hour in range(len(HOURS))]
BEGINNING = datetime(2023, 7, 7, 23, tzinfo=timezone(timedelta(hours=9)))
PLACE = "latitude,longitude,elevation,utc_offset_seconds,timezone\n36.1,126.8,380.0,32400,Asia/Seoul\n\n"
CURRENT = "time,precipitation (mm)\n2023-07-09T04:15,6.10\n\n"
HOURLY = "time,precipitation (mm)\n" + "".join(f"{time},{mm}\n" for time, mm in zip(TIMES, HOURS, strict=True))
DAILY = "\ntime,sunrise (iso8601),precipitation_sum (mm)\n" + "".join(
    f"{time[:10]},{time[:10]}T05:20,{134.99 * (time == TIMES[0])}\n" for time in TIMES[::24]
)


def reply(units="mm", offset=32400, times=TIMES, **lists):
    return {
        "latitude": 36.1,
        "longitude": 126.8,
        "utc_offset_seconds": offset,
        "current": {"time": "2023-07-09T04:15", "precipitation": 6.1},
        "hourly_units": dict.fromkeys(lists, units),
        "hourly": {"time": times, **lists},
    }


@pytest.mark.parametrize(
    "text",
    [
        PLACE + HOURLY + DAILY,
        PLACE + CURRENT + HOURLY,
        json.dumps(reply(precipitation=HOURS, precipitation_probability=[50] * 384, rain=[0] * 384)),
        json.dumps([reply("inch", precipitation=[mm / 25.4 for mm in HOURS])], indent=1),
        json.dumps(reply(rain=[mm / 4 for mm in HOURS], showers=[0.75 * mm for mm in HOURS])),
        json.dumps(reply(times=[int(BEGINNING.timestamp()) + 3600 * h for h in range(1, 385)], precipitation=HOURS)),
    ],
    ids=["days", "current", "json", "inches", "showers", "unix"],
)
def test_open_meteo(read, text):
    rain = read(text)
    assert rain.rain_mm == pytest.approx(HOURS)
    assert rain.start == BEGINNING
    assert rain.warnings == ()


def test_open_meteo_without_its_place_or_its_hours(read):
    assert read(CURRENT + HOURLY + DAILY).rain_mm == pytest.approx(HOURS)
    assert read(PLACE + DAILY).rain_mm[:2] == pytest.approx([134.99, 0])
    assert read(PLACE + HOURLY + DAILY, column="precipitation_sum").duration_h == 384
    assert "showers" in read(json.dumps(reply(rain=HOURS))).warnings[0]


def test_a_place_is_chosen_and_keeps_its_zone(read, asked):
    text = json.dumps([reply(offset=0, precipitation=[1.0] * 384), reply(precipitation=[None, *HOURS[1:]])])
    assert asked(text) == ("station", ("0", "1"))
    rain = read(text, station="1")
    assert rain.total_mm == pytest.approx(134.99)
    assert rain.start == BEGINNING
    assert rain.gaps[0]


def test_each_member_of_an_ensemble_can_be_chosen(read, asked):
    names = ["precipitation", *(f"precipitation_member{number:02}" for number in range(1, 51))]
    text = json.dumps(reply(**{name: [i + 0.123456] + [0.0001] * 383 for i, name in enumerate(names)}))
    setting, answers = asked(text)
    assert setting == "column"
    assert len(answers) == 51
    assert len(text) > 100_000
    for column, first in (("precipitation", 0), ("precipitation_member01", 1), (answers[50], 50)):
        assert read(text, column=column).rain_mm[0] == pytest.approx(first + 0.123456)


def test_evaporation_from_the_same_reply(tmp_path):
    (tmp_path / "f.json").write_text(json.dumps(reply(precipitation=HOURS, et0_fao_evapotranspiration=[0.1] * 384)))
    column = read_weather(Source(tmp_path / "f.json"), "et0_fao_evapotranspiration", {})
    assert column.as_evaporation_mm().sum() == pytest.approx(38.4)
    assert column.calendar.offset_s == 32400


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ('{"error": true, "reason": "Latitude must be in range"}', "Latitude must be"),
        ('{"type": "FeatureCollection"}', "not a series from Open-Meteo"),
        (json.dumps(reply(precipitation=HOURS))[:900], "not whole JSON"),
        (json.dumps(reply(precipitation=HOURS[1:])), "383 values"),
        (json.dumps(reply(temperature_2m=HOURS)), "no rain"),
        (PLACE + CURRENT, "one moment"),
        (HOURLY.replace("precipitation", "Regen") + "Datum,Regen (mm)\n2023-08-01,5\n", "second table"),
    ],
    ids=range(7),
)
def test_replies_that_are_refused(read, text, fault):
    with pytest.raises(rainslope.InputError, match=fault):
        read(text)
