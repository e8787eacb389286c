"""What was released keeps working, and what a release stored still opens."""

import json
import shutil

import numpy as np
import pytest
import released
from support import ROOT, infinite_slope

import rainslope
from rainslope.core.cli.parser import parser
from rainslope.core.scenario.keys import SETTINGS

STORED = ROOT / "tests" / "stored"


@pytest.mark.parametrize(("name", "before"), released.stored("python").items())
def test_a_python_name_takes_every_call_that_it_took(name, before):
    now = released.python_names()[name]
    if before is None:  # an attribute, or a class that users get and do not build
        return
    by_place = [each for each in before if not each.startswith("*")]
    assert now[: len(by_place)] == by_place
    assert set(before) <= set(now)
    assert [each for each in set(now) - set(before) if "=" not in each and not each.startswith("**")] == []


@pytest.mark.parametrize(("command", "before"), released.stored("flags").items())
def test_a_command_keeps_its_flags(command, before):
    assert released.breaks(before, released.flags(parser())[command]) == []


def test_a_scenario_keeps_its_keys():
    assert released.breaks(released.stored("keys"), released.keys(SETTINGS)) == []


def test_the_comparison_notices_a_break():
    before = {"--a": {"required": False, "choices": ["x", "y"]}, "--b": {"required": False}}
    now = {"--a": {"required": True, "choices": ["x"]}, "--c": {"required": True}}
    assert len(released.breaks(before, now)) == 4


def test_a_result_of_format_1_still_opens():
    result = rainslope.open_result(STORED / "result-1")
    assert result.times_h == [0, 3, 6]
    assert result.read("hazard").tolist() == [[4, 4], [4, 4]]
    assert rainslope.column(result, (500_005, 3_999_995)).fs[[0, -1]] == pytest.approx([1.116, 0.656], abs=1e-3)
    assert result.summary()["failing_m2"][-1] == 400


@pytest.mark.parametrize("kind", ["threshold", "probability", "compare", "section"])
def test_a_stored_analysis_has_all_its_files_and_layers(kind):
    result = rainslope.open_result(STORED / f"{kind}-1")
    assert result.kind == kind
    assert result.unsolved_cells == 0
    assert [name for name in result.record["files"] if not (result.folder / name).exists()] == []
    for entry in result.record["layers"]:
        assert result.read(entry["file"].removesuffix(".tif"), entry["band"]).shape == (2, 2)


def test_a_stored_threshold_gives_new_curves(tmp_path):
    earlier = rainslope.open_result(STORED / "threshold-1")
    again = rainslope.threshold(earlier, tmp_path / "out", share_percent=50)
    assert again.record["curves"][0]["depth_mm"] == pytest.approx(
        [earlier.read("critical_rain", band)[0, 0] for band in (1, 2)], rel=2e-3
    )


def test_a_stored_probability_is_exported(tmp_path):
    """Cohesion is uniform from 0 to 4 kPa in dry soil, so the share that fails follows from the infinite slope."""
    result = rainslope.open_result(STORED / "probability-1")
    weakest, strongest = (infinite_slope(35, cohesion=cohesion) for cohesion in (0, 4))
    assert result.read("probability") == pytest.approx(np.full((2, 2), (1 - weakest) / (strongest - weakest)), abs=0.01)
    assert rainslope.export(result, tmp_path / "map.tif").path.exists()


def test_a_stored_comparison_holds_whole_runs(tmp_path):
    result = rainslope.open_result(shutil.copytree(STORED / "compare-1", tmp_path / "copy"))
    assert result.read("mildest_storm").tolist() == [[2, 2], [2, 2]]
    mild, heavy = (rainslope.open_result(result.folder / row["folder"]) for row in result.record["storms"])
    assert rainslope.column(mild, (500_005, 3_999_995)).failure_time_h is None
    assert rainslope.column(heavy, (500_005, 3_999_995)).fs_min == pytest.approx(0.656, abs=1e-3)


def test_a_stored_section_has_its_figures():
    """A sheet pile to half depth passes k H / 2."""
    result = rainslope.open_result(STORED / "section-1")
    figures = json.loads((result.folder / "section.json").read_text())
    assert figures == {"format": 1} | result.record["section"]
    assert figures["discharge_m3_s_per_m"] == pytest.approx(2e-5 * 4 / 2, rel=0.01)


@pytest.fixture
def project(tmp_path):
    """A screening with its inputs, its runout and its learned map."""
    return shutil.copytree(STORED / "project-1", tmp_path / "project")


def test_a_stored_screening_opens_whole(project):
    result = rainslope.open_result(project / "screening-1")
    assert [name for name in result.record["files"] if not (result.folder / name).exists()] == []
    assert rainslope.column(result, (500_055, 3_999_985)).fs_min == pytest.approx(result.read("fs_min")[1, 5], rel=0.02)
    assert rainslope.export(result, project / "maps.gpkg").warnings == []
    assert "Look first" in rainslope.report(result).read_text("utf-8")


def test_a_stored_filled_in_scenario_gives_its_ground_and_its_storm_again(project):
    before = rainslope.open_result(project / "screening-1").record
    again = rainslope.run(project / "screening-1" / "scenario.toml", project / "again").record
    assert {name: zone | {"root_depth_m": 2} for name, zone in before["zones"].items()} == again["zones"]
    assert again["rain"]["start"] == before["rain"]["start"]
    assert sum(again["rain"]["rain_mm"]) == 160


def test_a_value_that_was_edited_in_a_stored_scenario_holds(project):
    path = project / "screening-1" / "scenario.toml"
    path.write_text(path.read_text("utf-8").replace("friction_deg = 33.0", "friction_deg = 25.0"), "utf-8")
    zones = rainslope.run(path, project / "again").record["zones"]
    assert [zone["friction_deg"] for zone in zones.values()] == [25, 34]


def test_a_stored_runout_ranks_features(project):
    result = rainslope.open_result(project / "runout-1")
    rows = rainslope.exposure(result, project / "slides.csv").rows
    assert len(rows) == 40
    assert (result.read("runout_reach") > 0).sum() * 100 == result.record["reached_m2"]


def test_a_stored_learned_map_is_scored_and_exported(project):
    result = rainslope.open_result(project / "learn-1")
    assert result.read("susceptibility").mean() == pytest.approx(40 / 32**2, rel=0.01)
    assert rainslope.score(result, project / "slides.csv", dem=project / "dem.tif").auc > 0.9
    assert rainslope.export(result, project / "map.tif").path.exists()
