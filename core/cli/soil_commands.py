"""The subcommands of `soil`. Each function gets the options that were given, under their keys."""

import math
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.text import json_text
from ..message import Message
from .console import Console


def _rounded(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_rounded(each) for each in value]
    return (float(f"{value:.6g}") if math.isfinite(value) else None) if isinstance(value, float) else value


def _print(console: Console, values: Mapping[str, Any]) -> None:
    console.data(json_text(_rounded(values)))


def estimate(console: Console, **options: Any) -> None:
    from ..soil.estimate import estimate_soil

    values = asdict(estimate_soil(**options))
    console.warn(values.pop("warnings"))
    _print(console, values)


def presets(console: Console) -> None:
    from ..soil.presets import PRESETS

    _print(
        console, {name: {**each.values, "source": each.source, "lacks": each.lacks} for name, each in PRESETS.items()}
    )


def fit(
    console: Console, model: str = "", into: str = "", zone: str = "", horizon: int | None = None, **options: Any
) -> None:
    from ..scenario.table_editing import put_soil
    from ..soil.fitting import fit_soil, model_name

    if bool(into) != bool(zone):
        raise InputError("--into and --zone go together: they name the soil table and its row.")
    wanted = model and model_name(model)
    fits = fit_soil(**options)
    chosen = next(each for each in fits if each.model == wanted or not wanted)
    described = [
        {**each.values, "rmse": each.rmse, "r2": each.r2, "aicc": each.aicc, "intervals": each.intervals}
        | ({"conductivity_rmse_log10": each.conductivity_rmse} if each.conductivity_points else {})
        | {"warnings": each.warnings}
        for each in (chosen, *fits)
    ]
    if into:
        added = put_soil(Path(into), zone, chosen.values, horizon)
        console.say(
            [
                Message(
                    "Zone {zone} of {into} {words} this {model} curve.",
                    zone=zone,
                    into=into,
                    words="is a new row with" if added else "now has",
                    model=chosen.model,
                )
            ]
        )
    console.warn(chosen.warnings)
    names = {key: name for key, name in (("sample", chosen.sample), ("branch", chosen.branch)) if name}
    _print(console, names | described[0] | {"ranking": described[1:]})


def family(console: Console, **options: Any) -> None:
    from ..soil.own_family import derive_family

    found = derive_family(**options)
    console.warn(found.warnings)
    console.say([Message('Add these lines to a scenario, and set family = "{found}".', found=found.name)])
    console.data(found.to_toml())


def permeameter(console: Console, **options: Any) -> None:
    from ..soil.permeameter import reduce_permeameter

    for key in [key for key in options if key.startswith("filter")]:
        try:
            inlet, _, outlet = options[key].replace(",", ".").partition(";")
            options[key] = float(inlet), float(outlet or inlet)
        except ValueError:
            raise InputError(
                "{key} is {options}; it must be a number, or two with a semicolon between.",
                key=key,
                options=options[key],
            ) from None
    found = reduce_permeameter(**options)
    console.warn(found.warnings)
    console.data(found.to_csv())


def filter(console: Console, **options: Any) -> None:
    from ..soil.permeameter import suggest_filter

    _print(console, asdict(suggest_filter(**options)))
