//! The conjugacy classes of a listed group.

use super::ListedGroup;
use crate::{error::Result, require};

const UNSEEN: u32 = u32::MAX;

pub struct Classes {
    pub representatives: Vec<usize>,
    pub sizes: Vec<usize>,
    /// The class of each element.
    pub numbers: Vec<u32>,
}

impl Classes {
    /// The classes in the order of their first elements.
    pub fn new(group: &ListedGroup) -> Self {
        Classes::meeting(group, 0..group.size())
    }

    pub fn with_representatives(group: &ListedGroup, representatives: &[usize]) -> Result<Self> {
        let classes = Classes::meeting(group, representatives.iter().copied());
        require!(
            classes.count() == representatives.len() && !classes.numbers.contains(&UNSEEN),
            "every class needs exactly one representative"
        );
        Ok(classes)
    }

    fn meeting(group: &ListedGroup, elements: impl Iterator<Item = usize>) -> Self {
        let (mut representatives, mut sizes) = (Vec::new(), Vec::new());
        let (mut numbers, mut pending) = (vec![UNSEEN; group.size()], Vec::new());
        for start in elements {
            if numbers[start] != UNSEEN {
                continue;
            }
            let (class, mut size) = (sizes.len() as u32, 0);
            numbers[start] = class;
            pending.push(start);
            while let Some(x) = pending.pop() {
                size += 1;
                for y in group.neighbours(x) {
                    if std::mem::replace(&mut numbers[y], class) != class {
                        pending.push(y);
                    }
                }
            }
            representatives.push(start);
            sizes.push(size);
        }
        Classes {
            representatives,
            sizes,
            numbers,
        }
    }

    pub fn count(&self) -> usize {
        self.sizes.len()
    }

    #[inline]
    pub fn of(&self, g: usize) -> usize {
        self.numbers[g] as usize
    }

    /// The classes of `1, g, g^2, ...`, as many as the order of the representative `g`.
    pub fn powers(&self, group: &ListedGroup, class: usize) -> Vec<usize> {
        let g = self.representatives[class];
        std::iter::successors(Some(0), |&x| Some(group.mul(x, g)).filter(|&x| x != 0))
            .map(|x| self.of(x))
            .collect()
    }
}
