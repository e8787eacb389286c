"""The bundled example."""

import os
import shutil
from importlib.util import find_spec
from pathlib import Path

from ..errors import InputError
from ..progress import Progress
from ..result.result import OVERVIEW, Result
from ..solver.run import run

EXAMPLE = Path(__file__).parents[2] / "resources" / "example" / "scenario.toml"


def demo(out: str | os.PathLike[str] = "rainslope-demo", *, progress: Progress | None = None) -> Result:
    """Run the bundled example, whose terrain, soils and storm are generated.

    Parameters
    ----------
    out : path, default "rainslope-demo"
        The folder of the result.
    progress : callable, optional
        As for `run`.

    Returns
    -------
    Result
        A run. Its folder also has overview.png, and in `example` a copy of the inputs to start from.

    Examples
    --------
    >>> result = rainslope.demo("demo")
    >>> (result.folder / "example" / "scenario.toml").exists()
    True
    """
    result = run(EXAMPLE, out, progress=progress)
    try:
        if not (copy := result.folder / "example").exists():
            copy.mkdir()
            for path in EXAMPLE.parent.iterdir():
                shutil.copyfile(path, copy / path.name)
        if find_spec("matplotlib"):
            from .overview import draw_overview

            draw_overview(result, result.folder / OVERVIEW, "RainSlope example: generated terrain, not a real place")
    except OSError as error:
        raise InputError(
            "Cannot write to {folder}: {strerror}.", folder=result.folder, strerror=error.strerror
        ) from error
    return result
