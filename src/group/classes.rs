//! The conjugacy classes of a listed group: its orbits on itself.

use super::listed::ListedGroup;
use super::tree::Orbits;
use crate::{error::Result, require};

pub type Classes = Orbits;

fn classes_of(group: &ListedGroup, elements: impl Iterator<Item = usize>) -> Classes {
    let conjugate = |x, k| group.conjugate_by_generator(x, k);
    Orbits::meeting(group.size(), elements, group.generators.len(), conjugate)
}

impl Classes {
    /// The classes in the order of their first elements.
    pub fn new(group: &ListedGroup) -> Self {
        classes_of(group, 0..group.size())
    }

    pub fn with_representatives(group: &ListedGroup, representatives: &[usize]) -> Result<Self> {
        let classes = classes_of(group, representatives.iter().copied());
        require!(
            classes.count() == representatives.len()
                && classes.sizes.iter().sum::<usize>() == group.size(),
            "every class needs exactly one representative"
        );
        Ok(classes)
    }

    /// The classes of `1, g, g^2, ...`, as many as the order of the representative `g`.
    pub fn powers(&self, group: &ListedGroup, class: usize) -> Vec<usize> {
        let next = |&x: &usize| Some(group.mul(x, self.representatives[class])).filter(|&x| x != 0);
        Vec::from_iter(std::iter::successors(Some(0), next).map(|x| self.of(x)))
    }
}
