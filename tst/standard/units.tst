gap> Check.Start("units.tst");

# Every component of every group of order up to 24.
gap> ForAny(Concatenation(List([1 .. 24], AllSmallGroups)), G -> false in Check.All(G));
false

# Characters that are not monomial.
gap> Check.All(SL(2, 5));
[ [ 1, 1 ], [ 2, 2 ], [ 3, 1 ], [ 4, 1 ], [ 4, 2 ], [ 5, 1 ], [ 6, 2 ] ]
gap> Check.All(SymmetricGroup(5));
[ [ 1, 1 ], [ 1, 1 ], [ 4, 1 ], [ 4, 1 ], [ 5, 1 ], [ 5, 1 ], [ 6, 1 ] ]
gap> Check.Id(240, 89);
[ [ 4, 2 ], [ 4, 2 ], [ 6, 2 ] ]

# Indices 3, 4 and 6.
gap> Check.Id(63, 1); Check.Id(80, 3);
[ [ 3, 3 ] ]
[ [ 4, 4 ] ]
gap> F := FreeGroup(2);; G := Image(IsomorphismPcGroup(F / [F.1 ^ 7, F.2 ^ 36, F.1 ^ F.2 / F.1 ^ 3]));;
gap> Check.Indices(G, Check.Faithful(G));
[ [ 6, 6 ] ]

# Corners above their index, and norm equations for the sieve and for Jacobi sums.
gap> List([[48, 18], [136, 3], [136, 1], [171, 1], [120, 6]], id -> Check.Id(id[1], id[2]));
[ [ [ 4, 2 ] ], [ [ 4, 2 ] ], [ [ 2, 1 ] ], [ [ 3, 1 ] ], [ [ 4, 1 ] ] ]
gap> G := SmallGroup(981, 1);; IsSupersolvableGroup(G);; chi := Check.Faithful(G)[1];;
gap> IsCompleteSetOfMatrixUnits(G, chi, MatrixUnitsOfSimpleComponent(G, chi));
true

# Every form of group.
gap> Check.All(QuaternionGroup(IsFpGroup, 16));
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 2, 2 ] ]
gap> Check.All(Group([[E(4), 0], [0, -E(4)]], [[0, 1], [-1, 0]]));
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 2, 2 ] ]
gap> Check.All(Group((), (1, 2, 3), (1, 2), (1, 2)));
[ [ 1, 1 ], [ 1, 1 ], [ 2, 1 ] ]
gap> List([TrivialGroup(), Group(()), Group([[1]])], Check.All);
[ [ [ 1, 1 ] ], [ [ 1, 1 ] ], [ [ 1, 1 ] ] ]

# The route for groups too large to list, on small ones.
gap> limits := ShallowCopy(QGUnits.limits);;
gap> QGUnits.limits.indexSearch := 1;; QGUnits.limits.unitSearch := 1;;
gap> Check.All(SL(2, 5));
[ [ 1, 1 ], [ 2, 2 ], [ 3, 1 ], [ 4, 1 ], [ 4, 2 ], [ 5, 1 ], [ 6, 2 ] ]
gap> Check.All(SmallGroup(63, 1));
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 3, 1 ], [ 3, 3 ] ]
gap> QGUnits.limits := limits;;

# The whole algebra, in the user's own ring.
gap> G := SL(2, 3);; R := GroupRing(Rationals, G);;
gap> all := PrimitiveIdempotentsOfGroupAlgebra(R);;
gap> [Length(all), Sum(all) = One(R)];
[ 8, true ]
gap> ForAll([1 .. 8], i -> ForAll([1 .. 8], j -> all[i] * all[j] = IdentityMat(8)[i][j] * all[i]));
true
gap> ForAll(MatrixUnitsOfGroupAlgebra(R),
>     r -> Check.Units(R, r.character, r.units, r.character[1] / Length(r.units)));
true

# The check accepts units from elsewhere, and rejects what is wrong.
gap> G := SmallGroup(40, 3);; chi := Check.Faithful(G)[1];; one := One(RationalGroupAlgebra(G));;
gap> U := MatrixUnitsOfSimpleComponent(G, chi);;
gap> accepts := V -> IsCompleteSetOfMatrixUnits(G, chi, V);;
gap> accepts(U); accepts([[U[1][1], U[1][2] * 7 ^ 80], [U[2][1] / 7 ^ 80, U[2][2]]]);
true
true
gap> accepts(List(U, row -> List(row, u -> (one + U[1][2] / 3) * u * (one - U[1][2] / 3))));
true
gap> SetInfoLevel(InfoQGUnits, 1);
gap> accepts([[U[1][1], U[1][2] + one * G.1 / 10 ^ 40], U[2]]);
#I  U[1][1] * U[1][2] is not U[1][2]
false
gap> accepts([[U[1][1], U[2][1]], [U[1][2], U[2][2]]]);
#I  U[1][1] * U[1][2] is not U[1][2]
false
gap> accepts([[U[1][1], 2 * U[1][2]], U[2]]);
#I  U[2][1] * U[1][2] is not U[2][2]
false
gap> accepts([[U[1][1] + U[2][2]]]);
#I  primitive idempotents give a square of size 2
false
gap> accepts([[U[1][1] + U[2][2], 0 * one], [0 * one, 0 * one]]);
#I  an entry is zero
false
gap> accepts([[U[1][1] + U[2][2] / 2, U[1][2]], [U[2][1], U[2][2] / 2]]);
#I  U[1][1] does not have the rank of a primitive idempotent
false
gap> G := SymmetricGroup(5);; two := Filtered(Irr(G), c -> c[1] = 4);; chi := two[1];;
gap> accepts(MatrixUnitsOfSimpleComponent(G, two[2]));
#I  the U[i][i] do not sum to the central idempotent
false
gap> SetInfoLevel(InfoQGUnits, 0);

# In a larger group the check shortens the first row; no entry escapes it.
gap> G := SymmetricGroup(6);; chi := First(Irr(G), c -> c[1] = 5);;
gap> U := MatrixUnitsOfSimpleComponent(G, chi);; accepts(U);
true
gap> ForAny(Tuples([1 .. 5], 2), function(p)
>     local V;
>     V := List(U, ShallowCopy);
>     V[p[1]][p[2]] := V[p[1]][p[2]] + One(U[1][1]) * Random(Check.source, G) / 720;
>     return accepts(V);
>   end);
false

#
gap> STOP_TEST("units.tst", 0);
