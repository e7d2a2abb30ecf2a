//! A class's marks in words, and as a spreadsheet.

use crate::calc::sheet::Step;
use crate::calc::{Locale, Verdict};
use crate::course::{Marks, Outcome, slip_name};
use crate::report::document::Mark;
use crate::report::spreadsheet::{self, Cell, Tab};
use crate::review::Agreement;
use crate::text::{Text, tr};
use rust_xlsxwriter::XlsxError;

const NUMBER: Text = tr!("Student number");
const NAME: Text = tr!("Name");
const QUESTION: Text = tr!("Question");

/// With its part, where several parts have a result of this name.
pub(crate) fn result_name(step: &Step, locale: Locale) -> String {
    let (name, part) = (locale.text(step.term.name), locale.text(step.section.title));
    let is_numbered = part.contains(|c: char| c.is_ascii_digit());
    if step.id.is_scoped() && is_numbered { format!("{name} ({part})") } else { name.into() }
}

/// How a result has come out. It passes if it earned credit. None until it is tried.
pub(crate) fn standing(outcome: &Outcome, locale: Locale) -> Option<Mark> {
    let agreements: Vec<Agreement> = outcome.tries.iter().map(|each| each.comparison.agreement).collect();
    let (verdict, word) = match agreements[..] {
        [] if outcome.is_given_up => (Verdict::Fail, tr!("Skipped", context = "exercise")),
        [] => return None,
        [Agreement::Agrees] => (Verdict::Pass, tr!("Right", context = "exercise")),
        [Agreement::Follows] => (Verdict::Pass, tr!("Right, from an earlier slip")),
        [.., Agreement::Differs] => (Verdict::Fail, tr!("Wrong", context = "exercise")),
        _ => (Verdict::NotEvaluable, tr!("Right at the second try")),
    };
    Some(Mark { verdict, word: locale.text(word) })
}

pub(crate) fn marks_workbook(marks: &Marks, locale: Locale) -> Result<Vec<u8>, XlsxError> {
    spreadsheet::write(&[scores(marks, locale), slips(marks, locale), answers(marks, locale), notices(marks, locale)])
}

fn question_name(marks: &Marks, index: usize, locale: Locale) -> String {
    format!("{}. {}", index + 1, result_name(&marks.questions[index], locale))
}

fn scores(marks: &Marks, locale: Locale) -> Tab {
    let names: Vec<String> = (0..marks.questions.len()).map(|index| question_name(marks, index, locale)).collect();
    let student = [(NUMBER, 16), (NAME, 30), (tr!("Score"), 9)];
    let student = student.map(|(heading, width)| (locale.text(heading), width));
    let columns: Vec<_> = student.into_iter().chain(names.iter().map(|name| (name.as_str(), 16))).collect();
    let rows = marks.rows.iter().map(|row| {
        let credit = |question: &Step| match row.marking.of_result(question.id).filter(|each| each.is_tried()) {
            Some(outcome) => Cell::Entry(u8::from(outcome.has_credit()).into()),
            None => Cell::Empty,
        };
        let student = [(&row.attempt.number).into(), (&row.attempt.name).into(), Cell::Entry(row.marking.score())];
        student.into_iter().chain(marks.questions.iter().map(credit)).collect()
    });
    Tab::list(locale.text(tr!("Marks")), &columns, rows)
}

fn slips(marks: &Marks, locale: Locale) -> Tab {
    let columns = [(QUESTION, 44), (tr!("Likely cause"), 40), (tr!("Students"), 12)];
    let rows = marks.slips().into_iter().map(|each| {
        let slip = locale.text(slip_name(each.slip));
        vec![question_name(marks, each.question, locale).into(), slip.into(), Cell::Entry(each.students as f64)]
    });
    Tab::list_in(locale, tr!("Commonest slips"), &columns, rows)
}

fn answers(marks: &Marks, locale: Locale) -> Tab {
    let columns = [
        (NUMBER, 16),
        (NAME, 26),
        (QUESTION, 40),
        (tr!("First try"), 13),
        (tr!("Second try"), 13),
        (tr!("Right answer"), 13),
        (tr!("Unit"), 10),
        (tr!("Verdict"), 26),
        (tr!("Likely cause"), 50),
    ];
    let mut rows = Vec::new();
    for row in &marks.rows {
        for (index, question) in marks.questions.iter().enumerate() {
            let Some(outcome) = row.marking.of_result(question.id) else { continue };
            let shown = |value| locale.shown(value, question.term.kind);
            let tried =
                |at: usize| outcome.tries.get(at).map_or(Cell::Empty, |each| Cell::Entry(shown(each.comparison.mine)));
            let cause = outcome.tries.first().and_then(|first| first.comparison.causes.first());
            rows.push(vec![
                (&row.attempt.number).into(),
                (&row.attempt.name).into(),
                question_name(marks, index, locale).into(),
                tried(0),
                tried(1),
                Cell::Result(shown(outcome.right_value)),
                locale.unit_symbol(question.term.kind).into(),
                standing(outcome, locale).map_or(Cell::Empty, |mark| mark.word.into()),
                cause.map_or(Cell::Empty, |cause| cause.message.render(locale).into()),
            ]);
        }
    }
    Tab::list_in(locale, tr!("Answers"), &columns, rows)
}

fn notices(marks: &Marks, locale: Locale) -> Tab {
    let columns = [(tr!("Hand-in"), 40), (tr!("Notes"), 90)];
    let rows = marks.notices.iter();
    let rows = rows
        .map(|each| vec![each.source.message().render(locale).into(), each.trouble.message().render(locale).into()]);
    Tab::list_in(locale, tr!("Notes"), &columns, rows)
}
