//! The addresses of the screens for exercises. Each holds an exercise or a hand-in, packed.

use super::attempt::Attempt;
use super::definition::Exercise;
use super::identity::student_key;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Route {
    /// `#/exercise?e=…`
    Student(String),
    /// `#/exercises`, the lecturer's list.
    List,
    /// `#/exercise-builder?e=…`
    Builder(String),
    /// `#/marks?e=…`
    Marks(String),
    /// `#/hand-in?from=…&h=…`. The student's number stands in the clear, to name a link that arrives damaged.
    HandIn { from: String, packed: String },
}

impl Route {
    pub fn of_hand_in(attempt: &Attempt) -> Route {
        let from = student_key(&attempt.number).chars().filter(char::is_ascii).collect();
        Route::HandIn { from, packed: attempt.pack() }
    }

    /// Where an exercise's or a hand-in's file opens. None for any other file.
    pub fn of_file(bytes: &[u8]) -> Option<Route> {
        let exercise = Exercise::read(bytes).map(|exercise| Route::Student(exercise.pack()));
        exercise.or_else(|_| Attempt::read(bytes).map(|attempt| Route::of_hand_in(&attempt))).ok()
    }

    /// Takes a whole link, or what follows its `#`. None for any other screen.
    pub fn parse(link: &str) -> Option<Route> {
        let hash = link.rsplit('#').next()?.trim_start_matches('/');
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        // Course editors turn & into &amp;, and a link in a sentence takes the punctuation after it along.
        let value = |name: &str| {
            let mut values = query.split('&').filter_map(|each| each.trim_start_matches("amp;").strip_prefix(name));
            let is_packed = |c: &char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
            values.next().unwrap_or_default().chars().take_while(is_packed).collect()
        };
        match path.trim_end_matches('/') {
            "exercise" => Some(Route::Student(value("e="))),
            "exercises" => Some(Route::List),
            "exercise-builder" => Some(Route::Builder(value("e="))),
            "marks" => Some(Route::Marks(value("e="))),
            "hand-in" => Some(Route::HandIn { from: value("from="), packed: value("h=") }),
            _ => None,
        }
    }

    pub fn hash(&self) -> String {
        match self {
            Route::Student(packed) => format!("#/exercise?e={packed}"),
            Route::List => "#/exercises".into(),
            Route::Builder(packed) => format!("#/exercise-builder?e={packed}"),
            Route::Marks(packed) => format!("#/marks?e={packed}"),
            Route::HandIn { from, packed } => format!("#/hand-in?from={from}&h={packed}"),
        }
    }
}
