//! From factor sets and the invariants of their algebra: a field `L` of least degree that splits
//! it, and numbers `gamma_u` that make one of the factor sets trivial over `L`.
//!
//! If `L` lies in `E`, this is the descent of Bakshi and Garg's Theorem 3.3 with nothing left
//! for its part (iv); if not, the coboundary over `L` takes the place of their elements `beta_i`.

use crate::crossed::coboundary::{self, Solution};
use crate::crossed::{invariants::Invariants, splitting_field, Effort, FactorSet};
use crate::error::{Attempt, Error, GaveUp};
use crate::field::{Cyc, Field};
use crate::thresholds::idempotent::OUTSIDE_SPLITTING_FIELDS;
use std::ops::Range;

/// Which pairs of a factor set and a splitting field are tried with each effort, the smallest
/// first: the cheaper the effort, the more.
const EFFORTS: [(Effort, Range<usize>); 4] = [
    (Effort::RootsOfUnity, 0..40),
    (Effort::CyclotomicNumbers, 0..8),
    (Effort::Pari, 0..1),
    (Effort::Sieve, 1..3),
];

/// A factor set over a splitting field, and the coboundary that it is.
pub struct Trivialisation {
    pub extended: FactorSet<Cyc>,
    pub solution: Solution,
}

impl Trivialisation {
    /// For a factor set whose own centre splits its algebra.
    pub fn new(extended: FactorSet<Cyc>, effort: Effort) -> Attempt<Self> {
        let solution = match effort {
            Effort::RootsOfUnity => (extended.exponents().as_ref())
                .and_then(coboundary::in_roots_of_unity)
                .ok_or_else(not_by_roots_of_unity),
            _ => coboundary::solve(&extended, effort),
        }?;
        Ok(Trivialisation { extended, solution })
    }

    /// With roots of unity alone, over a subfield of `E`.
    pub fn immediate(
        tau: &FactorSet<Cyc>,
        centre: &Field,
        invariants: &Invariants,
    ) -> Attempt<Self> {
        let fields = splitting_field::inside(centre, invariants, &tau.field);
        let mut options = fields.iter().filter_map(|field| tau.extended(field));
        let found = options.find_map(|tau| Trivialisation::new(tau, Effort::RootsOfUnity).ok());
        found.ok_or_else(not_by_roots_of_unity)
    }

    /// The position of a factor set, and its trivialisation with as little effort as will do.
    pub fn search(
        taus: &[FactorSet<Cyc>],
        centre: &Field,
        invariants: &Invariants,
        most: Effort,
        must_be_real: bool,
    ) -> Attempt<(usize, Self)> {
        let is_split = invariants.index() == 1;
        let is_wanted = |field: &Field| !must_be_real || field.is_real();
        let count = if is_split {
            0
        } else {
            OUTSIDE_SPLITTING_FIELDS
        };
        let outside = splitting_field::all(centre, invariants).filter(is_wanted);
        let outside = Vec::from_iter(outside.take(count));
        let mut options: Vec<(usize, FactorSet<Cyc>)> = Vec::new();
        for (choice, tau) in taus.iter().enumerate() {
            let mut fields = splitting_field::inside(centre, invariants, &tau.field);
            fields.retain(is_wanted);
            let is_new = |field: &&Field| tau.field.compositum(field).degree() > tau.field.degree();
            let fields = fields.iter().chain(outside.iter().filter(is_new));
            options.extend(fields.filter_map(|field| Some((choice, tau.extended(field)?))));
        }
        options.sort_by_key(|(_, tau)| (tau.field.degree(), tau.group.len()));
        let mut reason = GaveUp::because("no factor set covers a splitting field's Galois group");
        // With index one, every factor set leads to much the same equation.
        for (effort, range) in EFFORTS.into_iter().filter(|x| x.1.start == 0 || !is_split) {
            for (choice, extended) in options.iter().take(range.end).skip(range.start) {
                match Trivialisation::new(extended.clone(), effort.min(most)) {
                    Ok(found) => return Ok((*choice, found)),
                    Err(cause) => reason = cause,
                }
            }
        }
        Err(reason)
    }

    /// For one factor set, with as little effort as will do.
    pub fn of(tau: &FactorSet<Cyc>, invariants: &Invariants, most: Effort) -> Attempt<Self> {
        let (centre, taus) = (tau.centre(), std::slice::from_ref(tau));
        let search = |_| match Trivialisation::search(taus, &centre, invariants, most, false) {
            Err(GaveUp::DoesNotApply(_)) => Err(no_abelian_field().into()),
            found => Ok(found?.1),
        };
        Trivialisation::immediate(tau, &centre, invariants).or_else(search)
    }

    /// The `u` with their `gamma_u`.
    pub fn terms(&self) -> impl Iterator<Item = (usize, &Cyc)> {
        (self.extended.group.iter().copied()).zip(&self.solution.gamma)
    }

    pub fn describe(&self) -> String {
        let effort = self.solution.effort.describe();
        match self.extended.group.len() {
            1 => "a linear character".into(),
            order => format!("a coboundary of order {order} from {effort}"),
        }
    }
}

fn not_by_roots_of_unity() -> GaveUp {
    GaveUp::because("roots of unity do not split the corner")
}

pub fn no_abelian_field() -> Error {
    crate::error!("no abelian splitting field of least degree was found, and the corner is larger than the Schur index; the indices are still available")
}
