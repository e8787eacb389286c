"""The bulletin, which is one page for a phone, and the same in the Common Alerting Protocol (CAP) 1.2."""

import hashlib
from collections.abc import Iterator
from datetime import datetime
from typing import Any

import numpy as np

from ...analysis.warning.assess import Assessment
from ...errors import listing
from ...files.backend import backend
from ...files.text import markup_text
from ...message import Message
from ...rain.stamps import DAY_S
from ...result.levels import LEVELS, UNKNOWN, worst_first
from ..templates import render
from .areas import Row, wetness_text

ADVICE = "This is advice to whoever issues warnings, and is no warning itself."
LIMITS = (
    "Snow and its melting are not modelled. Nor are deep slides, rockfall or floods. Landslides can happen without a "
    "warning level."
)
_LOOKS = {None if level < 0 else level: (colour, label) for level, colour, label in (*LEVELS, UNKNOWN)}
_SEVERITIES = {3: "Extreme", 2: "Severe", 1: "Moderate", 0: "Minor", None: "Unknown"}
_MAP_WIDTH, _OUTLINE_STEPS = 1000, 300


def headline(rows: list[Row]) -> str:
    level = worst_first(rows)[0]["level"]
    names = listing((row["name"] for row in rows if row["level"] == level), 4)
    if level is None:
        return Message("The level is unknown: {names}.", names=names)
    return (
        Message("Level {level}: {names}.", level=level, names=names)
        if level
        else Message("No district has a warning level.")
    )


def bulletin(found: Assessment, rows: list[Row], notes: list[str], warnings: list[str], language: str) -> str:
    weather = found.weather
    content = {
        "rows": worst_first(rows),
        "headline": headline(rows),
        "now": weather.clock.text(weather.now_s),
        "zone": str(weather.clock.zone),
        "expires": weather.clock.text(_expiry_s(found)),
        "last": weather.clock.iso(found.outlook.edges_s[-1]),
        "outlines": list(_outlines(found, rows)) if len(rows) > 1 else [],
        "skill": found.skill,
        "notes": notes,
        "warnings": warnings,
        "wetness_text": wetness_text,
        "listing": listing,
        "LOOKS": _LOOKS,
        "ADVICE": ADVICE,
        "LIMITS": LIMITS,
    }
    return render("bulletin.html", language, content, time=lambda iso: iso[5:16].replace("T", " "))


def cap_message(found: Assessment, rows: list[Row], language: str) -> str:
    """With the status Draft, and an info block for each district that has no all-clear."""
    clock = found.weather.clock

    def cap_time(iso: str) -> str:
        """CAP needs seconds and a zone, and writes UTC as -00:00."""
        return datetime.fromisoformat(iso).replace(tzinfo=clock.zone).isoformat().replace("+00:00", "-00:00")

    sent = cap_time(clock.iso(found.weather.now_s))
    infos = [
        row
        | {
            "severity": _SEVERITIES[row["level"]],
            "urgency": "Unknown" if not row["level"] else "Immediate" if row["level_now"] else "Future",
            "onset": row["from"] and cap_time(row["from"]),
            "expires": cap_time(row["until"] or clock.iso(_expiry_s(found))),
            "polygons": list(_cap_polygons(shape, found.districts.grid.crs)),
        }
        for row, shape in zip(rows, found.districts.shapes, strict=True)
        if row["level"] != 0
    ]
    content = {
        "identifier": "rainslope-" + hashlib.sha256(repr([sent, rows]).encode("utf-8", "replace")).hexdigest()[:24],
        "sent": sent,
        "infos": worst_first(infos),
        "headline": headline(rows),
        "ADVICE": ADVICE,
        "LIMITS": LIMITS,
    }
    return render("cap.xml", language, content, xml=markup_text)


def _expiry_s(found: Assessment) -> int:
    return found.weather.now_s + DAY_S


def _rings(shape: Any) -> Iterator[Any]:
    """The outlines of a polygon's parts, with few points."""
    for part in getattr(shape, "geoms", [shape]):
        yield np.asarray(part.simplify(shape.envelope.length / 4 / _OUTLINE_STEPS).exterior.coords)[:, :2]


def _cap_polygons(shape: Any, crs: str) -> Iterator[str]:
    for ring in _rings(shape) if crs and backend().crs_facts(crs).on_earth else ():
        lon, lat = backend().transform(crs, backend().crs_wkt("EPSG:4326"), *ring.T)
        yield " ".join(f"{north:.5f},{east:.5f}" for north, east in zip(lat, lon, strict=True))


def _outlines(found: Assessment, rows: list[Row]) -> Iterator[Row]:
    """For a small map in SVG, the largest district first so that it hides no other."""
    shapes = found.districts.shapes
    bounds = np.array([shape.bounds for shape in shapes])
    west, north = bounds[:, 0].min(), bounds[:, 3].max()
    crs = found.districts.grid.crs
    squeeze = np.cos(np.radians(north)) if crs and backend().crs_facts(crs).geographic else 1
    scale = np.array([squeeze, -1]) * _MAP_WIDTH / (squeeze * (bounds[:, 2].max() - west))
    for row, shape in sorted(zip(rows, shapes, strict=True), key=lambda pair: -pair[1].area):
        rings = ((ring - (west, north)) * scale for ring in _rings(shape))
        x, y = (np.array(shape.representative_point().coords[0][:2]) - (west, north)) * scale
        yield {
            "name": row["name"],
            "level": row["level"],
            "path": " ".join("M" + " ".join(f"{east:.0f},{south:.0f}" for east, south in ring) + "Z" for ring in rings),
            "x": round(x),
            "y": round(y),
            "bottom": round((shape.bounds[1] - north) * scale[1]),
        }
