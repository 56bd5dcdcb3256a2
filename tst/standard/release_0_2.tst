# What version 0.2.0 added must keep working: its names, forms of arguments and record fields.
# This file uses nothing else, so it passes on that version too.
gap> START_TEST("release_0_2.tst"); SetAssertionLevel(0);

# The names.
gap> Filtered(["CentralIdempotentOfSimpleComponent", "CentralIdempotentsOfGroupAlgebra",
>     "CentreOfSimpleComponent", "CharacterOfSimpleComponent", "CoefficientOfGroupElement",
>     "CommutantOfRepresentation", "DecompositionOfRepresentation", "GeneralizedStrongShodaPairs",
>     "IntertwinerOfRepresentations", "InvariantFormOfRepresentation", "IsSimpleComponentOfGroupAlgebra",
>     "MatrixSizeOfSimpleComponent", "ReducedNormInSimpleComponent", "ReducedTraceInSimpleComponent",
>     "SimpleComponentOfGroupAlgebra", "SimpleComponentsOfGroupAlgebra", "SplittingMethodOfSimpleComponent",
>     "SymmetryAdaptedBasis"], name -> not IsBoundGlobal(name) or not IsFunction(ValueGlobal(name)));
[  ]

# A character alone, a pair in both forms and the central idempotent name the component in every call.
gap> G := SmallGroup(21, 1);; QG := RationalGroupAlgebra(G);; chi := First(Irr(G), chi -> chi[1] = 3);;
gap> A := SimpleComponentOfGroupAlgebra(G, chi);
<M_3(NF(7,[ 1, 2, 4 ])) of Q[G]>
gap> pair := GeneralizedStrongShodaPair(A);; e := CentralIdempotentOfSimpleComponent(A);;
gap> forms := [[A], [chi], [QG, chi], [G, pair], [G, pair[1], pair[2]], [G, e], [QG, e]];;
gap> onAll := {call, others} -> Unique(List(forms, form -> CallFuncList(call, Concatenation(form, others))));;
gap> [onAll(SimpleComponentOfGroupAlgebra, []) = [A], onAll(RationalSimpleComponent, []) = [A],
>     onAll(CentralIdempotentOfSimpleComponent, []) = [e], onAll(CentreOfSimpleComponent, []) = [NF(7, [2])]];
[ true, true, true, true ]
gap> [onAll(MatrixSizeOfSimpleComponent, []), onAll(SchurIndexOfSimpleComponent, []), onAll(LocalIndicesOfSimpleComponent, []),
>     onAll(ReducedNormInSimpleComponent, [2 * One(QG)]), onAll(ReducedTraceInSimpleComponent, [One(G)])];
[ [ 3 ], [ 1 ], [ [  ] ], [ 8 ], [ 3 ] ]
gap> onAll({form...} -> IsCompleteSetOfMatrixUnits(A, CallFuncList(MatrixUnitsOfSimpleComponent, form)), []);
[ true ]
gap> ForAll(forms, form -> CallFuncList(CharacterOfSimpleComponent, form) in [chi, ComplexConjugate(chi)]);
true
gap> [CharacterOfSimpleComponent(A) = chi, ReducedTraceInSimpleComponent(A, G.2) = G.2 ^ chi];
[ true, true ]
gap> how := SplittingMethodOfSimpleComponent(A);; [IsString(how.method), IsPosInt(how.order), Size(G) mod how.subgroupSize];
[ true, true, 0 ]

# Components are algebras, and lists of them go together.
gap> [IsSimpleComponentOfGroupAlgebra(A), IsRationalSimpleComponent(A), Dimension(A), LeftActingDomain(A), One(A) = e,
>     Zero(A) = Zero(QG), Random(A) in A, Random(RandomSource(IsMersenneTwister, 1), A) in A, One(QG) in A];
[ true, true, 18, Rationals, true, true, true, true, false ]
gap> all := SimpleComponentsOfGroupAlgebra(G);;
gap> [SortedList(List(all, Dimension)), List(all, One) = CentralIdempotentsOfGroupAlgebra(G), A in all];
[ [ 1, 2, 18 ], true, true ]
gap> List(GeneralizedStrongShodaPairs(G), pair -> SimpleComponentOfGroupAlgebra(G, pair)) = all;
true
gap> [String(A) = ViewString(A), PositionSublist(DisplayString(A), "split by") <> fail];
[ true, true ]
gap> Display(RationalSimpleComponents(QuaternionGroup(8)){[5]});
Irr  degree  centre  n  index  ramified at (local index)
5    2       Q       1  2      2 (2), infinity (2)

# A character of a table with no group.
gap> table := ConvertToCharacterTableNC(rec(Identifier := "S3", UnderlyingCharacteristic := 0, Size := 6,
>     NrConjugacyClasses := 3, Irr := [[1, 1, 1], [1, 1, -1], [2, -1, 0]], SizesCentralizers := [6, 3, 2],
>     OrdersClassRepresentatives := [1, 3, 2], ComputedPowerMaps := [, [1, 2, 1], [1, 1, 3]]));;
gap> SimpleComponentOfGroupAlgebra(SymmetricGroup(3), Irr(table)[3]);
<M_2(Q) of Q[G]>
gap> SimpleComponentOfGroupAlgebra(GroupRing(GF(5), SymmetricGroup(3)), Irr(table)[3]);
<M_2(GF(5)) of GF(5)[G]>

