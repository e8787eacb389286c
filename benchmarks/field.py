"""Columns against the field: field.py [sensors] [fits] [hydrus] [everett] [timings] [--plots FOLDER]

Without a part it runs them all. The timings take about five minutes, nearly all on NumPy.
"""

import csv
import math
import statistics
import tempfile
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np
from timing import RAINSLOPE, measure, options

import rainslope

LATITUDES = {"solling": 51.5, "matsch": 46.7}
BOUNDS = "soil, pore_connectivity, factor, uptake_depth_m"
BY_COLUMN = {"column": "pet_mm"}
ROOTS = {"surface_column": "potential_evaporation_mm", "uptake_depth_m": 0.3, "factor": 1, "during_rain": True}
FIRST_DAY, WET_MONTHS = date(2010, 10, 1), (11, 12, 1, 2, 3, 4)


def scenario(folder: Path, evaporation: dict[str, Any], **sections: Any) -> rainslope.Scenario:
    document = rainslope.load_scenario(folder / "scenario.toml").to_dict()
    return rainslope.Scenario(document | {"evaporation": evaporation} | sections)


def by_temperature(site: str) -> dict[str, Any]:
    return {"temperature_column": "temperature_c", "latitude_deg": LATITUDES[site]}


def print_row(site: str, skills: tuple[Any, ...], *more: str) -> None:
    scores = [f"{each.nse:.2f}, {each.r:.2f}" for each in skills]
    print("|", " | ".join([site, f"{skills[0].quantity} {skills[0].depth_m:g}", *scores, *more]), "|")


def sensors(field: Path, scratch: Path) -> None:
    print("NSE and r of the soil as given: without evaporation, and with pet_mm")
    for site in (*LATITUDES, "mukilteo"):
        table = field / site / "sensors.csv"
        scores = [rainslope.score_column(scenario(field / site, keys), table) for keys in ({}, BY_COLUMN)]
        for skills in zip(*(score.sensors for score in scores), strict=True):
            print_row(site, skills)


def fits(field: Path, scratch: Path) -> None:
    for source in ("temperature", "pet_mm"):
        print(f"NSE and r with {source}: held out before the fit, fitted, and held out after it")
        held_out = []
        for site in LATITUDES:
            given = scenario(field / site, BY_COLUMN if source == "pet_mm" else by_temperature(site))
            fit = rainslope.fit_to_sensors(
                given, scratch / f"{site}_{source}.toml", field / site / "sensors.csv", BOUNDS
            )
            fit.draw(scratch / f"{site}_{source}.png")
            for skills in zip(fit.before, fit.fitted, fit.held_out, strict=True):
                print_row(site, skills)
            print(f"Held out from {fit.held_out_from}: median {fit.held_out_nse:.2f}. {fit.values}")
            held_out += [each.nse for each in fit.held_out]
        print(f"Median held-out NSE of both sites: {statistics.median(held_out):.2f}")


def hydrus(field: Path, scratch: Path) -> None:
    folder = field / "hydrus_roots"
    score = rainslope.score_column(scenario(folder, BY_COLUMN | ROOTS), folder / "sensors.csv")
    print(*(f"{each.quantity}: NSE {each.nse:.4f}, RMSE {each.rmse:.3g}" for each in score.sensors), sep="\n")
    theirs = list(csv.DictReader((folder / "balance.csv").read_text().splitlines()))[-1]
    for ours, name in (("evaporation", "evaporation"), ("transpiration", "transpiration"), ("outflow", "drainage")):
        print(f"{name}: {getattr(score.column, f'{ours}_mm')[-1]:.1f} mm, against {theirs[f'{name}_mm']}")


def auc(predictor: np.ndarray, slid: np.ndarray) -> float:
    pairs = predictor[slid][:, None] - predictor[~slid]
    return float((pairs > 0).mean() + (pairs == 0).mean() / 2)


