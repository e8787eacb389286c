"""Tomorrow's rain as a level for each district."""

from datetime import datetime, timedelta

import numpy as np
from driving import canvas, messages, no_error_in_a_slot, project, type_in, wait_for  # noqa: F401
from qgis.core import QgsFeatureRequest, QgsVectorLayerTemporalContext
from support import cells_box, plane, write_raster, write_vectors


def test_the_districts_are_coloured_and_follow_the_time_slider(dock, tmp_path):
    write_raster(tmp_path / "dem.tif", np.vstack([plane(36, (10, 10)), np.tile(plane(36, (10, 10))[-1], (10, 1))]))
    write_vectors(
        tmp_path / "areas.gpkg", [cells_box(rows, (0, 10)) for rows in ((0, 9), (11, 20))], name=["Hill", "Plain"]
    )
    days = (datetime(2024, 7, 15) - timedelta(days=back) for back in range(70, 0, -1))
    (tmp_path / "gauge.csv").write_text("date,rain_mm\n" + "".join(f"{day:%Y-%m-%d},{day.day % 3}\n" for day in days))
    form, tab = dock.set_up.form, dock.analyse
    form.fields["dem"].choose_file(tmp_path / "dem.tif")
    form.fields["file"].file.setFilePath(str(tmp_path / "gauge.csv"))
    wait_for(lambda: not form.busy)
    tab.choose("warn")
    fields = tab.options["warn"].fields
    fields["areas"].choose_file(tmp_path / "areas.gpkg")
    type_in(fields["forecast_mm"].edit, "400")
    type_in(fields["now"].edit, "2024-07-15 07:00")
    for _ in range(2):
        tab.run_button.click()
        wait_for(lambda: tab.running.task is None)
    assert [(row["name"], row["level"]) for row in tab.answer.rows] == [("Hill", "3"), ("Plain", "0")], messages()
    assert tab.answer.page.name == "bulletin.html"
    assert '"solved_from": "2024-07-15T00:00"' in (tab.answer.path / "run.json").read_text("utf-8")

    layer = next(node.layer() for node in project.layerTreeRoot().findLayers() if node.name() == "Warning level")
    controller, context = canvas.temporalController(), QgsVectorLayerTemporalContext()
    context.setLayer(layer)

    def levels(frame):
        shown = layer.temporalProperties().createFilterString(context, controller.dateTimeRangeForFrameNumber(frame))
        return sorted(
            (each["name"], each["class"]) for each in layer.getFeatures(QgsFeatureRequest().setFilterExpression(shown))
        )

    assert levels(controller.currentFrameNumber()) == [("Hill", 3), ("Plain", 0)]
    assert levels(0) == [("Hill", 0), ("Plain", 0)]
    assert levels(controller.currentFrameNumber() - 1) == [("Hill", 2), ("Plain", 0)]
