"""AGS files, in which site investigations are handed over. They are recognised, and not read."""

from itertools import pairwise

from ..errors import InputError, listing
from ..files.tabular.tables import Table
from ..message import Message

# The headings that are of use, and the key that each gives.
_KEYS = {
    "SHBG_PCOH": "cohesion_kpa",
    "SHBG_PHI": "friction_deg",
    "TREG_COH": "cohesion_kpa",
    "TREG_PHI": "friction_deg",
    "PTST_K": "ks_m_s",
    "IPRG_IPRM": "ks_m_s",
    "LDEN_DDEN": "dry_density_g_cm3",
}


def refuse_ags(table: Table) -> None:
    """Raise InputError for an AGS file.

    Its tests are by borehole and depth, and only an engineer can say which of them stand for a zone.
    """
    starts = [row[0].upper() for row in table.rows[:20]]
    pairs = pairwise(starts)
    is_version_3 = any(group.startswith("**") and heading.startswith(f"*{group[2:]}_") for group, heading in pairs)
    if not is_version_3 and not {"GROUP", "HEADING"} <= set(starts):
        return
    headings = {cell.lstrip("*?") for row in table.rows if row[0].upper() == "HEADING" or is_version_3 for cell in row}
    useful = [Message("{heading} as {key}", heading=name, key=key) for name, key in _KEYS.items() if name in headings]
    raise InputError(
        "{table} is an AGS file, whose tests are by borehole and depth. Choose those that stand for each soil, and "
        "copy them into a table of their own. {advice}",
        table=table.name,
        advice=Message("For a soil table, with a row for each zone, take {useful}.", useful=listing(useful))
        if useful
        else Message("It has no shear-box (SHBG), effective triaxial (TREG) or permeability (PTST) results."),
    )
