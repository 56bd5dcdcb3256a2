//! The simple summands of a given module over the field that is wanted, and bases of their copies.
//!
//! It is certified that each summand has its character and is simple, that each copy is a homomorphism,
//! that each conjugation fixes the given matrices, and that the rows of all copies are independent.

use super::character::GivenCharacter;
use super::classes::GaloisClasses;
use super::copies::{Copies, Request};
use super::exact::ExactModule;
use super::given::{roots_above, Given};
use super::index::prove_index;
use super::realisation::{Origin, Problem, Target};
use super::rebase::rebased;
use crate::control::{self, unlucky_prime};
use crate::error::{Attempt, Result};
use crate::field::restriction::RelativeBasis;
use crate::field::table::{Place, Table};
use crate::field::Field;
use crate::matrix::Matrix;
use crate::ring::modular::Roots;
use crate::thresholds::decomposition::SMALL_PRIMES;
use num_integer::Integer;

/// A simple module over the target, which stands for its conjugates over the field of the entries.
#[derive(Clone)]
pub struct SimpleSummand {
    pub module: ExactModule,
    /// The degree of its absolutely irreducible characters.
    pub degree: usize,
    /// The dimension of its endomorphisms.
    pub width: usize,
    /// Whether the first `width` coordinates span the image of a primitive idempotent.
    is_adapted: bool,
    /// The number of its copies in each piece.
    pub counts: Vec<usize>,
    /// The automorphisms that take it to all its conjugates.
    pub conjugations: Vec<usize>,
}

/// The copies of a summand in each piece.
pub type CopiesByPiece = Vec<Vec<Table>>;

/// Which rows of which copies are wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Rows {
    /// All rows of copies whose sum is direct.
    All,
    /// A basis of the image of one primitive idempotent.
    OfIdempotent,
}

/// The summands that a class of characters gives, from the matrices of a multiple of one over a field.
fn summands_of(
    chi: &GivenCharacter,
    problem: &Problem,
    (own, matrices): (Field, Table),
) -> Result<Vec<SimpleSummand>> {
    let (class, entries, whole) = (chi.class, &problem.entries, own.compositum(&problem.field));
    let field = match problem.target {
        Target::Abelian => problem.field.clone(),
        Target::Real => whole.fixed_field([whole.modulus - 1]),
        Target::Complex => whole,
    };
    let (subfield, centre) = (own.meet(&field), class.centre.compositum(&field));
    let module = ExactModule::from_table(&match subfield.degree() < own.degree() {
        true => RelativeBasis::small(&own, &subfield).restricted(&matrices)?,
        false => matrices.clone(),
    });
    let characters = centre.degree() / field.degree();
    let index = module.dimension / (class.degree * characters);
    let divides = |&count: &usize| usize::is_multiple_of(count, index);
    if !class.counts.iter().flatten().all(divides) || !chi.occurs_in(&module, index)? {
        unlucky_prime();
    }
    if index > 1 {
        // Over the real numbers it must ramify at infinity.
        let mut primes = Vec::from_iter(chi.given.prime_powers().into_iter().map(|x| x.0));
        primes.retain(|_| problem.target == Target::Abelian);
        primes.dedup();
        let (own, rank) = (
            ExactModule::from_table(&matrices),
            matrices.columns / class.degree,
        );
        Copies::new(&own, &module).embedding(rank * index)?;
        prove_index(&own, rank, &centre, &primes)?;
    }
    let values = (class.centre.compositum(entries).lifted(field.modulus)).lifted(own.modulus);
    let width = index * index * characters;
    let summand = |&u: &usize| SimpleSummand {
        module: module.galois(u),
        degree: class.degree,
        width,
        is_adapted: [module.dimension / matrices.columns, module.dimension].contains(&width),
        counts: (chi.counts_of_conjugate(u).iter().map(|count| count / index)).collect(),
        conjugations: values.meet(&field).group_over(entries),
    };
    let mut over_entries = class
        .centre
        .lifted(values.modulus)
        .meet(entries)
        .automorphisms;
    over_entries.retain(|&u| chi.counts_of_conjugate(u).iter().any(|&count| count > 0));
    Ok(over_entries.iter().map(summand).collect())
}

/// The summands, unless more subgroups are needed. Their copies complete their certificate.
pub fn summands(
    given: &Given,
    classes: &GaloisClasses,
    problem: &Problem,
) -> Attempt<Vec<SimpleSummand>> {
    let characters = Vec::from_iter(
        classes
            .list
            .iter()
            .map(|x| GivenCharacter::of(given, classes, x)),
    );
    let origins = characters.iter().map(|chi| Origin::new(chi, problem));
    let mut found = Vec::new();
    for (chi, origin) in characters.iter().zip(origins.collect::<Attempt<Vec<_>>>()?) {
        found.extend(summands_of(chi, problem, origin.matrices(chi)?)?);
    }
    Ok(found)
}

