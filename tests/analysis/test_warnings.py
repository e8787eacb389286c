"""Warning levels from a gauge and a forecast."""

import csv
import json
import shutil
from datetime import datetime, timedelta
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from shapely.geometry import Point
from support import NORTH, WEST, cells_box, centre, plane, write_raster, write_vectors

import rainslope
from rainslope.core.rain.soil_water_index import soil_water_index

pytestmark = pytest.mark.slow
NOW, YEARS = datetime(2024, 7, 15, 7), 8
NAMES = ["Steep <b>&", "=Gentle", "Level"]
CAP = "{urn:oasis:names:tc:emergency:cap:1.2}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Slopes of 36 and 22 degrees and level ground, each a district, and daily rain that ends in a dry month."""
    folder = tmp_path_factory.mktemp("warnings")
    heights = np.hstack([plane(slope, (12, 10)) for slope in (36, 22, 0.1)])
    heights[:, [9, 19]] = np.nan
    write_raster(folder / "dem.tif", heights)
    write_vectors(folder / "areas.gpkg", [cells_box((0, 12), (first, first + 9)) for first in (0, 10, 20)], name=NAMES)
    write_vectors(folder / "houses.gpkg", [Point(centre(10, 4))], name=["School"])
    random, days = np.random.default_rng(0), np.datetime64("2024-07-15") - np.arange(365 * YEARS, 0, -1)
    rain = ((random.random(len(days)) < 0.3) * random.gamma(0.6, 25, len(days))).round(1)
    rain[-30:] = 0
    (folder / "daily.csv").write_text("date,rain_mm\n" + "".join(map("{},{}\n".format, days, rain)))
    return folder


def hourly(path, first, depths, header="rain_mm", zone=""):
    """The first depth falls in the hour after `first`. None leaves its row out."""
    times = (f"{first + timedelta(hours=hour):%Y-%m-%dT%H:%M}{zone}" for hour in range(1, len(depths) + 1))
    rows = [f"{time},{depth}\n" for time, depth in zip(times, depths, strict=True) if depth is not None]
    path.write_text(f"time,{header}\n" + "".join(rows))
    return path


def warn(folder, out="long", **options):
    options = {"rain": folder / "daily.csv", "areas": folder / "areas.gpkg", "now": NOW} | options
    return rainslope.warn(folder / "dem.tif", folder / out, **options)


def short(folder, depths=(0,) * 96, hours_ago=0, **options):
    """The steep district's answer from an hourly gauge."""
    gauge = hourly(folder / "hourly.csv", NOW - timedelta(hours=len(depths) + hours_ago), depths)
    return areas(warn(folder, "short", rain=gauge, **options))[0]


def areas(result):
    return json.loads((result.folder / "warning.json").read_text("utf-8"))["areas"]


