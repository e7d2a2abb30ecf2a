//! Turns the translation file into a sorted table for `text`, and has the app linked so that it can be split.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const TRANSLATIONS: &str = "locales/id.po";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={TRANSLATIONS}");
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" {
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
    let catalog = polib::po_file::parse(Path::new(TRANSLATIONS))?;
    let mut entries = Vec::new();
    for message in catalog.messages().filter(|message| message.is_translated()) {
        entries.push((message.msgid(), message.msgctxt().unwrap_or_default(), message.msgstr()?));
    }
    entries.sort_unstable();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("id.rs"), format!("{entries:?}"))?)
}
