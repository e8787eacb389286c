"""Random columns, solved side by side. benchmarks/accuracy.py uses these too."""

import numpy as np

from rainslope.core.column.batch import Batch, Forcing, Halt, mesh_sizes
from rainslope.core.column.columns import Columns, Strength

WILD = {"n": (1.05, 8), "air_entry": (0.5, 50), "ks": (1e-8, 1e-3), "depth": (0.2, 15), "slope": (0, 70), "rain": 200}
USUAL = {"n": (1.09, 5.5), "air_entry": (0.7, 25), "ks": (2e-7, 1e-4), "depth": (0.4, 4), "slope": (15, 55), "rain": 60}


def draw(seed, count, ranges=WILD, air_entry_ratio=0.02):
    """Columns with every base and both starts, their strengths, and 24 hourly depths of rain."""
    random = np.random.default_rng(seed)

    def spread(low, high, size=count):
        return np.exp(random.uniform(np.log(low), np.log(high), size))

    def half():
        return random.random(count) < 0.5

    def same(value):
        return np.full(count, float(value))

    slope, depth = np.radians(random.uniform(*ranges["slope"], count)), spread(*ranges["depth"])
    drainage = half() * np.sin(slope) * np.cos(slope) / spread(5, 2000)
    base = random.choice([0, 0, 1e-7, np.inf, np.nan], count)
    steady = half() & ((base != 0) | (drainage > 0))
    columns = Columns(
        cos2=np.cos(slope) ** 2,
        depth_m=depth,
        drainage_per_m=drainage,
        theta_s=random.uniform(0.35, 0.55, count),
        theta_r=random.uniform(0, 0.12, count),
        air_entry_kpa=spread(*ranges["air_entry"]),
        n=1 + random.choice(np.geomspace(*np.subtract(ranges["n"], 1), 40), count),
        air_entry_ratio=same(air_entry_ratio),
        pore_connectivity=random.choice([0.5, 0.5, -1], count),
        ks_m_s=spread(*ranges["ks"]),
        base_ks_m_s=base,
        antecedent_mm_day=spread(0.1, 10),
        water_table_m=np.where(steady, np.nan, depth * spread(0.3, 20) * (random.random(count) > 0.05)),
        max_suction_kpa=np.where(half(), np.inf, spread(3, 500)),
    )
    friction = np.tan(np.radians(random.uniform(25, 40, count)))
    strength = Strength(
        random.uniform(0, 8, count), friction, same(np.nan), same(2.65), same(2), same(0.5), same(0), same(0.2)
    )
    rain = random.uniform(0, ranges["rain"], 24) if seed % 2 else spread(0.5, ranges["rain"], 24)
    return columns, strength, rain * (random.random(24) < 0.7)


def solve(columns, strength, rain_mm, engine="numba", nodes=None, step_h=1):
    """Resistance by (stop, column), infiltration and imbalance in mm, and which columns failed."""
    forcing = Forcing(np.arange(len(rain_mm) + 1) * float(step_h), np.append(0, rain_mm))
    sizes = np.full(len(columns), nodes) if nodes else mesh_sizes(columns)
    resistance, failed = np.zeros((len(forcing.times_h), len(columns))), np.zeros(len(columns), bool)
    water, gained = np.zeros((len(columns), 3)), np.zeros(len(columns))
    for size in np.unique(sizes):
        chosen = np.flatnonzero(sizes == size)
        batch, owner = Batch(columns.take(chosen), int(size), engine, Halt()), np.arange(len(chosen))
        before, cases = batch.stored_m(), batch.cases(owner, strength.take(chosen))
        for span in forcing.spans():
            states, totals = batch.run(forcing, span)
            resistance[span, chosen] = batch.resistance(states, owner, cases)[0]
            water[chosen] += totals.sum(1, float)
        gained[chosen], failed[chosen] = batch.stored_m() - before, batch.failed
    return resistance, 1000 * water[:, 0], rain_mm.sum() - 1000 * (water[:, 1] + water[:, 2] + gained), failed


def against_a_fine_grid(seed, count):
    """For each column at default settings: how far FS strays from the range that 401 nodes give over a quarter
    hour either side, and the relative errors of the least FS and of the infiltration."""
    columns, strength, rain = draw(seed, count, USUAL)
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
