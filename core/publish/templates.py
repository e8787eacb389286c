"""Pages from the templates in resources/templates. Every value is escaped."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ..message import Message
from ..scenario.wording import in_plain_words
from ..translation import translated

_FOLDER = Path(__file__).parents[2] / "resources" / "templates"


def render(name: str, language: str, content: Mapping[str, Any], **filters: Callable[[Any], str]) -> str:
    """Fill in the template of that name, in that language.

    In a template, `_` fills in and translates a text of its own. The filter `t` translates one of ours, and `plain`
    also puts the labels of keys in place of their names.
    """
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    templates = Environment(loader=FileSystemLoader(_FOLDER), autoescape=True, undefined=StrictUndefined)
    templates.filters |= {
        "t": lambda text: str(translated(text, language)),
        "plain": lambda text: str(in_plain_words(text, language)),
        **filters,
    }
    templates.globals |= {
        "_": lambda text, /, **values: str(translated(Message(text, **values), language)),
        "language": language,
        **content,
    }
    return templates.get_template(name).render()
