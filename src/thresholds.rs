//! The thresholds of the kernel, each with its reason, by the layer and the file that use them.
//!
//! They set what a search may cost and which inputs are refused, and none decides an answer. Sizes
//! that follow from a machine word stand beside their code. GAP's stand in `gap/base/limits.gd`.

pub mod control {
    /// Word operations below which starting threads costs more than it saves.
    pub const PARALLEL_WORK: usize = 1_000_000;
    /// The address space that the C library wants for the stack and the heap of one thread.
    pub const THREAD_BYTES: usize = 136 << 20;
    /// Products of doubles that the vector units form in the time of one step on words.
    pub const DOUBLES_PER_STEP: usize = 24;
    /// The steps in one band of a product: about a quarter of a second between two looks for an
    /// interrupt.
    pub const BAND_WORK: usize = 1 << 28;
    /// A band with fewer rows spends more on reading the right factor than on multiplying.
    pub const BAND_ROWS: usize = 32;
}

pub mod kernel {
    // convert.rs
    /// Lists nest no deeper than this, which also stops at cycles.
    pub const MAX_DEPTH: usize = 16;
    /// The most entries of all lists in one call. They then take some gigabytes.
    pub const MAX_ENTRIES: usize = 1 << 28;

    // memory.rs
    /// The memory that is held back, so that a call can unwind when the system has no more.
    pub const RESERVE_BYTES: usize = 16 << 20;
    /// The largest allocation that is served from the reserve.
    pub const SMALL_BYTES: usize = RESERVE_BYTES / 8;

    // mod.rs
    /// Results below this size are made without asking whether GAP has room for them.
    pub const SMALL_RESULT_BYTES: usize = 1 << 20;
}

pub mod calls {
    // characters.rs
    /// Walks in one subgroup of a large group: few, since other subgroups follow. Those from the
    /// derived subgroup have few choices.
    pub const WALKS_IN_SUBGROUP: usize = 24;
    pub const WALKS_FROM_THE_TOP: usize = 4;
    /// Walks in search of Shoda pairs. The caller has a complete search for when they fail.
    pub const WALKS_FOR_SHODA_PAIRS: usize = 48;

    // constituents.rs
    /// No dimension that GAP can hold comes near this.
    pub const MAX_DIMENSION: usize = 1 << 24;

    // data.rs
    /// The most elements of a listed group, and the most points of an induced module. Their tables
    /// then take some gigabytes.
    pub const MAX_POINTS: usize = 1 << 26;

    // fields.rs
    /// The largest Galois group of a factor set or a normal basis. The work grows with its cube.
    pub const MAX_GROUP: usize = 512;

    // guard.rs
    /// The most sets of working primes that one call tries. Even a second is rarely needed.
    pub const GUARD_ATTEMPTS: u64 = 16;

    // routes.rs
    /// Counts and costs are below this, so that no prediction overflows.
    pub const MAX_FACT: usize = 1 << 36;

    // saving/
    /// The largest saved file. Reading it may take twenty times as much memory.
    pub const MAX_FILE_BYTES: u64 = 1 << 28;
    /// The most that the conductors of its irrational numbers add up to. One short number can
    /// have that many terms in GAP's basis.
    pub const MAX_CONDUCTORS: usize = 1 << 28;
    /// The depth of its lists and objects. GAP's code descends them by recursion.
    pub const MAX_NESTING: usize = 16;
}

pub mod modular {
    // action.rs
    /// The most entries of the images that are held at once: 32 MiB.
    pub const ACTION_ENTRIES: usize = 1 << 22;

    // blocks.rs
    /// The largest dimension of the centre. A matrix of that size takes 128 MiB.
    pub const MAX_CENTRE: usize = 4096;
    /// Random central elements that are tried. Each separates two given blocks half of the time.
    pub const CENTRAL_ELEMENTS: usize = 200;

    // cut.rs
    /// Up to this dimension of a block modulo its radical, one linear system is quicker than a cut.
    pub const UNCUT_DIMENSION: usize = 400;
    /// The terms of the random element, and how many such are compared. Neither decides an answer.
    pub const CUT_TERMS: usize = 8;
    pub const CUT_ATTEMPTS: usize = 3;

    // projective.rs
    /// Over the field of two elements, each spare column halves the chance of too small a rank.
    pub const SPARE_COLUMNS: usize = 32;

    // search.rs
    /// The largest module that the MeatAxe takes apart. Each of its matrices takes 128 MiB.
    pub const MAX_CHOPPED: usize = 4096;

    // semisimple.rs
    /// Spare homomorphisms that are tried. Each gives a missing copy at least half of the time.
    pub const COPY_ATTEMPTS: usize = 200;
}

pub mod elements {
    // convolution.rs
    /// The most elements of a block. Its coefficients stay in the cache.
    pub const MAX_BLOCK: usize = 192;
    /// A product of group elements costs about so many products of coefficients.
    pub const LOOKUP_COST: usize = 8;
    /// A product of short coefficients is about so many times quicker than that of words.
    pub const SHORT_GAIN: usize = 16;

    // short.rs
    /// A subgroup serves unless it falls short of the root of the order by more than this factor.
    pub const SHORT_BLOCK_DEFICIT: usize = 8;
    /// It exceeds that root by at most this factor, where its table costs as much as the moves.
    pub const SHORT_BLOCK_EXCESS: usize = 5;
    /// One random subgroup is tried for every so many elements: a fraction of the cost of a product.
    pub const SHORT_ORDER_PER_ATTEMPT: usize = 200;
    /// The most threads of one product. Each has its own sums.
    pub const SHORT_SHARES: usize = 8;
}

