"""Moving and removing files, and scratch folders, in ways that also hold on Windows.

There a file cannot be renamed or removed while it is open, and nor can its folder. Virus scanners, indexers and sync
clients open every new file for a moment, also on the shares that other systems mount.
"""

import errno
import os
import secrets
import shutil
import sqlite3
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from ..message import Message

PATIENCE_S = 10.0  # assumed to outlast a virus scan
_TIDYING_S = 1.0
_ROOM_BYTES = 1 << 20
LOCK = "rainslope.lock"
DRAFTS: set[Path] = set()  # the temporary files of this process, which it removes if it is interrupted
_WINDOWS_FOLDER_NOT_EMPTY = 145  # a file that has been removed stays until it is closed
_WINDOWS_MOST_CHARACTERS = 247  # in a folder's path; a file's may have 259

# A callback that is given each file being waited for, so that QGIS can close it.
ask_to_close: ContextVar[Callable[[Path], object] | None] = ContextVar("ask_to_close", default=None)


def is_held(error: BaseException) -> bool:
    """Whether an error may only mean that another program has the file open."""
    return isinstance(error, OSError) and (
        error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY)
        or getattr(error, "winerror", None) == _WINDOWS_FOLDER_NOT_EMPTY
    )


def _patiently(action: Callable[[], object], seconds: float, *paths: Path) -> None:
    deadline, pause, ask = time.monotonic() + seconds, 0.01, ask_to_close.get()
    while True:
        try:
            action()
            return
        except OSError as error:
            if not is_held(error) or time.monotonic() >= deadline:
                raise
        if ask:
            for path in paths:
                ask(path)
            ask = None
        time.sleep(pause)
        pause = min(2 * pause, 0.5)


def move(source: Path, target: Path) -> None:
    """Rename a file, also over another, or a folder."""
    _patiently(lambda: os.replace(source, target), PATIENCE_S, source, target)


def move_or_copy(source: Path, target: Path) -> None:
    """Move a file or folder to a name that is free. If another program keeps it open, it is copied and left behind."""
    try:
        move(source, target)
    except OSError as error:
        if not is_held(error):
            raise
        try:
            (shutil.copytree if source.is_dir() else shutil.copyfile)(source, target)
        except BaseException:
            tidy(target)
            raise


def remove(path: Path) -> None:
    """Remove a file, or a folder with all in it, if it is there."""
    _patiently(lambda: _remove(path), PATIENCE_S)


def tidy(path: Path) -> None:
    """Remove a file or folder if that can be done quickly. A leftover is no reason to fail, so errors are ignored."""
    try:
        _patiently(lambda: _remove(path), min(_TIDYING_S, PATIENCE_S))
    except OSError:
        shutil.rmtree(path, ignore_errors=True)


def _remove(path: Path) -> None:
    with suppress(FileNotFoundError):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()


def draft_name() -> str:
    """A random name for a temporary file. It is short, since Windows limits the length of a path."""
    return f".{secrets.token_hex(4)}.draft"


def new_folder(parent: Path | None = None) -> Path:
    """An empty folder in `parent`, with the rights that are usual there; or a private one among the temporary files.

    tempfile's folders will not do. On Windows they get a private access list, which a file keeps when it is moved out,
    and where writing is forbidden `mkdtemp` takes that for a name in use, and tries two thousand million others.
    """
    folder = Path(parent or tempfile.gettempdir(), draft_name())
    folder.mkdir(0o777 if parent else 0o700)
    return folder


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """A `new_folder` that is removed afterwards."""
    folder = new_folder(parent)
    DRAFTS.add(folder)
    try:
        with naming_a_full_disk(folder):
            yield folder
    finally:
        tidy(folder)
        DRAFTS.discard(folder)


def try_lock(file: BinaryIO) -> bool | None:
    """Try to lock a file. Return True if it is locked, False if another process holds the lock, and None on a disk
    without locks.

    The system releases the lock when the process ends, however it ends.
    """
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file.fileno(), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return False if error.errno in (errno.EACCES, errno.EAGAIN, errno.EDEADLK) else None
    return True


def is_full(path: Path) -> bool:
    """Whether the disk that `path` would lie on has no room left."""
    with suppress(OSError, StopIteration):
        return shutil.disk_usage(next(each for each in (path, *path.parents) if each.exists())).free < _ROOM_BYTES
    return False


@contextmanager
def naming_a_full_disk(path: Path) -> Iterator[None]:
    """Turn a failed write into OSError(ENOSPC) if the disk is full.

    GDAL and SQLite report a full disk in many ways, so the disk is looked at before the failed files are removed.
    """
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        if is_full(path):
            raise OSError(errno.ENOSPC, str(error)) from error
        raise


def reason(error: OSError) -> str:
    """The cause of an OSError, in words for a message.

    Windows says of a path that is too long that it does not exist.
    """
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return Message("the disk is full")
    length = len(str(error.filename2 or error.filename or ""))
    if error.errno in (errno.ENOENT, errno.ENAMETOOLONG) and length > _WINDOWS_MOST_CHARACTERS:
        return Message("a path in it would have {length} characters, which is too long for this system", length=length)
    return str(error.strerror or error).rstrip(".")
