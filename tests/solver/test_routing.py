"""Water from cell to cell, against identities, the kinematic wave and a section."""

import numpy as np
import pytest
from support import (
    ENGINES,
    NORTH,
    WEST,
    assert_same_maps,
    cells_box,
    centre,
    corrugated,
    plane,
    read_csv,
    read_raster,
    write_vectors,
)

import rainslope
from rainslope.core.publish.report.inputs import assumptions, setting_rows
from rainslope.core.solver import options
from rainslope.core.solver.routing import hillside

ROUTED = {"routing": True, "lateral_drainage": True, "water_table_m": None}
SAND = {"retention": "gardner", "n": None, "theta_s": 0.3, "theta_r": 0.05, "air_entry_kpa": 1}


@pytest.fixture
def hill(site):
    """Noses and hollows in permeable soil, under 120 mm of rain."""
    site.raster("dem.tif", corrugated((24, 20)))
    return site.set(terrain={"soil_depth_m": 1}, soil={"ks_m_s": 3e-4}, water=ROUTED).rain([15] * 8 + [0] * 2)


def water_table_m(column):
    """Its height over the base, from the pressure there."""
    return column.pressure_kpa[:, -1] / 9.81 / np.cos(np.radians(column.inputs["slope_deg"])) ** 2


@pytest.mark.parametrize("engine", ENGINES)
def test_far_down_a_plane_a_cell_is_the_column_without_lateral_drainage(site, engine):
    site.raster("dem.tif", plane(shape=(16, 41)))
    site.set(terrain={"soil_depth_m": 1}, soil={"ks_m_s": 2e-4}, water={"water_table_m": 1}).rain([8] * 6 + [0] * 4)
    undrained = rainslope.column(site.path, centre(13, 20), engine=engine)
    drained = rainslope.column(site.set(water={"lateral_drainage": True}).path, centre(0, 20), engine=engine)
    routed = rainslope.column(site.set(water={"routing": True}).path, centre(13, 20), engine=engine)
    assert drained.fs[-1] > 1.05 * undrained.fs[-1]
    assert routed.fs == pytest.approx(undrained.fs, rel=0.005)
    assert routed.inflow_mm[-1] == pytest.approx(routed.outflow_mm[-1], rel=0.01)


def test_under_long_steady_rain_a_cell_passes_on_the_rain_of_its_catchment(hill):
    hill.set(water={"water_table_m": 1}, output={"every_h": 100}).rain([100] * 6, 100)
    catchment_m, length_m = read_raster(hill.run(engine="numba").path("inputs"))[[2, 5]]
    for place in ((3, 0), (8, 2), (20, 4)):  # a nose, a flank, and a hollow that is full
        column = rainslope.column(hill.folder / "out", centre(*place), engine="numba")
        passed_mm = np.diff(column.outflow_mm + column.runoff_mm)[-1]
        assert passed_mm == pytest.approx(100 * catchment_m[place] / length_m[place], rel=0.02)
    assert column.runoff_mm[-1] > 600


def test_rain_is_stored_or_evaporates_or_leaves_at_the_foot(site):
    site.raster("dem.tif", plane(shape=(6, 3)))
    site.set(soil={"ks_m_s": 2e-4}, water=ROUTED | {"bedrock_ks_m_s": 0}, terrain={"soil_depth_m": 0.5})
    site.set(evaporation={"potential_mm_day": 6}).rain([40] * 5 + [0] * 19)
    balance = site.run(engine="numba").record["water_balance"]
    foot = [rainslope.column(site.folder / "out", centre(5, across), engine="numba") for across in range(3)]
    left_mm = sum(column.outflow_mm[-1] + column.runoff_mm[-1] for column in foot) / 18
    assert min(left_mm, balance["stored_mm"], balance["evaporation_mm"]) > 1
    assert balance["stored_mm"] + balance["evaporation_mm"] + left_mm == pytest.approx(200, rel=1e-3)
    assert balance["outflow_mm"] + balance["runoff_mm"] == pytest.approx(left_mm, rel=1e-3)


