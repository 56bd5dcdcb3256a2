//! The last resort: PARI's `factor` and `rnfisnorm`, run in a `gp` child process.
//!
//! A solution may rest on GRH, so the caller checks it exactly, and a refusal proves nothing.
//! Primes are trusted: PARI proves them.

use super::equation::NormEquation;
use crate::field::{normal::primitive_element, power_basis::PowerBasis, Cyc, Cyclotomics};
use crate::poly::Polynomial;
use crate::ring::BigInt;
use crate::thresholds::crossed::{MAX_ANSWER_BYTES, QUICK_DEGREE};
use crate::{control, ensure, error, error::Result};
use itertools::{iterate, Itertools};
use num_traits::{One, Signed};
use std::io::{ErrorKind, Read, Write};
use std::num::NonZeroU32;
use std::os::fd::OwnedFd;
use std::os::unix::{net::UnixStream, process::CommandExt};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

/// The first version with `foreach`.
const LEAST_VERSION: [u32; 2] = [2, 13];

fn setting(name: &str, default: u64) -> u64 {
    let text = std::env::var(name).unwrap_or_default();
    let value = text.parse::<NonZeroU32>();
    value.map_or(default, |x| x.get().into())
}

/// Kills and reaps the child however the call ends, also when an interrupt unwinds it.
struct Guard(Child);

impl Drop for Guard {
    fn drop(&mut self) {
        // GAP may have reaped the child already, and then its id is no longer ours.
        if matches!(self.0.try_wait(), Ok(None)) {
            drop(self.0.kill());
            drop(self.0.wait());
        }
    }
}

/// What `gp` prints for the expression.
fn run(expression: &str) -> Result<Vec<u8>> {
    let program = std::env::var("QGUNITS_GP").unwrap_or_else(|_| "gp".into());
    let seconds = setting("QGUNITS_GP_SECONDS", 20);
    let megabytes = setting("QGUNITS_GP_MEGABYTES", 2048);
    let start = || -> std::io::Result<_> {
        // Both ends of the input stay open here, so that writing to a gp that has ended
        // cannot raise SIGPIPE.
        let (input, their_input) = UnixStream::pair()?;
        let (output, their_output) = UnixStream::pair()?;
        input.set_nonblocking(true)?;
        output.set_nonblocking(true)?;
        let options =
            format!("-q -f -D nbthreads=1 -D colors=no -s 1000000 -D parisizemax={megabytes}M");
        let child = Command::new(&program)
            .args(options.split(' '))
            .process_group(0)
            .stdin(OwnedFd::from(their_input.try_clone()?))
            .stdout(OwnedFd::from(their_output))
            .stderr(Stdio::null())
            .spawn()?;
        Ok((input, their_input, output, Guard(child)))
    };
    let (mut input, _their_input, output, _guard) = start().map_err(|cause| {
        error!("PARI's program '{program}' cannot be started ({cause}); install it (on Debian: apt-get install pari-gp), or name it in QGUNITS_GP")
    })?;
    // The alarm ends a child whose parent was killed.
    let script = format!(
        "if(lex(version(), {LEAST_VERSION:?}) < 0, print(\"old\"); quit)\n\
         alarm({}); iferr({expression}, e, print(errname(e))); quit\nquit\n",
        seconds + 5
    );
    let (mut unsent, mut answer) = (script.as_bytes(), Vec::new());
    let deadline = Instant::now() + Duration::from_secs(seconds);
    loop {
        control::checkpoint();
        unsent = &unsent[input.write(unsent).unwrap_or(0)..];
        let room = (MAX_ANSWER_BYTES + 1 - answer.len()) as u64;
        match (&output).take(room).read_to_end(&mut answer) {
            Err(cause) if cause.kind() == ErrorKind::WouldBlock => sleep(Duration::from_millis(5)),
            _ => break,
        }
        ensure!(
            Instant::now() < deadline,
            "PARI did not finish in {seconds} seconds; set QGUNITS_GP_SECONDS to allow more"
        );
    }
    let [major, minor] = LEAST_VERSION;
    match answer.split(u8::is_ascii_whitespace).next() {
        Some(b"old") => Err(error!(
            "PARI's program '{program}' is too old; version {major}.{minor} or later is needed"
        )),
        Some(b"e_STACK" | b"e_MEM") => Err(error!(
            "PARI ran out of its {megabytes} MB of memory; set QGUNITS_GP_MEGABYTES to allow more"
        )),
        _ => Ok(answer),
    }
}

