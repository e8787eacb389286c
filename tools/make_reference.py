"""Rewrite the tables of keys in docs/reference/scenario.md: .venv/bin/python tools/make_reference.py"""

from pathlib import Path

from rainslope.core.scenario.keys import SECTIONS, SETTINGS
from rainslope.core.setting import Setting

PAGE = Path(__file__).parents[1] / "docs" / "reference" / "scenario.md"
MARK = "<!-- The rest of this page is written by tools/make_reference.py. -->\n"


def _takes(setting: Setting) -> str:
    numbers = f"{setting.range} {setting.unit}".strip().replace("1e+12", "any")
    words = {
        "ground": f"{numbers}, or a raster",
        "numbers": f"{numbers}, or a list",
        "flag": "true or false",
        "text": "text",
        "file": "a path",
        "moment": "a time",
    }
    if setting.key == "preset":
        return "a [preset](../how-to/soils.md#a-texture-name)"
    return ", ".join(f"`{choice}`" for choice in setting.choices) or words.get(setting.kind, numbers)


def _default(setting: Setting) -> str:
    value = setting.default
    return "" if value is None else f"{value:g}" if isinstance(value, float) else f"`{str(value).lower()}`"


def tables() -> str:
    lines = []
    for section in SECTIONS:
        lines += ["", f"### [{section}]", "", "| Key | Takes | Default | Meaning |", "|---|---|---|---|"]
        lines += [
            f"| `{each.name}` | {_takes(each)} | {_default(each)} | {each.help} |"
            for each in SETTINGS.values()
            if each.section == section
        ]
    return MARK + "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(PAGE.read_text(encoding="utf-8").partition(MARK)[0] + tables(), encoding="utf-8")
