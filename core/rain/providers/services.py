"""National weather services, and a network of private stations."""

import re

import numpy as np

from ...files.tabular.tables import Table
from ...files.text import fold
from ...message import Message
from ..records.layout import Layout, layout_under
from ..records.matrices import days_across
from ..stamps import month_in


def ana(table: Table) -> Layout | None:
    """Brazil's Hidroweb. A month may come twice: raw at level 1, and checked at level 2."""
    name = "ANA Hidroweb"
    if not (layout := layout_under(table, "estacaocodigo", "nivelconsistencia", "data", r"[a-z]+01")):
        return None
    if not (days := layout.matching(r"chuva\d\d")):
        return layout.known_as(name, ())
    station, level, month = (
        layout.cells(layout.matching(each)[0]) for each in ("estacaocodigo", "nivelcons.*", "data")
    )
    by_level = sorted(range(len(level)), key=level.__getitem__)
    best = {(station[at], month_in(month[at]) or month[at]): layout.rows[at] for at in by_level}
    rows = sorted(best.values())
    checked = Table(
        table.name,
        [layout.names, *(table.rows[row] for row in rows)],
        [0, *(table.lines[row] for row in rows)],
        table.separator,
    )
    long = days_across(checked, 0, list(days), "Chuva")
    return long.known_as(name, long.known.columns, units=("mm",), cumulative=False)


def bmkg(table: Table) -> Layout | None:
    """Indonesia's BMKG. 8888 is too little to measure, and 9999 is missing."""
    if not (layout := layout_under(table, "tanggal", "rr")):
        return None
    return layout.known_as("BMKG", layout.matching("rr"), units=("mm",), cumulative=False, traces=(8888,))


def bureau_of_meteorology(table: Table) -> Layout | None:
    """Australia's weather service. The gauge is read at 09:00, and the rain is put down to the day of the reading."""
    rain = r"rainfall (amount )?\((mm|millimetres)\)"
    layout = layout_under(
        table, "product code|bureau of meteorology station.*", "year", "month", "day"
    ) or layout_under(table, "date", rain, "9am .*")
    if not layout:
        return None
    days = next(iter(layout.matching("period over which rainfall.*")), None)
    return layout.known_as(
        "the Bureau of Meteorology", layout.matching(rain), units=("mm",), cumulative=False, day_ends_h=9, days=days
    )


def environment_canada(table: Table) -> Layout | None:
    """Canada's daily data. Automatic stations do not tell rain from snow, and fill only the total of both."""
    names = r"(total rain|pluie tot\.)( \(mm\))?", r"(total precip(itation)?|precip\. tot\.)( \(mm\))?"
    if not (layout := layout_under(table, "date/time|date/heure|local_date", *names)):
        return None
    rain, both = (layout.matching(name)[0] for name in names)
    pairs = zip(table.numbers(rain, layout.rows), table.numbers(both, layout.rows), strict=True)
    lacking = sum(own is None and total is not None for own, total in pairs)
    text = "The rain alone is blank on {count} days, so the precipitation is read, which includes snow."
    return layout.known_as(
        "Environment Canada",
        (both if lacking else rain,),
        units=("mm",),
        cumulative=False,
        time_marks="start",
        missing=(),
        notes=(Message(text, count=lacking),) if lacking else (),
    )


def hong_kong_observatory(table: Table) -> Layout | None:
    """Hong Kong's daily data. Every quantity is in the column Value, and only the title says which."""
    if not (layout := layout_under(table, ".*/year", ".*/day", ".*/value", ".*completeness")):
        return None
    is_rain = not layout.preamble or "rainfall" in layout.preamble or "雨量" in layout.preamble
    rain = layout.matching(".*/value") if is_rain else ()
    return layout.known_as(
        "the Hong Kong Observatory", rain, units=("mm",) if layout.preamble else (), cumulative=False
    )


def ideam(table: Table) -> Layout | None:
    """Colombia's IDEAM. Every quantity is in the column Valor, and a day is stamped with its start."""
    if not (layout := layout_under(table, "codigoestacion", "fecha", "valor", "idparametro|variable")):
        return None
    quantities = {fold(cell) for cell in layout.cells(layout.matching("idparametro|variable")[0])}
    stamps = layout.cells(layout.matching("fecha")[0])
    one_a_day = len({stamp.partition(" ")[2] for stamp in stamps if stamp[:1].isdigit()}) == 1
    rain = layout.matching("valor") if any("precip" in quantity for quantity in quantities) else ()
    return layout.known_as("IDEAM", rain, units=("mm",), time_marks="start" if one_a_day else None)


