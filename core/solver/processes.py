"""Running tasks in other processes of this machine, since NumPy's threads wait on each other.

multiprocessing would import the user's own script again in each worker, and so run it. These workers import only this
package. Each gets pickled tasks on its standard input, and answers on its standard output.
"""

import os
import pickle  # nosec B403
import subprocess  # nosec B404
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any, cast

from ..column.batch import Halt
from ..errors import Cancelled
from ..machine import keep_freed_memory
from ..progress import StageProgress
from .executors import Results, Task, Threads

_BEAT_S = 0.2
_PACKAGE, _ROOT = __name__.removesuffix(".core.solver.processes"), Path(__file__).parents[2]
_START = """\
import importlib.util, sys
name, file, *sys.path[:] = sys.argv[1:]
spec = importlib.util.spec_from_file_location(name, file)
sys.modules[name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[name])
importlib.import_module(name + ".core.solver.processes").serve()
"""


def can_start_processes() -> bool:
    """Inside QGIS, `sys.executable` may be QGIS itself."""
    return Path(sys.executable).name.lower().startswith("python") and "qgis.core" not in sys.modules


class Processes(Threads):
    """An `Executor` on worker processes.

    Each thread only hands a task to an idle worker, and waits. A lone task is not worth sending, and runs here.
    """

    def __init__(self, workers: int, engine: str) -> None:
        super().__init__(workers, engine)
        self._started: list[subprocess.Popen[bytes]] = []
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
        self._lock = threading.Lock()

    def run(self, tasks: Sequence[Task], loads: Sequence[float], report: StageProgress) -> Results:
        return super().run(tasks if len(tasks) < 2 else [partial(self._send, task) for task in tasks], loads, report)

    def close(self) -> None:
        for worker in self._started:
            worker.kill()
            with suppress(OSError), worker:  # which closes its pipes, and waits for it
                pass

    def _send(self, task: Task, halt: Halt) -> Any:
        with self._lock:
            worker = self._start() if self._idle.empty() else self._idle.get()
        orders, answers = cast(IO[bytes], worker.stdin), cast(IO[bytes], worker.stdout)
        try:
            pickle.dump(task, orders)
            orders.flush()
            while isinstance(answer := pickle.load(answers), float):  # nosec B301
                halt.share = answer
                if halt.flag[0]:
                    worker.kill()
                    raise Cancelled
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            raise MemoryError("A worker process was ended.") from error
        self._idle.put(worker)
        result, failure = answer
        if failure:
            raise failure
        return result

    def _start(self) -> "subprocess.Popen[bytes]":
        command = [sys.executable, "-c", _START, _PACKAGE, str(_ROOT / "__init__.py"), *sys.path]
        self._started.append(
            subprocess.Popen(  # nosec B603
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
                start_new_session=True, creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        )  # fmt: skip
        return self._started[-1]


def serve() -> None:
    """Run a worker's main loop, until its pipes close. While a task runs, the worker reports the share that is done."""
    keep_freed_memory()
    orders, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    with suppress(EOFError, OSError):
        while True:
            task, halt, answer = pickle.load(orders), Halt(), list[tuple[Any, Exception | None]]()  # nosec B301
            working = threading.Thread(target=_work, args=(task, halt, answer), daemon=True)
            working.start()
            is_busy = True
            while is_busy:
                working.join(_BEAT_S)
                is_busy = working.is_alive()
                pickle.dump(float(halt.share) if is_busy else answer[0], answers)
                answers.flush()
    os._exit(0)


def _work(task: Task, halt: Halt, answer: list[tuple[Any, Exception | None]]) -> None:
    try:
        answer.append((task(halt), None))
    except Exception as error:
        answer.append((None, error))
