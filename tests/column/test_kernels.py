"""Seeded property tests of the two kernels."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from columns_at_random import USUAL, against_a_fine_grid, draw, solve, van_genuchten
from support import ENGINES

import rainslope
from rainslope.core.column import engine, tables
from rainslope.core.column.batch import Batch, Halt, mesh_sizes
from rainslope.core.column.forcing import Forcing
from rainslope.core.column.refinement import Refinement
from rainslope.core.column.water_budget import WaterBudget


@pytest.mark.parametrize(("seed", "ratio"), [(0, 0.02), (1, 0.02), (2, 0.02), (3, 0.02), (4, 0.2), (5, 1)])
@pytest.mark.slow
def test_every_column_is_solved_and_balances(seed, ratio):
    columns, strength, rain = draw(seed, 1000, model=partial(van_genuchten, ratio=ratio))
    resistance, infiltration, imbalance, failed = solve(columns, strength, rain)
    assert not failed.any()
    assert abs(imbalance).max() <= 1e-3 * rain.sum()
    assert np.all(resistance >= 0)
    assert infiltration.max() <= rain.sum() * (1 + 1e-5)


@pytest.mark.full
def test_plain_vgm_balances_or_is_flagged():
    columns, strength, rain = draw(7, 200, model=partial(van_genuchten, ratio=0))
    _, _, imbalance, failed = solve(columns, strength, rain)
    assert abs(imbalance[~failed]).max() <= 1e-3 * rain.sum()
    assert failed.mean() < 0.02


@pytest.mark.parametrize(("count", "nodes"), [(1, 20), (250, 20), (20, 5), (20, 9)])
def test_the_kernels_agree_to_the_bit(count, nodes):
    columns, strength, rain = draw(8, count, USUAL)
    for ours, theirs in zip(
        *(solve(columns, strength, rain[:12], name, nodes=nodes) for name in ("numpy", "numba")), strict=True
    ):
        np.testing.assert_array_equal(ours, theirs)


def test_wetness_is_the_inverse_of_the_tables():
    shapes = draw(0, 1)[0].shapes[::17]
    stacked, first_row = np.concatenate(list(map(tables.tabulate, shapes))), tables.ROWS * np.arange(len(shapes))
    x = np.random.default_rng(0).uniform(-tables.CELLS, 200, (500, len(shapes))).astype(np.float32)
    pressure = tables.look_up(stacked, first_row, x)[2]
    assert tables.wetness(stacked, first_row, tables.PRESSURE, pressure) == pytest.approx(x, abs=0.01)
    ends = tables.wetness(stacked, first_row, tables.CONDUCTIVITY, np.array([[0], [1]]) * np.ones(len(shapes)))
    assert (ends == [[-tables.CELLS], [0]]).all()


def test_a_column_that_ends_once_it_drains_has_been_at_its_wettest():
    columns, _, _ = draw(11, 80, USUAL)
    storm = Forcing(np.arange(15.0), np.array([0, 30, 60, *[0] * 12]))
    whole, ended, on_numpy = (
        Batch(columns, 25, name, Halt()).run_whole(replace(storm, until_draining=ends))[0]
        for name, ends in (("numba", False), ("numba", True), ("numpy", True))
    )
    np.testing.assert_array_equal(ended, on_numpy)
    early = (ended != whole).any((1, 2))
    assert 5 < early.sum() < 80
    assert (whole.max(1) - ended.max(1)).max() < 0.05  # of a table's 512 cells


@pytest.mark.parametrize("name", ENGINES)
def test_a_full_column_passes_its_ks_for_as_long_as_the_rain_exceeds_that(site, name):
    """Over a free base it drains by gravity alone, at zero pressure. The kernels take no steps for those hours."""
    site.set(soil={"ks_m_s": 5e-3 / 3600}, water={"water_table_m": 0, "base": "free"})
    column = site.rain([20, 9, 30, 6, 12, 40, 7, 2, 2, 2]).column(30, name)
    assert column.infiltration_mm[1:] == pytest.approx(np.cumsum([5] * 7 + [2] * 3), rel=1e-3)
    assert column.pressure_kpa[1:8] == pytest.approx(0, abs=0.01)
    assert column.pressure_kpa[8, 0] < -0.1


def test_a_column_does_not_depend_on_its_neighbours():
    columns, strength, rain = draw(9, 100)
    some = np.arange(100)[::-7]
    np.testing.assert_array_equal(
        solve(columns, strength, rain)[0][:, some], solve(columns.take(some), strength.take(some), rain)[0]
    )


@pytest.mark.slow
def test_default_meshes_follow_a_fine_grid_on_other_soils():
    stray, least, infiltration = np.hstack([against_a_fine_grid(seed, 200) for seed in (20, 21)])
    assert np.mean(stray <= 0.02) >= 0.97
    assert np.mean(abs(least) <= 0.02) >= 0.98
    assert np.mean(abs(infiltration) <= 0.03) >= 0.97


@pytest.mark.parametrize(("seed", "index"), [(109, 191), (211, 215)])
def test_a_front_that_arrives_at_the_last_stop_is_refined(seed, index):
    columns, strength, rain = draw(seed, 250, USUAL)
    one = columns.take(np.array([index])), strength.take(np.array([index])), rain
    size = int(mesh_sizes(one[0])[0])
    unrefined, found, fine = (solve(*one, nodes=nodes)[0].min() for nodes in (size, None, 401))
    assert unrefined / fine > 1.05
    assert found == pytest.approx(fine, rel=0.03)


def test_a_shallow_plane_that_is_the_weakest_for_one_hour_is_refined():
    """The base keeps its pressure, and its steady resistance hides how fast the shallow plane's has fallen."""
    columns, strength, rain = draw(26, 250, USUAL)
    one = columns.take(np.array([130])), strength.take(np.array([130])), rain
    unrefined, found, fine = (solve(*one, nodes=nodes)[0].min() for nodes in (16, None, 401))
    assert unrefined / fine > 1.05
    assert found == pytest.approx(fine, rel=0.01)


