"""The thin rows of nodes that a storm needs under the ground's surface.

A wetting front is centimetres thick and as long as the slope. So each node of the surface gets a ray of nodes under
it, in the direction in which water soaks in. Where a ray crosses a line, that gets a node too. The triangles are then
halves of long rectangles, and water passes along a ray as it does down a column of the map.
"""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.soils import unit_curves
from .ground import Strata
from .nodes import Pieces, Space, line_nodes
from .outline import cross

_UNKNOWNS, _MOST_RAYS = 5000, 250  # by default; a long thin section gets more unknowns, up to about so many rays
_APART = 2e-3  # of the spacing: closer nodes on a line are one


@dataclass(frozen=True)
class Rows:
    """The depths of the rows of nodes under the surface. `spacing` is that of the rays, and of the nodes below them."""

    depths: Floats
    spacing: float


def rows_of(section: Description, ground: Strata) -> Rows:
    layers = section.of("layer")
    area, length = sum(abs(each.area) for each in layers), ground.along[-1]
    thickness = area / length
    front = min(unit_curves(each.values).front * each.values["air_entry_kpa"] for each in layers) / WATER_KN_M3
    finer = np.sqrt(max(section.unknowns or 0, _UNKNOWNS) / _UNKNOWNS) ** (thickness > length / 50)
    first = min(np.clip(front / 8, 0.008, 0.04), thickness / 50) / finer
    growth = np.clip(0.04 + 0.12 * front, 0.05, 0.12) / finer
    steps = np.minimum(first * (1 + growth) ** np.arange(3000), ground.thickest_m / 16 / finer)

    def depths(spacing: float) -> Floats:
        found = np.cumsum(steps[steps < 0.8 * spacing])
        return found[found < ground.thickest_m]

    def count(spacing: float) -> float:
        own = np.append(0, depths(spacing))
        return length / spacing * (own < thickness).sum() + max(area - length * own[-1], 0) / spacing**2

    options = np.geomspace(length / 12, length / 20_000, 150)
    spacing = next((each for each in options if count(each) >= (section.unknowns or _UNKNOWNS)), options[-1])
    if not section.unknowns:
        spacing = min(spacing, max(thickness, length / _MOST_RAYS))
    return Rows(depths(spacing), float(spacing))


def is_surface(ground: Strata, ends: Floats) -> Bools:
    """Which straight pieces, by (piece, end, axis), are soil that faces the sky or stands in an upright step."""
    middle, along = ends.mean(1), np.diff(ends, axis=1)[:, 0]
    across = 1e-5 * along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None]
    in_air, in_soil = [], []
    for x, z in ((middle + across).T, (middle - across).T):
        within = (x > ground.x[0]) & (x < ground.x[-1])
        in_air.append(within & (z > ground.top(x)))
        in_soil.append(within & (z < ground.top(x)) & (ground.owner_at(x, z) < ground.layers))
    return np.asarray(in_air[0] & in_soil[1] | in_air[1] & in_soil[0])


def with_skin(
    section: Description, ground: Strata, lines: Pieces, origin: Floats, spaces: list[Space], rows: Rows
) -> tuple[Pieces, Floats]:
    """The lines with the nodes that the rays add to them, and the rays' other nodes."""
    ends = lines.nodes[lines.pairs]
    top = is_surface(ground, ends + origin) & (
        abs(np.diff(ends[..., 0]))[:, 0] > 0.1 * abs(np.diff(ends[..., 1]))[:, 0]
    )
    if not (top.any() and len(rows.depths)):
        return lines, np.zeros((0, 2))
    surface, others = lines.take(top), lines.take(~top)
    surface = _evenly(_over_corners(section, ground, surface, others, origin, rows), rows.spacing)
    surface = line_nodes(surface, spaces)
    feet, which = np.unique(surface.pairs, return_inverse=True)
    normal, soaking = _directions(section, ground, surface.nodes[surface.pairs] + origin)
    rays, normals = np.zeros((2, len(feet), 2))
    for side in which.reshape(-1, 2).T:
        np.add.at(rays, side, soaking)
        normals[side] = normal
    rays /= np.maximum((rays * normals).sum(1, keepdims=True), 0.5)
    starts = surface.nodes[feet]

    others = Pieces(surface.nodes, others.pairs, others.parent, lines.vertices)
    ray, piece, depth, share = _crossings(starts, rays, others.nodes[others.pairs], rows.depths[-1] + rows.spacing)
    tree = KDTree(starts)

    def is_own(points: Floats, depths: Floats) -> Bools:
        """Return which points are still nearest to their own ray's start.

        Under a crest rays meet, and each ends there.
        """
        return np.asarray(tree.query(points)[0] > 0.97 * depths)

    own = is_own(starts[ray] + depth[:, None] * rays[ray], depth)
    beside, places = _beside_rays(others, feet, rays, rows)
    others = others.cut(np.append(piece[own], beside), np.append(share[own], places), _APART * rows.spacing)
    lines = Pieces(
        others.nodes, np.vstack([surface.pairs, others.pairs]), np.append(surface.parent, others.parent), lines.vertices
    )
    points = (starts[:, None] + rows.depths[:, None] * rays[:, None]).reshape(-1, 2)
    depths, steps = (np.tile(each, len(feet)) for each in (rows.depths, np.diff(rows.depths, prepend=0)))
    return lines, points[is_own(points, depths) & (KDTree(lines.nodes).query(points)[0] > 0.45 * steps)]


