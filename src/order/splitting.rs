//! An isomorphism from a symbol algebra, over an extension `L` of its centre, onto `M_r(D')` for a
//! division algebra `D'`, which is a symbol algebra again.
//!
//! The images of `i` and `j` are found by solving a norm equation. They are checked to satisfy the
//! relations, which makes the map an isomorphism of simple algebras of one dimension.

use crate::crossed::symbol::{power_free, smaller_slot, with_norm};
use crate::crossed::{division::Symbol, invariants::Invariants, splitting_field, Effort};
use crate::field::restriction::RelativeBasis;
use crate::field::{monomials, normal::kummer_element, Algebra, Cyc, Cyclotomics, Field};
use crate::matrix::{Echelon, Matrix};
use crate::ring::Ring;
use crate::{ensure, error, error::Result};
use num_integer::Integer;
use std::slice::from_ref;
use std::sync::Arc;

type Numbers = Matrix<Cyclotomics>;

/// A conjugate of a symbol algebra: it has `j i = zeta i j`, for any root of unity of order `m`.
pub struct ConjugateSymbol {
    pub symbol: Symbol,
    pub zeta: Cyc,
}

/// The symbol of `D'`, and the coordinates over it of the images of `i` and `j`.
pub struct Isomorphism {
    pub symbol: Symbol,
    pub generators: [Numbers; 2],
}

fn galois(matrix: &Numbers, u: usize) -> Numbers {
    matrix.map(&Cyclotomics, |x| x.galois(u).into())
}

/// The coordinates of the products `x y`, in so many rows.
fn coordinates(basis: &RelativeBasis, xs: &[Cyc], ys: &[Cyc], rows: usize) -> Result<Numbers> {
    let table = basis.coordinates(xs, ys)?;
    let numbers = Vec::from_iter(table.numbers.iter().map(|x| Arc::new(x.lowered())));
    let entries = Vec::from_iter(table.positions.iter().map(|&k| numbers[k as usize].clone()));
    Ok(Matrix::from_entries(
        &Cyclotomics,
        (rows, entries.len() / rows),
        entries,
    ))
}

impl ConjugateSymbol {
    /// The matrices of `i` and `j` over a field that splits the algebra. They act on copies of
    /// `field(alpha)`: `i` by the roots of `a`, and `j` by a shift that is semilinear where it wraps
    /// round, with a factor of norm `b`.
    fn matrices(&self, field: &Field) -> Result<[Numbers; 2]> {
        let (symbol, m) = (&self.symbol, self.symbol.degree);
        let alpha = symbol.alpha.as_ref().or((m == 1).then_some(&symbol.a));
        let alpha = alpha.ok_or(error!("splitting this component's division algebra over the given field needs an abelian maximal subfield of it, and none was found"))?;
        let top = field.adjoined(from_ref(alpha))?;
        let basis = RelativeBasis::small(&top, field);
        let k = basis.numbers.len();
        let image = alpha * &self.zeta.pow(m - m / k);
        let u = top
            .group_over(field)
            .into_iter()
            .find(|&u| alpha.galois(u) == image);
        let u = u.ok_or(error!("internal error: a field is no Kummer extension"))?;
        let factor = with_norm(&top, u, &symbol.b, Effort::Pari)?;
        let roots = Vec::from_iter((0..m / k).map(|t| alpha * &self.zeta.pow(t)));
        let roots = coordinates(&basis, &roots, &basis.numbers, m)?;
        let blocks = Vec::from_iter((0..m / k).map(|t| roots.select_rows(t * k..(t + 1) * k)));
        let conjugates = Vec::from_iter(basis.numbers.iter().map(|x| x.galois(u)));
        let last = coordinates(&basis, &[factor], &conjugates, k)?;
        let shift = Matrix::direct_sum(&[last, Matrix::one(&Cyclotomics, m - k)]);
        Ok([
            Matrix::direct_sum(&blocks),
            shift.select_rows((k..m).chain(0..k)),
        ])
    }

