"""The commands `storm` and `events`, which make a storm and list a record's storms."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.paths import Source
from ..files.pictures import NO_MATPLOTLIB, PICTURES, can_draw
from ..files.saving import drafting
from ..message import Message
from ..rain.keys import GAUGE_KEYS
from .console import Console

_LEFT_OUT = "The rain before it is left out. To warm up with that, give run the record itself."


def _spare_inputs(out: str | None, options: dict[str, Any]) -> None:
    for key in ("file", "idf", "curve"):
        if out and key in options and Source.parse(options[key]).path.resolve() == Path(out).resolve():
            raise InputError("{out} is the input, so it is left alone. Name a new file.", out=out)


def storm(
    console: Console, out: str | None = None, plot: str | None = None, return_periods_y: list[float] | None = None,
    **keys: Any,
) -> None:  # fmt: skip
    from ..rain.storm import gauge_reader, make_storm
    from ..result.result import target_file
    from ..scenario.scenario import CheckedScenario
    from ..site.rain import rain_keys

    if not keys or (return_periods_y and "file" not in keys):
        raise InputError(
            "A table of return periods needs a gauge's long record. Give it with --file."
            if return_periods_y
            else "Give --duration-h with --depth-mm, --idf or --idf-formula; or a record with --file."
        )
    _spare_inputs(out, keys)
    picture = plot and target_file(plot, PICTURES, None)
    draw: Callable[[Path], None]
    if return_periods_y:
        read = gauge_reader({key: value for key, value in keys.items() if key in ("file", *GAUGE_KEYS)})
        record = read(keys.get("start"), keys.get("end"), False)
        rain, fit = record.rain, record.frequency
        table, notes, draw = fit.to_csv(return_periods_y), [*rain.notes, *fit.notes], fit.draw
    else:
        is_cut = bool(keys.keys() & {"event", "start"})
        checked = CheckedScenario({}, Path(), "The storm").changed(keys | ({"warm_up_days": 0} if is_cut else {}))
        rain = make_storm(rain_keys(checked)).rain
        table, notes, draw = rain.to_csv(), [*rain.notes, *[_LEFT_OUT] * is_cut], partial(_draw_storm, rain)
    if picture and can_draw():
        with drafting(picture) as draft:
            draw(draft)
    console.say(notes)
    console.warn([*rain.warnings, *([NO_MATPLOTLIB] if picture and not can_draw() else [])])
    console.table(table, out)


def _draw_storm(rain: Any, path: Path) -> None:
    import numpy as np

    from ..files.pictures import RAIN_COLOUR, figure

    edges = np.append(0, rain.times_h)
    with figure(7, 3, path) as drawn:
        axes = drawn.subplots()
        axes.stairs(rain.rain_mm / np.diff(edges), edges, fill=True, color=RAIN_COLOUR)
        axes.set(xlabel="Hours from the start", ylabel="Rain (mm/h)", title=f"{rain.total_mm:,.0f} mm")


def events(console: Console, out: str | None = None, **options: Any) -> None:
    from ..rain.events import events_csv, find_events
    from ..rain.gauges import read_rain

    _spare_inputs(out, options)
    own = {key: options.pop(key) for key in ("least_mm", "dry_gap_h") if key in options}
    found = find_events(rain := read_rain(**options), **own)
    console.say([*rain.notes, Message("Events: {count}.", count=len(found))])
    console.warn(rain.warnings)
    console.table(events_csv(found), out)
