# One side of one row of anupq.py, which runs each in a GAP of its own: ANUPQ
# may hang or stop.

# Prints the ms that <side> takes on a new presentation of a library group.
Bench.StandardForm := function(side, order, number)
  local G, work;
  G := Range(Oracles.Layered(SmallGroup(order, number), Oracles.Source(1)));
  if side = "anupq" then
    Bench.Require(LoadPackage("anupq", false) = true, "ANUPQ did not load");
    work := H -> ValueGlobal("PqStandardPresentation")(
      Range(IsomorphismFpGroupByPcgs(Pcgs(H), "f")) : Prime := PrimePGroup(H));
  else
    work := CanonicalFormByFilter;
  fi;
  # The first call pays for loading code.
  work(SmallGroup(8, 3));
  Print("started\n");
  Print("ms ", Bench.Text(Bench.Run({} -> work(G)).ms), "\n");
end;
