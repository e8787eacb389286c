"""Sharing: a lattice of columns is solved, and each cell is interpolated between them."""
