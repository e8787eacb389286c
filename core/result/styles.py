"""The QGIS style that lies beside each map. Every colour scale runs from light (safe) to dark."""

import json
import math
from collections.abc import Iterable, Sequence
from itertools import combinations

from ..files.text import markup_text
from ..message import Message, joined, to_json
from .classes import CLASSES, LEGEND, LIMITS

TIME_COLOURS = ("#35104f", "#8c2981", "#de4968", "#fe9f6d", "#fde7a9")
DEPTH_COLOURS = ("#f3f0c3", "#a1d6b4", "#41a8c0", "#2b62a8", "#1b2466")
TRANSPARENT = "#fffffe"  # a colour that a legend leaves clear
_FLAGS = (
    (4, "#000000", "Not solved"),
    (32, "#5f4b32", "Too steep for soil: look for rockfall"),
    (16, "#de4968", "Still falling a week after the rain"),
    (2, "#e6ab02", "Void ratio outside the tested range"),
)
# A cell with several flags is drawn as the first of them.
STATUS = (
    (0, "#ffffff", "Solved"),
    (1, "#8c8c8c", "An input is missing"),
    (8, "#e0e0e0", "Outside the study area"),
    *(
        (sum(flag[0] for flag in flags), flags[0][1], joined("; ", [flag[2] for flag in flags]))
        for count in (1, 2, 3)
        for flags in combinations(_FLAGS, count)
        if not {4, 16} <= {flag[0] for flag in flags}
    ),
)


def styles(duration_h: float, deepest_m: float) -> dict[str, str]:
    """The QML for each map."""
    # QGIS's steps include their upper end. FS is stored in steps of 0.02 %, so none lies in this sliver.
    limits = [(limit - 1e-5, kind.colour, kind.label) for limit, kind in zip(LIMITS, CLASSES[1:], strict=False)]
    limits[-1] = (*limits[-1][:2], "FS below 1")
    fs = steps([*limits[::-1], (math.inf, CLASSES[0].colour, CLASSES[0].label)])
    return {
        "fs": fs,
        "fs_min": fs,
        "failure_time": ramp(TIME_COLOURS, duration_h, "h"),
        "slip_depth": ramp(DEPTH_COLOURS, deepest_m, "m"),
        "hazard": paletted(LEGEND),
        "status": paletted(STATUS),
    }


def _entries(tag: str, entries: Iterable[tuple[float, str, str]]) -> str:
    return "".join(
        f'\n      <{tag} value="{value:.7g}" color="{colour}" alpha="{255 * (colour != TRANSPARENT)}" {_label(label)}/>'
        for value, colour, label in entries
    )


def _label(label: str) -> str:
    """The XML attributes of a label. QGIS ignores the attribute "message", by which the plugin translates the label."""
    message = f' message="{markup_text(json.dumps(to_json(label)))}"' if isinstance(label, Message) else ""
    return f'label="{markup_text(label)}"{message}'


def steps(entries: list[tuple[float, str, str]]) -> str:
    """The QML for discrete classes. Each colour and label holds up to and including its value."""
    return _shaded("DISCRETE", entries)


def dark_to_light(count: int) -> list[str]:
    """Take `count` colours evenly along the scale of failure times."""
    knots = [bytes.fromhex(colour[1:]) for colour in TIME_COLOURS]
    places = [divmod((len(knots) - 1 - 1e-9) * index / max(count - 1, 1), 1) for index in range(count)]
    return [
        "#" + bytes(round(a + share * (b - a)) for a, b in zip(*knots[int(knot) : int(knot) + 2], strict=True)).hex()
        for knot, share in places
    ]


def ramp(colours: Sequence[str], highest: float, unit: str) -> str:
    values = [highest * step / (len(colours) - 1) for step in range(len(colours))]
    entries = [(value, colour, f"{value:.3g} {unit}") for value, colour in zip(values, colours, strict=True)]
    return _shaded("INTERPOLATED", entries, f'\n      <rampLegendSettings useContinuousLegend="0" suffix=" {unit}"/>')


