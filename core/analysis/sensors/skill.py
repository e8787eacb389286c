"""How well a solved series follows a sensor."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...message import Message
from ...sensors.sensor import QUANTITY_UNITS, Sensor

FEWEST_READINGS = 3


@dataclass(frozen=True)
class Skill:
    """How well the model follows one sensor.

    `nse` is Nash and Sutcliffe's efficiency: 1 is perfect, and 0 no better than the readings' mean. `bias` is the model
    less the sensor. A score is None where it has no meaning, as for readings that never change.
    """

    sensor: str
    quantity: str
    depth_m: float | None
    count: int
    nse: float | None = None
    r: float | None = None
    rmse: float | None = None
    bias: float | None = None


def skill_of(sensor: Sensor, times_h: Floats, series: Floats) -> Skill:
    measured, solved = sensor.values, np.interp(sensor.times_h, times_h, series)
    facts = sensor.name, sensor.quantity, sensor.depth_m, len(measured)
    if not len(measured) or np.isnan(solved).any():
        return Skill(*facts)
    misses = solved - measured
    square = float(np.mean(misses**2))
    nse = round(1 - square / float(measured.var()), 4) if varies(measured) else None
    r = round(float(np.corrcoef(solved, measured)[0, 1]), 4) if varies(measured) and varies(solved) else None
    return Skill(*facts, nse, r, round(square**0.5, 5), round(float(misses.mean()), 5) + 0.0)


def varies(values: Floats) -> bool:
    return len(values) >= FEWEST_READINGS and bool(np.ptp(values) > 1e-9)


def median_nse(skills: list[Skill]) -> float | None:
    known = [skill.nse for skill in skills if skill.nse is not None]
    return round(float(np.median(known)), 4) if known else None


def score_text(score: float | None) -> str:
    return "–" if score is None else f"{score:.2f}"


def skill_text(sensor: Sensor, skill: Skill) -> str:
    if skill.rmse is None or skill.bias is None:
        return Message("{title}: no score.", title=sensor.title)
    unit = QUANTITY_UNITS[sensor.quantity]
    return Message(
        "{title}: NSE {score_text}, r {other_score_text}, RMSE {rmse:.3g} {unit}, bias {bias:+.3g}, from "
        "{count:,} readings.",
        title=sensor.title,
        score_text=score_text(skill.nse),
        other_score_text=score_text(skill.r),
        rmse=skill.rmse,
        unit=unit,
        bias=skill.bias,
        count=skill.count,
    )
