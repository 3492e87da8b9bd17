gap> START_TEST("arguments.tst");
gap> G := DihedralGroup(16);; F := LowerCentralFilter(G);; terms := FilterTerms(F);;
gap> RefinedFilter();
Error, RefinedFilter: usage: RefinedFilter(G or F[, opts or H])
gap> RefinedFilter(3);
Error, RefinedFilter: the 1st argument must be a group or a filter
gap> RefinedFilter(G, G);
Error, RefinedFilter: the 2nd argument <opts> must be a record of options
gap> RefinedFilter(F, 3);
Error, RefinedFilter: the 2nd argument must be a normal subgroup, a list of
them, or a record of options
gap> RefinedFilter(G, rec(source := "rings"));
Error, RefinedFilter: the 2nd argument <opts> has the unknown option "source";
the options are "sources", "steps", "threads", "check"
gap> RefinedFilter(G, rec(sources := ["ring"]));
Error, RefinedFilter: <opts>.sources has the unknown source "ring"; the sources
are "all", "rings", "derivation", "adjoint", "left", "right", "centroid",
"powers", "commutators", "centralisers", "socle", "isotypic", "lie", "colours",
"sections", "strata", "subgroups", "elements", "kernels", "relations", "ranks",
"pfaffian", "automorphisms", "complete"
gap> RefinedFilter(G, rec(sources := 1));
Error, RefinedFilter: <opts>.sources must be a source name or a list of them
gap> RefinedFilter(G, rec(steps := -1));
Error, RefinedFilter: <opts>.steps must be a non-negative integer or infinity
gap> RefinedFilter(G, rec(threads := 0));
Error, RefinedFilter: <opts>.threads must be a positive integer
gap> RefinedFilter(G, rec(check := fail));
Error, RefinedFilter: <opts>.check must be true or false
gap> RefinedFilter(F, Subgroup(G, [G.1]));
Error, RefinedFilter: the 2nd argument <H> must be a normal subgroup
gap> RefinedFilter(F, DihedralGroup(16));
Error, RefinedFilter: the 2nd argument <H> must be a subgroup of the filter's
group, but has elements outside it
gap> RefinedFilter(F, TrivialGroup());
Error, RefinedFilter: the 2nd argument <H> must be a subgroup of the filter's
group, but has elements outside it
gap> RefinedFilter(LowerCentralFilter(terms[2]), G);
Error, RefinedFilter: the 2nd argument <H> must be a subgroup of the filter's
group, but has elements outside it
gap> RefinedFilter(F, Reversed(terms));
Error, RefinedFilter: entry 2 of the 2nd argument <H> must be contained in
entry 1
gap> RefinedFilter(F, [G, 1]);
Error, RefinedFilter: entry 2 of the 2nd argument <H> must be a group
gap> RefinedFilter(GroupPrefilter(G, [1], [G]));
Error, RefinedFilter: the 1st argument <F> must be a filter, not a prefilter;
GeneratedFilter makes one
gap> RefinedFilter(FreeGroup(2));
Error, RefinedFilter: the 1st argument <G> must be finite
gap> RefinedFilter(Group([[1, 1], [0, 1]]));
Error, RefinedFilter: the 1st argument <G> must be finite
gap> free := FreeGroup("a", "b");;
gap> RefinedFilter(free / [free.1 ^ 2]);
Error, RefinedFilter: the 1st argument <G> must be finite
gap> RefinedFilter(free / ParseRelators(free, "a^2, b^3, (ab)^7"));
Error, RefinedFilter: the 1st argument <G> was not shown to be finite; for its
largest p-quotient of class c, use Image(EpimorphismPGroup(G, p, c))
gap> RefinedFilter(Group(List([1 .. 3], i -> (i, i + 1))), rec(), 1);
Error, RefinedFilter: usage: RefinedFilter(G or F[, opts or H])
gap> PCentralFilter(G, 3);
Error, PCentralFilter: the 2nd argument <p> must divide the order of <G>, but 3
is not among its primes 2
gap> PCentralFilter(G, 4);
Error, PCentralFilter: the 2nd argument <p> must be a prime
gap> PCentralFilter(SymmetricGroup(3));
Error, PCentralFilter: the 1st argument <G> is not a p-group, so the 2nd
argument <p> must be given
gap> JenningsFilter(SymmetricGroup(3));
Error, JenningsFilter: the 1st argument <G> must be a p-group
gap> JenningsFilter(CyclicGroup(2 ^ 130));
Error, JenningsFilter: for the 1st argument <G>, an index entry would be above
the limit of 2^120
gap> GroupFilter(G, [1, 2], terms);
Error, GroupFilter: the 2nd argument <indices> must have one entry for each
term, but has 2 for 3
gap> GroupFilter(G, [1, -2, 3], terms);
Error, GroupFilter: entry 2 of the 2nd argument <indices> must be a non-
negative integer or a nonempty list of them
gap> GroupFilter(G, [1, 3, 2], terms);
Error, GroupFilter: entry 3 of the 2nd argument <indices> must come after entry
2 in the lexicographic order
gap> GroupFilter(G, [1, [2, 0], 3], terms);
Error, GroupFilter: entry 2 of the 2nd argument <indices> must have length 1,
not 2
gap> GroupFilter(G, [1, 2, 2 ^ 121], terms);
Error, GroupFilter: entry 3 of the 2nd argument <indices> has an entry above
the limit of 2^120
gap> GroupFilter(G, [1, 2, 3], terms{[1, 3, 2]});
Error, GroupFilter: entry 3 of the 3rd argument <terms> must be contained in
entry 2
gap> GroupFilter(G, [1, 2, 3], terms{[1, 2, 2]});
Error, GroupFilter: entry 3 of the 3rd argument <terms> must be smaller than
entry 2
gap> GroupFilter(G, [1, 2], [G, TrivialSubgroup(G)]);
Error, GroupFilter: entry 2 of the 3rd argument <terms> is trivial, and the
trivial term has no maximal index
gap> GroupFilter(G, [2, 4, 5], terms);
Error, GroupFilter: the 3rd argument <terms> breaks the filter law: the
commutator of entries 1 and 2 is not in the term at every sum of their indices
gap> GroupFilterByMinimalIndices(G, [1, 2, 3], terms);
Error, GroupFilterByMinimalIndices: the 2nd argument <indices> must start with
the zero index
gap> GeneratedFilter(GroupPrefilter(G, [2 ^ 120], [G]));
Error, GeneratedFilter: for the 1st argument <P>, an index entry would be above
the limit of 2^120
gap> F[-1];
Error, EvaluateFilter: the 2nd argument <s> must be a non-negative integer or a
nonempty list of them
gap> F[[1, 1]];
Error, EvaluateFilter: the 2nd argument <s> must have length 1, not 2
gap> TermOrders(G);
Error, TermOrders: the 1st argument <F> must be a filter or a prefilter
gap> GradedProduct(F, 0, 1);
Error, GradedProduct: the 2nd argument <s> must not be zero
gap> GradedProduct(LowerCentralFilter(SmallGroup(64, 18)), 1, 1);
Error, GradedProduct: the layers of <F> at <s>, <t> and <s> + <t> must be
elementary abelian for one prime; RefinedFilter splits them
gap> GradedLieRing(GroupFilterByMinimalIndices(terms[3], [[0, 0], [1, 0]],
>                                              [terms[3], TrivialSubgroup(G)]));
Error, GradedLieRing: the 1st argument <F> must have a maximal index for each
term but the last; FilledFilter makes such a filter
gap> L := GradedLieRing(F);;
gap> GradedImage(L, G.1, 2);
Error, GradedImage: the 2nd argument <g> must lie in the term at <s>
gap> GradedImage(L, (1, 2));
Error, GradedImage: the 2nd argument <g> must lie in a term with a positive
index
gap> GradedPreimage(L, Sum(Basis(L)));
Error, GradedPreimage: the 2nd argument <x> must be homogeneous
gap> BimapByMatrices([[[1]]]);
Error, BimapByMatrices: the 1st argument <mats> must be a nonempty list of
matrices over a finite field
gap> BimapByMatrices([[[Z(4)]]]);
Error, BimapByMatrices: entry 1 of the 1st argument <mats> must be a 1 x 1
matrix over the prime field GF(2)
gap> BimapByMatrices([[[Z(3)]], [[Z(3), Z(3)]]]);
Error, BimapByMatrices: entry 2 of the 1st argument <mats> must be a 1 x 1
matrix over the prime field GF(3)
gap> BimapRing(GradedProduct(F, 1, 1), "adj");
Error, BimapRing: the 2nd argument <name> must be one of "adjoint", "centroid",
"derivation", "left", "right"
gap> AutomorphismGroupByFilter(FreeGroup(2));
Error, AutomorphismGroupByFilter: the 1st argument <G> must be finite
gap> IsomorphismByFilter(G, F);
Error, IsomorphismByFilter: the 2nd argument <H> must be a group

