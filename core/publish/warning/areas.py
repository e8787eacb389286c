"""What is said of each district. These are the entries of warning.json."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from ...analysis.warning.assess import Assessment
from ...analysis.warning.levels import YEAR_DAYS, level_if_steep
from ...analysis.warning.outlook import EXTRA_MM
from ...message import Message, joined
from ...rain.series import span_text
from ...rain.stamps import DAY_S
from ...terrain.spacing import ground_spacing

Row = dict[str, Any]
_LEAST_COVERED = 0.5  # assumed: the share of a district that must have a result for an all-clear


def area_rows(found: Assessment, has_study_area: bool) -> list[Row]:
    """In the order of the districts. With a study area, the user has chosen which of their ground counts."""
    rows = [_row(found, number, has_study_area) for number in range(len(found.districts))]
    for row, places in zip(rows, found.places, strict=True):
        threats = [
            Message(
                "Debris from {name}, which has level {level}, can reach {count:,} of its features.",
                name=rows[other]["name"],
                level=rows[other]["level"],
                count=count,
            )
            for other, count in places["debris_from"]
            if (rows[other]["level"] or 0) > (row["level"] or 0)
        ]
        row["reason"] = joined(" ", [row["reason"], *threats])
        is_watched = row["level"] != 0 or bool(threats)
        row |= {name: places[name] if is_watched else [] for name in ("places", "features")}
        row |= {f"features_{name}": places[name] for name in ("at_risk", "not_assessed")}
    return rows


def _row(found: Assessment, number: int, has_study_area: bool) -> Row:
    outlook, weather, clock = found.outlook, found.weather, found.weather.clock
    levels, faults = outlook.levels[:, number], [*_coverage_faults(found, number, has_study_area), *weather.faults]
    faults += ["The forecast's grid misses this district."] * (number in weather.without_forecast)
    level = int(levels.max()) or (None if faults else 0)
    changes = [0, *(np.flatnonzero(np.diff(levels)) + 1), len(levels)]
    periods = [
        {
            "level": int(levels[first]) or (None if faults else 0),
            "from": clock.iso(outlook.edges_s[first]),
            "until": clock.iso(outlook.edges_s[end]),
        }
        for first, end in pairwise(changes)
    ]
    highest = [each for each in periods if level and each["level"] == level]
    past = found.by_day[found.is_recorded, number]
    wetter = float((past < outlook.index_now[number]).sum() / max(len(past), 1))
    has_ground, more_mm = bool(found.area_m2[number]), float(outlook.more_mm[number])
    is_ensemble = len(weather.ahead_mm) > 1
    return {
        "name": found.districts.names[number],
        "level": level,
        "from": highest[0]["from"] if highest else None,
        "until": highest[-1]["until"] if highest else None,
        "reason": _reason(found, number, level, faults),
        "level_now": int(outlook.level_now[number]) or (None if faults else 0),
        "index_now": float(f"{outlook.index_now[number]:.4g}") if has_ground else None,
        "index_peak": float(f"{outlook.index[:, number].max():.4g}") if has_ground else None,
        "limits": [float(f"{each:.4g}") for each in found.limits.index[number]] if has_ground else None,
        "wetter_than_share_of_days": round(wetter, 3) if has_ground else None,
        "forecast_mm": round(float(outlook.forecast_mm[number]), 1) if weather.has_forecast else None,
        "more_rain_mm": _rounded_down(more_mm) if level is not None and math.isfinite(more_mm) else None,
        "chances": outlook.chances[:, number].round(3).tolist() if is_ensemble and has_ground else None,
        "periods": periods,
    }


def _rounded_down(depth_mm: float) -> int:
    return max(int(depth_mm), 1) if depth_mm < 20 else 5 * int(depth_mm / 5)


def _coverage_faults(found: Assessment, number: int, has_study_area: bool) -> list[str]:
    grid, shape = found.districts.grid, found.districts.shapes[number]
    if not found.area_m2[number]:
        return ["The DEM has no ground with a result in this district."]
    spacing = ground_spacing(grid, "The DEM")
    cells = shape.area / abs(grid.transform[1] * grid.transform[5] - grid.transform[2] * grid.transform[4])
    share = found.area_m2[number] / (cells * float((spacing.across * spacing.down).mean()))
    text = "Only {share:.0%} of this district has a result."
    return (
        [Message(text, share=share)]
        if share < _LEAST_COVERED and found.districts.are_given and not has_study_area
        else []
    )


def _reason(found: Assessment, number: int, level: int | None, faults: list[str]) -> str:
    if level is None:
        return joined(" ", [Message("No level can be given."), *faults])
    weather, outlook, limits = found.weather, found.outlook, found.limits
    rain = Message("After {recent:.0f} mm in the last three days", recent=weather.recent_mm(3 * DAY_S))
    if (since_mm := outlook.since_reading_mm[number]) >= 1:
        rain = Message("{rain}, an estimated {depth:.0f} mm since the last reading", rain=rain, depth=since_mm)
    if weather.has_forecast:
        text = "{rain}, and with {depth:.0f} mm forecast within {span}"
        rain = Message(
            text, rain=rain, depth=outlook.forecast_mm[number], span=span_text(weather.end_s - weather.now_s)
        )
    peak, past = max(outlook.index[:, number].max(), outlook.index_now[number]), found.by_day[found.is_recorded, number]
    if not level:
        state = Message("the slopes stay below the first limit")
    elif not (peak > limits.index[number, level - 1]):
        text = (
            "the level still holds from the last hours"
            if outlook.level_now[number]
            else "a few of the forecast's members bring a higher level"
        )
        state = Message(text)
    elif not limits.is_from_record:
        state = Message("the slopes pass the limit of level {level}", level=level)
    elif not (days := int((past > peak).sum())):
        state = Message("the slopes get nearer to failure than on any earlier day of the record")
    elif (rate := days / len(past) * YEAR_DAYS) >= 1.5:
        state = Message("the slopes get as near to failure as on about {days:.0f} days a year", days=rate)
    else:
        state = Message("the slopes get as near to failure as on only {days} of the record's days", days=days)
    parts: list[str] = [Message("{rain}, {state}.", rain=rain, state=state)]
    if limits.is_from_record and (peak > limits.index[number]).sum() < level_if_steep(peak, past):
        parts.append("Rain as rare as this would bring a higher level in a district with more steep ground.")
    return joined(" ", [*parts, *([Message("It may be worse."), *faults] if faults else [])])


def wetness_text(row: Row) -> str:
    """How wet the ground is now, and what would bring the next level."""
    if row["level"] is None:
        return ""
    parts = [
        Message(
            "The ground is now wetter than on {share:.0%} of the record's days.",
            share=math.floor(100 * row["wetter_than_share_of_days"]) / 100,
        )
    ]
    if row["more_rain_mm"] is not None:
        text = "About {depth} mm more within a day would bring level {level}."
        parts.append(Message(text, depth=row["more_rain_mm"], level=row["level"] + 1))
    elif row["level"] < 3:
        text = "Even {depth} mm more within a day would not bring level {level}."
        parts.append(Message(text, depth=int(EXTRA_MM[-1]), level=row["level"] + 1))
    if chances := row["chances"]:
        text = "The chance of at least level 1, 2 and 3 is {one:.0%}, {two:.0%} and {three:.0%}."
        parts.append(Message(text, one=sum(chances[1:]), two=sum(chances[2:]), three=chances[3]))
    return joined(" ", parts)
