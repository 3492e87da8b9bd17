# The group of a polycyclic presentation that need not be consistent, by cyclic
# extensions from the bottom up. A stage maps onto the subgroup that the
# generators so far generate, and is a record with
#   orders, blocks  its presentation, as PcGroup reads it
#   pcgs, one       of that pc group
#   sources         per pc generator, [g, e] if it stands for generator g ^ e
#   images          per generator so far, its element

# <images> are words on the new pc generators.
GROUPFILTERS.Stage := function(orders, blocks, sources, images)
  local stage, group;
  group := GROUPFILTERS.PcGroup(orders, blocks);
  stage := rec(orders := orders, blocks := blocks, sources := sources,
               group := group, pcgs := FamilyPcgs(group), one := One(group));
  stage.images := List(images, word -> GROUPFILTERS.Element(stage.pcgs, word));
  return stage;
end;

# The <stage> modulo the normal closure of the <defects>.
GROUPFILTERS.StageQuotient := function(stage, defects)
  local pcgs;
  pcgs := stage.pcgs mod InducedPcgs(stage.pcgs,
    NormalClosure(stage.group, SubgroupNC(stage.group, defects)));
  return GROUPFILTERS.Stage(RelativeOrders(pcgs),
    [[0, GROUPFILTERS.ComputedRelations(pcgs)]],
    stage.sources{List(pcgs, x -> DepthOfPcElement(stage.pcgs, x))},
    List(stage.images, x -> GROUPFILTERS.Word(pcgs, x)));
end;

# A map is the list of the images of the pc generators.
GROUPFILTERS.Mapped := {map, x} ->
  GROUPFILTERS.Value(ExtRepOfObj(x), map, One(x));

GROUPFILTERS.MapPower := function(map, n)
  local half;
  if n = 1 then
    return map;
  fi;
  half := GROUPFILTERS.MapPower(map, QuoInt(n, 2));
  half := List(half, x -> GROUPFILTERS.Mapped(half, x));
  if IsEvenInt(n) then
    return half;
  fi;
  return List(half, x -> GROUPFILTERS.Mapped(map, x));
end;

# An element can act by <map> and have <power> as its <order>-th power just when
# the map is an endomorphism that fixes the power, and whose own power is
# conjugation by it (Hoelder). These elements must be trivial for that.
GROUPFILTERS.Defects := function(stage, map, order, power)
  local pcgs, defects, require, l, k, conjugate;
  pcgs := stage.pcgs;
  defects := [];
  require := function(x, y)
    if x <> y then
      AddSet(defects, LeftQuotient(x, y));
    fi;
  end;
  for l in [1 .. Length(pcgs)] do
    require(map[l] ^ stage.orders[l],
            GROUPFILTERS.Mapped(map, pcgs[l] ^ stage.orders[l]));
    for k in [1 .. l - 1] do
      conjugate := pcgs[l] ^ pcgs[k];
      if conjugate <> pcgs[l] or map[l] <> pcgs[l] or map[k] <> pcgs[k] then
        require(map[l] ^ map[k], GROUPFILTERS.Mapped(map, conjugate));
      fi;
    od;
  od;
  require(power, GROUPFILTERS.Mapped(map, power));
  map := GROUPFILTERS.MapPower(map, order);
  for l in [1 .. Length(pcgs)] do
    require(map[l], pcgs[l] ^ power);
  od;
  return defects;
end;

# The <stage> under x, where x ^ <order> = <power> and x acts by <map>. It gets
# a pc generator for each prime factor of the order.
GROUPFILTERS.Extension := function(stage, generator, sign, order, map, power)
  local primes, count, shifted, relations, add, sources, k, l, images;
  primes := Factors(order);
  count := Length(primes);
  shifted := function(x)
    x := ShallowCopy(ExtRepOfObj(x));
    return x + List([1 .. Length(x)], i -> count * (i mod 2));
  end;
  relations := [];
  add := function(l, k, word)
    Append(relations, Concatenation([l, k, Length(word)], word));
  end;
  sources := [];
  for k in [1 .. count] do
    sources[k] := [generator, sign * Product(primes{[1 .. k - 1]})];
    for l in Filtered([1 .. Length(map)], l -> map[l] <> stage.pcgs[l]) do
      add(count + l, k, shifted(map[l]));
    od;
    if k < count then
      add(k, k, [k + 1, 1]);
      map := GROUPFILTERS.MapPower(map, primes[k]);
    fi;
  od;
  add(count, count, shifted(power));
  images := List(stage.images, shifted);
  stage := GROUPFILTERS.Stage(Concatenation(primes, stage.orders),
    Concatenation([[0, relations]],
                  List(stage.blocks, block -> [block[1] + count, block[2]])),
    Concatenation(sources, stage.sources), images);
  stage.images[generator] := stage.pcgs[1] ^ sign;
  return stage;
end;

# The stage for all the kernel's <steps>.
GROUPFILTERS.LastStage := function(steps)
  local stage, value, step, conjugates, pair, map, defects;
  stage := GROUPFILTERS.Stage([], [], [], []);
  value := word -> GROUPFILTERS.Value(word, stage.images, stage.one);
  for step in Reversed(steps) do
    if step[3] = 1 then
      stage.images[step[1]] := value(step[4]) ^ step[2];
      continue;
    fi;
    conjugates := [];
    for pair in step[5] do
      conjugates[pair[1]] := pair[2];
    od;
    repeat
      map := List(stage.sources, s -> value(conjugates[s[1]]) ^ s[2]);
      defects := GROUPFILTERS.Defects(stage, map, step[3], value(step[4]));
      if not IsEmpty(defects) then
        stage := GROUPFILTERS.StageQuotient(stage, defects);
      fi;
    until IsEmpty(defects);
    stage := GROUPFILTERS.Extension(stage, step[1], step[2], step[3], map,
                                    value(step[4]));
  od;
  return stage;
end;

# The group with this <data>, among whose relators the kernel found the <steps>,
# as a stage.
GROUPFILTERS.PolycyclicStage := function(caller, subject, steps, data)
  local primes, power, answer, sources, stage, defects;
  primes := Collected(Concatenation(List(
    Filtered(steps, step -> step[3] > 1), step -> Factors(step[3]))));
  for power in primes do
    GROUPFILTERS.CheckLimits(caller, subject, power[1], power[2]);
  od;
  answer := fail;
  # The kernel is far faster, but only has consistent p-groups.
  if Length(primes) = 1 then
    answer := GROUPFILTERS.Ask(caller, subject, "collect", [data, power[1]]);
  fi;
  if answer = fail then
    stage := GROUPFILTERS.LastStage(steps);
  else
    sources := Concatenation(List(steps, step -> List(
      [1 .. LogInt(step[3], power[1])],
      k -> [step[1], step[2] * power[1] ^ (k - 1)])));
    stage := GROUPFILTERS.Stage(List(sources, s -> power[1]), [[0, answer[1]]],
                                sources, answer[2]);
  fi;
  defects := Set(data[2],
                 word -> GROUPFILTERS.Value(word, stage.images, stage.one));
  if ForAll(defects, IsOne) then
    return stage;
  fi;
  return GROUPFILTERS.StageQuotient(stage, defects);
end;
