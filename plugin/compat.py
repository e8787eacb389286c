"""Everything that differs between QGIS 3.22 and 4."""

from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsRasterDataProvider,
    QgsRasterLayerTemporalProperties,
    QgsTask,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
)


def _moved(name: str, old_home: Any, old_name: str) -> Any:
    """An enum that later releases keep in `Qgis`."""
    return getattr(Qgis, name) if hasattr(Qgis, name) else getattr(old_home, old_name)


def _member(enum: Any, *names: str) -> Any:
    return next(getattr(enum, name) for name in names if hasattr(enum, name))


_FILTER = _moved("LayerFilter", QgsMapLayerProxyModel, "Filter")
_TIME_MODE = _moved("RasterTemporalMode", QgsRasterLayerTemporalProperties, "TemporalMode")
_NUMBER = _moved("ProcessingNumberParameterType", QgsProcessingParameterNumber, "Type")

LAYER_FILTERS = {
    "raster": _FILTER.RasterLayer,
    "areas": _FILTER.RasterLayer | _FILTER.PolygonLayer,
    "vector": _FILTER.HasGeometry,
    "any": _FILTER.RasterLayer | _FILTER.HasGeometry,
}
FOLDER = _moved("ProcessingFileParameterBehavior", QgsProcessingParameterFile, "Behavior").Folder
FILES = _member(_moved("ProcessingSourceType", QgsProcessing, "SourceType"), "File", "TypeFile")
ADVANCED = _member(
    _moved("ProcessingParameterFlag", QgsProcessingParameterDefinition, "Flag"), "Advanced", "FlagAdvanced"
)
BILINEAR = _moved("RasterResamplingMethod", QgsRasterDataProvider, "ResamplingMethod").Bilinear
DOUBLE, INTEGER = _NUMBER.Double, _NUMBER.Integer
FIXED_RANGE = _member(_TIME_MODE, "FixedTemporalRange", "ModeFixedTemporalRange")
RANGE_PER_BAND = getattr(_TIME_MODE, "FixedRangePerBand", None)  # from 3.38
ANIMATED = _moved("TemporalNavigationMode", QgsTemporalNavigationObject, "NavigationMode").Animated
IDLE = _moved("AnimationState", QgsTemporalNavigationObject, "AnimationState").Idle
# Without Silent, which 3.22 lacks, QGIS announces "Task complete" over the job's own warnings and errors.
QUIET_TASK = QgsTask.Flag.CanCancel | _member(QgsTask.Flag, "Silent", "CanCancel")
METRES = _member(_moved("DistanceUnit", QgsUnitTypes, "DistanceUnit"), "Meters", "DistanceMeters")
HOURS, MINUTES, SECONDS = (
    _member(_moved("TemporalUnit", QgsUnitTypes, "TemporalUnit"), name, "Temporal" + name)
    for name in ("Hours", "Minutes", "Seconds")
)


def set_band(renderer: Any, band: int) -> None:
    (renderer.setInputBand if hasattr(renderer, "setInputBand") else renderer.setBand)(band)


def mouse_x(event: Any) -> float:
    return float((event.position() if hasattr(event, "position") else event.localPos()).x())
