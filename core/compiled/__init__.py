"""Kernels: plain Python functions that numba compiles, with SIMD lanes."""