pub mod decomposition {
    // character.rs
    /// The most primes of one lift. Each costs a search for the submodules.
    pub const MAX_PRIMES: usize = 2000;

    // given.rs
    /// Choices of roots of unity that are tried, where a prime cannot have all that the group may
    /// need.
    pub const CLASSES_ATTEMPTS: usize = 12;
    /// The first primes at which the submodules of a piece are remembered. Few lifts need more.
    pub const REMEMBERED_PRIMES: usize = 8;
    /// The largest order of an element that is sought in a group that may be infinite, where the
    /// search runs to its end.
    pub const UNKNOWN_ORDER_LIMIT: usize = 5000;

    // realisation.rs
    /// A residue up to this is no accident, and a basis with such entries is as good as a reduced
    /// one.
    pub const SMALL_ENTRY: i64 = 1 << 10;

    // finiteness.rs
    /// So many random elements are tested for finite order. In an infinite group, most have not.
    pub const FINITE_ELEMENTS: usize = 12;
    /// The enlargements of a lattice beyond twice its rank, after which none is taken to be kept. A
    /// cyclic group needs as many as the rank, and others a few.
    pub const LATTICE_ROUNDS: usize = 64;

    // orthogonal.rs
    /// Up to this dimension, Gram and Schmidt give numbers of a few digits.
    pub const UNSPLIT_DIMENSION: usize = 6;
    /// So many random elements generate most of a stabiliser, and each costs a matrix.
    pub const STABILISER_GENERATORS: usize = 3;

    // orbits.rs
    /// The random elements whose eigenvectors are tried. Each costs an elimination.
    pub const ORBITS_ELEMENTS: usize = 16;
    pub const ORBITS_WORK: usize = 1 << 29;
    /// The operations that looking up a vector costs. It is a hash and a comparison.
    pub const LOOK_UP: usize = 200;
    /// The lengths up to which orbits are followed, in turn, so that a long one hides no short one.
    pub const ORBIT_LENGTHS: [usize; 5] = [16, 128, 1024, 8192, 65536];

    // lattice.rs
    /// Spare translates beyond a quarter of a basis, so that they seldom span a sublattice.
    pub const REDUCED_SPARE: usize = 10;
    /// What a reduction may cost, and for the cube of its rank. The given matrices serve if it fails.
    pub const LATTICE_COST: u64 = 9 * crate::budget::SECOND;
    pub const LATTICE_PER_CUBED_RANK: u64 = 30;

    // separation.rs
    /// Random elements, with a power and commutators of each, that are tried as samples before
    /// another prime is taken.
    pub const SAMPLE_ROUNDS: usize = 1000;
    /// The most commutators in a row. They lead to the centre of a nilpotent group, off which its
    /// characters may vanish.
    pub const COMMUTATOR_DEPTH: usize = 12;

    // short.rs
    /// The largest rank of a lattice that is reduced, and the most coordinates of its basis. The
    /// exact reduction costs its fourth power.
    pub const MAX_RANK: usize = 300;
    pub const MAX_COORDINATES: usize = 1 << 21;

    // summands.rs
    /// Modulo a prime just above this, products are quickest, and few matrices are singular by
    /// chance.
    pub const SMALL_PRIMES: u64 = 1 << 21;
}

pub mod representation {
    use crate::budget::SECOND;

    // branching/
    /// The work of reducing the lattice of one branch. Those within the limit take less.
    pub const BRANCHING_BUDGET: u64 = 30 * SECOND;
    /// The largest rank of such a lattice. It is reduced in one piece, and LLL loses too much beyond.
    pub const MAX_BRANCH_RANK: usize = 200;
    /// The columns of a factor, from which a product runs at nearly full speed.
    pub const BATCH_COLUMNS: usize = 96;
    /// The entries of a vector from which its length is estimated, to within a tenth or so.
    pub const MEASURED_ENTRIES: usize = 100;
    /// The translates beyond the rank of a branch, at the first try and at the second. The first few
    /// generate its lattice, unless many translates are orthogonal.
    pub const SPARE_POINTS: [usize; 2] = [3, 24];
    /// Random sandwiches that join a basis of the division algebra. They nearly always generate all.
    pub const SPARE_SANDWICHES: usize = 8;
    /// The most coefficients of a basis of the division algebra. Their copies take two gigabytes.
    pub const MAX_PAIRINGS: usize = 1 << 26;

    // coefficients.rs
    /// The most numbers that one side of a product may hold, 64 MiB; more rows take several turns.
    pub const TURN_SIZE: usize = 1 << 23;

    // condensed.rs
    /// Lattices whose reduction may fail before the search ends: the next would have as large
    /// numbers.
    pub const MAX_FAILED_REDUCTIONS: usize = 3;

    // cuts.rs
    /// Up to this rank a piece gains less from being cut than the elimination between pieces costs.
    pub const SMALL_RANK: usize = 48;
    /// Random elements among whose powers one is chosen: enough to meet the large classes.
    pub const RANDOM_ELEMENTS: usize = 24;
    /// The largest order of that element. It multiplies the numbers that doubles must hold.
    pub const MAX_ORDER: usize = 100;
    /// Multiplications that its projectors may take, which are some ten seconds.
    pub const PROJECTOR_WORK: usize = 1 << 39;

