"""What an analysis wrote, brought into the project."""

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject

from ..core.screening.result import open_result
from .layers import add_hillshade, new_group, styled_layer
from .translation import tr, tr_message


def file_filter(formats: Iterable[str]) -> str:
    return ";;".join(tr("{kind} files").format(kind=suffix.upper()) + f" (*.{suffix})" for suffix in formats)


def load_output(project: QgsProject, path: Path, title: str) -> QgsMapLayer | None:
    """Returns the layer that is shown, if there is one."""
    if not path.is_dir():
        return None
    result = open_result(path)
    if not result.record.get("layers"):
        return None
    group: QgsLayerTreeGroup = new_group(project, title, "analysis")
    for index, entry in enumerate(result.record["layers"]):
        layer = styled_layer(result.folder / entry["file"], tr_message(entry["title"]), entry["band"])
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(not index)
        node.setExpanded(not index)
    add_hillshade(project, group, result)
    return group.findLayers()[0].layer()
