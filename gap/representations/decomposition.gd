#! @Chapter Decomposing a given representation
#! @Section Block diagonal form
#! Here <A>rho</A> is a homomorphism from a finite group to a group of permutations or of
#! matrices with cyclotomic entries, or such a group itself. Its matrix at $g$ is written $M(g)$.
#! A permutation has the matrix <C>PermutationMat(g, N)</C>, where $N$ is the size of the domain
#! of an action homomorphism, and else the largest point that the image moves, or 1.
#!
#! The optional <A>K</A> is an abelian number field that holds the entries, by default the least.
#! It may also be <C>"real"</C> or <C>"complex"</C>. Then the representation is split as far as
#! the real or the complex numbers would split it, and each component is written over a small
#! abelian field of its own: one of least degree, unless a larger one spares a norm equation.
#!
#! A <C>character</C> in a result knows its degree, <C>chi[1]</C>. Its other values are found when
#! they are first asked for, since they need the conjugacy classes of the group; so are the kernel
#! of a <C>representation</C> and the order of its image. All else works in a group with any number
#! of classes. Until its values are known, a character of a group of order above 200000 shows only
#! its degree.
#!
#! What is decomposed is the representation that the images of the generators define: those of the
#! source, or those by which the map was given. They are proved to satisfy the relations of the
#! source, and the map is refused if they do not. A function that defines the map or its action is
#! also compared with that representation, at every element of a small group and at a few of a
#! large one. There a function that differs from it only elsewhere goes unnoticed, and the result
#! holds for the representation, not for the function. An action must be from the right.
#! An output of more than $2^{30}$ entries is refused before it is begun.
#!
#! The bases have integral entries, and each basis vector of a permutation or monomial
#! representation lives on one orbit.

#! @Arguments rho[, K]
#! @Returns a record
#! @Description
#! The field <C>basis</C> is an invertible matrix $P$. The field <C>components</C> is a list of
#! records, by ascending degree: a <C>representation</C> that is irreducible over <A>K</A>, its
#! <C>multiplicity</C>, and a <C>character</C> of the source, which is one of its absolutely
#! irreducible constituents. The matrix $P M(g) P^{-1}$ is block diagonal, with
#! <C>multiplicity</C> blocks <C>Image(representation, g)</C> for each component in turn.
#! @BeginExampleSession
#! gap> pairs := ActionHomomorphism(SymmetricGroup(5),
#! >                                Arrangements([1 .. 5], 2), OnTuples);;
#! gap> D := DecompositionOfRepresentation(pairs);;
#! gap> List(D.components, c -> [c.character[1], c.multiplicity]);
#! [ [ 1, 1 ], [ 4, 2 ], [ 5, 1 ], [ 6, 1 ] ]
#! gap> B := D.basis * PermutationMat(Image(pairs, (1, 2, 3)), 20) / D.basis;;
#! gap> B{[6 .. 9]}{[6 .. 9]} = Image(D.components[2].representation, (1, 2, 3));
#! true
#! @EndExampleSession
#! The group may be far too large for its character table.
#! @BeginExampleSession
#! gap> G := WreathProduct(SymmetricGroup(10), SymmetricGroup(10));;
#! gap> List(DecompositionOfRepresentation(G).components, c -> c.character[1]);
#! [ 1, 9, 90 ]
#! @EndExampleSession
#! The quaternions of $Q_8$ stay whole over the real numbers.
#! @BeginExampleSession
#! gap> regular := QuaternionGroup(IsPermGroup, 8);;
#! gap> c := Last(DecompositionOfRepresentation(regular, "real").components);;
#! gap> [DimensionOfMatrixGroup(Range(c.representation)), c.multiplicity];
#! [ 4, 1 ]
#! gap> c := Last(DecompositionOfRepresentation(regular, "complex").components);;
#! gap> [DimensionOfMatrixGroup(Range(c.representation)), c.multiplicity];
#! [ 2, 2 ]
#! @EndExampleSession
DeclareGlobalFunction("DecompositionOfRepresentation");

#! @Arguments rho[, K]
#! @Returns a list of records
#! @Description
#! For each component that occurs, its <C>character</C> as above, and a <C>basis</C>: a matrix $B$
#! whose rows are a basis of the image of one primitive idempotent. For a real <A>K</A>, a
#! symmetric $X$ with $M(g) X M(g)^T = X$ is positive semidefinite exactly when every $B X B^T$ is.
#! The output is much smaller than that of <Ref Func="DecompositionOfRepresentation"/>.
#! @BeginExampleSession
#! gap> pairs := ActionHomomorphism(SymmetricGroup(5),
#! >                                Arrangements([1 .. 5], 2), OnTuples);;
#! gap> List(SymmetryAdaptedBasis(pairs), block -> Length(block.basis));
#! [ 1, 2, 1, 1 ]
#! @EndExampleSession
DeclareGlobalFunction("SymmetryAdaptedBasis");

#! @Section Commutants, intertwiners and forms

#! @Arguments rho
#! @Returns a list of matrices
#! @Description
#! A basis, over the field of the entries, of the matrices that commute with every $M(g)$. For
#! permutations these are the adjacency matrices of the orbits on pairs of points.
#! @BeginExampleSession
#! gap> pairs := ActionHomomorphism(SymmetricGroup(5),
#! >                                Arrangements([1 .. 5], 2), OnTuples);;
#! gap> Length(CommutantOfRepresentation(pairs));
#! 7
#! @EndExampleSession
DeclareGlobalFunction("CommutantOfRepresentation");

#! @Arguments rho, sigma
#! @Returns a matrix, or <K>fail</K>
#! @Description
#! For two representations of one group, an invertible $T$ over the field of their entries with
#! $M_\rho(g) T = T M_\sigma(g)$; or <K>fail</K> if they are not equivalent. The group of the Fano
#! plane acts differently on its points and on its lines, but equivalently over the rationals.
#! @BeginExampleSession
#! gap> fano := Group((1, 2, 3, 4, 5, 6, 7), (1, 2)(3, 6));;
#! gap> lines := ActionHomomorphism(fano, Orbit(fano, [1, 2, 4], OnSets), OnSets);;
#! gap> T := IntertwinerOfRepresentations(fano, lines);;
#! gap> PermutationMat(fano.2, 7) * T = T * PermutationMat(Image(lines, fano.2), 7);
#! true
#! @EndExampleSession
DeclareGlobalFunction("IntertwinerOfRepresentations");

#! @Arguments rho
#! @Returns a matrix
#! @Description
#! A positive definite Hermitian $X$ with $M(g) X M(g)^* = X$, over the field of the entries.
#! @BeginExampleSession
#! gap> InvariantFormOfRepresentation(Group([[0, 1], [-1, -1]], [[0, 1], [1, 0]]));
#! [ [ 2, -1 ], [ -1, 2 ] ]
#! @EndExampleSession
DeclareGlobalFunction("InvariantFormOfRepresentation");
