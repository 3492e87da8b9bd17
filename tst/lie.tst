gap> START_TEST("lie.tst");
gap> source := Oracles.Source(6);;

# The maps to and from the group are inverse, additive, and take commutators to
# products; and the ring has the order of the section.
gap> isLieRing := function(F)
>      local L, indices, s, t, g, h, k, x;
>      L := GradedLieRing(F);
>      indices := Set(GradedIndices(L));
>      for s in indices do
>        t := Random(source, indices);
>        g := Random(source, F[s]);
>        k := Random(source, F[s]);
>        h := Random(source, F[t]);
>        x := GradedImage(L, g, s);
>        if not x in GradedComponent(L, s)
>            or not g / GradedPreimage(L, x) in BoundaryFilter(F)[s]
>            or GradedImage(L, g * k, s) <> x + GradedImage(L, k, s)
>            or GradedImage(L, Comm(g, h), s + t) <> x * GradedImage(L, h, t)
>            or Size(GradedComponent(L, s)) <> Index(F[s], BoundaryFilter(F)[s]) then
>          return false;
>        fi;
>      od;
>      return Size(L) * Size(F[Last(MinimalIndices(F))])
>        = Size(BoundaryFilter(F)[MinimalIndices(F)[1]]);
>    end;;
gap> Oracles.Failures([64, 72, 243, 256, 432], 15, G -> isLieRing(RefinedFilter(G))
>      and isLieRing(LowerCentralFilter(Image(RegularActionHomomorphism(G)))));
[  ]
gap> G := Workloads.Unitriangular(4, 5);; L := GradedLieRing(LowerCentralFilter(G));
<Lie algebra of dimension 6 over GF(5)>
gap> [GradedIndices(L), Dimension(Grading(L).hom_components([2])),
>     TestJacobi(StructureConstantsTable(Basis(L)))];
[ [ [ 1 ], [ 1 ], [ 1 ], [ 2 ], [ 2 ], [ 3 ] ], 2, true ]
gap> grading := Grading(L);;
gap> [grading.min_degree, grading.max_degree, grading.non_zero_hom_components,
>     List([[-1], -1, 0, 1, 3, 4], s -> Dimension(grading.hom_components(s)))];
[ 1, 3, [ [ 1 ], [ 2 ], [ 3 ] ], [ 0, 0, 0, 3, 1, 0 ] ]
gap> grading := Grading(GradedLieRing(RefinedFilter(DihedralGroup(8))));;
gap> [grading.min_degree, grading.max_degree, Dimension(grading.hom_components([1, -1]))];
[ [ 1, 0 ], [ 2, 1 ], 0 ]
gap> [GradedImage(L, G.4 * G.6), GradedImage(L, G.4, 1), GradedImage(L, One(G))];
[ v.4, 0*v.1, 0*v.1 ]

# A layer that is not elementary abelian gives a ring.
gap> F := LowerCentralFilter(SmallGroup(64, 18));; L := GradedLieRing(F);;
gap> [IsAlgebra(L), Size(L), AbelianInvariants(F[1] / F[2]), isLieRing(F)];
[ false, 64, [ 4, 4 ], true ]
gap> Size(GradedLieRing(RefinedFilter(AlternatingGroup(5))));
1

# Products against the commutators that the baseline takes.
gap> Oracles.Failures([128, 729], 15, function(G)
>      local F, L, basis, lifts, B;
>      F := PCentralFilter(G);
>      L := GradedLieRing(F);
>      basis := s -> Basis(GradedComponent(L, s));
>      lifts := s -> List(basis(s), x -> GradedPreimage(L, x));
>      return ForAll(Filtered(Tuples([1 .. 3], 2), st -> Sum(st) <= Length(F)),
>        function(st)
>          B := BimapMatrices(GradedProduct(F, st[1], st[2]));
>          return Baseline.Bimap(lifts(st[1]), lifts(st[2]), PcgsByPcSequence(
>              FamilyObj(One(G)), Concatenation(List([Sum(st) .. Length(F)], lifts))),
>              GF(PrimePGroup(G))){[1 .. Length(B[1])]}{[1 .. Length(B[1][1])]}
>              {[1 .. Length(B)]} = List([1 .. Length(B[1])], i -> List(
>                [1 .. Length(B[1][1])], j -> List(B, m -> m[i][j])));
>        end);
>    end);
[  ]
gap> F := LowerCentralFilter(G);;
gap> List([[2, 1], [2, 2], [7, 1]], st -> BimapDimensions(GradedProduct(F, st[1], st[2])));
[ [ 2, 3, 1 ], [ 2, 2, 0 ], [ 0, 3, 0 ] ]
gap> Dimension(BimapRing(GradedProduct(F, 2, 2), "adjoint"));
8
gap> STOP_TEST("lie.tst", 0);
