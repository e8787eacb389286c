"""Seepage sections against closed forms."""

import json
import tomllib
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from scipy.special import ellipk
from support import NORTH, ROOT, WEST, plane, read_csv

import rainslope
from rainslope.core.section.file.description import described
from rainslope.core.section.steady.forces import resultant
from rainslope.core.section.steady.seepage import seepage_in

EXAMPLES = ROOT / "resources" / "sections"
K = 1e-5


def box(left, right, bottom, top, k=K, **more):
    return {"polygon": [[left, bottom], [right, bottom], [right, top], [left, top]], "kx_m_s": k, **more}


def head(value, *line):
    return {"line": list(line), "head_m": value}


def solve(**document):
    found = seepage_in(described({"unknowns": 5000} | document, "test"))
    assert found.facts["outflow_m3_s_per_m"] == pytest.approx(found.facts["inflow_m3_s_per_m"], rel=1e-3)
    return found


def pile(depth, reach=50, **soil):
    heads = [head(14, [-reach, 10], [0, 10]), head(10, [0, 10], [reach, 10])]
    return {"layer": [box(-reach, reach, 0, 10, **soil)], "head": heads, "wall": [{"line": [[0, 12], [0, 10 - depth]]}]}


def lines(found, kind):
    return [line for line in found.lines if line.kind == kind]


@pytest.mark.parametrize("depth", [2, 5, 8])
def test_sheet_piles(depth):
    facts, m = solve(**pile(depth), exit_depth_m=0.1).facts, np.sin(np.pi * depth / 20)
    shape = ellipk(1 - m**2) / (2 * ellipk(m**2))
    assert (facts["discharge_m3_s_per_m"], facts["shape_factor"]) == pytest.approx((K * 4 * shape, shape), rel=0.01)
    gradient = np.pi * 4 / (4 * ellipk(m**2) * 10 * m)  # from the same conformal map
    assert (facts["exit_gradient"], facts["heave_safety"]) == pytest.approx((gradient, 1 / gradient), rel=0.01)


def test_layers_in_series_are_exact():
    layers, ends = [box(0, 3, 0, 2, 4e-5), box(3, 10, 0, 2, 1e-8)], [head(9, [0, 0], [0, 2]), head(3, [10, 0], [10, 2])]
    facts = solve(layer=layers, head=ends, points=[[3, 0.7]]).facts
    assert facts["discharge_m3_s_per_m"] == pytest.approx(2 * 6 / (3 / 4e-5 + 7 / 1e-8), rel=1e-6)
    assert facts["points"][0]["head_m"] == pytest.approx(3 + 6 * (4e-5 / 3) / (4e-5 / 3 + 1e-8 / 7), abs=1e-9)


def test_an_anisotropic_section_equals_its_scaled_twin():
    own = solve(**pile(4, 45, k=9 * K, kz_m_s=K), points=[[6, 5], [-21, 8]]).facts
    twin = solve(**pile(4, 15, k=3 * K), points=[[2, 5], [-7, 8]]).facts
    assert own["discharge_m3_s_per_m"] == pytest.approx(twin["discharge_m3_s_per_m"], rel=1e-3)
    assert [each["head_m"] for each in own["points"]] == pytest.approx(
        [each["head_m"] for each in twin["points"]], abs=2e-3
    )


def test_a_dipping_layer_conducts_along_its_dip():
    strip = {"polygon": [[0, 0], [8, -6], [8.6, -5.2], [0.6, 0.8]], "kx_m_s": K, "kz_m_s": K / 20, "dip_deg": 36.8699}
    found = solve(layer=[strip], head=[head(7, [0, 0], [0.6, 0.8]), head(2, [8, -6], [8.6, -5.2])])
    assert found.facts["discharge_m3_s_per_m"] == pytest.approx(K * 5 / 10, rel=1e-5)


def test_flow_lines_refract_by_the_tangent_law():
    first = {"polygon": [[0, 0], [8, 0], [12, 6], [0, 6]], "kx_m_s": K}
    second = {"polygon": [[8, 0], [20, 0], [20, 6], [12, 6]], "kx_m_s": 3 * K}
    found = solve(layer=[first, second], head=[head(12, [0, 0], [0, 6]), head(7, [20, 0], [20, 6])], drops=16)
    normal, along = np.array([[3, -2], [2, 3]]) / np.sqrt(13)
    ratios = []
    for line in lines(found, "flow_line")[1:-1]:
        across, sideways = (line.points - [8, 0]) @ normal, (line.points - [8, 0]) @ along
        sides = [(sign * across > -1e-9) & (abs(across) < 0.7) for sign in (-1, 1)]
        before, after = (np.polyfit(across[side], sideways[side], 2)[1] for side in sides)
        ratios.append(before / after)
    assert len(ratios) >= 3
    assert ratios == pytest.approx([1 / 3] * len(ratios), rel=0.03)


