"""The layers of polygons that a result can give."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..analysis.runout.runout import runout_if_possible, runout_of
from ..analysis.runout.sources import hotspots_of
from ..analysis.runout.stored import Runout
from ..analysis.zoning.zones import HIGH, MEDIUM, NOT_ASSESSED, ZoneOptions, Zoning, can_be_zoned, zoning_of
from ..errors import InputError, listing
from ..files.vector.writing import Layer
from ..message import Message
from ..result.map_files import MapRows, grid_of
from ..result.priority import PRIORITIES, PRIORITY_LEGEND
from ..result.result import Result
from ..result.styles import outlined
from ..scenario.wording import in_plain_words
from .facts import CAUTION, release_note, soil_notes, storm_notes
from .generalising import generalised
from .polygons import Patches, PatchLayer, classes_of, hazard_polygons
from .zone_polygons import USUAL_AREA_M2, generalised_zoning, zone_areas_m2, zone_layer

_USUAL_NAME = "hazard"
POLYGON_MAPS = ("zoning", "hazard", "priority", "hotspots", "runout")
_SHAPEFILE_NAMES = {
    "probability": "prob",
    "mean_probability": "mean_prob",
    "expected_m2": "expect_m2",
    "failure_time": "fails_at",
    "soil_depth_m": "depth_m",
}  # a shapefile's field names have at most ten letters


def polygon_maps_of(result: Result) -> tuple[str, ...]:
    has = {
        "zoning": can_be_zoned(result),
        "runout": result.kind in ("run", "runout"),
        "hotspots": result.has("priority"),
    }
    return tuple(name for name in POLYGON_MAPS if has.get(name, result.has(name)))


def about(result: Result, zoning: Zoning | None = None) -> list[str]:
    """Return the paragraphs of a layer's metadata."""
    parts = [storm_notes(result), soil_notes(result), zoning.notes if zoning else [], [CAUTION], [release_note(result)]]
    return [" ".join(in_plain_words(text, "en") for text in part) for part in parts if part]


class VectorMaps:
    """Makes a result's layers for a file with that suffix. `notes` and `warnings` grow as the layers are made."""

    def __init__(self, result: Result, min_area_m2: float, zones: ZoneOptions, suffix: str) -> None:
        self._result, self._zones, self._suffix = result, zones, suffix
        self._min_area_m2, self._min_zone_m2 = min_area_m2, min_area_m2 or USUAL_AREA_M2
        self.notes, self.warnings = list[str](), list[str]()

    def layers(self, map_name: str | None, layer_name: str) -> list[Iterable[Layer]]:
        """Return the layer that is asked for, or else all that the format holds. Each layer comes in parts."""
        result, offered = self._result, polygon_maps_of(self._result)
        if not offered:
            raise InputError("{folder} has no polygons. Export one of its maps as a .tif.", folder=result.folder.name)
        if map_name and map_name not in offered:
            if map_name in POLYGON_MAPS or result.has("priority"):
                raise InputError(
                    "{folder} has no polygons of {map_name}. Choose from {offered}.",
                    folder=result.folder.name,
                    map_name=map_name,
                    offered=listing(offered),
                )
            text = "map_name is not used, because {map_name} is none of {offered}."
            self.warnings.append(Message(text, map_name=map_name, offered=listing(offered)))
            map_name = None
        first = map_name or ("hazard" if "hazard" in offered else offered[0])
        names = {first: first if layer_name == _USUAL_NAME else layer_name}
        wants_all = not map_name and result.has("priority")
        if wants_all and self._suffix == ".gpkg":
            runout, lacking = runout_if_possible(result)
            self.warnings += lacking
            prefix = "" if layer_name == _USUAL_NAME else f"{layer_name}_"
            names = {each: names.get(each, prefix + each) for each in offered if runout or each != "runout"}
        if "zoning" not in names and (self._zones.inventory or self._zones.limits):
            raise InputError("An inventory and zone_limits are for the zoning. Choose it with --map-name zoning.")
        layers = [self._layer(*pair) for pair in names.items()]
        if wants_all and len(layers) == 1:
            self.notes.append("This format holds one map. Choose the zoning or another with --map-name.")
        self.warnings = list(dict.fromkeys([*result.stale_warnings, *self.warnings]))
        return layers

    def _layer(self, map_name: str, name: str) -> Iterable[Layer]:
        if map_name == "zoning":
            return [self._zoning(name)]
        if map_name == "runout":
            parts = self._runout(runout_of(self._result), name)
        elif map_name == "hazard":
            parts = self._noted(hazard_polygons(self._result, name, self._min_area_m2), "polygons")
        else:
            parts = [self._hotspots(name)] if map_name == "hotspots" else self._priority(name)
        paragraphs = about(self._result)
        return (replace(part, about=paragraphs) for part in parts)

    def _zoning(self, name: str) -> Layer:
        zoning = generalised_zoning(zoning_of(self._result, self._zones), self._min_zone_m2)
        layer = zone_layer(zoning, name, self._min_zone_m2)
        areas = zone_areas_m2(layer)
        assessed = sum(areas.values()) - areas[NOT_ASSESSED] or 1
        self.notes += [
            Message(
                "Wrote {count:,} polygons of zoning. Of {area:,.2f} ha that were assessed, {high:.0%} are high and "
                "{medium:.0%} medium. Low ground is not known to be safe.",
                count=len(layer.shapes),
                area=assessed / 1e4,
                high=areas[HIGH] / assessed,
                medium=areas[MEDIUM] / assessed,
            ),
            *zoning.notes,
        ]
        self.warnings += zoning.warnings
        return replace(layer, about=about(self._result, zoning))

    def _priority(self, name: str) -> Iterable[Layer]:
        own, grid = classes_of(self._result, "priority", 1)
        patches = Patches(classes := generalised(own, grid, self._min_area_m2), grid)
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
        ranks = np.nan_to_num(10 * maps["reach"] + maps["priority"] + 1).astype(np.uint8)  # 1 is out of reach
        ranks = generalised(ranks, runout.grid, self._min_area_m2)
        patches = Patches(ranks * (ranks > 1), runout.grid)
        fields = {"class": patches.least(ranks // 10).astype(np.int32), "area_m2": patches.area_m2()}
        if runout.ranked:
            fields["priority"] = patches.most(maps["priority"]).astype(np.int32)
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
