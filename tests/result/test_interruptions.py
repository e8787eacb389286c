"""Ctrl-C, kills, failed writes and --resume, on real processes."""

import os
import shutil
import signal
import subprocess

import pytest
from support import COMMAND, EXAMPLE, assert_same_maps, wait_for

import rainslope
from rainslope.core.result.folder import result_folder

resource = pytest.importorskip("resource", reason="these need the signals and limits of POSIX")


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return rainslope.run(EXAMPLE / "scenario.toml", tmp_path_factory.mktemp("whole"), exact=True)


@pytest.fixture
def scenario(tmp_path):
    return shutil.copytree(EXAMPLE, tmp_path / "inputs") / "scenario.toml"


def interrupted(scenario, out, how):
    """Send a signal once the first tile is finished."""
    arguments = [*COMMAND, "run", scenario, "--out", out, "--exact", "--workers", "1"]
    with subprocess.Popen(
        arguments, stderr=subprocess.PIPE, text=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        try:
            wait_for(lambda: any(out.parent.glob(f"{out.name}.unfinished/tiles/maps-*")))
            process.send_signal(how)
            err = process.communicate(timeout=60)[1]
        finally:
            process.kill()
    return process.returncode, err


@pytest.mark.parametrize(("how", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
@pytest.mark.slow
def test_an_interrupted_run_harms_nothing_and_resumes(scenario, tmp_path, whole, how, status):
    out = shutil.copytree(whole.folder, tmp_path / "out")
    found, err = interrupted(scenario, out, how)
    assert found == status
    assert "Traceback" not in err
    assert rainslope.open_result(out).record == whole.record
    assert not [
        path for path in (tmp_path / "out.unfinished").rglob("*") if path.suffix == ".tif" or path.name == "run.json"
    ]
    resumed = rainslope.run(scenario, out, exact=True, resume=True)
    assert resumed.record["resumed_tiles"] >= 1
    assert_same_maps(out, whole.folder)
    assert not (tmp_path / "out.unfinished").exists()


@pytest.mark.slow
def test_resume_refuses_changed_inputs_and_keeps_the_tiles(scenario, tmp_path):
    interrupted(scenario, tmp_path / "out", signal.SIGKILL)
    for name, old, new, words in (
        ("rain.csv", "1.5", "1.6", "rain.csv"),
        ("scenario.toml", "day = 1", "day = 2", "antecedent_mm_day"),
    ):
        text = (scenario.parent / name).read_text()
        (scenario.parent / name).write_text(text.replace(old, new))
        with pytest.raises(rainslope.InputError, match=f"the inputs have changed: .*{words}"):
            rainslope.run(scenario, tmp_path / "out", exact=True, resume=True)
        (scenario.parent / name).write_text(text)
    assert any(tmp_path.glob("out.unfinished/tiles/maps-*"))


@pytest.mark.slow
def test_an_exception_from_progress_stops_the_solver(tmp_path):
    def stop(share, stage):
        if stage == "Mapping" and share > 0.07:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        rainslope.run(EXAMPLE / "scenario.toml", tmp_path / "out", exact=True, engine="numpy", progress=stop)
    assert not (tmp_path / "out").exists()
    assert not (tmp_path / "out.unfinished/tiles/maps-0-0").exists()


@pytest.mark.slow
def test_a_map_that_cannot_be_written_in_full_is_noticed(scenario, tmp_path):
    """The tiles are finished first, so that the limit on file size strikes inside GDAL."""

    def stop(share, stage):
        if stage == "Saving":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        rainslope.run(scenario, tmp_path / "out", progress=stop)
    size = (tmp_path / "out.unfinished/new/fs.draft").stat().st_size
    for limit in (size // 2, size - 2000):
        done = subprocess.run(
            [*COMMAND, "run", scenario, "--out", tmp_path / "out", "--resume"],
            capture_output=True, text=True, timeout=120, check=False,
            preexec_fn=lambda limit=limit: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        )  # fmt: skip
        assert done.returncode == 2
        assert not (tmp_path / "out").exists()
        assert f"Cannot write to {tmp_path / 'out'}" in done.stderr


def test_a_kill_between_the_two_renames_loses_nothing(site):
    out = site.run().folder
    (out / "notes.txt").write_text("mine")
    (site.folder / "out.unfinished").mkdir()
    site.text("out.unfinished/rainslope.lock", "")
    os.rename(out, site.folder / "out.unfinished" / "earlier")
    assert (site.run().folder / "notes.txt").read_text() == "mine"


def test_two_runs_cannot_share_a_folder(site):
    with result_folder(site.folder / "out") as folder:
        folder.begin()
        with pytest.raises(rainslope.InputError, match="Another run is writing"):
            site.run()
