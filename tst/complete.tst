gap> START_TEST("complete.tst");
gap> source := Oracles.Source(11);; complete := rec(sources := "complete");;

# The longest series, of characteristic terms, carried along by isomorphisms.
gap> Oracles.Failures([16, 64, 128, 243, 512, 729, 5 ^ 5], 10, function(G)
>      local F;
>      F := RefinedFilter(G, complete);
>      return Length(F) = Oracles.Ceiling(G) and Oracles.IsCharacteristic(F)
>        and Oracles.ObeysLaw(F) and Oracles.IsCanonical(G, complete, source);
>    end);
[  ]

# At larger primes the default gets there too, and canonically.
gap> Oracles.Failures([5 ^ 6, 7 ^ 6, 11 ^ 6], 25, G -> Oracles.IsCanonical(G, rec(), source)
>      and Length(RefinedFilter(G)) = Length(RefinedFilter(G, complete)));
[  ]
gap> List([253, 481], k -> Length(RefinedFilter(SmallGroup(7 ^ 6, k))));
[ 4, 6 ]

# Where automorphisms act as scalars, every subspace is a submodule.
gap> G := Workloads.ClassTwo(5, 7, 7, 100, 1);; iso := Oracles.Layered(G, source);;
gap> F := RefinedFilter(G, complete);;
gap> [Length(F), Oracles.Carries(iso, F, RefinedFilter(Range(iso), complete))];
[ 14, true ]

# A pencil is split by its Pfaffian, with or without further relations.
gap> G := Workloads.ClassTwo(5, 12, 2, 100, 1);;
gap> Length(RefinedFilter(G)) = Length(RefinedFilter(G, complete));
true
gap> H := DirectProduct(G, CyclicGroup(125));; pfaffian := rec(sources := "pfaffian");;
gap> [Length(RefinedFilter(H, pfaffian)) >= Length(RefinedFilter(G)),
>     Oracles.IsCanonical(H, pfaffian, source)];
[ true, true ]

# Other filters of characteristic subgroups are completed, and the rest refused.
gap> Oracles.Failures([32, 64, 81, 243], 8, function(G)
>      iso := Oracles.Scrambled(G, source);
>      return ForAll([LowerCentralFilter, JenningsFilter], function(start)
>        F := RefinedFilter(start(G), complete);
>        return Length(F) = Oracles.Ceiling(G) and Oracles.IsCharacteristic(F)
>          and Oracles.Carries(iso, F, RefinedFilter(start(Range(iso)), complete));
>      end);
>    end);
[  ]
gap> G := SmallGroup(729, 100);;
gap> RefinedFilter(PCentralFilter(G), complete) = RefinedFilter(G, complete);
true
gap> G := ElementaryAbelianGroup(27);;
gap> F := RefinedFilter(PCentralFilter(G), Subgroup(G, [G.1]));;
gap> Oracles.Message(RefinedFilter, F, complete);
"Error, RefinedFilter: for the 1st argument <F>, some automorphism moves a term of th\
e filter, and the source \"complete\" works with all automorphisms; refine the\
 group itself, or use other sources"
gap> RefinedFilter(F) = F;
true
gap> STOP_TEST("complete.tst", 0);
