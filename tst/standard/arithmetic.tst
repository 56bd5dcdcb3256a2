# Computing with results.
gap> ReadPackage("qgunits", "tst/rings.g");; Check.Start("arithmetic.tst");
gap> copy := Check.Copy;;
gap> random := function(ring, count, coefficient)
>     local G;
>     G := UnderlyingMagma(ring);
>     return ElementOfMagmaRing(FamilyObj(Zero(ring)), Zero(LeftActingDomain(ring)),
>         List([1 .. count], k -> coefficient()), List([1 .. count], k -> Random(Check.source, AsList(G))));
>   end;;
gap> small := {} -> Random(Check.source, -9, 9);;
gap> kinds := [small, {} -> small() * 10 ^ 40 + small(), {} -> small() / (7 ^ 30 * Random(Check.source, 1, 6)),
>     {} -> Random(Check.source, [-1, 1]) * (2 ^ 56 - Random(Check.source, 0, 1))];;
gap> groups := [SmallGroup(60, 7), SymmetricGroup(4), GL(2, 3), DihedralGroup(IsFpGroup, 24), CyclicGroup(53),
>     DirectProduct(SymmetricGroup(3), CyclicGroup(8))];;

# Products, powers and inverses of dense and sparse elements agree with GAP's.
gap> agrees := function(G, coefficient)
>     local ring, plain, x, y, z;
>     ring := GroupRing(Rationals, G);
>     plain := GroupRing(Rationals, G);
>     PrimitiveIdempotentsOfGroupAlgebra(ring);
>     x := random(ring, 3 * Size(G), coefficient);
>     y := random(ring, 3 * Size(G), small);
>     z := random(ring, 12, coefficient);
>     return ForAll([[x, y], [x, x], [z, x], [y, z]],
>                   pair -> copy(plain, pair[1] * pair[2]) = copy(plain, pair[1]) * copy(plain, pair[2]))
>            and copy(plain, y ^ 3) = copy(plain, y) ^ 3
>            and IsOne(copy(plain, z + 10 ^ 50 * One(z)) * copy(plain, Inverse(z + 10 ^ 50 * One(z))))
>            and (coefficient <> small or IsOne(copy(plain, x) * copy(plain, x ^ -1)));
>   end;;
gap> List(groups, G -> ForAll(kinds, kind -> agrees(G, kind)));
[ true, true, true, true, true, true ]

# A non-unit has no inverse, even if it is a unit in all components but one.
gap> ForAll(groups{[1 .. 3]}, function(G)
>     local ring, x;
>     ring := RationalGroupAlgebra(G);
>     x := random(ring, Size(G), small);
>     return Inverse(Zero(ring)) = fail and ForAll(PrimitiveIdempotentsOfGroupAlgebra(G),
>         f -> Inverse(f) = fail and Inverse(x * (One(ring) - f)) = fail);
>   end);
true

# IsUnit follows the inverse, and in ZG asks for integers.
gap> G := SmallGroup(1000, 86);; f := Last(PrimitiveIdempotentsOfGroupAlgebra(G));;
gap> [IsUnit(f), IsUnit(1 + f), IsUnit(RationalGroupAlgebra(G), 1 - f), IsUnit(RationalGroupAlgebra(G), 2 - f)];
[ false, true, false, true ]
gap> ring := GroupRing(Integers, CyclicGroup(5));; u := FiniteIndexUnitGenerators(ring).generators[1];;
gap> [IsUnit(ring, u), IsUnit(ring, 2 * u)];
[ true, false ]

# A short element with a short inverse needs no list of the group.
gap> G := SymmetricGroup(12);; ConjugatingUnit(G, IdentityMapping(G));; one := One(RationalGroupAlgebra(G));;
gap> x := (1 - one * (1, 2)) * G.1 * (1 + one * (1, 2));; [(1 + x) ^ -1 = 1 - x, Inverse(x)];
[ true, fail ]