# Arithmetic with results.
gap> U := MatrixUnitsOfSimpleComponent(A);; x := 1 + U[1][2];;
gap> [x ^ -1 = 1 - U[1][2], x ^ 3 = 1 + 3 * U[1][2], Inverse(e), x / x = One(QG), G.1 * x * G.1 ^ -1 in QG];
[ true, true, fail, true, true ]
gap> [CoefficientOfGroupElement(e, One(G)), CoefficientOfGroupElement(One(GroupRing(Integers, G)), G.1)];
[ 6/7, 0 ]

# In a group too large to list, units are made on demand and held as matrices.
gap> M := MathieuGroup(23);; psi := NaturalCharacter(M) - TrivialCharacter(M);; V := MatrixUnitsOfSimpleComponent(psi);;
gap> [Length(V), Length(V[1]), V[1][2] * V[2][3] = V[1, 3], IsZero(V[1][2] ^ 2), (1 + V[1][2]) ^ -1 = 1 - V[1][2],
>     2 * V[1][1] - V[1][1] = V[1][1], M.1 * V[1][1] * M.1 ^ -1 = V[1][1], IsCompleteSetOfMatrixUnits(psi, V)];
[ 22, 22, true, true, true, true, false, true ]
gap> [CoefficientOfGroupElement(V[1][1], ()) = 22 / Size(M), Length(PrimitiveIdempotentsOfSimpleComponent(psi))];
[ true, 22 ]
gap> map := WedderburnIsomorphism(psi);; [Image(map, V[2][1])[2][1], TraceMat(M.1 ^ map), ImageElm(map, M.1) = M.1 ^ map];
[ 1, -1, true ]

# Wedderburn maps take subspaces, and have kernels; the tuples of the whole map have inverses.
gap> G := SymmetricGroup(3);; ring := GroupRing(Rationals, G);; chi := First(Irr(G), chi -> chi[1] = 2);;
gap> map := WedderburnIsomorphism(ring, chi);; line := Subspace(ring, [One(ring)]);;
gap> [Dimension(Kernel(map)), Dimension(Image(map, line)), Dimension(PreImages(map, Image(map, line))),
>     One(ring) in PreImages(map, IdentityMat(2)), IsSurjective(map), IsInjective(map)];
[ 2, 1, 3, true, true, false ]
gap> map := WedderburnIsomorphism(ring);; y := (1, 2, 3) ^ map;; z := y - One(y);;
gap> [y ^ -1 = y ^ 2, Inverse(y) = y * y, Inverse(z), z ^ -1, IsUnit(Range(map), y), Dimension(Range(map)),
>     Dimension(Image(map, line)), Length(Basis(Range(map)))];
[ true, true, fail, fail, true, 6, 1, 6 ]
gap> tuple := DirectProductElement(List(y, M -> List(M, ShallowCopy)));;
gap> [tuple = y, y = tuple, tuple in Range(map), tuple * y = y ^ 2, y + tuple = 2 * y, Length(Set([y, tuple])),
>     PreImagesRepresentative(map, tuple) = One(ring) * (1, 2, 3), Dimension(Subalgebra(Range(map), [tuple]))];
[ true, true, true, true, true, 1, true, 3 ]
gap> Q8 := QuaternionGroup(8);; map := WedderburnIsomorphism(Q8);; y := Q8.1 ^ map;;
gap> [y ^ -1 = y ^ 3, Order(y), PreImagesRepresentative(map, y * y) = One(Source(map)) * Q8.1 ^ 2];
[ true, 4, true ]

# Representations: of a reducible character, and with their kernels.
gap> rho := RationalRepresentation(G, NaturalCharacter(G));;
gap> [Length(Image(rho, (1, 2))), TraceMat((1, 2) ^ rho), IsInjective(rho), Size(Image(rho)), Size(Kernel(rho))];
[ 3, 1, true, 6, 1 ]
gap> units := FiniteIndexUnitGenerators(GroupRing(Integers, CyclicGroup(5)));;
gap> List(units.generators, u -> ForAll(CoefficientsAndMagmaElements(u){[2, 4]}, IsInt));
[ true ]

