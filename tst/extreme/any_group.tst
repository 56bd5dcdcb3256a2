#@local Holds, Largest, of, pair, borel, G, chi, U
gap> START_TEST("any_group.tst");
gap> ReadPackage("qgunits", "tst/large.g");;
gap> LoadPackage("ctbllib", false);;

# With no classes: the units multiply, and modulo a prime the matrices are absolutely irreducible
# and give some words their orders.
gap> Holds := function(G, A)
>     local n, U, rho, entries, residues, matrices, words;
>     n := MatrixSizeOfSimpleComponent(A);
>     U := {i, j} -> MatrixUnitOfSimpleComponent(A, i, j);
>     rho := RepresentationOverMinimalField(A);
>     entries := Large.Entries(rho);
>     residues := List(entries, Large.Reduction(entries));
>     matrices := List(GeneratorsOfGroup(G), g -> ImmutableMatrix(DefaultField(residues),
>         List(Image(rho, g), row -> residues{List(row, x -> PositionSorted(entries, x))})));
>     words := List([5 .. 7], k -> List([1 .. k], i -> Random(Large.source, 1, Length(matrices))));
>     return U(1, n) * U(n, 1) = U(1, 1) and Large.Bits(entries) <= 16
>         and ForAll(words, word -> IsOne(
>                 Product(matrices{word}) ^ Order(Product(GeneratorsOfGroup(G){word}))))
>         and (n > 130
>              or MTX.IsAbsolutelyIrreducible(GModuleByMats(matrices, DefaultField(residues))));
>   end;;

# The number of components, and whether the largest of a matrix size up to the bound holds.
gap> Largest := function(G, bound)
>     local all, some;
>     all := SimpleComponentsOfGroupAlgebra(G);
>     some := Filtered(all, A -> MatrixSizeOfSimpleComponent(A) <= bound);
>     return [Length(all), Sum(all, Dimension) = Size(G)
>             and Holds(G, some[PositionMaximum(List(some, MatrixSizeOfSimpleComponent))])];
>   end;;

# Solvable groups. An extraspecial one has a component for each cyclic quotient, and one more.
gap> List([[101, 3], [211, 3], [13, 5]], x -> Largest(ExtraspecialGroup(x[1] ^ x[2], "+"), 300));
[ [ 104, true ], [ 214, true ], [ 2382, true ] ]
gap> borel := Normalizer(GL(4, 4), SylowSubgroup(GL(4, 4), 2));;
gap> List([SylowSubgroup(GL(6, 3), 3), SylowSubgroup(SymmetricGroup(27), 3), borel],
>         G -> Largest(G, 100)[2]);
[ true, true, true ]

# Groups whose table takes GAP long.
gap> Largest(ImfMatrixGroup(8, 3, 1), 100);
[ 112, true ]
gap> List([ImfMatrixGroup(10, 3, 1), TransitiveGroup(24, 22500)], G -> Largest(G, 100)[2]);
[ true, true ]
gap> Largest(SL(2, 71), 36)[2];
true

# A character that the power maps of its table leave open.
gap> G := PSp(4, 8);; chi := First(Irr(CharacterTable("S4(8)")), chi -> chi[1] = 196);;
gap> Holds(G, SimpleComponentOfGroupAlgebra(G, chi));
true

# Groups whose classes take GAP long.
gap> G := PSp(6, 5);; chi := First(Irr(CharacterTable("S6(5)")), chi -> chi[1] = 63);;
gap> Holds(G, SimpleComponentOfGroupAlgebra(G, chi));
true
gap> G := Sp(6, 3);; chi := First(Irr(CharacterTable("2.S6(3)")), chi -> chi[1] = 14);;
gap> Holds(G, SimpleComponentOfGroupAlgebra(G, chi));
true

# A high degree, and a large centre.
gap> G := AlternatingGroup(11);; chi := First(Irr(CharacterTable("A11")), chi -> chi[1] = 1232);;
gap> Holds(G, SimpleComponentOfGroupAlgebra(G, chi));
true
gap> Largest(SL(2, 31), 15)[2];
true

# Large centres, and a high degree over a quadratic one.
gap> of := {G, dimension, index} -> Holds(G, First(SimpleComponentsOfGroupAlgebra(G),
>        A -> Dimension(A) = dimension and SchurIndexOfSimpleComponent(A) = index));;
gap> [of(SL(2, 49), 48 ^ 2 * 10, 2), of(PSL(2, 64), 63 ^ 2 * 24, 1), of(PSL(2, 97), 96 ^ 2 * 21, 1),
>     of(PSL(3, 5), 96 ^ 2 * 10, 1)];
[ true, true, true, true ]
gap> G := PrimitiveGroup(275, 1);; chi := First(Irr(CharacterTable("McL")), chi -> chi[1] = 896);;
gap> Holds(G, SimpleComponentOfGroupAlgebra(G, chi));
true

# Groups of matrices with no short orbit.
gap> for pair in [[10, 48], [11, 144], [12, 160], [13, 32]] do
>   G := DoubleCoverOfAlternatingGroup(pair[1], 5);
>   chi := First(Irr(CharacterTable(Concatenation("2.A", String(pair[1])))), x -> x[1] = pair[2]);
>   Print(Holds(G, SimpleComponentOfGroupAlgebra(G, chi)), " ");
> od; Print("\n");
true true true true 

# Just below the limit of listing, a unit has no terms until they are asked for.
gap> G := ImfMatrixGroup(7, 2, 1);;
gap> U := MatrixUnitsOfSimpleComponent(
>        First(SimpleComponentsOfGroupAlgebra(G), A -> MatrixSizeOfSimpleComponent(A) = 21));;
gap> [U[1][2] * U[2][1] = U[1][1], IsBound(QGUnits.GroupRecord(G).listing)];
[ true, false ]

#
gap> STOP_TEST("any_group.tst");
