"""Closing the project's layers for a moment. Windows lets nobody replace a file that QGIS has open."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from qgis import utils
from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

from ..core.files.disk import ask_to_close


@dataclass(frozen=True)
class _Closed:
    layer_id: str
    source: str
    provider: str
    style: QDomDocument


class _MainThread(QObject):
    """Runs calls on the main thread, where alone layers may be touched.

    Calls from another thread are made later, in their order.
    """

    call = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.call.connect(self._call)

    @pyqtSlot(object)
    def _call(self, action: Callable[[], object]) -> None:
        action()


_MAIN_THREAD = _MainThread()


@contextmanager
def closing_on_request() -> Iterator[Callable[[Path], None]]:
    """Yield a function that closes the layers of a file. They are opened again at the end, as they were styled.

    RainSlope's own saving calls that function when a file cannot be replaced. Any thread may use this.
    """
    closed: list[_Closed] = []

    def close(path: Path) -> None:
        _MAIN_THREAD.call.emit(lambda: closed.extend(_close(path)))

    asking = ask_to_close.set(close)
    try:
        yield close
    finally:
        ask_to_close.reset(asking)
        _MAIN_THREAD.call.emit(lambda: _reopen(closed))


def _close(path: Path) -> Iterator[_Closed]:
    """Close the layers that read a file. One that is being edited stays open, or its edits would be lost."""
    for layer in QgsProject.instance().mapLayers().values():
        if _reads(layer, path) and not (isinstance(layer, QgsVectorLayer) and layer.isEditable()):
            if utils.iface:
                utils.iface.mapCanvas().stopRendering()
            layer.exportNamedStyle(style := QDomDocument())
            yield _Closed(layer.id(), layer.source(), layer.providerType(), style)
            layer.dataProvider().reloadData()  # or its idle connections would close only in the event loop
            layer.setDataSource("", layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())


def _reads(layer: QgsMapLayer, path: Path) -> bool:
    name = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    if not (name and layer.isValid()):
        return False
    own = Path(name).resolve()
    return path.resolve() == (own.with_suffix(path.suffix) if own.suffix.lower() == ".shp" else own)


def _reopen(closed: list[_Closed]) -> None:
    for each in closed:
        if layer := QgsProject.instance().mapLayer(each.layer_id):
            layer.setDataSource(each.source, layer.name(), each.provider, QgsDataProvider.ProviderOptions())
            layer.importNamedStyle(each.style)
            layer.triggerRepaint()
