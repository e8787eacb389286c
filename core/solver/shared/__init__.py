"""Sharing: a lattice of columns is solved, and each cell is interpolated between them.

The lattice spans the inputs that vary from cell to cell, such as slope and soil depth. Each of its *vertices* is one
column. A cell's *corners* are the vertices that it is interpolated between. *Fineness* divides the lattice's steps.
"""
