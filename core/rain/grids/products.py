"""The gridded products that are known, with what their files do not say. To add one, add its entry."""

import re
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Product:
    """The conventions of one gridded product.

    `pattern` is looked for in the file's name and its metadata, written as key=value in lower case.
    """

    name: str = ""
    pattern: str = ""
    time_marks: str | None = None
    units: str | None = None  # where the file gives none
    from_ecmwf: bool = False  # one hour's rain, or the total since 00 UTC: only the values tell which
    missing: float | None = None  # a code that the file does not declare


_PRODUCTS = (
    Product("ERA5 or ERA5-Land", r"^(netcdf_varname=tp|grib_comment=total precipitation \[m\])$", from_ecmwf=True),
    Product("TRMM, daily", r"3b42(rt)?_daily", "start"),
    Product("TRMM", r"3b42", "middle"),
    Product("IMERG", r"3imerg.*\.(30min|3hr|[137]day)\.tif$", "start", "0.1 mm", missing=29999),
    Product("IMERG", r"imerg|^dimensionnames=time,lon,lat$", "start"),
    Product("CHIRPS", r"chirps", "start", "mm"),
    Product("MERRA-2", r"^netcdf_varname=prectot", "middle"),
)


def product_of(file_name: str, tags: Mapping[str, str]) -> Product:
    """The product that a file belongs to, or a `Product` without a name if it is not known."""
    text = "\n".join([file_name, *(f"{key}={value[:2000]}" for key, value in tags.items())]).lower()
    return next((each for each in _PRODUCTS if re.search(each.pattern, text, re.MULTILINE)), Product())
