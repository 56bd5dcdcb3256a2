//! From generators of a permutation group and its order: a chain whose letters are all words in the
//! generators. It gives a short word for each element, and defining relations.
//!
//! The few generators of each level are words in those of the level above. So the relations are
//! few, and a representation needs the matrix of each letter once, and then a few products for
//! each element.

use super::chain::{Chain, Level};
use super::permutation::Permutation;
use crate::ring::random::Random;
use crate::ring::BigInt;
use crate::thresholds::group::{MAX_FRUITLESS, PRESENTATION_STRIDE, SUBGROUPS_PATIENCE};
use crate::{ensure, error::Result};

/// The first letters are the generators. The chain is complete, since its size is the order.
pub fn chain_of_words(generators: Vec<Permutation>, order: &BigInt) -> Result<Chain> {
    let (mut chain, mut random) = (Chain::default(), Random::new(0));
    let mut letters: Vec<usize> = (generators.into_iter())
        .map(|g| chain.add_letter(g, Vec::new()))
        .collect();
    letters.retain(|&k| chain.letters[k].permutation.moved_point().is_some());
    while let Some(&first) = letters.first() {
        let moved = |&k: &usize| chain.letters[k].permutation.moved_point();
        let point = letters.iter().filter_map(moved).min().expect("no identity");
        let degree = chain.letters[first].permutation.degree();
        chain.levels.push(Level::new(point, degree));
        // Each step in a tree is a matrix product, so no excess depth is tolerated.
        chain.add_generators(chain.levels.len() - 1, &letters, 0);
        letters = stabilising_letters(&mut chain, order, &mut random);
    }
    ensure!(
        chain.size() == *order,
        "the permutations do not generate a group of order {order}"
    );
    Ok(chain)
}

/// Letters that generate the stabiliser of the last base point. The level's own generators that
/// fix it come first, since they cost no product. The others are random, and so few.
fn stabilising_letters(chain: &mut Chain, order: &BigInt, random: &mut Random) -> Vec<usize> {
    let level = chain.levels[chain.levels.len() - 1].clone();
    // A subgroup with more than half of the elements has them all.
    let half = order / chain.size() / 2;
    let is_whole = |subgroup: &Chain| subgroup.size() > half;
    let (mut subgroup, mut generators, mut letters) = (Chain::default(), Vec::new(), Vec::new());
    let (point, mut own) = (level.orbit()[0], level.generators.clone());
    own.retain(|&k| chain.letters[k].permutation.image(point) == point);
    let (mut own, mut walk, mut fruitless) = (own.into_iter(), None, 0);
    while !is_whole(&subgroup) && fruitless < MAX_FRUITLESS {
        let start = own.next().unwrap_or_else(|| {
            // Strides of one length would never leave a subgroup whose index divides that length.
            let steps = 0..PRESENTATION_STRIDE + level.generators.len() + fruitless % 2;
            let steps = steps.map(|_| level.letters[random.below(level.letters.len())]);
            *walk.insert(chain.abbreviate(walk.into_iter().chain(steps).collect()))
        });
        let image = chain.letters[start].permutation.image(point);
        let word: Vec<usize> = [start].into_iter().chain(level.word_home(image)).collect();
        let g = chain.product(&word);
        fruitless += 1;
        if subgroup.insert(&g).is_none() {
            generators.push(g);
            letters.push(chain.abbreviate(word));
            subgroup.extend(&generators, is_whole, SUBGROUPS_PATIENCE, random);
            fruitless = 0;
        }
    }
    letters
}
