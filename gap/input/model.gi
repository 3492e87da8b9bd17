# A model is a copy of the user's group in which GAP computes well: a pc group
# with prime relative orders, or a permutation group. It is a record with
#   user, group     the two groups
#   into, back      the isomorphism on elements, and its inverse
#   element(g)      into(g), or fail if g is not in the user's group
#   subgroup(H)     the same for a group

# The most cosets tried for a finitely presented group of unknown order.
GROUPFILTERS.CosetLimit := 2 ^ 19;

GROUPFILTERS.NewModel := function(G, group, into, back)
  local model;
  model := rec(user := G, group := group, into := into, back := back);
  model.element := function(g)
    if IsCollsElms(FamilyObj(G), FamilyObj(g))
        and ((IsPcGroup(G) and into(g) in group)
             or (not IsPcGroup(G) and g in G)) then
      return into(g);
    fi;
    return fail;
  end;
  model.subgroup := function(H)
    local images;
    images := List(GeneratorsOfGroup(H), model.element);
    if model.element(One(H)) = fail or fail in images then
      return fail;
    elif IsIdenticalObj(G, group) then
      return H;
    fi;
    return SubgroupNC(group, images);
  end;
  return model;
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
  return GROUPFILTERS.NewModel(G,
    SubgroupNC(GroupOfPcgs(new), List(GeneratorsOfGroup(G), into)), into,
    x -> Product(ListN(steps, ExponentsOfPcElement(new, x), \^)));
end;

GROUPFILTERS.CheckFinite := function(caller, subject, G)
  local infinite;
  infinite := false;
  if IsSubgroupFpGroup(G) and not HasIsFinite(G) and not HasSize(G) then
    infinite := IsFpGroup(G) and 0 in AbelianInvariants(G);
    # GAP's own test never gives up on a group that it cannot decide.
    if not infinite and not HasSize(FamilyObj(G)!.wholeGroup)
        and not IsEmpty(GeneratorsOfGroup(G))
        and FinIndexCyclicSubgroupGenerator(FamilyObj(G)!.wholeGroup,
                                            GROUPFILTERS.CosetLimit) = fail then
      GROUPFILTERS.Error(caller, subject, " was not shown to be finite within ",
        GROUPFILTERS.CosetLimit, " cosets; if it is, compute its Size first");
    fi;
  fi;
  if infinite or not IsFinite(G) then
    GROUPFILTERS.Error(caller, subject, " must be finite");
  fi;
end;

GROUPFILTERS.Model := function(caller, subject, G)
  local iso;
  if not IsGroup(G) then
    GROUPFILTERS.Error(caller, subject, " must be a group");
  fi;
  GROUPFILTERS.CheckFinite(caller, subject, G);
  if IsPermGroup(G) or (IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return GROUPFILTERS.NewModel(G, G, IdFunc, IdFunc);
  elif IsPcGroup(G) then
    return GROUPFILTERS.PrimeStepModel(G);
  elif IsBoundGlobal("IsPcpGroup") and ValueGlobal("IsPcpGroup")(G) then
    iso := IsomorphismPcGroup(G);
  else
    iso := IsomorphismPermGroup(G);
  fi;
  # For a matrix group, the map may be defined on the whole general linear
  # group.
  return GROUPFILTERS.NewModel(G, ImagesSet(iso, G),
    g -> ImagesRepresentative(iso, g), x -> PreImagesRepresentative(iso, x));
end;

# The user's subgroup for a subgroup <H> of the model.
GROUPFILTERS.UserSubgroup := function(model, H)
  local result;
  if Size(H) = Size(model.group) then
    result := model.user;
  elif IsIdenticalObj(model.user, model.group) then
    return H;
  else
    result := SubgroupNC(model.user, List(GeneratorsOfGroup(H), model.back));
  fi;
  SetSize(result, Size(H));
  return result;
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
