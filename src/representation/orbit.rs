//! The lattice `f ZG` of a primitive idempotent, with the matrices of the group and of `f A f`.
//!
//! Since `f` is a self-adjoint idempotent, the inner product of `x g` and `f h`, for `x` in
//! `f A`, is the coefficient of `x g` at `h`. So every Gram matrix is a set of look-ups.

use super::endomorphisms::Spanning;
use super::lattice::{Lattice, Scalar};
use super::translates::tables::{certified, check_size};
use crate::field::lattice::integral_basis;
use crate::group::tree::{shortcuts, Tree};
use crate::idempotent::ideal::{Ideal, Projection, SimpleModule};
use crate::idempotent::modular::{Element, Modular};
use crate::lattice::lll;
use crate::lattice::lll::Allowance;
use crate::matrix::modular as matrix;
use crate::matrix::modular::Matrix;
use crate::matrix::rational::RationalMatrix;
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::ring::modular::{first_prime, Prime, Zp};
use crate::ring::random::Random;
use crate::{control, ensure, error, error::Result};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

/// The largest rank of a lattice.
pub const MAX_DEGREE: usize = 3000;

/// The work after which the lattice of an integral representation is given up.
const ALLOWANCE: u64 = 300_000_000_000;

/// Residues below this are taken for integers; the final check is exact.
const SMALL: i64 = 1 << 40;

/// Translates of `f`, with a basis of the lattice that they span.
struct Orbit<'a> {
    /// The table of `f`.
    idempotent: &'a Rationals,
    points: Vec<usize>,
    /// For each translate and each point, the point at which `f` has the same coefficient.
    origins: Vec<Vec<u32>>,
    /// Combinations of the translates.
    basis: Vec<Vec<BigInt>>,
}

fn moved(origins: &[u32], action: &[usize]) -> Vec<u32> {
    let mut image = origins.to_vec();
    action
        .iter()
        .zip(origins)
        .for_each(|(&to, &origin)| image[to] = origin);
    image
}

fn transposed(rows: &Matrix) -> Matrix {
    (0..rows[0].len())
        .map(|j| rows.iter().map(|row| row[j]).collect())
        .collect()
}

impl<'a> Orbit<'a> {
    /// Takes independent translates, each as close as can be to the span of those
    /// before it, so that they have a small index in the lattice of all. The distances are
    /// rounded, and their residues say which are not zero.
    fn start(&mut self, actions: &[Vec<usize>], degree: usize) -> Result<()> {
        let Rationals {
            ids: table, values, ..
        } = self.idempotent;
        let (size, zp, mut random) = (table.len(), first_prime(2).zp, Random::new(0));
        let mut letters = actions.to_vec();
        for _ in 0..shortcuts(size) {
            let other = &letters[random.below(letters.len())];
            letters.push(
                letters[letters.len() - 1]
                    .iter()
                    .map(|&p| other[p])
                    .collect(),
            );
        }
        let tree = Tree::new(size, 0, letters.len(), |p, k| letters[k][p]);
        let square = &values[table[0] as usize];
        let rounded = |x: &BigInt| {
            BigRational::new_raw(x.clone(), square.clone())
                .to_f64()
                .unwrap_or(0.0)
        };
        let values: Vec<(f64, u64)> = values.iter().map(|x| (rounded(x), zp.big(x))).collect();
        let mut distances = vec![values[table[0] as usize]; size];
        // Cholesky's columns, and the inverses of their pivots.
        let (mut floats, mut residues, mut pivots): (Vec<Vec<f64>>, Matrix, Vec<(f64, u64)>) =
            Default::default();
        for _ in 0..degree {
            control::checkpoint();
            let open = tree
                .order
                .iter()
                .map(|&p| p as usize)
                .filter(|&p| distances[p].1 != 0);
            let point = open
                .min_by_key(|&p| (distances[p].0.abs().log2() * 64.0) as i64)
                .ok_or_else(|| error!("internal error: a module is too small"))?;
            let path: Vec<usize> = tree.path_back(point).collect();
            self.push(
                point,
                path.iter()
                    .rev()
                    .fold((0..size as u32).collect(), |origins: Vec<u32>, &k| {
                        moved(&origins, &letters[k])
                    }),
            );
            let (mut float, mut residue): (Vec<f64>, Vec<u64>) = self.origins[pivots.len()]
                .iter()
                .map(|&p| values[table[p as usize] as usize])
                .unzip();
            for (column, pivot) in floats.iter().zip(&pivots) {
                let factor = column[point] * pivot.0;
                float
                    .iter_mut()
                    .zip(column)
                    .for_each(|(x, y)| *x -= factor * y);
            }
            let factors: Vec<u64> = residues
                .iter()
                .zip(&pivots)
                .map(|(column, pivot)| zp.mul(column[point], pivot.1))
                .collect();
            zp.add_multiple(
                &mut residue,
                zp.p - 1,
                &matrix::combine(zp, &factors, &residues),
            );
            let pivot = (
                float[point].recip(),
                zp.inverse(residue[point]).unwrap_or(0),
            );
            for (distance, (x, &r)) in distances.iter_mut().zip(float.iter().zip(&residue)) {
                *distance = (
                    distance.0 - x * x * pivot.0,
                    zp.sub(distance.1, zp.mul(zp.mul(r, r), pivot.1)),
                );
            }
            floats.push(float);
            residues.push(residue);
            pivots.push(pivot);
        }
        Ok(())
    }

