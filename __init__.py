"""RainSlope screens hillsides for rain-triggered landslides.

The names in `__all__` are the public interface; everything under `core` and `plugin` may change. They load on
first use, so that QGIS and `rainslope --help` do not wait for NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.errors import InputError
from .core.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from .core.hazard.calibrate import Calibration, calibrate
    from .core.hazard.compare import compare
    from .core.hazard.export import Export, export
    from .core.hazard.exposure import Exposure, exposure
    from .core.hazard.probability import probability
    from .core.hazard.report import report
    from .core.hazard.score import Score, score
    from .core.hazard.threshold import threshold
    from .core.rain.design import design_storm
    from .core.rain.events import Event, find_events
    from .core.rain.gauges import read_rain
    from .core.rain.series import Rain
    from .core.screening.check import Report, check
    from .core.screening.demo import demo
    from .core.screening.result import Result, open_result
    from .core.screening.run import run
    from .core.screening.scenario import Scenario, load_scenario
    from .core.screening.single import Column, column
    from .core.section.section import section
    from .core.soil.estimate import SoilEstimate, estimate_soil
    from .core.soil.fitting import SoilFit, fit_soil
    from .core.soil.own_family import SoilFamily, derive_family
    from .core.soil.permeameter import Filter, Readings, reduce_permeameter, suggest_filter
    from .core.soil.presets import Preset, presets

_HOMES = {
    "hazard.calibrate": "Calibration calibrate",
    "hazard.compare": "compare",
    "hazard.export": "Export export",
    "hazard.exposure": "Exposure exposure",
    "hazard.probability": "probability",
    "hazard.report": "report",
    "hazard.score": "Score score",
    "hazard.threshold": "threshold",
    "rain.design": "design_storm",
    "rain.events": "Event find_events",
    "rain.gauges": "read_rain",
    "rain.series": "Rain",
    "screening.check": "Report check",
    "screening.demo": "demo",
    "screening.result": "Result open_result",
    "screening.run": "run",
    "screening.scenario": "Scenario load_scenario",
    "screening.single": "Column column",
    "section.section": "section",
    "soil.estimate": "SoilEstimate estimate_soil",
    "soil.fitting": "SoilFit fit_soil",
    "soil.own_family": "SoilFamily derive_family",
    "soil.permeameter": "Filter Readings reduce_permeameter suggest_filter",
    "soil.presets": "Preset presets",
}
__all__ = [
    "Calibration",
    "Column",
    "Event",
    "Export",
    "Exposure",
    "Filter",
    "InputError",
    "Preset",
    "Rain",
    "Readings",
    "Report",
    "Result",
    "Scenario",
    "Score",
    "SoilEstimate",
    "SoilFamily",
    "SoilFit",
    "__version__",
    "calibrate",
    "check",
    "column",
    "compare",
    "demo",
    "derive_family",
    "design_storm",
    "estimate_soil",
    "export",
    "exposure",
    "find_events",
    "fit_soil",
    "load_scenario",
    "open_result",
    "presets",
    "probability",
    "read_rain",
    "reduce_permeameter",
    "report",
    "run",
    "score",
    "section",
    "suggest_filter",
    "threshold",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f".core.{home}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin.main import Plugin

    return Plugin(iface)
