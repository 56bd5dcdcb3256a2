//! The double cosets `H w H`, from the induced action of a linear character `lambda` of `H`.
//!
//! Write `e` for the idempotent of `lambda`. A *slot* is a double coset together with a power `u`
//! for which `e w u(e)` is not zero. On any other element of that double coset, the coefficient of
//! `e w u(e)` differs from that of `w` by a root of unity, whose exponent is the *phase*.

use super::induced::{apply, Induced, Point};
use std::ops::Range;

pub struct DoubleCoset {
    /// Its first coset, whose word is `w`, and the number of its cosets.
    pub coset: usize,
    pub size: usize,
    pub slots: Range<usize>,
    /// The location of `1 / w`.
    pub inverse: Location,
}

/// `g = h w h'` in the double coset `orbit`, with `lambda(h) = zeta^left`, `lambda(h') = zeta^right`.
#[derive(Clone, Copy, Default)]
pub struct Location {
    pub orbit: usize,
    left: u32,
    right: u32,
}

pub struct DoubleCosets {
    /// They are the orbits of `H` on its cosets.
    pub orbits: Vec<DoubleCoset>,
    /// The double coset and the power `u` of each slot.
    pub basis: Vec<(usize, usize)>,
    /// The locations of the points `(c, 0)`.
    locations: Vec<Location>,
    order: usize,
}

impl Location {
    #[inline]
    fn phase(self, u: usize, order: usize) -> usize {
        (self.left as usize + u * self.right as usize) % order
    }
}

impl DoubleCosets {
    /// With the slots of these powers.
    pub fn new(induced: &Induced, powers: &[usize]) -> Self {
        let order = induced.order;
        let mut locations: Vec<Option<Location>> = vec![None; induced.index()];
        let (mut orbits, mut basis) = (Vec::new(), Vec::new());
        for (coset, &word) in induced.words.iter().enumerate() {
            if locations[coset].is_some() {
                continue;
            }
            let (orbit, mut powers) = (orbits.len(), powers.to_vec());
            let locate = |point: Point, right: u32| Location {
                orbit,
                left: (order as u32 - point.exponent) % order as u32,
                right: right % order as u32,
            };
            locations[coset] = Some(locate(word, 0));
            let (mut members, mut next) = (vec![(word, 0)], 0);
            while let Some(&(point, right)) = members.get(next) {
                for h in &induced.stabiliser {
                    let image = apply(order, h, point);
                    let new = locate(image, right + h[0].exponent);
                    match &mut locations[image.coset as usize] {
                        Some(old) => powers.retain(|&u| old.phase(u, order) == new.phase(u, order)),
                        unseen => members.push((image, unseen.insert(new).right)),
                    }
                }
                next += 1;
            }
            orbits.push(DoubleCoset {
                coset,
                size: members.len(),
                slots: basis.len()..basis.len() + powers.len(),
                inverse: Location::default(),
            });
            basis.extend(powers.into_iter().map(|u| (orbit, u)));
        }
        let mut found = DoubleCosets {
            orbits,
            basis,
            locations: locations.into_iter().flatten().collect(),
            order,
        };
        for k in 0..found.orbits.len() {
            let inverse = induced.retreat(Point::default(), found.orbits[k].coset);
            found.orbits[k].inverse = found.locate(inverse);
        }
        found
    }

    /// The location of `1 / g`, from that of `g`.
    #[inline]
    pub fn inverse(&self, location: Location) -> Location {
        let (inverse, order) = (self.orbits[location.orbit].inverse, self.order as u32);
        Location {
            orbit: inverse.orbit,
            left: inverse.left + order - location.right,
            right: inverse.right + 2 * order - location.left,
        }
    }

    #[inline]
    pub fn locate(&self, point: Point) -> Location {
        let location = self.locations[point.coset as usize];
        Location {
            left: location.left + point.exponent,
            ..location
        }
    }

    /// The `k` such that the part at `slot` is `zeta^-k` times its coefficient at this location.
    #[inline]
    pub fn phase(&self, location: Location, slot: usize) -> usize {
        location.phase(self.basis[slot].1, self.order)
    }

    pub fn slots(&self, location: Location) -> Range<usize> {
        self.orbits[location.orbit].slots.clone()
    }

    pub fn slot(&self, orbit: usize, u: usize) -> Option<usize> {
        let mut slots = self.orbits[orbit].slots.clone();
        slots.find(|&slot| self.basis[slot].1 % self.order == u % self.order)
    }

    /// The slot of the power 1 and the phase at a point, unless `e x e` vanishes there for all `x`.
    pub fn untwisted(&self, point: Point) -> Option<(usize, usize)> {
        let location = self.locate(point);
        let slot = self.slot(location.orbit, 1)?;
        Some((slot, self.phase(location, slot)))
    }

    /// The number of cosets in the double coset of a slot.
    pub fn size_at(&self, slot: usize) -> usize {
        self.orbits[self.basis[slot].0].size
    }
}
