"""Japan's Soil Water Index: the water in three tanks, one above the other. It knows nothing of the ground.

With depths in mm, rates per hour, and x+ = max(x, 0):

    dS1 = rain - 0.12 S1 - 0.10 (S1 - 15)+ - 0.15 (S1 - 60)+
    dS2 = 0.12 S1 - 0.05 S2 - 0.05 (S2 - 15)+
    dS3 = 0.05 S2 - 0.01 S3 - 0.01 (S3 - 15)+
"""

import numpy as np

from ..arrays import Floats
from .series import HOUR_S

STEP_S = 600


def soil_water_index(depth_mm: Floats) -> Floats:
    """S1 + S2 + S3 at the end of each step of ten minutes, from empty tanks."""
    hours, top, middle, bottom, found = STEP_S / HOUR_S, 0.0, 0.0, 0.0, []
    for rain in depth_mm.tolist():
        top, middle, bottom = (
            top + rain - hours * (0.12 * top + 0.10 * max(top - 15, 0) + 0.15 * max(top - 60, 0)),
            middle + hours * (0.12 * top - 0.05 * middle - 0.05 * max(middle - 15, 0)),
            bottom + hours * (0.05 * middle - 0.01 * bottom - 0.01 * max(bottom - 15, 0)),
        )
        found.append(top + middle + bottom)
    return np.array(found)
