"""How wet the ground is when a design storm or a threshold's rain begins."""

from dataclasses import dataclass

from ...rain.antecedent import WARM_UP_DAYS, before_big_storms, wet_month
from ...rain.series import Rain
from ...rain.spatial import Record
from ...scenario.assumptions import steady_start_mm_day
from ...site.site import Site


@dataclass(frozen=True)
class Start:
    """`before` is the rain that wets the ground, with a note that says where it comes from."""

    before: Rain | None = None
    is_assumed: bool = False  # so the answer from ordinary weather is given beside it


def start_of(site: Site, record: Record | None, days: float | None) -> Start:
    """As wet as before the big storms of a long `record`. Without one, a start that was only assumed is wet."""
    if record and (before := before_big_storms(record.rain, WARM_UP_DAYS if days is None else days)):
        return Start(before)
    is_stated = not any("antecedent_mm_day" in keys for keys in site.ground.assumed.values())
    if is_stated or steady_start_mm_day(site.scenario) is None:
        return Start()
    return Start(wet_month(), is_assumed=True)
