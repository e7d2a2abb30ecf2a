//! Format 2: what [`file`] reads as a project, with where each input came from and with its edits.

use super::binding::{Binder, Label};
use super::edits::{Edit, Seen};
use super::origins::Origins;
use crate::calc::Entries;
use crate::project::Project;
use crate::project::file::{self, Refusal, member, word};
use crate::project::json::Json;
use std::collections::{BTreeMap, BTreeSet};

fn label_of(record: &Json) -> Option<Label> {
    let word = |name| word(record, name);
    Some(Label {
        id: word("id")?,
        edit: Edit::read(&word("edit")?)?,
        is_rival: word("rival").as_deref() == Some("true"),
    })
}

impl Binder {
    pub fn read_bytes(bytes: &[u8]) -> Result<Binder, Refusal> {
        Binder::read(&file::decoded(bytes)?)
    }

    /// Either format. Nothing is calculated.
    pub fn read(text: &str) -> Result<Binder, Refusal> {
        let json = file::parse(text)?;
        let project = file::from_json(&json)?;
        let entries = |name| member(&json, name).map(|value| file::entries(value, name)).transpose();
        let start = entries("start")?;
        let typed = entries("inputs")?.filter(|_| start.is_some()).unwrap_or_default().into_keys().collect();
        let origins = Origins { start, typed };

        let read_edit = |(part, edit): (String, String)| Some((part, Edit::read(&edit)?));
        let edits: Option<BTreeMap<_, _>> = entries("edits")?.and_then(|all| all.into_iter().map(read_edit).collect());
        let labels: Option<Vec<Label>> = match member(&json, "inspections") {
            Some(Json::List(records)) => records.iter().map(label_of).collect(),
            _ => Some(Vec::new()),
        };
        // Where a hand has added or doubled a record, the edits no longer tell the truth.
        let is_whole = |labels: &Vec<Label>| {
            labels.iter().map(|label| &label.id).collect::<BTreeSet<_>>().len() == project.inspections.len()
        };
        let Some((edits, labels)) = edits.zip(labels.filter(is_whole)) else { return Ok(Binder::of(project, origins)) };
        let mut seen = Seen::read(&member(&json, "seen").map(file::entry).unwrap_or_default());
        edits.values().chain(labels.iter().map(|label| &label.edit)).for_each(|edit| _ = seen.add(edit.clone()));
        Ok(Binder { project, origins, defaults: Entries::new(), edits, labels, seen })
    }

    /// As storage and a backup hold it.
    pub fn write(&self) -> String {
        let mut members = self.members(true);
        let edits = self.edits.iter().map(|(part, edit)| (part.clone(), edit.write())).collect();
        members.extend([("edits".into(), file::object(&edits)), ("seen".into(), self.seen.write().into())]);
        Json::Object(members).compact()
    }

    /// A file opens as a project of its own, so it has no ids. With no start either, format 1 says all that is known.
    pub fn write_file(&self) -> String {
        match self.origins.start {
            Some(_) => Json::Object(self.members(false)).indented(),
            None => file::write(&self.project),
        }
    }

    fn members(&self, has_labels: bool) -> Vec<(std::borrow::Cow<'static, str>, Json)> {
        let Origins { start, typed } = &self.origins;
        let (mut inputs, mut defaults): (Entries, Entries) =
            self.project.inputs.clone().into_iter().partition(|(id, _)| start.is_none() || typed.contains(id));
        defaults.retain(|id, entry| start.as_ref().and_then(|start| start.get(id)) != Some(entry));

        (if start.is_some() { &mut defaults } else { &mut inputs }).extend(self.defaults.clone());

        let labelled = |(record, label): (&Entries, &Label)| {
            let own = [("id", label.id.clone()), ("edit", label.edit.write())];
            let own = own.into_iter().chain(label.is_rival.then(|| ("rival", "true".into()))).filter(|_| has_labels);
            record.clone().into_iter().chain(own.map(|(key, value)| (key.into(), value))).collect()
        };
        let inspections = self.project.inspections.iter().zip(&self.labels).map(labelled).collect();
        let Json::Object(mut members) = file::as_entered(&Project { inputs, inspections, ..self.project.clone() })
        else {
            unreachable!("a project is an object")
        };
        members[0].1 = Json::Number(file::NEWEST_FORMAT.into());
        if let Some(start) = start {
            let cleared = start.keys().filter(|id| !self.project.inputs.contains_key(*id));
            members.extend([
                ("start".into(), file::object(start)),
                ("cleared".into(), Json::List(cleared.map(|id| id.clone().into()).collect())),
                ("defaults".into(), file::object(&defaults)),
            ]);
        }
        members
    }
}
