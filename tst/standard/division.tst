gap> Check.Start("division.tst");
gap> faithful := G -> First(Reversed(Irr(G)), chi -> Length(ClassPositionsOfKernel(chi)) = 1);;

# In the last component of SL(2,5), the mean of a subgroup of order 3 has rank 1 and nullity 2.
gap> G := SL(2, 5);; QG := GroupRing(Rationals, G);; into := Embedding(G, QG);;
gap> chi := First(Irr(G), chi -> chi[1] = 6);; map := WedderburnIsomorphism(QG, chi);;
gap> means := Set(Filtered(G, g -> Order(g) = 3), g -> Sum(Group(g), h -> h ^ into) / 3);;
gap> means := List(means, x -> Image(map, x));;
gap> Set(means, M -> [RankMat(M), Rank(M), Length(NullspaceMat(M)), IsZero(NullspaceMat(M) * M)]);
[ [ 1, 1, 2, true ] ]
gap> Set(means, Inverse);
[ fail ]

# Each operation gives what defines it, on matrices of known rank, square or not.
gap> holds := function(M, rank)
>   local form, null, copy, v, reduced;
>   form := SemiEchelonMatTransformation(M);
>   null := NullspaceMat(M);
>   copy := MutableCopyMat(M);
>   TriangulizeMat(copy);
>   reduced := TriangulizedMat(M);
>   v := List(M, row -> row[1] + Last(row)) * M;
>   return RankMat(M) = rank and RankMatDestructive(MutableCopyMat(M)) = rank
>       and Length(null) = Length(M) - rank and ForAll(null, x -> IsZero(x * M))
>       and null = TriangulizedNullspaceMat(M) and null = NullspaceMatDestructive(MutableCopyMat(M))
>       and form.coeffs * M = form.vectors and BaseMat(M) = form.vectors
>       and SemiEchelonMat(M) = rec(heads := form.heads, vectors := form.vectors)
>       and M{[1 .. Length(M)]}{PositionsProperty(form.heads, IsPosInt)} * form.vectors = M
>       and copy = reduced and reduced{[1 .. rank]} = form.vectors
>       and Number(reduced, IsZero) = Length(M) - rank and SolutionMat(M, v) * M = v
>       and ForAny(One(M[1][1]) * IdentityMat(Length(v)), e -> SolutionMat(M, e) = fail)
>           = (rank < Length(v));
> end;;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> random := {D, m, n} -> List([1 .. m], i -> List([1 .. n], j -> Sum(Basis(D),
>        x -> Random(source, -2, 2) * Random(source, Basis(LeftActingDomain(D))) * x)));;
gap> algebras := List([[8, 4], [16, 9], [63, 1], [80, 3]],
>        id -> CallFuncList(G -> DivisionAlgebraOfSimpleComponent(G, faithful(G)), [SmallGroup(id)]));;
gap> List(algebras, Dimension);
[ 4, 4, 9, 16 ]
gap> ForAll(algebras, D -> ForAll([[3, 1, 2], [2, 2, 3], [3, 2, 3]],
>        n -> holds(random(D, n[1], n[2]) * random(D, n[2], n[3]), n[2])));
true
gap> ForAll(algebras, function(D)
>   local M;
>   M := random(D, 2, 2);
>   return IsOne(M ^ -1 * M) and IsOne(M * Inverse(M)) and RankMat(0 * M) = 0
>          and NullspaceMat(0 * M) = One(M) and Inverse(random(D, 2, 3)) = fail;
> end);
true

# Norm and Trace are the reduced ones: multiplication on D has the m-th power and the m-fold of them.
gap> ForAll(algebras, function(D)
>   local x, m, regular;
>   x := random(D, 1, 1)[1][1] / 3;
>   m := RootInt(Dimension(D));
>   regular := List(Basis(D), y -> ExtRepOfObj(y * x));
>   return Norm(x) ^ m = DeterminantMat(regular) and m * Trace(x) = TraceMat(regular)
>          and Norm(2 * One(D)) = 2 ^ m and Norm(-One(D)) = (-1) ^ m and Norm(Zero(D)) = 0;
> end);
true

