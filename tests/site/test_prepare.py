"""Refining a scenario step by step gives what stating the same at once gives."""

import tomllib
from datetime import datetime, timedelta

import numpy as np
import pytest
from support import corrugated, screened_scenario, write_raster

import rainslope
from rainslope.core.analysis.screening.screen import scenario_text
from rainslope.core.files.tabular import tables
from rainslope.core.files.toml import toml_text
from rainslope.core.site.prepare import prepare

STORM = {"depth_mm": 120, "duration_h": 12}


@pytest.fixture
def folder(tmp_path):
    write_raster(tmp_path / "dem.tif", corrugated((8, 10)))
    halves = np.indices((8, 10))[1] > 4
    write_raster(tmp_path / "worldcover.tif", np.where(halves, 10, 60).astype(np.uint8))
    write_raster(tmp_path / "nlcd.tif", np.where(halves, 41, 31).astype(np.uint8))
    write_raster(tmp_path / "zones.tif", (halves + 1).astype(np.uint8))
    write_raster(tmp_path / "sand.tif", np.where(halves, 90.0, 20))
    write_raster(tmp_path / "clay.tif", np.where(halves, 3.0, 50))
    (tmp_path / "soils.csv").write_text("zone,preset\n1,clay\n2,sand\n")
    (tmp_path / "strengths.csv").write_text("zone,cohesion_kpa\n1,0.5\n2,1\n")
    (tmp_path / "forecast.csv").write_text(
        "time_h,rain_mm\n1,90\n" + "".join(f"{h},0\n" for h in range(2, 15)) + "15,85\n"
    )
    return tmp_path


def written(folder, source, name="screened.toml", **keys):
    """The scenario.toml that a screening leaves."""
    (folder / name).write_text(scenario_text(screened_scenario(source, **keys), folder), "utf-8")
    return folder / name


def edited(path, section, **values):
    document = tomllib.loads(path.read_text("utf-8"))
    holder = document
    for name in section.split("."):
        holder = holder.setdefault(name, {})
    holder |= values
    path.write_text(toml_text(document), "utf-8")
    return path


def ground_and_storm(source, assumes="screening", **keys):
    with prepare(source, keys, assumes, sampled=True) as site:
        tile, storm = site.reader.read(site.dem.grid.whole), site.rain.schedule.storm
        rain = [each.rain.rain_mm.tolist() for each in (storm.record, storm.warm_up) if each]
        assumed = {zone: set(keys) for zone, keys in site.ground.assumed.items()}
        return site.ground.zones, assumed, tile.keys, tile.stack.tolist(), rain, site.scenario.uncertainty


def steps_in(folder):
    """Each is what a user may say next. Those of one group take each other's place."""
    maps = {name: folder / f"{name}.tif" for name in ("worldcover", "nlcd", "zones", "sand", "clay")}
    return [
        ("cover", {"cover": "bare"}),
        ("cover", {"cover": "forest"}),
        ("cover", {"cover": maps["worldcover"]}),
        ("cover", {"cover": maps["nlcd"]}),
        ("soil", {"soil": "clay"}),
        ("soil", {"soil": "SM"}),
        ("cohesion", {"cohesion_kpa": 0.25}),
        ("friction", {"friction_deg": 29}),
        ("ks", {"ks_m_s": 2e-6}),
        ("depth", {"soil_depth_m": 3}),
        ("start", {"water_table_m": 0.5}),
        ("rain", {"rain": folder / "forecast.csv"}),
        ("rain", {"depth_mm": 300, "duration_h": 200}),
        ("zones", {"sand": maps["sand"], "clay": maps["clay"]}),
        ("table", {"zones": maps["zones"], "table": folder / "soils.csv"}),
        ("table", {"zones": maps["zones"], "table": folder / "strengths.csv"}),
    ]


