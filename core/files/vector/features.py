"""Points, lines and polygons with their attributes, from a vector file or a table of coordinates."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError, listing, suggestion
from ...message import Message, placed
from ..align import differ
from ..backend import backend
from ..grid import Grid, Window
from ..paths import Source
from ..tabular.tables import Table, is_comment, looks_numeric, read_table
from ..text import fold, name_key
from .reading import in_crs, is_table, need_geopandas, read_features, unpacked, vector_files

NAME_FIELDS = (
    "name", "nombre", "nome", "nom", "이름", "명칭", "名称", "name_en", "label", "address", "addr", "addr:full", "주소",
    "도로명주소", "ref",
)  # fmt: skip
_DEGREES = "EPSG:4326"
# The words that name a table's coordinates, east and then north.
_AXES = {
    "": (r"x|east|easting|rechtswert|este|leste", r"y|north|northing|hochwert|norte"),
    _DEGREES: (r"lon|long|lng|longitude?|longitudine|경도|経度|经度|經度", r"lat|latitude?|latitudine|위도|緯度|纬度"),
}
_BEFORE_AXIS = r"(?:point|coord|coordenada|utm|gps|decimal|event|centroid|wgs84)[\W_]*"
_AFTER_AXIS = r"coord|coordinate|dd|deg|degrees|decimal|wgs84|wgs|84|utm"
_NO_COORDINATE = re.compile(r"|na|n/a|nan|null|none|unknown|-|-?9{3,5}(?:[.,][09]*)?", re.IGNORECASE)
_UNIT = re.compile(r"[(\[]?(mm|cm|m|met(er|re)s?|ft|feet|in|°|deg(rees)?|dd)[)\]]?")
_WKT = re.compile(r"(?:multi)?(?:point|linestring|polygon)\s*z?m?\s*\(", re.IGNORECASE)


@dataclass(frozen=True)
class Features:
    """Shapely shapes in the DEM's CRS, and each field's values. Features without a shape are left out and counted."""

    name: str
    shapes: list[Any]
    fields: dict[str, list[Any]]
    numbers: list[int]  # each one's place in the file, from 1
    shapeless: int = 0
    warnings: tuple[str, ...] = ()
    decimal_mark: str = "."  # of the numbers that the fields hold as text

    def field(self, wanted: str | None, *usual: str) -> str | None:
        """The field that the user names, or else the first with one of the usual names."""
        known = {name_key(name): name for name in self.fields}
        if wanted and name_key(wanted) not in known:
            raise InputError(
                Message(
                    "{name} has no field {wanted}. Its fields are: {fields}.",
                    name=self.name,
                    wanted=wanted,
                    fields=listing(self.fields, 20) or "none",
                )
                + suggestion(wanted, self.fields)
            )
        return next((known[key] for key in map(name_key, [wanted] if wanted else usual) if key in known), None)

    def overlap(self, grid: Grid, margin: int = 0) -> bool:
        return any(window_of(shape, grid, margin) for shape in self.shapes)

    def require_overlap(self, grid: Grid, margin: int = 0) -> None:
        if not self.shapes:
            raise InputError("{name} is empty: it has no features with a shape.", name=self.name)
        grid = grid.uncut
        if not self.overlap(grid, margin):
            corners = (shape.bounds[:2] for shape in self.shapes if _is_placed(shape))
            first = next(
                (Message("its first feature is at {x:.8g}, {y:.8g}", x=x, y=y) for x, y in corners), "it lies far away"
            )
            raise InputError(
                "{name} misses the DEM: {first}, and the DEM spans {span}. Check its place and CRS.",
                name=self.name,
                first=first,
                span=grid.span(),
            )

    def only(self, chosen: list[bool]) -> "Features":
        """Keep the chosen features. The others are counted as having no shape."""
        kept = np.flatnonzero(chosen)
        return replace(
            self,
            shapes=[self.shapes[i] for i in kept],
            fields={name: [values[i] for i in kept] for name, values in self.fields.items()},
            numbers=[self.numbers[i] for i in kept],
            shapeless=self.shapeless + len(chosen) - len(kept),
        )

    def texts(self, field: str | None) -> list[str]:
        """A field's values as text, with nothing for a null."""
        values = self.fields[field] if field else [None] * len(self.shapes)
        return [
            "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value) for value in values
        ]

    def labels(self, wanted: str | None = None, *usual: str) -> list[str]:
        """What to call each feature: its name, or else its number."""
        texts = self.texts(self.field(wanted, *usual, *NAME_FIELDS, "id"))
        return [text.strip() or str(number) for number, text in zip(self.numbers, texts, strict=True)]


