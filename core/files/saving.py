"""Writing a file so that it exists whole or not at all, and a failed write leaves the old one."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(f".{uuid.uuid4().hex}.draft")
    try:
        with draft.open("wb") as file:
            yield file
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def save_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with whole_file(path) as file:
        file.write(text.encode(encoding))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failed write of a user's file into an input error."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from error
