"""Whose codes a map of land cover has. It is never guessed from codes that several legends share."""

from ..errors import InputError, about, listing, question
from ..files.align import Aligned
from ..message import Message, joined
from ..scenario.class_tables import own_table
from ..scenario.scenario import CheckedScenario
from ..scenario.titles import CHOICE_TITLES
from ..soil.cover import LEGENDS, legend_of, legends_with
from .layers import AlignedLayers
from .zone_names import classes_over_dem


def with_cover_legend(checked: CheckedScenario, layers: AlignedLayers) -> CheckedScenario:
    if "cover" not in checked.values or (checked.values.keys() | checked.faulty) & {"cover_table", "cover_legend"}:
        return checked
    if "cover" not in layers.by_key:  # its fault has been reported
        raise InputError
    if own_table(checked, "cover"):
        return checked
    classes, layer, name = classes_over_dem(layers, "cover"), layers.by_key["cover"], checked.values["cover"].name
    described, colours = name, {}
    if isinstance(layer, Aligned):
        described, colours = " ".join([name, *layer.raster.tags().values()]), layer.raster.colours()
    if legend := legend_of(classes, described, colours):
        return checked.assuming({"cover_legend": legend})
    if fitting := legends_with(classes):
        text = Message(
            "{cover} has the classes {classes}, and nothing in it says whose legend that is. Name the cover_legend, "
            "which may be {legends}; or for classes of your own, give [soil] cover_table.",
            cover=name,
            classes=listing(classes),
            legends=listing(fitting),
        )
        raise about("cover", question(text, "cover_legend", fitting))
    text = Message(
        "{cover} has the classes {classes}, which are of no legend that RainSlope knows. Give [soil] cover_table, or "
        "name a cover_legend: {legends}.",
        cover=name,
        classes=listing(classes),
        legends=listing(LEGENDS, len(LEGENDS)),
    )
    raise about("cover_table", text)


def legend_notes(checked: CheckedScenario, layers: AlignedLayers) -> list[str]:
    """What each code is taken for."""
    name = checked.values.get("cover_legend", "names")
    if name == "names" or "cover" not in layers.by_key or "cover_table" in checked.values:
        return []
    codes = [code for code in classes_over_dem(layers, "cover") if code in LEGENDS[name]]
    meanings = joined(", ", [joined(" ", [code, LEGENDS[name][code]]) for code in codes])
    text = "{cover} is read as {legend}: {meanings}."
    return [Message(text, cover=checked.values["cover"].name, legend=CHOICE_TITLES[name], meanings=meanings)]
