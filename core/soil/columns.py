"""Which columns of a laboratory sheet hold the measurements."""

import re

import numpy as np

from ..errors import InputError, listing
from ..files.tabular.sheets import Sheet
from ..files.tabular.tables import looks_numeric
from ..files.text import fold

SUCTION = r"suction|pf\b|head|^\|?h\b|psi\b|ψ|matric|potential|tension|pressure"
SUCTION += "|saugspannung|succion|succao|흡인력|흡수력|サクション"
WATER = r"theta|θ|water|moisture|saturation|^s[re]?\b|^w\b|vwc|gravimetric|wassergehalt|함수|포화도|含水|飽和度"
CONDUCTIVITY = r"^(?:log ?(?:10)?\W*)?k\b|conductivity|permeability|투수|透水"
_SURELY_SUCTION = "suction|potential|head"
_NOT_MEASURED = (
    r"fit|pred|calc|model|simul|estim|resid|error|genuchten|brooks|fredlund|gardner|ajust|계산|예측|計算"
    r"|\b(vg|fx|sim|est|sd|std)\b|(theta|θ) ?(p|s|r|sat|res)\b"
)


def matching(sheet: Sheet, pattern: str) -> list[int]:
    """The columns of numbers whose names match. Fitted values and parameters give way to measurements."""
    found = [i for i in _filled(sheet) if re.search(pattern, label_of(sheet, i))]
    return [i for i in found if _is_measured(sheet, i)] or found


def _is_measured(sheet: Sheet, column: int) -> bool:
    return not re.search(_NOT_MEASURED, label_of(sheet, column))


def label_of(sheet: Sheet, column: int) -> str:
    return fold(sheet.names[column]).replace("_", " ")


def column_pairs(sheet: Sheet, pattern: str, what: str) -> list[tuple[int, int]]:
    """Pair each column that matches `pattern` with its column of suction, as (suction, column).

    Two columns without known names are taken to be in that order.
    """
    others = [i for i in matching(sheet, pattern) if not re.search(_SURELY_SUCTION, label_of(sheet, i))]
    suctions = [i for i in matching(sheet, SUCTION) if i not in others]
    filled = _filled(sheet)
    if is_bare(sheet) and suctions in ([], filled[:1]) and others in ([], filled[1:]):
        return [(filled[0], filled[1])]
    if pattern == WATER and len(suctions) == 1 and not any(_is_measured(sheet, i) for i in others):
        # The columns may be headed only by their samples' names, or as "observed".
        rest = [i for i in filled if i > suctions[0] and sheet.names[i] and _is_measured(sheet, i)]
        observed = [i for i in rest if re.match("obs|meas", label_of(sheet, i))]
        others = observed or others or (rest if len(rest) > 1 else [])
    if not suctions or not others:
        raise InputError(
            "{sheet} needs a column of suction and one of {what}. Its columns are: {names}.",
            sheet=sheet.name,
            what=what,
            names=listing(filter(None, sheet.names)) or "unnamed",
        )
    return [(_suction_of(sheet, other, suctions, others), other) for other in others]


def is_bare(sheet: Sheet) -> bool:
    """Whether the sheet has two columns of numbers, and nothing else."""
    return sum(any(sheet.table.column(i, sheet.rows)) for i in range(len(sheet.names))) == len(_filled(sheet)) == 2


def _filled(sheet: Sheet) -> list[int]:
    return [i for i in range(len(sheet.names)) if any(map(looks_numeric, sheet.table.column(i, sheet.rows)))]


def _suction_of(sheet: Sheet, column: int, suctions: list[int], others: list[int]) -> int:
    """The column of suction that belongs to `column`.

    Blocks may stand side by side, each with its own suctions, and one block may have them in several units.
    """
    side = 1 if suctions[0] < others[0] else -1  # 1 where a block begins with its suctions
    before = [i for i in suctions if side * i < side * column] or suctions
    nearest = min(before, key=lambda i: abs(i - column))
    rivals = [i for i in suctions if not any(min(i, nearest) < other < max(i, nearest) for other in others)]
    if len(others) == 1:
        rivals = [i for i in suctions if i in rivals or _same_rows(sheet, i, column)]
    if len(rivals) > 1 and not _agree(sheet, rivals):
        raise InputError(
            "{name}: the columns {found} seem to hold the same thing. Keep one.",
            name=sheet.name,
            found=listing(sheet.names[i] for i in rivals),
        )
    return min(rivals, key=lambda i: sheet.unit(i, "kPa") == "pf")  # pF is the most rounded


def _same_rows(sheet: Sheet, first: int, second: int) -> bool:
    one, other = (list(map(bool, sheet.table.column(i, sheet.rows))) for i in (first, second))
    return one == other


def _agree(sheet: Sheet, columns: list[int]) -> bool:
    """Whether the columns hold the same suctions, but for units and rounding."""
    if not all(sheet.unit(i, "kPa") for i in columns):
        return False
    first, *rest = (abs(sheet.converted(i, "kPa", None, "")) for i in columns)
    return not any((abs(each - first) > 0.15 * first + 0.1).any() for each in np.array(rest))
