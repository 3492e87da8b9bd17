"""Computing one shard."""

import fcntl
import itertools
import os
import re

from .gap import Gap, GapDied
from .store import Census


def _row(gap: Gap, census: Census, order: int, number: int) -> str:
    plan = census.plan
    problem, blank = "", "," * len(plan.columns)
    load: list[object] = ["decode", plan.codes[number]] if plan.codes else ["load", order, number]
    # A GAP that is killed from outside says nothing about the group, so it gets a second try.
    for _ in range(2):
        try:
            # The library may read a large file first, which is no part of the group's time.
            try:
                gap.ask(load)
            except TimeoutError:
                origin = "code" if plan.codes else "library"
                return f"error,,,,,,,the {origin} did not deliver the group{blank}"
            return gap.ask(["row", ",".join(plan.sources) or "-", *plan.columns], plan.time_limit)
        except TimeoutError:
            return f"timeout,,,,,,,no answer in {plan.time_limit:g} s{blank}"
        except GapDied as error:
            problem = re.sub(r'[^ -~]|[,"]', " ", str(error))
    return f"error,,,,,,,{' '.join(problem.split()) or 'GAP ended'}{blank}"


def run_shard(census: Census, shard: int) -> None:
    """Computes the rows that the shard still lacks."""
    with census.path(shard, "lock").open("w") as lock:
        # The system drops the lock with the process, however that ends.
        fcntl.lockf(lock, fcntl.LOCK_EX)
        if census.path(shard, "csv").exists():
            return
        done = census.valid_rows(shard, "part")
        gap = Gap()
        try:
            with census.path(shard, "part").open("ab", buffering=0) as file:
                file.truncate(sum(map(len, done)))
                for order, number in itertools.islice(census.ids_of(shard), len(done), None):
                    row = _row(gap, census, order, number)
                    start, end = census.plan.frame(order, number)
                    file.write(f"{start}{row}{end}\n".encode())
                os.fsync(file.fileno())
        finally:
            gap.stop()
        if len(census.valid_rows(shard, "part")) == census.size(shard):
            census.path(shard, "part").replace(census.path(shard, "csv"))
