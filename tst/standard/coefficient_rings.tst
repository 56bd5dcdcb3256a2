# Units, maps and arithmetic over other fields.
gap> ReadPackage("qgunits", "tst/rings.g");; Check.Start("coefficient_rings.tst");
gap> holds := Check.GroupRing;;

# Finite fields: prime powers, large primes, and centres with no Conway polynomial at hand.
gap> [holds(GF(5), AlternatingGroup(4)), holds(GF(4), CyclicGroup(3)), holds(GF(2), SmallGroup(21, 1)),
>     holds(GF(7), AlternatingGroup(5)), holds(GF(9), SmallGroup(20, 1)), holds(GF(65537), SL(2, 3)),
>     holds(GF(2 ^ 89 - 1), SmallGroup(12, 1)), holds(GF(65537), DihedralGroup(46)), holds(GF(5 ^ 8), SmallGroup(21, 1))];
[ true, true, true, true, true, true, true, true, true ]

# Each conjugate of a character is afforded itself, in characteristic 2 as well.
gap> affords := function(K, G)
>     local ring;
>     ring := GroupRing(K, G);
>     return ForAll(Irr(G), chi -> ForAll(G, g -> Check.TraceOverField(ring, chi, g)));
>   end;;
gap> [affords(GF(2), CyclicGroup(15)), affords(GF(4), SmallGroup(55, 1)), affords(GF(7), SL(2, 5)), affords(CF(4), SmallGroup(20, 1))];
[ true, true, true, true ]

# Number fields, where an index stays, drops, or drops in part.
gap> Q8 := QuaternionGroup(8);;
gap> [holds(CF(7), Q8), holds(Field(Sqrt(2)), Q8), holds(CF(5), Q8), holds(CF(3), SL(2, 3)),
>     holds(CF(4), SmallGroup(20, 1)), holds(Field(Sqrt(-7)), SmallGroup(21, 1)), holds(Field(Sqrt(5)), SmallGroup(80, 3))];
[ true, true, true, true, true, true, true ]
gap> holds(Field(Sqrt(2)), SmallGroup(63, 1));
true

# The same where the entries lie in a smaller field than the centre, and for primes beyond a word.
gap> limits := ShallowCopy(QGUnits.limits);;
gap> [holds(GF(49), AlternatingGroup(5)), holds(GF(65537), SmallGroup(21, 1)), holds(GF(2 ^ 61 - 1), SL(2, 3)),
>     holds(GF(11 ^ 3), AlternatingGroup(5)), holds(GF(2 ^ 89 - 1), SmallGroup(39, 1))];
[ true, true, true, true, true ]
gap> [holds(GF(7), SymmetricGroup(5)), holds(GF(25), SymmetricGroup(4)), holds(GF(2 ^ 61 - 1), SymmetricGroup(4)),
>     holds(CF(3), AlternatingGroup(5))];
[ true, true, true, true ]

# Units on demand, over a finite field and over a number field.
gap> onDemand := function(K)
>     local G, U, chi;
>     G := MathieuGroup(12);
>     chi := First(Irr(G), c -> c[1] = 176);
>     U := MatrixUnitsOfSimpleComponent(GroupRing(K, G), chi);
>     return not IsPlistRep(U) and U[2][3] * U[3][5] = U[2][5] and IsZero(U[2][3] * U[4][5])
>            and CoefficientOfGroupElement(U[7][7], ()) = 176 * One(K) / Size(G);
>   end;;
gap> List([GF(7), CF(4)], onDemand);
[ true, true ]

# Elements that are held as matrices, over these fields.
gap> held := function(K, G)
>     local ring, V, U, chi, g, x, right;
>     chi := Last(Check.Faithful(G));
>     V := MatrixUnitsOfSimpleComponent(GroupRing(K, G), chi);
>     ring := GroupRing(K, G);
>     QGUnits.limits.listing := 0;
>     U := MatrixUnitsOfSimpleComponent(ring, chi);
>     g := Product(GeneratorsOfGroup(G));
>     x := One(ring) * g + U[2][1] * g;
>     right := not IsMagmaRingObjDefaultRep(x) and IsOne(x * x ^ -1) and TraceMat(U) = CentralIdempotentOfSimpleComponent(ring, chi)
>              and ForAll(G, h -> CoefficientOfGroupElement(g * U[1][2], h) = CoefficientOfGroupElement(g * V[1][2], h))
>              and IsCompleteSetOfMatrixUnits(ring, chi, List(U, row -> List(row, u -> u ^ g)))
>              and not IsCompleteSetOfMatrixUnits(ring, chi, TransposedMat(U));
>     QGUnits.limits := ShallowCopy(limits);
>     return right;
>   end;;
gap> [held(GF(2), SmallGroup(21, 1)), held(GF(7), SL(2, 5)), held(CF(3), SL(2, 3)), held(CF(7), SmallGroup(40, 3)),
>     held(GF(65537), PSL(2, 7))];
[ true, true, true, true, true ]

# Coefficients over a subfield, where the basis has a smaller conductor than the field.
gap> basis := QGUnits.RelativeBasis(NF(21, [1, 4, 16]), Field(Sqrt(21)));;
gap> ForAll([Sqrt(-3), Sqrt(-7), 1 + Sqrt(21)], x -> basis.coefficients(x) * basis.vectors = x
>     and IsSubset(Field(Sqrt(21)), basis.coefficients(x)));
true

# The trivial group, which has no generator.
gap> List([GF(2), GF(9), CF(3)], K -> Check.GroupRing(K, SmallGroup(1, 1)));
[ true, true, true ]

#
gap> STOP_TEST("coefficient_rings.tst", 0);
