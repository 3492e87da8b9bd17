# Nilpotent quotients of a finitely presented group, and short words for their
# elements.

# The largest <p>-quotient of <G> up to the exponent-p class <class>, as an
# epimorphism.
GROUPFILTERS.PQuotient := function(caller, subject, G, p, class)
  local room, system;
  GROUPFILTERS.CheckPrime(caller, subject, p);
  # GAP needs to be told how many generators, tails included, to make room for.
  room := Maximum(256, 2 * Length(GeneratorsOfGroup(G)));
  repeat
    if room > 4 * GROUPFILTERS.Limits.generators then
      GROUPFILTERS.Error(caller, "for ", subject, ", the ", p, "-quotient ",
        "needs more pc generators than the limit of ",
        GROUPFILTERS.Limits.generators);
    fi;
    system := PQuotient(G, p, class, room : noninteractive);
    room := 4 * room;
  until system <> fail;
  return EpimorphismQuotientSystem(system);
end;

# The product of the p-quotients of <G>, whose abelian invariants are finite,
# as a record with the pc group and the images of the generators. <class> gives
# a bound for each prime.
GROUPFILTERS.NilpotentQuotient := function(caller, subject, G, class)
  local maps, orders, blocks, exponents, map, pcgs, group;
  maps := List(Set(AbelianInvariants(G), SmallestRootInt),
               p -> GROUPFILTERS.PQuotient(caller, subject, G, p, class(p)));
  orders := [];
  blocks := [];
  exponents := List(GeneratorsOfGroup(G), g -> []);
  for map in maps do
    pcgs := FamilyPcgs(Range(map));
    Add(blocks, [Length(orders),
                 GROUPFILTERS.Presentation(pcgs, RelativeOrders(pcgs)[1])[3]]);
    Append(orders, RelativeOrders(pcgs));
    exponents := ListN(exponents, GeneratorsOfGroup(G), {list, g} ->
      Concatenation(list,
                    ExponentsOfPcElement(pcgs, ImagesRepresentative(map, g))));
  od;
  group := GROUPFILTERS.PcGroup(orders, blocks);
  return rec(group := group, images := List(exponents, list ->
    GROUPFILTERS.Element(FamilyPcgs(group), GROUPFILTERS.Syllables(list))));
end;

# Pairs [element, word], one with each depth, of a pc group on a central series.
# Its generators are such pairs. The shortest word at hand is always taken next.
GROUPFILTERS.ShortSequence := function(pcgs, generators)
  local table, missing, pending, offer, pair, depth, other;
  table := [];
  missing := Length(pcgs);
  pending := [];
  offer := function(x, word)
    if not IsOne(x) then
      Add(pending, [x, word], PositionSortedBy(pending, -Length(word),
                                               pair -> -Length(pair[2])));
    fi;
  end;
  for pair in generators do
    offer(pair[1], pair[2]);
  od;
  while missing > 0 do
    pair := Remove(pending);
    depth := DepthOfPcElement(pcgs, pair[1]);
    if IsBound(table[depth]) then
      other := GROUPFILTERS.LeadingPower(pcgs, table, pair[1]);
      offer(LeftQuotient(other[1], pair[1]), LeftQuotient(other[2], pair[2]));
      continue;
    fi;
    table[depth] := pair;
    missing := missing - 1;
    offer(pair[1] ^ RelativeOrders(pcgs)[depth],
          pair[2] ^ RelativeOrders(pcgs)[depth]);
    for other in generators do
      offer(Comm(pair[1], other[1]), Comm(pair[2], other[2]));
    od;
  od;
  return table;
end;

# The least power of a pair in the <table> that has the leading term of <x>.
GROUPFILTERS.LeadingPower := function(pcgs, table, x)
  local depth, p, e;
  depth := DepthOfPcElement(pcgs, x);
  p := RelativeOrders(pcgs)[depth];
  e := LeadingExponentOfPcElement(pcgs, x)
       / LeadingExponentOfPcElement(pcgs, table[depth][1]) mod p;
  if 2 * e > p then
    e := e - p;
  fi;
  return [table[depth][1] ^ e, table[depth][2] ^ e];
end;

# A function from the elements of a <quotient> of <G> to preimages. Each element
# has one word, so words do not grow with use.
GROUPFILTERS.ShortPreimages := function(G, quotient)
  local pcgs, table;
  pcgs := FamilyPcgs(quotient.group);
  table := fail;
  return function(x)
    local word, power;
    if table = fail then
      table := GROUPFILTERS.ShortSequence(pcgs,
        TransposedMat([quotient.images, FreeGeneratorsOfFpGroup(G)]));
    fi;
    word := One(FreeGroupOfFpGroup(G));
    while not IsOne(x) do
      power := GROUPFILTERS.LeadingPower(pcgs, table, x);
      x := LeftQuotient(power[1], x);
      word := word * power[2];
    od;
    return ElementOfFpGroup(FamilyObj(One(G)), word);
  end;
end;
