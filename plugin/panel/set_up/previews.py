"""What the form shows of the soil and of the rain."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ....core.rain.events import Event
from ....core.rain.series import Rain
from ....core.scenario.keys import SETTINGS
from ....core.scenario.preview import SoilCurves, soil_curves
from ....core.soil.presets import PRESETS
from ...translation import tr, tr_message
from ..chart import Axis, Chart, Plot, Series, rain_bars
from ..widgets import Note, folded, stack


class _Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart = Chart(125)
        self.text = Note()
        self.warning = Note(tone="soil")
        self.chart.setFixedHeight(135)
        self.hide()


def soil_plot(soil: SoilCurves, points: Sequence[Series] = ()) -> Plot:
    suction = soil.suction_kpa.tolist()
    ks = soil.parameters["ks_m_s"]
    series = [Series(suction, soil.water_content.tolist(), "water")]
    right = None
    if ks > 0:
        series.append(Series(suction, soil.conductivity_m_s.tolist(), "soil", right=True))
        top = 10.0 ** math.ceil(math.log10(ks) + 0.1)
        right = Axis(tr("Conductivity (m/s)"), top * 1e-8, top, "soil", log=True)
    water = Axis(tr("Water content"), 0, max(0.6, soil.parameters["theta_s"] + 0.03), "water")
    return Plot(Axis(tr("Suction (kPa)"), suction[0], suction[-1], log=True), water, [*series, *points], right)


class SoilPreview(_Preview):
    def __init__(self) -> None:
        super().__init__()
        self.setLayout(stack(self.chart, self.text, self.warning))

    def show_soil(self, zone: str, values: Mapping[str, Any], families: Any) -> None:
        soil = soil_curves(values, families)
        self.setVisible(soil is not None)
        if soil is None:
            return
        self.chart.show_plot(soil_plot(soil))
        symbols = {
            "theta_s": "θs",
            "theta_r": "θr",
            "n": "n",
            "pore_size_index": "λ",
            "fx_b": "b",
            "fx_c": "c",
            "fx_residual_kpa": "hr",
            "ks_m_s": "ks",
        }
        facts = ", ".join(
            f"{symbols.get(key) or tr('air entry')} {value:.3g}"
            + (f" {SETTINGS[key].unit}" if key.endswith(("kpa", "m_s")) else "")
            for key, value in soil.parameters.items()
            if math.isfinite(value)
        )
        self.text.say((tr("Zone {name}:").format(name=zone) + " " if zone else "") + facts)
        notes = [tr("This void ratio is outside the range that the family was tested on.")] if soil.untested else []
        if preset := PRESETS.get(str(values.get("preset"))):
            notes += [tr_message(preset.source), tr_message(preset.lacks)]
        self.warning.say(" ".join(notes))


class RainPreview(_Preview):
    window_chosen = pyqtSignal(object, object)  # its start and end, as those keys take them

    def __init__(self) -> None:
        super().__init__()
        self._rain: Rain | None = None
        self._first_h = 0.0
        self.hint, self._details = Note(), folded(tr("Rain"), stack(self.text))
        self.hint.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.setLayout(stack(self.chart, self.hint, self._details, self.warning))
        self.chart.setFixedHeight(110)
        self.chart.spanned.connect(self._dragged)

    def allow_window(self, first_h: float | None) -> None:
        """Let a drag choose the storm's start and end, unless `first_h` is None.

        It is where the chart begins in a record without dates.
        """
        self._first_h = first_h or 0.0
        self.chart.blockSignals(first_h is None)
        self.chart.setToolTip("" if first_h is None else tr("Drag over the chart to choose Start and End."))

    def _dragged(self, from_h: float, to_h: float) -> None:
        """Emit the dragged period, widened to whole intervals of the record."""
        if self._rain is None:
            return
        edges = [0.0, *self._rain.times_h.tolist()]
        hours = edges[max(bisect_right(edges, from_h) - 1, 0)], edges[min(bisect_left(edges, to_h), len(edges) - 1)]
        if start := self._rain.start:
            self.window_chosen.emit(*(f"{start + timedelta(hours=each):%Y-%m-%d %H:%M}" for each in hours))
        else:
            self.window_chosen.emit(*(round(self._first_h + each, 6) for each in hours))

    def show_rain(self, rain: Rain | None, hint: str = "") -> None:
        """Chart the rain. `hint` says why there is none to show, or which part of it is taken."""
        self._rain = rain
        self.setVisible(bool(rain or hint))
        self.chart.setVisible(rain is not None)
        self._details.setVisible(rain is not None)
        self.hint.say(hint)
        self.hint.show()  # even if empty, or the boxes below would move
        if rain is None:
            self.text.say("")
            self.warning.say("")
            return
        times = rain.times_h.tolist()
        bars, intensity = rain_bars(times, rain.rain_mm.tolist(), tr("Rain (mm/h)"))
        total = Series([0, *times], [0, *rain.rain_mm.cumsum().tolist()])
        hours = Axis(tr("Hours from the start"), 0, rain.duration_h)
        if rain.start:
            hours = Axis(tr("From {date}").format(date=f"{rain.start:%Y-%m-%d}"), 0, rain.duration_h, start=rain.start)
        depth = Axis(tr("Total (mm)"), 0, 1.08 * rain.total_mm or 1)
        self.chart.show_plot(Plot(hours, depth, [bars, total], intensity))
        self._details.setTitle(tr("{depth:.0f} mm in all: how it was read").format(depth=rain.total_mm))
        self.text.say("\n".join(map(tr_message, rain.notes)))
        self.warning.say("\n".join(map(tr_message, rain.warnings)))


def event_title(event: Event) -> str:
    start = f"{event.start:%Y-%m-%d}" if isinstance(event.start, datetime) else f"{event.start:g} h"
    text = tr("{number}: {start}, {depth:.0f} mm in {hours:.3g} h")
    return text.format(number=event.event, start=start, depth=event.depth_mm, hours=event.duration_h)
