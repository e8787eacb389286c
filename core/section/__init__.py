"""Steady seepage in a vertical section."""
