# Given representations need no list of the group, no conjugacy classes and no character table.
gap> ReadPackage("qgunits", "tst/decomposition.g");; Check.Start("unlisted.tst");
gap> OnSubsets := {G, k} -> ActionHomomorphism(G, Combinations(MovedPoints(G), k), OnSets);;
gap> isSpared := G -> not (HasConjugacyClasses(G) or HasOrdinaryCharacterTable(G)
>     or ForAny(["description", "listing", "classes"], name -> IsBound(QGUnits.GroupRecord(G).(name))));;

# The sorted pairs [degree, multiplicity], if the blocks are right and irreducible as far as their
# commutant shows: it must have that dimension.
gap> blocks := function(rho, K, dimension)
>     local given, D, matrix;
>     given := Given.Matrices(rho);
>     D := DecompositionOfRepresentation(rho, K);
>     matrix := g -> DirectSumMat(Concatenation(List(D.components,
>         c -> ListWithIdenticalEntries(c.multiplicity, Image(c.representation, g)))));
>     if List(given.images, M -> D.basis * M) <> List(given.generators, g -> matrix(g) * D.basis)
>         or RankMat(D.basis) < Length(D.basis) or Given.Commutant(rho) <> dimension then
>       return "wrong";
>     fi;
>     return SortedList(List(D.components,
>         c -> [DimensionOfMatrixGroup(Range(c.representation)), c.multiplicity]));
>   end;;
gap> G := AlternatingGroup(11);; blocks(OnSubsets(G, 2), Rationals, 3); isSpared(G);
[ [ 1, 1 ], [ 10, 1 ], [ 44, 1 ] ]
true
gap> G := WreathProduct(SymmetricGroup(4), SymmetricGroup(4));; blocks(G, Rationals, 3); isSpared(G);
[ [ 1, 1 ], [ 3, 1 ], [ 12, 1 ] ]
true
gap> G := SymmetricGroup(8);;
gap> blocks(ActionHomomorphism(G, Arrangements([1 .. 8], 2), OnTuples), Rationals, 7); isSpared(G);
[ [ 1, 1 ], [ 7, 2 ], [ 20, 1 ], [ 21, 1 ] ]
true

# Groups with a million classes and more.
gap> G := SymmetricGroup(70);; blocks(G, Rationals, 2); isSpared(G);
[ [ 1, 1 ], [ 69, 1 ] ]
true
gap> G := SylowSubgroup(SymmetricGroup(64), 2);; blocks(G, Rationals, 7); isSpared(G);
[ [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 4, 1 ], [ 8, 1 ], [ 16, 1 ], [ 32, 1 ] ]
true
gap> G := ElementaryAbelianGroup(IsPermGroup, 2 ^ 24);;
gap> Collected(List(SymmetryAdaptedBasis(G), block -> Length(block.basis)));
[ [ 1, 24 ], [ 24, 1 ] ]

# The degree of a character, and what is shown of it, need no classes. Its other values find them.
gap> G := AlternatingGroup(10);; c := DecompositionOfRepresentation(G).components[2];;
gap> c.character; [c.character[1], IsIrreducibleCharacter(c.character), isSpared(G)];
<irreducible character of degree 9>
[ 9, true, true ]
gap> c.character = NaturalCharacter(G) - TrivialCharacter(G);
true
gap> c := DecompositionOfRepresentation(WreathProduct(Group((1, 2)), SymmetricGroup(4))).components[2];;
gap> [Size(Kernel(c.representation)), Size(Image(c.representation)), IsInjective(c.representation)];
[ 16, 24, false ]

# Small groups are not listed either, even where an index needs the whole of the group: these are
# all the calls that reach the kernel.
gap> call := QGUnits.kernel.Call;; names := [];;
gap> QGUnits.kernel.Call := function(name, arguments, verbose)
>     AddSet(names, name);
>     return call(name, arguments, verbose);
>   end;;
gap> groups := List([[8, 4], [24, 3], [63, 1], [120, 5]], SmallGroup);;
gap> List(groups, G -> Length(DecompositionOfRepresentation(Given.Regular(G)).components));
[ 5, 5, 5, 7 ]
gap> QGUnits.kernel.Call := call;; names; ForAll(groups, isSpared);
[ "adjoin", "decompositionOfModule", "words" ]
true

