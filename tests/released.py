"""What programs can rely on, as plain data: the Python names, the flags, the scenario's keys and the algorithms.

stored/interface.json holds what the latest release gave for each function here. Of the Python names it has only those
that the manual shows.
"""

import argparse
import dataclasses
import inspect
import json
from pathlib import Path

import rainslope


def stored(part):
    return json.loads((Path(__file__).parent / "stored" / "interface.json").read_text(encoding="utf-8"))[part]


def _parameters(function):
    """As text, such as "out", "exact=False" or "*engine='auto'" for one that goes by keyword only."""
    marks = {inspect.Parameter.KEYWORD_ONLY: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        marks.get(each.kind, "") + name + ("" if each.default is each.empty else f"={each.default!r}")
        for name, each in inspect.signature(function).parameters.items()
    ]


def python_names():
    """The parameters of each function, class and method; None for an attribute."""
    found = {}
    for name in rainslope.__all__:
        thing = getattr(rainslope, name)
        found[name] = _parameters(thing) if callable(thing) else None
        if inspect.isclass(thing):
            fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
            members = dict.fromkeys(field.name for field in fields) | dict(vars(thing))
            for member, value in members.items():
                if not member.startswith("_"):
                    found[f"{name}.{member}"] = _parameters(value) if inspect.isfunction(value) else None
    return found


def flags(parser):
    """By command, such as "rainslope soil fit": each flag or argument in order, with what it takes."""
    found = {parser.prog: {}}
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                found |= flags(command)
            continue
        facts = {"required": action.required, "takes_value": action.nargs != 0, "choices": list(action.choices or ())}
        place = sum(name.startswith("argument") for name in found[parser.prog]) + 1
        for name in action.option_strings or [f"argument {place}"]:
            found[parser.prog][name] = facts
    return found


def keys(settings):
    return {
        key: {name: getattr(setting, name) for name in ("section", "kind", "unit", "low", "high", "default")}
        | {"choices": list(setting.choices)}
        for key, setting in settings.items()
    }


def algorithms(provider):
    found = {}
    for algorithm in provider.algorithms():
        parameters = {
            each.name(): {
                "type": each.type(),
                "required": not each.checkValueIsAcceptable(None) and each.defaultValue() is None,
                "choices": each.options() if each.type() == "enum" else [],
            }
            for each in algorithm.parameterDefinitions()
        }
        outputs = {each.name(): each.type() for each in algorithm.outputDefinitions()}
        found[algorithm.name()] = {"parameters": parameters, "outputs": outputs}
    return found


def breaks(before, now):
    """The options that were lost or narrowed, and new ones that must be given. Both map names to facts."""
    found = [f"{name} is new and required" for name in now.keys() - before.keys() if now[name].get("required")]
    for name, old in before.items():
        if name not in now:
            found.append(f"{name} is gone")
            continue
        new = now[name]
        kept = {
            "required": lambda was, is_: was or not is_,
            "choices": lambda was, is_: not is_ or (was and set(was) <= set(is_)),
            "low": lambda was, is_: is_ <= was,
            "high": lambda was, is_: is_ >= was,
        }
        for fact, was in old.items():
            if not (kept[fact](was, new[fact]) if fact in kept else was == new[fact]):
                found.append(f"{name}: {fact} was {was}, and is {new[fact]}")
    return found
