"""--scheduler, against a real Dask scheduler and workers on loopback."""

import json
import os
import socket
import subprocess
import sys

import pytest
from support import ROOT, assert_same_maps, corrugated, example, wait_for

import rainslope
from rainslope.core.solver import executors, options


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and the processes of two workers."""
    from distributed import Client

    (tmp_path / "rainslope").symlink_to(ROOT)
    file, processes = tmp_path / "scheduler.json", []

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--scheduler-file", file]
        command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        processes.append(
            subprocess.Popen(
                command, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(tmp_path)}, stderr=subprocess.DEVNULL
            )
        )

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--no-nanny", "--nthreads", "1", "--local-directory", tmp_path)
        wait_for(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.mark.full
def test_the_cluster_equals_the_local_run_also_when_a_worker_is_killed(cluster, site, tmp_path, monkeypatch, cli):
    address, workers = cluster
    scenario = tmp_path / "example.toml"
    example(rain={"start": "2024-07-15 12:00", "end": "2024-07-16 00:00"}).save(scenario)
    assert cli("run", scenario, "--out", tmp_path / "shared", "--scheduler", address)[0] == 0
    assert rainslope.open_result(tmp_path / "shared").record["workers"] == 2
    assert_same_maps(tmp_path / "shared", rainslope.run(scenario, tmp_path / "local").folder)

    site.raster("dem.tif", corrugated((24, 20)))
    site.set(water={"routing": True, "lateral_drainage": True}).rain([30] * 4)
    with monkeypatch.context() as patch:
        patch.setattr(options, "TILE_CELLS", 8)
        routed = site.run("routed", engine="numba", scheduler=address)
    assert_same_maps(routed.folder, site.run(engine="numba").folder)

    site.raster("dem.tif", corrugated((30, 40)))
    storm = ["screen", site.folder / "dem.tif", "--depth-mm", "110", "--duration-h", "8", "--out"]
    assert cli(*storm, tmp_path / "there", "--scheduler", address)[0] == 0
    assert cli(*storm, tmp_path / "here")[0] == 0
    assert_same_maps(tmp_path / "there", tmp_path / "here")
    for name in ("probability.tif", "probability_series.tif", "priority.tif", "hotspots.csv"):
        assert (tmp_path / "there" / name).read_bytes() == (tmp_path / "here" / name).read_bytes()

    def kill_midway(share, stage):
        if stage == "Mapping" and share > 0.15 and not killed_at:
            workers[0].kill()
            killed_at.append(len(list(tmp_path.glob("exact.unfinished/tiles/maps-*"))))

    killed_at = []
    monkeypatch.setattr(options, "TILE_CELLS", 64)
    rainslope.run(scenario, tmp_path / "exact", exact=True, scheduler=address, progress=kill_midway)
    assert 0 < killed_at[0] < 35
    assert_same_maps(tmp_path / "exact", rainslope.run(scenario, tmp_path / "local", exact=True).folder)


@pytest.mark.slow
def test_a_scheduler_that_does_not_answer(site, monkeypatch):
    monkeypatch.setattr(executors, "_WAIT_FOR_SCHEDULER_S", 0.5)
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(rainslope.InputError, match="No Dask scheduler answers"):
            site.run(scheduler=f"tcp://127.0.0.1:{unused.getsockname()[1]}")
    assert not list(site.folder.glob("out*"))
