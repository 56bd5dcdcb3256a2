//! The theorem of Brauer and Witt in a simple module, with no list of any subgroup.
//!
//! For a prime `l`, some group `<a> P`, with an `l`-group `P` that normalises `<a>`, has a
//! constituent of `chi` whose multiplicity and field degree are prime to `l`. It is induced from a
//! linear character `lambda` of a subgroup `H`, which Clifford's theory finds along a central series
//! of `P`. Each `lambda` on the way is known by its eigenspace alone.

use super::cuts::{Candidate, Cut, Embedding, Idempotent};
use super::seeds::eigenspaces::eigenvalues;
use crate::crossed::FactorSet;
use crate::decomposition::given::Given;
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::matrix::modular::Matrix;
use num_integer::Integer;
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Elementary {
    pub prime: usize,
    /// The element `a`, and the exponent of the group, or a multiple of it.
    pub element: Word,
    pub exponent: usize,
    /// Generators of `P` along a central series with factors of prime order, the lowest first.
    pub series: Vec<Word>,
}

/// A linear character with the cyclotomic algebra of its normaliser.
pub struct Seed {
    /// That of `lambda`, whose rank is its multiplicity.
    pub idempotent: Rc<Idempotent>,
    /// For each `u` in the group of `tau`, an element `t` with `lambda(t h / t) = lambda(h)^u`.
    pub normaliser: Vec<Word>,
    pub tau: FactorSet<usize>,
}

/// A linear character `lambda` of a subgroup that is normal in the group that is left.
struct Stage {
    space: Candidate,
    order: usize,
    /// Generators, along the series, of the stabiliser of `lambda` modulo its subgroup.
    stabiliser: Vec<Word>,
    /// For exponents `u` modulo the order, an element that takes `lambda` to its `u`-th power.
    twists: BTreeMap<usize, Word>,
}

struct Climb<'a> {
    given: &'a Given,
    at: &'a Embedding<'a>,
    base: &'a Field,
    prime: usize,
}

