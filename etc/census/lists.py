"""Files of ids, as people and spreadsheets write them. Ids are parsed, never evaluated."""

import codecs
import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .errors import CensusError

Id = tuple[int, int]

# Not 3.000, which is three thousand in much of the world.
_NUMBER = r"""["']?\s*([0-9]{1,18})(?:\.00?)?\s*["']?"""
_CELL = re.compile(r"""["']?\s*([0-9]{1,18})(?:[.,]00?)?\s*["']?""", re.ASCII)
_PAIR = re.compile(rf"{_NUMBER}(?:\s*[,;#|]\s*|\s+){_NUMBER}", re.ASCII)
_WRAPPED = re.compile(r"""(?:SmallGroup\s*)?\((.*)\)|\[(.*)\]|"([^"]*)"|'([^']*)'""")
# What a spreadsheet leaves in a broken cell, such as #N/A or #REF!, is no comment.
_COMMENT = re.compile(r"#(?!N/A\b|[A-Z/0]+[!?]|#+[,; ][0-9]+(?:$|[,;]))")
# Longest first: the UTF-32 mark starts with the UTF-16 one.
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# The names of the two columns. The second choices count only where no first one occurs.
_NAMES = [[{"order"}, {"size"}], [{"number", "nr", "no"}, {"id", "index"}]]


@dataclass(frozen=True)
class _Header:
    separator: str
    names: list[str]
    columns: list[int]


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:4]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    # Ids are ASCII, so a legacy code page can spoil only a header or a comment.
    return data.decode(encoding or "utf-8-sig", errors="replace")


def _tidy(line: str) -> str:
    """The line without its padding; nothing for a comment or a row of empty cells."""
    line = " ".join(line.split()).strip(" ,;")
    return "" if _COMMENT.match(line) or re.fullmatch(r'(?:[ ,;|]|"")*', line) else line


def _parse_id(line: str) -> Id | None:
    while wrapped := _WRAPPED.fullmatch(line):
        line = (wrapped.group(wrapped.lastindex or 0)).strip()
    match = _PAIR.fullmatch(line)
    return (int(match[1]), int(match[2])) if match else None


def _cells(first: str, rest: Iterator[tuple[int, str]], separator: str) -> list[str]:
    """The row that starts with the line `first`. A quoted cell may run on into `rest`."""

    def lines() -> Iterator[str]:
        yield (" ".join(first.split()) if separator == " " else first) + "\n"
        for _, line in rest:
            yield line + "\n"
        raise csv.Error("a quotation mark is never closed")

    row = next(csv.reader(lines(), delimiter=separator, skipinitialspace=True))
    cells = [cell.strip() for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _names(cells: list[str]) -> list[str]:
    return [re.sub(r"^\W*(?:group[\W_]*)?|\W+$", "", cell.lower()) for cell in cells]


def _header(line: str) -> _Header | None:
    for separator in ",;\t| ":
        try:
            names = _names(_cells(line, iter([]), separator))
        except csv.Error:
            continue
        found = [
            [i for i, name in enumerate(names) if name in first]
            or [i for i, name in enumerate(names) if name in second]
            for first, second in _NAMES
        ]
        if all(found):
            for columns in found:
                if len(columns) > 1:
                    rivals = " and ".join(repr(names[i]) for i in columns)
                    raise ValueError(f"the columns {rivals} mean the same; rename one")
            return _Header(separator, names, [columns[0] for columns in found])
    return None


def _row_id(header: _Header, line: str, rest: Iterator[tuple[int, str]]) -> Id | None:
    """The id in a row, or None for the header again, as where two files were joined."""
    # Under a header of two names, or a title that reads like one, any spelling of a pair will do.
    if (len(header.names) == 2 or header.separator == " ") and (pair := _parse_id(_tidy(line))):
        return pair if header.columns[0] < header.columns[1] else (pair[1], pair[0])
    cells = _cells(line, rest, header.separator)
    if _names(cells) == header.names:
        return None
    if {"total", "totals", "sum"} & set(_names(cells)):
        raise ValueError("a row of totals is no id; remove it")
    # Between spaces, an empty cell would shift the others unseen.
    least = len(header.names) if header.separator == " " else max(header.columns) + 1
    if not least <= len(cells) <= len(header.names):
        raise ValueError(f"the row has {len(cells)} cells, and the header {len(header.names)}")
    values = []
    for column in header.columns:
        if not (match := _CELL.fullmatch(cells[column])):
            raise ValueError(
                f"{cells[column][:60]!r} in the column {header.names[column]!r} is not"
                " a whole number in plain digits"
            )
        values.append(int(match[1]))
    return values[0], values[1]


def read_lines(path: Path) -> list[str]:
    """The lines of a file, whatever its encoding and line ends."""
    try:
        text = re.sub("[\ufeff\x1a]", "", _decode(path.read_bytes()))
    except OSError as error:
        raise CensusError(f"cannot read {path}: {error.strerror}") from error
    return re.split(r"\r\n|\r|\n", text)


def read_list(path: Path) -> dict[Id, int]:
    """The ids in a file, each with the number of its first line."""
    ids: dict[Id, int] = {}
    header: _Header | None = None
    # A line with digits that is no id is a title if a header follows it, and else a mistake.
    stray: tuple[int, str] | None = None
    lines = enumerate(read_lines(path), start=1)
    for number, raw in lines:
        if not (line := _tidy(raw)):
            continue
        try:
            found = _row_id(header, raw, lines) if header else _parse_id(line)
            if found:
                ids.setdefault(found, number)
            elif not header and not ids and (header := _header(raw)):
                stray = None
            elif not header and (ids or re.search("[0-9]", line)):
                stray = stray or (number, raw.strip()[:60])
        except (ValueError, csv.Error) as error:
            raise CensusError(f"{path}, line {number}: {error}") from error
    if stray:
        raise CensusError(
            f"{path}, line {stray[0]}: {stray[1]!r} is not an id such as 512,3 (start a comment"
            " with #; a table needs a header with the columns order and number)"
        )
    if not ids:
        raise CensusError(f"{path} holds no ids")
    return ids
