"""The panel, driven inside the desktop application. The tests run in order, as one sitting."""

import runpy
import shutil
import sys
import tomllib
from pathlib import Path

import numpy as np
import pytest
from driving import (  # noqa: F401
    canvas,
    click_map,
    drawn,
    memory_polygons,
    messages,
    no_error_in_a_slot,
    pick,
    pixels,
    project,
    red_share,
    run,
    type_in,
    wait_for,
)
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
    QgsSettings,
)
from qgis.gui import QgsMapLayerComboBox, QgsVertexMarker
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QAction, QDockWidget, QGroupBox, QLabel
from qgis.utils import iface
from support import NORTH, ROOT, WEST, cells_box, infinite_slope, plane, read_csv, write_vectors

import rainslope

controller = canvas.temporalController()


def test_it_comes_from_the_zip_and_loads_without_the_engine():
    assert Path(rainslope.__file__).is_relative_to(Path.home())
    assert "rainslope.core.solver.run" not in sys.modules
    assert "&RainSlope" in [action.text() for action in iface.rasterMenu().actions()]
    assert "RainSlopePanelAction" in [action.objectName() for action in iface.pluginToolBar().actions()]


def test_the_example_opens_in_one_click_and_fits_a_small_screen(dock, form):
    dock.set_up.example_button.click()
    wait_for(lambda: not form.busy)
    assert list(form.zones.table.zones) == ["1", "2", "3"]
    assert "Total: 249.8 mm" in form.rain.text.text()
    assert "θs 0.468" in form.soil.text.text()
    for box in form.sections.boxes.values():
        box.setCollapsed(False)
    QTest.qWait(100)
    assert not dock.set_up._scroll.horizontalScrollBar().maximum()
    assert iface.mainWindow().width() == 1366
    assert iface.mainWindow().height() == 730
    assert dock.width() < 480


def test_it_runs_without_rasterio_or_numba_and_draws_the_worst_moment(dock):
    result = run(dock)
    assert result.record["engine"] == "numpy"
    assert result.record["raster_backend"] == "gdal"
    assert "numba" not in sys.modules
    names = [node.name() for node in project.layerTreeRoot().children()[0].children()]
    assert names[0] == "FS through the storm"
    assert names[-1] == "Hillshade"
    assert dock.tabs.currentIndex() == 1
    assert dock.player.slider.value() == np.argmax(result.summary()["failing_m2"])
    assert red_share(drawn()) > 0.03


def test_the_slider_and_the_controller_stay_in_step(dock):
    shares = []
    for frame in (0, 21, 23, 28):
        dock.player.slider.setValue(frame)
        assert controller.currentFrameNumber() == frame
        assert canvas.temporalRange().begin().toString("dd hh") == f"{15 + frame // 24} {frame % 24:02}"
        shares.append(red_share(drawn()))
    failing = np.array(dock.result.summary()["failing_m2"])[[0, 21, 23, 28]]
    assert np.array(shares) / shares[-1] == pytest.approx(failing / failing[-1], abs=0.04)
    controller.setCurrentFrameNumber(5)
    assert dock.player.slider.value() == 5
    assert dock.watch.chart.plot.rules[0].x == 5
    dock.player.button.click()
    wait_for(lambda: dock.player.slider.value() > 6)
    dock.player.button.click()
    paused = dock.player.slider.value()
    QTest.qWait(1300)
    assert dock.player.slider.value() == controller.currentFrameNumber() == paused


