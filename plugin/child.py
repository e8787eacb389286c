"""The command line in a child process. QGIS stays responsive, cancelling is sure, and numba never loads in it."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.errors import InputError, KeptElsewhere, question
from ..core.message import from_json
from .interpreter import Python, find_python
from .open_files import closing_on_request
from .process import Process, event_of
from .translation import tr

_ROOT = Path(__file__).parents[1]

Event = dict[str, Any]
_TEXTS = {"note", "warning", "error", "stage", "data"}


@dataclass
class Outcome:
    """What a finished command said. `text` is its data, if it prints any."""

    text: str = ""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    slow: bool = False  # whether a check found that the run will be slow without numba


def run_command(
    arguments: Sequence[str],
    progress: Callable[[Event], None],
    cancelled: Callable[[], bool],
    python: Python | None = None,
) -> Outcome:
    """Run `rainslope` and wait. Raises InputError for the input's faults, Cancelled, and RuntimeError for a crash."""
    python = python or find_python().sped_up()
    process = Process([python.path, str(_ROOT / "__main__.py"), *arguments, "--json"], python.environment)
    outcome, other, error = Outcome(), [], None
    with closing_on_request() as close, closing(process.lines(cancelled)) as lines:
        for line in lines:
            event = event_of(line)
            if "message" in event:
                event |= {key: from_json(event["message"]) for key in event.keys() & _TEXTS}
            if "progress" in event:
                progress(event)
            elif "error" in event:
                error = _input_error(event)
            elif "waiting_for" in event:
                close(Path(event["waiting_for"]))
            elif not event:
                other.append(line)
            if "data" in event:
                outcome.text = outcome.text + event["data"] if outcome.text else event["data"]
            outcome.slow |= event == {"slow": True}
            if "note" in event:
                outcome.notes.append(event["note"])
            if "warning" in event:
                outcome.warnings.append(event["warning"])
    if error:
        raise error
    if process.status not in (0, 3):
        raise RuntimeError(
            tr("RainSlope stopped unexpectedly (status {status}).").format(status=process.status)
            + "\n"
            + "".join(other[-30:])
        )
    return outcome


def _input_error(event: Event) -> InputError:
    if "kept" in event:
        return KeptElsewhere(event["error"], Path(event["kept"]))
    messages = {message: message for message in map(from_json, event["messages"])}
    for each in event["questions"]:
        messages[each["problem"]] = question(messages[each["problem"]], each["setting"], each["answers"])
    return InputError(*messages.values(), keys=dict(event["problems"]))
