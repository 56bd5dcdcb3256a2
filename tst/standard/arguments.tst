gap> Check.Start("arguments.tst");

# Every form of chi names the same component.
gap> G := SL(2, 5);; chi := First(Irr(G), c -> c[1] = 3);; A := RationalSimpleComponent(G, chi);
<M_3(NF(5,[ 1, 4 ])) of Q[G]>
gap> other := CharacterTable(Group(GeneratorsOfGroup(G)));;
gap> forms := [GaloisCyc(chi, 2), chi + GaloisCyc(chi, 2), ValuesOfClassFunction(chi),
>     Position(Irr(G), chi), First(Irr(other), c -> c[1] = 3)];;
gap> U := MatrixUnitsOfSimpleComponent(A);;
gap> ForAll(forms, x -> RationalSimpleComponent(G, x) = A and MatrixUnitsOfSimpleComponent(G, x) = U);
true
gap> MatrixUnitOfSimpleComponent(A, 2, 3) = U[2][3];
true
gap> PrimitiveIdempotentsOfSimpleComponent(A) = DiagonalOfMat(U);
true
gap> psi := First(Irr(G), c -> c[1] = 6);; RationalSimpleComponent(G, 2 * psi);
<M_3(D) of Q[G], D of index 2 over Q>

# Each call takes each form, in each kind of group, with the ring in place of the group too.
gap> calls := [MatrixUnitsOfSimpleComponent, PrimitiveIdempotentsOfSimpleComponent, RationalSimpleComponent,
>     CharacterOfSimpleComponent, CentreOfSimpleComponent, MatrixSizeOfSimpleComponent, SchurIndexOfSimpleComponent,
>     CentralIdempotentOfSimpleComponent, LocalIndicesOfSimpleComponent, GeneralizedStrongShodaPair,
>     IsGeneralizedStronglyMonomial, CrossedProductOfSimpleComponent, DivisionAlgebraOfSimpleComponent,
>     WedderburnIsomorphism, RationalRepresentation, IntegralRepresentation, RepresentationOverMinimalField];;
gap> takesAllForms := function(G, R)
>     local A, chi, pair, sum, U, forms;
>     A := Last(SimpleComponentsOfGroupAlgebra(R));
>     chi := CharacterOfSimpleComponent(A);
>     pair := GeneralizedStrongShodaPair(A);
>     sum := Character(G, Check.Traces(chi));
>     U := MatrixUnitsOfSimpleComponent(A);
>     forms := [[A], [R, chi], [R, ValuesOfClassFunction(chi)], [R, pair], [R, pair[1], pair[2]], [R, One(A)],
>               [R, sum], [R, SchurIndexOfSimpleComponent(A) * sum], [R, Position(Irr(G), chi)]];
>     return Check.Units(R, chi, U, SchurIndexOfSimpleComponent(chi)) and ForAll(forms, form ->
>       CallFuncList(SimpleComponentOfGroupAlgebra, form) = A
>       and ForAll(calls, call -> CallFuncList(call, form) <> fail)
>       and CallFuncList(IsCompleteSetOfMatrixUnits, Concatenation(form, [U]))
>       and CallFuncList(MatrixUnitOfSimpleComponent, Concatenation(form, [1, 1])) in A
>       and CallFuncList(ReducedTraceInSimpleComponent, Concatenation(form, [One(A)])) = chi[1]);
>   end;;
gap> F := FreeGroup(2);; groups := [SmallGroup(21, 1), Group((1, 2, 3, 4, 5), (2, 5)(3, 4)),
>     Group([[E(5), 0], [0, E(5) ^ 4]], [[0, 1], [-1, 0]]), F / [F.1 ^ 7, F.2 ^ 9, F.1 ^ F.2 / F.1 ^ 2],
>     Group([[1, 1], [0, 1]] * Z(7) ^ 0, [[2, 0], [0, 1]] * Z(7) ^ 0), DirectProduct(SymmetricGroup(3), CyclicGroup(4))];;
gap> Filtered(groups, G -> not (takesAllForms(G, G) and takesAllForms(G, GroupRing(Rationals, G))));
[  ]