def test_a_click_explains_a_cell_also_in_another_crs(dock, tmp_path):
    from pyproj import Transformer

    failure = dock.result.read("failure_time")
    row, column = np.argwhere(abs(failure - 22.5) < 0.1)[10]
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    x, y = Transformer.from_crs(32654, 3857, always_xy=True).transform(500_002.5 + 5 * column, 3_301_497.5 - 5 * row)
    canvas.setExtent(QgsRectangle(x - 50, y - 50, x + 50, y + 50))
    dock.tabs.setCurrentIndex(2)
    click_map(x, y)
    wait_for(lambda: dock.inspector.column)
    found = dock.inspector.column
    assert found.inputs["slope_deg"] == dock.result.read("inputs", 2)[row, column]
    assert found.fs_min == pytest.approx(dock.result.read("fs_min")[row, column], rel=0.02)
    assert dock.inspector.verdict.text().startswith("Fails after 2")
    dock.player.slider.setValue(26)
    pressure = dock.inspector.profiles[0].plot
    assert pressure.series[1].x == found.pressure_kpa[26].tolist()
    assert pressure.rules[1].y == found.slip_depth_m[26]
    for name in ("cell.csv", "cell.png"):
        dock.inspector.save(tmp_path / name)
    assert read_csv((tmp_path / "cell.csv").read_text())["fs"] == pytest.approx(found.fs, abs=1e-5)
    assert len(read_csv((tmp_path / "cell_profiles.csv").read_text())["fs"]) == found.fs_profile.size
    assert "cohesion_kpa" in (tmp_path / "cell_inputs.csv").read_text()
    assert QImage(str(tmp_path / "cell.png")).height() > 400
    canvas.setExtent(QgsRectangle(0, 0, 100, 100))
    click_map(50, 50)
    wait_for(lambda: "off the DEM" in dock.inspector.verdict.text())
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32654"))
    canvas.setExtent(QgsRectangle(500_000, 3_300_000, 502_000, 3_301_500))


def test_features_from_disk_are_put_on_top_of_the_map_once(dock, tmp_path):
    path = write_vectors(tmp_path / "schools.gpkg", [cells_box((2, 3), (2, 3))])
    for name in ("exposure", "report"):
        dock.analyse.options[name].fields["features"].choose_file(path)
    (layer,) = project.mapLayersByName("schools")
    assert project.layerTreeRoot().children()[0].layer() is layer
    project.removeMapLayer(layer)


def test_the_project_remembers_the_form_and_the_result(dock):
    form, folder = dock.set_up.form, dock.result.folder
    form.zones.table.grid.item(0, 3).setText("7,5")
    pick(form.fields["dem"].combo, "Example terrain")
    before = form.draft().document(lambda key, value: value.id() if hasattr(value, "id") else str(value))
    assert project.write(str(Path.home() / "storm.qgz"))
    project.clear()
    assert form.draft().values == {}
    assert dock.result is None
    assert project.read(str(Path.home() / "storm.qgz"))
    wait_for(lambda: dock.result and not form.busy)
    assert form.draft().document(lambda key, value: value.id() if hasattr(value, "id") else str(value)) == before
    assert form.zones.table.zones["1"][0]["cohesion_kpa"] == 7.5
    assert dock.result.folder == folder
    assert form.problems() == {}
    dock.player.slider.setValue(28)
    assert red_share(drawn()) > 0.03


def test_cancel_ends_the_child_and_leaves_nothing(dock):
    before = set(Path.home().rglob("scenario.toml"))
    dock.tabs.setCurrentIndex(0)
    dock.set_up.form.exact.setChecked(True)
    dock.set_up.run_button.click()
    wait_for(lambda: "left" in dock.set_up.running.stage.text())
    assert 0 < dock.set_up.running.bar.value() < 100
    dock.set_up.running.cancel_button.click()
    wait_for(lambda: dock.set_up.running.task is None)
    assert "The run was cancelled." in messages()
    assert set(Path.home().rglob("scenario.toml")) == before
    assert not [path for path in Path("/proc/self/task").glob("*/children") if path.read_text()]


