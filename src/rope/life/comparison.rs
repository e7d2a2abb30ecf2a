//! The methods of rope life side by side.

use super::feyrer::{self, Lives, Setting};
use super::rudenko::{self, Form};
use super::verdict::{self, Method};
use crate::drawing::bars::{Bar, Bars};
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;

pub static SECTION: Section = Section { id: "comparison", title: tr!("The methods side by side"), inputs: &[] };

const NAMES: [Text; 4] = [
    tr!("Rudenko, with D/d − 8"),
    tr!("Rudenko, plain form"),
    tr!("Feyrer, mean to discard"),
    tr!("Feyrer, mean to break"),
];

const WHY_BY_TEXTBOOK: Text =
    tr!("Why they differ: Rudenko's life is an allowed one, 2.5 times short of breaking, and β credits part \
             loads and part lifts. Feyrer's are means from later tests, with every lift at full load and height, and \
             with the groove, fleet angle, lubrication and layers counted. The verdict uses Rudenko's, unless his \
             table ends too soon or the rope winds in layers. An inspection overrides them all.");
const WHY_ON_STANDARDS: Text =
    tr!("Rudenko's life is an allowed one, from early tests. Feyrer's are means from later \
                                    tests, with the groove, fleet angle, lubrication and layers counted. The life to \
                                    plan on is Feyrer's, at the usual loads. An inspection overrides them all.");

/// For a rope that has been settled: its life by every method, and the check of the one that decides.
pub(crate) fn check_and_compare(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting) {
    let over_spectrum = setting.spectrum.map(|spectrum| spectrum.rudenko(sheet, drive));
    let lives = feyrer::work(sheet, drive, setting);
    let deciding = verdict::check_with(sheet, drive, setting, &lives);
    compare(sheet, drive, over_spectrum, &lives, deciding.method);
}

/// `over_spectrum` holds Rudenko's two lives over the spectrum, if there is one. `method` is the verdict's.
pub(crate) fn compare(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    over_spectrum: Option<[Expr; 2]>,
    feyrer: &Lives,
    method: Method,
) {
    let sheet = &mut *sheet.within(&SECTION);
    rudenko::recall_discard(sheet);
    let service = drive.life.service;
    let rudenko = [Form::Shorter, Form::Plain].map(|form| {
        Some((
            drive.life.months_at(form, drive.ratio, drive.rope.stress),
            over_spectrum.map(|lives| lives[form.position()]),
        ))
    });
    let all = rudenko
        .into_iter()
        .chain(feyrer.map(|life| life.map(|life| (life.months, over_spectrum.and(life.over_spectrum)))));
    let lives: Vec<(usize, Expr, Option<Expr>)> =
        all.enumerate().filter_map(|(place, life)| life.map(|(rated, mixed)| (place, rated, mixed))).collect();
    let deciding = match (method, feyrer) {
        (Method::Rudenko, _) => service.form.position(),
        (Method::WorkingLife | Method::Planning, [Some(_), _]) => 2,
        _ => 3,
    };
    let is_planning = method == Method::Planning;
    let (its_use, why) = if is_planning {
        (tr!("gives the life to plan on"), WHY_ON_STANDARDS)
    } else {
        (tr!("decides the verdict"), WHY_BY_TEXTBOOK)
    };
    let row = |(place, rated, mixed): &(usize, Expr, Option<Expr>)| {
        let role = if *place == deciding { its_use } else { tr!("for comparison") };
        let mut cells =
            vec![Cell::Words(NAMES[*place].into()), (*rated * service.cycles_a_month).into(), (*rated).into()];
        cells.extend(mixed.map(Cell::from));
        cells.push(Cell::Words(role.into()));
        cells
    };
    let mut columns = vec![
        (tr!("Method"), Kind::Number),
        (tr!("Work cycles"), Kind::Number),
        (tr!("At the rated load"), Kind::Months),
    ];
    columns.extend(over_spectrum.map(|_| (tr!("Over the spectrum"), Kind::Months)));
    columns.push((tr!("Use"), Kind::Number));
    sheet.table(DataTable {
        id: "life.methods",
        title: tr!("Rope life by each method"),
        columns,
        rows: lives.iter().map(row).collect(),
    });
    sheet.note(NoteKind::Remark, why);
    let known = |(place, rated, _): &(usize, Expr, Option<Expr>)| {
        Some((NAMES[*place], rated.value()?, rated.node().lower_bound))
    };
    let (bars, required): (Vec<_>, _) =
        (lives.iter().filter_map(known).collect(), service.required.value().filter(|_| !is_planning));
    if !bars.is_empty() {
        sheet.figure("life.method_chart", tr!("Rope life by each method, at the rated load"), move |locale| {
            let bar = |(name, months, is_bound): &(Text, f64, bool)| Bar {
                name: locale.text(*name).into(),
                value: *months,
                label: format!(
                    "{}{}",
                    if *is_bound { "≥ " } else { "" },
                    locale.quantity_with_digits(*months, Kind::Months, 3)
                ),
            };
            let limit = required
                .map(|months| (locale.fill(tr!("Required: {0}"), &[&locale.quantity(months, Kind::Months)]), months));
            Bars { bars: bars.iter().map(bar).collect(), limit }.draw()
        });
    }
    // The first of Feyrer's lives is the shorter.
    if let Some((place, rated, mixed)) = lives.iter().find(|(place, ..)| *place >= 2 && !is_planning) {
        let months = mixed.unwrap_or(*rated);
        if (service.required - months).is_above(0.0) {
            let warning = message!(
                "{0} is {1}, less than the {2} required. Plan inspections on that figure.",
                NAMES[*place],
                months,
                service.required
            );
            sheet.note(NoteKind::Warning, warning);
        }
    }
}
