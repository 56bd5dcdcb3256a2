# The thresholds of the GAP code, each with its reason, by the folder that uses them. None decides
# an answer. The kernel's stand in src/thresholds.rs.

QGUnits.limits := rec();

## gap/base

# Up to this order, the kernel finds classes more quickly than GAP.
QGUnits.limits.kernelClasses := 200000;

# The work, in about nanoseconds, after which the kernel's search leaves conjugacy to GAP.
QGUnits.limits.classSearch := 2 * 10 ^ 10;

# A test of conjugacy costs as much as the kernel's classes of so many permutations, and of one more
# for each point.
QGUnits.limits.conjugacyCost := 2000;

# The shape of an element is that of its products with so many central ones.
QGUnits.limits.centralShapes := 8;

# The most linear characters of a group that is too large to list. Each asks for a class.
QGUnits.limits.linearCharacters := 100000;

# From this order on, GAP takes seconds for the classes of a direct product, which it does not
# build from the factors'; and from so many classes on, far longer for its characters.
QGUnits.limits.productOrder := 10 ^ 8;
QGUnits.limits.productClasses := 300;

# From so many points on, it repays a stabiliser chain to work on only some orbits.
QGUnits.limits.manyPoints := 500;

# The most vectors in the orbits of a matrix group's basis that are tried for its copy.
QGUnits.limits.orbit := 20000;

# The same, while the group may still be infinite.
QGUnits.limits.shortOrbit := 500;

# From so many vectors in the whole space, GAP's own action of a matrix group is too slow.
QGUnits.limits.space := 300000;

# Up to these orders, the whole group is searched for indices, and for units.
QGUnits.limits.indexSearch := 5000;
QGUnits.limits.unitSearch := 200000;

# No group or subgroup above this order is ever listed.
QGUnits.limits.listing := 4000000;

# So few points all serve as the base: a stabiliser chain would cost more than a shorter one saves.
QGUnits.limits.pointsAsBase := 8;

# The cosets after which the trivial subgroup is given up, and those for any other attempt.
QGUnits.limits.cosets := 2000000;
QGUnits.limits.fewerCosets := 128000;

# Up to this order, GAP finds the classes of a finitely presented group in a few seconds.
QGUnits.limits.presented := 1000;

## gap/components

# Up to this order, a character that is not from Irr(G) is compared with the components, even
# if GAP holds it to be a character.
QGUnits.limits.distrust := 50000;

# GAP's time for all values grows as the classes times the conductor. Above this many times the
# order of the group, it is quicker to induce the few that are wanted.
QGUnits.limits.allValues := 200;

# The most traces that are computed at once only to compare components.
QGUnits.limits.traces := 10 ^ 6;

# The random words whose classes may choose a conjugate of a character. Each costs a test of
# conjugacy, and a class that they miss has a large centraliser.
QGUnits.limits.conjugateWords := 500;

# Up to this order, the invariants of the components from Dixon's method are found along with them.
QGUnits.limits.indicesAtOnce := 60000;

# Above this order, a group that is not solvable is left to GAP's method, which lists only some
# classes. That is quick with few classes, and with some more while the exponent is small enough
# for GAP's small finite fields.
QGUnits.limits.largeOrder := 10 ^ 6;
QGUnits.limits.manyClasses := 40;
QGUnits.limits.classesOfSmallExponent := 150;
QGUnits.limits.smallExponent := 5000;

# A plain Irr(G) takes ten seconds with so many classes, or roots of unity in the values of its
# non-linear characters; below that order it never does.
QGUnits.limits.tableClasses := 650;
QGUnits.limits.tableRoots := 10 ^ 7;
QGUnits.limits.tableOrder := 400;

# Above this order, a group is taken apart into sections.
QGUnits.limits.descent := 200000;

# Up to this order, the kernel finds the components of a section sooner than GAP descends further.
QGUnits.limits.section := 20000;

