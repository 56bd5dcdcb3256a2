# Modules in a basis along a subgroup, which large centres take.
gap> Check.Start("branching.tst");
gap> ReadPackage("qgunits", "tst/large.g");;

# The character of that degree, centre and index, and whether it holds in such a basis.
gap> along := function(G, degree, centre, index)
>     local A, component;
>     A := First(SimpleComponentsOfGroupAlgebra(G), A -> Dimension(A) = degree ^ 2 * centre
>         and SchurIndexOfSimpleComponent(A) = index
>         and MatrixSizeOfSimpleComponent(A) * index = degree);
>     component := A!.summand.component;
>     component.splitting := QGUnits.ModuleByBranching(component, rec(budget := 10 ^ 10));
>     return IsBound(component.splitting.branched)
>            and Large.Holds(G, CharacterOfSimpleComponent(A));
>   end;;

# The restriction to the Borel subgroup is rational; has a quadratic centre; has several components.
gap> [along(PSL(2, 16), 15, 8, 1), along(PSL(2, 13), 12, 3, 1), along(PSL(2, 19), 20, 3, 1)];
[ true, true, true ]

# Quaternions: in a cuspidal character, and in an induced one, whose pair is not strong.
gap> List([[11, 10, 2], [13, 12, 3], [17, 18, 4], [9, 8, 2]],
>         x -> along(SL(IsPermGroup, 2, x[1]), x[2], x[3], 2));
[ true, true, true, true ]

# Index 3, and a subgroup on which the character has multiplicities.
gap> along(DirectProduct(Image(IsomorphismPermGroup(SmallGroup(63, 1))), PSL(2, 7)), 18, 4, 3);
true
gap> along(MathieuGroup(22), 45, 2, 1);
true

# The chooser takes this route by itself. The units have terms when these are asked for, and the
# integral representation still has a lattice.
gap> G := PSL(2, 47);;
gap> A := First(SimpleComponentsOfGroupAlgebra(G), A -> Dimension(A) = 48 ^ 2 * 11);;
gap> SplittingMethodOfSimpleComponent(A).method;
"condensation, along a subgroup of order 1081"
gap> unit := MatrixUnitOfSimpleComponent(A, 2, 1);; terms := CoefficientsAndMagmaElements(unit);;
gap> ForAll([1, 1001, Length(terms) - 1], k -> CoefficientOfGroupElement(
>        MatrixUnitOfSimpleComponent(A, 2, 1), terms[k]) = terms[k + 1]);
true
gap> chi := CharacterOfSimpleComponent(A);; rho := IntegralRepresentation(A);;
gap> ForAll(Large.Entries(rho), IsInt);
true
gap> Large.Affords(G, rho, ClassFunction(UnderlyingCharacterTable(chi), Check.Traces(chi)));
true

# Its denominators do not bar a prime at which it has defect zero.
gap> map := WedderburnIsomorphism(GroupRing(GF(3), G), chi);;
gap> ForAll([G.1, G.1 * G.2], g -> Order(ImageElm(map, g)) = Order(g));
true

# Along SL(2,17), which is normal and a little larger than the Borel subgroup, entries have 55 bits.
gap> A := First(SimpleComponentsOfGroupAlgebra(GL(2, 17)), A -> Dimension(A) = 16 ^ 2 * 48);;
gap> Large.Bits(Large.Entries(RepresentationOverMinimalField(A))) <= 8;
true

# Where the translates of a monomial module would be large, it is reduced.
gap> G := SL(IsPermGroup, 2, 29);;
gap> A := First(SimpleComponentsOfGroupAlgebra(G), A -> Dimension(A) = 30 ^ 2 * 6
>                                                       and SchurIndexOfSimpleComponent(A) = 2);;
gap> Large.Bits(Large.Entries(RepresentationOverMinimalField(A))) <= 16;
true

#
gap> STOP_TEST("branching.tst", 0);
