"""The progress of long work, stage by stage."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Progress = Callable[[float, str], None]  # the share of all the work that is done, and the stage
StageProgress = Callable[[float], None]  # the share of one stage that is done


class Stages:
    """Turns the progress of each stage into that of the whole work, and times the stages."""

    def __init__(self, progress: Progress | None = None) -> None:
        self._progress = progress or (lambda share, text: None)
        self._began = time.perf_counter()
        self._seconds: dict[str, float] = defaultdict(float)
        self._span = (0.0, 1.0)  # of the whole, within which a stage's `end` counts
        self._done = 0.0
        self._text = self._part_text = ""

    @contextmanager
    def stage(self, name: str, text: str, end: float = 0) -> Iterator[StageProgress]:
        """Run a stage that takes the progress to `end`. `name` is for run.json, and `text` for the user."""
        began = time.perf_counter()
        start, end = self._done, self._in_whole(end)
        self._text = self._part_text or text

        def report(share: float) -> None:
            self._done = max(self._done, start + (end - start) * min(share, 1))
            self.repeat()

        report(0)
        yield report
        report(1)
        self._seconds[name] += time.perf_counter() - began

    @contextmanager
    def part(self, end: float, text: str = "") -> Iterator[None]:
        """Group stages that count from 0 to 1 among themselves, and together take the progress to `end`.

        A `text` is shown in place of the stages' own.
        """
        outer = self._span, self._part_text
        self._span, self._part_text = (self._done, self._in_whole(end)), self._part_text or text
        yield
        self._span, self._part_text = outer

    def repeat(self) -> None:
        """Report the same again, which lets the user stop the work."""
        self._progress(self._done, self._text)

    def timings(self) -> dict[str, float]:
        seconds = {**self._seconds, "total": time.perf_counter() - self._began}
        return {name: round(taken, 3) for name, taken in seconds.items()}

    def _in_whole(self, share: float) -> float:
        start, end = self._span
        return start + (end - start) * share


def part_of(progress: StageProgress, begin: float, end: float) -> StageProgress:
    """Return the progress callback for a step that runs from `begin` to `end` of a stage."""
    return lambda share: progress(begin + (end - begin) * share)
