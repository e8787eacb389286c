"""Sensors and evaporation, in the panel and the toolbox."""

import tomllib

import processing
import pytest
from driving import analyse, no_error_in_a_slot, type_in, wait_for  # noqa: F401

import rainslope
from rainslope.core.files.paths import Source

MONTHLY = [0.5, 1, 1.5, 2, 3, 4.8, 4, 3.5, 2.5, 1.5, 1, 0.5]


def dated(site, depths_mm):
    rows = (f"2023-06-01 {hour:02}:00,{depth}\n" for hour, depth in enumerate(depths_mm, 1))
    site.text("rain.csv", "time,rain_mm\n" + "".join(rows))
    return site


def test_a_column_without_a_dem_is_scored_and_fitted(dock, form, site):
    dated(site, [0, 5, 5, 5, *[0] * 10, 8, 8, 0, 0]).set(terrain={"dem": None, "slope_deg": 30, "soil_depth_m": 0.5})
    table = site.folder / "sensors.csv"
    processing.run("rainslope:column", {"SCENARIO": str(site.path), "DEPTHS_M": "0.1", "OUTPUT": str(table)})
    dock.set_up.open_scenario(site.set(soil={"theta_s": 0.55}).path)
    answer = analyse(dock, "Compare with sensors", sensors=Source(table))
    assert answer.picture.isVisible()
    assert answer.table.rowCount() == 2
    assert "Water content at 0.1 m: NSE -" in answer.text.text()
    answer = analyse(dock, "Fit the soil to sensors", bounds="theta_s")
    assert answer.picture.isVisible()
    assert "were not fitted" in answer.text.text()
    answer.open.click()
    assert dock.tabs.currentIndex() == 0
    assert form.fields["theta_s"].value == pytest.approx(0.42, abs=0.01)
    inputs = {"SCENARIO": str(site.path), "SENSORS": str(table), "BOUNDS": "theta_s"}
    found = processing.run("rainslope:calibrate_sensors", inputs | {"OUTPUT": str(site.folder / "fit.toml")})
    assert found["NSE_BEFORE"] < 0.9 < found["HELD_OUT_NSE"]


def test_evaporation_survives_the_form(dock, form, site):
    saved = site.folder / "saved.toml"
    site.text("pet.csv", "date,pet_mm\n2023-06-01,3\n")
    for keys in ({"file": "pet.csv", "column": "pet_mm"}, {"potential_mm_day": MONTHLY}):
        site.document["evaporation"] = keys | {"factor": 1, "during_rain": True}
        dock.set_up.open_scenario(dated(site, [0, 0]).path)
        assert form.problems() == {}
        dock.set_up.save_scenario(saved)
        assert tomllib.loads(saved.read_text()) == site.document
    edit = form.fields["potential_mm_day"].edit
    type_in(edit, edit.text().replace("4.8", "2.4"))
    dock.set_up.save_scenario(saved)
    assert rainslope.load_scenario(saved).to_dict()["evaporation"]["potential_mm_day"][4:7] == [3, 2.4, 4]


def test_evaporation_from_layers_and_numbers(site):
    """June's 4.8 mm a day, for two hours."""
    dated(site, [0, 0])
    inputs = {key.upper(): value for part in ("soil", "water") for key, value in site.document[part].items()}
    inputs |= {"DEM": str(site.folder / "dem.tif"), "FILE": str(site.folder / "rain.csv"), "SOIL_DEPTH_M": 2}
    inputs |= {"POTENTIAL_MM_DAY": ", ".join(map(str, MONTHLY)), "EVAPORATION_FACTOR": 1}
    found = processing.run("rainslope:run_layers", inputs | {"OUTPUT": "TEMPORARY_OUTPUT", "LOAD": False})
    assert rainslope.open_result(found["OUTPUT"]).record["water_balance"]["evaporation_mm"] == pytest.approx(0.4, 0.02)


def test_a_fault_of_the_evaporation_is_unfolded(dock, form, site):
    dock.tabs.setCurrentIndex(0)
    dock.set_up.open_scenario(site.set(evaporation={"potential_mm_day": 90}).path)
    dock.set_up.run_button.click()
    wait_for(form.fields["potential_mm_day"].isVisible, 5)
    assert "0 to 25" in form.general.text()
