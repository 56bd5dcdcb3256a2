# Whether given images define a homomorphism.
gap> ReadPackage("qgunits", "tst/decomposition.g");; Check.Start("relations.tst");

# The relations hold for exactly those images for which GAP finds a homomorphism. The counts are
# those of the homomorphisms.
gap> homomorphisms := function(G, H)
>     local group, generators, holds, all, found;
>     generators := GeneratorsOfGroup(G);
>     group := QGUnits.GroupRecord(GroupWithGenerators(generators));
>     holds := images -> QGUnits.SatisfiesRelations(group,
>         QGUnits.ModuleOfPermutations(images, LargestMovedPoint(H)));
>     all := Tuples(AsList(H), Length(generators));
>     found := Filtered(all, images -> GroupHomomorphismByImages(G, H, generators, images) <> fail);
>     return [Length(found), found = Filtered(all, holds)];
>   end;;
gap> homomorphisms(SymmetricGroup(4), SymmetricGroup(4));
[ 58, true ]
gap> homomorphisms(AlternatingGroup(5), SymmetricGroup(4));
[ 1, true ]
gap> homomorphisms(Group((1, 2, 3), (), (1, 2)), SymmetricGroup(3));
[ 10, true ]
gap> homomorphisms(Group(MinimalGeneratingSet(QuaternionGroup(8))), DihedralGroup(IsPermGroup, 8));
[ 28, true ]
gap> homomorphisms(SmallGroup(12, 1), SymmetricGroup(3));
[ 10, true ]
gap> homomorphisms(CyclicGroup(5), SymmetricGroup(5));
[ 25, true ]

# Through the public calls.
gap> G := SymmetricGroup(9);;
gap> DecompositionOfRepresentation(GroupHomomorphismByImagesNC(G, [G.1, G.2], [[[-1]], [[1]]]));
Error, the 1st argument <rho> must be a homomorphism, but its images do not satisfy the relations of its source
gap> DecompositionOfRepresentation(GroupHomomorphismByImagesNC(G, [G.1, G.2], [G.1, (1, 2, 3)]));
Error, the 1st argument <rho> must be a homomorphism, but its images do not satisfy the relations of its source

# Images that satisfy the relations modulo the working prime alone.
gap> p := First(2 ^ 56 + 1 - 4 * [1 .. 1000], IsPrimeInt);; C2 := Group((1, 2));;
gap> DecompositionOfRepresentation(GroupHomomorphismByImagesNC(C2, [(1, 2)], [[[p - 1]]]));
Error, the 1st argument <rho> must be a homomorphism, but its images do not satisfy the relations of its source

# The exact proof, which follows that test.
gap> given := QGUnits.Given(GroupHomomorphismByImagesNC(C2, [(1, 2)], [[[0, 2], [1 / 2, 0]]]), "rho");;
gap> given.isHomomorphism;
false
gap> QGUnits.ProveRelations(given, [[[p - 1]]]);
Error, rho must be a homomorphism, but its images do not satisfy the relations of its source

# A constituent that embeds in the permutation module of the source needs no relations.
gap> given := QGUnits.Given(SymmetricGroup(3), "rho");;
gap> Embeds := matrices -> QGUnits.EmbeddingOfMatrices(matrices, given.permutations) <> fail;;
gap> List([[[0, 1], [1, 0]], [[0, -1], [-1, 0]], [[0, 1], [1 + p, 0]]], M -> Embeds([[[0, 1], [-1, -1]], M]));
[ true, true, false ]
gap> Embeds([[[1]], [[-1]]]);
false

#
gap> STOP_TEST("relations.tst", 0);
