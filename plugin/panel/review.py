"""Finding a form's problems as it is filled in. This runs on a thread, and touches no layer."""

import os
import re
import tempfile
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ...core.errors import Problems
from ...core.rain.gauges import read_rain
from ...core.rain.series import Rain
from ...core.screening.scenario import Given
from ...core.screening.schedule import make_schedule, rain_options
from ...core.screening.zones import read_cover, read_ground
from .draft import TABLE_FILES

NAME = "scenario.toml"
ANY_FILE = __file__  # stands for a layer, whose cells are read only by a check or a run


@dataclass(frozen=True)
class Review:
    problems: dict[str, str]  # each with its key
    rain: Rain | None


def review(document: dict[str, Any], tables: dict[str, str]) -> Review:
    problems, rain = Problems(), None
    with tempfile.TemporaryDirectory() as folder, problems.collect():
        for key, text in tables.items():
            Path(folder, TABLE_FILES[key]).write_text(text, encoding="utf-8")
            document.setdefault("soil", {})[key] = TABLE_FILES[key]
        given = Given(document, Path(folder), NAME, problems)
        with problems.collect("dem"):
            given.require("dem")
        with problems.collect():
            read_ground(given, [])
        with problems.collect("cover"):
            read_cover(given, [])
        with problems.collect("file"):
            source, options = given.require("file"), rain_options(given)
            rain = _rain(str(source), os.path.getmtime(source.path), **options)
            make_schedule(rain, given.get("every_h"))
    return Review(problems.found, rain)


@lru_cache(maxsize=2)
def _rain(file: str, modified: float, **options: Any) -> Rain:
    return read_rain(file, **options)


def without_place(problem: str) -> str:
    """Beside its field, a problem need not say where in a scenario file it would be."""
    return re.sub(rf"^{re.escape(NAME)}, \[\w+\](?: \w+)?: ", "", problem)
