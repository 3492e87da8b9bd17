# Making GAP's pc groups.

# The pc group with these relative <orders>. Each of the <blocks> is an offset,
# and relations as the kernel reads them, on the generators after that offset.
GROUPFILTERS.PcGroup := function(orders, blocks)
  local free, family, collector, block, relations, at, l, k, word, odd;
  if IsEmpty(orders) then
    return TrivialGroup(IsPcGroup);
  fi;
  free := FreeGroup(IsSyllableWordsFamily, Length(orders));
  family := FamilyObj(One(free));
  collector := SingleCollector(free, orders);
  for block in blocks do
    relations := block[2];
    at := 1;
    while at < Length(relations) do
      l := block[1] + relations[at];
      k := block[1] + relations[at + 1];
      word := relations{[at + 3 .. at + 2 + relations[at + 2]]};
      at := at + 3 + Length(word);
      if block[1] > 0 and not IsEmpty(word) then
        odd := [1, 3 .. Length(word) - 1];
        word{odd} := word{odd} + block[1];
      fi;
      if k = l then
        SetPowerNC(collector, l, ObjByExtRep(family, word));
      else
        SetConjugateNC(collector, l, k, ObjByExtRep(family, word));
      fi;
    od;
  od;
  return GroupByRwsNC(collector);
end;

# The value of <word>, as [g1, e1, g2, e2, ...], on the <images> of generators.
GROUPFILTERS.Value := function(word, images, one)
  local i;
  for i in [1, 3 .. Length(word) - 1] do
    one := one * images[word[i]] ^ word[i + 1];
  od;
  return one;
end;

# Splits each generator of composite relative order into powers of itself.
GROUPFILTERS.PrimeStepModel := function(G)
  local pcgs, primes, steps, i, power, q, digits, free, collector, word, j, new,
        into;
  pcgs := FamilyPcgs(G);
  primes := List(RelativeOrders(pcgs), n -> Filtered(Factors(n), q -> q > 1));
  steps := [];
  for i in [1 .. Length(pcgs)] do
    power := pcgs[i];
    for q in primes[i] do
      Add(steps, power);
      power := power ^ q;
    od;
  od;
  digits := g -> Concatenation(ListN(primes, ExponentsOfPcElement(pcgs, g),
    {radices, e} -> Reversed(CoefficientsMultiadic(Reversed(radices), e))));
  free := FreeGroup(IsSyllableWordsFamily, Length(steps));
  word := g -> Product(ListN(GeneratorsOfGroup(free), digits(g), \^));
  collector := SingleCollector(free, Concatenation(primes));
  for i in [1 .. Length(steps)] do
    SetPower(collector, i, word(steps[i] ^ Concatenation(primes)[i]));
    for j in [i + 1 .. Length(steps)] do
      SetConjugate(collector, j, i, word(steps[j] ^ steps[i]));
    od;
  od;
  new := FamilyPcgs(GroupByRwsNC(collector));
  into := g -> PcElementByExponentsNC(new, digits(g));
  return GROUPFILTERS.ImageModel(G,
    SubgroupNC(GroupOfPcgs(new), List(GeneratorsOfGroup(G), into)), into,
    x -> Product(ListN(steps, ExponentsOfPcElement(new, x), \^)));
end;

# The primes that divide the order of a model's subgroup.
GROUPFILTERS.Primes := function(H)
  if IsPcGroup(H) then
    return Set(RelativeOrders(GROUPFILTERS.Pcgs(H)));
  fi;
  return PrimeDivisors(Size(H));
end;

GROUPFILTERS.Pcgs := function(H)
  if not IsPcGroup(H) then
    return Pcgs(H);
  elif HasIsWholeFamily(H) and IsWholeFamily(H) then
    return FamilyPcgs(H);
  fi;
  return InducedPcgsWrtFamilyPcgs(H);
end;
