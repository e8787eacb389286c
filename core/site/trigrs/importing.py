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
    """The scenario that `import_trigrs` wrote, and what it found on the way.

    Attributes
    ----------
    scenario : Path
        The new scenario file.
    notes : list of str
        What was understood from the TRIGRS project.
    warnings : list of str
        What has no counterpart in RainSlope, or should be looked at before a run.

    Examples
    --------
    See `import_trigrs` for a whole import. This lists the fields that it returns:

    >>> import dataclasses
    >>> [field.name for field in dataclasses.fields(rainslope.ImportedProject)]
    ['scenario', 'notes', 'warnings']
    """

    scenario: Path
    notes: list[str]
    warnings: list[str]


def import_trigrs(file: str | os.PathLike[str], out: str | os.PathLike[str]) -> ImportedProject:
    """Convert a TRIGRS 2.0 or 2.1 project to a scenario.

    The project's grids, soils and rain are copied to a new folder beside the scenario. No file but an earlier `out` is
    replaced.

    Parameters
    ----------
    file : path
        The project's tr_in.txt.
    out : path
        The scenario to write, whose name ends in .toml.

    Returns
    -------
    ImportedProject
        The scenario's path, with notes and warnings.

    Examples
    --------
    >>> from pathlib import Path
    >>> header = ["ncols 3", "nrows 2", "xllcorner 0", "yllcorner 0", "cellsize 10"]
    >>> _ = Path("tr_slope.asc").write_text("\\n".join([*header, "30 30 30", "35 35 35"]))
    >>> lines = [
    ...     "Name of project", "One soil under six hours of rain",
    ...     "imax, row, col, nwf, tx, nmax", "6, 2, 3, 6, 1, 30",
    ...     "nzs, mmax, nper, zmin, uww, t, zones", "10, 100, 1, 0.001, 9800, 21600, 1",
    ...     "zmax, depth, rizero, Min_Slope_Angle", "2, 2, 1e-9, 0",
    ...     "zone, 1",
    ...     "cohesion, phi, uws, diffus, K-sat, Theta-sat, Theta-res, Alpha",
    ...     "4000, 33, 19000, 1e-4, 1e-5, 0.45, 0.05, 2",
    ...     "cri", "5e-6", "capt", "0, 21600", "slofil", "tr_slope.asc",
    ... ]
    >>> _ = Path("tr_in.txt").write_text("\\n".join(lines))
    >>> rainslope.import_trigrs("tr_in.txt", "from_trigrs.toml").scenario.name
    'from_trigrs.toml'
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
    """The import's notes and warnings, as comments for the top of the scenario."""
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
