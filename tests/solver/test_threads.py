"""Tasks on this machine's threads."""

import threading
from functools import partial

from rainslope.core.solver import executors


def test_a_single_core_takes_turns_between_a_task_and_the_use_of_its_result(monkeypatch):
    monkeypatch.setattr(executors, "cores", lambda: 1)
    events = []
    tasks = [partial(lambda number, halt: events.append(f"solved {number}") or number, number) for number in range(3)]
    for number in executors.Threads(1, "numpy").run(tasks, [1] * 3, lambda share: None):
        events.append(f"used {number}")
    assert events == ["solved 0", "used 0", "solved 1", "used 1", "solved 2", "used 2"]


def test_with_more_cores_the_next_task_runs_while_a_result_is_used(monkeypatch):
    monkeypatch.setattr(executors, "cores", lambda: 2)
    has_run = threading.Event()
    results = executors.Threads(1, "numpy").run(
        [lambda halt: 7, lambda halt: has_run.set()], [1, 1], lambda share: None
    )
    assert next(results) == 7
    assert has_run.wait(60)
    assert list(results) == [None]
