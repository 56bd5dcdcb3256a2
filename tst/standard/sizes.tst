gap> Check.Start("sizes.tst");

# Over the rationals the denominator is the least possible.
gap> G := MathieuGroup(11);; chi := First(Irr(G), chi -> chi[1] = 55);;
gap> units := List([[1, 1], [55, 2], [17, 40]], p -> MatrixUnitOfSimpleComponent(G, chi, p[1], p[2]));;
gap> ForAll(units, x -> ForAll(144 * Check.Coefficients(x), IsInt) and Check.Bits(144 * x) <= 10);
true
gap> G := SymmetricGroup(6);;
gap> ForAll(MatrixUnitsOfGroupAlgebra(G), r -> ForAll(Flat(r.units),
>        x -> ForAll(720 / r.character[1] * Check.Coefficients(x), IsInt)));
true

# The solution of a norm equation does not reach the answer, whatever the degree of the centre.
gap> small := function(id, bits)
>     local G, chi, U;
>     G := SmallGroup(id);
>     chi := CharacterOfSimpleComponent(First(SimpleComponentsOfGroupAlgebra(G),
>                A -> Size(KernelOfCharacter(CharacterOfSimpleComponent(A))) = 1));
>     U := MatrixUnitsOfSimpleComponent(G, chi);
>     return Check.Units(RationalGroupAlgebra(G), chi, U, chi[1] / Length(U))
>            and ForAll(Flat(U), x -> Check.Bits(x) <= bits);
>   end;;
gap> List([[136, 3], [171, 1], [232, 3], [328, 3]], id -> small(id, 24));
[ true, true, true, true ]
gap> small([488, 3], 48);
true

# The solution has 350 bits, and its denominator is the norm of an ideal in a field of degree 64.
gap> small([1552, 43], 40);
true

# Translates by the integers of a subfield give the Wedderburn map too.
gap> G := SmallGroup(424, 3);;
gap> A := First(SimpleComponentsOfGroupAlgebra(G), A -> Dimension(A) = 208
>                                                       and SchurIndexOfSimpleComponent(A) = 2);;
gap> map := WedderburnIsomorphism(A);; x := Check.Random(RationalGroupAlgebra(G)) * One(A);;
gap> y := Check.Random(RationalGroupAlgebra(G));;
gap> Image(map, x * y) = Image(map, x) * Image(map, y);
true
gap> PreImagesRepresentative(map, Image(map, x)) = x;
true
gap> ForAll(GeneratorsOfGroup(G), g -> TraceMat(g ^ RepresentationOverMinimalField(A))
>                                      = g ^ CharacterOfSimpleComponent(A));
true

# A lattice of rank 288, over a quaternion algebra with a centre of degree 6.
gap> G := SL(IsPermGroup, 2, 25);;
gap> A := First(SimpleComponentsOfGroupAlgebra(G), A -> MatrixSizeOfSimpleComponent(A) = 12
>                                                       and Dimension(A) = 6 * 24 ^ 2);;
gap> units := List([[1, 7], [7, 12], [1, 12]], p -> MatrixUnitOfSimpleComponent(A, p[1], p[2]));;
gap> ForAll(units, x -> Check.Bits(x) <= 32);
true
gap> terms := List(units, CoefficientsAndMagmaElements);;
gap> supports := List(terms, list -> list{[1, 3 .. Length(list) - 1]});;
gap> at := function(k, g)
>     local position;
>     position := PositionSet(supports[k], g);
>     if position = fail then
>       return 0;
>     fi;
>     return terms[k][2 * position];
>   end;;
gap> ForAll(List([1 .. 5], k -> Random(Check.source, supports[3])),
>        g -> at(3, g) = Check.Coefficients(units[1]) * List(supports[1], h -> at(2, h ^ -1 * g)));
true

#
gap> STOP_TEST("sizes.tst", 0);
