"""Sections against published answers, and their speed: python benchmarks/sections.py [PART ...]

The parts are slopes, vauclin, plane, pohang, search, speed and peers. All but peers run by default. That one needs
`pip install xslope pyslope` beside RainSlope's own dependencies, best in an environment of its own.
"""

import runpy
import statistics
import sys
import tempfile
import time
import tomllib
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))
runpy.run_path(str(ROOT / "tests" / "conftest.py"))

import published_slopes as published  # noqa: E402
from support import Site, centre, plane, read_csv  # noqa: E402

import rainslope  # noqa: E402
from rainslope.core.progress import Stages  # noqa: E402
from rainslope.core.section.file.description import described  # noqa: E402
from rainslope.core.section.slips.search import Effort, Search  # noqa: E402
from rainslope.core.section.slips.stability import stability_of  # noqa: E402
from rainslope.core.section.storm.storm import storm_in  # noqa: E402
from rainslope.core.soil.presets import PRESETS  # noqa: E402

EXAMPLES = ROOT / "resources" / "sections"
POHANG = tomllib.loads((EXAMPLES / "pohang.toml").read_text("utf-8"))
POHANG_KS = POHANG["layer"][0]["ks_m_s"]
# The paper's slip is not known. This one is assumed: 1 m under the face, from the toe to the crest.
POHANG_SLIP = {"line": [[12, 0], [15, 1.5], [28, 12.33], [30.3, 15]]}


def slip_of(document, slip):
    section = described(document | {"slip": slip}, "The section")
    return stability_of(section, section.slip, None)


def storm_of(document):
    section = described(document, "The section", EXAMPLES)
    return storm_in(section, section.storm, Stages(), np.zeros(0))


def seconds(work):
    """The median of three, and the answer."""
    taken = []
    for _ in range(3):
        began = time.perf_counter()
        answer = work()
        taken.append(time.perf_counter() - began)
    return statistics.median(taken), answer


def a_day_of(share_of_ks):
    return {"rain": {"duration_h": 24, "depth_mm": share_of_ks * POHANG_KS * 864e5}, "output": {"every_h": 1}}


def slopes():
    for name, document, slip, expected in published.CASES:
        fs = slip_of(document, slip).slip.fs
        print(f"| {name} | {expected:.3f} | {fs:.3f} | {fs / expected - 1:+.1%} |")


def vauclin():
    found = storm_of(published.VAUCLIN)
    for hour, errors in published.vauclin_errors(found.flow).items():
        print(f"{hour} h: solved less measured, in m: {errors.round(3).tolist()}")
    print(f"{found.facts['unknowns']:,} nodes; the balance closes to {found.facts['balance_error']:.1e}")


def plane_against_columns(count=20):
    """Random soils, bases and storms on a plane 310 m long, against a column of 401 nodes."""
    least, hourly, pressures = [], [], []
    for seed in range(count):
        random = np.random.default_rng(seed)
        slope_deg, depth = random.uniform(25, 45), random.uniform(0.5, 3)
        with tempfile.TemporaryDirectory() as folder:
            site = Site(Path(folder)).rain([*(random.random(8) * random.uniform(10, 80)).round(1), 0, 0, 0, 0])
            site.raster("dem.tif", heights := plane(slope_deg, (32, 5)))
            site.document["soil"] = {"preset": str(random.choice(list(PRESETS))), "friction_deg": 33}
            site.set(soil={"cohesion_kpa": random.uniform(0, 8)}, terrain={"soil_depth_m": depth})
            base = str(random.choice(["bedrock", "bedrock", "free", "water_table"]))
            site.set(water={"water_table_m": depth * random.uniform(0.6, 2), "base": base})
            result = rainslope.section(site.path, site.folder / "out", line=[centre(0, 2), centre(31, 2)], storm=True)
            fs, nodes = (read_csv((result.folder / name).read_text()) for name in ("storm.csv", "nodes.csv"))
            column = site.set(solver={"nodes": 401}).column(slope_deg, "auto")
        middle = abs(nodes["x_m"] - 200) < 3
        depths = (heights[0, 0] - nodes["x_m"] * np.tan(np.radians(slope_deg)) - nodes["z_m"])[middle]
        expected = np.interp(depths, column.depths_m, column.pressure_kpa[round(result.record["section"]["fs_min_h"])])
        pressures.append(abs(nodes["pressure_kpa"][middle] - expected))
        least.append(fs["fs"].min() / column.fs_min - 1)
        hourly.append(fs["fs"] / column.fs - 1)
    print(f"Least FS: {min(least):+.1%} to {max(least):+.1%}. Hourly: {np.min(hourly):+.1%} to {np.max(hourly):+.1%}.")
    print(f"Pressures within 0.3 kPa when FS is least: {np.mean(np.concatenate(pressures) < 0.3):.1%}")


def pohang():
    for model in ("modified_vgm", "vgm"):
        own = POHANG | {"layer": [POHANG["layer"][0] | {"conductivity": model}]}
        steady = {key: value for key, value in own.items() if key != "piezometric"} | a_day_of(0)
        found = storm_of(steady | {"water": {"antecedent_mm_day": 5.6e-9 * 864e5}, "slip": POHANG_SLIP})
        print(f"{model}, steady: surface {found.pressures_kpa[:1, 0].round(1)} kPa, FS {found.fs[:1].round(2)}")
        for name, rain in (*((f"{share} ks", a_day_of(share)) for share in (0.1, 0.25, 0.5)), ("June 2011", {})):
            for kind, slip in (("assumed slip", POHANG_SLIP), ("search", {})):
                found = storm_of(own | rain | {"slip": slip})
                days = found.flow.times_h % 24 == 0
                print(
                    f"{model}, {name}, {kind}: FS by day {found.fs[days].round(2)}, pressures at the end "
                    f"{found.pressures_kpa[-1].round(1)} kPa, fails at hour {found.facts['failure_time_h']}, solved "
                    f"until hour {found.facts['solved_until_h']}",
                    flush=True,
                )