# The most sections, which take some milliseconds each. The table of one above that order takes
# longer than the module of a given character, which needs none.
QGUnits.limits.largestSection := 10 ^ 10;
QGUnits.limits.sections := 20000;

# Up to this order, a larger abelian normal subgroup spares steps and costs next to nothing.
QGUnits.limits.abelianLayer := 100000;

# The most matches that are listed; the most that are listed on all classes at once, which takes
# about a second; and how many are extended before they are sifted.
QGUnits.limits.wholeMatches := 2000;
QGUnits.limits.fewMatches := 8;
QGUnits.limits.matches := 20000;

# Matches are sifted by abelian subgroups up to this order and so many characters, which takes a
# tenth of a second, until so many subgroups in a row have dropped none.
QGUnits.limits.abelianSubgroup := 200;
QGUnits.limits.siftedCharacters := 8;
QGUnits.limits.abelianSubgroups := 25;

# The largest subgroup in which seeds are sought, and how many larger ones are
# taken apart to find such subgroups.
QGUnits.limits.seedSubgroup := 50000;
QGUnits.limits.descents := 6;

# The classes of a symmetric group are listed for at most so many points. They are 37338 then.
QGUnits.limits.symmetricClasses := 40;

# The package's own chain for an adapted basis leaves out larger subgroups, whose characters take
# GAP more than a few seconds.
QGUnits.limits.chainOrder := 2 * 10 ^ 7;

## gap/modules

# The largest dimensions over Q of a division algebra and of a module that are orthogonalised. The
# structure constants and the products grow as their cubes.
QGUnits.limits.orthogonalDivision := 200;
QGUnits.limits.orthogonalRank := 3000;

# The largest degree of Young's forms. Each matrix then takes 288 MB.
QGUnits.limits.youngDegree := 6000;

# Up to this many rows, or terms in a row, GAP's own product is the quicker.
QGUnits.limits.smallMatrix := 6;

# How many elements are tried for g, since the small double cosets are rare; and at how many g h the
# character is evaluated, which is more than the unknowns that the kernel takes.
QGUnits.limits.extendingElements := 24;
QGUnits.limits.extensionTraces := 220;

# A meet is large enough if a random one of its order would leave so many unknowns, or twice as
# many over a larger centre. The kernel takes a third more.
QGUnits.limits.extensionUnknowns := 150;

# Traces are compared on the generators and on so many pairs of products at least. A wrong conjugate
# or a damaged matrix shows on a few, and each costs a product of matrices.
QGUnits.limits.tracedProducts := 6;

# The most points of a module that is induced in a group too large to list.
QGUnits.limits.points := 400000;

# The largest degree of an integral representation. Each matrix then takes 72 MB.
QGUnits.limits.integralDegree := 3000;

# A reduced basis is not compared with the translates, whose denominator costs as much to find as
# the units, if its own is at most the first of these, or if their tables would exceed the second.
QGUnits.limits.smallDenominator := 2 ^ 12;
QGUnits.limits.comparedTables := 2 ^ 24;

## gap/elements

# Above this order, an element makes its terms only when they are asked for: the list of the group
# alone takes a second or more.
QGUnits.limits.expansion := 200000;

# So many terms cross into the kernel at a time, unless a row has more: some hundred MiB.
QGUnits.limits.checkedTerms := 2 ^ 22;

# Up to so many products of terms, the kernel is never called.
QGUnits.limits.shortProduct := 256;

# Listing a group costs about so many of GAP's products of terms for each element.
QGUnits.limits.listingCost := 16;

# Listing a group takes about so many bytes for each element.
QGUnits.limits.bytesPerElement := 256;

# So many coefficients of units come from the kernel at a time, unless a row has more: 4 MiB.
QGUnits.limits.expandedTerms := 2 ^ 20;

# A factor keeps the matrices of so many group elements, the last that were evaluated.
QGUnits.limits.recentElements := 4;

