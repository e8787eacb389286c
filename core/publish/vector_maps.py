"""The layers of polygons that a result can give."""

from collections.abc import Iterable

import numpy as np

from ..analysis.runout.runout import runout_if_possible, runout_of
from ..analysis.runout.sources import hotspots_of
from ..analysis.runout.stored import Runout
from ..errors import InputError, listing
from ..files.layers import Layer
from ..message import Message
from ..result.map_files import MapRows, grid_of
from ..result.priority import PRIORITIES, PRIORITY_LEGEND
from ..result.result import Result
from ..result.styles import outlined
from .polygons import Patches, PatchLayer, classes_of, hazard_polygons

_USUAL_NAME = "hazard"
_OF_A_SCREENING = ("hazard", "priority", "hotspots", "runout")
_SHAPEFILE_NAMES = {
    "probability": "prob",
    "mean_probability": "mean_prob",
    "expected_m2": "expect_m2",
    "failure_time": "fails_at",
    "soil_depth_m": "depth_m",
}  # it holds ten letters


class VectorMaps:
    """For a file with that suffix. `notes` and `warnings` grow as the layers are made."""

    def __init__(self, result: Result, min_area_m2: float, suffix: str) -> None:
        self._result, self._min_area_m2, self._suffix = result, min_area_m2, suffix
        self.notes, self.warnings = list[str](), list[str]()

    def layers(self, map_name: str | None, layer_name: str) -> list[Iterable[Layer]]:
        """The map that is asked for, or else all that the format holds. Each layer comes in parts."""
        result = self._result
        offered = _OF_A_SCREENING if result.has("priority") else ("hazard", "runout")[result.kind == "runout" :]
        if map_name and map_name not in offered:
            if map_name in _OF_A_SCREENING or result.has("priority"):
                raise InputError(
                    "{folder} has no polygons of {map_name}. Choose from {offered}.",
                    folder=result.folder.name,
                    map_name=map_name,
                    offered=listing(offered),
                )
            self.warnings.append(
                Message(
                    "map_name is not used, because {map_name} is none of {offered}.",
                    map_name=map_name,
                    offered=listing(offered),
                )
            )
            map_name = None
        first = map_name or offered[0]
        layers = [self._layer(first, first if layer_name == _USUAL_NAME else layer_name)]
        if self._min_area_m2 and first != "hazard":
            self.warnings.append("min_area_m2 is not used, because it applies to the hazard polygons.")
        if map_name or not result.has("priority"):
            return layers
        if self._suffix != ".gpkg":
            self.notes.append("This format holds one map. Choose priority, hotspots or runout with --map-name.")
            return layers
        prefix = "" if layer_name == _USUAL_NAME else f"{layer_name}_"
        layers += [self._layer(name, prefix + name) for name in ("priority", "hotspots")]
        runout, lacking = runout_if_possible(result)
        self.warnings += lacking
        return layers + ([self._runout(runout, prefix + "runout")] if runout else [])

    def _layer(self, map_name: str, name: str) -> Iterable[Layer]:
        if map_name == "runout":
            return self._runout(runout_of(self._result), name)
        if map_name == "hotspots":
            return [self._hotspots(name)]
        return self._hazard(name) if map_name == "hazard" else self._priority(name)

    def _hazard(self, name: str) -> Iterable[Layer]:
        layer, warnings = hazard_polygons(self._result, name, self._min_area_m2)
        self.warnings += warnings
        return self._noted(layer, "polygons")

    def _priority(self, name: str) -> Iterable[Layer]:
        classes, grid = classes_of(self._result, "priority", 1)
        patches = Patches(classes, grid)
        fields = {
            "class": patches.least(classes).astype(np.int32) - 1,
            "area_m2": patches.area_m2(),
            "prob_max": patches.most(MapRows(self._result.path("probability"))).round(3),
        }
        return self._noted(PatchLayer(name, patches, fields, PRIORITY_LEGEND), "polygons of priority")

    def _hotspots(self, name: str) -> Layer:
        spots, crs = hotspots_of(self._result), grid_of(self._result.path("priority")).crs
        fields = dict(spots.fields) or {"rank": []}
        self.notes.append(Message("Wrote {count:,} hotspots.", count=len(spots.shapes)))
        if self._suffix == ".shp":
            fields = {_SHAPEFILE_NAMES.get(field, field): values for field, values in fields.items()}
        if self._suffix != ".kml":
            return Layer(name, spots.shapes, fields, crs, outlined("rank", 10))
        # A placemark is one polygon, and is named by its class.
        parts = [(index, part) for index, shape in enumerate(spots.shapes) for part in getattr(shape, "geoms", [shape])]
        names = [(rank, PRIORITIES[1].colour, Message("Hotspot {rank}", rank=rank)) for rank in fields["rank"]]
        fields = {field: [values[index] for index, _ in parts] for field, values in fields.items() if any(values)}
        return Layer(name, [part for _, part in parts], fields | {"class": fields.get("rank", [])}, crs, classes=names)

    def _runout(self, runout: Runout, name: str) -> Iterable[Layer]:
        maps = {name: runout.read(name) for name in ("reach", "priority", "hotspot", "time_h", "debris")}
        patches = Patches(np.nan_to_num(10 * maps["reach"] + maps["priority"]).astype(np.uint8), runout.grid)
        fields = {"class": patches.least(maps["reach"]).astype(np.int32), "area_m2": patches.area_m2()}
        if runout.ranked:
            fields["priority"] = patches.least(maps["priority"]).astype(np.int32)
            fields["hotspot"] = np.nan_to_num(patches.least(maps["hotspot"])).astype(np.int32)
        fields["reach_h"] = patches.least(maps["time_h"]).round(3)
        fields["debris_m2"] = patches.most(maps["debris"]).round(1)
        parts = self._noted(PatchLayer(name, patches, fields, runout.legend), "polygons of runout")
        self.notes += runout.notes
        self.warnings += runout.warnings
        return parts

    def _noted(self, layer: PatchLayer, what: str) -> Iterable[Layer]:
        hectares = layer.fields["area_m2"].sum() / 1e4
        self.notes.append(
            Message(
                "Wrote {count:,} {what}, of {hectares:,.2f} ha in all.",
                count=layer.patches.count,
                what=what,
                hectares=hectares,
            )
        )
        return layer.parts()