def test_the_net_is_made_of_squares_that_cross_at_right_angles():
    found = solve(layer=[box(0, 12, 0, 4.5)], head=[head(17, [0, 0], [0, 4.5]), head(5, [12, 0], [12, 4.5])])
    for kind, axis, count in (("equipotential", 0, 11), ("flow_line", 1, 4)):
        places = sorted((line.points[:, axis].min(), line.points[:, axis].max()) for line in lines(found, kind))
        assert np.diff(places, axis=0) == pytest.approx(np.ones((count - 1, 2)), abs=1e-6)


@pytest.mark.parametrize(("length", "tail"), [(10, 2), (5, 0), (40, 4)])
def test_a_rectangular_dam_passes_dupuits_discharge(length, tail):
    heads = [head(10, [0, 0], [0, 12]), head(tail, [length, 0], [length, 12])]
    found = solve(layer=[box(0, length, 0, 12)], head=heads, free_surface=True)
    assert found.facts["discharge_m3_s_per_m"] == pytest.approx(K * (100 - tail**2) / (2 * length), rel=0.02)
    table = max(lines(found, "water_table"), key=lambda line: len(line.points)).points
    assert table[table[:, 0].argmin(), 1] == pytest.approx(10, abs=0.2)
    assert table[table[:, 0].argmax(), 1] > tail + 1 or length > 10  # a short dam has a seepage face


def test_a_pool_in_a_permeable_shell_adds_nothing_to_the_flow_through_a_tight_core():
    shell = {"polygon": [[-20, 0], [0, 0], [0, 12], [-1, 12]], "kx_m_s": 1e-4}
    layers, pool = [shell, box(0, 5, 0, 12, 4e-10, kz_m_s=1e-10)], [head(10, [-20, 0], [-1, 12])]
    found = solve(layer=layers, head=pool, seepage=[{"line": [[5, 0], [5, 12]]}], unknowns=10_000)
    assert found.facts["discharge_m3_s_per_m"] == pytest.approx(4e-10 * 100 / 10, rel=0.02)


@pytest.mark.slow
def test_rain_between_two_ditches_raises_an_ellipse():
    ditches = [head(4, [x, 0], [x, 10]) for x in (0, 100)]
    rain = [{"line": [[0, 10], [100, 10]], "rain_mm_day": 8.64}]
    facts = solve(
        layer=[box(0, 100, 0, 10)], head=ditches, recharge=rain, points=[[50, 2], [25, 2]], unknowns=15_000
    ).facts
    assert facts["discharge_m3_s_per_m"] == pytest.approx(1e-5, rel=1e-6)
    expected = [np.sqrt(16 + 0.01 * x * (100 - x)) for x in (50, 25)]
    assert [point["head_m"] for point in facts["points"]] == pytest.approx(expected, rel=0.01)


def test_rain_that_the_ground_cannot_take_runs_off():
    rain = [{"line": [[0, 2], [10, 2]], "rain_mm_day": 3 * K * 864e5}]
    facts = solve(layer=[box(0, 10, 0, 2)], head=[head(0, [0, 0], [10, 0])], recharge=rain).facts
    assert (facts["discharge_m3_s_per_m"], facts["runoff_m3_s_per_m"]) == pytest.approx((10 * K, 20 * K), rel=1e-6)


@pytest.mark.slow
def test_an_embankment_with_a_drain_has_kozenys_parabola():
    z = np.linspace(0, 8, 30)
    far = 20 - (8**2 - 2**2) / 4  # where the parabola with its focus at x = 20, and 2 m over that, is 8 m high
    face = [[20 - 16 + y**2 / 64, y] for y in z]  # an equipotential: the confocal parabola through there
    layer = {"polygon": [*face, [far, 9], [30, 9], [30, 0]], "kx_m_s": K}
    found = solve(layer=[layer], head=[head(8, *face)], seepage=[{"line": [[20, 0], [30, 0]]}], unknowns=12_000)
    assert found.facts["discharge_m3_s_per_m"] == pytest.approx(2 * K, rel=0.02)
    x, z = max(lines(found, "water_table"), key=lambda line: len(line.points)).points.T
    assert z[x < 20] == pytest.approx(np.sqrt(4 + 4 * (20 - x[x < 20])), abs=0.2)


def test_uplift_under_a_flat_dam_and_in_the_papers_example():
    heads = [head(16, [-60, 10], [-5, 10]), head(11, [5, 10], [60, 10])]
    found = solve(layer=[box(-60, 60, 0, 10)], head=heads, structure=[{"line": [[-5, 10], [5, 10]]}])
    assert found.facts["structures"][0]["uplift_kn_per_m"] == pytest.approx(9.81 * 3.5 * 10, rel=2e-3)  # antisymmetry
    assert found.facts["structures"][0]["at_x_m"] < -0.5
    x, u = np.cumsum([0, 1.67, 1.67, 18.32, 1.67, 1.67]), np.array([11.67, 10.84, 8.75, 4.59, 5.84, 5.0])
    assert resultant(*(np.column_stack([each[:-1], each[1:]]) for each in (x, u)))[0] == pytest.approx(175.1, abs=0.05)


