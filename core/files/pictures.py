"""What all pictures share. matplotlib is optional, so it loads only when one is drawn."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from .ownership import MARK

NO_MATPLOTLIB = "Pictures need matplotlib: install python3-matplotlib, or run: pip install matplotlib"
PICTURES = (".png", ".svg", ".pdf")
RAIN_COLOUR = "#7fb2d6"
# Okabe and Ito's colours, which colour-blind readers tell apart.
LINE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#f0e442")
_LAST_FRAME_MS = 1500
_OTHER_SCRIPTS = ("Noto Sans CJK JP", "Malgun Gothic", "Yu Gothic", "Apple SD Gothic Neo", "Hiragino Sans")


def can_draw() -> bool:
    return find_spec("matplotlib") is not None


@contextmanager
def figure(width: float, height: float, *targets: Any, **saving: Any) -> Iterator[Any]:
    """A figure of so many inches, saved to each target. Users' text is never read as a formula."""
    from matplotlib import font_manager, rc_context
    from matplotlib.figure import Figure

    installed = {font.name for font in font_manager.fontManager.ttflist}
    style = {"text.parse_math": False, "font.family": ["DejaVu Sans", *filter(installed.__contains__, _OTHER_SCRIPTS)]}
    with (
        rc_context(style | {"font.size": 9.5, "axes.titlelocation": "left", "axes.titlesize": 10.5}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph|constrained_layout|Matplotlib currently does not")
        drawn = Figure((width, height), dpi=110, layout="constrained")
        yield drawn
        for target in targets:
            drawn.savefig(target, **saving)


def short(text: str, most: int = 40) -> str:
    """Shorten a name for a label. A leading underscore gets a space before it, or matplotlib would hide the label."""
    text = " ".join("".join(filter(str.isprintable, text)).split())
    return (" " if text.startswith("_") else "") + (text if len(text) <= most else text[: most - 1] + "…")


def plain_log_axis(axis: Any) -> None:
    """Ticks at 1, 2 and 5, written out."""
    from matplotlib import ticker

    axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(ticker.FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(ticker.NullFormatter())


def save_animation(path: Path, frames: Iterable[Any], key_frame: Any, frame_ms: int) -> None:
    """Write a GIF that repeats, and rests on its last frame. The frames are matplotlib's RGBA buffers as arrays, and
    all take the colours of `key_frame`."""
    from PIL import Image

    palette = Image.fromarray(key_frame[..., :3]).quantize(255, Image.Quantize.MAXCOVERAGE)
    first, *rest = (
        Image.fromarray(each[..., :3]).quantize(palette=palette, dither=Image.Dither.NONE) for each in frames
    )
    durations = [frame_ms] * len(rest) + [_LAST_FRAME_MS] if rest else _LAST_FRAME_MS
    first.save(path, "GIF", save_all=True, append_images=rest, duration=durations, loop=0, comment=MARK)
