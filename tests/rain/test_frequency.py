"""Return periods from a record, against Gumbel's formula worked by hand and the published figures of Cubatão."""

from datetime import date, timedelta

import numpy as np
import pytest
from support import daily_record

import rainslope
from rainslope.core.rain.antecedent import before_big_storms

MAXIMA = [80, 95, 120, 70, 150, 110, 88, 132, 101, 76, 190, 93]
FACTORS = {2: -0.164, 10: 1.305, 100: 3.137}  # Gumbel's frequency factors, as every textbook tabulates them


def gumbel(maxima, years):
    return np.mean(maxima) + FACTORS[years] * np.std(maxima, ddof=1)


def fitted(folder, text):
    (folder / "record.csv").write_text(text)
    return rainslope.rain_frequency(rainslope.read_rain(folder / "record.csv"))


def without(text, first, days):
    gone = tuple(str(first + timedelta(day)) for day in range(days))
    return "".join(line for line in text.splitlines(True) if not line.startswith(gone))


def test_fixed_days_are_corrected_and_depth_rises_with_duration(tmp_path):
    found = fitted(tmp_path, daily_record(MAXIMA))
    assert found.durations_h[0] == 24
    assert len(found.years) == 12
    for years in FACTORS:
        assert found.depth_mm(years)[0] == pytest.approx(1.13 * gumbel(MAXIMA, years), rel=1e-3)
        assert (np.diff(found.depth_mm(years)) >= 0).all()


def test_hourly_rain_needs_next_to_no_correction_for_a_day():
    rain = np.tile([0.0, 0.0, 0.1], 12 * 2922)
    for year, depth in enumerate(MAXIMA):
        rain[year * 8766 + 4001 : year * 8766 + 4025] = depth / 24
    found = rainslope.rain_frequency(rainslope.Rain(np.arange(1.0, len(rain) + 1), rain))
    assert found.durations_h[0] == 1
    assert found.depth_mm(10)[list(found.durations_h).index(24)] == pytest.approx(gumbel(MAXIMA, 10), rel=0.01)


def test_the_interval_holds_the_true_depth_about_as_often_as_it_says():
    chance, true = np.random.default_rng(0), 100 - 30 * np.log(-np.log(1 - 1 / 50))
    fits = (rainslope.Frequency(np.ones(1), list(range(40)), chance.gumbel(100, 30, (1, 40)), ()) for _ in range(400))
    assert 0.88 <= np.mean([low[0] < true < high[0] for low, high in (fit.interval_mm(50) for fit in fits)]) <= 0.98


def test_a_year_with_a_large_gap_is_left_out_unless_it_has_the_wettest_day(tmp_path):
    text = without(daily_record(MAXIMA), date(2004, 5, 1), 120)  # with that year's storm
    found = fitted(tmp_path, without(without(text, date(2006, 1, 1), 10), date(2011, 1, 1), 120))
    assert 2004 not in found.years
    assert 2006 in found.years
    assert 2011 in found.years
    assert found.depth_mm(10)[0] == pytest.approx(1.13 * gumbel(MAXIMA[:3] + MAXIMA[4:], 10), rel=1e-3)
    assert "2004" in found.notes[0]


def test_a_short_record_and_a_far_period_are_refused(tmp_path):
    with pytest.raises(rainslope.InputError, match="need 10 whole years of rain, and the record has 9"):
        fitted(tmp_path, daily_record(MAXIMA[:9]))
    found = fitted(tmp_path, daily_record(MAXIMA))
    assert found.depth_mm(120)[0] > found.depth_mm(100)[0]
    for years in (121, 1):
        with pytest.raises(rainslope.InputError, match="tells nothing beyond 120"):
            found.depth_mm(years)


def test_cubatao(shared):
    found = rainslope.rain_frequency(rainslope.read_rain(shared / "field/cubatao/rain.csv"))
    assert [round(found.depth_mm(years)[0] / 1.13) for years in (2, 10, 50, 100)] == [144, 237, 319, 353]


def test_the_printed_table_reads_back_as_an_idf_table_and_gives_the_records_own_storm(site, cli):
    record, table = site.folder / site.text("record.csv", daily_record(MAXIMA)), site.folder / "idf.csv"
    flags = ["--return-periods-y", "2,10,100", "--out", table, "--plot", site.folder / "fit.png"]
    assert cli("storm", "--file", record, *flags)[0] == 0
    assert (site.folder / "fit.png").read_bytes()[:4] == b"\x89PNG"
    for source in (["--file", record], ["--idf", table]):
        printed = cli("storm", *source, "--return-period-y", 100, "--duration-h", 24)[1]
        assert float(printed.split(",")[-1]) == pytest.approx(1.13 * gumbel(MAXIMA, 100), abs=0.1)


def test_the_start_is_the_rain_that_came_before_the_big_storms(tmp_path):
    (tmp_path / "record.csv").write_text(daily_record(MAXIMA, before_mm_day=12))
    before = before_big_storms(rainslope.read_rain(tmp_path / "record.csv"))
    assert before.duration_h == 28 * 24
    assert before.rain_mm[-10:].tolist() == pytest.approx([12] * 10)
    assert before.rain_mm[:18] == pytest.approx(1)
