# The Sylow subgroups of a nilpotent group of matrices over GF(q) or Z/n.
# The scalars are a record with
#   modulus         the characteristic
#   reduction       the coefficients of z^f, for a basis 1, z, ... of GF(p^f)
#   encode(rows)    the entries as integers, or fail if they are not scalars
#   decode(list)    the entries for such integers

GROUPFILTERS.IsSquare := function(g, dimension)
  if IsList(g) and not IsMatrixObj(g) then
    return Length(g) = dimension
      and ForAll(g, row -> IsList(row) and Length(row) = dimension);
  fi;
  return IsMatrixObj(g) and NrRows(g) = dimension and NrCols(g) = dimension;
end;

GROUPFILTERS.MatrixRows := function(g)
  if IsList(g) and IsList(g[1]) then
    return g;
  fi;
  return Unpack(g);
end;

GROUPFILTERS.FieldScalars := function(p, f)
  local field, basis, known, coefficients, scalars;
  field := GF(p, f);
  basis := CanonicalBasis(field);
  if f > 1 and ForAny([1 .. f], k -> basis[k] <> basis[2] ^ (k - 1)) then
    basis := Basis(field, List([1 .. f], k -> Z(p, f) ^ (k - 1)));
  fi;
  known := [];
  coefficients := function(x)
    local at;
    if IsZero(x) then
      return ListWithIdenticalEntries(f, 0);
    elif p ^ f > MAXSIZE_GF_INTERNAL then
      return List(Coefficients(basis, x), IntFFE);
    fi;
    at := LogFFE(x, basis[2]) + 1;
    if not IsBound(known[at]) then
      known[at] := List(Coefficients(basis, x), IntFFE);
    fi;
    return known[at];
  end;
  scalars := rec(modulus := p, reduction := [0], field := field);
  if f > 1 then
    scalars.reduction := coefficients(basis[2] ^ f);
  fi;
  scalars.encode := function(rows)
    if ForAny(rows, row -> f mod DegreeFFE(row) <> 0) then
      return fail;
    elif f = 1 then
      return Concatenation(List(rows, IntVecFFE));
    fi;
    return Concatenation(List(Concatenation(rows), coefficients));
  end;
  scalars.decode := list -> Sum([1 .. f],
    k -> list{[k, k + f .. Length(list) - f + k]} * basis[k]);
  return scalars;
end;

# The scalars of the matrices, or fail if they are of another kind.
GROUPFILTERS.Scalars := function(matrices)
  local rows, one;
  rows := Concatenation(List(matrices, GROUPFILTERS.MatrixRows));
  one := One(rows[1][1]);
  if IsFFE(one) then
    return GROUPFILTERS.FieldScalars(Characteristic(one),
                                     Lcm(Set(rows, DegreeFFE)));
  elif not IsZmodnZObj(one) then
    return fail;
  fi;
  return rec(modulus := Characteristic(one), reduction := [0],
    encode := rows -> List(Concatenation(rows), Int),
    decode := list -> List(list, x -> ZmodnZObj(FamilyObj(one), x)));
end;

# The matrix with these <entries>, row by row, in the representation of <one>.
GROUPFILTERS.MatrixLike := function(one, scalars, entries)
  local n, rows;
  n := NrRows(one);
  rows := List([0, n .. n * (n - 1)], at -> entries{[at + 1 .. at + n]});
  if not (IsList(one) and IsList(one[1])) then
    return Immutable(Matrix(rows, one));
  elif IsBound(scalars.field) then
    return ImmutableMatrix(scalars.field, rows, true);
  fi;
  return MakeImmutable(rows);
end;

# A power of <p> that the order of each p-element modulo p^k divides.
GROUPFILTERS.UnipotentExponent := {p, k, dimension} ->
  p ^ (k + LogInt(dimension, p));

# The group on the <matrices>, as a Sylow subgroup. It is fail unless they
# generate a <p>-group, and are the identity modulo the rest of the modulus.
GROUPFILTERS.UnipotentSylow := function(caller, subject, scalars, p, matrices)
  local one, k, rest, identity, unit, encode, decode, entries, answer;
  one := One(matrices[1]);
  k := PValuation(scalars.modulus, p);
  rest := scalars.modulus / p ^ k;
  if k = 0 or p ^ k >= 2 ^ 60 or p > GROUPFILTERS.Limits.prime then
    return fail;
  fi;
  identity := scalars.encode(GROUPFILTERS.MatrixRows(one));
  unit := GROUPFILTERS.Idempotent(p ^ k, scalars.modulus);
  encode := function(g)
    g := scalars.encode(GROUPFILTERS.MatrixRows(g));
    if rest = 1 then
      return g;
    elif g mod rest <> identity then
      return fail;
    fi;
    return g mod p ^ k;
  end;
  decode := function(list)
    if rest > 1 then
      list := (identity + (list - identity) * unit) mod scalars.modulus;
    fi;
    return GROUPFILTERS.MatrixLike(one, scalars, scalars.decode(list));
  end;
  entries := List(matrices, encode);
  if fail in entries then
    return fail;
  fi;
  answer := GROUPFILTERS.Ask(caller, subject, "matrix group",
    [[p, k, scalars.reduction, NrRows(one)], entries]);
  if answer = fail then
    return fail;
  fi;
  return GROUPFILTERS.NewSylow(answer,
    GROUPFILTERS.UnipotentExponent(p, k, NrRows(one)), encode, decode);
end;

