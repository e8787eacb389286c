"""Files as they are downloaded: in a .zip or a .gz."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from ..errors import InputError, listing
from .paths import Source

_BLOCK = 1 << 20
_HIDDEN = re.compile(r"__MACOSX|(^|[/\\])(\.[^/\\]*)?$")  # also folders as Windows writes them


def is_zip(source: Source) -> bool:
    """Whether the file's content is a zip. Names mislead: the Climate Data Store hands out zips named .nc."""
    return _begins(source, b"PK\x03\x04")


def is_gzip(source: Source) -> bool:
    return _begins(source, b"\x1f\x8b")


def members(source: Source) -> list[str]:
    return list(member_sizes(source))


def member_sizes(source: Source) -> dict[str, int]:
    """The files in a zip with their unpacked bytes, without those that macOS adds."""
    with _unpacking(source), zipfile.ZipFile(source.path) as archive:
        sizes = {entry.filename: entry.file_size for entry in archive.infolist() if not entry.is_dir()}
    return {name: size for name, size in sizes.items() if not _HIDDEN.search(name)}


def named_member(source: Source, names: list[str]) -> str:
    """The member of a zip that the source's layer names, with or without its folder."""
    matching = [name for name in names if source.layer in (name, PurePosixPath(name).name)]
    if len(matching) != 1:
        raise InputError(
            "{path} has no single file {layer}. It holds {names}.",
            path=source.path.name,
            layer=source.layer,
            names=listing(names),
        )
    return matching[0]


def unpacked_bytes(source: Source, member: str, most: int) -> bytes:
    """The bytes of a zip's member or, if `member` is empty, of a .gz. More than `most` is an error."""
    target = io.BytesIO()
    _copy(source, member, target, most)
    return target.getvalue()


def unpack(source: Source, member: str, folder: Path, most: int) -> Path:
    """Unpack a zip's member, or a .gz, into `folder`, and return the new file's path."""
    path = folder / (unpacked_name(member) or source.path.stem)
    with _unpacking(source), path.open("wb") as target:
        _copy(source, member, target, most)
    return path


def unpacked_name(member: str) -> str:
    """A member's name without folders or a drive, so that it cannot lead out of the folder that it is put in."""
    return PurePosixPath(member.replace("\\", "/").replace(":", "_")).name


def _copy(source: Source, member: str, target: IO[bytes], most: int) -> None:
    with _unpacking(source), _opened(source, member) as packed:
        while block := packed.read(_BLOCK):
            target.write(block)
            if target.tell() > most:
                raise InputError(
                    "{source} unpacks to more than the limit of {most:,.0f} MB.",
                    source=source.name,
                    most=most / 1e6,
                )


@contextmanager
def _opened(source: Source, member: str) -> Iterator[IO[bytes] | gzip.GzipFile]:
    if member:
        with zipfile.ZipFile(source.path) as archive, archive.open(member) as packed:
            yield packed
    else:
        with gzip.open(source.path) as stream:
            yield stream


@contextmanager
def _unpacking(source: Source) -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(
            "{source} cannot be unpacked ({error}). Fetch it again, or unpack it first.",
            source=source.name,
            error=error,
        ) from error


def _begins(source: Source, mark: bytes) -> bool:
    try:
        with source.path.open("rb") as file:
            return file.read(len(mark)) == mark
    except OSError:
        return False