@pytest.mark.parametrize("seed", range(30))
def test_a_chain_of_refinements_equals_the_direct_scenario(folder, seed):
    random, steps = np.random.default_rng(seed), steps_in(folder)
    left_out = random.choice(["zones", "table"])  # a site has one map of zones
    said, source = {"rain": STORM}, written(folder, folder / "dem.tif", **STORM)
    for index in random.integers(len(steps), size=5):
        group, keys = steps[index]
        if group != left_out:
            said[group] = keys
            source = written(folder, source, **keys)
    direct = {key: value for keys in said.values() for key, value in keys.items()}
    assert ground_and_storm(source) == ground_and_storm(folder / "dem.tif", **direct)


@pytest.mark.parametrize("assumes", ["nothing", "ground", "screening"])
def test_an_edited_cohesion_drops_the_assumed_roots_in_every_command(folder, assumes):
    path = edited(written(folder, folder / "dem.tif", **STORM), "soil", cohesion_kpa=1)
    found = ground_and_storm(path, assumes)
    assert found == ground_and_storm(folder / "dem.tif", cohesion_kpa=1, **STORM)
    assert found[0][""]["cohesion_kpa"] == 1
    assert found[0][""]["root_cohesion_kpa"] == 0


def test_a_value_that_is_edited_for_one_zone_is_stated_and_stays_so(folder):
    zoned = {"zones": folder / "zones.tif", "table": folder / "soils.csv"}
    path = edited(written(folder, folder / "dem.tif", **STORM, **zoned), "assumed.zone.1", cohesion_kpa=1.25)
    for source in (path, written(folder, path, "again.toml")):
        zones, assumed, *_ = ground_and_storm(source)
        assert [(zone["cohesion_kpa"], zone["root_cohesion_kpa"]) for zone in zones.values()] == [(1.25, 0), (0, 4)]
        assert ["cohesion_kpa" in keys for keys in assumed.values()] == [False, True]


def test_one_word_of_cover_that_release_0_1_kept_as_a_number_still_holds(folder):
    text = "[terrain]\ndem = 'dem.tif'\n[soil]\nroot_cohesion_kpa = 0.0\n[assumed]\nroot_cohesion_kpa = 0.0\n"
    (folder / "old.toml").write_text(text)
    assert ground_and_storm(folder / "old.toml", **STORM) == ground_and_storm(folder / "dem.tif", cover="bare", **STORM)


def test_new_rain_replaces_all_that_belonged_to_the_old(folder):
    path = written(folder, folder / "dem.tif", rain=folder / "forecast.csv", event=1, scale=0.5, units="0.1 mm")
    assert sum(ground_and_storm(path)[4][0]) == pytest.approx(4.5)
    for assumes in ("nothing", "screening"):
        assert sum(ground_and_storm(path, assumes, rain=folder / "forecast.csv")[4][0]) == 175


def test_a_design_storm_that_gets_another_depth_keeps_its_shape_and_not_its_scale(folder):
    path = written(folder, folder / "dem.tif", depth_mm=100, duration_h=4, shape="triangular", scale=0.5, step_min=60)
    assert ground_and_storm(path, depth_mm=80)[4][0] == pytest.approx([10, 30, 30, 10])


def test_run_fills_in_nothing(folder):
    (folder / "bare.toml").write_text("[terrain]\ndem = 'dem.tif'\n[rain]\nfile = 'forecast.csv'\n")
    with pytest.raises(rainslope.InputError, match="friction_deg is missing"):
        rainslope.run(folder / "bare.toml", folder / "out")
    with pytest.raises(rainslope.InputError, match="use screen"):
        rainslope.run(folder / "dem.tif", folder / "out", rain=folder / "forecast.csv")


def test_a_scenario_that_lacks_nothing_keeps_the_manuals_defaults(site):
    site.set(water={"water_table_m": None, "lateral_drainage": None}, uncertainty={"friction_deg": {"sd": 1}})
    with prepare(site.path, sampled=True) as prepared:
        assert prepared.scenario.assumed == {}
        assert prepared.ground.zones[""]["antecedent_mm_day"] == 2


