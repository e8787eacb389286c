"""Which features or cells of an inventory are landslides, and which are stable ground."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError, ask, listing
from ..files.text import fold, name_key
from ..files.vector.features import Features
from ..message import Message

_NO_FIELD = "none"
_FIELDS = (
    "landslide", "is_landslide", "is_landsli", "slide", "lsl", "lslpts", "failed", "failure", "presence", "stable",
)  # fmt: skip
_WORDS = dict.fromkeys(("1", "true", "yes", "y", "t"), True) | dict.fromkeys(("0", "false", "no", "n", "f"), False)
_STATES = {"landslide": True, "slide": True, "unstable": True, "failed": True, "stable": False}
_DENIAL = re.compile(r"\b(no|non|not|none|absen\w+|e?stable|false)(\b|_)|^no[nt]?(land)?slide|^-\d|^0$")
_SETTING = "landslide_field"
# Such a field may hold a kind of landslide, or say whether there is one.
_LABELS = re.compile(
    r"(class(e|es|id|name)?|clase|klasse|label|target|code|status|value|gridcode|ls|y|occurrence|발생(여부)?|구분)"
    r"|.*(landslide|slide|stabil|stable|산사태)(?!.*(type|kind|id|no|num|size|age|year|date|area|depth)).*"
)
_NO_LANDSLIDE = re.compile(r"no[nt]?[\W_]*(land)?slides?|미발생")
_MOST_CODES = 12  # more values than this are identifiers


@dataclass(frozen=True)
class RasterCodes:
    """The codes that mark landslides in a raster. If `slides` is None, all but 0 do."""

    slides: tuple[float, ...] | None = None

    def slid(self, values: Floats) -> Bools:
        return np.nan_to_num(values) != 0 if self.slides is None else np.isin(values, self.slides)


def raster_codes(name: str, tiles: Iterable[Floats], wanted: str | None) -> RasterCodes:
    """Return a raster's landslide codes, which the user may name, as in "2,3".

    A raster of a few classes does not say which of them are landslides, so the user is then asked.
    """
    if wanted and name_key(wanted) == _NO_FIELD:
        return RasterCodes()
    words = re.split(r"[\s,;]+", (wanted or "").rpartition("=")[2].strip(" ,;"))
    stated = tuple(map(float, words)) if all(re.fullmatch(r"-?\d+(\.\d+)?", word) for word in words) else None
    cells, patches, size = _census(tiles)
    codes = sorted(cells)
    marks = [code for code in codes if code]
    if len(marks) > _MOST_CODES:
        return RasterCodes(stated)
    texts = [f"{code:.15g}" for code in codes]
    if stated and marks and (absent := [word for word in words if float(word) not in cells]):
        text = Message(
            "{name} has no code {absent} over the DEM. Give the landslides' codes as the landslide field, from "
            "{codes}.",
            name=name,
            absent=listing(absent),
            codes=listing(texts, _MOST_CODES + 1),
        )
        raise ask(text, _SETTING, _likely(texts))
    # Each identifier has one small patch, or two where a tile's edge cuts it.
    are_identifiers = len(marks) > 2 and patches < 1.5 * len(marks) and max(map(cells.__getitem__, marks)) < size / 10
    if stated or len(marks) < 2 or are_identifiers or any(code % 1 for code in marks):
        return RasterCodes(stated)
    text = Message(
        "{name} has the codes {codes}, and does not say which are landslides. Give those as the landslide field, such "
        "as {example}; the others are then stable. If all but 0 are landslides, give {no_field}.",
        name=name,
        codes=listing(
            (Message("{value} ({count:,} cells)", value=text, count=cells[float(text)]) for text in texts),
            _MOST_CODES + 1,
        ),
        example=_likely(texts)[0],
        no_field=_NO_FIELD,
    )
    raise ask(text, _SETTING, [*_likely(texts), _NO_FIELD])


def _census(tiles: Iterable[Floats]) -> tuple[Counter[float], int, int]:
    """Count the cells of each value, the patches of all values but 0, and all cells. Stop at too many values."""
    from scipy import ndimage

    cells, patches, size = Counter[float](), 0, 0
    for values in tiles:
        codes, counts = np.unique(values[np.isfinite(values)], return_counts=True)
        cells.update(dict(zip(codes.tolist(), counts.tolist(), strict=True)))
        if len(cells) > _MOST_CODES + 1:
            break
        patches += sum(ndimage.label(values == code, np.ones((3, 3)))[1] for code in codes if code)
        size += values.size
    return cells, patches, size


def _likely(codes: list[str]) -> list[str]:
    """Suggest which of these sorted codes may be the landslides: the upper half first, and then each by itself."""
    upper = [",".join(codes[len(codes) // 2 :])] if len(codes) == 4 else []
    above_first = [",".join(codes[1:])] if len(codes) > 2 and codes[0] != "0" else []
    return [*upper, *(code for code in reversed(codes) if code != "0" or len(codes) == 1), *above_first]


def landslide_features(features: Features, wanted: str | None, notes: list[str], warnings: list[str]) -> Bools:
    """Return whether each feature is a landslide. `wanted` is a field, "FIELD=2,3", or "none"."""
    every = np.ones(len(features.shapes), bool)
    if wanted and not features.field(None, wanted):
        if name_key(wanted) == _NO_FIELD:
            return every
        if "=" in wanted:
            name, _, listed = wanted.partition("=")
            return _coded(features, name, listed, warnings)
    field = features.field(wanted) if wanted else _usual_field(features, notes)
    if field is None:
        _check_other_fields(features, warnings)
        return every
    flags = _flags(features, field)
    if None in flags:
        unknown = [text.strip() for text, flag in zip(features.texts(field), flags, strict=True) if flag is None]
        problem = Message(
            "In {name}, the field {field} must be 1 or 0, true or false, or yes or no. It has {unknown}.",
            name=features.name,
            field=field,
            unknown=listing(dict.fromkeys(text or "a blank" for text in unknown), 4),
        )
        raise _which_codes(problem, features, field)
    return np.array(flags)


def _coded(features: Features, wanted: str, listed: str, warnings: list[str]) -> Bools:
    field = features.field(wanted.strip())
    if field is None:
        raise InputError(
            "The landslide field is ={listed}. Put a field of {name} before that: {fields}.",
            listed=listed,
            name=features.name,
            fields=listing(features.fields, 20) or "none",
        )
    keys = [name_key(text) for text in features.texts(field)]
    codes = [code.strip() for code in re.split("[,;]", listed)]
    if absent := [code or "a blank" for code in codes if not code or name_key(code) not in keys]:
        problem = Message(
            "In {name}, the field {field} is never {absent}. It has {codes}.",
            name=features.name,
            field=field,
            absent=listing(absent),
            codes=listing(_codes(features, field)),
        )
        raise _which_codes(problem, features, field)
    if blanks := keys.count(""):
        text = "Features of {name} whose {field} is blank, and that count as stable: {blanks:,}."
        warnings.append(Message(text, name=features.name, field=field, blanks=blanks))
    return np.isin(keys, [name_key(code) for code in codes])


def _which_codes(problem: Message, features: Features, field: str) -> InputError:
    codes = _codes(features, field)
    affirmed = [code for code in codes if not _DENIAL.search(fold(code)) and not _NO_LANDSLIDE.fullmatch(fold(code))]
    likely = _likely(codes) if _are_codes(codes) or affirmed in ([], codes) else [",".join(affirmed)]
    answers = [f"{field}={each}" for each in likely[:_MOST_CODES]]
    way_out = Message(
        " If some values mark the landslides and the others stable ground, give those as the landslide field, as in "
        "{example}. If every feature is a landslide, give {no_field} as the landslide field.",
        example=answers[0] if answers else f"{field}=1",
        no_field=_NO_FIELD,
    )
    return ask(problem + way_out, _SETTING, [*answers, _NO_FIELD])


def _check_other_fields(features: Features, warnings: list[str]) -> None:
    """Look for a field that may mark stable ground, although none has the usual name of a flag.

    Ask about one that looks like a label, and warn of any other with two codes.
    """
    candidates = []
    for field in features.fields:
        codes = _codes(features, field)
        if not 2 <= len(codes) <= _MOST_CODES:
            continue
        is_flag, is_coded = set(_flags(features, field)) == {True, False}, _is_coded(features, field)
        is_label = _LABELS.fullmatch(name_key(field).replace("_", ""))
        denies = any(re.fullmatch("e?stable|absen(t|ce)", fold(code)) for code in codes)
        if (is_label and (is_flag or is_coded or denies)) or any(_NO_LANDSLIDE.fullmatch(fold(each)) for each in codes):
            problem = Message(
                "In {name}, the field {field} has {codes}.", name=features.name, field=field, codes=listing(codes)
            )
            raise _which_codes(problem, features, field)
        if is_flag or (is_coded and codes in (["1", "2"], ["-1", "1"])):
            candidates.append((not is_flag, field))
    if candidates:
        is_coded, field = min(candidates, key=lambda each: each[0])
        text = Message(
            "Every feature of {name} is taken as a landslide. If {binary} marks the stable ones, name it as the "
            "landslide field.",
            name=features.name,
            binary=field,
        )
        warnings.append(text + Message(" Add the landslides' code, as in {field}=1.", field=field) * is_coded)


def _codes(features: Features, field: str) -> list[str]:
    """Return a field's distinct values, sorted."""
    codes = sorted({name_key(text): text.strip() for text in features.texts(field) if text.strip()}.values())
    return sorted(map(name_key, codes), key=int) if _are_codes(codes) else codes


