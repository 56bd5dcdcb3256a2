//! Centralisers and conjugating elements in a permutation group, by a search through a stabiliser
//! chain (Leon, *Permutation group algorithms based on partitions, I*, 1991).
//!
//! A node of the tree of `g` is an element `t` that takes some chosen points to the first base points.
//! A point is coloured by the orbits, under the stabiliser of those base points, that `t` gives to its
//! cycle. The next point is chosen in the rarest colour. So conjugate elements have the same tree, with
//! the same *traces* of the colours. Hashes only prune: what is found is checked on all points.

use super::chain::Chain;
use super::permutation::orbits;
use super::{Group, Permutation, PermutationGroup};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::ring::{random::Random, BigInt};
use crate::thresholds::group::{BACKTRACK_PAIRS, BACKTRACK_PASS, BACKTRACK_SYMMETRIES};
use itertools::Itertools;
use std::cell::{OnceCell, RefCell};
use std::{collections::BTreeMap, rc::Rc};

/// Odd, so that its powers do not vanish modulo `2^64`.
const RADIX: u64 = 0x9e37_79b9_7f4a_7c15;

#[inline]
fn mixed(word: u64) -> u64 {
    Random::new(word).word()
}

pub struct Backtrack {
    pub group: PermutationGroup,
    chain: Chain,
    /// For each depth and point, a hash of its orbit under the stabiliser of so many base points.
    marks: Vec<Vec<u64>>,
    budget: RefCell<Budget>,
}

/// An element with its cycles, one after another.
pub struct Cycles {
    pub element: Permutation,
    points: Vec<u32>,
    lengths: Vec<u32>,
    /// For each of the points `x`, a hash of the orbitals of its pairs with `x g`, `x g^2`, ...
    orbitals: Vec<u64>,
}

/// The first way from the root of an element's tree to a leaf.
pub struct FirstPath<'a> {
    cycles: &'a Cycles,
    /// The nodes, from the root; and for each but the leaf, its colour's points and its child's trace.
    nodes: Vec<Permutation>,
    cells: Vec<Vec<u32>>,
    traces: Vec<u64>,
}

/// The children of a node as far as they have been seen, one for each orbit of its symmetries.
#[derive(Default)]
pub struct Branches(Option<Vec<Branch>>);

struct Branch {
    point: u32,
    trace: Option<u64>,
    below: Branches,
}

/// A node on the way of a search. Its data are found when they are needed.
struct Node<'a> {
    depth: usize,
    parent: Option<(&'a Node<'a>, u32)>,
    element: OnceCell<Permutation>,
    /// Elements of the centraliser that fix the chosen points.
    symmetries: OnceCell<Rc<[Permutation]>>,
}

impl Branch {
    fn unseen(point: u32) -> Self {
        Branch {
            point,
            trace: None,
            below: Branches::default(),
        }
    }
}

impl<'a> Node<'a> {
    fn known(depth: usize, element: &Permutation, symmetries: Rc<[Permutation]>) -> Self {
        Node {
            depth,
            parent: None,
            element: element.clone().into(),
            symmetries: symmetries.into(),
        }
    }

    fn child(&'a self, point: u32) -> Self {
        Node {
            depth: self.depth + 1,
            parent: Some((self, point)),
            element: OnceCell::new(),
            symmetries: OnceCell::new(),
        }
    }
}

impl Backtrack {
    /// For a group of exactly that size.
    pub fn new(group: PermutationGroup, size: &BigInt, budget: Budget) -> Attempt<Self> {
        let (chain, degree) = (group.chain(&[], &mut Random::new(0)), group.degree());
        if chain.size() != *size {
            return Err(GaveUp::because("the group does not have the given order"));
        }
        let all = Vec::from_iter(0..degree as u32);
        let marks = |depth| {
            let numbers = orbits(degree, &all, &chain.stabiliser(depth)).numbers;
            numbers.into_iter().map(|k| mixed(k.into())).collect()
        };
        Ok(Backtrack {
            marks: (0..=chain.levels.len()).map(marks).collect(),
            budget: budget.into(),
            group,
            chain,
        })
    }

    /// Counts so many passes over the points.
    pub fn spend(&self, passes: usize) -> Attempt<()> {
        control::checkpoint();
        let work = passes * (self.group.degree() + BACKTRACK_PASS);
        (self.budget.borrow_mut()).spend(work as u64, "the search for conjugating elements")
    }

