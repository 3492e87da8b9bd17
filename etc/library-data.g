# Writes the table of runs for order 512, which gap/canonical/order512.gi reads.

LoadPackage("smallgrp", false);
LoadPackage("GroupFilters", false);
SetInfoLevel(InfoGroupFilters, 1);

runs := GROUPFILTERS.Ask("library-data", "order 512", "library runs",
  [GROUPFILTERS.Order512.Stored(1, NrSmallGroups(512))]);
path := Filename(DirectoriesPackageLibrary("GroupFilters", "")[1],
                 GROUPFILTERS.Order512.file);
lines := List(runs, run -> Concatenation(
  NormalizedWhitespace(JoinStringsWithSeparator(run, " ")), "\n"));
if Sum(runs, run -> run[2]) <> NrSmallGroups(512)
    or not GROUPFILTERS.WriteCached(path, Concatenation(lines)) then
  ErrorNoReturn("could not write ", path);
fi;
Print("Wrote ", Length(runs), " runs to ", path, "\n");
QuitGap(0);
