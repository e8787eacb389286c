"""Kernels: Python functions that numba compiles once, and that later runs load without it."""
