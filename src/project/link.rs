//! A whole project in a link: its file, compressed with zlib and written in URL-safe Base64.

use super::Project;
use super::file::{self, Refusal};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::{CompressionLevel, compress_to_vec_zlib};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

const PACKINGS: u32 = 32;

pub fn pack(project: &Project) -> String {
    pack_text(&file::to_json(project).compact())
}

pub fn unpack(packed: &str) -> Result<Project, Refusal> {
    file::read_bytes(&unpack_bytes(packed, file::LARGEST_BYTES)?)
}

/// White space before the JSON changes the packing and not the meaning, so every release reads the link.
pub(crate) fn pack_text(text: &str) -> String {
    let packing = |variant: u32| {
        let space = format!("{variant:b}").replace('0', " ").replace('1', "\n");
        let text = if variant == 0 { text.into() } else { space + text };
        URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), CompressionLevel::BestCompression as u8))
    };
    (0..PACKINGS).map(packing).find(|packed| passes_filters(packed)).unwrap_or_else(|| packing(0))
}

/// Moodle turns these into pictures. A last hyphen makes one with the full stop or bracket that follows the link.
fn passes_filters(packed: &str) -> bool {
    !packed.contains("8-o") && !packed.contains("xx-P") && !packed.ends_with('-')
}

pub(crate) fn unpack_bytes(packed: &str, largest: usize) -> Result<Vec<u8>, Refusal> {
    if packed.len() > largest {
        return Err(Refusal::TooLarge);
    }
    // A link in a sentence often takes the punctuation after it along.
    let packed = packed.trim_end_matches(['=', '.', ',', ')', ' ']);
    let compressed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Refusal::DamagedLink)?;
    decompress_to_vec_zlib_with_limit(&compressed, largest).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Refusal::TooLarge,
        _ => Refusal::DamagedLink,
    })
}
