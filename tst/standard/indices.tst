gap> Check.Start("indices.tst");

# Local indices of the faithful components.
gap> faithful := function(order, id)
>     local G;
>     G := SmallGroup(order, id);
>     return Set(Check.Faithful(G), chi -> LocalIndicesOfSimpleComponent(G, chi));
>   end;;
gap> faithful(8, 4); faithful(16, 9); faithful(24, 11); faithful(275, 1);
[ [ [ 2, 2 ], [ infinity, 2 ] ] ]
[ [ [ infinity, 2 ] ] ]
[ [  ] ]
[ [ [ 11, 5 ] ] ]

# A decomposition group that is not cyclic, and the prime 2 where reciprocity cannot decide it.
gap> faithful(48, 15); faithful(56, 10); faithful(240, 46); faithful(272, 15);
[ [ [ 2, 2 ], [ 3, 2 ] ] ]
[ [ [ 2, 2 ] ] ]
[ [ [ 2, 2 ] ] ]
[ [ [ 2, 2 ] ] ]
gap> List([[96, 123], [144, 16], [216, 39]], id -> faithful(id[1], id[2]) = [[]]);
[ false, false, true ]

# Over Q(sqrt 5), one place lies above each of 2, 3 and 5. Tame Hilbert symbols show that this algebra
# ramifies at 3 and not at 5; it does at both real places; so by reciprocity it does at 2.
gap> A := First(SimpleComponentsOfGroupAlgebra(SmallGroup(480, 600)),
>     A -> Dimension(A) = 128 and CentreOfSimpleComponent(A) = Field(Sqrt(5)));;
gap> LocalIndicesOfSimpleComponent(A);
[ [ 2, 2 ], [ 3, 2 ], [ infinity, 2 ] ]
gap> parameters := List(Basis(DivisionAlgebraOfSimpleComponent(A)){[2, 3]}, x -> ExtRepOfObj(x ^ 2)[1]);;
gap> parameters := List(parameters, x -> x * DenominatorCyc(x) ^ 2);;
gap> ramifiesAt := function(prime, q)
>     local v, units;
>     v := List(parameters, x -> First([0 .. 99], k -> not IsCycInt(x / prime ^ (k + 1))));
>     units := ListN(parameters, v, {x, k} -> x / prime ^ k);
>     return IsCycInt((((-1) ^ Product(v) * units[1] ^ v[2] * units[2] ^ v[1]) ^ ((q - 1) / 2) + 1) / prime);
>   end;;
gap> [ramifiesAt(3, 9), ramifiesAt(Sqrt(5), 5), ForAll(parameters, x -> x + GaloisCyc(x, 2) < 0 and x * GaloisCyc(x, 2) > 0)];
[ true, false, true ]

# The real place ramifies exactly at the indicator -1, and a local index divides p - 1 or 2.
gap> ForAll(Concatenation(List([32, 48, 60, 72], AllSmallGroups)), G -> ForAll(Irr(G), function(chi)
>     local pairs;
>     pairs := LocalIndicesOfSimpleComponent(G, chi);
>     return ([infinity, 2] in pairs) = (Indicator(CharacterTable(G), [chi], 2) = [-1])
>            and ForAll(pairs, p -> p[2] = 2 or p[1] mod p[2] = 1);
>   end));
true

# A large group is not listed.
gap> G := DirectProduct(SL(IsPermGroup, 2, 5), SymmetricGroup(5));;
gap> Set(Irr(G), chi -> LocalIndicesOfSimpleComponent(G, chi));
[ [  ], [ [ 2, 2 ], [ infinity, 2 ] ], [ [ 3, 2 ], [ infinity, 2 ] ], [ [ infinity, 2 ] ] ]
gap> IsBound(QGUnits.GroupRecord(G).listing);
false

#
gap> STOP_TEST("indices.tst", 0);
