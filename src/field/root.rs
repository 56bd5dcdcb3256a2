//! Roots of elements inside an abelian field.
//!
//! At a split prime each embedding of an `l`-th root is known up to a root of unity. The
//! right choices are those that make a trace an integer, which is a knapsack problem.

use super::{normal::primitive_element, power_basis::PowerBasis, Cyc, Field};
use crate::lattice::lll::short_basis;
use crate::matrix::{Matrix, RationalMatrix};
use crate::poly::{padic, Polynomial};
use crate::ring::integers::{prime_divisors, root_of_unity};
use crate::ring::{random::Random, Big, BigInt, BigZp, Ring};
use crate::thresholds::field::KNAPSACK_DEGREE;
use itertools::iproduct;
use num_integer::Integer;

/// A `y` in the field with `y^k = x`, for a prime power `k`, if the search finds one.
pub fn root(basis: &PowerBasis, x: &Cyc, k: usize) -> Option<Cyc> {
    let Some(&l) = prime_divisors(k).first() else {
        return Some(x.clone());
    };
    let integral = x.scaled(x.denominator.pow(l), 1);
    let y = match l {
        2 if is_tower(&basis.field) => SquareRoots::new(&basis.field).root(&integral, 0)?,
        _ => prime_root(basis, &integral, l)?,
    };
    let y = y.scaled(1, x.denominator.clone());
    let choices = l.gcd(&basis.field.roots_of_unity());
    (0..choices).find_map(|j| root(basis, &(&y * &Cyc::root(choices, j)), k / l))
}

/// Whether square roots are better taken through a subfield of index 2.
fn is_tower(field: &Field) -> bool {
    field.degree() > KNAPSACK_DEGREE && field.degree().is_multiple_of(2)
}

/// Square roots down a tower of quadratic steps. If `y^2 = x` and `n` is the norm of `y`, then
/// `n^2` is the norm of `x`, the trace `t` of `y` has `t^2 = trace(x) + 2n`, and `y = (x + n) / t`.
pub struct SquareRoots {
    /// From the top, each field with the automorphism that fixes the next.
    steps: Vec<(Field, usize)>,
    bottom: PowerBasis,
}

impl SquareRoots {
    pub fn new(top: &Field) -> Self {
        let (mut steps, mut field) = (Vec::new(), top.clone());
        while is_tower(&field) {
            let involutions = field.automorphisms.iter().filter(|&&u| field.order(u) == 2);
            let subfields = involutions.map(|&u| (field.fixed_field([u]).lowered(), u));
            let least = subfields.min_by_key(|(below, _)| below.conductor());
            let (below, u) = least.expect("the degree is even");
            steps.push((std::mem::replace(&mut field, below), u));
        }
        let bottom = PowerBasis::new(&field);
        SquareRoots { steps, bottom }
    }

    /// A square root of an integer of the field that lies so many steps below the top.
    pub fn root(&self, x: &Cyc, depth: usize) -> Option<Cyc> {
        let (field, u) = match self.steps.get(depth) {
            _ if x.is_zero() => return Some(x.clone()),
            None => return prime_root(&self.bottom, x, 2),
            Some((field, u)) => (field, *u),
        };
        let (below, conjugate) = (|x: &Cyc| self.root(&x.lowered(), depth + 1), x.galois(u));
        if &conjugate == x {
            // The root is fixed or negated by `u`, and in that case its trace tells nothing.
            let theta = primitive_element(field);
            let negated = &theta - &theta.galois(u);
            return below(x)
                .or_else(|| field.divide(&below(&(x * &negated.pow(2)))?, &negated).ok());
        }
        let norm = below(&(x * &conjugate))?;
        [-&norm, norm].into_iter().find_map(|norm| {
            let trace = below(&Cyc::sum([x, &conjugate, &norm, &norm]))?;
            field.divide(&(x + &norm), &trace).ok()
        })
    }
}

