"""What a GRIB2 message states: its quantity, and the interval over which that is summed or averaged.

GDAL's own labels mislead here. It names a band for its length, gives a sum the unit of a rate, and does not know
ECMWF's rain. So the numbers of the message's product definition template are read instead.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

# Where the code of the statistic stands in the templates for a plain forecast, a member and an ensemble's mean.
_STATISTIC_AT = {"8": 23, "11": 26, "12": 25}
_TEMPLATE_END = 8  # values between the end of the part that identifies a member, and the statistic
_MEAN, _SUM = 0, 1
# All the precipitation, by parameter of category 1 (moisture) and statistic, with the unit of its sum.
_PRECIPITATION = {(8, _SUM): "mm", (52, _SUM): "mm", (7, _MEAN): "mm", (52, _MEAN): "mm"}
_OF_ECMWF = {(193, _SUM): "m"}  # other centres use that number for something else


@dataclass(frozen=True)
class Interval:
    """The time that a GRIB band covers, in Unix seconds.

    `unit` is that of its depth, or empty if the message is not known to hold all precipitation.
    """

    start: int
    end: int
    is_mean: bool
    unit: str
    series: tuple[object, ...]  # the run, model and member

    @property
    def to_depth(self) -> int:
        """The factor that turns a value into a depth, since a mean is per second."""
        return self.end - self.start if self.is_mean else 1


def is_grib(path: Path) -> bool:
    """Whether the file's content is GRIB. Forecasts are served without a suffix."""
    try:
        with path.open("rb") as file:
            return file.read(4) == b"GRIB"
    except OSError:
        return False


def interval_of(tags: Mapping[str, str]) -> Interval | None:
    """The interval that a band sums or averages over, or None for any other band.

    The keys of `tags` are in lower case.
    """
    at = _STATISTIC_AT.get(tags.get("grib_pds_pdtn", ""))
    template = [int(value) for value in tags.get("grib_pds_template_assembled_values", "").split()] if at else []
    if at is None or len(template) <= at or template[at] not in (_MEAN, _SUM):
        return None
    run, lead, end = (int(tags[f"grib_{key}"].split()[0]) for key in ("ref_time", "forecast_seconds", "valid_time"))
    known = _PRECIPITATION | (_OF_ECMWF if re.match(r"CENTER=98\b", tags.get("grib_ids", "")) else {})
    is_moisture = template[0] == 1 and bool(re.match(r"0\b", tags.get("grib_discipline", "0")))
    unit = known.get((template[1], template[at]), "") if is_moisture else ""
    series = (run, *template[2:5], *template[9 : at - _TEMPLATE_END])
    return Interval(run + lead, end, template[at] == _MEAN, unit, series)


def precipitation(bands: Mapping[int, Mapping[str, str]]) -> dict[int, Interval]:
    """The bands that state all the precipitation of an interval, by their numbers. Sums win over mean rates.

    GFS gives each step twice, since the last sixth hour and since the run began. The longer is kept, as it also holds
    the rain of any step that was not fetched.
    """
    found = {number: each for number, tags in bands.items() if (each := interval_of(tags)) and each.unit}
    found = {number: each for number, each in found.items() if not each.is_mean} or found
    longest_last = sorted(found, key=lambda number: -found[number].start)
    kept = {(found[number].series, found[number].end): number for number in longest_last}
    return {number: found[number] for number in sorted(kept.values())}
