"""Writing a file so that it exists whole or not at all, and a failed write leaves the old one."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError, KeptElsewhere
from ..message import Message
from .disk import DRAFTS, LOCK, draft_name, is_held, move, move_or_copy, reason, scratch_folder, tidy, try_lock
from .ownership import MARK, check_replaceable, layer_mark

_STALE = (".qix", ".sbn", ".sbx", ".prj", ".qpj")  # would describe the shapefile that was there before


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(draft_name())
    DRAFTS.add(draft)
    try:
        with draft.open("wb") as file:
            yield file
        move(draft, path)
    except BaseException:
        tidy(draft)
        raise
    finally:
        DRAFTS.discard(draft)


def save_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with whole_file(path) as file:
        file.write(text.encode(encoding))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn a failed write of a user's file into an input error."""
    try:
        yield
    except OSError as error:
        raise InputError("Cannot write {path}: {reason}.", path=path, reason=reason(error)) from error


def save_table(path: Path, text: str) -> None:
    """Save a table that the user asked for. It replaces only a file with the same header."""
    with writing(path):
        check_replaceable(path, text.partition("\n")[0])
        save_text(path, text)


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Yield a path of the same name in a scratch folder.

    Afterwards all that was written there moves beside `path`, or none of it does.
    """
    remove_abandoned_drafts(path.parent)
    with writing(path), scratch_folder(path.parent) as scratch, (scratch / LOCK).open("ab") as lock:
        try_lock(lock)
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
                Message(
                    "Cannot write {path}: {reason}. Another program may have it open. The new file is finished, and "
                    "is {kept}.",
                    path=path,
                    reason=reason(error),
                    kept=kept,
                ),
                kept,
            ) from error


def remove_abandoned_drafts(folder: Path) -> None:
    """Remove the scratch folders of processes that were killed while they were `drafting`."""
    for lock in folder.glob(f".*.draft/{LOCK}"):
        with suppress(OSError):
            with lock.open("ab") as file:
                is_abandoned = try_lock(file)
            if is_abandoned:
                tidy(lock.parent)


def _swap(path: Path, new: Path, old: Path) -> None:
    names = sorted(file.name for file in new.iterdir())
    stale = [path.with_suffix(suffix).name for suffix in _STALE if path.suffix.lower() == ".shp"]
    stale += [name + ".aux.xml" for name in names]
    if folders := [name for name in names if path.with_name(name).is_dir()]:
        raise InputError("Cannot write {with_name}: it is a folder.", with_name=path.with_name(folders[0]))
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
    """Write the QGIS style beside the finished `draft`, with the mark that shows the layer to be ours.

    The user's own style is left alone. Layers in several formats may share the name, and the style then keeps their
    marks and its kind of layer.
    """
    beside = path.with_suffix(".qml")
    earlier, new = beside.read_bytes() if beside.exists() else b"", style.encode()
    marks = re.findall(b"<!-- %b .*? -->\n" % MARK.encode(), earlier)
    if earlier and earlier[:80] != new[:80]:
        new = earlier[: earlier.index(marks[0])] if marks else b""
    if new:
        draft.with_suffix(".qml").write_bytes(b"".join([new, *marks[-7:], layer_mark(draft).encode(), b"\n"]))
