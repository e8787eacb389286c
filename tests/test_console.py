"""What the JSON lines tell QGIS."""

import json

import pytest

from rainslope.core.cli import console
from rainslope.core.column import engine


@pytest.mark.parametrize(
    ("command", "slow_s", "kernel", "slow"),
    [
        (["check"], 0, "numpy", True),
        (["check"], 30, "numpy", False),
        (["check"], 0, "compiled", False),
        (["run", "--out", "out"], 0, "numpy", True),
        (["run", "--out", "out", "--engine", "numpy"], 0, "numpy", False),
    ],
)
def test_a_job_is_called_slow_only_if_numba_would_help(site, cli, monkeypatch, command, slow_s, kernel, slow):
    def compiled():
        return engine.Kernels(kernel, engine._NUMPY.advance, engine._NUMPY.least_resistance)

    monkeypatch.chdir(site.folder)
    monkeypatch.setattr(console, "_SLOW_S", slow_s)
    monkeypatch.setattr(engine, "kernels", lambda _: compiled())
    status, events, _ = cli(*command, site.path, "--json")
    assert status == 0
    assert any(json.loads(line).get("slow") for line in events.splitlines()) == slow
