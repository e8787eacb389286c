"""Writing the maps of a probability from the tiles' files."""

import math
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...files.backend import Band
from ...files.grid import Window
from ...files.pictures import LINE_COLOURS
from ...files.rasters import NODATA
from ...files.tabular.tables import csv_text
from ...message import Message
from ...result.classes import CLASSES
from ...result.map_files import STATUS_BAND, MapFiles, class_tags, time_tags
from ...result.record import Record, layer
from ...result.result import SERIES
from ...result.styles import STATUS, dark_to_light, paletted, ramp, steps
from ...scenario.keys import SETTINGS
from ...scenario.uncertainty import UNCERTAIN_KEYS
from ...solver.tiles import TiledSite
from .cells import read_summary
from .sampling import Sampling, Summary

_STEPS = (0.01, 0.1, 0.25, 0.5, 0.9)
_MAPS = {
    "probability": "Probability of failure",
    "probability_error": "Sampling error of the probability",
    "main_input": "Input that matters most",
}
_KEPT_BITS = np.int32(-1 << 17)  # the series is rounded down to 6 bits (1.6 %), so that its file stays small
_LEAST_IN_SERIES = 1e-6


class ProbabilityMaps:
    """Writes the maps of a probability tile by tile, and keeps the totals for its record."""

    def __init__(self, tiles: TiledSite, sampling: Sampling, files: MapFiles, with_status: bool) -> None:
        self._tiles, self._sampling, self._files, self._with_status = tiles, sampling, files, with_status
        self._keys = list(sampling.ground.spreads)
        self._codes = np.array([UNCERTAIN_KEYS.index(key) + 1 for key in self._keys])
        self._legend = [
            (int(code), LINE_COLOURS[code - 1], SETTINGS[key].label)
            for code, key in zip(self._codes, self._keys, strict=True)
        ]
        self._times_h = sampling.model.forcing.times_h[sampling.bands].tolist()
        self._areas: Floats = np.zeros(len(_STEPS) + 1)
        self._importance: Floats = np.zeros(len(self._keys))
        self._series_m2: Floats = np.zeros(len(self._times_h))
        self._expected_m2 = self._discarded_m2 = self._shift_m2 = self._uncertain_m2 = self._largest_error = 0.0
        self.unsolved = 0
        for name in ("probability", "probability_error"):
            files.open(name, [Band(_MAPS[name], "1")])
        start = tiles.site.rain.schedule.rain.start
        files.open(
            SERIES, [Band(f"Probability at {hours:.6g} h", "1", time_tags(start, hours)) for hours in self._times_h]
        )
        files.open("main_input", [Band(_MAPS["main_input"], "", class_tags(self._legend))], byte_nodata=0)
        if with_status:
            files.open("status", [STATUS_BAND], byte_nodata=255)

    def add(self, window: Window) -> None:
        tile = self._tiles.files.inputs(window)
        chosen, _ = tile.solvable(self._sampling.ground)
        area = np.repeat(self._tiles.site.dem.cell_area_m2[window.slices[0]], window.width)
        has_result = tile.usable
        if len(chosen):
            found = read_summary(self._tiles.files, window)
            solved = np.isfinite(found.probability)
            has_result[chosen[~solved]] = False
            chosen, found = (
                chosen[solved],
                found if solved.all() else Summary._make(each[..., solved] for each in found),
            )
        else:
            none, bands, inputs = (
                np.zeros((*rows, 0), np.float32) for rows in ((), [len(self._times_h)], [len(self._keys)])
            )
            found = Summary(none, none, none, bands, none, none, inputs)
        row = np.where(has_result, np.float32(0), np.float32(NODATA))  # ground that cannot slip has 0 throughout
        series = found.series * (found.series >= _LEAST_IN_SERIES)
        series.view(np.int32)[:] &= _KEPT_BITS
        for name, rows in (
            ("probability", [found.probability]),
            ("probability_error", [found.error]),
            (SERIES, series),
        ):
            for band, values in enumerate(rows, 1):
                row[chosen] = values
                self._files.write(name, window, row, band)
        codes = np.zeros(len(row), np.uint8)
        is_uncertain = (found.probability > 0) & (found.probability < 1)
        codes[chosen] = self._codes[found.variance_shares.argmax(0)] * is_uncertain
        self._files.write("main_input", window, codes)
        if self._with_status:
            self._files.write("status", window, tile.status_with(has_result))
        self.unsolved += int((tile.usable & ~has_result).sum())
        self._areas[0] += area[has_result].sum() - area[chosen].sum()
        self._tally(found, area[chosen])

    def _tally(self, found: Summary, area: Floats) -> None:
        from scipy.special import ndtri

        chance = found.probability
        self._areas += np.bincount(np.searchsorted(np.array(_STEPS, np.float32), chance), area, len(self._areas))
        self._importance += found.variance_shares @ (area * chance * (1 - chance))
        self._expected_m2 += float(area @ chance)
        self._series_m2 += found.series @ area.astype(np.float32)
        self._discarded_m2 += float(area @ found.discarded)
        self._largest_error = max(self._largest_error, float(found.error.max(initial=0)))
        in_all = found.discarded + (1 - found.discarded) * chance
        uncertain_m2 = area * in_all * (1 - in_all)
        after, before = (ndtri(each.clip(1e-12, 1 - 1e-6)) for each in (in_all, found.in_ordinary_weather))
        self._shift_m2 += float(uncertain_m2 @ (after - before))
        self._uncertain_m2 += float(uncertain_m2.sum())

    def finish(self, folder: Path) -> None:
        labels = [Message("Up to {step:g} %", step=100 * step) for step in _STEPS]
        labels.append(Message("More than {steps:g} %", steps=100 * _STEPS[-1]))
        colours = [CLASSES[0].colour, *dark_to_light(len(_STEPS))[::-1]]
        styles = {
            **dict.fromkeys(
                ("probability", SERIES), steps(list(zip((*_STEPS, math.inf), colours, labels, strict=True)))
            ),
            "probability_error": ramp(colours[1:], max(self._largest_error, 0.01), ""),
            "main_input": paletted(self._legend),
        }
        if self._with_status:
            styles["status"] = paletted(STATUS)
        self._files.finish(styles)
        rows = zip((0.0, *_STEPS), (*_STEPS, 1.0), self._areas.round(1).tolist(), strict=True)
        (folder / "probability.csv").write_text(csv_text(["above", "up_to", "area_m2"], rows), "utf-8")

    def record(self) -> Record:
        order = np.argsort(-self._importance) if self._importance.any() else ()
        total_m2 = float(self._areas.sum()) or 1
        return Record(
            expected_failing_m2=round(self._expected_m2, 1),
            probability_times_h=self._times_h,
            expected_by_time_m2=self._series_m2.round(1).tolist(),
            storm_effect=round(self._shift_m2 / (self._uncertain_m2 or 1), 3),
            discarded_share=round(self._discarded_m2 / total_m2, 4),
            sampling_error=round(self._largest_error, 4),
            importance={self._keys[i]: round(float(self._importance[i] / self._importance.sum()), 4) for i in order},
            layers=[*(layer(*pair) for pair in _MAPS.items()), layer("status", "Status")],
        )