# Elements of a direct product multiply with ring elements.
gap> G := Last(groups);; x := Last(PrimitiveIdempotentsOfGroupAlgebra(G));; g := Product(GeneratorsOfGroup(G));;
gap> embedded := Image(Embedding(G, RationalGroupAlgebra(G)), g);;
gap> [x * g = x * embedded, g * x = embedded * x, x ^ g = embedded ^ -1 * x * embedded];
[ true, true, true ]
gap> data := CrossedProductOfSimpleComponent(G, First(Irr(G), c -> c[1] = 2 and Conductor(c) = 1));;
gap> s := First(data.galoisGroup, s -> not IsOne(s));; z := data.unit(s);;
gap> [data.embedding(E(3)) * z = z * data.embedding(E(3) ^ 2), IsZero(z), IsMutable(CoefficientsAndMagmaElements(z))];
[ true, false, false ]

# Elements that know their matrices, expanded and held, compute as their terms do.
gap> limits := ShallowCopy(QGUnits.limits);;
gap> expanded := {ring, x} -> Sum(UnderlyingMagma(ring), g -> CoefficientOfGroupElement(x, g) * One(ring) * g);;
gap> byMatrices := function(G, held)
>     local plain, ring, units, pick, x, y, s, a, b, t, e;
>     plain := GroupRing(Rationals, G);
>     ring := GroupRing(Rationals, G);
>     PrimitiveIdempotentsOfGroupAlgebra(G);
>     QGUnits.limits.forms := 1;
>     QGUnits.limits.keptForms := 1;
>     QGUnits.limits.listing := limits.listing * Number([held], flag -> not flag);
>     units := Flat(List(MatrixUnitsOfGroupAlgebra(ring),
>                        entry -> List(entry.units, row -> List(row, IdFunc))));
>     e := Sum(PrimitiveIdempotentsOfGroupAlgebra(ring));
>     pick := {} -> Sum([1 .. 4], k -> small() * Random(Check.source, units));
>     s := random(ring, 3, small);
>     x := pick() * Random(Check.source, G) + Last(units);
>     y := 100 * One(ring) * Random(Check.source, G) + pick() / 3 + Last(units);
>     a := expanded(plain, x);
>     b := expanded(plain, y);
>     t := copy(plain, s);
>     e := [IsMagmaRingObjDefaultRep(x) <> held, e = One(ring), IsZero(x * e - x), x <> y, Inverse(Last(units)) = fail,
>           List([x * y, y * x - s, s * x * s, x ^ 3, -x / 2], z -> expanded(plain, z))
>             = [a * b, b * a - t, t * a * t, a ^ 3, -a / 2],
>           IsOne(expanded(plain, y ^ -1) * b)];
>     QGUnits.limits := ShallowCopy(limits);
>     return Positions(e, false);
>   end;;
gap> SetX([[24, 12], [24, 3], [21, 1], [40, 3], [63, 1]], [false, true], {id, held} -> byMatrices(SmallGroup(id), held));
[ [  ] ]

# Units that do not fit are made on demand.
gap> G := SymmetricGroup(5);; chi := First(Irr(G), c -> c[1] = 6);; V := MatrixUnitsOfSimpleComponent(G, chi);;
gap> QGUnits.limits.output := 100;;
gap> U := MatrixUnitsOfSimpleComponent(G, chi);
<list of 6 by 6 group ring elements, made on demand>
gap> [U = V, U[2, 3] = V[2][3], U{[2, 3]}{[1]} = V{[2, 3]}{[1]}, TransposedMat(U) = TransposedMat(V),
>     Flat(U) = Concatenation(V), IsMutable(U), IsMutable(V), IsCompleteSetOfMatrixUnits(G, chi, U)];
[ true, true, true, true, true, false, true, true ]
gap> [Concatenation(U) = Concatenation(V), TraceMat(U) = TraceMat(V), Sum(2 * U) = Sum(2 * V), U[1] * U[2] = V[1] * V[2]];
[ true, true, true, true ]
gap> IsCompleteSetOfMatrixUnits(G, chi, Reversed(U));
false
gap> U[7];
Error, the position 7 is out of range: it must lie in [1 .. 6]
gap> all := PrimitiveIdempotentsOfGroupAlgebra(G);
<list of 26 group ring elements, made on demand>
gap> IsOne(Sum(all));
true
gap> QGUnits.limits := ShallowCopy(limits);;

