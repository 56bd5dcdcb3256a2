//! Reduction of a basis together with its dual, over an order (Seysen, Combinatorica 13, 1993).
//!
//! An isometry has at `(j, i)` an entry of size at most `|b_j| |b*_i|`. So small matrices need
//! both bases short, and the measure to lower is the sum of the `|b_j|^2 |b*_j|^2`. A step adds
//! `c b_i` to `b_j`, and so takes `b*_j c` from `b*_i`. Floating point only chooses the steps.

use crate::control;
use crate::matrix::floating::float_inverse;
use ndarray::{s, Array1, Array2, ArrayView1, ArrayView2};

/// The most passes over all vectors.
const PASSES: usize = 400;

/// A step must gain this part of the measure of its two vectors.
const LEAST_GAIN: f64 = 1e-6;

/// An order with a basis `x_k` over the integers. Elements are rows of coordinates.
pub struct Coefficients {
    pub one: Array1<f64>,
    /// The matrices of `y -> x_k y`.
    pub left: Vec<Array2<f64>>,
    /// The matrices of `y -> y x_k`.
    pub right: Vec<Array2<f64>>,
    /// The traces of the `x_k x_l`.
    pub trace_form: Array2<f64>,
}

impl Coefficients {
    pub fn integers() -> Self {
        let one = Array2::eye(1);
        Coefficients {
            one: Array1::ones(1),
            left: vec![one.clone()],
            right: vec![one.clone()],
            trace_form: one,
        }
    }
}

/// The Gram matrix of the multiples `x_k b_j` of a basis, by `j` and then by `k`.
struct Side<'a> {
    gram: Array2<f64>,
    one: &'a Array1<f64>,
}

impl Side<'_> {
    fn block(&self, i: usize, j: usize) -> ArrayView2<'_, f64> {
        let d = self.one.len();
        self.gram.slice(s![i * d..(i + 1) * d, j * d..(j + 1) * d])
    }

    fn square(&self, j: usize) -> f64 {
        self.one.dot(&self.block(j, j).dot(self.one))
    }

    /// The products of `b_j` with all multiples.
    fn products(&self, j: usize) -> Array1<f64> {
        let d = self.one.len();
        let mut products = Array1::zeros(self.gram.ncols());
        for (k, &c) in self.one.iter().enumerate().filter(|term| *term.1 != 0.0) {
            products.scaled_add(c, &self.gram.row(j * d + k));
        }
        products
    }

    /// Adds `factor` times the multiples of `b_source` to those of `b_target`.
    fn add(&mut self, target: usize, factor: &Array2<f64>, source: usize) {
        let d = self.one.len();
        add_rows(&mut self.gram, target, factor, source);
        let corner = self.block(target, source).dot(&factor.t());
        let rows = target * d..(target + 1) * d;
        let mut diagonal = self.gram.slice_mut(s![rows.clone(), rows.clone()]);
        diagonal += &corner;
        for k in rows {
            let row = self.gram.row(k).to_owned();
            self.gram.column_mut(k).assign(&row);
        }
    }
}

fn add_rows(rows: &mut Array2<f64>, target: usize, factor: &Array2<f64>, source: usize) {
    let d = factor.nrows();
    for ((k, l), &c) in factor.indexed_iter().filter(|term| *term.1 != 0.0) {
        let (mut to, from) = rows.multi_slice_mut((s![target * d + k, ..], s![source * d + l, ..]));
        to.scaled_add(c, &from);
    }
}

fn combination(c: ArrayView1<f64>, matrices: &[Array2<f64>]) -> Array2<f64> {
    let mut sum = Array2::zeros(matrices[0].dim());
    c.iter()
        .zip(matrices)
        .for_each(|(&c, matrix)| sum.scaled_add(c, matrix));
    sum
}

/// Lowers `2 slope . c + c Q c` over the integers, one coordinate at a time; gives the gain.
fn descend(slope: &mut [f64], quadratic: impl Fn(usize, usize) -> f64, c: &mut [f64]) -> f64 {
    let mut gain = 0.0;
    c.fill(0.0);
    for _ in 0..8 * c.len() {
        let mut best = (0.0, 0, 0.0);
        for (k, &linear) in slope.iter().enumerate() {
            let square = quadratic(k, k);
            if 2.0 * linear.abs() > square {
                let step = (-linear / square).round();
                let gained = -step * (2.0 * linear + step * square);
                if gained > best.0 {
                    best = (gained, k, step);
                }
            }
        }
        let (gained, k, step) = best;
        if gained <= 0.0 {
            break;
        }
        gain += gained;
        c[k] += step;
        slope
            .iter_mut()
            .enumerate()
            .for_each(|(l, x)| *x += step * quadratic(k, l));
    }
    gain
}

/// The rows `x_k b_j` of a better basis, from those of a basis and their Gram matrix.
pub fn reduce(mut multiples: Array2<f64>, gram: Array2<f64>, order: &Coefficients) -> Array2<f64> {
    let (d, one) = (order.one.len(), &order.one);
    let n = gram.nrows() / d;
    // The trace form turns the coordinate functions into the multiples of a dual basis.
    let blockwise = |matrix: Array2<f64>| {
        let blocks = matrix
            .to_shape((n * d * n, d))
            .expect("the blocks fill the matrix");
        let product = blocks.dot(&order.trace_form);
        product
            .to_shape((n * d, n * d))
            .expect("the shape is kept")
            .t()
            .as_standard_layout()
            .into_owned()
    };
    let mut dual = Side {
        gram: blockwise(blockwise(float_inverse(&gram))),
        one,
    };
    let mut basis = Side { gram, one };
    let mut squares: Vec<f64> = (0..n).map(|j| basis.square(j)).collect();
    let mut dual_squares: Vec<f64> = (0..n).map(|j| dual.square(j)).collect();
    let (mut slope, mut c) = (vec![0.0; d], vec![0.0; d]);
    for _ in 0..PASSES {
        let mut has_changed = false;
        for j in 0..n {
            control::checkpoint();
            let products = basis.products(j);
            let mut best: Option<(f64, usize, Array1<f64>)> = None;
            for i in (0..n).filter(|&i| i != j) {
                for (k, x) in slope.iter_mut().enumerate() {
                    let dual_product: f64 = (0..d)
                        .map(|l| one[l] * dual.gram[(j * d + k, i * d + l)])
                        .sum();
                    *x = dual_squares[j] * products[i * d + k] - squares[i] * dual_product;
                }
                let quadratic = |k: usize, l: usize| {
                    dual_squares[j] * basis.gram[(i * d + k, i * d + l)]
                        + squares[i] * dual.gram[(j * d + k, j * d + l)]
                };
                let gain = descend(&mut slope, quadratic, &mut c);
                let measure = squares[i] * dual_squares[i] + squares[j] * dual_squares[j];
                if gain > LEAST_GAIN * measure.abs() && best.as_ref().is_none_or(|old| gain > old.0)
                {
                    best = Some((gain, i, Array1::from(c.clone())));
                }
            }
            if let Some((_, i, c)) = best {
                let factor = combination(c.view(), &order.right);
                add_rows(&mut multiples, j, &factor, i);
                basis.add(j, &factor, i);
                dual.add(i, &-combination(c.view(), &order.left), j);
                (squares[j], dual_squares[i]) = (basis.square(j), dual.square(i));
                has_changed = true;
            }
        }
        if !has_changed {
            break;
        }
    }
    multiples
}