def _shaded(kind: str, entries: list[tuple[float, str, str]], legend: str = "") -> str:
    high = max(value for value, _, _ in entries if math.isfinite(value))
    shader = f'<colorrampshader colorRampType="{kind}" clip="0" minimumValue="0" maximumValue="{high:.7g}">'
    body = f"<rastershader>{shader}{_entries('item', entries)}{legend}\n    </colorrampshader></rastershader>"
    return _document(f'type="singlebandpseudocolor" classificationMin="0" classificationMax="{high:.7g}"', body)


def paletted(entries: Iterable[tuple[float, str, str]]) -> str:
    return _document('type="paletted"', f"<colorPalette>{_entries('paletteEntry', entries)}\n    </colorPalette>")


def _document(attributes: str, body: str) -> str:
    return f"""<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer {attributes} band="1" opacity="1" alphaBand="-1">
    {body}
  </rasterrenderer></pipe>
</qgis>
"""


def categorised(
    entries: Sequence[tuple[int, str, str]],
    shape: str = "fill",
    field: str = "class",
    opacity: float = 1,
    label_field: str = "",
) -> str:
    """The QML for a vector layer whose `field` has the entries' values.

    `shape` is "fill", "line" or "marker". Polygons that have a `label_field` also get an outline.
    """
    looks = {
        "fill": ("color", "outline_style", "solid" if label_field else "no"),
        "line": ("line_color", "line_width", "1"),
        "marker": ("color", "size", "3"),
    }
    labels = _labeling(f'"{label_field}"', shape) if label_field else ""
    option = '<Option type="QString" name="{}" value="{}"/>'.format
    categories = "".join(
        f'\n    <category value="{value}" symbol="{i}" label="{markup_text(label)}" render="true"/>'
        for i, (value, _, label) in enumerate(entries)
    )
    symbols = "".join(
        f'\n    <symbol name="{i}" type="{shape}" alpha="{opacity:g}"><layer class="Simple{shape.title()}">'
        f'<Option type="Map">{option(looks[shape][0], colour)}{option(*looks[shape][1:])}</Option></layer></symbol>'
        for i, (_, colour, _) in enumerate(entries)
    )
    return f"""<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology|Labeling" labelsEnabled="{int(bool(label_field))}">
  <renderer-v2 type="categorizedSymbol" attr="{field}"><categories>{categories}
  </categories><symbols>{symbols}
  </symbols></renderer-v2>
{labels}</qgis>
"""


def outlined(label_field: str, most: int) -> str:
    """The QML for polygons with a dark outline, and a label on those whose `label_field` is up to `most`."""
    label = f'if("{label_field}" <= {most}, "{label_field}", NULL)'
    return single_symbol("fill", label, style="no", outline_color="#1a1a1a", outline_width="0.26")


def single_symbol(shape: str, label: str = "", **look: str) -> str:
    """The QML for one symbol.

    `shape` is "fill", "line" or "marker", `look` has its options, and `label` is an expression.
    """
    options = "".join(f'<Option type="QString" name="{name}" value="{value}"/>' for name, value in look.items())
    return f"""<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology|Labeling" labelsEnabled="{int(bool(label))}">
  <renderer-v2 type="singleSymbol"><symbols><symbol name="0" type="{shape}" alpha="1">
    <layer class="Simple{shape.title()}"><Option type="Map">{options}</Option></layer>
  </symbol></symbols></renderer-v2>
{_labeling(label, shape)}</qgis>
"""


def _labeling(label: str, shape: str) -> str:
    placement = 'placement="6" dist="1.2" distUnits="MM"' if shape == "marker" else 'placement="1"'
    return f"""  <labeling type="simple"><settings>
    <text-style fieldName="{markup_text(label)}" isExpression="1" fontSize="11" fontWeight="75"
      textColor="0,0,0,255" textOpacity="1">
      <text-buffer bufferDraw="1" bufferSize="1" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
    </text-style>
    <placement {placement}/><rendering drawLabels="1" obstacle="0" displayAll="1"/>
  </settings></labeling>
"""
