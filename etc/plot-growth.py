#!/usr/bin/env python3
"""Draws the output of `make bench BENCH=growth`, read from the standard input."""

import argparse
import sys
from pathlib import Path

from matplotlib.figure import Figure

FAMILIES = {"SylowOfSymmetric": "Sylow 2-subgroups of Sym(n)", "Unitriangular": "UT(n, 3)"}
# The column of each curve, and its colour from Okabe and Ito's palette.
CURVES = {
    "AutPGrp": (6, "#d55e00"),
    "AutomorphismGroupByFilter": (3, "#0072b2"),
    "CanonicalCodeByFilter": (4, "#009e73"),
    "RefinedFilter": (2, "#000000"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", type=Path)
    picture = parser.parse_args().picture
    rows = [line.split() for line in sys.stdin]
    figure = Figure(figsize=(8, 3.4), layout="constrained")
    for place, (family, title) in enumerate(FAMILIES.items(), start=1):
        axes = figure.add_subplot(1, len(FAMILIES), place)
        for label, (column, colour) in CURVES.items():
            own = [row for row in rows if len(row) > column and row[0].startswith(family)]
            sizes, times = ([float(row[i]) for row in own] for i in (1, column))
            axes.loglog(sizes, times, "o-", markersize=3, color=colour, label=label)
        axes.set(title=title, xlabel=r"$\log_p |G|$", ylabel="ms")
        axes.spines[["top", "right"]].set_visible(False)
    figure.legend(handles=figure.axes[0].lines, loc="outside lower center", ncols=4, frameon=False)
    figure.savefig(picture, dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    main()
