//! Crossed products `(E/F, tau)` of abelian fields: their invariants, and how to split them.
//!
//! The basis units satisfy `z_u x = u(x) z_u` and `z_u z_v = tau(u, v) z_uv`.

pub mod coboundary;
pub mod cyclotomic;
pub mod division;
mod factor_set;
pub mod hilbert;
pub mod invariants;
pub mod norm;

pub mod splitting_field;
mod stable;
pub mod symbol;

pub use factor_set::FactorSet;

/// How far a search may go. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    RootsOfUnity,
    CyclotomicNumbers,
    JacobiSums,
    Sieve,
    Pari,
}

impl Effort {
    /// How a solution found at this level is described to the user.
    pub fn describe(self) -> &'static str {
        match self {
            Effort::RootsOfUnity => "roots of unity",
            Effort::CyclotomicNumbers => "cyclotomic numbers",
            Effort::JacobiSums => "Jacobi sums",
            Effort::Sieve => "the sieve",
            Effort::Pari => "PARI",
        }
    }
}

#[cfg(test)]
mod tests;
