"""One column in detail: of a scenario without a DEM, or under a point of a site or of a result."""
