"""The Processing algorithms, by their ids, inside the desktop application."""

from pathlib import Path

import numpy as np
import processing
import pytest
import released
from driving import canvas, memory_polygons, no_error_in_a_slot, pixels, project, wait_for  # noqa: F401
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from support import EXAMPLE, NORTH, UTM, WEST, cells_box, read_csv, read_raster, write_vectors

SOILS = [f"soil_{name}" for name in ("estimate", "presets", "fit", "family", "permeameter", "filter")]
ANALYSES = ["storm", "events", "compare", "threshold", "probability", "score", "calibrate", "exposure", "export"]
ANALYSES += ["compare_change", "compare_against"]
ANALYSES += ["report", "section", "screen", "learn", "depth", "import", "runout", "sensors", "calibrate_sensors"]
registry = QgsApplication.processingRegistry()
SOIL = {
    "SOIL_DEPTH_M": 2,
    "FAMILY": "sandy",
    "VOID_RATIO": 1,
    "KS_M_S": 2e-8,
    "FRICTION_DEG": 32,
    "UNIT_WEIGHT_KN_M3": 19,
}
SOIL |= {"WATER_TABLE_M": 2, "LATERAL_DRAINAGE": False}


def test_the_ids_and_their_dialogs():
    for name in ("run_scenario", "run_layers", "demo", "check", "column", "rain", *SOILS, *ANALYSES):
        assert registry.algorithmById(f"rainslope:{name}").shortHelpString()
        dialog = processing.createAlgorithmDialog(f"rainslope:{name}")
        dialog.close()


def test_released_algorithms_keep_their_parameters_and_outputs():
    now = released.algorithms(registry.providerById("rainslope"))
    for name, before in released.stored("algorithms").items():
        assert released.breaks(before["parameters"], now[name]["parameters"]) == []
        assert before["outputs"].items() <= now[name]["outputs"].items()


def test_a_scenario_loads_styled_and_a_rerun_leaves_open_files_alone(site):
    parameters = {"SCENARIO": str(site.rain([1] * 3).path), "OUTPUT": str(site.folder / "out")}
    first, second = (processing.run("rainslope:run_scenario", dict(parameters)) for _ in range(2))
    assert Path(first["OUTPUT"]).name == "out"
    assert Path(second["OUTPUT"]).name == "out-2"
    assert first["UNSOLVED_CELLS"] == 0
    assert [group.isVisible() for group in project.layerTreeRoot().findGroups()] == [True, False]
    renderer = project.mapLayersByName("Hazard class")[0].renderer()
    assert [(entry.value, entry.label) for entry in renderer.classes()][3] == (4, "Fails in the storm")
    shader = project.mapLayersByName("Least FS")[0].renderer().shader()
    assert [shader.shade(fs)[1:4] for fs in (0, 0.9998, 1, 1.5, 10)] == [
        (181, 23, 47),
        (181, 23, 47),
        (245, 148, 64),
        (220, 235, 242),
        (220, 235, 242),
    ]
    assert canvas.temporalController().totalFrameCount() == 4


def test_layers_and_numbers(site):
    inputs = {
        "DEM": str(site.folder / "dem.tif"),
        "FILE": str(site.folder / "rain.csv"),
        "OUTPUT": "TEMPORARY_OUTPUT",
        "LOAD": False,
        **SOIL,
    }
    zones = {
        "ZONES": memory_polygons(a=(0, 10), b=(10, 20)),
        "ZONE_FIELD": "soil",
        "TABLE": str(site.folder / site.text("t.csv", "zone,c (Pa)\nA,2000\nB,8000\n")),
    }
    raster = {"COHESION_KPA_RASTER": str(site.folder / site.raster("c.tif", np.tile([2.0] * 10 + [8.0] * 10, (20, 1))))}
    for cohesion in (zones, raster):
        found = processing.run("rainslope:run_layers", inputs | cohesion)
        assert read_raster(found["FS_MIN"])[0, 0, [0, -1]] == pytest.approx([1.004, 1.340], abs=1e-3)
    with pytest.raises(QgsProcessingException, match="Is it in Pa"):
        processing.run("rainslope:run_layers", inputs | {"COHESION_KPA": 4000})


