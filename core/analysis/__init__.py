"""Analyses that need many solutions of the model, or an inventory of landslides."""
