//! How much an exercise and a hand-in may hold.

pub(crate) const TRIES: usize = 2;

// With these, the longest attempt fits in the 4096 characters that SCORM keeps.
pub(crate) const MOST_ASKED: usize = 30;
pub(crate) const MOST_FREE: usize = 8;
pub(crate) const LONGEST_ANSWER: usize = 32;
pub(crate) const LONGEST_FREE_ENTRY: usize = 60;
pub(crate) const LONGEST_NAME: usize = 80;
pub(crate) const LONGEST_NUMBER: usize = 40;

/// Every combination of their ends is tried.
pub(crate) const MOST_RANGES: usize = 6;
pub(crate) const LONGEST_ID: usize = 32;
pub(crate) const LONGEST_TITLE: usize = 120;
pub(crate) const LONGEST_QUESTION: usize = 4000;

pub(crate) const LARGEST_EXERCISE_BYTES: usize = 256 << 10;
pub(crate) const LARGEST_HAND_IN_BYTES: usize = 32 << 10;
/// Of pasted text, and of a file of many hand-ins.
pub(crate) const LARGEST_BATCH_BYTES: usize = 5 << 20;
/// Of an archive, which may hold the class's photographs too, and of all that is unpacked from it.
pub(crate) const LARGEST_ARCHIVE_BYTES: usize = 250 << 20;
pub(crate) const MOST_HAND_INS: usize = 2000;

pub(crate) fn clipped(text: &str, longest: usize) -> String {
    text.trim().chars().take(longest).collect::<String>().trim_end().into()
}

pub(crate) fn is_longer(text: &str, longest: usize) -> bool {
    text.chars().count() > longest
}