def test_a_screening_of_daily_rain_says_that_it_lacks_the_bursts(folder):
    (folder / "days.csv").write_text("date,rain_mm\n2024-07-01,20\n2024-07-02,130\n2024-07-03,15\n")
    for name, is_said in (("days.csv", True), ("forecast.csv", False)):
        notes = rainslope.screen(folder / "dem.tif", folder / "out", rain=folder / name).about.notes
        assert any("Bursts within a day" in note for note in notes) == is_said


def test_a_probability_keeps_to_the_spreads_that_are_stated(folder):
    (folder / "s.toml").write_text("[terrain]\ndem = 'dem.tif'\n[uncertainty]\nfriction_deg = { sd = 2 }\n")
    assert ground_and_storm(folder / "s.toml", "ground", **STORM)[-1] == {"friction_deg": {"sd": 2}}
    assert "ks_m_s" in ground_and_storm(folder / "dem.tif", "ground", **STORM)[-1]


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        pytest.param(["threshold", "--durations-h", "24"], marks=pytest.mark.full),
        ["probability"],
        ["compare", "--scales", "1,2"],
        ["section", "--line", "500045,3999985 500045,3999935"],
    ],
    ids=lambda command: command[0],
)
def test_every_analysis_takes_a_dem_or_a_screening(folder, cli, command):
    rain = ["--rain", folder / "forecast.csv"]
    assert cli("screen", folder / "dem.tif", *rain, "--out", folder / "screened")[0] == 0
    sources = {"of_dem": [folder / "dem.tif", *rain], "of_folder": [folder / "screened"]}
    for name, source in sources.items():
        status, _, said = cli(command[0], *source, *command[1:], "--out", folder / name)
        assert status == 0, said
    first, second = (rainslope.open_result(folder / name).record for name in sources)
    for entry in ("curves", "expected_failing_m2", "storms", "section"):
        assert first.get(entry) == second.get(entry)


def hourly(folder, depths, name="gauge.csv"):
    first = datetime(2010, 1, 1, 1)
    rows = (f"{first + timedelta(hours=hour):%Y-%m-%dT%H:%M},{depth}\n" for hour, depth in enumerate(depths))
    (folder / name).write_text("time,rain_mm\n" + "".join(rows))
    return folder / name


def storm_and_warm_up_mm(folder, depths, **keys):
    return [sum(each) for each in ground_and_storm(folder / "dem.tif", rain=hourly(folder, depths), **keys)[4]]


def test_a_day_of_heavy_rain_beats_weeks_of_drizzle(folder):
    depths = [0.5] * 672 + [0] * 1000 + [8.5] * 20 + [0] * 100
    assert storm_and_warm_up_mm(folder, depths) == pytest.approx([170, 0])


@pytest.mark.parametrize("pause_h", [13, 40])
def test_two_storms_with_a_pause_between_are_one_spell(folder, pause_h):
    depths = [0] * 400 + [15] * 6 + [0] * pause_h + [17] * 5 + [0] * 100
    assert storm_and_warm_up_mm(folder, depths)[0] == pytest.approx(175)


def test_the_spell_of_endless_rain_holds_its_peak(folder):
    depths = [1] * 2000 + [40] * 5 + [1] * 2000
    assert storm_and_warm_up_mm(folder, depths) == pytest.approx([331 + 200, 672])


def test_a_record_of_twelve_years_is_read_once(folder, monkeypatch):
    depths = np.zeros(12 * 8766)
    depths[[50_000, 90_000, 90_100]] = 60, 10, 80
    reads, delimited = [], tables._delimited
    monkeypatch.setattr(tables, "_delimited", lambda name, data: reads.append(name) or delimited(name, data))
    assert storm_and_warm_up_mm(folder, depths) == pytest.approx([80, 10])
    assert reads == ["gauge.csv"]


def test_a_storm_between_start_and_end_gets_the_warm_up_of_an_event(folder):
    depths = [0] * 700 + [2] * 24 + [0] * 48 + [20] * 5 + [0] * 10
    window = storm_and_warm_up_mm(folder, depths, start="2010-02-02 04:00", end="2010-02-02 09:00")
    assert window == storm_and_warm_up_mm(folder, depths, event=1) == [100, 48]