def test_the_plane_of_wigmosta_and_lettenmaier(site):
    """The kinematic wave stands at min(R t / n, R x / (K sin cos)). The soil drains almost at once, as theirs does."""
    slope = np.arctan(0.3)
    site.raster("dem.tif", plane(np.degrees(slope), (51, 31), 1, 1), place=(WEST, 1, 0, NORTH, 0, -1))
    site.set(
        soil=SAND | {"air_entry_kpa": 0.1, "ks_m_s": 0.3 / 3600}, terrain={"soil_depth_m": 1.5}, solver={"nodes": 60}
    )
    site.set(water=ROUTED | {"water_table_m": 1.5}).rain([2 * 200], 200)
    column = rainslope.column(site.path, (WEST + 15.5, NORTH - 49.5), engine="numba")
    hours = np.array([70, 139, 200])
    wave = np.minimum(0.002 * hours / 0.25, 0.002 * 50 / (0.3 * np.sin(slope) * np.cos(slope)))
    assert water_table_m(column)[hours] == pytest.approx(wave, rel=0.1)


@pytest.mark.slow
@pytest.mark.full
def test_a_hillside_that_flattens_is_as_wet_as_its_section(site):
    fall = np.tan(np.radians(np.interp(np.arange(40), [18, 26], [36, 20])))
    heights = 500 - 2 * np.cumsum(fall)
    site.raster("dem.tif", np.tile(heights[:, None], 31), place=(WEST, 2, 0, NORTH, 0, -2))
    site.set(terrain={"soil_depth_m": 1}, soil=SAND | {"ks_m_s": 4e-4}, water=ROUTED | {"water_table_m": 1})
    site.rain([12] * 12)
    line = [(WEST + 31, NORTH - 15), (WEST + 31, NORTH - 79)]  # the section goes on for 15 m, up to the ridge
    rainslope.section(site.path, site.folder / "cut", line=line, storm=True)
    nodes = read_csv((site.folder / "cut" / "nodes.csv").read_text())
    rows = np.array([10, 16, 22, 28, 34])
    base = np.hypot(nodes["x_m"] - (2 * rows[:, None] - 14), nodes["z_m"] - (heights[rows, None] - 1)).argmin(1)

    def base_kpa(**water):
        places = [(WEST + 31, NORTH - 2 * row - 1) for row in rows]
        return [rainslope.column(site.set(water=water).path, at, engine="numba").pressure_kpa[-1, -1] for at in places]

    assert base_kpa(routing=True) == pytest.approx(nodes["pressure_kpa"][base], abs=0.9)  # a tenth of a full soil
    assert base_kpa(routing=False)[3] < nodes["pressure_kpa"][base][3] - 3


@pytest.mark.slow
def test_the_maps_do_not_depend_on_kernel_or_tiles(hill, monkeypatch):
    hill.set(evaporation={"potential_mm_day": 5})
    hill.run("numba", engine="numba")
    hill.run("numpy")
    assert_same_maps(hill.folder / "numba", hill.folder / "numpy")
    monkeypatch.setattr(options, "TILE_CELLS", 8)
    monkeypatch.setattr(hillside, "_FIRST_MARGIN", 2)
    hill.run("tiled", engine="numba", workers=2)
    assert_same_maps(hill.folder / "numba", hill.folder / "tiled")


def test_hollows_get_the_storms_water(hill):
    routed = hill.map(engine="numba")
    alone = hill.set(water={"routing": False}).map(engine="numba")
    assert routed[11, 3] < 0.95 * alone[11, 3]
    assert routed[0] == pytest.approx(alone[0], rel=0.03)


def test_an_area_gets_the_water_of_the_ground_above_it(hill):
    whole = hill.map(engine="numba")
    hill.set(terrain={"area": write_vectors(hill.folder / "area.gpkg", [cells_box((10, 14), (2, 9))]).name})
    result = hill.run(engine="numba")
    part, status = (read_raster(result.path(name))[0] for name in ("fs_min", "status"))
    np.testing.assert_array_equal(part[10:14, 2:9], whole[10:14, 2:9])
    assert np.isfinite(part).sum() == 28
    assert set(status.ravel()) == {0, 8}
    for source in (result, hill.path):
        assert rainslope.column(source, centre(11, 3), engine="numba").fs_min == pytest.approx(part[11, 3], rel=1e-3)
    with pytest.raises(rainslope.InputError, match="outside the study area"):
        rainslope.column(result, centre(8, 4))


