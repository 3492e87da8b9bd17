# How much is found: the share of groups whose filter is as long as any
# characteristic series, and the share of distinct fingerprints.

Bench.Percent := {part, whole} -> Float(100 * part / whole);

# The source "complete" gives the ceiling; tst/complete.tst checks that against
# AutPGrp and the MeatAxe.
Bench.ceiling := function()
  local order, lengths, share;
  Bench.Row("order", "groups", "rings %", "all %");
  for order in Bench.Orders([128, 256, 512, 729, 3 ^ 7, 5 ^ 6, 5 ^ 7, 7 ^ 6,
                             7 ^ 7, 11 ^ 6, 13 ^ 6]) do
    lengths := List(Oracles.SeededSample(order, 1000, order + 2), function(k)
      local G;
      G := SmallGroup(order, k);
      return List(["rings", "all", "complete"],
                  name -> Length(RefinedFilter(G, rec(sources := name))));
    end);
    share := i -> Bench.Percent(Number(lengths, own -> own[i] = own[3]),
                                Length(lengths));
    Bench.Row(Bench.Power(order), Length(lengths), share(1), share(2));
  od;
end;

Bench.fingerprints := function()
  local order, total, distinct;
  Bench.Row("order", "groups", "distinct", "%");
  for order in [128, 256, 729] do
    total := NrSmallGroups(order);
    distinct := total - Length(Oracles.Collisions(order, [1 .. total]));
    Bench.Row(order, total, distinct, Bench.Percent(distinct, total));
  od;
end;
