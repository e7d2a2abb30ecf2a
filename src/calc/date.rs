//! A calendar day.

use super::locale::{Locale, Message, message};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    year: i32,
    month: i32,
    day: i32,
}

pub const DAYS_A_MONTH: f64 = 365.25 / 12.0;

impl Date {
    /// Takes the year first, or the day first as Indonesians write it.
    pub fn parse(text: &str) -> Option<Date> {
        let parts: Vec<i32> =
            text.split(['-', '/', '.']).take(4).map(|part| part.trim().parse().ok()).collect::<Option<_>>()?;
        let date = match parts[..] {
            [year @ 1900..=2999, month, day] | [day, month, year @ 1900..=2999] => Date { year, month, day },
            _ => return None,
        };
        ((1..=12).contains(&date.month) && (1..=date.month_length()).contains(&date.day)).then_some(date)
    }

    /// The same day of a later month, or its last day if it is shorter.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
    pub(crate) fn months_later(self, months: i32) -> Date {
        let count = self.month - 1 + months;
        let first = Date { year: self.year + count / 12, month: count % 12 + 1, day: 1 };
        Date { day: self.day.min(first.month_length()), ..first }
    }

    fn month_length(self) -> i32 {
        Date { month: self.month + 1, day: 1, ..self }.days() - Date { day: 1, ..self }.days()
    }

    /// Days since a fixed day long ago. The year is counted from March, so that a leap day comes last.
    pub fn days(self) -> i32 {
        let (year, month) = if self.month > 2 { (self.year, self.month - 3) } else { (self.year - 1, self.month + 9) };
        365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + self.day
    }
}

/// As the reader's language writes it.
impl From<Date> for Message {
    fn from(date: Date) -> Message {
        let [year, month, day] = [date.year, date.month, date.day].map(|part| format!("{part:02}"));
        message!("{0}-{1}-{2}", context = "a date: year, month, day", year.as_str(), month.as_str(), day.as_str())
    }
}

impl Locale {
    pub(crate) fn date(self, date: Date) -> String {
        Message::from(date).render(self)
    }

    /// A day that is stored as text. Any other way of writing it is the user's own, and stays.
    pub(crate) fn day(self, text: &str) -> String {
        Date::parse(text).filter(|date| date.to_string() == text).map_or(text.into(), |date| self.date(date))
    }
}

/// As it is stored.
impl fmt::Display for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}
