//! Feeds damaged files to a reader: `cargo run --example fuzz -- TARGET SECONDS [SEED]`.
//!
//! A target may accept or refuse its input, but must not panic, hang or break a promise. The dev
//! profile checks arithmetic too. `cargo test` runs a few hundred cases of each.

mod kaede;
mod meaning;
mod mutate;
mod targets;
mod treebank;
mod vectors;

use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};
use std::{env, fs, panic, thread};

use targets::{TARGETS, Target};

/// Far longer than any case needs, even on a busy machine.
const PATIENCE: Duration = Duration::from_secs(30);
const FOLDER: &str = "target/fuzz";

/// Where the last panic happened, and its message.
static PANIC: Mutex<(String, String)> = Mutex::new((String::new(), String::new()));

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    let target = TARGETS.iter().find(|target| args.first().is_some_and(|name| name == target.name));
    let seconds = args.get(1).and_then(|seconds| seconds.parse().ok());
    let seed = args.get(2).map_or(Some(1), |seed| seed.parse().ok());
    let (Some(target), Some(seconds), Some(seed)) = (target, seconds, seed) else {
        let names: Vec<_> = TARGETS.iter().map(|target| target.name).collect();
        eprintln!("usage: fuzz {} SECONDS [SEED]", names.join("|"));
        return ExitCode::FAILURE;
    };
    match fuzz(target, Duration::from_secs(seconds), seed) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("{FOLDER}: {error}");
            ExitCode::FAILURE
        }
    }
}

/// Keeps the first input of each kind of fault, and says how many kinds there were.
fn fuzz(target: &'static Target, duration: Duration, seed: u64) -> std::io::Result<usize> {
    fs::create_dir_all(FOLDER)?;
    let cases = target.cases(seed);
    panic::set_hook(Box::new(|info| {
        let place = info.location().map(ToString::to_string).unwrap_or_default();
        *PANIC.lock().unwrap() = (place, info.to_string());
    }));
    let (progress, watch) = channel();
    let current = Path::new(FOLDER).join(format!("{}-current", target.name));
    let hung = current.clone();
    thread::spawn(move || {
        let ending = std::iter::repeat_with(|| watch.recv_timeout(PATIENCE)).find_map(Result::err);
        if ending == Some(RecvTimeoutError::Timeout) {
            eprintln!("{} hangs", hung.display());
            std::process::exit(1);
        }
    });

    let (started, mut faults, mut counts) = (Instant::now(), BTreeMap::new(), [0_u64; 2]);
    for case in cases.take_while(|_| started.elapsed() < duration) {
        // On disk first, since running out of stack or memory ends the process.
        fs::write(&current, &case)?;
        progress.send(()).ok();
        match panic::catch_unwind(|| (target.run)(&case)) {
            Ok(accepted) => counts[usize::from(accepted)] += 1,
            Err(_) => {
                let (place, message) = PANIC.lock().unwrap().clone();
                let path = Path::new(FOLDER).join(format!("{}-{}", target.name, faults.len() + 1));
                if !faults.contains_key(&place) {
                    println!("{}: {message}", path.display());
                    fs::write(&path, &case)?;
                }
                *faults.entry(place).or_insert(0_u64) += 1;
            }
        }
    }
    let ([refused, accepted], faulty) = (counts, faults.values().sum::<u64>());
    println!("{}: {accepted} accepted, {refused} refused, {faulty} faults", target.name);
    fs::remove_file(current).ok();
    Ok(faults.len())
}

#[test]
fn every_reader_accepts_or_refuses_damaged_input() {
    for target in TARGETS {
        assert!((target.samples)().iter().all(|sample| (target.run)(sample)), "{}", target.name);
        let accepted = target.cases(1).take(400).filter(|case| (target.run)(case)).count();
        assert!((1..400).contains(&accepted), "{}: {accepted} accepted", target.name);
    }
}
