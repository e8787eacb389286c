"""A user's own family, as a scenario states it under [family.NAME]. This imports no NumPy."""

import math
from collections.abc import Mapping
from typing import Any

from ..errors import InputError, listing, suggestion
from ..message import Message, placed

# The relations of each model, with the range that each must stay in over the tested void ratios.
RELATIONS: dict[str, dict[str, tuple[float, float]]] = {
    "fredlund_xing": {"a_kpa": (0.05, 1000), "b": (0.2, 40), "c": (0.01, 20), "residual_kpa": (1, 1e6)},
    "brooks_corey": {"residual_percent": (0, 90), "pore_size_index": (0.02, 20), "air_entry_kpa": (0.05, 1000)},
}
RANGES = {key: limits for keys in RELATIONS.values() for key, limits in keys.items()}


def checked_family(section: Any, place: str) -> dict[str, list[float]]:
    """Check a section [family.NAME].

    `tested` is the range of void ratios, and every other key the pair [A, B] of A ln e + B.
    """
    if not isinstance(section, Mapping):
        raise InputError("{place} must be a section, as `rainslope soil family` writes it.", place=place)
    for key, pair in section.items():
        if key != "tested" and key not in RANGES:
            raise InputError(
                placed(
                    place,
                    Message(
                        "{key} is not a key of a family.{hint}", key=key, hint=suggestion(key, ["tested", *RANGES])
                    ),
                )
            )
        if not (
            isinstance(pair, list | tuple)
            and len(pair) == 2
            and all(isinstance(v, int | float) and abs(v) < 1e12 for v in pair)
        ):
            raise InputError(
                placed(place, Message("{key} is {pair}; it must be two numbers in brackets.", key=key, pair=repr(pair)))
            )
    family = {key: [float(value) for value in pair] for key, pair in section.items()}
    if not ("tested" in family and 0.1 <= family["tested"][0] < family["tested"][1] <= 5):
        raise InputError(
            "{place} needs tested = [lowest, highest], the void ratios of its samples, within 0.1 to 5.", place=place
        )
    given = [keys for keys in RELATIONS.values() if keys.keys() & family.keys()]
    if not given or any(keys.keys() - family.keys() for keys in given):
        raise InputError(
            "{place} needs all of {listing}.",
            place=place,
            listing=", or all of ".join(map(listing, RELATIONS.values())),
        )
    for key in RANGES.keys() & family.keys():
        for ratio in family["tested"]:
            value = family[key][0] * math.log(ratio) + family[key][1]
            low, high = RANGES[key]
            if not low <= value <= high:
                raise InputError(
                    placed(
                        place,
                        Message(
                            "{key} comes to {value:.4g} at a void ratio of {ratio:g}; it must be {low:g} to {high:g}.",
                            key=key,
                            value=value,
                            ratio=ratio,
                            low=low,
                            high=high,
                        ),
                    )
                )
    return family