# Irrational and quaternionic constituents.
gap> G := WreathProduct(Group((1, 2, 3, 4, 5)), AlternatingGroup(5));;
gap> blocks(G, Rationals, 6); blocks(G, "complex", 6); isSpared(G);
[ [ 1, 1 ], [ 4, 1 ], [ 20, 1 ] ]
[ [ 1, 1 ], [ 4, 1 ], [ 5, 1 ], [ 5, 1 ], [ 5, 1 ], [ 5, 1 ] ]
true
gap> G := WreathProduct(QuaternionGroup(IsPermGroup, 8), SymmetricGroup(7));;
gap> blocks(G, Rationals, 9); Last(blocks(G, "complex", 9)); isSpared(G);
[ [ 1, 1 ], [ 6, 1 ], [ 7, 1 ], [ 7, 1 ], [ 7, 1 ], [ 28, 1 ] ]
[ 14, 2 ]
true
gap> G := DirectProduct(QuaternionGroup(IsPermGroup, 8), AlternatingGroup(7));;
gap> Given.Blocks(G, Rationals); Given.Blocks(G, "complex");
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 2 ], [ 4, 1 ], [ 6, 1 ] ]
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 2 ], [ 2, 2 ], [ 6, 1 ] ]

# A dense conjugate, and an intertwiner with it.
gap> G := MathieuGroup(12);; rho := OnSubsets(G, 1);; dense := Given.Dense(rho, [-2 .. 2]);;
gap> blocks(dense, Rationals, 2); Given.Intertwines(rho, dense); isSpared(G);
[ [ 1, 1 ], [ 11, 1 ] ]
true
true

# A bare group of matrices whose basis vectors have orbits of unequal lengths: the Weyl group of
# E6, on the basis of its fundamental weights.
gap> cartan := CartanMatrix(RootSystem(SimpleLieAlgebra("E", 6, Rationals)));;
gap> G := Group(List([1 .. 6], k -> IdentityMat(6) - DiagonalMat(IdentityMat(6)[k]) * cartan));;
gap> blocks(G, Rationals, 1); Size(G); isSpared(G);
[ [ 6, 1 ] ]
51840
true

# Bare groups of dense matrices, whose basis vectors have orbits as long as the group.
gap> bare := {rho, numbers} -> Group(Given.Matrices(Given.Dense(rho, numbers)).images);;
gap> G := bare(SymmetricGroup(12), [-2 .. 2]);; blocks(G, Rationals, 2); Size(G) = Factorial(12);
[ [ 1, 1 ], [ 11, 1 ] ]
true
gap> G := bare(MathieuGroup(11), [0, 1, E(3)]);; D := DecompositionOfRepresentation(G);;
gap> g := G.1 * G.2 ^ 2;; [Size(G), g in G, -g in G, g + 1 in G];
[ 7920, true, false, false ]
gap> D.basis * g = DirectSumMat(List(D.components, c -> Image(c.representation, g))) * D.basis;
true
gap> Sum(D.components, c -> g ^ c.character) = TraceMat(g);
true

# Infinite groups, of which the last acts as a finite one on its simple submodules.
gap> DecompositionOfRepresentation(Group([[3 / 5, 4 / 5], [-4 / 5, 3 / 5]]));
Error, the 1st argument <rho> must be a finite group, but it is infinite
gap> DecompositionOfRepresentation(Group([[0, 1, 0], [-1, -1, 0], [0, 0, 1]] ^ [[1, 0, 1], [0, 1, 0], [0, 0, 1]],
>     [[0, 1, 0], [-1, -1, 0], [1, 0, 1]] ^ [[1, 0, 1], [0, 1, 0], [0, 0, 1]]));
Error, the 1st argument <rho> must be a finite group, but it is infinite

# The classes of a large direct product are made from those of its factors.
gap> G := DirectProduct(SymmetricGroup(8), SymmetricGroup(8));;
gap> blocks(G, Rationals, 6);
[ [ 1, 2 ], [ 7, 1 ], [ 7, 1 ] ]
gap> values := ValuesOfClassFunction(DecompositionOfRepresentation(G).components[2].character);;
gap> ScalarProduct(NaturalCharacter(G), ClassFunction(G, values));
1
gap> classes := ConjugacyClasses(G);;
gap> [Length(classes), Sum(classes, Size) = Size(G)];
[ 484, true ]
gap> ForAll(classes{[1, 50 .. 442]}, c -> Size(c) = Index(G, Centralizer(G, Representative(c))));
true

#
gap> STOP_TEST("unlisted.tst", 0);
