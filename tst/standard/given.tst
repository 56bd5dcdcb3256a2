# Given representations that are built to mislead, and outputs that are too large.
gap> ReadPackage("qgunits", "tst/decomposition.g");; Check.Start("given.tst");

# Entries that are made of the working primes: one, several, and those of many starts.
gap> below := {top, count} -> Filtered(top + 1 - 4 * [1 .. 100 * count], IsPrimeInt){[1 .. count]};;
gap> nearest := Filtered(2 ^ 56 + 1 - 2 * [1 .. 300], IsPrimeInt);;
gap> numbers := [2 ^ 56, nearest[1], below(2 ^ 56, 1)[1], Product(nearest), 1 / Product(nearest),
>     Product([0 .. 15], k -> Product(below(2 ^ 56 - k * 2 ^ 49, 2))), E(3) * Product(nearest)];;
gap> plane := [[[0, 1], [-1, -1]], [[0, 1], [1, 0]]];;
gap> Set(numbers, function(p)
>     local H;
>     H := Group(List(plane, M -> M ^ [[1, p], [0, 1]]));
>     return [Given.Intertwines(H, H), Given.Blocks(H, "complex"), Given.Commutant(H), Given.HasForm(H)];
>   end);
[ [ true, [ [ 2, 1 ] ], 1, true ] ]
gap> regular := Given.Regular(SmallGroup(12, 1));;
gap> Set(numbers{[3, 4]}, function(p)
>     local T, rho;
>     T := IdentityMat(12);
>     T[1]{[2, 7]} := [p, 1 + p];
>     T[5][12] := p ^ 2;
>     rho := Given.Conjugated(regular, T);
>     return [Given.Intertwines(regular, rho), Given.Intertwines(rho, regular), Given.Blocks(rho, Rationals),
>             Given.Commutant(rho), Given.HasForm(rho)];
>   end);
[ [ true, true, [ [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 2, 2 ], [ 4, 1 ] ], 12, true ] ]
gap> Set(numbers{[3 .. 5]}, p -> Given.Commutant(Group([[0, p, 0], [0, 0, 1 + p], [1 / p / (1 + p), 0, 0]])));
[ 3 ]

# A true "no" stays one.
gap> C2 := Group((1, 2));; ByImage := M -> GroupHomomorphismByImagesNC(C2, [(1, 2)], [M]);;
gap> IntertwinerOfRepresentations(ByImage([[1, numbers[4]], [0, -1]]), ByImage([[1, 0], [0, 1]]));
fail

# Images that are a homomorphism modulo all those primes, and a group that is finite there.
gap> DecompositionOfRepresentation(ByImage([[1, numbers[4] * numbers[6]], [0, 1]]));
Error, the 1st argument <rho> must be a homomorphism, but its images do not satisfy the relations of its source
gap> IntertwinerOfRepresentations(ByImage([[-1]]), ByImage([[numbers[4] - 1]]));
Error, the 2nd argument <sigma> must be a homomorphism, but its images do not satisfy the relations of its source
gap> DecompositionOfRepresentation(Group([[0, 1], [-1, -1 + numbers[4]]], [[0, 1], [1, 0]]));
Error, the 1st argument <rho> must be a finite group, but it is infinite

# Left actions, whose generators' images do define a homomorphism; and other unchecked maps.
gap> left := G -> ActionHomomorphism(G, AsList(G), {x, g} -> g * x);;
gap> DecompositionOfRepresentation(left(SymmetricGroup(3)));
Error, the 1st argument <rho> must be a homomorphism, but the image of a product is not the product of the images; an action must be from the right
gap> DecompositionOfRepresentation(left(SymmetricGroup(6)));;
Error, the 1st argument <rho> must be a homomorphism, but the image of a product is not the product of the images; an action must be from the right
gap> S4 := SymmetricGroup(4);;
gap> SymmetryAdaptedBasis(GroupHomomorphismByFunction(S4, S4, g -> g ^ (1 + Number([g], x -> x = (1, 3)))));
Error, the 1st argument <rho> must be a homomorphism, but the image of a product is not the product of the images; an action must be from the right
gap> Given.Blocks(left(CyclicGroup(IsPermGroup, 6)), Rationals);
[ [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 2, 1 ] ]
gap> Given.Blocks(ActionHomomorphism(S4, AsList(S4), {x, g} -> g ^ -1 * x), Rationals);
[ [ 1, 1 ], [ 1, 1 ], [ 2, 2 ], [ 3, 3 ], [ 3, 3 ] ]

