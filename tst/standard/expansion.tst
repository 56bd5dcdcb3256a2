gap> Check.Start("expansion.tst");

# A unit that knows its matrix is judged by its terms, over every field.
gap> doubled := function(x)
>     local terms;
>     terms := ShallowCopy(CoefficientsAndMagmaElements(x));
>     terms[Length(terms)] := 2 * Last(terms);
>     return QGUnits.WithForm(QGUnits.FromTerms(QGUnits.RingOf(x), terms), QGUnits.FormOf(x));
>   end;;
gap> verdicts := function(K, G, degree)
>     local ring, chi, U, V, W;
>     ring := GroupRing(K, G);
>     chi := First(Irr(G), chi -> chi[1] = degree);
>     U := MatrixUnitsOfSimpleComponent(ring, chi);
>     V := List(U, row -> List(row, doubled));
>     W := List(U, ShallowCopy);
>     W[Length(U)][2] := V[Length(U)][2];
>     return [QGUnits.HasForm(V[1][1]), List([U, V, W], X -> IsCompleteSetOfMatrixUnits(ring, chi, X))];
>   end;;
gap> verdicts(GF(7), SymmetricGroup(6), 5); verdicts(Rationals, AlternatingGroup(8), 7);
[ true, [ true, false, false ] ]
[ true, [ true, false, false ] ]
gap> Set([CF(7), GF(25), GF(11), GF(2 ^ 61 - 1), GF(2 ^ 89 - 1)], K -> verdicts(K, PSL(2, 7), 3));
[ [ true, [ true, false, false ] ] ]

# In characteristic 2, the diagonal units may repeat and still have the right sum.
gap> G := SmallGroup(21, 1);; ring := GroupRing(GF(2), G);; chi := First(Irr(G), chi -> chi[1] = 3);;
gap> e := CentralIdempotentOfSimpleComponent(ring, chi);;
gap> IsCompleteSetOfMatrixUnits(ring, chi, List([1 .. 3], i -> [e, e, e]));
false

# Both ways to judge agree, on units and on each single change.
gap> agree := function(K, G)
>     local A, U, factor;
>     A := SimpleComponentOfGroupAlgebra(GroupRing(K, G), Last(Check.Faithful(G)));
>     U := List(MatrixUnitsOfSimpleComponent(A), row -> List(row, QGUnits.WithoutForm));
>     factor := A!.summand.factor;
>     return QGUnits.VerdictByTranslates(factor, U) = true and QGUnits.VerdictByProducts(U) = true
>       and ForAll(Tuples([1 .. Length(U)], 2), function(p)
>         local V;
>         V := List(U, ShallowCopy);
>         V[p[1]][p[2]] := V[p[1]][p[2]] + Random(Check.source, Flat(U)) * G.1 * GeneratorsOfField(K)[1];
>         return (QGUnits.VerdictByTranslates(factor, V) = true) = (QGUnits.VerdictByProducts(V) = true);
>       end);
>   end;;
gap> [agree(Rationals, SmallGroup(40, 3)), agree(CF(3), SL(2, 3)), agree(GF(4), SmallGroup(21, 1)), agree(GF(7), SL(2, 5))];
[ true, true, true, true ]

# An expansion fails its check if the matrix of a generator of the subgroup is damaged, or if two
# elements of different classes change places.
gap> damaged := function(K, damage)
>     local G, A, factor, U, map, M;
>     G := AlternatingGroup(6);
>     A := SimpleComponentOfGroupAlgebra(GroupRing(K, G), First(Irr(G), chi -> chi[1] = 8));
>     factor := A!.summand.factor;
>     map := WedderburnIsomorphism(A);
>     U := MatrixUnitsOfSimpleComponent(A);
>     M := Image(map, U[1][1] + 2 * U[2][3]);
>     damage(factor);
>     CALL_WITH_CATCH(MatrixUnitsOfSimpleComponent, [A]);
>     CALL_WITH_CATCH(PreImagesRepresentative, [map, M]);
>   end;;
gap> wrongLetter := function(factor)
>     factor.letters[1] := factor.letters[1] + One(factor.letters[1]);
>   end;;
gap> wrongCells := function(factor)
>     local cells;
>     cells := QGUnits.Factorisation(factor.group).inverseCells;
>     cells{[1, 2]} := cells{[2, 1]};
>   end;;
gap> damaged(Rationals, wrongLetter); damaged(GF(7), wrongLetter); damaged(CF(5), wrongCells);
Error, qgunits: internal error: an expansion into terms failed its check
Error, qgunits: internal error: an expansion into terms failed its check
Error, qgunits: internal error: an expansion into terms failed its check
Error, qgunits: internal error: an expansion into terms failed its check
Error, qgunits: internal error: an expansion into terms failed its check
Error, qgunits: internal error: an expansion into terms failed its check

# So does the tabulated form, if a generator moves the points wrongly.
gap> G := SmallGroup(20, 3);; A := RationalSimpleComponent(G, Check.Faithful(G)[1]);;
gap> Check.Units(G, CharacterOfSimpleComponent(A), MatrixUnitsOfSimpleComponent(A), 1);
true
gap> images := QGUnits.Splitting(A!.summand.component).induced.generators[1];; images{[1, 2]} := images{[2, 1]};;
gap> MatrixUnitsOfSimpleComponent(A);
Error, qgunits: internal error: an expansion into terms failed its check

#
gap> STOP_TEST("expansion.tst", 0);