def inmet(table: Table) -> Layout | None:
    """Brazil's automatic stations, whose hours are in UTC."""
    rain = r"precipitacao total,? horari[oa].*"
    if not (layout := layout_under(table, "data.*", "hora.*", rain)):
        return None
    return layout.known_as("INMET", layout.matching(rain), units=("mm",), cumulative=False, utc=True)


def knmi(table: Table) -> Layout | None:
    """The Dutch KNMI. RH is a weather station's rain, and RD that of a gauge which is read at 08:00 UTC."""
    if not (layout := layout_under(table, "stn", "yyyymmdd")):
        return None
    by_hand = layout.matching("rd")
    return layout.known_as(
        "KNMI",
        by_hand or layout.matching("rh"),
        units=("0.1 mm",),
        cumulative=False,
        day_ends_h=8 if by_hand else None,
        utc=True,
        traces=(-1,),
        missing=(),
    )


def meteo_france(table: Table) -> Layout | None:
    """The stations of a French department. A day runs from 06:00 on its date, in UTC except overseas."""
    number, time = "(num_)?poste", "aaaammjj(hh(mn)?)?|date"
    if not (layout := layout_under(table, number, time)):
        return None
    if not (rain := layout.matching("rr1") or layout.matching("rr6?")):
        return layout.known_as("Météo-France", ()) if layout.matching("nom_usuel") else None
    # The name leads, so that it is offered as the choice, unless two stations share one.
    stations = [*layout.matching("nom_usuel"), layout.matching(number)[0]]
    pairs = set(zip(*map(layout.cells, stations), strict=True))
    stations = stations[::-1] if len({pair[0] for pair in pairs}) < len(pairs) else stations
    kept = [*stations, layout.matching(time)[0], rain[0]]
    rows = [list(cells) for cells in zip(*map(layout.cells, kept), strict=True)]
    narrow = Table(table.name, rows, [table.lines[row] for row in layout.rows], table.separator)
    is_daily = bool(layout.matching("aaaammjj")) or all(len(cell) == 8 for cell in layout.sample(kept[-2]))
    return Layout(narrow, [layout.names[column] for column in kept], list(range(len(rows)))).known_as(
        "Météo-France",
        (len(kept) - 1,),
        units=("mm",),
        cumulative=False,
        day_ends_h=30 if is_daily else None,
        utc=not any(pair[-1].zfill(8).startswith(("97", "98")) for pair in pairs),
        missing=(),
    )


def meteoswiss(table: Table) -> Layout | None:
    """Swiss files, whose columns have codes. Times are in UTC, and the day of rre150d0 runs from 06:00 on its date."""
    if not (layout := layout_under(table, "(rre|rka)150[zhd]0")):
        return None
    day_ends_h = {"rre150z0": None, "rre150h0": None, "rre150d0": 30, "rka150d0": 24}
    code = next((code for code in day_ends_h if layout.matching(code)), "")
    dotted = any(re.match(r"\d\d\.\d\d\.\d{4}", cell) for cell in table.rows[layout.rows[0]])
    return layout.known_as(
        "MeteoSwiss",
        layout.matching(code) if code else (),
        units=("mm",),
        cumulative=False,
        date_order="dmy" if dotted else None,
        day_ends_h=day_ends_h.get(code),
        utc=True,
        missing=(32767,),
    )


def weather_underground(table: Table) -> Layout | None:
    """Private stations.

    Their rate is that of a moment, so the rain is read from the total since midnight, in the units that were asked for.
    """
    total = r"(\w+[._])?precip\.? ?_?(total|accum)\.?"
    if not (layout := layout_under(table, total, r"(\w+[._])?precip\.? ?_?rate\.?")):
        return None
    rain = layout.matching(total)
    values = np.unique([value for value in table.numbers(rain[0], layout.rows) if value is not None])
    finer_than_mm = np.diff(values).min(initial=1) < 0.09  # no bucket tips at so few mm
    return layout.known_as("Weather Underground", rain, units=("in", "mm") if finer_than_mm else (), cumulative=True)
