"""Tables as people save them: delimited text in any usual form, or a workbook."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TypeVar

from ...errors import InputError, listing
from ...limits import MOST_TABLE_BYTES, MOST_TABLE_COLUMNS, MOST_TABLE_ROWS
from ...message import Message, placed
from ..archives import is_gzip, is_zip, members, named_member, unpacked_bytes
from ..paths import LAYER_MARK, Source
from ..text import decode
from .workbooks import read_sheets, without_empty_end

T = TypeVar("T")
_Parts = Iterator[tuple[str, int, Callable[[], "Table"]]]  # of a workbook or a zip: names, sizes and readers

BLANKS = ("", "-", "na", "n/a", "nan")  # what stands in a column of numbers where one is not known
_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_NUMERIC = re.compile(r"[+\-−]?[.,]?\d[\d.,'’\s]*(?:[eE][+\-−]?\d{1,3})?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")  # 1,234 and 1.234 are each read two ways
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?:[.,]\d*)?") for mark in ".,"}
_NO_TEXT = re.compile(r"\.(html?|xml|pdf|docx?|xlsx?|png|jpe?g|tiff?|nc|zip|gz|shp|shx|dbf|prj|cpg)$", re.IGNORECASE)
_TOKEN = re.compile(r'"[^"]*"|\S+')
_CLOCK = re.compile(r"\d{1,2}:\d\d\S*|[AaPp][Mm]|Z|UTC|[+-]\d\d:\d\d")


@dataclass(frozen=True)
class Table:
    """The rows that are not empty, as trimmed text, with their line numbers."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    separator: str  # empty for a workbook
    text: str = field(default="", repr=False)  # as written, where spaces separate and so places may matter

    def place(self, row: int) -> str:
        return Message("{name}, row {lines}", name=self.name, lines=self.lines[row])

    def column(self, index: int, rows: Iterable[int]) -> list[str]:
        return [row[index] if index < len(row) else "" for row in map(self.rows.__getitem__, rows)]

    def numbers(self, index: int, rows: Sequence[int]) -> list[float | None]:
        """A column's numbers, and None for other text. The decimal mark is the column's, or else the file's."""
        cells = self.column(index, rows)
        texts = {text: _tidy(text) for text in set(cells)}
        mark = _decimal_mark(texts.values()) or self.mark
        values = {text: _number(tidy, mark) for text, tidy in texts.items()}
        for text, tidy in texts.items() if not mark else ():
            if "," in tidy and _EITHER.fullmatch(tidy) and self.separator != ";":
                raise InputError(
                    placed(
                        self.place(rows[cells.index(text)]),
                        Message(
                            "{text} may have a decimal comma or a thousands separator. Write the numbers with a "
                            "decimal point and no separator.",
                            text=text,
                        ),
                    )
                )
        return [values[text] for text in cells]

    def check_width(self, header: int, rows: Iterable[int]) -> None:
        """Catch decimal commas that split a number across two comma-separated cells."""
        width = len(self.rows[header])
        for row in rows if self.separator in (",", " ") else ():
            if any(map(looks_numeric, self.rows[row][width : width + 1])):
                cause = (
                    "a decimal comma: use a point, or semicolons between columns"
                    if self.separator == ","
                    else ("a space within a name: use commas or tabs between columns")
                )
                raise InputError(
                    "{place} has more values than the header has names. The cause may be {cause}.",
                    place=self.place(row),
                    cause=cause,
                )

    @cached_property
    def mark(self) -> str:
        """The file's decimal mark, or nothing if it does not show."""
        return "." if not self.separator else _decimal_mark(_tidy(cell) for row in self.rows[:500] for cell in row)


def looks_numeric(text: str) -> bool:
    return bool(_NUMERIC.fullmatch(text))


def is_comment(row: Sequence[str]) -> bool:
    """Whether a row begins with #, and not with a spreadsheet's error such as #N/A."""
    return row[0].startswith("#") and not re.fullmatch(r"#(N/A|[A-Z/0]{3,}[!?])", row[0])


def numbers_in(cells: Sequence[str], usual_mark: str) -> list[float | None]:
    """The numbers in a column, and None for other text. The decimal mark is the column's own, or else `usual_mark`."""
    texts = {text: _tidy(text) for text in set(cells)}
    mark = _decimal_mark(texts.values()) or usual_mark
    return [_number(texts[text], mark) for text in cells]


def _tidy(text: str) -> str:
    if text.isascii() and " " not in text and "'" not in text:
        return text
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-").lstrip("'")
    return re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", text)


def _decimal_mark(texts: Iterable[str]) -> str:
    """The mark that the unmistakable numbers use, if they agree."""
    marks = {
        mark
        for text in texts
        for mark in ".,"
        if text.count(mark) == 1 and not _EITHER.fullmatch(text) and _number(text, mark) is not None
        if text.rfind(mark) == max(text.rfind("."), text.rfind(","))
    }
    return marks.pop() if len(marks) == 1 else ""


