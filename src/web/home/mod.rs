//! The home page: recent work first, then the ways in.

mod calculators;
mod machines;
mod recent;
mod shortcuts;
mod tile;

use super::backup::{BackupAdvice, BackupButtons};
use super::browser::page;
use super::exercise;
use super::prelude::*;
use super::shell::{Footer, Header, Notices, open_project_file};
use calculators::Calculators;
use machines::Machines;
use recent::Recent;
use shortcuts::{FOR_LECTURERS, ON_SITE, Shortcuts};
use tile::{SiteTiles, Tile, TileRow};

#[component]
pub fn Home() -> impl IntoView {
    let app = use_app();
    page::set_title(&[]);
    let promise = tr!("Load, height and speed in. A whole machine out, with every line of its working.");
    view! {
        <div class="screen">
            <Header />
            <main class="home">
                <Notices />
                <div class="home-heading">
                    <h1>{app.say(tr!("Design and check rope hoists"))}</h1>
                    <p class="lead">{app.say(promise)}</p>
                    <Shortcuts />
                </div>
                <Recent />
                <Machines />
                <TileRow id=ON_SITE title=tr!("On site")>
                    <SiteTiles />
                    <Tile
                        icon=Glyph::Calendar
                        name=tr!("Inspection round")
                        summary=tr!("Your machines, those that are due first")
                        on_press=move || app.go_to_round()
                    />
                </TileRow>
                <Calculators />
                <TileRow id=FOR_LECTURERS title=tr!("For lecturers")>
                    <Tile
                        icon=Glyph::Pencil
                        name=tr!("Exercises")
                        summary=tr!("Set a question, and collect the marks")
                        on_press=exercise::go_to_list
                    />
                </TileRow>
                <section class="keeping">
                    <Button
                        icon=Glyph::Folder
                        label=app.say(tr!("Open a project file"))
                        on_press=open_project_file
                    />
                    <BackupButtons />
                    <BackupAdvice />
                </section>
            </main>
            <Footer />
        </div>
    }
}
