"""Scores of any map against slope, and maps that are learned from an inventory."""

import json

import numpy as np
import pytest
from scipy import ndimage
from scipy.special import expit
from scipy.stats import mannwhitneyu
from support import Site, cells_box, centre, corrugated, read_raster, write_vectors

import rainslope

SHAPE = (90, 90)


def smooth(seed, sigma=2):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=SHAPE), sigma)
    return (noise / noise.std()).astype(np.float32)


def auc(values, slides):
    return mannwhitneyu(values[slides], values[~slides]).statistic / slides.sum() / (~slides).sum()


@pytest.fixture(scope="module")
def land(tmp_path_factory):
    """Rough hills with their run, their slope, and a hidden weakness."""
    site = Site(tmp_path_factory.mktemp("land"))
    site.raster("dem.tif", corrugated(SHAPE, slope_deg=28, amplitude=2) + 4 * smooth(1, 1.5))
    site.result = site.run(engine="auto")
    site.slopes, site.weakness = read_raster(site.result.path("inputs"))[1], smooth(2)
    site.raster("weakness.tif", site.weakness)
    return site


def slides_by(land, log_odds, seed=0, name="slides.tif"):
    slides = np.random.default_rng(seed).random(SHAPE) < expit(log_odds)
    return slides, land.folder / land.raster(name, slides.astype(np.uint8))


def test_a_raster_of_ones_own_against_mann_and_whitney(land, cli):
    slides, inventory = slides_by(land, 1.5 * land.weakness - 4)
    status, text, said = cli(
        "score", land.folder / "weakness.tif", "--dem", land.folder / "dem.tif", "--inventory", inventory
    )
    found = json.loads(text)
    assert status == 0
    assert "The map beats slope alone" in said
    assert found["auc"] == pytest.approx(auc(land.weakness, slides), abs=1e-4)
    assert found["gain"] == pytest.approx(auc(land.weakness, slides) - auc(land.slopes, slides), abs=3e-4)
    for key, values in (("caught", land.weakness), ("slope_caught", land.slopes)):
        worst = values > np.quantile(values, 0.9)
        assert found[f"{key}_in_worst_10_percent"] == pytest.approx(worst[slides].mean(), abs=0.005)
    turned = rainslope.score(land.result, inventory, map_name=land.folder / "weakness.tif", lower_is_worse=True)
    assert turned.auc == pytest.approx(1 - found["auc"], abs=2e-4)
    assert "worse than slope" in turned.verdict
    assert any("--lower-is-worse" in text for text in turned.warnings)


def test_the_interval_is_that_of_resampling_the_blocks_themselves(land):
    slides, inventory = slides_by(land, 0.6 * land.weakness + smooth(3, 5) - 3.5)
    found = rainslope.score(land.result, inventory, map_name=land.folder / "weakness.tif")
    blocks = np.arange(90 * 90).reshape(9, 10, 9, 10).transpose(0, 2, 1, 3).reshape(81, 100)
    gains = []
    for drawn in np.random.default_rng(0).integers(81, size=(200, 81)):
        cells = blocks[drawn].ravel()
        gains.append(
            np.subtract(*(auc(each.ravel()[cells], slides.ravel()[cells]) for each in (land.weakness, land.slopes)))
        )
    assert [found.gain_low, found.gain_high] == pytest.approx(np.percentile(gains, [2.5, 97.5]), abs=0.02)
    assert found.gain_high - found.gain_low > 0.08


def test_slope_does_not_beat_itself_and_a_few_slides_settle_nothing(land):
    _, inventory = slides_by(land, (land.slopes - 30) / 5 - 3.5)
    found = rainslope.score(land.result, inventory, map_name=land.folder / land.raster("slope.tif", land.slopes))
    assert found.gain == pytest.approx(0, abs=2e-4)
    assert "does not clearly beat" in found.verdict
    few = land.folder / land.text("few.csv", "x,y\n" + "".join("{},{}\n".format(*centre(i, i)) for i in (5, 70)))
    assert "too few to tell" in rainslope.score(land.result, few).verdict


def test_an_offset_inventory_is_noticed(land):
    slides, inventory = slides_by(land, (land.slopes - 30) / 3 - 5)
    assert not any("offset" in text for text in rainslope.score(land.result, inventory).warnings)
    moved = land.folder / land.raster("moved.tif", np.roll(slides, 2, axis=1).astype(np.uint8))
    assert any("20 m to the west" in text for text in rainslope.score(land.result, moved).warnings)


