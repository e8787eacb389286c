"""The section [uncertainty] of a scenario. It gives each uncertain input a *spread*: its probability distribution."""

from collections.abc import Mapping
from numbers import Real
from typing import Any, cast

from ..errors import InputError, Problems, listing, suggestion
from ..message import Message, placed
from .keys import SETTINGS

UNCERTAIN_KEYS = (
    "cohesion_kpa", "friction_deg", "root_cohesion_kpa", "soil_depth_m", "void_ratio", "ks_m_s", "bedrock_ks_m_s",
)  # fmt: skip
DISTRIBUTIONS = ("normal", "lognormal", "uniform")
SAMPLE_COUNTS = tuple(2**power for power in range(4, 15))
_SIZES = ({"sd"}, {"cv"}, {"low", "high"})
_MOST_VALUES = 16
_EXAMPLE = '{ sd = 1.5 }, { cv = 0.3, distribution = "lognormal" }, { low = 2, high = 6 } or { values = [2, 3, 6] }'


def checked_uncertainty(section: Mapping[str, Any], name: str) -> dict[str, Any]:
    problems, place = Problems(), f"{name}, [uncertainty]"
    found: dict[str, Any] = {}
    for key, value in section.items():
        with problems.collect("uncertainty"):
            if key == "zone":
                found[key] = _zones(value, name)
            elif key == "stood_before_rain":
                if not isinstance(value, bool):
                    raise InputError(
                        placed(
                            place, Message("{key} is {value}; it must be true or false.", key=key, value=repr(value))
                        )
                    )
                found[key] = value
            elif key in ("correlation", "samples", "seed", "model_error"):
                found[key] = checked_option(key, value, place)
            else:
                found[key] = _spread(key, value, place)
    problems.raise_any()
    return found


def checked_option(key: str, value: Any, place: str) -> float:
    number = _number(key, value, place)
    wanted = {
        "correlation": (-1 < number < 1, "between -1 and 1"),
        "samples": (
            number in SAMPLE_COUNTS,
            Message(
                "a power of two from {sample_counts} to {other_sample_counts}",
                sample_counts=SAMPLE_COUNTS[0],
                other_sample_counts=SAMPLE_COUNTS[-1],
            ),
        ),
        "model_error": (0 <= number <= 0.5, "0 to 0.5. For 10 %, write 0.1"),
        "seed": (number >= 0 and number.is_integer(), "a whole number, 0 or more"),
    }
    if not wanted[key][0]:
        raise InputError(
            placed(
                place,
                Message("{key} is {number:g}; it must be {wanted}.", key=key, number=number, wanted=wanted[key][1]),
            )
        )
    return int(number) if key in ("samples", "seed") else number


def _zones(zones: Any, name: str) -> dict[str, Any]:
    if not isinstance(zones, Mapping) or not all(isinstance(each, Mapping) for each in zones.values()):
        raise InputError("{name}: give each zone's spreads under a line [uncertainty.zone.NAME].", name=name)
    return {
        str(zone): {key: _spread(key, value, f"{name}, [uncertainty.zone.{zone}]") for key, value in spreads.items()}
        for zone, spreads in zones.items()
    }


def _number(key: str, value: Any, place: str) -> float:
    if not isinstance(value, Real) or isinstance(value, bool) or not abs(cast(float, value)) < 1e18:
        raise InputError(placed(place, Message("{key} is {value}; it must be a number.", key=key, value=repr(value))))
    return float(value)


def _listed(key: str, values: Any, place: str) -> list[float]:
    if not isinstance(values, list | tuple) or not 1 <= len(values) <= _MOST_VALUES:
        text = "The values of {key} must be a list of 1 to {most} numbers, such as [0, 2e-7, 1e-6]."
        raise InputError(placed(place, Message(text, key=key, most=_MOST_VALUES)))
    numbers = [_number(key, value, place) for value in values]
    for number in numbers:
        SETTINGS[key].check(number, place)
    return numbers


def distribution_of(spread: Mapping[str, Any]) -> Any:
    """A spread's stated distribution; or else uniform for a range or a list of values, and normal for the rest."""
    return spread.get("distribution", "uniform" if spread.keys() & {"low", "values"} else "normal")


def _spread(key: str, spread: Any, place: str) -> dict[str, Any]:
    if key not in UNCERTAIN_KEYS:
        hint = suggestion(key, UNCERTAIN_KEYS) or Message(
            " These can: {uncertain_keys}.", uncertain_keys=listing(UNCERTAIN_KEYS)
        )
        raise InputError(placed(place, Message("{key} cannot have a spread.{hint}", key=key, hint=hint)))
    if isinstance(spread, Mapping) and spread.keys() == {"values"}:
        return {"values": _listed(key, spread["values"], place)}
    if not isinstance(spread, Mapping) or spread.keys() - {"distribution"} not in _SIZES:
        raise InputError(
            placed(
                place,
                Message(
                    "{key} needs sd, or cv, or low and high, or values, as in {example}.", key=key, example=_EXAMPLE
                ),
            )
        )
    setting = SETTINGS[key]
    found = {name: _number(f"{key}'s {name}", spread[name], place) for name in spread if name != "distribution"}
    kind = str(distribution_of(spread)).strip().lower()
    if kind not in DISTRIBUTIONS or ("low" in found and kind != "uniform"):
        allowed = (
            "uniform, with low and high"
            if "low" in found
            else Message("one of {distributions}", distributions=listing(DISTRIBUTIONS))
        )
        raise InputError(
            placed(
                place,
                Message(
                    'the distribution of {key} is "{kind}"; it must be {allowed}.', key=key, kind=kind, allowed=allowed
                ),
            )
        )
    if "low" in found:
        for end in found.values():
            setting.check(end, place)
        if found["low"] > found["high"]:
            raise InputError(placed(place, Message("{key} has its low above its high.", key=key)))
    elif not 0 <= found.get("sd", 0) <= setting.high / 2:
        raise InputError(
            placed(
                place,
                Message(
                    "the sd of {key} is {sd:g}; it must be 0 to {high:g}.",
                    key=key,
                    sd=found["sd"],
                    high=setting.high / 2,
                ),
            )
        )
    elif not 0 <= found.get("cv", 0) <= (most := 4 if kind == "lognormal" else 1):
        raise InputError(
            placed(
                place,
                Message(
                    "the cv of {key} is {cv:g}; it must be 0 to {most}. For 30 %, write 0.3.",
                    key=key,
                    cv=found["cv"],
                    most=most,
                ),
            )
        )
    return {**found, **({"distribution": kind} if "distribution" in spread else {})}