def everett(field: Path, scratch: Path) -> None:
    """A value belongs to the day in which its hour ends, midnight included."""
    folder = field / "everett_slides"
    dry, wet = (rainslope.column(scenario(folder, keys, output={"every_h": 1})) for keys in (BY_COLUMN, {}))
    rain = wet.rain
    assert rain.start.time() == datetime.min.time()
    days = [rain.start.date() + timedelta(day) for day in range(math.ceil(rain.duration_h / 24))]

    def by_day(hourly: np.ndarray) -> np.ndarray:
        return np.pad(hourly, (0, 24 * len(days) - len(hourly)), constant_values=np.nan).reshape(-1, 24)

    def rain_in(count: int) -> np.ndarray:
        return np.convolve(np.nansum(by_day(rain.rain_mm), 1), np.ones(count))[: len(days)].round(6)

    predictors = {
        "Least FS, without evaporation": -np.nanmin(by_day(wet.fs[1:]), 1),
        "Least FS, with pet_mm": -np.nanmin(by_day(dry.fs[1:]), 1),
        **{f"Rain in {count} days": rain_in(count) for count in (1, 3, 15)},
    }
    slides = (folder / "slides.csv").read_text().split()
    slid = np.array([day.isoformat() in slides for day in days])
    counted = np.array([day >= FIRST_DAY for day in days])
    seasons = counted, counted & np.isin([day.month for day in days], WET_MONTHS)
    print(f"AUC of {seasons[0].sum()} days, and of the {seasons[1].sum()} of November to April; {slid.sum()} slid")
    for name, values in predictors.items():
        print(f"| {name} |", " | ".join(f"{auc(values[season], slid[season]):.2f}" for season in seasons), "|")
    print(f"The least FS is {wet.fs_min:.2f} without evaporation, and {dry.fs_min:.2f} with it.")


def three_years(field: Path, scratch: Path) -> Path:
    """Solling's four horizons under Matsch's hourly weather, which is repeated."""
    rows = list(csv.DictReader((field / "matsch" / "weather.csv").read_text().splitlines()))[: 365 * 24] * 3
    times = (datetime(2010, 4, 1) + timedelta(hours=hour + 1) for hour in range(len(rows)))
    lines = [f"{time:%Y-%m-%d %H:%M},{row['rain_mm']},{row['pet_mm']}\n" for time, row in zip(times, rows, strict=True)]
    (scratch / "hourly.csv").write_text("time,rain_mm,pet_mm\n" + "".join(lines))
    return scratch / "hourly.csv"


def timings(field: Path, scratch: Path) -> None:
    hourly = {"rain": {"file": str(three_years(field, scratch)), "column": "rain_mm"}, "output": {"every_h": 1}}
    path, jobs = scratch / "timed.toml", []
    for site in LATITUDES:
        column = ["column", path, "--depths-m", "0.2,1"]
        jobs.append((f"Three hourly years in {site}'s soil", scenario(field / site, BY_COLUMN, **hourly), column))
    for site in LATITUDES:
        fit = ["calibrate", path, "--sensors", field / site / "sensors.csv", "--bounds", BOUNDS]
        given = scenario(field / site, by_temperature(site))
        jobs.append((f"Fitting {site}", given, [*fit, "--out", scratch / "fitted.toml"]))
    for title, given, arguments in jobs:
        given.save(path)
        seconds = [measure([*RAINSLOPE, *arguments, "--engine", engine]).seconds for engine in ("numba", "numpy")]
        print(f"| {title} | {seconds[0]:.1f} s | {seconds[1]:.0f} s |", flush=True)


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (sensors, fits, hydrus, everett, timings)}
    parser = options(__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--plots", type=Path, help="a folder that keeps the fitted scenarios and their pictures")
    chosen = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        for name in chosen.parts or PARTS:
            PARTS[name](chosen.shared / "field", chosen.plots or Path(temporary))
