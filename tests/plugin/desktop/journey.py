"""From a DEM and a gauge's file to a report, as a newcomer goes. The tests run in order, as one sitting."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from driving import (  # noqa: F401
    canvas,
    drawn,
    messages,
    no_error_in_a_slot,
    pick,
    project,
    run,
    type_in,
    wait_for,
)
from qgis.core import QgsExpressionContext, QgsExpressionContextScope, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from support import cells_box, corrugated, infinite_slope, write_vectors
from trigrs_project import Project

import rainslope


def long_record(site):
    """Forty days, with 20 mm on the third and 240 mm on the thirtieth."""
    depths = np.zeros(40 * 24)
    depths[48:52], depths[696:704] = 5, 30
    start = datetime(2024, 6, 1)
    rows = (f"{start + timedelta(hours=hour + 1):%Y-%m-%d %H:%M},{mm}\n" for hour, mm in enumerate(depths))
    return site.folder / site.text("gauge.csv", "time,rain_mm\n" + "".join(rows))


def shown(form):
    return {key for key, field in form.fields.items() if field.isVisibleTo(form)}


def analysed(dock):
    dock.analyse.run_button.click()
    wait_for(lambda: dock.analyse.running.task is None)
    print(messages())
    return dock.analyse.answer.path


def test_the_first_screen_asks_for_a_dem_and_rain(dock, form, site):
    wait_for(lambda: not form.busy)
    assert shown(form) == {"dem", "file"}
    assert form.sections.boxes["ground"].title() == "Soil: typical, assumed"
    form.fields["dem"].choose_file(site.folder / "dem.tif")
    form.fields["file"].file.setFilePath(str(long_record(site)))
    wait_for(lambda: not form.busy)
    assert shown(form) == {"dem", "file", "start", "end", "event"}
    assert [layer.name() for layer in canvas.layers()] == ["dem"]
    assert "2024-06-30, 240 mm in 8 h" in form.rain.hint.text()
    assert dock.set_up._scroll.verticalScrollBar().maximum() == 0
    pick(form.source, "A design storm")
    assert {"duration_h", "depth_mm"} <= shown(form)
    assert not shown(form) & {"return_period_y", "peak_at", "start"}
    form.use({"idf_formula": "900 / t_min"})
    assert shown(form) & {"return_period_y", "depth_mm"} == {"return_period_y"}
    form.use({"cohesion_kpa": 5})
    wait_for(lambda: not form.busy)
    assert form.sections.boxes["ground"].title() == "Soil: partly assumed"
    assert "Cohesion," not in form.sections.assumptions.text()


def test_a_drag_over_the_chart_sets_start_and_end(dock, form, site):
    form.fields["file"].file.setFilePath(str(long_record(site)))
    wait_for(lambda: not form.busy)
    chart = form.rain.chart
    chart.grab()
    left, right = (QPoint(round(chart._x(chart.plot.x, hours)), 50) for hours in (20, 200))
    QTest.mousePress(chart, Qt.MouseButton.LeftButton, pos=left)
    QTest.mouseRelease(chart, Qt.MouseButton.LeftButton, pos=right)
    wait_for(lambda: not form.busy)
    assert form.fields["start"].value[:10] == "2024-06-01"
    assert form.fields["end"].value[:10] == "2024-06-09"
    assert "Total: 20.0 mm" in form.rain.text.text()
    assert not form.rain.hint.text()


def test_a_window_gets_the_earlier_rain_as_its_warm_up(dock, form, site):
    form.fields["file"].file.setFilePath(str(long_record(site)))
    form.use({"start": "2024-06-29 12:00", "end": "2024-07-01 00:00"})
    wait_for(lambda: not form.busy)
    assert "Warm-up: 20.0 mm" in form.rain.text.text()
    assert form.fields["warm_up_days"].edit.placeholderText() == "28"
    assert dock.set_up._scroll.verticalScrollBar().maximum() == 0


def test_every_empty_field_shows_what_the_run_will_use(dock, form, site):
    def grey():
        wait_for(lambda: not form.busy)
        keys = ("cohesion_kpa", "friction_deg", "root_cohesion_kpa", "ks_m_s", "antecedent_mm_day", "root_depth_m")
        return {key: float(form.fields[key].number.edit.placeholderText()) for key in keys}

    def used():
        zone = rainslope.screen(site.folder / "form.toml", site.folder / "out", engine="numpy").record["zones"][""]
        return {key: zone[key] for key in grey()}

    form.fields["dem"].choose_file(site.folder / "dem.tif")
    form.fields["file"].file.setFilePath(str(site.folder / "rain.csv"))
    assert grey()["root_cohesion_kpa"] == 4
    assert grey()["antecedent_mm_day"] == 1
    assert "on noses" in form.fields["soil_depth_m"].number.edit.placeholderText()
    form.use({"cohesion_kpa": 5})
    dock.set_up.save_scenario(site.folder / "form.toml")
    assert grey()["root_cohesion_kpa"] == 0
    assert grey() == used()
    # A screening's own scenario opens with its assumed values in grey, so that they follow what is typed.
    dock.set_up.open_scenario(site.folder / "out" / "scenario.toml")
    assert form.fields["cohesion_kpa"].value == 5
    assert form.fields["friction_deg"].value is None


def test_the_help_under_the_form_is_about_its_own_fields(dock, form):
    for field in (form.fields["dem"], dock.analyse.options["report"].fields["features"]):
        dock.set_up.explain(None, field.combo)
    assert dock.set_up._help.text() == form.fields["dem"].help


def test_a_dialog_opens_where_the_last_file_was_chosen(form, site, monkeypatch):
    folders = []
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *given: folders.append(given[2]) or ("", ""))
    form.fields["dem"].choose_file(site.folder / "dem.tif")
    form.fields["area"]._browse()
    assert folders == [str(site.folder)]


def test_from_a_dem_a_gauge_and_houses_to_a_report(dock, form, site):
    heights = np.maximum(corrugated((40, 30), slope_deg=38), corrugated((40, 30), slope_deg=38)[28].mean())
    houses = [cells_box((row, row + 1), (10, 11)) for row in (32, 39)]
    project.addMapLayer(
        QgsVectorLayer(str(write_vectors(site.folder / "houses.gpkg", houses, Address=["near", "far"])), "houses")
    )
    form.fields["dem"].choose_file(site.folder / site.raster("valley.tif", heights))
    form.fields["file"].file.setFilePath(str(long_record(site)))
    result = run(dock)
    assert dock.watch.results.currentText() == "valley, 240 mm in 8 h, 2024-06-30"
    assert dock.watch.maps.currentData() == "priority"
    assert "Assumed" in " ".join(result.record["notes"])
    places = dock.watch.places
    assert places.table.rowCount() == result.record["hotspots"] > 0

    places.risk_button.click()
    analysed(dock)
    assert {places.table.item(row, 3).text() for row in range(2)} == {"near", "far"}
    shown_layers = [node.name() for node in project.layerTreeRoot().findLayers() if node.isVisible()]
    assert shown_layers[:3] == ["What is at risk", "houses", "Expected debris"]
    places.table.cellClicked.emit(0, 0)
    wait_for(lambda: dock.inspector.column)
    assert dock.tabs.currentIndex() == 2
    assert dock.inspector.column.inputs["slope_deg"] > 25

    places.report_button.click()
    assert "near" in analysed(dock).read_text("utf-8")
    frame = project.layoutManager().layouts()[-1].itemById("map")
    assert [layer.name() for layer in frame.layers()] == ["Places to look at", "Buildings", "Zoning", "Hillshade"]


def test_the_probability_is_played_and_plotted(dock):
    """It goes on from the test before, which has asked why."""
    record, plot = dock.result.record, dock.inspector.probability.plot
    assert list(plot.series[0].x) == record["probability_times_h"]
    assert max(plot.series[0].y) > 5 * plot.series[0].y[0]
    assert "no forecast" in dock.inspector.likelihood.text()
    dock.tabs.setCurrentIndex(1)
    maps = dock.watch.maps
    maps.setCurrentIndex(maps.findData("probability"))
    maps.activated.emit(maps.currentIndex())
    dock.player.used.emit()
    assert maps.currentData() == "probability_series"
    pictures = []
    for frame in (0, 8):
        dock.player.slider.setValue(frame)
        pictures.append(drawn())
    assert pictures[0] != pictures[1]
    assert "By the probability" in dock.watch.now.text()


def test_only_the_first_hotspots_are_outlined_from_afar():
    (layer,) = project.mapLayersByName("Hotspots")
    spot, outlined = next(layer.getFeatures()), []
    for rank, scale in ((10, 80_000), (11, 80_000), (11, 10_000)):
        spot["rank"] = rank
        context, scope = QgsExpressionContext(), QgsExpressionContextScope()
        scope.setVariable("map_scale", scale)
        context.appendScope(scope)
        context.setFeature(spot)
        outlined.append(bool(layer.renderer().rootRule().children()[0].filter().evaluate(context)))
    assert outlined == [True, False, True]


def test_a_hotspot_offers_its_own_section_which_follows_the_slider(dock):
    dock.watch.places.cut_button.click()
    wait_for(lambda: dock.analyse.running.task is None)
    answer, slips = dock.analyse.answer, project.layerTreeRoot().children()[0].layer()
    assert "The least FS is" in answer.text.text()
    assert slips.name()[:23] == "Weakest slip: Hotspot 1"
    dock.player.slider.setValue(3)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(slips)
    now = slips.temporalProperties().createFilterString(context, canvas.temporalRange())
    assert answer.picture.frame == 3
    assert [slip["time_h"] for slip in slips.getFeatures(now)] == [3]


def test_the_analyses_take_the_typical_ground_and_the_worst_spell(dock):
    dock.analyse.choose("compare")
    dock.analyse.options["compare"].fields["scales"].set_value("1, 0.5")
    analysed(dock)
    record = rainslope.open_result(dock.analyse.answer.path).record
    assert [row["rain_mm"] for row in record["storms"]] == [120, 240]
    assert record["scenario"]["assumed"]["friction_deg"] == record["scenario"]["soil"]["friction_deg"]


def test_a_result_is_renamed_and_reopened(dock):
    dock.watch.results.setCurrentIndex(0)
    dock.watch.results.activated.emit(0)
    folder = dock.result.folder
    dock.rename_result("Upper <valley> & school")
    project.clear()
    wait_for(lambda: dock.result is None)
    menu = dock.set_up.earlier.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text().startswith("Upper <valley> && school")).trigger()
    assert dock.result.folder == folder
    assert dock.watch.results.currentText() == "Upper <valley> & school"


def test_saving_keeps_the_comments(dock, form, site):
    path = site.folder / site.text(
        "own.toml", "# From the 2019 survey\n" + site.path.read_text().replace("= 32", "= 32  # shear box")
    )
    dock.set_up.open_scenario(path)
    type_in(form.fields["friction_deg"].number.edit, "33")
    dock.set_up.save_scenario(path)
    assert path.read_text().startswith("# From the 2019 survey\n")
    assert "friction_deg = 33.0  # shear box" in path.read_text()


def test_a_message_names_the_fields_label(dock, form, site):
    dock.set_up.open_scenario(site.set(soil={"cohesion_kpa": 4000}).path)
    form.problems()
    assert form.fields["cohesion_kpa"].problem.text().startswith("Cohesion is 4000")


def test_a_trigrs_project_opens_and_runs(dock, form, tmp_path):
    dock.set_up.open_file(Project(tmp_path).write())
    wait_for(lambda: dock.set_up.running.task is None)
    assert run(dock).read("fs", 1)[0, 0] == pytest.approx(infinite_slope(20), rel=0.01)


def test_polygons_fill_the_table_and_ranges_survive(dock, form, site):
    dock.set_up.open_scenario(site.path)
    strips = [cells_box((0, 20), columns) for columns in ((0, 10), (10, 20))]
    path = write_vectors(site.folder / "units.shp", strips, rock=["till", "ash"], c_min_kpa=[1, 4], c_max_kpa=[5, 10])
    project.addMapLayer(QgsVectorLayer(str(path), "units"))
    pick(form.fields["zones"].combo, "units")
    wait_for(lambda: not form.busy)
    table = form.zones.table
    assert table.zones["till"][0]["cohesion_kpa"] == 3
    table.grid.item(0, table._keys.index("cohesion_kpa_max")).setText("7")
    found = run(dock).read("fs_min")
    assert found[0, [0, 19]] == pytest.approx([infinite_slope(35), infinite_slope(35, cohesion=7)], abs=1e-3)


def test_polygons_with_a_faulty_field_can_still_be_typed(dock, form, site):
    dock.set_up.open_scenario(site.path)
    strips = [cells_box((0, 20), columns) for columns in ((0, 10), (10, 20))]
    path = write_vectors(site.folder / "units.shp", strips, zone=["till", "ash"], Ksat=[1, 4])
    project.addMapLayer(QgsVectorLayer(str(path), "units"))
    pick(form.fields["zones"].combo, "units")
    wait_for(lambda: not form.busy)
    assert "gives no unit" in form.zones.table.remark.text()
    assert sorted(form.zones.table.zones) == ["ash", "till"]
    assert form.problems() == {}