def history(result):
    with (result.folder / "history.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_levels_rise_with_the_forecast_and_level_ground_has_none(folder):
    levels = [[area["level"] for area in areas(warn(folder, forecast_mm=depth))] for depth in (0, 150, 400)]
    assert levels[0] == [0, 0, 0]
    assert 0 < levels[1][0] <= levels[2][0] == 3
    assert levels[1][2] == levels[2][2] == 0


def test_the_top_level_comes_once_a_year_at_most_and_more_rarely_on_gentle_ground(folder):
    levels = np.array([int(row["level"]) for row in history(warn(folder))]).reshape(-1, 3)
    steep, gentle, _ = (levels == 3).sum(0)
    assert len(levels) == 365 * YEARS
    assert YEARS / 2 <= steep <= YEARS
    assert gentle <= steep / 2
    assert not levels[:, 2].any()


def test_a_gentle_district_says_why_its_level_is_lower(folder):
    steep, gentle, _ = areas(warn(folder, forecast_mm=180))
    assert gentle["level"] < steep["level"] == 3
    assert "more steep ground" in gentle["reason"]
    assert "more steep ground" not in steep["reason"]


def test_the_rain_that_is_said_to_bring_the_next_level_does(folder):
    more_mm = areas(warn(folder, forecast_mm=20))[0]["more_rain_mm"]
    below, above = (areas(warn(folder, forecast_mm=20 + share * more_mm))[0]["level"] for share in (0.8, 1.25))
    assert below == 0
    assert above >= 1


def test_the_index_is_the_mean_probability_of_a_screening(folder):
    """The screening solves every cell, with every sample."""
    steady = [1 / 24] * 96  # the assumed antecedent rain
    area = short(folder, steady, forecast_mm=250)
    storm = {"depth_mm": 250, "duration_h": 24, "routing": False, "exact": True}
    exact = rainslope.screen(folder / "dem.tif", folder / "exact", **storm)
    bands = range(1, len(exact.about.probability_times_h) + 1)
    expected = max(exact.read("probability_series", band)[:, :9].mean() for band in bands)
    assert area["index_peak"] == pytest.approx(expected, rel=0.2)


@pytest.mark.parametrize("engine", ["numba", pytest.param("numpy", marks=pytest.mark.full)])
def test_a_morning_equals_a_run_from_scratch_also_after_a_correction_and_a_move(folder, tmp_path, engine):
    shutil.copytree(folder, first := tmp_path / "first", ignore=lambda _, names: [n for n in names if "." not in n])
    lines = (first / "daily.csv").read_text().split("\n")
    (first / "daily.csv").write_text("\n".join(lines[:1] + lines[-(900 if engine == "numba" else 200) :]))
    warn(first, now=NOW - timedelta(days=1), engine=engine)
    project = first.rename(tmp_path / "moved")
    for corrected in (False, True):
        if corrected:
            lines = (project / "daily.csv").read_text().split("\n")
            lines[-150] = lines[-150].split(",")[0] + ",222"
            (project / "daily.csv").write_text("\n".join(lines))
        morning, anew = (warn(project, out, forecast_mm=90, engine=engine) for out in ("long", f"anew{corrected}"))
        assert corrected or morning.about.solved_from > anew.about.solved_from
        assert history(morning) == history(anew)
        assert areas(morning) == areas(anew)


def test_rain_after_now_is_not_used(folder):
    assert short(folder, [0] * 96 + [40] * 12, hours_ago=-12, forecast_mm=0)["level"] == 0


@pytest.mark.parametrize(("hours_ago", "level"), [(7, 0), (8, None), (9000, None)])
def test_a_silent_gauge_gives_no_all_clear_but_does_not_hide_a_warning(folder, hours_ago, level):
    assert short(folder, hours_ago=hours_ago, forecast_mm=0)["level"] == level
    assert short(folder, hours_ago=hours_ago, forecast_mm=400)["level"] == 3


def test_a_gap_counts_in_heavy_rain_and_not_in_dry_weather(folder):
    assert "gap in heavy rain" in short(folder, [0] * 90 + [6, None, None, 6, 0, 0], forecast_mm=0)["reason"]
    assert short(folder, [0] * 80 + [None] * 8 + [0] * 8, forecast_mm=0)["level"] == 0
    assert short(folder, [0] * 60 + [None] * 34 + [0] * 2, forecast_mm=0)["level"] is None


@pytest.mark.parametrize(
    ("begins_h", "hours", "level"), [(-7, 48, 0), (17, 24, None), (-30, 24, None), (-72, 240, None)]
)
def test_an_old_or_late_forecast_gives_no_all_clear(folder, begins_h, hours, level):
    forecast = hourly(folder / "forecast.csv", NOW + timedelta(hours=begins_h), [0.1] * hours)
    assert short(folder, forecast=forecast)["level"] == level


def test_the_gauge_wins_where_the_forecast_overlaps_it(folder):
    forecast = hourly(folder / "forecast.csv", NOW - timedelta(hours=7), [50] * 7 + [0] * 40)
    assert short(folder, forecast=forecast)["level"] == 0


def test_a_level_begins_in_the_rain_and_holds_after_it_on_the_stated_clock(folder):
    in_utc = NOW - timedelta(hours=9)
    forecast = hourly(folder / "forecast.csv", in_utc, [0] * 10 + [50] * 6 + [0] * 40, zone="Z")
    area = short(folder, forecast=forecast, now="2024-07-15T07:00+09:00")
    assert area["level"] == 3
    assert "2024-07-15T17:00+09:00" <= area["from"] <= "2024-07-15T23:00+09:00"
    assert area["until"] >= "2024-07-16T05:00+09:00"
    assert short(folder, [0] * 85 + [50] * 6 + [0] * 5, forecast_mm=0)["level_now"] == 3


@pytest.mark.parametrize(("wet", "level"), [(4, 3), (1, 1), (0, 0)])
def test_an_ensemble_gives_the_chance_of_each_level(folder, wet, level):
    header = ",".join(f"precipitation_member{number:02} (mm)" for number in range(10))
    row = ",".join(["18"] * wet + ["0.1"] * (10 - wet))
    area = short(folder, forecast=hourly(folder / "members.csv", NOW, [row] * 24, header))
    assert area["chances"] == [1 - wet / 10, 0, 0, wet / 10]
    assert area["level"] == level


def test_a_grid_gives_each_district_its_own_rain(folder, tmp_path):
    for hour in range(6, 25, 6):
        name = f"rain_{NOW + timedelta(hours=hour):%Y%m%d_%H%M}.tif"
        write_raster(tmp_path / name, np.tile([1.0, 110, 1], (2, 1)), (WEST, 100, 0, NORTH, 0, -100), unit="mm")
    found = areas(warn(folder, forecast=tmp_path))
    assert [area["forecast_mm"] for area in found] == [4, 440, 4]
    assert found[0]["level"] == 0
    assert found[1]["level"] >= 2


def test_a_district_off_the_dem_is_unknown(folder, tmp_path):
    shapes = [cells_box((0, 12), (0, 9)), cells_box((50, 60), (0, 9)), cells_box((8, 60), (0, 9))]
    found = warn(folder, tmp_path / "out", areas=write_vectors(tmp_path / "a.gpkg", shapes), forecast_mm=0)
    assert [area["level"] for area in areas(found)] == [0, None, None]


def test_the_replay_counts_hits_and_misses(folder, tmp_path):
    days = history(warn(folder))[3 * 60 :: 3]
    red, quiet = ([row["date"] for row in days if row["level"] == level] for level in "30")
    rows = [f"{day},2" for day in red + quiet[:5]] + [f"{quiet[9]},0", "1990-01-01,1"]
    (tmp_path / "dates.csv").write_text("\n".join(["date,landslides", *rows]))
    found = warn(folder, landslide_dates=tmp_path / "dates.csv")
    scores = json.loads((found.folder / "warning.json").read_text("utf-8"))["scores"]
    top = next(row for row in scores["rows"] if (row["level"], row["index"]) == (3, "RainSlope"))
    assert [top["hits"], top["misses"], top["false_alarms"]] == [len(red), 5, 0]
    assert scores["auc"].keys() == {"RainSlope", "Rain in three days", "Soil Water Index"}


def test_the_soil_water_index_of_light_steady_rain():
    """Below every side outlet, each tank settles where its leak equals the rain."""
    assert soil_water_index(np.full(6 * 2000, 0.1 / 6))[-1] == pytest.approx(0.1 / 0.12 + 0.1 / 0.05 + 0.1 / 0.01)


def test_its_files_agree_and_names_stay_text(folder, cli):
    files = "--rain", folder / "daily.csv", "--areas", folder / "areas.gpkg", "--features", folder / "houses.gpkg"
    status, printed, _ = cli(
        "warn", folder / "dem.tif", *files, "--forecast-mm", 400, "--now", NOW, "--out", folder / "long"
    )
    assert status == 0
    result = rainslope.open_result(printed.strip())
    assert [each["name"] for each in areas(result)[0]["features"]] == ["School"]
    layer = geopandas.read_file(result.folder / "areas.gpkg", layer="areas")
    assert layer["level"].tolist() == [area["level"] for area in areas(result)]
    page = (result.folder / "bulletin.html").read_text("utf-8")
    for words in ("Steep &lt;b&gt;&amp;", "Snow", "advice", "School", "clock"):
        assert words in page
    assert "<b>" not in page
    assert not any(row["area"].startswith("=") for row in history(result))
    alert = ElementTree.parse(result.folder / "warning.cap.xml").getroot()
    assert [each.tag.removeprefix(CAP) for each in alert][:6] == [
        "identifier",
        "sender",
        "sent",
        "status",
        "msgType",
        "scope",
    ]
    assert alert.findtext(f"{CAP}status") == "Draft"
    assert alert.findtext(f"{CAP}info/{CAP}area/{CAP}areaDesc") == NAMES[0]
    ring = alert.findtext(f"{CAP}info/{CAP}area/{CAP}polygon").split()
    assert ring[0] == ring[-1]
    assert ring[0].startswith("36.1")  # the latitude comes first


def test_bad_input_leaves_the_last_bulletin(folder):
    before = (warn(folder).folder / "bulletin.html").read_bytes()
    faults = {
        "no file": {"forecast": folder / "missing.csv"},
        "0 or more": {"forecast_mm": -1},
        "write it as": {"now": "tomorrow"},
        "no reading up to": {"now": "2001-01-01"},
        "needs the gauge": {"rain": None},
    }
    for words, options in faults.items():
        with pytest.raises(rainslope.InputError, match=words):
            warn(folder, **options)
    assert (folder / "long" / "bulletin.html").read_bytes() == before


def test_a_gauge_that_falls_silent_in_a_downpour_gives_no_all_clear(folder):
    assert "silent in heavy rain" in short(folder, [0] * 94 + [10, 10], hours_ago=4, forecast_mm=0)["reason"]


def test_a_day_that_is_missing_beside_a_wet_one_gives_no_all_clear(folder):
    assert short(folder, [0] * 48 + [None] * 8 + [1] * 24 + [0] * 16, forecast_mm=0)["level"] is None


def test_a_gauge_whose_clock_runs_ahead_gives_no_all_clear(folder):
    gauge = hourly(folder / "ahead.csv", datetime.now() - timedelta(hours=96), [0] * 98 + [30] * 7)
    assert areas(warn(folder, "short", rain=gauge, now=None, forecast_mm=0))[0]["level"] is None


def test_the_forecast_does_not_change_how_wet_the_ground_is_now(folder):
    dry, wet = (areas(warn(folder, forecast_mm=depth))[0]["index_now"] for depth in (0, 300))
    assert dry == wet


def test_a_district_that_the_forecasts_grid_misses_is_unknown(folder, tmp_path):
    for hour in range(6, 25, 6):
        name = f"rain_{NOW + timedelta(hours=hour):%Y%m%d_%H%M}.tif"
        write_raster(tmp_path / name, np.tile([np.nan, 1.0], (2, 1)), (WEST, 100, 0, NORTH, 0, -100), unit="mm")
    assert [area["level"] for area in areas(warn(folder, forecast=tmp_path))] == [None, 0, None]
