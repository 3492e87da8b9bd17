# Methods for GAP's own operations, on finite nilpotent groups.

# Whether it is worth asking for the domain of <G>.
GROUPFILTERS.MayServe := function(G)
  local primes;
  if UserPreference("GroupFilters", "Methods") <> true
      or (HasIsFinite(G) and not IsFinite(G))
      or (HasIsNilpotentGroup(G) and not IsNilpotentGroup(G)) then
    return false;
  elif IsPermGroup(G) or IsFFEMatrixGroup(G)
      or (IsMatrixGroup(G) and IsZmodnZObjNonprimeCollCollColl(G)) then
    # The kernel decides whether these are nilpotent.
    return true;
  elif IsFpGroup(G) and not Tester(GROUPFILTERS.KeptModel)(G) then
    # A nilpotent group has the primes of its abelianisation.
    primes := Set(AbelianInvariants(G), SmallestRootInt);
    return not IsEmpty(primes) and not 0 in primes
      and (not HasSize(G) or PrimeDivisors(Size(G)) = primes);
  fi;
  return HasIsFinite(G) and (IsSubgroupFpGroup(G) or IsNilpotentGroup(G));
end;

# The domain of <G>, or fail if we do not take the group.
GROUPFILTERS.Served := function(caller, G)
  if not GROUPFILTERS.MayServe(G) then
    return fail;
  fi;
  return GROUPFILTERS.UnlessRefused(
    {} -> GROUPFILTERS.Domain(caller, "<G>", G));
end;

# Whether the <domain> has its full group, or gets it now.
GROUPFILTERS.FindsFull := {caller, domain} -> IsBound(domain.full)
  or fail <> GROUPFILTERS.UnlessRefused(
    {} -> GROUPFILTERS.FullGroup(caller, "<G>", domain, rec()));

# The rank is above those of the library and of AutPGrp, whichever loads first.
InstallMethod(AutomorphismGroup, "for a nilpotent group, by GroupFilters",
[IsGroup], GROUPFILTERS.Rank, function(G)
  local wasFinite, domain;
  if IsBound(G!.groupFiltersDeclined) then
    Unbind(G!.groupFiltersDeclined);
    TryNextMethod();
  fi;
  wasFinite := HasIsFinite(G);
  domain := GROUPFILTERS.Served("AutomorphismGroup", G);
  if domain <> fail and GROUPFILTERS.FindsFull("AutomorphismGroup", domain) then
    return domain.full;
  elif wasFinite or not HasIsFinite(G) then
    TryNextMethod();
  fi;
  # The next method would be chosen by what was known of G before we looked.
  G!.groupFiltersDeclined := true;
  return AutomorphismGroup(G);
end);

InstallMethod(IsCharacteristicSubgroup,
"for a nilpotent group, by GroupFilters", IsIdenticalObj, [IsGroup, IsGroup],
GROUPFILTERS.Rank, function(G, H)
  local domain, sequences, inner;
  domain := GROUPFILTERS.Served("IsCharacteristicSubgroup", G);
  if domain = fail
      or (HasAutomorphismGroup(G) and not IsBound(domain.full)) then
    TryNextMethod();
  fi;
  sequences := GROUPFILTERS.UnlessRefused(
    {} -> GROUPFILTERS.Sequences(domain, H));
  if sequences = fail then
    TryNextMethod();
  elif GcdInt(Size(H), domain.order / Size(H)) = 1 then
    return true;
  elif not IsBound(domain.full) then
    inner := GROUPFILTERS.InParts(domain, GROUPFILTERS.InnerSequences(domain));
    if not GROUPFILTERS.AreKeeping(domain, inner, sequences) then
      return false;
    elif not GROUPFILTERS.FindsFull("IsCharacteristicSubgroup", domain) then
      TryNextMethod();
    fi;
  fi;
  return GROUPFILTERS.AreKeeping(domain,
    GROUPFILTERS.GeneratorData(domain.full), sequences);
end);
