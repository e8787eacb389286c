"""A project's rain periods and output times."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...files.backend import Band
from ...files.grid import Grid
from ...files.rasters import NODATA, GeoTiff
from ...limits import MOST_MAPS, MOST_RAIN_VALUES, MOST_STORM_HOURS
from ...message import Message
from ...rain.amounts import absent_rows, usual_step
from ...rain.series import HOUR_S, Rain, span_text, world_record_mm
from .draft import Draft

_MINUTE_S = 60
_SHORT_RUN_S = 600
_SPARE_MAPS = 200  # that may be saved only so that the wanted ones fall on an even step


@dataclass(frozen=True)
class _Period:
    """One of a project's rain periods.

    `least` and `most` are its rain in mm/h over the cells, and `file` names its grid if that is not uniform.
    """

    number: int
    start_s: int
    end_s: int
    least: float
    most: float
    file: str = ""

    @property
    def hours(self) -> float:
        return (self.end_s - self.start_s) / HOUR_S

    def split(self, longest_s: float) -> Ints:
        """The edges of even rows. None is made shorter than a minute."""
        length = self.end_s - self.start_s
        count = max(math.ceil(length / max(longest_s, _MINUTE_S)), 1)
        return self.start_s + np.arange(count + 1, dtype=np.int64) * length // count


def bring_storm(draft: Draft) -> None:
    project = draft.project
    end = round(project.end * draft.units.time_s)
    if not 1 <= end <= MOST_STORM_HOURS * HOUR_S:
        raise InputError(
            "{project}: t is {end:g}; in seconds it must be 1 to {most_storm_hours:,}.",
            project=project.name,
            end=project.end,
            most_storm_hours=MOST_STORM_HOURS * HOUR_S,
        )
    if end < _SHORT_RUN_S:
        draft.warnings.append(
            Message("The run lasts only {end} s. If the project is in hours or days, convert it to seconds.", end=end)
        )
    periods = _periods(draft, end)
    steps = _steps(periods, draft)
    if any(period.file for period in periods):
        _write_grid(draft, steps)
    else:
        ends = np.concatenate([edges[1:] for _, edges in steps])
        depths = np.concatenate([period.most * np.diff(edges) / HOUR_S for period, edges in steps])
        draft.set_text("file", "rain.csv", Rain(ends / HOUR_S, depths).to_csv())
    draft.set(cumulative=False, every_h=_map_step_s(draft, end) / HOUR_S)
    tail = end - periods[-1].end_s
    draft.set(dry_tail_h=tail / HOUR_S)  # the run ends where TRIGRS's does
    least = sum(period.least * period.hours for period in periods)
    most = sum(period.most * period.hours for period in periods)
    depth = (
        f"{most:,.1f} mm"
        if least == most
        else Message("between {least:,.1f} and {most:,.1f} mm", least=least, most=most)
    )
    dry = Message(", and then {duration} without", duration=span_text(tail)) if tail else ""
    draft.notes.append(
        Message("Rain: {depth} in {duration}{dry}.", depth=depth, duration=span_text(periods[-1].end_s), dry=dry)
    )


def _periods(draft: Draft, end: int) -> list[_Period]:
    """The rain periods from time 0, without a break, and no further than `end`."""
    project = draft.project
    edges = [round(min(time * draft.units.time_s, end)) for time in project.rain_edges]
    if project.rain_edges[-1] > project.end:
        draft.warnings.append(
            Message(
                "The rain goes on until {rain_edges:g}, but t is {end:g}. As in TRIGRS, the run stops there, and the "
                "rest is not used.",
                rain_edges=project.rain_edges[-1],
                end=project.end,
            )
        )
    periods = [_Period(0, 0, edges[0], 0, 0)] if edges[0] else []
    for number, (stated, start, stop) in enumerate(zip(project.rain, edges, edges[1:], strict=False), 1):
        if stop == start:
            continue
        if stated >= 0:
            rate = stated * _mm_h(draft)
            periods.append(_Period(number, start, stop, rate, rate))
        else:
            name = project.rain_files[number - 1] if project.rain_files else ""
            rates = _read_rates(draft, name, number)
            least, most = (float(f"{each(rates):.6g}") for each in (np.nanmin, np.nanmax))
            periods.append(_Period(number, start, stop, least, most, name if least < most else ""))
    return periods or [_Period(0, 0, end, 0, 0)]


def _mm_h(draft: Draft) -> float:
    return 1000 * HOUR_S * draft.units.speed_m_s


def _read_rates(draft: Draft, name: str, number: int) -> Floats:
    rates = draft.grids.read(name, Message("the rain grid of period {number} (rifil)", number=number))
    if (least := np.nanmin(rates)) < 0:
        raise InputError(
            "{name} has the rain {least:g}. If that marks a hole, make it the grid's NODATA_value.",
            name=name,
            least=least,
        )
    return rates * _mm_h(draft)


def _steps(periods: list[_Period], draft: Draft) -> list[tuple[_Period, Ints]]:
    """Each period with the edges of its rows.

    A period is split where its depth would read as a mistake of units, or its length as missing rows.
    """
    rows = []
    for period in periods:
        is_beyond_records = period.most * period.hours > world_record_mm(period.hours)
        if is_beyond_records:
            _check_extreme_rate(draft, period)
        rows.append(period.split(HOUR_S if is_beyond_records else math.inf))
    edges = np.unique(np.concatenate(rows))
    gaps = edges[1:][absent_rows(edges)]
    return [
        (period, period.split(usual_step(edges)) if np.isin(own[1:], gaps).any() else own)
        for period, own in zip(periods, rows, strict=True)
    ]


def _check_extreme_rate(draft: Draft, period: _Period) -> None:
    fact = Message(
        "Period {number} of {project} brings {most:,.0f} mm in {duration}, more than has ever been measured.",
        number=period.number,
        project=draft.project.name,
        most=period.most * period.hours,
        duration=span_text(period.end_s - period.start_s),
    )
    hours = min(period.hours, 1)
    if period.most * hours > world_record_mm(hours):
        raise InputError(
            "{fact} Its rate is read in {units}: is it in mm/h? Convert it, or lower it.",
            fact=fact,
            units=draft.units.name,
        )
    draft.warnings.append(
        Message("{fact} It is kept, and what the soil cannot take runs off. Check its unit.", fact=fact)
    )


def _write_grid(draft: Draft, steps: list[tuple[_Period, Ints]]) -> None:
    own = draft.grids.grid
    ends = [int(end) for _, edges in steps for end in edges[1:]]
    block = 1
    while math.ceil(own.height / block) * math.ceil(own.width / block) * max(len(ends), 2) > MOST_RAIN_VALUES:
        block += 1
    if block > 1:
        draft.warnings.append(
            Message(
                "The rain grids are too large, so each {block} x {block} cells get their heaviest rain.", block=block
            )
        )
    x, across, xr, y, yc, down = own.transform
    place = x, across * block, xr * block, y, yc * block, down * block
    grid = Grid(math.ceil(own.height / block), math.ceil(own.width / block), place, own.crs)
    bands = [Band("Rain", "mm/h", (("time_h", repr(end / HOUR_S)),)) for end in ends]
    with GeoTiff(draft.file_for("grid", "rain.tif"), grid, bands) as file:
        for period, edges in steps:
            rates = np.full(grid.whole.shape, period.most)
            if period.file:
                rates = _heaviest(_read_rates(draft, period.file, period.number), block)
            for end in edges[1:]:
                file.write(grid.whole, np.where(np.isnan(rates), NODATA, rates), ends.index(end) + 1)
    draft.set(units="mm/h")


def _heaviest(rates: Floats, block: int) -> Floats:
    for axis, size in enumerate(rates.shape):
        rates = np.fmax.reduceat(rates, np.arange(0, size, block), axis)
    return rates


def _map_step_s(draft: Draft, end: int) -> int:
    """The longest step on which every output time falls. The start and the end are always saved."""
    times = sorted({round(min(time * draft.units.time_s, end)) for time in draft.project.output_times if time > 0})
    step = math.gcd(*(time for time in times if time < end)) or max(end, _MINUTE_S)
    most = min(len(times) + _SPARE_MAPS, MOST_MAPS - 2)
    if step >= _MINUTE_S and end / step <= most:
        return step
    step = _MINUTE_S * math.ceil(end / most / _MINUTE_S)
    draft.warnings.append(
        Message(
            "The output times share no step of use, so a map is saved every {duration}. [output] every_h sets that.",
            duration=span_text(step),
        )
    )
    return step
