"""Writing a file so that it exists whole or not at all, and a failed write leaves the old one."""

import os
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError

_STALE = (".qix", ".sbn", ".sbx", ".prj", ".qpj")  # would describe the shapefile that was there before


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


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """A path of the same name in a scratch folder. All that is written there then moves beside `path`, or none."""
    with writing(path), tempfile.TemporaryDirectory(".draft", ".", path.parent) as scratch:
        new, old = Path(scratch, "new"), Path(scratch, "old")
        new.mkdir()
        old.mkdir()
        yield new / path.name
        names = [file.name for file in new.iterdir()]
        stale = [path.with_suffix(suffix).name for suffix in _STALE if path.suffix.lower() == ".shp"]
        stale += [name + ".aux.xml" for name in names]
        if folders := [name for name in names if path.with_name(name).is_dir()]:
            raise InputError(f"Cannot write {path.with_name(folders[0])}: it is a folder.")
        moved: list[tuple[Path, Path]] = []
        aside = [(path.with_name(name), old / name) for name in {*names, *stale} if path.with_name(name).is_file()]
        try:
            for move in (*aside, *((new / name, path.with_name(name)) for name in names)):
                os.rename(*move)
                moved.append(move)
        except OSError:
            for source, target in reversed(moved):
                os.rename(target, source)
            raise


def draft_style(path: Path, draft: Path, style: str) -> None:
    """A file of the style's name is replaced only if it is one of ours, for the same kind of layer."""
    beside = path.with_suffix(".qml")
    if style and (not beside.exists() or beside.read_bytes()[:80] == style.encode()[:80]):
        draft.with_suffix(".qml").write_bytes(style.encode())
