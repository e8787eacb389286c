"""Another program, read line by line. Nothing else in RainSlope starts one."""

import json
import queue
import subprocess  # nosec B404
import threading
import time
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from ..core.errors import Cancelled

Event = dict[str, Any]

_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Process:
    """A child process. `status` is its exit status, once its lines have ended."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str]) -> None:
        self._command, self._environment = command, environment
        self.status: int | None = None

    def lines(self, cancelled: Callable[[], bool]) -> Generator[str, None, None]:
        """Start the process, and yield the lines that it prints.

        If it is cancelled it is ended first, and Cancelled is raised.
        """
        pipes: Any = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        lines: queue.Queue[bytes] = queue.Queue()
        # The command is a Python and a list of arguments, and no shell reads it.
        process = subprocess.Popen(self._command, env=self._environment, creationflags=_NO_WINDOW, **pipes)  # nosec B603
        threading.Thread(target=_forward, args=(process.stdout, lines), daemon=True).start()
        try:
            while not cancelled():
                with suppress(queue.Empty):
                    if not (line := lines.get(timeout=0.1)):
                        self.status = process.wait()
                        return
                    yield line.decode("utf-8", "replace")
            raise Cancelled
        finally:
            process.kill()
            process.wait()


def after(seconds: float) -> Callable[[], bool]:
    """A `cancelled` function that turns true after so many seconds."""
    deadline = time.monotonic() + seconds
    return lambda: time.monotonic() > deadline


def event_of(line: str) -> Event:
    """Parse a line of JSON, or return an empty event if it is no JSON object."""
    try:
        event = json.loads(line)
    except ValueError:
        return {}
    return event if isinstance(event, dict) else {}


def _forward(pipe: Any, lines: "queue.Queue[bytes]") -> None:
    with suppress(OSError), pipe:
        for line in pipe:
            lines.put(line)
    lines.put(b"")