    // extension.rs
    /// The translates that enlarge a lattice are doubled until they are so many for each dimension.
    pub const ENLARGEMENT_TRANSLATES_PER_DIMENSION: usize = 4;
    /// The largest dimension over the rationals of the matrices that meet all conditions but the
    /// traces; twice that over a larger centre. Each needs a trace of its own, and so many traces
    /// share a product.
    pub const MAX_INTERTWINERS: usize = 200;
    pub const TRACES_AT_ONCE: usize = 64;
    /// The primes exceed the entries by so many bits before these are believed, and checked.
    pub const SPARE_BITS: u32 = 20;

    // inner_products.rs
    /// The most translates beyond twice the rank. Each halves, at least, the chance of a sublattice.
    pub const SPARE_TRANSLATES: usize = 30;
    /// Doubles carry inner products of up to `SAFE_BITS`, and none of more than `MAX_BITS`.
    pub const SAFE_BITS: u64 = 20;
    pub const MAX_BITS: u64 = 44;

    // points.rs
    /// The translates that are offered, for each dimension. If many are parallel, a basis among
    /// random ones takes about the logarithm of the rank for each.
    pub const POINTS_TRANSLATES_PER_DIMENSION: usize = 16;
    /// The work of one look-up: a few steps through large permutations.
    pub const LOOK_UP_WORK: usize = 50;
    /// A user will wait so long for smaller numbers, beside what small ones cost for the cube of
    /// the rank.
    pub const REDUCTION_COST: u64 = 3 * SECOND;
    pub const REDUCTION_PER_CUBED_RANK: u64 = 10;
    /// The work of a reduction that nothing can replace, as of a condensed lattice. Those within
    /// the limits take less, unless their numbers are very large.
    pub const ONLY_REDUCTION_BUDGET: u64 = 300 * SECOND;

    // translates/basis.rs
    /// The most residues that the tables of a component may have. They take a gigabyte.
    pub const MAX_SIZE: usize = 1 << 27;
}

pub mod idempotent {
    use crate::budget::{MICROSECOND, MILLISECOND, SECOND};

    // chooser.rs
    /// Listing a group and walking in it, for each element. In a solvable group the first walk
    /// mostly ends at a Shoda pair; in others some dozens are needed.
    pub const WALKS_PER_ELEMENT_IF_SOLVABLE: u64 = 2 * MICROSECOND;
    pub const WALKS_PER_ELEMENT: u64 = 20 * MICROSECOND;
    /// The stabiliser chains and the samples of a search by sampling, whatever the order of the
    /// group.
    pub const SAMPLING_COST: u64 = 100 * MILLISECOND;
    /// Cycle types tell little of a character of a solvable group: sampling takes so many times
    /// longer.
    pub const SAMPLING_FACTOR_IF_SOLVABLE: u64 = 4;
    /// Over a quaternion algebra with a centre of degree above 2, sampling may have to run twice,
    /// and listing was the quicker in SL(2,19) and SL(2,25). This puts it behind any listing of a
    /// small group.
    pub const CONDENSED_QUATERNIONS_COST: u64 = 3900 * MILLISECOND;
    /// Finding permutations for a pc group. They may move thousands of points.
    pub const PERMUTATIONS_COST: u64 = 10 * SECOND;
    /// Sampling may cost as much as listing would, and twice its own usual cost. Its budget has as
    /// much again for the best seed, and for one that fails. So a user hears within a minute that
    /// it failed, or within a few times what the reduction would take.
    pub const SAMPLING_SHARES: u64 = 3;
    pub const LONGEST_SAMPLING: u64 = 20 * SECOND;
    /// Extending a module from a subgroup costs this, and that much for the cube of its rank, times
    /// half the square of the degree of the centre.
    pub const EXTENSION_COST: u64 = 300 * MILLISECOND;
    pub const EXTENSION_PER_CUBED_RANK: u64 = 100;
    /// The most points that a condensed group may move. Each product in the search passes over
    /// them.
    pub const MAX_MOVED_POINTS: usize = 65535;
    /// The largest rank of a lattice, and the largest dimension of a division algebra over the
    /// rationals, that are reduced. Beyond the first, the matrices of doubles take gigabytes;
    /// beyond the second, doubles lack the precision.
    pub const MAX_REDUCED_RANK: usize = 3200;
    pub const MAX_REDUCED_DIVISION_DIMENSION: usize = 48;
    /// Over a division algebra other than the rationals, a basis along a subgroup is quicker than a
    /// reduced lattice from this rank on, if the first rows of the order's matrices have so many entries.
    /// Over a quadratic field, in degree 280, it took ten times as long.
    pub const LEAST_BRANCHED_RANK: usize = 500;
    pub const LEAST_BRANCHED_ENTRIES: usize = 3000;
    /// Up to this rank a lattice is reduced within half a minute, to about so many bits.
    pub const QUICKLY_REDUCED_RANK: usize = 700;
    pub const BRANCHED_BITS: usize = 15;
    /// The limits of branching: the matrices of a larger module take gigabytes in GAP, and a larger
    /// order is not reduced.
    pub const MAX_BRANCHED_DEGREE: usize = 2000;
    pub const MAX_BRANCHED_DIVISION_DIMENSION: usize = 100;

    // euclid.rs
    /// Tries at moving one idempotent inside another. A sum of many shifts is all but sure to do
    /// it.
    pub const SHIFT_TRIES: usize = 200;
    /// Tries with the same number of shifts: fewer shifts give smaller numbers.
    pub const SHIFT_TRIES_OF_ONE_LENGTH: usize = 6;

