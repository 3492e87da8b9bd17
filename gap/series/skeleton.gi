# A canonical characteristic series of a pc or permutation group, without its
# automorphisms. Each function gives the factors, from the top down. <opts> are
# the options threads and check.

GROUPFILTERS.LargestTable := GROUPFILTERS_KERNEL("largest table", [],
                                                 [1, 0, fail])[2];

# For a small pc group, the kernel colours the elements.
GROUPFILTERS.SmallFactors := function(caller, G, opts)
  local pcgs, answer, factors, factor;
  pcgs := GROUPFILTERS.Pcgs(G);
  answer := GROUPFILTERS.Ask(caller, "the 1st argument <G>", "small series",
    [RelativeOrders(pcgs), GROUPFILTERS.Presentation(pcgs, fail)[3]], opts);
  factors := GROUPFILTERS.Factors(Concatenation([G], List(
    answer[1]{[2 .. Length(answer[1])]},
    term -> SubgroupByPcgs(G, InducedPcgsByPcSequenceNC(FamilyPcgs(G),
      List(term, exponents -> PcElementByExponentsNC(pcgs, exponents)))))));
  for factor in factors do
    factor.isChief := factor.isChief or answer[2];
  od;
  return factors;
end;

GROUPFILTERS.QuotientFactors := function(caller, G, N, opts)
  local hom;
  if Size(N) = Size(G) then
    return [];
  elif IsPrimeInt(Size(G) / Size(N)) then
    return [GROUPFILTERS.Factor(G, N)];
  fi;
  hom := NaturalHomomorphismByNormalSubgroupNC(G, N);
  return GROUPFILTERS.LiftedFactors(G, hom, N,
    GROUPFILTERS.SeriesFactors(caller, ImagesSource(hom), opts));
end;

# For a pc group: the quotient by the Fitting subgroup, and then its filter.
GROUPFILTERS.FittingFactors := function(caller, G, opts)
  local subject, model, section, F;
  subject := "the 1st argument <G>";
  model := GROUPFILTERS.Model(caller, subject, G);
  section := GROUPFILTERS.FittingSection(caller, subject, model);
  F := GROUPFILTERS.Refine(caller, model, fail, section, fail,
                           GROUPFILTERS.RefineOptions(opts));
  return Concatenation(
    GROUPFILTERS.QuotientFactors(caller, G, GROUPFILTERS.Term(F, F!.above + 1),
                                 opts),
    GROUPFILTERS.Factors(List([F!.above + 1 .. Length(F!.orders)],
                              i -> GROUPFILTERS.Term(F, i))));
end;

# For a group with trivial radical: the quotient by the socle, and then the
# minimal normal subgroups, by type and number of their simple factors.
GROUPFILTERS.SocleFactors := function(caller, G, opts)
  local simples, minimal, T, N, kind, lower, factors, alike;
  simples := DirectFactorsFittingFreeSocle(G);
  minimal := [];
  for T in simples do
    if not ForAny(minimal, known -> IsSubset(known.group, T)) then
      N := NormalClosure(G, T);
      # Simple groups of one order are rare, and only then is the type needed.
      kind := [Size(T), LogInt(Size(N), Size(T))];
      if Number(simples, S -> Size(S) = Size(T)) > kind[2] then
        Add(kind, IsomorphismTypeInfoFiniteSimpleGroup(T).name);
        Add(kind, Size(Centralizer(G, N)));
      fi;
      Add(minimal, rec(group := N, kind := kind));
    fi;
  od;
  lower := TrivialSubgroup(G);
  factors := [];
  for kind in Set(minimal, known -> known.kind) do
    alike := Filtered(minimal, known -> known.kind = kind);
    N := SubgroupNC(G, Concatenation(GeneratorsOfGroup(lower),
      Concatenation(List(alike, known -> GeneratorsOfGroup(known.group)))));
    SetSize(N, Size(lower) * Size(alike[1].group) ^ Length(alike));
    Add(factors, rec(upper := N, lower := lower, isChief := Length(alike) = 1),
        1);
    lower := N;
  od;
  return Concatenation(GROUPFILTERS.QuotientFactors(caller, G, lower, opts),
                       factors);
end;

# For a solvable normal subgroup <R> of <G>, by way of a pc group.
GROUPFILTERS.RadicalFactors := function(caller, G, R, opts)
  local iso;
  if Size(R) = 1 then
    return [];
  fi;
  iso := IsomorphismPcGroup(R);
  return GROUPFILTERS.LiftedFactors(R, iso, TrivialSubgroup(G),
    GROUPFILTERS.SeriesFactors(caller, ImagesSource(iso), opts));
end;

GROUPFILTERS.SeriesFactors := function(caller, G, opts)
  local factors, R;
  if Size(G) = 1 then
    return [];
  elif IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G))
      and Size(G) <= GROUPFILTERS.LargestTable then
    return GROUPFILTERS.SmallFactors(caller, G, opts);
  elif IsPcGroup(G) then
    factors := GROUPFILTERS.FittingFactors(caller, G, opts);
  elif IsSolvableGroup(G) then
    return GROUPFILTERS.RadicalFactors(caller, G, G, opts);
  elif Size(SolvableRadical(G)) = 1 then
    factors := GROUPFILTERS.SocleFactors(caller, G, opts);
  else
    R := SolvableRadical(G);
    factors := Concatenation(GROUPFILTERS.QuotientFactors(caller, G, R, opts),
                             GROUPFILTERS.RadicalFactors(caller, G, R, opts));
  fi;
  GROUPFILTERS.CutAcross(G, factors, opts);
  return factors;
end;
