"""Carrying the comments of a TOML file over to a new text of it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

Place = tuple[str, ...]  # a section's names, and then a key's
_STRING = r"""\"{3}[\s\S]*?\"{3}|'{3}[\s\S]*?'{3}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'"""
_PIECE = re.compile(rf"{_STRING}|#.*|[\s\S]")
_NAME = re.compile(rf"{_STRING}|[\w-]+")


class _Statement(NamedTuple):
    place: Place
    text: str  # without its comments
    above: list[str]
    beside: list[str]


def with_comments(new: str, old: str) -> str:
    """Return `new` with each comment of `old` at the same key or section; or if that is gone, at what held it."""
    statements = list(_statements(new))
    places = {each.place for each in statements}
    above: dict[Place, list[str]] = defaultdict(list)
    beside: dict[Place, list[str]] = defaultdict(list)
    heading: list[str] = []
    for index, each in enumerate(_statements(old)):
        place = next(each.place[:count] for count in range(len(each.place), -1, -1) if each.place[:count] in places)
        (above[place] if index else heading).extend(each.above)
        (beside if place == each.place else above)[place].extend(each.beside)
    lines = heading
    for each in statements:
        if each.text.startswith("["):
            lines.append("")
        lines += [*above.pop(each.place, ()), "  ".join([each.text, *beside.pop(each.place, ())])]
    return "\n".join(lines).strip("\n") + "\n"


def _statements(text: str) -> Iterator[_Statement]:
    """Each section's line and each key's, and last an empty one with the comments that end the file."""
    section: Place = ()
    code, depth = "", 0
    above: list[str] = []
    beside: list[str] = []
    for piece in _PIECE.findall(text.replace("\r", "") + "\n"):
        if piece.startswith("#"):
            (beside if code.strip() else above).append(piece.rstrip())
        elif piece != "\n" or depth:
            code += piece
            depth += (piece in "[{") - (piece in "]}")
        elif code := code.strip():
            if code.startswith("["):
                place = section = _names(code)
            else:
                place = section + _names(code.partition("=")[0])
            yield _Statement(place, code, above, beside)
            code, above, beside = "", [], []
    yield _Statement((), "", above, [])


def _names(dotted: str) -> Place:
    return tuple(name.strip("\"'") for name in _NAME.findall(dotted))
