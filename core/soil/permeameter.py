"""A steady unsaturated permeameter with a ceramic filter at each end, after Jeong and Song (1993).

With flow Q, area A, length L, and filters of thickness d and conductivity k_f, all heads in cm of water:

    h_i = (Q/A) d_i / k_fi        k = Q L / [A (h - h_in - h_out)]
    suction = U_a - [(H_in - h_in) + (H_out + h_out)] / 2

h is the mean of the head differences before and after the reading. The paper subtracts the outlet's loss in the
suction too; the soil lies upstream of that filter, so it is added here.
"""

import math
import os
import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError, listing
from ..files.tabular.sheets import VOID, Sheet, read_sheet
from ..files.tabular.tables import csv_text
from ..message import Message

_KPA_PER_CM, _KPA_PER_KGF_CM2 = 0.0981, 98.0665
_HIGHEST_AIR_ENTRY_KPA = 0.5 * _KPA_PER_KGF_CM2
_MARGIN = 1.2

OneOrTwo = float | tuple[float, float]


@dataclass(frozen=True)
class Readings:
    """Conductivity against suction, as `reduce_permeameter` returns it. Each array has an entry for each reading.

    Attributes
    ----------
    suction_kpa : ndarray
        The mean suction in the sample, in kPa.
    conductivity_m_s : ndarray
        The sample's conductivity, in m/s.
    filter_share : ndarray
        The share of the head difference that was lost in the filters.
    status : tuple of str
        "ok", or the reason why the reading is void.
    warnings : tuple of str
        The void readings, and whether the filters take more than half of the head.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "air_pressure_cm,head_in_cm,head_out_cm,flow_cm3_s 30,15,5,0.002 200,15,5,0.0001"
    >>> _ = Path("two_readings.csv").write_text("\\n".join(rows.split()))
    >>> filters = {"filter_thickness_cm": 0.5, "filter_k_cm_s": 1e-4, "filter_air_entry_kpa": 10}
    >>> rainslope.reduce_permeameter("two_readings.csv", area_cm2=20, length_cm=5, **filters).status
    ('ok', "void: past a filter's air-entry value")
    """

    suction_kpa: Floats
    conductivity_m_s: Floats
    filter_share: Floats
    status: tuple[str, ...]
    warnings: tuple[str, ...]

    def to_csv(self) -> str:
        """CSV text that `fit_soil` takes as its conductivities. `fit_soil` leaves the void rows out."""
        numbers = np.column_stack([self.suction_kpa, self.conductivity_m_s, self.filter_share]).tolist()
        rows = (
            [*(float(f"{value:.6g}") for value in row), status]
            for row, status in zip(numbers, self.status, strict=True)
        )
        return csv_text(["suction_kpa", "k_m_s", "filter_share", "status"], rows)


@dataclass(frozen=True)
class Filter:
    """The ceramic filter that `suggest_filter` proposes for a permeameter.

    Attributes
    ----------
    air_entry_kpa : float
        The air-entry value to ask for, in kPa.
    k_cm_s : float
        The conductivity to expect of such a ceramic, in cm/s.

    Examples
    --------
    >>> round(rainslope.suggest_filter(10).air_entry_kpa)
    12
    """

    air_entry_kpa: float
    k_cm_s: float


def _typical_k_cm_s(air_entry_kpa: float) -> float:
    return float(10 ** (-4.3344 * air_entry_kpa / _KPA_PER_KGF_CM2 - 2.951))


def suggest_filter(largest_suction_kpa: float) -> Filter:
    """Suggest the most permeable ceramic filter that stays saturated throughout a permeameter test.

    The air-entry value gets an assumed margin of a fifth, where the relation's range allows. The conductivity comes
    from Jeong and Song's (1993) relation between it and the air-entry value.

    Parameters
    ----------
    largest_suction_kpa : float
        The largest suction to be measured, in kPa. The relation holds below 49 kPa.

    Returns
    -------
    Filter
        The filter's air-entry value and conductivity.

    Examples
    --------
    >>> ceramic = rainslope.suggest_filter(20)
    >>> round(ceramic.air_entry_kpa), f"{ceramic.k_cm_s:.1e}"
    (24, '9.7e-05')
    """
    if not 0 < largest_suction_kpa < _HIGHEST_AIR_ENTRY_KPA:
        raise InputError(
            "The largest suction is {largest_suction_kpa:g} kPa; the relation for filters holds from 0 to "
            "{highest_air_entry_kpa:.0f} kPa. Beyond that, take a high air-entry ceramic and its maker's "
            "conductivity.",
            largest_suction_kpa=largest_suction_kpa,
            highest_air_entry_kpa=_HIGHEST_AIR_ENTRY_KPA,
        )
    air_entry = min(_MARGIN * largest_suction_kpa, _HIGHEST_AIR_ENTRY_KPA)
    return Filter(air_entry, _typical_k_cm_s(air_entry))


