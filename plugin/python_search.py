"""Where QGIS's own Python may lie. This imports nothing of QGIS, so it can be tested on any system."""

import sys
from pathlib import Path


def own_pythons(application: Path) -> list[str]:
    """The interpreters to try, in order. `application` is the folder of QGIS's program.

    sys.executable comes last: it is QGIS itself on Windows and macOS, and on Linux whatever PATH found.
    """
    prefix = Path(sys.prefix)
    folders, names = [prefix, application], ["python.exe", "python3.exe"]
    if sys.platform != "win32":
        folders = [application, application / "bin", prefix / "bin"]
        names = [f"python3.{sys.version_info[1]}", "python3", "python"]
    paths = [*(folder / name for folder in folders for name in names), Path(sys.executable)]
    return [str(path) for path in dict.fromkeys(paths) if path.name.lower().startswith("python") and path.is_file()]
