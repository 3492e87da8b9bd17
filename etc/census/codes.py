"""Files of canonical codes. Only their outline is checked here; GAP decodes them."""

import csv
import math
import re
from collections.abc import Iterator
from pathlib import Path

from .errors import CensusError
from .lists import read_lines

_FACTOR = r"[1-9][0-9]{0,8}(?:\^[1-9][0-9]{0,3})?"
_CODE = re.compile(rf"gc1:({_FACTOR}(?:\*{_FACTOR}){{0,999}}):[\w.-]*", re.ASCII)
# The order is written out in each row, and Python prints no integer of over 4300 digits.
_MAX_DIGITS = 4000


def _factors(code: str) -> list[tuple[int, int]]:
    factors = (factor.partition("^") for factor in code.split(":")[1].split("*"))
    return [(int(p), int(n or 1)) for p, _, n in factors]


def order(code: str) -> int:
    """The order that a code states."""
    return math.prod(p**n for p, n in _factors(code))


def _joined(lines: list[str]) -> Iterator[tuple[int, str]]:
    """The numbered lines, mended where GAP has broken them with a backslash."""
    first, pieces = 1, []
    for number, line in enumerate([*lines, ""], start=1):
        pieces.append(line.removesuffix("\\"))
        if not line.endswith("\\"):
            yield first, "".join(pieces)
            first, pieces = number + 1, []


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator))]


def _header(line: str) -> tuple[str, int] | None:
    """The separator of a table, and the position of its column `code`."""
    for separator in ",;\t|":
        if "code" in (names := _cells(line.lower(), separator)):
            return separator, names.index("code")
    return None


def _checked(code: str) -> str:
    if re.match("gc(?!1:)[0-9]+:", code):
        raise ValueError("the code is in a format of a later release")
    if not _CODE.fullmatch(code):
        raise ValueError(
            f"{code[:60]!r} is not one code such as CanonicalCodeByFilter gives (start a comment"
            " with #; a table needs a header with the column code)"
        )
    if sum(n * math.log10(p) for p, n in _factors(code)) > _MAX_DIGITS:
        raise ValueError(f"the order has over {_MAX_DIGITS} digits")
    return code


def read_codes(path: Path) -> dict[int, str]:
    """The different codes in a file, each by the number of its first line."""
    found: dict[str, int] = {}
    header: tuple[str, int] | None = None
    csv.field_size_limit(2**31 - 1)
    for number, line in _joined(read_lines(path)):
        bare = line.strip(" \t\xa0\"',;[]")
        if not bare or re.match("#(?!N/A|[A-Z/0]+[!?])", bare):
            continue
        try:
            if not found and not header and (header := _header(line)):
                continue
            if header:
                cells = _cells(line, header[0])
                bare = cells[header[1]] if header[1] < len(cells) else ""
            # The header comes again where two tables were joined.
            if not header or bare.lower() != "code":
                found.setdefault(_checked(bare), number)
        except (ValueError, csv.Error) as error:
            raise CensusError(f"{path}, line {number}: {error}") from error
    if not found:
        raise CensusError(f"{path} holds no codes")
    return {number: code for code, number in found.items()}
