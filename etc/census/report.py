"""Merging shards, and saying what a census holds."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from . import ids
from .store import Census, write_whole


def missing(census: Census) -> str:
    """A sentence on the unfinished shards, or nothing."""
    shards = census.unfinished()
    runs = ids.merged((0, shard, shard) for shard in shards)
    listed = ", ".join(str(a) if a == b else f"{a}-{b}" for _, a, b in runs)
    return f"{len(shards)} of {len(census.numbers)} shards are missing: {listed}" if shards else ""


def rows(census: Census) -> Iterator[str]:
    """Every row that is done, in the order of the ids."""
    for shard in census.numbers:
        yield from census.valid_rows(shard, "csv") or census.valid_rows(shard, "part")


def records(census: Census) -> Iterator[dict[str, str]]:
    """The same rows, with their cells by name."""
    header = census.plan.header
    return (dict(zip(header, line[:-1].split(","), strict=True)) for line in rows(census))


def merge(census: Census, output: Path) -> None:
    """Writes the header and all rows to one file."""
    header = ",".join(census.plan.header) + "\n"
    write_whole(output, (line for part in ([header], rows(census)) for line in part))


def summary(census: Census) -> str:
    """Totals for each order."""
    totals: dict[str, Counter[str]] = {}
    for row in records(census):
        counts = totals.setdefault(row["order"], Counter())
        counts[row["status"]] += 1
        if row["status"] == "ok" and census.plan.sources:
            counts["gain"] += int(row["terms"]) > int(row["p_class"])
            counts["time"] += int(row["microseconds"])
    lines = [f"{'order':>8} {'ok':>9} {'timeout':>8} {'error':>6}"]
    if census.plan.sources:
        lines[0] += f" {'gain a term':>12} {'mean ms':>8}"
    for order, counts in totals.items():
        ok = max(counts["ok"], 1)
        line = f"{order:>8} {counts['ok']:>9} {counts['timeout']:>8} {counts['error']:>6}"
        if census.plan.sources:
            line += f" {counts['gain'] / ok:>12.3%} {counts['time'] / ok / 1000:>8.2f}"
        lines.append(line)
    return "\n".join(lines)
