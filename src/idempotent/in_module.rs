//! A given module as the source of seeds and idempotents, with no list of any subgroup.
//!
//! A linear character is known by its eigenspace alone, modulo a prime. As a rule the random search
//! finds an idempotent of rank one. Otherwise the subgroups of Brauer and Witt, which the caller
//! supplies, give the invariants and the seeds.

use super::cuts::{Candidate, Cut, Embedding, Idempotent};
use super::euclid::{Corner, Promised};
use super::seed::{Restriction, Seed};
use super::seeds::eigenspaces::{eigenvalues, Eigenspaces};
use super::splitting::{Primitive, SeedOf, Source, Splitting};
use super::trivialisation::Trivialisation;
use super::witt::{self, Elementary};
use crate::crossed::Effort;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::{Cyc, Field};
use crate::group::program::{Program, Word};
use crate::group::RandomElements;
use crate::meataxe::{MatrixGroup, SimpleModule};
use crate::ring::integers::prime_divisors;
use crate::ring::modular::Roots;
use crate::ring::random::Random;
use num_integer::Integer;
use std::rc::Rc;

/// The absolutely simple module of a character, modulo a prime with these roots of unity.
pub struct SimpleModuloPrime {
    pub simple: Rc<SimpleModule>,
    pub roots: Roots,
    pub group: Program,
}

/// A character that occurs in a given module.
pub struct Constituent<'a> {
    pub group: &'a Program,
    pub centre: &'a Field,
    pub degree: usize,
    /// Its module at a prime that has the roots of unity of a given order.
    pub modulo: Box<dyn Fn(usize) -> Result<SimpleModuloPrime> + 'a>,
    /// The field over which a simple module is wanted. It holds the centre.
    pub base: Field,
    /// Whether the base may be extended, and whether only inside the reals.
    pub is_field_free: bool,
    pub is_real: bool,
    /// The random elements that the search tries on each space. With none there is no search.
    pub trials: usize,
    pub subgroups: &'a [Elementary<Word>],
    /// The idempotents that the searches have found.
    pub found: Vec<Rc<Idempotent>>,
}

impl SimpleModuloPrime {
    fn embedding(&self) -> Embedding<'_> {
        Embedding {
            simple: &self.simple,
            roots: &self.roots,
            exponent: 1,
        }
    }
}

impl Restriction for SimpleModuloPrime {
    type Element = Word;
    type Group = Program;
    type Linear = Candidate;
    type Lambda = Rc<Idempotent>;

    fn group(&self) -> &Program {
        &self.group
    }

    fn modulus(&self) -> usize {
        self.roots.order
    }

    fn extensions(&self, space: &Candidate, y: Word) -> Vec<usize> {
        let order = self.simple.order(y).unwrap_or(1).gcd(&self.roots.order);
        let exponents = eigenvalues(&self.embedding(), &space.images.rows, y, order).into_iter();
        exponents.map(|j| j * (self.roots.order / order)).collect()
    }

    fn extended(&self, space: &Candidate, y: Word, at_y: usize) -> Option<Candidate> {
        let root = Cyc::least_root(self.roots.order, at_y);
        let field = space.idempotent.field.with_roots(root.order);
        space.cut(
            &self.embedding(),
            Cut::Eigenspace { element: y, root },
            || field,
        )
    }

    fn value(&self, space: &Candidate, left: &[Word], right: &[Word]) -> Option<usize> {
        let (zp, order) = (self.roots.zp, space.idempotent.field.modulus);
        let moved = |factors: &[Word]| {
            let start = space.images.rows.vector(0).into_owned();
            (factors.iter()).fold(start, |row, &g| self.simple.matrix(g).image(&row))
        };
        let (multiple, vector) = (moved(left), moved(right));
        let place = vector.iter().position(|&x| x != 0)?;
        let ratio = zp.mul(multiple[place], zp.inverse(vector[place])?);
        let powers = zp.powers(self.roots.root(order, 1), order);
        Some(powers.iter().position(|&x| x == ratio)? * (self.roots.order / order))
    }