def test_a_stored_form_of_format_1_opens_whole_and_runs(dock, form, tmp_path):
    folder = shutil.copytree(ROOT / "tests/stored/form-1", tmp_path / "moved")
    assert project.read(str(folder / "project.qgs"))
    wait_for(lambda: not form.busy)
    draft = form.draft()
    assert draft.values["dem"].name() == "Terrain"
    assert draft.values["file"].path == folder / "rain.csv"
    assert draft.values["soil_depth_m"] == {"gentle": 2, "steep": 1, "from_deg": 40, "to_deg": 50}
    assert draft.rest["uncertainty"] == {"friction_deg": {"sd": 2}}
    assert draft.options["exact"]
    assert [row["cohesion_kpa"] for row in form.zones.table.zones["all"]] == [9, 4]
    assert run(dock).read("fs")[0, 0] == pytest.approx(infinite_slope(35), abs=2e-3)


def test_problems_appear_beside_their_fields(dock, form, site):
    assert run(dock) is None
    assert "DEM is needed" in form.fields["dem"].problem.text()
    dock.set_up.open_scenario(site.path)
    for key, text, words in (("cohesion_kpa", "4000", "Is it in Pa?"), ("theta_s", "<b>wet", "<b>wet is not a number")):
        type_in(form.fields[key].number.edit, text)
        wait_for(lambda: not form.busy)
        assert words in form.fields[key].problem.text()
    assert run(dock) is None
    assert form.fields["theta_s"].isVisible()
    assert form.general.isVisible()
    far = site.raster("far.tif", np.full((20, 20), 2.0), place=(WEST + 10_000, 10, 0, NORTH, 0, -10))
    dock.set_up.open_scenario(site.set(terrain={"soil_depth_m": far}).path)
    assert run(dock) is None
    assert "far.tif (Soil depth) has no values" in form.fields["soil_depth_m"].problem.text()
    dock.set_up.open_scenario(site.folder / site.text("<i>bad.toml", "n = = 1"))
    assert "&lt;i&gt;bad.toml is not valid TOML" in messages()[0]


def test_a_scenario_is_saved_with_every_key_it_had(dock, form, site):
    site.set(
        soil={"root_depth_m": 0.5, "later_key": [1, 2]},
        uncertainty={"cohesion_kpa": {"sd": 1.5}},
        rain={"start": 0, "cumulative": False},
    )
    dock.set_up.open_scenario(site.path)
    type_in(form.fields["friction_deg"].number.edit, "33,5")
    dock.set_up.save_scenario(site.folder / "again.toml")
    assert tomllib.loads((site.folder / "again.toml").read_text()) == site.set(soil={"friction_deg": 33.5}).document


