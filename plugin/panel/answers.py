"""What an analysis answered, kept in its folder, so that it can be shown again after the project is reopened."""

import json
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProject

from ...core.files.saving import save_text
from ...core.message import from_json, to_json

FILE = "answer.json"
_ENTRY = "rainslope", "answers"


@dataclass(frozen=True)
class SavedAnswer:
    """One finished analysis.

    `name` is the analysis's. `out` is what it wrote, `run` the result that it worked on or that was watched, and
    `table` the first rows of a table that it printed.
    """

    folder: Path
    name: str
    title: str
    out: Path
    plot: Path | None
    run: Path | None
    layer_name: str
    notes: list[str]
    table: list[dict[str, str]]

    def save(self) -> None:
        paths = {name: self._relative(getattr(self, name)) for name in ("out", "plot", "run")}
        entries = vars(self) | paths | {"folder": ".", "notes": list(map(to_json, self.notes))}
        save_text(self.folder / FILE, json.dumps(entries))

    def _relative(self, path: Path | None) -> str | None:
        """A path relative to the answer's folder, so that the project can be moved.

        One on another drive stays absolute.
        """
        with suppress(ValueError):
            return Path(os.path.relpath(path, self.folder)).as_posix() if path else None
        return str(path)


def open_answer(folder: Path) -> SavedAnswer | None:
    """Read the answer in a folder, or return None if it, or what it wrote, is gone."""
    with suppress(OSError, ValueError, TypeError, KeyError):
        entries = json.loads((folder / FILE).read_bytes())
        for name in ("folder", "out", "plot", "run"):
            entries[name] = entries[name] and Path(os.path.normpath(folder / entries[name]))
        found = SavedAnswer(**entries | {"notes": list(map(from_json, entries["notes"]))})
        return found if found.out.exists() else None
    return None


def store_answers(project: QgsProject, answers: list[SavedAnswer]) -> None:
    if answers:
        project.writeEntry(*_ENTRY, [project.writePath((each.folder / FILE).as_posix()) for each in answers])


def stored_answers(project: QgsProject) -> list[SavedAnswer]:
    """The answers that a project lists, the oldest first."""
    found = (open_answer(Path(project.readPath(path)).parent) for path in project.readListEntry(*_ENTRY)[0])
    return [each for each in found if each]
