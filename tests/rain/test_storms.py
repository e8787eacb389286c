"""Design storms, and the events of a record."""

import csv
import io
from datetime import datetime, timedelta

import numpy as np
import pytest
from support import read_csv

import rainslope
from rainslope import InputError, design_storm

# Depths in mm: 60 T^0.2 sqrt(hours), so that interpolation on logarithmic axes is exact.
IDF = "duration_h,2 years (mm),100 years (mm)\n" + "".join(
    f"{hours},{60 * 2**0.2 * hours**0.5:.4f},{60 * 100**0.2 * hours**0.5:.4f}\n" for hours in (0.5, 1, 6, 24)
)


@pytest.mark.parametrize("shape", ["uniform", "triangular"])
@pytest.mark.parametrize(("duration", "step"), [(24, None), (0.7, None), (7.3, 25), (1 / 6, 60)])
def test_totals_are_exact(shape, duration, step):
    storm = design_storm(depth_mm=123.4, duration_h=duration, shape=shape, peak_at=0.37, step_min=step)
    assert (storm.total_mm, storm.duration_h) == pytest.approx((123.4, duration), rel=1e-12)
    longer = storm.scaled(1.2).with_dry_tail(5)
    assert (longer.total_mm, longer.duration_h) == pytest.approx((148.08, duration + 5), rel=1e-12)
    assert not longer.rain_mm[len(storm.rain_mm) :].any()


@pytest.mark.parametrize(
    ("peak_at", "expected"),
    [(0.5, [1, 3, 3, 1]), (0, [3.5, 2.5, 1.5, 0.5]), (1, [0.5, 1.5, 2.5, 3.5]), (0.25, [2, 10 / 3, 2, 2 / 3])],
)
def test_triangles(peak_at, expected):
    storm = design_storm(depth_mm=8, duration_h=4, shape="triangular", peak_at=peak_at, step_min=60)
    assert storm.rain_mm == pytest.approx(expected)


@pytest.mark.parametrize("curve", ["time %;rain %\n0;0\n25;60,0\n100;100\n", "rain,Time\n0.6,1\n1,4\n"])
def test_a_curve_is_stretched_to_the_storm(site, curve):
    site.text("curve.csv", curve)
    storm = design_storm(depth_mm=50, duration_h=4, curve=site.folder / "curve.csv", step_min=60)
    assert storm.rain_mm == pytest.approx([30, 20 / 3, 20 / 3, 20 / 3])


@pytest.mark.parametrize("source", ["table", "formula"])
def test_alternating_blocks_hold_every_duration_of_the_relation(site, source):
    given = (
        {"idf": site.folder / site.text("idf.csv", IDF)}
        if source == "table"
        else {"idf_formula": "i = 60*T^0.2/sqrt(t_h)"}
    )
    storm = design_storm(duration_h=12, return_period_y=100, step_min=60, **given)
    assert storm.rain_mm.argmax() == 5
    assert storm.return_period_y == 100
    for hours in range(1, 13):
        assert np.convolve(storm.rain_mm, np.ones(hours)).max() == pytest.approx(60 * 100**0.2 * hours**0.5, rel=1e-5)


@pytest.mark.parametrize(
    "table",
    [
        "Duration (min),T=10 (mm/h),T=50 (mm/h)\n60,40,55\n360,15,20\n",
        "Rain intensity in mm/h\nreturn period;1 h;6 h\n10;40;15\n50;55,0;20\n",
        "return_period_y,duration_min,depth_mm\n10,60,40\n10,360,90\n50,60,55\n50,360,120\n",
        "duration\t10-yr (in)\t50-yr (in)\n60-min\t1.5748\t2.16535\n6-hr\t3.5433\t4.72441\n",
    ],
)
def test_tables_as_agencies_print_them(site, table):
    storm = design_storm(duration_h=6, idf=site.folder / site.text("idf.csv", table), return_period_y=50)
    assert (storm.total_mm, storm.rain_mm.max()) == pytest.approx((120, 55), rel=1e-5)


@pytest.mark.parametrize(
    ("table", "keys", "message"),
    [
        (IDF, {"return_period_y": None}, "Choose one with return_period_y"),
        (IDF, {"return_period_y": 500}, "has only 2, 100 years"),
        (IDF, {"duration_h": 48}, "covers only 30 min to 24 h"),
        ("duration_h,10 years\n1,40\n6,90\n", {}, "does not give one unit"),
        ("duration,10 years (mm)\n1,40\n6,90\n", {}, "gives no unit"),
        ("duration_h,10 years (mm)\n1,40\n6,15\n", {}, "the depth falls"),
        ("duration_h,10 years (mm/h)\n1,40\n6,90\n", {}, "the intensity rises"),
        ("duration_h,10 years (mm),50 years (mm)\n1,40,50\n6,90,\n", {}, "row 3"),
        ("duration_h,110% (mm),1% (mm)\n1,40,50\n6,90,99\n", {}, "no chance of exceedance"),
        (IDF + "Another gauge\n" + IDF, {}, "begins a second table"),
        ("nothing here", {}, "needs a header"),
    ],
)
def test_bad_tables(site, table, keys, message):
    with pytest.raises(InputError, match=message):
        design_storm(
            **{"idf": site.folder / site.text("idf.csv", table), "duration_h": 6, "return_period_y": 10} | keys
        )


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"idf_formula": "len('x')"}, "is not known"),
        ({"idf_formula": "900 / (t + 12)"}, "t is not known"),
        ({"idf_formula": "9^9^9^9"}, "gives no rain"),
        ({"idf_formula": "100 / t_h^2"}, "less than for a shorter"),
        ({"idf_formula": "2 *"}, "cannot be read"),
        ({"depth_mm": 5000}, "more than has ever been measured"),
        ({"depth_mm": 50, "idf_formula": "5"}, "exactly one"),
        ({"depth_mm": 50, "shape": "alternating_block"}, "needs idf"),
        ({"depth_mm": 50, "curve": "t,p\n0,0\n1,5\n2,3\n"}, "must be cumulative"),
    ],
)
def test_bad_storms(site, keys, message):
    keys = keys | ({"curve": site.folder / site.text("curve.csv", keys["curve"])} if "curve" in keys else {})
    with pytest.raises(InputError, match=message):
        design_storm(duration_h=6, **keys)


