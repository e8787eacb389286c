"""The largest inputs that RainSlope takes. Each is checked before the memory is spent."""

MOST_CELLS = 4_000_000_000
MOST_MAPS = 10_000
MOST_COLUMN_TIMES = 120_000  # at which one column is given
MOST_STORM_HOURS = 10 * 8766
MOST_TABLE_ROWS = 2_000_000
MOST_TABLE_CELLS = 50_000_000  # of a sheet
MOST_TABLE_COLUMNS = 2_000
MOST_TABLE_BYTES = 200_000_000
MOST_SCENARIO_BYTES = 1_000_000
MOST_VECTOR_BYTES = 4_000_000_000
MOST_UNPACKED_BYTES = 20_000_000_000  # of a raster that has to be unpacked
MOST_BANDS = 200_000  # in one raster
MOST_RAIN_FILES = 100_000
MOST_ZONES = 30_000
MOST_GAUGES = 500
MOST_RAIN_VALUES = 30_000_000  # gauges, or grid cells over the DEM, times intervals
MOST_STORMS = 100
