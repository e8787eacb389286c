"""A report's zoning and print layouts in the project, and those as PDF."""

from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsMapLayer, QgsPrintLayout, QgsProject, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core.errors import InputError
from ..core.files.paths import LAYER_MARK, unused
from ..core.result.result import Result, report_files
from .layers import add_hillshade, new_group, translate_legend
from .translation import tr

SIZES = ("A4", "A3")
_TEMPLATE = "rainslope/template"  # a layout's property: the folder and the name of its file


def add_report(project: QgsProject, page: Path, title: str, result: Result) -> QgsMapLayer:
    """Add a report's layers and print layouts, and return the zoning layer.

    The layouts are locked to the report's own layers, so they draw all that they cite.
    """
    files, group = report_files(page), new_group(project, title, "analysis")
    labels = {
        "places": tr("Places to look at"),
        "landslides": tr("Mapped landslides"),
        "building_points": tr("Buildings"),
        "buildings": tr("Buildings"),
        "roads": tr("Roads"),
        "zoning": tr("Zoning"),
    }
    for name, label in labels.items():
        layer = QgsVectorLayer(f"{files['layers']}{LAYER_MARK}{name}", label, "ogr")
        if layer.isValid() and layer.featureCount():
            translate_legend(layer)
            group.addLayer(project.addMapLayer(layer, False)).setExpanded(name == "zoning")
    add_hillshade(project, group, result)
    for size in SIZES:
        _add_layout(project, files[size], [node.layer() for node in group.findLayers()])
    return layer


def layout_of(project: QgsProject, page: Path, size: str) -> QgsPrintLayout | None:
    """A report's newest print layout of that size, if the project still has it and its layers."""
    name = _name(report_files(page)[size])
    found = [each for each in project.layoutManager().printLayouts() if each.customProperty(_TEMPLATE) == name]
    return found[-1] if found and (frame := found[-1].itemById("map")) and frame.layers() else None


def save_pdf(layout: QgsPrintLayout, page: Path, size: str) -> Path:
    """Export a layout as a PDF beside the report, under a name that is free."""
    path = unused(page.with_name(f"{page.stem}_map_{size}"), ".pdf")
    exporter = QgsLayoutExporter(layout)
    if exporter.exportToPdf(str(path), QgsLayoutExporter.PdfExportSettings()) != QgsLayoutExporter.ExportResult.Success:
        raise InputError(tr("Cannot write {path}.").format(path=path))
    return path


def _name(template: Path) -> str:
    return f"{template.parent.name}/{template.name}"


def _add_layout(project: QgsProject, template: Path, layers: list[QgsMapLayer]) -> None:
    layout, document, manager = QgsPrintLayout(project), QDomDocument(), project.layoutManager()
    document.setContent(template.read_bytes())
    layout.loadFromTemplate(document, QgsReadWriteContext())
    names = (layout.name() + (f" {number}" if number > 1 else "") for number in range(1, 10_000))
    layout.setName(next(name for name in names if not manager.layoutByName(name)))
    layout.setCustomProperty(_TEMPLATE, _name(template))
    frame = layout.itemById("map")
    frame.setLayers(layers)
    frame.setKeepLayerSet(True)
    manager.addLayout(layout)
