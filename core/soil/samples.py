"""Telling apart the curves in one laboratory sheet: its samples, and their drying and wetting branches.

Samples are told apart by the columns that name them, by a column of water content each, or by suctions that start
again. Branches are told apart by their names, or by suctions that turn back.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..errors import InputError, ask, listing
from ..files.tabular.sheets import Sheet
from ..files.text import fold, name_key
from ..message import Message
from .columns import label_of
from .legs import Measured, legs

ALL = "all"  # as a sample: every sample at once, as for replicates
DRYING, WETTING = "drying", "wetting"
_BRANCHES = {
    DRYING: r"\b(dry(ing)?|drainage|draining|desorption|secado|secagem|trocknung)\b|^d$|건조|탈수|乾燥|排水|脱湿",
    WETTING: r"\b((re)?wet(ting)?|imbibition|(a[db])?sorption|humedecimiento|umedecimento)\b|^w$|습윤|湿潤|吸水|吸湿",
}
_NAMING = (
    r"sample|specimen|profile|soil|site|horizon|layer|depth|core|\b(id|name|code|pit|plot)\b|probe|muestra|amostra"
    "|시료|試料"
)


@dataclass(frozen=True)
class Curve:
    """The rows and the two columns of one curve. `sample` and `branch` are empty where the sheet has only one."""

    sheet: Sheet
    suction: int
    column: int
    sample: str = ""
    branch: str = ""


def curves_in(sheet: Sheet, pairs: list[tuple[int, int]], logarithmic: bool = False) -> list[Curve]:
    """Split a sheet into its curves.

    Each of `pairs` is a column of suction and a column of values against it. `logarithmic` is set for conductivities.
    """
    curves, names = [], [sheet.names[column] for _, column in pairs]
    others = [i for i in range(len(sheet.names)) if not any(i in pair for pair in pairs)]
    texts = {i: _filled_down(sheet.table.column(i, sheet.rows)) for i in others}
    branch_column = next((i for i in others if all(map(_branch_named, set(texts[i])))), None)
    stated = [""] * len(sheet.rows) if branch_column is None else list(map(_branch_named, texts.pop(branch_column)))
    for (suction, column), name in zip(pairs, names, strict=True):
        measured = Measured.of(sheet.numbers(suction), sheet.numbers(column), logarithmic)
        title = "" if len(pairs) == 1 else name if names.count(name) == 1 else f"{name}, column {column + 1}"
        for words, rows in _named_groups(sheet, texts, measured, np.arange(len(sheet.rows))):
            for branch, own in _grouped(stated, rows).items():
                for number, turn, part in _numbered(measured, own, has_branch=bool(branch)):
                    sample = " / ".join(filter(None, (title, *words, number)))
                    kept = replace(sheet, rows=[sheet.rows[i] for i in part])
                    curves.append(Curve(kept, suction, column, sample, branch or turn or _branch_named(title)))
    return curves


def chosen_curve(curves: list[Curve], sample: str | None, branch: str | None) -> Curve:
    """The one curve that the user's choices leave. If several are left, an InputError asks which is meant."""
    name = curves[0].sheet.name
    if branch and any(curve.branch for curve in curves):
        curves = [curve for curve in curves if curve.branch in (branch, "")]
        if not curves:
            raise InputError("{name} has no {branch} branch. Leave out --branch.", name=name, branch=branch)
    curves = _of_sample(curves, sample)
    if not branch and len(branches := sorted({curve.branch for curve in curves})) > 1:
        text = Message(
            "{name} has a drying and a wetting branch, and no one curve fits both. Set --branch to drying or wetting. "
            "Rain wets the soil, and the wetting branch gives it less suction, so that is the safer one.",
            name=name,
        )
        raise ask(text, "branch", filter(None, branches))
    return pooled(curves)


def pooled(curves: list[Curve]) -> Curve:
    """One curve with the rows of all of these, which share their columns."""
    rows = sorted(row for curve in curves for row in curve.sheet.rows)
    sample = curves[0].sample if len({curve.sample for curve in curves}) == 1 else ALL
    return replace(curves[0], sheet=replace(curves[0].sheet, rows=rows), sample=sample)


