"""Translation, from Qt Linguist files in resources/i18n. They are read as they are, so nothing is compiled."""

from __future__ import annotations  # `main` imports this on an old Python too

import re
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtXml import QDomDocument

FOLDER = Path(__file__).parents[1] / "resources" / "i18n"
_SENTENCE_END = r"((?<=[.?]) (?=[A-Z])|\n)"


def tr(text: str) -> str:
    return _catalogue().get(text, text)


def tr_message(message: str) -> str:
    """Translate a message of the engine's, whose values are already filled in, sentence by sentence."""
    if not _catalogue():
        return message
    parts, translated = re.split(_SENTENCE_END, message), []
    while parts:  # a text whose second sentence begins with a value is listed whole
        pair = _matched("".join(parts[:3]), paired=True) if parts[1:2] == [" "] else None
        translated.append(pair or _sentence(parts[0]))
        del parts[: 3 if pair else 1]
    return "".join(translated)


def _sentence(text: str) -> str:
    if text in _catalogue() or not text.strip():
        return tr(text)
    if text.endswith(".") and text[:-1] in _catalogue():
        return tr(text[:-1]) + "."
    return _matched(text) or text


def _matched(text: str, paired: bool = False) -> str | None:
    for pattern, translation in _patterns(paired):
        if match := pattern.fullmatch(text):
            return _filled(translation, [_value(value) for value in match.groups()])
    return None


def _value(text: str) -> str:
    """It may be a list of labels in lower case, each with a number. One bare word may be the user's, and stays."""
    parts = []
    for part in text.split("; "):
        found = re.fullmatch(r"([a-z][a-z ]*?)( \d.*| \w+_\w+)?", part)
        if " " in part and part.capitalize() in _catalogue():
            parts.append(tr(part.capitalize()))
        elif found and " " in part and found[1].capitalize() in _catalogue():
            parts.append(tr(found[1].capitalize()) + (f" {_sentence(found[2][1:])}" if found[2] else ""))
        else:
            parts.append(_sentence(part))
    return "; ".join(parts)


def _filled(template: str, values: list[str]) -> str:
    return re.sub(r"\{(\d+)\}", lambda place: "".join(values[int(place[1]) :][:1]), template)


@lru_cache(maxsize=2)
def _patterns(paired: bool) -> list[tuple[re.Pattern[str], str]]:
    """The texts with numbered places for values, longest first. With `paired`, only those of two sentences."""
    mark = r"[.?] \{\d" if paired else r"\{0\}"
    sources = sorted((source for source in _catalogue() if re.search(mark, source)), key=len, reverse=True)
    return [(re.compile("(.*?)".join(map(re.escape, re.split(r"\{\d+\}", source)))), tr(source)) for source in sources]


@lru_cache(maxsize=1)
def _catalogue() -> dict[str, str]:
    locale = QgsApplication.instance().translation() or QgsApplication.locale()  # the first follows --lang
    paths = [path for name in (locale, locale[:2]) if (path := FOLDER / f"rainslope_{name}.ts").is_file()]
    document = QDomDocument()
    if paths:
        document.setContent(paths[0].read_bytes())
    messages = document.elementsByTagName("message")
    pairs = (
        [messages.at(i).firstChildElement(tag).text() for tag in ("source", "translation")]
        for i in range(messages.count())
    )
    return {source: translation for source, translation in pairs if translation}
