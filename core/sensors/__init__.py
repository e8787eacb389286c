"""Sensors in the ground: their tables, and what each would read in a solved column."""
