"""How a setting is spelled on the command line."""

from typing import Any

from ..setting import Setting


def flag_of(setting: Setting) -> str:
    return "--" + (setting.same_as or setting.key).removesuffix("_g_cm3").replace("_", "-")


def flags_for(setting: Setting, value: Any) -> list[str]:
    """The command-line arguments that give a setting this value.

    A list of files follows the subject, so it takes absolute paths.
    """
    if value is None:
        return []
    if setting.kind == "files":
        return [str(each) for each in value]
    if isinstance(value, bool):
        return [flag_of(setting) if value else "--no-" + flag_of(setting)[2:]]
    whole = setting.kind == "integer" and isinstance(value, float) and value.is_integer()
    return [f"{flag_of(setting)}={int(value) if whole else value}"]
