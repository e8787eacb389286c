"""Random columns, solved side by side. benchmarks/accuracy.py uses these too."""

import numpy as np

from rainslope.core.column.batch import Batch, Halt, mesh_sizes
from rainslope.core.column.columns import Columns, Strength
from rainslope.core.column.forcing import Forcing
from rainslope.core.column.refinement import refine_whole
from rainslope.core.soil.models import curves_of

WILD = {"n": (1.05, 8), "air_entry": (0.5, 50), "ks": (1e-8, 1e-3), "depth": (0.2, 15), "slope": (0, 70), "rain": 200}
USUAL = {"n": (1.09, 5.5), "air_entry": (0.7, 25), "ks": (2e-7, 1e-4), "depth": (0.4, 4), "slope": (15, 55), "rain": 60}


def van_genuchten(n, connectivity, ratio=0.02):
    return {
        "n": n,
        "pore_connectivity": connectivity,
        "air_entry_ratio": ratio,
        "conductivity": "modified_vgm" if ratio else "vgm",
    }


OTHER_MODELS = {
    "brooks_corey": lambda n, power: {
        "retention": "brooks_corey",
        "pore_size_index": n - 1,
        "pore_connectivity": power,
    },
    "fredlund_xing": lambda n, power: {
        "retention": "fredlund_xing",
        "fx_b": n,
        "fx_c": 2 - power,
        "fx_residual_kpa": 100,
    },
    "gardner": lambda n, power: {"retention": "gardner", "conductivity": "mualem" if power < 0 else "modified_vgm"},
    "power": lambda n, power: {"n": n, "conductivity": "power", "conductivity_exponent": 3.5 - power},
}


def draw(seed, count, ranges=WILD, model=van_genuchten, horizons=1):
    """Columns with every base and both starts, their strengths, and 24 hourly depths of rain. `model` gives the
    scenario keys of a curve for an n and a pore connectivity."""
    random, layered = np.random.default_rng(seed), (horizons, count)

    def spread(low, high, size=count):
        return np.exp(random.uniform(np.log(low), np.log(high), size))

    def half():
        return random.random(count) < 0.5

    def same(value, size=count):
        return np.full(size, float(value))

    slope, depth = np.radians(random.uniform(*ranges["slope"], count)), spread(*ranges["depth"])
    drainage = half() * np.sin(slope) * np.cos(slope) / spread(5, 2000)
    base = random.choice([0, 0, 1e-7, np.inf, np.nan], count)
    steady = half() & ((base != 0) | (drainage > 0))
    shapes = [
        model(1 + n, connectivity)
        for n in np.geomspace(*np.subtract(ranges["n"], 1), 40)
        for connectivity in (0.5, 0.5, -1)
    ]
    bottom = np.cumsum(random.uniform(0.1, 1, layered), axis=0)
    columns = Columns(
        cos2=np.cos(slope) ** 2,
        depth_m=depth,
        base_ks_m_s=base,
        antecedent_mm_day=spread(0.1, 10),
        water_table_m=np.where(steady, np.nan, depth * spread(0.3, 20) * (random.random(count) > 0.05)),
        max_suction_kpa=np.where(half(), np.inf, spread(3, 500)),
        bottom=bottom / bottom[-1],
        drainage_per_m=np.tile(drainage, (horizons, 1)),
        theta_s=random.uniform(0.35, 0.55, layered),
        theta_r=random.uniform(0, 0.12, layered),
        air_entry_kpa=spread(*ranges["air_entry"], layered),
        ks_m_s=spread(*ranges["ks"], layered),
        shape=random.integers(len(shapes), size=layered),
        shapes=tuple(curves_of(shape | {"air_entry_kpa": 1.0}, 1e5) for shape in shapes),
    )
    cohesion, friction = random.uniform(0, 8, layered), np.tan(np.radians(random.uniform(25, 40, layered)))
    strength = Strength(
        cohesion, friction, same(np.nan, layered), same(2.65, layered), same(2), same(0.5), same(0), same(0.2)
    )
    rain = random.uniform(0, ranges["rain"], 24) if seed % 2 else spread(0.5, ranges["rain"], 24)
    return columns, strength, rain * (random.random(24) < 0.7)


def solve(columns, strength, rain_mm, engine="numba", nodes=None, step_h=1):
    """Resistance by (stop, column), infiltration and imbalance in mm, and which columns failed."""
    forcing = Forcing(np.arange(len(rain_mm) + 1) * float(step_h), np.append(0, rain_mm))
    sizes = np.full(len(columns), nodes) if nodes else mesh_sizes(columns)
    resistance, failed = np.zeros((len(forcing.times_h), len(columns))), np.zeros(len(columns), bool)
    water, gained = np.zeros((3, len(columns))), np.zeros(len(columns))
    for size in np.unique(sizes):
        chosen = np.flatnonzero(sizes == size)
        batch = Batch(columns.take(chosen), int(size), engine, Halt())
        states, budget = batch.run_whole(forcing)
        found = np.array(batch.resistance(states, batch.cases(np.arange(len(chosen)), strength.take(chosen))))
        if not nodes:
            refine_whole(forcing, batch, strength.take(chosen), states, budget, found, Halt())
        resistance[:, chosen], water[:, chosen] = found[0], np.sum(budget[:3], 1, float)
        gained[chosen], failed[chosen] = budget.air[0] - budget.air[-1], batch.failed
    return resistance, 1000 * water[0], rain_mm.sum() - 1000 * (water[1] + water[2] + gained), failed


def against_a_fine_grid(seed, count, **kind):
    """For each column at default settings: how far FS strays from the range that 401 nodes give over a quarter
    hour either side, and the relative errors of the least FS and of the infiltration."""
    columns, strength, rain = draw(seed, count, USUAL, **kind)
    shear = 1 / np.sqrt(columns.cos2 * (1 - columns.cos2))
    found, fine = (
        solve(columns, strength, rain),
        solve(columns, strength, np.repeat(rain / 4, 4), nodes=401, step_h=0.25),
    )
    fs, exact = (np.minimum(result[0] * shear, 10) for result in (found, fine))
    padded = np.pad(exact, ((1, 1), (0, 0)), "edge")
    around = np.array([padded[:-2:4], padded[1:-1:4], padded[2::4]])
    stray = np.maximum(fs / around.max(0) - 1, 1 - fs / around.min(0)).max(0)
    return stray, fs.min(0) / exact[::4].min(0) - 1, (found[1] - fine[1]) / np.maximum(fine[1], 1)