    // listed/elementary.rs
    /// Walks before the complete search. One of the first two nearly always serves.
    pub const WALKS_BEFORE_CLIMB: usize = 2;

    // listed/splitting.rs
    /// The largest index of a seed whose corner is built from Hecke operators. Its exact products
    /// take seconds there, and Euclid's algorithm is quicker.
    pub const MAX_INDEX_FOR_HECKE_OPERATORS: usize = 2000;

    // seeds/eigenspaces.rs
    /// Random elements in a row that leave the eigenspaces of a subgroup as they are. Each lies
    /// outside a given proper subgroup with a chance of a half at least.
    pub const ELEMENTS_THAT_CONFIRM_EIGENSPACES: usize = 5;
    /// Random elements that stand for a stabiliser. So many nearly always generate it.
    pub const GENERATORS_OF_STABILISER: usize = 8;
    /// The stabilisers with a common eigenvector that are tried in one action, and the single
    /// elements. Smaller subgroups give larger numbers, and Brauer and Witt are then no worse.
    pub const SEARCHED_STABILISERS: usize = 3;
    pub const SEARCHED_CYCLIC_SUBGROUPS: usize = 8;
    /// The eigenspaces of one subgroup that are cut further. The best may resist by a parity.
    pub const REFINED_EIGENSPACES: usize = 2;

    // seeds/sampling.rs
    /// Elements of a subgroup from which its multiplicities are estimated, at first and at last:
    /// the standard errors are then about 0.03 and 0.007 times the root of the norm.
    pub const FIRST_SAMPLES: usize = 1500;
    pub const FINAL_SAMPLES: usize = 20_000;
    /// Subgroups of the same order and orbits that are looked at. Few groups have more classes of
    /// them.
    pub const SAMPLING_LOOKALIKES: usize = 6;
    /// Beyond its usual cost, the search spends this part of what its best seed would cost. It seldom
    /// finds a better one after that.
    pub const SAMPLING_RETURNS: f64 = 3.0;
    /// From so many points on, stabilisers of sets join the climbs; and the lists of points for them.
    pub const SAMPLING_MANY_POINTS: usize = 100;
    pub const SAMPLING_LISTS: usize = 8;
    /// The largest order of a seed: the cost of its check grows with the square.
    pub const MAX_ORDER: usize = 240;
    /// The least index of a subgroup from which a module is extended. A larger subgroup has no
    /// cheaper seed than the group.
    pub const EXTENDED_INDEX: f64 = 5.0;

    // seeds/walks.rs
    /// Walks before a norm equation is faced: they cost about as much as an easy one.
    pub const WALKS_BEFORE_NORM_EQUATION: usize = 32;
    /// Walks before multiplicity one is given up, since Euclid's algorithm gives large numbers.
    pub const WALKS_BEFORE_EUCLID: usize = 160;
    /// From this rank on, a seed's Hecke algebra is dear enough to look for a better seed.
    pub const HIGH_RANK_OF_SEED: usize = 8;
    /// Extensions among which a walk looks for the one with the largest normaliser. Each costs a
    /// pass over the group.
    pub const WALKS_LOOKAHEAD: usize = 32;
    /// Elements that may be scanned for that in one step.
    pub const LOOKAHEAD_WORK: usize = 500_000;

    // splitting.rs
    /// The most factor sets that are weighed against each other: more seldom give an easier
    /// equation.
    pub const COMPARED_FACTOR_SETS: usize = 6;

    // trivialisation.rs
    /// Splitting fields from outside `E` that are considered. Later ones have larger conductors.
    pub const OUTSIDE_SPLITTING_FIELDS: usize = 6;

    // unlisted.rs
    /// The most points of a condensed module. Their tables then take about a gigabyte.
    pub const MAX_CONDENSED_POINTS: usize = 8_000_000;
}

pub mod meataxe {
    // composition.rs
    /// Random elements that are tried on one module. About a fifth of them at least will do.
    pub const COMPOSITION_ELEMENTS: usize = 1000;
    /// They are combinations of the generators and of at most so many products.
    pub const COMPOSITION_POOL: usize = 12;

    // homomorphisms.rs
    /// The longest key in a search for all homomorphisms, which costs about its cube.
    pub const MAX_KEY_LENGTH: usize = 3000;

    // operator.rs
    /// A term of a sparse product costs about as much as so many of a dense one.
    pub const SPARSE_TERM_COST: usize = 8;

    // submodules.rs
    /// Elements of the algebra that are tried on one vector. Over a large field, at least half have
    /// an eigenvalue on a given simple module.
    pub const SUBMODULES_ROUNDS: usize = 60;
    /// Finding roots is the main cost above this degree. So few such rounds in a row may find none.
    pub const COSTLY_DEGREE: usize = 64;
    pub const COSTLY_ROUNDS: usize = 8;

    // words.rs
    /// A product of monomial matrices costs about so many operations for each row.
    pub const MONOMIAL_ROW_COST: usize = 30;
}

pub mod group {
    // backtrack.rs
    /// A pass over the points costs as much as so many more points, for its allocations.
    pub const BACKTRACK_PASS: usize = 40;
    /// The later points of a cycle whose pairs with the first are compared; and the orbitals that are
    /// counted. A few tell nearly as much as all.
    pub const BACKTRACK_PAIRS: usize = 8;
    /// The most random elements that stand for a stabiliser in a centraliser, which may have a large
    /// elementary abelian quotient.
    pub const BACKTRACK_SYMMETRIES: usize = 24;

