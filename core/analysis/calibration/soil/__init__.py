"""Fitting the soil of one column to sensors in it."""
