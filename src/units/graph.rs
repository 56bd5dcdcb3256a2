//! Few generators of the stabiliser of a point, and few relators of a finite group, by colouring
//! the edges of the graph of an action (J. Cannon's method).
//!
//! The edge from `p` by the letter `s` stands for the element `t(p) s t(p s)^-1`, where `t` is the
//! path in a spanning tree. These elements generate the stabiliser (Schreier). An edge is coloured
//! once its element is known to be a product of the chosen ones. The product around a relator is 1,
//! so the last uncoloured edge of such a cycle may be coloured too.

use crate::control;
use crate::group::tree::Tree;
use crate::thresholds::units::SWEEP_GAIN;
use std::collections::VecDeque;

/// The letter `2 k` is generator `k`, and `2 k + 1` is its inverse.
pub type Letters = Vec<usize>;

pub fn inverse(word: &[usize]) -> Letters {
    word.iter().rev().map(|letter| letter ^ 1).collect()
}

/// The word in which generator `k` has become generator `names[k]`.
pub fn renamed(word: &[usize], names: &[usize]) -> Letters {
    word.iter().map(|k| 2 * names[k / 2] + k % 2).collect()
}

/// The word in which generator `k` has become the word `values[k]`.
pub fn substituted(word: &[usize], values: &[Letters]) -> Letters {
    let mut result = Letters::with_capacity(word.len());
    for &letter in word {
        let value = values[letter / 2].iter();
        match letter % 2 {
            0 => result.extend(value),
            _ => result.extend(value.rev().map(|x| x ^ 1)),
        }
    }
    result
}

/// The rotations of a relator and of its inverse.
fn rotations(relator: &[usize]) -> impl Iterator<Item = Letters> {
    let turns = |word: Letters| (0..word.len()).map(move |k| [&word[k..], &word[..k]].concat());
    [relator.to_vec(), inverse(relator)]
        .into_iter()
        .flat_map(turns)
}

/// The rotations of all relators by their first letters, the shortest first.
fn cycles(letters: usize, relators: &[Letters]) -> Vec<Vec<Letters>> {
    let mut all = Vec::from_iter(relators.iter().flat_map(|relator| rotations(relator)));
    all.sort_by(|x, y| (x.len(), x).cmp(&(y.len(), y)));
    all.dedup();
    let mut cycles = vec![Vec::new(); letters];
    all.into_iter()
        .for_each(|cycle| cycles[cycle[0]].push(cycle));
    cycles
}

/// A point and a letter.
type Edge = (usize, usize);

/// A transitive action, with a tree of shortest paths from the point 0.
pub struct Graph {
    letters: usize,
    /// The images of one point after another under all letters.
    images: Vec<u32>,
    tree: Tree,
}

impl Graph {
    /// From the image of a point under a generator.
    pub fn new(points: usize, generators: usize, image: impl Fn(usize, usize) -> usize) -> Self {
        let letters = 2 * generators;
        let mut images = vec![0; points * letters];
        for (p, k) in itertools::iproduct!(0..points, 0..generators) {
            let q = image(p, k);
            images[p * letters + 2 * k] = q as u32;
            images[q * letters + 2 * k + 1] = p as u32;
        }
        let tree = Tree::new(points, 0, letters, |p, s| images[p * letters + s] as usize);
        assert_eq!(tree.order.len(), points, "the action is transitive");
        Graph {
            letters,
            images,
            tree,
        }
    }

    pub fn points(&self) -> usize {
        self.tree.order.len()
    }

    pub fn generators(&self) -> usize {
        self.letters / 2
    }

    pub fn image(&self, p: usize, letter: usize) -> usize {
        self.images[p * self.letters + letter] as usize
    }

    pub fn path(&self, p: usize) -> Letters {
        self.tree.path(p)
    }

    pub fn element(&self, (p, letter): Edge) -> Letters {
        let back = inverse(&self.path(self.image(p, letter)));
        [self.path(p), vec![letter], back].concat()
    }

    fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        let from = |&p: &u32| (0..self.letters).map(move |letter| (p as usize, letter));
        self.tree.order.iter().flat_map(from)
    }

    fn tree(&self) -> impl Iterator<Item = Edge> + '_ {
        (self.tree.edges[1..].iter()).map(|&(p, letter)| (p as usize, letter as usize))
    }

    /// Each in one of its two directions, from the shortest `element` on.
    pub fn edges_outside_tree(&self) -> Vec<Edge> {
        let depths = self.tree.spread(0, |depth, _| depth + 1);
        let is_in_tree = |(p, letter): Edge| {
            let q = self.image(p, letter);
            q != 0 && self.tree.edges[q] == (p as u32, letter as u32)
        };
        let is_outside = |&(p, letter): &Edge| {
            !is_in_tree((p, letter)) && !is_in_tree((self.image(p, letter), letter ^ 1))
        };
        let forwards = self.edges().filter(|edge| edge.1 % 2 == 0);
        let mut edges = Vec::from_iter(forwards.filter(is_outside));
        edges.sort_by_key(|&(p, letter)| depths[p] + depths[self.image(p, letter)]);
        edges
    }

    /// Generators of the stabiliser of 0, in a group in which these relators hold. A second pass,
    /// from the last to the first, drops those that later ones have made needless.
    pub fn stabiliser(&self, relators: &[Letters]) -> Vec<Letters> {
        let first = Colouring::new(self, relators).needed(self.edges());
        let second = Colouring::new(self, relators).needed(first.into_iter().rev());
        second
            .iter()
            .rev()
            .map(|&edge| self.element(edge))
            .collect()
    }

    /// Defining relators of a group that acts regularly.
    pub fn relators(&self) -> Vec<Letters> {
        let (mut colouring, mut relators) = (Colouring::new(self, &[]), Vec::new());
        for edge in self.edges() {
            if !colouring.has(edge) {
                let mut relator = self.element(edge);
                while relator.len() > 2 && relator[0] ^ 1 == relator[relator.len() - 1] {
                    relator = relator[1..relator.len() - 1].to_vec();
                }
                relators.push(relator);
                colouring.apply(&relators);
            }
        }
        relators
    }
}

/// The bit of an image that marks its edge as coloured.
const COLOURED: u32 = 1 << 31;

struct Colouring<'a> {
    graph: &'a Graph,
    images: Vec<u32>,
    uncoloured: usize,
    cycles: Vec<Vec<Letters>>,
    /// Edges whose cycles have not been looked at since they were coloured.
    pending: VecDeque<Edge>,
}

impl<'a> Colouring<'a> {
    fn new(graph: &'a Graph, relators: &[Letters]) -> Self {
        let mut colouring = Colouring {
            graph,
            images: graph.images.clone(),
            uncoloured: graph.images.len() / 2,
            cycles: Vec::new(),
            pending: VecDeque::new(),
        };
        graph.tree().for_each(|edge| colouring.colour(edge));
        colouring.apply(relators);
        colouring
    }

    fn has(&self, (p, letter): Edge) -> bool {
        self.images[p * self.graph.letters + letter] & COLOURED != 0
    }

    fn colour(&mut self, (p, letter): Edge) {
        let (q, letters) = (self.graph.image(p, letter), self.graph.letters);
        self.images[p * letters + letter] |= COLOURED;
        self.images[q * letters + (letter ^ 1)] |= COLOURED;
        self.uncoloured -= 1;
        self.pending.push_back((p, letter));
    }

    /// The only uncoloured edge of the cycle from that point, if it has just one.
    fn gap(&self, mut p: usize, cycle: &[usize]) -> Option<Edge> {
        let mut gap = None;
        for &letter in cycle {
            let image = self.images[p * self.graph.letters + letter];
            if image & COLOURED == 0 && gap.replace((p, letter)).is_some() {
                return None;
            }
            p = (image & !COLOURED) as usize;
        }
        gap
    }

    fn apply(&mut self, relators: &[Letters]) {
        self.cycles = cycles(self.graph.letters, relators);
        self.sweep();
        self.deduce();
    }

    /// Looks at the cycles of every uncoloured edge, which settles all that were pending.
    fn sweep(&mut self) {
        self.pending.clear();
        for (p, letter) in self.graph.edges().filter(|edge| edge.1 % 2 == 0) {
            let closes = |cycle: &Letters| self.gap(p, cycle).is_some();
            if !self.has((p, letter)) && self.cycles[letter].iter().any(closes) {
                control::checkpoint();
                self.colour((p, letter));
            }
        }
    }

    /// Colours all that follows, from the new edges or from the uncoloured ones, whichever is less
    /// work.
    fn deduce(&mut self) {
        while let Some((p, letter)) = self.pending.pop_front() {
            control::checkpoint();
            if self.pending.len() * SWEEP_GAIN > self.uncoloured + self.graph.points() / SWEEP_GAIN
            {
                self.sweep();
                continue;
            }
            for k in 0..self.cycles[letter].len() {
                if let Some(edge) = self.gap(p, &self.cycles[letter][k]) {
                    self.colour(edge);
                }
            }
        }
    }

    /// Those of the edges that are uncoloured when their turn comes.
    fn needed(mut self, edges: impl Iterator<Item = Edge>) -> Vec<Edge> {
        let mut needed = Vec::new();
        for edge in edges {
            if !self.has(edge) {
                needed.push(edge);
                self.colour(edge);
                self.deduce();
            }
        }
        needed
    }
}
