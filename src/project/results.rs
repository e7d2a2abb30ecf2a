//! What the API answers: plain data in coherent SI units.

use super::Project;
use super::file::{self, Refusal};
use super::json::Json;
use crate::calc::check::Check;
use crate::calc::field::ENTRY_DIGITS;
use crate::calc::message;
use crate::calc::{Locale, Message, Nature, NoteKind, Sheet, Studies, Verdict};
use crate::review::{Comparison, Review};
use crate::text::{Text, excerpt, tr};

pub fn unknown_id(id: &str) -> Message {
    message!("There is no input “{0}” in this wizard.", excerpt(id).as_str())
}

/// What must be read with the verdict, apart from bad entries.
pub fn warnings(sheet: &Sheet, locale: Locale) -> Vec<String> {
    let notes = |kind| sheet.notes(kind).map(|message| message.render(locale)).collect::<Vec<_>>();
    let listed = |text: Text, items: Vec<String>, between: &str| {
        (!items.is_empty()).then(|| locale.fill(text, &[&items.join(between)]))
    };
    let sets = sheet.rule_sets_off.iter().map(|set| locale.text(set.name).into()).collect();
    // Behind a bad entry, much goes unused that will be needed once it is mended.
    let is_whole = sheet.bad_fields().next().is_none();
    let unused = sheet
        .fields
        .iter()
        .filter(|field| is_whole && !field.used && field.input.nature != Nature::Note)
        .filter(|field| field.is_changed() && field.is_typed != Some(false));
    let unused = unused.filter_map(|field| {
        let value = field.value()?.describe(field.input, locale, ENTRY_DIGITS);
        Some(format!("{} ({})", locale.text(field.input.term.name), field.verbatim().unwrap_or(&value)))
    });
    let mut warnings = Vec::from_iter(listed(tr!("Switched off, and so not checked: {0}."), sets, "; "));
    warnings.extend(notes(NoteKind::Warning));
    warnings.extend(listed(tr!("Entered, and not used by this design: {0}."), unused.collect(), "; "));
    warnings.extend(listed(tr!("Required, and not sized here: {0}"), notes(NoteKind::RequiredPart), " "));
    warnings
}

fn error(input: &str, message: &str) -> Json {
    Json::object([("input", input.to_string().into()), ("message", message.to_string().into())])
}

/// Answers any text, a project or not.
pub fn of_text(text: &str, locale: Locale) -> Json {
    file::read(text).map_or_else(|refusal| of_refusal(&refusal, locale), |project| of(&project, locale))
}

pub fn of_refusal(refusal: &Refusal, locale: Locale) -> Json {
    let none = || Json::Object(Vec::new());
    Json::object([
        ("verdict", Verdict::NotEvaluable.code().into()),
        ("values", none()),
        ("checks", none()),
        ("advice", none()),
        ("errors", Json::List(vec![error("", &refusal.message().render(locale))])),
        ("warnings", Json::List(Vec::new())),
        ("comparisons", none()),
    ])
}

pub fn of(project: &Project, locale: Locale) -> Json {
    let sheet = project.on_site().sheet(Studies::Deferred);
    let review = Review::of(&sheet, &project.mine);
    let mut errors: Vec<Json> = sheet.unknown_ids.iter().map(|id| error(id, &unknown_id(id).render(locale))).collect();
    errors.extend(sheet.fields.iter().filter_map(|field| Some(error(&field.id.to_string(), &field.message(locale)?))));
    errors.extend(review.unread.iter().map(|(id, message)| error(id, &message.render(locale))));
    let warnings = warnings(&sheet, locale).into_iter().map(Json::from);
    let comparisons =
        review.comparisons.iter().map(|each| (sheet.steps[each.step].id.text(), comparison(each, locale)));
    Json::object([
        ("verdict", sheet.verdict().code().into()),
        ("values", values(&sheet)),
        ("checks", checks(&sheet.checks)),
        ("advice", checks(&sheet.advisory)),
        ("errors", Json::List(errors)),
        ("warnings", Json::List(warnings.collect())),
        ("comparisons", Json::Object(comparisons.collect())),
    ])
}

fn values(sheet: &Sheet) -> Json {
    let values = sheet.steps.iter().filter_map(|step| {
        let (kind, value) = (step.term.kind, step.value.ok()?);
        let mut members =
            vec![("value".into(), Json::Number(kind.to_coherent(value))), ("unit".into(), kind.coherent_unit().into())];
        if step.lower_bound {
            members.push(("atLeast".into(), Json::Bool(true)));
        }
        Some((step.id.text(), Json::Object(members)))
    });
    Json::Object(values.collect())
}

fn checks(checks: &[Check]) -> Json {
    let checks = checks.iter().map(|check| {
        let members = [("verdict", check.verdict.code().into()), ("utilisation", check.utilisation.into())];
        (check.id.text(), Json::object(members))
    });
    Json::Object(checks.collect())
}

fn comparison(comparison: &Comparison, locale: Locale) -> Json {
    let cause = |cause: &crate::review::Cause| {
        Json::object([("id", cause.slip.code().into()), ("message", cause.message.render(locale).into())])
    };
    let mut members = vec![
        ("verdict".into(), comparison.agreement.code().into()),
        ("causes".into(), Json::List(comparison.causes.iter().map(cause).collect())),
    ];
    members.extend(comparison.is_unsafe.map(|is_unsafe| ("unsafe".into(), Json::Bool(is_unsafe))));
    Json::Object(members)
}
