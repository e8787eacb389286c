"""The command `column`: series, profiles, or scores against sensors."""

from pathlib import Path
from typing import Any

from ..analysis.sensors.plot import draw_depths
from ..analysis.sensors.scores import score_column
from ..errors import InputError
from ..files.paths import Source
from ..files.pictures import NO_MATPLOTLIB, PICTURES, can_draw
from ..files.saving import save_table
from ..result.result import target_file
from ..scenario.stated import stated_scenario
from ..solver.single.solving import column as solve
from .console import Console


def column(
    console: Console,
    scenario: str,
    engine: str = "auto",
    profile: bool = False,
    at: tuple[float, float] | None = None,
    depths_m: list[float] | None = None,
    sensors: str | None = None,
    sensor_dates: str | None = None,
    plot: str | None = None,
    out: str | None = None,
    **keys: Any,
) -> bool:
    """Solve one column, and print or save its table.

    With sensors the table holds their scores, unless depths or profiles are asked for.
    """
    if profile and depths_m:
        raise InputError("--profile gives every depth, and --depths-m some. Keep one of them.")
    if plot and not (depths_m or sensors):
        raise InputError("--plot needs --depths-m or --sensors.")
    picture = target_file(plot, PICTURES, None) if plot else None
    table = _new_table(out, scenario, sensors) if out else None
    score = score_column(scenario, sensors, at, sensor_dates=sensor_dates, engine=engine, **keys) if sensors else None
    found = score.column if score else solve(scenario, at, engine=engine, **keys)
    text = score.to_csv() if score and not (profile or depths_m) else found.to_csv(profile=profile, depths_m=depths_m)
    if picture and can_draw():
        if score:
            score.draw(picture)
        else:
            draw_depths(found, depths_m or [], picture)
    if table:
        save_table(table, text)
    else:
        console.data(text)
    console.say(score.notes if score else ())
    console.warn(score.warnings if score else found.warnings)
    console.warn([NO_MATPLOTLIB] if picture and not can_draw() else [])
    return found.solved


def _new_table(out: str, scenario: str, sensors: str | None) -> Path:
    table = target_file(out, (".csv",), None)
    stated = () if Path(scenario).is_dir() else stated_scenario(scenario).values.values()
    inputs = [value.path for value in (*stated, sensors and Source.parse(sensors)) if isinstance(value, Source)]
    if table in (path.resolve() for path in inputs):
        raise InputError("{out} is the input, so it is left alone. Name a new file.", out=out)
    return table
