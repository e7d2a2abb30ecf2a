//! The hash that names projects, records, students and exercises. Stored work rests on it, so it can never change.

/// FNV-1a, then SplitMix64's last step, so that neighbouring student numbers fall far apart.
/// The standard library does not promise that its own hash stays the same.
pub(crate) fn hash(text: &str) -> u64 {
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, mix);
    let hash = (hash ^ (hash >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ (hash >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    hash ^ (hash >> 31)
}
