//! Writes docs/reference from the definitions, and fails when the two have drifted apart.
//! `KATROL_UPDATE=1 cargo test reference` writes the pages again.

use crate::support::*;
use katrol::calc::field::printed_limits;
use katrol::calc::input::Domain;
use katrol::calc::sheet::{Origin, Step};
use katrol::calc::{Id, Input, Sheet, Status, Wizard};
use katrol::report::math::Math;
use katrol::report::{typeset, working};
use katrol::tables::{self, Table};
use katrol::text::{Language, Text};
use katrol::wizards;
use std::fmt::Write;

const GENERATED: &str = "<!-- Written by tests/native/reference.rs. Change the definitions, not this page. -->";
/// A shaft's formulas differ with what it carries. So many forms show the pattern.
const MOST_FORMS: usize = 4;

fn assert_current(name: &str, page: &str) {
    let (path, page) = (format!("docs/reference/{name}.md"), format!("{GENERATED}\n{page}"));
    if std::env::var_os("KATROL_UPDATE").is_some() {
        std::fs::write(&path, &page).unwrap();
    }
    let is_current = std::fs::read_to_string(&path).is_ok_and(|written| written.replace('\r', "") == page);
    assert!(is_current, "{path} is out of date. Run: KATROL_UPDATE=1 cargo test reference");
}

fn both(text: Text) -> String {
    format!("{}<br>*{}*", ENGLISH.text(text), text.get(Language::Indonesian))
}

fn dagger(is_unverified: bool) -> &'static str {
    if is_unverified { " †" } else { "" }
}

fn allowed(input: &Input) -> String {
    let [least, most] = printed_limits(input, ENGLISH);
    match input.domain {
        Domain::Number => format!("{least} to {most}"),
        Domain::List if input.limits() == (0.0, 0.0) => "text".into(),
        Domain::List => format!("a list, each {least} to {most}"),
        Domain::Spectrum => "loads with counts: `10 t × 20; 6 t × 80`".into(),
        Domain::Date => "a date".into(),
        Domain::Options(_) | Domain::Switch => {
            input.choices().iter().map(|choice| format!("`{}`", choice.id)).collect::<Vec<_>>().join(" ")
        }
    }
}

fn inputs_of(wizard: &'static Wizard) -> String {
    let mut page = format!("\n## {}: `{}`\n", ENGLISH.text(wizard.name), wizard.id);
    for screen in wizard.pages {
        _ = write!(page, "\n### {}: `#/{}/{}`\n", ENGLISH.text(screen.title), wizard.id, screen.id);
        let mut listed: Vec<(&Input, &str)> = Vec::new();
        for section in screen.sections {
            let mut rows = String::new();
            let mut like = None;
            for (id, input) in section.inputs() {
                if let Some((_, first)) = listed.iter().find(|(other, _)| *other == input) {
                    like = like.or(id.is_scoped().then_some(*first));
                    continue;
                }
                listed.push((input, section.id));
                let default = wizard.default_of(id, input).map_or("automatic".into(), |text| format!("`{text}`"));
                let help = input.help.map_or(String::new(), |help| format!("<br>{}", ENGLISH.text(help)));
                let (name, mark) = (both(input.term.name), dagger(input.term.unverified));
                let nature: String =
                    format!("{:?}", input.nature).to_lowercase().chars().take_while(|c| *c != '(').collect();
                _ = writeln!(rows, "| `{id}` | {name}{help} | {nature} | {} | {default}{mark} |", allowed(input));
            }
            if !rows.is_empty() {
                _ = write!(
                    page,
                    "\n| {} | name | nature | allowed | default |\n|---|---|---|---|---|\n{rows}",
                    ENGLISH.text(section.title)
                );
            }
            if let Some(first) = like {
                _ = writeln!(page, "\n`{}` takes the inputs of `{first}` under its own name.", section.id);
            }
        }
    }
    page
}

#[test]
fn inputs() {
    let introduction = "# Inputs\n\nEvery input of every wizard, by page. A bare number in a file or the API is in the \
        unit that its limits are given in. An automatic input is calculated or chosen until it is pinned. \
        Its [nature](../architecture.md#what-a-pass-means) decides how far a typed value counts. \
        † marks an unverified default or formula.\n";
    assert_current("inputs", &wizards::all().map(inputs_of).fold(introduction.to_string(), |page, part| page + &part));
}

fn linear(math: &Math) -> String {
    let grouped = |math: &Math| match math {
        Math::Row(parts) if parts.len() > 1 => format!("({})", linear(math)),
        Math::Fraction(..) => format!("({})", linear(math)),
        _ => linear(math),
    };
    match math {
        Math::Number(text) | Math::Conversion(text) => text.clone(),
        Math::Symbol(text) => text.to_string(),
        Math::Function(text) => format!("{text} "),
        Math::Unit("°") => "°".into(),
        Math::Unit(text) => format!(" {text}"),
        Math::Operator(sign) => format!(" {sign} "),
        Math::Bracket(bracket) => bracket.to_string(),
        Math::Row(parts) => parts.iter().map(linear).collect(),
        Math::Fraction(above, below) => format!("{}/{}", grouped(above), grouped(below)),
        Math::Power(base, exponent) => format!("{}^{}", grouped(base), grouped(exponent)),
        Math::Root(inner, degree) => format!("{}({})", if *degree == 3 { '∛' } else { '√' }, linear(inner)),
        // A bar would end the table's cell.
        Math::Fenced('|', inner, _) => format!("abs({})", linear(inner)),
        Math::Fenced(open, inner, close) => format!("{open}{}{close}", linear(inner)),
    }
}

