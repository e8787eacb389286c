"""Slope, catchment and soil depth from heights: arrays in, arrays out."""
