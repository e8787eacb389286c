"""Storms in a section, against an experiment, closed forms and the map's columns."""

import json
import tomllib

import geopandas
import numpy as np
import pytest
from published_slopes import VAUCLIN, vauclin_errors
from scipy.special import ellipk
from support import NORTH, ROOT, WEST, centre, plane, read_csv

import rainslope
from rainslope.core.progress import Stages
from rainslope.core.section import saving
from rainslope.core.section.file.description import described
from rainslope.core.section.line.stations import stations_of
from rainslope.core.section.storm import richards
from rainslope.core.section.storm.history import StormWater
from rainslope.core.section.storm.storm import storm_in
from rainslope.core.site.prepare import prepare

EXAMPLES = ROOT / "resources" / "sections"
SLAB = {"line": [[12, 0], [15, 1.5], [28, 12.33], [30.3, 15]]}  # 1 m under the face at Pohang
GARDNER = {"retention": "gardner", "theta_s": 0.4, "theta_r": 0.1, "air_entry_kpa": 9.81, "kx_m_s": 1e-5}


def box(left, right, bottom, top, **soil):
    return {"polygon": [[left, bottom], [right, bottom], [right, top], [left, top]]} | GARDNER | soil


def rain(depth_mm, hours):
    return {"rain": {"depth_mm": depth_mm, "duration_h": hours}}


def solve(document):
    section = described({"unknowns": 600} | document, "test", EXAMPLES)
    found = storm_in(section, section.storm, Stages(), np.zeros(0))
    water = found.facts["water_m3_per_m"]
    assert found.flow.converged
    assert water["rain"] - water["runoff"] - water["seepage"] - water["outflow"] == pytest.approx(
        water["stored"], abs=1e-3 * max(map(abs, water.values())) + 1e-9
    )
    return found


def test_vauclins_water_table():
    errors = vauclin_errors(solve(VAUCLIN | {"unknowns": 1500}).flow)
    assert abs(np.concatenate(list(errors.values()))).max() < 0.07


def test_the_steady_start_has_gardners_profile():
    """Over a water table under the rain q, exp(psi) = q/ks + (1 - q/ks) exp(-z) where the air entry is a metre."""
    z = np.array([0.5, 1.5, 3])
    found = solve(
        {
            "layer": [box(0, 2, 0, 3)],
            "head": [{"line": [[0, 0], [2, 0]], "head_m": 0}],
            "points": [[1, each] for each in z],
        }
        | {"water": {"antecedent_mm_day": 86.4}}
        | rain(3.6, 1)
    )
    assert found.pressures_kpa == pytest.approx(np.tile(9.81 * np.log(0.1 + 0.9 * np.exp(-z)), (2, 1)), abs=0.05)


def test_water_at_rest_stays_so_across_layers_and_a_slope():
    hill = {"polygon": [[0, 2], [20, 2], [20, 9], [12, 9], [4, 4], [0, 4]], "preset": "clay", "kx_m_s": 1e-6}
    layers = [box(0, 20, 0, 2), hill | {"kz_m_s": 1e-7, "dip_deg": 20}]
    flow = solve({"layer": layers, "piezometric": [{"line": [[0, 3], [20, 3]]}]} | rain(0, 3)).flow
    assert flow.heads[-1] == pytest.approx(3 - flow.mesh.nodes[:, 1], abs=1e-4)


def test_a_full_box_sheds_the_rest_of_the_rain():
    water = solve({"layer": [box(0, 2, 0, 1)], "water": {"water_table_m": 1}} | rain(400, 8)).facts["water_m3_per_m"]
    room = 2 * 0.3 / np.e  # the integral of 1 - exp(-z)
    assert (water["stored"], water["runoff"]) == pytest.approx((room, 0.8 - room), rel=0.003)


def test_ground_that_fills_just_before_a_stop_has_its_full_pressure_then():
    room_mm = 1000 * 0.3 * (1 - 10 * (1 - np.exp(-0.1)))  # the integral of 1 - exp(-z / 10)
    layer = box(0, 2, 0, 1, air_entry_kpa=98.1, kx_m_s=1e-4)
    found = solve({"layer": [layer], "water": {"water_table_m": 1}, "points": [[1, 0]]} | rain(1.02 * room_mm, 1))
    assert found.pressures_kpa[-1, 0] == pytest.approx(9.81, abs=0.01)