# From so many terms on, the expanded elements that the package returns keep their forms.
QGUnits.limits.forms := 128;

# And they keep a sparse part of at most so many terms.
QGUnits.limits.sparsePart := 64;

# Where GAP has no limit on its memory, a result of more bytes than this is made on demand.
QGUnits.limits.output := 2 ^ 34;

# From so many terms on, an element keeps its form in a product with a short one, at any cost:
# the next product would be far dearer without it.
QGUnits.limits.keptForms := 10000;

# Up to this dimension of a module over Q, an adjoint keeps its form: that costs about a second.
QGUnits.limits.adjointRank := 100;

# An element of at most so many terms is short: its matrix costs that many words.
QGUnits.limits.shortElement := 8;

# The most operations on terms that are spent on the powers of an element: about a second.
QGUnits.limits.powers := 10 ^ 6;

# So many squarings are tried for a quick proof of infinite order. They raise an eigenvalue of
# absolute value 1.3 above the order of any listed group.
QGUnits.limits.squarings := 6;

# An element of more terms is viewed by its first few, and a list of more by its size.
QGUnits.limits.viewedElement := 12;
QGUnits.limits.viewedTerms := 4;
QGUnits.limits.viewedList := 200;

## gap/shoda

# The kernel's limits on a field, which are applied before GAP spends minutes on its Galois group.
QGUnits.limits.conductor := 10 ^ 6;
QGUnits.limits.extensionDegree := 512;

## gap/maps

# The library views only the size of each matrix. So does this beyond so many entries.
QGUnits.limits.viewedEntries := 400;

# The range of a whole map is named by its summands if it has at most so many.
QGUnits.limits.namedSummands := 8;

## gap/representations

# Roots of unity up to this order are tried for a splitting field, beside those of the group's
# orders.
QGUnits.limits.splittingOrder := 24;

# The most entries of the matrices that one call returns. GAP needs 8 GiB for so many.
QGUnits.limits.outputEntries := 2 ^ 30;

# The random elements that the search for an idempotent tries on each space.
QGUnits.limits.cuttingElements := 12;

# The rounds in which subgroups of Brauer and Witt come from random elements, and how many the first
# round takes. Each later one takes twice as many.
QGUnits.limits.elementaryRounds := 5;
QGUnits.limits.elementarySubgroups := 4;

# A map that a function gives is compared with the homomorphism on its generators' images: at every
# element, if that takes so many entries at most (a fraction of a second).
QGUnits.limits.comparedEntries := 200000;

# In a bare group of matrices, those few elements are products of so many generators.
QGUnits.limits.randomWord := 12;

# Up to this dimension, a tensor square of a group of matrices costs less than its relations.
QGUnits.limits.tensorDimension := 100;

# Up to this length of an orbit, its module is decomposed in a few seconds.
QGUnits.limits.decomposedOrbit := 1000;

# The usual action is kept if the first basis vector has an orbit that takes at most so many
# products of rationals, and has at most so many vectors.
QGUnits.limits.orbitProducts := 200000;
QGUnits.limits.firstOrbit := 5000;

## gap/modular

# The largest group in whose ring idempotents are lifted. A product then takes about a second.
QGUnits.limits.modularOrder := 200000;

# Up to this index of a Sylow subgroup, its cosets give the simple modules sooner than tensor
# products do. A pc group has no small action at hand, and keeps to its cosets as long as it may.
QGUnits.limits.sylowIndex := 600;
QGUnits.limits.sylowIndexOfPcGroup := 4096;

# Units with more terms in all are made on demand. Each row of them costs a product.
QGUnits.limits.modularTerms := 2 ^ 24;

# The largest projective module. For an odd prime, its elimination takes about 2 GiB.
QGUnits.limits.projectiveDimension := 8192;

# The kernel's limit on a given module over a finite field, applied before GAP makes its matrices.
QGUnits.limits.finiteDimension := 4096;

## gap/saving

