"""What a result was made from, in sentences for a report and for a layer's metadata."""

from ..analysis.zoning.zones import storms_of
from ..errors import listing
from ..files.paths import Source
from ..message import Message, code_of, joined
from ..rain.design.frequency import RARITY
from ..result.assumed import assumed_keys, assumed_notes, value_text
from ..result.result import Result
from ..scenario.keys import SETTINGS

CAUTION = "This is screening, and no substitute for a site investigation. No ground on these maps is known to be safe."
_OF_THE_SOIL = ("preset", "family", "soil_depth_m", "ks_m_s", "cohesion_kpa", "friction_deg", "root_cohesion_kpa")


def storm_phrase(result: Result) -> str:
    """Describe a result's storm, as in "120 mm of rain in 4 hours"."""
    if shaking := result.about.setting("seismic_kh"):
        return Message(
            "{storm} and an earthquake load of {load}", storm=_rain(result), load=shown_value("seismic_kh", shaking)
        )
    return _rain(result)


def _rain(result: Result) -> str:
    if result.about.storms:
        storms = storms_of(result)
        return Message("the storms of {first:g} to {last:g} years", first=storms[0][0], last=storms[-1][0])
    if not (rain := result.about.rain):
        return "the result's own storm"
    hours = max((hours for hours, mm in zip(rain["times_h"], rain["rain_mm"], strict=True) if mm), default=0)
    text = Message("{depth:,.0f} mm of rain in {hours:,.5g} hours", depth=sum(rain["rain_mm"]), hours=hours)
    if result.start:
        return Message("{storm} from {time}", storm=text, time=f"{result.start:%Y-%m-%d %H:%M}")
    if years := rain.get("return_period_y"):
        return Message("{storm} (the storm of {years:g} years)", storm=text, years=years)
    return text


def storm_notes(result: Result) -> list[str]:
    notes: list[str] = [Message("The map is for {storm}.", storm=storm_phrase(result))]
    if before := result.about.rain.get("warm_up"):
        text = "Before it, {depth:,.0f} mm fall in {days:.3g} days."
        notes.append(Message(text, depth=sum(before["rain_mm"]), days=before["times_h"][-1] / 24))
    return notes + [note for note in result.about.notes if code_of(note) == RARITY]


def soil_notes(result: Result) -> list[str]:
    """Return sentences on what was stated of the soil, and then on what was assumed."""
    record, assumed = result.about, assumed_keys(result.about)
    stated = [
        joined(" ", [SETTINGS[key].label.lower(), shown_value(key, value)])
        for key in (*_OF_THE_SOIL, "zones", "table", "cover", "vegetation", "change")
        if key not in assumed and (value := record.setting(key)) is not None
    ]
    notes: list[str] = [Message("The soil as stated: {values}.", values=joined("; ", stated))] if stated else []
    if len(record.zones) > 1:
        notes.append(Message("Its zones are {names}.", names=listing(record.zones, 12)))
    return notes + (assumed_notes(record)[:1] if assumed else ["Nothing of the soil was assumed."])


def release_note(result: Result) -> str:
    version, date = result.about.version, result.about.created[:10]
    return Message("Computed by RainSlope {version} on {date}.", version=version, date=date)


def shown_value(key: str, value: object) -> str:
    is_file = isinstance(value, str) and SETTINGS[key].kind in ("file", "ground")
    return Source.parse(str(value)).name if is_file else value_text(key, value)
