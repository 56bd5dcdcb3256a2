//! An idempotent that generates a simple module over the field that is wanted.
//!
//! As a rule the random search finds one of rank one over the centre. Otherwise the subgroups of
//! Brauer and Witt give the Schur index; coboundaries split their algebras over a field of that
//! degree; and Euclid's algorithm reaches rank one there.

use super::climb as witt;
use super::climb::Seed;
use super::cuts::{Candidate, Cut, Idempotent};
use super::euclid;
use super::seeds::eigenspaces::Search;
use super::trivialisation::{no_abelian_field, Trivialisation};
use crate::crossed::coboundary::{self, Solution};
use crate::crossed::{invariants::Invariants, splitting_field, Effort, FactorSet};
use crate::decomposition::character::Character;
use crate::decomposition::constituents::Problem;
use crate::decomposition::target::Target;
use crate::field::{Cyc, Field};
use crate::group::RandomElements;
use crate::meataxe::carrier::Carrier;
use crate::meataxe::module::Module;
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use crate::{error, error::Error};
use num_integer::Integer;
use std::rc::Rc;

pub enum Obstacle {
    /// None of the subgroups for this prime serves.
    NeedsSubgroups(usize),
    Error(Error),
}

impl From<Error> for Obstacle {
    fn from(error: Error) -> Self {
        Obstacle::Error(error)
    }
}

pub type Outcome<T> = Result<T, Obstacle>;

pub struct Splitting<'a> {
    chi: &'a Character<'a>,
    problem: &'a Problem,
    /// The field that the target's own field and the centre generate.
    base: Field,
    found: Vec<Rc<Idempotent>>,
}

impl<'a> Splitting<'a> {
    pub fn new(chi: &'a Character, problem: &'a Problem) -> Self {
        Splitting {
            chi,
            problem,
            base: chi.family.centre.compositum(problem.target.field()),
            found: Vec::new(),
        }
    }

    /// The random search, with the eigenvalues of the centre and then with all. It takes the
    /// stabilisers in the host, if that is monomial, and in the group's own permutations. The
    /// result has rank one over the base.
    pub fn by_search(&mut self) -> Outcome<Option<Rc<Idempotent>>> {
        let (chi, host) = (self.chi, self.chi.host());
        let conjugates = chi.conjugates(1)?;
        let (at, roots) = (conjugates.embedding(1), conjugates.roots);
        let carrier = |module: &Module| {
            let field = module.field_with(&[]);
            let action = module.reductions(&field, &roots.prime(field.modulus))(0);
            Carrier::new(&chi.given.program, &action)
        };
        let modules = host.is_monomial.then_some(&host.module).into_iter();
        let actions: Vec<Carrier> = modules
            .chain(&self.problem.permutations)
            .map(carrier)
            .collect();
        let whole = Candidate::whole(&chi.family.centre, &at);
        for order in [chi.family.centre.roots_of_unity(), roots.order] {
            let mut search = Search::new(chi.given, at, &self.base, order, self.problem.trials);
            for points in &actions {
                search.in_stabilisers(&whole, points);
            }
            search.in_cyclic_subgroups(&whole);
            let found = search.found.into_iter().map(|x| x.idempotent);
            self.found.extend(found);
            if let Some(primitive) = self.best(|x| x.rank_over(&self.base) == 1) {
                return Ok(Some(primitive));
            }
        }
        self.found.push(whole.idempotent);
        Ok(None)
    }

    fn best(&self, is_fit: impl Fn(&Idempotent) -> bool) -> Option<Rc<Idempotent>> {
        let fit = self.found.iter().filter(|x| is_fit(x));
        fit.min_by_key(|x| x.cost(&self.base)).cloned()
    }

    /// A seed of Brauer and Witt for the prime `l`, over an extension of the base.
    fn seed(&self, base: &Field, l: usize) -> Outcome<Seed> {
        for subgroup in self.problem.subgroups.iter().filter(|x| x.prime == l) {
            let conjugates = self.chi.conjugates(subgroup.exponent)?;
            let at = conjugates.embedding(1);
            let whole = Candidate::whole(&self.chi.family.centre, &at);
            if let Some(seed) = witt::seed(self.chi.given, &at, &whole, base, subgroup) {
                return Ok(seed);
            }
        }
        Err(Obstacle::NeedsSubgroups(l))
    }

    /// The invariants over the base, and the seeds that gave them. The index divides the ranks that
    /// were found, the multiplicities, and the number of roots of unity in the centre.
    fn invariants(&self) -> Outcome<(Invariants, Vec<Seed>)> {
        let family = self.chi.family;
        let ranks = self.found.iter().map(|x| x.rank_over(&self.base));
        let multiples = ranks.chain(family.counts.iter().flatten().copied());
        let bound = multiples.fold(family.centre.roots_of_unity(), |n, k| n.gcd(&k));
        let (mut invariants, mut seeds) = (Invariants::default(), Vec::new());
        for l in prime_divisors(bound) {
            let seed = self.seed(&self.base, l)?;
            invariants.add_part(&self.base, &seed.tau, l);
            seeds.push(seed);
        }
        invariants.check_reciprocity(&self.base)?;
        Ok((invariants, seeds))
    }

