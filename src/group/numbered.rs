//! A listed group, from a power-conjugate presentation or from permutations.
//!
//! The caller never lists the elements. It names one by its coordinates: the exponents in the
//! presentation, or the images of a base.

use super::{tree::NumberedOrbit, ListedGroup, Permutation};
use crate::{error::Result, malformed, require};
use itertools::iproduct;

/// The relations of the generator `g` with the later ones, as exponents.
pub struct Relations {
    pub relative_order: usize,
    /// `g` to the power of its relative order.
    pub power: Vec<u32>,
    /// `x^g` for each later generator `x`.
    pub conjugates: Vec<Vec<u32>>,
}

enum Places {
    /// The exponents are the digits of the place, with these radices.
    Exponents(Vec<usize>),
    BaseImages(NumberedOrbit<Vec<u32>>),
}

pub struct Numbered {
    pub group: ListedGroup,
    places: Places,
}

impl Numbered {
    pub fn from_presentation(presentation: &[Relations]) -> Result<Self> {
        let mut numbered = Numbered {
            group: ListedGroup::new(1, 0, &[])?,
            places: Places::Exponents(Vec::new()),
        };
        let (mut actions, mut radices) = (Vec::new(), Vec::new());
        for relations in presentation.iter().rev() {
            actions = numbered.extended_actions(&actions, relations)?;
            radices.insert(0, relations.relative_order);
            numbered = Numbered {
                group: ListedGroup::new(actions[0].len(), 0, &actions)?,
                places: Places::Exponents(radices.clone()),
            };
        }
        Ok(numbered)
    }

    /// The right multiplications on the elements `g^a x` of a cyclic extension, by `g` and by
    /// the old generators: `g^a x g = g^(a + 1) x^g`.
    fn extended_actions(&self, old: &[Vec<u32>], relations: &Relations) -> Result<Vec<Vec<u32>>> {
        let (group, size) = (&self.group, self.group.size());
        require!(
            relations.conjugates.len() == old.len(),
            "each later generator needs a conjugate"
        );
        let power = self.element(&relations.power)?;
        let images = relations.conjugates.iter().map(|x| self.element(x));
        let images: Vec<usize> = images.collect::<Result<_>>()?;
        let conjugated = group.spread(0, |x, k| group.mul(x, images[k]));
        let pairs = || iproduct!(0..relations.relative_order, 0..size);
        let by_new = |(a, place): (usize, usize)| {
            let x = conjugated[group.numbers[place] as usize];
            match a + 1 < relations.relative_order {
                true => ((a + 1) * size) as u32 + group.places[x],
                false => group.places[group.mul(power, x)],
            }
        };
        let mut actions = vec![pairs().map(by_new).collect()];
        for action in old {
            actions.push(
                pairs()
                    .map(|(a, x)| (a * size) as u32 + action[x])
                    .collect(),
            );
        }
        Ok(actions)
    }

    /// The group of that size that the permutations generate.
    pub fn from_permutations(size: usize, base: &[u32], all: &[Permutation]) -> Result<Self> {
        let image = |x: &Vec<u32>, g: &Permutation| x.iter().map(|&x| g.image(x)).collect();
        let orbit = NumberedOrbit::new(base.to_vec(), all, image, size);
        let orbit = (orbit.filter(|orbit| orbit.points.len() == size))
            .ok_or_else(|| malformed!("the permutations must generate a group of that size"))?;
        Ok(Numbered {
            group: ListedGroup::new(size, 0, &orbit.actions)?,
            places: Places::BaseImages(orbit),
        })
    }

    /// The element with these coordinates. Exponents may have leading zeros.
    pub fn element(&self, coordinates: &[u32]) -> Result<usize> {
        let place = match &self.places {
            Places::BaseImages(orbit) => orbit.positions.get(coordinates).map(|&x| x as usize),
            Places::Exponents(radices) => (coordinates.len().checked_sub(radices.len()))
                .map(|extra| coordinates.split_at(extra))
                .filter(|(leading, _)| leading.iter().all(|&a| a == 0))
                .and_then(|(_, digits)| {
                    digits.iter().zip(radices).try_fold(0, |place, (&a, &r)| {
                        ((a as usize) < r).then(|| place * r + a as usize)
                    })
                }),
        };
        let place = place.ok_or_else(|| malformed!("no element has these coordinates"))?;
        Ok(self.group.numbers[place] as usize)
    }

    pub fn coordinates(&self, element: usize) -> Vec<u32> {
        let mut place = self.group.places[element] as usize;
        match &self.places {
            Places::BaseImages(orbit) => orbit.points[place].clone(),
            Places::Exponents(radices) => {
                let mut digits = vec![0; radices.len()];
                for (digit, radix) in digits.iter_mut().zip(radices).rev() {
                    (*digit, place) = ((place % radix) as u32, place / radix);
                }
                digits
            }
        }
    }
}
