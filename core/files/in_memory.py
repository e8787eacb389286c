"""Inputs that a notebook holds in memory: a pandas Series or a `Rain`, and GeoDataFrames.

Each is saved as a file, so that it is read and checked as any other input is. A result must be able to find its inputs
again, so it keeps those files in a folder of its own.
"""

import hashlib
import inspect
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from ..errors import InputError
from .disk import scratch_folder, tidy
from .saving import drafting

GIVEN = "given"  # the folder within a result
Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


def takes_tables(*, but: tuple[str, ...] = ()) -> Callable[[Callable[Arguments, Answer]], Callable[Arguments, Answer]]:
    """Let a function take a Series, a `Rain` or a GeoDataFrame wherever it takes a file, also in a list.

    The arguments named in `but` are passed on as they are.
    """

    def decorate(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
        signature = inspect.signature(function)
        writes_folder = getattr(signature.return_annotation, "__name__", "") == "Result"

        @wraps(function)
        def with_files(*positional: Any, **named: Any) -> Answer:
            given = dict(zip(signature.parameters, positional, strict=False)) | named
            tables = {name: value for name, value in given.items() if name not in but and _holds_table(value)}
            if not tables:
                return function(*positional, **named)
            signature.bind(*positional, **named)
            with scratch_folder() as scratch:
                folder = Path(given["out"]).expanduser() / GIVEN if writes_folder else scratch
                earlier = set(folder.glob("*"))
                try:
                    return function(**given | {name: _saved(value, folder, name) for name, value in tables.items()})  # type: ignore[call-arg, arg-type]
                except BaseException:
                    _remove_new(folder, earlier)
                    raise

        return with_files

    return decorate


def _holds_table(value: Any) -> bool:
    return any(map(_holds_table, value)) if isinstance(value, list | tuple) else hasattr(value, "to_csv")


def _saved(value: Any, folder: Path, name: str) -> Any:
    """Save a table in `folder` and return its path.

    The name ends in a checksum, so it never replaces a file that an earlier result was made from.
    """
    if isinstance(value, list | tuple):
        return [_saved(each, folder, name) for each in value]
    if not _holds_table(value):
        return value
    is_vector = hasattr(value, "to_file")
    text = (
        f"{value.crs} {value.to_csv()}"
        if is_vector
        else _rain_text(value)
        if hasattr(value, "index")
        else value.to_csv()
    )
    path = folder / f"{name}-{hashlib.sha256(text.encode()).hexdigest()[:8]}.{'gpkg' if is_vector else 'csv'}"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        with drafting(path) as draft:
            if is_vector:
                _write_frame(value, draft)
            else:
                draft.write_text(text, "utf-8")
    return path


def _write_frame(value: Any, path: Path) -> None:
    """Write a GeoDataFrame as a GeoPackage.

    Lists and other objects, such as OpenStreetMap's tables have, become text.
    """
    frame = value.to_frame("geometry") if value.ndim == 1 else value
    others = [name for name in frame.columns if name != frame.geometry.name and frame[name].dtype.kind not in "biuf"]
    frame = frame.copy()
    for name in others:
        frame[name] = [
            None if is_blank else str(each) for each, is_blank in zip(frame[name], frame[name].isna(), strict=True)
        ]
    frame = frame.rename(columns=lambda name: "own_fid" if str(name).lower() == "fid" else str(name))
    with scratch_folder() as scratch:  # geopandas reads a path as a URL, and so needs a plain one
        frame.to_file(scratch / "layer.gpkg", driver="GPKG")
        path.write_bytes((scratch / "layer.gpkg").read_bytes())


def _rain_text(value: Any) -> str:
    """A pandas Series or DataFrame of rain as CSV text.

    A time marks the end of its interval, but a series of midnights has calendar days, as `resample("D")` gives.
    """
    import pandas as pd

    if value.ndim == 2 and isinstance(value.index, pd.RangeIndex):  # the times or places are among its columns
        return str(value.to_csv(index=False))
    table, index = value.to_frame("rain_mm") if value.ndim == 1 else value, value.index
    if isinstance(index, pd.PeriodIndex):
        times, label = (index + 1).to_timestamp().map(pd.Timestamp.isoformat), "time"
    elif isinstance(index, pd.TimedeltaIndex):
        times, label = index.total_seconds() / 3600, "time_h"
    elif isinstance(index, pd.DatetimeIndex) and (index == index.normalize()).all():
        times, label = index.strftime("%Y-%m-%d"), "date"
    elif isinstance(index, pd.DatetimeIndex):
        times, label = index.map(pd.Timestamp.isoformat), "time"
    elif index.name == "time_h" or index.dtype.kind == "O":
        times, label = index, index.name or "time"
    else:
        raise InputError("The rain's index must hold dates or durations. If it holds hours, name it time_h.")
    return str(table.set_axis(times).to_csv(index_label=label))


def _remove_new(folder: Path, earlier: set[Path]) -> None:
    for path in set(folder.glob("*")) - earlier:
        tidy(path)
    with suppress(OSError):  # they go only if they are empty
        folder.rmdir()
        if folder.name == GIVEN:
            folder.parent.rmdir()
