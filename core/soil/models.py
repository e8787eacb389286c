"""From scenario keys to curves."""

from collections.abc import Mapping
from typing import Any

from .curves import (
    OVEN_DRY_KPA,
    BrooksCorey,
    Curves,
    FredlundXing,
    Gardner,
    ModifiedVanGenuchten,
    Mualem,
    PowerLaw,
    Retention,
    VanGenuchten,
)

# The keys that each model of retention needs.
MODEL_KEYS = {
    "van_genuchten": ("theta_s", "theta_r", "air_entry_kpa", "n"),
    "brooks_corey": ("theta_s", "theta_r", "air_entry_kpa", "pore_size_index"),
    "fredlund_xing": ("theta_s", "air_entry_kpa", "fx_b", "fx_c", "fx_residual_kpa"),
    "gardner": ("theta_s", "theta_r", "air_entry_kpa"),
}
CURVE_KEYS = tuple(dict.fromkeys(key for keys in MODEL_KEYS.values() for key in keys))
SHORT_NAMES = {"vg": "van_genuchten", "bc": "brooks_corey", "fx": "fredlund_xing"}
CONDUCTIVITIES = ("modified_vgm", "vgm", "mualem", "power")
DEFAULTS: dict[str, Any] = {
    "retention": "van_genuchten",
    "conductivity": "modified_vgm",
    "air_entry_ratio": 0.02,
    "pore_connectivity": 0.5,
    "conductivity_exponent": 3.5,
}


def curves_of(values: Mapping[str, Any], dry_kpa: float = OVEN_DRY_KPA) -> Curves:
    """The retention and conductivity curves of a soil given by scenario keys.

    With another retention model than van Genuchten's, the default conductivity, modified VGM, stands for that model's
    own: Mualem's, or Gardner's Kr = Se.
    """
    soil = DEFAULTS | dict(values)
    model, law, air_entry, connectivity = (
        soil[key] for key in ("retention", "conductivity", "air_entry_kpa", "pore_connectivity")
    )
    retention: Retention
    if model == "van_genuchten":
        retention = plain = VanGenuchten(air_entry, soil["n"], connectivity)
        own: Curves = ModifiedVanGenuchten(plain, soil["air_entry_ratio"]) if law == "modified_vgm" else plain
    elif model == "brooks_corey":
        retention = own = BrooksCorey(air_entry, soil["pore_size_index"], connectivity)
    elif model == "gardner":
        retention = own = Gardner(air_entry)
        own = own if law == "modified_vgm" else Mualem(retention, connectivity, soil["air_entry_ratio"] * air_entry)
    else:
        retention = FredlundXing(air_entry, soil["fx_b"], soil["fx_c"], soil["fx_residual_kpa"], dry_kpa)
        own = Mualem(retention, connectivity, soil["air_entry_ratio"] * air_entry)
    return PowerLaw(retention, soil["conductivity_exponent"]) if law == "power" else own


def lowest_connectivity(n: Any) -> Any:
    """The pore connectivity l below which Mualem's Kr would fall more slowly than Se.

    Brooks-Corey's n is 1 + lambda.
    """
    return 1 - 2 * n / (n - 1)
