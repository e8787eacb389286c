"""Limit equilibrium against published slopes and closed forms."""

import json

import numpy as np
import pytest
from published_slopes import ACADS_1A, ACADS_1C, ACADS_3, ARAI, CASES, CIRCLE, FREDLUND, FREDLUND_WET, soil
from support import infinite_slope, read_csv

import rainslope
from rainslope.core.files.toml import toml_text
from rainslope.core.section.file.description import described
from rainslope.core.section.slips.slip import given_slip
from rainslope.core.section.slips.stability import slicer_of, stability_of
from rainslope.core.section.steady.seepage import seepage_in

CUT = [[0, 0], [40, 0], [40, 20], [20, 20], [20, 10], [0, 10]]
WEDGE = {"line": [[20, 10], [30, 20]]}  # 50 m² of the cut, on a plane at 45°


def solve(document, **slip):
    section = described(document | {"slip": slip}, "test")
    return stability_of(section, section.slip, seepage_in(section) if section.solves_steady_seepage else None)


def mantle(*thicknesses_and_soils, slope_deg=35):
    """Layers along a plane 300 m long, from the top."""
    rise, top, layers = 300 * np.tan(np.radians(slope_deg)), 0, []
    for thickness, (cohesion, friction, more) in thicknesses_and_soils:
        corners = [0, top], [300, rise + top], [300, rise + top - thickness], [0, top - thickness]
        layers.append(soil(cohesion, friction, 19, *corners, **more))
        top -= thickness
    return {"layer": layers}


@pytest.mark.parametrize(
    ("document", "slip", "published"), [pytest.param(*each[1:], id=each[0]) for each in CASES if "3(a)" not in each[0]]
)
def test_published_slopes(document, slip, published):
    assert solve(document, **slip).slip.fs == pytest.approx(published, rel=0.015)


def test_a_weak_seam_that_circles_miss():
    """Slide2 publishes 1.246. The slip found here is weaker, and xslope gives that slip 1.22 too."""
    found = solve(ACADS_3)
    assert (found.slip.fs, found.circle.fs) == pytest.approx((1.22, 1.5), rel=0.01)
    assert found.slip.points[:, 1].min() == pytest.approx(26.5, abs=0.01)


def test_a_slope_is_as_safe_when_it_faces_the_other_way_far_from_the_origin():
    turned = [each | {"polygon": [[5e5 - x, z + 900] for x, z in each["polygon"]]} for each in ACADS_1C["layer"]]
    assert solve({"layer": turned}).slip.fs == pytest.approx(solve(ACADS_1C).slip.fs, rel=0.003)


def test_the_slip_that_a_search_reports_has_that_fs_when_it_is_given():
    facts = solve(ARAI).facts
    assert solve(ARAI, line=facts["slip"]["line"]).slip.fs == pytest.approx(facts["fs"], rel=1e-3)
    assert solve(ARAI, circle=facts["circle_slip"]["circle"]).slip.fs == pytest.approx(facts["circle_fs"], rel=1e-3)


def test_an_upright_cut_in_clay_has_taylors_number():
    assert solve({"layer": [soil(50, 0, 20, *CUT)]}, method="bishop").slip.fs == pytest.approx(3.83 / 4, rel=0.005)


@pytest.mark.parametrize(
    ("layers", "water", "expected"),
    [
        ([(2, (4, 32, {}))], {}, infinite_slope(35)),
        ([(2, (4, 32, {"ru": 0.3}))], {}, infinite_slope(35, pressure=0.3 * 38)),
        ([(0.5, (1, 30, {})), (3, (30, 35, {}))], {}, infinite_slope(35, 0.5, 1, 30)),
        ([(2, (1, 32, {"root_cohesion_kpa": 3}))], {}, infinite_slope(35)),
        ([(2, (4, 32, {"root_cohesion_kpa": 5, "root_depth_m": 1}))], {}, infinite_slope(35)),
        ([(2, (4, 32, {"surcharge_kpa": 19}))], {}, infinite_slope(35, 3)),
        (
            [(2, (4, 32, {"retention": "gardner", "theta_s": 0.4, "theta_r": 0, "air_entry_kpa": 10}))],
            {"piezometric": [{"line": [[0, -50], [300, -50]]}], "water": {"max_suction_kpa": 10}},
            infinite_slope(35, pressure=-10 / np.e),
        ),
    ],
)
def test_a_long_thin_slope_is_nearly_the_infinite_slope(layers, water, expected):
    assert expected < solve(mantle(*layers) | water).slip.fs < 1.015 * expected


