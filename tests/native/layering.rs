//! Imports point down the layers, and no files import each other in a circle.

use crate::source::{self, SourceFile};
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::Visit;

/// From the top. A layer may use those after it.
const LAYERS: &str = "facade web report backup course project review site guide machines steps rules structure drive hook rope elements prelude \
                      tables figures calc drawing text";

/// A `Wizard` holds the function that fills a `Worksheet`, whose `Sheet` names its `Wizard`.
/// Released signatures fix this.
const THE_ONE_CIRCLE: [&str; 3] = ["calc::outline", "calc::sheet", "calc::worksheet"];

type Path = Vec<String>;

/// Every path that a file names, outside its tests and its hidden re-exports.
#[derive(Default)]
struct Paths {
    used: Vec<Path>,
    passed_on: Vec<Path>,
}

fn flatten(tree: &syn::UseTree, start: &[String]) -> Vec<Path> {
    let longer = |name: &syn::Ident| [start, &[name.to_string()]].concat();
    match tree {
        syn::UseTree::Path(path) => flatten(&path.tree, &longer(&path.ident)),
        syn::UseTree::Group(group) => group.items.iter().flat_map(|tree| flatten(tree, start)).collect(),
        syn::UseTree::Name(name) => vec![longer(&name.ident)],
        syn::UseTree::Rename(rename) => vec![longer(&rename.ident)],
        syn::UseTree::Glob(_) => vec![start.to_vec()],
    }
}

fn is_marked(attributes: &[syn::Attribute], mark: &str) -> bool {
    attributes.iter().any(|attribute| attribute.meta.require_list().is_ok_and(|list| list.tokens.to_string() == mark))
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if !is_marked(&item.attrs, "hidden") {
            let is_private = matches!(item.vis, syn::Visibility::Inherited);
            if is_private { &mut self.used } else { &mut self.passed_on }.extend(flatten(&item.tree, &[]));
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if !is_marked(&item.attrs, "test") {
            syn::visit::visit_item_mod(self, item);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.used.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn absolute(file: &SourceFile, path: &[String]) -> Option<Vec<String>> {
    let ups = path.iter().take_while(|segment| *segment == "super").count();
    match path[0].as_str() {
        "crate" => Some(path[1..].to_vec()),
        "super" => Some([&file.module[..file.module.len().checked_sub(ups)?], &path[ups..]].concat()),
        _ => (file.is_mod && path.len() > 1).then(|| [&file.module[..], path].concat()),
    }
}

/// For each file, the files that it uses. An item that a `mod.rs` only passes on counts for the file that holds it.
fn imports() -> BTreeMap<String, BTreeSet<String>> {
    let is_test = |path: &[String]| path.iter().any(|name| name.ends_with("tests"));
    let is_outside = |file: &SourceFile| ["lib", "main"].contains(&file.module[0].as_str());
    let (mut named, mut homes) = (BTreeMap::new(), BTreeMap::new());
    for file in source::files().iter().filter(|file| !is_test(&file.module) && !is_outside(file)) {
        let mut paths = Paths::default();
        paths.visit_file(&syn::parse_file(&file.text).unwrap());
        if file.is_mod {
            for home in paths.passed_on.drain(..).filter_map(|path| absolute(file, &path)) {
                homes.insert([&file.module[..], &home[home.len() - 1..]].concat(), home);
            }
        }
        let used = paths.used.iter().chain(&paths.passed_on).filter_map(|path| absolute(file, path));
        named.insert(file.name(), used.filter(|path| !is_test(path)).collect::<Vec<Path>>());
    }
    let file_of = |path: &Path| {
        let path = (1..=path.len()).find_map(|end| homes.get(&path[..end])).unwrap_or(path);
        (1..=path.len()).rev().map(|end| path[..end].join("::")).find(|name| named.contains_key(name))
    };
    let of_today = named.iter().filter(|(file, _)| !file.starts_with("released"));
    of_today
        .map(|(file, paths)| (file.clone(), paths.iter().filter_map(file_of).filter(|used| used != file).collect()))
        .collect()
}

fn depth(file: &str) -> usize {
    let layer = file.split("::").next().unwrap();
    LAYERS.split_whitespace().position(|name| name == layer).unwrap_or_else(|| panic!("{file} is in no layer"))
}

#[test]
fn imports_point_down_the_layers() {
    let imports = imports();
    assert!(imports["drive::train"].contains("elements::shaft"));
    let pairs = imports.iter().flat_map(|(file, used)| used.iter().map(move |used| (file, used)));
    let upward: Vec<_> = pairs.filter(|(file, used)| depth(used) < depth(file)).collect();
    assert_eq!(upward, []);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut imports = imports();
    for (file, used) in &mut imports {
        used.retain(|used| !(THE_ONE_CIRCLE.contains(&file.as_str()) && THE_ONE_CIRCLE.contains(&used.as_str())));
    }
    let leads_back = |start: &String, goal: &String| {
        let (mut seen, mut ahead) = (BTreeSet::new(), vec![start]);
        while let Some(file) = ahead.pop() {
            ahead.extend(imports.get(file).into_iter().flatten().filter(|used| seen.insert(*used)));
        }
        seen.contains(goal)
    };
    let pairs = imports.iter().flat_map(|(file, used)| used.iter().map(move |used| (file, used)));
    let in_circles: Vec<_> = pairs.filter(|(file, used)| leads_back(used, file)).collect();
    assert_eq!(in_circles, []);
}

/// A part that acts differently in a trial would be chosen by one calculation and printed by another.
#[test]
fn no_part_asks_whether_it_is_in_a_trial() {
    let asks = |file: &&SourceFile| file.text.contains(".is_recording()") || file.text.contains(".is_printed()");
    let files = source::files();
    let layers: BTreeSet<&str> = files.iter().filter(asks).map(|file| file.module[0].as_str()).collect();
    assert!(layers.contains("calc") && layers.iter().all(|layer| ["calc", "released"].contains(layer)), "{layers:?}");
}
