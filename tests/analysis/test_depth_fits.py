"""The depth rule's numbers, from auger holes and from an inventory."""

import json

import numpy as np
import pytest
from support import centre, corrugated

import rainslope


def holes(site, depths, header="x,y,depth_m"):
    rows = "".join("{},{},{:.4f}\n".format(*centre(5 + column % 9, column), depth) for column, depth in depths.items())
    return site.folder / site.text("holes.csv", f"{header}\n{rows}")


def true_depths(nose=0.4, hollow=2.5):
    """At each column. The second difference of a wave on cells of 10 m is known exactly."""
    k = 2 * np.pi / 100
    curvature = -6 * (2 - 2 * np.cos(10 * k)) / 100 * np.cos(k * (10 * np.arange(1, 39) + 5))
    return dict(enumerate(nose * (hollow / nose) ** ((1 + np.tanh(curvature * 10 / 0.55)) / 2), 1))


@pytest.fixture
def hills(site):
    site.raster("dem.tif", corrugated((20, 40)))
    return site


@pytest.mark.parametrize(("header", "scale"), [("x,y,depth_m", 1), ("x,y,Soil depth (cm)", 100)])
def test_the_rule_is_recovered_from_holes(hills, cli, header, scale):
    table = holes(hills, {column: scale * depth for column, depth in true_depths().items()}, header)
    status, text, _ = cli("depth", hills.path, "--holes", table, "--out", hills.folder / "new.toml")
    found = json.loads(text)
    assert status == 0
    assert found["soil_depth_m"]["nose"] == 0.4
    assert found["soil_depth_m"]["hollow"] == 2.5
    assert found["held_out_error_m"] < 0.01 < 0.2 < found["even_error_m"]
    depth = rainslope.run(hills.folder / "new.toml", hills.folder / "out").read("soil_depth")
    assert depth[7, 1:39] == pytest.approx(list(true_depths().values()), rel=2e-3)


def test_depths_that_ignore_the_hollows_give_one_depth_and_its_spread(hills):
    depths = true_depths(2, 1)
    found = rainslope.fit_depth(hills.folder / "dem.tif", hills.folder / "new.toml", holes(hills, depths))
    assert found.soil_depth_m == pytest.approx(np.mean(list(depths.values())), abs=0.005)
    assert found.cv == pytest.approx(np.log(list(depths.values())).std(), abs=0.01)
    assert "no greater in hollows" in found.warnings[0]


@pytest.mark.parametrize(
    ("depths", "header", "words"),
    [
        ({1: 1, 2: 1}, "x,y,depth_m", "at least 8"),
        (dict.fromkeys(range(10), 85), "x,y,depth", "depth_cm"),
        (dict.fromkeys(range(10), 1), "x,y,z", "--depth-field"),
    ],
)
def test_bad_holes(hills, depths, header, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.fit_depth(hills.path, hills.folder / "new.toml", holes(hills, depths, header))


def typed(site, values, field="depth_m"):
    rows = "".join("{};{};{}\n".format(*centre(5, column), value) for column, value in enumerate(values, 1))
    return site.folder / site.text("holes.csv", f"x;y;{field}\n{rows}")


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("depth", ["1.27 m", "1,27m", "127 cm", "1270 mm", "50 in", "1.27", "1,270", "1.27e0"]),
        ("depth_cm", ["127", "1.27 m"] * 4),
        ("depth (mm)", ["1270", "1,270"] * 4),
    ],
)
def test_depths_are_read_with_their_units(hills, field, values):
    found = rainslope.fit_depth(hills.path, hills.folder / "new.toml", typed(hills, [*values, "", "NA"], field))
    assert found.soil_depth_m == 1.27
    assert found.holes == 8
    assert found.even_error_m == 0
    assert "left out: 2" in found.warnings[-1]


@pytest.mark.parametrize(
    ("values", "field", "words"),
    [
        ([1, 1, ">2"], "depth_m", 'depth_m of hole 3 is ">2". Write one number'),
        ([1, "2 kg"], "depth_m", 'hole 2 is "2 kg"'),
        ([""] * 9, "depth_m", "depth_m is empty"),
        ([1, *[""] * 8], "depth_m", "at least 8 depths, and holes.csv has 1"),
        ([""] * 9, "", "has places but no depths"),
        ([], "depth_m", "holds no holes"),
    ],
)
def test_a_fault_in_the_depths_is_named(hills, values, field, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.fit_depth(hills.path, hills.folder / "new.toml", typed(hills, values, field))


@pytest.mark.slow
@pytest.mark.full
def test_calibration_recovers_the_depth_of_hollows(site):
    site.raster("dem.tif", corrugated(slope_deg=28) + np.random.default_rng(0).normal(0, 0.6, (30, 40)))
    site.set(terrain={"soil_depth_m": {"nose": 0.4, "hollow": 1.8}}, water={"water_table_m": 3}).rain([60] * 6)
    fails = site.map(engine="auto") < 1
    inventory = site.folder / site.raster("slides.tif", fails.astype(np.uint8))
    site.set(terrain={"soil_depth_m": {"nose": 0.4, "hollow": 1.0}})
    found = rainslope.calibrate(site.path, site.folder / "new.toml", inventory, "soil_depth_m.hollow=0.8:2.8")
    assert 0.1 < fails.mean() < 0.9
    assert rainslope.load_scenario(found.scenario).to_dict()["terrain"]["soil_depth_m"] == {
        "nose": 0.4,
        "hollow": pytest.approx(1.8, abs=0.06),
    }