def search(count=50):
    """Random slopes of up to four layers, against a search with four times the starts and twice the rounds."""
    misses = []
    for seed in range(count):
        random = np.random.default_rng(seed)
        x = np.sort(np.append([0, 1], random.uniform(0.1, 0.9, 5))) * 10 ** random.uniform(1.3, 2.3)
        top = np.cumsum(np.append(0, np.diff(x) * random.uniform(0.1, 1.2, 6) * [0, 1, 1, seed % 2, 1, 0]))
        thickness = x[-1] * 10 ** random.uniform(-2.3, -0.9, (random.integers(1, 5), 1))
        levels = top - np.cumsum(np.vstack([0 * x, thickness * random.uniform(0.6, 1.4, (len(thickness), 7))]), 0)
        lines = [np.column_stack([x, z]).round(3).tolist() for z in levels]
        strengths = ((float(random.choice([0, 3, 10, 30])), random.uniform(10, 38)) for _ in thickness)
        document = {
            "layer": [published.soil(*each, 19, *lines[i], *lines[i + 1][::-1]) for i, each in enumerate(strengths)]
        }
        if seed % 3 == 0:
            document["piezometric"] = [{"line": np.column_stack([x, top - random.uniform(0, x[-1] / 20, 7)]).tolist()}]
        found = slip_of(document, {})
        longer = Search(found.slicer).run(found.water, Effort(20, 120, 120))
        misses.append(found.slip.fs / min(each.fs for each in longer) - 1)
    print(
        f"Within 1 % of the longer search: {sum(each < 0.01 for each in misses)} of {count}. Worst: {max(misses):.1%}"
    )


def speed():
    for name, document in (("ACADS 1(a)", published.ACADS_1A), ("ACADS 1(c)", published.ACADS_1C)):
        for kind, slip in (
            ("circles, Bishop", published.BISHOP),
            ("circles, Spencer", published.SPENCER),
            ("any shape", {}),
        ):
            taken, found = seconds(lambda document=document, slip=slip: slip_of(document, slip))
            print(f"{name}, {kind}: {taken:.2f} s, FS {found.slip.fs:.3f}")
    day = POHANG | a_day_of(0.5) | {"unknowns": 5000}
    taken, found = seconds(lambda: storm_of(day))
    print(f"A day's storm on {found.facts['unknowns']:,} nodes, with {len(found.fs)} FS: {taken:.1f} s")
    with tempfile.TemporaryDirectory() as folder:
        print(f"With its files and pictures: {seconds(lambda: rainslope.section(day, Path(folder, 'out')))[0]:.1f} s")
    print("numba was loaded." if "numba" in sys.modules else "numba was not loaded.")


def xslope_model(document):
    from shapely.geometry import LineString, Polygon
    from shapely.ops import unary_union

    layers = document["layer"]
    polygons = [Polygon(each["polygon"]) for each in layers]
    materials = [
        {"name": f"soil {i}", "gamma": each["unit_weight_kn_m3"], "option": "mc", "u": "none"}
        | {"c": each["cohesion_kpa"], "phi": each["friction_deg"], "cp": 0, "r_elev": 0, "d": 0, "psi": 0}
        for i, each in enumerate(layers)
    ]
    return {
        "materials": materials,
        "polygons": [{"polygon": each, "mat_id": i} for i, each in enumerate(polygons)],
        "domain_polygon": unary_union(polygons),
        "ground_surface": LineString(slip_of(document, published.BISHOP).slicer.ground.surface),
        "gamma_water": 9.81,
        "max_depth": min(each.bounds[1] for each in polygons),
        **dict.fromkeys(("piezo_line", "dloads", "circles", "profile_lines"), ()),
        **dict.fromkeys(("tcrack_depth", "tcrack_water", "k_seismic"), 0),
    }


def peers():
    from contextlib import redirect_stderr, redirect_stdout
    from io import StringIO

    from pyslope import Material, Slope
    from xslope.search import circular_search
    from xslope.slice import generate_slices
    from xslope.solve import spencer

    def by_pyslope():
        slope = Slope(height=10, length=20, angle=None)
        slope.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
        slope.analyse_slope()
        return slope.get_min_FOS()

    model = xslope_model(published.ACADS_1A) | {"circles": [{"Xo": 35, "Yo": 50, "Depth": 24, "R": 26}]}
    for name, work in (
        ("RainSlope", lambda: slip_of(published.ACADS_1A, published.BISHOP).slip.fs),
        ("pyslope", by_pyslope),
        ("xslope", lambda: circular_search(model, "bishop")[0][0]["FS"]),
    ):
        with redirect_stdout(StringIO()), redirect_stderr(StringIO()):
            taken, fs = seconds(work)
        print(f"ACADS 1(a), circles by Bishop, {name}: {taken:.2f} s, FS {fs:.3f}")
    slip = slip_of(published.ACADS_3, {}).slip
    line = [{"X": x, "Y": z, "Movement": "Fixed"} for x, z in slip.points.tolist()]
    slices = generate_slices(
        xslope_model(published.ACADS_3), non_circ=line, num_slices=200, debug=False, check_inputs=False
    )
    print(f"ACADS 3(a), the slip found here: FS {slip.fs:.4f}, and by xslope {spencer(slices[1][0])[1]['FS']:.4f}")


PARTS = {each.__name__: each for each in (slopes, vauclin, pohang, search, speed)} | {"plane": plane_against_columns}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        print(f"\n## {part}", flush=True)
        (PARTS | {"peers": peers})[part]()
