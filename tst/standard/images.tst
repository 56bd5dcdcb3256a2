gap> Check.Start("images.tst");

# Images of random elements multiply, and have the traces of the character.
gap> multiplies := function(G, rho, trace)
>     local g, h;
>     g := Random(Check.source, G);
>     h := Random(Check.source, G);
>     return Image(rho, g) * Image(rho, h) = Image(rho, g * h) and IsOne(Image(rho, One(G)))
>            and IsZero(TraceMat(Image(rho, g)) - trace(g));
>   end;;
gap> works := function(G, chi)
>     local rational, least, sum;
>     rational := RationalRepresentation(G, chi);
>     least := RepresentationOverMinimalField(G, chi);
>     sum := ClassFunction(UnderlyingCharacterTable(chi),
>                          SchurIndexOfSimpleComponent(G, chi) * Check.Traces(chi));
>     return ForAll([1 .. 3], k -> multiplies(G, rational, g -> g ^ sum)
>                                  and multiplies(G, least, g -> g ^ chi))
>            and Kernel(least) = KernelOfCharacter(chi)
>            and Size(Image(least)) = Index(G, KernelOfCharacter(chi))
>            and IsInjective(rational) = IsTrivial(KernelOfCharacter(chi));
>   end;;
gap> F := FreeGroup(2);;
gap> groups := [TrivialGroup(), Group(()), CyclicGroup(IsPermGroup, 101), SymmetricGroup(5), SL(2, 5),
>     SL(2, 13), SmallGroup(63, 1), SmallGroup(80, 1), DihedralGroup(202), AbelianGroup([4, 6]),
>     F / [F.1 ^ 7, F.2 ^ 3, F.1 ^ F.2 / F.1 ^ 2],
>     DirectProduct(SymmetricGroup(3), CyclicGroup(2)),
>     Group(MinimalGeneratingSet(SmallGroup(128, 67)))];;
gap> PositionsProperty(groups, G -> not ForAll(Irr(G){[1, QuoInt(Length(Irr(G)) + 1, 2), Length(Irr(G))]},
>                                              chi -> works(G, chi)));
[  ]

# Words are short in a large group too.
gap> G := MathieuGroup(24);;
gap> group := QGUnits.GroupRecord(G);;
gap> elements := ShallowCopy(GeneratorsOfGroup(G));;
gap> for word in QGUnits.Definitions(group) do Add(elements, Product(elements{word})); od;
gap> ForAll(List([1 .. 20], k -> Random(Check.source, G)), function(g)
>     local word;
>     word := QGUnits.WordOf(group, g);
>     return Length(word) < 40 and Product(elements{word}, ()) = g;
>   end);
true

# Entries beyond a machine word.
gap> G := SymmetricGroup(8);;
gap> chi := NaturalCharacter(G) - TrivialCharacter(G);;
gap> rho := RationalRepresentation(G, chi);;
gap> P := IdentityMat(7);; P[1][2] := 2 ^ 40 / 3;;
gap> sigma := QGUnits.Homomorphism([rec(component := QGUnits.Summand([G, chi]).component, degree := 7,
>     matrices := List(GeneratorsOfGroup(G), g -> Image(rho, g) ^ P), one := One(P))]);;
gap> Image(sigma, (1, 5, 3)(2, 8)) = Image(rho, (1, 5, 3)(2, 8)) ^ P;
true

# Matrices over D: the reduced trace is m times the first coordinate.
gap> G := SL(2, 13);;
gap> chi := First(Irr(G), chi -> chi[1] = 14 and SchurIndexOfSimpleComponent(G, chi) = 2
>                                and ForAll(chi, IsInt));;
gap> component := QGUnits.Summand([G, chi]).component;;
gap> ForAll(ConjugacyClasses(G), function(class)
>     local M;
>     M := QGUnits.EvaluatedParts(QGUnits.FactorOfComponent(component), Representative(class));
>     return 2 * TraceMat(M[1]) = Representative(class) ^ chi;
>   end);
true

# What else is done with a homomorphism.
gap> G := SymmetricGroup(4);;
gap> rho := RationalRepresentation(G, First(Irr(G), chi -> chi[1] = 2));;
gap> M := Image(rho, (1, 2, 3));;
gap> [IsGroupHomomorphism(rho), IsSurjective(rho), IsBijective(rho), M in Range(rho), (1, 2, 3) ^ rho = M];
[ true, true, false, true, true ]
gap> [Image(rho, PreImagesRepresentative(rho, M)) = M, Size(PreImages(rho, M)), Size(PreImage(rho, Group(M)))];
[ true, 4, 12 ]
gap> [Size(Image(rho, SylowSubgroup(G, 2))), Length(Image(rho, [(1, 2), (3, 4)])), Size(Images(rho, ()))];
[ 2, 1, 1 ]
gap> Size(Kernel(RestrictedMapping(rho, AlternatingGroup(4))));
4
gap> Size(Image(rho * IsomorphismPermGroup(Image(rho))));
6
gap> rho = GroupHomomorphismByImages(G, Range(rho), GeneratorsOfGroup(G), GeneratorsOfGroup(Range(rho)));
true
gap> rho := RationalRepresentation(G, First(Irr(G), chi -> chi[1] = 3));;
gap> Image(InverseGeneralMapping(rho), Image(rho, (1, 4, 2)));
(1,4,2)
gap> ImagesRepresentative(rho, (1, 5));
fail

#
gap> STOP_TEST("images.tst", 0);
