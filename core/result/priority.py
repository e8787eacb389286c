"""The classes of the priority map. A higher code is more urgent, and no class is safe."""

import math
from typing import NamedTuple


class Priority(NamedTuple):
    code: int
    worst_share: float  # of the mapped ground that is in this class or a higher one, at most
    least_probability: float  # assumed, so that gentle ground is not ranked only for being the worst of its map
    label: str
    colour: str


PRIORITIES = (
    Priority(4, 0.01, 1e-3, "Look first: the worst 1 %", "#4a0d4f"),
    Priority(3, 0.05, 1e-4, "The worst 5 %", "#c81e3a"),
    Priority(2, 0.15, 1e-6, "The worst 15 %", "#f58a3c"),
    Priority(1, 0.35, 1e-9, "The worst 35 %", "#fbe08a"),
    Priority(0, 1, 0, "Not ranked, and not known to be safe", "#eef2f4"),
)
PRIORITY_LEGEND = [(each.code, each.colour, each.label) for each in PRIORITIES]
LIKELY = 0.1  # assumed: where a map must say whether a cell fails, it does so from this probability
VERY_LIKELY = 0.4  # assumed: from this, ground is zoned high and a house is at high risk
RANKS_ONLY = (
    "The probability of failure is the share of plausible soils on which a cell fails in this storm. It ranks the "
    "ground, and is no forecast of how much will slide."
)
WET_CASE = "The maps of FS are the wet case, on sealed bedrock. The probability also counts bedrock that leaks."


def percent_text(probability: float) -> str:
    """A probability as a percentage, with enough decimals for a small one to keep its leading digit."""
    decimals = max(math.ceil(-math.log10(probability)) - 2, 0) if probability > 0 else 0
    return f"{probability:.{min(decimals, 7)}%}"
