//! The marks of a class, by student, by question and by slip.

use super::frame::MARKS;
use crate::calc::sheet::Step;
use crate::calc::{Kind, Verdict};
use crate::course::{Attempt, Marks, Row, slip_name};
use crate::report::exercise::{result_name, standing};
use crate::web::prelude::*;

const MOST_SLIPS_SHOWN: usize = 10;

pub fn table(app: App, marks: &Marks, on_remove: Callback<Attempt>) -> impl IntoView + use<> {
    let locale = app.locale();
    let cell =
        |row: &Row, question: &Step| match row.marking.of_result(question.id).and_then(|each| standing(each, locale)) {
            Some(mark) => {
                let glyph = if mark.verdict == Verdict::NotEvaluable { Glyph::Redo } else { Glyph::of(mark.verdict) };
                let class = format!("sign verdict-mark {}", mark.verdict.code());
                view! { <td class=class title=mark.word><Icon glyph /><span class="unseen">{mark.word}</span></td> }
                    .into_any()
            }
            None => view! { <td class="sign">"–"</td> }.into_any(),
        };
    let row = |row: &Row| {
        let (label, attempt) = (app.fill(tr!("Remove the hand-in of {0}"), &[&row.attempt.name]), row.attempt.clone());
        let remove = move || on_remove.run(attempt.clone());
        view! {
            <tr>
                <td>{row.attempt.number.clone()}</td>
                <th scope="row">{row.attempt.name.clone()}</th>
                <td class="number score">{locale.number(row.marking.score(), Kind::Number, 3)}</td>
                {marks.questions.iter().map(|question| cell(row, question)).collect_view()}
                <td class="removal"><IconButton icon=Glyph::Close label on_press=remove /></td>
            </tr>
        }
    };
    let heading =
        |(number, step): (usize, &Step)| view! { <th class="sign" title=result_name(step, locale)>{number}</th> };
    let key = [
        (Glyph::Pass, "pass", tr!("Earns credit")),
        (Glyph::Redo, "caution", tr!("Right at the second try")),
        (Glyph::Fail, "fail", tr!("Wrong or skipped")),
    ];
    let key = key.map(|(glyph, tone, word)| {
        view! { <span><span class=format!("verdict-mark {tone}")><Icon glyph /></span>{app.say(word)}</span> }
    });
    view! {
        <div class="table" tabindex="0" role="group" aria-label=app.say(MARKS)>
            <table>
                <thead>
                    <tr>
                        <th>{app.say(tr!("Student number"))}</th>
                        <th>{app.say(tr!("Name"))}</th>
                        <th class="number">{app.say(tr!("Score"))}</th>
                        {(1..).zip(&marks.questions).map(heading).collect_view()}
                        <th class="removal">{app.say(tr!("Remove", context = "a hand-in"))}</th>
                    </tr>
                </thead>
                <tbody>{marks.rows.iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="aside row key">{key}</p>
    }
}

/// A list of counts of students under a heading.
fn counts(app: App, class: &'static str, title: Text, lines: Vec<(String, String)>) -> impl IntoView {
    let line = |(name, count)| view! { <div><dt>{name}</dt><dd>{count}</dd></div> };
    (!lines.is_empty()).then(|| {
        view! {
            <section class=format!("card stack {class}")>
                <h2>{app.say(title)}</h2>
                <dl class="pairs">{lines.into_iter().map(line).collect_view()}</dl>
            </section>
        }
    })
}

pub fn questions(app: App, marks: &Marks) -> impl IntoView + use<> {
    let line = |(number, step): (usize, &Step)| {
        let name = format!("{number}. {}", result_name(step, app.locale()));
        (name, format!("{} / {}", marks.credits_for(step), marks.rows.len()))
    };
    let lines = (1..).zip(&marks.questions).map(line).collect();
    counts(app, "credits", tr!("Right at the first try"), lines)
}

pub fn slips(app: App, marks: &Marks) -> impl IntoView + use<> {
    let lines = marks.slips().into_iter().take(MOST_SLIPS_SHOWN).map(|each| {
        let (slip, number) = (app.say(slip_name(each.slip)), (each.question + 1).to_string());
        (app.fill(tr!("{0}, in question {1}"), &[slip, &number]), each.students.to_string())
    });
    counts(app, "slips", tr!("Commonest slips"), lines.collect())
}
