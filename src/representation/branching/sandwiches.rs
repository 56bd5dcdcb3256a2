//! The division algebra `D = f QG f` of an ideal, with a maximal order, and its elements `f x f` for
//! all points `x`.
//!
//! An element of `D` is known by its *pairings*: its inner products with a basis of `D`. Those of
//! `f x f` are the coefficients of that basis at `x`.

use crate::budget::Budget;
use crate::control;
use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, Error, GaveUp, Result};
use crate::field::{basis::Basis, lattice::integral_basis_from_one};
use crate::idempotent::ideal::Ideal;
use crate::idempotent::projection::{Projection, Recipe};
use crate::lattice::{invariant::Space, pieces::Pieces, RealMatrix};
use crate::matrix::RationalMatrix;
use crate::order::{Order, PresentedOrder, Scalar};
use crate::representation::inner_products::maximal_order;
use crate::representation::points::table;
use crate::thresholds::representation::{BRANCHING_BUDGET, MAX_PAIRINGS, SPARE_SANDWICHES};
use itertools::Itertools;

pub struct SandwichTable {
    pub division: PresentedOrder,
    /// A row of integers for each point.
    pub pairings: RationalMatrix,
    /// Those of the basis of the order.
    of_order: RationalMatrix,
    /// A multiple of the Gram matrix of that basis.
    pub form: RealMatrix,
}

fn degenerate() -> Error {
    crate::error!("internal error: a division algebra has no basis")
}

/// The basis `c d_a` of `D`, for sandwiches `d_a` from 1 on, and for each the integers `c` of the centre.
struct CornerBasis<'a> {
    ideal: &'a Ideal,
    centre: Basis,
    recipes: Vec<Recipe>,
    /// A column for each, with coprime integers; and its ratio to the coefficients.
    columns: RationalMatrix,
    scale: crate::ring::BigRational,
    gram: RationalMatrix,
    /// The left multiplications by the `c`, and by the later `d_a`, on that basis.
    scalars: Vec<RationalMatrix>,
    corner: Vec<RationalMatrix>,
}

impl<'a> CornerBasis<'a> {
    fn new(ideal: &'a Ideal) -> Result<Self> {
        let centre = Basis::new(integral_basis_from_one(&ideal.hecke.centre.lowered()))?;
        let first = Projection::first(ideal)?;
        let recipes = Vec::from_iter(first.division_basis().map(|(recipe, _)| recipe));
        let (numbers, count) = (&centre.numbers, recipes.len());
        let column = |k: usize| {
            let (c, recipe) = (&numbers[k % numbers.len()], recipes[k / numbers.len()]);
            table(ideal, |at| at.multiple(c, &at.sandwich(recipe)))
        };
        let dimension = count * numbers.len();
        // The first column certifies the idempotent at each prime, and uses all threads for that.
        column(0)?;
        let columns = control::map(
            dimension,
            100 * dimension * ideal.hecke.induced.points(),
            column,
        );
        let rows = columns.into_iter().map_ok(|column| column.reshaped(1));
        let unscaled = RationalMatrix::stacked(rows.collect::<Result<Vec<_>>>()?);
        let rows = unscaled.primitive();
        let scale = rows.entry(0, 0) / unscaled.entry(0, 0);
        drop(unscaled);
        let columns = rows.transposed();
        let algebra = centre.algebra()?;
        let scalar = |c| RationalMatrix::direct_sum(&vec![algebra.left(&c); count]);
        let mut tables = CornerBasis {
            gram: rows.times(&columns),
            scalars: algebra.basis().map(scalar).collect(),
            corner: Vec::new(),
            ideal,
            centre,
            recipes: recipes.clone(),
            columns,
            scale,
        };
        for &left in &recipes[1..] {
            let product = |&right| table(ideal, |at| at.sandwich_after(&at.sandwich(left), right));
            let products: Vec<_> = recipes.iter().map(product).try_collect()?;
            let pairings = tables.pairings(&RationalMatrix::joined(products));
            let coordinates = tables.gram.solve(&pairings).ok_or_else(degenerate)?;
            (tables.corner).push(coordinates.substituted(&algebra.right_by_basis()));
        }
        Ok(tables)
    }

    /// The pairings of the elements of `D` with these columns of coefficients.
    fn pairings(&self, tables: &RationalMatrix) -> RationalMatrix {
        tables
            .transposed()
            .times(&self.columns)
            .multiple(&self.scale)
    }

    fn scalars(&self, matrices: Vec<RationalMatrix>) -> Vec<Scalar> {
        let values = self.centre.numbers.iter().cloned();
        Vec::from_iter(
            values
                .zip(matrices)
                .map(|(value, matrix)| Scalar { value, matrix }),
        )
    }