def window_of(shape: Any, grid: Grid, margin: int = 0) -> Window | None:
    """The cells that a shape's bounds reach, if any."""
    if not _is_placed(shape):
        return None
    west, south, east, north = shape.bounds
    rows, columns = np.floor(grid.to_cells(np.array([west, west, east, east]), np.array([south, north, south, north])))
    top = int(max(rows.min() - margin, 0))
    left = int(max(columns.min() - margin, 0))
    bottom = int(min(rows.max() + 1 + margin, grid.height))
    right = int(min(columns.max() + 1 + margin, grid.width))
    return Window(top, left, bottom - top, right - left) if top < bottom and left < right else None


def cells_under(polygon: Any, grid: Grid) -> Iterator[tuple[Window, Bools]]:
    """Yield windows, each with a mask of the cells whose centres the polygon covers."""
    whole = window_of(polygon, grid)
    for window in whole.tiles(1024) if whole else ():
        if (inside := backend().rasterize([(polygon, 1)], grid.part(window)) > 0).any():
            yield window, inside


def load_features(source: Source, crs: str, assumed_crs: str = "") -> Features:
    """Read features of which none may be lost, so every row of a table must have coordinates.

    A table has the columns lon and lat, or x and y in `assumed_crs` or else the DEM's.
    """
    with unpacked(source) as file:
        if is_table(file):
            return read_table(file, lambda table: _placed_rows(_PlaceTable(table), crs, assumed_crs))
        features = _from_frame(read_features(file), file.name, crs, assumed_crs)
    return features.only([_is_placed(shape) for shape in features.shapes])


def load_catalogue(source: Source, grid: Grid) -> Features:
    """Features that may lie anywhere on Earth. Those too far away to project are kept, and reach no cell.

    Where the file leaves its coordinates open, they are read in the first way that brings a feature onto the grid.
    """
    with unpacked(source) as file:
        if is_table(file):
            return read_table(file, lambda table: _first_on_grid(_PlaceTable(table).readings(grid.crs), grid))
        return _first_on_grid(_frame_readings(file, grid.crs), grid)


def load_places(source: Source, grid: Grid) -> Features:
    """As `load_catalogue`, but keep only the features that can be projected to the grid's CRS."""
    features = load_catalogue(source, grid.uncut)
    return features.only([_is_placed(shape) for shape in features.shapes])


def load_areas(file: str | os.PathLike[str], name_field: str | None, grid: Grid) -> Features:
    """Polygons such as districts, of which at least one must lie on the grid."""
    features = load_places(Source.parse(file), grid)
    features.field(name_field)
    if not features.shapes or not all(shape.area for shape in features.shapes):
        raise InputError("{features} must hold polygons, and only those.", features=features.name)
    features.require_overlap(grid)
    return features


def _first_on_grid(readings: Iterator[Features], grid: Grid) -> Features:
    first = next(readings)
    return first if first.overlap(grid) else next((other for other in readings if other.overlap(grid)), first)


def _is_placed(shape: Any) -> bool:
    return not shape.is_empty and bool(np.isfinite(shape.bounds).all())


def _could_be_degrees(x: Floats, y: Floats) -> bool:
    return not ((abs(x) > 360) | (abs(y) > 90)).any()


def _as_degrees(features: Features) -> Features:
    warning = Message(
        "{features} names no CRS, and lies on the DEM only as longitude and latitude. WGS 84 is assumed.",
        features=features.name,
    )
    return replace(features, warnings=(*features.warnings, warning))


def _frame_readings(source: Source, crs: str) -> Iterator[Features]:
    frame, warnings = read_features(source), []
    if source.path.suffix.lower() == ".shp" and ".dbf" not in [path.suffix.lower() for path in vector_files(source)]:
        warnings.append(Message("{source} came without its .dbf, so it has shapes but no fields.", source=source.name))
    own = replace(_from_frame(frame, source.name, ""), warnings=tuple(warnings))
    corners = np.reshape([shape.bounds for shape in own.shapes], (-1, 2))
    in_degrees = _could_be_degrees(*corners.T)
    if frame.crs:
        yield replace(_from_frame(frame, source.name, crs), warnings=own.warnings)
    # GeoJSON counts as degrees unless it says otherwise, whatever its numbers.
    if not frame.crs or (frame.crs.is_geographic and not in_degrees):
        unsaid = (
            [Message("{source} names no CRS that fits its numbers, so the DEM's is assumed.", source=source.name)]
            if crs
            else []
        )
        yield replace(own, warnings=(*warnings, *unsaid))
    if crs and in_degrees and not frame.crs:
        moved = _from_frame(frame, source.name, crs, backend().crs_wkt(_DEGREES))
        yield _as_degrees(replace(moved, warnings=own.warnings))


def _from_frame(frame: Any, name: str, crs: str, assumed_crs: str = "") -> Features:
    frame = in_crs(frame, name, crs, assumed_crs)[0]
    fields = {
        field: [None if null else value for value, null in zip(values.tolist(), values.isna(), strict=True)]
        for field, values in frame.items()
        if field != frame.geometry.name
    }
    features = Features(name, list(frame.geometry), fields, list(range(1, len(frame) + 1)))
    return features.only([shape is not None and not shape.is_empty for shape in features.shapes])


