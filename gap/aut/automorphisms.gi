# A p-group as a record with its model and, unless it is trivial, the one part
# of its section and that part's pcgs as elements of <G>.
GROUPFILTERS.PGroup := function(caller, subject, G)
  local result;
  result := rec(model := GROUPFILTERS.Model(caller, subject, G));
  G := result.model.group;
  if Length(GROUPFILTERS.Primes(G)) > 1 then
    GROUPFILTERS.Error(caller, subject, " must be a p-group, but has order ",
                       GROUPFILTERS.Factored(Size(G), GROUPFILTERS.Primes(G)));
  elif Size(G) > 1 then
    result.part := GROUPFILTERS.FittingSection(caller, subject,
                                               result.model).parts[1];
    result.generators := result.part.pcgs;
    if not IsIdenticalObj(G, result.model.user) then
      result.generators := List(result.part.pcgs, result.model.back);
    fi;
  fi;
  return result;
end;

GROUPFILTERS.Images := {target, words} -> List(words,
  word -> target.model.back(GROUPFILTERS.Element(target.part.pcgs, word)));

GROUPFILTERS.Bijection := function(G, H, generators, images)
  local map;
  map := GroupHomomorphismByImagesNC(G, H, generators, images);
  SetIsBijective(map, true);
  return map;
end;

# GAP inverts a map by images at once, by arithmetic in its source. In a large
# dense presentation that takes far longer than finding the map, so it waits.
GROUPFILTERS.Inverse := function(map)
  local known, inverse;
  known := MappingGeneratorsImages(map);
  if Length(known[1]) <= 24 or not IsPcGroup(Source(map)) then
    inverse := GROUPFILTERS.Bijection(Range(map), Source(map),
                                      known[2], known[1]);
  else
    inverse := GroupHomomorphismByFunction(Range(map), Source(map),
      x -> PreImagesRepresentative(map, x), y -> ImagesRepresentative(map, y));
    SetMappingGeneratorsImages(inverse, Reversed(known));
  fi;
  SetInverseGeneralMapping(inverse, map);
  return inverse;
end;

GROUPFILTERS.MapOptions := function(caller, subject, opts, usage)
  GROUPFILTERS.CheckCount(caller, opts, [0, 1], usage);
  return GROUPFILTERS.Options(caller, subject, Concatenation(opts, [rec()])[1],
                              ["threads", "check"]);
end;

InstallGlobalFunction(AutomorphismGroupByFilter, function(G, opts...)
  local caller, subject, source, generators, order, answer, p, A;
  caller := "AutomorphismGroupByFilter";
  subject := "the 1st argument <G>";
  opts := GROUPFILTERS.MapOptions(caller, "the 2nd argument <opts>", opts,
                                  "G[, opts]");
  source := GROUPFILTERS.PGroup(caller, subject, G);
  generators := [];
  order := 1;
  if IsBound(source.part) then
    answer := GROUPFILTERS.Ask(caller, subject, "automorphisms",
                               [GROUPFILTERS.Checked(source.part, opts)], opts);
    generators := List(answer[1], words -> GROUPFILTERS.Bijection(G, G,
      source.generators, GROUPFILTERS.Images(source, words)));
    p := source.part.prime;
    order := p ^ answer[2] * ValuePol(answer[3], 2 ^ 32);
  fi;
  A := GroupByGenerators(generators, IdentityMapping(G));
  SetSize(A, order);
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetIsAutomorphismGroup(A, true);
  SetAutomorphismDomain(A, G);
  return A;
end);

InstallGlobalFunction(IsomorphismByFilter, function(G, H, opts...)
  local caller, first, second, answer;
  caller := "IsomorphismByFilter";
  opts := GROUPFILTERS.MapOptions(caller, "the 3rd argument <opts>", opts,
                                  "G, H[, opts]");
  first := GROUPFILTERS.PGroup(caller, "the 1st argument <G>", G);
  second := GROUPFILTERS.PGroup(caller, "the 2nd argument <H>", H);
  if Size(first.model.group) <> Size(second.model.group) then
    return fail;
  elif not IsBound(first.part) then
    return GROUPFILTERS.Bijection(G, H, [], []);
  fi;
  answer := GROUPFILTERS.Ask(caller, "the arguments <G> and <H>", "isomorphism",
    List([first, second], group -> GROUPFILTERS.Checked(group.part, opts)),
    opts);
  if answer = fail then
    return fail;
  elif answer[2] then
    return GROUPFILTERS.Inverse(GROUPFILTERS.Bijection(H, G, second.generators,
      GROUPFILTERS.Images(first, answer[1])));
  fi;
  return GROUPFILTERS.Bijection(G, H, first.generators,
                                GROUPFILTERS.Images(second, answer[1]));
end);
