"""What a command says: data on stdout and all else on stderr, or everything as JSON lines for a program."""

import json
import sys
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..errors import InputError, KeptElsewhere

if TYPE_CHECKING:
    from ..result.result import Result

_BAR = 24
_SLOW_S = 30  # of a job on the NumPy kernel, from which QGIS offers numba


class Console:
    def __init__(self, as_json: bool, picks_engine: bool = False) -> None:
        """`picks_engine` says that the command solves columns, and with numba if it can."""
        self.as_json, self._picks_engine = as_json, picks_engine
        self._began = time.monotonic()
        self._shown, self._stage, self._drawn = 0.0, "", False

    def event(self, **content: Any) -> None:
        print(json.dumps(content), flush=True)

    def progress(self, share: float, stage: str) -> None:
        """A bar on a terminal; in a log, a line for each stage and one every ten seconds."""
        now = time.monotonic()
        live = self.as_json or sys.stderr.isatty()
        if stage == self._stage and now - self._shown < (0.1 if live else 10):
            return
        self._shown, self._stage = now, stage
        left = round((now - self._began) * (1 - share) / share) if share > 0.05 and now - self._began > 1.5 else None
        if self.as_json:
            slow = self._picks_engine and _slow_without_numba(now - self._began + (left or 0))
            self.event(progress=round(share, 4), stage=stage, seconds_left=left, slow=slow)
            return
        filled = round(_BAR * share)
        line = f"[{'#' * filled:-<{_BAR}}] {share:4.0%} {stage}" + (
            f", {left // 60}:{left % 60:02} left" if left else ""
        )
        print(f"\r{line:<72}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True)
        self._drawn = live

    def expect(self, seconds: float) -> None:
        """The time that a run would take."""
        if self.as_json and _slow_without_numba(seconds):
            self.event(slow=True)

    def say(self, lines: Iterable[str], kind: str = "note") -> None:
        if self._drawn:
            print("\r" + " " * 72, end="\r", file=sys.stderr)
            self._drawn = False
        for line in lines:
            if self.as_json:
                self.event(**{kind: line})
            else:
                print(line if kind == "note" else f"{kind.capitalize()}: {line}", file=sys.stderr)

    def data(self, text: str) -> None:
        if self.as_json:
            self.event(data=text)
        else:
            sys.stdout.write(text)

    def warn(self, lines: Iterable[str]) -> None:
        self.say(lines, "warning")

    def conclude(self, result: "Result", lines: Iterable[str]) -> bool:
        """End a command that wrote a result. False if cells were left unsolved."""
        self.say(lines)
        self.warn(result.warnings)
        self.data(f"{result.folder}\n")
        return not result.unsolved_cells

    def error(self, error: InputError) -> None:
        if self.as_json:
            self.event(
                error=str(error),
                problems=[[problem, error.keys.get(problem, "")] for problem in error.problems],
                questions=[
                    {"problem": asked, "setting": asked.setting, "answers": asked.answers} for asked in error.questions
                ],
                **({"kept": str(error.path)} if isinstance(error, KeptElsewhere) else {}),
            )
        else:
            self.say([str(error)], "error")


def _slow_without_numba(seconds: float) -> bool:
    if seconds < _SLOW_S:
        return False
    from ..column.engine import kernels

    return kernels("auto").name == "numpy"
