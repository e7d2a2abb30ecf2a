//! The code that puts the app in a course page.

use super::copyable::Copyable;
use crate::report::escape;
use crate::web::prelude::*;

pub const LINK_OR_EMBED: Text = tr!("Link or embed");
/// It is offered whole, since `katrol.html` may be hosted with no file beside it.
const SIZING: &str = include_str!("../../../public/frame-size.js");

/// `link` is the frame's address, and `title` its name for screen readers.
#[component]
pub fn EmbedCode(link: Signal<String>, title: Signal<String>) -> impl IntoView {
    let content = Signal::derive(move || {
        let (source, title) = (escape(&link.get()), escape(&title.get()));
        // Without the permission, a frame from another origin cannot copy the link to a student's work.
        format!(r#"<iframe src="{source}" title="{title}" width="100%" height="720" allow="clipboard-write"></iframe>"#)
    });
    let script = Signal::stored(format!("<script>\n{SIZING}</script>"));
    let how = tr!("Paste this once, after the code, in a page that allows scripts");
    view! {
        <Copyable id="embed-code" label=tr!("Code for a course page") content />
        <Fold title=use_app().say(tr!("Fit the frame to its content"))>
            <Copyable id="sizing-code" label=how content=script />
        </Fold>
    }
}
