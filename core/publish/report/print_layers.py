"""The layers that the print layouts show."""

from dataclasses import replace

import numpy as np
from shapely.geometry import Point

from ...files.vector.writing import Layer
from ...result.styles import single_symbol
from ..vector_maps import about
from .material import Material
from .pictures import BUILDING_COLOUR, ROAD_COLOUR, SLIDE_COLOUR
from .places import Places

_STYLES = {
    "places": single_symbol(
        "marker", '"label"', color="#ffffff", outline_color="#000000", outline_width="0.4", size="1.8"
    ),
    "landslides": single_symbol(
        "marker", name="cross2", color=SLIDE_COLOUR, outline_color=SLIDE_COLOUR, outline_width="0.25", size="1.3"
    ),
    "building_points": single_symbol("marker", name="square", color=BUILDING_COLOUR, outline_style="no", size="0.9"),
    "buildings": single_symbol("fill", style="no", outline_color=BUILDING_COLOUR, outline_width="0.35"),
    "roads": single_symbol("line", line_color=ROAD_COLOUR, line_width="0.35"),
}


def print_layers(material: Material, places: Places) -> list[Layer]:
    """Return the zoning, and then the other layers from the top down.

    Those with nothing to show are empty, so that they replace the layers of an earlier report.
    """
    named = {name: list[tuple[str, object]]() for name in _STYLES}
    named["places"] = [(place.label, Point(place.x, place.y)) for place in places.marked]
    named["landslides"] = [("", Point(*pair)) for pair in material.slides.T]
    if assets := material.assets:
        for name, shape, is_road in zip(assets.names, assets.shapes, assets.is_road, strict=True):
            named["roads" if is_road else "buildings" if shape.area else "building_points"].append((name, shape))
    return [
        replace(material.zones, about=about(material.result, material.zoning)),
        *(
            Layer(
                name,
                [shape for _, shape in own],
                {"label": np.array([label for label, _ in own], object)},
                material.view.crs,
                _STYLES[name],
            )
            for name, own in named.items()
        ),
    ]
