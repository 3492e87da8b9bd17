"""Which groups a census covers."""

import random
import re
from collections.abc import Iterable

from .errors import CensusError

# An order, and the first and last of a run of numbers.
Span = tuple[int, int, int]

_RANGE = re.compile(r"([0-9]{1,18})(?::([0-9]{1,18})(?:(?:-|\.\.)([0-9]{1,18}))?)?")


def parse_range(text: str) -> tuple[int, int, int | None]:
    """Reads ORDER, ORDER:NUMBER or ORDER:FIRST-LAST. No last number means all."""
    match = _RANGE.fullmatch(text.strip())
    if not match:
        raise CensusError(f"--range {text}: expected ORDER, ORDER:NUMBER or ORDER:FIRST-LAST")
    order, first, last = match.groups()
    if first and not 1 <= int(first) <= int(last or first):
        raise CensusError(f"--range {text}: the numbers must count upwards from 1")
    return int(order), int(first or 1), int(last or first) if first else None


def merged(spans: Iterable[Span]) -> list[Span]:
    """The same ids, each once, in order and in as few spans as possible."""
    result: list[Span] = []
    for order, first, last in sorted(spans):
        if result and result[-1][0] == order and first <= result[-1][2] + 1:
            result[-1] = (order, result[-1][1], max(last, result[-1][2]))
        else:
            result.append((order, first, last))
    return result


def count(spans: Iterable[Span]) -> int:
    """The number of ids."""
    return sum(last - first + 1 for _, first, last in spans)


def sample(spans: list[Span], size: int, seed: int) -> list[Span]:
    """A uniform sample without repeats, the same on every machine."""
    total = count(spans)
    if size > total:
        raise CensusError(f"--sample {size} is more than the {total} groups to choose from")
    # Floyd's algorithm, on the one method whose sequence Python promises to keep.
    source = random.Random(seed)
    chosen: set[int] = set()
    for bound in range(total - size, total):
        pick = int(source.random() * (bound + 1))
        chosen.add(bound if pick in chosen else pick)
    picks = sorted(chosen, reverse=True)
    result: list[Span] = []
    start = 0
    for order, first, last in spans:
        while picks and (number := first + picks[-1] - start) <= last:
            result.append((order, number, number))
            picks.pop()
        start += last - first + 1
    return merged(result)


def cut(spans: list[Span], size: int) -> list[list[Span]]:
    """Shards of `size` ids; the last may be shorter."""
    shards: list[list[Span]] = []
    room = 0
    for order, first, last in spans:
        while first <= last:
            if room == 0:
                shards.append([])
                room = size
            taken = min(room, last - first + 1)
            shards[-1].append((order, first, first + taken - 1))
            first += taken
            room -= taken
    return shards
