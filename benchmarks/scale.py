"""How time and memory grow with the cells and with the storm, and how soon Ctrl-C takes effect."""

import signal
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from timing import make_jobs, measure, median_seconds, options, record, run


def with_rain(job: Path, name: str, rain_mm: np.ndarray, every_h: int = 1) -> Path:
    (job / f"{name}.csv").write_text(
        "time_h,rain_mm\n" + "".join(f"{hour + 1},{mm}\n" for hour, mm in enumerate(rain_mm))
    )
    text = (job / "regional.toml").read_text().replace("rain.csv", f"{name}.csv")
    (job / f"{name}.toml").write_text(text.replace("every_h = 1", f"every_h = {every_h}"))
    return job / f"{name}.toml"


def seconds_to_stop(command: list[object], after_s: float) -> float:
    with subprocess.Popen(
        [str(part) for part in command],
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        time.sleep(after_s)
        process.send_signal(signal.SIGINT)
        sent = time.perf_counter()
    return time.perf_counter() - sent


def main() -> None:
    shared = options(__doc__).parse_args().shared
    with tempfile.TemporaryDirectory() as name:
        folder, out = Path(name), Path(name, "out")
        small, large = (
            make_jobs(shared, folder / str(side), "--repeat", "5", "--crop", str(side)) for side in (877, 2774)
        )
        storm = np.loadtxt(small / "rain.csv", delimiter=",", skiprows=1)[:, 1]
        jobs = {
            "base": small / "regional.toml",
            "cells": large / "regional.toml",
            "hours": with_rain(small, "long", np.tile(storm, 10)),
        }
        seconds = median_seconds({key: (run(job, out),) for key, job in jobs.items()})
        for key in ("cells", "hours"):
            print(f"Ten times the {key}: {seconds[key] / seconds['base']:.1f} times the time")

        region = make_jobs(shared, folder / "region", "--repeat", "5") / "regional.toml"
        taken, cells = measure(run(region, out), 2), record(out)["cells"]["total"]
        size = sum(path.stat().st_size for path in out.iterdir())
        print(
            f"{cells:,} cells on two cores: {taken.seconds:.0f} s, {taken.peak_mb:.0f} MB at the peak, "
            f"{size / cells:.0f} bytes per cell"
        )
        print("Stages:", record(out)["timings_s"])

        random = np.random.default_rng(0)
        year = (random.exponential(3, 8760) * np.repeat(random.random(1460) < 0.08, 6)).round(1)
        taken = measure(run(with_rain(make_jobs(shared, folder / "crop", "--crop", "300"), "year", year, 24), out), 2)
        print(
            f"A year of hourly rain on 90,000 cells, daily maps, two cores: {taken.seconds:.0f} s, "
            f"{taken.peak_mb:.0f} MB"
        )
        stops = [
            seconds_to_stop(run(large / "regional.toml", out, *flags), wait)
            for flags in ([], ["--engine", "numpy"])
            for wait in (1, 3, 10)
        ]
        print(f"Ctrl-C: at most {max(stops):.2f} s")


if __name__ == "__main__":
    main()
