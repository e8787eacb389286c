"""What a project asks for that has no counterpart. Whatever may make our maps the safer-looking ones is a warning."""

import numpy as np

from ...errors import listing
from ...message import Message
from .draft import Draft
from .ground import TrigrsGround

_SAFER = "may look safer here than in TRIGRS"


def say_differences(draft: Draft, ground: TrigrsGround) -> None:
    _of_models(draft, ground)
    _of_start(draft, ground)
    _of_options(draft)


def _of_models(draft: Draft, ground: TrigrsGround) -> None:
    project = draft.project
    if saturated := [number for number, zone in sorted(project.zones.items()) if not zone.is_unsaturated]:
        draft.warnings.append(
            Message(
                "TRIGRS's saturated model (zone {saturated}) has no counterpart. The soil gets a curve with its "
                "diffusivity, which fills sooner and is no measured curve. Give a real one if you have it.",
                saturated=listing(saturated),
            )
        )
    if len(saturated) < len(project.zones):
        draft.warnings.append(
            "Where the water table rises, FS can be a tenth above TRIGRS's: here the soil above it holds more of the "
            "rain. Strengths that were fitted in TRIGRS need fitting again."
        )
    fringes = {number: 1 / zone.alpha if zone.is_unsaturated else np.nan for number, zone in project.zones.items()}
    fringe_m = ground.by_zone(fringes) * draft.units.length_m
    if count := ground.count(ground.water_table <= fringe_m):
        draft.warnings.append(
            Message(
                "In {count:,} cells the water table is within 1/Alpha of the surface, where TRIGRS changes to its "
                "saturated model. Here their pores must fill first, so they {safer}.",
                count=count,
                safer=_SAFER,
            )
        )
    if project.has_fringe and ground.count(np.isfinite(fringe_m)):
        draft.warnings.append(
            Message(
                "psi0 = -1/Alpha has no counterpart. The soil starts drier above the water table, and {safer}. "
                "Raising water_table_m by 1/Alpha errs the other way.",
                safer=_SAFER,
            )
        )
    is_saturated = ground.by_zone({number: number in saturated for number in project.zones}) == 1
    if project.ignores_suction and (count := ground.count(is_saturated & (ground.water_table > ground.soil_depth))):
        draft.warnings.append(
            Message(
                "The project ignores suction, which always counts here. In {count:,} cells the water table starts "
                "below the soil, and they {safer}. Starting it at the soil's base removes that.",
                count=count,
                safer=_SAFER,
            )
        )


def _of_start(draft: Draft, ground: TrigrsGround) -> None:
    ks = ground.by_zone({number: zone.ks for number, zone in draft.project.zones.items()}) * draft.units.speed_m_s
    if count := ground.count(ground.background < 0):
        draft.warnings.append(
            Message(
                "Upward seepage (rizero below 0) has no counterpart. Its {count:,} cells {safer}.",
                count=count,
                safer=_SAFER,
            )
        )
    if count := ground.count(ground.water_table < 0):
        draft.warnings.append(
            Message(
                "In {count:,} cells the water table is above the ground. It starts at the surface, so they {safer}.",
                count=count,
                safer=_SAFER,
            )
        )
    # Without a slope grid, only the cells that pass the limit at any slope are counted.
    limit = ks * (np.cos(np.radians(ground.mapped)) ** 2 if draft.grids.slope_name else 1)
    if count := ground.count((ground.background > 0) & (ground.background >= limit)):
        draft.warnings.append(
            Message(
                "In {count:,} cells rizero is at least K-sat times cos² of the slope. TRIGRS holds the pore pressure "
                "at zero there, whatever the rain. Here the soil starts saturated or nearly so and the pressure "
                "rises, so FS can be half of TRIGRS's. Check rizero, which should be well below K-sat.",
                count=count,
            )
        )


def _of_options(draft: Draft) -> None:
    project = draft.project
    if project.flow_direction == "hydro":
        draft.warnings.append(
            Message(
                'The flow direction "hydro" has no counterpart. Groundwater flows along the slope, at cos² of that '
                "pressure, so slopes {safer}.",
                safer=_SAFER,
            )
        )
    if len(project.routing_files) == 4 and all(map(draft.grids.has, project.routing_files)):
        draft.warnings.append(
            Message(
                "Runoff leaves the map unless [water] lateral_drainage or routing is true. Ground that it would soak "
                "into {safer}.",
                safer=_SAFER,
            )
        )
    if project.infinite_depth:
        draft.warnings.append(
            "Infinite depth (mmax below 0) has no counterpart. The soil lies on sealed bedrock, so water rises sooner. "
            "[water] bedrock_ks_m_s lets it leak."
        )
    if project.slopes_deg != (0, 90):
        gentlest, steepest = project.slopes_deg
        draft.notes.append(
            Message(
                "TRIGRS skips slopes outside {gentlest:g} to {steepest:g}°. Here every cell is solved.",
                gentlest=gentlest,
                steepest=steepest,
            )
        )
    draft.notes.append(
        "As in TRIGRS, no water drains sideways. [water] lateral_drainage = true lets ridges drain, given a real DEM."
    )
