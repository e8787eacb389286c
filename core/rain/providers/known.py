"""The recognisers, in the order in which they are tried. To add a layout, add its function here."""

from collections.abc import Callable

from ...files.tabular.tables import Table
from ..records.layout import Layout
from . import airports, ghcn, models, services, usgs

_RECOGNISERS: tuple[Callable[[Table], Layout | None], ...] = (
    airports.iowa_mesonet,
    airports.iowa_mesonet_hours,
    airports.local_climatological_data,
    ghcn.fixed_width,
    ghcn.by_station,
    usgs.water_information_system,
    models.era5,
    models.giovanni,
    models.nasa_power,
    services.ana,
    services.bmkg,
    services.bureau_of_meteorology,
    services.environment_canada,
    services.hong_kong_observatory,
    services.ideam,
    services.inmet,
    services.knmi,
    services.meteo_france,
    services.meteoswiss,
    services.weather_underground,
)


def recognise(table: Table) -> Layout | None:
    """The table with what is known of its layout; None leaves it to the general reader."""
    return next(filter(None, (recogniser(table) for recogniser in _RECOGNISERS)), None)
