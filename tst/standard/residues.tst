# The reduction to a finite field: its prime, its rare routes and its certificate.
gap> ReadPackage("qgunits", "tst/coefficients.g");; Check.Start("residues.tst");

# No answer depends on the Conway polynomials that GAP has cached, and we add none that is dear.
gap> K := GF(1697);;
gap> centres := G -> List(SimpleComponentsOfGroupAlgebra(GroupRing(K, G)), CentreOfSimpleComponent);;
gap> wasCheap := IsCheapConwayPolynomial(1697, 11);;
gap> before := centres(CyclicGroup(134));;
gap> IsCheapConwayPolynomial(1697, 11) = wasCheap;
true
gap> ConwayPolynomial(1697, 11);;
gap> Collected(List(centres(DihedralGroup(134)), L -> LogInt(Size(L), 1697)));
[ [ 1, 2 ], [ 11, 3 ] ]
gap> Set(centres(CyclicGroup(134)), IsAlgebraicExtension) = Set(before, IsAlgebraicExtension);
true
gap> [IsCheapConwayPolynomial(1697, 11), QGUnits.HasConwayPolynomial(1697, 11)];
[ true, false ]

# A polynomial that GAP computed before it was shipped still counts.
gap> QGUnits.HasConwayPolynomial(13, 14);
true

# Each root of unity goes where FrobeniusCharacterValue takes it, also over a field that meets its own.
gap> IsRootFor := {K, n} -> IsZero(ValuePol(
>     QGUnits.NumbersOfDigits(K, QGUnits.ConwayRootPolynomial(K, n)),
>     FrobeniusCharacterValue(E(n), Characteristic(K))));;
gap> ForAll([GF(2), GF(4), GF(8), GF(64), GF(3), GF(81)], K -> ForAll([5, 7, 13, 17, 19, 35], n -> IsRootFor(K, n)));
true

# Centres of large degree.
gap> ring := GroupRing(GF(2), CyclicGroup(1019));;
gap> SortedList(List(PrimitiveIdempotentsOfGroupAlgebra(ring), x -> Length(CoefficientsAndMagmaElements(x)) / 2));
[ 1018, 1019 ]
gap> Over.Algebra(GF(2), CyclicGroup(103));
[ [ 1, 1, 1 ], [ 1, 1, 51 ], [ 1, 1, 51 ] ]

# The maps of Frobenius on a centre with no Conway polynomial, over a prime field and a larger one.
gap> List([GF(2 ^ 31 - 1), GF(1697, 2)], function(K)
>   local factor, x;
>   factor := First(List(SimpleComponentsOfGroupAlgebra(GroupRing(K, CyclicGroup(67))), A -> A!.summand.factor),
>                   factor -> factor.dimension > 1);
>   x := Sum(QGUnits.CentreRecord(factor).primeVectors{[1, 2, 3, 4]});
>   return IsAlgebraicElement(x) and QGUnits.FrobeniusPower(factor, 2)(x) = x ^ (Size(K) ^ 2);
> end);
[ true, true ]

# The arguments of the reduction of one representation.
gap> ReductionOf := function(K, G, chi)
>   local call, found;
>   call := QGUnits.kernel.Call;
>   QGUnits.kernel.Call := function(name, arguments, verbose)
>     if name = "finiteModule" then found := StructuralCopy(arguments); fi;
>     return call(name, arguments, verbose);
>   end;
>   QGUnits.SimpleModule(SimpleComponentOfGroupAlgebra(GroupRing(K, G), chi)!.summand.factor);
>   QGUnits.kernel.Call := call;
>   return found;
> end;;
gap> Reduce := arguments -> QGUnits.Kernel("finiteModule", arguments);;

# A damaged entry, and the wrong Galois conjugate, fail the comparison of traces.
gap> G := AlternatingGroup(5);;
gap> good := ReductionOf(GF(11), G, First(Irr(G), chi -> chi[1] = 3));;
gap> DimensionsMat(Reduce(good).matrices[1]);
[ 3, 3 ]
gap> bad := ShallowCopy(good);; bad.generators := List(good.generators, M -> List(M, ShallowCopy));;
gap> bad.generators[1][1][2] := bad.generators[1][1][2] + 1;; Reduce(bad);
Error, qgunits: internal error: a module over a finite field does not afford its character
gap> bad.generators := List(good.generators, M -> List(M, row -> GaloisCyc(row, 2)));; Reduce(bad);
Error, qgunits: internal error: a module over a finite field does not afford its character

# So does the other character of degree 3.
gap> bad := StructuralCopy(good);; bad.values := GaloisCyc(good.values, 2);; Reduce(bad);
Error, qgunits: internal error: a module over a finite field does not afford its character

# Poles at the prime, or at the other one above 11 = (4 + sqrt 5) (4 - sqrt 5), are removed.
gap> Skewed := function(arguments, x)
>   arguments := ShallowCopy(arguments);
>   arguments.generators := List(arguments.generators, M -> List([1 .. Length(M)],
>       i -> List([1 .. Length(M)], j -> M[i][j] * x ^ (i - j))));
>   return arguments;
> end;;
gap> Matrices := function(found, K)
>   local entries;
>   entries := QGUnits.NumbersOfDigits(K, found.entries);
>   return List(found.matrices, M -> List(M, row -> entries{row}));
> end;;
gap> List([11, 4 + Sqrt(5), 4 - Sqrt(5)], x -> Size(Group(Matrices(Reduce(Skewed(good, x)), GF(11)))));
[ 60, 60, 60 ]

# The same where the prime divides a parameter of D: here j is replaced by 5 j.
gap> G := SL(2, 3);; good := ReductionOf(GF(5), G, First(Irr(G), chi -> chi[1] = 2 and Conductor(chi) = 1));;
gap> good.symbol.b := 25 * good.symbol.b;;
gap> good.generators := List(good.generators, M -> List(M, row -> ListN(row, [1, 1, 5, 5], \/)));;
gap> IdGroup(Group(Matrices(Reduce(good), GF(5))));
[ 24, 3 ]

# Division algebras of index 3 and 4, and their conjugates.
gap> List([[GF(2), SmallGroup(63, 1)], [GF(3), SmallGroup(80, 3)]], pair -> Last(Over.Algebra(pair[1], pair[2])));
[ [ 3, 1, 2 ], [ 4, 1, 2 ] ]
gap> STOP_TEST("residues.tst");
