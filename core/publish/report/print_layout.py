"""A template for a QGIS print layout: the zoning with its key, the first places, the finding and the signatures.

It is laid out for A4. On A3 the paper grows more than the letters do.
"""

import math
import textwrap
from collections.abc import Callable, Iterator
from functools import partial
from unicodedata import east_asian_width

from ...analysis.zoning.zones import ZONES
from ...files.grid import Grid
from ...files.ownership import MARK
from ...files.text import markup_text
from ...message import Message, joined
from ...terrain.spacing import ground_spacing
from ...translation import translated
from ..facts import CAUTION, release_note
from .first_page import finding, trust
from .material import Material
from .pictures import BUILDING_COLOUR, ROAD_COLOUR, SLIDE_COLOUR
from .places import Places

PAGES = {"A4": (297, 210, 1.0), "A3": (420, 297, 1.25)}  # the width and height in mm, and the size of the letters
Box = tuple[float, float, float, float]  # left, top, width and height, in mm
_MAP = "{6f1f5c0a-7d0e-4b55-9d53-0c5a3e1b7a01}"
_PAGE, _MAP_ITEM, _PICTURE, _LABEL, _SCALE_BAR = 65638, 65639, 65640, 65641, 65646  # QGIS's numbers for them
_MARGIN, _GRID_ROOM = 9, 5
_POINT_MM = 0.353
# These are shares of a font's size. They allow for the widest font that may stand in for Arial.
_LETTER_WIDTH, _LINE_HEIGHT, _WIDE_LINE_HEIGHT = 0.56, 1.22, 1.5


def crs_name(grid: Grid, language: str) -> str:
    from pyproj import CRS

    if not grid.crs:
        return translated("No coordinate system", language)
    crs = CRS(grid.crs)
    return crs.name + (f" ({':'.join(code)})" if (code := crs.to_authority()) else "")


def layout_template(material: Material, places: Places, title: str, size: str, language: str) -> str:
    tr, (width, height, letters) = partial(translated, language=language), PAGES[size]
    side = 84 * letters  # the width of the column on the right
    left, top, bottom = width - _MARGIN - side, _MARGIN + 10 * letters, height - _MARGIN
    listed = "\n".join(map(tr, _listed(places)))
    room = left - _MARGIN - 4
    points, listed_mm = _fitted(listed, room, 0.3 * height, 7.5 * letters)
    frame = _MARGIN + _GRID_ROOM, top, room - _GRID_ROOM, bottom - listed_mm - _GRID_ROOM - 1 - top
    key = list(_key(material, (left, top, side, 4.6 * letters), 8.5 * letters, tr))
    scale_top, signed_top = top + 4.6 * letters * len(key) + 1, bottom - 16 * letters
    facts_top = scale_top + 11 * letters
    paragraphs = [finding(material, places), material.zoning.notes, [*trust(material)[:2], CAUTION]]
    said = "\n\n".join(tr(joined(" ", each)) for each in [*paragraphs, [release_note(material.result)]])
    crs = tr(Message("Grid: {crs}", crs=crs_name(material.view, language)))
    items = [
        _tag("PageCollection", _item(_PAGE, "page", (0, 0, width, height), background="true")),
        _map(material.view, frame, 6.5 * letters),
        _north_arrow((frame[0] + frame[2] - 11 * letters, top + 2, 9 * letters, 11 * letters)),
        _label("title", title, (_MARGIN, _MARGIN - 2, width - 2 * _MARGIN, 11 * letters), 16 * letters),
        _label("places", listed, (_MARGIN, bottom - listed_mm, room, listed_mm), points),
        *key,
        _scale_bar(material.view, frame, (left, scale_top, side, 10 * letters), 8 * letters),
        _label("crs", crs, (left, facts_top, side, 7 * letters), 7.5 * letters),
        _label(
            "facts", said, (left, facts_top + 7 * letters, side, signed_top - facts_top - 7 * letters - 1), 8 * letters
        ),
        *(
            _label(
                name, tr(text), (left, signed_top + 8 * letters * index, side, 8 * letters), 7 * letters, frame="true"
            )
            for index, (name, text) in enumerate({"prepared": "Prepared by", "checked": "Checked by"}.items())
        ),
    ]
    inner = "\n".join(["", f"<!-- {MARK} -->", *items, ""])
    return _tag("Layout", inner, name=f"{title} ({size})", units="mm", printResolution="300") + "\n"


def _listed(places: Places) -> Iterator[str]:
    if places.first:
        yield "Where to look first"
    for place in places.first:
        text = "{label}. {name} at {position}: {why}"
        yield Message(text, label=place.label, name=place.name, position=place.position, why=place.why)


def _fitted(text: str, width_mm: float, most_mm: float, points: float) -> tuple[float, float]:
    """Return the largest font size up to `points` at which a text fits a box, and the height that it then takes."""
    wide = "".join("WW" if east_asian_width(letter) == "W" else letter for letter in text)
    while True:
        letters = max(int(width_mm / (_LETTER_WIDTH * _POINT_MM * points)), 1)
        lines = sum(len(textwrap.wrap(line, letters)) or 1 for line in wide.split("\n"))
        height_mm = lines * _POINT_MM * points * (_LINE_HEIGHT if wide == text else _WIDE_LINE_HEIGHT) + 0.5
        if height_mm <= most_mm or points < 3:
            return points, height_mm
        points -= 0.25


def _tag(tag: str, inner: str = "", **attributes: object) -> str:
    pairs = "".join(f' {name}="{markup_text(value)}"' for name, value in attributes.items())
    return f"<{tag}{pairs}>".replace("\n", "&#10;") + f"{inner}</{tag}>"