def _of_sample(curves: list[Curve], sample: str | None) -> list[Curve]:
    sheet, names = curves[0].sheet, list(dict.fromkeys(curve.sample for curve in curves))
    can_pool = len({curve.column for curve in curves}) == 1
    if sample is None and len(names) == 1:
        return curves
    if sample is not None:
        key = name_key(sample)
        if named := [curve for curve in curves if name_key(curve.sample) == key]:
            return named
        is_its_name = names == [""] and any(key in map(name_key, row) for row in sheet.table.rows)
        if is_its_name or (key == ALL and can_pool):
            return curves
    if names == [""]:
        raise InputError(
            "{name} holds one sample, and does not call it {sample}. Leave out --sample.",
            name=sheet.name,
            sample=sample,
        )
    first_lines = {curve.sample: curve.sheet.table.lines[curve.sheet.rows[0]] for curve in reversed(curves)}
    shown = [Message("{sample} (from row {line})", sample=each, line=first_lines[each]) for each in names]
    text = Message(
        "{name} holds {count} samples: {samples}.{wrong} Set --sample to one of them, or to all if they are replicates "
        "of one soil."
        if can_pool
        else "{name} has {count} curves in several columns: {samples}.{wrong} Set --sample to the one to fit.",
        name=sheet.name,
        count=len(names),
        samples=listing(shown if can_pool else (f'"{each}"' for each in names), 12),
        wrong="" if sample is None else Message(" None is called {sample}.", sample=sample),
    )
    raise ask(text, "sample", [*names, ALL] if can_pool else names)


def _branch_named(text: str) -> str:
    found = [branch for branch, words in _BRANCHES.items() if re.search(words, fold(text).replace("_", " "))]
    return found[0] if len(found) == 1 else ""


def _filled_down(cells: list[str]) -> list[str]:
    """Fill each blank cell from the one above, since merged cells leave a name only in its sample's first row."""
    filled = cells[:1]
    for cell in cells[1:]:
        filled.append(cell or filled[-1])
    return filled


def _grouped(texts: list[str], rows: Ints) -> dict[str, Ints]:
    groups: dict[str, tuple[str, list[int]]] = {}
    for row in rows:
        groups.setdefault(name_key(texts[row]), (texts[row], []))[1].append(row)
    return {text: np.array(own) for text, own in groups.values()}


def _named_groups(
    sheet: Sheet, texts: dict[int, list[str]], measured: Measured, rows: Ints
) -> Iterator[tuple[tuple[str, ...], Ints]]:
    """Yield each sample's names, such as a site and then a depth, and its rows.

    A column whose header does not suggest names counts only if it separates curves that differ. That leaves out a
    column that names the apparatus.
    """
    found = []
    for column, cells in texts.items():
        groups = _grouped(cells, rows)
        parts = [part for part in groups.values() if measured.suctions(part) >= 3]
        if len(groups) < 2 or "" in groups or 2 * sum(map(len, parts)) < len(rows):
            continue
        is_naming = bool(re.search(_NAMING, label_of(sheet, column)))
        is_text = not all(re.fullmatch(r"[\d.,eE+-]+", name) for name in groups)
        if (is_naming and (is_text or measured.overlap(parts))) or measured.differ(parts):
            found.append(((is_naming, len(groups), -column), groups))
    if not found:
        yield (), rows
        return
    for name, part in max(found, key=lambda each: each[0])[1].items():
        for words, own in _named_groups(sheet, texts, measured, part):
            yield (name, *words), own


def _numbered(measured: Measured, rows: Ints, has_branch: bool) -> list[tuple[str, str, Ints]]:
    """Find the curves that only the order of the rows shows.

    Each comes as its number (if there are several), its branch and its rows.
    """
    parts = legs(measured, rows)
    if not measured.differ(parts):
        return [("", "", rows)]
    samples: list[dict[str, Ints]] = []
    for part in parts:
        before = samples[-1].get("") if samples and not has_branch else None
        if before is not None and measured.dries(before) != measured.dries(part):
            drying, wetting = (before, part) if measured.dries(before) else (part, before)
            if measured.gaps(drying, wetting).sum() > 0:  # a loop's drying branch is the wetter one
                samples[-1] = {DRYING: drying, WETTING: wetting}
                continue
        samples.append({"": part})
    return [
        (str(number) if len(samples) > 1 else "", branch, part)
        for number, branches in enumerate(samples, 1)
        for branch, part in branches.items()
    ]
