//! Norm equations in cyclic extensions of abelian fields.

mod artin;
mod equation;
mod jacobi;
pub mod pari;
mod relations;
mod residue_symbols;
mod saturation;
mod sieve;
mod smooth;
mod subfields;

use super::Effort;
use crate::error::{Attempt, GaveUp};
use crate::field::power_basis::PowerBasis;
use crate::field::{Cyc, Field};
use crate::thresholds::crossed::{LONG_STEP_DEGREE, MAX_BASE_DEGREE};
use crate::thresholds::field::MAX_REDUCED_DEGREE;
use crate::{control::report, error};
pub use artin::Symbols;
pub use equation::NormEquation;

impl NormEquation {
    /// A guess at how hard the equation is: whether it is better taken in steps of order 2, and
    /// the degree of its base field.
    pub fn difficulty(&self) -> (bool, usize) {
        if self.root_of_unity().is_some() {
            return (false, 0);
        }
        let field = self.descended().field;
        let is_large = field.degree() > LONG_STEP_DEGREE && subfields::round(&field).is_none();
        (
            is_large && self.order.is_multiple_of(4),
            field.degree() / self.order,
        )
    }

    /// A solution from the cyclotomic numbers of the whole field, if that is larger than a
    /// subfield in which the sieve is weak. So `-1` is a sum of two squares in `Q(zeta_193)`.
    fn solve_above(&self, subfield: &Field) -> Option<Cyc> {
        let degree = self.field.degree();
        let is_hard = subfield.degree() > LONG_STEP_DEGREE;
        if !is_hard || degree == subfield.degree() || degree / self.order > MAX_REDUCED_DEGREE {
            return None;
        }
        let known = relations::cyclotomic_numbers(&self.field).ok()?;
        relations::solve(self, &PowerBasis::new(&self.base()), &known, known.len())
    }

    /// A solution, checked exactly, and the effort that found it.
    pub fn solve(&self, effort: Effort) -> Attempt<(Cyc, Effort)> {
        if let Some(x) = self.root_of_unity() {
            return Ok((x, Effort::RootsOfUnity));
        }
        let mut symbols = Symbols::new(self.field.modulus, &self.value);
        if !symbols.is_norm(&self.field, self.generator) {
            return Err(GaveUp::Obstructed);
        }
        let mut large_primes = Vec::new();
        if effort == Effort::Pari && !symbols.is_factored() {
            let digits = symbols.unfactored.to_string().len();
            report(|| format!("factoring a number of {digits} digits with PARI"));
            large_primes = pari::factors(&symbols.unfactored).map_err(|trouble| {
                error!(
                    "a norm equation needs the primes of a number of {digits} digits, and {}",
                    trouble.0
                )
            })?;
            large_primes.iter().for_each(|p| symbols.add_prime(p));
            if !symbols.is_norm(&self.field, self.generator) {
                return Err(GaveUp::Obstructed);
            }
        }
        let equation = self.descended().smallest(&symbols);
        let degree = equation.field.degree() / self.order;
        let task = format!(
            "a norm equation of degree {} over a field of degree {degree}",
            self.order
        );
        let quantity = "the degree of the base field of a norm equation";
        GaveUp::if_above(quantity, degree, MAX_BASE_DEGREE)?;
        let basis = PowerBasis::new(&equation.base());
        let known = relations::cyclotomic_numbers(&equation.field)?;
        let mut trouble = error!("the search was cut short");
        for level in [
            Effort::CyclotomicNumbers,
            Effort::JacobiSums,
            Effort::Sieve,
            Effort::Pari,
        ]
        .into_iter()
        .filter(|&level| {
            level <= effort && (level != Effort::JacobiSums || jacobi::applies(&equation))
        }) {
            report(|| format!("{task}: trying {}", level.describe()));
            let found = match level {
                Effort::JacobiSums => jacobi::solve(&equation, &basis, &known),
                Effort::Sieve if !symbols.complete => None,
                Effort::Sieve => sieve::solve(&equation, &basis, &known, &symbols.primes),
                Effort::Pari => pari::solve(&equation, &basis, &large_primes)
                    .map_err(|error| trouble = error)
                    .ok(),
                _ => relations::solve(&equation, &basis, &known, known.len())
                    .or_else(|| self.descended().solve_above(&equation.field)),
            };
            match found {
                Some(x) if self.norm(&x) == self.value => return Ok((x, level)),
                Some(_) => {
                    trouble = error!(
                        "the answer from {} failed the exact check",
                        level.describe()
                    )
                }
                None => {}
            }
        }
        Err(error!(
            "{task} was not solved by cyclotomic numbers or the sieve, and {}",
            trouble.0
        )
        .into())
    }
}