def _item(kind: int, name: str, box: Box, inner: str = "", **more: object) -> str:
    place = {"position": "{:.2f},{:.2f},mm".format(*box), "size": "{:.2f},{:.2f},mm".format(*box[2:])}
    known = {"type": kind, "id": name, "background": "false", "zValue": kind - _PAGE}
    return _tag("LayoutItem", inner, **known | place | more)


def _colour(tag: str, colour: str) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return _tag(tag, red=red, green=green, blue=blue, alpha=255)


def _text_style(points: float) -> str:
    return _tag("text-style", fontSize=points, fontFamily="Arial", textColor="0,0,0,255", textOpacity=1)


def _per_mm(grid: Grid, frame: Box) -> float:
    """Return the map's units for each millimetre of paper."""
    west, south, east, north = grid.bounds
    return max((east - west) / frame[2], (north - south) / frame[3])


def _map(grid: Grid, frame: Box, points: float) -> str:
    west, south, east, north = grid.bounds
    x, y, half_x, half_y = (west + east) / 2, (south + north) / 2, *(_per_mm(grid, frame) * mm / 2 for mm in frame[2:])
    extent = _tag("Extent", xmin=x - half_x, xmax=x + half_x, ymin=y - half_y, ymax=y + half_y)
    crs = _tag("crs", _tag("spatialrefsys", _tag("wkt", markup_text(grid.crs)), nativeFormat="Wkt"))
    step, shown, hidden, outside, upright = _round(half_x / 2), 0, 3, 1, 1
    look = {"gridStyle": 1, "crossLength": 1.5, "penWidth": 0.15, "intervalX": step, "intervalY": step}
    annotation = {
        "showAnnotation": 1,
        "annotationPrecision": max(-math.floor(math.log10(step)), 0),
        "frameAnnotationDistance": 0.8,
        "leftAnnotationDirection": upright,
        **dict.fromkeys(("leftAnnotationPosition", "bottomAnnotationPosition"), outside),
        **dict.fromkeys(("leftAnnotationDisplay", "bottomAnnotationDisplay"), shown),
        **dict.fromkeys(("topAnnotationDisplay", "rightAnnotationDisplay"), hidden),
    }
    lines = _tag("ComposerMapGrid", _text_style(points), name="Grid", show=1, **look, **annotation)
    inner = extent + crs * bool(grid.crs) + lines
    return _item(_MAP_ITEM, "map", frame, inner, uuid=_MAP, templateUuid=_MAP, frame="true", outlineWidthM="0.2,mm")


def _round(length: float) -> float:
    """Round a length down to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(length))
    return power * max(factor for factor in (1, 2, 5) if factor * power <= length * (1 + 1e-9))


def _north_arrow(box: Box) -> str:
    return _item(
        _PICTURE, "north arrow", box, file=":/images/north_arrows/layout_default_north_arrow.svg", mapUuid=_MAP,
        mode=0, resizeMode=0, svgFillColor="255,255,255,255", svgBorderColor="0,0,0,255", svgBorderWidth=0.2,
    )  # fmt: skip


def _label(
    name: str, text: str, box: Box, points: float, colour: str = "#000000", inner: str = "", **more: object
) -> str:
    """Return a label item whose font is shrunk to fit its box.

    QGIS would evaluate what stands between [% and %], and fill in $CURRENT_DATE. A word joiner stops both.
    """
    text = text.replace("[%", "[\u2060%").replace("$CURRENT", "$\u2060CURRENT")
    font = _tag("LabelFont", description=f"Arial,{_fitted(text, *box[2:], points)[0]:g},-1,5,50,0,0,0,0,0")
    look = {"labelText": text, "htmlState": 0, "halign": 1, "valign": 32, "outlineWidthM": "0.15,mm"}
    return _item(_LABEL, name, box, font + _colour("FontColor", colour) + inner, **look | more)


def _key(material: Material, first: Box, points: float, tr: Callable[[str], str]) -> Iterator[str]:
    """Yield the lines of the map's key. `first` is the box of the top line."""
    left, top, width, height = first
    assets = material.assets
    signs = {
        ("■", BUILDING_COLOUR, Message("Building")): assets and not assets.is_road.all(),
        ("━━", ROAD_COLOUR, Message("Road")): assets and assets.is_road.any(),
        ("×", SLIDE_COLOUR, "Mapped landslide"): material.scored,
    }
    entries = [("", colour, label) for _, colour, label in ZONES] + [sign for sign, shown in signs.items() if shown]
    for index, (sign, colour, label) in enumerate(entries):
        box = left, top + height * index, 1.8 * height, height - 0.6
        swatch = {} if sign else {"inner": _colour("BackgroundColor", colour), "background": "true", "frame": "true"}
        yield _label(f"sign {index + 1}", sign, box, points, colour, halign=4, **swatch) + _label(
            f"key {index + 1}", tr(label), (left + 2.2 * height, box[1], width - 2.2 * height, height + 0.6), points
        )


def _scale_bar(grid: Grid, frame: Box, box: Box, points: float) -> str:
    cell = math.hypot(grid.transform[1], grid.transform[4])
    metres_per_mm = _per_mm(grid, frame) * float(ground_spacing(grid, "The result").across.mean()) / cell
    length = _round(0.35 * box[2] * metres_per_mm)
    unit, metres = ("km", 1000) if length >= 1000 else ("m", 1)
    look = {"style": "Single Box", "numSegments": 2, "numSegmentsLeft": 0, "height": 2, "labelBarSpace": 1}
    sizes = {
        "unitType": "meters",
        "unitLabel": unit,
        "numMapUnitsPerScaleBarUnit": metres,
        "numUnitsPerSegment": length,
    }
    return _item(_SCALE_BAR, "scale", box, _text_style(points), mapUuid=_MAP, **look, **sizes)
