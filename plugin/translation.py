"""Texts in the language of QGIS."""

from __future__ import annotations  # `main` imports this on an old Python too

from functools import lru_cache

from qgis.core import QgsApplication

from ..core.translation import catalogue, translated


@lru_cache(maxsize=1)
def language() -> str:
    locale = QgsApplication.instance().translation() or QgsApplication.locale()  # the first follows --lang
    return next((name for name in (locale, locale[:2]) if catalogue(name)), "en")


def tr(text: str) -> str:
    return catalogue(language()).get(text, text)


def tr_message(message: str) -> str:
    """A message of the engine's."""
    return translated(message, language())
