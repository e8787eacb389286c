"""Translation, from Qt Linguist files in resources/i18n. They are read as they are, so nothing is compiled."""

from __future__ import annotations  # `main` imports this on an old Python too

from functools import lru_cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtXml import QDomDocument

FOLDER = Path(__file__).parents[1] / "resources" / "i18n"


def tr(text: str) -> str:
    return _catalogue().get(text, text)


def tr_message(message: str) -> str:
    """A message of the engine's: its template is translated, and then filled in again."""
    from ..core.message import reworded  # which an old Python cannot import

    return reworded(message, _piece, _piece) if _catalogue() else message


def _piece(text: str) -> str:
    """A template or a value. The space around it stays, and so does a label that a sentence has in lower case."""
    words = text.strip()
    if words not in _catalogue() and words.islower():
        words = words.capitalize()
    return text.replace(text.strip(), _catalogue()[words]) if words in _catalogue() else text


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