def test_ground_outside_the_area_is_not_left_out(site):
    slopes = site.ramp()
    site.set(terrain={"area": str(write_vectors(site.folder / "area.gpkg", [cells_box((0, 20), (0, 10))]))})
    found = rainslope.score(site.run(), site.folder / site.raster("slides.tif", (slopes > 40).astype(np.uint8)))
    assert found.auc == 1
    assert found.left_out == {"landslides": 0, "stable": 0, "off_the_dem": 0}


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["probability", "threshold", "compare"])
def test_each_kind_of_result_ranks_steep_ground_first(site, kind):
    slopes = site.ramp(15, 38)
    site.rain([30] * 6).set(uncertainty={"cohesion_kpa": {"sd": 3}})
    options = {"threshold": {"durations_h": [6]}, "compare": {"scales": [0.4, 0.7, 1]}}.get(kind, {})
    result = getattr(rainslope, kind)(site.path, site.folder / "out", **options)
    found = rainslope.score(result, site.folder / site.raster("slides.tif", (slopes > 34).astype(np.uint8)))
    assert found.slope_auc == 1
    assert found.left_out["stable"] == 0
    values = np.nan_to_num(result.read(result.record["layers"][0]["file"].removesuffix(".tif")), nan=-1)
    tied = (values[slopes <= 34][:, None] == values[slopes > 34]).mean()  # and no gentler cell is worse
    assert found.auc == pytest.approx(1 - tied / 2, abs=1e-3)
    assert tied < 0.8


@pytest.mark.slow
def test_learning_finds_a_hidden_layer_and_keeps_the_density(land, cli):
    log_odds = 1.2 * land.weakness + (land.slopes - 30) / 8 - 4
    slides, inventory = slides_by(land, log_odds)
    out = land.folder / "learned"
    status, text, said = cli(
        "learn", land.result.folder, "--inventory", inventory, "--out", out, land.folder / "weakness.tif"
    )
    found, chance = json.loads(text), rainslope.open_result(out).read("susceptibility")
    assert status == 0
    assert found["learned"]
    assert "statistical" in said
    assert found["held_out_auc"] == pytest.approx(auc(log_odds, slides), abs=0.025)
    assert found["held_out_slope_auc"] == pytest.approx(auc(land.slopes, slides), abs=0.02)
    assert chance.sum() == pytest.approx(slides.sum(), rel=1e-3)
    assert np.corrcoef(np.log(chance).ravel(), log_odds.ravel())[0, 1] > 0.9
    assert set(list(found["terms"])[:2]) == {"weakness.tif", "Least FS (minus its logarithm)"}
    assert (out / "terms.png").exists()
    assert any("flatters" in text for text in rainslope.score(out, inventory).warnings)


@pytest.mark.slow
def test_learning_finds_the_size_of_a_hidden_layers_effect(land):
    _, inventory = slides_by(land, 1.2 * land.weakness + (land.slopes - 30) / 8 - 4)
    learned = rainslope.learn(land.result, land.folder / "sized", inventory, [land.folder / "weakness.tif"])
    assert learned.record["terms"]["weakness.tif"] == pytest.approx(1.2, abs=0.2)


@pytest.mark.slow
def test_polygons_of_classes_are_learned_from(land):
    west = np.arange(90) < 30
    _, inventory = slides_by(land, np.where(np.tile(west ^ (np.arange(90) > 60), (90, 1)), -2.0, -5))
    boxes = [cells_box((0, 90), columns) for columns in ((0, 30), (30, 61), (61, 90))]
    rocks = write_vectors(land.folder / "rocks.gpkg", boxes, rock=["shale", "granite", "shale"])
    chance = rainslope.learn(land.result, land.folder / "rocky", inventory, [rocks]).read("susceptibility")
    assert chance[:, :30].mean() == pytest.approx(expit(-2), rel=0.2)
    assert chance[:, 30:61].mean() < 0.02


@pytest.mark.slow
def test_it_says_when_it_learned_nothing(land):
    result = rainslope.learn(land.result, land.folder / "nothing", slides_by(land, np.full(SHAPE, -4.0))[1])
    assert result.record["learned"] is False
    assert "learned nothing" in result.warnings[0]
    assert result.record["held_out_auc"] == pytest.approx(0.5, abs=0.06)


def test_too_few_landslides_and_its_own_folder_are_refused(land):
    inventory = slides_by(land, np.full(SHAPE, -7.0))[1]
    with pytest.raises(rainslope.InputError, match="at least 20"):
        rainslope.learn(land.result, land.folder / "few", inventory)
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.learn(land.result, land.result.folder, inventory)
    assert not list(land.folder.glob("few.unfinished"))