/// Reads a positive integer, further integers, `count` of them if that is given, and the word `end`.
pub fn parse(answer: &[u8], count: Option<usize>) -> Result<(BigInt, Vec<BigInt>)> {
    let text = String::from_utf8_lossy(answer);
    let numbers: Option<Vec<BigInt>> = match &text.split_whitespace().collect_vec()[..] {
        _ if answer.len() > MAX_ANSWER_BYTES => {
            return Err(error!("PARI's answer is too long to use"))
        }
        [] => return Err(error!("PARI ended without an answer (was it killed?)")),
        ["none"] => return Err(error!("PARI found no solution, which proves nothing")),
        [words @ .., "end"] => words.iter().map(|word| word.parse().ok()).collect(),
        _ => None,
    };
    let found = numbers.as_deref().and_then(<[BigInt]>::split_first);
    let found =
        found.filter(|(first, rest)| first.is_positive() && count.is_none_or(|n| n == rest.len()));
    let start = String::from_iter(text.chars().take(40));
    let (first, rest) = found.ok_or(error!("PARI's answer cannot be read: {start:?}"))?;
    Ok((first.clone(), rest.to_vec()))
}

/// The primes of `n > 1`, with their multiplicities.
pub fn factors(n: &BigInt) -> Result<Vec<BigInt>> {
    let answer = run(&format!(
        "default(factor_proven, 1); f = factor({n}); \
         for(i = 1, #f~, for(k = 1, f[i, 2], print(f[i, 1]))); print(\"end\")"
    ))?;
    let (first, mut primes) = parse(&answer, None)?;
    primes.push(first);
    ensure!(
        primes.iter().all(|p| p > &BigInt::one()) && &primes.iter().product::<BigInt>() == n,
        "the factors from PARI failed the exact check"
    );
    Ok(primes)
}

/// A solution, not yet checked. PARI is told of the `primes`, so that it need not find them again.
pub fn solve(equation: &NormEquation, basis: &PowerBasis, primes: &[BigInt]) -> Result<Cyc> {
    ensure!(
        equation.field.degree() <= QUICK_DEGREE || std::env::var_os("QGUNITS_GP_SECONDS").is_some(),
        "PARI would take long; set QGUNITS_GP_SECONDS to the time that it may have"
    );
    let (field, k, n) = (&equation.field, equation.order, basis.field.degree());
    let theta = primitive_element(field);
    let conjugate = |u: usize| theta.galois(u).into();
    let roots = Vec::from_iter(field.powers(equation.generator).into_iter().map(conjugate));
    let relative = Polynomial::with_roots(&Cyclotomics, &roots);
    let polynomial = |a: &[BigInt]| format!("Polrev([{}], y)", a.iter().join(", "));
    let number = |x: &Cyc| {
        let numerator = polynomial(&basis.expansion(x));
        format!("Mod({numerator}, P) / P' / {}", x.denominator)
    };
    let answer = run(&format!(
        "addprimes([{}]); P = {}; s = rnfisnorm(rnfisnorminit(P, Polrev(lift([{}]), x), 1), lift({})); \
         if(s[2] != 1, print(\"none\"), \
         v = concat([Vecrev(c, {n}) | c <- Vecrev(Pol(liftall(s[1]) + 0 * x + x^{k}, x))[1..{k}]]); d = denominator(v); \
         print(d); foreach(d * v, c, print(c)); print(\"end\"))",
        primes.iter().join(", "),
polynomial(&basis.polynomial),
relative.coefficients().iter().map(|x| number(x)).join(", "),
number(&equation.value)
    ))?;
    let (denominator, numerators) = parse(&answer, Some(k * n))?;
    let powers = Vec::from_iter(iterate(Cyc::one(), |x| x * &basis.theta).take(n));
    let coefficient = |a: &[BigInt]| Cyc::combination(a.iter().cloned().zip(&powers));
    let step = |x: Cyc, a| &(&x * &theta) + &coefficient(a);
    let x = numerators.chunks(n).rfold(Cyc::integer(0), step);
    Ok(x.scaled(1, denominator))
}
