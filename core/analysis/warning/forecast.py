"""Reading a forecast: one series of rain, the members of an ensemble, or a grid."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask
from ...files.paths import Pathlike
from ...message import Message
from ...rain.series import Rain
from ...rain.spatial import Sources, area_mean
from ...scenario.stated import stated_scenario
from ...site.site import Site
from .districts import Districts

_MEMBER = re.compile(r"[\W_]*(member|mem|ens(emble)?|control|ctrl|\d+)[\W_]*", re.IGNORECASE)
_OWN_SETTINGS = {"units": "forecast_units", "column": "forecast_column"}


@dataclass(frozen=True)
class Member:
    """`by_district` has the depths by (district, interval). It has one row if all districts get the same rain.
    `missed` are the districts of which a grid covers under half."""

    rain: Rain
    by_district: Floats
    missed: tuple[int, ...] = ()


def read_forecast(
    site: Site, districts: Districts, files: Sequence[Pathlike], units: str | None, column: str | None
) -> list[Member]:
    """Each file is a member, and so is each of a file's columns if their names differ only by a number."""
    members = []
    for file in files:
        keys = {"rain": file, "units": units, "column": column}
        try:
            members.append(_member(site, districts, keys))
        except InputError as error:
            names = next((each.answers for each in error.questions if each.setting == "column" and not column), ())
            if len({_MEMBER.sub("", str(name).partition("(")[0]).strip() for name in names}) != 1 or len(names) < 2:
                raise _of_the_forecast(error) from None
            members += _numbered_members(site, districts, keys, names)
    return members


def _member(site: Site, districts: Districts, keys: dict[str, Any]) -> Member:
    checked = stated_scenario(site.scenario, keys)
    checked.problems().raise_any()
    sources, read = site.rain.records.open(checked)
    if read is None:
        raise InputError("The forecast must be a file of rain.")
    record = read(None, None, True)
    if sources is None or record.by_source is None:
        return Member(record.rain, record.rain.rain_mm[None])
    return Member(record.rain, *_district_means(sources, record.by_source, districts))


def _district_means(sources: Sources, by_source: Floats, districts: Districts) -> tuple[Floats, tuple[int, ...]]:
    """A district that the grid misses gets the mean of the grid's cells."""
    places: list[list[Floats]] = [[] for _ in districts.names]
    covered, cells = np.zeros((2, len(districts)))
    for window in districts.grid.tiles(1024):
        of_cells = sources.places(window)
        for district, inside in districts.cells_in(window):
            own = of_cells[:, inside & np.isfinite(of_cells[0])]
            covered[district] += own.shape[1]
            cells[district] += inside.sum()
            places[district] += [own[:, :: 1 + own.size // 5000]] * bool(own.size)
    means = [area_mean(by_source, sources.gauges, np.hstack(own)) if own else by_source.mean(0) for own in places]
    return np.array(means), tuple(np.flatnonzero(covered < cells / 2).tolist())


def _numbered_members(site: Site, districts: Districts, keys: dict[str, Any], names: Sequence[Any]) -> list[Member]:
    """Services now and then leave a member blank. If most can be read, the others are left out with a warning."""
    members, errors = [], []
    for name in names:
        try:
            members.append(_member(site, districts, keys | {"column": name}))
        except InputError as error:
            errors.append(error)
    if len(errors) >= len(members):
        raise _of_the_forecast(errors[0])
    text = "Members of the forecast that are left out: {count}. {error}"
    warnings = (Message(text, count=len(errors), error=errors[0]),) if errors else ()
    return [replace(each, rain=replace(each.rain, warnings=each.rain.warnings + warnings)) for each in members]


def _of_the_forecast(error: InputError) -> InputError:
    """The usual settings are the gauge's, so the way out is another."""
    for asked in error.questions:
        if setting := _OWN_SETTINGS.get(asked.setting):
            return ask(
                asked + Message(" For the forecast, that is {setting}.", setting=setting), setting, asked.answers
            )
        return InputError(
            "{problem} For the forecast, give that to rainslope rain, which saves it in the plain format.",
            problem=asked,
        )
    return InputError(*error.problems)