# What needs commuting entries is refused.
gap> M := means[1];;
gap> DeterminantMat(M);
Error, DeterminantMatrix needs entries that commute, and these lie in <quaternion algebra (-1, -1) over Rationals>; use the reduced norm (ReducedNormInSimpleComponent) in place of a determinant, or the matrices of RepresentationOverMinimalField
gap> CharacteristicPolynomial(M);
Error, CharacteristicPolynomial needs entries that commute, and these lie in <quaternion algebra (-1, -1) over Rationals>; use the reduced norm (ReducedNormInSimpleComponent) in place of a determinant, or the matrices of RepresentationOverMinimalField
gap> Eigenvalues(Rationals, M);
Error, Eigenvalues needs entries that commute, and these lie in <quaternion algebra (-1, -1) over Rationals>; use the reduced norm (ReducedNormInSimpleComponent) in place of a determinant, or the matrices of RepresentationOverMinimalField
gap> SolutionMat(M, [1, 2, 3]);
Error, the vector must have an entry of the same algebra for each column

# Matrices over GAP's own quaternions keep GAP's methods.
gap> H := QuaternionAlgebra(Rationals);;
gap> DeterminantMat([[H.2, Zero(H)], [Zero(H), H.2]]) = -H.1;
true

# The reduced norm is the determinant in a representation that affords the character.
gap> ForAll([SmallGroup(63, 1), SmallGroup(80, 3), SL(2, 5), SmallGroup(39, 1)], function(G)
>   local chi, QG, rho, elements;
>   chi := faithful(G);
>   QG := GroupRing(Rationals, G);
>   rho := RepresentationOverMinimalField(G, chi);
>   elements := List([1 .. 4], k -> Random(source, AsSSortedList(G)));
>   return ReducedNormInSimpleComponent(QG, chi,
>              Sum([1 .. 4], k -> k / 5 * elements[k] ^ Embedding(G, QG)))
>          = DeterminantMat(Sum([1 .. 4], k -> k / 5 * Image(rho, elements[k])));
> end);
true

# Dense products go through the kernel, and agree with GAP's own, whatever the size of the entries.
gap> ForAll([[2, -1, -3, 1], [2, -1, Sqrt(2), Sqrt(2) * 2 ^ 70], [1, 1, 1, E(5) / 3],
>           [1, 1, 1, 2 ^ 30 + 1]], function(x)
>   local all, constants, factors, arithmetic;
>   all := [1 .. x[1] ^ 2];
>   constants := ListX(all, all,
>                      {k, l} -> Concatenation([k, l], QGUnits.BasisProduct(x[1], x[2], x[3], k, l)));
>   factors := List([[8, 9], [9, 10]], n -> List(all, k -> RandomMat(n[1], n[2], [1, -2, x[4]])));
>   arithmetic := QGUnits.ArithmeticFor(constants, factors);
>   return IsRecord(arithmetic.into(factors[1]))
>          and arithmetic.back(arithmetic.product(List(factors, arithmetic.into)))
>              = QGUnits.ProductOfParts(constants, factors[1], factors[2]);
> end);
true

# Over a number field the algebra splits wholly, in part or not at all, and the map is a
# homomorphism with the right traces.
gap> index := function(G, K)
>   local chi, KG, map, image, m;
>   chi := faithful(G);
>   KG := GroupRing(K, G);
>   map := WedderburnIsomorphism(KG, chi);
>   image := g -> Image(map, g ^ Embedding(G, KG));
>   m := chi[1] / Length(image(One(G)));
>   if ForAll(GeneratorsOfGroup(G), g -> image(g) * image(G.1 * G.2) = image(g * G.1 * G.2))
>      and ForAll(GeneratorsOfGroup(G), g -> ReducedTraceInSimpleComponent(KG, chi,
>                                                g ^ Embedding(G, KG)) = g ^ chi) then
>     return m;
>   fi;
>   return fail;
> end;;
gap> List([CF(3), Field(Sqrt(-7)), Field(Sqrt(2))], K -> index(SmallGroup(8, 4), K));
[ 1, 2, 2 ]
gap> List([CF(5), Field(Sqrt(5)), CF(8), Field(Sqrt(11))], K -> index(SmallGroup(80, 3), K));
[ 1, 2, 2, 4 ]
gap> List([CF(7), CF(4)], K -> index(SmallGroup(63, 1), K));
[ 1, 3 ]
gap> List([Field(Sqrt(-7)), NF(7, [1, 6])], K -> index(SmallGroup(252, 1), K));
[ 3, 2 ]

#

# Not every element with a rational square has a short partner that has one too.
gap> all := SimpleComponentsOfGroupAlgebra(GroupRing(Rationals, SmallGroup(336, 118)));;
gap> all := Filtered(all, C -> SchurIndexOfSimpleComponent(C) = 2);;
gap> Set(all, C -> Set(Basis(DivisionAlgebraOfSimpleComponent(C)){[2, 3]}, x -> -Norm(x)));
[ [ -3, -1 ], [ -1 ] ]
gap> STOP_TEST("division.tst", 0);
