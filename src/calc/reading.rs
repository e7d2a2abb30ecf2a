//! How a part reads its inputs: given, automatic or pinned. It may also refuse one.

use super::counting::ROUNDING;
use super::define::Id;
use super::expr::{Expr, Gap};
use super::field::{Field, Value};
use super::input::{Input, Options};
use super::sheet::Origin;
use super::worksheet::Worksheet;
use crate::text::Text;

impl Worksheet {
    /// A number that has a default. It may be read more than once.
    pub fn input(&mut self, input: &'static Input) -> Expr {
        let recording = self.is_recording();
        let field = self.field(input);
        if let Some(read_before) = field.expr {
            return read_before;
        }
        let value = field.given_number().unwrap_or(Err(Gap::Input(input)));
        let unverified = input.term.unverified && !field.is_confirmed();
        let expr = self.record(&input.term, Origin::Given, Expr::of(value, input.term.kind), unverified);
        if recording {
            self.field(input).expr = Some(expr);
        }
        expr
    }

    /// A step whose result the user may replace.
    pub fn pinnable(&mut self, input: &'static Input, automatic: Expr) -> Expr {
        self.settle(input, Origin::Formula(automatic), automatic)
    }

    pub(super) fn settle(&mut self, input: &'static Input, mut origin: Origin, mut automatic: Expr) -> Expr {
        let field = self.field(input);
        let (id, kind) = (field.id, input.term.kind);
        if field.default.is_some() {
            return self.input(input);
        }
        if field.given.is_some() {
            self.keep_near(input, automatic.value());
        } else if input.nature.is_built() {
            if let Some(held) = self.held.in_place_of(id, automatic.value()) {
                (origin, automatic) = (Origin::Chosen, Expr::of(Ok(held), kind));
            }
            self.build(id, automatic.value());
        }
        let own = automatic.value();
        self.watch(id, own);
        if self.is_recording() {
            self.field(input).automatic = own.map(Value::Number);
        }
        let Some(pin) = self.field(input).given_number() else {
            return self.record(&input.term, origin, automatic, input.term.unverified);
        };
        self.note_departure(pin.ok(), own);
        let typed = Expr::of(pin, kind);
        // "At least" a table's last row, typed back in, says no more than the table did.
        let is_a_bound = automatic.node().lower_bound && !departs(pin.ok(), own);
        self.record(
            &input.term,
            Origin::Pinned { automatic: own },
            if is_a_bound { typed.as_lower_bound() } else { typed },
            false,
        )
    }

    fn watch(&mut self, id: Id, automatic: Option<f64>) {
        if let Some((_, last)) = self.watched.as_mut().filter(|(watched, _)| *watched == id) {
            *last = automatic;
        }
    }

    fn build(&mut self, id: Id, size: Option<f64>) {
        if let Some(size) = size.filter(|_| self.is_recording()) {
            self.held.built.insert(id, size);
        }
    }

    fn note_departure(&mut self, typed: Option<f64>, own: Option<f64>) {
        if let Some(outcome) = &mut self.trial {
            outcome.departs |= departs(typed, own);
        }
    }

    /// The pinned value, without making a step of it. None while the input is automatic.
    pub fn pin(&mut self, input: &'static Input) -> Option<Expr> {
        self.field(input).given_number().map(|pin| Expr::of(pin, input.term.kind))
    }

    /// Shows an automatic value in the input's field, without making a step of it.
    pub fn suggest(&mut self, input: &'static Input, automatic: Expr) {
        if self.is_recording() {
            self.field(input).automatic = automatic.value().map(Value::Number);
        }
    }

    /// Whether the user gave this input. Asking does not put its field on the form.
    pub fn is_entered(&self, input: &'static Input) -> bool {
        self.field_so_far(input).is_some_and(|field| field.entry.is_some())
    }

    /// As [`Worksheet::is_entered`], but not for a default that a saved project has only recorded.
    pub(crate) fn is_changed(&self, input: &'static Input) -> bool {
        self.field_so_far(input).is_some_and(Field::is_changed)
    }

    /// The first input that is missing or cannot be used, so far.
    pub(crate) fn bad_input(&self) -> Option<Gap> {
        self.sheet.bad_fields().next().map(|field| Gap::Input(field.input))
    }

