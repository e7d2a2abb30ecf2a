//! Adding a machine to the round.

use crate::machines::inspection::record::MACHINE;
use crate::project::Project;
use crate::web::prelude::*;
use crate::web::ways::{SITE_WAYS, SiteWay};

#[component]
pub fn Adding() -> impl IntoView {
    let app = use_app();
    let name = RwSignal::new(String::new());
    let way = move |&SiteWay { wizard, example: id, adding: label, .. }: &SiteWay| {
        let example = wizard.examples.iter().find(|example| example.id == id)?;
        let start = move || {
            let (mut project, title) =
                (Project::from_example(wizard, example), name.read_untracked().trim().to_string());
            project.about.extend((!title.is_empty()).then(|| ("title".into(), title)));
            app.start_saved(project);
        };
        Some(view! { <Button icon=Glyph::Add label=app.say(label) on_press=start /> })
    };
    view! {
        <section class="card stack adding">
            <h2>{app.say(tr!("Add a machine"))}</h2>
            <Labelled id="machine-name" label=app.say(MACHINE.term.name)>
                <TextBox id="machine-name" value=name.into() on_type=Callback::new(move |text| name.set(text)) />
            </Labelled>
            <div class="row">{SITE_WAYS.iter().map(way).collect_view()}</div>
        </section>
    }
}