def test_a_wedge_with_a_surcharge_and_a_crack_full_of_water():
    """On one plane the forces between slices cancel, so the wedge's own balance gives FS."""
    cut, tan, root = {"layer": [soil(30, 25, 20, *CUT)]}, np.tan(np.radians(25)), np.sqrt(0.5)

    def wedge(weight, length, push=0):
        return (30 * length + (weight - push) * root * tan) / ((weight + push) * root)

    loaded = cut | {"surcharge": [{"line": [[22, 20], [26, 20]], "surcharge_kpa": 25}]}
    assert solve(cut, **WEDGE).slip.fs == pytest.approx(wedge(1000, 10 / root), rel=1e-4)
    assert solve(loaded, **WEDGE).slip.fs == pytest.approx(wedge(1100, 10 / root), rel=1e-4)
    for water_m in (0, 3):
        found = solve(cut, **WEDGE, crack_depth_m=3, crack_water_m=water_m).slip
        assert found.fs == pytest.approx(wedge(910, 7 / root, 9.81 * water_m**2 / 2), rel=1e-3)


@pytest.mark.parametrize("method", ["bishop", "spencer"])
def test_a_drowned_slope_is_as_safe_as_a_dry_one_of_the_buoyant_weight(method):
    layer = FREDLUND["layer"][0]
    expected = solve({"layer": [layer | {"unit_weight_kn_m3": 18.85 - 9.81}]}, **CIRCLE, method=method).slip.fs
    drawn = FREDLUND | {"piezometric": [{"line": [[0, 120], [55, 120]]}]}
    solved = {
        "layer": [layer | {"kx_m_s": 1e-6}],
        "head": [{"line": layer["polygon"][2:], "head_m": 25}],
        "unknowns": 300,
    }
    for document in (drawn, solved):
        assert solve(document, **CIRCLE, method=method).slip.fs == pytest.approx(expected, rel=0.004)


def test_a_slip_goes_around_a_structure_and_stays_between_its_limits():
    block = {"structure": [{"polygon": [[36, 22], [38, 22], [38, 29], [36, 28]]}]}
    x, z = solve(ACADS_1A | block).slip.points.T
    assert not ((x > 36.01) & (x < 37.99) & (z > 22.01)).any()
    found = solve(ACADS_1A, between=[40, 60])
    assert found.slip.points[0, 0] == pytest.approx(40, abs=0.05)
    assert "reaches the end" in found.warnings[0]


@pytest.mark.parametrize("facing", [1, -1])
def test_a_retaining_wall_slides_on_its_base_and_has_no_slip_inside_it(facing):
    """Rankine's thrust on a smooth wall balances the friction under it at an FS of 0.96."""

    def block(left, right, bottom, top):
        return [[facing * x, z] for x, z in ((left, bottom), (right, bottom), (right, top), (left, top))]

    sand = [soil(0, 30, 18, *block(12, 30, 0, 5)), soil(0, 30, 18, *block(0, 30, -0.3, 0))]
    found = solve(
        {"layer": [*sand, soil(500, 40, 22, *block(0, 30, -5, -0.3))], "structure": [{"polygon": block(11, 12, 0, 5)}]}
    )
    assert found.slip.fs == pytest.approx(0.96, rel=0.05)


def test_a_layers_own_piezometric_line_wins_in_either_order():
    own, general = FREDLUND_WET["piezometric"][0] | {"layers": "layer 1"}, {"line": [[0, 0], [55, 0]]}
    for lines in ([own, general], [general, own]):
        assert solve(FREDLUND | {"piezometric": lines}, **CIRCLE).slip.fs == pytest.approx(1.830, rel=0.005)


def test_layers_that_no_water_reaches_are_named():
    water = {"piezometric": [{"line": [[20, 25], [70, 30]], "layers": "layer 2"}]}
    assert "no water in layer 1, layer 3" in solve(ACADS_1C | water, circle=[34, 43, 19]).notes[-1]


@pytest.mark.parametrize("facing", [1, -1])
def test_a_reservoir_presses_on_the_sloping_face_of_a_dam(facing):
    """6 m of water on a face of 2:1 push with half of 9.81 times 36, and 9 m² of it rest on the face."""

    def line(*points):
        return [[facing * x, z] for x, z in points]

    document = {
        "layer": [soil(10, 30, 20, *line((0, 0), (40, 0), (40, 10), (0, 10)), kx_m_s=1e-6)],
        "structure": [{"polygon": line((15, 10), (25, 10), (21, 18), (19, 18))}],
        "head": [{"line": line((0, 10), (15, 10)), "head_m": 16}, {"line": line((25, 10), (40, 10)), "head_m": 10}],
    }
    section = described(document | {"slip": {"line": line((15, 10), (17, 8), (24, 8), (30, 10))}}, "test")
    slices = given_slip(slicer_of(section, section.slip), "test")
    forces = facing * slices.push.sum(), (slices.load_kpa * slices.width).sum()
    assert forces == pytest.approx((9.81 * 18, 9.81 * 9), rel=0.002)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"structure": [{"line": [[22, 20], [26, 20]]}]}, "puts no weight"),
        ({"structure": [{"polygon": [[32, 21], [36, 21], [36, 23], [32, 23]]}]}, "hollow near [34, 20.5]"),
        ({"piezometric": [{"line": [[0, 14], [10, 14], [10, 10], [40, 10]]}]}, "a step at x = 10"),
        ({"layer": [soil(30, 25, 20, *CUT, ru=0.2)], "piezometric": [{"line": [[0, 22], [40, 22]]}]}, "layer with ru"),
    ],
)
def test_what_a_slip_leaves_out_gets_a_warning(change, words):
    assert words in solve({"layer": [soil(30, 25, 20, *CUT)]} | change, **WEDGE).warnings[-1]


