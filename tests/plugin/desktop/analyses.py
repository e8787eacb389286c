"""The panel's Analyse tab, driven inside the desktop application."""

import numpy as np
import pytest
from driving import (  # noqa: F401
    analyse,
    canvas,
    click_map,
    memory_polygons,
    messages,
    no_error_in_a_slot,
    pick,
    project,
    run,
    type_in,
    wait_for,
)
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support import EXAMPLE, NORTH, WEST, centre, corrugated, read_csv

import rainslope
from rainslope.core.files.paths import Source


def test_a_design_storm_and_an_event_in_the_form(dock, form, site):
    dock.set_up.open_scenario(site.rain([8, 4, *[0] * 20, 30, 10]).path)
    pick(form.source, "A design storm")
    assert list(form.problems().values()) == ["duration_h"]
    assert not form.fields["file"].isVisibleTo(form)
    type_in(form.fields["duration_h"].edit, "6")
    type_in(form.fields["depth_mm"].edit, "90")
    wait_for(lambda: not form.busy)
    assert "Total: 90.0 mm" in form.rain.text.text()
    assert read_csv(analyse(dock, "Make a storm").path.read_text())["rain_mm"].sum() == pytest.approx(90)
    pick(form.source, "A gauge's record")
    table = analyse(dock, "List a record").table
    assert [table.item(row, 3).text() for row in range(2)] == ["40", "12"]
    table.cellDoubleClicked.emit(1, 0)
    wait_for(lambda: not form.busy)
    assert dock.tabs.currentIndex() == 0
    assert form.fields["event"].combo.currentText() == "2: 0 h, 12 mm in 2 h"
    assert run(dock).summary()["cumulative_rain_mm"][-1] == 12


def test_analyses_of_the_form_and_of_its_result(dock, form, site):
    site.ramp(20, 50)
    dock.set_up.open_scenario(site.rain([10, 20]).zoned(site.raster("z.tif", np.tile([1, 3], (20, 10)))).path)
    dock.tabs.setCurrentIndex(3)
    dock.analyse.choose("score")
    assert not dock.analyse.run_button.isEnabled()
    answer = analyse(dock, "Compare storms", scales="1, 2")
    assert answer.picture.path.name == "comparison.png"
    assert answer.table.rowCount() == 2
    answer.table.cellDoubleClicked.emit(1, 0)
    assert dock.tabs.currentIndex() == 1
    assert dock.result.summary()["cumulative_rain_mm"][-1] == 60
    analyse(dock, "Score")
    assert "Inventory is needed" in messages()[0]
    assert "slope alone" in analyse(dock, "Score", inventory=memory_polygons(slid=(0, 1))).text.text()
    analyse(dock, "Map the probability")
    assert "gives no spread" in messages()[0]
    spreads = dock.analyse.spreads
    type_in(spreads.rows["friction_deg"][0], "300 %")
    assert "must be 0 to 1" in spreads.problem.text()
    type_in(spreads.rows["friction_deg"][0], "10 %")
    pick(spreads.zone, "Zone 3")
    type_in(spreads.rows["cohesion_kpa"][0], "2 to 9,5")
    assert "matters most" in analyse(dock, "Map the probability", samples=32).text.text()
    assert rainslope.open_result(answer.path).record["scenario"]["uncertainty"] == {
        "friction_deg": {"cv": 0.1},
        "samples": 32,
        "zone": {"3": {"cohesion_kpa": {"low": 2, "high": 9.5, "distribution": "uniform"}}},
    }
    assert [group.isVisible() for group in project.layerTreeRoot().findGroups()] == [True, False, False]
    assert not dock.analyse._scroll.horizontalScrollBar().maximum()


def test_a_line_drawn_in_another_crs_gives_a_section(dock, form, site):
    from pyproj import Transformer

    dock.set_up.open_scenario(site.set(water={"water_table_m": None, "lateral_drainage": True}).path)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    ends = [Transformer.from_crs(32652, 3857, always_xy=True).transform(WEST + 100, NORTH - y) for y in (10, 110)]
    canvas.setExtent(QgsRectangle(ends[1][0] - 99, ends[1][1] - 20, ends[0][0] + 99, ends[0][1] + 20))
    analyse(dock, "Section")
    assert "Draw a line" in messages()[0]
    dock.analyse.draw.click()
    for end in ends:
        click_map(*end)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    wait_for(lambda: dock.analyse.running.task is None)
    answer = dock.analyse.answer
    assert answer.picture.path.name == "flow_net.png"
    assert "The water tables agree along" in answer.text.text()
    assert float(answer.table.item(answer.table.rowCount() - 1, 0).text()) == pytest.approx(100, abs=2)
    assert project.layerTreeRoot().children()[0].layer().renderer().categories()[0].label() == "The water tables agree"


