//! Which of a project's inputs the user typed, and which it began with.

use crate::calc::{Entries, Example, Sheet};
use crate::project::Project;
use crate::rope::basis::BASIS;
use crate::site::plate::TASK;
use std::collections::BTreeSet;

/// It changes words only, such as "given" and "starting value". No verdict depends on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Origins {
    /// What the way in began with. None for a project of format 1, which does not say.
    pub start: Option<Entries>,
    pub typed: BTreeSet<String>,
}

impl Origins {
    /// Of a project that has just been started. A published design's figures count as given.
    pub fn of_new(project: &Project) -> Origins {
        let typed = project.inputs.keys().filter(|_| project.example.is_some()).cloned().collect();
        Origins { start: Some(project.inputs.clone()), typed }
    }

    pub fn follow(&mut self, before: &Entries, after: &Entries) {
        let changed = after.iter().filter(|(id, entry)| before.get(*id) != Some(entry));
        self.typed.extend(changed.map(|(id, _)| id.clone()));
        self.typed.retain(|id| self.start.is_some() && after.contains_key(id));
    }

    pub fn mark(&self, sheet: &mut Sheet) {
        for field in sheet.fields.iter_mut().filter(|_| self.start.is_some()) {
            field.is_typed = Some(self.typed.contains(&*field.id.text()));
        }
    }

    /// The project with the inputs that it began with. Its title block and its inspections stay.
    pub fn as_it_began(&self, project: &Project) -> Project {
        let examples = || project.wizard.examples.iter();
        let Some(start) = &self.start else {
            let task = |entries: &Entries| entries.get(TASK).cloned();
            let for_its_task =
                examples().find(|each| each.note.is_none() && task(&each.entries()) == task(&project.inputs));
            return on_example(project, project.example.or(for_its_task).unwrap_or(&project.wizard.examples[0]));
        };
        let example = examples().find(|each| each.note.is_some() && each.entries() == *start);
        Project { inputs: start.clone(), example, mine: Entries::new(), ..project.clone() }
    }
}

/// The project with an example's inputs. A published design stays as it was printed, and any other keeps the basis.
pub(crate) fn on_example(project: &Project, example: &'static Example) -> Project {
    let mut begun = Project::from_example(project.wizard, example);
    if let Some((id, basis)) = project.inputs.get_key_value(BASIS.term.id).filter(|_| example.note.is_none()) {
        begun.inputs.entry(id.clone()).or_insert(basis.clone());
    }
    Project { about: project.about.clone(), inspections: project.inspections.clone(), ..begun }
}