def test_from_layers_to_a_map_without_writing_a_file(dock, form, site):
    heights = plane()
    heights[0, 0] = 1234
    dem = project.addMapLayer(QgsRasterLayer(str(site.folder / site.raster("heights.tif", heights)), "heights"))
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(1234, 1234)])
    zones = memory_polygons(weak=(0, 5), strong=(5, 15), hidden=(15, 20))
    zones.setSubsetString("soil <> 'hidden'")
    zones.startEditing()
    zones.changeAttributeValue(1, 0, "edited")
    wait_for(lambda: form.fields["dem"].value is dem)
    form.rank.click()
    pick(form.fields["family"].combo, "Weathered granite")
    typed = {
        "soil_depth_m": "2",
        "void_ratio": "0.75",
        "ks_m_s": "1e-5",
        "cohesion_kpa": "8",
        "friction_deg": "32",
        "unit_weight_kn_m3": "19",
        "water_table_m": "2",
    }
    for key, text in typed.items():
        type_in(form.fields[key].number.edit, text)
    curve = form.soil.chart.plot.series[0].y
    type_in(form.fields["void_ratio"].number.edit, "1")
    assert (curve[0], form.soil.chart.plot.series[0].y[0]) == pytest.approx((0.75 / 1.75, 0.5), abs=1e-3)
    form.fields["lateral_drainage"].box.click()
    form.fields["file"].file.setFilePath(str(site.folder / "rain.csv"))
    pick(form.fields["zones"].combo, "strips")
    pick(form.fields["zone_field"].combo, "soil")
    wait_for(lambda: not form.busy)
    assert list(form.zones.table.zones) == ["edited", "strong"]
    assert form.fields["cohesion_kpa"].value is None
    form.zones.table.grid.item(0, 3).setText("2")

    first = run(dock)
    expected = np.tile(
        [infinite_slope(35, cohesion=2)] * 5 + [infinite_slope(35, cohesion=8)] * 10 + [np.nan] * 5, (20, 1)
    )
    expected[0, 0] = np.nan
    np.testing.assert_allclose(first.read("fs_min"), expected, atol=1e-3)
    assert any("has no value in 100 of 399 cells" in text for text in messages())
    assert rainslope.check(first.folder.parent / "scenario.toml").notes
    assert [combo.count() for combo in form.fields["dem"].findChildren(QgsMapLayerComboBox)] == [2]

    pick(form.limit, "Selected polygons")
    pick(form.fields["area"].combo, "strips")
    assert run(dock) is None
    assert "No features of strips are selected" in form.fields["area"].problem.text()
    zones.selectByIds([2])
    assert np.isfinite(run(dock).read("fs_min")).any(0).tolist() == [False] * 5 + [True] * 10 + [False] * 5

    pick(form.limit, "The map's view")
    iface.messageBar().clearWidgets()
    canvas.setExtent(QgsRectangle(WEST + 30, NORTH - 120, WEST + 80, NORTH - 70))
    view, inside = canvas.extent(), np.argwhere(np.isfinite(run(dock).read("fs_min")))
    assert 20 <= len(inside) < 80
    assert all(view.contains(QgsPointXY(WEST + 10 * column + 5, NORTH - 10 * row - 5)) for row, column in inside)
    assert dock.watch.results.count() == 3
    assert first.folder.exists()
    zones.rollBack()
    project.removeMapLayer(zones.id())
    assert "strips is no longer in the project" in " ".join(form.problems())


def test_a_raster_of_zones_fills_the_table_and_check_reports(dock, form, site):
    dock.set_up.open_scenario(site.path)
    project.addMapLayer(
        QgsRasterLayer(str(site.folder / site.raster("zones.tif", np.tile([3, 12], (20, 10)))), "geology")
    )
    pick(form.fields["zones"].combo, "geology")
    wait_for(lambda: not form.busy)
    assert list(form.zones.table.zones) == ["3", "12"]
    dock.set_up.check_button.click()
    wait_for(lambda: dock.set_up.running.task is None)
    assert "Zone 12: theta_s 0.42" in dock.set_up.report.text()


def test_a_laboratory_fit_horizons_and_land_cover(dock, form, site):
    dock.set_up.open_scenario(site.set(soil={"cohesion_kpa": 1}).path)
    suction = np.geomspace(0.2, 400, 12)
    points = "".join(f"{p},{0.05 + 0.35 * min(3 / p, 1) ** 0.6},{1e-5 * min(3 / p, 1) ** 3.5}\n" for p in suction)
    form.horizon_button.click()
    table = form.zones.table
    assert form.fields["n"].value is None
    assert [values["n"] for values in table.zones["all"]] == [1.6, 1.6]
    table.grid.item(0, 0).setText("0.8")
    table.grid.item(1, 4).setText("8")
    form.fit_button.click()
    window = form.laboratory
    window.fields["file"].file.setFilePath(str(site.folder / site.text("lab.csv", "suction,theta,k_m_s\n" + points)))
    wait_for(lambda: "no unit is given" in window.problem.text())
    type_in(window.fields["suction_unit"].edit, "kPa")
    wait_for(lambda: window.fits)
    assert window.ranking.item(0, 0).text() == "Brooks-Corey"
    assert sum(series.dots for series in window.chart.plot.series) == 2
    window.use.click()
    lower = table.zones["all"][1]
    assert lower["retention"] == "brooks_corey"
    assert lower["pore_size_index"] == 0.6
    assert lower["ks_m_s"] == 1e-5
    assert "n" not in lower

    memory_polygons(forest=(0, 10), felled=(10, 20))
    pick(form.fields["cover"].combo, "strips")
    pick(form.fields["cover_field"].combo, "soil")
    wait_for(lambda: not form.busy)
    form.cover.table.grid.item(list(form.cover.table.zones).index("forest"), 0).setText("3")
    result = run(dock)
    assert result.read("fs_min")[0, [0, -1]] == pytest.approx([infinite_slope(35, cohesion=11), 1.340], abs=1e-3)
    dock.tabs.setCurrentIndex(2)
    canvas.setExtent(QgsRectangle(WEST, NORTH - 200, WEST + 200, NORTH))
    click_map(WEST + 55, NORTH - 55)
    wait_for(lambda: dock.inspector.column)
    assert dock.inspector.profiles[0].plot.bands == [pytest.approx((0.8, 2))]