# Functions that do not permute their domain, and actions that are given by the generators' images.
gap> DecompositionOfRepresentation(ActionHomomorphism(S4, [1 .. 3], OnPoints));
Error, the 1st argument <rho> must be a homomorphism, but an element has no image; an action must permute its domain
gap> DecompositionOfRepresentation(ActionHomomorphism(S4, [1 .. 4], {x, g} -> 1));
Error, the 1st argument <rho> must be a homomorphism, but an element has no image; an action must permute its domain
gap> DecompositionOfRepresentation(ActionHomomorphism(S4, Combinations([1 .. 4], 2), OnTuples));
Error, the 1st argument <rho> must be a homomorphism, but an element has no image; an action must permute its domain
gap> byActors := images -> ActionHomomorphism(S4, [1 .. 3], [(1, 2, 3, 4), (1, 2)], images, OnPoints);;
gap> DecompositionOfRepresentation(byActors([(1, 2, 3), (1, 2)]));
Error, the 1st argument <rho> must be a homomorphism, but its images do not satisfy the relations of its source
gap> List(DecompositionOfRepresentation(byActors([(1, 3), (1, 2)])).components, c -> c.character[1]);
[ 1, 2 ]

# In a large group, a function that errs at one element stands for its images of the generators.
gap> S9 := SymmetricGroup(9);;
gap> erring := GroupHomomorphismByFunction(S9, S9, g -> g ^ (1 + Number([g], x -> x = (1, 5)(2, 7))));;
gap> D := DecompositionOfRepresentation(erring);; g := (1, 5)(2, 7);;
gap> D.basis * PermutationMat(g, 9) / D.basis = DirectSumMat(List(D.components, c -> g ^ c.representation));
true

# Two representations on different generators.
gap> others := [(1, 2), (2, 3), (3, 4)];;
gap> T := [[1, 2, 0, 0], [0, 1, E(4), 0], [0, 0, 1, 3], [1, 0, 0, 1]];;
gap> byPermutations := GroupHomomorphismByImagesNC(S4, S4, others, OnTuples(others, (1, 3)));;
gap> byMatrices := GroupHomomorphismByImagesNC(S4, others, List(others, g -> PermutationMat(g, 4) ^ T));;
gap> X1 := IntertwinerOfRepresentations(S4, byPermutations);; X2 := IntertwinerOfRepresentations(S4, byMatrices);;
gap> ForAll(others, g -> PermutationMat(g, 4) ^ X1 = PermutationMat(g ^ (1, 3), 4)
>                        and PermutationMat(g, 4) ^ X2 = PermutationMat(g, 4) ^ T);
true

# Outputs above the limit are refused before they are begun.
gap> limit := QGUnits.limits.outputEntries;; QGUnits.limits.outputEntries := 143;;
gap> DecompositionOfRepresentation(regular);
Error, the output has 144 entries or more, and QGUnits.limits.outputEntries is 143; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> IntertwinerOfRepresentations(regular, regular);
Error, the output has 144 entries or more, and QGUnits.limits.outputEntries is 143; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> InvariantFormOfRepresentation(regular);
Error, the output has 144 entries or more, and QGUnits.limits.outputEntries is 143; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> QGUnits.limits.outputEntries := 95;; SymmetryAdaptedBasis(regular, "complex");
Error, the output has 96 entries or more, and QGUnits.limits.outputEntries is 95; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> QGUnits.limits.outputEntries := 1000;; CommutantOfRepresentation(regular);
Error, the output has 1008 entries or more, and QGUnits.limits.outputEntries is 1000; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> CommutantOfRepresentation(Given.Dense(regular, [0, 1]));
Error, the output has 1728 entries or more, and QGUnits.limits.outputEntries is 1000; SymmetryAdaptedBasis has the smallest output, and works orbit by orbit
gap> QGUnits.limits.outputEntries := limit;;

#
gap> STOP_TEST("given.tst", 0);