def test_the_dialog_of_layers_and_numbers_passes_on_just_what_was_set(site):
    inputs = {"DEM": str(site.folder / "dem.tif"), "FILE": str(site.folder / "rain.csv"), "COHESION_KPA": 4, **SOIL}
    dialog = processing.createAlgorithmDialog("rainslope:run_layers", inputs)
    parameters = dialog.createProcessingParameters()
    dialog.close()
    assert parameters["KS_M_S"] == 2e-8
    assert read_raster(processing.run("rainslope:run_layers", parameters)["FS_MIN"]) == pytest.approx(
        np.full((1, 20, 20), 1.116), abs=1e-3
    )


def test_progress_and_cancel(tmp_path):
    context, feedback, ended = QgsProcessingContext(), QgsProcessingFeedback(), []
    parameters = {"SCENARIO": str(EXAMPLE / "scenario.toml"), "OUTPUT": str(tmp_path / "out"), "EXACT": True}
    task = QgsProcessingAlgRunnerTask(registry.algorithmById("rainslope:run_scenario"), parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    wait_for(lambda: feedback.progress() > 6)
    task.cancel()
    wait_for(lambda: ended)
    assert ended == [False]
    assert list(tmp_path.iterdir()) == []


def test_the_smaller_commands(site):
    scenario, table = str(site.path), str(site.folder / "table.csv")
    assert "20 x 20 cells of 10 m" in processing.run("rainslope:check", {"SCENARIO": scenario})["REPORT"]
    processing.run("rainslope:column", {"SCENARIO": scenario, "AT": f"{WEST + 5},{NORTH - 5}", "OUTPUT": table})
    assert read_csv(Path(table).read_text())["fs"] == pytest.approx([1.116] * 3, abs=1e-3)
    gauge = str(site.folder / site.text("g.csv", "time_h;rain\n1;0,5\n2;1,5\n"))
    processing.run("rainslope:rain", {"FILE": gauge, "UNITS": "in", "CUMULATIVE": "true", "OUTPUT": table})
    assert read_csv(Path(table).read_text())["rain_mm"].tolist() == [12.7, 25.4]
    assert processing.run("rainslope:soil_estimate", {"FAMILY": "granite", "VOID_RATIO": 0.88})["N"] == pytest.approx(
        1.874, abs=1e-3
    )


def test_the_laboratory_commands(site):
    sheet = site.text("lab.csv", "".join(f"{p},{0.1 + 0.3 * np.exp(-p / 12)}\n" for p in range(0, 60, 5)))
    fit = {"FILE": str(site.folder / sheet), "SUCTION_UNIT": "kPa", "MODEL": "gardner"}
    assert '"air_entry_kpa": 12.0' in processing.run("rainslope:soil_fit", fit)["TEXT"]
    readings = site.text("readings.csv", "air_pressure_cm,head_in_cm,head_out_cm,flow_cm3_s\n50,20,10,0.002\n")
    filters = {"FILTER_THICKNESS_CM": "0.5", "FILTER_K_CM_S": "1e-4", "FILTER_AIR_ENTRY_KPA": "20"}
    sample = {"FILE": str(site.folder / readings), "AREA_CM2": 20, "LENGTH_CM": 4.5, "OUTPUT": "TEMPORARY_OUTPUT"}
    assert ",5e-07," in Path(processing.run("rainslope:soil_permeameter", sample | filters)["OUTPUT"]).read_text()


def test_storms_and_thresholds(site):
    storm = {"DEPTH_MM": 60, "DURATION_H": 3, "SHAPE": "triangular", "OUTPUT": str(site.folder / "storm.csv")}
    path = processing.run("rainslope:storm", storm)["OUTPUT"]
    assert read_csv(Path(path).read_text())["rain_mm"].sum() == pytest.approx(60)
    listed = processing.run("rainslope:events", {"FILE": path, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    assert read_csv(Path(listed).read_text())["depth_mm"].tolist() == [60]
    scenario = {"SCENARIO": str(site.set(terrain={"soil_depth_m": 1}, water={"water_table_m": 0.6}).path)}
    scenario["OUTPUT"] = "TEMPORARY_OUTPUT"
    compared = processing.run("rainslope:compare", scenario | {"STORMS": [path], "SCALES": "0.1, 2"})["OUTPUT"]
    assert np.unique(read_raster(Path(compared, "mildest_storm.tif"))).tolist() == [2]
    areas = {"AREAS": memory_polygons(east=(10, 20)), "NAME_FIELD": "soil", "DURATIONS_H": [6, 12]}
    assert "\neast: " in processing.run("rainslope:threshold", scenario | areas)["TEXT"]
    assert project.mapLayersByName("Outcome in 12 h")[0].renderer().usesBands() == [2]


@pytest.fixture
def ramp(site):
    """A run in which the last rows fail."""
    site.ramp(20, 50)
    return {"RESULT": str(site.run().folder)}


def test_probability_score_and_calibration(site, ramp):
    scenario = {"SCENARIO": str(site.set(uncertainty={"cohesion_kpa": {"sd": 1}}).path)}
    found = processing.run("rainslope:probability", scenario | {"SAMPLES": 32, "OUTPUT": "TEMPORARY_OUTPUT"})
    assert read_raster(Path(found["OUTPUT"], "probability.tif"))[0, [0, -1], 0].tolist() == [0, 1]
    slides = site.raster("slides.tif", (np.indices((20, 20))[0] >= 10).astype(np.uint8))
    known = {"INVENTORY": str(site.folder / slides), "OUTPUT": "TEMPORARY_OUTPUT"}
    found = processing.run("rainslope:score", ramp | known | {"PLOT": str(site.folder / "roc.png")})
    assert found["AUC"] == 1
    assert found["SLOPE_AUC"] == 1
    assert Path(found["PLOT"]).exists()
    found = processing.run("rainslope:calibrate", scenario | known | {"BOUNDS": "cohesion_kpa=0:10", "BLOCK_M": 70})
    assert found["HELD_OUT_AUC"] > 0.95
    assert "cohesion_kpa" in Path(found["OUTPUT"]).read_text()


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "kml", "shp", "tif", "nc"])
def test_each_export_reopens_in_its_place(site, ramp, suffix):
    project.clear()
    processing.run("rainslope:export", ramp | {"OUTPUT": str(site.folder / f"handed on.{suffix}")})
    (layer,) = project.mapLayers().values()
    box = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(UTM), project).transform(layer.extent())
    corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    assert corners == pytest.approx((WEST, NORTH - 200, WEST + 200, NORTH), abs=0.05)
    if suffix in ("gpkg", "shp"):
        looks = [(each.label(), each.symbol().color().name()) for each in layer.renderer().categories()]
        assert looks[3] == ("Fails in the storm", "#b5172f")
        assert sum(feature.geometry().area() for feature in layer.getFeatures()) == pytest.approx(40_000)