def reduce_permeameter(
    file: str | os.PathLike[str],
    *,
    area_cm2: float,
    length_cm: float,
    filter_thickness_cm: OneOrTwo,
    filter_k_cm_s: OneOrTwo,
    filter_air_entry_kpa: OneOrTwo,
) -> Readings:
    """Reduce the readings of a steady unsaturated permeameter to conductivity against suction.

    The method is Darcy's law with the head lost in the two ceramic filters taken off, after Jeong and Song (1993). Each
    of the filters' values is one number for both ends, or a pair for the inlet and the outlet.

    Parameters
    ----------
    file : path
        A sheet with the columns air_pressure, head_in, head_out, and flow_cm3_s or both volume_cm3 and time_s.
        head_in_after and head_out_after are optional. Each pressure and head has its unit in its name, as in
        head_in_cm.
    area_cm2 : float
        The sample's cross-section, in cm².
    length_cm : float
        The sample's length between the filters, in cm.
    filter_thickness_cm : float or pair of float
        The filters' thickness, in cm.
    filter_k_cm_s : float or pair of float
        The filters' conductivity, in cm/s.
    filter_air_entry_kpa : float or pair of float
        The filters' air-entry value, in kPa. A reading at a higher suction is void.

    Returns
    -------
    Readings
        The suction, the conductivity and the status of each reading.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "air_pressure_cm,head_in_cm,head_out_cm,flow_cm3_s 30,15,5,0.002"
    >>> _ = Path("permeameter.csv").write_text("\\n".join(rows.split()))
    >>> filters = {"filter_thickness_cm": 0.5, "filter_k_cm_s": 1e-4, "filter_air_entry_kpa": 10}
    >>> readings = rainslope.reduce_permeameter("permeameter.csv", area_cm2=20, length_cm=5, **filters)
    >>> f"{readings.suction_kpa[0]:.2f} kPa, {readings.conductivity_m_s[0]:.1e} m/s"
    '1.96 kPa, 5.6e-07 m/s'
    """
    given = {"area_cm2": area_cm2, "length_cm": length_cm, "filter_thickness_cm": filter_thickness_cm}
    given |= {"filter_k_cm_s": filter_k_cm_s, "filter_air_entry_kpa": filter_air_entry_kpa}
    for name, value in given.items():
        if not all(0 < number < math.inf for number in np.ravel(value)):
            raise InputError("{name} is {value}; it must be above 0.", name=name, value=value)
    sheet = read_sheet(file)
    air, inlet, outlet = (_head_cm(sheet, name) for name in ("air pressure", "head in", "head out"))
    speed = _flow_cm3_s(sheet) / area_cm2
    loss_in, loss_out = np.outer(np.broadcast_to(np.divide(filter_thickness_cm, filter_k_cm_s), 2), speed)
    through_soil = inlet - outlet - loss_in - loss_out
    suction = _KPA_PER_CM * (air - ((inlet - loss_in) + (outlet + loss_out)) / 2)
    # Air passes a filter where the water behind it is lowest, and that is on its far side from the flow.
    at_filters = _KPA_PER_CM * (air - np.array([inlet - loss_in, outlet + loss_out]))
    past = (np.maximum(at_filters, suction) > np.broadcast_to(filter_air_entry_kpa, 2)[:, None]).any(0)
    faults = {
        "a value is missing": np.isnan(suction + through_soil),
        "past a filter's air-entry value": past,
        "no flow": speed <= 0,
        "the filters take all of the head": through_soil <= 0,
    }
    status = tuple(
        next((Message("{void}: {why}", void=VOID, why=why) for why, where in faults.items() if where[i]), "ok")
        for i in range(len(speed))
    )
    with np.errstate(all="ignore"):
        conductivity = np.where(through_soil > 0, speed * length_cm / through_soil / 100, np.nan)
        share = np.where(inlet > outlet, (loss_in + loss_out) / (inlet - outlet), np.nan)
    warnings = [
        Message("{place} is {state}.", place=sheet.table.place(row), state=state)
        for row, state in zip(sheet.rows, status, strict=True)
        if state != "ok"
    ]
    if count := sum(state == "ok" and part > 0.5 for state, part in zip(status, share, strict=True)):
        warnings.append(
            Message(
                "In {count} readings the filters take more than half of the head, so k hangs on their conductivity.",
                count=count,
            )
        )
    return Readings(suction, conductivity, share, status, tuple(warnings))


def _column(sheet: Sheet, name: str) -> int | None:
    return sheet.find(rf"^{name}\b(?! after)")


def _head_cm(sheet: Sheet, name: str) -> Floats:
    """The mean of the values before and after the reading."""
    columns = [column for column in (_column(sheet, name), _column(sheet, f"{name} after")) if column is not None]
    if not columns:
        raise InputError(
            "{sheet} needs a column {name}_cm. Its columns are: {names}.",
            sheet=sheet.name,
            name=name.replace(" ", "_"),
            names=listing(sheet.names) or "unnamed",
        )
    return (
        np.mean([sheet.converted(column, "kPa", None, "it in the header") for column in columns], axis=0) / _KPA_PER_CM
    )


def _flow_cm3_s(sheet: Sheet) -> Floats:
    flow, volume, time = (
        sheet.find(pattern) for pattern in (r"^flow\W+(cm3|ml)\W+s\b", r"^volume\W+(cm3|ml)\b", r"^time\W+(s|min|h)\b")
    )
    if flow is not None:
        return sheet.numbers(flow)
    if volume is None or time is None:
        raise InputError("{sheet} needs a column flow_cm3_s, or both volume_cm3 and time_s.", sheet=sheet.name)
    unit = re.split(r"[\W_]+", sheet.names[time].lower())[1]
    seconds = sheet.numbers(time) * {"min": 60, "h": 3600}.get(unit, 1)
    return sheet.numbers(volume) / np.where(seconds > 0, seconds, np.nan)
