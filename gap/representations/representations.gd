#! @Chapter What the units are for
#! @Section Representations
#! Each is a group homomorphism onto a matrix group. An image costs a short word of
#! matrix products, and <C>Kernel</C>, <C>IsInjective</C> and the size of the image are
#! read from the character. No group need be listed.
#!
#! For an element <C>x</C> of a group ring of the source with cyclotomic coefficients,
#! <C>x ^ rho</C> and <C>ImageElm(rho, x)</C> extend <C>rho</C> linearly; &GAP;'s function
#! <C>Image</C> accepts only elements of the group. A held element must lie in the rational
#! group algebra.

#! @Arguments G, chi
#! @Returns a homomorphism
#! @Description
#! The irreducible rational representation, of degree $m \chi(1) [F:\mathbb{Q}]$,
#! on an invariant lattice in a reduced basis.
#!
#! By hand: $Q_8$ acts on the quaternions with integer coefficients by right
#! multiplication, so its generators become signed permutation matrices.
#! @BeginExampleSession
#! gap> G := QuaternionGroup(8);; chi := First(Irr(G), chi -> chi[1] = 2);;
#! gap> Display(Image(IntegralRepresentation(G, chi), G.1));
#! [ [   0,   0,   0,   1 ],
#!   [   0,   0,   1,   0 ],
#!   [   0,  -1,   0,   0 ],
#!   [  -1,   0,   0,   0 ] ]
#! @EndExampleSession
DeclareGlobalFunction("IntegralRepresentation");

#! @Arguments G, chi
#! @Returns a homomorphism
#! @Description
#! The same as <Ref Func="IntegralRepresentation"/>, whose entries are smallest. For a
#! reducible <A>chi</A>, both give the least rational representation that contains it,
#! in irreducible blocks.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);;
#! gap> Image(RationalRepresentation(G, NaturalCharacter(G)), (1, 2));
#! [ [ 1, 0, 0 ], [ 0, 0, 1 ], [ 0, 1, 0 ] ]
#! @EndExampleSession
DeclareGlobalFunction("RationalRepresentation");

#! @Arguments G, chi
#! @Returns a homomorphism
#! @Description
#! A representation that affords <A>chi</A> itself, over a field of degree $m$
#! over $F$. The entries are cyclotomics where an abelian field of that degree
#! was found, and lie in an <C>AlgebraicExtension</C> otherwise.
#! @BeginExampleSession
#! gap> G := SL(2, 5);; chi := First(Irr(G), chi -> chi[1] = 6);;
#! gap> rho := RepresentationOverMinimalField(G, chi);;
#! gap> Field(Flat(GeneratorsOfGroup(Image(rho))));
#! GaussianRationals
#! gap> TraceMat(Image(rho, G.1)) = G.1 ^ chi;
#! true
#! @EndExampleSession
DeclareGlobalFunction("RepresentationOverMinimalField");
