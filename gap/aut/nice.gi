# How GAP's other operations reach a group B of automorphisms of G:
#   G is small       through permutations of the elements of G
#   B is solvable    through a pc group
#   otherwise        through the solvable radical and the quotient by it

InstallMethod(IsSolvableGroup, "for a group of automorphisms on words",
[GROUPFILTERS.IsAutGroup], GROUPFILTERS.Rank, function(B)
  local top;
  if HasNiceObject(B) then
    TryNextMethod();
  elif HasSize(B) and IsPGroup(B) then
    return true;
  fi;
  top := GROUPFILTERS.Top(B);
  return not ForAny(top.blocks, block -> Length(block.range) > 1
                      and block.prime ^ Length(block.range) > 9
                      and GROUPFILTERS.IsShownUnsolvable(block))
    and IsSolvableGroup(GROUPFILTERS.Permute(top).group);
end);

# The order may be far too large to factor.
InstallMethod(IsPGroup, "for a group of automorphisms on words",
[GROUPFILTERS.IsAutGroup], GROUPFILTERS.Rank, function(B)
  local p;
  p := First(Concatenation(GROUPFILTERS.DomainOf(B).primes, Primes),
             p -> Size(B) mod p = 0);
  if p = fail then
    return Size(B) = 1 or IsPrimePowerInt(Size(B));
  elif Size(B) <> p ^ PValuation(Size(B), p) then
    return false;
  fi;
  SetPrimePGroup(B, p);
  return true;
end);

# The most pc generators of the full group for which a subgroup borrows its
# presentation. GAP compares two groups quickly only under one monomorphism.
GROUPFILTERS.BorrowedLength := 300;

InstallMethod(NiceMonomorphism, "for a group of automorphisms on words",
[GROUPFILTERS.IsAutGroup and IsHandledByNiceMonomorphism], GROUPFILTERS.Rank,
function(B)
  local domain, action;
  domain := GROUPFILTERS.DomainOf(B);
  if HasParent(B) and not IsIdenticalObj(Parent(B), B)
      and HasNiceMonomorphism(Parent(B)) then
    return NiceMonomorphism(Parent(B));
  elif IsBound(domain.full) and not IsIdenticalObj(domain.full, B)
      and (HasNiceMonomorphism(domain.full) or GROUPFILTERS.IsSmall(B)
           or (Sum(domain.full!.groupFiltersNormal, Length) <=
                 GROUPFILTERS.BorrowedLength
               and GROUPFILTERS.IsTractable(domain.full)
               and IsSolvableGroup(domain.full))) then
    return NiceMonomorphism(domain.full);
  elif not GROUPFILTERS.IsSmall(B) and IsSolvableGroup(B) then
    return IsomorphismPcGroup(B);
  fi;
  action := GROUPFILTERS.ElementAction(B);
  if action <> fail then
    return action;
  elif domain.order <= GROUPFILTERS.HopelessOrder then
    # GAP may find shorter orbits than those of generators.
    TryNextMethod();
  fi;
  GROUPFILTERS.Error("GroupFilters", "this operation needs permutations of ",
    "more than ", GROUPFILTERS.DegreeLimit(domain), " elements, since the ",
    "group of automorphisms is not solvable; work in a solvable subgroup, or ",
    "through FrattiniActionByFilter");
end);

InstallMethod(GroupByNiceMonomorphism, "for a map from automorphisms on words",
[GROUPFILTERS.IsQuotient, IsGroup], GROUPFILTERS.Rank, function(nice, image)
  local B, U;
  B := Source(nice);
  U := Objectify(NewType(FamilyObj(B), IsGroup and IsAttributeStoringRep
                         and IsGroupOfAutomorphismsFiniteGroup), rec());
  SetNiceMonomorphism(U, nice);
  SetNiceObject(U, image);
  SetOne(U, One(B));
  Setter(GROUPFILTERS.ActedOn)(U, GROUPFILTERS.ActedOn(B));
  UseIsomorphismRelation(image, U);
  return U;
end);

