gap> Check.Start("structure.tst");

# Each kind of division algebra: Q and larger fields, definite and indefinite
# quaternions, index 3 and index 4.
gap> ids := [[24, 12], [21, 1], [8, 4], [40, 3], [120, 5], [48, 15], [40, 1], [63, 1], [80, 3]];;
gap> groups := List(ids, SmallGroup);;
gap> DivisionAlgebraOfSimpleComponent(groups[3], Check.Faithful(groups[3])[1]);
<quaternion algebra (-1, -1) over Rationals>
gap> ForAll(groups, G -> Check.Isomorphism(WedderburnIsomorphism(G)));
true
gap> elementary := function(G, chi)
>     local map, U, D, n, x, M;
>     map := WedderburnIsomorphism(G, chi);
>     U := MatrixUnitsOfSimpleComponent(G, chi);
>     D := DivisionAlgebraOfSimpleComponent(G, chi);
>     n := Length(U);
>     M := RandomMat(Check.source, n, n, [1 .. 10 ^ 6]);
>     x := Check.Random(Source(map));
>     return Image(map, Check.Combination(M, U)) = M * One(D)
>            and PreImagesRepresentative(map, Image(map, x)) = x * Check.Central(Source(map), chi)
>            and Image(map, x) in Range(map) and IsDivisionRing(D)
>            and ForAll(Concatenation(Image(map, x)), d -> d in D and (IsZero(d) or IsOne(d * d ^ -1)));
>   end;;
gap> ForAll(groups, G -> ForAll(Check.Characters(G), chi -> elementary(G, chi)));
true
gap> map := WedderburnIsomorphism(groups[4]);; x := Check.Random(Source(map));;
gap> Image(InverseGeneralMapping(map), Image(map, x)) = x;
true

# Representations.
gap> represents := function(G, chi)
>     local m, rho, entries;
>     m := SchurIndexOfSimpleComponent(G, chi);
>     entries := rho -> Flat([1, GeneratorsOfGroup(Range(rho))]);
>     rho := RepresentationOverMinimalField(G, chi);
>     return Check.Affords(G, rho, ValuesOfClassFunction(chi))
>            and Dimension(Field(entries(rho))) * chi[1] = m * Check.Traces(chi)[1]
>            and ForAll(entries(IntegralRepresentation(G, chi)), IsInt)
>            and Check.Affords(G, RationalRepresentation(G, chi), m * Check.Traces(chi));
>   end;;
gap> ForAll(Concatenation(groups, [TrivialGroup(), SL(2, 3), DihedralGroup(IsFpGroup, 10)]),
>     G -> ForAll(Irr(G), chi -> represents(G, chi)));
true

# Entries stay small over a cyclic subgroup of composite order: C65 : C12, and C133 : C9.
gap> small := function(n, r)
>     local G, chi, entries;
>     G := Group(PermList([1 .. n] mod n + 1), PermList((r * [0 .. n - 1]) mod n + 1));
>     chi := Check.Faithful(G)[1];
>     entries := Flat(GeneratorsOfGroup(Range(RepresentationOverMinimalField(G, chi))));
>     return ForAll(entries, x -> DenominatorCyc(x) < 32
>                                 and ForAll(CoeffsCyc(DenominatorCyc(x) * x, n), c -> AbsInt(c) < 32));
>   end;;
gap> [small(65, 2), small(133, 4)];
[ true, true ]

# With no abelian maximal subfield at hand, the entries lie in an algebraic extension.
gap> G := SL(2, 5);; A := RationalSimpleComponent(G, First(Irr(G), chi -> chi[1] = 2));;
gap> QGUnits.Division(A!.summand.component).alpha := fail;;
gap> Check.Isomorphism(WedderburnIsomorphism(G));
true
gap> rho := RepresentationOverMinimalField(A);; one := Image(rho, One(G))[1][1];;
gap> IsAlgebraicElement(one) and Check.Affords(G, rho, one * ValuesOfClassFunction(QGUnits.Character(A!.summand)));
true

# Bad input.
gap> G := SymmetricGroup(3);; map := WedderburnIsomorphism(G, First(Irr(G), chi -> chi[1] = 2));;
gap> PreImagesRepresentative(map, [[1]]);
Error, the matrix must be 2 by 2, with entries in Rationals
gap> PreImagesRepresentative(map, [[1, 0], [0, E(3)]]);
Error, the matrix must be 2 by 2, with entries in Rationals
gap> ImageElm(map, One(GroupRing(GF(5), G)));
Error, the argument must be a combination over Rationals of elements of <G>
gap> PreImagesRepresentative(WedderburnIsomorphism(G), [[1]]);
Error, the argument must be a DirectProductElement of 3 matrices

#
gap> STOP_TEST("structure.tst", 0);
