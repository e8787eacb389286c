"""Learning from an inventory where this storm's landslides lay."""

import math
import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...files.backend import Band
from ...files.in_memory import takes_tables
from ...files.paths import Pathlike, Source
from ...files.pictures import NO_MATPLOTLIB, can_draw
from ...machine import check_memory
from ...message import Message
from ...progress import Progress, Stages
from ...result.folder import result_folder, result_path
from ...result.map_files import MapFiles
from ...result.record import Record, layer
from ...result.result import Result, ResultLike, open_result, result_of, write_record
from ...result.styles import dark_to_light, steps
from ...site.dem import Dem
from ..blocks import deal_blocks
from ..inventory import Inventory
from ..result_terrain import dem_of, slope_of
from .additive import AdditiveModel
from .plot import draw_terms
from .terms import Term, layer_terms, physical_term, terrain_terms
from .validation import FOLDS, Folds, best_fit, held_out

_FEWEST_SLIDES = 20
_DRAWN = (4000, 8000)  # at most: cells with landslides, and stable ones
_BYTES_PER_CELL = 130
_WORTH_LEARNING = 0.01  # of AUC
_TIMES_THE_MEAN = (0.25, 0.5, 1, 2, 4, 8)
_TITLE = "Learned susceptibility (statistical)"
CAUTION = (
    "This map is statistical. It describes this site in this storm, and says nothing of other places or other rain. "
    "Ground that it ranks low is not known to be safe."
)


@takes_tables()
def learn(
    result: ResultLike,
    out: Pathlike,
    inventory: Pathlike,
    layers: Sequence[Pathlike] = (),
    *,
    landslide_field: str | None = None,
    mapped_area: Pathlike | None = None,
    block_m: float | None = None,
    seed: int = 0,
    dem: Pathlike | None = None,
    progress: Progress | None = None,
) -> Result:
    """Fit a statistical model to an inventory, on top of a result's probability or least FS.

    The model is a penalised additive logistic regression, which also sees the terrain and any `layers`. It is scored by
    cross-validation on spatial blocks. It describes this site in this storm, and no other.

    Parameters
    ----------
    result : Result or path
        A run, a screening or a probability.
    out : path
        The folder of the result.
    inventory : path or GeoDataFrame
        At least 20 landslides: points, polygons or a raster.
    layers : list of paths or GeoDataFrames, optional
        Further predictors: rasters, or polygons of classes.
    landslide_field : str, optional
        The field that is 0 or false for stable places, or the landslides' codes, as in "class=2,3".
    mapped_area : path, optional
        The ground that was searched for landslides. Only that counts.
    block_m : float, optional
        The side of the held-out blocks, in metres. By default it is an eighth of the landslides' extent.
    seed : int, default 0
        The seed of the sample of cells and of the folds.
    dem : path, optional
        The result's DEM, if that has been moved.
    progress : callable, optional
        As for `run`.

    Returns
    -------
    Result
        Its map "susceptibility" is the chance that a cell holds a mapped landslide. Its record has "held_out_auc",
        "held_out_slope_auc" and "held_out_physical_auc".

    Examples
    --------
    >>> result = rainslope.learn("screening", "learned", "landslides.gpkg")
    >>> result.has("susceptibility"), result.about.held_out_auc > 0.5
    (True, True)
    """
    physical, stages = result_of(result, "run", "probability"), Stages(progress)
    if result_path(out) == physical.folder.resolve():
        raise InputError(
            "{folder} is the result to learn from, so it is left alone. Choose another folder.", folder=physical.folder
        )
    if seed < 0:
        raise InputError("seed is {seed}; it must be 0 or more.", seed=seed)
    with result_folder(out) as folder, ExitStack() as stack:
        with stages.stage("terrain", "Preparing the terrain", 0.3):
            terrain = dem_of(stack, physical, dem)
            grid = terrain.grid
            check_memory(grid.cells * (_BYTES_PER_CELL + 12 * len(layers)), "Learning", "Screen a smaller area.")
            known = Inventory(stack, inventory, grid, landslide_field, mapped_area)
            terms = [physical_term(physical, grid)]
            slides, stable, mapped = np.array(known.read(grid.whole), np.float32) * np.isfinite(terms[0].values)
            cells, folds, block_m = _sample(slides, stable, terrain, known.name, block_m, seed)
            terms += terrain_terms(terrain, slope_of(stack, physical, dem)(grid.whole))
            terms += layer_terms(stack, layers, terrain)
        given = [terrain.raster.source, *map(Source.parse, (inventory, *layers, *filter(None, [mapped_area])))]
        folder.spare_inputs([physical.path("status"), *(each.path for each in given)])
        folder.begin(disk_bytes=8 * grid.cells)
        with stages.stage("fitting", "Learning", 0.9) as report:
            values = np.array([term.values.ravel()[cells] for term in terms], float)
            model = AdditiveModel(terms, values)
            fits: list[Floats] = []

            def fit(seen: Folds) -> Floats:
                report(len(fits) / (FOLDS + 1))
                fits.append(best_fit(model, seen))
                return fits[-1]

            record = _scores(folds, held_out(model, folds, fit), values, block_m)
            coefficients = fit(folds)
        with stages.stage("saving", "Saving", 1):
            density = np.count_nonzero(slides) / np.count_nonzero(mapped)
            _write_map(folder.draft, terrain, _chances(model, terms, coefficients, mapped > 0, density), density)
            shutil.copyfile(physical.path("status"), folder.draft / "status.tif")
            record.terms = _strengths(model, terms, values, coefficients)
            if can_draw():
                draw_terms(folder.draft / "terms.png", model, terms, values, fits)
        record |= physical.about.only("zones", "assumed", "rain") | Record(
            notes=[*known.notes, *record.notes, CAUTION],
            warnings=[*known.warnings, *record.warnings, *([] if can_draw() else [NO_MATPLOTLIB])],
            inventory=known.name,
            density=float(f"{density:.4g}"),
            scenario=physical.about.scenario,
            inputs=physical.about.inputs,
            layers=[layer("susceptibility", _TITLE)],
            timings_s=stages.timings(),
        )
        write_record(folder.draft, "learn", record)
    return open_result(folder.path)


