"""The engine. Nothing here imports Qt or QGIS."""
