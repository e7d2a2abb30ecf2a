//! Indonesian and English. Every text is written as a pair, so neither language can be left incomplete.

mod decode;
pub mod deflate;
pub mod number;

pub use decode::{decode, excerpt};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    Indonesian,
    English,
}

impl Language {
    pub const ALL: [Language; 2] = [Language::Indonesian, Language::English];

    pub fn code(self) -> &'static str {
        t!("en", "id").get(self)
    }

    /// Takes a language tag such as `id` or `en-GB`.
    pub fn from_code(tag: &str) -> Option<Language> {
        let primary = tag.trim().split(['-', '_']).next()?;
        Language::ALL.into_iter().find(|language| primary.eq_ignore_ascii_case(language.code()))
    }
}

/// Both languages in one string, with a NUL between them. Two strings would need twice the pointers, and pointers
/// compress badly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text(&'static str);

/// A [`Text`] from its English and its Indonesian.
#[macro_export]
macro_rules! t {
    ($english:expr, $indonesian:expr $(,)?) => {
        $crate::text::Text::same(concat!($english, "\0", $indonesian))
    };
}
pub use t;

impl Text {
    /// A name or designation that reads the same in both languages.
    pub const fn same(text: &'static str) -> Text {
        Text(text)
    }

    pub fn get(self, language: Language) -> &'static str {
        match (self.0.bytes().position(|byte| byte == 0), language) {
            (None, _) => self.0,
            (Some(end), Language::English) => &self.0[..end],
            (Some(end), Language::Indonesian) => &self.0[end + 1..],
        }
    }

    /// Replaces `{0}` to `{9}` in one pass, so braces inside an argument stay as they are.
    pub fn fill(self, language: Language, arguments: &[&str]) -> String {
        let mut pieces = self.get(language).split('{');
        let mut filled = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let (index, rest) = piece.split_once('}').unwrap_or(("", piece));
            filled.push_str(index.parse().ok().and_then(|index: usize| arguments.get(index)).unwrap_or(&""));
            filled.push_str(rest);
        }
        filled
    }
}
