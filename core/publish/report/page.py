"""The report's page, from the templates in resources/templates."""

from functools import partial
from pathlib import Path
from typing import Any

from ...analysis.exposure.at_risk import AT_RISK
from ...analysis.runout import stored
from ...analysis.storms.findings import failing_m2
from ...analysis.zoning.zones import ZONES
from ...errors import listing
from ...message import Message
from ...result.assumed import assumed_notes
from ...result.classes import classes_in
from ...result.priority import PRIORITIES, RANKS_ONLY, WET_CASE, percent_text
from ...scenario.wording import in_plain_words
from ...translation import translated
from .. import facts
from ..relief import NO_RESULT_COLOUR
from . import first_page, inputs, pictures
from .material import Material
from .places import Places

_TEMPLATES = Path(__file__).parents[3] / "resources" / "templates"


def page(material: Material, places: Places, title: str, crs: str, language: str) -> str:
    """In the templates, `_` fills in and translates a text of their own, and the filter `t` translates one of ours."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    templates = Environment(loader=FileSystemLoader(_TEMPLATES), autoescape=True, undefined=StrictUndefined)
    templates.filters |= {
        "t": lambda text: str(translated(text, language)),
        "plain": lambda text: str(in_plain_words(text, language)),
        "ha": lambda area_m2: f"{area_m2 / 1e4:,.2f}",
        "percent": percent_text,
    }
    result, storm = material.result, material.storm
    content: dict[str, Any] = vars(material) | {
        "_": lambda text, /, **values: str(translated(Message(text, **values), language)),
        "title": title,
        "language": language,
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
    templates.globals |= content
    return templates.get_template("report.html").render()