    /// Where the new index `m'` is prime to `r = m / m'`, the algebra is the tensor product of that of
    /// `i^r` and `j^r`, which stays a division algebra, and that of `i^m'` and `j^m'`.
    fn coprime_splitting(&self, field: &Field, index: usize) -> Result<Isomorphism> {
        let (old, m) = (&self.symbol, self.symbol.degree);
        let (r, root) = (m / index, Cyc::root(index, 1));
        let v = (1..=index).find(|v| self.zeta.pow(r * r * v) == root);
        let v = v.ok_or(error!(
            "internal error: a root of unity has the wrong order"
        ))?;
        let factor = |degree: usize, b: Cyc| Symbol {
            degree,
            a: old.a.clone(),
            b,
            alpha: old.alpha.as_ref().map(|alpha| alpha.pow(m / degree)),
        };
        let (symbol, zeta) = (factor(r, old.b.clone()), self.zeta.pow(index * index));
        let [i, j] = ConjugateSymbol { symbol, zeta }.matrices(field)?;
        // A generator g is (g^step)^x (g^m')^y over a power of its parameter g^m.
        let image = |matrix: Numbers, parameter: &Cyc, step: usize, stride: usize| -> Result<_> {
            let mut pairs = (0..m).map(|k| (k % index, k / index));
            let (x, y) = pairs
                .find(|(x, y)| (step * x + index * y) % m == 1)
                .expect("they are coprime");
            let mut unit = vec![Cyclotomics.zero(); index * index];
            let excess = parameter.pow((step * x + index * y) / m);
            unit[stride * x] = field.divide(&Cyc::integer(1), &excess)?.into();
            let unit = Matrix::from_vectors(&Cyclotomics, index * index, [unit]);
            Ok(matrix.power(y as u64).entrywise(&unit))
        };
        Ok(Isomorphism {
            symbol: factor(index, old.b.pow(v)),
            generators: [image(i, &old.a, r, 1)?, image(j, &old.b, r * v, index)?],
        })
    }

    /// Over a cyclic field `L(beta)` of degree `m'` the algebra has a simple module. What commutes with
    /// it there, over `L`, is `D'`: `beta`, and a semilinear map `t`.
    fn cyclic_splitting(&self, field: &Field, invariants: &Invariants) -> Result<Isomorphism> {
        let (m, index) = (self.symbol.degree, invariants.index());
        let near = splitting_field::inside(
            field,
            invariants,
            &field.adjoined(self.symbol.alpha.as_slice())?,
        );
        let cyclic = near
            .into_iter()
            .chain(splitting_field::all(field, invariants))
            .next();
        let cyclic = cyclic.ok_or(error!("this needs an abelian field of least degree that splits the component, and none was found"))?;
        let generates = |&u: &usize| cyclic.powers(u).len() == index;
        let u = cyclic
            .group_over(field)
            .into_iter()
            .find(generates)
            .expect("the extension is cyclic");
        let (beta, generators) = (
            kummer_element(&cyclic, u).lowered(),
            self.matrices(&cyclic)?,
        );
        let orbit = |v: Numbers, t: &Numbers| {
            let images = std::iter::successors(Some(v), |v| Some(galois(v, u).times(t)));
            Matrix::stacked(&Vec::from_iter(images.take(index + 1)))
        };
        let (t, one) = (intertwiner(&generators, u)?, Matrix::one(&Cyclotomics, m));
        let (mut b, mut factor) =
            power_free(&orbit(one.row(0), &t).entry(index, 0).lowered(), index);
        let powers = Vec::from_iter((0..index).map(|x| beta.pow(x)));
        if let Some((smaller, polynomial)) = smaller_slot(field, &beta, &b) {
            let terms = Vec::from_iter(polynomial.iter().zip(&powers).map(|(c, x)| c * x));
            (b, factor) = (smaller, &factor * &Cyc::sum(&terms));
        }
        let (t, mut span, mut lines) = (
            t.multiple(&factor.into()),
            Echelon::new(&Cyclotomics, m),
            Vec::new(),
        );
        for line in (0..m).map(|k| orbit(one.row(k), &t).select_rows(0..index)) {
            if !span.insert_rows(&line).is_empty() {
                lines.push(line);
            }
        }
        let vectors = Matrix::stacked(&lines).select_rows((0..m).step_by(index));
        let basis = RelativeBasis {
            field: &cyclic,
            subfield: field,
            numbers: powers,
        };
        let image = |x: &Numbers| {
            let matrix = span
                .coordinates_of_rows(&vectors.times(x))
                .expect("the lines span all");
            let entries = Vec::from_iter(matrix.entries().iter().map(|x| x.lowered()));
            coordinates(&basis, &entries, &[Cyc::integer(1)], m / index)
        };
        Ok(Isomorphism {
            generators: [image(&generators[0])?, image(&generators[1])?],
            symbol: Symbol {
                degree: index,
                a: beta.pow(index).lowered(),
                b,
                alpha: Some(beta),
            },
        })
    }

