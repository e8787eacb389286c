"""The maps that Export offers."""

from pathlib import Path
from typing import NamedTuple

from ....core.result.result import Result
from ...layers import titles_of
from ...translation import tr


class Exported(NamedTuple):
    """One map that can be exported. `name` is empty for all of a result's polygons."""

    folder: Path
    name: str
    suffix: str = "gpkg"


def exports(result: Result | None, learned: Path | None, comparison: Path | None) -> dict[Exported, str]:
    """The maps that can be exported, each with its title. The first is the usual one."""
    found: dict[Exported, str] = {}
    if result:
        polygons = {"zoning": tr("Zoning"), "hazard": tr("Hazard class"), "runout": tr("Runout")}
        if result.has("priority"):
            polygons = {"": tr("The zoning, with all other layers"), **polygons}
            polygons |= {"priority": tr("Priority"), "hotspots": tr("Hotspots")}
        found |= {Exported(result.folder, name): title for name, title in polygons.items()}
    others = {learned: tr("Zoning from the learned map"), comparison: tr("Zoning from the yearly probability")}
    found |= {Exported(folder, "zoning"): title for folder, title in others.items() if folder}
    if result:
        rasters = titles_of(result) | {"debris": tr("Expected debris")}
        found |= {Exported(result.folder, name, "tif"): f"{title} (GeoTIFF)" for name, title in rasters.items()}
    return found
