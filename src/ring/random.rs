//! A seeded generator (SplitMix64). Chance only guides searches, and its stream is
//! fixed here because the units that a search finds must be the same on every run.

pub struct Random(u64);

impl Random {
    #[inline]
    pub fn new(seed: u64) -> Self {
        Random(seed)
    }

    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A number in `0..bound`.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.word()) * bound as u128) >> 64) as usize
    }

    /// A number in `-bound..=bound`.
    pub fn signed(&mut self, bound: usize) -> i64 {
        self.below(2 * bound + 1) as i64 - bound as i64
    }

    /// So many different numbers below the bound, or all.
    pub fn distinct(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let (count, mut numbers) = (count.min(bound), Vec::from_iter(0..bound as u32));
        (0..count).for_each(|k| numbers.swap(k, k + self.below(bound - k)));
        Vec::from_iter(numbers[..count].iter().map(|&x| x as usize))
    }
}
