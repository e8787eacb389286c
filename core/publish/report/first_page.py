"""What the report's first page and the print layout say: the finding, the next steps, and how far to trust the map."""

import numpy as np

from ...analysis.exposure.assets import Assets
from ...analysis.zoning.zones import HIGH, MEDIUM, NOT_ASSESSED, Zoning
from ...message import MINOR, Message, code_of, joined
from ...result.assumed import assumed_keys
from ...result.priority import percent_text
from ...scenario.keys import SETTINGS, ZONE_KEYS
from ..facts import storm_phrase
from ..zone_polygons import zone_areas_m2
from .material import Material
from .places import Places


def finding(material: Material, places: Places) -> list[str]:
    """Return three sentences: how much ground is in each zone, what is at risk, and where to look first."""
    areas = zone_areas_m2(material.zones)
    assessed = sum(areas.values()) - areas[NOT_ASSESSED]
    zoned = Message(
        "Under {storm}, {high:,.1f} ha ({share}) of the {area:,.1f} ha that were assessed lie in the high zone, "
        "and {medium:,.1f} ha in the medium one.",
        storm=storm_phrase(material.result),
        high=areas[HIGH] / 1e4,
        share=percent_text(areas[HIGH] / (assessed or 1)),
        area=assessed / 1e4,
        medium=areas[MEDIUM] / 1e4,
    )
    where: str = "No place stands out, which does not make the ground safe."
    if places.first:
        first = places.first[0]
        text = "The first place to look at is {label} on the map: {name}, at {position}."
        where = Message(text, label=first.label, name=first.name, position=first.position)
    harm = _harm(material)
    if material.result is not material.storm:
        harm = Message("In the rarest of those storms: {harm}", harm=harm)
    return [zoned, harm, where]


def _harm(material: Material) -> str:
    record, exposed, assets = material.storm.about, material.exposed, material.assets
    if exposed and assets and material.runout:
        parts = []
        if "buildings_at_risk" in exposed.totals:
            count = int((~assets.is_road).sum())
            parts.append(
                Message("{some:,} of {count:,} buildings", some=exposed.totals["buildings_at_risk"], count=count)
            )
        if "road_at_risk_m" in exposed.totals:
            some, length = exposed.totals["road_at_risk_m"] / 1e3, assets.length_m.sum() / 1e3
            parts.append(Message("{some:,.2f} of {length:,.2f} km of road", some=some, length=length))
        what = Message("{first} and {second}", first=parts[0], second=parts[1]) if parts[1:] else parts[0]
        clauses = [Message("{what} are at risk", what=what)]
        if (count := _buildings_in_high_zone(assets, material.zoning)) > exposed.totals.get("buildings_at_risk", 0):
            text = "the high zone is drawn more widely, and touches {count:,} of the buildings, which all need a visit"
            clauses.append(Message(text, count=count))
        if count := len(exposed.not_assessed):
            clauses.append(Message("{count:,} of the features could not be assessed", count=count))
        return Message("{sentence}.", sentence=joined("; ", clauses))
    if material.storm.has("probability"):
        return Message(
            "By the probability, {area:,.2f} ha are expected to fail.", area=record.expected_failing_m2 / 1e4
        )
    failing, before = (record.class_area_m2[key] / 1e4 for key in ("fails_in_storm", "fails_before_rain"))
    if before:
        text = "{area:,.2f} ha fail in the storm, and {before:,.2f} ha have a factor of safety below 1 before it."
        return Message(text, area=failing, before=before)
    return Message("{area:,.2f} ha fail in the storm.", area=failing)


def _buildings_in_high_zone(assets: Assets, zoning: Zoning) -> int:
    inside = np.zeros(len(assets), bool)
    for pairs in assets.cells_near(0):
        inside[pairs.items[zoning.zone[pairs.rows, pairs.columns] == HIGH]] = True
    return int((inside & ~assets.is_road).sum())


def next_steps(material: Material, places: Places) -> list[str]:
    record = material.storm.about
    unmeasured = [key for key in record.importance if key in assumed_keys(record)]
    steps = {
        "Visit the marked places. Look for cracks, seepage, leaning trees and old scars.": places.first,
        "Investigate the site before building or cutting in the high or the medium zone.": True,
        Message(
            "Measure the {label}, which matters most among the assumed values.",
            label=SETTINGS[unmeasured[0]].label.lower(),
        )
        if unmeasured
        else "": unmeasured,
        "Assess the remaining features on a DEM that reaches the ridges above them.": material.exposed
        and material.exposed.not_assessed,
        "Add the buildings and roads, to see which are at risk.": not material.exposed,
        "Map the landslides that have happened here, and score this map against them.": not material.scored,
    }
    return [text for text, holds in steps.items() if holds]


def trust(material: Material) -> list[str]:
    found: list[str] = [
        "The map has not been compared with landslides at this site. At test sites, such maps ranked the ground only a "
        "little better than slope alone, and at some worse."
    ]
    if scored := material.scored:
        text = "Against the mapped landslides it scores an AUC of {auc:.3f}, and slope alone scores {slope:.3f}."
        found = [joined(" ", [Message(text, auc=scored.auc, slope=scored.slope_auc), scored.verdict])]
    if any(key in ZONE_KEYS for key in assumed_keys(material.result.about)):
        found.append("The soil is assumed in whole or in part, and was not measured here.")
    found.append(
        "Deep slides, rockfall and floods are not covered. Debris is followed without walls, culverts or forest."
    )
    if any(code_of(text) != MINOR for text in material.warnings):
        found.append("Read the warnings on a later page before you sign.")
    return found