    fn multiplicity(&self, space: &Candidate) -> usize {
        space.rank()
    }

    fn kept(&self, space: &Candidate) -> Rc<Idempotent> {
        Rc::clone(&space.idempotent)
    }
}

impl Constituent<'_> {
    /// The module at a prime that serves these fields, and all idempotents that were found.
    fn modulo_for(&self, fields: [&Field; 2]) -> Result<SimpleModuloPrime> {
        let fields = self.found.iter().map(|x| &x.field).chain(fields);
        (self.modulo)(fields.fold(1, |order, field| order.lcm(&field.modulus)))
    }

    fn best(&self, is_fit: impl Fn(&Idempotent) -> bool) -> Attempt<Rc<Idempotent>> {
        let fit = self.found.iter().filter(|x| is_fit(x));
        let best = fit.min_by_key(|x| x.cost(&self.base)).cloned();
        best.ok_or_else(|| GaveUp::because("no eigenspace is primitive"))
    }

    /// An idempotent of rank one over the base, by the random search: with the eigenvalues of the
    /// centre, and then with all. It takes the stabilisers in some monomial actions.
    pub fn by_eigenspaces(
        &mut self,
        actions: impl Fn(&Roots) -> Vec<Rc<MatrixGroup>>,
    ) -> Attempt<Rc<Idempotent>> {
        let module = (self.modulo)(1)?;
        let (at, actions) = (module.embedding(), actions(&module.roots));
        let whole = Candidate::whole(self.centre, &at);
        for order in [self.centre.roots_of_unity(), module.roots.order] {
            let mut search = Eigenspaces::new(&module.group, at, &self.base, order, self.trials);
            for points in &actions {
                search.in_stabilisers(&whole, points);
            }
            search.in_cyclic_subgroups(&whole);
            (self.found).extend(search.found.into_iter().map(|x| x.idempotent));
            if self.found.iter().any(|x| x.rank_over(&self.base) == 1) {
                break;
            }
        }
        self.found.push(whole.idempotent);
        self.best(|x| x.rank_over(&self.base) == 1)
    }

    /// A primitive idempotent, by the route that always ends. The Schur index divides the number
    /// that is given, the ranks that were found, and the number of roots of unity in the centre.
    pub fn by_invariants(mut self, multiple_of_index: usize) -> Attempt<Rc<Idempotent>> {
        let (base, bound) = (
            self.base.clone(),
            multiple_of_index.gcd(&self.centre.roots_of_unity()),
        );
        let ranks = self.found.iter().map(|x| x.rank_over(&base));
        let primes = prime_divisors(ranks.fold(bound, |n, rank| n.gcd(&rank)));
        let seeds = primes.iter().map(|&l| self.witt_seed(&base, l));
        let seeds: Vec<_> = seeds.collect::<Attempt<_>>()?;
        let invariants = witt::invariants(&base, &primes, &seeds)?;
        // These win a tie, as their modules are often monomial.
        (self.found).splice(..0, seeds.iter().map(|seed| Rc::clone(&seed.lambda)));
        let splitting = Splitting {
            must_be_real: self.is_real && !invariants.real,
            degree: self.degree,
            source: self,
            base,
            invariants,
            seeds,
        };
        Ok(splitting.primitive()?.idempotent)
    }
}

impl Corner for Constituent<'_> {
    type Element = Word;
    type Group = Program;
    type Idempotent = Rc<Idempotent>;

    fn group(&self) -> &Program {
        self.group
    }

    fn rank(idempotent: &Rc<Idempotent>) -> usize {
        idempotent.rank
    }

    fn subtract(
        &self,
        large: &mut Rc<Idempotent>,
        small: &Rc<Idempotent>,
        shifts: &[Word],
    ) -> Result<bool> {
        let module = self.modulo_for([&large.field, &small.field])?;
        let (at, other, shifts) = (module.embedding(), Rc::clone(small), shifts.to_vec());
        let field = || large.field.compositum(&small.field);
        let space = Candidate::new(Rc::clone(large), &at);
        let rest = space.cut(&at, Cut::Complement { other, shifts }, field);
        let rest = rest.filter(|rest| rest.rank() == 1 || rest.rank() + small.rank == large.rank);
        Ok(rest.map(|rest| *large = rest.idempotent).is_some())
    }
}

