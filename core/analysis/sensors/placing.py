"""Lining sensors up with a column: on its clock, within its weather and within its soil."""

import os
from dataclasses import replace

from ...errors import InputError
from ...files.paths import Source
from ...message import Message
from ...rain.period import Calendar, calendar_of
from ...rain.series import HOUR_S, Rain
from ...sensors.reading import SensorTable, read_sensors
from ...sensors.sampling import SAME_DEPTH_M
from ...solver.single.opening import SoilColumn


def placed_sensors(file: str | os.PathLike[str], cell: SoilColumn, date_order: str | None) -> SensorTable:
    """Read the sensors that lie within the column's soil and weather, with their hours counted from its start."""
    table, rain = read_sensors(Source.parse(file), date_order), cell.schedule.rain
    name, warnings = table.calendar.name, list(table.warnings)
    start_h = _start_h(table.calendar, cell, warnings)
    soil_m = float(cell.ground.top.value(cell.cells, "soil_depth_m")[0])
    timed = [replace(sensor, times_h=(sensor.times_h - start_h).round(6)) for sensor in table.sensors]
    within = [sensor.only((sensor.times_h >= 0) & (sensor.times_h <= rain.duration_h)) for sensor in timed]
    if not any(len(sensor.values) for sensor in within):
        first = min(sensor.times_h[0] for sensor in timed)
        last = max(sensor.times_h[-1] for sensor in timed)
        raise InputError(
            "{name} runs from {time_text} to {other_time_text}, and has no reading while the rain runs, from "
            "{time_text_3} to {time_text_4}.",
            name=name,
            time_text=time_text(rain, first),
            other_time_text=time_text(rain, last),
            time_text_3=time_text(rain, 0),
            time_text_4=time_text(rain, rain.duration_h),
        )
    notes, kept = list(table.notes), []
    if outside := sum(len(each.values) for each in timed) - sum(len(each.values) for each in within):
        notes.append(
            Message("Readings before or after the rain's record, which are left out: {outside:,}.", outside=outside)
        )
    for sensor in (sensor for sensor in within if len(sensor.values)):
        depth_m = sensor.values.min() if sensor.depth_m is None else sensor.depth_m
        if depth_m > soil_m + SAME_DEPTH_M:
            warnings.append(
                Message(
                    "{title} is left out, since it lies below the soil's {soil_m:.4g} m.",
                    title=sensor.title,
                    soil_m=soil_m,
                )
            )
            continue
        if sensor.depth_m is None and sensor.values.max() > soil_m + SAME_DEPTH_M:
            warnings.append(
                Message(
                    "The measured water table falls below the soil's {soil_m:.4g} m, and the model's cannot.",
                    soil_m=soil_m,
                )
            )
        kept.append(sensor)
    if not kept:
        raise InputError(
            "Every sensor of {name} lies below the soil's {soil_m:.4g} m. Check the unit of the depths.",
            name=name,
            soil_m=soil_m,
        )
    return SensorTable(table.calendar, kept, notes, warnings)


def start_s(rain: Rain) -> int:
    """Return the time of hour 0, in seconds of the rain's calendar."""
    return calendar_of("The rain", rain.start).seconds("start", rain.start.replace(microsecond=0) if rain.start else 0)


def time_text(rain: Rain, hours: float) -> str:
    return calendar_of("The rain", rain.start).text(start_s(rain) + round(hours * HOUR_S))


def _start_h(own: Calendar, cell: SoilColumn, warnings: list[str]) -> float:
    """Return the column's start, in hours on the sensors' clock."""
    rain = cell.schedule.rain
    theirs = calendar_of("The rain", rain.start)
    if own.dated != theirs.dated:
        raise InputError("Only one of {own} and the rain has dates, so they cannot be lined up.", own=own.name)
    if not own.dated and cell.rain_is_cut:
        raise InputError(
            "The rain is cut by start or event, so the hours of {own} are in doubt. Give both dates.", own=own.name
        )
    if own.offset_s is not None and theirs.offset_s is not None:
        return (start_s(rain) + own.offset_s - theirs.offset_s) / HOUR_S
    if own.offset_s != theirs.offset_s:
        warnings.append(
            Message("Only one of {own} and the rain names a time zone. They are taken to share it.", own=own.name)
        )
    return start_s(rain) / HOUR_S
