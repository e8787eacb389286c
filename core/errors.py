"""Errors that are the input's fault, kept apart from bugs."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from .message import Message, from_json, joined, to_json


class Question(Message):
    """A problem that the user can solve by giving one setting. It is a `Message`, so it travels like any other."""

    setting: str
    answers: tuple[str | float | bool, ...]  # the likely values; the setting may take others

    def __reduce__(self) -> tuple[Any, ...]:
        return question, (from_json(to_json(self)), self.setting, self.answers)


class InputError(Exception):
    """The error for input that is at fault. Its message names the input, its value and the way out.

    Parameters
    ----------
    *problems : str
        One message for each fault that was found.
    keys : mapping, optional
        The scenario key of each problem that has one.
    **values
        If any are given, the one problem is a template, and these fill it in.

    Attributes
    ----------
    problems : tuple of str
        The messages. `str(error)` lists them all.
    keys : dict
        The scenario key of each problem that has one, by its message.
    questions : list of str
        The problems that one setting would solve. Each has that `setting`, and its likely `answers`.

    Examples
    --------
    >>> try:
    ...     rainslope.check("scenario.toml", friction_deg=350)
    ... except rainslope.InputError as error:
    ...     print(len(error.problems), list(error.keys.values()))
    1 ['friction_deg']
    """

    def __init__(self, *problems: str, keys: Mapping[str, str] | None = None, **values: Any) -> None:
        problems = (Message(problems[0], **values),) if values else problems
        super().__init__(*problems)
        self.problems = problems
        self.keys = dict(keys or {})

    @property
    def questions(self) -> list[Question]:
        """The problems that one setting would solve. Each has that `setting`, and its likely `answers`."""
        return [problem for problem in self.problems if isinstance(problem, Question)]

    def __str__(self) -> str:
        if len(self.problems) == 1:
            return self.problems[0]
        return joined("\n- ", [Message("{count} problems:", count=len(self.problems)), *self.problems])


class KeptElsewhere(InputError):
    """The result is finished, but could not be moved to its folder. It was left in `path`."""

    def __init__(self, problem: str, path: Path) -> None:
        super().__init__(problem)
        self.path = path

    def __reduce__(self) -> tuple[type, tuple[str, Path]]:
        return KeptElsewhere, (self.problems[0], self.path)


class Cancelled(Exception):
    """The run was stopped on request."""


class Problems:
    """Collects input errors, so that the user hears of them all at once."""

    def __init__(self, found: Mapping[str, str] | None = None) -> None:
        self.found = dict(found or {})  # each problem, with its scenario key

    def add(self, problem: str, key: str = "") -> None:
        self.found.setdefault(problem, key)

    @contextmanager
    def collect(self, key: str = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.add(problem, error.keys.get(problem, key))

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found, keys={problem: key for problem, key in self.found.items() if key})


def question(text: str, setting: str, answers: Iterable[str | float | bool]) -> Question:
    asked = (
        Question(text.template, code=text.code, **text.values)
        if isinstance(text, Message)
        else Question(text.replace("{", "{{").replace("}", "}}"))
    )
    asked.setting = setting
    asked.answers = tuple(answers)
    return asked


def ask(text: str, setting: str, answers: Iterable[str | float | bool]) -> InputError:
    """The error for an input that can be read in several ways."""
    return InputError(question(text, setting, answers))


def suggestion(word: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """A sentence naming the known word that was probably meant, or nothing."""
    known = list(known)
    close = [name for name in known if name.startswith(word.lower() + "_")]
    close += get_close_matches(word.lower(), known, n=1, cutoff=likeness)
    return Message(" Did you mean {close}?", close=close[0]) if close else ""


def listing(items: Iterable[object], most: int = 8) -> str:
    """Items joined by commas, cut short when there are many."""
    words = [item if isinstance(item, str) else str(item) for item in items]
    shown = joined(", ", words[:most])
    return Message("{shown} and {count} more", shown=shown, count=len(words) - most) if len(words) > most else shown


def about(key: str, problem: str) -> InputError:
    """The error for a problem of one scenario key."""
    return InputError(problem, keys={problem: key})