impl SimpleSummand {
    /// The number of rows for each time that it occurs.
    pub fn rows(&self, rows: Rows) -> usize {
        match rows {
            Rows::All => self.module.dimension,
            Rows::OfIdempotent => self.width,
        }
    }

    /// Writes it in a short basis of its copy in the smallest monomial piece, unless it is monomial.
    pub fn fit_to(&mut self, given: &Given) -> Result<()> {
        let pieces = given.pieces.iter().zip(&self.counts);
        let orbits = pieces.filter(|(piece, &count)| count > 0 && piece.module.is_monomial());
        let orbit = orbits.min_by_key(|(piece, _)| piece.module.dimension);
        let Some((orbit, count)) = orbit.filter(|_| !self.module.is_monomial()) else {
            return Ok(());
        };
        if let Some(module) = rebased(&self.module, &orbit.module, count * self.width)? {
            self.is_adapted = [1, module.dimension].contains(&self.width);
            self.module = module;
        }
        Ok(())
    }

    /// The summand of the transposed matrices. Its first rows may be adapted no longer.
    pub fn transposed(&self) -> Self {
        let mut summand = self.clone();
        summand.module = self.module.transposed();
        summand.is_adapted = [1, self.module.dimension].contains(&self.width);
        summand
    }

    /// The images of one vector under all homomorphisms are the image of a primitive idempotent.
    fn request(&self, count: usize, rows: Rows) -> Request {
        let (width, all) = (self.width, self.module.dimension);
        let (copies, decisive_rows, rows) = match (self.is_adapted, rows) {
            (true, _) => (count, width, self.rows(rows)),
            (false, Rows::All) => (count, all, all),
            (false, Rows::OfIdempotent) => (count * width, 1, 1),
        };
        Request {
            dimension: count * width,
            count: copies,
            decisive_rows,
            rows,
        }
    }
}

/// Whether the copies and their conjugates give, in each piece, independent rows; and whether the
/// summands fill it, and the conjugations fix its matrices.
pub fn is_basis(given: &Given, summands: &[SimpleSummand], copies: &[CopiesByPiece]) -> bool {
    let moduli = summands.iter().map(|x| x.module.field.modulus);
    let order = moduli.fold(given.module.field.modulus, |n, modulus| n.lcm(&modulus));
    let are_independent = |k: usize, roots: Roots| {
        let mut rows = Vec::new();
        for (summand, copies) in summands.iter().zip(copies) {
            let prime = roots.prime(
                summand
                    .module
                    .field
                    .modulus
                    .lcm(&given.module.field.modulus),
            );
            let places = summand
                .conjugations
                .iter()
                .map(|&u| Place::first(&prime).after(u));
            rows.extend(places.flat_map(|place| copies[k].iter().map(move |x| x.at(place))));
        }
        let rows = Matrix::stacked(&rows);
        rows.rank() == rows.rows()
    };
    let mut conjugations = summands.iter().flat_map(|x| &x.conjugations);
    conjugations.all(|&u| given.module.field.is_fixed_by(u))
        && given.pieces.iter().enumerate().all(|(k, piece)| {
            let share = |x: &SimpleSummand| x.counts[k] * x.module.dimension * x.conjugations.len();
            summands.iter().map(share).sum::<usize>() == piece.module.dimension
                && (are_independent(k, roots_above(SMALL_PRIMES, order))
                    || are_independent(k, Roots::new(order)))
        })
}

/// The certified copies of all summands.
pub fn copies(given: &Given, summands: &[SimpleSummand], rows: Rows) -> Result<Vec<CopiesByPiece>> {
    let of_summand = |summand: &SimpleSummand| {
        let dimension = summand.module.dimension;
        control::report(|| format!("finding the copies of a module of dimension {dimension}"));
        let pieces = given.pieces.iter().zip(&summand.counts);
        Result::<Vec<_>>::from_iter(pieces.map(|(piece, &count)| match count {
            0 => Ok(Vec::new()),
            _ => Copies::new(&summand.module, &piece.module).find(summand.request(count, rows)),
        }))
    };
    let copies: Vec<_> = summands.iter().map(of_summand).collect::<Result<_>>()?;
    if !is_basis(given, summands, &copies) {
        unlucky_prime();
    }
    Ok(copies)
}