def _number(text: str, mark: str) -> float | None:
    if "." in text and "," in text:
        mark = max(".,", key=text.rfind)
    group = {".": ",", ",": "."}.get(mark)
    if group and _GROUPED[group].fullmatch(text):
        text = text.replace(group, "")
    text = text.replace(",", ".")
    return float(text) if _PLAIN.fullmatch(text) and abs(float(text)) < 1e300 else None


def read_table(source: Source, interpret: Callable[[Table], T]) -> T:
    """Read a table, and return what `interpret` makes of it.

    In a workbook or a zip, it must accept exactly one sheet or file.
    """
    data = source.read_bytes(MOST_TABLE_BYTES)
    if is_gzip(source):
        data = unpacked_bytes(source, "", MOST_TABLE_BYTES)
    if not is_zip(source):
        return interpret(_delimited(source.name, data))
    names = members(source)
    is_workbook = bool({"[Content_Types].xml", "mimetype"} & set(names))
    found, errors = {}, []
    for part, size, table in _sheets(source) if is_workbook else _zipped(source, names):
        try:
            found[part] = size, interpret(table())
        except InputError as error:
            errors.append((size, error))
    if len(found) > 1:
        raise InputError(
            '{source} has data {words} {found}. Name one, as "{source}{layer_mark}{other_found}".',
            source=source.name,
            words="on the sheets" if is_workbook else "in the files",
            found=listing(found),
            layer_mark=LAYER_MARK,
            other_found=min(found),
        )
    if not found:
        raise max(errors, key=lambda entry: entry[0])[1]
    size, meaning = found.popitem()[1]
    for other_size, failure in errors:
        if failure.questions and other_size > size:  # the data are there, and what could be read is a side table
            raise failure
    return meaning


def _sheets(source: Source) -> _Parts:
    sheets = read_sheets(source)
    for sheet, rows in sheets.items():
        name = source.path.name + (f" ({sheet})" if len(sheets) > 1 else "")
        yield sheet, len(rows), partial(_table, name, enumerate(rows, 1), "")


def _zipped(source: Source, names: list[str]) -> _Parts:
    texts = [named_member(source, names)] if source.layer else [name for name in names if not _NO_TEXT.search(name)]
    if not texts:
        raise InputError(
            "{source} holds no text table, but {names}. Unpack it first.",
            source=source.name,
            names=listing(names) or "nothing",
        )
    total = 0
    for member in texts:
        data = unpacked_bytes(source, member, MOST_TABLE_BYTES)
        source.check_size(total := total + len(data), MOST_TABLE_BYTES)
        yield member, len(data), partial(_delimited, f"{source.path.name} ({member})", data)


def _table(name: str, numbered: Iterable[tuple[int, list[str]]], separator: str) -> Table:
    rows, lines = [], []
    for line, row in numbered:
        row = list(without_empty_end(row, "")) if len(row) > MOST_TABLE_COLUMNS // 4 else row
        if len(row) > MOST_TABLE_COLUMNS:
            raise InputError(
                "{name}, row {line} has {count:,} columns; the limit is {most_table_columns:,}.",
                name=name,
                line=line,
                count=len(row),
                most_table_columns=MOST_TABLE_COLUMNS,
            )
        cells = [cell.strip().strip("\u200b") for cell in row]
        if any(cells):
            rows.append(cells)
            lines.append(line)
    if not rows:
        raise InputError("{name} is empty.", name=name)
    return Table(name, rows, lines, separator)


def _delimited(name: str, data: bytes) -> Table:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("{name} is an old or encrypted Excel file. Save it as .xlsx or CSV.", name=name)
    if (count := max(data.count(b"\n"), data.count(b"\r"))) > MOST_TABLE_ROWS:
        raise InputError(
            "{name} has {count:,} rows; the limit is {most_table_rows:,}. Cut it to the period needed.",
            name=name,
            count=count,
            most_table_rows=MOST_TABLE_ROWS,
        )
    text = decode(data)
    if "\0" in text:
        raise InputError("{name} is not a text table or an .xlsx workbook.", name=name)
    lines = text.split("\n")
    if max(map(len, lines)) > 100_000:
        raise InputError("{name} has a line of more than 100,000 characters, so it is not a table.", name=name)
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0].strip(" "), re.IGNORECASE)
    separator = declared[1] if declared else _separator([line for line in lines if line.strip()])
    if declared:
        lines[0] = ""
    if separator == " ":
        return replace(_table(name, enumerate(_spaced_rows(lines), 1), separator), text=text)
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    try:
        table = _table(name, ((reader.line_num, row) for row in reader), separator)
    except csv.Error as error:
        raise InputError(
            "{name}, row {line_num}: a quotation mark is never closed.", name=name, line_num=reader.line_num
        ) from error
    for index, row in enumerate(table.rows if '"' in text else ()):
        if any(cell.count("\n") and re.search(rf"\n.*\d.*{re.escape(separator)}.*\d", cell) for cell in row):
            line = table.lines[index] - sum(cell.count("\n") for cell in row)
            raise InputError(
                "{name}, near row {line}: a quotation mark is not closed, and hides the rows after it.",
                name=name,
                line=line,
            )
    return table


