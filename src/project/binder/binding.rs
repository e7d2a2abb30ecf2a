//! The binder, and how it takes up an edit.

use super::edits::{Edit, Editor, Seen, name_from};
use super::origins::Origins;
use crate::calc::{Entries, Sheet};
use crate::machines::inspection;
use crate::machines::inspection::record::INSPECTOR;
use crate::project::{Project, TITLE_BLOCK, file};
use std::collections::BTreeMap;

/// The inputs, with the user's own results. They describe one machine, so they are never merged field by field.
pub(super) const DATA: &str = "data";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Binder {
    pub project: Project,
    pub origins: Origins,
    /// Those that its calculation read, and that its inputs do not hold yet.
    pub(super) defaults: Entries,
    /// The last edit of [`DATA`], and of each line of the title block.
    pub(super) edits: BTreeMap<String, Edit>,
    /// One for each of the project's inspections.
    pub(super) labels: Vec<Label>,
    pub seen: Seen,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub id: String,
    pub edit: Edit,
    /// It is another version of a record, which a merge kept beside that one.
    pub is_rival: bool,
}

impl Binder {
    /// For a project that comes with no edits of its own. Its ids follow from its content, so that two devices which
    /// hold the same old project agree on them.
    pub fn of(mut project: Project, origins: Origins) -> Binder {
        let mut seen = Seen::default();
        let mut first_edit = |content: String| seen.add(Edit::of(&content, 0));
        let data = Project { about: Entries::new(), inspections: Vec::new(), ..project.clone() };
        let mut edits = BTreeMap::from([(DATA.into(), first_edit(file::as_entered(&data).compact()))]);
        edits.extend(project.about.iter().map(|(key, line)| (key.clone(), first_edit(format!("{key} {line}")))));
        let (author, mut labels) = (project.about("author").to_string(), Vec::<Label>::new());
        for record in &mut project.inspections {
            let mut content = file::object(record).compact();
            while labels.iter().any(|label| label.id == name_from(&content)) {
                content.push('+');
            }
            labels.push(Label { id: name_from(&content), edit: first_edit(content), is_rival: false });
            // The title block's author signed it, and a later change of author must not sign it again.
            if crate::calc::field::read(&author, &INSPECTOR).is_ok() {
                record.entry(INSPECTOR.term.id.into()).or_insert_with(|| author.clone());
            }
        }
        Binder { project, origins, defaults: Entries::new(), edits, labels, seen }
    }

    /// Its data under another title, as a project of its own with no records.
    pub fn titled(&self, title: &dyn Fn(&Project) -> String) -> Binder {
        let mut copy = self.without_records();
        copy.project.about.insert("title".into(), title(&self.project));
        Binder::of(copy.project, copy.origins)
    }

    /// Its data alone, as a project of its own.
    pub(super) fn without_records(&self) -> Binder {
        let mut project = Project { inspections: Vec::new(), ..self.project.clone() };
        project.inputs.extend(self.defaults.clone());
        Binder::of(project, self.origins.clone())
    }

    pub fn rename(&mut self, title: &str, editor: &Editor) {
        self.project.about.insert("title".into(), title.into());
        self.edits.insert("title".into(), self.seen.next(editor));
    }

    /// Where the record at this place of `other` is here.
    pub fn place_of(&self, other: &Binder, record: usize) -> Option<usize> {
        let id = &other.labels.get(record)?.id;
        self.labels.iter().position(|label| label.id == *id)
    }

    pub fn is_rival(&self, record: usize) -> bool {
        self.labels.get(record).is_some_and(|label| label.is_rival)
    }

    /// Takes up one step of the user's. `design` is the sheet of `project`.
    pub fn take(&mut self, project: &Project, origins: &Origins, design: &Sheet, editor: &Editor) {
        let lines = TITLE_BLOCK.iter().map(|(key, _)| (*key, project.about.get(*key) != self.project.about.get(*key)));
        let is_new_data = !has_the_data_of(project, &self.project) || *origins != self.origins;
        for (part, _) in lines.chain([(DATA, is_new_data)]).filter(|(_, has_changed)| *has_changed) {
            self.edits.insert(part.into(), self.seen.next(editor));
        }
        let (inspections, labels) = self.take_records(&project.inspections, editor).into_iter().unzip();
        self.defaults = file::with_defaults(&project.inputs, design);
        self.defaults.retain(|id, _| project.has_design() && !project.inputs.contains_key(id));
        (self.project, self.origins, self.labels) =
            (Project { inspections, ..project.clone() }, origins.clone(), labels);
    }

    /// One step edits records in their places, or adds or removes some and leaves the others as they are.
    fn take_records(&mut self, records: &[Entries], editor: &Editor) -> Vec<(Entries, Label)> {
        let mut held: Vec<(Entries, Label)> = self.project.inspections.drain(..).zip(self.labels.drain(..)).collect();
        let is_in_place = held.len() == records.len();
        let take = |record: &Entries| {
            let place = if is_in_place { Some(0) } else { held.iter().position(|(own, _)| is_same(own, record)) };
            let before = place.map(|place| held.remove(place));
            if let Some(unchanged) = before.as_ref().filter(|(own, _)| is_same(own, record)) {
                return unchanged.clone();
            }
            let edit = self.seen.next(editor);
            let label = match before {
                Some((_, label)) => Label { edit, ..label },
                None => Label { id: name_from(&edit.write()), edit, is_rival: false },
            };
            (file::with_defaults(record, &inspection::WIZARD.calculate(record)), label)
        };
        records.iter().map(take).collect()
    }
}

pub(super) fn has_the_data_of(one: &Project, other: &Project) -> bool {
    (one.wizard, &one.inputs, &one.mine, one.example) == (other.wizard, &other.inputs, &other.mine, other.example)
}

/// Whether two records say the same, whichever defaults they have recorded.
pub(super) fn is_same(one: &Entries, other: &Entries) -> bool {
    let is_default =
        |id: &str, entry: &str| inspection::WIZARD.input(id).is_some_and(|(_, input)| input.default == Some(entry));
    let is_within = |one: &Entries, other: &Entries| {
        one.iter().all(|(id, entry)| other.get(id).map_or_else(|| is_default(id, entry), |same| same == entry))
    };
    is_within(one, other) && is_within(other, one)
}
