//! Linear systems over `Z/k`, for a prime power `k`, with the columns added one by one.

use crate::ring::integers::inverse_mod;
use num_integer::Integer;

/// The span of some vectors in Howell's form. Each row is followed by the coefficients
/// that express it in the vectors that were accepted.
pub struct Span {
    modulus: u32,
    length: usize,
    rows: Vec<Option<Vec<u32>>>,
    accepted: usize,
}

impl Span {
    pub fn new(modulus: usize, length: usize) -> Self {
        Span {
            modulus: modulus as u32,
            length,
            rows: vec![None; length],
            accepted: 0,
        }
    }

    /// Clears leading entries, and returns the first position that no row can clear.
    fn reduce(&self, vector: &mut Vec<u32>) -> Option<usize> {
        let k = u64::from(self.modulus);
        vector.resize(vector.len().max(self.length + self.accepted), 0);
        let lazy = k * k * (self.length as u64 + 1) < 1 << 32;
        let stuck = (0..self.length).find(|&i| {
            let entry = vector[i] % self.modulus;
            match &self.rows[i] {
                _ if entry == 0 => false,
                Some(row) if entry.is_multiple_of(row[i]) => {
                    let factor = self.modulus - entry / row[i];
                    let pairs = vector[i..].iter_mut().zip(&row[i..]);
                    if lazy && factor == 1 {
                        pairs.for_each(|(x, &y)| *x += y);
                    } else if lazy {
                        pairs.for_each(|(x, &y)| *x += factor * y);
                    } else {
                        pairs.for_each(|(x, &y)| {
                            *x = ((u64::from(*x) + u64::from(factor) * u64::from(y)) % k) as u32
                        });
                    }
                    false
                }
                _ => true,
            }
        });
        vector.iter_mut().for_each(|x| *x %= self.modulus);
        stuck
    }

    fn scaled(&self, vector: &[u32], factor: u32) -> Vec<u32> {
        vector
            .iter()
            .map(|&x| (u64::from(x) * u64::from(factor) % u64::from(self.modulus)) as u32)
            .collect()
    }

    /// Accepts the vector if it enlarges the span.
    pub fn insert(&mut self, mut vector: Vec<u32>) -> bool {
        crate::control::checkpoint();
        if self.reduce(&mut vector).is_none() {
            return false;
        }
        vector.push(1);
        self.accepted += 1;
        let mut pending = vec![vector];
        while let Some(mut vector) = pending.pop() {
            let Some(i) = self.reduce(&mut vector) else {
                continue;
            };
            let divisor = vector[i].gcd(&self.modulus);
            let unit = inverse_mod((vector[i] / divisor) as usize, self.modulus as usize);
            let row = self.scaled(&vector, unit as u32);
            if divisor > 1 {
                pending.push(self.scaled(&row, self.modulus / divisor));
            }
            pending.extend(self.rows[i].replace(row));
        }
        true
    }

    /// Coefficients of the accepted vectors whose combination is the target.
    pub fn solve(&self, target: &[u32]) -> Option<Vec<u32>> {
        let mut vector = target.to_vec();
        let solved = self.reduce(&mut vector).is_none();
        solved.then(|| self.scaled(&vector[self.length..], self.modulus - 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn solves_exactly_the_solvable_systems() {
        let mut random = Random::new(3);
        for k in [2u32, 8, 9] {
            for _ in 0..300 {
                let mut draw =
                    || -> Vec<u32> { (0..3).map(|_| random.below(k as usize) as u32).collect() };
                let (columns, target) = ([draw(), draw(), draw()], draw());
                let hits = |vectors: &[&Vec<u32>], x: &[u32]| {
                    (0..3).all(|i| {
                        vectors.iter().zip(x).map(|(v, c)| v[i] * c).sum::<u32>() % k == target[i]
                    })
                };
                let all: Vec<_> = columns.iter().collect();
                let solvable = (0..k * k * k).any(|t| hits(&all, &[t % k, t / k % k, t / k / k]));
                let mut span = Span::new(k as usize, 3);
                let kept: Vec<_> = columns.iter().filter(|v| span.insert(v.to_vec())).collect();
                assert_eq!(
                    span.solve(&target).map(|x| hits(&kept, &x)),
                    solvable.then_some(true)
                );
            }
        }
    }
}
