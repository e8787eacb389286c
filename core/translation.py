"""Translation, from the Qt Linguist files in resources/i18n. They are read as they are, so nothing is compiled."""

from __future__ import annotations  # the plugin imports this on an old Python too

from functools import lru_cache, partial
from pathlib import Path
from xml.etree import ElementTree  # nosec B405: it reads only the product's own files

FOLDER = Path(__file__).parents[1] / "resources" / "i18n"
LANGUAGES = ("en", *sorted(path.stem.partition("_")[2] for path in FOLDER.glob("rainslope_*.ts")))


@lru_cache(maxsize=4)
def catalogue(language: str) -> dict[str, str]:
    """Each English text's translation."""
    path = FOLDER / f"rainslope_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()  # nosec B314
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}


def check_language(language: str) -> None:
    from .errors import InputError, listing  # which an old Python cannot import

    if language not in LANGUAGES:
        raise InputError(
            "language is {language}; it must be one of {known}.", language=language, known=listing(LANGUAGES)
        )


def translated(message: str, language: str) -> str:
    """Return a message in that language: its template is translated, and then filled in again."""
    from .message import reworded  # which an old Python cannot import

    piece = partial(_piece, catalogue(language))
    return reworded(message, piece, piece) if catalogue(language) else message


def _piece(known: dict[str, str], text: str) -> str:
    """Translate a template or a value, keeping the space around it.

    Text in lower case is also looked up with a capital, since a sentence may quote a label that way.
    """
    words = text.strip()
    if words not in known and words.islower():
        words = words.capitalize()
    return text.replace(text.strip(), known[words]) if words in known else text