class _PlaceTable:
    """A table whose rows have coordinates, or shapes as WKT."""

    def __init__(self, table: Table) -> None:
        self.table = table
        header, self.axes, self._wkt = _find_places(table)
        self._names = names = table.rows[header]
        self.rows = [
            i for i in range(header + 1, len(table.rows)) if table.rows[i] != names and not is_comment(table.rows[i])
        ]
        if self.rows and self._are_units(units := table.rows[self.rows[0]]):
            pairs = zip_longest(names, units[: len(names)], fillvalue="")
            self._names = [
                f"{name} ({unit.strip('()[]')})" if name and unit.strip("-") else name for name, unit in pairs
            ]
            self.rows = [i for i in self.rows if table.rows[i] != units]
        table.check_width(header, self.rows)

    def _are_units(self, row: list[str]) -> bool:
        columns = [column for pair in self.axes.values() for column in pair if column < len(row)]
        has_a_unit = any(_UNIT.fullmatch(fold(cell)) for cell in row)
        return (
            has_a_unit
            and not any(map(looks_numeric, row))
            and not any(_angle(row[i]) for i in columns)
            and (not any(map(_WKT.match, row)))
        )

    def readings(self, crs: str) -> Iterator[Features]:
        """Yield the ways to read the table: x and y in the DEM's CRS; then lon and lat, or else x and y as degrees."""
        if "" in self.axes or not self.axes:
            plain = self.features("", crs, "")
            yield plain
            corners = np.reshape([shape.bounds for shape in plain.shapes], (-1, 2))
            if crs and _DEGREES not in self.axes and _could_be_degrees(*corners.T):
                yield _as_degrees(self.features("", crs, backend().crs_wkt(_DEGREES)))
        if _DEGREES in self.axes and (crs or "" not in self.axes):
            yield self.features(_DEGREES, crs, "")

    def features(self, axes: str, crs: str, assumed_crs: str) -> Features:
        """The features at the coordinates in the columns `self.axes[axes]`.

        Rows that leave them blank have no shape.
        """
        columns = self.axes.get(axes, [self._wkt])
        shapes = self._points(axes, crs, assumed_crs) if self.axes else self._shapes(crs, assumed_crs)
        if self.axes and self._wkt >= 0:  # an outline wins over its centre, unless it is in another CRS
            outlines = self._shapes(crs, backend().crs_wkt(axes) if axes else assumed_crs)
            shapes = [own if _lies_at(own, centre) else centre for own, centre in zip(outlines, shapes, strict=True)]
            columns = [*columns, self._wkt]
        fields: dict[str, list[Any]] = {}
        seen = Counter[str]()
        for index, name in enumerate(self._names):
            if name and index not in columns:
                seen[key := name_key(name)] += 1
                fields[name if seen[key] == 1 else f"{name}_{seen[key]}"] = self.table.column(index, self.rows)
        mark = self.table.mark or ("," if self.table.separator == ";" else ".")
        features = Features(self.table.name, shapes, fields, list(range(1, len(shapes) + 1)), decimal_mark=mark)
        return features.only([shape is not None and not shape.is_empty for shape in shapes])

    def _points(self, axes: str, crs: str, assumed_crs: str) -> list[Any]:
        from shapely.geometry import Point

        name = self.table.name
        x, y = (self._coordinates(column, in_degrees=bool(axes)) for column in self.axes[axes])
        known = ~np.isnan(x + y)
        if axes and not crs:
            raise InputError(
                "{name} has longitudes and latitudes, but the DEM has no CRS. Set [terrain] crs.", name=name
            )
        if axes and not _could_be_degrees(x, y):
            row = self.rows[((abs(x) > 360) | (abs(y) > 90)).argmax()]
            raise InputError(
                "{place} has a latitude beyond 90°, or a longitude beyond 360°. Are the columns swapped, or are they "
                "x and y?",
                place=self.table.place(row),
            )
        own_crs = backend().crs_wkt(axes) if axes else assumed_crs
        if known.any() and differ(own_crs, crs):
            x[known], y[known] = _projected(own_crs, crs, x[known], y[known])
        return [Point(east, north) if has else None for east, north, has in zip(x, y, known, strict=True)]

    def _coordinates(self, column: int, in_degrees: bool) -> Floats:
        """One column of coordinates, with NaN where a row has none."""
        values = np.array(self.table.numbers(column, self.rows), float)
        for index, text in enumerate(self.table.column(column, self.rows)):
            if _NO_COORDINATE.fullmatch(text) and (in_degrees or not values[index] > 0):
                values[index] = np.nan
            elif np.isnan(values[index]):
                angle = _angle(text) if in_degrees else None
                if angle is None:
                    raise InputError(
                        placed(
                            self.table.place(self.rows[index]),
                            Message(
                                'the coordinates are not numbers: "{text}". Correct them, or remove the row.', text=text
                            ),
                        )
                    )
                values[index] = angle
        return values

    def _shapes(self, crs: str, assumed_crs: str) -> list[Any]:
        from shapely import wkt

        shapes = []
        for row, text in zip(self.rows, self.table.column(self._wkt, self.rows), strict=True):
            try:
                shapes.append(None if _NO_COORDINATE.fullmatch(text) else wkt.loads(text))
            except Exception as error:  # each release of shapely has its own
                raise InputError(
                    placed(self.table.place(row), Message("the shape is not valid WKT ({error}).", error=error))
                ) from error
        series = need_geopandas(Message("Reading {table}", table=self.table.name)).GeoSeries(shapes)
        return list(in_crs(series, self.table.name, crs, assumed_crs)[0])


