"""Holding a solved column against sensors."""
