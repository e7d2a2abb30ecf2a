//! The offer to add a part that a project has switched off.

use crate::guide;
use crate::web::prelude::*;
use crate::web::state::Page;

#[component]
pub fn Offers() -> impl IntoView {
    let app = use_app();
    let offers = Memo::new(move |_| if app.view().is_free() { guide::offers(&app.sheet.get()) } else { Vec::new() });
    move || {
        let buttons = offers.get().into_iter().map(|(offer, stage)| {
            let add = move || {
                app.enter(&offer.switch.text(), Some("true".into()));
                app.go_to_page(Page::Stage(stage));
            };
            view! { <Button class="offer" icon=Glyph::Add label=app.say(offer.label) on_press=add /> }
        });
        buttons.collect_view()
    }
}
