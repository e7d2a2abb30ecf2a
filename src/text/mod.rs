//! Indonesian and English. Every text is written as a pair, so neither language can be left incomplete.

mod decode;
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
        t("en", "id").get(self)
    }

    /// Takes a language tag such as `id` or `en-GB`.
    pub fn from_code(tag: &str) -> Option<Language> {
        let primary = tag.trim().split(['-', '_']).next()?;
        Language::ALL.into_iter().find(|language| primary.eq_ignore_ascii_case(language.code()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    english: &'static str,
    indonesian: &'static str,
}

pub const fn t(english: &'static str, indonesian: &'static str) -> Text {
    Text { english, indonesian }
}

impl Text {
    /// A name or designation that reads the same in both languages.
    pub const fn same(text: &'static str) -> Text {
        t(text, text)
    }

    pub fn get(self, language: Language) -> &'static str {
        match language {
            Language::English => self.english,
            Language::Indonesian => self.indonesian,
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
