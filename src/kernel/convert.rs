//! Between GAP's objects and [`Value`]s.
//!
//! Decoding allocates nothing in GAP, so no bag moves under it. Encoding keeps each new
//! object on the stack, where the collector finds it, until its parent holds it.

use super::gap::{self, Obj, ShimKind};
use crate::calls::Value;
use crate::field::Cyc;
use crate::ring::BigInt;
use crate::thresholds::kernel::{MAX_DEPTH, MAX_ENTRIES};
use crate::{error, error::Result, malformed, require};
use dashu_int::Sign;
use num_traits::{One, ToPrimitive};
use std::slice::from_raw_parts;

pub unsafe fn decode(x: Obj) -> Result<Value> {
    value(x, 0, &mut { MAX_ENTRIES })
}

unsafe fn integer(x: Obj) -> BigInt {
    if gap::shim_kind(x) == ShimKind::SHIM_SMALL {
        return gap::shim_small(x).into();
    }
    let count = gap::shim_limb_count(x);
    let limbs = from_raw_parts(gap::shim_limbs(x).cast(), count.unsigned_abs());
    BigInt::from_sign_words((count < 0).into(), limbs)
}

unsafe fn rational(x: Obj) -> (BigInt, BigInt) {
    match gap::shim_kind(x) {
        ShimKind::SHIM_RATIONAL => (
            integer(gap::shim_numerator(x)),
            integer(gap::shim_denominator(x)),
        ),
        _ => (integer(x), BigInt::one()),
    }
}

unsafe fn text(x: Obj) -> String {
    let bytes = from_raw_parts(gap::shim_characters(x).cast(), gap::shim_length(x));
    String::from_utf8_lossy(bytes).into()
}

unsafe fn value(x: Obj, depth: usize, budget: &mut usize) -> Result<Value> {
    require!(!x.is_null(), "a list must have no holes");
    let is_small = |x: Obj| gap::shim_kind(x) == ShimKind::SHIM_SMALL;
    Ok(match gap::shim_kind(x) {
        ShimKind::SHIM_SMALL => Value::Fraction(gap::shim_small(x) as i64, 1),
        ShimKind::SHIM_RATIONAL
            if is_small(gap::shim_numerator(x)) && is_small(gap::shim_denominator(x)) =>
        {
            Value::Fraction(
                gap::shim_small(gap::shim_numerator(x)) as i64,
                gap::shim_small(gap::shim_denominator(x)) as i64,
            )
        }
        ShimKind::SHIM_LARGE | ShimKind::SHIM_RATIONAL => {
            Value::from_terms(1, vec![(0, rational(x))])?
        }
        ShimKind::SHIM_CYCLOTOMIC => {
            let term = |i: usize| {
                (
                    gap::shim_term_exponent(x, i),
                    rational(gap::shim_term_coefficient(x, i)),
                )
            };
            Value::from_terms(
                gap::shim_conductor(x),
                (0..gap::shim_term_count(x)).map(term).collect(),
            )?
        }
        ShimKind::SHIM_TEXT => Value::Text(text(x)),
        ShimKind::SHIM_TRUE => Value::Bool(true),
        ShimKind::SHIM_FALSE => Value::Bool(false),
        ShimKind::SHIM_FAIL => Value::Fail,
        ShimKind::SHIM_RECORD => {
            require!(
                depth < MAX_DEPTH,
                "records must nest no deeper than {MAX_DEPTH}"
            );
            let field = |i: usize| {
                let entry = value(gap::shim_field_value(x, i), depth + 1, budget)?;
                Ok((text(gap::shim_field_name(x, i)).into(), entry))
            };
            let fields = (0..gap::shim_field_count(x)).map(field);
            Value::Record(fields.collect::<Result<_>>()?)
        }
        ShimKind::SHIM_LIST => {
            crate::control::checkpoint();
            let length = gap::shim_length(x);
            require!(
                depth < MAX_DEPTH,
                "lists must nest no deeper than {MAX_DEPTH}"
            );
            *budget = budget.checked_sub(length).ok_or_else(|| {
                error!("the limit on the size of the arguments is {MAX_ENTRIES} entries")
            })?;
            let mut smalls: Vec<i64> = vec![0; length];
            if gap::shim_read_smalls(x, smalls.as_mut_ptr().cast()) != 0 {
                Value::Integers(smalls)
            } else {
                Value::List(
                    (0..length)
                        .map(|i| value(gap::shim_entry(x, i), depth + 1, budget))
                        .collect::<Result<_>>()?,
                )
            }
        }
        ShimKind::SHIM_OTHER => {
            return Err(malformed!(
                "an argument must be made of records, lists and cyclotomics"
            ))
        }
    })
}

unsafe fn big(x: &BigInt) -> Obj {
    if let Some(small) = x.to_i64() {
        return gap::ObjInt_Int8(small);
    }
    let (sign, limbs) = x.as_sign_words();
    let count = limbs.len() as libc::c_int;
    let signed_count = if sign == Sign::Negative {
        -count
    } else {
        count
    };
    gap::MakeObjInt(limbs.as_ptr().cast(), signed_count)
}

unsafe fn cyclotomic(x: &Cyc) -> Obj {
    let numerator = match &x.terms[..] {
        [] => gap::ObjInt_Int8(0),
        [(0, c)] => big(c),
        terms => {
            let (list, mut terms) = (gap::shim_list(x.order), terms.iter().peekable());
            for j in 0..x.order {
                gap::shim_push(
                    list,
                    terms
                        .next_if(|term| term.0 == j)
                        .map_or_else(|| gap::ObjInt_Int8(0), |term| big(&term.1)),
                );
            }
            gap::shim_cyclotomic(list)
        }
    };
    gap::shim_quotient(numerator, big(&x.denominator))
}

pub unsafe fn encode(value: &Value) -> Obj {
    match value {
        Value::Fail => gap::shim_fail(),
        Value::Bool(x) => gap::shim_bool((*x).into()),
        Value::Fraction(n, d) => gap::shim_quotient(gap::ObjInt_Int8(*n), gap::ObjInt_Int8(*d)),
        Value::Number(x) => cyclotomic(x),
        Value::Text(text) => gap::shim_text(text.as_ptr().cast(), text.len()),
        Value::Integers(entries) => gap::shim_smalls(entries.as_ptr().cast(), entries.len()),
        Value::Packed(entries) => gap::shim_text(entries.as_ptr().cast(), 4 * entries.len()),
        Value::List(entries) => {
            let list = gap::shim_list(entries.len());
            entries
                .iter()
                .for_each(|entry| gap::shim_push(list, encode(entry)));
            list
        }
        Value::Tables(tables, length) => {
            let values = gap::shim_list(tables.values.len());
            tables.values.iter().for_each(|x| {
                gap::shim_push(values, gap::shim_quotient(big(x), big(&tables.denominator)))
            });
            let list = gap::shim_list(tables.ids.len() / length);
            for ids in tables.ids.chunks(*length) {
                gap::shim_push(list, gap::shim_gather(values, ids.as_ptr(), ids.len()));
            }
            list
        }
        Value::Record(fields) => {
            let record = gap::shim_record();
            for (name, entry) in fields {
                let name = std::ffi::CString::new(name.as_bytes()).unwrap_or_default();
                gap::AssPRec(record, gap::RNamName(name.as_ptr()), encode(entry));
            }
            record
        }
    }
}
