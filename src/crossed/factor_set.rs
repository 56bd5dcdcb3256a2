//! Factor sets, as tables on a Galois group.

use crate::field::{Cyc, Field};
use itertools::{iproduct, iterate};

/// A table `tau(u, v)` on a group of automorphisms of a field. Its entries are numbers,
/// or exponents `j` that stand for `zeta_modulus^j`.
#[derive(Clone, Debug)]
pub struct FactorSet<T> {
    pub field: Field,
    /// The least residues of the automorphisms, the identity first.
    pub group: Vec<usize>,
    pub values: Vec<T>,
    slots: Vec<usize>,
}

impl<T> FactorSet<T> {
    /// The table whose entry at the positions `i, j` in the group is `value(i, j)`.
    pub fn new(field: &Field, group: &[usize], mut value: impl FnMut(usize, usize) -> T) -> Self {
        let pairs = iproduct!(0..group.len(), 0..group.len());
        Self::from_values(field, group, pairs.map(|(i, j)| value(i, j)).collect())
    }

    /// From the entries, row by row.
    pub fn from_values(field: &Field, group: &[usize], values: Vec<T>) -> Self {
        let mut slots = vec![usize::MAX; field.degree()];
        for (slot, &u) in group.iter().enumerate() {
            slots[field.position(u)] = slot;
        }

        FactorSet {
            field: field.clone(),
            group: group.to_vec(),
            values,
            slots,
        }
    }

    /// The position in the group of the automorphism `u`.
    pub fn slot(&self, u: usize) -> usize {
        self.slots[self.field.position(u)]
    }

    pub fn at(&self, u: usize, v: usize) -> &T {
        &self.values[self.slot(u) * self.group.len() + self.slot(v)]
    }

    pub fn centre(&self) -> Field {
        self.field.fixed_field(self.group.iter().copied())
    }

    pub fn generators(&self) -> Vec<usize> {
        let units = self.centre().fixer_generators().into_iter();
        units.filter(|&u| !self.field.is_fixed_by(u)).collect()
    }
}

impl FactorSet<usize> {
    /// Whether the `zeta^exponent z_u` multiply as the group does, for roots of unity of the field.
    pub fn is_trivialised_by_roots(&self, exponents: &[usize]) -> bool {
        let n = self.field.modulus;
        let of = |u: usize| exponents[self.slot(u)];
        let holds = |(&u, &v)| (of(u) + u * of(v) + self.at(u, v)) % n == of(u * v);
        let step = n / self.field.roots_of_unity();
        exponents.iter().all(|j| j.is_multiple_of(step))
            && iproduct!(&self.group, &self.group).all(holds)
    }

    pub fn numbers(&self) -> FactorSet<Cyc> {
        let root = |&j: &usize| Cyc::root(self.field.modulus, j);
        let roots = self.values.iter().map(root).collect();
        FactorSet::from_values(&self.field, &self.group, roots)
    }
}

/// The element `x z_u` of a crossed product.
pub type Homogeneous = (Cyc, usize);

impl FactorSet<Cyc> {
    /// The factor set with scalars extended to `base`, unless the table lacks part of that group.
    pub fn extended(&self, base: &Field) -> Option<Self> {
        let field = self.field.compositum(base);
        let group = field.group_over(base);
        let known = group.iter().all(|&u| self.slot(u) != usize::MAX);
        known.then(|| FactorSet::new(&field, &group, |i, j| self.at(group[i], group[j]).clone()))
    }

    pub fn exponents(&self) -> Option<FactorSet<usize>> {
        let logarithms = self.values.iter().map(|x| self.field.logarithm(x));
        let values = logarithms.collect::<Option<_>>()?;
        Some(FactorSet::from_values(&self.field, &self.group, values))
    }

    pub fn multiply(&self, (x, u): &Homogeneous, (y, v): &Homogeneous) -> Homogeneous {
        let coefficient = &(x * &y.galois(*u)) * self.at(*u, *v);
        (coefficient, self.field.compose(*u, *v))
    }

    /// `1, z, ..., z^count`.
    pub fn powers(&self, z: &Homogeneous, count: usize) -> Vec<Homogeneous> {
        let powers = iterate((Cyc::one(), 1), |power| self.multiply(power, z));
        powers.take(count + 1).collect()
    }

    /// A triple of positions at which associativity fails. For a normalised table it is
    /// enough that the last runs over generators.
    pub fn defect(&self) -> Option<[usize; 3]> {
        let lasts = [self.generators(), vec![1]].concat();
        let (u, v, w) = iproduct!(&self.group, &self.group, &lasts).find(|&(&u, &v, &w)| {
            crate::control::checkpoint();
            self.at(u, v) * self.at(u * v, w) != &self.at(v, w).galois(u) * self.at(u, v * w)
        })?;
        Some([u, v, w].map(|&u| self.slot(u)))
    }

    /// Whether the `gamma_u z_u` multiply as the group does.
    pub fn is_trivialised_by(&self, gamma: &[Cyc]) -> bool {
        let unit = |u: usize| (gamma[self.slot(u)].clone(), u);
        let holds = |(v, &u)| self.multiply(&unit(u), &unit(v)).0 == gamma[self.slot(u * v)];
        gamma[0] == Cyc::one() && iproduct!(self.generators(), &self.group).all(holds)
    }
}
