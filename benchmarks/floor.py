"""Only read a job's rasters and write a result's maps again: floor.py JOB_FOLDER ARRAYS_FOLDER OUT_FOLDER"""

import sys
from pathlib import Path

import numpy as np
import rasterio

job, maps, out = map(Path, sys.argv[1:])
for name in ("dem", "depth", "zones"):
    with rasterio.open(job / f"{name}.tif") as source:
        source.read()
        place = {"crs": source.crs, "transform": source.transform}
for path in maps.glob("*.npy"):
    values = np.load(path, mmap_mode="r")
    layout = {"tiled": True, "blockysize": 32, "interleave": "band", "compress": "deflate", "zlevel": 1}
    layout["predictor"] = 3 if values.dtype == np.float32 else 1
    with rasterio.open(
        out / f"{path.stem}.tif", "w", "GTiff", *values.shape[::-1], dtype=values.dtype, **place, **layout
    ) as target:
        target.write(values)
