"""The numbers in a gauge's rain column: whether they are rain at all, and in which unit."""

import re

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask, listing
from ...files.text import fold
from ...message import Message, placed
from ..series import HOUR_S
from ..stamps import DAY_S
from . import vocabulary as words
from .layout import Layout, text_of

_TRACE = re.compile(r"t|ts|tr|trace|traza|traco|ip|tz|spur|미량|微量|雨跡|<\s*0[.,]\d+")
_MISSING = re.compile(
    r"n/?a|nan|null|none|nil|nd|n\.[ad]\.?|s/?d|m|missing|x+|#n/a|#nv|inf|fehlt|k\.a\.|결측|欠測|缺[测測]|[-–—/*?#×.]+"
)
_MARKED = re.compile(r"([\d.,]+) ?(?:[)\]*se#]|((?:mm|in|inch|inches)(?:/hr?)?))")  # with a quality mark or a unit
_TIP_SIZE = re.compile(r"\btip (?:is|=|equals|of|size:?) ?(\d?\.\d+) ?(mm|millimet|in)")
# Units that a title or legend may speak of, other than mm in each row.
_UNITS_IN_TEXT = {
    "in": r"\binch",
    "0.01 in": r"hundredths",
    "0.1 mm": r"0[.,]1 ?(mm|毫米)|1/10 ?mm|tenths|zehntel|decimas|tiende",
    "mm/h": r"mm ?/ ?h",
}
_LEGEND = re.compile(
    r"(?<![\w.,])((?:-\d+|\d{3,}|88|99)(?:[.,]\d+)?) ?(?:[:=]|means|is|for|indicates|denotes) ?(?:an? )?"
    r"(?:(trace|traza|traco|spur|微量|미량)"
    r"|missing|no data|not (?:available|measured|recorded)|sin dato|sem dado|fehl|缺[测測]|결측|欠測)"
)
_USUAL_CODE = re.compile(r"9{3,}[.09]*|99\.99+|3276[67]\.0|65535\.0")
_LEGEND_ROWS = 50
_NOISE = 1e-3  # models leave dry values just below zero


def read_values(layout: Layout, column: int) -> Floats:
    """The column's numbers, with NaN for blanks and for the codes that mean a missing value."""
    cells = layout.cells(column)
    numbers = layout.table.numbers(column, layout.rows)
    special: dict[str, float] = {"": np.nan}
    for row, cell, number in zip(layout.rows, cells, numbers, strict=True):
        if number is None and cell not in special:
            special[cell] = _meaning(cell, layout.table.place(row))
    values = np.array(
        [special[cell] if number is None else number for cell, number in zip(cells, numbers, strict=True)], float
    )
    legend = _legend(layout)
    traces = [*layout.known.traces, *(code for code, is_trace in legend.items() if is_trace)]
    values[np.isin(values, traces) | ((values < 0) & (values > -_NOISE))] = 0
    usual = [value for value in np.unique(values[values > 99]) if _USUAL_CODE.fullmatch(str(value))]
    codes = usual if layout.known.missing is None else layout.known.missing
    values[(values < 0) | np.isin(values, [*codes, *(code for code in legend if code not in traces)])] = np.nan
    return values


def with_999(layout: Layout, column: int, values: Floats, unit: words.Unit, warnings: list[str]) -> Floats:
    """Restore the values of 999 that are rain.

    In tenths of a mm, 999 is a wet day or a usual code, and counts as rain unless a legend or its repeats deny that.
    """
    found = np.array([value == 999 for value in layout.table.numbers(column, layout.rows)])
    repeats = (found[1:] & found[:-1]).any() or found.sum() > 1 + len(found) / 365
    if not found.any() or repeats or 999 in _legend(layout):
        return values
    text = "{place}: 999 is read as {depth:g} mm. If it stands for a missing value, leave it blank."
    warnings.append(Message(text, place=layout.table.place(layout.rows[found.argmax()]), depth=999 * unit.mm))
    return np.where(found, 999, values)


def _legend(layout: Layout) -> dict[float, bool]:
    """The codes that the text above or below the table explains, and whether each is a trace or else missing."""
    text = f"{layout.preamble} {text_of(layout.table.rows[layout.rows[-1] + 1 :][:_LEGEND_ROWS])}"
    return {float(code.replace(",", ".")): bool(trace) for code, trace in _LEGEND.findall(text)}


def is_missing(cell: str) -> bool:
    return not cell or bool(_MISSING.fullmatch(fold(cell)) or re.fullmatch(r"-\d[\d.,]*|9{3,}([.,]\d*)?", cell))


def _meaning(cell: str, place: str) -> float:
    text = fold(cell)
    if _TRACE.fullmatch(text):
        return 0
    if _MISSING.fullmatch(text):
        return np.nan
    if (marked := _MARKED.fullmatch(text)) and re.fullmatch(r"\d+([.,]\d{1,2})?", marked[1]):
        return float(marked[1].replace(",", "."))
    raise InputError(
        placed(place, Message('the rain is "{cell}", which is not a number. Leave a missing value blank.', cell=cell))
    )


