"""Warnings on the NumPy kernel, on one core: the first run over 17 years of daily rain, and the next morning.

It also scores the levels at Cubatão and Everett. Neither has a DEM, so both take Inje's.
"""

import json
import tempfile
from pathlib import Path

from timing import RAINSLOPE, measure, options


def main() -> None:
    shared = options(__doc__).parse_args().shared
    cubatao, everett = shared / "field" / "cubatao", shared / "field" / "everett_slides"
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "warning")

        def warn(rain: Path, now: str, *flags: object) -> float:
            site = shared / "sites" / "inje_2006" / "dem.tif"
            command = [*RAINSLOPE, "warn", site, "--rain", rain, "--now", now, "--engine", "numpy", "--out", out]
            return measure([*command, "--forecast-mm", "180", *flags]).seconds

        print(f"The first run: {warn(cubatao / 'rain.csv', '2016-12-30 07:00'):.0f} s")
        print(f"The next morning: {warn(cubatao / 'rain.csv', '2016-12-31 07:00'):.1f} s")
        for rain, dates in ((cubatao / "rain.csv", "landslides.csv"), (everett / "weather.csv", "slides.csv")):
            warn(rain, "2017-01-01 00:00", "--landslide-dates", rain.with_name(dates))
            print(rain.parent.name, *json.loads((out / "warning.json").read_bytes())["scores"]["notes"], sep="\n")
            print((out / "scores.csv").read_text())


if __name__ == "__main__":
    main()
