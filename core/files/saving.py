"""Writing a file so that it exists whole or not at all, and a failed write leaves the old one."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError, KeptElsewhere
from .disk import draft_name, is_held, move, move_or_copy, reason, scratch_folder, tidy

_STALE = (".qix", ".sbn", ".sbx", ".prj", ".qpj")  # would describe the shapefile that was there before


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(draft_name())
    try:
        with draft.open("wb") as file:
            yield file
        move(draft, path)
    except BaseException:
        tidy(draft)
        raise


def save_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with whole_file(path) as file:
        file.write(text.encode(encoding))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failed write of a user's file into an input error."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {reason(error)}.") from error


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """A path of the same name in a scratch folder. All that is written there then moves beside `path`, or none."""
    with writing(path), scratch_folder(path.parent) as scratch:
        new, old = scratch / "new", scratch / "old"
        new.mkdir()
        old.mkdir()
        yield new / path.name
        try:
            _swap(path, new, old)
        except OSError as error:
            if not is_held(error):
                raise
            kept = _keep_beside(path, new)
            raise KeptElsewhere(
                f"Cannot write {path}: {reason(error)}. Another program may have it open. The new file is finished, "
                f"and is {kept}.",
                kept,
            ) from error


def _swap(path: Path, new: Path, old: Path) -> None:
    names = sorted(file.name for file in new.iterdir())
    stale = [path.with_suffix(suffix).name for suffix in _STALE if path.suffix.lower() == ".shp"]
    stale += [name + ".aux.xml" for name in names]
    if folders := [name for name in names if path.with_name(name).is_dir()]:
        raise InputError(f"Cannot write {path.with_name(folders[0])}: it is a folder.")
    moved: list[tuple[Path, Path]] = []
    aside = [(path.with_name(name), old / name) for name in {*names, *stale} if path.with_name(name).is_file()]
    try:
        for step in aside:
            move(*step)
            moved.append(step)
        for step in ((new / name, path.with_name(name)) for name in names):
            move_or_copy(*step)
            moved.append(step)
    except OSError:
        for source, target in reversed(moved):
            move_or_copy(target, source)
        raise


def _keep_beside(path: Path, new: Path) -> Path:
    """Give the files in `new` a name that none beside `path` has."""
    endings = {file: file.name.removeprefix(path.stem) for file in new.iterdir()}
    stems = (f"{path.stem}-{number}" for number in count(2))
    stem = next(stem for stem in stems if not any(path.with_name(stem + end).exists() for end in endings.values()))
    for file, ending in endings.items():
        move_or_copy(file, path.with_name(stem + ending))
    return path.with_stem(stem)


def draft_style(path: Path, draft: Path, style: str) -> None:
    """A file of the style's name is replaced only if it is one of ours, for the same kind of layer."""
    beside = path.with_suffix(".qml")
    if style and (not beside.exists() or beside.read_bytes()[:80] == style.encode()[:80]):
        draft.with_suffix(".qml").write_bytes(style.encode())
