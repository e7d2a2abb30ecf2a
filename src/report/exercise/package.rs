//! A SCORM 1.2 package: the app as one page that holds an exercise, and its manifest.

use crate::course::Exercise;
use crate::course::scorm::PAGE_MARK;
use crate::report::{escape, zip};

const PAGE: &str = "index.html";

/// `app` is the text of `katrol.html`. None if it is some other page, such as a host's own page for an error.
pub(crate) fn scorm_package(exercise: &Exercise, app: &str) -> Option<Vec<u8>> {
    let (before, after) = app.split_once("<html").filter(|_| app.contains(r#"id="wasm""#))?;
    let page = format!(r#"{before}<html {PAGE_MARK}="{}"{after}"#, exercise.pack());
    Some(zip::write(&[("imsmanifest.xml", manifest(exercise)), (PAGE, page)]))
}

/// It has no mastery score: with one, the course would replace "completed" by its own pass or fail.
fn manifest(exercise: &Exercise) -> String {
    let (id, title) = (exercise.fingerprint(), escape(&exercise.name(exercise.locale)));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="katrol-{id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="katrol">
    <organization identifier="katrol">
      <title>{title}</title>
      <item identifier="exercise" identifierref="app">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
      <file href="{PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
