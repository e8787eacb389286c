"""Every command as a stock QGIS runs it: on osgeo.gdal, and without numba, rasterio or a network.

Whole processes on two cores, each timed once, for the 158,326 cells of Ecuador.
"""

import os
import runpy
import shutil
import sys
import tempfile
from math import log
from pathlib import Path

from timing import ROOT, make_jobs, measure, options, record

STOCK = """
import os, sys
sys.modules.update(numba=None, rasterio=None)
sys.addaudithook(lambda event, _: event in ("socket.connect", "socket.getaddrinfo") and os._exit(99))
"""
POINTS = "--inventory points.csv --landslide-field landslide"
FILTERS = "--filter-thickness-cm 0.5 --filter-k-cm-s 1e-4 --filter-air-entry-kpa 30"
COMMANDS = (
    "demo --out demo",
    "check site.toml",
    "run site.toml --out run",
    "screen dem.tif --rain rain.csv --out screen",
    "column site.toml --at 713887,9558536",
    "rain gauge.csv",
    "events gauge.csv",
    "storm --depth-mm 200 --duration-h 24",
    "import {trigrs} --out imported.toml",
    "soil presets",
    "soil estimate --family granite --void-ratio 0.88",
    "soil fit sample.csv --suction-unit cm",
    "soil family samples.csv --name ridge",
    f"soil permeameter readings.csv --area-cm2 20 --length-cm 5 {FILTERS}",
    "soil filter --largest-suction-kpa 25",
    "runout screen --out runout",
    "exposure screen --features points.csv --out exposure.gpkg",
    "section site.toml --line=713700,9558500;713900,9558600 --out section",
    "threshold site.toml --durations-h 24 --out threshold",
    "compare site.toml --scales 0.5,1 --out compare",
    "probability site.toml --out probability",
    f"score screen {POINTS}",
    f"learn screen {POINTS} --out learn",
    f"calibrate site.toml {POINTS} --bounds cohesion_kpa=0:10 --out calibrated.toml",
    "depth site.toml --holes holes.csv --out depth.toml",
    "report screen",
    "warn screen --rain gauge.csv --now 2022-08-10T07:00 --forecast-mm 100 --out warning",
    *(f"export screen --out export.{suffix}" for suffix in ("gpkg", "tif", "nc")),
)


def write_inputs(shared: Path, folder: Path) -> None:
    """The cohesion is halved, so that some ground fails. The laboratory's sheets and the auger holes are made up."""
    for path in (shared / "sites" / "ecuador").iterdir():
        shutil.copyfile(path, folder / path.name)
    shutil.copyfile(shared / "gauges" / "kma_asos_cheongju.csv", folder / "gauge.csv")
    shutil.copyfile(shared / "retention" / "gilat_swrc.csv", folder / "sample.csv")
    scenario = (folder / "scenario.toml").read_text().replace("cohesion_kpa = 7", "cohesion_kpa = 3.5")
    places = [line.rpartition(",")[0] for line in (folder / "points.csv").read_text().splitlines()[1:41]]
    samples = [f"{e},{10 * log(e) + 15},{log(e) + 3},{0.3 * log(e) + 0.6},900" for e in (0.7, 0.8, 0.9, 1, 1.2)]
    files = {
        "site.toml": [scenario, "[uncertainty]", "cohesion_kpa = { sd = 1.5 }", "friction_deg = { sd = 3 }"],
        "holes.csv": ["x,y,depth_m", *(f"{place},{1 + index % 7 / 10}" for index, place in enumerate(places))],
        "samples.csv": ["void_ratio,a,b,c,h_r", *samples],
        "readings.csv": ["air_pressure_cm,head_in_cm,head_out_cm,flow_cm3_s", "100,20,10,0.002"],
        "stock/sitecustomize.py": [STOCK],
    }
    (folder / "stock").mkdir()
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines) + "\n")


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--python", default="/usr/bin/python3", help="one that has osgeo.gdal (default: QGIS's)")
    parser.add_argument("--skip", nargs="*", default=[], metavar="COMMAND")
    arguments = parser.parse_args()
    groups = runpy.run_path(str(ROOT / "core" / "commands" / "questions.py"))
    every = {name for key in ("FIRST_STEPS", "QUESTIONS") for names in groups[key].values() for name in names}
    if missing := every - {command.split()[0] for command in COMMANDS}:
        sys.exit(f"Add these commands: {', '.join(sorted(missing))}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_inputs(arguments.shared, folder)
        trigrs = next(make_jobs(arguments.shared, folder / "jobs", "--crop", "150").rglob("tr_in.txt"))
        os.environ["PYTHONPATH"] = str(folder / "stock")
        for command in COMMANDS:
            words = [word.replace(";", " ") for word in command.format(trigrs=trigrs).split()]
            if words[0] not in arguments.skip:
                taken = measure([arguments.python, ROOT / "__main__.py", *words], 2, folder)
                print(f"{taken.seconds:7.1f} s {taken.peak_mb:5.0f} MB  {command[:70]}", flush=True)
        print("Ran on", *(record(folder / "run")[key] for key in ("engine", "raster_backend")))


if __name__ == "__main__":
    main()
