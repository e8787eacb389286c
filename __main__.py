"""The command line, as `python -m rainslope` or as `python FOLDER/__main__.py` whatever the folder is called."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("RainSlope needs Python 3.11 or later, and this is " + sys.version.split()[0] + ".")
    if __package__ != "rainslope":  # Dask's workers know the package by that one name
        import importlib.util
        import os

        folder = os.path.dirname(os.path.abspath(__file__))
        sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != os.path.realpath(folder)]
        spec = importlib.util.spec_from_file_location("rainslope", os.path.join(folder, "__init__.py"))
        if spec and spec.loader:
            sys.modules["rainslope"] = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(sys.modules["rainslope"])

    from rainslope.core.cli.main import script

    script()
