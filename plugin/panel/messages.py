"""The panel's messages in QGIS's message bar."""

import html
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import Qgis

from ...core.errors import InputError
from ...core.files.disk import reason
from ...core.message import MINOR, code_of
from ..open_files import closing_on_request
from ..translation import tr, tr_message
from .wording import in_form_words

_MARK = "rainslope"


class Messages:
    def __init__(self, bar: Any) -> None:
        self._bar = bar

    def push(self, text: str, level: Any) -> None:
        """Show a message.

        Warnings and errors stay until they are closed. The bar reads HTML, so the text is escaped.
        """
        item = self._bar.createMessage("RainSlope", html.escape(text, quote=False).replace("\n", "<br>"))
        item.setProperty(_MARK, True)
        self._bar.pushWidget(item, level, 0 if level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical) else 8)

    def warn(self, warnings: Iterable[str]) -> None:
        """Show all warnings in one banner, since the bar shows only its newest.

        Minor ones are left to the panel's list.
        """
        texts = [in_form_words(each) for each in warnings if code_of(each) != MINOR]
        if texts:
            numbered = (f"{number}. {text}" for number, text in enumerate(texts, 1))
            self.push(texts[0] if len(texts) == 1 else "\n".join(numbered), Qgis.MessageLevel.Warning)

    def clear(self) -> None:
        for item in self._bar.items():
            if item.property(_MARK):
                self._bar.popWidget(item)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show the input errors and failed writes of a user's action in the bar.

        The action may save over a file that the project has open.
        """
        try:
            with closing_on_request():
                yield
        except InputError as error:
            self.push(in_form_words(str(error)), Qgis.MessageLevel.Critical)
        except OSError as error:
            self.push(
                tr("Cannot write {path}.").format(path=error.filename) + f" {tr_message(reason(error))}.",
                Qgis.MessageLevel.Critical,
            )
