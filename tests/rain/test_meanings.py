"""What a gauge's values and times mean, where no provider is known."""

import json
import pickle
from datetime import datetime, timedelta

import numpy as np
import pytest

import rainslope
from rainslope.core.errors import Problems


def table(header, start, step_h, values, form="%Y-%m-%d %H:%M"):
    times = (start + timedelta(hours=step_h * i) for i in range(len(values)))
    return header + "\n" + "".join(f"{time:{form}},{value}\n" for time, value in zip(times, values, strict=True))


def showers(hours, seed=1):
    random = np.random.default_rng(seed)
    return (random.exponential(3, hours) * (random.random(hours) < 0.6)).round(1)


JULY = datetime(2023, 7, 13)
DAYS = [0, 12.5, 40, 0, 3]


@pytest.mark.parametrize("reset_h", [0, 9])
def test_a_total_since_a_daily_reset(read, asked, reset_h):
    """The second day's first hour has more rain than all the first day, so that reset does not show as a fall."""
    depths = showers(96).reshape(4, 24)
    depths[0], depths[1, 0] = [0.2, *[0] * 23], 2
    totals = depths.cumsum(1).ravel().round(1)
    start = JULY + timedelta(hours=reset_h + 1)
    assert read(table("time,daily rain (mm)", start, 1, totals)).rain_mm == pytest.approx(depths.ravel())
    unnamed = table("time,rain (mm)", start, 1, totals)
    assert asked(unnamed) == ("cumulative", (True, False))
    assert read(unnamed, cumulative=True).rain_mm == pytest.approx(depths.ravel())


def test_a_total_that_is_emptied_once_is_not_taken_to_reset_daily(read):
    depths = showers(60) + 0.1
    totals = np.append(depths[:30].cumsum(), depths[30:].cumsum()).round(1)
    assert read(table("time,accumulated rain (mm)", JULY, 1, totals)).rain_mm == pytest.approx(depths)


@pytest.mark.parametrize("step_h", [1 / 6, 1, 24])
def test_ordinary_rain_raises_no_question(read, step_h):
    for seed in range(40):
        depths = showers(30 + seed, seed)
        rain = read(table("time,rain (mm)", JULY + timedelta(hours=9), step_h, depths))
        assert rain.rain_mm == pytest.approx(depths)


@pytest.mark.parametrize("depths", [[0, 1, 2, 4, 8, 16, 0], [0, *[10] * 24, 0], [*range(25), 0]])
def test_a_storm_that_builds_up_and_stops_is_no_total(read, depths):
    assert read(table("time,total rain (mm)", JULY, 1, depths)).rain_mm.tolist() == depths


def test_reports_that_repeat_part_of_another(read, asked):
    hours = {1: (1, 2, 4), 2: (0.5, 3, 3.5), 3: (1, 1, 2), 4: (0, 0, 0)}
    rows = [
        f"2023-07-13 0{hour}:{minute},{mm}\n"
        for hour in hours
        for minute, mm in zip((10, 31, 56), hours[hour], strict=True)
    ]
    text = "time,precip (mm)\n" + "".join(rows)
    assert asked(text)[0] == "cumulative"
    assert read(text, cumulative=True).rain_mm.tolist() == [4, 3.5, 2, 0]
    assert read(text, cumulative=False).total_mm == 18


def test_one_hour_in_three(read, asked):
    text = table("time,rain 1h (mm)", JULY, 3, [1, 4, 0, 2])
    assert asked(text) == ("units", ("mm/60 min", "mm"))
    assert read(text, units="mm/60 min").total_mm == 21


WARM = [21.5, 22, 24.1, 23, 20.5, 19, 22.2, 25, 24.4, 21, 23.3]


@pytest.mark.parametrize("header", ["date,value", "Air temperature at Hill Top\ndate,reading", "date,Level (mm)"])
def test_what_may_not_be_rain_must_be_confirmed(read, asked, header):
    text = table(header, JULY, 24, WARM, "%Y-%m-%d")
    setting, [name] = asked(text)
    assert setting == "column"
    assert read(text, column=name).total_mm == pytest.approx(sum(WARM))


