//! Random elements of the stabiliser of a point, and of the centralisers of involutions.

use super::program::{Element, Sampler};
use crate::decomposition::given::Given;
use crate::matrix::echelon::random_row;
use crate::meataxe::carrier::{Carrier, Simple};
use crate::ring::random::Random;

/// Random elements that make a Schreier tree shallow.
const SHORTCUTS: usize = 3;

/// The most commuting involutions; the elements that are tried for the next; and the elements that
/// stand for its centraliser.
const INVOLUTIONS: usize = 6;
const TRIALS: usize = 12;
const CENTRALISING: usize = 5;

pub struct Stabiliser<'a> {
    points: &'a Carrier,
    point: usize,
    group: Sampler,
    /// For each point of the orbit, an element that takes it to the first.
    transversal: Vec<Option<Element>>,
}

impl<'a> Stabiliser<'a> {
    /// That of the first point that the generators move in a monomial module, if there is one.
    pub fn new(points: &'a Carrier, generators: &[Element], random: &mut Random) -> Option<Self> {
        let (program, degree) = (&points.program, points.transposed.dimension);
        let is_moved = |&x: &usize| generators.iter().any(|&g| points.preimage(x, g) != x);
        let point = (0..degree).find(is_moved)?;
        let mut group = Sampler::new(program, generators, random);
        let letters = [group.several(SHORTCUTS), generators.to_vec()].concat();
        let mut transversal = vec![None; degree];
        transversal[point] = Some(Element::ONE);
        let (mut orbit, mut next) = (vec![(point, Element::ONE)], 0);
        while let Some(&(image, home)) = orbit.get(next) {
            for &g in &letters {
                let preimage = points.preimage(image, g);
                transversal[preimage].get_or_insert_with(|| {
                    let longer = program.product([g, home]);
                    orbit.push((preimage, longer));
                    longer
                });
            }
            next += 1;
        }
        Some(Stabiliser {
            points,
            point,
            group,
            transversal,
        })
    }

    pub fn draw(&mut self) -> Element {
        let g = self.group.draw();
        let image = self.points.preimage(self.point, g.inverse());
        let home = self.transversal[image].expect("the orbit is closed");
        self.points.program.product([g, home])
    }
}

/// Commuting involutions, of which each cuts an eigenspace of those before it. The centraliser of
/// one comes from the dihedral groups that it generates with its conjugates (Bray).
pub fn commuting_involutions(given: &Given, simple: &Simple) -> Vec<Element> {
    let (program, zp, mut random) = (&given.program, simple.zp, Random::new(0));
    let order = |g| given.order(&simple.carrier, g);
    let mut eigenvector = random_row(zp, simple.dimension, &mut random);
    let (mut group, mut found) = (given.sampler(&mut random), Vec::new());
    while found.len() < INVOLUTIONS {
        let cutting = |g: Element| {
            let t = program.power(g, order(g).filter(|n| n % 2 == 0)? / 2);
            let image = simple
                .on_rows(std::slice::from_ref(&eigenvector), t)
                .remove(0);
            let is_cut = image != eigenvector && image != zp.scaled(&eigenvector, zp.p - 1);
            is_cut.then_some((t, image))
        };
        let Some((t, image)) = group.several(TRIALS).into_iter().find_map(cutting) else {
            break;
        };
        zp.add_multiple(&mut eigenvector, 1, &image);
        let centralising = |g: Element| {
            let commutator = program.commutator(t, g);
            let n = order(commutator)?;
            let half = program.power(commutator, n / 2);
            Some(program.product((n % 2 == 1).then_some(g).into_iter().chain([half])))
        };
        let elements = group.several(CENTRALISING).into_iter();
        let centraliser: Vec<Element> = elements.filter_map(centralising).collect();
        group = Sampler::new(program, &centraliser, &mut random);
        found.push(t);
    }
    found
}