    /// The isomorphism over a field that leaves the algebra these local indices. It is not yet checked.
    pub fn splitting(&self, field: &Field, invariants: &Invariants) -> Result<Isomorphism> {
        let index = invariants.index();
        match index.gcd(&(self.symbol.degree / index)) {
            1 => self.coprime_splitting(field, index),
            _ => self.cyclic_splitting(field, invariants),
        }
    }

    /// The coordinates of the images of the `i^x j^y`, once the isomorphism has passed its certificate.
    /// The primes say where `D'` is thought to ramify.
    pub fn images(
        &self,
        map: &Isomorphism,
        field: &Field,
        primes: &[usize],
    ) -> Result<Vec<Numbers>> {
        let (old, new, m) = (&self.symbol, &map.symbol, self.symbol.degree);
        new.prove_division(field, primes)?;
        let parameters = [new.a.clone(), new.b.clone(), Cyc::root(new.degree, 1)].map(Arc::new);
        let algebra = Algebra::symbol(&Cyclotomics, new.degree, parameters.each_ref());
        let generators = map.generators.clone().map(|x| algebra.matrix(x));
        let images = monomials(Matrix::one(&algebra, m / new.degree), &generators, m);
        let [i, j] = generators;
        let is_multiple = |x: Matrix<_>, c: &Cyc, k: usize| {
            *x.coordinates() == images[k].coordinates().multiple(&c.clone().into())
        };
        let is_inside = |x: &Numbers| {
            x.entries()
                .iter()
                .all(|x| field.contains_all(&[x.lowered()]))
        };
        ensure!(
            map.generators.iter().all(is_inside)
                && is_multiple(images[m - 1].times(&i), &old.a, 0)
                && is_multiple(images[m * m - m].times(&j), &old.b, 0)
                && is_multiple(j.times(&i), &self.zeta, m + 1),
            "internal error: a splitting of a division algebra failed its check"
        );
        Ok(images.iter().map(|x| x.coordinates().clone()).collect())
    }
}

/// A matrix `T` with `u(X) T = T X` for both generators `X` of a split symbol algebra: the mean of a
/// matrix unit under these two maps `T -> u(X)^-1 T X`, which commute and have order `m`.
fn intertwiner(generators: &[Numbers; 2], u: usize) -> Result<Numbers> {
    let (m, none) = (
        generators[0].rows(),
        error!("internal error: a module is not its conjugate"),
    );
    let inverses: Option<Vec<_>> = generators.iter().map(|x| galois(x, u).inverse()).collect();
    let inverses = inverses.ok_or(none.clone())?;
    let mean = |t: Numbers, (x, inverse): (&Numbers, &Numbers)| {
        (1..m).fold(t.clone(), |sum, _| t.plus(&inverse.times(&sum).times(x)))
    };
    let unit = |k| {
        Matrix::from_fn(&Cyclotomics, (m, m), |i, j| {
            Cyclotomics.integer(((i, j) == (0, k)).into())
        })
    };
    let mut means = (0..m).map(|k| generators.iter().zip(&inverses).fold(unit(k), mean));
    means.find(|t| !t.is_zero()).ok_or(none)
}
