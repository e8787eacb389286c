"""A picture of what a model has learned."""

from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...files.pictures import LINE_COLOURS, figure, short
from .additive import AdditiveModel
from .terms import Term


def draw_terms(path: Path, model: AdditiveModel, terms: list[Term], values: Floats, fits: list[Floats]) -> None:
    """Plot each term's effect in each of the `fits`, of which the last saw all the data."""
    rows = -(-len(terms) // 3)
    with figure(9, 0.7 + 1.9 * rows, path) as drawn:
        drawn.suptitle(
            "What each term adds to the log odds of a landslide. Thin lines leave out one fold.", x=0.01, ha="left"
        )
        panels = drawn.subplots(rows, 3, sharey=True, squeeze=False).ravel()
        for index, (term, line, axes) in enumerate(zip(terms, model.lines, panels, strict=False)):
            places = np.linspace(0, 360, 61) if term.cyclic else line.knots
            for fit in fits:
                effect = model.effect(index, places, fit) - model.effect(index, values[index], fit).mean()
                look = (
                    {"color": LINE_COLOURS[0], "linewidth": 2}
                    if fit is fits[-1]
                    else {"color": "0.7", "linewidth": 0.7}
                )
                axes.plot(places, effect, "o" if term.classes else "-", **look)
            if term.classes:
                axes.set_xticks(places, [short(name, 10) for name in term.classes], rotation=60, fontsize=7)
            axes.axhline(0, color="0.3", linewidth=0.5)
            axes.set_xlabel(short(term.title))
        for axes in panels[len(terms) :]:
            axes.axis("off")
