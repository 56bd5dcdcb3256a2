//! A subgroup that grows by cyclic steps, and its linear characters.
//!
//! The members are listed coset by coset, so the place of a member spells its exponents in the
//! steps. A linear character is the list of its exponents at the steps, over the order of the
//! whole group; it is trivial on the subgroup at the bottom.

use super::ListedGroup;

const OUTSIDE: u32 = u32::MAX;

pub struct CyclicStep {
    pub generator: usize,
    pub relative_order: usize,
    /// The place of the generator's power by the relative order.
    power: usize,
}

pub struct Tower<'a> {
    group: &'a ListedGroup,
    bottom: usize,
    pub steps: Vec<CyclicStep>,
    pub members: Vec<usize>,
    places: Vec<u32>,
}

impl<'a> Tower<'a> {
    /// Starts from the members of a normal subgroup, the identity first.
    pub fn new(group: &'a ListedGroup, members: Vec<usize>) -> Self {
        let mut places = vec![OUTSIDE; group.size()];
        for (&h, place) in members.iter().zip(0..) {
            places[h] = place;
        }
        Tower {
            group,
            bottom: members.len(),
            steps: Vec::new(),
            members,
            places,
        }
    }

    pub fn contains(&self, g: usize) -> bool {
        self.places[g] != OUTSIDE
    }

    /// Adds an element that normalises the subgroup.
    pub fn push(&mut self, generator: usize) {
        let (size, mut power) = (self.members.len(), generator);
        while !self.contains(power) {
            for place in 0..size {
                let member = self.group.mul(self.members[place], power);
                self.places[member] = self.members.len() as u32;
                self.members.push(member);
            }
            power = self.group.mul(power, generator);
        }
        if self.members.len() > size {
            self.steps.push(CyclicStep {
                generator,
                relative_order: self.members.len() / size,
                power: self.places[power] as usize,
            });
        }
    }

    /// Goes back to the first steps.
    pub fn truncate(&mut self, steps: usize) {
        let dropped = self.steps.drain(steps..);
        let index: usize = dropped.map(|step| step.relative_order).product();
        for member in self.members.drain(self.members.len() / index..) {
            self.places[member] = OUTSIDE;
        }
    }

    /// The exponent at `g` of a character of the first steps, unless `g` lies outside these.
    pub fn exponent(&self, character: &[usize], g: usize) -> Option<usize> {
        self.contains(g)
            .then(|| self.exponent_at(character, self.places[g] as usize))?
    }

    fn exponent_at(&self, character: &[usize], place: usize) -> Option<usize> {
        let (mut rest, mut sum) = ((place / self.bottom) as u32, 0);
        for (step, exponent) in self.steps.iter().zip(character) {
            if rest == 0 {
                break;
            }
            sum += (rest % step.relative_order as u32) as usize * exponent;
            rest /= step.relative_order as u32;
        }
        (rest == 0).then(|| sum % self.group.size())
    }

    /// The extension with that number of a character of the first steps, modulo whose kernel the
    /// subgroup is abelian. The numbers run up to the index of those steps.
    pub fn extension(&self, character: &[usize], mut number: usize) -> Vec<usize> {
        let mut extension = character.to_vec();
        for step in &self.steps[character.len()..] {
            let order = step.relative_order;
            let power = (self.exponent_at(&extension, step.power)).expect("a power lies below");
            extension.push((power + number % order * self.group.size()) / order);
            number /= order;
        }
        extension
    }

    /// The number of a power of an extension, whose exponents at the last steps are given.
    pub fn number(&self, exponents: &[usize], power: usize) -> usize {
        let size = self.group.size();
        let digits = self.steps.iter().rev().zip(exponents.iter().rev());
        digits.fold(0, |number, (step, exponent)| {
            number * step.relative_order + exponent * power % size * step.relative_order / size
        })
    }
}
