# Groups of matrices whose scalars bar a short orbit. Smaller limits let small groups stand for them.
gap> Check.Start("covers.tst");
gap> ReadPackage("qgunits", "tst/large.g");;
gap> limits := ShallowCopy(QGUnits.limits);;
gap> bare := G -> Group(GeneratorsOfGroup(G));;

# The presentation of the quotient finds the scalars, or shows that more lies in the kernel.
gap> covers := List([DoubleCoverOfAlternatingGroup(7, 5), SL(3, 4), GL(2, 5)],
>                   G -> QGUnits.Cover(bare(G)));;
gap> List(covers, cover -> [Size(cover.quotient), cover.order]);
[ [ 2520, 2 ], [ 20160, 3 ], [ 120, 4 ] ]
gap> QGUnits.Cover(Group(List(GeneratorsOfGroup(SL(2, 5)), g -> DirectSumMat(g, One(g)))));
fail

# The action on the cosets of a subgroup that splits is faithful, and knows the members.
gap> for G in [DoubleCoverOfAlternatingGroup(7, 5), SL(3, 4)] do
>   maps := QGUnits.MapsAsCover(bare(G), QGUnits.Cover(bare(G)));
>   g := G.1 * G.2 ^ 2;
>   other := MutableCopyMat(g);
>   other[1] := other[1] * PrimitiveRoot(DefaultFieldOfMatrixGroup(G));
>   Print([Size(Group(List(GeneratorsOfGroup(G), maps.into))) = Size(G),
>          maps.into(g) = maps.into(G.1) * maps.into(G.2) ^ 2, maps.back(maps.into(g)) = g,
>          maps.into(other) = fail], "\n");
> od;
[ true, true, true, true ]
[ true, true, true, true ]

# With no such action, the classes, the words and the indices come through the quotient.
gap> QGUnits.limits.orbit := 200;; QGUnits.limits.listing := 30000;;
gap> G := bare(DoubleCoverOfAlternatingGroup(8, 5));; group := QGUnits.GroupRecord(G);;
gap> QGUnits.limits.orbit := limits.orbit;;
gap> [QGUnits.IsCover(group), Size(G), -G.1 in G, Z(5) * G.1 in G, 0 * G.1 in G];
[ true, 40320, true, false, false ]
gap> P := PerfectGroup(IsPermGroup, 40320, 3);; classes := QGUnits.Classes(group);;
gap> SortedList(TransposedMat([classes.orders, classes.sizes]))
>    = SortedList(List(ConjugacyClasses(P), c -> [Order(Representative(c)), Size(c)]));
true
gap> QGUnits.ClassesOf(group, List(classes.images, g -> g ^ (G.1 * G.2)))
>    = [1 .. Length(classes.sizes)];
true
gap> all := SimpleComponentsOfGroupAlgebra(G);;
gap> shape := A -> [Dimension(A), LocalIndicesOfSimpleComponent(A)];;
gap> QGUnits.limits.listing := limits.listing;;
gap> SortedList(List(all, shape)) = SortedList(List(SimpleComponentsOfGroupAlgebra(P), shape));
true

# A spin character is extended from a subgroup, and one of the quotient is taken from there.
gap> affords := function(A)
>     local rho, chi;
>     rho := RepresentationOverMinimalField(A);
>     chi := CharacterOfSimpleComponent(A);
>     return List(ConjugacyClasses(UnderlyingCharacterTable(chi)),
>                 class -> TraceMat(Image(rho, Representative(class))))
>            = ValuesOfClassFunction(chi);
>   end;;
gap> some := List([8 ^ 2, 14 ^ 2], n -> First(all, A -> Dimension(A) = n));;
gap> [List(some, affords), List(some, A -> SplittingMethodOfSimpleComponent(A).method{[1 .. 9]})];
[ [ true, true ], [ "extension", "condensat" ] ]

# What is out of reach says so.
gap> QGUnits.ModuleByRoutes(First(all, A -> Dimension(A) = 48 ^ 2)!.summand.component,
>                           ["Extension"]).gaveUp;
"extension: the character stays irreducible on no maximal subgroup"
gap> AdaptedSimpleComponent(some[1]);
Error, this needs a faithful action of <G>, and none on at most 20000 points was found; pass a permutation group

#
gap> STOP_TEST("covers.tst", 0);
