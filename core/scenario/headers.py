"""The header of a soil table: which key each column gives, which statistic of it, and in which unit."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import InputError, listing
from ..files.tabular.tables import Table, looks_numeric
from ..files.text import fold
from ..files.units import factor
from ..setting import Setting
from . import fslam
from .keys import TABLE_SETTINGS, THICKNESS

VALUE, MIN, MAX, SD, CV = "value", "min", "max", "sd", "cv"
_STATISTICS = {
    VALUE: r"mean ?(?:±|\+/?-) ?(?:sd|std)|min ?[-–] ?max|range|mean|average|avg|typical",
    MIN: r"minimum|min|lower(?: bound)?|low",
    MAX: r"maximum|max|upper(?: bound)?|high",
    SD: r"standard deviation|(?:std?\.? ?)?dev|std|s\.?d",
    CV: r"coefficient of variation|cov|cv",
}
# Their least and greatest are limits of packing from a laboratory, and no range in the field.
_PACKING_KEYS = ("void_ratio", "dry_density_g_cm3")
_LABELS = {
    "zone": ("zone", "zones", "zoneid", "zonename", "zona", "구역", "ゾーン"),
    "cover": ("cover", "landcover", "landuse", "class", "zone"),
}
_ALPHA = re.compile(r"(?s)(?:vg[ _]?)?(?:alpha|α)(?![a-z])(.*)")
_LAYER_LIMITS = re.compile(r"depth[\W_]*(?:min|max|range|upper|lower)|(?:min|max|upper|lower)\w*[\W_]*depth")
BLANKS = ("", "-", "–", "na", "n/a", "#n/a", "nan", "null", "none")
NUMERIC = ("ground", "number")


class Column(NamedTuple):
    setting: Setting
    unit: str  # as it is spelled, if it is
    statistic: str = VALUE
    is_inverse: bool = False  # it holds α, which is 1 / the air entry


@dataclass(frozen=True)
class Header:
    """The layout of a soil table's header. `columns` has the columns that give a soil key, by their index."""

    row: int
    first_row: int  # of the values
    label_column: int
    names: list[str]
    columns: dict[int, Column]
    is_fslam: bool


def squeeze(text: str) -> str:
    return re.sub(r"[\s_\-'’′.#]", "", fold(text))


def identify(name: str) -> Column | None:
    """What a name such as `ks (cm/s)`, `c_pa`, `phimin` or `SD of cohesion` says."""
    plain = _key_and_unit(name)
    if plain and (not plain.unit or _has_known_unit(plain)):
        return plain
    for statistic, rest in _without_statistic(name):
        if found := _key_and_unit(rest):
            is_packing = found.setting.key in _PACKING_KEYS and statistic in (MIN, MAX)
            return None if is_packing and not rest.startswith("void") else found._replace(statistic=statistic)
    if (share := re.fullmatch(r"(.*?)[\s_(\[]*(?:%|pct|percent)[)\]]?", fold(name))) and (found := identify(share[1])):
        return found._replace(unit="%") if found.statistic == CV else plain
    return plain


def _has_known_unit(column: Column) -> bool:
    return column.setting.kind not in NUMERIC or factor(column.unit, column.setting.unit) is not None


def _without_statistic(name: str) -> list[tuple[str, str]]:
    """Each way to take a statistic's word out of a name: the statistic, and what is left."""
    text, found = fold(name).replace("_", " "), []
    for statistic, words in _STATISTICS.items():
        for word in re.finditer(rf"(?<!/)(?:{words})(?![a-z])\.?(?: of )?|^(?:{words})", text):
            rest = f"{text[: word.start()]} {text[word.end() :]}"
            found.append((statistic, re.sub(r"[(\[][\s,]*[)\]]|,(?=\s*[)\]])|(?<=[(\[])\s*,", "", rest).strip(" ,-")))
    return found


def _key_and_unit(header: str) -> Column | None:
    name, unit = re.fullmatch(r"(?s)([^(\[,]*)(.*)", fold(header)).groups()  # type: ignore[union-attr]
    if alpha := _ALPHA.fullmatch(fold(header)):
        return Column(TABLE_SETTINGS["air_entry_kpa"], _inverted(alpha[1]), is_inverse=True)
    parts = re.split(r"[\s_]+", name.strip())
    for count in range(len(parts), 0, -1):
        stem = squeeze("".join(parts[:count]))
        rest = " ".join(parts[count:]).removeprefix("in ")
        for setting, named in _SETTINGS_BY_NAME.get(stem, ()):
            if not rest or factor(rest, setting.unit):
                return Column(setting, unit.strip(" ,") or rest or (setting.unit if named else ""))
    return None


def _inverted(unit: str) -> str:
    """The unit of a value's inverse, such as cm for 1/cm."""
    return re.sub(r"1 ?/|[-−]1|per|[\W_]", "", fold(unit))


