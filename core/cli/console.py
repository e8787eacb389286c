"""What a command says: data on stdout and all else on stderr, or everything as JSON lines for a program."""

import errno
import json
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

from ..errors import InputError, KeptElsewhere
from ..files.saving import save_table
from ..message import Message, to_json

if TYPE_CHECKING:
    from ..result.result import Result

_BAR = 24
_SLOW_S = 30  # QGIS offers numba for a job that takes this long on the NumPy kernel


class Console:
    def __init__(self, as_json: bool, picks_engine: bool = False) -> None:
        """`picks_engine` says that the command solves columns, and with numba if it can."""
        self.as_json, self._picks_engine = as_json, picks_engine
        self._began = time.monotonic()
        self._shown, self._stage, self._drawn = 0.0, "", False

    def event(self, **content: Any) -> None:
        """Print one JSON line.

        An event with a text for users also gets its code, template and values, under "message".
        """
        texts = [content[key] for key in ("note", "warning", "error", "stage", "data") if key in content]
        message = {"message": to_json(texts[0])} if texts and isinstance(texts[0], Message) else {}
        _write(sys.stdout, json.dumps(content | message) + "\n")

    def progress(self, share: float, stage: str) -> None:
        """Show progress: as a bar on a terminal, or in a log as a line for each stage and one every ten seconds."""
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
        _write(sys.stderr, f"\r{line:<72}" if live else f"{line}\n")
        self._drawn = live

    def expect(self, seconds: float) -> None:
        """Tell a calling program if a run of this length would be slow enough to offer numba."""
        if self.as_json and _slow_without_numba(seconds):
            self.event(slow=True)

    def say(self, lines: Iterable[str], kind: str = "note") -> None:
        if self._drawn:
            _write(sys.stderr, "\r" + " " * 72 + "\r")
            self._drawn = False
        for line in lines:
            if self.as_json:
                self.event(**{kind: line})
            else:
                _write(sys.stderr, f"{line}\n" if kind == "note" else f"{kind.capitalize()}: {line}\n")

    def data(self, text: str) -> None:
        if self.as_json:
            self.event(data=text)
        else:
            _write(sys.stdout, text)

    def warn(self, lines: Iterable[str]) -> None:
        self.say(lines, "warning")

    def table(self, text: str, out: str | None) -> None:
        """Print a table, or save it as the file `out`."""
        if out is None:
            self.data(text)
        else:
            save_table(Path(out), text)

    def conclude(self, result: "Result", lines: Iterable[str]) -> bool:
        """Print a result's notes, warnings and folder. Return False if cells were left unsolved."""
        self.say(lines)
        self.warn(result.warnings)
        self.data(f"{result.folder}\n")
        return not result.unsolved_cells

    def error(self, error: InputError) -> None:
        if self.as_json:
            self.event(
                error=str(error),
                problems=[[problem, error.keys.get(problem, "")] for problem in error.problems],
                messages=list(map(to_json, error.problems)),
                questions=[
                    {"problem": asked, "setting": asked.setting, "answers": asked.answers} for asked in error.questions
                ],
                **({"kept": str(error.path)} if isinstance(error, KeptElsewhere) else {}),
            )
        else:
            self.say([str(error)], "error")


def _write(stream: TextIO, text: str) -> None:
    """Write and flush. A closed pipe, as `head` leaves, is ignored so that the work still reaches its result."""
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            raise


def _slow_without_numba(seconds: float) -> bool:
    if seconds < _SLOW_S:
        return False
    from ..column.engine import kernels

    return kernels("auto").name == "numpy"