def test_a_tight_layer_under_sand_is_lifted_though_the_exit_gradient_is_small():
    layers = [box(0, 4, 3, 5, 1e-4), box(0, 4, 2, 3, 1e-9), box(0, 4, 0, 2, 1e-4)]
    found = solve(layer=layers, head=[head(5, [0, 5], [4, 5]), head(9, [0, 0], [4, 0])])
    assert found.facts["heave_safety"] > 1000
    assert found.facts["deep_heave_safety"] == pytest.approx(3 / 4, rel=0.03)
    assert "deep heave" in found.warnings[0]


def test_a_dry_floor_over_an_artesian_layer_blows_out():
    layers = [box(0, 10, 4, 5, 1e-3), box(0, 10, 2, 4, 1e-9), box(0, 10, 0, 2, 1e-4)]
    found = solve(layer=layers, head=[head(13, [0, 0], [10, 0])], seepage=[{"line": [[10, 4], [10, 5], [0, 5]]}])
    assert found.facts["blowout_safety"] == pytest.approx(6 / 11, rel=0.03)
    assert "blowout" in found.warnings[-1]


def test_a_line_partly_off_the_ground_and_a_tip_on_a_contact_get_warnings():
    scoured = {"polygon": [[-50, 5], [50, 5], [50, 10], [8, 10], [4, 9], [1, 10], [-50, 10]], "kx_m_s": K}
    warnings = solve(**pile(5) | {"layer": [scoured, box(-50, 50, 0, 5, K / 100)], "unknowns": 500}).warnings
    assert [text[:22] for text in warnings[:2]] == ["7 m of head 2 do not t", "The tip of wall 1 is o"]


def test_a_result_does_not_replace_the_file_that_it_is_made_from(tmp_path):
    folder = rainslope.section(pile(5) | {"unknowns": 500}, tmp_path / "out").folder
    (folder / "section.toml").write_text((EXAMPLES / "dam.toml").read_text())
    with pytest.raises(rainslope.InputError, match="replace its own"):
        rainslope.section(folder / "section.toml", folder)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 14])
@pytest.mark.slow
def test_random_sections_with_rounded_points_conserve_water_and_keep_their_bounds(seed):
    random, x = np.random.default_rng(seed), np.linspace(0, 60, 7)
    levels = np.cumsum([random.uniform(0, 4, 7) - x / 8, *random.uniform(0.3, 4, (2, 7))], axis=0)
    bottom, contact, top = (np.column_stack([x, z]).tolist() for z in levels)
    soils = [{"kx_m_s": k, "kz_m_s": k / random.uniform(1, 5)} for k in 10 ** random.uniform(-7, -4, 2)]
    layers = [
        soils[0] | {"polygon": bottom + contact[::-1]},
        soils[1] | {"polygon": np.round(contact + top[::-1], 3).tolist()},
    ]
    wall = [{"line": [[24, 30], [27, float(np.interp(27, x, levels[:2].mean(0)))]]}]
    rain = [{"line": np.round(top, 3).tolist(), "rain_mm_day": random.uniform(1, 50)}]
    found = solve(
        layer=layers, wall=wall, recharge=rain, head=[head(contact[-1][1], bottom[-1], top[-1])], unknowns=3000
    )
    assert found.mesh.areas.sum() == pytest.approx(
        10 * np.convolve(levels[2] - levels[0], [0.5, 0.5], "valid").sum(), rel=1e-3
    )
    assert (found.flow.head - found.mesh.nodes[:, 1]).min() > -0.02
    assert found.flow.head.max() <= levels.max() + 1e-3


