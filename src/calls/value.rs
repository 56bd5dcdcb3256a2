//! What crosses between GAP and the kernel.

use crate::error::{Attempt, GaveUp};
use crate::field::Cyc;
use crate::ring::lift::Rationals;
use crate::ring::{Big, BigInt};
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{ensure, error::Result, malformed, require};
use num_integer::Integer;
use num_traits::Signed;
use std::borrow::Cow;
use std::hash::{DefaultHasher, Hash, Hasher};

pub type Call = fn(&Value) -> Result<Value>;

#[derive(Clone, Debug)]
pub enum Value {
    Fail,
    Bool(bool),
    /// A rational number of small numerator and denominator.
    Fraction(i64, i64),
    Number(Box<Cyc>),
    Text(String),
    /// A list of small integers.
    Integers(Vec<i64>),
    /// Positions from 1 on, as the bytes of a string, which GAP's collector need not read.
    Packed(Vec<u32>),
    List(Vec<Value>),
    /// A list of lists of that length, which share their equal entries.
    Tables(Box<Rationals>, usize),
    Record(Vec<(Cow<'static, str>, Value)>),
}

pub fn check_conductor(conductor: usize) -> Result<usize> {
    ensure!(
        (1..=MAX_CONDUCTOR).contains(&conductor),
        "the conductor is {conductor}, and the limit on the conductor is {MAX_CONDUCTOR}"
    );
    Ok(conductor)
}

impl Value {
    /// A cyclotomic number, from exponents with numerators and denominators.
    pub fn from_terms(order: usize, terms: Vec<(usize, (BigInt, BigInt))>) -> Result<Self> {
        check_conductor(order)?;
        let is_valid = terms
            .iter()
            .all(|(j, (_, d))| *j < order && d.is_positive());
        require!(is_valid, "a term must have an exponent and a denominator");
        let common = (terms.iter()).fold(BigInt::ONE, |common, (_, (_, d))| common.lcm(d));
        let terms = terms.into_iter().map(|(j, (n, d))| (j, n * &common / d));
        Ok(Cyc::new(order, terms.collect(), common).into())
    }

    pub fn record(fields: Vec<(&'static str, Value)>) -> Self {
        let named = |(name, value): (&'static str, Value)| (name.into(), value);
        Value::Record(fields.into_iter().map(named).collect())
    }

    /// The value of an attempt, or else `rec(gaveUp := "the reason")`. An error stays an error.
    pub fn or_reason(attempt: Attempt<Value>) -> Result<Self> {
        attempt.or_else(|reason: GaveUp| {
            let sentence = Value::Text(reason.or_error()?.to_string());
            Ok(record!(gaveUp = sentence))
        })
    }

    /// About how many bytes this takes in GAP.
    pub fn bytes(&self) -> usize {
        let number = |x: &BigInt| 32 + x.bits() as usize / 8;
        match self {
            Value::Fail | Value::Bool(_) | Value::Fraction(_, 1) => 8,
            Value::Fraction(..) => 48,
            Value::Number(x) => 32 + x.terms.iter().map(|term| number(&term.1)).sum::<usize>(),
            Value::Text(text) => 40 + text.len(),
            Value::Integers(entries) => 40 + 8 * entries.len(),
            Value::Packed(entries) => 40 + 4 * entries.len(),
            Value::List(entries) => 40 + entries.iter().map(Value::bytes).sum::<usize>(),
            Value::Tables(all, _) => {
                8 * all.ids.len() + all.values.iter().map(number).sum::<usize>()
            }
            Value::Record(fields) => 40 + fields.iter().map(|field| field.1.bytes()).sum::<usize>(),
        }
    }

    /// A word that depends on all the numbers in it, and that nobody can foresee.
    pub fn fingerprint(&self) -> u64 {
        let mut state = DefaultHasher::new();
        match self {
            Value::Fraction(x, y) => (x, y).hash(&mut state),
            Value::Number(x) => (&x.terms, &x.denominator).hash(&mut state),
            Value::Integers(entries) => entries.hash(&mut state),
            Value::List(entries) => entries
                .iter()
                .for_each(|x| x.fingerprint().hash(&mut state)),
            // The order of the fields is not fixed.
            Value::Record(fields) => {
                return fields
                    .iter()
                    .fold(0, |sum, x| x.1.fingerprint().wrapping_add(sum))
            }
            _ => {}
        }
        state.finish()
    }

    /// The field of a record, unless it is unbound or `fail`.
    pub fn optional(&self, name: &str) -> Option<&Value> {
        let Value::Record(fields) = self else {
            return None;
        };
        let (_, value) = fields.iter().find(|(key, _)| key == name)?;
        (!matches!(value, Value::Fail)).then_some(value)
    }

    /// Whether the field of a record is `true`.
    pub fn is_true(&self, name: &str) -> bool {
        matches!(self.optional(name), Some(Value::Bool(true)))
    }

    /// The field of a record.
    pub fn get(&self, name: &str) -> Result<&Value> {
        self.optional(name)
            .ok_or_else(|| malformed!("an argument must be a record with the field {name}"))
    }

    /// The entries of a list.
    pub fn list(&self) -> Result<Cow<'_, [Value]>> {
        match self {
            Value::List(entries) => Ok(entries.into()),
            Value::Integers(entries) => {
                Ok(entries.iter().map(|&x| Value::Fraction(x, 1)).collect())
            }
            _ => Err(malformed!("an argument must be a list")),
        }
    }

    pub fn each<T>(&self, read: impl FnMut(&Value) -> Result<T>) -> Result<Vec<T>> {
        self.list()?.iter().map(read).collect()
    }

    /// An integer in the range.
    pub fn within(&self, range: std::ops::RangeInclusive<usize>) -> Result<usize> {
        let found = if let Value::Fraction(x, 1) = self {
            usize::try_from(*x).ok()
        } else {
            None
        };
        found.filter(|x| range.contains(x)).ok_or_else(|| {
            malformed!(
                "an argument must be an integer in [{} .. {}]",
                range.start(),
                range.end()
            )
        })
    }

    /// A position in a list of that length, counted from 0.
    pub fn position(&self, length: usize) -> Result<usize> {
        Ok(self.within(1..=length)? - 1)
    }

    pub fn positions(&self, length: usize) -> Result<Vec<u32>> {
        match self {
            Value::Integers(entries)
                if entries.iter().all(|&x| (1..=length as i64).contains(&x)) =>
            {
                Ok(entries.iter().map(|&x| x as u32 - 1).collect())
            }
            _ => self.each(|x| Ok(x.position(length)? as u32)),
        }
    }

    pub fn number(&self) -> Result<Cyc> {
        match self {
            Value::Fraction(n, d) if *d > 0 => Ok(Cyc::new(1, vec![(0, (*n).into())], (*d).into())),
            Value::Number(x) => Ok(Cyc::clone(x)),
            _ => Err(malformed!("an argument must be a cyclotomic number")),
        }
    }

    /// The list of these positions, counted from 1.
    pub fn from_positions(positions: impl IntoIterator<Item = usize>) -> Self {
        Value::Integers(positions.into_iter().map(|x| x as i64 + 1).collect())
    }
}

impl From<usize> for Value {
    fn from(x: usize) -> Self {
        Value::Fraction(x as i64, 1)
    }
}

impl From<bool> for Value {
    fn from(x: bool) -> Self {
        Value::Bool(x)
    }
}

impl From<BigInt> for Value {
    fn from(x: BigInt) -> Self {
        Cyc::integer(x).into()
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(entries: Vec<T>) -> Self {
        entries.into_iter().collect()
    }
}

impl From<Cyc> for Value {
    fn from(x: Cyc) -> Self {
        Value::Number(Box::new(x))
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(x: Option<T>) -> Self {
        x.map_or(Value::Fail, Into::into)
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Self {
        Value::List(entries.into_iter().map(Into::into).collect())
    }
}