def _directions(section: Description, ground: Strata, ends: Floats) -> tuple[Floats, Floats]:
    """Return, for pieces of the surface, the inward normal n and the direction K n, scaled to reach a depth of 1."""
    along = np.diff(ends, axis=1)[:, 0]
    normal = along[:, ::-1] * (1, -1) * np.sign(along[:, :1]) / np.hypot(*along.T)[:, None]
    layer = np.minimum(ground.owner[0, ground.strip(ends[..., 0].mean(1))], ground.layers - 1)
    soaking = np.einsum("pij,pj->pi", np.array([each.conductivity() for each in section.of("layer")])[layer], normal)
    return normal, soaking / (soaking * normal).sum(1, keepdims=True)


def _over_corners(
    section: Description, ground: Strata, surface: Pieces, others: Pieces, origin: Floats, rows: Rows
) -> Pieces:
    """Return the surface with a node over each shallow corner of the other lines, so that a ray meets the corner."""
    corners = others.nodes[np.setdiff1d(others.pairs, surface.pairs)]
    ends = surface.nodes[surface.pairs]
    soaking, along = _directions(section, ground, ends + origin)[1], np.diff(ends, axis=1)[:, 0]
    pieces, shares = [np.zeros(0, np.intp)], [np.zeros(0)]
    for index, (start, down, run) in enumerate(zip(ends[:, 0], soaking, along, strict=True)):
        share, depth = (cross(corners - start, each) / cross(run, down) for each in (down, -run))
        shares.append(share[(share > 0) & (share < 1) & (depth > 0) & (depth < 0.6 * rows.spacing)])
        pieces.append(np.full(len(shares[-1]), index))
    return surface.cut(np.concatenate(pieces), np.concatenate(shares), 0.02 * rows.spacing)


def _evenly(lines: Pieces, spacing: float) -> Pieces:
    counts = np.ceil(lines.lengths / spacing - 0.05).astype(np.intp).clip(1)
    piece = np.repeat(np.arange(len(counts)), counts)
    return lines.cut(piece, (np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece]) / counts[piece], 1e-9)


def _crossings(starts: Floats, rays: Floats, ends: Floats, reach: float) -> tuple[Ints, Ints, Floats, Floats]:
    """Return where rays cross pieces: the ray, the piece, the depth, and the share of the way along the piece."""
    found = []
    along = np.diff(ends, axis=1)[:, 0]
    for part in np.array_split(np.arange(len(starts)), 1 + len(starts) * len(ends) // 1_000_000):
        offset, turn = ends[:, 0] - starts[part, None], cross(rays[part, None], along)
        turn[abs(turn) < 0.05 * np.hypot(*along.T)] = np.nan
        depth, share = cross(offset, along) / turn, cross(offset, rays[part, None]) / turn
        ray, piece = np.nonzero((depth > 1e-6) & (depth < reach) & (share > 0) & (share < 1))
        found.append((part[ray], piece, depth[ray, piece], share[ray, piece]))
    ray, piece, depth, share = map(np.concatenate, zip(*found, strict=True))
    return ray, piece, depth, share


def _beside_rays(lines: Pieces, feet: Ints, rays: Floats, rows: Rows) -> tuple[Ints, Floats]:
    """Return the pieces to cut, and where, so that a wall, side or contact that runs down from the surface gets rows
    too.
    """
    pieces, shares = [np.zeros(0, np.intp)], [np.zeros(0)]
    for piece, end in zip(*np.nonzero(np.isin(lines.pairs, feet)), strict=True):
        first, last = lines.pairs[piece, [end, 1 - end]]
        along, ray = lines.nodes[last] - lines.nodes[first], rays[np.searchsorted(feet, first)]
        depth = along @ ray / (ray @ ray)
        if depth > 0.5 * np.hypot(*along):
            # A node too near the surface, and off the ray, would crowd the surface's own.
            clear = rows.depths > 1.3 * rows.spacing * abs(cross(along, ray)) / np.hypot(*along)
            share = rows.depths[clear & (rows.depths < 0.97 * depth)] / depth
            shares.append(1 - share if end else share)
            pieces.append(np.full(len(share), piece))
    return np.concatenate(pieces), np.concatenate(shares)
