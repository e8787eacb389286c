"""The places to look at first."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import Any

import numpy as np

from ...analysis.runout.sources import hotspots_of
from ...files.grid import Grid
from ...message import Message
from ...result.map_files import grid_of, read_failing, read_map, row_areas_m2
from ...result.priority import LIKELY, percent_text
from ...result.result import Result
from ...terrain.spacing import ground_spacing
from .material import Material

MOST = 10
_ONE_PLACE_M = 100
_AT_RISK = 2  # a feature's level


@dataclass(frozen=True)
class Place:
    """A place that is marked on the maps.

    `label` is a feature's letter, or a hotspot's number. `source` is the point of the ground that threatens it.
    """

    label: str
    name: str
    x: float
    y: float
    position: str
    why: str
    source: tuple[float, float]
    is_at_risk: bool = False
    neighbours: Sequence[str] = ()  # the other features that it stands for


@dataclass(frozen=True)
class Places:
    """The marked features and hotspots. `named` are the further hotspots that the features' reasons mention."""

    features: list[Place]
    hotspots: list[Place]
    named: list[Place]

    @property
    def marked(self) -> list[Place]:
        return [*self.features, *self.hotspots, *self.named]

    @property
    def first(self) -> list[Place]:
        """The features that are at risk, then the hotspots, and then the features that debris only can reach."""
        at_risk = [each for each in self.features if each.is_at_risk]
        return [*at_risk, *self.hotspots, *(each for each in self.features if not each.is_at_risk)][:MOST]


def places_of(material: Material) -> Places:
    """Choose the places to mark. A result without hotspots has its largest patches of failing ground instead."""
    grid = grid_of(material.storm.path("status"))
    digits = max(int(np.ceil(1 - np.log10(np.hypot(grid.transform[1], grid.transform[4])) - 1e-9)), 0)

    def place(label: str, name: str, row: dict[str, Any]) -> Place:
        x, y = row["x"], row["y"]
        source = (row["source_x"], row["source_y"]) if row.get("source_x") is not None else (x, y)
        position = f"{x:.{digits}f}, {y:.{digits}f}"
        return Place(label, name, x, y, position, row["why"], source, (row.get("level") or 0) >= _AT_RISK)

    rows = material.exposed.rows if material.exposed else []
    groups = _together([row for row in rows if row["reach"] or (not material.runout and row["failing_m2"])], grid)
    named = {group[0]["hotspot"] for group in groups}
    title = "Hotspot of {area:,.0f} m²" if material.storm.about.hotspots else "Patch of {area:,.0f} m²"
    spots = [
        place(str(rank), Message(title, area=spot["area_m2"]), spot)
        for rank, spot in enumerate(_hotspots(material.storm) or _failing_patches(material.storm, grid), 1)
        if rank <= MOST or rank in named
    ]
    features = [
        replace(place(letter, _feature_name(row), row), neighbours=list(map(_feature_name, others)))
        for letter, (row, *others) in zip(ascii_uppercase, groups, strict=False)
    ]
    return Places(features, spots[:MOST], spots[MOST:])


def _together(rows: list[dict[str, Any]], grid: Grid) -> list[list[dict[str, Any]]]:
    """Return the first ten groups of nearby features. Each is a most threatened one, and those close to it."""
    spacing = ground_spacing(grid, "The result")
    down, across = grid.to_cells(*(np.array([row[axis] for row in rows], float) for axis in "xy"))
    metres, left = across * spacing.across.mean() + 1j * down * spacing.down.mean(), np.arange(len(rows))
    groups: list[list[dict[str, Any]]] = []
    while len(left) and len(groups) < MOST:
        is_close = abs(metres[left] - metres[left[0]]) <= _ONE_PLACE_M
        groups.append([rows[index] for index in left[is_close]])
        left = left[~is_close]
    return groups


def _feature_name(row: dict[str, Any]) -> str:
    if row["from_m"] is None:
        return Message("{name}", name=str(row["name"]))
    return Message("{name}, {start:,.0f} to {end:,.0f} m", name=str(row["name"]), start=row["from_m"], end=row["to_m"])


def _hotspots(run: Result) -> list[dict[str, Any]]:
    fields, reasons = hotspots_of(run).fields, {text: text for text in run.about.messages}
    rows = (dict(zip(fields, values, strict=True)) for values in zip(*fields.values(), strict=True))
    return [row | {"why": reasons.get(row["why"], row["why"])} for row in rows]


def _failing_patches(run: Result, grid: Grid) -> list[dict[str, Any]]:
    """Return rows for the largest patches of failing ground, each located at its worst cell."""
    from scipy import ndimage

    chance, by_fs = read_failing(run, grid), not run.has("probability")
    labels = ndimage.label(failing := chance >= LIKELY, np.ones((3, 3)))[0]
    cells, patch = failing.nonzero(), labels[failing] - 1
    area = np.bincount(patch, row_areas_m2(grid)[cells[0]])
    danger = -read_map(run, "fs_min", grid)[cells] if by_fs else chance[cells]
    hours = read_map(run, "failure_time", grid)[cells] if by_fs else danger
    found = []
    for index in np.argsort(-area, kind="stable")[:MOST]:
        own = np.flatnonzero(patch == index)
        worst, first_h = own[danger[own].argmax()], hours[own].min()
        x, y = grid.to_map(cells[0][worst] + 0.5, cells[1][worst] + 0.5)
        if by_fs:
            when = Message("after {hours:.3g} h", hours=first_h) if first_h > 0 else "even before the rain"
            why = Message(
                "It first fails {when}, and FS falls to {fs:.2f}.", when=when, fs=np.floor(-100 * danger[worst]) / 100
            )
        else:
            why = Message("Its probability of failure reaches {percent}.", percent=percent_text(danger[worst]))
        found.append({"area_m2": area[index], "x": x, "y": y, "why": why})
    return found