def test_ground_above_the_area_that_lacks_an_input_is_reported(hill):
    depth = np.ones((24, 20))
    depth[:5] = np.nan
    hill.set(terrain={"soil_depth_m": hill.raster("depth.tif", depth)})
    hill.set(terrain={"area": write_vectors(hill.folder / "area.gpkg", [cells_box((10, 14), (2, 9))]).name})
    assert any("drain into the study area lack an input" in text for text in rainslope.check(hill.path).warnings)


@pytest.mark.parametrize("with_area", [False, True])
def test_a_run_in_two_halves_or_with_a_warm_up_is_the_whole(hill, with_area):
    if with_area:
        hill.set(terrain={"area": write_vectors(hill.folder / "area.gpkg", [cells_box((6, 14), (2, 9))]).name})
    hill.set(solver={"nodes": 40})
    whole = read_raster(hill.run(engine="numba").path("fs"))[4:]
    hill.set(rain={"end": 4}).run("first", engine="numba", save_state=True)
    second = hill.set(rain={"start": 4, "end": None}).run("second", engine="numba", start_from=hill.folder / "first")
    warmed = hill.set(rain={"warm_up_days": 1}).run("warmed", engine="numba")
    for result in (second, warmed):
        found = read_raster(result.path("fs"))
        np.testing.assert_array_equal(np.isfinite(found), np.isfinite(whole))
        assert np.nanpercentile(abs(found / whole - 1), 99) < 0.01
        assert rainslope.column(result, centre(11, 3), engine="numba").fs == pytest.approx(found[:, 11, 3], rel=2e-3)


def test_runoff_from_bare_rock_soaks_in_below_it(site):
    site.raster("dem.tif", plane(shape=(8, 21)))
    depth = np.where(np.arange(8) < 4, 0.0, 2.0)[:, None] * np.ones(21)
    site.set(terrain={"soil_depth_m": site.raster("depth.tif", depth)}, water={"routing": True}).rain([5, 5])
    first, second = (rainslope.column(site.path, centre(row, 10), engine="numba") for row in (4, 5))
    assert (first.run_on_mm[-1], first.infiltration_mm[-1]) == pytest.approx((40, 50), rel=1e-3)
    assert (second.run_on_mm[-1], second.infiltration_mm[-1]) == pytest.approx((0, 10), abs=0.01)


def test_water_leaves_at_a_channel(site):
    site.raster("dem.tif", plane(shape=(8, 21)))
    site.set(soil={"ks_m_s": 1e-8}, water={"routing": True, "water_table_m": 0, "channel_ha": 0.035}).rain([50])
    run_on_mm = [rainslope.column(site.path, centre(row, 10), engine="numba").run_on_mm[-1] for row in (3, 4)]
    assert run_on_mm == pytest.approx([150, 0], rel=0.03)


def test_a_tight_soil_turns_what_it_cannot_take_to_its_surface(hill):
    zones = hill.raster("zones.tif", np.where(np.arange(24) < 12, 1, 3)[:, None] * np.ones(20, int))
    hill.zoned(zones, "zone,cohesion_kpa,ks_m_s\n1,4,5e-4\n3,4,1e-7\n", ks_m_s=None)
    result = hill.run(engine="numba")
    column = rainslope.column(result, centre(12, 2), engine="numba")
    assert result.unsolved_cells == 0
    assert result.record["water_balance"]["worst_cell_error_mm"] < 0.1
    assert column.run_on_mm[-1] > 10 * column.inflow_mm[-1] > 0


def test_a_base_that_keeps_its_pressure_takes_arrivals_and_roots(hill):
    hill.set(soil={"ks_m_s": 2e-6}, water={"base": "water_table", "water_table_m": 1.5})
    result = (
        hill.set(evaporation={"potential_mm_day": 10, "uptake_depth_m": 2})
        .rain([15] * 8 + [0] * 40)
        .run(engine="numba")
    )
    assert result.unsolved_cells == 0
    assert result.record["water_balance"]["worst_cell_error_mm"] < 0.05


