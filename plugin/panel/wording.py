"""The engine's messages in the panel's own words: a field's label stands where a scenario has its key."""

import re

from ...core.message import Message, reworded
from ...core.scenario.keys import SETTINGS
from ...core.scenario.scenario import IN_SCENARIO
from ..translation import tr, tr_message

_SECTION = r"\[(?:terrain|soil|water|rain|evaporation|output|solver)\]"
_COMPOUND = "|".join(key for key in SETTINGS if "_" in key)
_ANY = "|".join(SETTINGS)
_ENDS = r"(?![A-Za-z0-9_]|\.[A-Za-z])"  # and is no part of a file's name
# A key that is one plain word, such as "file", is known only after its section or as the subject of the message.
_KEY = re.compile(rf"{_SECTION} ({_ANY}){_ENDS}|(?<![\w/\\.{{-])({_COMPOUND}){_ENDS}")


def in_form_words(message: str, key: str = "") -> str:
    """Translated too. `key` is that of the field which the message is about, and beside which it needs no place."""
    if key in SETTINGS and isinstance(message, Message) and message.code == "placed":
        place = message.values["place"]
        if isinstance(place, Message) and place.code == IN_SCENARIO:
            message = message.values["problem"]
    if key in SETTINGS and isinstance(message, Message) and message.code == "missing" and "why" in message.values:
        why, needed = message.values["why"], tr("{name} is needed.").format(name=tr(SETTINGS[key].label))
        is_plain = why == SETTINGS[key].help or key == "file"  # the other sources of rain stand in a list beside it
        return needed if is_plain else f"{needed} {in_form_words(why)}"

    def value(text: str) -> str:
        if text == key:
            return tr(SETTINGS[key].label)
        return _quoted(text) if "_" in text and text in SETTINGS else _with_labels(text) if " " in text else text

    return reworded(tr_message(message), _with_labels, value)


def _with_labels(template: str) -> str:
    return _KEY.sub(lambda found: _quoted(found[1] or found[2]), template)


def _quoted(key: str) -> str:
    return f"“{tr(SETTINGS[key].label)}”"
