"""Comparing a solved column with sensors."""
