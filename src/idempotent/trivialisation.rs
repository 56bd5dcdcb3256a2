//! From factor sets and the invariants of their algebra: a field `L` of least degree that splits
//! it, and numbers `gamma_u` that make one of the factor sets trivial over `L`.
//!
//! If `L` lies in `E`, this is the descent of Bakshi and Garg's Theorem 3.3 with nothing left
//! for its part (iv); if not, the coboundary over `L` takes the place of their elements `beta_i`.

use super::hecke::{Exact, Hecke};
use super::ideal::{collected, Ideal};
use crate::crossed::coboundary::{self, Solution};
use crate::crossed::{invariants::Invariants, splitting_field, Effort, FactorSet};
use crate::field::{Cyc, Field};
use crate::{error, error::Result};
use std::ops::Range;

/// Splitting fields from outside `E` that are considered.
const OUTSIDE_FIELDS: usize = 6;

/// Which pairs of a corner and a splitting field are tried with each effort, the smallest first.
const ATTEMPTS: [(Effort, Range<usize>); 4] = [
    (Effort::RootsOfUnity, 0..40),
    (Effort::CyclotomicNumbers, 0..8),
    (Effort::Pari, 0..1),
    (Effort::Sieve, 1..3),
];

/// How one of several factor sets becomes trivial over a splitting field.
pub struct Trivialisation {
    pub choice: usize,
    pub extended: FactorSet<Cyc>,
    pub solution: Solution,
}

impl Trivialisation {
    /// With roots of unity alone, over a subfield of `E`.
    pub fn immediate(
        tau: &FactorSet<Cyc>,
        centre: &Field,
        invariants: &Invariants,
    ) -> Option<Self> {
        splitting_field::inside(centre, invariants, &tau.field)
            .iter()
            .find_map(|base| {
                let extended = tau.extended(base)?;
                Some(Trivialisation {
                    choice: 0,
                    solution: coboundary::in_roots_of_unity(&extended.exponents()?)?,
                    extended,
                })
            })
    }

    /// With as little effort as will do; `None` if no factor set covers the Galois group over a splitting field.
    pub fn search(
        taus: &[FactorSet<Cyc>],
        centre: &Field,
        invariants: &Invariants,
        most: Effort,
    ) -> Option<Result<Self>> {
        Self::search_where(taus, centre, invariants, most, |_| true)
    }

    /// The same, over a splitting field that is `wanted`.
    pub fn search_where(
        taus: &[FactorSet<Cyc>],
        centre: &Field,
        invariants: &Invariants,
        most: Effort,
        wanted: impl Fn(&Field) -> bool,
    ) -> Option<Result<Self>> {
        let outside: Vec<Field> = splitting_field::all(centre, invariants)
            .filter(&wanted)
            .take(if invariants.index() > 1 {
                OUTSIDE_FIELDS
            } else {
                0
            })
            .collect();
        let mut options: Vec<(usize, FactorSet<Cyc>)> = Vec::new();
        for (choice, tau) in taus.iter().enumerate() {
            let inside = splitting_field::inside(centre, invariants, &tau.field);
            let new = outside
                .iter()
                .filter(|base| tau.field.compositum(base).degree() > tau.field.degree());
            options.extend(
                inside
                    .iter()
                    .filter(|base| wanted(base))
                    .chain(new)
                    .filter_map(|base| Some((choice, tau.extended(base)?))),
            );
        }
        options.sort_by_key(|(_, tau)| (tau.field.degree(), tau.group.len()));
        let mut trouble = None;
        // With index one, every corner leads to much the same equation.
        let attempts = ATTEMPTS
            .into_iter()
            .filter(|attempt| attempt.1.start == 0 || invariants.index() > 1);
        for (effort, range) in attempts.map(|(effort, range)| (effort.min(most), range)) {
            for (choice, extended) in options.iter().take(range.end).skip(range.start) {
                let found = match effort {
                    Effort::RootsOfUnity => extended
                        .exponents()
                        .as_ref()
                        .and_then(coboundary::in_roots_of_unity)
                        .ok_or(error!("roots of unity do not split the corner")),
                    _ => coboundary::solve(extended, effort).map_err(Into::into),
                };
                match found {
                    Ok(solution) => {
                        return Some(Ok(Trivialisation {
                            choice: *choice,
                            extended: extended.clone(),
                            solution,
                        }))
                    }
                    Err(cause) => trouble = Some(Err(cause)),
                }
            }
        }
        trouble
    }

    /// For one factor set, with as little effort as will do.
    pub fn of(tau: &FactorSet<Cyc>, invariants: &Invariants, most: Effort) -> Result<Self> {
        let centre = tau.centre();
        match Trivialisation::immediate(tau, &centre, invariants) {
            Some(found) => Ok(found),
            None => Trivialisation::search(std::slice::from_ref(tau), &centre, invariants, most)
                .ok_or_else(no_abelian_field)?,
        }
    }

    /// The sum of the `gamma_u z_u`, of the given rank over `base`. `unit` gives `z_u` as
    /// coefficients on double cosets.
    pub fn ideal(
        &self,
        hecke: Hecke,
        spherical: Exact,
        rank: usize,
        unit: impl Fn(usize) -> Vec<(usize, Cyc)>,
    ) -> Ideal {
        let terms = self
            .extended
            .group
            .iter()
            .zip(&self.solution.gamma)
            .flat_map(|(&u, gamma)| {
                let hecke = &hecke;
                unit(u).into_iter().map(move |(orbit, c)| {
                    (
                        hecke.slot(orbit, u).expect("z_u lies in the Hecke algebra"),
                        gamma * &c,
                    )
                })
            });
        let element = collected(terms);
        Ideal::new(hecke, spherical, element, rank)
    }

    pub fn describe(&self) -> String {
        match self.extended.group.len() {
            1 => "a linear character".into(),
            s => format!(
                "a coboundary of order {s} from {}",
                self.solution.effort.describe()
            ),
        }
    }
}

pub fn no_abelian_field() -> error::Error {
    error!("no abelian splitting field of least degree was found, and the corner is larger than the Schur index; the indices are still available")
}
