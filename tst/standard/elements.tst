gap> Check.Start("elements.tst");
gap> ReadPackage("qgunits", "tst/rings.g");;

# The rational group algebra has the package's arithmetic at once.
gap> G := SymmetricGroup(4);; QG := RationalGroupAlgebra(G);; g := (1, 2, 3, 4);;
gap> [One(QG) * g + 1, (One(QG) * (1, 2)) ^ g];
[ (1)*()+(1)*(1,2,3,4), (1)*(2,3) ]
gap> RationalGroupAlgebra(FreeGroup(1));
Error, the 1st argument <G> must be a finite group, but it is infinite

# An element of any group ring of G is read, if its coefficients fit.
gap> chi := NaturalCharacter(G) - TrivialCharacter(G);; map := WedderburnIsomorphism(G, chi);;
gap> bicyclic := one -> one + (one - one * (1, 2)) * g * (one + one * (1, 2));;
gap> u := bicyclic(One(GroupRing(Integers, G)));; v := bicyclic(One(QG));;
gap> [u ^ map, ImageElm(map, u), bicyclic(One(GroupRing(CF(3), G))) ^ map] = List([1 .. 3], k -> Image(map, v));
true
gap> [ReducedNormInSimpleComponent(G, chi, u), ReducedTraceInSimpleComponent(GroupRing(CF(5), G), chi, u)];
[ 1, 3 ]
gap> ReducedTraceInSimpleComponent(GroupRing(GF(25), G), chi, bicyclic(One(GroupRing(GF(5), G)))) = 3 * Z(5) ^ 0;
true
gap> MatrixSizeOfSimpleComponent(G, Check.Central(GroupRing(Rationals, G), chi));
3
gap> (E(3) * One(GroupRing(CF(3), G))) ^ map;
Error, the argument must be a combination over Rationals of elements of <G>
gap> ReducedNormInSimpleComponent(GroupRing(GF(5), G), chi, u);
Error, the last argument <x> must be a combination over GF(5) of elements of <G>

# Minimal polynomials are those of the regular representation, by powers and by matrices.
gap> regular := function(x, G)
>     local elements;
>     elements := AsList(G);
>     return List(elements, g -> List(elements, h -> CoefficientOfGroupElement(x, g ^ -1 * h)));
>   end;;
gap> limits := ShallowCopy(QGUnits.limits);;
gap> polynomialsHold := function(K, G)
>     local ring, U, samples;
>     ring := GroupRing(K, G);
>     U := MatrixUnitsOfSimpleComponent(ring, Last(Check.Faithful(G)));
>     samples := [Zero(ring), One(ring), One(ring) * G.1 + G.2, Check.Dense(ring), U[1][1], 2 + Last(U[1]), U[1][1] + G.1];
>     return ForAll(samples, x -> ForAll([K, PrimeField(K)], F -> MinimalPolynomial(F, x) = MinimalPolynomial(F, regular(x, G))));
>   end;;
gap> cases := [[Rationals, SL(2, 3)], [Rationals, SmallGroup(21, 1)], [CF(4), SmallGroup(12, 1)], [GF(4), SmallGroup(21, 1)]];;
gap> List(cases, case -> polynomialsHold(case[1], case[2]));
[ true, true, true, true ]
gap> QGUnits.limits.powers := 50;; QGUnits.limits.forms := 1;;
gap> List(cases, case -> polynomialsHold(case[1], case[2]));
[ true, true, true, true ]
gap> QGUnits.limits := ShallowCopy(limits);;

# Orders, and conjugation by a unit.
gap> U := MatrixUnitsOfSimpleComponent(G, chi);; w := (One(QG) * g) ^ v;;
gap> [w = v ^ -1 * g * v, Order(w), Order(-One(QG) * (1, 2, 3)), Order(One(QG)), Order(1 - 2 * U[1][1])];
[ true, 4, 6, 1, 2 ]
gap> List([v, 2 + One(QG) * g, One(QG) / 2, v * v ^ g, 1 + U[1][1]], Order);
[ infinity, infinity, infinity, infinity, infinity ]
gap> Order(U[1][1]);
Error, the argument <x> must be a unit of its group ring
gap> w ^ U[1][1];
Error, the exponent must be an integer, an element of the group, or a unit
gap> Set(FiniteIndexUnitGenerators(GroupRing(Integers, CyclicGroup(5))).generators, Order);
[ infinity ]
gap> V := MatrixUnitsOfSimpleComponent(GroupRing(CF(5), G), chi);; Order(1 + (E(5) - 1) * V[1][1] - 2 * V[2][2]);
10
gap> List([GF(7), GF(25), GF(65537)], function(K)
>     V := MatrixUnitsOfSimpleComponent(GroupRing(K, G), chi);
>     return [Order(1 + V[1][2]), Order(1 + (PrimitiveRoot(K) - 1) * V[3][3])];
>   end);
[ [ 7, 6 ], [ 5, 24 ], [ 65537, 65536 ] ]

# The same for elements that are held as matrices.
gap> M24 := MathieuGroup(24);; chi := NaturalCharacter(M24) - TrivialCharacter(M24);;
gap> U := MatrixUnitsOfSimpleComponent(M24, chi);; u := 1 + U[1][2];; w := (One(u) * M24.1) ^ u;;
gap> [Order(u), Order(w), Order(-w), Order(1 + U[3][3]), IsMagmaRingObjDefaultRep(w)];
[ infinity, 23, 46, infinity, false ]
gap> List([u, U[2][2], U[2][1]], x -> CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, x)));
[ [ 1, -2, 1 ], [ 0, -1, 1 ], [ 0, 0, 1 ] ]
gap> ReducedTraceInSimpleComponent(GroupRing(Rationals, M24), chi, u);
23
gap> ReducedTraceInSimpleComponent(GroupRing(CF(3), M24), chi, u);
Error, the last argument <x> is held as matrices, and so must lie in a group ring of <G> over CF(3)

# The checks of the large groups hold on small ones, and see a wrong idempotent.
gap> ReadPackage("qgunits", "tst/large.g");;
gap> ForAll([SL(2, 5), SmallGroup(63, 1)], G -> ForAll(Check.Characters(G), chi -> Large.Holds(G, chi)));
true
gap> G := SL(2, 3);; all := PrimitiveIdempotentsOfGroupAlgebra(G);; x := (One(all[1]) * G.1 - One(all[1]) * G.2) / 5;;
gap> List([all, all + [x, -x], Concatenation([all[1] + all[2], 0 * x], all{[3 .. Length(all)]})], f -> Large.AreIdempotents(G, f));
[ true, false, false ]

#
gap> STOP_TEST("elements.tst", 0);