def _sample(
    slides: Floats, stable: Floats, dem: Dem, name: str, block_m: float | None, seed: int
) -> tuple[Ints, Folds, float]:
    """Return the cells to learn from, their folds, and the side of the blocks in metres."""
    if slides.sum() < _FEWEST_SLIDES:
        raise InputError(
            "{name} has {slides:.0f} landslides on cells with a result, and learning needs at least {fewest_slides}. "
            "With so few, use the physical map and score it.",
            name=name,
            slides=slides.sum(),
            fewest_slides=_FEWEST_SLIDES,
        )
    if not stable.any():
        raise InputError(
            "There is no stable ground to compare the landslides of {name} with. Give a mapped area.", name=name
        )
    random = np.random.default_rng(seed)
    drawn = [
        random.permutation(np.flatnonzero(each))[:most] for each, most in zip((slides, stable), _DRAWN, strict=True)
    ]
    cells = np.concatenate(drawn)
    is_slide = np.arange(len(cells)) < len(drawn[0])
    metres = np.column_stack(np.divmod(cells, dem.grid.width)) * [dem.spacing.down.mean(), dem.spacing.across.mean()]
    if block_m is None:
        block_m = max(float(np.ptp(metres[is_slide], axis=0).max()) / 8, dem.cell_m)
    if not block_m >= 1:
        raise InputError("block_m is {block_m:g}; it must be at least 1 m.", block_m=block_m)
    own_slides, own_stable = slides.ravel()[cells] * is_slide, stable.ravel()[cells] * ~is_slide
    folds = Folds(
        own_slides.astype(float), own_stable.astype(float), deal_blocks(metres // block_m, own_slides, FOLDS, seed)
    )
    if len(folds.scored) < FOLDS - 1:
        raise InputError(
            "The landslides of {name} are too few or too close together to hold out blocks of {block_m:,.0f} m. Give "
            "more, or a smaller block_m.",
            name=name,
            block_m=block_m,
        )
    return cells, folds, block_m


def _scores(folds: Folds, log_odds: Floats, values: Floats, block_m: float) -> Record:
    """Score the held-out log odds beside the physical term and the slope, which are the first two rows of `values`."""
    auc, physical, slope = (round(folds.mean_auc(each), 4) for each in (log_odds, values[0], values[1]))
    by_fold = np.array(folds.aucs(log_odds))
    # The AUC of a map that knows nothing scatters by about sqrt(1 / 12 n), for n landslides.
    error = max(by_fold.std(ddof=1) / math.sqrt(len(by_fold)), math.sqrt(1 / (12 * folds.slides.sum())))
    warnings = []
    if auc < 0.5 + 2 * error:
        warnings.append("The model learned nothing: on held-out ground it does no better than chance. Do not use it.")
    elif auc < max(physical, slope) + _WORTH_LEARNING:
        better = "the physical map" if physical >= slope else "slope alone"
        warnings.append(
            Message("The model learned nothing new: on held-out ground it does no better than {better}.", better=better)
        )
    return Record(
        held_out_auc=auc,
        held_out_slope_auc=slope,
        held_out_physical_auc=physical,
        fold_auc=by_fold.round(4).tolist(),
        block_m=round(block_m, 1),
        learned=not warnings,
        notes=[
            Message(
                "On held-out blocks of {block_m:,.0f} m the AUC is {auc:.3f}. The physical map scores {physical:.3f} "
                "there, and slope alone {slope:.3f}.",
                block_m=block_m,
                auc=auc,
                physical=physical,
                slope=slope,
            )
        ],
        warnings=warnings,
    )


def _chances(model: AdditiveModel, terms: list[Term], coefficients: Floats, mapped: Bools, density: float) -> Floats:
    """Return the map of probabilities.

    Their log odds are shifted until their mean over the mapped ground is the share of its cells that hold a landslide.
    """
    from scipy.optimize import brentq
    from scipy.special import expit

    log_odds = np.zeros(mapped.shape, np.float32)
    for index, term in enumerate(terms):
        log_odds += model.effect(index, term.values, coefficients)
    seen = log_odds[mapped].astype(float)
    shift = brentq(lambda shift: expit(seen + shift).mean() - min(density, 0.999), -200, 200, xtol=1e-4)
    return expit(log_odds + shift)


def _write_map(folder: Path, dem: Dem, chances: Floats, density: float) -> None:
    limits = [times * density for times in _TIMES_THE_MEAN]
    labels = [Message("Up to {times:g} × the mean density", times=times) for times in _TIMES_THE_MEAN]
    labels.append(Message("More than {times_the_mean} × the mean density", times_the_mean=_TIMES_THE_MEAN[-1]))
    style = steps(list(zip((*limits, math.inf), dark_to_light(len(labels))[::-1], labels, strict=True)))
    with MapFiles(folder, dem.grid) as files:
        files.open("susceptibility", [Band(_TITLE, "1")])
        files.put("susceptibility", dem.grid.whole, chances)
        files.finish({"susceptibility": style})


def _strengths(model: AdditiveModel, terms: list[Term], values: Floats, coefficients: Floats) -> dict[str, float]:
    """Return the standard deviation of each term's log odds, the largest first."""
    deviations = {
        term.title: model.effect(index, values[index], coefficients).std() for index, term in enumerate(terms)
    }
    return {title: round(float(sd), 3) for title, sd in sorted(deviations.items(), key=lambda pair: -pair[1])}