# In M12 the units of degree 176 are made on demand, and expanded.
gap> M12 := MathieuGroup(12);; U := MatrixUnitsOfSimpleComponent(First(Irr(M12), c -> c[1] = 176));
<list of 176 by 176 group ring elements, made on demand>
gap> terms := CoefficientsAndMagmaElements(U[9][9]);; [IsMutable(terms), terms{[1, 2]}];
[ false, [ (), 1/540 ] ]
gap> bare := x -> copy(RationalGroupAlgebra(M12), x);; h := M12.1 * M12.3;;
gap> [U[9][2] * U[2][170] = U[9][170], IsZero(U[9][2] * U[3][170]), bare(h * U[9][2]) = h * bare(U[9][2])];
[ true, true, true ]

# In M24 they are held as matrices. Their coefficients are those of a representation.
gap> M24 := MathieuGroup(24);; chi := NaturalCharacter(M24) - TrivialCharacter(M24);;
gap> U := MatrixUnitsOfSimpleComponent(M24, chi);; U[1][2];
<group ring element held as a 23x23 matrix>
gap> rho := g -> List([1 .. 23], i -> List([1 .. 23], j -> CoefficientOfGroupElement(U[j][i], g ^ -1))) * Size(M24) / 23;;
gap> g := Random(Check.source, M24);; M := rho(g);;
gap> [M * rho(M24.2) = rho(g * M24.2), TraceMat(M) = 23 - NrMovedPoints(g), M = g ^ WedderburnIsomorphism(chi)];
[ true, true, true ]
gap> x := g + 2 * U[1][2];; [U[1][2] * U[2][3] = U[1][3], U[1][2] = U[2][1], IsOne(x * x ^ -1), Inverse(U[1][1])];
[ true, false, true, fail ]
gap> List([U, List(U, row -> List(row, u -> u ^ g)), TransposedMat(U)], V -> IsCompleteSetOfMatrixUnits(chi, V));
[ true, true, false ]
gap> CoefficientsAndMagmaElements(x);
Error, this needs all terms of an element that is held as matrices, since its group of order 244823040 is too large to list; use CoefficientOfGroupElement(x, g) for single ones
gap> all := PrimitiveIdempotentsOfGroupAlgebra(M24);
<list of 46335 group ring elements, made on demand>
gap> [all[30] ^ 2 = all[30], IsZero(all[30] * Last(all)), IsOne(Sum(CentralIdempotentsOfGroupAlgebra(M24)))];
[ true, true, true ]
gap> S12 := SymmetricGroup(12);; sign := MatrixUnitsOfSimpleComponent(S12, S12, AlternatingGroup(12))[1][1];;
gap> CoefficientOfGroupElement(sign, (1, 2)) * Size(S12);
-1

# Views are short; Print and String are complete.
gap> V;
<list of 6 by 6 group ring elements>
gap> x := Sum(G, g -> One(V[1][1]) * g / 6);
(1/6)*()+(1/6)*(4,5)+(1/6)*(3,4)+(1/6)*(3,4,5)+... (120 terms)
gap> Number(String(x), letter -> letter = '*');
120
gap> Display(One(x) / 6 - One(x) * (1, 2) / 4);
1/12 * ( (2)*()+(-3)*(1,2) )
gap> String(RationalGroupAlgebra(G));
"GroupRing( Rationals, SymmetricGroup( [ 1 .. 5 ] ) )"

# Elements of two rings do not mix.
gap> x * One(GroupRing(Rationals, G));
Error, the operands lie in different group rings; each call of GroupRing makes a new one, so pass your ring in place of <G>, or use RationalGroupAlgebra(G)
gap> ReducedTraceInSimpleComponent(G, 1, 3);
Error, the last argument <x> must be an element of the group ring or of <G>

# Single coefficients.
gap> [CoefficientOfGroupElement(x, (1, 2)), CoefficientOfGroupElement(One(GroupRing(GF(2), G)), (1, 2))];
[ 1/6, 0*Z(2) ]
gap> CoefficientOfGroupElement(x, (5, 6));
Error, the 2nd argument <g> must be an element of the group of <x>
gap> CoefficientOfGroupElement((1, 2), (1, 2));
Error, the 1st argument <x> must be an element of a group ring

#
gap> STOP_TEST("arithmetic.tst", 0);
