"""The third tab: why one cell stands or fails."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QLabel, QWidget

from ....core.column.batch import Halt
from ....core.errors import InputError
from ....core.files.paths import unused
from ....core.files.saving import save_text, whole_file
from ....core.files.tabular.tables import csv_text
from ....core.result.assumed import assumed_notes, probability_notes
from ....core.result.map_files import series_at
from ....core.result.priority import percent_text
from ....core.result.record import Record
from ....core.result.result import Result
from ....core.scenario.keys import SETTINGS
from ....core.solver.single.opening import result_column
from ....core.solver.single.series import Column
from ....core.solver.single.solving import solve_column
from ...translation import tr, tr_message
from ..chart import Axis, Chart, Plot, Rule, Series, rain_bars
from ..fields import choice_titles
from ..messages import Messages
from ..widgets import Background, Note, holding, row, scrolling, stack, tool_button

_FIRST_KEYS = ("slope_deg", "soil_depth_m", "catchment_m", "cohesion_kpa", "friction_deg", "ks_m_s")
_HIGHEST_FS = 4


class Inspector(QWidget):
    def __init__(self, messages: Messages) -> None:
        super().__init__()
        self.column: Column | None = None
        self._record = Record()
        self._result: Result | None = None
        self.assumed = Note(tone="soil")
        self._messages = messages
        self._frame = 0
        self._point = (0.0, 0.0)
        self._halt = Halt()
        self._solver = Background(self, self._solved)
        self.verdict, self.water, self.moment = Note(), Note(), Note()
        font = self.verdict.font()
        font.setBold(True)
        self.verdict.setFont(font)
        self.history, self.probability = Chart(135), Chart(105)
        self.likelihood = Note()
        self._probability: Plot | None = None
        self.profiles = [Chart(150) for _ in range(3)]
        self._inputs = QGridLayout()
        self._inputs.setVerticalSpacing(1)
        self.pick = tool_button("/mActionIdentify.svg", tr("Click a cell"), labelled=True)
        self.pick.setCheckable(True)
        self._saves = [
            tool_button("/mActionFileSave.svg", "CSV", lambda: self._ask_save("csv"), labelled=True),
            tool_button("/mActionSaveMapAsImage.svg", "PNG", lambda: self._ask_save("png"), labelled=True),
        ]
        for button in self._saves:
            button.setToolTip(tr("Save this cell as {format}").format(format=button.text()))
        self._details = holding(
            stack(
                self.history,
                self.water,
                self.probability,
                self.likelihood,
                self.moment,
                row(*self.profiles),
                self.assumed,
                holding(self._inputs),
            )
        )
        self._sheet = holding(stack(self.verdict, self._details), 2)
        self._sheet.setAutoFillBackground(True)
        self.setLayout(stack(holding(row(self.pick, None, *self._saves), 3), scrolling(stack(self._sheet, None))))
        self.clear()

    def clear(self, text: str = "") -> None:
        self._halt.set()
        self._solver.forget()
        self.column = None
        self.verdict.say(text or tr("Click any cell of the map to see why it stands or fails."))
        self._details.hide()
        for button in self._saves:
            button.setEnabled(False)

    def inspect(self, result: Result, point: tuple[float, float]) -> None:
        """Solve the cell under a point anew, exactly, from the inputs that the result keeps, and show it."""
        self._halt.set()
        self._point, self._halt = point, (halt := Halt())
        self._result, self._record = result, result.about
        self.verdict.say(tr("Solving…"))
        self._solver.start(lambda: solve_column(result_column(result, point), "numpy", halt))

    def show_frame(self, frame: int) -> None:
        self._frame, column = frame, self.column
        if column is None or frame >= len(column.times_h):
            return
        hours = float(column.times_h[frame])
        slip = float(column.slip_depth_m[frame])
        self.history.show_plot(replace(self._history, rules=[*self._history.rules, Rule(x=hours, dashed=False)]))
        if self._probability:
            self.probability.show_plot(replace(self._probability, rules=[Rule(x=hours, dashed=False)]))
        depths = column.depths_m.tolist()
        soils = column.inputs.get("horizons", [column.inputs])
        contacts = [0, *(soil.get("bottom_m", depths[-1]) for soil in soils)]
        saturated = max(soil["theta_s"] for soil in soils)
        text = tr(
            "At {hours:.4g} h, FS is {fs:.2f} at {depth:.2f} m, where the pore pressure is {pressure:.1f} kPa. "
            "Dashes show the start."
        )
        self.moment.say(
            text.format(
                hours=hours,
                fs=column.fs[frame],
                depth=slip,
                pressure=np.interp(slip, depths, column.pressure_kpa[frame]),
            )
        )
        lowest = float(column.pressure_kpa.min())
        highest = max(float(column.pressure_kpa.max()), 0)
        margin = 0.06 * (highest - lowest) + 0.1
        panels = (
            (Axis(tr("Pressure (kPa)"), lowest - margin, highest + margin), column.pressure_kpa, "water", 0),
            (
                Axis(
                    tr("Water content"),
                    max(float(column.water_content.min()) - 0.03, 0),
                    saturated + 0.015,
                ),
                column.water_content,
                "water",
                saturated,
            ),
            (Axis(tr("FS"), 0, 1.4 * self._history.y.high), column.fs_profile, "", 1),
        )
        for chart, (axis, values, tone, limit) in zip(self.profiles, panels, strict=True):
            first, last = chart is self.profiles[0], chart is self.profiles[-1]
            series = [
                Series(values[0].tolist(), depths, "faint", dashed=True),
                Series(values[frame].tolist(), depths, tone),
            ]
            rules = [
                Rule(x=limit, colour="danger" if last else "faint", dashed=False),
                Rule(y=slip, colour="soil", label=tr("slip") if last else ""),
            ]
            chart.show_plot(
                Plot(
                    axis,
                    Axis(tr("Depth (m)") if first else "", 1.04 * depths[-1], 0),
                    series,
                    rules=rules,
                    bands=list(pairwise(contacts))[1::2],
                )
            )

    def save(self, path: Path) -> None:
        """Save the cell as a picture, or as three tables: the series, NAME_profiles.csv and NAME_inputs.csv."""
        if self.column is None:
            return
        if path.suffix.lower() == ".png":
            buffer = QBuffer()
            buffer.open(QIODevice.OpenModeFlag.WriteOnly)
            self._sheet.grab().save(buffer, "PNG")
            with whole_file(path) as file:
                file.write(bytes(buffer.data()))
            return
        save_text(path, self.column.to_csv())
        save_text(unused(path.with_name(f"{path.stem}_profiles"), ".csv"), self.column.to_csv(profile=True))
        inputs = [
            *zip("xy", self._point, strict=True),
            *(pair for pair in self.column.inputs.items() if pair[0] != "horizons"),
        ]
        for number, soil in enumerate(self.column.inputs.get("horizons", ()), 1):
            inputs += [(f"horizon_{number}_{key}", value) for key, value in soil.items()]
        save_text(
            unused(path.with_name(f"{path.stem}_inputs"), ".csv"), csv_text(["key", "value"], inputs), "utf-8-sig"
        )

    def _ask_save(self, suffix: str) -> None:
        dialog = QFileDialog(
            self, tr("Save this cell as {format}").format(format=suffix.upper()), f"cell.{suffix}", f"*.{suffix}"
        )
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        if dialog.exec():
            with self._messages.reporting():
                self.save(Path(dialog.selectedFiles()[0]))

    def _solved(self, column: Column | Exception) -> None:
        if isinstance(column, Exception):
            self.clear(tr_message(str(column)))
            if not isinstance(column, InputError):
                raise column
        elif not column.solved:
            self.clear(" ".join(map(tr_message, column.warnings)))
        elif not len(column.depths_m):
            self.clear(tr("This cell has no soil, so nothing can slip."))
        else:
            self.column = column
            self.verdict.say(_verdict(column))
            self.water.say(_exchanges(column))
            bars, intensity = rain_bars(column.rain.times_h.tolist(), column.rain.rain_mm.tolist(), tr("Rain (mm/h)"))
            top = 1.06 * max(min(float(column.fs.max()), max(_HIGHEST_FS, 1.3 * column.fs_min)), 1.5)
            hours = Axis(tr("Hours from the start"), 0, float(column.times_h[-1]))
            series = [bars, Series(column.times_h.tolist(), column.fs.tolist())]
            self._history = Plot(
                hours,
                Axis(tr("Factor of safety"), 0.8 * min(column.fs_min, 1), top),
                series,
                intensity,
                [Rule(y=1, colour="danger", dashed=False)],
            )
            self._plot_probability(hours)
            self._list_inputs(column)
            self._details.show()
            for button in self._saves:
                button.setEnabled(True)
            self.show_frame(self._frame)

    def _plot_probability(self, hours: Axis) -> None:
        series: list[float] = []
        with suppress(InputError):  # a run has none
            series = series_at(self._result, self._point) if self._result else []
        self._probability = None
        if series and np.isfinite(series).all():
            percent = [100 * each for each in series]
            axis = Axis(tr("Probability (%)"), 0, max(1.1 * max(percent), 1), "danger")
            self._probability = Plot(hours, axis, [Series(self._record.probability_times_h, percent, "danger")])
            text = tr("The probability of failure is {start} at the start, and {most} at its highest.")
            text = text.format(start=percent_text(series[0]), most=percent_text(max(series)))
            self.likelihood.say(" ".join([text, *map(tr_message, probability_notes(self._record))]))
        for widget in (self.probability, self.likelihood):
            widget.setVisible(self._probability is not None)

    def _list_inputs(self, column: Column) -> None:
        while item := self._inputs.takeAt(0):
            item.widget().setParent(None)
        entries = [(tr("Position"), "{:.8g}, {:.8g}".format(*self._point))] + (
            [(tr("Zone"), column.inputs["zone"])] if "zone" in column.inputs else []
        )
        assumed = self._record.assumed.get(column.inputs.get("zone", ""), ())
        self.assumed.say("\n".join(map(tr_message, assumed_notes(self._record))))
        entries += _entries(column.inputs, assumed)
        for number, soil in enumerate(column.inputs.get("horizons", ()), 1):
            entries.append(
                (
                    tr("Horizon {number}").format(number=number),
                    tr("down to {depth:.2f} m").format(depth=soil["bottom_m"]),
                )
            )
            entries += [("    " + name, words) for name, words in _entries(soil, assumed)]
        for index, (name, words) in enumerate(entries):
            self._inputs.addWidget(QLabel(name), index, 0)
            self._inputs.addWidget(Note(words), index, 1)


def _entries(values: Mapping[str, Any], assumed: Collection[str]) -> list[tuple[str, str]]:
    def words(key: str, value: Any) -> str:
        if isinstance(value, bool):
            return tr("Yes") if value else tr("No")
        return choice_titles().get(value, value) if isinstance(value, str) else f"{value:.4g} {SETTINGS[key].unit}"

    idle = {"conductivity_exponent"} if values.get("conductivity") != "power" else set()
    keys = [key for key in dict.fromkeys([*_FIRST_KEYS, *SETTINGS]) if key in values and key not in idle]
    mark = " " + tr("(assumed)")
    return [(tr(SETTINGS[key].label), words(key, values[key]) + (mark if key in assumed else "")) for key in keys]


def _verdict(column: Column) -> str:
    facts = {"start": column.fs[0], "least": column.fs_min, "hours": column.failure_time_h}
    if column.failure_time_h is None:
        return tr("Stands. FS is {start:.2f} at the start, and {least:.2f} at its lowest.").format(**facts)
    if column.fs[0] < 1:
        return tr("FS is {start:.2f} before the rain, so doubt this cell's inputs. Its lowest is {least:.2f}.").format(
            **facts
        )
    rain = np.interp(column.failure_time_h, [0, *column.rain.times_h], [0, *column.rain.rain_mm.cumsum()])
    return tr("Fails after {hours:.1f} h and {rain:.0f} mm of rain. FS falls from {start:.2f} to {least:.2f}.").format(
        rain=rain, **facts
    )


def _exchanges(column: Column) -> str:
    """What the cell got from upslope, and lost to the air."""
    sentences = []
    if column.inflow_mm is not None and column.run_on_mm is not None:
        text = tr(
            "Beside {rain:,.0f} mm of rain, {inflow:,.0f} mm came from upslope through the soil and {run_on:,.0f} mm "
            "over it. {outflow:,.0f} mm drained on."
        )
        depths = {"inflow": column.inflow_mm[-1], "run_on": column.run_on_mm[-1]}
        sentences.append(text.format(rain=column.rain.total_mm, outflow=column.outflow_mm[-1], **depths))
    elif column.run_on_mm is not None:
        text = tr("Beside {rain:,.0f} mm of rain, it is given {run_on:,.0f} mm of overflow from upslope.")
        sentences.append(text.format(rain=column.rain.total_mm, run_on=column.run_on_mm[-1]))
    if column.evaporation_mm is not None and column.transpiration_mm is not None:
        lost_mm = column.evaporation_mm[-1] + column.transpiration_mm[-1]
        sentences.append(tr("{depth:,.1f} mm evaporated.").format(depth=lost_mm))
    return " ".join(sentences)
