# Checks on characteristic series and lattices, by GAP's library alone.

# The number of factors in a longest chain of the characteristic <subgroups>.
# They form a modular lattice, so every maximal chain is a longest one.
Oracles.Height := function(subgroups)
  local height, H, K;
  subgroups := ShallowCopy(subgroups);
  SortBy(subgroups, Size);
  height := 0;
  H := subgroups[1];
  for K in subgroups do
    if Size(K) > Size(H) and IsSubset(K, H) then
      height := height + 1;
      H := K;
    fi;
  od;
  return height;
end;

# The <series> descends from <G> to 1, has the orders that it claims, and is
# characteristic.
Oracles.IsCharacteristicSeries := function(G, series)
  local terms;
  terms := List(series, H -> Oracles.Fresh(G, H));
  return List(terms, Size) = List(series, Size)
    and terms[1] = G and Size(Last(terms)) = 1
    and ForAll([2 .. Length(terms)], i -> IsSubset(terms[i - 1], terms[i])
                                          and terms[i - 1] <> terms[i])
    and ForAll(GeneratorsOfGroup(AutomorphismGroup(G)), a -> ForAll(terms,
      H -> ForAll(GeneratorsOfGroup(H), x -> x ^ a in H)));
end;

# The <subgroups> of <G> are the <expected> ones, each once.
Oracles.SameSubgroups := function(G, subgroups, expected)
  local fresh;
  fresh := List(subgroups, H -> Oracles.Fresh(G, H));
  return List(fresh, Size) = List(subgroups, Size)
    and Length(fresh) = Length(expected)
    and ForAll(expected, K -> ForAny(fresh, H -> Size(H) = Size(K) and H = K));
end;

# An isomorphism onto a copy of a solvable group, on a random pc sequence.
Oracles.SolvableCopy := function(G, source)
  local sequence, orders, H, below, pcgs, copy;
  sequence := [];
  orders := [];
  H := G;
  while Size(H) > 1 do
    below := Random(source, MaximalNormalSubgroups(H));
    Add(sequence, Random(source, Difference(H, below)));
    Add(orders, Size(H) / Size(below));
    H := below;
  od;
  pcgs := PcgsByPcSequenceNC(FamilyObj(One(G)), sequence);
  SetRelativeOrders(pcgs, orders);
  SetIsPrimeOrdersPcgs(pcgs, true);
  copy := PcGroupWithPcgs(pcgs);
  return GroupHomomorphismByImagesNC(G, copy, sequence, FamilyPcgs(copy));
end;

# <count> seeded ids of groups that are not nilpotent, each of a random one of
# the <orders>.
Oracles.NotNilpotent := function(orders, count, seed)
  local source, ids, order, id;
  source := Oracles.Source(seed);
  ids := [];
  while Length(ids) < count do
    order := Random(source, orders);
    id := [order, Random(source, 1, NrSmallGroups(order))];
    if not IsNilpotentGroup(SmallGroup(id)) then
      Add(ids, id);
    fi;
  od;
  return ids;
end;

# The Borel subgroup of GL(n, q).
Oracles.Borel := function(n, q)
  local elementary;
  elementary := function(i, j, value)
    local matrix;
    matrix := IdentityMat(n, GF(q));
    matrix[i, j] := value;
    return matrix;
  end;
  return Group(Concatenation(List([1 .. n], i -> elementary(i, i, Z(q))),
    List([2 .. n], i -> elementary(i - 1, i, Z(q) ^ 0))));
end;

# The affine group of GF(q)^n, on its vectors.
Oracles.Affine := function(n, q)
  local vectors;
  vectors := AsSSortedList(GF(q) ^ n);
  return Group(Concatenation(
    List(GeneratorsOfGroup(GL(n, q)), g -> Permutation(g, vectors, OnRight)),
    [Permutation(vectors[2], vectors, {v, w} -> v + w)]));
end;