def test_the_command_prints_rain_that_reads_back(site, cli):
    flags = ["--idf", site.folder / site.text("idf.csv", IDF), "--return-period-y", 100, "--duration-h", 24]
    status, _, said = cli("storm", *flags, "--scale", 1.2, "--dry-tail-h", 12, "--out", site.folder / "storm.csv")
    storm = rainslope.read_rain(site.folder / "storm.csv")
    assert status == 0
    assert storm.duration_h == 36
    assert storm.return_period_y == 100
    assert storm.total_mm == pytest.approx(1.2 * 60 * 100**0.2 * 24**0.5, rel=1e-6)
    assert "Scaled by 1.2" in said
    assert cli("storm")[0] == cli("storm", "--depth-mm", 5)[0] == 2


def test_a_design_storm_in_a_scenario_equals_its_file(site):
    from_file = site.rain([6] * 10 + [0] * 3).column()
    site.set(rain={"depth_mm": 50, "duration_h": 10, "scale": 1.2, "dry_tail_h": 3})
    assert "has no use for depth_mm" in site.refusal()
    assert site.set(rain={"file": None}).column().fs == pytest.approx(from_file.fs)


def record(site, dated=True):
    """Forty days: 2 mm/h for 10 h on day 1, 6 mm/h for 5 h on day 30, and 3 h later 9 mm more."""
    rain = np.zeros(960)
    rain[24:34], rain[720:725], rain[728] = 2, 6, 9
    if not dated:
        return site.rain(rain)
    times = (datetime(2024, 6, 1) + timedelta(hours=hour + 1) for hour in range(960))
    site.text(
        "rain.csv",
        "time,rain_mm\n" + "".join(f"{time.isoformat()},{mm}\n" for time, mm in zip(times, rain, strict=True)),
    )
    return site


def test_events(site, cli):
    status, printed, _ = cli("events", record(site).folder / "rain.csv")
    assert status == 0
    assert list(csv.reader(io.StringIO(printed)))[1:] == (
        [
            ["1", "2024-07-01T00:00", "2024-07-01T09:00", "39", "9", "9", "0", "0", "0"],
            ["2", "2024-06-02T00:00", "2024-06-02T10:00", "20", "10", "2", "", "", "0"],
        ]
    )
    apart = rainslope.find_events(rainslope.read_rain(site.folder / "rain.csv"), dry_gap_h=2, least_mm=5)
    assert [(event.depth_mm, event.before_7_days_mm) for event in apart[::2]] == [(30, 0), (9, 30)]


def test_the_wettest_event_of_a_real_record(shared, cli):
    first = cli("events", shared / "gauges/kma_aws_seocho.xlsx")[1].splitlines()[1].split(",")
    assert first[1][:9] == "2022-08-0"
    assert first[5] == "92"


@pytest.mark.parametrize("dated", [True, False])
@pytest.mark.slow
def test_an_event_after_its_warm_up_equals_the_end_of_one_long_run(site, dated):
    whole = record(site, dated).column()
    event = site.set(rain={"event": 1, "warm_up_days": 30, "dry_tail_h": 12}).column()
    assert event.rain.total_mm == 39
    assert event.times_h[-1] == 9 + 12
    assert event.fs == pytest.approx(whole.fs[720:742], rel=2e-3)
    cold = site.set(rain={"warm_up_days": 0}).column()
    assert cold.fs[0] == pytest.approx(whole.fs[0])
    assert cold.fs[0] > 1.02 * event.fs[0]


def test_running_an_event(site, cli):
    record(site)
    status, _, said = cli("run", site.path, "--out", site.folder / "out", "--event", 2, "--engine", "numpy")
    assert status == 0
    assert "holds only 1 of the 28 days" in said
    assert read_csv((site.folder / "out/summary.csv").read_text())["cumulative_rain_mm"][-1] == 20
    result = site.set(rain={"event": 1, "warm_up_days": 30, "scale": 2}).run()
    assert sum(result.record["rain"]["warm_up"]["rain_mm"]) == 20  # only the storm is scaled
    assert rainslope.column(result, (500_100, 3_999_900)).fs_min == pytest.approx(
        result.read("fs_min")[10, 10], rel=1e-3
    )
    assert "the record has 2" in site.set(rain={"event": 3}).refusal()


def test_a_record_is_never_overwritten_by_its_own_storm(site, cli):
    record = site.rain([20, 5]).folder / "rain.csv"
    before = record.read_text()
    statuses = [cli(*words, record, "--out", record)[0] for words in (["events"], ["storm", "--event", 1, "--file"])]
    assert statuses == [2, 2]
    assert record.read_text() == before