def test_a_column_of_quantities_that_names_no_rain(read):
    with pytest.raises(rainslope.InputError, match="holds Wind speed, which is not rain"):
        read("date,parameter,value\n2023-07-13,Wind speed,0\n2023-07-14,Wind speed,4\n")


def test_a_unit_in_the_title(read, asked):
    assert not read(table("Daily rainfall (mm)\ndate,value", JULY, 24, DAYS, "%Y-%m-%d")).warnings
    assert asked(table("Rain in tenths of a mm\ndate,rr", JULY, 24, DAYS, "%Y-%m-%d")) == ("units", ("0.1 mm", "mm"))


def test_midnight_may_start_or_end_a_day(read, asked):
    text = table("date,rain (mm)", JULY, 24, DAYS)
    assert asked(text) == ("time_marks", ("start", "end"))
    assert read(text, time_marks="start").start == JULY
    assert read(text, time_marks="end").start == JULY - timedelta(days=1)
    assert read(text, day_ends_h=31).start == JULY + timedelta(hours=7)
    assert read(text.replace("date", "start")).start == JULY
    assert read(read(text, time_marks="start").to_csv()).start == JULY


@pytest.mark.parametrize(("marks", "minutes"), [("start", 0), ("middle", -30), ("end", -60)])
def test_what_the_times_mark(read, marks, minutes):
    lines = table("time,rain (mm/h)", JULY, 1, [1, 2, 3, 0, 5, 1, 0]).splitlines()
    rain = read("\n".join(lines[:4] + lines[5:]), time_marks=marks)
    assert rain.start == JULY + timedelta(minutes=minutes)
    assert rain.rain_mm.tolist() == [1, 2, 3, 0, 5, 1, 0]
    assert rain.gaps.nonzero()[0].tolist() == [3]


@pytest.mark.parametrize(
    ("hour", "start"), [(None, JULY), (9, datetime(2023, 7, 12, 9)), (31, datetime(2023, 7, 13, 7))]
)
def test_the_hour_at_which_days_end(read, hour, start):
    rain = read(table("date,rain (mm)", JULY, 24, DAYS, "%Y-%m-%d"), day_ends_h=hour)
    assert rain.start == start
    assert rain.rain_mm.tolist() == DAYS


def test_a_list_of_wet_days_and_one_of_months(read):
    rain = read("date,rain (mm)\n2023-07-13,5\n2023-07-16,40\n2023-07-17,2\n2023-07-25,9\n")
    assert (rain.times_h / 24).tolist() == [1, 3, 4, 5, 12, 13]
    assert rain.rain_mm.tolist() == [5, 0, 40, 2, 0, 9]
    rain = read("date,rain (mm)\n2023-01-01,50\n2023-02-01,40\n2023-03-01,80\n")
    assert rain.start == datetime(2023, 1, 1)
    assert (rain.times_h / 24).tolist() == [31, 59, 90]


@pytest.mark.parametrize("years", [(1968, 1969), (1999, 2000), (1921, 1950, 1980, 2005, 2018), (2022, 2023)])
def test_two_digit_years(read, years):
    every = range(years[0], years[-1] + 1)
    rain = read(
        "date,rain (mm)\n" + "".join(f"{day}-Dec-{year % 100:02},{day % 2}\n" for year in every for day in (14, 15))
    )
    assert rain.start == datetime(years[0], 12, 14)
    assert (rain.start + timedelta(hours=rain.duration_h)).year == years[-1]


@pytest.mark.parametrize("step_h", [0.25, 1])
@pytest.mark.parametrize("newest_first", [False, True])
def test_clocks_that_go_back_without_a_zone(read, step_h, newest_first):
    depths = [1, 1, 1, 1, 1, 0, 3, 0] * 3
    standard = [datetime(2022, 10, 29, 23) + timedelta(hours=step_h * i) for i in range(len(depths))]
    local = [time + timedelta(hours=time < datetime(2022, 10, 30, 2)) for time in standard]
    rows = [f"{time:%Y-%m-%d %H:%M},{mm}\n" for time, mm in zip(local, depths, strict=True)]
    rain = read("time,rain (mm)\n" + "".join(rows[::-1] if newest_first else rows))
    assert rain.start == standard[0] - timedelta(hours=step_h)
    assert rain.rain_mm.tolist() == depths
    assert "clocks go back" in rain.warnings[0]


