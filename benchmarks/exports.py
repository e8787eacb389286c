"""The time and the memory that exporting the result of 19 million cells takes."""

import sys
import tempfile
from pathlib import Path

from timing import ROOT, make_jobs, measure, options, run


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--result", type=Path, help="a run to export, in place of making that one")
    parser.add_argument("--python", default=sys.executable, help="the Python that exports, such as QGIS's")
    parser.add_argument("--formats", nargs="+", default=["nc", "tif", "gpkg", "shp", "geojson", "kml"])
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        result = arguments.result or Path(name, "result")
        if not arguments.result:
            measure(run(make_jobs(arguments.shared, Path(name, "job"), "--repeat", "5") / "regional.toml", result), 2)
        for suffix, *flags in [*([suffix] for suffix in arguments.formats), ["gpkg", "--min-area-m2", "5000"]]:
            with tempfile.TemporaryDirectory(dir=name) as out:
                export = [arguments.python, ROOT / "__main__.py", "export", result, "--out", Path(out, f"map.{suffix}")]
                taken = measure([*export, *flags])
                size = sum(path.stat().st_size for path in Path(out).iterdir()) / 1e6
            figures = f"{taken.seconds:.0f} s, {taken.peak_mb:.0f} MB at the peak, {size:.0f} MB written"
            print(f"{' '.join([suffix, *flags])}: {figures}", flush=True)


if __name__ == "__main__":
    main()