    pub fn cycles(&self, element: Permutation) -> Cycles {
        let (mut points, mut lengths) = (Vec::with_capacity(element.degree()), Vec::new());
        let mut orbitals = Vec::with_capacity(element.degree());
        element.for_each_cycle(|start, length| {
            let cycle = itertools::iterate(start, |&x| element.image(x));
            let later = cycle.clone().skip(1).take(BACKTRACK_PAIRS.min(length - 1));
            let hash = later.fold(0, |hash, x| {
                mixed(hash ^ self.orbital(start, x).unwrap_or(0))
            });
            orbitals.extend(std::iter::repeat_n(hash, length));
            points.extend(cycle.take(length));
            lengths.push(length as u32);
        });
        Cycles {
            element,
            points,
            lengths,
            orbitals,
        }
    }

    /// A hash of the orbit of a pair of points, if the first is in the first basic orbit.
    fn orbital(&self, first: u32, second: u32) -> Option<u64> {
        let level = self.chain.levels.first()?;
        level.tree.contains(first as usize).then_some(())?;
        let moved = |x, k: usize| self.chain.letters[k].permutation.image(x);
        Some(self.marks[1][level.word_home(first).fold(second, moved) as usize])
    }

    /// For some orbitals: how many pairs of a point and its image lie in it, for each element. These
    /// class functions are combinations of characters with algebraic integers.
    pub fn orbital_counts(&self, elements: &[&Permutation]) -> Vec<Vec<usize>> {
        let mut counts = BTreeMap::new();
        for (k, g) in elements.iter().enumerate() {
            for orbital in (0..g.degree() as u32).filter_map(|x| self.orbital(x, g.image(x))) {
                if counts.len() < BACKTRACK_PAIRS || counts.contains_key(&orbital) {
                    counts
                        .entry(orbital)
                        .or_insert_with(|| vec![0; elements.len()])[k] += 1;
                }
            }
        }
        counts.into_values().collect()
    }

    fn step(&self, t: &Permutation, depth: usize, point: u32) -> Permutation {
        let (mut t, word) = (
            t.clone(),
            self.chain.levels[depth].word_home(t.image(point)),
        );
        word.for_each(|k| t.multiply(&self.chain.letters[k].permutation));
        t
    }