def test_a_column_of_zones(read):
    rain = read("time,tz,rain (mm)\n2022-11-06 00:30,EDT,1\n2022-11-06 01:30,EDT,2\n2022-11-06 01:30,EST,2\n")
    assert rain.start.isoformat() == "2022-11-05T23:30:00-04:00"
    assert rain.rain_mm.tolist() == [1, 2, 2]


@pytest.mark.parametrize(
    "name",
    ["Wind (km/h)", "Sunshine (h)", "Sunshine hours", "Hours", "HR", "h", "Temp. MIN.", "Min", "Evap (mm/day)", "DD"],
)
@pytest.mark.parametrize("date", ["2021,11,{}", "2021-11-{}"])
def test_a_measurement_is_no_part_of_the_time(read, name, date):
    header = "Date" if "-" in date else "Year,Month,Day"
    rows = "".join(f"{date.format(13 + day)},{(7 * day + 3) % 12},{mm}\n" for day, mm in enumerate(DAYS))
    rain = read(f"{header},{name},Rain (mm)\n{rows}")
    assert rain.start == datetime(2021, 11, 13)
    assert rain.duration_h == 120
    assert rain.rain_mm.tolist() == DAYS


def test_the_time_of_a_maximum_is_not_the_rows(read):
    rows = "".join(f"2021-11-{13 + day},2021-11-{13 + day} 1{day}:20,{mm}\n" for day, mm in enumerate(DAYS))
    rain = read("Date,Time of maximum,Rain (mm)\n" + rows)
    assert rain.start == datetime(2021, 11, 13)
    assert rain.duration_h == 120


def test_the_codes_of_a_legend(read):
    text = table("Code 777 = no data\ndate,rain (mm)", JULY, 24, [4, 888.8, 777, 2], "%Y-%m-%d") + "888.8: trace\n"
    rain = read(text)
    assert rain.rain_mm.tolist() == [4, 0, 0, 2]
    assert rain.gaps.tolist() == [False, False, True, False]


def test_half_hours_from_a_model_may_be_rates(asked):
    assert asked(table("time,precipitation", JULY, 0.5, [0.00531, 12.41872, 0, 7.1])) == ("units", ("mm/h", "mm"))


def test_a_minimum_beside_hours_is_no_minute(read):
    rain = read(
        "date,hour,rain (mm),max,min\n" + "".join(f"2021-11-13,{hour},{hour % 2},30,{hour + 9}\n" for hour in (1, 2, 3))
    )
    assert rain.start == datetime(2021, 11, 13)
    assert rain.times_h.tolist() == [1, 2, 3]


@pytest.mark.parametrize(
    ("daily_mm", "days", "rate", "warning"),
    [(4, 400, "1,461 mm.", ""), (48, 400, "17,532 mm.", "wettest climates"), (0.16, 400, "58 mm.", "only deserts"),
     (60, 30, "21,915 mm, if", ""), (150, 30, "54,788 mm, if", "wettest climates")],
)  # fmt: skip
def test_the_yearly_rate_and_any_climate(read, daily_mm, days, rate, warning):
    rain = read(table("date,rain (mm)", JULY, 24, [2 * daily_mm, 0] * (days // 2), "%Y-%m-%d"))
    assert any(note.startswith(f"Yearly rate: {rate}") for note in rain.notes)
    assert [warning in text for text in rain.warnings] == ([True] if warning else [])


def test_a_question_keeps_its_answers_on_every_way(site, cli):
    site.text("rain.csv", table("date,rain (mm)", JULY, 24, DAYS))
    status, out, _ = cli("check", site.path, "--json")
    event = json.loads(out)
    assert status == 2
    assert event["questions"] == [{"problem": event["error"], "setting": "time_marks", "answers": ["start", "end"]}]
    assert event["problems"] == [[event["error"], "file"]]
    problems = Problems()
    with problems.collect("file"):
        rainslope.read_rain(site.folder / "rain.csv")
    assert pickle.loads(pickle.dumps(rainslope.InputError(*problems.found))).questions[0].answers == ("start", "end")
    assert cli("rain", site.folder / "rain.csv", "--time-marks", "start")[0] == 0
