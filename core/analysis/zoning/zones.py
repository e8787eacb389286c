"""Each cell's zone.

A cell's *threat* is the greater of its own probability of failure and the debris that is expected from above, over
SURE_DEBRIS_M2. The limits are absolute, so a place's zone does not depend on how much else was mapped.
"""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array, Bools, Floats
from ...errors import InputError
from ...files.grid import Grid
from ...files.paths import Pathlike
from ...machine import check_memory
from ...message import Message
from ...progress import StageProgress, part_of
from ...result.map_files import grid_of, read_failing, read_map, row_areas_m2
from ...result.priority import percent_text
from ...result.result import Result, open_result
from ...site.cells import Status
from ..exposure.threats import SURE_DEBRIS_M2
from ..inventory import Inventory
from ..runout.runout import passing_runout, runout_of
from ..runout.sources import SOURCE_PROBABILITY
from ..storms.yearly import YEARLY, yearly_weights
from .limits import FEWEST_SLIDES, HELD, IN_A_STORM, IN_A_YEAR, LEAST_HIGH, Limits, given_limits, held_out_note, holding

NOT_ASSESSED, LOW, MEDIUM, HIGH = range(4)
ZONES = [
    (HIGH, "#c0182f", "High"),
    (MEDIUM, "#f6b04e", "Medium"),
    (LOW, "#f1f5e4", "Low, and not known to be safe"),
    (NOT_ASSESSED, "#d3d9e2", "Not assessed"),
]
_MARGINAL = 3  # the hazard class from which a run's ground is at least medium
_MUCH_MISSED = 0.2  # of the mapped landslides
_BYTES_PER_CELL = 40


@dataclass(frozen=True)
class ZoneOptions:
    """What sets the limits. With neither `limits` nor an `inventory`, they are assumed."""

    limits: Sequence[float] | None = None
    inventory: Pathlike | None = None
    landslide_field: str | None = None
    mapped_area: Pathlike | None = None


@dataclass(frozen=True)
class Zoning:
    """The map of zones, with the limits that made it, which `notes` state.

    `starts` marks the cells whose zone comes from their own ground, and `reached` those whose zone comes from debris.
    """

    grid: Grid
    zone: Array
    starts: Bools
    reached: Bools
    threat: Floats
    limits: Limits
    notes: list[str]
    warnings: list[str]


def can_be_zoned(result: Result) -> bool:
    return result.kind in ("run", "probability", "learn") or result.has(YEARLY)


def storms_of(comparison: Result) -> list[tuple[float, Result]]:
    """Return each return period of today's climate, with its result."""
    rows = (row for row in comparison.about.storms if not row.get("warming_c"))
    return [(row["return_period_y"], open_result(comparison.folder / row["folder"])) for row in rows]


def zoning_of(result: Result, options: ZoneOptions, progress: StageProgress = lambda share: None) -> Zoning:
    """Zone a run, a screening, a probability, a learned map, or a comparison of return periods."""
    if not can_be_zoned(result):
        raise InputError(
            "{folder} cannot be zoned. Give a screening, a learned map, or a comparison of return periods.",
            folder=result.folder.name,
        )
    storms = storms_of(result) if result.has(YEARLY) else [(0.0, result)]
    grid = grid_of(storms[0][1].path("status"))
    check_memory(grid.cells * _BYTES_PER_CELL, "The zoning", "Screen a smaller area.")
    chance = read_map(result, YEARLY, grid) if result.has(YEARLY) else read_failing(result, grid)
    limits, origin = _first_limits(result, chance, options)
    slides, sets_limits, warnings = _slides(result, chance, grid, options)
    least = holding(chance[slides > 0], slides[slides > 0]) if slides is not None and sets_limits else limits
    debris = _debris_from_above(storms, chance, grid, min(least.medium, limits.medium), warnings, progress)
    threat, notes = np.fmax(chance, debris), list[str]()
    if slides is not None and sets_limits:
        if (found := holding(threat[slides > 0], slides[slides > 0])).high >= LEAST_HIGH:
            text = "The limits are set to hold {high:.0%} and {medium:.0%} of the mapped landslides."
            limits, origin = found, Message(text, high=HELD[1], medium=HELD[0])
            notes.append(held_out_note(threat, slides, grid))
        else:
            warnings.append(
                "This storm gives over a quarter of the mapped landslides next to no probability, so they do not set "
                "the zones' limits. Screen the storm that caused them."
            )
    never_low = _never_low(storms[-1][1], grid, by_fs=not result.has(YEARLY))
    zone = np.select(
        [np.isnan(chance), threat >= limits.high, (threat >= limits.medium) | never_low, np.isnan(debris)],
        np.array([NOT_ASSESSED, HIGH, MEDIUM, NOT_ASSESSED], np.uint8),
        np.uint8(LOW),
    )
    if slides is not None and slides.any():
        high, medium, low = (float(slides[zone == each].sum() / slides.sum()) for each in (HIGH, MEDIUM, LOW))
        text = (
            "Of the landslides, {high:.0%} lie in the high zone, {medium:.0%} in the medium and {low:.0%} in the low."
        )
        notes.append(Message(text, high=high, medium=medium, low=low))
        if low > _MUCH_MISSED:
            text = "{low:.0%} of the mapped landslides lie in the low zone, so these zones are too mild for them."
            warnings.append(Message(text, low=low))
    limit = np.array([np.inf, np.inf, *limits], np.float32)[zone]
    starts = (chance >= limit) | (never_low & (zone == MEDIUM))
    return Zoning(
        grid, zone, starts, debris >= limit, np.nan_to_num(threat), limits, [_rule(result, limits), origin, *notes],
        [*result.stale_warnings, *warnings],
    )  # fmt: skip