    // class_search.rs
    /// Draws from centralisers for each draw from the group, which finds the large classes sooner.
    pub const DRAWS_IN_CENTRALISERS: usize = 5;

    // brauer.rs
    /// A new irreducible is multiplied by so many small ones, and raised to the primes below this. Larger
    /// products are long, and larger primes mostly repeat its Galois conjugates.
    pub const SMALL_FACTORS: usize = 6;
    pub const ADAMS_PRIMES: usize = 24;

    // chain.rs
    /// By how much a tree may be deeper than the logarithm of its size. Random generators stay far
    /// below it, so shortcuts are paid for only in groups that are nearly cyclic.
    pub const TOLERATED_DEPTH: usize = 60;

    // commuting.rs
    /// The most involutions: their 128 eigenspaces are smaller than any reduction needs.
    pub const MAX_INVOLUTIONS: usize = 7;
    /// Elements in a row that may be of no use. In most groups a third of all have even order.
    pub const FRUITLESS_TRIALS: usize = 12;
    /// Random elements that stand for a centraliser, where products are cheap and where they are
    /// not. Too few would only generate a subgroup of it.
    pub const CENTRALISING_ELEMENTS: usize = 16;
    pub const COSTLY_CENTRALISING_ELEMENTS: usize = 5;

    // cosets.rs
    /// The most points, or entries of copies, that are held at a time: they fit a cache.
    pub const BATCH: usize = 1 << 20;

    // dixon.rs
    /// The most classes: the matrix of a central element has as many rows, and then takes 128 MB.
    pub const MAX_CLASSES: usize = 4096;

    // factorisation.rs
    /// Climbs to a subgroup, among which the largest is taken. One climb often ends early.
    pub const FACTORISATION_CLIMBS: usize = 6;

    // induced.rs
    /// The most images that the shortcuts of a tree hold (64 MB), unless that leaves it very few.
    pub const MAX_SHORTCUT_IMAGES: usize = 1 << 23;

    // permutation.rs
    /// The largest order that is reported: callers factor it by trial division.
    pub const MAX_ORDER: usize = 1 << 48;

    // presentation.rs
    /// Letters, beyond the number of generators, by which a random walk goes on between two trials.
    /// With fewer, a stabiliser needs more generators.
    pub const PRESENTATION_STRIDE: usize = 3;
    /// Random members in a row that show the order to be wrong. Each has a chance of about one
    /// half.
    pub const MAX_FRUITLESS: usize = 1000;

    // random.rs
    /// The least size of the pool: a smaller one mixes slowly.
    pub const LEAST_POOL: usize = 5;
    /// Replacements for each element of the pool before the first is drawn. Searches need no more.
    pub const MIXING_ROUNDS: usize = 3;
    /// Random elements that join the generators: as shortcuts, which make the tree of most orbits
    /// shallow; and in a module, where combinations of the generators alone may be special.
    pub const FEW_SHORTCUTS: usize = 3;
    pub const MORE_ELEMENTS: usize = 4;

    // set_stabilisers.rs
    /// The most points that are fixed, the unions of their orbits that are tried, and the largest set.
    pub const SET_POINTS: usize = 5;
    pub const SET_UNIONS: usize = 6;
    pub const SET_SIZE: usize = 400;
    /// The square of so many images of a set is taken. That reaches an index of some millions.
    pub const SET_FACTORS: usize = 90;
    /// Random elements that stand for a stabiliser.
    pub const SET_GENERATORS: usize = 6;

    // sifted.rs
    /// The most images of cosets under the letters of words that are held: 512 MB.
    pub const MAX_LETTER_IMAGES: usize = 1 << 26;
    /// The draws between two shortcuts of the tree of cosets, so that these are far apart.
    pub const SIFTED_SPACING: usize = 10;
    /// Random members in a row after which the chain of `H` is put to the proof.
    pub const SIFTED_PATIENCE: usize = 30;
    /// The most images in the stored transversal of one level: 64 MB. Beyond it, words are
    /// followed.
    pub const MAX_STORED_IMAGES: usize = 1 << 24;

    // subgroups.rs
    /// On so many points a chain costs far more than the orbits. A climb then tries only one in so
    /// many elements with which it would have the orbits of the group.
    pub const CLIMB_MANY_POINTS: usize = 300;
    pub const CLIMB_TRANSITIVE_TRIES: usize = 6;
    /// Members in a row after which a chain is taken for complete: on a climb, where a mistake
    /// costs little, and where the order is known, so that the limit is hardly ever reached.
    pub const SUBGROUPS_PATIENCE: usize = 8;
    pub const THOROUGH_PATIENCE: usize = 100;
    /// Random relations beyond the number of generators: each halves the chance that one is
    /// missing.
    pub const SPARE_RELATIONS: usize = 24;
    /// The most linear characters of one subgroup that are looked at: each costs a pass over a
    /// sample.
    pub const MAX_CHARACTERS: usize = 256;
}

pub mod order {
    // quaternion.rs
    /// The most vectors of one search: some seconds. The least parameters need a few dozen as a
    /// rule.
    pub const SEARCH_VECTORS: usize = 20_000_000;

