//! The two ways from a seed to its copy, modulo a prime.

use super::dense::Spinning;
use super::module::Action;
use super::monomial::Orbit;
use crate::control::unlucky_prime;
use crate::matrix::modular::Matrix;
use crate::ring::random::Random;

pub enum Route<'a> {
    Monomial(Orbit<'a>),
    Dense(Spinning<'a>),
}

impl<'a> Route<'a> {
    pub fn new(simple: &'a Action, given: &'a Action, is_monomial: bool) -> Self {
        let route = match is_monomial {
            true => Orbit::new(simple, given).map(Route::Monomial),
            false => Spinning::new(simple, given).map(Route::Dense),
        };
        route.unwrap_or_else(|| unlucky_prime())
    }

    /// A basis of the seeds, of which there are `least` or more.
    pub fn seeds(&self, least: usize, random: &mut Random) -> Matrix {
        match self {
            Route::Monomial(orbit) => orbit.seeds(least, random),
            Route::Dense(spinning) => {
                (spinning.seeds(least, random)).unwrap_or_else(|| unlucky_prime())
            }
        }
    }

    pub fn copy(&self, seed: &[u64]) -> Matrix {
        match self {
            Route::Monomial(orbit) => orbit.copy(seed),
            Route::Dense(spinning) => spinning.copy(seed),
        }
    }
}
