//! From a project to the sheet on the screen, in two steps.
//! Leptos tells a memo of a change once for each path that leads to it, so all that depends on a sheet hangs on these.

use super::pages::Page;
use crate::calc::{Entries, Sheet, Studies};
use crate::project::Project;
use crate::project::address::Address;
use crate::project::binder::Origins;
use crate::site::inspections;
use std::sync::Arc;

#[derive(Clone)]
pub struct Worked {
    /// The project without its titles and answers, which must not work the machine out again.
    machine: Project,
    origins: Origins,
    pub design: Arc<Sheet>,
}

impl PartialEq for Worked {
    fn eq(&self, other: &Worked) -> bool {
        Arc::ptr_eq(&self.design, &other.design)
    }
}

impl Worked {
    pub fn of(project: &Project, origins: &Origins, studies: Studies, before: Option<&Worked>) -> Worked {
        let machine = Project { mine: Entries::new(), about: Entries::new(), ..project.clone() };
        let has_enough = |before: &Worked| studies == Studies::Deferred || before.design.deferred().is_empty();
        let same =
            before.filter(|before| before.machine == machine && before.origins == *origins && has_enough(before));
        let design = same.map_or_else(|| sheet_of(&machine, origins, studies), |before| before.design.clone());
        Worked { design, origins: origins.clone(), machine }
    }

    /// The design with all its studies.
    pub fn studied(&self) -> Arc<Sheet> {
        Worked::of(&self.machine, &self.origins, Studies::Worked, Some(self)).design
    }
}

fn sheet_of(machine: &Project, origins: &Origins, studies: Studies) -> Arc<Sheet> {
    let mut design = machine.on_site().sheet(studies);
    if machine.has_design() {
        origins.mark(&mut design);
    }
    Arc::new(design)
}

pub struct Shown {
    pub pages: Vec<Page>,
    pub page: Page,
    pub record: Option<usize>,
    pub sheet: Arc<Sheet>,
}

impl Shown {
    pub fn of(Worked { machine, design, .. }: &Worked, address: &Address, picked_record: Option<usize>) -> Shown {
        let pages = if machine.has_design() { Page::shown(design, &address.view) } else { vec![Page::Inspection] };
        let page = Page::named(&address.page, &pages, design.wizard);
        let records = &machine.inspections;
        let picked = picked_record.filter(|index| *index < records.len());
        let record = (page == Page::Inspection).then(|| {
            picked.or(inspections::latest_of(records, Default::default())).unwrap_or(inspections::latest(records))
        });
        let sheet =
            record.map_or_else(|| design.clone(), |index| Arc::new(machine.on_site().inspection_beside(index, design)));
        Shown { pages, page, record, sheet }
    }
}