def _are_codes(texts: list[str]) -> bool:
    return all(re.fullmatch(r"-?\d{1,4}", name_key(text)) for text in texts)


def _is_coded(features: Features, field: str) -> bool:
    """Return whether a field holds a few whole numbers, which repeat."""
    codes = _codes(features, field)
    return _are_codes(codes) and 2 <= len(codes) <= min(6, max(2, len(features.shapes) / 2), len(features.shapes) - 1)


def _usual_field(features: Features, notes: list[str]) -> str | None:
    """Return the first field with the usual name of a flag, unless its values show it to be something else."""
    for field in filter(None, (features.field(None, name) for name in _FIELDS)):
        flags = _flags(features, field)
        if None in flags and _names_landslides(features.texts(field)) and not _is_coded(features, field):
            notes.append(
                Message(
                    "In {name}, the field {field} names or describes landslides, and is no flag.",
                    name=features.name,
                    field=field,
                )
            )
            continue
        twin = features.field(None, f"{field}_2", f"{field[:8]}_2")
        if twin and None not in (others := _flags(features, twin)) and others != flags:
            raise InputError(
                "{name} has two fields called {field}, and they disagree. Give {field} as the landslide field "
                "for the first, or {twin} for the second.",
                name=features.name,
                field=field,
                twin=twin,
            )
        return field
    return None


def _flags(features: Features, field: str) -> list[bool | None]:
    """Return whether the field calls each feature a landslide, or None where it says neither."""
    meaning = {word: flag != (name_key(field) == "stable") for word, flag in _WORDS.items()} | _STATES
    return [meaning.get(name_key(text)) for text in features.texts(field)]


def _names_landslides(texts: list[str]) -> bool:
    """Return whether the values are the identifiers or types of landslides, and so no flag.

    Two distinct values may be a code for yes and no, and so may any set of values that includes a "no".
    """
    words = [fold(text) for text in texts if text.strip()]
    numbered = len(set(words)) == len(texts) and all(re.match(r"\w.*\d|\d", word) for word in words)
    if numbered and (len(words) > 2 or "0" not in words):
        return True
    return len(set(words)) > 2 and not any(_DENIAL.search(word) or word in ("n", "f") for word in words)