def test_a_pile_and_a_floor_under_water_act_as_in_steady_seepage():
    """The heads cover the ground but for a strip far away, on which it rains."""
    heads = [{"line": [[-40, 10], [0, 10]], "head_m": 14}, {"line": [[0, 10], [38, 10]], "head_m": 10}]
    ground = {"layer": [box(-40, 40, 0, 10, kx_m_s=1e-5)], "unknowns": 1500} | rain(1, 1)
    found = solve(ground | {"head": heads, "wall": [{"line": [[0, 12], [0, 5]]}], "points": [[0, 2]]})
    assert found.pressures_kpa[-1, 0] == pytest.approx(9.81 * (12 - 2), rel=0.003)  # antisymmetry
    assert found.facts["exit_gradient"] == pytest.approx(np.pi / (ellipk(0.5) * 10 * np.sqrt(0.5)), rel=0.05)
    heads[0]["line"][1], heads[1]["line"][0] = [-5, 10], [5, 10]
    found = solve(ground | {"head": heads, "structure": [{"line": [[-5, 10], [5, 10]]}]})
    assert found.facts["structures"][0]["uplift_kn_per_m"] == pytest.approx(9.81 * 2 * 10, rel=0.01)


def test_long_rain_between_drains_leaves_through_them():
    drains = [{"line": [[x - 0.2, 1], [x + 0.2, 1]]} for x in (3, 9)]
    found = solve(
        {"layer": [box(0, 12, 0, 3, kx_m_s=1e-4)], "seepage": drains, "water": {"water_table_m": 2}} | rain(480, 48)
    )
    assert found.flow.totals[-1].seepage - found.flow.totals[-2].seepage == pytest.approx(12 * 0.01, rel=0.01)
    assert found.flow.totals[-1].runoff == 0


@pytest.mark.slow
def test_pohang_stands_on_25_june_and_fails_on_the_26th():
    document = tomllib.loads((EXAMPLES / "pohang.toml").read_text("utf-8"))
    found = solve(document | {"unknowns": 1200, "slip": SLAB})
    assert found.facts["failure_time"].startswith("2011-06-26")


def test_a_nearly_plane_slip_whose_moments_never_balance_still_gets_its_fs():
    """Its FS is close to the sum of its strengths over that of its driving forces."""
    document = tomllib.loads((EXAMPLES / "pohang.toml").read_text("utf-8")) | rain(0, 1)
    del document["piezometric"]
    found = solve(document | {"water": {"antecedent_mm_day": 0.85}, "slip": SLAB})
    slices = found.slip_at(0).slices
    stress = StormWater(found.section, found.flow, found.sampler).at(0)(slices)[0]
    weight, dip = slices.soil_kpa * slices.width, np.arctan2(slices.rise, slices.width)
    holding = (weight * np.cos(dip) - stress * slices.length) * np.tan(np.radians(31.6))
    assert found.fs[0] == pytest.approx(holding.sum() / (weight * np.sin(dip)).sum(), rel=0.03)
    assert "doubtful" in next(found.warnings())


@pytest.mark.parametrize(("depth_mm", "warned"), [(20, True), (0, False)])
def test_a_storm_that_ends_while_fs_falls_gets_a_warning(depth_mm, warned):
    document = tomllib.loads((EXAMPLES / "pohang.toml").read_text("utf-8")) | rain(depth_mm, 3) | {"slip": SLAB}
    if not depth_mm:  # then the water is at rest
        del document["water"]
    assert any("still falling" in each for each in solve(document | {"unknowns": 300}).warnings()) == warned


@pytest.fixture
def no_pictures(monkeypatch):
    monkeypatch.setattr(saving, "can_draw", lambda: False)