    /// The coordinates of some `c f x f` that span `D`: from the double cosets of the basis, and by chance.
    fn some_sandwiches(&self) -> Result<RationalMatrix> {
        let (hecke, induced) = (&self.ideal.hecke, &self.ideal.hecke.induced);
        let of_recipe = |&(slot, k): &Recipe| {
            let word = induced.words[hecke.orbits[hecke.basis[slot].0].coset];
            word.shifted(induced.order, k as u32)
        };
        let points = self.recipes.iter().map(of_recipe);
        let points = points.chain(induced.random_cosets(SPARE_SANDWICHES, 0));
        let pairings = (self.columns).select_rows(points.map(|x| x.number(induced.order)));
        let coordinates = self.gram.solve(&pairings).ok_or_else(degenerate)?;
        let multiples = self.scalars.iter().map(|c| coordinates.times(c));
        Ok(RationalMatrix::stacked(multiples))
    }

    /// A maximal order, by its left multiplications on a lattice in `D`; and the pairings of the basis of
    /// that lattice. The order holds all that keep the lattice of the sandwiches.
    fn order(&self) -> Attempt<(Order, RationalMatrix)> {
        if self.corner.is_empty() {
            let order = Order::new(&[], &self.scalars(self.scalars.clone()), &[])?;
            return Ok((order, self.gram.clone()));
        }
        let (coordinates, dimension) = (self.some_sandwiches()?, self.gram.rows());
        let vectors = coordinates.times(&self.gram);
        let gram = coordinates.times(&vectors.transposed()).normalised_floats();
        let (space, [probes, functionals]) = Space::of_values(&gram, &vectors, dimension)?;
        let (probes, gram) = (
            coordinates.select_rows(probes),
            self.gram.select_columns(functionals.clone()),
        );
        let images = |x: &RationalMatrix| probes.times(&x.times(&gram));
        let scalars = Vec::from_iter(self.scalars.iter().map(images));
        let basis = space.invariant_basis(
            &vectors.select_columns(functionals.clone()),
            [&[], &scalars],
            &1.into(),
            &Pieces::whole(dimension),
            &mut Budget::new(BRANCHING_BUDGET),
        )?;
        let corner = Vec::from_iter(self.corner.iter().map(images));
        let scalars = self.scalars(scalars);
        let matrices = maximal_order(&basis, &scalars, &corner)?;
        let on_basis = scalars
            .iter()
            .map(|c| basis.matrix(&c.matrix))
            .try_collect()?;
        let pairings = (basis.values).moved_columns(dimension, functionals.into_iter().enumerate());
        Ok((
            Order::of_basis(&[], &self.scalars(on_basis), matrices)?,
            pairings,
        ))
    }
}

impl SandwichTable {
    pub fn new(ideal: &Ideal, invariants: &Invariants) -> Attempt<Self> {
        let centre = ideal.hecke.centre.lowered();
        let count = ideal.hecke.induced.points() * ideal.rank.pow(2) * centre.degree();
        GaveUp::if_above(
            "the number of coefficients of the division algebra",
            count,
            MAX_PAIRINGS,
        )?;
        control::report(|| "tabulating the division algebra".into());
        let tables = CornerBasis::new(ideal)?;
        let (order, lattice) = tables.order()?;
        let one = lattice.solve(&tables.gram.row(0)).ok_or_else(degenerate)?;
        let of_order =
            RationalMatrix::stacked(order.matrices.iter().map(|x| one.times(x))).times(&lattice);
        let mut subfield = None;
        if let Some(given) = &ideal.subfield {
            let pairings = tables.pairings(&table(ideal, |at| at.quotient(&given.element))?);
            let coordinates = of_order.solve(&pairings).ok_or_else(degenerate)?;
            subfield = Some(Scalar {
                value: given.alpha.clone(),
                matrix: RationalMatrix::combination(&coordinates.entries(), &order.matrices),
            });
        }
        let coordinates = tables.gram.solve(&of_order).ok_or_else(degenerate)?;
        let form = coordinates.times(&of_order.transposed());
        Ok(SandwichTable {
            division: PresentedOrder::new(order, subfield.as_ref(), &centre, invariants)?,
            form: form.normalised_floats(),
            pairings: tables.columns,
            of_order: of_order.primitive(),
        })
    }

    /// Where each entry has these pairings, its coordinates in the order, up to one scalar.
    pub fn coordinates(&self, pairings: &RationalMatrix) -> Result<RationalMatrix> {
        let entries =
            pairings.reshaped(pairings.rows() * pairings.columns() / self.of_order.rows());
        let coordinates = self.of_order.solve(&entries).ok_or_else(degenerate)?;
        Ok(coordinates.reshaped(pairings.rows()))
    }
}
