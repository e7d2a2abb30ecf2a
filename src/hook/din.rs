//! A hook of DIN 15400, whose number and strength class give its capacity in each mechanism group.

use crate::prelude::*;
use crate::tables::{DIN_HOOK_CAPACITY, DIN_HOOK_CLASSES, DIN_HOOK_SIZES, Row};

static SET: RuleSet = RuleSet { id: "din15400", name: Text::same("DIN 15400"), source: &DIN15400 };

pub(super) static INPUTS: &[&Input] = &[&NUMBER, &CLASS];

pub(crate) static NUMBER: Input = Nature::Size
    .one_of("hook.number", || DIN_HOOK_CAPACITY.choices())
    .named(tr!("Hook number"))
    .from(&DIN15400)
    .help(tr!("As stamped on the hook. No. 04 is a tenth of No. 4."));
pub(crate) static CLASS: Input = Nature::Size
    .one_of("hook.class", || DIN_HOOK_CLASSES.choices())
    .named(tr!("Strength class of the hook"))
    .from(&DIN15400)
    .default("P")
    .help(tr!("From M, the mildest steel, through P, S and T to V, the strongest."));

pub(crate) static CAPACITY: Term =
    Term::mass("hook.capacity", "Q_DIN").named(tr!("Capacity of the hook")).from(&DIN15400);

static CAPACITY_CHECK: Rule = Rule::check("hook.capacity")
    .named(tr!("Capacity of the hook"))
    .of(&SET)
    .advice(tr!("Use a larger hook number or a stronger class."))
    .leads_to(&["hook.number", "hook.class"]);

static NOT_RATED: Text =
    tr!("DIN 15400 does not rate this hook in this class and group. Choose another class or number.");
static NO_SIZES: Text = tr!("Katrol has no sizes for this hook number. Enter its bed, depth and widths.");

/// The one column that rates every hook, and so puts them in order.
const COMPLETE_COLUMN: &str = "c5_kg";

#[derive(Clone, Copy)]
pub(super) struct DinHook {
    row: Lookup,
    class: Lookup,
    /// From "M1" to "M8".
    group: Result<&'static str, Gap>,
}

/// The first hook that carries `mass`, and passes `checks` too. Those may need its sizes to be listed.
pub(super) fn choose(
    sheet: &mut Worksheet,
    mass: Expr,
    group: Result<&'static str, Gap>,
    needs_sizes: bool,
    checks: &dyn Fn(&mut Worksheet, DinHook),
) -> DinHook {
    let class = DIN_HOOK_CLASSES.row(sheet.selection(&CLASS));
    let hook_at = |place| DinHook { row: DIN_HOOK_CAPACITY.row(place), class, group };
    let mut places: Vec<usize> = DIN_HOOK_CAPACITY.places_by(COMPLETE_COLUMN).map(|(place, _)| place).collect();
    let will_do = |hook: DinHook| hook.capacity().value().is_some() && (!needs_sizes || hook.sizes().is_ok());
    places.retain(|place| will_do(hook_at(Ok(*place))));
    let places = capacity_column(class, group).map(|_| places);
    let place = sheet.choose_option(&NUMBER, places, &|sheet, place| {
        hook_at(Ok(place)).check(sheet, mass);
        sheet.unless_failed(|sheet| checks(sheet, hook_at(Ok(place))));
    });
    let hook = hook_at(place);
    sheet.note(NoteKind::Remark, message!("Hook {0}, in group {1}.", hook.name(), group.unwrap_or(locale::NO_VALUE)));
    hook.check(sheet, mass);
    hook
}

fn capacity_column(class: Lookup, group: Result<&'static str, Gap>) -> Result<String, Gap> {
    // The standard begins at M3, which lighter groups count as.
    let group = group?.max("M3").to_lowercase();
    let heading = DIN_HOOK_CLASSES.columns().iter().find(|heading| heading.starts_with(&group));
    match class?.text(heading.ok_or(Gap::Undefined)?) {
        "" => Err(Gap::Outside(&NOT_RATED)),
        column => Ok(format!("{column}_kg")),
    }
}

fn sizes_of(hook: Row) -> Lookup {
    DIN_HOOK_SIZES.named(hook.text("hook_no")).or(Err(Gap::Outside(&NO_SIZES)))
}

impl DinHook {
    fn capacity(self) -> Expr {
        capacity_column(self.class, self.group).map_or_else(Expr::missing, |column| {
            let rated = |row: Row| if row.text(&column).is_empty() { Err(Gap::Outside(&NOT_RATED)) } else { Ok(row) };
            self.row.and_then(rated).read(&column, &KG)
        })
    }

    fn check(self, sheet: &mut Worksheet, mass: Expr) {
        let capacity = sheet.capacity(&CAPACITY, self.capacity());
        sheet.check(&CAPACITY_CHECK, mass.at_most(capacity));
    }

    pub fn name(self) -> Message {
        let [number, class] = [(self.row, "hook_no"), (self.class, "class")]
            .map(|(row, column)| row.map_or(locale::NO_VALUE, |row| row.text(column)));
        message!("No. {0}, class {1}", number, class)
    }

    /// Its row of DIN 15401.
    pub fn sizes(self) -> Lookup {
        sizes_of(self.row?)
    }

    /// For the block of a hook whose own sizes are not listed: the shank of the next larger one that is, or past the
    /// last the 24 √No. mm that the large ones follow.
    pub fn likely_shank(self) -> Expr {
        self.row.map_or_else(Expr::missing, |row| {
            let larger = DIN_HOOK_CAPACITY.rows_by(COMPLETE_COLUMN).into_iter();
            let mut larger = larger.filter(|other| other.number(COMPLETE_COLUMN) > row.number(COMPLETE_COLUMN));
            match larger.find_map(|other| sizes_of(other).ok()) {
                Some(sizes) => sizes.read("d1_mm", &MM),
                None => (24.0 * number(row.number("hook_no")).sqrt()).ceil().with_unit(&MM),
            }
        })
    }
}
