"""Root cohesion by land cover, and the codes of the common land-cover maps."""

import math
import re
from collections.abc import Collection, Mapping, Sequence

# kPa, all assumed. docs/reference/typical.md has the published ranges that they lie in.
ROOTS_KPA = {
    "forest": 6.0,
    "shrub": 3.0,
    "grass": 2.0,
    "crops": 1.0,
    "wetland": 1.0,
    "built": 0.5,
    "bare": 0.0,
    "water": 0.0,
}
# In the order of CORINE's own raster, which numbers them from 1.
_CORINE = {
    **dict.fromkeys((111, 112, 121, 122, 123, 124), "built"),
    **dict.fromkeys((131, 132, 133), "bare"),
    **dict.fromkeys((141, 142), "grass"),
    **dict.fromkeys((211, 212, 213, 221), "crops"),
    **dict.fromkeys((222, 223), "shrub"),
    231: "grass",
    **dict.fromkeys((241, 242), "crops"),
    243: "grass",
    244: "shrub",
    **dict.fromkeys((311, 312, 313), "forest"),
    321: "grass",
    **dict.fromkeys((322, 323, 324), "shrub"),
    **dict.fromkeys((331, 332, 333, 334, 335), "bare"),
    **dict.fromkeys((411, 412, 421), "wetland"),
    **dict.fromkeys((422, 423), "bare"),
    **dict.fromkeys((511, 512, 521, 522, 523), "water"),
}
_WORLDCOVER = {
    10: "forest", 20: "shrub", 30: "grass", 40: "crops", 50: "built", 60: "bare", 70: "bare", 80: "water",
    90: "wetland", 95: "forest", 100: "bare",
}  # fmt: skip
_NLCD = {
    11: "water", 12: "bare", 21: "grass", 22: "built", 23: "built", 24: "built", 31: "bare", 41: "forest", 42: "forest",
    43: "forest", 51: "shrub", 52: "shrub", 71: "grass", 72: "grass", 73: "bare", 74: "bare", 81: "grass", 82: "crops",
    90: "shrub", 95: "wetland",
}  # fmt: skip
_COPERNICUS = {code: kind for code, kind in _WORLDCOVER.items() if code not in (10, 95)}
_COPERNICUS |= dict.fromkeys((*range(111, 117), *range(121, 127)), "forest") | {200: "water"}
_GLOBELAND = {
    10: "crops", 20: "forest", 30: "grass", 40: "shrub", 50: "wetland", 60: "water", 70: "bare", 80: "built",
    90: "bare", 100: "bare",
}  # fmt: skip
_MAPBIOMAS = {
    **dict.fromkeys((1, 2, 3, 5, 6, 9), "forest"),
    **dict.fromkeys((4, 35, 47, 49, 66), "shrub"),
    **dict.fromkeys((10, 12, 13, 15, 50), "grass"),
    **dict.fromkeys((14, 18, 19, 20, 21, 36, 39, 40, 41, 46, 48, 57, 58, 62), "crops"),
    11: "wetland",
    24: "built",
    **dict.fromkeys((22, 23, 25, 27, 29, 30, 32, 34, 61, 68, 75), "bare"),
    **dict.fromkeys((26, 31, 33), "water"),
}
_ESRI = {
    1: "water", 2: "forest", 3: "grass", 4: "wetland", 5: "crops", 6: "shrub", 7: "built", 8: "bare", 9: "bare",
    10: "bare", 11: "grass",
}  # fmt: skip
_NOT_CLASSIFIED = dict.fromkeys((0, 128, -128, 255), "bare")  # no roots, which is the safe side
_CODES = {
    "worldcover": _WORLDCOVER,
    "nlcd": _NLCD,
    "corine": _CORINE | dict.fromkeys((990, 995, 999), "bare"),
    "corine_raster": dict(enumerate(_CORINE.values(), 1)) | dict.fromkeys((48, 49, 50), "bare"),
    "copernicus_global": _COPERNICUS,
    "globeland30": _GLOBELAND,
    "mapbiomas": _MAPBIOMAS,
    "esri": _ESRI,
}
LEGENDS = {
    name: {str(code): kind for code, kind in (codes | _NOT_CLASSIFIED).items()} for name, codes in _CODES.items()
}
LEGENDS["names"] = {kind: kind for kind in ROOTS_KPA}


# How a provider names its files and describes them, and some of the colours that it gives to a code.
_NAMES = {
    "worldcover": r"world.?cover",
    "nlcd": r"nlcd|national land cover",
    "corine": r"corine|(?<![a-z])clc(?![a-z])",
    "corine_raster": r"corine|(?<![a-z])clc(?![a-z])",
    "copernicus_global": r"lc100|cgls|proba.?v|copernicus.{0,12}(100|global)",
    "globeland30": r"globe.?land|\d{4}lc030",
    "mapbiomas": r"map.?biomas|(brasil|brazil).coverage",
    "esri": r"esri|impact.?observatory|io.lulc|\d\d[a-z]_\d{8}-\d{8}",
}
_COLOURS = {
    "worldcover": [(10, 0, 100, 0)],
    "nlcd": [(41, 104, 171, 95), (42, 28, 95, 44)],
    "corine_raster": [(23, 128, 255, 0)],
    "copernicus_global": [(112, 0, 153, 0), (111, 88, 72, 31)],
    "mapbiomas": [(3, 0, 100, 0), (3, 31, 141, 73)],
    "esri": [(2, 53, 130, 33), (2, 57, 125, 73)],
}
_OWN_CODES = {str(code) for code in (*range(16), *_NOT_CLASSIFIED)}  # a user's own classes are often numbered so


def legends_with(classes: Collection[str]) -> list[str]:
    return [name for name, legend in LEGENDS.items() if set(classes) <= legend.keys()]


def may_be_own_classes(classes: Collection[str]) -> bool:
    return set(classes) <= _OWN_CODES


def legend_of(
    classes: Collection[str], names: str = "", colours: Mapping[int, Sequence[int]] | None = None
) -> str | None:
    """The legend that a file's `names` and metadata settle, or its palette, or else codes that mean the same in all
    legends that have them."""
    fitting, palette = legends_with(classes), colours or {}
    named = [name for name in fitting if name in _NAMES and re.search(_NAMES[name], names, re.IGNORECASE)]
    coloured = [
        name
        for name in fitting
        for code, *colour in _COLOURS.get(name, ())
        if code in palette and math.dist(palette[code], colour) < 10
    ]
    for found in (named, coloured, [] if may_be_own_classes(classes) else fitting):
        if len({tuple(LEGENDS[name][code] for code in classes) for name in found}) == 1:
            return found[0]
    return None
