//! What names a student. Hand-ins rest on it, so it can never change.

/// One student's number, however it is spaced, dotted or capitalised.
pub(crate) fn student_key(number: &str) -> String {
    number.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}