    // symbol.rs
    /// The elements among which the smallest is taken, where each costs much: more seldom give a
    /// smaller.
    pub const CANDIDATES: usize = 8;
}

pub mod crossed {
    use crate::budget::SECOND;

    // coboundary.rs
    /// Shortening a solution costs about so much for each bit of a coefficient, times the cube of the
    /// degree and the order of the group.
    pub const SHORTENING_COST: u64 = 1;
    /// A solution that would take longer to shorten is left as it is: it is right all the same. In a
    /// larger field, LLL in doubles fails.
    pub const SHORTENING_BUDGET: u64 = 200 * SECOND;
    pub const MAX_SHORTENED_DEGREE: usize = 128;
    /// Up to so many bits, a solution gains little from a basis of its own.
    pub const SMALL_SOLUTION_BITS: u64 = 32;

    // stable.rs
    /// The bits of the congruences that are met at once. Machine words hold their elimination.
    pub const BATCH_BITS: u64 = 31;
    /// Long numbers are first divided by the product of so many, which halves the cost of remainders.
    pub const BATCHES_AT_ONCE: usize = 16;

    // norm/equation.rs
    /// The most subfields that the descent looks at. A field may have exponentially many.
    pub const DESCENT_FIELDS: usize = 200;

    // norm/hermitian.rs
    /// A unitary representation is sought over cyclotomic fields of at most this degree, or of twice
    /// that of its entries; and of at most so many times their conductor.
    pub const UNITARY_DEGREE: usize = 96;
    pub const UNITARY_CONDUCTOR_FACTOR: usize = 210;
    /// So many fields without a local obstruction are searched. Later ones are only harder.
    pub const SEARCHED_FIELDS: usize = 2;

    // norm/jacobi.rs
    /// The most primes that are tried, and the sums `J(chi, chi^a)` taken for each character. Those
    /// of larger primes give large solutions.
    pub const JACOBI_PRIMES: usize = 12;
    pub const JACOBI_POWERS: usize = 5;

    // norm/mod.rs
    /// The largest degree of the base field of an equation. The searches resist long before it.
    pub const MAX_BASE_DEGREE: usize = 256;
    /// In larger fields even steps have order 2, since only then do subfields give enough
    /// relations.
    pub const LONG_STEP_DEGREE: usize = 32;

    // norm/pari.rs
    /// The longest answer that is read from PARI, so that a faulty program cannot fill the memory.
    pub const MAX_ANSWER_BYTES: usize = 1 << 20;
    /// In a field of higher degree, PARI needs far more than its default time for the class group.
    pub const QUICK_DEGREE: usize = 48;

    // norm/residue_symbols.rs
    /// Primes beyond those that the rank needs. Each halves the chance of a false power.
    pub const SPARE_PRIMES: usize = 24;
    /// The primes lie beyond all that a sieve uses.
    pub const LEAST_PRIME: usize = 1 << 24;

    // norm/saturation.rs
    /// The denominator of all exponents. Deeper roots are large, and seldom help.
    pub const SATURATION_DENOMINATOR: u32 = 8;

    // norm/sieve.rs
    /// The most subfields that are sieved. Each costs a reduction of its own.
    pub const MAX_SUBFIELDS: usize = 24;
    /// The most rows of a linear system. Its cost grows with their cube.
    pub const MAX_ROWS: usize = 4_000;
    /// Per round: the largest degree of a field, the smoothness bound, and the trials in each
    /// lattice. Small norms and cheap lattices come first, since they give the smallest solutions.
    pub const SIEVE_ROUNDS: [(usize, u64, usize); 6] = [
        (8, 100, 300),
        (16, 600, 3_000),
        (32, 3_000, 20_000),
        (32, 12_000, 100_000),
        (64, 40_000, 300_000),
        (64, 120_000, 1_500_000),
    ];
    /// The work of all rounds. It suffices for the most subfields of the largest degree.
    pub const SIEVE_BUDGET: u64 = 200 * SECOND;

    // norm/smooth.rs
    /// Relations kept for each lattice and largest prime. More would mostly repeat them.
    pub const SMOOTH_KEPT: usize = 4;

    // norm/subfields.rs
    /// Up to this degree the other subfields are sieved too. The cyclic ones alone suffice in
    /// theory, but the sieve finds only some of their relations.
    pub const SMALL_DEGREE: usize = 16;
    /// The most split primes that are taken into `S`. Each adds a row for every conjugate.
    pub const SPLIT_PRIMES: usize = 10;
    /// Relations that are taken for a prime of `S` in each subfield. More would mostly repeat them.
    pub const SUBFIELDS_KEPT: usize = 3;

    // splitting_field.rs
    /// The most characters of one Galois group that are looked at. Each gives a field to test.
    pub const MAX_CHARACTERS: usize = 4096;
    /// Conductors tried beside that of the centre. Larger ones give harder norm equations.
    pub const AUXILIARY_CONDUCTORS: usize = 40;

    // symbol.rs
    /// Candidates for the second parameter. Each costs a norm.
    pub const SYMBOL_CANDIDATES: usize = 120;
    /// The most bits in the norm of a parameter that is worth factoring. Longer ones resist a fixed
    /// effort.
    pub const NORM_BITS: u64 = 400;
    /// The largest degree of a maximal subfield in which a parameter is reduced. Beyond it the
    /// norms are too long.
    pub const MAX_DEGREE: usize = 16;
}

pub mod field {
    // cyclotomic.rs
    /// Products with more terms than this are reduced, so that they cannot drift.
    pub const SPARSE_TERMS: usize = 8;

