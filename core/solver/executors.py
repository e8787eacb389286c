"""Running tasks on this machine's threads, or on a Dask cluster."""

import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from ..column.batch import Halt
from ..column.engine import kernels
from ..errors import InputError, listing
from ..machine import cores
from ..progress import StageProgress
from ..version import VERSION

Task = Callable[[Halt], Any]
Results = Generator[Any, None, None]  # closing it stops the tasks
_POLL_S = 0.1
_WAIT_FOR_SCHEDULER_S = 10
_WAIT_FOR_WORKERS_S = 60


class Executor(Protocol):
    engine: str
    workers: int

    def run(self, tasks: Sequence[Task], loads: Sequence[float], report: StageProgress) -> Results:
        """Yield the results in order. `report` gets the share that is done, and stops the work by raising."""


class Threads:
    """An `Executor` on this machine's threads.

    Both kernels release the GIL. The calling thread only waits, so it can always be interrupted.
    """

    def __init__(self, workers: int, engine: str) -> None:
        self.workers, self.engine = workers, kernels(engine).name

    def run(self, tasks: Sequence[Task], loads: Sequence[float], report: StageProgress) -> Results:
        halts = [Halt() for _ in tasks]
        total = max(sum(loads), 1)
        done = 0.0
        # On a single core, a task that runs while the last result is being used only slows both.
        sent_at_once = 1 if self.workers == cores() == 1 else len(tasks)
        futures: list[Future[Any]] = []
        with ThreadPoolExecutor(self.workers) as pool:
            unsent = map(pool.submit, tasks, halts)
            try:
                for index in range(len(tasks)):
                    futures += islice(unsent, sent_at_once)
                    while True:
                        running = range(index, min(index + 4 * self.workers, len(tasks)))
                        report((done + sum(halts[i].share * loads[i] for i in running)) / total)
                        if wait([futures[index]], _POLL_S).done:
                            break
                    done += loads[index]
                    yield futures[index].result()
            finally:
                for future, halt in zip(futures, halts, strict=False):
                    future.cancel()
                    halt.set()


class Cluster:
    """An `Executor` on a Dask cluster.

    Tasks read and write only the run's working folder, so one can be repeated when its worker dies.
    """

    def __init__(self, address: str, engine: str, folder: Path, report: Callable[[], None]) -> None:
        self._address, self._report = address, report
        with _dask_client(address) as client:
            self._await_workers(client)
            self.workers = sum(client.nthreads().values())
            try:
                found = client.run(_introduce, engine, folder)
            except ImportError as error:
                raise InputError(
                    "A worker cannot import RainSlope ({error}). Install it on every worker.", error=error
                ) from error
        if others := [address for address, (version, _, _) in found.items() if version != VERSION]:
            raise InputError(
                "The workers {others} do not have RainSlope {version}. Install the same release everywhere.",
                others=listing(others),
                version=VERSION,
            )
        if blind := [address for address, (_, sees, _) in found.items() if not sees]:
            raise InputError(
                "The workers {blind} cannot see {folder}. Put --out on storage that all share under one path.",
                blind=listing(blind),
                folder=folder,
            )
        self.engine = "+".join(sorted({name for _, _, name in found.values()}))

    def run(self, tasks: Sequence[Task], loads: Sequence[float], report: StageProgress) -> Results:
        with _dask_client(self._address) as client:
            yield from self._run(client, tasks, loads, report)

    def _run(self, client: Any, tasks: Sequence[Task], loads: Sequence[float], report: StageProgress) -> Results:
        from distributed import KilledWorker

        waiting, futures, done = deque(tasks), deque[Any](), 0.0
        try:
            for load in loads:
                while waiting and len(futures) < 16 * max(self.workers, 16):
                    futures.append(client.submit(_work, waiting.popleft(), pure=False))
                report(done / max(sum(loads), 1))
                while not futures[0].done():
                    self._await_workers(client)
                    time.sleep(_POLL_S)
                done += load
                if futures[0].cancelled():
                    raise InputError("The Dask scheduler was lost. Start it again, and continue with --resume.")
                yield futures.popleft().result()
        except KilledWorker as error:
            raise InputError(
                "A tile ended every worker that took it. Give them more memory, and continue with --resume."
            ) from error
        finally:
            for future in futures:
                future.release()

    def _await_workers(self, client: Any) -> None:
        deadline = time.monotonic() + _WAIT_FOR_WORKERS_S
        self._report()
        while not (client.status == "running" and client.nthreads()):
            if time.monotonic() > deadline or client.status == "closed":
                raise InputError("The Dask cluster has no workers. Start some, and continue with --resume.")
            self._report()
            time.sleep(_POLL_S)


def _introduce(engine: str, folder: Path) -> tuple[str, bool, str]:
    return VERSION, folder.is_dir(), kernels(engine).name


def _work(task: Task) -> Any:
    return task(Halt())


@contextmanager
def _dask_client(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError('A scheduler needs Dask. Run: pip install "dask[distributed]"') from error
    try:
        client = Client(address, timeout=_WAIT_FOR_SCHEDULER_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError("No Dask scheduler answers at {address}: {error}", address=address, error=error) from error
    with client:
        yield client