def test_with_daily_stops_the_window_still_holds_the_stop_to_refine():
    forcing = Forcing(24 * np.arange(6.0), np.zeros(6))
    resistance = np.array([[1], [1], [0.5], [1], [1], [1]], np.float32)
    budget = WaterBudget(*np.zeros((len(WaterBudget._fields), 6, 1), np.float32))._replace(air=np.ones((6, 1)))
    refinement = Refinement(forcing, forcing.spans()[0])
    _, (opens, closes) = refinement.cases_to_refine(resistance, np.ones((6, 1)), np.array([0.49]), budget, np.arange(1))
    assert opens.item() < 2 <= closes.item()


def test_a_column_on_the_brink_of_filling_as_a_day_of_rain_ends_is_not_drawn_too_safe():
    def least_fs(depth_mm, **solver):
        document = {
            "terrain": {"slope_deg": 35, "soil_depth_m": 1.2, "catchment_m": 250},
            "soil": {"void_ratio": 0.92, "family": "sandy", "ks_m_s": 3e-5, "cohesion_kpa": 2, "friction_deg": 35},
            "water": {"antecedent_mm_day": 1},
            "rain": {"depth_mm": depth_mm, "duration_h": 24, "dry_tail_h": 0},
            "solver": solver,
        }
        return rainslope.column(rainslope.Scenario(document), engine="numba").fs_min

    depths = np.linspace(179.2, 179.7, 11).tolist()
    fine = np.array([least_fs(depth, nodes=401) for depth in depths])
    assert fine[0] > 1.1 * fine[-1]
    assert (np.array([least_fs(depth, nodes=25) for depth in depths]) / fine).max() > 1.05
    assert (np.array([least_fs(depth) for depth in depths]) / fine).max() < 1.02


def test_a_column_that_fills_in_the_last_minutes_of_a_cloudburst_is_seen_full():
    """Its pressure leaps to the hydrostatic, and has drained again by the next hour."""

    def least_fs(depth_mm, **solver):
        document = {
            "terrain": {"slope_deg": 35, "soil_depth_m": 1, "catchment_m": 10},
            "soil": {"preset": "sandy_loam", "ks_m_s": 1e-4, "cohesion_kpa": 4, "friction_deg": 33},
            "water": {"water_table_m": 3},
            "rain": {"depth_mm": depth_mm, "duration_h": 1, "dry_tail_h": 3},
            "solver": solver,
        }
        return rainslope.column(rainslope.Scenario(document), engine="numba").fs_min

    depths = np.arange(308.0, 324).tolist()
    fine = [least_fs(depth, nodes=401) for depth in depths]
    assert fine[0] > 1.1 * fine[-1]
    assert all(least_fs(1.01 * depth) < 1.02 * fs for depth, fs in zip(depths, fine, strict=True))


def test_a_silt_that_ponds_at_once_follows_401_nodes():
    """The depths take it from ending full to ending far from it."""

    def silt(depth_m, **solver):
        soil = {"theta_s": 0.46, "theta_r": 0.034, "air_entry_kpa": 6.13, "n": 1.37, "ks_m_s": 6.9e-7}
        document = {
            "terrain": {"slope_deg": 35, "soil_depth_m": depth_m},
            "soil": soil | {"cohesion_kpa": 2, "friction_deg": 30},
            "water": {"water_table_m": 2, "lateral_drainage": False},
            "rain": {"depth_mm": 360, "duration_h": 12},
            "solver": solver,
        }
        return rainslope.column(rainslope.Scenario(document), engine="numba")

    pairs = [(silt(depth), silt(depth, nodes=401)) for depth in np.linspace(0.3, 0.6, 31).tolist()]
    for found, fine in pairs:
        assert found.infiltration_mm[-1] == pytest.approx(fine.infiltration_mm[-1], rel=0.015)
        assert found.fs_min == pytest.approx(fine.fs_min, rel=0.02)
    assert pairs[0][1].pressure_kpa[-1, -1] > 0 > pairs[-1][1].pressure_kpa[-1, -1]


def test_auto_falls_back_when_numba_cannot_compile(monkeypatch):
    def broken():
        raise ImportError("Numba needs another NumPy")

    monkeypatch.setattr(engine, "_compiled", broken)
    assert engine.kernels.__wrapped__("auto").name == "numpy"
    with pytest.raises(rainslope.InputError, match="Numba needs another NumPy"):
        engine.kernels.__wrapped__("numba")
