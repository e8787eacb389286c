"""Names of input files and of layers in them."""

import glob
import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, suggestion

LAYER_MARK = "|layername="
_MOST_STEPS_UP = 4  # from a result to the folder of its project; the panel's results lie three below it


Pathlike = str | os.PathLike[str]


@dataclass(frozen=True)
class Source:
    """A file, and perhaps one layer or sheet of it, written `file.gpkg|layername=name` as in QGIS."""

    path: Path
    layer: str = ""

    @classmethod
    def parse(cls, text: str | os.PathLike[str], folder: Path = Path()) -> "Source":
        name, _, layer = os.fspath(text).partition(LAYER_MARK)
        if "\\" in name and not os.path.exists(folder / name):  # written on Windows
            name = name.replace("\\", "/")
        return cls(Path(os.path.abspath(folder / os.path.expanduser(name))), layer)

    @property
    def name(self) -> str:
        """A short name for messages."""
        return f"{self.path.name} ({self.layer})" if self.layer else self.path.name

    def __str__(self) -> str:
        return self.path.as_posix() + (LAYER_MARK + self.layer if self.layer else "")

    def relative_to(self, folder: Path) -> str:
        """The name as a scenario in `folder` would write it: relative, unless the file lies far away."""
        try:
            path = Path(os.path.relpath(self.path, folder))
        except ValueError:  # on another drive
            return str(self)
        steps_up = path.parts.count("..")
        is_far = steps_up > _MOST_STEPS_UP or steps_up >= max(len(folder.parents), 3)  # or they share only the root
        return str(self if is_far else Source(path, self.layer))

    def matches(self) -> list[Path]:
        """The files that a pattern with * or ? stands for."""
        if os.path.exists(self.path) or not {"*", "?"} & set(str(self.path)):
            return []
        return sorted(map(Path, glob.glob(str(self.path).replace("[", "[[]"))))

    def exists(self) -> bool:
        """Whether the file exists or, for a pattern, any file matches it."""
        return os.path.exists(self.path) or bool(self.matches())

    def require(self) -> None:
        if not os.path.exists(self.path):
            near = (
                os.listdir(self.path.parent)
                if os.access(self.path.parent, os.R_OK | os.X_OK) and self.path.parent.is_dir()
                else []
            )
            raise InputError(
                "There is no file {path}.{hint}", path=self.path, hint=suggestion(self.path.name, near[:2000], 0.8)
            )

    def read_bytes(self, most: int) -> bytes:
        self.require()
        try:
            if not self.path.is_file():
                raise InputError("{path} is not a file.", path=self.path)
            self.check_size(self.path.stat().st_size, most)
            return self.path.read_bytes()
        except OSError as error:
            raise InputError("Cannot read {path}: {strerror}.", path=self.path, strerror=error.strerror) from error

    def check_size(self, size: int, most: int) -> None:
        if size > most:
            raise InputError(
                "{name} holds {size:,.0f} MB; the limit is {most:,.0f} MB.",
                name=self.name,
                size=size / 1e6,
                most=most / 1e6,
            )


def unused(stem: Path, suffix: str = "") -> Path:
    """A name that nothing has yet."""
    names = (stem.with_name(f"{stem.name}{f'-{number}' * (number > 1)}{suffix}") for number in range(1, 1_000_000))
    return next(path for path in names if not os.path.lexists(path))


def places_after_a_move(path: Path, near: Path) -> Iterator[Path]:
    """Files that `path` may have become, if a folder that held both it and `near` has been moved or renamed."""
    for root in (near, *near.parents[:_MOST_STEPS_UP]):
        for count in range(1, len(path.parts)):
            if os.path.isfile(found := root.joinpath(*path.parts[-count:])):
                yield found


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
