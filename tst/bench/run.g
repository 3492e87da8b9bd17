# Runs the benchmarks named in the environment variable BENCH.

LoadPackage("GroupFilters", false);
LoadPackage("GAPDoc", false);
ReadPackage("GroupFilters", "tst/oracles.g");
ReadPackage("GroupFilters", "tst/bench/measure.g");
folder := DirectoriesPackageLibrary("GroupFilters", "tst/bench")[1];
for name in Difference(DirectoryContents(folder), ["measure.g", "run.g"]) do
  if EndsWith(name, ".g") then
    Read(Filename(folder, name));
  fi;
od;
SetPrintFormattingStatus("*stdout*", false);

# The first call pays for loading the module's pages.
RefinedFilter(Workloads.ELGO(3));
for name in SplitString(GAPInfo.SystemEnvironment.BENCH, "", " ") do
  Print("\n== ", name, " (times in ms)\n");
  Bench.(name)();
od;
QuitGap(0);
