"""Messages for a reader who knows no scenario file: a key's label stands in place of the key."""

import re

from ..message import reworded
from ..translation import translated
from .keys import SETTINGS
from .titles import CHOICE_TITLES

_SECTION = r"\[(?:terrain|soil|water|rain|evaporation|output|solver|uncertainty)\]"
_ENDS = r"(?![A-Za-z0-9_]|\.[A-Za-z])"  # and is no part of a file's name
# A key that is one plain word, such as "file", is known only after its section or as the subject of the message.
_KEY = re.compile(rf"{_SECTION} ([a-z0-9_]+){_ENDS}|(?<![A-Za-z0-9_/\\.{{-])([a-z]+(?:_[a-z0-9]+)+){_ENDS}")
_UNIT = re.compile(r"_(m|m2|h|y|c|mm|deg)$")


def in_plain_words(message: str, language: str, subject: str = "") -> str:
    """Translate a message, and put labels in place of its keys. `subject` is the key that the message is about."""

    def label(name: str) -> str:
        words = SETTINGS[name].label if name in SETTINGS else CHOICE_TITLES.get(name)
        return translated(words or _UNIT.sub("", name).replace("_", " ").capitalize(), language)

    def template(text: str) -> str:
        return _KEY.sub(lambda found: f"“{label(found[1] or found[2])}”", text)

    def value(text: str) -> str:
        """Reword one of the message's values. It may be the user's own text, so only known keys are changed."""
        if text == subject and subject:
            return label(text)
        return _KEY.sub(lambda found: template(found[0]) if found[1] or found[2] in SETTINGS else found[0], text)

    return reworded(translated(message, language), template, value)
