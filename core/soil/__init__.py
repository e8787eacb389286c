"""Soil water curves, and their estimate from void ratio."""
