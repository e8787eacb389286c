"""Dates and times of day, in the forms that weather services and spreadsheets write."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

from ..errors import ask
from ..files.tabular.tables import looks_numeric
from ..files.text import fold
from ..message import Message

DAY_S = 86400
DATE_ORDERS = ("dmy", "mdy", "ymd")

_MONTHS = {
    name: number
    for number, names in enumerate(
        [
            "jan ene gen",
            "feb fev",
            "mar mrz mae mrt",
            "apr abr avr",
            "may mai mei mag",
            "jun giu",
            "jul lug",
            "aug ago agu aou",
            "sep set",
            "oct okt out ott",
            "nov",
            "dec dez dic des",
        ],
        1,
    )
    for name in names.split()
}
_MONTH = rf"(?:{'|'.join(_MONTHS)})[a-z]*\.?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_STAMP = re.compile(
    rf"{_WEEKDAY}((?:1[89]|2[01])\d\d[01]\d[0-3]\d"
    r"|\d{1,4} ?[-/.年년] ?\d{1,2} ?[-/.月월] ?(?:\d{4}|\d{1,2})(?!\d)(?: ?[.日일])?"
    rf"|\d{{1,4}}[-/. ]*(?:de )?{_MONTH}[-/, ]*(?:de )?(?:\d{{4}}|\d{{1,2}})"
    rf"|{_MONTH} ?\d{{1,2}},? \d{{4}})(?: ?\(.\))?[t _,-]*(.*)"
)
_CLOCK = re.compile(
    r"(오전|오후|午前|午後)? ?(\d{1,2})(?: ?[:.h時时시]? ?(\d\d|(?<=[:時时시])\d)"
    r"(?: ?[:.分분]? ?(\d\d(?:[.,]\d+)?|(?<=:)\d))?)?"
    r" ?(?:[h時时시分분秒초]|uhr|hrs?)?"
    r" ?(?:([ap])\.? ?m\.?)? ?(.*)"
)
_ZONE = re.compile(r"\(?(z|[a-z]{3,4})? ?(?:([+-])(\d{1,2}):?(\d\d)?)?\)?")
_ZONE_HOURS = {
    "z": 0,
    "utc": 0,
    "gmt": 0,
    "kst": 9,
    "jst": 9,
    "cet": 1,
    "mez": 1,
    "cest": 2,
    "mesz": 2,
    "bst": 1,
    "brt": -3,
}
_ZONE_HOURS |= {"est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_ZONE_HOURS |= {"akst": -9, "akdt": -8, "hst": -10, "ast": -4, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")


def split_stamp(text: str) -> tuple[str, str] | None:
    """The date and what follows it, if the text begins with a date."""
    match = (
        _STAMP.fullmatch(" ".join(text.lower().split()) if text.isascii() else fold(text)) if len(text) < 80 else None
    )
    return (match[1], match[2]) if match else None


@lru_cache(maxsize=100_000)
def clock(text: str) -> tuple[int, int | None] | None:
    """Seconds since midnight, up to hour 24, and the zone's offset in seconds if one is given."""
    match = _CLOCK.fullmatch(fold(text))
    if not match:
        return None
    before, hour, minute, second, after, rest = match.groups()
    hours = int(hour)
    minutes = int(minute or 0)
    seconds = float((second or "0").replace(",", "."))
    if before or after:
        hours = hours % 12 + 12 * (after == "p" or before in ("오후", "午後"))
    total = hours * 3600 + minutes * 60 + round(seconds)
    offset = zone(rest)
    return None if total > DAY_S or minutes > 59 or seconds >= 61 or (rest and offset is None) else (total, offset)


def zone(text: str) -> int | None:
    match = _ZONE.fullmatch(text)
    if not match or not (match[1] or match[2]) or (match[1] and match[1] not in _ZONE_HOURS):
        return None
    offset = (int(match[3] or 0) * 3600 + int(match[4] or 0) * 60) * (-1 if match[2] == "-" else 1)
    offset += _ZONE_HOURS.get(match[1], 0) * 3600
    return offset if abs(offset) <= 15 * 3600 else None


def zone_in(label: str) -> int | None:
    """The zone that a column's name states, as in `Date Time, GMT-06:00`."""
    match = re.search(
        rf"(?<![a-z])(?:{'|'.join(list(_ZONE_HOURS)[1:])})(?: ?[+-]\d{{1,2}}:?(?:\d\d)?)?(?![a-z])", label
    )
    return zone(match[0]) if match else None


