//! All that one step of a wizard says, as plain words. It is built once for each key, and the screen shows its parts.

use super::gauge::Gauge;
use crate::calc::{Locale, Section, Sheet, Verdict};
use crate::guide::waiting::fields_to_fill;
use crate::guide::{Fact, Headline, Stage};

#[derive(Clone, Debug, PartialEq)]
pub struct StepView {
    pub question: &'static str,
    /// False while the form is still being filled in, and has nothing to say yet.
    pub is_answered: bool,
    pub headline: Option<HeadlineWords>,
    pub facts: Vec<FactWords>,
    /// The most urgent first.
    pub gauges: Vec<Gauge>,
    pub warnings: Vec<String>,
    /// It has no headline, fact, picture or check.
    pub is_blank: bool,
    /// Those of its working.
    pub sections: Vec<&'static Section>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct HeadlineWords {
    pub label: &'static str,
    pub figure: String,
    pub unit: Option<String>,
    pub sentence: Option<String>,
    /// With its word.
    pub verdict: Option<(Verdict, &'static str)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FactWords {
    pub label: String,
    pub value: String,
}

impl StepView {
    pub fn of(stage: &Stage, sheet: &Sheet, locale: Locale) -> StepView {
        let headline = stage.headline(sheet).map(|headline| HeadlineWords::of(&headline, sheet, locale));
        let facts = FactWords::list(&stage.facts(sheet), locale);
        let gauges = Gauge::list(sheet, &stage.ranked_checks(sheet), locale);
        StepView {
            question: locale.text(stage.question(sheet)),
            is_answered: headline.is_some() || fields_to_fill(sheet).is_none(),
            is_blank: headline.is_none() && facts.is_empty() && gauges.is_empty() && stage.picture(sheet).is_none(),
            warnings: stage.warnings(sheet).into_iter().map(|warning| warning.render(locale)).collect(),
            sections: stage.sections(sheet),
            headline,
            facts,
            gauges,
        }
    }
}

impl HeadlineWords {
    pub fn of(headline: &Headline, sheet: &Sheet, locale: Locale) -> HeadlineWords {
        HeadlineWords {
            label: locale.text(headline.label),
            figure: headline.figure.render(locale),
            unit: headline.unit.as_ref().map(|unit| unit.render(locale)),
            sentence: headline.sentence.as_ref().map(|sentence| sentence.render(locale)),
            verdict: headline.verdict.map(|verdict| (verdict, locale.text(sheet.name_of(verdict)))),
        }
    }
}

impl FactWords {
    pub fn list(facts: &[Fact], locale: Locale) -> Vec<FactWords> {
        let words = |fact: &Fact| FactWords { label: fact.label.render(locale), value: fact.value.render(locale) };
        facts.iter().map(words).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::Units;
    use crate::guide::stages_named;
    use crate::machines::crane;
    use crate::text::Language;

    fn view_of(stage: &str, inputs: &[(&str, &str)]) -> StepView {
        let sheet =
            crane::WIZARD.design(&inputs.iter().map(|(id, entry)| (id.to_string(), entry.to_string())).collect());
        let locale = Locale { language: Language::English, units: Units::Si };
        StepView::of(stages_named(&crane::WIZARD, stage)[0], &sheet, locale)
    }

    #[test]
    fn a_thin_rope_is_named_and_its_failure_leads() {
        let view = view_of("rope", &[("load", "5 t"), ("rope.diameter", "6 mm"), ("reeving.ratio", "2")]);
        assert_eq!((view.question, view.headline.unwrap().figure.as_str()), ("Which rope?", "6\u{a0}mm"));
        assert_eq!((view.gauges[0].verdict, view.gauges[0].word), (Verdict::Fail, "Fail"));
        assert!(view.gauges.is_sorted_by_key(|gauge| std::cmp::Reverse(gauge.verdict)));
    }

    #[test]
    fn an_empty_plate_has_no_answer_yet() {
        let view = view_of("plate", &[("task", "rope")]);
        assert_eq!((view.is_answered, view.headline), (false, None));
    }

    #[test]
    fn a_key_that_changes_nothing_here_gives_an_equal_view() {
        let [usual, other] =
            ["1.75", "2"].map(|factor| view_of("reeving", &[("load", "5 t"), ("brake.factor", factor)]));
        assert_eq!(usual, other);
        assert_ne!(usual, view_of("reeving", &[("load", "6 t")]));
    }
}
