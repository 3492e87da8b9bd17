# Time and memory against the size of the group, beside AutPGrp while it is
# quick. etc/plot-growth.py draws these rows.

Bench.GrowthOf := function(pattern, sizes, peerLimit)
  local calls, logs, columns, n, name, G, cells;
  calls := [Bench.Refine(rec()), AutomorphismGroupByFilter,
            CanonicalCodeByFilter];
  logs := [];
  columns := [];
  for n in sizes do
    name := StringFormatted(pattern, n);
    G := Bench.Group(name);
    Bench.KernelPeak();
    cells := List(calls, call -> Bench.Median(3, {} -> G, call).ms);
    Add(cells, Bench.KernelPeak());
    Add(logs, Length(FamilyPcgs(G)));
    Add(columns, ShallowCopy(cells));
    if n <= peerLimit then
      Add(cells, Bench.Run({} -> Bench.WithoutCollectorLimit(
        {} -> AutomorphismGroupPGroup(G))).ms);
    fi;
    CallFuncList(Bench.Row, Concatenation([name, Last(logs)], cells));
  od;
  # The smallest groups show only the fixed cost of a call.
  n := [Length(sizes) - 3 .. Length(sizes)];
  CallFuncList(Bench.Row, Concatenation(["exponent", ""],
    List(TransposedMat(columns), ys -> Bench.Exponent(logs{n}, ys{n}))));
end;

Bench.growth := function()
  Bench.Row("", "log order", "default", "Aut", "code", "MiB", "AutPGrp");
  Bench.GrowthOf("SylowOfSymmetric({},2)", [8, 16, 24, 32, 64, 128, 192], 24);
  Bench.GrowthOf("Unitriangular({},3)", [4, 5, 6, 8, 12, 16, 22], 6);
end;
