"""The commands that run or check one scenario, or read one gauge's file."""

from dataclasses import replace

from ..rain.keys import GAUGE_KEYS
from ..scenario.keys import SETTINGS
from .command import EXACT, RAIN, RESUMABLE, SOLVER, SOURCE, STORM, Command, keys, option
from .sensors import AT, DATE_ORDER, DEPTHS, SENSORS

RUNS = {
    "demo": Command("Run the example", "Run the bundled example, by default into rainslope-demo.", None, (), "folder"),
    "run": Command(
        "Run a scenario",
        "Map the factor of safety through a storm.",
        replace(SOURCE, help="A scenario file, or a screening's folder."),
        (
            EXACT,
            *SOLVER,
            *RESUMABLE,
            replace(RAIN, help="A gauge's file or a grid, in place of the scenario's rain."),
            replace(SETTINGS["event"], help="Run this storm of the record, after its warm-up."),
            replace(SETTINGS["save_state"], help="Save the soil water where the record ends, as state.tif."),
            option("start_from", "file", "Continue from", "A state.tif, or the result that has it."),
        ),
        "folder",
    ),
    "check": Command(
        "Check a scenario",
        "Check a scenario, and say what a run will take.",
        SOURCE,
        (option("typical", "flag", "Typical ground", "First fill it in with typical ground, as screen does."), *STORM),
        "nothing",
    ),
    "column": Command(
        "Solve one column",
        "Print one column through the storm as CSV, or score it against sensors.",
        replace(SOURCE, help="A scenario file, a result's folder, or a DEM."),
        (
            replace(AT, help="The cell under this point, in the DEM's CRS."),
            option("profile", "flag", "Profiles", "Print pressure, water content and FS against depth."),
            DEPTHS,
            SENSORS,
            DATE_ORDER,
            *STORM,
            SOLVER[0],
        ),
        "table",
        plots=True,
    ),
    "rain": Command(
        "Read a gauge's file",
        "Print a gauge's file as plain rain CSV.",
        SETTINGS["file"],
        keys("start", "end", *GAUGE_KEYS),
        "nothing",
    ),
}
