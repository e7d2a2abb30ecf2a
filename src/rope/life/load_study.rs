//! The chosen rope under other loads and on other sheaves, and the reverse questions that a required life asks.

use super::feyrer::{self, Setting};
use super::rudenko::{self, Form, Life};
use super::verdict;
use crate::drawing::chart::{Chart, Curve};
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::wire_rope::Rope;
use crate::rope::{basis, strength};

pub static INPUTS: &[&Input] = &[&LOADS];

static LOADS: Input = Nature::Note
    .mass("life.loads", "")
    .named(tr!("Loads to compare"))
    .from(&OWN)
    .within(0.0, 500_000.0)
    .list()
    .main()
    .brief()
    .help(tr!("For example: 4; 6; 8; 10 t"));

static BENDS: Term = Term::number("life.bends_required", "z_r")
    .named(tr!("Bends to breaking that the required life needs"))
    .from(&RUDENKO);
static M_REQUIRED: Term = Term::number("life.m_required", "m_r").named(tr!("Factor m that it needs")).from(&RUDENKO);
static RATIO: Term =
    Term::number("life.least_ratio", "(D/d)_r").named(tr!("Least D/d for the required life")).from(&RUDENKO);
static SHEAVE: Term = Term::length("life.least_diameter", "D_r")
    .named(tr!("Smallest sheave and drum for the required life"))
    .from(&RUDENKO)
    .remark(tr!("For life alone. The strength and diameter checks apply as well."));
static LIFE_PULL: Term =
    Term::force("life.greatest_pull", "S_N").named(tr!("Greatest pull for the required life")).from(&RUDENKO);
static STRENGTH_PULL: Term =
    Term::force("rope.greatest_pull", "S_K").named(tr!("Greatest pull for strength")).from(&RUDENKO);
static GREATEST_LOAD: Term = Term::mass("life.greatest_load", "Q_N")
    .named(tr!("Greatest load for the required life"))
    .from(&RUDENKO)
    .remark(tr!("Never more than the rope's strength allows. It is not a rating: no other part is checked at this \
                 load."));

pub static SECTION: Section = Section { id: "study", title: tr!("Load variation"), inputs: &[INPUTS] };

const LOAD: Text = tr!("Load");
const LIFE: Text = tr!("Life");
const LIFE_PLAIN: Text = tr!("Life, plain form");
const REQUIRED: Text = tr!("Required");

static NO_LOAD: Text = tr!("The carrier alone is already too heavy.");

pub(crate) fn study(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting) {
    let sheet = &mut *sheet.within(&SECTION);
    rudenko::recall_discard(sheet);
    let usual = drive.hoist.load.value().map(|load| [0.4, 0.6, 0.8, 1.0].map(|share| share * load).to_vec());
    let mut loads = sheet.list(&LOADS, usual).unwrap_or_default();
    loads.sort_by(f64::total_cmp);
    if basis::on_standards(sheet) {
        return by_feyrer(sheet, drive, Setting { spectrum: None, ..setting }, &loads);
    }
    if !loads.is_empty() {
        by_load(sheet, drive, Setting { spectrum: None, ..setting }, &loads);
    }
    if setting.is_layered {
        return sheet.note(
            NoteKind::Remark,
            tr!("These lives are Rudenko's, for one layer. The table's verdicts count the layers."),
        );
    }
    by_ratio(sheet, drive);
    reverse_questions(sheet, drive);
}

fn by_load(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, loads: &[f64]) {
    let strongest = strength::greatest_pull(&drive.rope, &drive.factors, drive.smallest);
    let best = if sheet.is_condemned() { Verdict::Fail } else { Verdict::Pass };
    let row = |load: &f64| {
        let load = quantity(*load, &KG);
        let pull = drive.pull_under(load);
        let stress = pull / drive.rope.area;
        let [life, plain] = [Form::Shorter, Form::Plain].map(|form| drive.life.months_at(form, drive.ratio, stress));
        let months = if drive.life.service.form == Form::Plain { plain } else { life };
        let loaded =
            RopeDrive { rope: Rope { pull, stress, ..drive.rope }, life: Life { months, ..drive.life }, ..*drive };
        let lasts = sheet.trial(&mut |sheet| {
            verdict::check(sheet, &loaded, setting);
        });
        let verdict = pull.at_most(strongest).judge().verdict.max(lasts.verdict());
        vec![load.into(), pull.into(), stress.into(), life.into(), plain.into(), Cell::Verdict(verdict.max(best))]
    };
    let table = DataTable {
        id: "life.loads",
        title: tr!("Pull, stress and life for each load"),
        columns: vec![
            (LOAD, Kind::Mass),
            (tr!("Rope pull"), Kind::Force),
            (tr!("Tensile stress"), Kind::Stress),
            (LIFE, Kind::Months),
            (LIFE_PLAIN, Kind::Months),
            (tr!("Rope strength and life"), Kind::Number),
        ],
        rows: loads.iter().map(row).collect(),
    };
    sheet.table(table.clone());
    let required = drive.life.service.required.value();
    chart(sheet, "life.pull_chart", tr!("Rope pull against load"), &table, &[1], None, None);
    chart(sheet, "life.stress_chart", tr!("Stress against load"), &table, &[2], None, None);
    chart(sheet, "life.load_chart", tr!("Life against load"), &table, &[3, 4], required, None);
}

