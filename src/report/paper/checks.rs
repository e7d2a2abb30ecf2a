//! Tables of checks, as value against limit.

use crate::calc::check::Check;
use crate::calc::{Gap, Locale, Sheet, Verdict};
use crate::guide;
use crate::report::document::{Block, Tone};
use crate::report::piece::{CheckGroup, CheckLine, Checks, Piece};
use crate::report::{summary, working};
use crate::text::tr;

/// It only waits for an entry, which a warning names.
pub fn waits(check: &Check) -> bool {
    check.verdict == Verdict::NotEvaluable && matches!(check.gap, Some(Gap::Input(_)))
}

/// Several rule sets may each limit the same thing, and their lines must then be told apart.
fn full_name(sheet: &Sheet, check: &Check, locale: Locale) -> String {
    let name = guide::check_name(check).render(locale);
    let is_namesake = |other: &Check| {
        other.rule.set != check.rule.set && locale.text(other.rule.name) == locale.text(check.rule.name)
    };
    if sheet.checks.iter().any(is_namesake) { format!("{name} ({})", locale.text(check.rule.set.name)) } else { name }
}

pub fn ranked_lines(sheet: &Sheet, ranked: &[&Check], locale: Locale) -> Vec<CheckLine> {
    let line = |check: &&Check| CheckLine {
        name: full_name(sheet, check, locale),
        ..summary::check_line(sheet, check, locale)
    };
    let mut lines: Vec<CheckLine> = ranked.iter().filter(|check| !waits(check)).map(line).collect();
    drop_repeated_remarks(&mut lines);
    lines
}

/// The first of lines ranked worst first as a table, and the names of the others that fail.
pub fn governing(lines: &[CheckLine], rows: usize, locale: Locale) -> Vec<Piece> {
    let (shown, rest) = lines.split_at(rows.min(lines.len()));
    if shown.is_empty() {
        return Vec::new();
    }
    let groups = vec![CheckGroup { title: None, lines: shown.to_vec() }];
    let mut pieces = vec![
        Piece::Label(locale.text(tr!("Governing checks")).into()),
        Piece::Checks(Checks { caption: None, columns: summary::check_columns(locale), groups }),
    ];
    let failing = rest.iter().filter(|line| line.mark.verdict == Verdict::Fail);
    let names: Vec<&str> = failing.map(|line| line.name.as_str()).collect();
    if !names.is_empty() {
        let text = tr!("These fail too: {0}.");
        pieces.push(Block::Paragraph(Tone::Warning, locale.fill(text, &[&names.join("; ")])).into());
    }
    pieces
}

/// One cause often leaves a run of checks without a value.
fn drop_repeated_remarks(lines: &mut [CheckLine]) {
    for run in lines.chunk_by_mut(|a, b| a.remark == b.remark) {
        for line in &mut run[1..] {
            line.remark = None;
        }
    }
}

/// By section, each failure with what to change.
pub fn by_section(sheet: &Sheet, is_wanted: impl Fn(&Check) -> bool, locale: Locale) -> Checks {
    let line = |check: &Check| CheckLine {
        remark: working::advice(sheet, check, locale).filter(|_| !waits(check)),
        ..summary::check_line(sheet, check, locale)
    };
    let mut groups = Vec::new();
    for section in sheet.sections() {
        let mut lines: Vec<CheckLine> = sheet.checks_in(section).filter(|check| is_wanted(check)).map(line).collect();
        drop_repeated_remarks(&mut lines);
        if !lines.is_empty() {
            groups.push(CheckGroup { title: Some(locale.text(section.title).into()), lines });
        }
    }
    Checks { caption: None, columns: summary::check_columns(locale), groups }
}

/// For a summary: all that do not pass, and of each section's passes this many, the nearest to their limits.
pub fn telling(sheet: &Sheet, passes: usize, locale: Locale) -> (Checks, Option<Piece>) {
    let is_measure = |check: &Check| check.verdict == Verdict::Pass && !sheet.is_fit(check);
    let is_nearest = |check: &Check| {
        let ranked = guide::ranked(sheet, sheet.checks_in(check.section).filter(|other| is_measure(other)));
        ranked.into_iter().take(passes).any(|other| std::ptr::eq(other, check))
    };
    let is_told = |check: &Check| check.verdict != Verdict::Pass || (is_measure(check) && is_nearest(check));
    let count = sheet.checks.iter().filter(|check| !is_told(check)).count();
    let text = tr!("The other checks ({0}) are met, and are listed in the whole working.");
    let untold = (count > 0).then(|| Block::Paragraph(Tone::Aside, locale.fill(text, &[&count.to_string()])).into());
    (by_section(sheet, is_told, locale), untold)
}
