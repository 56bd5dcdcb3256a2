//! The last resort: PARI's `factor` and `rnfisnorm`, run in a `gp` child process.
//!
//! A solution may rest on GRH, so the caller checks it exactly, and a refusal proves nothing.
//! Primes are trusted: PARI proves them.

use super::equation::NormEquation;
use crate::field::{normal::primitive_element, power_basis::PowerBasis, Cyc};
use crate::ring::BigInt;
use crate::thresholds::crossed::{MAX_ANSWER_BYTES, QUICK_DEGREE};
use crate::{control, ensure, error, error::Result};
use num_traits::{One, Zero};
use std::io::{ErrorKind, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::{net::UnixStream, process::CommandExt};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

/// The first version with `foreach`.
const LEAST_VERSION: [u32; 2] = [2, 13];

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name)
        .ok()
        .and_then(|text| text.parse::<u32>().ok())
        .filter(|&x| x > 0)
        .map_or(default, u64::from)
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
    let (seconds, megabytes) = (
        setting("QGUNITS_GP_SECONDS", 20),
        setting("QGUNITS_GP_MEGABYTES", 2048),
    );
    let start = || -> std::io::Result<_> {
        // Both ends of the input stay open here, so that writing to a gp that has ended
        // cannot raise SIGPIPE.
        let (input, their_input) = UnixStream::pair()?;
        let (output, their_output) = UnixStream::pair()?;
        input.set_nonblocking(true)?;
        output.set_nonblocking(true)?;
        let mut command = Command::new(&program);
        command.args([
            "-q",
            "-f",
            "-D",
            "nbthreads=1",
            "-D",
            "colors=no",
            "-s",
            "1000000",
            "-D",
        ]);
        command
            .arg(format!("parisizemax={megabytes}M"))
            .process_group(0)
            .stderr(Stdio::null());
        command
            .stdin(OwnedFd::from(their_input.try_clone()?))
            .stdout(OwnedFd::from(their_output));
        Ok((input, their_input, output, Guard(command.spawn()?)))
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
        match (&output)
            .take((MAX_ANSWER_BYTES + 1 - answer.len()) as u64)
            .read_to_end(&mut answer)
        {
            Err(cause) if cause.kind() == ErrorKind::WouldBlock => {
                std::thread::sleep(Duration::from_millis(5))
            }
            _ => break,
        }
        ensure!(
            Instant::now() < deadline,
            "PARI did not finish in {seconds} seconds; set QGUNITS_GP_SECONDS to allow more"
        );
    }
    ensure!(
        !answer.starts_with(b"old"),
        "PARI's program '{program}' is too old; version {}.{} or later is needed",
        LEAST_VERSION[0],
        LEAST_VERSION[1]
    );
    let starved = answer.starts_with(b"e_STACK") || answer.starts_with(b"e_MEM");
    ensure!(
        !starved,
        "PARI ran out of its {megabytes} MB of memory; set QGUNITS_GP_MEGABYTES to allow more"
    );
    Ok(answer)
}

/// Reads a positive integer, further integers, `count` of them if that is given, and the word `end`.
pub fn parse(answer: &[u8], count: Option<usize>) -> Result<(BigInt, Vec<BigInt>)> {
    ensure!(
        answer.len() <= MAX_ANSWER_BYTES,
        "PARI's answer is too long to use"
    );
    let text = String::from_utf8_lossy(answer);
    let words: Vec<&str> = text.split_whitespace().collect();
    ensure!(
        !words.is_empty(),
        "PARI ended without an answer (was it killed?)"
    );
    ensure!(
        words != ["none"],
        "PARI found no solution, which proves nothing"
    );
    let numbers = words.strip_suffix(&["end"]).and_then(|words| {
        words
            .iter()
            .map(|word| word.parse().ok())
            .collect::<Option<Vec<BigInt>>>()
    });
    match numbers.as_deref() {
        Some([denominator, rest @ ..])
            if count.is_none_or(|count| rest.len() == count) && denominator > &BigInt::zero() =>
        {
            Ok((denominator.clone(), rest.to_vec()))
        }
        _ => Err(error!(
            "PARI's answer cannot be read: {:?}",
            text.chars().take(40).collect::<String>()
        )),
    }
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
    let mut relative = vec![Cyc::integer(1)];
    for root in field
        .powers(equation.generator)
        .into_iter()
        .map(|u| theta.galois(u))
    {
        let zero = [Cyc::integer(0)];
        relative = zero
            .iter()
            .chain(&relative)
            .zip(relative.iter().chain(&zero))
            .map(|(a, b)| a - &(b * &root))
            .collect();
    }
    relative.push(equation.value.clone());
    let polynomial = |a: &[BigInt]| format!("Polrev({a:?}, y)");
    let expansions = basis.expand(&relative);
    let numbers: Vec<String> = expansions
        .iter()
        .zip(&relative)
        .map(|(a, x)| format!("Mod({}, P) / P' / {}", polynomial(a), x.denominator))
        .collect();
    let answer = run(&format!(
        "addprimes({primes:?}); P = {}; s = rnfisnorm(rnfisnorminit(P, Polrev(lift([{}]), x), 1), lift({})); \
         if(s[2] != 1, print(\"none\"), \
         v = concat([Vecrev(c, {n}) | c <- Vecrev(Pol(liftall(s[1]) + 0 * x + x^{k}, x))[1..{k}]]); d = denominator(v); \
         print(d); foreach(d * v, c, print(c)); print(\"end\"))",
        polynomial(&basis.polynomial),
        numbers[..=k].join(", "),
        numbers[k + 1]
    ))?;
    let (denominator, numerators) = parse(&answer, Some(k * n))?;
    let powers: Vec<Cyc> = std::iter::successors(Some(Cyc::integer(1)), |x| Some(x * &basis.theta))
        .take(n)
        .collect();
    let coefficient = |a: &[BigInt]| Cyc::combination(a.iter().cloned().zip(&powers));
    let x = numerators
        .chunks(n)
        .rev()
        .fold(Cyc::integer(0), |x, a| &(&x * &theta) + &coefficient(a));
    Ok(x.scaled(1, denominator))
}
