# The complex matrix units, in the group ring over all cyclotomics.
gap> ReadPackage("qgunits", "tst/coefficients.g");; Check.Start("cyclotomics.tst");

# What is wrong with a component, or true.
gap> Fault := function(ring, arithmetic, A)
>   local chi, units, U, e, map, x, y;
>   chi := CharacterOfSimpleComponent(A);
>   units := MatrixUnitsOfSimpleComponent(A);
>   U := List(units, row -> List(row, arithmetic.vector));
>   e := List(arithmetic.elements, g -> (g ^ -1) ^ chi) * chi[1] / Length(arithmetic.elements);
>   map := WedderburnIsomorphism(A);
>   x := E(7) * One(ring) + Sqrt(2) * (One(ring) * Last(arithmetic.elements));
>   y := One(ring) * Random(Check.source, arithmetic.elements);
>   if [Length(U), Dimension(A), SchurIndexOfSimpleComponent(A)] <> [chi[1], chi[1] ^ 2, 1]
>       or not IsIdenticalObj(CentreOfSimpleComponent(A), Cyclotomics)
>       or LocalIndicesOfSimpleComponent(A) <> [] then
>     return "structure";
>   elif not Over.AreUnits(arithmetic.product, U) or Sum([1 .. chi[1]], i -> U[i][i]) <> e or arithmetic.vector(One(A)) <> e then
>     return "units";
>   elif not IsCompleteSetOfMatrixUnits(A, units)
>       or IsCompleteSetOfMatrixUnits(A, List(units, row -> List(row, u -> E(3) * u))) then
>     return "check";
>   elif Image(map, x * y) <> Image(map, x) * Image(map, y)
>       or arithmetic.vector(PreImagesRepresentative(map, Image(map, x))) <> arithmetic.product(arithmetic.vector(x), e) then
>     return "Wedderburn map";
>   elif ReducedTraceInSimpleComponent(A, x) <> E(7) * chi[1] + Sqrt(2) * Last(arithmetic.elements) ^ chi
>       or ReducedNormInSimpleComponent(A, x) <> DeterminantMat(Image(map, x)) then
>     return "trace or norm";
>   fi;
>   return SimpleComponentOfGroupAlgebra(ring, One(A)) = A;
> end;;
gap> Faults := function(G)
>   local ring, arithmetic, components;
>   ring := GroupRing(Cyclotomics, G);
>   arithmetic := Over.Arithmetic(ring);
>   components := SimpleComponentsOfGroupAlgebra(ring);
>   return Set(components, A -> Fault(ring, arithmetic, A)) = [true]
>          and Set(components, CharacterOfSimpleComponent) = Set(Irr(G));
> end;;
gap> List([CyclicGroup(5), QuaternionGroup(8), SmallGroup(20, 1), SmallGroup(21, 1), SL(2, 3)], Faults);
[ true, true, true, true, true ]

# The whole algebra, beside another field for the same group.
gap> G := SL(2, 3);; SimpleComponentsOfGroupAlgebra(GroupRing(CF(3), G));; ring := GroupRing(Cyclotomics, G);;
gap> idempotents := PrimitiveIdempotentsOfGroupAlgebra(ring);; [Length(idempotents), Sum(idempotents) = One(ring)];
[ 12, true ]
gap> List(MatrixUnitsOfGroupAlgebra(ring), r -> Length(r.units)) = List(Irr(G), chi -> chi[1]);
true
gap> map := WedderburnIsomorphism(ring);; x := E(5) * One(ring) + G.1;;
gap> PreImagesRepresentative(map, Image(map, x)) = x;
true
gap> A := SimpleComponentOfGroupAlgebra(ring, Last(Irr(G)));
<M_3(Cyclotomics) of Cyclotomics[G]>
gap> [Random(A) in A, Length(Basis(A)), IsIdenticalObj(DivisionAlgebraOfSimpleComponent(A), Cyclotomics)];
[ true, 9, true ]
gap> STOP_TEST("cyclotomics.tst");
