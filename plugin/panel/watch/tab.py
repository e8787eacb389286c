"""The second tab: a result through time."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QPixmap
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGridLayout, QLabel, QWidget

from ....core.result.assumed import assumed_notes, probability_notes
from ....core.result.classes import CLASSES
from ....core.result.result import Result
from ...layers import map_titles, titles_of
from ...translation import tr, tr_message
from ..chart import Axis, Chart, Plot, Rule, Series, rain_bars
from ..widgets import Note, choice_of, holding, row, scrolling, stack, tame, tool_button
from ..wording import in_form_words
from .places import Places


class Watch(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.results = tame(QComboBox())
        self.maps = choice_of(map_titles())
        self.chart = Chart(170)
        self.chart.setMaximumHeight(260)
        self.now, self._warnings = Note(), Note(tone="soil")
        self.assumed = Note(tone="soil")
        self.inspect = tool_button("/mActionIdentify.svg", tr("Ask why: click a cell"), labelled=True)
        self._plot: Plot | None = None
        self._expected: tuple[Sequence[float], list[float]] = [], []  # the hours, and hectares by the probability
        self._summary: dict[str, list[float]] = {}
        choices = QFormLayout()
        self.rename = tool_button("/mActionToggleEditing.svg", tr("Rename this result"))
        self.places = Places()
        choices.addRow(tr("Result"), row(self.results, self.rename))
        choices.addRow(tr("Map"), self.maps)
        legend = QGridLayout()
        self._areas = [QLabel() for _ in CLASSES]
        legend.setColumnStretch(1, 1)
        legend.setVerticalSpacing(2)
        for index, (kind, area) in enumerate(zip(CLASSES, self._areas, strict=True)):
            swatch, square = QLabel(), QPixmap(14, 14)
            square.fill(QColor(kind.colour))
            swatch.setPixmap(square)
            swatch.setFrameShape(QLabel.Shape.Box)
            swatch.setFixedSize(16, 16)
            area.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            for column, widget in enumerate((swatch, Note(tr(kind.label)), area)):
                legend.addWidget(widget, index, column)
        caution = Note(
            tr(
                "This is screening, and no substitute for a site investigation. It shows where slides may start, "
                "not how far they run."
            )
        )
        parts = (
            holding(choices),
            self.places,
            self.assumed,
            self.chart,
            self.now,
            Note(tr("Area by the least FS so far:")),
            holding(legend),
            self.inspect,
            self._warnings,
        )
        self.setLayout(stack(scrolling(stack(*parts, None, caution))))

    def set_result(self, result: Result) -> None:
        self._summary, rain = result.summary(), result.about.rain
        bars, intensity = rain_bars(rain["times_h"], rain["rain_mm"], tr("Rain (mm/h)"))
        failing = [area / 1e4 for area in self._summary["failing_m2"]]
        hours = Axis(tr("Hours from the start"), 0, result.times_h[-1])
        self._expected = result.about.probability_times_h, [m2 / 1e4 for m2 in result.about.expected_by_time_m2]
        area = Axis(tr("Failing area (ha)"), 0, 1.08 * max([*failing, *self._expected[1]]) or 1, "danger")
        series = [bars, Series(result.times_h, failing, "danger")]
        series += [Series(*self._expected, "danger", dashed=True)] if self._expected[0] else []
        self._plot = Plot(hours, area, series, intensity)
        self.places.set_result(result)
        self.maps.clear()
        for name, title in titles_of(result).items():
            self.maps.addItem(title, name)
        notes = [*assumed_notes(result.about), *probability_notes(result.about)]
        self.assumed.say("\n".join(map(tr_message, notes)))
        self._warnings.say("\n\n".join(map(in_form_words, result.warnings)))

    def show_frame(self, frame: int) -> None:
        if self._plot is None:
            return
        now = {name: values[frame] for name, values in self._summary.items()}
        self.chart.show_plot(replace(self._plot, rules=[Rule(x=now["time_h"], dashed=False)]))
        text = tr("After {rain:.0f} mm of rain, {area:,.2f} ha have FS below 1.")
        text = text.format(rain=now["cumulative_rain_mm"], area=now["failing_m2"] / 1e4)
        times_h, expected = self._expected
        if times_h:
            band = min(bisect_left(times_h, now["time_h"] - 1e-6), len(times_h) - 1)
            text += " " + tr("By the probability, {area:,.2f} ha are failing (dashed).").format(area=expected[band])
        self.now.say(text)
        areas = [now.get(f"class_{kind.code}_m2", 0) for kind in CLASSES]
        for label, area in zip(self._areas, areas, strict=True):
            label.setText(tr("{area:,.1f} ha, {share:.0%}").format(area=area / 1e4, share=area / (sum(areas) or 1)))
