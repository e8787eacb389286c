"""What is at risk, how much worse a rarer storm is, and what a felling does, asked in the panel."""

import numpy as np
import pytest
from driving import analyse, canvas, click_map, no_error_in_a_slot, pick, project, run, wait_for  # noqa: F401
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from shapely.geometry import LineString, Point
from support import NORTH, WEST, centre, corrugated, daily_record, write_raster, write_vectors

import rainslope
from rainslope.core.files.paths import Source


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planning")
    heights = corrugated((40, 30))
    heights[:3], heights[20:] = heights[6:3:-1], heights[20].min()
    write_raster(folder / "dem.tif", heights)
    (folder / "gauge.csv").write_text(daily_record([80, 95, 120, 70, 150, 110, 88, 132, 101, 76, 190, 93]))
    return folder


def test_what_is_at_risk_colours_the_houses_and_a_click_draws_the_paths(dock, folder):
    for key, name in (("dem", "dem.tif"), ("file", "gauge.csv")):
        dock.set_up.form.use({key: Source(folder / name)})
    wait_for(lambda: not dock.set_up.form.busy)
    assert any("about once in" in note for note in run(dock).about.notes)
    houses = write_vectors(
        folder / "houses.gpkg", [Point(centre(row, 15)).buffer(4) for row in (21, 30)], name=["a", "b"]
    )
    road = write_vectors(folder / "road.gpkg", [LineString([centre(24, 8), centre(24, 22)])], name=["lane"])
    answer = analyse(dock, "Rank what is exposed", features=Source(houses), features_2=Source(road))
    assert [row["name"] for row in answer.rows] == ["a", "lane", "b"]
    layers = [node.layer() for node in project.layerTreeRoot().findLayers() if node.isVisible()]
    assert [layer.name() for layer in layers] == ["What is at risk", "What is at risk", "Expected debris", "Hillshade"]
    assert [layer.renderer().classAttribute() for layer in layers[:2]] == ["level", "level"]
    answer.table.cellClicked.emit(0, 0)
    assert dock.link.asGeometry().boundingBox().yMaximum() > centre(12, 15)[1]
    canvas.setExtent(QgsRectangle(WEST, NORTH - 400, WEST + 300, NORTH))
    click_map(*centre(3, 10))  # on the ridge
    assert dock.link.numberOfVertices() == 0


def test_a_comparison_asks_for_nothing_but_the_forms_gauge(dock):
    answer = analyse(dock, "Compare storms")
    assert not dock.analyse.options["compare"].fields["scales"].isVisible()
    assert [row["return_period_y"] for row in answer.rows] == ["2", "10", "25", "50", "100"]
    assert "times as much as for 2 years" in answer.text.text()
    assert project.layerTreeRoot().children()[0].findLayers()[0].name().startswith("Yearly probability")


def test_a_felling_is_drawn_on_the_map(dock):
    dock.set_up.form.use({"scale": 0.7})
    wait_for(lambda: not dock.set_up.form.busy)
    dock.tabs.setCurrentIndex(3)
    dock.analyse.choose("compare_change")
    canvas.setExtent(QgsRectangle(WEST, NORTH - 400, WEST + 300, NORTH))
    pick(dock.analyse.change.kind, "Felling")
    dock.analyse.change.draw.click()
    for row, column in ((5, 10), (5, 20), (15, 20), (15, 10)):
        click_map(WEST + 10 * column, NORTH - 10 * row)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    wait_for(lambda: dock.analyse.running.task is None)
    change = rainslope.open_result(dock.analyse.answer.path).read("probability_change")
    assert (change[5:15, 10:20] > 0).all()
    assert np.count_nonzero(change) == 100


def test_the_form_is_set_against_the_watched_result(dock):
    answer = analyse(dock, "Set two results")
    before, after = (float(row["expected_m2"]) for row in answer.rows)
    assert after < before
    assert "The storm:" in answer.text.text()
