"""From a TRIGRS project to a scenario."""

import os
import textwrap
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError
from ...files.disk import tidy
from ...files.fortran.trigrs import Project, read_project
from ...files.ownership import MARK, check_replaceable
from ...files.paths import Source, unused
from ...files.saving import save_text, writing
from ...files.toml import toml_text
from ...message import Message
from ..prepare import prepare
from .differences import say_differences
from .draft import Draft
from .ground import bring_ground
from .storm import bring_storm


@dataclass(frozen=True)
class ImportedProject:
    """`notes` say what was understood, and `warnings` what has no counterpart or should be looked at."""

    scenario: Path
    notes: list[str]
    warnings: list[str]


def import_trigrs(file: str | os.PathLike[str], out: str | os.PathLike[str]) -> ImportedProject:
    """Write the scenario `out` from the tr_in.txt of a TRIGRS 2.0 or 2.1 project.

    Its grids, soils and rain go into a new folder beside it. No file but an earlier `out` is replaced.
    """
    source, target = Source.parse(file), Path(os.path.abspath(out))
    if target.suffix.lower() != ".toml" or os.path.isdir(target):
        raise InputError("Cannot write {target}: the scenario must be a file whose name ends in .toml.", target=target)
    project = read_project(source)
    if os.path.exists(target) and target.samefile(source.path):
        raise InputError("{target} is the project itself, and is left alone. Name a new file.", target=target.name)
    check_replaceable(target)
    with writing(target):
        target.parent.mkdir(parents=True, exist_ok=True)
        folder = unused(target.with_name(f"{target.stem}_inputs"))
        folder.mkdir()
        try:
            draft = _translate(project, folder)
            save_text(target, _heading(draft) + toml_text(draft.document()))
        except BaseException:
            tidy(folder)
            raise
    return ImportedProject(target, draft.notes, draft.warnings + _obstacles(target))


def _translate(project: Project, folder: Path) -> Draft:
    draft = Draft(project, folder)
    grid, zones = draft.grids.grid, len(project.zones)
    draft.notes.append(
        Message(
            "{project}: TRIGRS {version}, read in {units}; {width:,} x {height:,} cells in {zones} zone{words}. Its "
            "inputs are copied to {folder}.",
            project=project.name,
            version=project.version,
            units=draft.units.name,
            width=grid.width,
            height=grid.height,
            zones=zones,
            words="s" if zones > 1 else "",
            folder=folder.name,
        )
    )
    ground = bring_ground(draft)
    bring_storm(draft)
    say_differences(draft, ground)
    draft.warnings = list(dict.fromkeys(draft.warnings))
    return draft


def _heading(draft: Draft) -> str:
    """What was said at the import stays with the scenario, as comments."""
    texts = [
        MARK,
        draft.project.title,
        *draft.notes,
        *(Message("Warning: {text}", text=text) for text in draft.warnings),
    ]
    plain = ("".join(letter if letter.isprintable() else " " for letter in text) for text in texts)
    return "".join(f"# {line}\n" for text in plain for line in textwrap.wrap(text, 116, subsequent_indent="  ")) + "\n"


def _obstacles(scenario: Path) -> list[str]:
    """What the user must settle in the scenario, such as the CRS of grids in degrees."""
    try:
        with prepare(scenario, assumes="nothing"):
            return []
    except InputError as error:
        return [Message("Before it can run: {problem}", problem=problem) for problem in error.problems]
