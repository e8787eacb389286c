"""TOML files: reading them as editors save them, and writing them."""

import json
import re
import tomllib
from collections.abc import Mapping
from datetime import date, time
from typing import Any

from ..errors import InputError
from ..limits import MOST_SCENARIO_BYTES
from ..message import Message
from .paths import Source
from .text import decode

# A path in double quotes with single backslashes, where TOML would read \n or \t as an escape.
_WINDOWS_PATH = re.compile(
    r'(?m)^([^"\'#\n]*=\s*)"((?:[^"\n]*[^"\n\\])?\\(?!u[0-9a-fA-F]{4})[^"\n\\][^"\n]*)"(?=\s*(?:#.*)?$)'
)


def read_toml(source: Source) -> dict[str, Any]:
    return parse_toml(decode(source.read_bytes(MOST_SCENARIO_BYTES)), source.name)


def parse_toml(text: str, name: str) -> dict[str, Any]:
    text = _WINDOWS_PATH.sub(_literal, text)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        found = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(found[1]) - 1 if found else -1].strip()[:200]
        hints = {
            r"\\": "In double quotes a backslash starts an escape: write paths with / or in 'single quotes'.",
            "[\xa0\u3000]": "The line has a no-break or full-width space. Type it again.",
            r"=\s*-?\d+,\d": "Write numbers with a decimal point.",
            r"=\s*-?\.\d": "Write a 0 before the decimal point.",
            "[“”‘’]": "Use straight quotation marks.",
            r"=\s*(True|False|TRUE|FALSE)": "Write true and false in lower case.",
            r"=\s*[^\s\"'{\[]": "Text, paths and times go in quotation marks, and numbers have no unit after them.",
        }
        hint = (
            ""
            if "overwrite" in str(error)
            else next((hint for form, hint in hints.items() if re.search(form, line)), "")
        )
        raise InputError(
            Message(
                "{name} is not valid TOML: {error}: {line}\n{hint}", name=name, error=error, line=line, hint=hint
            ).strip()
        ) from error


def _literal(match: re.Match[str]) -> str:
    if not re.search(r"(?<!\\)\\(?!\\)", match[2]):
        return match[0]
    return match[1] + json.dumps(match[2], ensure_ascii=False)


def toml_text(document: Mapping[str, Any], remarks: Mapping[str, str] | None = None) -> str:
    """Write a document as TOML.

    Tables and lists of tables at the top become sections, and so does each zone of a section; the rest is inline.
    `remarks` become comments, after a section's line or, under "section.key", after a key's.
    """

    def remarked(line: str, name: str) -> str:
        return f"{line}  # {remarks[name]}" if remarks and name in remarks else line

    sections = {key: value for key, value in document.items() if isinstance(value, Mapping)}
    lists = {
        key: value
        for key, value in document.items()
        if isinstance(value, list) and value and all(isinstance(each, Mapping) for each in value)
    }
    lines = [_pair(key, value) for key, value in document.items() if key not in sections | lists]
    for name, entries in lists.items():
        for entry in entries:
            lines += ["", f"[[{_key(name)}]]", *(_pair(*pair) for pair in entry.items())]
    for name, section in sections.items():
        zones = section["zone"] if _holds_tables(section.get("zone")) else {}
        if section:
            lines += ["", remarked(f"[{_key(name)}]", name)]
        for key, value in section.items():
            if not (zones and key == "zone"):
                lines.append(remarked(_pair(key, value), f"{name}.{key}"))
        for zone, values in zones.items():
            lines += ["", f"[{_key(name)}.zone.{_key(zone)}]"]
            lines += [remarked(_pair(*pair), f"{name}.zone") for pair in values.items()]
    return "\n".join(lines) + "\n"


def _holds_tables(value: Any) -> bool:
    return isinstance(value, Mapping) and all(isinstance(each, Mapping) for each in value.values())


def _key(key: str) -> str:
    return key if re.fullmatch("[A-Za-z0-9_-]+", key) else _value(key)


def _pair(key: str, value: Any) -> str:
    return f"{_key(key)} = {_value(value)}"


def _value(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(_pair(*pair) for pair in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, float):
        return repr(float(value))
    if isinstance(value, str):
        # Only \u escapes are written, so that none is taken for a Windows path.
        return '"' + re.sub(r'["\\\x00-\x1f\x7f]', lambda match: f"\\u{ord(match[0]):04x}", value) + '"'
    return json.dumps(value)
