"""Published soils. None gives a strength: that must come from the site."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType

_KPA_PER_CM = 0.0981


@dataclass(frozen=True)
class Preset:
    """A published soil, as `presets` lists it.

    Attributes
    ----------
    title : str
        The soil's name, for display.
    values : mapping
        The parameters for van Genuchten's model, under the keys and in the units of a scenario.
    source : str
        Where the values were published.
    lacks : str
        What the source does not give. No preset has a strength.
    brooks_corey : mapping
        The parameters that differ in Brooks and Corey's model, if the source gives them.

    Examples
    --------
    >>> loam = rainslope.presets()["loam"]
    >>> loam.title, loam.values["theta_s"], loam.values["n"]
    ('Loam', 0.43, 1.56)
    """

    title: str
    values: Mapping[str, float]
    source: str
    lacks: str
    brooks_corey: Mapping[str, float] = field(default_factory=dict)


# theta_r, theta_s, alpha in 1/cm, n, and ks in cm/day
_TEXTURES = {
    "Sand": (0.045, 0.43, 0.145, 2.68, 712.8),
    "Loamy sand": (0.057, 0.41, 0.125, 2.28, 350.2),
    "Sandy loam": (0.065, 0.41, 0.075, 1.89, 106.1),
    "Loam": (0.078, 0.43, 0.036, 1.56, 24.96),
    "Silt": (0.034, 0.46, 0.016, 1.37, 6.0),
    "Silt loam": (0.067, 0.45, 0.02, 1.41, 10.8),
    "Sandy clay loam": (0.1, 0.39, 0.059, 1.48, 31.44),
    "Clay loam": (0.095, 0.41, 0.019, 1.31, 6.24),
    "Silty clay loam": (0.089, 0.43, 0.01, 1.23, 1.68),
    "Sandy clay": (0.1, 0.38, 0.027, 1.23, 2.88),
    "Silty clay": (0.07, 0.36, 0.005, 1.09, 0.48),
    "Clay": (0.068, 0.38, 0.008, 1.09, 4.8),
}

PRESETS = MappingProxyType(
    {
        **{
            title.lower().replace(" ", "_"): Preset(
                title,
                {
                    "theta_s": theta_s,
                    "theta_r": theta_r,
                    "air_entry_kpa": _KPA_PER_CM / alpha,
                    "n": n,
                    "ks_m_s": ks / 8.64e6,
                },
                "The mean of a USDA texture class, from HYDRUS's soil catalogue.",
                "It gives no strength or unit weight. Real soils scatter widely round it, and roots and cracks "
                "can raise ks a hundredfold.",
            )
            for title, (theta_r, theta_s, alpha, n, ks) in _TEXTURES.items()
        },
        "pohang": Preset(
            "Pohang residual soil",
            {
                "theta_s": 0.398,
                "theta_r": 0.12,
                "air_entry_kpa": 27.93,
                "n": 1.1,
                "ks_m_s": 1.73e-6,
                "unit_weight_kn_m3": 18.4,
            },
            "Mudstone residual soil of one cut slope, from Oh, Park and Kim (2014).",
            "It gives no strength. The paper's site had no cohesion and a friction angle of 31.6°.",
        ),
        "jumunjin": Preset(
            "Jumunjin sand",
            {
                "theta_s": 0.373,
                "theta_r": 0.017,
                "air_entry_kpa": _KPA_PER_CM / 0.0457,
                "n": 5.568,
                "ks_m_s": 1.459e-5,
                "specific_gravity": 2.62,
            },
            "A uniform laboratory sand at a void ratio of 0.594, from Jeong and Song (1993).",
            "It gives no strength, and is no hillside soil.",
            {"air_entry_kpa": 17.36 * _KPA_PER_CM, "pore_size_index": 2.603},
        ),
    }
)


def presets() -> Mapping[str, Preset]:
    """List the published soils that a scenario's `preset` can name.

    They are the twelve USDA texture classes of HYDRUS's soil catalogue, the Pohang residual soil of Oh, Park and Kim
    (2014), and the Jumunjin sand of Jeong and Song (1993). None gives a strength, which must come from the site.

    Returns
    -------
    mapping of str to Preset
        The soils, by name.

    Examples
    --------
    >>> list(rainslope.presets())[:3]
    ['sand', 'loamy_sand', 'sandy_loam']
    """
    return PRESETS