def _settings_by_name() -> dict[str, list[tuple[Setting, bool]]]:
    """The settings that each column name may mean, each with whether the name is its key and so gives the unit too."""
    found: dict[str, list[tuple[Setting, bool]]] = {}
    for setting in TABLE_SETTINGS.values():
        for name in (setting.key, *setting.aliases.split()):
            found.setdefault(squeeze(name), []).append((setting, name == setting.key))
    return found


_SETTINGS_BY_NAME = _settings_by_name()


def read_header(table: Table, label: str = "zone") -> Header:
    """Find and read a soil table's header. `label` says what its rows describe: "zone" or "cover"."""
    row, label_column = _find_header(table, label)
    names, first_row = table.rows[row], row + 1
    is_fslam = fslam.is_header(names)
    if table.rows[first_row:] and _is_row_of_statistics(table.rows[first_row]):
        names, first_row = _joined(names, table.rows[first_row]), first_row + 1
    columns = _columns([fslam.renamed(name) for name in names] if is_fslam else names, label_column)
    if table.rows[first_row:] and _is_unit_row(columns, table.rows[first_row]):
        for index, unit in enumerate(table.rows[first_row]):
            if index in columns and unit.strip("()[]-–"):
                columns[index] = columns[index]._replace(unit=_inverted(unit) if columns[index].is_inverse else unit)
        first_row += 1
    return Header(row, first_row, label_column, names, _sharing_units(columns), is_fslam)


def _sharing_units(columns: dict[int, Column]) -> dict[int, Column]:
    """Give a column with no unit that of another statistic of its key."""
    units = {column.setting.key: column.unit for column in columns.values() if column.unit and column.statistic != CV}
    return {
        index: column
        if column.unit or column.statistic == CV
        else column._replace(unit=units.get(column.setting.key, ""))
        for index, column in columns.items()
    }


def _find_header(table: Table, label: str) -> tuple[int, int]:
    """The row of the header, and the column of the zones' names."""

    def known(row: list[str]) -> int:
        return sum(bool(identify(cell)) for cell in row)

    for labels in (_LABELS[label], (fslam.LABEL,)):
        headers = [i for i, row in enumerate(table.rows[:100]) if any(squeeze(cell) in labels for cell in row)]
        headers = [i for i in headers if labels == _LABELS[label] or fslam.is_header(table.rows[i])]
        if headers:
            header = max(headers, key=lambda i: known(table.rows[i]))
            return header, next(i for i, cell in enumerate(table.rows[header]) if squeeze(cell) in labels)
    first = max(table.rows[:10], key=known)
    raise InputError(
        "{table} has no column named {label}. Its header is: {first}.",
        table=table.name,
        label=label,
        first=listing(first, 20),
    )


def _bare_statistic(name: str) -> str | None:
    """The statistic of a name that says no more than `SD` or `CV (%)`."""
    word = fold(name).rstrip("(%). ")
    return next((statistic for statistic, words in _STATISTICS.items() if re.fullmatch(words, word)), None)


def _is_row_of_statistics(row: list[str]) -> bool:
    return sum(bool(_bare_statistic(cell)) for cell in row) >= 2 and not any(map(looks_numeric, row))


def _joined(names: list[str], below: list[str]) -> list[str]:
    """Join a header of two rows, in which a name spans the statistics under it."""
    joined, spanning = [], ""
    for index in range(max(len(names), len(below))):
        name, word = ("".join(row[index : index + 1]) for row in (names, below))
        spanning = name or spanning
        joined.append(f"{spanning} {word}" if word else name)
    return joined


def _columns(names: list[str], label_column: int) -> dict[int, Column]:
    """Identify the columns that give a soil key.

    A bare `SD` belongs to the column before it. A bare `cv` does not, since it is as often the coefficient of
    consolidation.
    """
    columns: dict[int, Column] = {}
    for index, name in enumerate(names):
        statistic = None if squeeze(name) == CV else _bare_statistic(name)
        if index != label_column and (found := identify(name)):
            columns[index] = found
        elif statistic in (SD, CV) and index - 1 in columns:
            columns[index] = columns[index - 1]._replace(statistic=statistic, unit="%" if "%" in name else "")
    if any(column.setting == THICKNESS for column in columns.values()):
        return {index: column for index, column in columns.items() if not _LAYER_LIMITS.match(fold(names[index]))}
    return columns


def _is_unit_row(columns: dict[int, Column], row: list[str]) -> bool:
    numeric = [
        (columns[i].setting, cell) for i, cell in enumerate(row) if i in columns and columns[i].setting.kind in NUMERIC
    ]
    spelled = [factor(cell, setting.unit) for setting, cell in numeric if cell and setting.unit]
    dashes = all(fold(cell).strip("()[]") in BLANKS for cell in row)
    return dashes or (
        any(spelled) and not any(looks_numeric(cell) for setting, cell in numeric if setting.unit not in ("", "m³/m³"))
    )
