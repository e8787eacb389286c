"""A warning level for each district, from a gauge's record and a forecast."""