# Abelian number fields and finite fields: prime, not prime, large, and with no Conway polynomial.
gap> fieldsHold := function(K, G)
>     local ring, all, map;
>     ring := GroupRing(K, G);
>     all := SimpleComponentsOfGroupAlgebra(ring);
>     map := WedderburnIsomorphism(ring);
>     return Sum(all, Dimension) = Size(G) and List(all, One) = CentralIdempotentsOfGroupAlgebra(ring)
>       and Sum(PrimitiveIdempotentsOfGroupAlgebra(ring)) = One(ring)
>       and ForAll(MatrixUnitsOfGroupAlgebra(ring), x -> IsCompleteSetOfMatrixUnits(ring, x.character, x.units))
>       and PreImagesRepresentative(map, G.1 ^ map * G.2 ^ map) = One(ring) * G.1 * G.2
>       and ForAll(all, A -> SimpleComponentOfGroupAlgebra(ring, One(A)) = A and LeftActingDomain(A) = K
>           and not IsRationalSimpleComponent(A) and Random(A) in A
>           and MatrixUnitOfSimpleComponent(A, 1, 1) = PrimitiveIdempotentsOfSimpleComponent(A)[1]
>           and IsOne(ReducedNormInSimpleComponent(A, One(G)))
>           and ReducedTraceInSimpleComponent(A, One(G)) = CharacterOfSimpleComponent(A)[1] * One(CentreOfSimpleComponent(A)));
>   end;;
gap> List([CF(3), NF(7, [2]), Field(Sqrt(2)), GF(5), GF(25), GF(65537), GF(2 ^ 89 - 1)], K -> fieldsHold(K, SmallGroup(24, 3)));
[ true, true, true, true, true, true, true ]
gap> List([GF(2), GF(4), GF(1000003)], K -> fieldsHold(K, SmallGroup(39, 1)));
[ true, true, true ]
gap> psi := First(Irr(Q8), chi -> chi[1] = 2);;
gap> List([CF(7), CF(4), GF(3)], K -> List([SchurIndexOfSimpleComponent, LocalIndicesOfSimpleComponent,
>     MatrixSizeOfSimpleComponent], call -> call(GroupRing(K, Q8), psi)));
[ [ 2, [ [ 2, 2 ] ], 1 ], [ 1, [  ], 2 ], [ 1, [  ], 2 ] ]
gap> D := DivisionAlgebraOfSimpleComponent(GroupRing(CF(7), Q8), psi);; [Dimension(D), LeftActingDomain(D)];
[ 4, CF(7) ]
gap> C := CyclicGroup(7);; ring := GroupRing(GF(2), C);;
gap> ForAll(Irr(C), chi -> ReducedTraceInSimpleComponent(ring, chi, C.1) = FrobeniusCharacterValue(C.1 ^ chi, 2));
true

# A given representation: a group of permutations or of matrices, a homomorphism, an action.
gap> G := AlternatingGroup(4);; matrices := List(GeneratorsOfGroup(G), g -> PermutationMat(g, 4) ^ [[1, 1, 0, 0], [0, 1, 0, 2], [0, 0, 1, 0], [0, 0, 1, 1]]);;
gap> dense := GroupHomomorphismByImages(G, Group(matrices), GeneratorsOfGroup(G), matrices);;
gap> pairs := ActionHomomorphism(G, Combinations([1 .. 4], 2), OnSets);;
gap> shape := found -> List(found.components, c -> [c.character[1], c.multiplicity, Length(One(Range(c.representation)))]);;
gap> List([G, Group(matrices), dense, pairs], rho -> shape(DecompositionOfRepresentation(rho)));
[ [ [ 1, 1, 1 ], [ 3, 1, 3 ] ], [ [ 1, 1, 1 ], [ 3, 1, 3 ] ], [ [ 1, 1, 1 ], [ 3, 1, 3 ] ], [ [ 1, 1, 1 ], [ 1, 1, 2 ], [ 3, 1, 3 ] ] ]
gap> List([Rationals, CF(3), "real", "complex"], K -> Length(DecompositionOfRepresentation(pairs, K).components));
[ 3, 4, 3, 4 ]
gap> found := DecompositionOfRepresentation(dense);; g := (1, 2, 3);;
gap> found.basis * g ^ dense * found.basis ^ -1 = DirectSumMat(List(found.components, c -> Image(c.representation, g)));
true
gap> [Sum(found.components, c -> c.character) = NaturalCharacter(G), Size(Kernel(found.components[1].representation))];
[ true, 12 ]
gap> List([[pairs], [pairs, "complex"]], form -> List(CallFuncList(SymmetryAdaptedBasis, form), c -> [c.character[1], DimensionsMat(c.basis)]));
[ [ [ 1, [ 1, 6 ] ], [ 1, [ 2, 6 ] ], [ 3, [ 1, 6 ] ] ], [ [ 1, [ 1, 6 ] ], [ 1, [ 1, 6 ] ], [ 1, [ 1, 6 ] ], [ 3, [ 1, 6 ] ] ] ]
gap> [Set(CommutantOfRepresentation(G)) = Set([IdentityMat(4), NullMat(4, 4) + 1 - IdentityMat(4)]),
>     Length(CommutantOfRepresentation(dense)), IntertwinerOfRepresentations(dense, pairs)];
[ true, 2, fail ]
gap> T := IntertwinerOfRepresentations(G, dense);; PermutationMat(g, 4) * T = T * g ^ dense and RankMat(T) = 4;
true
gap> form := InvariantFormOfRepresentation(dense);; ForAll(matrices, M -> M * form * TransposedMat(M) = form);
true

#
gap> STOP_TEST("release_0_2.tst", 0);
