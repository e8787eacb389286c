"""The Processing algorithms, by their ids, inside the desktop application."""

from pathlib import Path

import numpy as np
import processing
import pytest
from driving import canvas, memory_polygons, no_error_in_a_slot, project, wait_for  # noqa: F401
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from support import EXAMPLE, NORTH, WEST, read_csv, read_raster

SOILS = [f"soil_{name}" for name in ("estimate", "presets", "fit", "family", "permeameter", "filter")]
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
    for name in ("run_scenario", "run_layers", "demo", "check", "column", "rain", *SOILS):
        assert registry.algorithmById(f"rainslope:{name}").shortHelpString()
        dialog = processing.createAlgorithmDialog(f"rainslope:{name}")
        dialog.close()


def test_a_scenario_loads_styled_and_a_rerun_leaves_open_files_alone(site):
    parameters = {"SCENARIO": str(site.rain([1] * 3).path), "OUTPUT": str(site.folder / "out")}
    first, second = (processing.run("rainslope:run_scenario", dict(parameters)) for _ in range(2))
    assert (Path(first["OUTPUT"]).name, Path(second["OUTPUT"]).name, first["UNSOLVED_CELLS"]) == ("out", "out-2", 0)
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
    assert (ended, list(tmp_path.iterdir())) == ([False], [])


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