def test_horizons_keep_the_flow_in_the_permeable_one(site):
    site.raster("dem.tif", plane(shape=(14, 41)))
    horizons = [{"thickness_m": 0.55, "ks_m_s": 2e-4}, {"ks_m_s": 2e-7}]
    site.set(soil={"horizon": horizons}, water={"water_table_m": 1}, terrain={"soil_depth_m": 1}).rain(
        [7] * 6 + [0] * 4
    )
    undrained = rainslope.column(site.path, centre(12, 20), engine="numba")
    site.set(water={"lateral_drainage": True, "routing": True})
    routed = rainslope.column(site.path, centre(12, 20), engine="numba")
    assert routed.fs == pytest.approx(undrained.fs, rel=0.01)
    assert (routed.inflow_mm[-1], routed.run_on_mm[-1]) == pytest.approx((routed.outflow_mm[-1], 0), rel=0.01)


def test_each_cell_passes_on_its_own_rain(site):
    site.raster("dem.tif", plane(shape=(8, 21)))
    site.text("wet.csv", "time_h,rain_mm\n1,30\n2,30\n")
    gauges = "x,y,file\n{},{},wet.csv\n{},{},rain.csv\n".format(*centre(1, 10), *centre(4, 10))
    site.set(rain={"file": None, "gauges": site.text("gauges.csv", gauges), "spread": "nearest"})
    site.set(soil={"ks_m_s": 1e-9}, water={"routing": True, "water_table_m": 0})
    column = rainslope.column(site.run(engine="numba"), centre(6, 10), engine="numba")
    assert (column.rain.total_mm, column.run_on_mm[-1]) == pytest.approx((0, 180), rel=0.01)


def test_a_cell_below_one_that_is_not_solved_has_no_result(hill, monkeypatch):
    from rainslope.core.column.batch import Batch

    depth = np.ones((24, 20))
    depth[3, 4] = 0.75
    hill.set(terrain={"soil_depth_m": hill.raster("depth.tif", depth)})
    monkeypatch.setattr(Batch, "failed", property(lambda batch: batch.columns.depth_m == 0.75))
    status = read_raster(hill.run(engine="numba").path("status"))[0]
    assert (status[3:20, 4] == 4).all()
    assert not status[:3].any()
    assert not status[:8, 14].any()
    assert not rainslope.column(hill.path, centre(6, 4), engine="numba").solved


def test_analyses_that_cannot_route_say_so(hill, cli):
    hill.set(uncertainty={"cohesion_kpa": {"sd": 1}, "samples": 32})
    for command in ("threshold", "probability"):
        status, _, err = cli(command, hill.path, "--out", hill.folder / command)
        assert status == 2
        assert "cannot route" in err
    screened = rainslope.screen(hill.path, hill.folder / "screened", engine="numba")
    assert "only the overflow does" in " ".join(assumptions(screened))
    np.testing.assert_array_equal(read_raster(screened.path("fs_min"))[0], hill.map(engine="numba"))
    status, _, err = cli("column", hill.set(terrain={"slope_deg": 30, "dem": None, "catchment_m": 10}).path)
    assert status == 2
    assert "Routing needs the cells upslope" in err


def test_storms_are_compared_and_reported_with_their_routing(hill):
    hill.set(evaporation={"potential_mm_day": 2})
    compared = rainslope.compare(hill.path, hill.folder / "compared", scales=[0.5, 1], engine="numba")
    whole = rainslope.open_result(compared.folder / compared.record["storms"][-1]["folder"])
    np.testing.assert_array_equal(read_raster(whole.path("fs_min"))[0], hill.map(engine="numba"))
    said = " ".join(assumptions(whole))
    assert "Water flows from cell to cell" in said
    assert "no evaporation" not in said
    assert ["Potential evaporation", "2 mm/day", "Stated"] in setting_rows(whole)
