"""A section's triangles, and what holds on their boundary."""