fn form_of(sheet: &Sheet, step: &Step) -> Option<String> {
    let symbol = step.term.symbol;
    match (step.origin, sheet.citation(step)) {
        (Origin::Given | Origin::Pinned { .. }, _) => None,
        _ if step.value.is_err() => None,
        (Origin::Chosen, _) => Some(format!("`{symbol}`, chosen automatically")),
        (_, Some((table, _))) => Some(format!("`{symbol}`, from the table “{}”", ENGLISH.text(table.title))),
        (Origin::Formula(formula), _) => {
            let symbols = typeset::symbols(sheet, step.section, formula, ENGLISH);
            let is_shown = sheet.is_worked(formula) && working::has_symbol(&symbols);
            Some(if is_shown { format!("`{symbol} = {}`", linear(&symbols)) } else { format!("`{symbol}`") })
        }
    }
}

/// A step or check, with each form that it takes.
struct Entry {
    section: Text,
    id: Id,
    name: Text,
    source: String,
    forms: Vec<String>,
}

/// Like parts, such as shafts, share a definition, and the first of them stands for all.
fn gather(entries: &mut Vec<(*const Text, Entry)>, definition: &'static Text, mut entry: Entry) {
    match entries.iter_mut().find(|(known, _)| std::ptr::eq(*known, definition)) {
        None => entries.push((definition, entry)),
        Some((_, known)) => {
            entry.forms.retain(|form| !known.forms.contains(form) && known.forms.len() < MOST_FORMS);
            known.forms.extend(entry.forms);
        }
    }
}

fn listed(entries: &[(*const Text, Entry)], heading: &str) -> String {
    let (mut page, mut sections) = (String::new(), Vec::new());
    for (_, Entry { section, .. }) in entries {
        if !sections.contains(section) {
            sections.push(*section);
            _ = write!(page, "\n## {}\n\n| id | name | {heading} |\n|---|---|---|---|\n", ENGLISH.text(*section));
            for (_, entry) in entries.iter().filter(|(_, entry)| entry.section == *section) {
                let forms = entry.forms.join("<br>");
                _ = writeln!(page, "| `{}` | {} | {forms} | {} |", entry.id, both(entry.name), entry.source);
            }
        }
    }
    page
}

#[test]
fn formulas_and_checks() {
    let (mut steps, mut checks) = (Vec::new(), Vec::new());
    for sheet in sheets_of_every_option() {
        for section in sheet.sections() {
            for step in sheet.steps.iter().filter(|step| step.section == section) {
                let (term, Some(form)) = (step.term, form_of(&sheet, step)) else { continue };
                let of = sheet.citation(step).map_or(term.source, |(table, _)| table.source);
                let source = format!("{}{}", ENGLISH.text(of.short), dagger(term.unverified));
                let entry = Entry { section: section.title, id: step.id, name: term.name, source, forms: vec![form] };
                gather(&mut steps, &term.name, entry);
            }
            for check in sheet.checks_in(section).filter(|check| check.gap.is_none()) {
                let (rule, condition) = (check.rule, check.condition);
                let [value, limit] = [condition.value, condition.limit]
                    .map(|side| linear(&typeset::symbols(&sheet, section, side, ENGLISH)));
                let forms = vec![format!("`{value} {} {limit}`", working::relation_sign(condition.relation))];
                let source = format!("{}{}", ENGLISH.text(rule.set.name), dagger(rule.unverified));
                gather(
                    &mut checks,
                    &rule.name,
                    Entry { section: section.title, id: check.id, name: rule.name, source, forms },
                );
            }
        }
    }
    let reach = "as the examples use them under every option. Where a form depends on the design, up to four are \
        given. The first shaft, stage or buffer stands for the others. A size that comes from a table stands as in \
        an example, and unit conversions are left to the sheet. † marks what is unverified.";
    assert_current("formulas", &format!("# Formulas\n\nThe steps, {reach}\n{}", listed(&steps, "formula | source")));
    assert_current(
        "checks",
        &format!("# Checks\n\nThe checks, {reach}\n{}", listed(&checks, "passes when | rule set")),
    );
}

fn file_of(table: &'static Table) -> String {
    let rows = table.rows().map(|row| row.cells().collect::<Vec<_>>().join(","));
    let lines: Vec<String> = [table.columns().join(",")].into_iter().chain(rows).collect();
    let mut files = std::fs::read_dir("src/tables/data").unwrap().map(|file| file.unwrap());
    let file = files.find(|file| std::fs::read_to_string(file.path()).unwrap().lines().eq(&lines));
    file.unwrap().file_name().into_string().unwrap()
}

#[test]
fn tables() {
    const STATUSES: [Status; 3] = [Status::TwoSources, Status::OneSource, Status::Unverified];
    let mut page = String::from(
        "# Tables\n\nEach row ends with its status, which [verification.md](../verification.md) explains. \
        The last three columns count the rows.\n\n\
        | table | source | two sources | one source | unverified |\n|---|---|--:|--:|--:|\n",
    );
    for table in tables::ALL {
        let (title, source) = (ENGLISH.text(table.reference.title), ENGLISH.text(table.reference.source.short));
        let [two, one, none] = STATUSES.map(|status| table.rows().filter(|row| row.status() == status).count());
        _ = writeln!(
            page,
            "| [{title}](../../src/tables/data/{}) | {source} | {two} | {one} | {none} |",
            file_of(table)
        );
    }
    assert_current("tables", &page);
}
