"""What results are called, and finding those of earlier days."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

from ...core.errors import InputError
from ...core.files.saving import save_text
from ...core.result.result import Result, open_result
from ..translation import tr

_NAME = "name.txt"  # in a result's folder, once the user has named it
_MOST_LISTED = 30
_PLAIN_NAMES = ("dem", "dtm", "elevation", "scenario")


def title_of(result: Result, site: str = "") -> str:
    """The user's name for it; or else its site's and its storm's. The site is by default called after the DEM."""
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


def earlier_results(home: Path) -> list[tuple[Result, str]]:
    """The runs in the panel's folder of results, the newest first, each with a line to list it by."""
    found = []
    for record in sorted(home.glob("*/*/run.json"), reverse=True):
        with suppress(InputError, KeyError, ValueError):
            if (result := open_result(record.parent)).kind == "run":
                made = datetime.fromisoformat(result.about.created).astimezone()
                found.append((result, f"{title_of(result)}  ({made:%Y-%m-%d %H:%M})"))
        if len(found) == _MOST_LISTED:
            break
    return found
