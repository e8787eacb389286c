"""What results are called, and finding those of earlier days."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from ...core.errors import InputError
from ...core.files.saving import save_text
from ...core.message import code_of
from ...core.result.result import Result, open_result
from ...core.scenario.keys import SETTINGS
from ..translation import tr, tr_message
from .answers import FILE, SavedAnswer, open_answer

_NAME = "name.txt"  # in a result's folder, once the user has named it
_MOST_LISTED = 30
_PLAIN_NAMES = ("dem", "dtm", "elevation", "scenario")


def title_of(result: Result, site: str = "") -> str:
    """A result's title: the user's name for it, or else its site and its storm.

    The site is by default called after the DEM.
    """
    with suppress(OSError):
        return (result.folder / _NAME).read_text("utf-8", "replace").strip()
    if site.lower() in ("", *_PLAIN_NAMES):
        dem = result.dem.path
        site = dem.parent.name if dem.stem.lower() in _PLAIN_NAMES else dem.stem
    rain = result.about.rain
    wet_until = max((hours for hours, mm in zip(rain["times_h"], rain["rain_mm"], strict=True) if mm), default=0)
    storm = tr("{depth:.0f} mm in {hours:.3g} h").format(
        depth=sum(rain["rain_mm"]), hours=wet_until or result.times_h[-1]
    )
    return f"{site}, {storm}" + (f", {result.start:%Y-%m-%d}" if result.start else "")


def rename(result: Result, title: str) -> None:
    save_text(result.folder / _NAME, title)


def set_apart(title: str, result: Result, others: Mapping[str, Result]) -> str:
    """A title that none of the `others` has. If one has this, the inputs that differ from that one's are added."""
    from ...core.analysis.change.differences import ASSUMED, differences

    if title in others:
        rows = differences(others[title], result)
        rows = [each for each in rows if code_of(each["after"]) != ASSUMED] or rows
        labels = (SETTINGS[each["input"]].label if each["input"] in SETTINGS else each["input"] for each in rows)
        named = [f"{tr(label)} {tr_message(each['after'])}" for label, each in zip(labels, rows, strict=True)]
        title = ", ".join([title, *named[:2]])
    titles = (title + f" ({number})" * (number > 1) for number in count(1))
    return next(each for each in titles if each not in others)


def earlier_results(home: Path) -> list[tuple[Result | SavedAnswer, str]]:
    """The runs and the answers in the panel's folder of results, the newest first, each with a line to list it by."""
    found: list[tuple[Result | SavedAnswer, str]] = []
    for folder in sorted(home.glob("*"), reverse=True):
        for record in folder.glob("*/run.json"):
            with suppress(InputError, KeyError, ValueError):
                if (result := open_result(record.parent)).kind == "run":
                    found.append((result, _dated(title_of(result), datetime.fromisoformat(result.about.created))))
        if answer := open_answer(folder):
            found.append((answer, _dated(answer.title, datetime.fromtimestamp((folder / FILE).stat().st_mtime))))
        if len(found) >= _MOST_LISTED:
            break
    return found


def _dated(title: str, made: datetime) -> str:
    return f"{title}  ({made.astimezone():%Y-%m-%d %H:%M})"
