"""What routing changes at the real sites, and what it costs."""

import tempfile
from pathlib import Path

import numpy as np
from ranking import SITES, screened
from timing import make_jobs, measure, median_seconds, options, run

import rainslope


def changes(site: Path, folder: Path) -> None:
    """On typical ground, with the screening's own ks and with two more permeable."""
    document = rainslope.load_scenario(screened(site, folder / "screened").folder / "scenario.toml").to_dict()
    document["output"] = {"every_h": 1000}
    for ks_m_s in (document["soil"]["ks_m_s"], 1e-4, 5e-4):
        document["soil"]["ks_m_s"] = ks_m_s
        results = [
            rainslope.run(
                rainslope.Scenario(document | {"water": document.get("water", {}) | {"routing": routing}}),
                folder / str(routing),
            )
            for routing in (False, True)
        ]
        alone, routed = (result.read("fs_min") < 1 for result in results)
        cells = np.isfinite(results[1].read("fs_min")).sum()
        auc = [rainslope.score(result, site / SITES[site.name][1]).auc for result in results]
        print(
            f"{site.name:16} ks {ks_m_s:.0e}: failing {alone.sum() / cells:.1%}, routed {routed.sum() / cells:.1%}; "
            f"missed without routing {(routed & ~alone).sum() / max(routed.sum(), 1):.1%}; "
            f"AUC {auc[0]:.3f}, routed {auc[1]:.3f}; unsolved {results[1].unsolved_cells}; "
            f"advised {any('routing = true' in text for text in results[0].warnings)}",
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
    for site in SITES:
        changes(shared / "sites" / site, folder)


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
