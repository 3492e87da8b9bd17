# Aut, the canonical form and isomorphisms on layered random copies, beside the
# same calls on sparse presentations.

Bench.LayeredRow := function(name)
  local source, sparse, dense, cells, call, times;
  source := Oracles.Source(1);
  sparse := List([1, 2], _ -> Bench.Group(name));
  dense := List(sparse, G -> Range(Oracles.Layered(G, source)));
  cells := [name];
  for call in [pair -> Size(AutomorphismGroupByFilter(pair[1])),
               pair -> CanonicalCodeByFilter(pair[2]),
               pair -> IsomorphismByFilter(pair[1], pair[2]) <> fail] do
    times := List([sparse, dense], pair -> Bench.Run({} -> call(pair)));
    Bench.Require(times[1].value = times[2].value, name);
    Append(cells, [times[1].ms, times[2].ms, times[2].ms / times[1].ms]);
  od;
  CallFuncList(Bench.Row, cells);
end;

Bench.layered := function()
  Bench.Row("", "Aut", "layered", "factor", "code", "layered", "factor",
            "isom.", "layered", "factor");
  Perform(["Unitriangular(7, 5)", "SylowOfSymmetric(30, 2)",
    "Section(16, 3, 8, 2)", "Unitriangular(10, 3)", "SylowOfSymmetric(64, 2)",
    "Unitriangular(13, 3)", "Unitriangular(15, 3)", "SylowOfSymmetric(100, 2)"],
    Bench.LayeredRow);
end;
