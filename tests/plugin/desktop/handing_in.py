"""From a DEM, a gauge and buildings to the zoning, the report and its PDF; and back to them on another day."""

import shutil
from pathlib import Path

import pytest
from driving import analyse, messages, no_error_in_a_slot, pick, project, run, type_in, wait_for  # noqa: F401
from qgis.core import QgsLayoutItemLabel
from qgis.PyQt.QtCore import QPoint, QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF
from qgis.PyQt.QtTest import QTest
from shapely.geometry import Point
from support import UTM, centre, corrugated, write_raster, write_vectors

from rainslope.core.message import MINOR, Message


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("handing in")
    heights = corrugated((40, 30))
    heights[:3], heights[20:] = heights[6:3:-1], heights[20].min()
    write_raster(folder / "dem.tif", heights)
    rows = "".join(f"2024-07-{1 + hour // 24:02} {hour % 24:02}:00,{hour // 24 * 8}\n" for hour in range(1, 60))
    (folder / "gauge.csv").write_text("time,rain (mm)\n" + rows)
    houses = [Point(centre(21, column)).buffer(4) for column in (4, 15, 26)]
    write_vectors(folder / "houses.gpkg", houses, name=["Mill", "School", "Farm"])
    return folder


def names_shown():
    return [node.name() for node in project.layerTreeRoot().findLayers() if node.isVisible()]


def test_seven_clicks_lead_to_the_zoning_the_report_and_the_pdf(dock, folder):
    project.write(str(folder / "site.qgz"))
    form, tab = dock.set_up.form, dock.analyse
    form.fields["dem"].choose_file(folder / "dem.tif")
    form.fields["file"].file.setFilePath(str(folder / "gauge.csv"))
    wait_for(lambda: not form.busy)
    assert [text for _, text in form.rain.chart.plot.x.ticks(6)] == ["07-01", "07-02", "07-03"]
    assert run(dock)
    assert len(project.mapLayers()) == 5
    dock.watch.places.report_button.click()
    tab.options["report"].fields["features"].choose_file(folder / "houses.gpkg")
    tab.run_button.click()
    wait_for(lambda: tab.running.task is None)
    tab.answer.pdf["A4"].click()
    assert tab.answer.path.with_name("report_map_A4.pdf").read_bytes()[:4] == b"%PDF"
    assert names_shown()[:5] == ["houses", "Places to look at", "Buildings", "Zoning", "Hillshade"]
    assert "The limits are assumed" in project.mapLayersByName("Zoning")[0].metadata().abstract()


def test_the_layouts_have_a_grid_and_a_north_arrow_and_cut_off_no_line():
    layouts = project.layoutManager().layouts()
    assert sorted(each.pageCollection().page(0).pageSize().width() for each in layouts) == [297, 420]
    for layout in layouts:
        frame = layout.itemById("map")
        assert frame.grid().annotationEnabled()
        assert layout.itemById("north arrow").linkedMap() == frame
        assert UTM in layout.itemById("crs").text()
        for label in (item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)):
            font, size = QFont(label.font()), label.rect()
            font.setPixelSize(round(100 * 0.353 * label.font().pointSizeF()))
            room = QRectF(0, 0, 100 * size.width(), 1e6)
            needed = QFontMetricsF(font).boundingRect(room, int(Qt.TextFlag.TextWordWrap), label.text())
            assert needed.height() <= 100 * size.height(), label.id()


def test_export_offers_its_maps_and_the_next_step_comes_first(dock):
    chooser = dock.analyse.chooser
    analyse(dock, "Rank what is exposed")
    assert chooser.choice.count() == 1
    chooser.next.click()
    maps = dock.analyse.options[chooser.name].fields["map_name"].combo
    assert maps.currentText() == "The zoning, with all other layers"
    analyse(dock, "Export")
    assert "zoning" in project.mapLayersByName("export")[0].source()
    pick(maps, "Least FS")
    assert analyse(dock, "Export").path.suffix == ".tif"


def test_a_second_result_is_named_by_what_differs_and_no_field_moves(dock):
    form = dock.set_up.form
    dock.tabs.setCurrentIndex(0)
    form.sections.unfold_to([form.fields["friction_deg"]])
    places = []
    for text in ("3", "300", "3x", "30"):
        type_in(form.fields["friction_deg"].number.edit, text)
        wait_for(lambda: not form.busy)
        QTest.qWait(300)  # Qt lays nested widgets out over several turns of its event loop
        places.append([field.mapTo(form, QPoint()).y() for field in form.fields.values() if field.isVisible()])
    assert places[1:] == places[:-1]
    dock.tabs.setCurrentIndex(1)
    dock.player.used.emit()
    assert run(dock)
    assert dock.watch.results.currentText().endswith(", Friction angle 30°")
    assert names_shown()[0] == "houses"
    assert project.mapLayersByName("FS at 1 h") == []


def test_warnings_share_one_banner_and_minor_ones_get_none(dock):
    dock.messages.clear()
    dock.messages.warn(["First.", Message("A few cells.", code=MINOR), "Second."])
    assert [text for text in messages() if text != "RainSlope"] == ["1. First.<br>2. Second."]


def test_the_answers_come_back_in_a_project_that_was_moved(dock, folder):
    dock.watch.results.setCurrentIndex(1)
    dock.watch.results.activated.emit(1)
    assert project.write()
    project.clear()
    moved = Path(shutil.move(folder, folder.with_name("moved")))
    assert project.read(str(moved / "site.qgz"))
    wait_for(lambda: dock.result)
    assert {dock.watch.places.table.item(row, 3).text() for row in range(3)} == {"Mill", "School", "Farm"}
    dock.watch.places.report_button.click()
    QTest.qWait(50)
    dock.analyse.answer.pdf["A3"].click()
    assert dock.analyse.answer.isVisible()
    assert len(list(moved.rglob("report_map_A3.pdf"))) == 1
    menu = dock.set_up.earlier.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text().startswith("Rank what")).trigger()
    assert dock.analyse.chooser.name == "exposure"
    assert len(dock.analyse.answer.rows) == 3
