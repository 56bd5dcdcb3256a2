#! @Chapter What the units are for
#! @ChapterLabel uses
#! All functions here read the one representation that a component remembers.

#! @Section The Wedderburn isomorphism

#! @Arguments G, chi
#! @Returns a field or an algebra
#! @Description
#! The division algebra $D$. For $m = 1$ it is the field $F$. Otherwise it is an
#! algebra over $F$ with the basis $i^x j^y$, where $i^m = a$, $j^m = b$ and
#! $ji = \zeta_m ij$; for $m = 2$ that is the quaternion algebra $(a, b)$, with
#! the basis <C>e</C>, <C>i</C>, <C>j</C>, <C>k</C>. Conjugate characters get conjugate
#! parameters.
#!
#! For $m > 1$, <C>Norm</C> and <C>Trace</C> of an element of $D$ are its reduced norm and trace,
#! which lie in $F$. For a matrix over $D$, vectors are rows and scalars act on them from the left:
#! <C>RankMat</C>, <C>NullspaceMat</C>, <C>SolutionMat</C>, <C>Inverse</C>, <C>BaseMat</C>,
#! <C>SemiEchelonMat</C>, <C>TriangulizedMat</C> and their variants work in that sense. What needs
#! entries that commute, such as <C>DeterminantMat</C> and <C>CharacteristicPolynomial</C>, is
#! refused; see <Ref Func="ReducedNormInSimpleComponent"/>.
#! @BeginExampleSession
#! gap> Q8 := QuaternionGroup(8);; psi := First(Irr(Q8), chi -> chi[1] = 2);;
#! gap> D := DivisionAlgebraOfSimpleComponent(Q8, psi);
#! <quaternion algebra (-1, -1) over Rationals>
#! gap> D.2 * D.3;
#! k
#! @EndExampleSession
DeclareGlobalFunction("DivisionAlgebraOfSimpleComponent");

#! @Arguments G[, chi]
#! @Returns a mapping
#! @Description
#! With <A>chi</A>: the homomorphism from the group ring onto $M_n(D)$ that takes $U_{ij}$ to
#! the elementary matrix, and $g$ to a matrix of reduced trace $\chi(g)$.
#! <C>PreImagesRepresentative</C> gives the preimage in the component. Without <A>chi</A>: the
#! isomorphism onto the direct sum of all these algebras, in the order of <C>Irr(G)</C>. An
#! image is then a <C>DirectProductElement</C> of matrices, whose inverse is <K>fail</K> unless all
#! of them are invertible.
#!
#! <C>Image</C> and <C>PreImages</C> take elements, subspaces and subalgebras, and <C>Kernel</C>
#! gives an ideal. The image of a group element is <C>g ^ map</C> or <C>ImageElm(map, g)</C>;
#! &GAP;'s function <C>Image</C> accepts it only as an element of the ring.
#!
#! By hand: the group $S_3$ has the character of degree 2. A transposition must go
#! to a matrix with trace 0 and square 1, and a rotation to one with trace $-1$
#! and determinant 1. The identity matrix comes from $e = (2 - r - r^2)/3$.
#! @BeginExampleSession
#! gap> S3 := Group((1, 2, 3), (1, 2));;
#! gap> chi := First(Irr(S3), chi -> chi[1] = 2);;
#! gap> one := One(RationalGroupAlgebra(S3));;
#! gap> map := WedderburnIsomorphism(S3, chi);
#! <algebra epimorphism onto M_2(Rationals)>
#! gap> M := (1, 2, 3) ^ map;; [TraceMat(M), DeterminantMat(M)];
#! [ -1, 1 ]
#! gap> Image(map, one + (1, 2, 3)) = M ^ 0 + M;
#! true
#! gap> PreImagesRepresentative(map, [[1, 0], [0, 1]]);
#! (2/3)*()+(-1/3)*(1,2,3)+(-1/3)*(1,3,2)
#! gap> Dimension(Kernel(map));
#! 2
#! gap> Range(WedderburnIsomorphism(S3));
#! M_1(Rationals) + M_1(Rationals) + M_2(Rationals)
#! @EndExampleSession
DeclareGlobalFunction("WedderburnIsomorphism");