def _separator(lines: list[str]) -> str:
    """The first of tab, semicolon, bar and comma that splits most of the lines with numbers; or else spaces."""
    sample = [re.sub(r'"[^"]*"', "0", line) for line in lines[:100] + lines[100 :: max(1, len(lines) // 200)]]
    numeric = [line for line in sample if re.search(r"\d", line) and not line.startswith("#")] or sample
    shares = {mark: sum(mark in line for line in numeric) / max(len(numeric), 1) for mark in "\t;|,"}
    body = [line for line in numeric if not re.search(r"[^\W\dTZeE]", line)]
    for mark, share in shares.items():
        if share > 0.5 or (body and sum(mark in line for line in body) > 0.5 * len(body)):
            return " " if mark == "," and _commas_are_decimal(sample, numeric) else mark
    widths = Counter(len(_words(line)) for line in numeric)
    return " " if widths and widths.most_common(1)[0][0] > 1 else ","


def _commas_are_decimal(sample: list[str], numeric: list[str]) -> bool:
    """Whether the commas are decimal marks, as in `1 12,5`.

    Without a header to go by, `2022-08-08 01,5` has a comma between its columns.
    """
    heads = [line for line in sample if not re.match(r"\s*\d", line)]
    if not all(re.search(r"\d\s+-?\d+,\d+(\s|$)", line) for line in numeric if "," in line and line not in heads[:-1]):
        return False
    return (
        "," not in heads[-1]
        if heads
        else not any(re.fullmatch(r"\s*\d+([-/.]\d+){2}\s+\d+,\d+\s*", line) for line in numeric)
    )


def _words(line: str) -> list[str]:
    return [word for word, _, _ in _placed_words(line)]


def _placed_words(line: str) -> list[tuple[str, int, int]]:
    """Split at spaces, but keep a time with its date and a unit with its name. Each has its start and end."""
    words: list[tuple[str, int, int]] = []
    for match in _TOKEN.finditer(line):
        word = match[0]
        before, start, _ = words[-1] if words else ("", 0, 0)
        if words and (word[0] in "([" or (_CLOCK.fullmatch(word) and re.search(r"\d[-/.:]\d+[-/.:]?\d", before))):
            words[-1] = f"{before} {word}", start, match.end()
        else:
            words.append((word.strip('"'), *match.span()))
    return words


def _spaced_rows(lines: list[str]) -> list[list[str]]:
    """Split lines at their spaces.

    In columns of fixed width a cell may be blank, and the cells after it keep their places.
    """
    rows = [_words(line) for line in lines]
    if len({len(row) for row in rows if row}) < 2:
        return rows
    body = [i for i, row in enumerate(rows) if len(row) > 1 and 2 * sum(map(_has_digit, row)) > len(row)]
    width = max((len(rows[i]) for i in body), default=0)
    full = [_placed_words(lines[i]) for i in [i for i in body if len(rows[i]) == width][-1000:]]
    starts = [{start for _, start, _ in column} for column in zip(*full, strict=True)]
    ends = [{end for _, _, end in column} for column in zip(*full, strict=True)]
    if any(max(end) > min(start) for end, start in zip(ends, starts[1:], strict=False)):
        return rows
    for i in (i for i in body if len(rows[i]) < width):
        pointed = {
            column: word
            for word, start, end in _placed_words(lines[i])
            for column in range(width)
            if start in starts[column] or end in ends[column]
        }
        if list(pointed.values()) == rows[i]:
            rows[i] = [pointed.get(column, "") for column in range(width)]
    return rows


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def csv_text(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """CSV in which text stays text: a spreadsheet will not take it for a formula."""
    text = io.StringIO()
    writer = csv.writer(text)  # it quotes a cell for the characters of its own line end, so that must have both
    for row in (header, *rows):
        writer.writerow(map(csv_cell, row))
        text.seek(text.tell() - 2)
        text.write("\n")
    text.truncate()
    return text.getvalue()


def csv_cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.12g}" if value == value else ""
    text = "" if value is None else str(value)
    return (
        "'" + text
        if isinstance(value, str) and text.lstrip()[:1] in tuple("=+-@") and not _PLAIN.fullmatch(text)
        else text
    )