    /// Marks the input as bad, with a message at its field.
    pub fn refuse(&mut self, input: &'static Input, reason: &'static Text) -> Gap {
        self.change_field(input).refuse(reason);
        Gap::Input(input)
    }

    /// For an input that other entries also decide: a pin may differ from them by its rounding only.
    pub fn refuse_unless_near(&mut self, input: &'static Input, decided: Expr, reason: &'static Text) {
        if self.pin(input).is_some_and(|pin| (pin / decided - 1.0).abs().is_above(0.01)) {
            self.refuse(input, reason);
        }
    }

    /// The input must be typed here: neither its default nor an automatic value would describe the user's machine.
    pub fn require(&mut self, input: &'static Input, reason: &'static Text) {
        self.change_field(input).is_required = true;
        if self.field(input).entry.is_none() {
            self.refuse(input, reason);
        }
    }

    /// The place of the chosen option, for an input that has a default or whose automatic option is settled.
    pub fn selection(&mut self, input: &'static Input) -> Result<usize, Gap> {
        let settled = match self.field(input).automatic {
            Some(Value::Choice(place)) => Ok(place),
            _ => Err(Gap::Input(input)),
        };
        self.selection_or(input, settled)
    }

    /// The place of the pinned option, or else of the automatic one, which is then settled for later readers.
    pub fn selection_or(&mut self, input: &'static Input, mut automatic: Result<usize, Gap>) -> Result<usize, Gap> {
        let field = self.field(input);
        let (id, given) = (field.id, field.given_number());
        if given.is_none() && input.nature.is_built() {
            automatic = self.held.size(id).map_or(automatic, |held| Ok(held as usize));
            self.build(id, automatic.ok().map(|place| place as f64));
        }
        self.watch(id, automatic.ok().map(|place| place as f64));
        if self.is_recording() {
            self.field(input).automatic = automatic.ok().map(Value::Choice);
        }
        if let Some(given) = given.filter(|_| self.field(input).is_pinned()) {
            self.note_departure(given.ok(), automatic.ok().map(|place| place as f64));
        }
        given.map_or(automatic, |place| place.map(|place| place as usize))
    }

    /// An option that decides which formulas apply. If it cannot be read, nothing after it is evaluable.
    pub fn option<T: Options>(&mut self, input: &'static Input) -> T {
        let place = self.selection(input);
        // An input may have gained options since a program was written against `T`.
        let place = place.and_then(|place| if place < T::ALL.len() { Ok(place) } else { Err(Gap::Input(input)) });
        T::ALL[self.place_or_halt(place)]
    }

    /// As [`Worksheet::option`], for an option that is automatic until pinned.
    pub fn option_or<T: Options>(&mut self, input: &'static Input, automatic: T) -> T {
        let place = self.selection_or(input, Ok(automatic.position()));
        T::ALL[self.place_or_halt(place)]
    }

    pub fn switch(&mut self, input: &'static Input) -> bool {
        let place = self.selection(input);
        self.place_or_halt(place) == 1
    }

    fn place_or_halt(&mut self, place: Result<usize, Gap>) -> usize {
        self.halted = self.halted.or(place.err());
        place.unwrap_or_default()
    }

    /// The list as typed, or else the automatic one, or else an empty one.
    pub fn list(&mut self, input: &'static Input, automatic: Option<Vec<f64>>) -> Result<Vec<f64>, Gap> {
        let field = self.change_field(input);
        field.automatic = automatic.map(Value::List);
        match field.value() {
            Some(Value::List(values)) => Ok(values.clone()),
            _ if field.problem().is_some() => Err(Gap::Input(input)),
            _ => Ok(Vec::new()),
        }
    }

    /// Each load with its count. Empty if there is no spectrum.
    pub fn spectrum(&mut self, input: &'static Input) -> Result<Vec<(f64, f64)>, Gap> {
        match &self.field(input).given {
            Some(Ok(Value::Spectrum(rows))) => Ok(rows.clone()),
            Some(_) => Err(Gap::Input(input)),
            None => Ok(Vec::new()),
        }
    }
}

pub(super) fn departs(typed: Option<f64>, own: Option<f64>) -> bool {
    typed.zip(own).is_none_or(|(typed, own)| (typed - own).abs() > ROUNDING * own.abs())
}