/// The working life if every lift were of one load. It judges no load.
fn by_feyrer(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, loads: &[f64]) {
    let mut row = |load: &f64| {
        let load = quantity(*load, &KG);
        let (pull, mut months) = (drive.pull_under(load), None);
        sheet.trial(&mut |sheet| {
            let lives = feyrer::work(sheet, &RopeDrive { rope: Rope { pull, ..drive.rope }, ..*drive }, setting);
            months = verdict::working(drive, &lives, |life| life.months).and_then(Expr::value);
        });
        vec![load.into(), pull.into(), Cell::Value { value: months, lower_bound: false }]
    };
    let table = DataTable {
        id: "life.loads",
        title: tr!("Feyrer's working life, if every lift is of one load"),
        columns: vec![(LOAD, Kind::Mass), (tr!("Rope pull"), Kind::Force), (LIFE, Kind::Months)],
        rows: loads.iter().map(&mut row).collect(),
    };
    if !table.rows.is_empty() {
        sheet.table(table.clone());
        chart(sheet, "life.load_chart", tr!("Life against load"), &table, &[2], None, None);
    }
}

fn by_ratio(sheet: &mut Worksheet, drive: &RopeDrive) {
    let Some(design) = drive.ratio.value() else { return };
    let row = |step: u8| {
        let ratio = number(design * (0.5 + f64::from(step) / 20.0));
        let [life, plain] =
            [Form::Shorter, Form::Plain].map(|form| drive.life.months_at(form, ratio, drive.rope.stress));
        vec![ratio.into(), life.into(), plain.into()]
    };
    let caption = tr!("Life against D/d, at the rated load");
    let columns = vec![(Text::same("D/d"), Kind::Number), (LIFE, Kind::Months), (LIFE_PLAIN, Kind::Months)];
    let table = DataTable { id: "life.ratios", title: caption, columns, rows: (0..=20).map(row).collect() };
    let here = Cell::from(drive.life.months).exact().map(|months| (design, months));
    chart(sheet, "life.ratio_chart", caption, &table, &[1, 2], drive.life.service.required.value(), here);
}

/// Charts some columns against the first. Lives that are only bounds are left out.
fn chart(
    sheet: &mut Worksheet,
    id: &'static str,
    caption: Text,
    table: &DataTable,
    columns: &'static [usize],
    required: Option<f64>,
    design: Option<(f64, f64)>,
) {
    if !table.rows.iter().any(|row| columns.iter().any(|column| row[*column].exact().is_some())) {
        return;
    }
    let table = table.clone();
    sheet.figure(id, caption, move |locale| {
        let ((across, across_kind), (up, up_kind)) = (table.columns[0], table.columns[columns[0]]);
        let curve = |column: &usize| {
            let point = |row: &Vec<Cell>| {
                Some((locale.shown(row[0].exact()?, across_kind), locale.shown(row[*column].exact()?, up_kind)))
            };
            let name = locale.text(table.columns[*column].0).into();
            Curve { name, points: table.rows.iter().filter_map(point).collect(), marked: table.rows.len() < 16 }
        };
        let chart = Chart {
            x_title: locale.titled(across, across_kind),
            y_title: locale.titled(up, up_kind),
            curves: columns.iter().map(curve).collect(),
            limit: required.map(|months| (locale.text(REQUIRED).into(), months)),
            design: design.map(|point| (locale.text(tr!("This design")).into(), point)),
        };
        chart.draw(locale.language)
    });
}

fn reverse_questions(sheet: &mut Worksheet, drive: &RopeDrive) {
    let RopeDrive { life, rope, .. } = drive;
    let (service, [c, c1, c2]) = (life.service, life.factors);
    let allowed = rudenko::bends_needed(service.required, service.cycles_a_month, service.bends_a_cycle, service.beta);
    let bends = sheet.need(&BENDS, allowed * service.phi);
    // A life shorter than the table's first row is met by that row.
    let fewest = tables::FACTOR_M.least("bends").read("bends", &ONE);
    let within = greater(bends, fewest);
    let m = sheet.need(&M_REQUIRED, tables::FACTOR_M.interpolate(("bends", &ONE), ("m", &ONE), within));
    let deduction = service.form.deduction();
    let ratio = sheet.need(&RATIO, (m * rope.stress.number_of(&KGF_PER_MM2) * c * c1 * c2).plus(deduction));
    sheet.size(&SHEAVE, ratio * rope.diameter);
    let stress = (drive.ratio.minus(deduction) / (m * c * c1 * c2)).with_unit(&KGF_PER_MM2);
    let for_life = sheet.capacity(&LIFE_PULL, stress * rope.area);
    let for_strength = sheet.capacity(&STRENGTH_PULL, strength::greatest_pull(rope, &drive.factors, drive.smallest));
    let load = drive.load_for_pull(for_life.min(for_strength));
    sheet.capacity(&GREATEST_LOAD, load.where_positive(load, Gap::Unsound(&NO_LOAD)));
}
