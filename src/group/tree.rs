//! Breadth-first spanning trees of a transitive action.

#[derive(Clone)]
pub struct Tree {
    /// The points that were reached, the root first.
    pub order: Vec<u32>,
    /// For each point but the root, the point before it and the letter that leads from there.
    pub edges: Vec<(u32, u32)>,
}

impl Tree {
    pub fn new(
        points: usize,
        root: usize,
        letters: usize,
        image: impl Fn(usize, usize) -> usize,
    ) -> Self {
        const UNSEEN: (u32, u32) = (u32::MAX, 0);
        let (mut order, mut edges) = (vec![root as u32], vec![UNSEEN; points]);
        edges[root] = (root as u32, 0);
        let mut next = 0;
        while next < order.len() && order.len() < points {
            for letter in 0..letters {
                let to = image(order[next] as usize, letter);
                if edges[to] == UNSEEN {
                    edges[to] = (order[next], letter as u32);
                    order.push(to as u32);
                }
            }
            next += 1;
        }
        Tree { order, edges }
    }

    /// The letters from a point back to the root.
    pub fn path_back(&self, point: usize) -> impl Iterator<Item = usize> + '_ {
        let mut at = point as u32;
        std::iter::from_fn(move || {
            let (before, letter) = self.edges[at as usize];
            (std::mem::replace(&mut at, before) != self.order[0]).then_some(letter as usize)
        })
    }

    /// Carries a value from the root to every point, by `step(value, letter)`.
    pub fn spread<T: Clone>(&self, start: T, step: impl Fn(T, usize) -> T) -> Vec<T> {
        let mut values = vec![start; self.edges.len()];
        for &point in &self.order[1..] {
            let (before, letter) = self.edges[point as usize];
            values[point as usize] = step(values[before as usize].clone(), letter as usize);
        }
        values
    }
}

/// How many random elements keep a tree on so many points shallow.
pub fn shortcuts(points: usize) -> usize {
    (2 * points.ilog2() as usize).saturating_sub(10)
}

pub fn is_permutation(images: impl ExactSizeIterator<Item = usize>) -> bool {
    let mut seen = vec![false; images.len()];
    images.into_iter().all(|x| {
        seen.get_mut(x)
            .is_some_and(|flag| !std::mem::replace(flag, true))
    })
}
