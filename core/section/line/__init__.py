"""A section under a line on the map."""
