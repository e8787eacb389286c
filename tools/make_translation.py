"""Start or update a translation for Qt Linguist: python3 tools/make_translation.py LOCALE [FOLDER]

It collects the plugin's and the report's own texts, and the engine's labels and the templates of its messages.
Translations that are already in the file are kept.
"""

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]
# Texts of the engine that its code cannot tell from keys.
_SINGLE_WORDS = (
    "Solved Mapping Saving Comparing Sampling Ranking Calibrating Export Priority Runout Susceptibility days years "
    "Sand Loam Silt Clay High Medium Zone north north-east east south-east south south-west west north-west yes no "
    "Rank Level Threat Debris Expected Duration Peak Layer Structure Reach Red Orange Yellow Until"
)
_SHORT_TEXTS = ("the DEM", "Soil Water Index", "{name}: level 0.", "{name}: unknown.")
_NOT_SHOWN = (
    "compiled",
    "parser.py",
    "main.py",
    "console.py",
    "vocabulary.py",
    "metadata.py",
    "processes.py",
    "message.py",
)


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
    called = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
    if called in ("Setting", "HazardClass", "option"):
        texts = {"Setting": node.args[3:5], "HazardClass": node.args[2:3], "option": node.args[2:4]}[called]
        yield from (str(text.value) for text in texts if isinstance(text, ast.Constant))
    elif called == "Message" and isinstance(first := node.args[0], ast.Constant) and str(first.value).isalpha():
        yield str(first.value)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        words = re.sub(r"\{.*?\}", "{}", text := node.value.strip())
        if re.search(r"[A-Za-z]{2},? +[a-z{]|^[A-Z][a-z]{3,}:|^A [a-z]|\} [a-z]{3}", words) and not re.search(
            r"[\\<|]", words
        ):
            yield text
    else:
        children = ast.iter_child_nodes(node)
        for child in (
            each for each in children if not (isinstance(node, ast.JoinedStr) and isinstance(each, ast.Constant))
        ):
            yield from _engine_texts(child)


def texts() -> list[str]:
    found = [
        text for path in sorted(ROOT.glob("plugin/**/*.py")) for text in _plugin_texts(ast.parse(path.read_bytes()))
    ]
    for path in sorted(ROOT.glob("core/**/*.py")):
        if not set(path.relative_to(ROOT).parts) & set(_NOT_SHOWN):
            found += _engine_texts(ast.parse(path.read_bytes()))
    titles = (ROOT / "core/scenario/titles.py").read_text("utf-8")
    found += re.findall(r'": "([A-Z].*)"', titles)
    for path in sorted(ROOT.glob("resources/templates/*.html")):
        found += re.findall(r'\b_\("(.*?)"[,)]', path.read_text("utf-8"))
    return list(dict.fromkeys([*found, *_SINGLE_WORDS.split(), *_SHORT_TEXTS]))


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
