"""Limit equilibrium by slices, and the search for the weakest slip."""
