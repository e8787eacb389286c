"""A result's maps on QGIS's time line."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate

from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject, QgsTemporalNavigationObject
from qgis.PyQt.QtCore import QDateTime, Qt

from ..core.result.result import Result
from . import compat

_UNDATED = "2000-01-01T00:00:00"


@dataclass(frozen=True)
class Clock:
    """The frames of the Temporal Controller in which each band of a result is shown.

    Frames are evenly spaced, and each band is shown from its first frame on: late in a dry tail, for several. Bands
    count from 0. The gauge's own clock time is given as UTC, which QGIS shows unchanged.
    """

    start: QDateTime
    step_s: int
    first_frames: tuple[int, ...]

    @property
    def bands(self) -> int:
        return len(self.first_frames)

    @property
    def frames(self) -> int:
        return self.first_frames[-1] + 1

    @classmethod
    def of(cls, result: Result) -> "Clock":
        text = result.start.isoformat()[:19] if result.start else _UNDATED
        step_s = round(result.times_h[1] * 3600)
        frames = (math.ceil(round(hours * 3600) / step_s) for hours in result.times_h)
        first_frames = accumulate(frames, lambda before, frame: max(frame, before + 1))
        return cls(QDateTime.fromString(text + "Z", Qt.DateFormat.ISODate), step_s, tuple(first_frames))

    def span(self, first: int, count: int = 1, late_s: int = 0) -> QgsDateTimeRange:
        """The time range of `count` bands from `first`.

        It ends a second early, since ranges that touch would show the frame before.
        """
        after = self.first_frames[first + count] if first + count < self.bands else self.frames
        begin, end = self.first_frames[first] * self.step_s + late_s, after * self.step_s - 1
        return QgsDateTimeRange(self.start.addSecs(begin), self.start.addSecs(end))

    def band_at(self, moment: QDateTime) -> int:
        return max(bisect_right(self.first_frames, self.start.secsTo(moment) // self.step_s) - 1, 0)

    def apply(self, project: QgsProject, controller: QgsTemporalNavigationObject | None) -> None:
        """Set the Temporal Controller to these frames, and store that so that the project reopens playing."""
        whole = self.span(0, self.bands)
        size, unit = next(
            pair
            for pair in ((3600, compat.HOURS), (60, compat.MINUTES), (1, compat.SECONDS))
            if not self.step_s % pair[0]
        )
        if controller:
            controller.setNavigationMode(compat.ANIMATED)
            controller.setTemporalRangeCumulative(False)
            controller.setTemporalExtents(whole)
            controller.setFrameDuration(QgsInterval(self.step_s // size, unit))
        settings = project.timeSettings()
        settings.setTemporalRange(whole)
        settings.setTimeStep(self.step_s // size)
        settings.setTimeStepUnit(unit)
        settings.setIsTemporalRangeCumulative(False)
        project.writeEntry("TemporalControllerWidget", "/NavigationMode", 1)
        for key, moment in (("/StartDateTime", whole.begin()), ("/EndDateTime", whole.end())):
            project.writeEntry("TemporalControllerWidget", key, moment.toString(Qt.DateFormat.ISODate))

    def drives(self, controller: QgsTemporalNavigationObject) -> bool:
        same_step = round(controller.frameDuration().seconds()) == self.step_s
        return bool(
            controller.navigationMode() == compat.ANIMATED
            and same_step
            and controller.temporalExtents().begin() == self.start
            and controller.totalFrameCount() >= self.frames
        )