/// An `l`-th root of an integer, for a prime `l`.
fn prime_root(basis: &PowerBasis, x: &Cyc, l: usize) -> Option<Cyc> {
    let (field, n, expansion) = (&basis.field, basis.field.degree(), basis.expansion(x));
    let is_ambiguous = field.roots_of_unity().is_multiple_of(l);
    let mut primes = basis.split_primes((l + 1..).filter(|p| (p % l == 1) == is_ambiguous));
    let (zp, roots) = primes.find_map(|zp| {
        let is_unit = |root: &u64| padic::value(&zp, &expansion, root) != 0;
        Some((
            zp,
            basis.roots(zp).filter(|roots| roots.iter().all(is_unit))?,
        ))
    })?;
    // The coefficients of the root's expansion are below 2^size.
    let size = x.length().bits() / l as u64 + (basis.theta.length().bits() + 1) * n as u64 + 16;
    let (p, gap) = (zp.p, 4 * n * (l - 1) + 30);
    let digits = (size as usize + 40 + gap) / p.ilog2() as usize + 1;
    let ring = BigZp::new(BigInt::from(p).pow(digits));
    let lifted_root = |power: BigInt, residue: u64| {
        let equation = Polynomial::linear(&ring, &power).inflated(l);
        padic::lifted(equation.coefficients(), residue, p, digits)
    };
    // The expansion is the sum over all places of y P(X) / (X - theta).
    let f = Polynomial::of_integers(&ring, &basis.polynomial);
    let summand = |&root: &u64| {
        crate::control::checkpoint();
        let root = padic::lifted(&basis.polynomial, root, p, digits)?;
        let power = basis.image(&ring, &expansion, &root)?;
        let residue = (1..p).find(|&y| zp.pow(y, l as u64) == zp.big(&power))?;
        let cofactor = Matrix::from_vectors(&ring, n, [f.without_root(&root)]);
        Some(cofactor.multiple(&lifted_root(power, residue)?))
    };
    let summands = Matrix::stacked(roots.iter().map(summand).collect::<Option<Vec<_>>>()?);
    let choices = match is_ambiguous {
        true => knapsack(
            &summands,
            lifted_root(ring.one(), root_of_unity(l, p))?,
            l,
            gap,
        ),
        false => vec![vec![ring.one(); n]],
    };
    choices.into_iter().find_map(|factors| {
        let expansion = Vec::from_iter(summands.image(&factors).iter().map(|c| ring.centred(c)));
        expansion.iter().all(|c| c.bits() <= size).then_some(())?;
        let y = field.recover_one(|prime| {
            let roots = field.residues(prime, &basis.theta);
            let image = |root| basis.image(&prime.zp, &expansion, root);
            roots.iter().map(image).collect()
        });
        let y = y.ok()?;
        [-&y, y].into_iter().find(|y| &y.pow(l) == x)
    })
}

/// Short vectors over `Z[zeta]` that make a generic combination of the summands small.
fn knapsack(summands: &Matrix<BigZp>, zeta: BigInt, l: usize, gap: usize) -> Vec<Vec<BigInt>> {
    let (ring, mut random) = (summands.ring(), Random::new(0));
    let weights = Vec::from_iter((0..summands.columns()).map(|_| (random.word() >> 44).into()));
    let powers = Vec::from_iter(ring.powers_of(zeta).take(l - 1));
    let values = summands.transposed().image(&weights);
    let scaled = |(value, power)| (ring.product(value, power) << gap) / &*ring.p;
    let mut last = Vec::from_iter(iproduct!(&values, &powers).map(scaled));
    let dimension = last.len();
    last.push(BigInt::ONE << gap);
    // The trace form of Z[zeta] on each block: its shortest vectors are the roots of unity.
    let form = |(i, j): (usize, usize)| match i.max(j) < dimension && i / (l - 1) == j / (l - 1) {
        true => 16 * if i == j { l as i64 - 1 } else { -1 },
        false => 0,
    };
    let form = RationalMatrix::from_words((dimension + 1, dimension + 1), form);
    let last = RationalMatrix::from_rows(&[last]);
    let gram = form.plus(&last.transposed().times(&last));
    let basis = short_basis(&RationalMatrix::identity(dimension + 1), &gram);
    let factor = |block: &[BigInt]| block.iter().zip(&powers).map(|(c, z)| c * z).sum();
    let factors = |row: &Vec<BigInt>| row[..dimension].chunks(l - 1).map(factor).collect();
    let shortest = basis.numerator_rows();
    shortest.iter().take(l + 1).map(factors).collect()
}