impl Source for Constituent<'_> {
    type Lambda = Rc<Idempotent>;

    fn witt_seed(&self, base: &Field, l: usize) -> Attempt<SeedOf<Self>> {
        for subgroup in self.subgroups.iter().filter(|x| x.prime == l) {
            let module = (self.modulo)(subgroup.exponent)?;
            let whole = Candidate::whole(self.centre, &module.embedding());
            if let Some(seed) = witt::seed(&module, whole, base, subgroup) {
                return Ok(seed);
            }
        }
        Err(GaveUp::NoSubgroup { prime: l })
    }

    fn cut(
        &self,
        seed: &SeedOf<Self>,
        _: &Field,
        found: &Trivialisation,
    ) -> Result<Rc<Idempotent>> {
        let Seed {
            lambda, algebra, ..
        } = seed;
        if found.extended.group.len() == 1 {
            return Ok(Rc::clone(lambda));
        }
        let terms = found
            .terms()
            .map(|(u, gamma)| (gamma.clone(), algebra.twist(u)));
        let image = Cut::Image(terms.collect());
        Ok(Rc::new(lambda.after(
            image,
            &found.extended.centre(),
            lambda.rank,
        )))
    }

    fn at_hand(splitting: &Splitting<Self>) -> Attempt<Primitive<Self>> {
        let (chi, invariants) = (&splitting.source, &splitting.invariants);
        let must_split = chi.is_field_free && !(chi.is_real && invariants.real);
        let splits = |x: &Idempotent| x.rank == 1 && (!splitting.must_be_real || x.field.is_real());
        let is_least = |x: &Idempotent| x.rank_over(&chi.base) == invariants.index();
        let eigenspace = |idempotent| Primitive::new(idempotent, "an eigenspace");
        if let Ok(least) = chi.best(|x| is_least(x) && (splits(x) || !must_split)) {
            return Ok(eigenspace(least));
        }
        // Where the field is free, a larger one is better than the numbers of a norm equation.
        let larger = chi.best(|x| must_split && splits(x))?;
        Ok((splitting.by_coboundary(Effort::RootsOfUnity)).unwrap_or_else(|_| eigenspace(larger)))
    }

    fn fields(splitting: &Splitting<Self>) -> Vec<Field> {
        (splitting.source.found.iter().map(|x| x.field.clone())).collect()
    }

    fn pool<'a>(
        splitting: &'a Splitting<Self>,
        field: &'a Field,
    ) -> Result<Vec<Promised<'a, Self>>> {
        let (chi, mut pool) = (&splitting.source, Vec::new());
        for idempotent in chi.found.iter().filter(|x| x.rank < chi.degree) {
            pool.extend(chi.over(field, Rc::clone(idempotent))?);
        }
        Ok(pool.into_iter().map(Promised::ready).collect())
    }

    /// The sum of its conjugates over the field, and what the random search leaves of that.
    fn over(&self, field: &Field, idempotent: Rc<Idempotent>) -> Result<Vec<Rc<Idempotent>>> {
        let module = self.modulo_for([field, &idempotent.field])?;
        let (at, order) = (module.embedding(), field.roots_of_unity());
        let space = Candidate::new(idempotent, &at).descended(&at, field);
        let mut search = Eigenspaces::new(&module.group, at, field, order, self.trials);
        search.found.push(space.clone());
        search.refine(
            space,
            &mut [RandomElements::new(self.group, &mut Random::new(1))],
        );
        Ok(search.found.into_iter().map(|x| x.idempotent).collect())
    }
}