def _lies_at(outline: Any, centre: Any) -> bool:
    if outline is None or not _is_placed(outline):
        return False
    return centre is None or bool(outline.distance(centre) <= outline.envelope.length)


def _placed_rows(places: _PlaceTable, crs: str, assumed_crs: str) -> Features:
    features = places.features(next(iter(places.axes), ""), crs, assumed_crs)
    if features.shapeless:
        blank = min(set(range(len(places.rows))) - {number - 1 for number in features.numbers})
        raise InputError(placed(places.table.place(places.rows[blank]), "the coordinates are missing."))
    if not all(map(_is_placed, features.shapes)):
        raise InputError(
            "{features} cannot be brought into the DEM's CRS. Check its coordinates.", features=features.name
        )
    return features


def _projected(own_crs: str, crs: str, x: Floats, y: Floats) -> Floats:
    """Reproject points to an array of shape (axis, point), which is infinite where they cannot be projected.

    One such point can make a whole call fail, so failed calls are halved.
    """
    moved = np.array(backend().transform(own_crs, crs, x, y))
    if np.isnan(moved).all() and (half := len(x) // 2):
        return np.hstack([_projected(own_crs, crs, x[part], y[part]) for part in (np.s_[:half], np.s_[half:])])
    return np.where(np.isfinite(moved).all(0), moved, np.inf)


def _angle(text: str) -> float | None:
    """Decimal degrees from text such as 41°01'47.7"N or 72.5 W, or None."""
    side = re.findall("[nsew]", text.lower())
    numbers = re.findall(r"\d+(?:[.,]\d+)?", text)
    marks_only = re.fullmatch(r"[-+]?[nsew]?[\d\s.,:°º˚'′’\"″”]+[nsew]?", text.lower())
    if not marks_only or len(side) > 1 or not 1 <= len(numbers) <= 3:
        return None
    parts = [float(number.replace(",", ".")) for number in numbers]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if text.startswith("-") or side in (["s"], ["w"]) else size


def _find_places(table: Table) -> tuple[int, dict[str, list[int]], int]:
    """The header's row; the columns of each pair of coordinates that it names; and the column of WKT, or -1."""
    for header, row in enumerate(table.rows[:100]):
        found = {crs: [_axis_column(row, pattern) for pattern in patterns] for crs, patterns in _AXES.items()}
        if axes := {crs: columns for crs, columns in found.items() if min(columns) >= 0}:
            below = table.rows[header + 1 : header + 20]
            outlines = [i for each in below for i, cell in enumerate(each) if _WKT.match(cell) and "," in cell]
            return header, axes, outlines[0] if outlines else -1
        if header and (shapes := [index for index, cell in enumerate(row) if _WKT.match(cell)]):
            has_units = header > 1 and any(_UNIT.fullmatch(fold(cell)) for cell in table.rows[header - 1])
            return header - 1 - has_units, {}, shapes[0]
    raise InputError(
        "{table} needs the columns x and y, or lon and lat. Its first row is: {rows}.",
        table=table.name,
        rows=listing(table.rows[0], 20),
    )


def _axis_column(row: list[str], axis: str) -> int:
    """The column whose name matches `axis`, or else begins with it as `x (m)` does; or -1."""
    names = [fold(cell).lstrip("# ") for cell in row]
    whole = rf"(?:{_BEFORE_AXIS})?(?:{axis})(?:[\W_]*(?:{_AFTER_AXIS}))*"
    begins = rf"(?:{_BEFORE_AXIS})?(?:{axis})[\W_].*"
    found = [index for pattern in (whole, begins) for index, name in enumerate(names) if re.fullmatch(pattern, name)]
    # In Spanish a longitud is also a length, so any other name wins.
    return min(found, key=lambda index: bool(re.match(r"longitud(?![ei])", names[index])), default=-1)
