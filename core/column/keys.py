"""The keys of a scenario's [water]: a column's base, and how wet it starts."""

from ..setting import Setting, by_key

WATER_SETTINGS = by_key(
    Setting(
        "water", "base", "choice", "Base",
        "What lies under the soil: bedrock, on which water perches; free drainage; or a water table that keeps its "
        "level.", default="bedrock", choices=("bedrock", "free", "water_table"),
    ),
    Setting(
        "water", "antecedent_mm_day", "ground", "Rain before",
        "The run starts from the steady state under this rain, unless a water table is given.", "mm/day", 0, 500, 2.0,
    ),
    Setting(
        "water", "water_table_m", "ground", "Water table",
        "Depth of the water table at the start. It may lie below the soil.",
        "m", 0, 1000, aliases="water_table depthwt groundwater groundwater_depth water_table_depth",
    ),
    Setting(
        "water", "lateral_drainage", "flag", "Lateral drainage",
        "Each cell sheds water downslope, so ridges drain and hollows stay wet.", default=True, advanced=True,
    ),
    Setting(
        "water", "routing", "flag", "Flow between cells",
        "Left out, the overflow of full cells runs on to those below. With true, all water is routed and every cell is "
        "solved itself. With false, each column is by itself.",
    ),
    Setting(
        "water", "channel_ha", "number", "Channels begin at",
        "Water that flows between cells leaves where this much ground drains through one cell.", "ha", 0.01, 1000, 5.0,
        advanced=True,
    ),
    Setting(
        "water", "max_suction_kpa", "ground", "Largest suction", "Limits the suction above the starting water table.",
        "kPa", 0, 1e5, advanced=True, aliases="max_suction",
    ),
    Setting(
        "water", "bedrock_ks_m_s", "ground", "Bedrock ks", "The most that bedrock lets through. At 0 it is sealed.",
        "m/s", 0, 0.1, 0.0, advanced=True, aliases="bedrock_ks",
    ),
    Setting(
        "water", "state", "file", "Continue from",
        "The state.tif that an earlier run saved. Its soil water replaces the start above.", advanced=True,
    ),
)  # fmt: skip
