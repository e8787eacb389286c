"""Several storms on one terrain."""

import csv

import numpy as np
import pytest
from support import assert_same_maps, read_raster

import rainslope
from rainslope.core.solver import tiles


@pytest.fixture
def hill(site):
    site.ramp()
    return site.set(
        rain={
            "file": None,
            "idf_formula": "25 * T^0.3 / t_h^0.6",
            "duration_h": 6,
            "return_period_y": 2,
            "dry_tail_h": 6,
        }
    )


@pytest.mark.slow
def test_return_periods(hill, cli, monkeypatch):
    surveys = []
    monkeypatch.setattr(tiles, "read_tiles", lambda *given, real=tiles.read_tiles: surveys.append(1) or real(*given))
    out = hill.folder / "compared"
    assert cli("compare", hill.path, "--return-periods-y", "100,2,20", "--out", out, "--engine", "numpy")[0] == 0
    assert len(surveys) == 1
    result, runs = (
        rainslope.open_result(out),
        [hill.set(rain={"return_period_y": years}).run(str(years)) for years in (2, 20, 100)],
    )
    rows = list(csv.DictReader((out / "comparison.csv").read_text().splitlines()))
    for row, run in zip(rows, runs, strict=True):
        assert_same_maps(out / row["folder"], run.folder)
        assert float(row["class_4_m2"]) == 100 * (run.read("hazard") == 4).sum()
    kinds = [run.read("hazard") for run in runs]
    tests = [kinds[0] == 5, *(kind == 4 for kind in kinds)]
    assert set(result.read("mildest_storm").ravel()) == {0, 1, 2, 3, 254}
    np.testing.assert_array_equal(result.read("mildest_storm"), np.select(tests, [254, 1, 2, 3], 0))
    np.testing.assert_array_equal(result.read("return_period"), np.select(tests, [0, 2, 20, 100], np.nan))
    np.testing.assert_array_equal(result.read("difference_3"), runs[2].read("fs_min") - runs[0].read("fs_min"))
    assert (out / "comparison.png").read_bytes()[:4] == b"\x89PNG"


@pytest.mark.slow
def test_storms_of_every_kind_with_awkward_names(hill):
    hill.raster("radar.tif", np.array([[[90.0, 0]]]), place=(500_000, 100, 0, 4_000_000, 0, -200), unit="mm")
    hill.text("radar.toml", '[rain]\ngrid = "radar.tif"\ngrid_step_min = 360\n')
    storms = {
        '=1+1 <b>$x^$ "&"': {"depth_mm": 150, "duration_h": 6},
        "../radar": hill.folder / "radar.toml",
        "_dry": rainslope.read_rain(hill.folder / "rain.csv"),
    }
    result = rainslope.compare(hill.path, hill.folder / "out", storms, engine="numpy")
    assert [row["name"] for row in result.record["storms"]] == list(storms)[::-1]
    assert [row["duration_h"] for row in result.record["storms"]] == [8, 12, 12]
    assert (result.read("mildest_storm") == 2).any(0).tolist() == [True] * 10 + [False] * 10
    assert "return_period.tif" not in result.record["files"]
    assert "'=1+1" in (result.folder / "comparison.csv").read_text()
    assert "&lt;b&gt;" in (result.folder / "mildest_storm.qml").read_text()


@pytest.mark.slow
def test_files_added_to_an_earlier_comparison_survive(hill, cli):
    command = ["compare", hill.path, "--out", hill.folder / "out", "--engine", "numpy"]
    assert cli(*command, hill.folder / "rain.csv")[0] == 0
    (hill.folder / "out/storms/1-rain/notes.txt").write_text("mine")
    assert cli(*command, "--scales", "1,1.2")[0] == 0
    assert [path.read_text() for path in (hill.folder / "out").glob("*notes.txt")] == ["mine"]
    assert read_raster(hill.folder / "out/difference_2.tif").max() <= 0


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--scales", "1"], "takes 2 to"),
        (["--events", "1,2"], "no use for event"),
        (["absent.csv"], "There is no file"),
        (["--scales", "1,20"], "scale is 20"),
    ],
)
def test_bad_comparisons(hill, cli, flags, message):
    status, _, said = cli("compare", hill.path, *flags, "--out", hill.folder / "out")
    assert status == 2
    assert message in said
    assert not (hill.folder / "out").exists()