def check_is_rain(layout: Layout, column: int, values: Floats) -> None:
    """Ask the user about a column of dated values that is not named as rain, and looks like something else."""
    known = values[np.isfinite(values)]
    other = words.OTHER_QUANTITY.search(f"{layout.labels[column]} {layout.preamble}")
    if words.RAIN.search(f"{layout.labels[column]} {layout.quantity} {layout.preamble}"):
        return
    if other:
        reason: str = Message('the file speaks of "{other}" and not of rain', other=other[0])
    elif (
        len(known) >= 10 and known.min() > 0.2 * np.median(known) and not words.CUMULATIVE.search(layout.labels[column])
    ):
        reason = "it is never dry"
    elif words.may_be_garbled(layout.labels[column]):
        reason = "its name is not understood, and may be garbled (save the file as UTF-8)"
    else:
        return
    raise ask(
        Message(
            "{table}: column {title} may not be rain, since {reason}. If it is, confirm it with the column setting.",
            table=layout.table.name,
            title=layout.title(column),
            reason=reason,
        ),
        "column",
        [layout.setting_for(column)],
    )


def stated_unit(layout: Layout, column: int) -> words.Unit | None:
    """The unit that the column's name, its cells, or a column of units or of quantities gives; or None."""
    if unit := words.unit_in(layout.labels[column]):
        return unit
    found = {marked[2] for cell in set(layout.cells(column)) if (marked := _MARKED.fullmatch(fold(cell))) and marked[2]}
    for other, label in enumerate(layout.labels):
        if words.UNIT.search(label):
            found |= {fold(cell) for cell in set(layout.cells(other)) if words.unit_in(fold(cell))}
    if len(set(map(words.unit_in, found))) > 1:
        raise InputError(
            "{table} mixes the units {found}. Give all the rain in one.",
            table=layout.table.name,
            found=listing(sorted(found)),
        )
    return words.unit_in(next(iter(found), layout.quantity))


def tip_unit(layout: Layout) -> words.Unit:
    if size := _TIP_SIZE.search(layout.preamble):
        return words.Unit(float(size[1]) * (25.4 if size[2] == "in" else 1))
    raise ask(
        Message(
            "{table} seems to count a gauge's tips. Give the size of one with tip_mm (--tip-mm), such as 0.2 or 0.254.",
            table=layout.table.name,
        ),
        "tip_mm",
        [0.1, 0.2, 0.254, 0.5],
    )


def assume_millimetres(layout: Layout, column: int, values: Floats, step_s: int) -> list[str]:
    """The warnings for a column without a unit. Raises InputError if something speaks against mm.

    `step_s` is the usual time between dated rows, and 0 if they have no dates.
    """
    label, subject = (
        f"{layout.labels[column]} {layout.quantity}",
        Message("{table}: column {title}", table=layout.table.name, title=layout.title(column)),
    )
    wet = values[values > 0]
    # Gauges that report inches write tenths or hundredths, and rarely reach 10 in a row.
    may_be_inches = len(wet) and wet.max() < 10
    in_hundredths = may_be_inches and wet.max() < 5 and has_hundredths(wet)
    english = re.search("rain|prcp|precip(?!ita[cz])", label)
    unnamed = step_s and not words.RAIN.search(label)
    spoken = [unit for unit, pattern in _UNITS_IN_TEXT.items() if re.search(pattern, layout.preamble)]
    if words.IN_ANY_UNIT.search(label):
        raise ask(
            Message('{subject} gives no unit, and may be in inches. Set units to mm, in or "0.1 mm".', subject=subject),
            "units",
            ["mm", "in", "0.1 mm", "0.01 in"],
        )
    if spoken and spoken != ["in"]:
        raise ask(
            Message(
                "{subject} gives no unit, and the text above it speaks of {spoken}. Set units.",
                subject=subject,
                spoken=listing(spoken),
            ),
            "units",
            [*spoken, "mm"],
        )
    if not spoken and re.search(r"[(\[]mm[)\]]|in mm\b|units?:? ?mm\b|millimet|毫米", layout.preamble):
        return []
    if "\ufffd" in label or (words.may_be_garbled(label) and not words.RAIN.search(layout.preamble)):
        text = "{subject} gives no unit that can be read. Save the file as UTF-8, or set units."
        raise ask(Message(text, subject=subject), "units", ["mm", "0.1 mm", "mm/h", "in"])
    if step_s not in (0, HOUR_S) and step_s < DAY_S and has_hundredths(100 * wet) and wet.max() >= 1:
        raise ask(
            Message(
                "{subject} gives no unit, and has a model's many decimals, so it may be a rate. Set units to mm or "
                "mm/h.",
                subject=subject,
            ),
            "units",
            ["mm/h", "mm"],
        )
    if spoken or (may_be_inches and english) or (in_hundredths and unnamed):
        units = ["mm", "in", "m"] if len(wet) and wet.max() < 1 and has_hundredths(10 * wet) else ["mm", "in"]
        raise ask(
            Message(
                "{subject} gives no unit, and may be in inches. Set units to one of {units}.",
                subject=subject,
                units=listing(units),
            ),
            "units",
            units,
        )
    return [
        Message("{subject} gives no unit, and is taken as mm per row. Set units if it is not.", subject=subject)
        + (" In inches it would be 25 times as much." if len(wet) and wet.max() < 10 else "")
    ]


def has_hundredths(values: Floats) -> bool:
    """Whether any value has more than one decimal. Inches are written to two decimals, and most gauges' mm to one."""
    return bool(np.any(abs(10 * values - np.round(10 * values)) > 1e-6))
