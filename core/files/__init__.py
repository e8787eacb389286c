"""Rasters, vectors and tables: the only code that knows file formats."""