    // lattice.rs
    /// The largest degree of a field in which lattices are reduced. The exact reduction costs its
    /// fourth power.
    pub const MAX_REDUCED_DEGREE: usize = 100;
    /// The work of one reduction. A partly reduced basis serves too.
    pub const LATTICE_BUDGET: u64 = 10 * crate::budget::SECOND;

    // orthogonal.rs
    /// The next vector of an orthogonal basis is the shortest of so many. In a large piece, each costs
    /// a product of long numbers.
    pub const COMPARED_VECTORS: usize = 12;

    // root.rs
    /// Above this degree a knapsack costs more than a few in a subfield.
    pub const KNAPSACK_DEGREE: usize = 8;
}

pub mod lattice {
    // eigenspaces.rs
    /// The random vectors that estimate a dimension, and those beyond it that make a basis well
    /// conditioned.
    pub const EIGENSPACES_SAMPLES: usize = 8;
    pub const EIGENSPACES_SPARE: usize = 12;

    // euclidean.rs
    /// A coordinate that is nearer than this to an integer is taken for one. Those that are no
    /// integers have the small denominators of a group's order.
    pub const EUCLIDEAN_TOLERANCE: f64 = 1e-3;
    /// From about so many vectors on, orthogonalising by products of matrices is the quicker.
    pub const EUCLIDEAN_PANEL: usize = 64;
    /// A pivot may be nearer than the farthest by this factor in the square. So a few candidates
    /// serve for many steps.
    pub const CHOLESKY_SLACK: f64 = 0.5;

    // flag.rs
    /// The shortest vectors whose sums and differences are tried as well: some hundreds in all.
    pub const FLAG_SUMMANDS: usize = 16;
    /// From this dimension on, a line is quicker to bring forward at once than vector by vector. Its
    /// space shrinks by that factor until it comes first.
    pub const LONG_LINE: usize = 8;
    pub const FLAG_SHRINKING: f64 = 1.0 / 64.0;
    /// Choices of the last line but one that are compared. They leave different ideals as the last.
    pub const LAST_BUT_ONE: usize = 3;
    /// Larger denominators of a last line are not told apart: they cost more bits than a lattice
    /// gains.
    pub const MAX_DENOMINATOR: usize = 1 << 16;
    /// No smaller denominator comes so near to an integer by chance.
    pub const FLAG_TOLERANCE: f64 = 0.25 / MAX_DENOMINATOR as f64;

    // invariant.rs
    /// The most times that the lattice is enlarged. Once is usual; many are a sign of rounding
    /// errors.
    pub const MAX_ENLARGEMENTS: usize = 20;
    /// From this rank on, each vector joins the lattice with only so many of its multiples by an order.
    /// They are then several times as many as the rank, and nearly always span all.
    pub const SAMPLED_MULTIPLES_RANK: usize = 400;
    pub const SAMPLED_MULTIPLES: usize = 3;
    /// The size of the largest entry of a form that must be rounded: half the bits of a word.
    pub const FORM_SCALE: f64 = (1u64 << 32) as f64;

    // leading.rs
    /// The length of the lifts, relative to the largest entry. It leaves LLL the bits that it needs in
    /// ranks up to 128.
    pub const LEADING_LIFT: f64 = 1.0 / (1u64 << 32) as f64;

    // lll.rs
    /// Far more work than a reduction takes, unless rounding errors make it go round in a circle.
    pub const LLL_BUDGET: u64 = 60 * crate::budget::SECOND;
    /// The work of subtracting a product of integers of a few words.
    pub const EXACT_STEP_WORK: u64 = 20;

    // pieces.rs
    /// Dependent vectors that join a basis at once. Each halves, at least, the chance of a
    /// sublattice.
    pub const PIECES_SURPLUS: usize = 12;
    /// The length of the new direction that makes such a vector independent, relative to its own.
    /// It spends a third of the bits of a double.
    pub const PIECES_LIFT: f64 = 1.0 / (1 << 16) as f64;
    /// A vector whose squared distance from a span is below this part of the mean square is too
    /// near to it to serve in a basis: rounding errors grow by the inverse.
    pub const NEGLIGIBLE: f64 = 1e-5;
    /// The most reductions for the basis of one piece; more are a sign of rounding errors.
    pub const MAX_ROUNDS: usize = 200;
    /// LLL loses a bit in so many dimensions, as measured on the modules of sporadic groups.
    pub const DIMENSIONS_PER_BIT: f64 = 16.0;

    // runs.rs
    /// Rounding to the nearest planes keeps a vector short, and rounding its coordinates keeps the
    /// duals short. The planes of the Gram matrix plus this part of its mean diagonal lie between
    /// the two, and gain half a bit over the second, in ranks of some hundreds.
    pub const RUNS_DAMPING: f64 = 0.3;

    // seysen.rs
    /// A sweep that leaves more than this part of the measure is the last.
    pub const SEYSEN_STALLED: f64 = 0.99;
    /// A descent ends in a local minimum. It leaves that if the basis or its dual is favoured by
    /// this factor for a while. So many such escapes gain a bit in ranks of some hundreds, and more
    /// do not.
    pub const SEYSEN_BIAS: f64 = 3.0;
    pub const SEYSEN_ESCAPES: usize = 10;
    /// Up to this rank, a local minimum is as good as any.
    pub const SMALL_RANK: usize = 24;

