"""How near overflow comes to routing at the real sites, and what routing costs."""

import tempfile
from pathlib import Path

from ranking import SITES, screened
from screening import crop_of_inje
from timing import make_jobs, measure, median_seconds, options, run

import rainslope


def changes(name: str, screening: rainslope.Result, folder: Path) -> None:
    """On the screening's typical ground: each column by itself, and the default, against routing."""
    document = rainslope.load_scenario(screening.folder / "scenario.toml").to_dict()
    alone, default, routed = (
        rainslope.run(rainslope.Scenario(document | {"water": water}), folder / "out").read("fs_min") < 1
        for water in (document["water"] | stated for stated in ({"routing": False}, {}, {"routing": True}))
    )
    print(
        f"{name:24} {routed.sum():6} fail when routed; missed by columns alone {1 - alone[routed].mean():.1%}, "
        f"by default {1 - default[routed].mean():.1%}, which fails {default.sum() / routed.sum():.2f} times as many",
        flush=True,
    )


def routed(scenario: Path, folder: Path) -> Path:
    document = rainslope.load_scenario(scenario).to_dict()
    rainslope.Scenario(document | {"water": document["water"] | {"routing": True}}).save(folder / "routed.toml")
    return folder / "routed.toml"


def costs(shared: Path, folder: Path) -> None:
    job, out = make_jobs(shared, folder / "job") / "regional.toml", folder / "out"
    commands = {"--exact": (run(job, out, "--exact"),), "routed": (run(routed(job, folder), out),)}
    print("The regional job on one core, seconds:", median_seconds(commands), flush=True)
    inje = routed(shared / "sites" / "inje_2006" / "scenario.toml", folder)
    for engine in ("numba", "numpy"):
        print(f"Inje on two cores, {engine}:", measure(run(inje, out, "--engine", engine), 2), flush=True)


def memory(shared: Path, folder: Path) -> None:
    job = make_jobs(shared, folder / "region", "--repeat", "5") / "regional.toml"
    print("19 million cells on two cores:", measure(run(routed(job, folder), folder / "out"), 2))


def sites(shared: Path, folder: Path) -> None:
    dem = crop_of_inje(shared, folder)
    for depth, hours in ((70, 24), (100, 24), (150, 72), (200, 24), (120, 6)):
        screening = rainslope.screen(dem, folder / "screened", depth_mm=depth, duration_h=hours)
        changes(f"Crop, {depth} mm in {hours} h", screening, folder)
    for site in SITES:
        changes(site, screened(shared / "sites" / site, folder / "screened"), folder)


def main() -> None:
    parts = {part.__name__: part for part in (sites, costs, memory)}
    parser = options(__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    arguments = parser.parse_args()
    for part in arguments.parts:
        with tempfile.TemporaryDirectory() as name:
            parts[part](arguments.shared, Path(name))


if __name__ == "__main__":
    main()