    fn element<'a>(&self, node: &'a Node) -> &'a Permutation {
        node.element.get_or_init(|| {
            let (parent, point) = node.parent.expect("the root has its element");
            self.step(self.element(parent), parent.depth, point)
        })
    }

    /// A few random elements of the stabiliser of the last point. Too few only prune less.
    fn symmetries<'a>(&self, node: &'a Node) -> &'a Rc<[Permutation]> {
        node.symmetries.get_or_init(|| {
            let (parent, point) = node.parent.expect("the root has its symmetries");
            let (above, random) = (self.symmetries(parent), &mut Random::new(point.into()));
            if above.iter().all(|g| g.image(point) == point) {
                return Rc::clone(above);
            }
            let count = BACKTRACK_SYMMETRIES.min(above.len() + 2);
            let above = PermutationGroup::generated_by(above.to_vec());
            let mut found = above
                .point_stabiliser(point as usize, count, random)
                .generators;
            found.retain(|g| g.moved_point().is_some());
            found.into()
        })
    }

    /// Along the cycles, a rolling hash of the marks that the cycle meets from each point on.
    fn colours(&self, cycles: &Cycles, t: &Permutation, depth: usize) -> Vec<u64> {
        let marks = &self.marks[depth];
        let mark = |(&x, orbitals): (&u32, &u64)| marks[t.image(x) as usize] ^ orbitals;
        let mut colours = Vec::from_iter(cycles.points.iter().zip(&cycles.orbitals).map(mark));
        let mut rest = &mut colours[..];
        for &length in &cycles.lengths {
            let cycle;
            (cycle, rest) = rest.split_at_mut(length as usize);
            let prepend = |hash: u64, mark: u64| hash.wrapping_mul(RADIX).wrapping_add(mark);
            let mut hash = cycle.iter().rfold(0, |hash, &mark| prepend(hash, mark));
            let turn = RADIX.wrapping_pow(length);
            for colour in cycle.iter_mut().rev() {
                hash = prepend(hash, *colour).wrapping_sub(colour.wrapping_mul(turn));
                *colour = hash;
            }
        }
        colours
    }

    fn trace(colours: &[u64]) -> u64 {
        (colours.iter()).fold(0, |sum: u64, &colour| sum.wrapping_add(mixed(colour)))
    }

    /// The points of the rarest colour among those that can go to the next base point.
    fn cell(&self, cycles: &Cycles, t: &Permutation, depth: usize, colours: &[u64]) -> Vec<u32> {
        let tree = &self.chain.levels[depth].tree;
        let coloured = colours.iter().zip(&cycles.points);
        let coloured = coloured.filter(|(_, &x)| tree.contains(t.image(x) as usize));
        let counts = coloured.clone().map(|x| *x.0).sorted_unstable();
        let (_, rarest) = (counts.dedup_with_count().min()).expect("an orbit has a point");
        Vec::from_iter(coloured.filter(|x| *x.0 == rarest).map(|x| *x.1))
    }

    pub fn first_path<'a>(&self, cycles: &'a Cycles) -> Attempt<FirstPath<'a>> {
        let mut nodes = vec![self.group.identity()];
        let mut colours = self.colours(cycles, &nodes[0], 0);
        let (mut cells, mut traces) = (Vec::new(), Vec::new());
        for depth in 0..self.chain.levels.len() {
            self.spend(16)?;
            cells.push(self.cell(cycles, &nodes[depth], depth, &colours));
            nodes.push(self.step(&nodes[depth], depth, cells[depth][0]));
            colours = self.colours(cycles, &nodes[depth + 1], depth + 1);
            traces.push(Self::trace(&colours));
        }
        Ok(FirstPath {
            cycles,
            nodes,
            cells,
            traces,
        })
    }

    fn branches(&self, cycles: &Cycles, node: &Node) -> Vec<Branch> {
        let t = self.element(node);
        let mut cell = self.cell(cycles, t, node.depth, &self.colours(cycles, t, node.depth));
        if cell.len() > 1 {
            let first = orbits(t.degree(), &cell, self.symmetries(node)).representatives;
            cell = Vec::from_iter(first.into_iter().map(|x| x as u32));
        }
        cell.into_iter().map(Branch::unseen).collect()
    }

    /// An element below a node that conjugates this element to that of the first path.
    fn below(
        &self,
        cycles: &Cycles,
        node: &Node,
        branches: &mut Branches,
        target: &FirstPath,
    ) -> Attempt<Option<Permutation>> {
        if node.depth == self.chain.levels.len() {
            self.spend(16)?;
            let x = self
                .element(node)
                .times(&target.nodes[node.depth].inverse());
            let conjugates = cycles.element.times(&x) == x.times(&target.cycles.element);
            return Ok(conjugates.then_some(x));
        } else if branches.0.is_none() {
            self.spend(64)?;
        }
        for branch in branches
            .0
            .get_or_insert_with(|| self.branches(cycles, node))
        {
            if let Some(x) = self.along(cycles, node, branch, target)? {
                return Ok(Some(x));
            }
        }
        Ok(None)
    }

    fn along(
        &self,
        cycles: &Cycles,
        node: &Node,
        branch: &mut Branch,
        target: &FirstPath,
    ) -> Attempt<Option<Permutation>> {
        let child = node.child(branch.point);
        if branch.trace.is_none() {
            self.spend(8)?;
            let colours = self.colours(cycles, self.element(&child), child.depth);
            branch.trace = Some(Self::trace(&colours));
        }
        match branch.trace == Some(target.traces[node.depth]) {
            true => self.below(cycles, &child, &mut branch.below, target),
            false => Ok(None),
        }
    }

    /// An element that conjugates this one to that of the first path, if there is one. The symmetries
    /// commute with this one, and the branches are remembered from earlier searches for it.
    pub fn conjugator(
        &self,
        cycles: &Cycles,
        symmetries: &Rc<[Permutation]>,
        branches: &mut Branches,
        target: &FirstPath,
    ) -> Attempt<Option<Permutation>> {
        let root = Node::known(0, &target.nodes[0], Rc::clone(symmetries));
        self.below(cycles, &root, branches, target)
    }

    /// Generators of the centraliser, and its size: from the leaf up, the orbit of each chosen point
    /// under the stabiliser of the earlier ones.
    pub fn centraliser(&self, first_path: &FirstPath) -> Attempt<(Vec<Permutation>, BigInt)> {
        let (cycles, degree) = (first_path.cycles, self.group.degree());
        let (mut generators, mut size) = (Vec::new(), BigInt::ONE);
        for (depth, cell) in first_path.cells.iter().enumerate().rev() {
            let mut excluded = Vec::new();
            generators.extend((depth == 0).then(|| cycles.element.clone()));
            loop {
                let known = orbits(degree, cell, &generators);
                let mut is_open = vec![true; known.count()];
                (excluded.iter().chain(&cell[..1]))
                    .for_each(|&x| is_open[known.of(x as usize)] = false);
                let node = Node::known(depth, &first_path.nodes[depth], generators.clone().into());
                let mut found = None;
                for k in (0..known.count()).filter(|&k| is_open[k]) {
                    let point = known.representatives[k] as u32;
                    found = self.along(cycles, &node, &mut Branch::unseen(point), first_path)?;
                    match found {
                        Some(_) => break,
                        None => excluded.push(point),
                    }
                }
                match found {
                    Some(x) => generators.push(x),
                    None => break size *= known.sizes[0],
                }
            }
        }
        Ok((generators, size))
    }
}
