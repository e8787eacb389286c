"""The section's water table against the columns'."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...files.tabular.tables import csv_text
from ...files.vector.writing import Layer
from ...message import Message
from ...result.styles import categorised
from ..steady.seepage import Seepage
from .transect import Transect, highest_water

AGREE, WETTER, DRIER = 1, 2, 3
VERDICTS = (
    (AGREE, "#4d4d4d", "The water tables agree"),
    (WETTER, "#d55e00", "The section is wetter: the map may be too safe"),
    (DRIER, "#56b4e9", "The columns are wetter"),
)
_SHARE_OF_DEPTH = 0.2  # by which the two may differ and still agree


@dataclass(frozen=True)
class Agreement:
    """The comparison of the two water tables, by station.

    `table` is the depth of the section's highest saturated soil, or NaN where there is none.
    """

    transect: Transect
    table: Floats
    verdict: Ints

    def to_csv(self) -> str:
        cut = self.transect
        header = [
            "distance_m",
            "x",
            "y",
            "ground_m",
            "soil_depth_m",
            "section_water_table_m",
            "column_water_table_m",
            "verdict",
        ]
        numbers = np.column_stack([cut.distance, cut.places, cut.ground, cut.depth, self.table, cut.column_table])
        numbers[:, 3:] = numbers[:, 3:].round(3)
        return csv_text(
            header, ([*row, VERDICTS[code - 1][2]] for row, code in zip(numbers.tolist(), self.verdict, strict=True))
        )

    def layer(self) -> Layer:
        fields = {"class": self.verdict.astype(np.int32), "distance_m": self.transect.distance}
        return Layer("line", self.transect.pieces(), fields, self.transect.crs, categorised(VERDICTS, "line"))

    def warnings(self) -> list[str]:
        text = "Where the section is wetter than the columns, the map may be too safe."
        return [text] if (self.verdict == WETTER).any() else []

    def notes(self) -> list[str]:
        agree, wetter, drier = (np.mean(self.verdict == code) for code, _, _ in VERDICTS)
        return [
            Message(
                "The water tables agree along {agree:.0%} of the line. The section is wetter along {wetter:.0%}, and "
                "the columns along {drier:.0%}.",
                agree=agree,
                wetter=wetter,
                drier=drier,
            ),
            "Unlike the columns, a section has no flow from the sides, and none above its water table.",
        ]


def agreement_of(transect: Transect, seepage: Seepage) -> Agreement:
    depths = np.linspace(0.002, 0.998, 60)[:, None] * transect.depth
    x = np.clip(transect.distance, 1e-4, transect.distance[-1] - 1e-4)
    points = np.stack(np.broadcast_arrays(x, transect.ground - depths), axis=-1).reshape(-1, 2)
    table = highest_water(
        depths, np.nan_to_num(seepage.mesh.sample(seepage.level, points), nan=-1).reshape(depths.shape)
    )
    rise = (np.fmin(transect.column_table, transect.depth) - np.fmin(table, transect.depth)) / transect.depth
    return Agreement(
        transect, table, np.select([rise > _SHARE_OF_DEPTH, rise < -_SHARE_OF_DEPTH], [WETTER, DRIER], AGREE)
    )
