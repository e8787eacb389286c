"""The folder of a result, which appears whole or not at all.

A run works in NAME.unfinished beside it, and the finished folder is renamed into place.
"""

import errno
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from ..errors import InputError, KeptElsewhere, listing
from ..files.disk import LOCK, move, move_or_copy, naming_a_full_disk, reason, remove, tidy, try_lock
from ..files.in_memory import GIVEN
from ..files.paths import unused
from ..files.saving import whole_file
from ..machine import free_bytes, size_text
from ..message import Message
from ..scenario.keys import SCENARIO
from .result import Result, is_result, open_result, result_files

_FINGERPRINT = "fingerprint.json"
_BY_PRODUCTS = (".aux.xml", ".ovr", "-wal", "-shm")  # QGIS's statistics, pyramids and logs of the old maps


def working_folder(out: Path) -> Path:
    return out.with_name(out.name + ".unfinished")


class ResultFolder:
    """A result's folder while it is being written.

    `path` is where the result will be. Until then it is written into `draft`, and working files into `scratch`. Nothing
    on disk is touched before `begin`.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._working = working_folder(path)
        self.scratch = self._working / "tiles"
        self.draft = self._working / "new"
        self._earlier = self._working / "earlier"
        self._lock_file: BinaryIO | None = None
        self._new_parents: list[Path] = []
        self.begun = False
        self.keep = False  # whether the working files are worth resuming from

    def begin(self, fingerprint: Mapping[str, Any] | None = None, resume: bool = False, disk_bytes: int = 0) -> None:
        """Claim the folder. `fingerprint` holds all that the working files depend on, and `disk_bytes` is the most
        that they and the result will take."""
        fingerprint = fingerprint or {}
        self.begun = True
        self._claim()
        self._check_room(disk_bytes, resume)
        self._settle()
        self._check_replaceable()
        stored = self._working / _FINGERPRINT
        self.keep = resumed = resume and stored.exists()
        if resumed:
            before = json.loads(stored.read_bytes())
            if changed := [name for name in {**before, **fingerprint} if before.get(name) != fingerprint.get(name)]:
                raise InputError(
                    "Cannot resume, because the inputs have changed: {changed}. Run without --resume to start again.",
                    changed=listing(changed),
                )
        else:
            remove(stored)
        for folder in (self.draft,) if resumed else (self.draft, self.scratch):
            remove(folder)
            folder.mkdir()
        with whole_file(stored) as file:
            file.write(json.dumps(fingerprint).encode())

    def spare_inputs(self, inputs: Iterable[Path]) -> None:
        """Refuse to replace a result of which one of these files is a part."""
        if is_result(self.path):
            ours = [self.path / name for name in result_files(self.path)]
            for path in (each.resolve() for each in inputs):
                if any(map(path.is_relative_to, ours)):
                    raise InputError(
                        "{file} is an input, and is part of the result in {out} that would be replaced. Choose another "
                        "folder, or copy the file out of it.",
                        file=path.name,
                        out=self.path,
                    )

    def spare_source(self, source: object) -> None:
        """Refuse to replace a screening with an analysis of it. `source` may be its folder, or its scenario."""
        if isinstance(source, Result | str | os.PathLike):
            path = (source.folder if isinstance(source, Result) else Path(source)).resolve()
            if self.path in (path, path.parent) and is_result(self.path) and open_result(self.path).kind == "run":
                raise InputError(
                    "{folder} is the result to start from, so it is left alone. Choose another folder.",
                    folder=self.path,
                )

    def publish(self) -> None:
        """Move the finished draft into place, or raise KeptElsewhere if that cannot be done."""
        try:
            self._check_replaceable()
            if self.path.exists():
                move(self.path, self._earlier)
            move(self.draft, self.path)
        except BaseException as error:
            with suppress(OSError):  # the next run tries again
                self._settle()
            if isinstance(error, OSError | InputError):
                raise self._rescue(error) from error
            raise
        self.keep = False
        try:
            self._settle()
        except OSError as error:
            if any(_added_files(self._earlier)):
                raise KeptElsewhere(
                    Message(
                        "The maps are finished, and are in {path}. Files that you put in the earlier result are "
                        "still in {earlier}: {reason}.",
                        path=self.path,
                        earlier=self._earlier,
                        reason=reason(error),
                    ),
                    self.path,
                ) from error

    def _rescue(self, error: OSError | InputError) -> KeptElsewhere:
        """Take the draft out of the working folder, which the next run clears."""
        why = str(error)
        if isinstance(error, OSError):
            why = Message(
                "Cannot write to {path}: {reason}. Another program may have its files open.",
                path=self.path,
                reason=reason(error),
            )
        kept = unused(self.path.with_name(f"{self.path.name}-finished"))
        try:
            move_or_copy(self.draft, kept)
        except OSError:
            self.keep = True
            return KeptElsewhere(
                Message(
                    "{why} The maps are finished, and are in {draft}. Move them before you run again.",
                    why=why,
                    draft=self.draft,
                ),
                self.draft,
            )
        self.keep = False
        return KeptElsewhere(Message("{why} The maps are finished, and are in {kept}.", why=why, kept=kept), kept)

    def release(self) -> None:
        """Unlock the folder, and remove the working files unless they are of further use."""
        if self._lock_file is None:
            return
        self._lock_file.close()
        if not self.keep and not self._earlier.exists():
            discard(self.path)
            for folder in self._new_parents:
                with suppress(OSError):
                    folder.rmdir()

    def _claim(self) -> None:
        self._new_parents = [folder for folder in self.path.parents if not folder.exists()]
        self._working.mkdir(parents=True, exist_ok=True)
        if any(self._working.iterdir()) and not (self._working / LOCK).exists():
            raise InputError(
                "{working} is in the way, and is not RainSlope's. Move it, or choose another folder.",
                working=self._working,
            )
        file = (self._working / LOCK).open("ab")
        if try_lock(file) is False:
            file.close()
            raise InputError("Another run is writing to {out}. Wait for it, or choose another folder.", out=self.path)
        self._lock_file = file

    def _check_room(self, needed: int, resume: bool) -> None:
        held = sum(entry.stat().st_size for entry in os.scandir(self.scratch)) if self.scratch.exists() else 0
        free = free_bytes(self._working) + held
        if needed > free:
            self.keep = bool(held) and resume
            raise InputError(
                "The run needs up to {size} at {path}, and only {other_size} is free. Free some space, choose "
                "another disk, or save fewer maps with [output] every_h.",
                size=size_text(needed),
                path=self.path,
                other_size=size_text(free),
            )

    def _settle(self) -> None:
        """Finish or undo a swap. Files that the user put in the earlier result move to the new one."""
        if not self._earlier.exists():
            return
        if not self.path.exists():
            move(self._earlier, self.path)
            return
        kept = set(_added_files(self._earlier))
        if (self._earlier / SCENARIO).exists() and not (self.path / SCENARIO).exists():  # it may be what was run
            kept.add(self._earlier / SCENARIO)
        moved: dict[Path, Path] = {}
        for path in sorted(kept):
            parts = path.relative_to(self._earlier).parts
            target = self.path.joinpath(*parts)
            # The files in which SQLite keeps pending edits must keep the name of their GeoPackage.
            if path.name.endswith(("-wal", "-shm")) and (package := moved.get(path.with_name(path.name[:-4]))):
                target = package.with_name(package.name + path.name[-4:])
            while target.exists() or not target.parent.is_dir():
                parts = (" ".join(("earlier", *parts)),)
                target = self.path.joinpath(*parts)
            move(path, target)
            moved[path] = target
        spent = self._working / "spent"
        remove(spent)
        move(self._earlier, spent)

    def _check_replaceable(self) -> None:
        out = self.path
        if out.exists() and not (
            out.is_dir() and (is_result(out) or all(each.name == GIVEN for each in out.iterdir()))
        ):
            raise InputError(
                "{out} exists and is not a RainSlope result, so it is left alone. Choose a new or empty folder.",
                out=out,
            )
        # On Windows a folder's read-only mark protects nothing, and Explorer sets it on folders that it has customised.
        if out.exists() and os.name != "nt" and (not os.access(out, os.W_OK) or not out.stat().st_mode & 0o222):
            raise InputError("Cannot write to {out}: it is read-only. Choose another folder.", out=out)
        if out.exists() and (os.path.ismount(out) or out == Path.cwd().resolve()):
            raise InputError(
                "{out} cannot be replaced while it is the current folder or a mount point. Choose a folder inside it.",
                out=out,
            )


def _added_files(folder: Path) -> Iterator[Path]:
    """Yield the files in a result that RainSlope did not write, also in the results that a comparison holds."""
    ours = result_files(folder)
    for path in folder.iterdir():
        if not any(path.name.removesuffix(suffix) in ours for suffix in ("", *_BY_PRODUCTS)):
            yield path
        elif is_result(path):
            yield from _added_files(path)
        elif path.is_dir():
            for inner in path.iterdir():
                yield from _added_files(inner) if is_result(inner) else [inner]


def result_path(out: str | os.PathLike[str]) -> Path:
    path = Path(out).expanduser().resolve()
    if not path.name:
        raise InputError("{path} cannot be a result's folder. Choose a folder inside it.", path=path)
    return path


@contextmanager
def result_folder(out: str | os.PathLike[str]) -> Iterator[ResultFolder]:
    """Yield a `ResultFolder` whose draft becomes the folder `out` afterwards. Failed writes turn into input errors.

    Open the inputs inside this block, so that they close first: one may lie in the folder that is replaced.
    """
    folder = ResultFolder(result_path(out))
    try:
        try:
            with naming_a_full_disk(folder.path):
                yield folder
            folder.publish()
        finally:
            folder.release()
    except OSError as error:
        if not folder.begun:
            raise
        advice = "Choose another folder, or close the programs that hold its files open."
        if error.errno == errno.ENOSPC:
            advice = "Free some space, then continue with --resume." if folder.keep else "Free some space."
        raise InputError(
            "Cannot write to {path}: {reason}. {advice}", path=folder.path, reason=reason(error), advice=advice
        ) from error


def discard(out: Path) -> None:
    """Remove the working files of a run that has ended. The lock goes last, since it marks the folder as ours."""
    folder = working_folder(out)
    if (folder / LOCK).exists() and not (folder / "earlier").exists():
        with suppress(OSError):
            remove(folder / _FINGERPRINT)
            for path in set(folder.iterdir()) - {folder / LOCK}:
                tidy(path)
            if len(list(folder.iterdir())) == 1:
                tidy(folder)
