"""The working files of a run. One exists whole or not at all, so a run can be resumed from them."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..arrays import Array


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(f".{uuid.uuid4().hex}.draft")
    try:
        with draft.open("wb") as file:
            yield file
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def read_row(file: BinaryIO, count: int, dtype: type = np.float32) -> Array:
    row: Array = np.empty(count, dtype)
    if file.readinto(row.data) != row.nbytes:  # type: ignore[attr-defined]
        raise OSError(f"{file.name} is cut short")
    return row
