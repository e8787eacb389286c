"""What a comparison of storms found, in sentences and in a picture."""

import math
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from ...files.pictures import LINE_COLOURS, figure, plain_log_axis, short
from ...message import Message, joined
from ...rain.series import HOUR_S, span_text
from ...result.classes import BEFORE_RAIN, CLASSES, IN_STORM, TOO_STEEP
from ...result.priority import RANKS_ONLY
from ..exposure.at_risk import at_risk_text

Row = dict[str, Any]  # of comparison.csv
_FAILING = f"class_{IN_STORM}_m2"
# All assumed. Ground is called full if its failing area grows by less than this share of the rain's growth.
_FULL_GROWTH, _MORE_RAIN, _REAL_EFFECT = 0.3, 1.05, 0.6
_FULL = (
    " The ground is full, or sheds the extra rain, so that adds next to nothing here. Real landslides go on rising "
    "with the rain."
)


def findings(rows: Sequence[Row], storm_effects: Sequence[float]) -> list[str]:
    """Say what each storm does. A warmer one is set against today's, and any other against the one before."""
    today = [row for row in rows if not row.get("warming_c")]
    sentences: list[str] = []
    for index, (row, effect) in enumerate(zip(rows, storm_effects, strict=True)):
        other = rows[index - len(today)] if row.get("warming_c") else rows[index - 1] if index else None
        parts = [_what_fails(row), *([_how_much_worse(row, other, effect)] if other else [])]
        if "expected_m2" in row and _FAILING in row:
            parts.append(Message(" By FS alone, {area:,.2f} ha fail in the storm.", area=row[_FAILING] / 1e4))
        if row.get("ordinary_start_m2") is not None:
            parts.append(Message(" From ordinary weather it is {area:,.2f} ha.", area=row["ordinary_start_m2"] / 1e4))
        if row.get("warming_c") and other:
            parts.append(_how_much_oftener(other, today, row["rain_mm"] / other["rain_mm"]))
        sentences.append(joined("", [*parts, at_risk_text(row)]))
    return sentences + [RANKS_ONLY] * ("expected_m2" in rows[0])


def failing_m2(row: Row) -> float:
    return float(row["expected_m2" if "expected_m2" in row else _FAILING])


def _what_fails(row: Row) -> Message:
    storm = Message(
        "{name}: {rain_mm:.0f} mm in {duration}", name=row["name"], rain_mm=row["rain_mm"],
        duration=span_text(HOUR_S * row["duration_h"]),
    )  # fmt: skip
    if "expected_m2" not in row:
        return Message("{storm}, and {area:,.2f} ha fail in the storm.", storm=storm, area=row[_FAILING] / 1e4)
    return Message("{storm}, and {area:,.2f} ha are expected to fail.", storm=storm, area=row["expected_m2"] / 1e4)


def _how_much_worse(row: Row, other: Row, storm_effect: float) -> str:
    if not failing_m2(other):
        return ""
    ratio, more_rain = failing_m2(row) / failing_m2(other), row["rain_mm"] / (other["rain_mm"] or math.inf)
    text = Message(" That is {ratio:.2f} times as much as for {name}.", ratio=ratio, name=other["name"])
    is_alike = math.isclose(row["duration_h"], other["duration_h"], rel_tol=0.25)
    matters = storm_effect >= _REAL_EFFECT or bool(row.get(_FAILING))
    if is_alike and matters and more_rain >= _MORE_RAIN and 0.98 < ratio < more_rain**_FULL_GROWTH:
        text += _FULL
    return text


def _how_much_oftener(row: Row, today: Sequence[Row], growth: float) -> str:
    """Say what return period today's storm has once all rain has grown by `growth`. Depth is nearly linear in ln T."""
    series = [each for each in today if each["return_period_y"] and each.get("scale") == row.get("scale")]
    if not row["return_period_y"] or len(series) < 2:
        return ""
    depths, years = (np.array([each[key] for each in series]) for key in ("rain_mm", "return_period_y"))
    if row["rain_mm"] / growth < depths[0]:
        return ""
    period = math.exp(np.interp(row["rain_mm"] / growth, depths, np.log(years)))
    text = " Today's {rain_mm:.0f} mm then come once in about {years:g} years."
    return Message(text, rain_mm=row["rain_mm"], years=float(f"{period:.2g}"))