def test_a_python_that_will_not_do_is_named_with_the_fix(dock, form, site):
    dock.set_up.open_scenario(site.path)
    QgsSettings().setValue("rainslope/python", str(site.folder / "python"))
    try:
        assert run(dock) is None
    finally:
        QgsSettings().remove("rainslope/python")
    assert "No working Python was found" in messages()[0]
    assert "Choose Python" in messages()[0]


def test_charts_are_legible_on_a_dark_theme(dock):
    dock.set_up.open_example()
    wait_for(lambda: not dock.set_up.form.busy)
    QgsApplication.setUITheme("Night Mapping")
    QTest.qWait(200)
    brightness = pixels(dock.set_up.form.rain.chart.grab().toImage()).mean(2)
    QgsApplication.setUITheme("default")
    assert np.median(brightness) < 80
    assert np.mean(brightness > 180) > 0.01


def test_unload_leaves_nothing_behind(dock):
    dock.set_up.run_button.click()
    wait_for(lambda: dock.set_up.running.bar.value())
    assert utils.unloadPlugin("rainslope")
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window = iface.mainWindow()
    assert window.findChild(QDockWidget, "RainSlopeDock") is None
    assert window.findChild(QAction, "RainSlopePanelAction") is None
    assert "&RainSlope" not in [action.text() for action in iface.rasterMenu().actions()]
    assert QgsApplication.processingRegistry().providerById("rainslope") is None
    assert not [
        item
        for item in canvas.scene().items()
        if isinstance(item, QgsVertexMarker) and item.color().name() == "#0050ff"
    ]
    assert not [path for path in Path("/proc/self/task").glob("*/children") if path.read_text()]
    project.read(str(Path.home() / "storm.qgz"))
    controller.setCurrentFrameNumber(3)


def test_every_visible_text_can_be_translated(site):
    tool = runpy.run_path(str(ROOT / "tools/make_translation.py"))
    target = Path(
        QgsApplication.qgisSettingsDirPath(),
        "python/plugins/rainslope/resources/i18n",
        f"rainslope_{(QgsApplication.instance().translation() or QgsApplication.locale())[:2]}.ts",
    )
    tool["write"](target, "xx", {text: f"«{text}»" for text in tool["texts"]()})
    try:
        assert utils.loadPlugin("rainslope")
        assert utils.startPlugin("rainslope")
        utils.plugins["rainslope"].show_panel()
        dock = utils.plugins["rainslope"].dock
        dock.set_up.open_scenario(site.set(soil={"cohesion_kpa": 4000}).path)
        dock.set_up.form.problems()
        texts = [widget.text() for widget in dock.findChildren((QLabel, QAbstractButton))] + [
            box.title() for box in dock.findChildren(QGroupBox)
        ]
        plain = {text for text in texts if "«" not in text and sum(map(str.islower, text)) > 3}
        assert {text for text in plain if not text.startswith(("Scroll", "mm/day", "<a href"))} == set()
        assert dock.set_up.form.fields["cohesion_kpa"].problem.text().count("«") >= 2
    finally:
        target.unlink()
