//! Calculates without a browser.
//!
//! `cargo run --example calculate -- FILE…` prints what `window.katrol.calculate` answers for each project file,
//! one line each, or the spectrum of each lift log (`.csv`, `.tsv` or `.txt`).

use katrol::calc::Locale;
use katrol::project::{file, lift_log, results};
use katrol::text::{self, Language};
use std::process::ExitCode;

const LOCALE: Locale = Locale { language: Language::English, units: katrol::calc::Units::Si };

fn answer(path: &str) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    if [".csv", ".tsv", ".txt"].iter().any(|ending| path.to_lowercase().ends_with(ending)) {
        let log = lift_log::read(&text::decode(&bytes), lift_log::Hints::default());
        let log = log.map_err(|refusal| LOCALE.text(refusal.message()))?;
        Ok(format!("{} ({} rows left out)", log.entry(LOCALE.language), log.skipped.len()))
    } else {
        let project = file::read_bytes(&bytes).map_err(|refusal| refusal.message().render(LOCALE))?;
        serde_json::to_string(&results::of(&project, LOCALE)).map_err(|error| error.to_string())
    }
}

fn main() -> ExitCode {
    for path in std::env::args().skip(1) {
        match answer(&path) {
            Ok(answer) => println!("{answer}"),
            Err(reason) => {
                eprintln!("{path}: {reason}");
                return ExitCode::FAILURE;
            }
        }
    }
    ExitCode::SUCCESS
}