# An inconsistent presentation: caught when short or sparse, and else on request.
gap> broken := n -> Workloads.FromCommutators(3, n,
>      [[2, 1, [4, 1]], [4, 3, [5, 1]]]);;
gap> RefinedFilter(broken(5));
Error, RefinedFilter: for the 1st argument <G>, the pc presentation is
inconsistent
gap> RefinedFilter(broken(40));
Error, RefinedFilter: for the 1st argument <G>, the pc presentation is
inconsistent
gap> G40 := Workloads.FromCommutators(3, 40, Concatenation([[4, 3, [5, 1]]],
>      [[2, 1, [4, 1]]], List(Combinations([6 .. 20], 2), x -> [x[2], x[1], [40, 1]])));;
gap> RefinedFilter(G40, rec(check := true));
Error, RefinedFilter: for the 1st argument <G>, the pc presentation is
inconsistent

# Whatever the arguments, a call returns or fails with its own name.
gap> B := GradedProduct(F, 1, 1);;
gap> values := [0, 1, -1, 2 ^ 200, 1 / 2, 1., infinity, fail, "", "rings", [], [1],
>      [, 1], [[]], [1 .. 2 ^ 40], [[1, 2], [3]], rec(), rec(steps := 1.), Z(2), [Z(2)],
>      (1, 2), G, G.1, [G], terms, F, L, L.1, B, BimapRing(B, "left"), Integers, Size];;
gap> calls := rec(RefinedFilter := 2, LowerCentralFilter := 1, PCentralFilter := 2,
>      JenningsFilter := 1, GroupFilter := 3, GroupPrefilter := 3, GeneratedFilter := 1,
>      GroupFilterByMinimalIndices := 3, EvaluateFilter := 2, BoundaryFilter := 1,
>      IsFullFilter := 1, FilledFilter := 1, FilterTerms := 1, TermOrders := 1,
>      MaximalIndices := 1, MinimalIndices := 1, FilterSign := 1, IndexedTerms := 1,
>      RefinementSteps := 1, GradedLieRing := 1, GradedIndices := 1, GradedImage := 2,
>      GradedComponent := 2, GradedPreimage := 2, GradedProduct := 3, BimapRing := 2,
>      BimapByMatrices := 1, BimapMatrices := 1, BimapValue := 3, BimapRingAction := 2,
>      FilterFingerprint := 1, AutomorphismGroupByFilter := 2, DotFilter := 1,
>      IsomorphismByFilter := 2, FrattiniActionByFilter := 1, CanonicalFormByFilter := 2,
>      CanonicalCodeByFilter := 2, GroupByCanonicalCode := 2, IdGroupByFilter := 2,
>      IsomorphismClassesByFilter := 2, CharacteristicSeriesByFilter := 2,
>      CharacteristicSubgroupsByFilter := 2, DotCharacteristicSubgroups := 2);;
gap> strays := [];;
gap> for name in RecNames(calls) do
>      for arguments in Cartesian(List([1 .. calls.(name)], i -> [1 .. Length(values)])) do
>        if calls.(name) < 3 or arguments[1] in [22, 26, 29] then
>          message := CallFuncList(Oracles.Message,
>                                  Concatenation([ValueGlobal(name)], values{arguments}));
>          if message <> fail
>              and not StartsWith(message, Concatenation("Error, ", name, ": ")) then
>            Add(strays, [name, arguments]);
>          fi;
>        fi;
>      od;
>    od;
gap> strays;
[  ]
gap> STOP_TEST("arguments.tst", 0);