    /// The idempotent that the sum of the `gamma_u t_u` cuts from the eigenspace of a seed.
    fn trivialised(seed: &Seed, extended: &FactorSet<Cyc>, solution: Solution) -> Rc<Idempotent> {
        let eigenspace = &seed.idempotent;
        if extended.group.len() == 1 {
            return Rc::clone(eigenspace);
        }
        let elements = (extended.group.iter()).map(|&u| seed.normaliser[seed.tau.slot(u)]);
        let terms = solution.gamma.into_iter().zip(elements).collect();
        Rc::new(eigenspace.after(Cut::Image(terms), &extended.centre(), eigenspace.rank))
    }

    /// An idempotent of rank one over a field that splits the component, by Euclid's algorithm.
    fn by_euclid(&self, field: &Field) -> Outcome<Rc<Idempotent>> {
        let (degree, mut pool) = (self.chi.family.degree, self.found.clone());
        pool.retain(|x| x.rank < degree);
        // Each round but the first rids the ranks of one common prime.
        for _ in 0..=degree.ilog2() + 1 {
            let order = (pool.iter()).fold(field.modulus, |n, x| n.lcm(&x.field.modulus));
            let conjugates = self.chi.conjugates(order)?;
            let at = conjugates.embedding(1);
            let mut search = Search::new(
                self.chi.given,
                at,
                field,
                field.roots_of_unity(),
                self.problem.trials,
            );
            for idempotent in &pool {
                let space = Candidate::new(Rc::clone(idempotent), &at).descended(&at, field);
                search.found.push(space.clone());
                let group = RandomElements::new(&self.chi.given.program, &mut Random::new(1));
                search.refine(space, &mut [group]);
            }
            let ranks = search.found.iter().map(Candidate::rank);
            let common = ranks.reduce(|a, b| a.gcd(&b)).unwrap_or(degree);
            let Some(&l) = prime_divisors(common).first() else {
                return Ok(euclid::least(self.chi.given, &at, &search.found)?.idempotent);
            };
            let seed = self.seed(field, l)?;
            let tau = seed.tau.numbers();
            let solution = coboundary::solve(&tau, Effort::Pari).map_err(Error::from)?;
            pool.push(Self::trivialised(&seed, &tau, solution));
        }
        Err(error!("internal error: the ranks of Brauer and Witt have a common factor").into())
    }

    /// An idempotent of rank one over a wanted field of least degree that splits the component, from
    /// the seeds of multiplicity one. `None` if their normalisers are too small.
    fn by_coboundary(
        &self,
        invariants: &Invariants,
        mut seeds: Vec<Seed>,
        is_wanted: impl Fn(&Field) -> bool,
        effort: Effort,
    ) -> Option<Result<Rc<Idempotent>, Error>> {
        seeds.retain(|seed| seed.idempotent.rank == 1);
        let taus: Vec<_> = seeds.iter().map(|seed| seed.tau.numbers()).collect();
        let found = Trivialisation::search_where(&taus, &self.base, invariants, effort, is_wanted)?;
        Some(found.map(|x| Self::trivialised(&seeds[x.choice], &x.extended, x.solution)))
    }

    /// The splitting fields of least degree, those of the idempotents that were found first.
    fn splitting_fields<'b>(
        &'b self,
        invariants: &'b Invariants,
    ) -> impl Iterator<Item = Field> + 'b {
        let (base, fields) = (&self.base, self.found.iter().map(|x| &x.field));
        let near =
            fields.flat_map(|x| splitting_field::inside(base, invariants, &base.compositum(x)));
        near.chain(splitting_field::all(base, invariants))
    }

    /// The way that always ends, after the search has failed.
    pub fn by_invariants(&mut self) -> Outcome<Rc<Idempotent>> {
        let (invariants, seeds) = self.invariants()?;
        // These win a tie, as their modules are often monomial.
        (self.found).splice(..0, seeds.iter().map(|seed| Rc::clone(&seed.idempotent)));
        let is_real = matches!(self.problem.target, Target::Real(_)) && self.base.is_real();
        let is_wanted = |field: &Field| !is_real || invariants.real || field.is_real();
        let must_split = match self.problem.target {
            Target::Field(_) => false,
            _ => !(is_real && invariants.real),
        };
        let splits = |x: &Idempotent| x.rank == 1 && is_wanted(&x.field);
        let is_least = |x: &Idempotent| x.rank_over(&self.base) == invariants.index();
        if let Some(primitive) = self.best(|x| is_least(x) && (splits(x) || !must_split)) {
            return Ok(primitive);
        }
        // Where the field is free, a larger one is better than the numbers of a norm equation.
        if let Some(larger) = self.best(splits).filter(|_| must_split) {
            let least = self.by_coboundary(&invariants, seeds, is_wanted, Effort::RootsOfUnity);
            return Ok(least.and_then(Result::ok).unwrap_or(larger));
        }
        if let Some(found) = self.by_coboundary(&invariants, seeds, is_wanted, Effort::Pari) {
            return Ok(found?);
        }
        let field = self.splitting_fields(&invariants).find(is_wanted);
        self.by_euclid(&field.ok_or_else(no_abelian_field)?)
    }
}
