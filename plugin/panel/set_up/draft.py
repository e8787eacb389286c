"""The content of the form, apart from its widgets: to and from scenario files and the QGIS project."""

import copy
import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ....core.errors import InputError
from ....core.files.comments import with_comments
from ....core.files.paths import Source
from ....core.files.text import decode
from ....core.files.toml import parse_toml, toml_text
from ....core.limits import MOST_SCENARIO_BYTES
from ....core.scenario.assumptions import stated_values
from ....core.scenario.keys import SECTIONS, SETTINGS
from .zone_table import Zones

_SCOPE = "RainSlope"
_FORMAT = 1
TABLE_FILES = {"table": "soils.csv", "cover_table": "cover.csv"}


@dataclass
class Draft:
    """The form's content.

    `values` are by scenario key, as fields hold them, and `rest` is all else that the scenario file had.
    """

    values: dict[str, Any] = field(default_factory=dict)
    rest: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, Zones] = field(default_factory=dict)  # by key, those that differ from their files
    options: dict[str, Any] = field(default_factory=dict)  # of the panel, and no part of a scenario
    text: str = ""  # of the file that it came from, for the sake of its comments

    @classmethod
    def from_file(cls, path: Path) -> "Draft":
        text = decode(Source(path).read_bytes(MOST_SCENARIO_BYTES))
        draft = cls._from_document(parse_toml(text, path.name), lambda name: Source.parse(name, path.parent))
        draft.text = text
        return draft.stated()

    def stated(self) -> "Draft":
        """A copy without the values that a screening assumed. The form derives them anew, and shows them in grey."""
        if not isinstance(assumed := self.rest.get("assumed"), dict):
            return self
        kept = {key: assumed[key] for key in ("zone", "as_derived", "uncertainty") if key in assumed}
        return replace(
            self, values=stated_values(self.values, assumed), rest=self.rest | {"assumed": {"screening": True} | kept}
        )

    @classmethod
    def _from_document(cls, document: dict[str, Any], locate: Callable[[str], Any]) -> "Draft":
        draft = cls(rest=document)
        for key, setting in SETTINGS.items():
            if isinstance(section := document.get(setting.section), dict) and setting.name in section:
                value = section.pop(setting.name)
                draft.values[key] = (
                    locate(value) if setting.kind in ("file", "ground") and isinstance(value, str) else value
                )
        return draft

    def document(self, name: Callable[[str, Source | QgsMapLayer], str]) -> dict[str, Any]:
        """The scenario, with each file and layer written as `name` says."""
        document = {"format": 1, **copy.deepcopy(self.rest)}
        for key, value in self.values.items():
            if not isinstance(document.get(SETTINGS[key].section), dict):
                document[SETTINGS[key].section] = {}
            document[SETTINGS[key].section][SETTINGS[key].name] = (
                name(key, value) if isinstance(value, Source | QgsMapLayer) else value
            )
        return document

    def file_text(self, name: Callable[[str, Source | QgsMapLayer], str]) -> str:
        """The scenario as a file, with the comments that it had. A stated value has no mark as assumed."""
        document = self.document(name)
        old = self.text
        for key in self.values:
            old = re.sub(rf"(?m)^({key} = .*?) *# assumed\s*?$", r"\1", old)
        order = ("format", *SECTIONS)
        return with_comments(toml_text({key: document[key] for key in order if key in document} | document), old)

    def store(self, project: QgsProject) -> None:
        """Store the draft in the project.

        Layers go by id, and files as the project writes paths, so the folder can be moved.
        """

        def name(key: str, value: Source | QgsMapLayer) -> str:
            if isinstance(value, QgsMapLayer):
                return json.dumps({"layer": value.id(), "name": value.name()})
            return json.dumps({"path": project.writePath(value.path.as_posix()), "part": value.layer})

        state = {
            "format": _FORMAT,
            "scenario": toml_text(self.document(name)),
            "tables": self.tables,
            "options": self.options,
            "text": self.text,
        }
        dirty = project.isDirty()
        project.writeEntry(_SCOPE, "form", json.dumps(state))
        project.setDirty(dirty)

    @staticmethod
    def forget(project: QgsProject) -> None:
        project.removeEntry(_SCOPE, "form")

    @classmethod
    def from_project(cls, project: QgsProject) -> "Draft":
        def locate(text: str) -> Any:
            with suppress(ValueError, TypeError, KeyError):
                entry = json.loads(text)
                if "layer" in entry:
                    return project.mapLayer(entry["layer"]) or entry["name"]
                return Source(Path(project.readPath(entry["path"])), entry["part"])
            return text

        with suppress(ValueError, KeyError, TypeError, InputError):
            state = json.loads(project.readEntry(_SCOPE, "form")[0])
            draft = cls._from_document(parse_toml(state["scenario"], ""), locate)
            draft.tables, draft.options = state["tables"], state["options"]
            draft.text = state.get("text", "")
            return draft.stated()
        return cls()
