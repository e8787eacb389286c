"""The content of a result's run.json, with a name and a type for each entry."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, Self, dataclass_transform

from ..files.paths import Source
from ..message import Message, from_json, to_json
from ..scenario.keys import SETTINGS

_NONE: Mapping[str, Any] = MappingProxyType({})


@dataclass_transform(kw_only_default=True)
class _Entries:
    """A set of named entries that stores only those that were given.

    Any other reads as its default, as it does in an older result.
    """

    def __init__(self, **entries: Any) -> None:
        vars(self).update(entries)

    def __or__(self, other: Self) -> Self:
        return type(self)(**vars(self) | vars(other))

    def only(self, *names: str) -> Self:
        return type(self)(**{name: value for name, value in vars(self).items() if name in names})


class CellCounts(_Entries):
    total: int = 0
    with_result: int = 0
    outside_area: int = 0
    input_missing: int = 0
    missing_by_layer: Mapping[str, int] = _NONE
    untested: int = 0
    unsolved: int = 0
    solved_individually: int = 0


class MapLayer(_Entries):
    """A file that QGIS loads. The first of a result's is shown."""

    file: str
    title: str
    band: int = 1

    @property
    def name(self) -> str:
        return self.file.removesuffix(".tif")


def layer(name: str, title: str, band: int = 1) -> MapLayer:
    return MapLayer(file=name if "." in name else f"{name}.tif", title=title, band=band)


class PriorityArea(_Entries):
    """One class of the priority map."""

    code: int  # stored as "class"
    area_m2: float
    least_probability: float


class Record(_Entries):
    """The entries of run.json, grouped by the kind of result that has them.

    The manual's page on results explains each.
    """

    # Of every result
    format: int = 0
    product: str = ""
    kind: str = "run"
    version: str = ""
    created: str = ""
    warnings: Sequence[str] = ()
    notes: Sequence[str] = ()
    layers: Sequence[MapLayer] = ()
    timings_s: Mapping[str, float] = _NONE
    files: Sequence[str] = ()
    files_sha256: Mapping[str, str] = _NONE  # of the files that users may edit
    messages: Sequence[str] = ()  # texts in the result's other files, which the plugin translates

    # Of a map that was solved from a scenario
    scenario: Mapping[str, Any] = _NONE
    stated: Mapping[str, Any] = _NONE  # the same without the defaults, if it has a study area
    zones: Mapping[str, Mapping[str, Any]] = _NONE
    assumed: Mapping[str, Sequence[str]] = _NONE
    inputs: Mapping[str, str] = _NONE
    engine: str = ""
    workers: int = 0
    raster_backend: str = ""
    cells: CellCounts = CellCounts()
    sharing: Mapping[str, Any] = _NONE
    rain: Mapping[str, Any] = _NONE  # `stored_rain` reads it

    # Of a run
    input_bands: Sequence[str] = ()
    exact: bool = False
    overflow: bool = False  # whether overflow ran on to the cells downslope
    resumed_tiles: int = 0
    class_area_m2: Mapping[str, float] = _NONE
    water_balance: Mapping[str, float] = _NONE
    times_h: Sequence[float] = ()

    # Of a probability, and of a screening
    samples: int = 0
    seed: int = 0
    correlation: float = 0
    model_error: float = 0
    stood_before_rain: bool = False
    expected_failing_m2: float = 0
    probability_times_h: Sequence[float] = ()  # of the bands of its series
    expected_by_time_m2: Sequence[float] = ()
    storm_effect: float = 0  # the standard deviations by which the storm brings failure nearer, in uncertain cells
    discarded_share: float = 0
    sampling_error: float = 0
    importance: Mapping[str, float] = _NONE
    water_reused: bool = False
    probability_sharing: Mapping[str, Any] = _NONE
    priority: Sequence[PriorityArea] = ()
    hotspots: int | None = None

    # Of a comparison, and of a threshold
    storms: Sequence[Mapping[str, Any]] = ()  # the rows of comparison.csv
    yearly_expected_m2: float = 0  # the sum of the yearly probability times area
    rate_per_index: float = 0  # landslides per km² and year, for a yearly probability of 1
    sides: Sequence[Mapping[str, Any]] = ()  # before and after: the rows of sides.csv
    differences: Sequence[Mapping[str, Any]] = ()  # the rows of differences.csv
    durations_h: Sequence[float] = ()
    starts: int = 0  # for which probability_by_rain.tif has bands, if the thresholds come from that
    dry_hours: float = 0
    map_warnings: Sequence[str] = ()
    share_percent: float = 0
    curves: Sequence[Mapping[str, Any]] = ()  # each has the fields of a `Curve`

    # Of a runout
    run: Mapping[str, str] | None = None  # the folder and the time of the result that it was made from
    reach_deg: float = 0
    min_source_m2: float = 0
    ranked: bool = False
    source_m2: float = 0
    reached_m2: float = 0
    unknown_m2: float = 0

    # Of a learned map
    held_out_auc: float = 0
    held_out_slope_auc: float = 0
    held_out_physical_auc: float = 0
    fold_auc: Sequence[float | None] = ()
    block_m: float = 0
    learned: bool = False
    terms: Mapping[str, float] = _NONE
    inventory: str = ""
    density: float = 0

    # Of a warning
    areas: Sequence[Mapping[str, Any]] = ()  # as in warning.json
    solved_from: str = ""  # the time from which the record was solved, and not taken from an earlier warning

    # Of a section
    section: Mapping[str, Any] = _NONE  # section.json
    picture: str = ""
    table: str = ""
    frames_h: Sequence[float] = ()

    def setting(self, key: str) -> Any:
        """The value that a key had in the scenario, or None."""
        return self.scenario.get(SETTINGS[key].section, {}).get(SETTINGS[key].name)

    @property
    def dem(self) -> Source:
        """Where the DEM lay when the result was made. `Result.input_file` knows where it lies now."""
        return Source.parse(self.setting("dem"))

    def to_json(self) -> dict[str, Any]:
        """The entries for JSON.

        Every text is stored as plain English, and under "messages" with its template and values.
        """
        texts = (*self.warnings, *self.notes, *(each.title for each in self.layers), *self.messages)
        entries = {name: _plain(value) for name, value in vars(self).items()}
        return entries | {"messages": [to_json(text) for text in dict.fromkeys(texts) if isinstance(text, Message)]}

    @classmethod
    def from_json(cls, entries: Mapping[str, Any]) -> "Record":
        record = cls(**entries)
        record.messages = [from_json(each) for each in record.messages]
        known = {text: text for text in record.messages}
        for name in entries.keys() & {"warnings", "notes", "map_warnings"}:
            setattr(record, name, [known.get(text, text) for text in entries[name]])
        if "layers" in entries:
            titled = (each | {"title": known.get(each["title"], each["title"])} for each in entries["layers"])
            record.layers = [MapLayer(**each) for each in titled]
        if "cells" in entries:
            record.cells = CellCounts(**entries["cells"])
        if "priority" in entries:
            record.priority = [PriorityArea(code=each["class"], **each) for each in entries["priority"]]
        return record


def _plain(value: Any) -> Any:
    if isinstance(value, _Entries):
        return {"class" if name == "code" else name: each for name, each in vars(value).items()}
    return [_plain(each) for each in value] if isinstance(value, list | tuple) else value