def draw_comparison(path: Path, rows: Sequence[Row]) -> None:
    if all(row["return_period_y"] for row in rows):
        _draw_by_return_period(path, rows)
    else:
        _draw_classes(path, rows)


def _draw_by_return_period(path: Path, rows: Sequence[Row]) -> None:
    measures = {
        "expected_m2": ("Area expected to fail (ha)", 1e4),
        **({} if "expected_m2" in rows[0] else {_FAILING: ("Area that fails (ha)", 1e4)}),
        "buildings_at_risk": ("Buildings at risk", 1),
        "road_at_risk_m": ("Road at risk (km)", 1e3),
    }
    measures = {key: look for key, look in measures.items() if key in rows[0]}
    has_ordinary = rows[0].get("ordinary_start_m2") is not None

    def series(row: Row) -> tuple[float, float]:
        return row.get("warming_c", 0), row.get("scale", 1)

    with figure(7, 1.6 + 2.3 * len(measures), path) as drawn:
        panels = drawn.subplots(len(measures), sharex=True, squeeze=False)[:, 0]
        for index, ((warming_c, scale), own) in enumerate(groupby(sorted(rows, key=series), series)):
            storms, colour = list(own), LINE_COLOURS[index % len(LINE_COLOURS)]
            years = [row["return_period_y"] for row in storms]
            label = (f"{warming_c:g} °C warmer" if warming_c else "Today") + f", rain × {scale:g}" * (scale != 1)
            for axes, (key, (_, unit)) in zip(panels, measures.items(), strict=True):
                values = [row[key] / unit for row in storms]
                axes.plot(years, values, "o-", color=colour, label=label + ", from a wet start" * has_ordinary)
            if ordinary := [row for row in storms if row.get("ordinary_start_m2") is not None]:
                points = np.transpose([(row["return_period_y"], row["ordinary_start_m2"] / 1e4) for row in ordinary])
                panels[0].plot(*points, "o", color=colour, fillstyle="none", label=f"{label}, from an ordinary start")
            for row in storms if not index else ():
                place = row["return_period_y"], failing_m2(row) / 1e4
                panels[0].annotate(f"{row['rain_mm']:.0f} mm", place, (3, -13), textcoords="offset points", fontsize=8)
        for axes, (label, _) in zip(panels, measures.values(), strict=True):
            axes.set(xscale="log", ylabel=label, ylim=(0, 1.1 * axes.get_ylim()[1]))
            axes.margins(x=0.1)
            axes.grid(alpha=0.3)
        plain_log_axis(panels[-1].xaxis)
        panels[-1].set_xlabel("Return period in today's climate (years)")
        panels[0].set_title("How much worse a rarer storm is")
        if len(panels[0].lines) > 1:
            panels[0].legend(fontsize=8.5)


def _draw_classes(path: Path, rows: Sequence[Row]) -> None:
    with figure(8, 1.7 + 0.38 * len(rows), path) as drawn:
        axes, left = drawn.subplots(), np.zeros(len(rows))
        for kind in (*CLASSES[BEFORE_RAIN - 1 :: -1], CLASSES[TOO_STEEP - 1]):
            hectares = np.array([row[f"class_{kind.code}_m2"] for row in rows]) / 1e4
            bars = axes.barh(range(len(rows)), hectares, 0.7, left, color=kind.colour, edgecolor="0.5", linewidth=0.4)
            bars.set_label(kind.label)
            left += hectares
        for index, row in enumerate(rows):
            axes.text(
                0.99 * left.max(),
                index,
                f"{row[f'class_{IN_STORM}_m2'] / 1e4:,.1f} ha fail"
                + (f"; {row['expected_m2'] / 1e4:,.1f} ha expected" if "expected_m2" in row else ""),
                ha="right",
                va="center",
                bbox={"fc": "white", "ec": "none", "pad": 1.5, "alpha": 0.8},
            )
        axes.set_yticks(range(len(rows)), [f"{short(row['name'], 28)}, {row['rain_mm']:.0f} mm" for row in rows])
        axes.set(xlabel="Area (ha)", ylim=(len(rows) - 0.5, -0.5), xlim=(0, left.max() or 1))
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, frameon=False, fontsize=8, columnspacing=1)