@pytest.mark.parametrize("name", ["sheet_pile", "dam", "hillside"])
@pytest.mark.slow
def test_the_examples(cli, tmp_path, name):
    assert cli("section", EXAMPLES / f"{name}.toml", "--out", tmp_path / "out")[0] == 0
    facts = json.loads((tmp_path / "out/section.json").read_text())
    assert facts["discharge_m3_s_per_m"] == pytest.approx(facts["outflow_m3_s_per_m"], rel=1e-3)
    assert {"flow_line", "equipotential"} <= set(geopandas.read_file(tmp_path / "out/flow_net.gpkg")["kind"])
    nodes = read_csv((tmp_path / "out/nodes.csv").read_text())
    assert nodes["pressure_kpa"] == pytest.approx(9.81 * (nodes["head_m"] - nodes["z_m"]), abs=1e-3)
    assert ElementTree.parse(tmp_path / "out/flow_net.svg").getroot().tag.endswith("svg")
    assert (tmp_path / "out/flow_net.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"layer": [box(-50, 50, 0, 10), box(0, 9, 9, 11, name="fill")]}, r"layer 1 and layer 2 \(fill\) overlap"),
        ({"layer": [box(-50, 50, 0, 10), box(-50, 50, 0, 10)]}, "overlap"),
        ({"head": []}, "has no fixed head"),
        ({"wall": []}, "flow would be infinite"),
        ({"layer": [box(-50, 50, 0, 10), box(-50, 50, -5, -1)]}, "cut off from every fixed head"),
        ({"head": [head(14, [-50, 11], [0, 11])]}, "head 1 does not lie on or in the ground"),
        ({"layer": [{"polygon": [[0, 0], [1, 1], [1, 0], [0, 1]], "kx_m_s": K}]}, "crosses itself"),
        ({"layer": [box(-50, 50, 0, 10, 0)]}, "kx_m_s is 0"),
        ({"layer": [box(-50, 50, 0, 10, kz=1)]}, "Did you mean kz_m_s"),
        ({"layer": box(-50, 50, 0, 10)}, "double brackets"),
        ({"wall": [{"line": [[0, 12, 1], [0]]}]}, "different points"),
        ({"format": 2}, "reads format 1"),
    ],
)
def test_bad_sections(tmp_path, change, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.section(pile(5) | {"unknowns": 500} | change, tmp_path / "out")
    assert not list(tmp_path.iterdir())


LINE = f"{WEST + 105},{NORTH - 5} {WEST + 105},{NORTH - 155}"


@pytest.fixture
def slope(site):
    site.raster("dem.tif", plane(20))
    return site.set(water={"water_table_m": None, "lateral_drainage": True}, soil={"ks_m_s": 5e-5})


def tables(site, **options):
    result = rainslope.section(site.path, site.folder / "s", line=LINE, **options)
    rows = (result.folder / "water_tables.csv").read_text().splitlines()
    return result, read_csv("\n".join(",".join(row.split(",")[:7]) for row in rows))


@pytest.mark.parametrize(
    ("soil", "water", "share"), [({}, {}, 1), ({"anisotropy": 2}, {}, 0.5), ({}, {"bedrock_ks_m_s": 10 / 864e5}, 0.5)]
)
@pytest.mark.slow
@pytest.mark.full
def test_a_plane_slope_has_the_kinematic_water_table(slope, soil, water, share):
    result, found = tables(slope.set(soil=soil, water=water), rain_mm_day=20)
    height = share * 20 / 864e5 * found["distance_m"] / (5e-5 * np.sin(np.radians(40)) / 2)
    assert found["ground_m"] == pytest.approx(2000 - np.tan(np.radians(20)) * found["distance_m"], abs=0.01)
    assert 2 - found["section_water_table_m"][4:-4] == pytest.approx(height[4:-4], abs=0.15)
    assert np.nanmax(found["column_water_table_m"][-3:] - found["section_water_table_m"][-3:]) < 0.5
    assert described(tomllib.loads((result.folder / "section.toml").read_text()), "").free_surface


@pytest.mark.slow
def test_a_toe_that_the_columns_take_for_dry_is_marked(slope):
    slope.set(terrain={"catchment_m": 10})
    result, _ = tables(slope, rain_mm_day=20)
    line = geopandas.read_file(result.folder / "line.gpkg")
    assert "may be too safe" in result.warnings[0]
    assert line["class"].tolist()[::15] == [1, 2]
    assert line.length.sum() == pytest.approx(150)


@pytest.mark.parametrize("base", ["free", "water_table"])
@pytest.mark.slow
def test_an_open_base_under_horizons_takes_the_rain(slope, base):
    slope.set(water={"base": base}, soil={"horizon": [{"thickness_m": 0.8}, {"ks_m_s": 1e-6}]})
    result, found = tables(slope, rain_mm_day=20)
    assert result.record["section"]["discharge_m3_s_per_m"] >= 0.999 * 150 * 20 / 864e5
    assert not (found["section_water_table_m"] < 1.8).any()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"0,0 {WEST + 5},{NORTH - 5}", "off the DEM at 0, 0"),
        (LINE, "At 100 m the line is off the DEM's data"),
        ("1,2,3", "two or more points"),
        (None, "is a scenario"),
    ],
)
def test_bad_lines(slope, cli, line, words):
    heights = plane(20)
    heights[10, 10] = np.nan
    slope.raster("dem.tif", heights)
    status, _, error = cli("section", slope.path, "--out", slope.folder / "s", *["--line", line] * bool(line))
    assert status == 2
    assert words in error
