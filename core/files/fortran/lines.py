"""The lines of TRIGRS's input, read as Fortran reads them: headings mean nothing, and order is all."""

import math
import re

from ...errors import InputError
from ...message import Message, placed

_NUMBER = re.compile(r"(?:(\d{1,6})\*)?([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d+))?", re.I | re.ASCII)
_FLAG = re.compile(r"\s*\.?(?:(t|true)|f|false)\.?(?:[\s,]|$)", re.I)


class Lines:
    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self._lines = text.rstrip().split("\n")
        self._done = 0

    @property
    def place(self) -> str:
        """The file and the number of the line that was read last, for a message."""
        return Message("{name}, line {done}", name=self.name, done=self._done)

    @property
    def ended(self) -> bool:
        """Whether no heading with a value under it is left."""
        return self._done + 2 > len(self._lines)

    def ahead(self, count: int = 1) -> str:
        """A line that is yet to be read, or nothing."""
        return "".join(self._lines[self._done + count - 1 : self._done + count])

    def line(self, what: str) -> str:
        if self._done == len(self._lines):
            raise InputError(
                "{name} ends at line {done}, before {what}. Is it the whole of tr_in.txt?",
                name=self.name,
                done=self._done,
                what=what,
            )
        self._done += 1
        return self._lines[self._done - 1].strip()

    def filled_line(self, what: str) -> str:
        while not (line := self.line(what)):
            pass
        return line

    def text(self, what: str) -> str:
        """The line under the next heading."""
        self.line(what)
        return self.line(what)

    def numbers(self, count: int, what: str) -> list[float]:
        """The numbers under the next heading. They may run over several lines, and the last may hold more."""
        self.line(what)
        found: list[float] = []
        while len(found) < count:
            line = self.filled_line(what)
            values, rest = leading_numbers(line)
            found += values
            if len(found) < count and rest:
                raise InputError(
                    placed(
                        self.place,
                        Message(
                            '"{line}" stands where {what} should be. It takes {count} numbers, and has '
                            "{other_count}. Look for a missing value or line.",
                            line=line[:60],
                            what=what,
                            count=count,
                            other_count=len(found),
                        ),
                    )
                )
        return found

    def flag(self, what: str, advice: str = "Look for a missing or extra line above it.") -> bool:
        self.line(what)
        line = self.filled_line(what)
        if not (found := _FLAG.match(line)):
            raise InputError(
                placed(
                    self.place,
                    Message(
                        '"{line}" stands where T or F should be, for {what}. {advice}',
                        line=line[:60],
                        what=what,
                        advice=advice,
                    ),
                )
            )
        return bool(found[1])

    def count(self, value: float, what: str, least: int = 1) -> int:
        if value != int(value) or value < least:
            raise InputError(
                placed(
                    self.place,
                    Message(
                        "{what} is {value:g}; it must be a whole number, {least} or more.",
                        what=what,
                        value=value,
                        least=least,
                    ),
                )
            )
        return int(value)


def leading_numbers(line: str) -> tuple[list[float], bool]:
    """The numbers with which a line begins, and whether anything else follows. `3*1.d-6` is 1e-6 three times."""
    values: list[float] = []
    for word in re.split(r"\s*[,;]\s*|\s+", line.strip().rstrip(",; \t")):
        found = _NUMBER.fullmatch(word)
        value = float(f"{found[2]}e{found[3] or found[4] or 0}") if found else math.nan
        if not (found and math.isfinite(value)):
            return values, True
        values += [value] * int(found[1] or 1)
    return values, False
