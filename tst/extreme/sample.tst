gap> Check.Start("sample.tst");

# 440 groups whose order is no prime power, and 60 whose order is one.
gap> orders := Difference([256 .. 2000], [512, 1024, 1536]);;
gap> Check.Sweep(Concatenation(
>     Check.Sample(440, Filtered(orders, n -> not IsPrimePowerInt(n))),
>     Check.Sample(60, [256, 625, 729])));
[  ]

# A norm equation over a field of degree 32.
gap> Check.Id(272, 1);
[ [ 2, 1 ] ]

# Jacobi sums in a field of degree 162, and a cyclic corner of degree 4 that needs two steps.
gap> Check.Sweep([[1467, 1], [1552, 43]]);
[  ]

# A norm equation over a field of degree above 100; and a module with many large eigenspaces.
gap> Check.Sweep([[1632, 2], [1472, 334]]);
[  ]

# Norm equations that need relations from subfields that are not cyclic.
gap> Check.Sweep([[1088, 1482], [1552, 41], [1552, 50]]);
[  ]

# Units of subfields, in a field without i and in one of degree 128.
gap> Check.Sweep([[1632, 15], [1632, 5]]);
[  ]

# A basis over the centre keeps the units small, however long the solution.
gap> List([[1552, 43], [1632, 6]], function(id)
>      local G, U;
>      G := SmallGroup(id);
>      U := MatrixUnitsOfSimpleComponent(G, Check.Faithful(G)[1]);
>      return U[1][2] * U[2][4] = U[1][4] and ForAll(Flat(U), x -> Check.Bits(x) <= 64);
>    end);
[ true, true ]

# A lattice in which rounding misleads the search for short vectors.
gap> Check.Sweep([[1760, 374]]);
[  ]

#
gap> STOP_TEST("sample.tst", 0);