def test_a_sliver_before_a_full_crack_gets_a_warning():
    found = solve({"layer": [soil(50, 0, 20, *CUT)]}, line=[[20, 17.9], [22.1, 20]], crack_depth_m=2)
    assert "sliver" in found.warnings[-1]


def test_level_ground_has_no_fs():
    found = solve({"layer": [soil(5, 30, 20, [0, 0], [30, 0], [30, 5], [0, 5])]})
    assert found.facts["fs"] is None
    assert found.warnings[0][:16] == "No slip can move"


def test_impossible_forces_are_refused_or_doubted():
    sand = {"layer": [soil(0, 40, 20, *ACADS_1A["layer"][0]["polygon"])]}
    assert "doubtful" in solve(sand, line=[[29, 25], [30.5, 22.5], [45, 25], [55, 35]]).warnings[0]
    with pytest.raises(rainslope.InputError, match="no forces can balance"):
        solve(sand, line=[[55, 35], [60, 32], [65, 35]])


@pytest.mark.slow
def test_from_the_command_line(cli, tmp_path):
    (tmp_path / "slope.toml").write_text(toml_text(ACADS_1A | {"slip": {"method": "bishop"}}))
    status, _, said = cli("section", tmp_path / "slope.toml", "--out", tmp_path / "out")
    facts, slices = json.loads((tmp_path / "out/section.json").read_text()), (tmp_path / "out/slices.csv").read_text()
    assert status == 0
    assert facts["fs"] == pytest.approx(0.987, rel=0.015)
    assert "FS is 0.98" in said
    assert read_csv(slices)["weight_kn_per_m"].sum() == pytest.approx(20 * facts["slip"]["area_m2"], rel=1e-3)
    assert (tmp_path / "out/slip.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"layer": [{"polygon": CUT, "cohesion_kpa": 5}]}, "layer 1 has no friction_deg or unit_weight_kn_m3"),
        ({"layer": [{"polygon": CUT}, {"polygon": CUT}], "slip": {}}, "layer 1, layer 2 have no cohesion_kpa"),
        ({"layer": [soil(5, 0.52, 20, *CUT)]}, "radians"),
        ({"layer": [soil(5, 30, 20, *CUT)] * 2}, "overlap"),
        ({"layer": [soil(5, 30, 20, *CUT), soil(5, 30, 20, [45, 0], [50, 0], [50, 5])]}, "leave a gap at x = 42.5"),
        ({"piezometric": [{"line": [[20, 25], [70, 33]]}, {"line": [[20, 21], [70, 21]]}]}, "both hold in layer 1"),
        ({"layer": [soil(5, 30, 20, *CUT), soil(0, 9, 20, [0, -0.05], [40, -0.05], [40, -3], [0, -3])]}, "of 0.05 m"),
        ({"slip": {"circle": [40, 80, 10]}}, "does not enter the ground"),
        ({"slip": {"circle": [40, 40, 21]}}, "under the lowest layer"),
        ({"slip": {"line": [[30, 25], [40, 24], [50, 30]]}}, "ends 5 m under the ground"),
        ({"slip": {"line": [[30, 25], [40, 24], [35, 23], [55, 35]]}}, "turns back"),
        ({"slip": WEDGE | {"method": "bishop"}}, "only for circles"),
        ({"slip": {"method": "janbu"}}, "must be one of spencer, bishop"),
        ({"slip": {"between": [100, 200]}}, "off the ground"),
        ({"surcharge": [{"line": [[0, 0], [5, 0]], "surcharge_kpa": 9}]}, "covers none of the ground"),
        ({"piezometric": [{"line": [[20, 22], [70, 28]], "layers": "clay"}]}, 'is for the layer "clay"'),
        ({"piezometric": [{"line": [[20, 22], [70, 28]]}], "water": {"ru": 0.2}}, "both ru"),
    ],
)
def test_bad_slopes_get_one_message(tmp_path, change, words):
    with pytest.raises(rainslope.InputError, match=words) as caught:
        rainslope.section(ACADS_1A | change, tmp_path / "out")
    assert len(caught.value.problems) == 1
    assert list(tmp_path.iterdir()) == []
