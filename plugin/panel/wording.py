"""The engine's messages in the panel's own words: a field's label stands where a scenario has its key."""

from ...core.message import Message
from ...core.scenario.keys import SETTINGS
from ...core.scenario.scenario import IN_SCENARIO
from ...core.scenario.wording import in_plain_words
from ..translation import language, tr


def in_form_words(message: str, key: str = "") -> str:
    """Translate a message, with the fields' labels in place of keys.

    `key` is the field that it is shown beside, where it needs no place.
    """
    if key in SETTINGS and isinstance(message, Message) and message.code == "placed":
        place = message.values["place"]
        if isinstance(place, Message) and place.code == IN_SCENARIO:
            message = message.values["problem"]
    if key in SETTINGS and isinstance(message, Message) and message.code == "missing" and "why" in message.values:
        why, needed = message.values["why"], tr("{name} is needed.").format(name=tr(SETTINGS[key].label))
        is_plain = why == SETTINGS[key].help or key == "file"  # the other sources of rain stand in a list beside it
        return needed if is_plain else f"{needed} {in_form_words(why)}"
    return in_plain_words(message, language(), key)
