"""The report's page, from the templates in resources/templates."""

from functools import partial
from typing import Any

from ...analysis.exposure.at_risk import AT_RISK
from ...analysis.runout import stored
from ...analysis.storms.findings import failing_m2
from ...analysis.zoning.zones import ZONES
from ...errors import listing
from ...result.assumed import assumed_notes
from ...result.classes import classes_in
from ...result.priority import PRIORITIES, RANKS_ONLY, WET_CASE, percent_text
from ...translation import translated
from .. import facts
from ..relief import NO_RESULT_COLOUR
from ..templates import render
from . import first_page, inputs, pictures
from .material import Material
from .places import Places


def page(material: Material, places: Places, title: str, crs: str, language: str) -> str:
    result, storm = material.result, material.storm
    content: dict[str, Any] = vars(material) | {
        "title": title,
        "crs": crs,
        "places": places,
        "pictures": pictures.Pictures(material, places, partial(translated, language=language)),
        "finding": first_page.finding(material, places),
        "next_steps": first_page.next_steps(material, places),
        "trust": first_page.trust(material),
        "classes": classes_in(storm.about.class_area_m2),
        "debris_legend": stored.debris_legend(),
        "assumed_notes": assumed_notes(storm.about),
        "is_wet_case": WET_CASE in storm.about.notes,
        "failing_m2": failing_m2,
        "listing": listing,
        "facts": facts,
        "inputs": inputs,
        "colours": vars(pictures) | {"NO_RESULT_COLOUR": NO_RESULT_COLOUR},
        "ZONES": ZONES,
        "PRIORITIES": PRIORITIES,
        "AT_RISK": AT_RISK,
        "RANKS_ONLY": RANKS_ONLY,
        "WET_CASE": WET_CASE,
        "release": facts.release_note(result),
    }
    return render("report.html", language, content, ha=lambda area_m2: f"{area_m2 / 1e4:,.2f}", percent=percent_text)
