"""Vector files: reading features and polygons, and writing layers."""