    // triangular.rs
    /// An exchange must shorten by this factor; and a coefficient is reduced once it exceeds this.
    /// Both leave a margin for rounding errors.
    pub const LOVASZ: f64 = 0.99;
    pub const OVER_HALF: f64 = 0.51;
    /// The work of one step for each dimension, as measured in ranks near 100.
    pub const STEP_WORK: u64 = 8;
}

pub mod matrix {
    // elimination.rs
    /// So few rows are eliminated one by one: a product of matrices with fewer gains nothing.
    pub const SINGLE_ROWS: usize = 16;
    /// Of `n` rows that come together, a band has about the root of this times `n`. The threads share
    /// the bands, which only an inverse or a reduced basis has to merge. Smaller ones would make thin
    /// products, and larger ones keep the other threads waiting.
    pub const ELIMINATION_BANDS: usize = 8;
    /// The last bands shrink to this, and no further: thinner products would cost more than waiting.
    pub const LAST_BAND_ROWS: usize = 64;
    /// Rows that are so many times as long as they are many seek their pivots in their first
    /// columns alone. That adds at most this fraction to their work, and leaves one large product
    /// of many thin ones.
    pub const ELIMINATION_WIDE: usize = 7;
    /// Modulo 2, elimination forms about so many products in one step. Threads that repay there do
    /// so in every ring.
    pub const ELIMINATION_TERMS_PER_STEP: usize = 64;

    // floating.rs
    /// A left factor is applied term by term if at most one entry in this many is not 0: a term
    /// then costs about as much as so many in a dense product.
    pub const FLOATING_SPARSE: usize = 12;
    /// So few products are formed sooner than the buffers of the tuned routine are filled.
    pub const FLOATING_TINY: usize = 1000;
    /// The columns that an inversion eliminates between two products.
    pub const FLOATING_PANEL: usize = 48;

    // rational/fractions.rs
    /// A sum of so few products of big integers is cheaper than its way back from residues.
    pub const FEW_TERMS: usize = 8;
    /// With shorter digits, a product of big integers and small ones is no quicker than modulo primes.
    pub const LEAST_DIGIT_BITS: u64 = 6;
}

pub mod poly {
    // dft.rs
    /// Prime lengths above this are turned into convolutions. Those cost three transforms of a
    /// larger length.
    pub const DIRECT_LENGTH: usize = 150;

    // polynomial.rs
    /// Up to this degree, a table of remainders is made sooner than a few squares are.
    pub const SHORT_MODULUS_DEGREE: usize = 48;

    // recurrence.rs
    /// A random test is repeated until it misleads with a chance below 2 to minus this power. That
    /// costs its caller a repeated search.
    pub const CONFIDENCE_BITS: u64 = 40;
}

pub mod ring {
    // digits.rs
    /// Factors are converted in tiles of so many rows and columns: few enough to stay in the
    /// caches.
    pub const DIGITS_TILE: usize = 512;

    // factor.rs
    /// The bound of trial division, above which Pollard's method is quicker; and the steps of that,
    /// which reach factors of about 40 bits.
    pub const TRIAL_BOUND: u64 = 20_000;
    pub const RHO_STEPS: usize = 1 << 20;

    // lift.rs
    /// A fraction is trusted, until its check, if it is so many bits shorter than the modulus.
    pub const FRACTION_MARGIN: u64 = 24;
    /// The most primes that one reconstruction may use. It ends a lift whose residues belong to no
    /// fraction.
    pub const MAX_PRIMES: usize = 20_000;

    // modular.rs
    /// The largest order of a root of unity that the kernel works with. It lists the powers of that
    /// root.
    pub const MAX_CONDUCTOR: usize = 1_000_000;
    /// Words of tables that the cache of primes may hold. That is 16 MiB.
    pub const CACHE_WORDS: usize = 1 << 21;

    // words.rs
    /// The vectors that are read side by side: the processor fetches about so many ahead.
    pub const WORDS_STREAMS: usize = 32;
    /// The nanoseconds that the least product of doubles takes, with its buffers.
    pub const DOUBLES_OVERHEAD: usize = 500;
}

pub mod units {
    /// A cycle from an uncoloured edge is given up after a step or two, and the first that closes is
    /// enough. So such an edge costs about this much less than one that has just been coloured.
    pub const SWEEP_GAIN: usize = 10;
    /// One pass of Tietze's transformations eliminates at most one in so many generators. With 8 it
    /// took twice as long, and the relators were no shorter.
    pub const ELIMINATED_SHARE: usize = 3;
    /// The most random exchanges in one relator, and the most letters that all of them pass in a round.
    pub const WANDERING: (usize, usize) = (40, 400_000);
    /// The rounds over all relators go on while one gains this part of their length: between two passes,
    /// and at the end.
    pub const POLISHED_SHARES: [usize; 2] = [5, 50];
    /// The hundredths of their least length to which relators may grow. Those that are rewritten again
    /// must stay short, while the user wants few generators.
    pub const INTERMEDIATE_GROWTH: usize = 110;
    pub const FINAL_GROWTH: usize = 200;
    /// A discrete logarithm costs the square root of the largest prime in the order of the group, and
    /// that order must be factored.
    pub const LOGARITHM_PRIME: u64 = 1_000_000_000;
    pub const LOGARITHM_BITS: usize = 128;
    /// The Fermat quotients of independent units are dependent modulo about one large prime in `2^55`.
    pub const FERMAT_PRIMES: usize = 3;
}
