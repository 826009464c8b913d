//! The trial of one crate. `run.py` writes a program for each, which lists its models.

use std::fmt::Debug;
use std::process::ExitCode;

use sample_core::SerdeError;

const SEEDS: u64 = 20;

pub struct Model {
    pub path: &'static str,
    /// The value of a seed, as text.
    pub sample: fn(u64) -> Result<String, SerdeError>,
    pub explain: fn() -> String,
}

/// Shows a value if its type has `Debug`: an inherent method wins over a trait's.
pub struct Shown<T>(pub T);

impl<T: Debug> Shown<T> {
    pub fn text(&self) -> String {
        format!("{:?}", self.0)
    }
}

pub trait Unshown {
    fn text(&self) -> String {
        "a value with no `Debug`".to_owned()
    }
}

impl<T> Unshown for Shown<T> {}

#[macro_export]
macro_rules! models {
    ($($ty:ty,)*) => {
        fn main() -> std::process::ExitCode {
            use $crate::{Model, Shown, Unshown};

            // One constant each, since the compiler is slow to check a long function.
            $crate::run(&[$({
                const MODEL: Model = Model {
                    path: stringify!($ty),
                    sample: |seed| Ok(Shown(sample_core::Sampler::seeded(seed).try_sample_serde::<$ty>()?).text()),
                    explain: sample_core::explain::<sample_core::ViaSerde<$ty>>,
                };
                MODEL
            }),*])
        }
    };
}

pub fn run(models: &[Model]) -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted.is_empty() {
        return count(models);
    }
    for model in
        models.iter().filter(|it| wanted.iter().any(|name| it.path.ends_with(&format!("::{name}"))))
    {
        println!("{}", (model.explain)());
        for seed in 0..3 {
            println!("{}", (model.sample)(seed).unwrap_or_else(|error| error.to_string()));
        }
    }
    ExitCode::SUCCESS
}

fn count(models: &[Model]) -> ExitCode {
    let (mut made, mut whole): (usize, usize) = (0, 0);
    for model in models {
        let sample_all = || (0..SEEDS).map(model.sample).collect::<Result<String, _>>();
        let Ok(outcome) = std::panic::catch_unwind(sample_all) else {
            println!("{}: it panicked", model.path);
            continue;
        };
        match outcome {
            Ok(_) => {
                made += 1;
                match (model.explain)().lines().find(|line| line.contains("no value was found")) {
                    Some(line) => println!(
                        "{}: {}",
                        model.path,
                        line.split_whitespace().collect::<Vec<_>>().join(" ")
                    ),
                    None => whole += 1,
                }
            }
            Err(error) => println!("{}: {error}", model.path),
        }
    }
    println!(
        "{}: {} models, {made} made on all {SEEDS} seeds, {whole} with nothing left out",
        models[0].path.split("::").next().unwrap_or_default(),
        models.len(),
    );
    ExitCode::from(u8::from(made * 100 < models.len() * 95))
}
