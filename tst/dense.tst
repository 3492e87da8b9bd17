# Dense presentations, which the search replaces by sparse ones. GAP checks the
# maps by its own collection.
gap> START_TEST("dense.tst");
gap> ReadPackage("GroupFilters", "tst/autoracles.g");;
gap> source := Oracles.Source(1);;
gap> pc := G -> PcGroupWithPcgs(Pcgs(Image(IsomorphismPcGroup(G))));;
gap> groups := [Workloads.Unitriangular(6, 2), Workloads.Unitriangular(6, 3),
>      Workloads.SylowOfSymmetric(20, 2), Workloads.SylowOfSymmetric(27, 3),
>      Workloads.SylowOfSymmetric(50, 5), Workloads.Section(7, 5, 4, 2),
>      Families.Free(2, 2, 4), Families.Free(2, 3, 4), Families.Free(2, 17, 4),
>      pc(Families.Grigorchuk(5)), pc(Families.Congruence(2, 2, 6)),
>      pc(Families.Congruence(2, 3, 5)),
>      DirectProduct(Workloads.Unitriangular(5, 2), QuaternionGroup(64)),
>      DirectProduct(Workloads.Unitriangular(5, 3), CyclicGroup(81))];;
gap> isBijection := function(map)
>      map := AutOracles.Plain(map);
>      return map <> fail and IsBijective(map);
>    end;;
gap> failed := function(G)
>      local H, K, A, a, x, complete;
>      H := Range(Oracles.Layered(G, source));
>      K := Range(Oracles.Layered(G, source));
>      A := AutomorphismGroupByFilter(H);
>      a := Random(source, A);
>      x := Random(source, H);
>      complete := X -> RefinedFilter(X, rec(sources := "complete"));
>      return AutOracles.Failed(rec(
>        order := {} -> Size(A) = Size(AutomorphismGroupByFilter(G)),
>        image := {} -> x ^ a = x ^ AutOracles.Plain(a) and isBijection(a),
>        member := {} -> AutOracles.Plain(a) in A
>          and IsInnerAutomorphism(One(A) * InnerAutomorphism(H, x)),
>        code := {} -> CanonicalCodeByFilter(H) = CanonicalCodeByFilter(G),
>        form := {} -> isBijection(CanonicalFormByFilter(H)),
>        isomorphisms := {} -> ForAll([[H, K], [G, H], [H, G]],
>          pair -> isBijection(CallFuncList(IsomorphismByFilter, pair))),
>        complete := {} -> MaximalIndices(complete(H))
>            = MaximalIndices(complete(G))
>          and ForAll(FilterTerms(complete(H)), N -> Image(a, N) = N)));
>    end;;
gap> Set(groups, failed);
[ [  ] ]

# Groups of one graded Lie algebra that differ in the tails alone.
gap> twins := List([DihedralGroup(64), QuaternionGroup(64), SmallGroup(64, 53)],
>      M -> DirectProduct(Workloads.Unitriangular(5, 2), M));;
gap> copies := List(twins, G -> Range(Oracles.Layered(G, source)));;
gap> List(copies, H -> List(twins, G -> IsomorphismByFilter(H, G) <> fail));
[ [ true, false, false ], [ false, true, false ], [ false, false, true ] ]

# One product in this copy takes longer than the search in a sparse one.
gap> G := Workloads.Unitriangular(13, 3);;
gap> H := Range(Oracles.Layered(G, source));;
gap> PrimePowersInt(Size(AutomorphismGroupByFilter(H)));
[ 2, 13, 3, 89 ]
gap> iso := IsomorphismByFilter(G, H);;
gap> x := Oracles.RandomElement(source, Pcgs(G));;
gap> PreImagesRepresentative(iso, ImagesRepresentative(iso, x)) = x;
true
gap> STOP_TEST("dense.tst");
