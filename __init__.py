"""RainSlope screens hillsides for rain-triggered landslides.

The names imported below are the public interface; everything under `core` and `plugin` may change. Type checkers read
those lines as they stand. At run time each name loads on first use, so that QGIS and `rainslope --help` do not wait
for NumPy.
"""

import re
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .core.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from .core.analysis.calibration.augers import DepthFit as DepthFit
    from .core.analysis.calibration.augers import fit_depth as fit_depth
    from .core.analysis.calibration.calibrate import Calibration as Calibration
    from .core.analysis.calibration.calibrate import calibrate as calibrate
    from .core.analysis.calibration.soil.fit import SensorFit as SensorFit
    from .core.analysis.calibration.soil.fit import fit_to_sensors as fit_to_sensors
    from .core.analysis.chance.probability import probability as probability
    from .core.analysis.exposure.exposure import Exposure as Exposure
    from .core.analysis.exposure.exposure import exposure as exposure
    from .core.analysis.learning.learn import learn as learn
    from .core.analysis.runout.runout import runout as runout
    from .core.analysis.scoring.score import Score as Score
    from .core.analysis.scoring.score import score as score
    from .core.analysis.screening.screen import screen as screen
    from .core.analysis.sensors.scores import ColumnScore as ColumnScore
    from .core.analysis.sensors.scores import score_column as score_column
    from .core.analysis.storms.compare import compare as compare
    from .core.analysis.storms.threshold import threshold as threshold
    from .core.errors import InputError as InputError
    from .core.publish.demo import demo as demo
    from .core.publish.export import Export as Export
    from .core.publish.export import export as export
    from .core.publish.report.report import report as report
    from .core.publish.warning.warn import warn as warn
    from .core.rain.design.frequency import Frequency as Frequency
    from .core.rain.design.frequency import rain_frequency as rain_frequency
    from .core.rain.design.storms import design_storm as design_storm
    from .core.rain.events import Event as Event
    from .core.rain.events import find_events as find_events
    from .core.rain.gauges import read_rain as read_rain
    from .core.rain.series import Rain as Rain
    from .core.result.result import Result as Result
    from .core.result.result import open_result as open_result
    from .core.scenario.scenario import Scenario as Scenario
    from .core.scenario.scenario import load_scenario as load_scenario
    from .core.section.section import section as section
    from .core.site.trigrs.importing import ImportedProject as ImportedProject
    from .core.site.trigrs.importing import import_trigrs as import_trigrs
    from .core.soil.estimate import SoilEstimate as SoilEstimate
    from .core.soil.estimate import estimate_soil as estimate_soil
    from .core.soil.fitting import SoilFit as SoilFit
    from .core.soil.fitting import fit_soil as fit_soil
    from .core.soil.own_family import SoilFamily as SoilFamily
    from .core.soil.own_family import derive_family as derive_family
    from .core.soil.permeameter import Filter as Filter
    from .core.soil.permeameter import Readings as Readings
    from .core.soil.permeameter import reduce_permeameter as reduce_permeameter
    from .core.soil.permeameter import suggest_filter as suggest_filter
    from .core.soil.presets import Preset as Preset
    from .core.soil.presets import presets as presets
    from .core.solver.check import Report as Report
    from .core.solver.check import check as check
    from .core.solver.run import run as run
    from .core.solver.single.series import Column as Column
    from .core.solver.single.solving import column as column
else:
    _SOURCE = Path(__file__).read_text(encoding="utf-8")
    _MODULES = {name: module for module, name in re.findall(r"from (\S+) import (\w+) as \2\n", _SOURCE)}
    __all__ = sorted([*_MODULES, "__version__"])

    def __getattr__(name: str) -> Any:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_MODULES[name], __name__), name)

    def __dir__() -> "list[str]":  # quoted for Python 3.8, which must reach the plugin's message
        return __all__


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin.main import Plugin

    return Plugin(iface)
