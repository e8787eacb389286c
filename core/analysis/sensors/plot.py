"""Pictures of a column through time, under its rain."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.pictures import LINE_COLOURS, NO_MATPLOTLIB, RAIN_COLOUR, can_draw, figure, short
from ...files.saving import drafting
from ...rain.series import HOUR_S, Rain, fallen_mm
from ...sensors.sampling import at_depth
from ...sensors.sensor import QUANTITY_UNITS, Sensor
from ...solver.single.series import Column
from .skill import score_text, skill_of

_HOURLY_UP_TO_H = 24 * 30
_MARGIN = 0.75  # of the readings' range: how far beyond it the axis follows the model


@dataclass(frozen=True)
class Trace:
    """A sensor, and what it would read in the model."""

    sensor: Sensor
    times_h: Floats
    series: Floats


def draw_sensors(rain: Rain, traces: Sequence[Trace], path: Path, held_out_h: float | None = None) -> None:
    """Plot each sensor beside the model. Readings from `held_out_h` on are shaded, and they alone are scored."""
    first = min(each.sensor.times_h[0] for each in traces)
    last = max(each.sensor.times_h[-1] for each in traces)
    span = max(first - 0.02 * (last - first) - 1, 0), last
    titles = [each.sensor.title for each in traces]
    with _panels(rain, len(traces), span, path) as panels:
        for axes, trace in zip(panels, traces, strict=True):
            sensor, shown = trace.sensor, (trace.times_h >= span[0] - 1) & (trace.times_h <= last + 1)
            size = 2 if len(sensor.values) > 200 else 4
            axes.plot(_when(rain, sensor.times_h), sensor.values, ".", color="0.15", markersize=size, label="Measured")
            axes.plot(_when(rain, trace.times_h[shown]), trace.series[shown], LINE_COLOURS[1], lw=0.9, label="Model")
            skill = skill_of(sensor.only(sensor.times_h >= (held_out_h or 0)), trace.times_h, trace.series)
            title = sensor.title + (f" ({short(sensor.name, 24)})" if titles.count(sensor.title) > 1 else "")
            period = "" if held_out_h is None else "held-out "
            axes.set_title(f"{title}: {period}NSE {score_text(skill.nse)}, r {score_text(skill.r)}")
            axes.set_ylabel(QUANTITY_UNITS[sensor.quantity])
            if held_out_h is not None:
                axes.axvspan(*_when(rain, np.array([held_out_h, last])), color="0.92", zorder=0, label="Held out")
            if sensor.quantity == "pressure_kpa":
                _cut_off_wilting(axes, sensor.values, trace.series[shown])
            if sensor.depth_m is None:
                axes.invert_yaxis()
        _legend(panels[0])


def draw_depths(column: Column, depths_m: Sequence[float], path: Path) -> None:
    profiles = {"Water content, m³/m³": column.water_content, "Pressure, kPa": column.pressure_kpa}
    with _panels(column.rain, len(profiles), (0, column.rain.duration_h), path) as panels:
        for axes, (title, profile) in zip(panels, profiles.items(), strict=True):
            for number, depth in enumerate(depths_m):
                series, colour = at_depth(column.depths_m, profile, depth), LINE_COLOURS[number % len(LINE_COLOURS)]
                axes.plot(_when(column.rain, column.times_h), series, colour, lw=0.9, label=f"{depth:g} m")
            axes.set_title(title)
        _legend(panels[0])


@contextmanager
def _panels(rain: Rain, count: int, span_h: tuple[float, float], path: Path) -> Iterator[Any]:
    """Yield `count` axes that share a time axis, below a panel of the rain."""
    if not can_draw():
        raise InputError(NO_MATPLOTLIB)
    from matplotlib import dates

    step_h = 1 if span_h[1] - span_h[0] <= _HOURLY_UP_TO_H else 24
    edges_h = np.arange(span_h[0] // step_h * step_h, span_h[1] + step_h, step_h)
    with drafting(path) as draft, figure(8, 1.9 + 1.5 * count, draft) as drawn:
        top, *panels = drawn.subplots(count + 1, sharex=True, height_ratios=[0.6] + [1] * count)
        depths = np.diff(fallen_mm(rain, (edges_h * HOUR_S).astype(np.int64)), prepend=np.nan)
        top.fill_between(_when(rain, edges_h), np.append(0, depths[1:]), step="pre", color=RAIN_COLOUR, lw=0.6)
        top.set(title="Rain", ylabel="mm/h" if step_h == 1 else "mm/day", xlim=_when(rain, np.array(span_h)))
        top.set_ylim(bottom=0)
        if rain.start:
            top.xaxis.set_major_formatter(dates.ConciseDateFormatter(top.xaxis.get_major_locator()))
        else:
            panels[-1].set_xlabel("Hours")
        yield panels


def _legend(axes: Any) -> None:
    """Put the legend of those axes above the panel of the rain."""
    handles, labels = axes.get_legend_handles_labels()
    place = {"loc": "lower right", "bbox_to_anchor": (1, 1), "borderaxespad": 0}
    axes.figure.axes[0].legend(handles, labels, ncol=6, frameon=False, markerscale=2, **place)


def _cut_off_wilting(axes: Any, measured: Floats, solved: Floats) -> None:
    """Limit the pressure axis, since the suction in soil that roots have dried would flatten all else."""
    lowest = min(measured.min() - _MARGIN * np.ptp(measured), 2 * measured.min(), -20)
    if solved.min() < lowest < solved.max():
        axes.set_ylim(lowest, max(measured.max(), solved.max()) - 0.05 * lowest)


def _when(rain: Rain, hours: Floats) -> Any:
    if rain.start is None:
        return hours
    return np.datetime64(rain.start.replace(tzinfo=None), "s") + (hours * HOUR_S).round().astype("timedelta64[s]")