def month_in(text: str) -> tuple[int | None, int] | None:
    """The year, if there is one, and the month that a cell names: Jan, jan-19, 3月, 2019-01 or the first of a month."""
    text = fold(text).replace("juin", "jun").replace("juil", "jul")
    if match := re.fullmatch(rf"(?:(\d{{4}})[-/ ]?)?({_MONTH})(?:[-/ '_]*(\d{{4}}|\d\d))?", text):
        year = match[1] or match[3]
        return (_full_year(int(year)) if year else None), _MONTHS[match[2][:3]]
    if text in _ROMAN:
        return None, _ROMAN.index(text) + 1
    match = (
        re.fullmatch(r"(?:(?P<year>\d{4}) ?[年년] ?)?(?P<month>\d\d?) ?[月월]", text)
        or re.fullmatch(r"(?P<year>\d{4})[-/](?P<month>\d\d?)(?:[-/]0?1(?:[ t]00:00(?::00)?)?)?", text)
        or re.fullmatch(r"(?:0?1[-/.])?(?P<month>\d\d?)[-/.](?P<year>(?:1[89]|20)\d\d)(?: 00:00(?::00)?)?", text)
        or re.fullmatch(r"(?P<month>\d\d?)/0?1/(?P<year>\d{4})", text)
    )
    if not match or not 1 <= int(match["month"]) <= 12 or (looks_numeric(text) and text.count(".") == 1):
        return None
    return (int(match["year"]) if match["year"] else None), int(match["month"])


def _full_year(year: int, latest: int | None = None) -> int:
    """Expand a year of two digits to the last such year up to `latest`, which by default is next year."""
    latest = latest or date.today().year + 1
    return year if year >= 100 else latest - (latest - year) % 100


def day_number(text: str, order: str, latest_year: int | None = None) -> int | None:
    """The ordinal of a date from `split_stamp`. `order` matters only where the date itself leaves it open."""
    field = _fields(text, order)
    year = _full_year(field["y"], latest_year)
    try:
        return date(year, field["m"], field["d"]).toordinal() if 1700 <= year <= 2400 else None
    except ValueError:
        return None


def _fields(text: str, order: str) -> dict[str, int]:
    if text.isdigit():
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"\d+", text)
    if name := re.search("(?!de )[a-z]{3}", text):
        parts.insert(1, str(_MONTHS[name[0]]))
        order = "ymd" if order == "ymd" and len(parts[2]) < 4 else "dmy"
    if len(parts[0]) == 4 or re.search("[年년]", text):
        order = "ymd"
    return {letter: int(part) for letter, part in zip(order, parts, strict=True)}


def _in_order(texts: Sequence[str], order: str) -> dict[str, int | None]:
    """The ordinal of each date, read in that order.

    Two-digit years run without a break, and end as late as they can without lying in the future.
    """
    short = sorted({year for text in texts if (year := _fields(text, order)["y"]) < 100})
    latest = None
    if short:
        last = _fields(texts[-1], order)["y"]  # it ends a record that has all hundred years
        unused_after = {
            year: (later - year - 1) % 100 for year, later in zip(short, [*short[1:], short[0]], strict=True)
        }
        latest = _full_year(max(short, key=lambda year: (unused_after[year], year == last)))
    return {text: day_number(text, order, latest) for text in texts}


def day_numbers(name: str, texts: Sequence[str], order: str | None) -> tuple[dict[str, int | None], list[str]]:
    """The ordinal of each date, and notes on what had to be worked out."""
    texts = list(dict.fromkeys(texts))
    order, notes = (order, []) if order else _date_order(name, texts)
    days = _in_order(texts, order)
    if _fields(texts[0], order)["y"] < 100 and (known := [day for day in days.values() if day]):
        first, last = (date.fromordinal(day).year for day in (min(known), max(known)))
        notes.append(
            Message(
                "Two-digit years are read as {first} to {last}. For another century, write them in full.",
                first=first,
                last=last,
            )
        )
    return days, notes


def _date_order(name: str, texts: list[str]) -> tuple[str, list[str]]:
    """The order in which all the dates exist and run most closely together."""
    readings = {each: _in_order(texts, each) for each in DATE_ORDERS}
    if re.fullmatch(r"\d{1,2}\. ?\d{1,2}\. ?\d+\.?", texts[0]) and None not in readings["dmy"].values():
        del readings["mdy"]  # nobody writes month.day.year
    if re.search("[a-z]", texts[0]):
        del readings["ymd"]

    def misfit(days: dict[str, int | None]) -> tuple[int, int]:
        known = [day for day in days.values() if day is not None]
        return len(days) - len(known), max(known, default=0) - min(known, default=0)

    best = min(readings, key=lambda each: misfit(readings[each]))
    rivals = [each for each, days in readings.items() if days != readings[best]]
    for rival in rivals:
        unread, span = misfit(readings[best])
        rival_unread, rival_span = misfit(readings[rival])
        if unread == rival_unread == 0 and rival_span <= 2 * span:
            text = next(text for text in texts if readings[best][text] != readings[rival][text])
            first, second = (date.fromordinal(readings[each][text] or 1) for each in (best, rival))
            raise ask(
                Message(
                    "{name}: the date {text} may be {first} or {second}. Set date_order to {best} or {rival}.",
                    name=name,
                    text=text,
                    first=first,
                    second=second,
                    best=best,
                    rival=rival,
                ),
                "date_order",
                [best, rival],
            )
    words = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}
    return best, [Message("Dates are read as {words}.", words=words[best])] if rivals else []
