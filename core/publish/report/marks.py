"""Labelled places on a map."""

from typing import Any

import numpy as np

from ..relief import Relief
from .places import Place

_GAP = 0.036  # between labels, as a share of the map's size


def draw_marks(axes: Any, relief: Relief, marks: list[Place], size: float = 1) -> None:
    """Label each place on the nearest free spot beside it, with a line to it.

    `size` is the map's width, as a share of that of a map that fills the page.
    """
    width, height = relief.size_m
    places = [complex(*relief.position(mark.x, mark.y)) for mark in marks]
    marks = [mark for mark, at in zip(marks, places, strict=True) if 0 <= at.real <= width and 0 <= at.imag <= height]
    gap = _GAP / size * max(width, 1.3 * height)
    places = [complex(*relief.position(mark.x, mark.y)) for mark in marks]
    taken = list(places)
    around = gap * np.outer([1.1, 2, 3, 4, 5], np.exp(2j * np.pi * (np.arange(12) + 2) / 12)).ravel()
    for mark, place in zip(marks, places, strict=True):
        spots = place + around
        inside = (abs(spots.real - width / 2) < (width - gap) / 2) & (abs(spots.imag - height / 2) < (height - gap) / 2)
        free = abs(spots[:, None] - taken).min(axis=1) > gap
        spot = spots[np.argmax(2 * free + inside)]
        taken.append(spot)
        shape, ink, paper = ("circle", "black", "white") if mark.label.isdecimal() else ("square", "white", "#0b3d91")
        line = {"color": "black", "linewidth": 0.8, "scalex": False, "scaley": False, "clip_on": False}
        axes.plot([place.real, spot.real], [place.imag, spot.imag], marker="o", ms=3, mfc="white", **line)
        box = {"boxstyle": f"{shape},pad=0.22", "fc": paper, "ec": ink, "lw": 0.7}
        axes.text(
            spot.real, spot.imag, mark.label, color=ink, size=7, weight="bold", ha="center", va="center", bbox=box
        )
