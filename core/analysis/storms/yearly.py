"""The probability of failure in a year, from that in the storms of several return periods.

With P(T) a cell's probability in the storm of return period T, it is the integral of P d(1/T). P is taken as linear in
ln T between the storms, and as constant beyond the rarest. Storms that are commoner than the mildest are left out:
ground that stands has passed that test.
"""

import math
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.backend import Band
from ...files.grid import Grid, Window
from ...files.paths import Pathlike
from ...message import Message, joined
from ...result.classes import CLASSES
from ...result.map_files import MapFiles, grid_of, read_failing, row_areas_m2
from ...result.record import Record, layer
from ...result.result import Result
from ...result.styles import dark_to_light, steps
from ..inventory import Inventory

YEARLY, WARMER, RATE = "yearly_probability", "yearly_probability_warmer", "landslide_rate"
_YEARLY_STEPS = (0.001, 0.003, 0.01, 0.03, 0.1)
_RATE_STEPS = (0.01, 0.1, 0.3, 1, 3, 10)
_INDEX = (
    "yearly_probability.tif weighs each storm by how often it comes, so that places compare. It is an index, and no "
    "count of slides: only an inventory and its years can scale it."
)


def yearly_weights(return_periods_y: Sequence[float]) -> Floats:
    """Return the weight of each storm's probability, for rising return periods. They sum to the mildest's frequency."""
    years = np.array(return_periods_y, float)
    frequency, rise = 1 / years, np.diff(np.log(years))
    between = np.divide(-np.diff(frequency), rise, frequency[1:].copy(), where=rise > 0)  # its mean over ln T
    return -np.diff([frequency[0], *between, 0])


class Landslides:
    """An inventory of landslides, with the number of years that it covers."""

    def __init__(
        self,
        stack: ExitStack,
        file: Pathlike,
        field: str | None,
        mapped_area: Pathlike | None,
        years: float,
        grid: Grid,
    ) -> None:
        if not 1 <= years <= 1000:
            raise InputError("inventory_years is {years:g}; it must be 1 to 1,000.", years=years)
        self.inventory, self.years = Inventory(stack, file, grid, field, mapped_area), years


def map_yearly(
    folder: Path, results: Sequence[Result], years: Sequence[float], warming_c: float | None,
    landslides: Landslides | None,
) -> Record:  # fmt: skip
    """Write the yearly probability, and return the entries for run.json.

    With `warming_c`, the second half of the results belongs to the warmer climate.
    """
    grid = grid_of(results[0].path("status"))
    count = len(results) // (2 if warming_c else 1)
    weights, row_m2 = yearly_weights(years[:count]), row_areas_m2(grid)
    titles: dict[str, str] = {YEARLY: "Yearly probability (an index)"}
    if warming_c:
        titles[WARMER] = Message("Yearly probability, {warming_c:g} °C warmer", warming_c=warming_c)

    def yearly(window: Window, first: int = 0) -> Floats:
        return np.tensordot(weights, [read_failing(each, grid, window) for each in results[first : first + count]], 1)

    expected_m2 = dict.fromkeys(titles, 0.0)
    styles = dict.fromkeys(titles, _style(_YEARLY_STEPS, "Up to {step:g} % a year", "More than {step:g} % a year", 100))
    left_out = "It leaves out storms commoner than that of {years:g} years, so compare only maps with the same periods."
    record = Record(notes=[joined(" ", [_INDEX, Message(left_out, years=years[0])])])
    with MapFiles(folder, grid) as files:
        for index, (name, title) in enumerate(titles.items()):
            files.open(name, [Band(title, "1/year")])
            for window in grid.tiles(1024):
                files.put(name, window, values := yearly(window, index * count))
                expected_m2[name] += float(np.nansum(values, axis=1) @ row_m2[window.slices[0]])
        if landslides:
            record = _scaled(yearly(grid.whole), grid, landslides, files)
            titles = {RATE: "Landslides per km² and year"} | titles
            styles[RATE] = _style(_RATE_STEPS, "Up to {step:g} per km² and year", "More than {step:g} per km² and year")
        files.finish(styles)
    if warming_c and expected_m2[YEARLY]:
        text = "{warming_c:g} °C of warming multiply the yearly probability by {ratio:.2f}."
        record.notes = [
            Message(text, warming_c=warming_c, ratio=expected_m2[WARMER] / expected_m2[YEARLY]),
            *record.notes,
        ]
    layers = [layer(name, title) for name, title in titles.items()]
    return record | Record(layers=layers, yearly_expected_m2=round(expected_m2[YEARLY], 1))


def _scaled(yearly: Floats, grid: Grid, landslides: Landslides, files: MapFiles) -> Record:
    """Write the map that adds up to the inventory's own count, over the ground that it covers."""
    inventory = landslides.inventory
    counts, _, mapped = inventory.read(grid.whole)
    covered = mapped & np.isfinite(yearly)
    slides = inventory.count(counts * covered)
    row_km2 = row_areas_m2(grid) / 1e6
    index_km2 = float(np.where(covered, yearly, 0).sum(1) @ row_km2)
    if not slides or not index_km2:
        raise InputError(
            "{inventory} cannot scale the map: it has no landslide where there is a result, or nothing fails there.",
            inventory=inventory.name,
        )
    factor = slides / landslides.years / index_km2
    files.open(RATE, [Band("Landslides per km² and year", "1/(km2 year)")])
    files.put(RATE, grid.whole, factor * yearly)
    note = Message(
        "{inventory} has {slides:,} landslides in {years:g} years, or {rate:.3g} per km² and year. landslide_rate.tif "
        "is the yearly probability, scaled to add up to that.",
        inventory=inventory.name,
        slides=slides,
        years=landslides.years,
        rate=slides / landslides.years / float(covered.sum(1) @ row_km2),
    )
    return Record(notes=[note], warnings=inventory.warnings, inventory=inventory.name, rate_per_index=round(factor, 4))


def _style(limits: Sequence[float], below: str, above: str, unit: float = 1) -> str:
    labels = [*(Message(below, step=unit * step) for step in limits), Message(above, step=unit * limits[-1])]
    colours = [CLASSES[0].colour, *dark_to_light(len(limits))[::-1]]
    return steps(list(zip((*limits, math.inf), colours, labels, strict=True)))
