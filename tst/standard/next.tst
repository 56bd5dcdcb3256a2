# What a user types next, with a component or a representation in hand.
gap> Check.Start("next.tst");

# The basis, the centre and the generators of a component, against GAP's own algebras.
gap> isAlgebra := function(A)
>     local ring, basis, coefficients, x, plain;
>     ring := GroupRing(LeftActingDomain(A), Group(GeneratorsOfGroup(UnderlyingGroup(CharacterOfSimpleComponent(A)))));
>     plain := x -> ElementOfMagmaRing(FamilyObj(Zero(ring)), ZeroCoefficient(x), Check.Coefficients(x),
>         Filtered(CoefficientsAndMagmaElements(x), IsPerm));
>     basis := Basis(A);
>     coefficients := List(basis, b -> Random(Check.source, -3, 3) * One(LeftActingDomain(A)));
>     x := LinearCombination(basis, coefficients);
>     return IsBasis(basis) and Length(basis) = Dimension(A) and ForAll(basis, b -> b in A)
>       and Coefficients(basis, x) = coefficients and basis[1] = MatrixUnitOfSimpleComponent(A, 1, 1)
>       and Subalgebra(ring, List(GeneratorsOfAlgebra(A), plain)) = Subspace(ring, List(basis, plain))
>       and Subspace(ring, List(Basis(Centre(A)), plain)) = Centre(Subalgebra(ring, List(basis, plain), "basis"))
>       and IsCommutative(A) = (Dimension(Centre(A)) = Dimension(A));
>   end;;
gap> List([Rationals, CF(3), GF(5)], K -> ForAll([SymmetricGroup(3), DicyclicGroup(IsPermGroup, 16), Group(())],
>     G -> ForAll(SimpleComponentsOfGroupAlgebra(GroupRing(K, G)), isAlgebra)));
[ true, true, true ]
gap> G := SymmetricGroup(3);; A := SimpleComponentOfGroupAlgebra(G, NaturalCharacter(G) - TrivialCharacter(G));;
gap> basis := Basis(A); Coefficients(basis, One(RationalGroupAlgebra(G)));
Basis( <M_2(Q) of Q[G]>, ... )
fail

# The same in a group too large to list.
gap> M := MathieuGroup(23);; psi := NaturalCharacter(M) - TrivialCharacter(M);; B := SimpleComponentOfGroupAlgebra(psi);;
gap> basis := Basis(B);; [Length(basis), Positions(Coefficients(basis, basis[2] * basis[25]), 1), Dimension(Centre(B))];
[ 484, [ 3 ], 1 ]
gap> GeneratorsOfAlgebra(B)[1] ^ 23 = One(B);
true

# A representation extends linearly to any group ring of its source in characteristic 0.
gap> isLinear := function(rho, K)
>     local x, terms;
>     x := Check.Random(K) * PrimitiveElement(LeftActingDomain(K));
>     terms := CoefficientsAndMagmaElements(x);
>     return x ^ rho = Sum([1, 3 .. Length(terms) - 1], k -> terms[k + 1] * Image(rho, terms[k]))
>       and ImageElm(rho, x * x) = ImagesRepresentative(rho, x) ^ 2 and Zero(K) ^ rho = Zero(One(Range(rho)));
>   end;;
gap> ForAll([SymmetricGroup(4), SL(2, 3), SmallGroup(21, 1), QuaternionGroup(16)], G -> ForAll(Irr(G), chi ->
>     ForAll([IntegralRepresentation(chi), RepresentationOverMinimalField(chi)], rho ->
>       isLinear(rho, RationalGroupAlgebra(G)) and isLinear(rho, GroupRing(CF(5), G)))));
true
gap> isLinear(DecompositionOfRepresentation(G).components[2].representation, GroupRing(Rationals, G));
true
gap> image := MatrixUnitOfSimpleComponent(B, 2, 3) ^ IntegralRepresentation(B);; [RankMat(image), image[2][3]];
[ 1, 1 ]
gap> One(GroupRing(GF(5), G)) ^ IntegralRepresentation(A);
Error, the element must be a combination of elements of the source, with cyclotomic coefficients

# A held element has an image under every representation of the package.
gap> natural := RationalRepresentation(M, NaturalCharacter(M));;
gap> [RankMat(One(B) ^ natural), IsOne((One(B) ^ natural){[2 .. 23]}{[2 .. 23]})];
[ 22, true ]
gap> actsAsItsTerms := function(G)
>     local ring, all, s, expanded, listing, held, agree;
>     ring := GroupRing(Rationals, G);
>     all := Concatenation([RationalRepresentation(G, Sum(Irr(G)) + 2 * Last(Irr(G)))],
>         List(Irr(G), IntegralRepresentation), ListX([Rationals, "real", "complex"],
>           K -> DecompositionOfRepresentation(ActionHomomorphism(G, AsList(G), OnRight), K).components,
>           {K, c} -> c.representation));
>     s := Sum([1, 2, 4], k -> k * Random(Check.source, G) ^ Embedding(G, ring));
>     expanded := List(Check.Characters(G), chi -> s * CentralIdempotentOfSimpleComponent(ring, chi) + s ^ 2);
>     listing := QGUnits.limits.listing;
>     QGUnits.limits.listing := 0;
>     held := List(Check.Characters(G), chi -> s * CentralIdempotentOfSimpleComponent(ring, chi) + s ^ 2);
>     agree := ForAll(all, rho -> List(held, x -> x ^ rho) = List(expanded, x -> x ^ rho));
>     QGUnits.limits.listing := listing;
>     return agree and not ForAny(held, IsMagmaRingObjDefaultRep);
>   end;;
gap> List([[24, 3], [21, 1], [16, 9]], id -> actsAsItsTerms(SmallGroup(id)));
[ true, true, true ]

#
gap> STOP_TEST("next.tst", 0);
