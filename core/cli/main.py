"""The entry point, and exit statuses."""

import errno
import gc
import io
import keyword
import os
import signal
import sys
import threading
import traceback
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress

from ..commands.runs import RUNS
from ..errors import InputError
from ..files.disk import DRAFTS, ask_to_close, tidy
from ..machine import keep_freed_memory
from .console import Console
from .parser import parser

DONE, BUG, BAD_INPUT, UNSOLVED, INTERRUPTED = 0, 1, 2, 3, 130


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(arguments)
    console = Console(options.json, getattr(options, "engine", "none") in (None, "auto"))
    asking = ask_to_close.set((lambda path: console.event(waiting_for=str(path))) if options.json else None)
    try:
        return DONE if _call(options, console) is not False else UNSOLVED
    except InputError as error:
        console.error(error)
    except OSError as error:
        if error.errno != errno.ENOSPC:
            raise
        console.error(InputError("The disk is full, or that of the temporary files is. Free some space."))
    except MemoryError:
        console.error(
            InputError("There is not enough memory. Close other programs, clip the DEM, or use fewer workers.")
        )
    finally:
        ask_to_close.reset(asking)
    return BAD_INPUT


def _call(options: Namespace, console: Console) -> bool | None:
    """Call the function that has the command's name, with the options that were given as keywords."""
    from . import analysis_commands, rain_commands, run_commands, soil_commands

    given = {key: value for key, value in vars(options).items() if value is not None and key != "json"}
    name = given.pop("command")
    if name == "soil":
        return getattr(soil_commands, given.pop("soil_command"))(console, **given)
    module = run_commands if name in RUNS else rain_commands if name in ("storm", "events") else analysis_commands
    return getattr(module, name + "_" * keyword.iskeyword(name))(console, **given)


def script() -> None:
    """Run the command line as a program, and exit with its status.

    The command works on a second thread, so that Ctrl-C ends it at once, even while numba compiles. That is safe,
    because every file appears whole or not at all.
    """
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads only slow the start
    gc.set_threshold(200_000)  # the imports would otherwise set off hundreds of collections
    keep_freed_memory()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    status = [BUG]

    def work() -> None:
        try:
            status[0] = main()
        except SystemExit as stop:
            status[0] = int(stop.code or 0)
        except Exception:
            traceback.print_exc()

    threading.stack_size(16 << 20)  # LLVM needs more than macOS gives a thread
    thread = threading.Thread(target=work, daemon=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        thread.start()
        while thread.is_alive():
            thread.join(0.1)
    except KeyboardInterrupt:
        print(
            "\nStopped." + (" Add --resume to continue." if {"run", "screen"} & {*sys.argv[1:2]} else ""),
            file=sys.stderr,
        )
        status = [INTERRUPTED]
        for draft in list(DRAFTS):
            tidy(draft)
    for stream in (sys.stderr,) if thread.is_alive() else (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(status[0])
