"""Passing water from cell to cell, from the ridges down."""