    fn push(&mut self, point: usize, origins: Vec<u32>) {
        self.points.push(point);
        self.origins.push(origins);
        self.basis.iter_mut().for_each(|row| row.push(0.into()));
        let mut unit = vec![BigInt::from(0); self.points.len()];
        unit[self.points.len() - 1] = BigInt::one();
        self.basis.push(unit);
    }

    /// The inner products of the translates at these points (rows) with the basis (columns),
    /// times the denominator of `f`.
    fn against(&self, points: &[usize]) -> RationalMatrix {
        let id = |&p: &usize| {
            self.origins
                .iter()
                .map(move |origins| self.idempotent.ids[origins[p] as usize])
        };
        let products = Rationals {
            ids: points.iter().flat_map(id).collect(),
            values: self.idempotent.values.clone(),
            denominator: BigInt::one(),
        };
        RationalMatrix::from_lifted(&products, self.points.len())
            .times(&self.combinations().transposed())
    }

    fn combinations(&self) -> RationalMatrix {
        RationalMatrix::from_rows(&self.basis)
    }

    /// Makes the basis short and independent, and gives its Gram matrix.
    fn reduce(&mut self, allowance: &mut Allowance) -> Option<RationalMatrix> {
        let gram = self.combinations().times(&self.against(&self.points));
        let change = lll::reduce_within(&gram.primitive().numerator_rows(), allowance)?;
        let change = RationalMatrix::from_rows(&change);
        self.basis = change.times(&self.combinations()).numerator_rows();
        Some(change.gram(&gram))
    }

    /// Adds translates until the lattice is invariant, or the allowance runs out.
    fn spanned(
        ideal: &Ideal,
        idempotent: &'a Rationals,
        mut allowance: Allowance,
    ) -> Result<Option<(Self, Lattice)>> {
        let (zp, degree) = (first_prime(2).zp, ideal.dimension());
        let actions = ideal.hecke.induced.permutations();
        let mut orbit = Orbit {
            idempotent,
            points: Vec::new(),
            origins: Vec::new(),
            basis: Vec::new(),
        };
        orbit.start(&actions, degree)?;
        while orbit.points.len() < 100 * degree {
            control::report(|| {
                format!(
                    "a lattice of rank {degree} from {} translates",
                    orbit.points.len()
                )
            });
            let gram = orbit.reduce(&mut allowance);
            let Some(gram) = gram.filter(|gram| gram.rows() == degree) else {
                return Ok(None);
            };
            let inverse =
                matrix::inverse(zp, &gram.residues(zp)).unwrap_or_else(|| control::unlucky_prime());
            let images =
                |action: &Vec<usize>| orbit.points.iter().map(|&p| action[p]).collect::<Vec<_>>();
            let products: Vec<_> = actions
                .iter()
                .map(|action| orbit.against(&images(action)))
                .collect();
            let coordinates: Vec<Matrix> = products
                .iter()
                .map(|x| matrix::product(zp, &x.residues(zp), &inverse))
                .collect();
            let pairs =
                (0..orbit.points.len()).flat_map(|k| (0..actions.len()).map(move |s| (k, s)));
            let is_outside = |&(k, s): &(usize, usize)| {
                coordinates[s][k]
                    .iter()
                    .any(|&x| zp.centred(x).abs() > SMALL)
            };
            let outside: Vec<_> = pairs.filter(is_outside).take(degree / 4 + 4).collect();
            if outside.is_empty() {
                let generators = coordinates
                    .iter()
                    .zip(&products)
                    .map(|(x, y)| orbit.generator(zp, x, y, &gram));
                let lattice = Lattice {
                    generators: generators.collect::<Result<_>>()?,
                    form: gram.normalised_floats(),
                    summands: vec![degree],
                    scalars: Vec::new(),
                    endomorphisms: Vec::new(),
                    subfield: None,
                    is_adapted: false,
                };
                return Ok(Some((orbit, lattice)));
            }
            for (k, s) in outside {
                orbit.push(
                    actions[s][orbit.points[k]],
                    moved(&orbit.origins[k], &actions[s]),
                );
            }
        }
        Err(error!("internal error: a lattice does not close"))
    }

