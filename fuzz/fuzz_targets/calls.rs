//! The decoding of every call's arguments must not panic, hang or exhaust memory.
//! Valid calls, which `samples.g` records, are changed in the places that the input names.

#![no_main]

use qgunits::calls::{dispatch, Value};
use std::sync::LazyLock;

static SAMPLES: LazyLock<Vec<Value>> = LazyLock::new(|| {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/samples.txt");
    let text = std::fs::read_to_string(file).expect("`make fuzz` writes the samples");
    let sample = |line: &str| parse(&mut line.split_whitespace()).expect("a record");
    text.lines().map(sample).collect()
});

/// A rational number `a` or `a/b`.
fn fraction<T: std::str::FromStr + From<u8>>(word: &str) -> Option<(T, T)> {
    match word.split_once('/') {
        Some((a, b)) => Some((a.parse().ok()?, b.parse().ok()?)),
        None => Some((word.parse().ok()?, 1.into())),
    }
}

/// The number with these coefficients on the powers of a root of unity.
fn number<'a>(coefficients: impl Iterator<Item = &'a str>) -> Option<Value> {
    let terms: Vec<_> = coefficients.map_while(fraction).enumerate().collect();
    Value::from_terms(terms.len(), terms).ok()
}

/// The next value, or `None` at a closing bracket.
fn parse(words: &mut dyn Iterator<Item = &str>) -> Option<Value> {
    Some(match words.next()? {
        "]" | "}" => return None,
        "[" => std::iter::from_fn(|| parse(words)).collect(),
        "(" => number(words)?,
        "{" => {
            let field = || {
                let name = words.next().filter(|&word| word != "}")?;
                Some((name.to_owned().into(), parse(words)?))
            };
            Value::Record(std::iter::from_fn(field).collect())
        }
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        "fail" => Value::Fail,
        word => match fraction(word) {
            Some((a, b)) => Value::Fraction(a, b),
            None => number([word].into_iter()).unwrap_or_else(|| Value::Text(word.into())),
        },
    })
}

fn arbitrary(bytes: &mut impl Iterator<Item = u8>, depth: usize) -> Value {
    let mut next = || bytes.next().unwrap_or(0);
    let (kind, x) = (next() % 8, next());
    match kind {
        0 => Value::Fraction(i64::from(x) - 2, i64::from(next() % 4) - 1),
        1 => Value::Fraction(1 << (21 + x % 40), 1),
        2 => {
            let term = (
                usize::from(next() % 16),
                (next().into(), (next() % 3).into()),
            );
            Value::from_terms(usize::from(x % 16), vec![term]).unwrap_or(Value::Fail)
        }
        3 => Value::Integers((0..x % 7).map(|_| i64::from(next() % 9) - 1).collect()),
        4 if depth < 3 => (0..x % 5).map(|_| arbitrary(bytes, depth + 1)).collect(),
        _ => Value::Fraction(i64::from(x % 13), 1),
    }
}

fn change(value: &mut Value, bytes: &mut impl Iterator<Item = u8>) {
    match (usize::from(bytes.next().unwrap_or(0)), value) {
        (k @ 32.., Value::List(entries)) if !entries.is_empty() => {
            let k = k % entries.len();
            change(&mut entries[k], bytes);
        }
        (k @ 8.., Value::Record(fields)) if !fields.is_empty() => {
            let k = k % fields.len();
            change(&mut fields[k].1, bytes);
        }
        (_, value) => *value = arbitrary(bytes, 0),
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut bytes = input.iter().copied().peekable();
    let sample = &SAMPLES[usize::from(bytes.next().unwrap_or(0)) % SAMPLES.len()];
    let mut arguments = sample.get("arguments").expect("a sample").clone();
    while bytes.peek().is_some() {
        change(&mut arguments, &mut bytes);
    }
    drop(dispatch(sample.get("name").expect("a sample"), &arguments));
});