def test_a_section_from_its_own_file(dock, form):
    answer = analyse(dock, "Section", source=Source(EXAMPLE.parent / "sections" / "sheet_pile.toml"))
    assert answer.picture.path.name == "flow_net.png"
    assert "Nf/Nd is 0.5," in answer.text.text()


def test_thresholds_for_an_area(dock, form, site):
    dock.set_up.open_scenario(site.set(terrain={"soil_depth_m": 1}, water={"water_table_m": 0.6}).path)
    areas = {"areas": memory_polygons(east=(10, 20)), "name_field": "soil"}
    answer = analyse(dock, "Map the critical", durations_h="6", **areas)
    assert "\neast: " in answer.text.text()
    assert answer.table.item(0, 0).text() == "east"
    assert project.mapLayersByName("Outcome in 6 h")


def test_a_result_is_exported_and_its_scenario_calibrated(dock, form, site):
    site.ramp(20, 50)
    dock.set_up.open_scenario(site.path)
    assert run(dock)
    assert analyse(dock, "Export").path.suffix == ".gpkg"
    (polygons,) = (layer for layer in project.mapLayers().values() if "export.gpkg" in layer.source())
    assert sum(feature.geometry().area() for feature in polygons.getFeatures()) == pytest.approx(40_000)
    slides = Source(site.folder / site.raster("slides.tif", (np.indices((20, 20))[0] >= 10).astype(np.uint8)))
    answer = analyse(dock, "Calibrate", inventory=slides, bounds="cohesion_kpa=0:10", block_m=70)
    answer.open.click()
    fitted = rainslope.load_scenario(answer.path).to_dict()["soil"]["cohesion_kpa"]
    assert dock.tabs.currentIndex() == 0
    assert form.fields["cohesion_kpa"].value == fitted
    assert (run(dock).read("fs_min")[10:] < 1).any()


def test_runout_and_learning_of_a_result(dock, form, site):
    site.raster("dem.tif", corrugated((60, 60), slope_deg=38))
    dock.set_up.open_scenario(site.set(soil={"cohesion_kpa": 0}).path)
    least = run(dock).read("fs_min")
    assert "The runout is empirical" in analyse(dock, "Map the runout", reach_deg=22).text.text()
    assert (rainslope.open_result(dock.analyse.answer.path).read("runout")[least < 1] == 1).all()
    cells = np.random.default_rng(0).permutation(np.argwhere(least < np.nanmedian(least)))[:80]
    slides = site.text("slides.csv", "x,y\n" + "".join("{},{}\n".format(*centre(*cell)) for cell in cells))
    assert "AUC" in analyse(dock, "Learn", inventory=Source(site.folder / slides), block_m=100).text.text()
    assert project.layerTreeRoot().findGroups()[0].name().startswith("RainSlope: Learn from landslides")


def test_a_fitted_soil_depth_comes_back_to_the_form(dock, form, site):
    dock.set_up.open_scenario(site.path)
    holes = "x,y,depth_m\n" + "".join("{},{},1.3\n".format(*centre(row, row)) for row in range(3, 17))
    analyse(dock, "Fit the soil depth", holes=Source(site.folder / site.text("holes.csv", holes))).open.click()
    assert dock.tabs.currentIndex() == 0
    assert form.fields["soil_depth_m"].value == 1.3


def test_rain_from_several_gauges_and_from_a_grid(dock, form, site):
    """The west is wetter in both."""
    dock.set_up.open_scenario(site.set(terrain={"soil_depth_m": 0.5}, water={"water_table_m": 0.8}).path)
    hours, rows = ["2024-07-01T01:00", "2024-07-01T02:00"], "name,x,y,file\n"
    for name, mm, (x, y) in (("west", 30, centre(5, 0)), ("east", 2, centre(5, 19))):
        record = site.text(f"{name}.csv", "time,rain_mm\n" + "".join(f"{hour},{mm}\n" for hour in hours))
        rows += f"{name},{x},{y},{record}\n"
    halves = np.tile([30.0, 2], (2, 1, 1))
    site.raster("radar.tif", halves, place=(WEST, 100, 0, NORTH, 0, -200), names=hours, unit="mm")
    form.fields["file"].set_value(None)
    found = []
    for title, key, name in (("Several", "gauges", site.text("gauges.csv", rows)), ("Radar", "grid", "radar.tif")):
        pick(form.source, title)
        assert form.fields[key].isVisibleTo(form)
        form.fields[key].set_value(Source(site.folder / name))
        found.append(run(dock).read("fs_min")[5, [0, -1]])
    assert found[0] == pytest.approx(found[1], rel=0.02)
    assert found[1][0] < found[1][1] - 0.05
