"""Typical ground, for a site where nothing was measured. docs/reference/typical.md gives the source of every figure."""

from typing import Any, NamedTuple

from .presets import PRESETS


class TypicalSoil(NamedTuple):
    preset: str  # its retention curve, and the conductivity of its matrix
    cohesion_kpa: float
    friction_deg: float

    @property
    def ks_m_s(self) -> float:
        """The conductivity on a hillside, where root channels and cracks carry water beside the matrix."""
        return float(f"{PRESETS[self.preset].values['ks_m_s'] + LARGE_PORES_M_S:.2g}")


LARGE_PORES_M_S = 5e-5  # assumed
UNKNOWN_SOIL = TypicalSoil("silt_loam", 2, 35)  # assumed
UNKNOWN_COVER_KPA = 4.0  # assumed
UNKNOWN_DEPTH = {"nose": 0.5, "hollow": 2.0, "scale_m": 5.0}  # assumed
_TEXTURES = {
    "sand": (0, 36),
    "loamy_sand": (0, 34),
    "sandy_loam": (0.5, 34),
    "loam": (2, 27),
    "silt": (0, 33),
    "silt_loam": (0, 33),
    "sandy_clay_loam": (1.5, 32),
    "clay_loam": (2, 27),
    "silty_clay_loam": (2, 27),
    "sandy_clay": (0, 32),
    "silty_clay": (2.5, 22),
    "clay": (2.5, 22),
}
USCS = {
    "gw": TypicalSoil("sand", 0, 36.5),
    "gp": TypicalSoil("sand", 0, 38),
    "gm": TypicalSoil("loamy_sand", 0, 35),
    "gc": TypicalSoil("sandy_clay_loam", 1.5, 31.5),
    "sw": TypicalSoil("sand", 0, 38),
    "sp": TypicalSoil("sand", 0, 36),
    "sm": TypicalSoil("sandy_loam", 0.5, 34),
    "sc": TypicalSoil("sandy_clay_loam", 1.5, 32),
    "ml": TypicalSoil("silt_loam", 0, 33),
    "cl": TypicalSoil("clay_loam", 2, 27),
    "ol": TypicalSoil("silt_loam", 0, 27),
    "mh": TypicalSoil("silty_clay_loam", 2, 28),
    "ch": TypicalSoil("clay", 2.5, 22),
    "oh": TypicalSoil("clay", 2.5, 22),
}
TYPICAL_SOILS = {
    **{name: TypicalSoil(name, *strength) for name, strength in _TEXTURES.items()},
    **USCS,
    "granite": USCS["sc"],
    "sandy": USCS["sm"],
    "cohesive": USCS["cl"],
}
# Assumed. With fewer values, the probability would stop rising between the rain that fills one soil and the next.
_BEDROCKS_M_S = [
    0.0, 0.0, 2.5e-7, 4e-7, 5.5e-7, 7.5e-7, 1e-6, 1.3e-6, 1.7e-6, 2.3e-6, 3.1e-6, 4.2e-6, 5.7e-6, 7.7e-6, 1.1e-5,
    1.5e-5,
]  # fmt: skip
SPREADS: dict[str, dict[str, Any]] = {
    "cohesion_kpa": {"cv": 0.5, "distribution": "lognormal"},
    "friction_deg": {"cv": 0.1},
    "root_cohesion_kpa": {"cv": 0.5, "distribution": "lognormal"},
    "soil_depth_m": {"cv": 0.35, "distribution": "lognormal"},
    "ks_m_s": {"cv": 1.2, "distribution": "lognormal"},
    "bedrock_ks_m_s": {"values": _BEDROCKS_M_S},
}


def class_name(text: str) -> str:
    """A class as the tables here spell it. A dual USCS symbol, such as SP-SM, counts as its second and finer part."""
    name = "_".join(text.lower().replace("-", " ").replace("/", " ").replace("_", " ").split())
    first, _, second = name.partition("_")
    return second if first in USCS and second in USCS else name