impl Climb<'_> {
    fn moved(&self, vector: &[u64], g: Word) -> Vec<u64> {
        self.at.simple.on_rows(&[vector.to_vec()], g).remove(0)
    }

    /// The factor by which one vector is a multiple of another.
    fn ratio(&self, multiple: &[u64], vector: &[u64]) -> Option<u64> {
        let (zp, place) = (self.at.roots.zp, vector.iter().position(|&x| x != 0)?);
        Some(zp.mul(multiple[place], zp.inverse(vector[place])?))
    }

    fn eigenvalue(&self, eigenvector: &[u64], y: Word) -> Option<u64> {
        self.ratio(&self.moved(eigenvector, y), eigenvector)
    }

    /// The orbit of an eigenvector of `y` under a group that keeps its space, as one element for each
    /// eigenvalue; and generators of the stabiliser of its eigenvalue, along the series.
    fn orbit(
        &self,
        vector: &[u64],
        y: Word,
        generators: &[Word],
    ) -> Option<(BTreeMap<u64, Word>, Vec<Word>)> {
        let program = &self.given.program;
        let label = |g: Word| self.eigenvalue(&self.moved(vector, g), y);
        let (mut orbit, mut stabiliser) = (BTreeMap::new(), Vec::new());
        orbit.insert(label(Word::ONE)?, Word::ONE);
        for &g in generators {
            if let Some(t) = orbit.get(&label(g)?) {
                stabiliser.push(program.product([g, t.inverse()]));
                continue;
            }
            let mut block: Vec<Word> = orbit.values().copied().collect();
            for _ in 1..self.prime {
                for t in &mut block {
                    *t = program.product([*t, g]);
                    orbit.insert(label(*t)?, *t);
                }
            }
        }
        Some((orbit, stabiliser))
    }

    /// The extension of `lambda` that has that root at `y`, with the eigenvalues of its conjugates.
    fn extended(&self, stage: &Stage, y: Word, root: Cyc) -> Option<(Stage, Vec<u64>)> {
        let (program, zp) = (&self.given.program, self.at.roots.zp);
        let (order, value) = (stage.order.lcm(&root.order), self.at.residue(&root));
        let field = || stage.space.idempotent.field.with_roots(order);
        let space = (stage.space).cut(self.at, Cut::Eigenspace { element: y, root }, field)?;
        let vector = &space.images.rows[0];
        let (orbit, stabiliser) = self.orbit(vector, y, &stage.stabiliser)?;
        let members: Matrix = orbit.values().map(|&c| self.moved(vector, c)).collect();
        let mut reached = BTreeMap::new();
        for (&u, &t) in &stage.twists {
            for (member, &c) in members.iter().zip(orbit.values()) {
                reached.insert((u, self.eigenvalue(&self.moved(member, t), y)?), [c, t]);
            }
        }
        let twist = |u: usize| {
            let factors = reached.get(&(u % stage.order, zp.pow(value, u as u64)))?;
            Some((u % order, program.product(*factors)))
        };
        let automorphisms = self.base.with_roots(order).group_over(self.base);
        let stage = Stage {
            twists: automorphisms.into_iter().filter_map(twist).collect(),
            space,
            order,
            stabiliser,
        };
        Some((stage, orbit.into_keys().collect()))
    }

    /// Depth first through the extensions of `lambda` by `y`, and then by the rest of the series.
    fn from(&self, stage: &Stage, y: Word) -> Option<Seed> {
        let order = self.given.order(&self.at.simple.carrier, y)?;
        let order = order.gcd(&self.at.roots.order);
        let mut met = Vec::new();
        for exponent in eigenvalues(self.at, &stage.space.images.rows, y, order) {
            let root = Cyc::least_root(order, exponent);
            if met.contains(&self.at.residue(&root)) {
                continue;
            }
            let (mut next, conjugates) = self.extended(stage, y, root)?;
            met.extend(conjugates);
            let degree = self.base.with_roots(next.order).degree() / self.base.degree();
            let seed = if (degree / next.twists.len()).is_multiple_of(self.prime) {
                None
            } else if next.stabiliser.is_empty() {
                self.seed(next)
            } else {
                let y = next.stabiliser.remove(0);
                self.from(&next, y)
            };
            if seed.is_some() {
                return seed;
            }
        }
        None
    }

    /// The seed of a character that only its own subgroup fixes, if `l` does not divide its
    /// multiplicity.
    fn seed(&self, stage: Stage) -> Option<Seed> {
        if stage.space.rank().is_multiple_of(self.prime) {
            return None;
        }
        let field = self.base.with_roots(stage.order);
        let twist = |u: usize| Some((u, *stage.twists.get(&(u % stage.order))?));
        let (group, normaliser): (Vec<usize>, Vec<Word>) =
            (field.group_over(self.base).into_iter().filter_map(twist)).unzip();
        let vector = &stage.space.images.rows[0];
        let translates: Matrix = normaliser.iter().map(|&t| self.moved(vector, t)).collect();
        let step = field.modulus / stage.order;
        let logarithms: BTreeMap<u64, usize> = (0..stage.order)
            .map(|j| (self.at.residue(&Cyc::root(stage.order, j)), j * step))
            .collect();
        let exponent = |i: usize, j: usize| {
            let product = field.compose(group[i], group[j]);
            let product = group.iter().position(|&u| u == product)?;
            let moved = self.moved(&translates[i], normaliser[j]);
            (logarithms.get(&self.ratio(&moved, &translates[product])?)).copied()
        };
        let tau = FactorSet::new(&field, &group, exponent);
        let tau = (!tau.values.contains(&None)).then(|| tau.map(|j| j.unwrap_or(0)))?;
        Some(Seed {
            idempotent: stage.space.idempotent,
            normaliser,
            tau,
        })
    }
}

/// A seed in this subgroup whose algebra has the invariants of the component over the base, at the
/// subgroup's prime; if there is one.
pub fn seed(
    given: &Given,
    at: &Embedding,
    whole: &Candidate,
    base: &Field,
    subgroup: &Elementary,
) -> Option<Seed> {
    let climb = Climb {
        given,
        at,
        base,
        prime: subgroup.prime,
    };
    let start = Stage {
        space: whole.clone(),
        order: 1,
        stabiliser: subgroup.series.clone(),
        twists: BTreeMap::from([(0, Word::ONE)]),
    };
    climb.from(&start, subgroup.element)
}
