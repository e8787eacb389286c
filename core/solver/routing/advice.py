"""Whether a run without routing is likely to miss failures."""

import numpy as np

from ...message import Message
from ...rain.series import HOUR_S
from ..tiles import TiledSite

# All assumed, from what routing changes at the sites of docs/water.md.
_PERMEABLE_M_S, _FAR_M, _SHARE_OF_CELLS, _LEAST_RAIN_MM = 5e-5, 5, 0.1, 20
_DRAINABLE_POROSITY = 0.25


def routing_advice(tiles: TiledSite) -> list[str]:
    """Perched water moves at ks sin(beta) cos(beta) over the drainable porosity, for as long as the run lasts."""
    site, cells = tiles.site, tiles.sample
    forcing, top = site.rain.schedule.forcing, site.ground.top
    if site.scenario.get("routing") or not len(cells) or forcing.rain_mm.sum() < _LEAST_RAIN_MM:
        return []
    if any("ks_m_s" in keys for keys in site.ground.assumed.values()):  # the guess matters more than the routing
        return []
    by_horizon = np.array([soil.curves(cells)["ks_m_s"] for soil in site.ground.horizons])
    ks = (by_horizon * [soil.value(cells, "anisotropy") for soil in site.ground.horizons]).max(0)
    base = np.where(top.is_(cells, "base", "free"), np.inf, top.value(cells, "bedrock_ks_m_s"))
    perches = np.minimum(by_horizon.min(0), base) < 0.1 * by_horizon.max(0)
    hours = site.rain.schedule.rain.duration_h - forcing.times_h[np.flatnonzero(forcing.rain_mm)[0] - 1]
    travel_m = ks / cells.shear * hours * HOUR_S / _DRAINABLE_POROSITY
    matters = perches & (ks >= _PERMEABLE_M_S) & (travel_m >= _FAR_M)
    if matters.mean() < _SHARE_OF_CELLS:
        return []
    return [
        Message(
            "In this soil water can flow about {travel_m:,.0f} m downslope during the run. Toes and hollows can then "
            "fail where this map has them standing. Set [water] routing = true.",
            travel_m=np.median(travel_m[matters]),
        )
    ]