# The units depend on the generators alone: not on the conjugate, stored attributes or chance.
gap> terms := function(seed)
>     local G, all;
>     Reset(GlobalMersenneTwister, seed);
>     G := Group(GeneratorsOfGroup(PSL(2, 11)));
>     SylowSubgroup(G, PrimeDivisors(660)[seed]);
>     all := Filtered(Irr(G), c -> c[1] = 12);
>     return List(PrimitiveIdempotentsOfSimpleComponent(G, all[seed mod 2 + 1]), CoefficientsAndMagmaElements);
>   end;;
gap> Length(Set([1 .. 4], terms));
1

# Calls leave the random state as it was, also after an error.
gap> state := {} -> [State(GlobalMersenneTwister), State(GlobalRandomSource)];; before := state();;
gap> PrimitiveIdempotentsOfGroupAlgebra(Group((1, 2, 3, 4, 5), (3, 4, 5)));;
gap> SchurIndexOfSimpleComponent(Group((1, 2, 3, 4, 5), (4, 5)), 8);
Error, the 2nd argument <chi> is out of range: a position in Irr(G) lies in [1 .. 7]
gap> state() = before;
true

# Bad groups and rings.
gap> SchurIndexOfSimpleComponent(FreeGroup(2), 1);
Error, the 1st argument <G> must be a finite group, but it is infinite
gap> SchurIndexOfSimpleComponent(Group([[1, 1], [0, 1]]), 1);
Error, the 1st argument <G> must be a finite group, but it is infinite
gap> F := FreeGroup(2);; SchurIndexOfSimpleComponent(F / [F.1 ^ 2, F.2 ^ 3], 1);
Error, the 1st argument <G> must be a finite group, and 2000000 cosets did not show that; if it is, call Size on it first
gap> RationalSimpleComponent(GroupRing(GF(7), G), 1);
Error, the 1st argument <G> must be a group ring over the Rationals, not over GF(7)
gap> SchurIndexOfSimpleComponent(3, 1);
Error, the 1st argument <G> must be a finite group or its rational group ring
gap> SchurIndexOfSimpleComponent(G);
Error, the arguments must be (G, chi), where a component, chi alone, a Shoda pair G, H, K, or G and a central idempotent may stand for G, chi

# Bad characters.
gap> G := SymmetricGroup(4);; irr := ShallowCopy(Irr(G));; SortBy(irr, c -> c[1]);
gap> MatrixUnitsOfSimpleComponent(G, irr[4] - irr[1]);
Error, the 2nd argument <chi> must be a character, not a virtual character
gap> MatrixUnitsOfSimpleComponent(G, irr[4] + irr[1]);
Error, the 2nd argument <chi> is reducible; it must be irreducible, a Galois sum, or a Galois sum times the Schur index
gap> MatrixUnitsOfSimpleComponent(G, 2 * irr[4]);
Error, the 2nd argument <chi> is reducible; it must be irreducible, a Galois sum, or a Galois sum times the Schur index
gap> MatrixUnitsOfSimpleComponent(G, [1, 0, 0, 0, 0]);
Error, the 2nd argument <chi> must be a character, but these values are not those of one
gap> MatrixUnitsOfSimpleComponent(G, [1, 1]);
Error, the 2nd argument <chi> must be a character, a list of 5 values, a position in Irr(G), a Shoda pair or a central idempotent
gap> MatrixUnitsOfSimpleComponent(G, Irr(G, 3)[1]);
Error, the 2nd argument <chi> must be an ordinary character, not a Brauer character
gap> MatrixUnitsOfSimpleComponent(G, Irr(DihedralGroup(8))[1]);
Error, the 2nd argument <chi> must be a character of <G>, not of another group
gap> table := ConvertToCharacterTableNC(rec(UnderlyingCharacteristic := 0, Irr := [[1]], NrConjugacyClasses := 1, Size := 1, Identifier := "1"));;
gap> MatrixUnitsOfSimpleComponent(G, Irr(table)[1]);
Error, the 2nd argument <chi> must be a character of <G>, but its table "1" is that of another group
gap> MatrixUnitsOfSimpleComponent(Irr(table)[1]);
Error, the 1st argument <chi> belongs to a table with no group; pass G, chi
gap> MatrixUnitOfSimpleComponent(G, irr[4], 1, 4);
Error, the argument <j> is out of range: it must lie in [1 .. 3]
gap> IsCompleteSetOfMatrixUnits(G, irr[4], [[1]]);
Error, the last argument <U> must be a list of lists of group ring elements