# The most numbers in a saved file. At some eight bytes each, they reach the kernel's limit on it.
QGUnits.limits.savedNumbers := 2 ^ 25;

# Lists of saved items nest no deeper, so that their matrices stay within the kernel's depth.
QGUnits.limits.savedDepth := 4;

# Up to this order, GAP finds the shortest words for LaTeX in about a second.
QGUnits.limits.shortestWords := 50000;

## gap/integral

# A maximal order has a dense basis of |G| elements, from a Hermite form of that size.
QGUnits.limits.maximalOrder := 1024;

# There are about |G|^2 bicyclic units.
QGUnits.limits.bicyclic := 720;

# Each genus costs a Hermite form of the rank, and is returned as a matrix.
QGUnits.limits.genera := 2000;
QGUnits.limits.latticeRank := 300;

# The random maps that are tried between two lattices with the same indecomposable summands. Below
# Schur index 3 these are isomorphic, and a fair share of the maps shows it.
QGUnits.limits.isomorphismTrials := 20000;

# Up to this conductor the real cyclotomic fields have class number 1 (van der Linden,
# Miller), and no conductor has four prime divisors.
QGUnits.limits.classNumberOne := 114;

# The units of a field, and the central units, take Hermite forms of about these sizes.
QGUnits.limits.unitConductor := 400;
QGUnits.limits.centralDimension := 400;

# Logarithms of units are rounded to so many parts of 1, for the choice of a short basis.
QGUnits.limits.logarithmScale := 2 ^ 30;

# The table of the products in a maximal order has the cube of its dimension, and that of a definite
# one is searched for short vectors.
QGUnits.limits.orderDimension := 36;

# The most that one step of a fibre product lists, and the most steps along relators. Each limit is
# reached within about a minute.
QGUnits.limits.fibreProduct := rec(lattices := 30000, cosets := 10 ^ 6, residues := 4 * 10 ^ 6,
                                   elements := 300000, generators := 3000, relators := 10 ^ 6,
                                   steps := 4 * 10 ^ 9);

# Fibre products take Hermite forms of the size of the group, and all its bicyclic units.
QGUnits.limits.joinedGroup := 200;

# The steps along the relators of a matrix group over quaternions, for each coset. Twenty times as
# many saved one generator in fifty.
QGUnits.limits.quaternionRelators := 3500;

# Beyond this index, all steps together, the relators of a presentation become too many.
QGUnits.limits.presentedIndex := 10 ^ 6;

# Beyond these, which take a fraction of a second, the congruence subgroup theorem serves where it
# can. Its determinants have the same limits.
QGUnits.limits.smallFibreProduct := rec(lattices := 1000, cosets := 20000, residues := 10 ^ 5,
                                        elements := 20000, generators := 3000, relators := 1,
                                        steps := 4 * 10 ^ 8);

# The products of coefficients that are spent on smaller generators: a second or two.
QGUnits.limits.shortening := 2 * 10 ^ 8;

# No more generators than these go into the next step as they are.
QGUnits.limits.fewGenerators := 20;

# A random unit is a product of so many generators and inverses, or of one more.
QGUnits.limits.randomUnit := 20;

# The search for a short word knows so many units near 1, and gives up after so many steps that
# bring no smaller unit. Each takes a tenth of a second.
QGUnits.limits.ball := 3000;
QGUnits.limits.patience := 500;

# It meets at most so many units, in about a second.
QGUnits.limits.wordSearch := 50000;

# For a basis along a subgroup: the most for its order times the degree times the rank of the
# module. The look-ups then take some ten seconds.
QGUnits.limits.branching := 2 ^ 34;

# For a group of matrices with no short orbit: the random elements that show a small class, or that
# a subgroup does not split; the sizes of such a class that are tried in turn; and the subgroups
# that are taken apart to find one that splits.
QGUnits.limits.coverSamples := 40;
QGUnits.limits.smallClass := [600, 2400];
QGUnits.limits.coverDescents := 5;
