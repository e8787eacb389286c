"""The engine's messages in the panel's own words: a field's label stands where a scenario has its key."""

import re

from ...core.scenario.keys import SETTINGS
from ..translation import tr, tr_message

_SECTION = r"\[(?:terrain|soil|water|rain|evaporation|output|solver)\]"
_COMPOUND = "|".join(key for key in SETTINGS if "_" in key)
_ANY = "|".join(SETTINGS)
_ENDS = r"(?![A-Za-z0-9_]|\.[A-Za-z])"  # and is no part of a file's name
# A key that is one plain word, such as "file", is known only after its section or as the subject of the message.
_KEY = re.compile(rf"{_SECTION} ({_ANY}){_ENDS}|(?<![\w/\\.-])({_COMPOUND}){_ENDS}")


def in_form_words(message: str, key: str = "") -> str:
    """Translated too. `key` is that of the field which the message is about."""
    if key in SETTINGS and message.startswith(f"{key} is missing. "):
        why = message.partition(". ")[2]
        needed = tr("{name} is needed.").format(name=tr(SETTINGS[key].label))
        is_plain = why == SETTINGS[key].help or key == "file"  # the other sources of rain stand in a list beside it
        return needed if is_plain else f"{needed} {in_form_words(why)}"
    text = _KEY.sub(lambda found: f"“{tr(SETTINGS[found[1] or found[2]].label)}”", tr_message(message))
    if key in SETTINGS:
        label = tr(SETTINGS[key].label)
        text = re.sub(rf"^(?:{key}{_ENDS}|“{re.escape(label)}”)", lambda _: label, text)
    return text
