"""The keys of a scenario's [terrain]."""

from dataclasses import replace

from ..setting import Setting, by_key

TERRAIN_SETTINGS = by_key(
    Setting(
        "terrain", "dem", "file", "DEM",
        "Ground heights: a raster, or a folder or pattern of tiles. It sets the grid of the results.", layer="raster",
    ),
    Setting(
        "terrain", "soil_depth_m", "ground", "Soil depth",
        "Vertical depth to the base of the soil. For horizons it defaults to their sum.",
        "m", 0, 100, aliases="depth soil_depth zmax",
    ),
    Setting(
        "terrain", "area", "file", "Study area", "Polygons, or a raster that is not zero, where results are wanted.",
        layer="areas",
    ),
    Setting(
        "terrain", "crs", "text", "CRS", "The coordinate system of files that carry none, such as EPSG:5186.",
        advanced=True,
    ),
    Setting(
        "terrain", "elevation_unit", "choice", "Height unit",
        "The unit of the DEM's heights. By default, what the file says, or else the unit of its CRS.",
        choices=("m", "ft", "cm", "dm"), advanced=True,
    ),
    Setting(
        "terrain", "cell_size_m", "number", "Cell size",
        "Averages a finer DEM, such as lidar, to cells of this size. From 2 to 10 m suits shallow slides.",
        "m", 0.01, 1000, advanced=True,
    ),
    Setting(
        "terrain", "zero_is_nodata", "flag", "0 is nodata",
        "Whether heights of exactly 0 are holes. It is asked for where the DEM drops to 0 in a cliff.", advanced=True,
    ),
    Setting(
        "terrain", "slope_deg", "ground", "Slope", "Replaces the slope derived from the DEM.",
        "°", 0, 90, advanced=True,
    ),
    Setting(
        "terrain", "catchment_m", "ground", "Specific catchment",
        "Upslope area per width of contour. Replaces that derived from the DEM.", "m", 0.01, 1e12, advanced=True,
    ),
    Setting(
        "terrain", "max_catchment_m", "number", "Largest catchment",
        "Limits a cell's specific catchment. Water from farther away is taken to be in a stream, and not in the soil.",
        "m", 1, 1e12, advanced=True,
    ),
)  # fmt: skip

_DEPTH, _SLOPE = TERRAIN_SETTINGS["soil_depth_m"], TERRAIN_SETTINGS["slope_deg"]
# The numbers of the two rules that soil_depth_m may be.
BY_SLOPE = {"gentle": _DEPTH, "steep": _DEPTH, "from_deg": _SLOPE, "to_deg": _SLOPE}
BY_CURVATURE = {
    "nose": replace(_DEPTH, low=0.05),
    "hollow": replace(_DEPTH, low=0.05),
    "scale_m": replace(_DEPTH, key="scale_m", low=0.5, high=100),
}
