//! Factor sets, as tables on a Galois group.

use crate::field::{Cyc, Field};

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
        let mut slots = vec![usize::MAX; field.degree()];
        for (slot, &u) in group.iter().enumerate() {
            slots[field.position(u)] = slot;
        }
        let s = group.len();
        let values = (0..s * s).map(|k| value(k / s, k % s)).collect();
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

    pub fn map<S>(&self, convert: impl Fn(&T) -> S) -> FactorSet<S> {
        let s = self.group.len();
        FactorSet::new(&self.field, &self.group, |i, j| {
            convert(&self.values[i * s + j])
        })
    }
}

impl FactorSet<usize> {
    /// Whether the `zeta^exponent z_u` multiply as the group does, for roots of unity of the field.
    pub fn is_trivialised_by_roots(&self, exponents: &[usize]) -> bool {
        let n = self.field.modulus;
        let of = |u: usize| exponents[self.slot(u)];
        let holds = |u: usize, v: usize| (of(u) + u * of(v) + self.at(u, v)) % n == of(u * v);
        let step = n / self.field.roots_of_unity();
        exponents.iter().all(|j| j.is_multiple_of(step))
            && (self.group.iter()).all(|&u| self.group.iter().all(|&v| holds(u, v)))
    }

    pub fn numbers(&self) -> FactorSet<Cyc> {
        self.map(|&j| Cyc::root(self.field.modulus, j))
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
        let all: Vec<usize> = self
            .values
            .iter()
            .map(|x| self.field.logarithm(x))
            .collect::<Option<_>>()?;
        Some(FactorSet::new(&self.field, &self.group, |i, j| {
            all[i * self.group.len() + j]
        }))
    }

    pub fn multiply(&self, (x, u): &Homogeneous, (y, v): &Homogeneous) -> Homogeneous {
        (
            &(x * &y.galois(*u)) * self.at(*u, *v),
            self.field.compose(*u, *v),
        )
    }

    /// `1, z, ..., z^count`.
    pub fn powers(&self, z: &Homogeneous, count: usize) -> Vec<Homogeneous> {
        let one = (Cyc::integer(1), 1);
        std::iter::successors(Some(one), |power| Some(self.multiply(power, z)))
            .take(count + 1)
            .collect()
    }

    /// A triple of positions at which associativity fails. For a normalised table it is
    /// enough that the last runs over generators.
    pub fn defect(&self) -> Option<[usize; 3]> {
        let lasts = [self.generators(), vec![1]].concat();
        let pairs = self
            .group
            .iter()
            .flat_map(|&u| self.group.iter().map(move |&v| (u, v)));
        let mut triples = pairs.flat_map(|(u, v)| lasts.iter().map(move |&w| [u, v, w]));
        let found = triples.find(|&[u, v, w]| {
            crate::control::checkpoint();
            self.at(u, v) * self.at(self.field.compose(u, v), w)
                != &self.at(v, w).galois(u) * self.at(u, self.field.compose(v, w))
        });
        found.map(|triple| triple.map(|u| self.slot(u)))
    }

    /// Whether the `gamma_u z_u` multiply as the group does.
    pub fn is_trivialised_by(&self, gamma: &[Cyc]) -> bool {
        let unit = |u: usize| (gamma[self.slot(u)].clone(), u);
        let holds =
            |u: usize, v: usize| self.multiply(&unit(u), &unit(v)).0 == gamma[self.slot(u * v)];
        gamma[0] == Cyc::integer(1)
            && self
                .generators()
                .iter()
                .all(|&v| self.group.iter().all(|&u| holds(u, v)))
    }
}
