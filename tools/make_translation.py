"""Start or update a translation for Qt Linguist: python3 tools/make_translation.py LOCALE [FOLDER]

It collects the plugin's own texts, and the sentences of the engine's labels and messages with {0}, {1} in the
places of their values. Translations that are already in the file are kept.
"""

import ast
import re
import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]
_SENTENCE_END = r"(?<=[.?]) (?=[A-Z])|\n"
# Texts of the engine that its code cannot tell from keys.
_SINGLE_WORDS = (
    "Solved Mapping Saving Comparing Sampling Ranking Calibrating Export Priority Runout Susceptibility days years "
    "Sand Loam Silt Clay hollow nose"
)
# Sentences that the engine puts together from parts that cannot be told apart afterwards.
_ASSEMBLED = (
    "An open slope of {0}° with {1} m of soil{2}",
    "{0}: column {1}, station {2}, {3} in {4}.",
    "{0}: column {1}, {2} in {3}.",
    "Yearly rate: {0} mm.",
    "Evaporation: {0} asks for {1} mm.",
    "Evaporation: {0} asks for {1} mm, warm-up included.",
)
_NOT_SHOWN = ("commands.py", "parser.py", "main.py", "console.py", "vocabulary.py")


def _plugin_texts(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Call)
            and getattr(node.func, "id", "") == "tr"
            and isinstance(node.args[0], ast.Constant)
        ):
            yield str(node.args[0].value)


def _engine_texts(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):  # a docstring
        return
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Setting", "HazardClass"):
        texts = node.args[3:5] if len(node.args) > 4 else node.args[2:3]
        yield from (str(text.value) for text in texts if isinstance(text, ast.Constant))
    elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "option":
        yield from (str(text.value) for text in node.args[2:4] if isinstance(text, ast.Constant))
    elif isinstance(node, ast.JoinedStr | ast.Constant):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(
            part.value if isinstance(part, ast.Constant) and isinstance(part.value, str) else "{}" for part in parts
        )
        for sentence in re.split(_SENTENCE_END, re.sub(r"\{[\w:.]+\}", "{}", text).strip()):
            if re.search("[A-Za-z]{2} +[a-z{]|^[A-Z][a-z]{3,}:", sentence) and not re.search(r"[\\<]", sentence):
                places = count()
                yield re.sub("{}", lambda _, places=places: f"{{{next(places)}}}", sentence)  # type: ignore[misc]
        for part in parts:
            yield from _engine_texts(part.value) if isinstance(part, ast.FormattedValue) else ()
    else:
        for child in ast.iter_child_nodes(node):
            yield from _engine_texts(child)


def texts() -> list[str]:
    found = [
        text for path in sorted(ROOT.glob("plugin/**/*.py")) for text in _plugin_texts(ast.parse(path.read_bytes()))
    ]
    for path in sorted(ROOT.glob("core/**/*.py")):
        if not set(path.relative_to(ROOT).parts) & set(_NOT_SHOWN):
            found += _engine_texts(ast.parse(path.read_bytes()))
    return list(dict.fromkeys([*found, *_SINGLE_WORDS.split(), *_ASSEMBLED]))


def write(path: Path, locale: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=locale)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "RainSlope"
    for text in texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if translations.get(text) else {"type": "unfinished"}
        ).text = translations.get(text)
    ElementTree.indent(root)
    path.parent.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(root).write(path, "utf-8", xml_declaration=True)


if __name__ == "__main__":
    target = Path(sys.argv[2] if sys.argv[2:] else ROOT / "resources" / "i18n") / f"rainslope_{sys.argv[1]}.ts"
    messages = ElementTree.parse(target).iter("message") if target.exists() else ()
    write(target, sys.argv[1], {each.findtext("source", ""): each.findtext("translation", "") for each in messages})
    print(target)