    /// The matrix of a generator from the coordinates of the moved translates, checked exactly
    /// against their inner products with the basis.
    fn generator(
        &self,
        zp: Zp,
        coordinates: &Matrix,
        products: &RationalMatrix,
        gram: &RationalMatrix,
    ) -> Result<RationalMatrix> {
        let coordinates =
            RationalMatrix::from_words(products.shape(), |(k, l)| zp.centred(coordinates[k][l]));
        ensure!(
            coordinates.times(gram) == *products,
            "internal error: a representation failed its certificate"
        );
        Ok(self.combinations().times(&coordinates))
    }

    /// The residues of the matrices of elements of `f A f`, one after another.
    fn endomorphisms(
        &self,
        modular: &Modular,
        f: &Element,
        elements: &[Element],
    ) -> Option<Vec<u64>> {
        let zp = modular.zp;
        let basis = self.combinations().residues(zp);
        // The inner products of x times the basis (rows) with the translates (columns).
        let products = |x: &Element| {
            let table = modular.table(x);
            let row = |origins: &Vec<u32>| {
                self.points
                    .iter()
                    .map(|&p| table[origins[p] as usize])
                    .collect()
            };
            matrix::product(
                zp,
                &basis,
                &self.origins.iter().map(row).collect::<Matrix>(),
            )
        };
        let gram = matrix::product(zp, &basis, &transposed(&products(f)));
        let duals = matrix::product(zp, &transposed(&basis), &matrix::inverse(zp, &gram)?);
        Some(
            elements
                .iter()
                .flat_map(|x| matrix::product(zp, &products(x), &duals).concat())
                .collect(),
        )
    }
}

/// The certified table of the primitive idempotent.
pub fn idempotent(ideal: &Ideal) -> Result<Rationals> {
    let degree = ideal.dimension();
    ensure!(
        degree <= MAX_DEGREE,
        "the representation has degree {degree}, and the limit on the degree is {MAX_DEGREE}"
    );
    check_size(ideal, degree)?;
    certified(ideal, &BigInt::one(), |modular, projection| {
        Ok(Some(modular.table(&projection.idempotent)))
    })
}

/// The lattice with the action of the group alone.
pub fn bare_lattice(ideal: &Ideal) -> Result<Lattice> {
    let (idempotent, degree) = (idempotent(ideal)?, ideal.dimension());
    let found = Orbit::spanned(ideal, &idempotent, Allowance(ALLOWANCE))?;
    found.map(|found| found.1).ok_or_else(|| {
        error!("the lattice of degree {degree} could not be reduced within the limit on that work")
    })
}

/// The lattice with its endomorphisms. These are guessed from residues; their order checks them.
pub fn lattice(
    module: &SimpleModule,
    idempotent: &Rationals,
    allowance: Allowance,
) -> Result<Option<Lattice>> {
    let (ideal, hecke) = (&module.ideal, &module.ideal.hecke);
    let Some((orbit, mut lattice)) = Orbit::spanned(ideal, idempotent, allowance)? else {
        return Ok(None);
    };
    let (rank, numbers) = (lattice.rank(), integral_basis(&hecke.centre.lowered()));
    let identity = RationalMatrix::identity(rank);
    if rank == hecke.degree {
        lattice.scalars = vec![Scalar {
            value: crate::field::Cyc::integer(1),
            matrix: identity,
        }];
        return Ok(Some(lattice));
    }
    let lifted =
        |elements: &dyn Fn(&Modular, &Projection) -> Vec<Element>| -> Result<Vec<RationalMatrix>> {
            let residues = |prime: &Prime| {
                let modular = Modular::new(hecke, prime);
                let projection = ideal.projection(&modular).ok()??;
                orbit.endomorphisms(
                    &modular,
                    &projection.idempotent,
                    &elements(&modular, &projection),
                )
            };
            let all =
                RationalMatrix::from_lifted(&lift::guessed(hecke.field.modulus, residues)?, rank);
            Ok((0..all.rows() / rank)
                .map(|k| all.select_rows(k * rank..(k + 1) * rank))
                .collect())
        };
    let scalars = lifted(&|modular, projection| {
        let multiple = |c| modular.combination([(modular.central(c), &projection.idempotent)]);
        numbers.iter().map(multiple).collect()
    })?;
    lattice.scalars = numbers
        .into_iter()
        .zip(scalars)
        .map(|(value, matrix)| Scalar { value, matrix })
        .collect();
    if ideal.rank > 1 {
        let spanning = Spanning::new(module)?;
        let matrices = lifted(&|modular, projection| {
            let element = |k| spanning.element(modular, projection, k);
            (0..spanning.count()).map(element).collect()
        })?;
        let found = spanning.endomorphisms(matrices, &lattice.scalars);
        (lattice.endomorphisms, lattice.subfield) = (found.basis, found.subfield);
    }
    Ok(Some(lattice))
}
