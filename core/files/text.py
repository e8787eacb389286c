"""Text as people save it: in which encoding, and how names compare."""

import html
import json
import re
import unicodedata

_WIDE = ["utf_16", "utf_16_le", "utf_16_be", "utf_32"]  # every digit or comma of theirs holds a zero byte
_CODE_PAGES = ["cp949", "cp932", "gbk", "cp950", "cp1252", "latin_1"]
_NUMBER = re.compile(r"[+-]?\d{1,18}(?:[.,]\d*)?")


def encoding_of(data: bytes) -> str:
    """Guess the encoding: UTF-8 if that fits, or else the likeliest of the usual code pages.

    Latin-1 fits any bytes, so there always is one.
    """
    from charset_normalizer import from_bytes

    fitting = from_bytes(data, cp_isolation=["utf_8", *_WIDE * (b"\0" in data), *_CODE_PAGES], threshold=100)
    return (
        "utf_8_sig" if b"\0" not in data and any(each.encoding == "utf_8" for each in fitting) else fitting[0].encoding
    )


def decode(data: bytes) -> str:
    """The text, with plain line ends."""
    text = data.decode(encoding_of(data), "replace")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a\0")


def fold(text: str) -> str:
    """Lower case, without accents or full-width forms, and with single spaces."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return " ".join(unicodedata.normalize("NFC", plain).casefold().split())


def name_key(name: object) -> str:
    """A key for comparing names of zones or stations. It ignores case and spaces, and takes 1 and 1.0 as the same."""
    key = "".join(unicodedata.normalize("NFKC", str(name)).casefold().split())
    if _NUMBER.fullmatch(key):
        whole, _, decimals = key.replace(",", ".").partition(".")
        return f"{int(whole)}.{decimals}".rstrip("0").rstrip(".") if decimals.strip("0") else str(int(whole))
    return key


def json_text(value: object) -> str:
    """JSON for people to read: indented, and with letters beyond ASCII unescaped."""
    return json.dumps(value, indent=1, ensure_ascii=False) + "\n"


def markup_text(text: object) -> str:
    """Escape text for HTML and XML, and replace the control characters that they cannot hold."""
    return html.escape(re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", str(text)))
