"""Timing whole processes. Linux only, since it pins them to cores."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[1]
RAINSLOPE = [sys.executable, str(ROOT / "__main__.py")]
os.environ["RAINSLOPE_NO_CACHE"] = "1"  # every run derives its terrain
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # as an installation does, it keeps its bytecode


class Measure(NamedTuple):
    seconds: float
    peak_mb: float


def options(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", help="the reference data's folder")
    return parser


def make_jobs(shared: Path, folder: Path, *flags: str) -> Path:
    """As in TRIGRS, their columns get no water from their neighbours, and end with the rain."""
    subprocess.run([sys.executable, shared / "benchmark" / "make_inputs.py", folder, *flags], check=True)
    for job in folder.glob("*.toml"):
        text = job.read_text().replace("[water]", "[water]\nrouting = false")
        job.write_text(text.replace("[rain]", "[rain]\ndry_tail_h = 0"))
    return folder


def measure(command: Sequence[Any], cores: int = 1, folder: Path | None = None) -> Measure:
    pinned, began = sorted(os.sched_getaffinity(0))[:cores], time.perf_counter()
    quiet: Any = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=folder, preexec_fn=lambda: os.sched_setaffinity(0, pinned), **quiet) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return Measure(time.perf_counter() - began, usage.ru_maxrss / 1024)


def median_seconds(commands: dict[str, tuple[Any, ...]], rounds: int = 3) -> dict[str, float]:
    """Each entry is the arguments of `measure`. They take turns, so that a busy spell falls on all alike."""
    times = [{name: measure(*command).seconds for name, command in commands.items()} for _ in range(rounds)]
    return {name: statistics.median(each[name] for each in times) for name in commands}


def run(scenario: Path, out: Path, *flags: str) -> list[Any]:
    return [*RAINSLOPE, "run", scenario, "--out", out, *flags]


def record(out: Path) -> dict[str, Any]:
    return json.loads((out / "run.json").read_text())