def test_a_storm_that_does_not_converge_gets_no_fs(cli, tmp_path, monkeypatch, no_pictures):
    advance = richards.Richards.advance

    def starved(self, *arguments):
        monkeypatch.setattr(richards, "_MOST_ITERATIONS", 0 if self.totals.rain else 25)
        advance(self, *arguments)

    monkeypatch.setattr(richards.Richards, "advance", starved)
    text = (
        (EXAMPLES / "pohang.toml")
        .read_text("utf-8")
        .replace('file = "pohang_rain.csv"', "duration_h = 3\ndepth_mm = 9")
    )
    (tmp_path / "s.toml").write_text(f"unknowns = 300\n{text}\n[slip]\ncircle = [10, 25, 25]", "utf-8")
    status, _, said = cli("section", tmp_path / "s.toml", "--out", tmp_path / "out")
    facts = json.loads((tmp_path / "out/section.json").read_text())
    assert status == 3
    assert "did not converge after hour 1" in said
    assert "The least FS" not in said
    assert facts["converged"] is False
    assert facts["fs_min"] is None
    assert facts["fs"] is None
    assert facts["slip"] is None
    assert read_csv((tmp_path / "out/storm.csv").read_text())["time_h"].tolist() == [0, 1]


@pytest.mark.slow
@pytest.mark.full
def test_a_long_plane_has_the_columns_pressures_and_nearly_their_fs(site, cli):
    site.rain([30, 35, 55, 0]).set(terrain={"soil_depth_m": 1}, water={"water_table_m": 1.2})
    site.set(soil={"unit_weight_kn_m3": None, "cohesion_kpa": 3, "horizon": [{"thickness_m": 0.4}, {"ks_m_s": 1e-5}]})
    line = f"{WEST + 105},{NORTH - 195} {WEST + 105},{NORTH - 5}"
    out = site.folder / "s"
    assert cli("section", site.path, "--line", line, "--storm", "--out", out)[0] == 0
    column, facts = site.column(), json.loads((out / "section.json").read_text())
    assert column.fs_min < 1 < column.fs[0]
    assert read_csv((out / "storm.csv").read_text())["fs"] == pytest.approx(column.fs, rel=0.03)
    assert facts["failure_time_h"] == pytest.approx(column.failure_time_h, abs=0.25)
    assert facts["map_fs_min"] == pytest.approx(column.fs_min, rel=0.01)
    nodes = read_csv((out / "nodes.csv").read_text())
    middle = abs(nodes["x_m"] - 95) < 3
    depth = (plane()[19, 0] + nodes["x_m"] * np.tan(np.radians(35)) - nodes["z_m"])[middle]
    expected = np.interp(depth, column.depths_m, column.pressure_kpa[round(facts["fs_min_h"])])
    assert nodes["pressure_kpa"][middle] == pytest.approx(expected, abs=0.3)
    slips = geopandas.read_file(out / "slips.gpkg")
    assert slips["time_h"].tolist() == [0, 1, 2, 3, 4]
    assert slips.length.min() > 100
    assert described(tomllib.loads((out / "section.toml").read_text()), "", out).storm.rain.total_mm == 120
    assert (out / "storm.gif").read_bytes().startswith(b"GIF")


def test_one_point_gives_the_line_from_the_ridge_to_the_foot(site):
    heights = plane(30, (40, 40), aspect_deg=135)
    site.raster("dem.tif", np.clip(heights, heights[25, 25], heights[10, 10]))
    with prepare(site.path, assumes="nothing") as opened:
        at = stations_of(opened, [centre(17, 19)]).at
        assert at[:, 1] - at[:, 0] == pytest.approx(2, abs=1e-3)
        assert at[[0, -1]].mean(1) == pytest.approx([10.5, 25.5], abs=1.3)
        with pytest.raises(rainslope.InputError, match="is level"):
            stations_of(opened, [centre(2, 2)])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"layer": [{"polygon": box(0, 2, 0, 1)["polygon"], "kx_m_s": 1e-5}]}, "layer 1 has no retention curve"),
        ({"water": {}}, "how wet the storm starts"),
        ({"piezometric": [{"line": [[0, 0], [2, 0]]}]}, "both water_table_m and"),
        ({"water": {"pressures": "absent.csv"}}, "absent.csv"),
        ({"rain": {"grid": "radar.tif"}}, "need a map"),
        ({"head": [{"line": [[0, 1], [2, 1]], "head_m": 2}]}, "finds no open ground"),
    ],
)
def test_bad_storms_get_one_message(tmp_path, change, words):
    document = {"layer": [box(0, 2, 0, 1)], "water": {"water_table_m": 1}, "unknowns": 100} | rain(10, 1)
    with pytest.raises(rainslope.InputError, match=words) as caught:
        rainslope.section(document | change, tmp_path / "out")
    assert len(caught.value.problems) == 1
    assert list(tmp_path.iterdir()) == []