InstallMethod(GeneratorsOfMagmaWithInverses,
"for a group of automorphisms on words",
[GROUPFILTERS.IsAutGroup and HasNiceObject], GROUPFILTERS.Rank, function(B)
  if not GROUPFILTERS.IsQuotient(NiceMonomorphism(B)) then
    TryNextMethod();
  fi;
  return List(
    NiceMonomorphism(B)!.does.preimages(GeneratorsOfGroup(NiceObject(B))),
    data -> GROUPFILTERS.Automorphism(GROUPFILTERS.DomainOf(B), data));
end);

# From a pc group GAP finds permutations slowly, and often of huge degree.
InstallMethod(IsomorphismPermGroup, "for a group of automorphisms on words",
[GROUPFILTERS.IsAutGroup], GROUPFILTERS.Rank, function(B)
  local action;
  if GROUPFILTERS.IsNice(B) and IsPermGroup(NiceObject(B)) then
    return RestrictedMapping(NiceMonomorphism(B), B : surjective);
  fi;
  action := GROUPFILTERS.ElementAction(B);
  if action = fail then
    TryNextMethod();
  fi;
  return action;
end);

InstallMethod(NaturalHomomorphismByNormalSubgroupOp,
"for a group of automorphisms on words and a subgroup that holds its kernel",
IsIdenticalObj, [GROUPFILTERS.IsAutGroup, IsGroup], GROUPFILTERS.Rank,
function(B, N)
  local top;
  if GROUPFILTERS.IsNice(B) or IsSolvableGroup(B) then
    TryNextMethod();
  fi;
  top := GROUPFILTERS.TopMap(B);
  if not IsSubset(N, KernelOfMultiplicativeGeneralMapping(top)) then
    TryNextMethod();
  fi;
  return GROUPFILTERS.Followed(top,
    NaturalHomomorphismByNormalSubgroup(Range(top), ImagesSet(top, N)), N);
end);

# Whether a nice monomorphism would have to permute the elements of a large G.
GROUPFILTERS.NeedsRadical := B -> not HasNiceMonomorphism(B)
  and not GROUPFILTERS.IsSmall(B) and not IsSolvableGroup(B);

# Every group of automorphisms is handled by a nice monomorphism, and those
# methods come first. A copy that is not known to be one gets the others.
GROUPFILTERS.Bare := function(B)
  local bare;
  if not IsBound(B!.groupFiltersBare) then
    bare := GROUPFILTERS.NewGroup(GROUPFILTERS.DomainOf(B),
                                  GeneratorsOfGroup(B), CanComputeFittingFree);
    bare!.groupFiltersTop := GROUPFILTERS.Structure(B);
    SetSize(bare, Size(B));
    SetIsSolvableGroup(bare, false);
    SetFittingFreeLiftSetup(bare, FittingFreeLiftSetup(B));
    B!.groupFiltersBare := bare;
  fi;
  return B!.groupFiltersBare;
end;

GROUPFILTERS.InstallByRadical := function(operation, filters)
  InstallOtherMethod(operation, "through the radical of automorphisms on words",
  Concatenation([GROUPFILTERS.IsAutGroup and IsHandledByNiceMonomorphism],
                filters), GROUPFILTERS.Rank - 100, function(B, rest...)
    if not GROUPFILTERS.NeedsRadical(B) then
      TryNextMethod();
    fi;
    return CallFuncList(operation,
                        Concatenation([GROUPFILTERS.Bare(B)], rest));
  end);
end;

Perform([AbelianInvariants, ChiefSeries, ConjugacyClasses, DerivedSeriesOfGroup,
  Exponent, IsPerfectGroup, LowerCentralSeriesOfGroup,
  MaximalSubgroupClassReps, NrConjugacyClasses], function(operation)
  GROUPFILTERS.InstallByRadical(operation, []);
end);

Perform([CentralizerOp, CoreOp, HallSubgroupOp, Intersection2, NormalizerOp],
function(operation)
  GROUPFILTERS.InstallByRadical(operation, [IsObject]);
end);
