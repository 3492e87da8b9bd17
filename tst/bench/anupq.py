"""CanonicalFormByFilter beside ANUPQ's standard presentation, in one GAP that has both."""

import contextlib
import os
import re
import signal
import subprocess
import tempfile
from pathlib import Path

GAP = [str(Path(__file__).resolve().parents[2] / "etc" / "gap.sh"), "-q", "-b", "-A", "-T"]
SECONDS = 30
# Some groups of each rank, as (p, n, numbers).
CASES = [
    (2, 9, [1000, 30000, 100000, 400000, 3000000, 7000000, 9000000]),
    (3, 6, [100, 300, 450]),
    (5, 6, [100, 400, 650]),
    (7, 5, [30, 70]),
    (7, 6, [100, 500, 800]),
    (11, 6, [100, 910]),
]
PRELUDE = """
LoadPackage("GroupFilters", false);; SetUserPreference("GroupFilters", "Threads", 1);;
for name in ["oracles", "bench/measure", "bench/anupq"] do
  ReadPackage("GroupFilters", Concatenation("tst/", name, ".g"));
od;
"""


def measure(side: str, order: int, number: int) -> str:
    """The time in ms, or why there is none."""
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(
            GAP,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            cwd=folder,
            env={**os.environ, "TMPDIR": folder},
            start_new_session=True,
        ) as gap,
    ):
        assert gap.stdin and gap.stdout
        try:
            gap.stdin.write(f'{PRELUDE}Bench.StandardForm("{side}", {order}, {number});\n'.encode())
            gap.stdin.close()
            gap.stdin, before = None, b""
            while not before.endswith(b"started\n"):
                if not (line := gap.stdout.readline()):
                    raise SystemExit(before.decode(errors="replace"))
                before += line
            output = gap.communicate(timeout=SECONDS)[0].decode(errors="replace")
        except subprocess.TimeoutExpired:
            return f"> {SECONDS} s"
        finally:
            # The program pq would outlive its GAP.
            with contextlib.suppress(ProcessLookupError):
                os.killpg(gap.pid, signal.SIGKILL)
    time = re.search("^ms (.*)", output, re.MULTILINE)
    return time[1] if time else "error"


def main() -> None:
    """Prints the table."""
    print(f"{'== anupq (times in ms)':<30}{'ANUPQ':>10}{'ours':>10}")
    for p, n, numbers in CASES:
        for number in numbers:
            cells = "".join(f"{measure(side, p**n, number):>10}" for side in ["anupq", "ours"])
            print(f"{f'SmallGroup({p}^{n}, {number})':<30}{cells}", flush=True)


if __name__ == "__main__":
    main()
