"""What the form shows of the soil and of the rain."""

import math
from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.rain.series import Rain
from ...core.screening.preview import soil_curves
from ..translation import tr, tr_message
from .chart import Axis, Chart, Plot, Series, rain_bars
from .widgets import Note, stack


class _Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.text, self.warning = Chart(125), Note(), Note(tone="soil")
        self.chart.setFixedHeight(135)
        self.setLayout(stack(self.chart, self.text, self.warning))
        self.hide()


class SoilPreview(_Preview):
    def show_soil(self, zone: str, values: Mapping[str, Any]) -> None:
        soil = soil_curves(values)
        self.setVisible(soil is not None)
        if soil is None:
            return
        suction, ks = soil.suction_kpa.tolist(), soil.parameters["ks_m_s"]
        series, right = [Series(suction, soil.water_content.tolist(), "water")], None
        if ks > 0:
            series.append(Series(suction, soil.conductivity_m_s.tolist(), "soil", right=True))
            top = 10.0 ** math.ceil(math.log10(ks) + 0.1)
            right = Axis(tr("Conductivity (m/s)"), top * 1e-8, top, "soil", log=True)
        water = Axis(tr("Water content"), 0, max(0.6, soil.parameters["theta_s"] + 0.03), "water")
        self.chart.show_plot(Plot(Axis(tr("Suction (kPa)"), suction[0], suction[-1], log=True), water, series, right))
        facts = tr("θs {theta_s:.3f}, θr {theta_r:.3f}, air entry {air_entry_kpa:.3g} kPa, n {n:.3g}").format(
            **soil.parameters
        )
        self.text.say((tr("Zone {name}:").format(name=zone) + " " if zone else "") + facts)
        self.warning.say(
            tr("This void ratio is outside the range that the family was tested on.") if soil.untested else ""
        )


class RainPreview(_Preview):
    def show_rain(self, rain: Rain | None) -> None:
        self.setVisible(rain is not None)
        if rain is None:
            return
        times = rain.times_h.tolist()
        bars, intensity = rain_bars(times, rain.rain_mm.tolist(), tr("Rain (mm/h)"))
        total = Series([0, *times], [0, *rain.rain_mm.cumsum().tolist()])
        hours, depth = (
            Axis(tr("Hours from the start"), 0, rain.duration_h),
            Axis(tr("Total (mm)"), 0, 1.08 * rain.total_mm or 1),
        )
        self.chart.show_plot(Plot(hours, depth, [bars, total], intensity))
        self.text.say("\n".join(map(tr_message, rain.notes)))
        self.warning.say("\n".join(map(tr_message, rain.warnings)))