# The same for <p>-elements that are not unipotent, by GAP's permutations.
GROUPFILTERS.SemisimpleSylow := function(caller, subject, p, matrices)
  local model, sylows;
  model := GroupWithGenerators(matrices);
  model := GROUPFILTERS.MappedModel(model, IsomorphismPermGroup(model));
  if model.primes <> [p] then
    return fail;
  fi;
  sylows := GROUPFILTERS.PermutationSylows(caller, subject,
    GeneratorsOfGroup(model.group), model.element, model.back);
  return sylows[1];
end;

# A multiple of the order of the matrix <g>, or fail if it is singular.
GROUPFILTERS.OrderMultiple := function(scalars, g)
  local order, power, residue;
  order := 1;
  for power in Collected(Factors(scalars.modulus)) do
    residue := GROUPFILTERS.MatrixRows(g);
    if not IsBound(scalars.field) then
      residue := List(residue, row -> List(row, Int)) * One(GF(power[1]));
    fi;
    if RankMat(residue) < Length(residue) then
      return fail;
    fi;
    order := Lcm(order, Order(residue) * power[1] ^ (power[2] - 1));
  od;
  return order;
end;

# Pairs of a prime and the nontrivial parts for it of the <generators>, or fail
# if parts for different primes do not commute.
GROUPFILTERS.PrimaryParts := function(caller, subject, scalars, generators)
  local orders, order, parts, power, own;
  orders := List(generators, g -> GROUPFILTERS.OrderMultiple(scalars, g));
  if fail in orders then
    GROUPFILTERS.Error(caller, "generator ", Position(orders, fail), " of ",
                       subject, " is not invertible");
  fi;
  order := Lcm(orders);
  parts := [];
  for power in Collected(Concatenation(List(Set(orders), PrimeDivisors))) do
    own := GROUPFILTERS.Idempotent(power[1] ^ PValuation(order, power[1]),
                                   order);
    own := Filtered(ListN(generators, orders, {g, n} -> g ^ (own mod n)),
                    g -> not IsOne(g));
    if ForAny(parts, part -> ForAny(part[2],
                               g -> ForAny(own, h -> g * h <> h * g))) then
      return fail;
    elif not IsEmpty(own) then
      Add(parts, [power[1], own]);
    fi;
  od;
  return parts;
end;

GROUPFILTERS.CheckMatrices := function(caller, subject, generators)
  local i;
  for i in [1 .. Length(generators)] do
    if not GROUPFILTERS.IsSquare(generators[i], NrRows(generators[1])) then
      GROUPFILTERS.Error(caller, "the generators of ", subject, " must be ",
        "square matrices of one size, but generator ", i, " is not");
    elif not IsIdenticalObj(FamilyObj(generators[i]),
                            FamilyObj(generators[1])) then
      GROUPFILTERS.Error(caller, "the generators of ", subject, " must be ",
        "over one ring, but generators 1 and ", i, " are not");
    fi;
  od;
end;

# The Sylow subgroups of <G>, or fail if it is not nilpotent, or if no prime of
# its order divides the characteristic.
GROUPFILTERS.MatrixSylows := function(caller, subject, G)
  local generators, scalars, sylow, parts, sylows, part;
  GROUPFILTERS.CheckMatrices(caller, subject, GeneratorsOfGroup(G));
  generators := GeneratorsOfGroup(G);
  scalars := GROUPFILTERS.Scalars(Concatenation(generators, [One(G)]));
  if scalars = fail then
    GROUPFILTERS.CheckInvertible(caller, subject, generators);
    return fail;
  elif ForAll(generators, IsOne) then
    return [];
  elif IsPrimePowerInt(scalars.modulus) then
    sylow := GROUPFILTERS.UnipotentSylow(caller, subject, scalars,
                                         SmallestRootInt(scalars.modulus),
                                         generators);
    if sylow <> fail then
      return [sylow];
    fi;
  fi;
  parts := GROUPFILTERS.PrimaryParts(caller, subject, scalars, generators);
  if parts = fail or ForAll(parts, part -> scalars.modulus mod part[1] > 0) then
    return fail;
  fi;
  GROUPFILTERS.CheckPrime(caller, subject, Last(parts)[1]);
  sylows := List(parts, part -> GROUPFILTERS.UnipotentSylow(caller, subject,
                                  scalars, part[1], part[2]));
  for part in Positions(sylows, fail) do
    if Length(parts) > 1 and parts[part][1] <> scalars.modulus then
      sylows[part] := GROUPFILTERS.SemisimpleSylow(caller, subject,
                                                   parts[part][1],
                                                   parts[part][2]);
    fi;
    if sylows[part] = fail then
      return fail;
    fi;
  od;
  return sylows;
end;

GROUPFILTERS.CheckInvertible := function(caller, subject, generators)
  local i;
  i := PositionProperty(generators, g -> IsCyclotomicCollColl(g)
                                         and RankMat(g) < Length(g));
  if i <> fail then
    GROUPFILTERS.Error(caller, "generator ", i, " of ", subject,
                       " is not invertible");
  fi;
end;

# Whether <G> is a group of matrices of rational functions in which a short word
# has a trace that is not constant, and so infinite order. GAP's test of
# finiteness would list elements for ever.
GROUPFILTERS.HasTranscendentalTrace := function(G)
  local words;
  if not IsMatrixGroup(G) or not IsRationalFunction(One(G)[1, 1]) then
    return false;
  fi;
  words := Concatenation(GeneratorsOfGroup(G), [One(G)]);
  return ForAny(words, g -> ForAny(words, h -> ForAny(words,
    k -> not IsConstantRationalFunction(TraceMat(g * h * k)))));
end;