def test_a_geopackage_that_is_open_takes_another_layer(site, ramp):
    path = write_vectors(site.folder / "town.gpkg", [cells_box((15, 16), (0, 1))], name=["school"])
    town = project.addMapLayer(QgsVectorLayer(str(path), "schools"))
    town.startEditing()
    town.changeAttributeValue(1, 1, "new school")
    assert town.commitChanges()
    processing.run("rainslope:exposure", ramp | {"FEATURES": town, "OUTPUT": str(path)})
    exposed = next(project.mapLayersByName("town")[0].getFeatures())
    assert exposed["name"] == "new school"
    assert exposed["class"] == 5
    assert next(town.getFeatures())["name"] == "new school"


def test_a_report_brings_a_layout_whose_title_stays_text(site, ramp):
    project.clear()
    title = "<b>[% 1 + 1 %] & $CURRENT_DATE"
    processing.run("rainslope:report", ramp | {"TITLE": title, "OUTPUT": str(site.folder / "r.html")})
    layout = project.layoutManager().layouts()[0]
    assert layout.itemById("title").currentText().replace("\u2060", "") == title
    frame = layout.itemById("map")
    assert frame.crs().authid() == UTM
    assert frame.layers()[-2].name() == "Zoning"
    assert frame.extent().buffered(0.01).contains(frame.layers()[-2].extent())
    assert layout.itemById("scale").linkedMap() == frame
    orange = pixels(QgsLayoutExporter(layout).renderPageToImage(0, dpi=40))
    assert np.mean(orange[..., 0] - orange[..., 2] > 50) > 0.05


def test_a_section(tmp_path):
    pile = {"SOURCE": str(EXAMPLE.parent / "sections" / "sheet_pile.toml"), "OUTPUT": str(tmp_path / "pile")}
    assert "Nf/Nd is 0.5," in processing.run("rainslope:section", pile)["TEXT"]
    lines = QgsVectorLayer(str(tmp_path / "pile" / "flow_net.gpkg"))
    assert lines.renderer().categories()[0].label() == "Flow line"