# A class function of norm 1 that claims to be a character, in a group with no table.
gap> H := CyclicGroup(IsPermGroup, 4);;
gap> fake := Character(H, [1, 1, 1, -1]);; SchurIndexOfSimpleComponent(fake);
Error, the 2nd argument <chi> must be a character, but these values are not those of one
gap> SchurIndexOfSimpleComponent(H, [1, E(1000003), 1, 1]);
Error, the 2nd argument <chi> must be a character, but these values are not those of one

# Bad idempotents: not central, not primitive, no idempotent, zero, and of another ring.
gap> all := CentralIdempotentsOfGroupAlgebra(G);;
gap> CentreOfSimpleComponent(G, MatrixUnitOfSimpleComponent(G, irr[4], 1, 1));
Error, the 2nd argument <e> must be a primitive central idempotent
gap> CentreOfSimpleComponent(G, all[1] + all[2]);
Error, the 2nd argument <e> must be a primitive central idempotent
gap> CentreOfSimpleComponent(G, 4 * all[1]);
Error, the 2nd argument <e> must be a primitive central idempotent
gap> CentreOfSimpleComponent(G, 0 * all[1]);
Error, the 2nd argument <e> must be a primitive central idempotent
gap> CentreOfSimpleComponent(GroupRing(GF(5), G), all[1]);
Error, the 2nd argument <e> must be a combination over GF(5) of elements of <G>

# Bad pairs.
gap> MatrixUnitsOfSimpleComponent(G, Group((1, 2, 3)), Group(()));
Error, the arguments <H>, <K> must be a generalized strong Shoda pair of <G>, but the character that it induces is reducible
gap> MatrixUnitsOfSimpleComponent(AlternatingGroup(5), AlternatingGroup(4), Group((1, 2)(3, 4), (1, 3)(2, 4)));
Error, the arguments <H>, <K> must be a generalized strong Shoda pair of <G>, but it has no strong inductive chain
gap> CrossedProductOfSimpleComponent(G, G, Group(()));
Error, the 3rd argument <K> must be a normal subgroup of <H> with a cyclic quotient
gap> StrongInductiveChain(G, Group((4, 5)), Group(()));
Error, the 2nd argument <H> must be a subgroup of <G>

# Bad fields and factor sets.
gap> CoboundaryOfFactorSet(CF(3), Rationals, {s, t} -> E(3));
Error, the 3rd argument <tau> is no factor set: tau(r*s, t) * tau(r, s)^t = tau(r, s*t) * tau(s, t) fails where r, s, t raise roots of unity to the powers [ 2, 1, 2 ]
gap> CoboundaryOfFactorSet(CF(3), Rationals, {s, t} -> E(4));
Error, the 3rd argument <tau> is no factor set: its values must be non-zero elements of <E>
gap> CoboundaryOfFactorSet(CF(3), Rationals, 1);
Error, the 3rd argument <tau> must be a function of two automorphisms
gap> NormalElementOfExtension(GF(4), GF(2));
Error, the 1st argument <E> must be an abelian number field
gap> NormalElementOfExtension(CF(3), CF(4));
Error, the 2nd argument <F> must be a subfield of <E>

# Limits are refused by name.
gap> NormalElementOfExtension(CF(1031), Rationals);
Error, the limit on the degree of <E> over <F> is 512
gap> QGUnits.Kernel("galoisExponent", rec(centre := rec(conductor := 1000003, stabiliser := []), values := []));
Error, qgunits: the conductor is 1000003, and the limit on the conductor is 1000000
gap> SimpleComponentsOfGroupAlgebra(CyclicGroup(10 ^ 7));
Error, <G> has 10000000 linear characters, and above the order 4000000 the limit is 100000; pass the quotient by the kernel of the character
gap> FiniteIndexUnitGenerators(SymmetricGroup(11));
Error, this needs the elements of a group of order 39916800, and the limit on the order of a listed group is 4000000

#
gap> STOP_TEST("arguments.tst", 0);
