"""Continuing a run from its saved soil water."""

import numpy as np
import pytest
from support import ROOT, centre, infinite_slope, plane, read_raster

import rainslope

RAIN = [5, 12, 25, 8, 0, 15, 20, 3, 0, 0]


def dated(site):
    rows = "".join(f"2024-07-01T{hour:02}:00,{depth}\n" for hour, depth in enumerate(RAIN, 1))
    site.text("rain.csv", "time,rain_mm\n" + rows)
    return site


@pytest.mark.parametrize("kind", ["table", "steady", "layered"])
@pytest.mark.slow
def test_two_halves_equal_one_run(site, kind):
    site.ramp(0, 44)
    dated(site).set(terrain={"soil_depth_m": site.raster("depth.tif", np.linspace(0.5, 3, 400).reshape(20, 20).T)})
    if kind == "steady":
        site.set(water={"water_table_m": None, "lateral_drainage": True, "routing": False})
    if kind == "layered":
        site.set(soil={"horizon": [{"thickness_m": 0.8, "ks_m_s": 5e-5}, {"ks_m_s": 1e-6}]})
    site.set(solver={"nodes": 40})  # or else a column might be refined in one run and not in the other
    whole = read_raster(site.run("whole", engine="auto").path("fs"))
    site.set(rain={"end": "2024-07-01 03:00"}).run("first", save_state=True, engine="auto")
    second = site.set(rain={"end": None}).run("second", start_from=site.folder / "first", engine="auto")
    assert read_raster(second.path("fs")) == pytest.approx(whole[3:], rel=0.01)
    assert np.mean(whole[-1] < 0.95 * whole[3]) > 0.1
    for cell in ((15, 5), (0, 0)):
        assert rainslope.column(second, centre(*cell)).fs == pytest.approx(whole[3:, cell[0], cell[1]], rel=0.01)


def test_a_daily_forecast_may_replace_its_own_folder(site, cli):
    whole, out = dated(site).map(), site.folder / "daily"
    for end, flags in (("03", []), ("06", ["--start-from", out]), ("10", ["--start-from", out / "state.tif"])):
        site.set(rain={"end": f"2024-07-01 {end}:00"})
        assert cli("run", site.path, "--out", out, "--save-state", "--engine", "numpy", *flags)[0] == 0
    assert rainslope.open_result(out).read("fs_min") == pytest.approx(whole, rel=0.01)


def test_a_state_is_refused_elsewhere_and_at_other_times(site):
    dated(site).set(rain={"end": "2024-07-01 03:00"}).run("first", save_state=True)
    site.set(rain={"end": None, "start": "2024-07-01 05:00"}, water={"state": "first/state.tif"})
    assert "was saved at 2024-07-01T03:00" in site.refusal()
    site.set(rain={"start": None}, terrain={"soil_depth_m": 1.5})
    assert "soil depth was 2, and is now 1.5" in site.refusal()
    site.set(terrain={"soil_depth_m": 2}).raster("dem.tif", plane(30))
    assert "other terrain: a cell's slope was 35" in site.refusal()
    site.raster("dem.tif", plane(shape=(20, 21)))
    assert "other terrain: its grid" in site.refusal()
    assert "not a state" in site.set(water={"state": "dem.tif"}).refusal()


def test_a_newer_state_is_refused(site):
    state = site.run("first", save_state=True).path("state")
    state.write_bytes(state.read_bytes().replace(b'format" sample="0">1<', b'format" sample="0">7<'))
    assert "format 7" in site.set(water={"state": "first"}).refusal()


def test_cells_that_the_state_lacks_get_no_result(site):
    site.set(terrain={"area": site.raster("area.tif", np.tri(20, dtype=np.uint8))}).run("first", save_state=True)
    result = site.set(terrain={"area": None}, water={"state": "first"}).run()
    assert np.array_equal(np.isfinite(result.read("hazard")), np.tri(20, dtype=bool))
    assert any("state.tif has no value in 190" in text for text in result.warnings)


def test_a_stored_state_of_format_1_opens(site):
    """It was saved on the test site at rest, with the water table 1 m down."""
    site.set(water={"state": str(ROOT / "tests/stored/state-1.tif")})
    assert site.map() == pytest.approx(infinite_slope(35, pressure=9.81 * np.cos(np.radians(35)) ** 2), rel=2e-3)
