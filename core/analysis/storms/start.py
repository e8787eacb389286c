"""How wet the ground is when a design storm or a threshold's rain begins."""

from dataclasses import dataclass

from ...rain.antecedent import WARM_UP_DAYS, before_big_storms, wet_month
from ...rain.series import Rain
from ...rain.spatial import Record
from ...scenario.assumptions import steady_start_mm_day
from ...site.site import Site


@dataclass(frozen=True)
class Start:
    """The wetness at the start. `before` is the rain that wets the ground, with a note on where it comes from."""

    before: Rain | None = None
    is_assumed: bool = False  # if so, the answer from ordinary weather is given beside it


def start_of(site: Site, record: Record | None, days: float | None) -> Start:
    """Return a start as wet as before the big storms of a long `record`.

    Without such a record, a start that the scenario states is kept, and one that was only assumed becomes a wet month.
    """
    if record and (before := before_big_storms(record.rain, WARM_UP_DAYS if days is None else days)):
        return Start(before)
    is_stated = not any("antecedent_mm_day" in keys for keys in site.ground.assumed.values())
    if is_stated or steady_start_mm_day(site.scenario) is None:
        return Start()
    return Start(wet_month(), is_assumed=True)