def _first_limits(result: Result, chance: Floats, options: ZoneOptions) -> tuple[Limits, str]:
    """Return the limits that hold unless an inventory sets others, and a sentence on where they come from."""
    if options.limits is not None:
        return given_limits(options.limits), "The limits were chosen for this map."
    if result.kind == "learn":  # its scale is that of its own inventory
        text = "The limits are set so that the zones hold {high:.0%} and {medium:.0%} of the learned landslides."
        known = chance[np.isfinite(chance)]
        return holding(known, known), Message(text, high=HELD[1], medium=HELD[0])
    return IN_A_YEAR if result.has(YEARLY) else IN_A_STORM, "The limits are assumed."


def _slides(result: Result, chance: Floats, grid: Grid, options: ZoneOptions) -> tuple[Floats | None, bool, list[str]]:
    """Return a map of how many landslides each cell has, whether they are to set the limits, and warnings."""
    if options.inventory is None:
        return None, False, []
    with ExitStack() as stack:
        known = Inventory(stack, options.inventory, grid, options.landslide_field, options.mapped_area)
        slides = known.read(grid.whole)[0].astype(np.float32) * np.isfinite(chance)
        count = known.count(slides)
    if options.limits is not None:
        return slides, False, known.warnings
    possible_warnings = {
        Message(
            "{name} has {count:,} landslides on ground with a result, and setting the zones' limits takes {fewest}. So "
            "it does not set them.",
            name=known.name,
            count=count,
            fewest=FEWEST_SLIDES,
        ): count < FEWEST_SLIDES,
        "The zones of a run come from FS alone, so landslides do not set their limits.": _is_by_fs(result),
    }
    if reasons := [text for text, holds in possible_warnings.items() if holds]:
        return slides, False, [*known.warnings, reasons[-1]]
    seen = "The map was learned from these landslides, so even the held-out blocks flatter its zones."
    return slides, True, [*known.warnings, *[seen] * (result.kind == "learn" and result.about.inventory == known.name)]


def _debris_from_above(
    storms: list[tuple[float, Result]], chance: Floats, grid: Grid, medium: float, warnings: list[str],
    progress: StageProgress,
) -> Floats:  # fmt: skip
    """Return the debris that is expected from above, divided by SURE_DEBRIS_M2, and NaN where it is unknown.

    The amount is linear in the probability, so the yearly amount is the same weighted sum over the storms. All ground
    whose probability reaches the `medium` limit must count as a source.
    """
    weights = yearly_weights([years for years, _ in storms]) if storms[0][0] else np.ones(1)
    least = medium * SOURCE_PROBABILITY / IN_A_YEAR.medium if storms[0][0] else medium  # in a single storm
    (total, guessed), unknown = np.zeros((2, *chance.shape), np.float32), np.zeros(chance.shape, bool)
    try:
        for index, ((_, storm), weight) in enumerate(zip(storms, weights, strict=True)):
            report = part_of(progress, index / len(storms), (index + 1) / len(storms))
            is_usual = least >= SOURCE_PROBABILITY and storm.kind != "learn"
            runout = runout_of(storm, report) if is_usual else passing_runout(storm, least, report)
            amount = runout.on(grid).read("debris")
            total += np.float32(weight) * np.nan_to_num(amount)
            guessed += np.float32(weight) * np.nan_to_num(runout.on(grid).read("debris_unassessed"))
            unknown = np.isnan(amount)  # the rarest storm reaches all that the others do
            warnings += [text for text in runout.warnings if text not in warnings]
    except InputError as error:
        warnings.append(Message("Debris could not be followed, so no ground is zoned low. {error}", error=error))
        return np.full(chance.shape, np.nan, np.float32)
    own = np.nan_to_num(chance) * row_areas_m2(grid).astype(np.float32)[:, None]
    total, least_m2 = np.maximum(total - own, 0), medium * SURE_DEBRIS_M2
    unknown |= (total < least_m2) & (total + guessed >= least_m2)
    return np.where(unknown, np.float32(np.nan), total / np.float32(SURE_DEBRIS_M2))


def _never_low(result: Result, grid: Grid, by_fs: bool) -> Bools:
    """Return the ground that is never low: too steep for soil, failing at typical values, or marginal in a run."""
    found = np.nan_to_num(read_map(result, "status", grid)).astype(np.uint8) & int(Status.TOO_STEEP) > 0
    if by_fs and result.has("hazard"):
        found |= read_map(result, "hazard", grid) >= _MARGINAL + result.has("probability")
    return found


def _is_by_fs(result: Result) -> bool:
    return result.kind == "run" and not result.has("probability")


def _rule(result: Result, limits: Limits) -> str:
    values = {name: percent_text(limit) for name, limit in limits._asdict().items()}
    amounts: dict[str, Any] = {
        f"{name}_m2": float(f"{SURE_DEBRIS_M2 * limit:.2g}") for name, limit in limits._asdict().items()
    }
    if _is_by_fs(result):
        return Message(
            "Ground is high where FS falls below 1, or debris from {high_m2:,g} m² is expected to pass. It is medium "
            "below an FS of 1.2, or from {medium_m2:,g} m².",
            **amounts,
        )
    what = "the learned probability" if result.kind == "learn" else "the probability of failure"
    return Message(
        "Ground is high where {what} reaches {high}, or debris from {high_m2:,g} m² is expected to pass. It is medium "
        "from {medium} or {medium_m2:,g} m².",
        what="the yearly probability" if result.has(YEARLY) else what,
        **values,
        **amounts,
    )
