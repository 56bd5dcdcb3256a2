# Words in the generators, the relations between them, and modules that are induced from cosets.
gap> ReadPackage("qgunits", "tst/helpers.g");; Check.Start("words.tst");

# Each word has the value of its element, and each relation holds. An element outside has no word.
gap> wordsHold := function(G)
>     local group, letters, word, value;
>     group := QGUnits.GroupRecord(G);
>     letters := ShallowCopy(GeneratorsOfGroup(G));
>     value := word -> Product(letters{word}, One(G));
>     for word in QGUnits.Definitions(group) do Add(letters, value(word)); od;
>     return ForAll(List([1 .. 10], k -> Random(Check.source, G)), g -> value(QGUnits.WordOf(group, g)) = g)
>         and ForAll(QGUnits.Relations(group), x -> value(x.left) = value(x.right));
>   end;;
gap> fewGenerators := G -> Group(MinimalGeneratingSet(G));;
gap> groups := [Group(()), Group((), (3, 7)), SymmetricGroup(12), PSL(2, 13), CyclicGroup(IsPermGroup, 1009),
>     SylowSubgroup(SymmetricGroup(16), 2), Group(List([1 .. 7], i -> (i, i + 1))), TrivialGroup(),
>     fewGenerators(SmallGroup(256, 500)), fewGenerators(DihedralGroup(1000)), fewGenerators(SmallGroup(1176, 40))];;
gap> Filtered(groups, G -> not wordsHold(G));
[  ]
gap> List([(1, 2), (1, 2, 9)], g -> QGUnits.WordOf(QGUnits.GroupRecord(AlternatingGroup(6)), g));
[ fail, fail ]

# The relations define the group: coset enumeration finds its order.
gap> presentedOrder := function(G)
>     local group, F, letters, word, value;
>     group := QGUnits.GroupRecord(G);
>     F := FreeGroup(Length(GeneratorsOfGroup(G)) + Length(QGUnits.Definitions(group)));
>     letters := GeneratorsOfGroup(F);
>     value := word -> Product(letters{word}, One(F));
>     return Size(F / Concatenation(List(QGUnits.Relations(group), x -> value(x.left) / value(x.right)),
>         ListN(letters{[Length(GeneratorsOfGroup(G)) + 1 .. Length(letters)]}, QGUnits.Definitions(group),
>               {letter, word} -> letter / value(word))));
>   end;;
gap> List([SymmetricGroup(5), PSL(2, 7), Group((), (1, 2, 3)), fewGenerators(SmallGroup(96, 3))], presentedOrder);
[ 120, 168, 3, 96 ]

# A wrong order gives no chain, and so no proof.
gap> G := Group((1, 2, 3, 4), (1, 2));; SetSize(G, 48);; QGUnits.Relations(QGUnits.GroupRecord(G));
Error, qgunits: the permutations do not generate a group of order 48

# The kernel sifts the cosets of a seed, also for a pc group and for a matrix group.
gap> inducedDegree := function(G, degree)
>     local chi, module;
>     chi := First(Irr(G), chi -> chi[1] = degree);
>     module := QGUnits.ModuleFromSubgroup(QGUnits.Summand([G, chi]).component);
>     return [module.degree, module.induced.index * module.induced.subgroupSize = Size(G)];
>   end;;
gap> [inducedDegree(SymmetricGroup(5), 6), inducedDegree(SmallGroup(63, 1), 3), inducedDegree(SL(2, 5), 6)];
[ [ 6, true ], [ 3, true ], [ 6, true ] ]

# A pc group acts on these cosets with a kernel. The units are still those of the whole group.
gap> G := DirectProduct(SmallGroup(24, 3), CyclicGroup(2));; kernels := [];;
gap> for chi in Filtered(Check.Characters(G), chi -> chi[1] > 1) do
>      component := QGUnits.Summand([G, chi]).component;
>      component.splitting := QGUnits.ModuleFromSubgroup(component);
>      seed := QGUnits.SeedInSubgroups(component);
>      component.splitting.order := seed.order;
>      component.splitting.subgroupSize := seed.size;
>      AddSet(kernels, QGUnits.PermutationsForSeed(component.group, seed).kernelSize);
>    od;
gap> Maximum(kernels) > 1;
true
gap> Check.All(G);
[ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 2, 1 ], [ 2, 1 ], [ 2, 2 ], [ 2, 2 ], [ 3, 1 ], [ 3, 1 ] ]

#
gap> STOP_TEST("words.tst", 0);
