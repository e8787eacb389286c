"""The places and buildings to watch in each district. They come from a screening under one severe storm."""

from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

from ...files.backend import backend
from ...scenario.scenario import CheckedScenario
from ..exposure.assets import FeatureFiles
from ..exposure.exposure import exposure
from ..runout.sources import hotspots_of
from ..screening.screen import screen
from .districts import Districts

STORM = {"depth_mm": 300, "duration_h": 24}  # assumed. The order of the places hardly depends on it.
_MOST_PLACES, _MOST_FEATURES = 5, 20
_AT_RISK = 2  # a feature's level
Row = dict[str, Any]


def places_to_watch(
    ground: CheckedScenario, districts: Districts, features: FeatureFiles | None, scratch: Path, engine: str
) -> list[Row]:
    """For each district: its worst `places`, its most threatened `features`, how many are `at_risk` and `not_assessed`,
    and in `debris_from` how many of those at risk lie below each other district, by its number."""
    screened = screen(ground, scratch / "places", engine=engine)
    fields = hotspots_of(screened).fields
    spots = [dict(zip(fields, values, strict=True)) for values in zip(*fields.values(), strict=True)]
    exposed = exposure(screened, features) if features else None
    reached = [row for row in exposed.rows if row["reach"]] if exposed else []
    has_spot, has_feature, has_source, has_unassessed = (
        districts.holding(*(np.array([row[prefix + axis] for row in rows], float) for axis in "xy"))
        for rows, prefix in (
            (spots, ""),
            (reached, ""),
            (reached, "source_"),
            (exposed.not_assessed if exposed else [], ""),
        )
    )
    is_at_risk = np.array([(row["level"] or 0) >= _AT_RISK for row in reached], bool)
    found = []
    for own in range(len(districts)):
        from_outside = has_source[:, is_at_risk & has_feature[own] & ~has_source[own]]
        found.append(
            {
                "places": [_located(spots[i], districts, "area_m2") for i in has_spot[own].nonzero()[0][:_MOST_PLACES]],
                "features": [_feature(reached[i], districts) for i in has_feature[own].nonzero()[0][:_MOST_FEATURES]],
                "at_risk": int((is_at_risk & has_feature[own]).sum()),
                "not_assessed": int(has_unassessed[own].sum()),
                "debris_from": list(Counter(from_outside.nonzero()[0].tolist()).items()),
            }
        )
    return found


def _feature(row: Row, districts: Districts) -> Row:
    return _located(row, districts, "from_m", "to_m") | {"name": str(row["name"])}


def _located(row: Row, districts: Districts, *names: str) -> Row:
    """With its longitude and latitude, if the DEM has a place on Earth."""
    found, crs = {name: row[name] for name in ("x", "y", *names)}, districts.grid.crs
    if crs and backend().crs_facts(crs).on_earth:
        lon, lat = backend().transform(crs, backend().crs_wkt("EPSG:4326"), np.array([row["x"]]), np.array([row["y"]]))
        found |= {"lon": round(float(lon[0]), 5), "lat": round(float(lat[0]), 5)}
    return found
