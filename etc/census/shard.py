"""Computing one shard."""

import fcntl
import itertools
import os
import re

from .gap import Gap, GapDied
from .store import FORMAT, Census


def _row(gap: Gap, census: Census, order: int, number: int) -> str:
    plan = census.plan
    problem = ""
    # A GAP that is killed from outside says nothing about the group, so it gets a second try.
    for _ in range(2):
        try:
            # The library may read a large file first, which is no part of the group's time.
            try:
                gap.ask(["load", order, number])
            except TimeoutError:
                return "error,,,,,,,the library did not deliver the group"
            return gap.ask(["row", *plan.sources], plan.time_limit)
        except TimeoutError:
            return f"timeout,,,,,,,no answer in {plan.time_limit:g} s"
        except GapDied as error:
            problem = re.sub(r'[^ -~]|[,"]', " ", str(error))
    return f"error,,,,,,,{' '.join(problem.split()) or 'GAP ended'}"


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
                    file.write(f"{FORMAT},{order},{number},{row}\n".encode())
                os.fsync(file.fileno())
        finally:
            gap.stop()
        if len(census.valid_rows(shard, "part")) == census.size(shard):
            census.path(shard, "part").replace(census.path(shard, "csv"))
