# The structure of a group B of automorphisms is its top, with
#   sequences   for each part, an induced sequence of the kernel of the top
#   levels      the level of each member, in a central series that B keeps
#   members     all of them, as data
#   order       of B
# The kernel is nilpotent, so it is the product of its projections to the parts.

# Words in <factors> whose normal closure is the kernel, if that holds the
# generators that are trivial on the blocks.
GROUPFILTERS.Relators := function(top)
  local iso, presented, lifts, word;
  if IsSolvableGroup(top.group) then
    iso := IsomorphismFpGroupByPcgs(Pcgs(top.group), "f");
  else
    iso := IsomorphismFpGroup(top.group);
  fi;
  presented := Range(iso);
  lifts := GROUPFILTERS.Lifts(top, List(GeneratorsOfGroup(presented),
                                        x -> PreImagesRepresentative(iso, x)));
  word := i -> Concatenation([Length(lifts) + i, -1], ExtRepOfObj(
    UnderlyingElement(ImagesRepresentative(iso, top.labels[i]))));
  return rec(factors := Concatenation(lifts, top.moving),
             words := Concatenation(List([1 .. Length(top.moving)], word),
               List(RelatorsOfFpGroup(presented), ExtRepOfObj)));
end;

# Some elements of the kernel, in the same form.
GROUPFILTERS.RandomRelators := function(top)
  local source, relator;
  source := RandomSource(IsMersenneTwister, 1);
  relator := function(length)
    local word;
    word := List([1 .. length], k -> Random(source, 1, Length(top.labels)));
    return Concatenation(Concatenation(List(word, i -> [i, 1])),
      GROUPFILTERS.CancellingWord(top, Product(top.labels{word})));
  end;
  return rec(factors := top.factors,
             words := List([3 .. 10 + Length(top.moving)], relator));
end;

# <known> has for each part a polycyclic sequence of a normal subgroup of prime
# power order. <order> is that of B, or fail.
GROUPFILTERS.AddKernel := function(top, known, order)
  local domain, bounds, close, isComplete, fixing;
  domain := GROUPFILTERS.Permute(top).domain;
  bounds := List(domain.primes, function(p)
    if order = fail then
      return fail;
    fi;
    return PValuation(order / Size(top.group), p);
  end);
  close := function(seeds)
    local answers;
    answers := List([1 .. Length(known)], k -> GROUPFILTERS.AskAboutMaps(
      "closure", domain.weighted[k].shape, top.flags[k], known[k],
      List(seeds.factors, data -> data[k]), seeds.words,
      List(top.moving, data -> data[k]), bounds[k]));
    known := List(answers, answer -> answer[1]);
    top.levels := List(answers, answer -> answer[2]);
  end;
  isComplete := {} -> List(known, Length) = bounds or IsEmpty(top.moving);
  fixing := top.generators{Positions(top.permutations, ())};
  close(rec(factors := fixing,
            words := GROUPFILTERS.GeneratorWords(Length(fixing))));
  if not isComplete() and order <> fail then
    close(GROUPFILTERS.RandomRelators(top));
  fi;
  if not isComplete() then
    close(GROUPFILTERS.Relators(top));
  fi;
  top.sequences := known;
  top.members := GROUPFILTERS.InParts(domain, known);
  top.order := Size(top.group) * Product(ListN(domain.primes, known,
                                               {p, list} -> p ^ Length(list)));
end;

# For each of the <words> in the <factors>, the exponents of its inverse on the
# members, as a word; or fail if it is not in the kernel.
GROUPFILTERS.SiftKernel := function(structure, factors, words)
  local result, offset, k, part, answers, i, word;
  result := List(words, word -> []);
  offset := 0;
  for k in [1 .. Length(structure.sequences)] do
    part := structure.domain.weighted[k];
    answers := GROUPFILTERS.AskAboutMaps("sift", part.shape, structure.flags[k],
      structure.sequences[k], List(factors, data -> data[k]), words,
      part.class);
    for i in [1 .. Length(words)] do
      word := answers[i];
      if word = fail or result[i] = fail then
        result[i] := fail;
      else
        Append(result[i], GROUPFILTERS.ShiftedWord(word, offset));
      fi;
    od;
    offset := offset + Length(structure.sequences[k]);
  od;
  return result;
end;

# For each entry of <list>, data or fail, whether it lies in the group.
GROUPFILTERS.AreMembers := function(structure, list)
  local factors, words, asked, i, word;
  factors := ShallowCopy(structure.factors);
  words := [];
  asked := [];
  for i in PositionsProperty(list, data -> data <> fail) do
    word := GROUPFILTERS.CancellingWord(structure,
      GROUPFILTERS.TopPermutation(structure, list[i]));
    if word <> fail then
      Add(factors, list[i]);
      Add(words, Concatenation([Length(factors), 1], word));
      Add(asked, i);
    fi;
  od;
  words := GROUPFILTERS.SiftKernel(structure, factors, words);
  return BlistList([1 .. Length(list)],
                   asked{PositionsProperty(words, word -> word <> fail)});
end;

# The deep members come first, since products with them are cheap.
GROUPFILTERS.RandomMember := function(structure, source)
  local word, at, k, i;
  word := [];
  at := Length(structure.factors) + Length(structure.members);
  for k in Reversed([1 .. Length(structure.sequences)]) do
    for i in structure.sequences[k] do
      Append(word, [at, Random(source, 0, structure.domain.primes[k] - 1)]);
      at := at - 1;
    od;
  od;
  Append(word, GROUPFILTERS.CancellingWord(structure,
                                           Random(source, structure.group)));
  return GROUPFILTERS.ProductOf(structure.domain,
    Concatenation(structure.factors, structure.members), word);
end;
