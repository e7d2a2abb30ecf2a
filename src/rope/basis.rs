//! What a machine is judged by: the textbook, or today's standards.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Basis {
    Textbook,
    Standards,
}

impl Options for Basis {
    const ALL: &[Basis] = Basis::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Basis::Textbook => Choice { id: "textbook", label: tr!("The textbook") },
            Basis::Standards => Choice { id: "standards", label: tr!("Today's standards") },
        }
    }
}

pub(crate) static INPUTS: &[&Input] = &[&BASIS];

/// Without its help, which says what the two bases mean for one kind of part.
pub(crate) const JUDGED_BY: Input = Nature::Method
    .one_of("basis", Basis::choices)
    .named(tr!("Judged by"))
    .from(&OWN)
    .default("textbook")
    .main()
    .brief();

pub(crate) static BASIS: Input = JUDGED_BY
    .help(tr!("The textbook is Rudenko's method, as courses teach it. Today's standards are ISO or EN 81 with the \
               Indonesian rules, which makers build to. They allow much smaller ropes and drums."));

/// What the user asks for beyond the rules.
pub(crate) static REQUIREMENTS: RuleSet = RuleSet { id: "requirements", name: tr!("Your requirements"), source: &OWN };

pub(crate) static COMPARISON: Section =
    Section { id: "textbook", title: tr!("The textbook's rope checks, for comparison"), inputs: &[] };

static NOTHING_TO_JUDGE_BY: Text = tr!("On today's standards these rules judge the rope. Switch them on, or judge by \
                                        the textbook.");

impl Basis {
    /// A wizard calls this once, before its parts, to put the choice on its form.
    /// `on_standards` are the defaults that this machine has there.
    pub(crate) fn ask(sheet: &mut Worksheet, on_standards: Defaults) -> Basis {
        let basis = sheet.option(&BASIS);
        if basis == Basis::Standards {
            sheet.use_defaults(&[("life.required", None), ("drum.material", Some("welded-steel"))]);
            sheet.use_defaults(on_standards);
        }
        basis
    }

    /// For a part, in any section or trial. A wizard that does not offer the choice goes by the textbook.
    pub(crate) fn of(sheet: &mut Worksheet) -> Basis {
        if sheet.is_entered(&BASIS) { sheet.option(&BASIS) } else { Basis::Textbook }
    }
}

pub(crate) fn on_standards(sheet: &mut Worksheet) -> bool {
    Basis::of(sheet) == Basis::Standards
}

/// Refuses to switch off the rules that stand in for Rudenko's.
pub(crate) fn keep_in_force(sheet: &mut Worksheet, switch: &'static Input) {
    if on_standards(sheet) && sheet.selection(switch) == Ok(0) {
        sheet.refuse(switch, &NOTHING_TO_JUDGE_BY);
    }
}

/// One of Rudenko's rope checks. On standards it is only advice.
pub(crate) fn check_by_textbook(sheet: &mut Worksheet, rule: &'static Rule, condition: Condition) {
    if on_standards(sheet) { sheet.check_for_comparison(rule, condition) } else { sheet.check(rule, condition) }
}

/// Lists that advice, once it is all given.
pub(crate) fn compare_with_textbook(sheet: &mut Worksheet) {
    let row = |check: &check::Check| {
        let outcome = match check.verdict {
            Verdict::Pass => tr!("met"),
            Verdict::NotEvaluable => tr!("outside its tables"),
            Verdict::Fail => tr!("not met"),
        };
        let share = check.utilisation.map(|share| next_multiple(1.0, 100.0 * share));
        vec![
            Cell::Words(check.rule.name.into()),
            Cell::Value { value: share, lower_bound: false },
            Cell::Words(outcome.into()),
        ]
    };
    let rows: Vec<_> = sheet.advisory().iter().map(row).collect();
    if rows.is_empty() {
        return;
    }
    let sheet = &mut *sheet.within(&COMPARISON);
    let columns = [tr!("Rudenko's check"), tr!("Share of the limit (%)"), tr!("By the textbook")];
    sheet.table(DataTable {
        id: "textbook.advice",
        title: tr!("Advice only: these are in no verdict"),
        columns: columns.map(|title| (title, Kind::Number)).into(),
        rows,
    });
    sheet.note(
        NoteKind::Remark,
        tr!("Rudenko asks for far thicker ropes and larger drums than today's standards, so sound machines often do \
             not meet him."),
    );
}
