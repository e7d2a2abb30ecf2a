//! Finding a rope from its name as a drum, plate or certificate has it: `6x37+FC`, `6 X 36 WS IWRC`, `35(W)x7`.

use super::catalogue::{Listing, OTHER};
use crate::calc::{Message, message};

const FIBRE_CORES: [&str; 11] = ["fc", "nfc", "sfc", "nf", "sf", "pp", "ppc", "hemp", "fibre", "fiber", "serat"];
const STEEL_CORES: [&str; 10] = ["iwrc", "iwr", "wrc", "wsc", "iws", "iwsc", "sc", "wc", "steel", "baja"];
/// How a strand is laid, each with its spelling in an id.
const LAYS: [(&str, &str); 10] = [
    ("s", "s"),
    ("seale", "s"),
    ("w", "w"),
    ("warrington", "w"),
    ("ws", "ws"),
    ("sw", "ws"),
    ("sws", "sws"),
    ("f", "f"),
    ("fi", "f"),
    ("filler", "f"),
];
const IDLE_WORDS: [&str; 2] = ["core", "inti"];
/// Ropes that are not listed: the strands, the wires in each, the lays, and the listed ropes that may stand for them.
///
/// A class shares its factors, but its ropes differ in the broken wires that they are allowed. So a rope takes one of
/// its class and core that is allowed no more. An 8×31 has none, since the 8×36 is allowed more.
const STAND_INS: [(u32, u32, &[&str], &[&str]); 18] = [
    (6, 19, &["w"], &["6x19s-fc", "6x25f-iwrc"]),
    (6, 19, &["f"], &["6x19s-fc", "6x25f-iwrc"]),
    (6, 21, &["", "f", "s"], &["6x19s-fc", "6x19s-iwrc"]),
    (6, 25, &["", "f"], &["6x19s-fc"]),
    (6, 26, &["", "ws"], &["6x19s-fc", "6x19s-iwrc"]),
    (6, 31, &["", "ws"], &["6x29f-fc", "6x29f-iwrc"]),
    (6, 41, &["", "ws", "sf"], &["6x36ws-fc", "6x36ws-iwrc"]),
    (6, 46, &["", "ws"], &["6x36ws-fc", "6x36ws-iwrc"]),
    (6, 49, &["", "sws"], &["6x36ws-fc", "6x36ws-iwrc"]),
    (8, 19, &["f"], &["8x19w-fc", "8x25f-iwrc"]),
    (8, 21, &["", "f"], &["8x19s-fc", "8x19s-iwrc"]),
    (8, 25, &["", "f"], &["8x19w-fc"]),
    (8, 26, &["", "ws"], &["8x19s-fc", "8x19s-iwrc"]),
    (8, 41, &["", "ws"], &["8x36ws-fc", "8x36ws-iwrc"]),
    (8, 49, &["", "sws"], &["8x36ws-fc", "8x36ws-iwrc"]),
    (17, 7, &[""], &["18x7-fc", "18x7"]),
    // It may have only 12 outer strands, as the 18×7 has. The stronger 35(W)×7 is allowed more broken wires.
    (24, 7, &[""], &["18x7-fc", "18x7"]),
    (36, 7, &[""], &["34x7"]),
];
/// No rope's name is longer.
const LONGEST_NAME: usize = 200;

/// What a name says. It may leave out the lay of the strands and the core.
#[derive(Default)]
struct Name {
    strands: u32,
    wires: Option<u32>,
    is_compacted: bool,
    lay: String,
    has_fibre_core: Option<bool>,
    /// It also says something else, such as a size, a grade or Lang lay.
    says_more: bool,
}

/// Runs of digits and runs of letters. An `x` after the number of strands stands alone.
fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let mut before = ' ';
    for c in text.chars().take(LONGEST_NAME).map(|c| if "×*".contains(c) { 'x' } else { c.to_ascii_lowercase() }) {
        let runs_on = (c.is_ascii_digit() && before.is_ascii_digit())
            || (c.is_alphabetic() && before.is_alphabetic() && c != 'x' && before != 'x');
        match tokens.last_mut() {
            Some(last) if runs_on => last.push(c),
            _ if c.is_alphanumeric() => tokens.push(c.into()),
            _ => {}
        }
        before = c;
    }
    tokens
}

impl Name {
    fn read(text: &str) -> Option<Name> {
        // What was cut off might have named the core.
        let tokens = text.chars().nth(LONGEST_NAME).is_none().then(|| tokens(text))?;
        // The last, since "16 x 6x36" begins with a size.
        let (start, strands, times) = (1..tokens.len()).rev().filter(|at| tokens[*at] == "x").find_map(|times| {
            let start = if tokens[times - 1] == "w" { times.checked_sub(2)? } else { times - 1 };
            Some((start, tokens[start].parse().ok()?, times))
        })?;
        let mut name = Name { strands, ..Name::default() };
        for token in &tokens[times + 1..] {
            match token.parse() {
                Ok(wires) if name.wires.is_none() => name.wires = Some(wires),
                // "6x24+7FC" counts the fibre cores of its strands.
                Ok(7) if name.wires == Some(24) => {}
                Ok(_) => name.says_more = true,
                Err(_) => name.take_word(token),
            }
        }
        name.take_leading(&tokens[..start]);
        Some(name)
    }

    /// What stands before the strands, as in `IWRC 6x36`.
    fn take_leading(&mut self, words: &[String]) {
        // "Steel 6x37" and "baja 6x37" speak of the wire, and leave the core open.
        let names_core = words.iter().any(|word| IDLE_WORDS.contains(&word.as_str()));
        for word in words {
            match (core(word), lay(word)) {
                (Some(_), _) if !names_core && ["steel", "baja"].contains(&word.as_str()) => self.says_more = true,
                (Some(is_fibre), _) => self.take_core(is_fibre),
                // A lone S is the hand of the lay.
                (_, Some(lay)) if word.len() > 1 => self.lay.push_str(lay),
                _ => self.says_more |= !IDLE_WORDS.contains(&word.as_str()),
            }
        }
    }

    fn take_word(&mut self, word: &str) {
        if word == "k" || word == "compacted" {
            self.is_compacted = true;
        } else if word == "sf" && self.wires == Some(41) && self.lay.is_empty() {
            // Here it is Seale Filler, and no synthetic fibre.
            self.lay.push_str("sf");
        } else if let Some(is_fibre) = core(word) {
            self.take_core(is_fibre);
        } else if let Some(lay) = lay(word).filter(|_| self.has_fibre_core.is_none()) {
            self.lay.push_str(lay);
        } else if let Some((lay, is_fibre)) =
            (1..=2).find_map(|at| Some((lay(word.get(..at)?)?, core(word.get(at..)?)?)))
        {
            self.lay.push_str(lay);
            self.take_core(is_fibre);
        } else {
            self.says_more |= !IDLE_WORDS.contains(&word);
        }
    }

    fn take_core(&mut self, is_fibre: bool) {
        self.says_more |= self.has_fibre_core.is_some_and(|said| said != is_fibre);
        self.has_fibre_core.get_or_insert(is_fibre);
    }

    fn of(listing: Listing) -> Name {
        let name = Name::read(listing.id).unwrap_or_default();
        // A rotation-resistant rope has a steel strand in its middle unless it says otherwise.
        Name { has_fibre_core: name.has_fibre_core.or(Some(false)), ..name }
    }

    /// The listed ropes that may stand for it, of either core unless it names one.
    fn stand_ins(&self) -> impl Iterator<Item = Listing> {
        let row = STAND_INS.iter().find(|(strands, wires, lays, _)| {
            (*strands, Some(*wires)) == (self.strands, self.wires) && lays.contains(&self.lay.as_str())
        });
        let is_listed = || Listing::tabled().map(Name::of).any(|other| self.allows(&other) && !other.is_compacted);
        let ids = row.filter(|_| !self.is_compacted && !is_listed()).map_or(&[][..], |(.., ids)| ids);
        let has_its_core = |listing: &Listing| {
            self.has_fibre_core.is_none_or(|is_fibre| Some(is_fibre) == Name::of(*listing).has_fibre_core)
        };
        ids.iter().map(|id| Listing::named(id)).filter(has_its_core)
    }

    /// Whether nothing that it says rules that rope out.
    fn allows(&self, other: &Name) -> bool {
        // A 19×7 is an 18×7 whose middle strand is counted.
        let is_19x7 = self.strands == 19 && other.strands == 18 && other.has_fibre_core == Some(false);
        (self.strands == other.strands || is_19x7)
            && self.wires.is_none_or(|wires| Some(wires) == other.wires)
            && (self.lay.is_empty() || self.lay == other.lay)
            && (other.is_compacted || !self.is_compacted)
            && self.has_fibre_core.is_none_or(|is_fibre| Some(is_fibre) == other.has_fibre_core)
    }
}

fn core(word: &str) -> Option<bool> {
    (FIBRE_CORES.contains(&word) || STEEL_CORES.contains(&word)).then(|| FIBRE_CORES.contains(&word))
}

fn lay(word: &str) -> Option<&'static str> {
    LAYS.iter().find(|(spelling, _)| *spelling == word).map(|(_, lay)| *lay)
}

/// The one rope that this name can mean, or the one that stands for it.
///
/// None if it leaves the core or the lay open, or says more than an id holds.
pub(crate) fn identify(text: &str) -> Option<Listing> {
    let name = Name::read(text).filter(|name| !name.says_more && name.wires.is_some())?;
    let is_spiral = name.strands > 8;
    let name = Name { has_fibre_core: name.has_fibre_core.or(is_spiral.then_some(false)), ..name };
    name.has_fibre_core?;
    let is_meant = |listing: &Listing| {
        let other = Name::of(*listing);
        // Of 19 wires there are three lays, with different limits. Of any other number there is one.
        let is_lay_known = name.lay == other.lay || name.wires != Some(19);
        name.allows(&other) && name.is_compacted == other.is_compacted && is_lay_known
    };
    Listing::tabled().find(is_meant).or_else(|| name.stand_ins().next())
}

/// What to tell the user of a rope that is not listed, where a listed one stands for it.
pub(crate) fn stand_in_note(text: &str) -> Option<Message> {
    Name::read(text)?.stand_ins().next().map(|_| {
        message!(
            "This rope is not listed. What is offered stands for it: it is no stronger, and is discarded no later. For \
             its own limits, enter it by its certificate."
        )
    })
}

/// For an input's spelling.
pub(crate) fn id_of(text: &str) -> Option<String> {
    identify(text).map(|listing| listing.id.into())
}

/// The ropes that a name, or the start of one, may mean: the plainest reading first, and [`OTHER`] always last.
pub(crate) fn search(text: &str) -> Vec<Listing> {
    let mut found: Vec<Listing> = Vec::new();
    if let Some(name) = Name::read(text) {
        found.extend(name.stand_ins());
        if found.is_empty() {
            found.extend(Listing::tabled().filter(|listing| name.allows(&Name::of(*listing))));
        }
    }
    if found.is_empty() {
        let typed = tokens(text);
        let has = |words: &[String], typed: &String| words.iter().any(|word| word.starts_with(typed.as_str()));
        found.extend(Listing::tabled().filter(|listing| {
            let names = crate::text::Language::ALL.map(|language| listing.label.get(language));
            let words = tokens(&format!("{} {}", listing.id, names.join(" ")));
            typed.iter().all(|typed| has(&words, typed))
        }));
    }
    let meant = identify(text);
    found.sort_by_cached_key(|listing| {
        let name = Name::of(*listing);
        (Some(*listing) != meant, name.strands, name.is_compacted, name.wires, name.lay)
    });
    found.push(OTHER);
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_as_written_finds_its_rope() {
        for (name, id) in [
            ("6x37+FC", "6x37-fc"),
            ("6×37 IWRC", "6x37-iwrc"),
            ("6 X 36 WS IWRC", "6x36ws-iwrc"),
            ("6x36WSIWRC", "6x36ws-iwrc"),
            ("6x36 iwrc", "6x36ws-iwrc"),
            ("6xWS(36)+IWRC", "6x36ws-iwrc"),
            ("6xFi(29) IWRC", "6x29f-iwrc"),
            ("6x24+7FC", "6x24-fc"),
            ("6x19-SFC", "6x19-fc"),
            ("6x37 inti baja", "6x37-iwrc"),
            ("19x7", "18x7"),
            ("18x7+FC", "18x7-fc"),
            ("35x7", "35wx7"),
            ("35(W)x7", "35wx7"),
            ("35(W)xK7-WSC", "35wxk7"),
            ("8x19S+NFC", "8x19s-fc"),
            ("8*19 Warrington steel core", "8x19w-iwrc"),
            ("IWRC 6x36", "6x36ws-iwrc"),
            ("IWRC 6×Fi(29)", "6x29f-iwrc"),
            ("FC 8x19 S", "8x19s-fc"),
            ("Seale 6x19 FC", "6x19s-fc"),
            ("inti baja 6x37", "6x37-iwrc"),
        ] {
            assert_eq!(id_of(name).as_deref(), Some(id), "{name}");
        }
        for listing in Listing::tabled() {
            assert_eq!(identify(listing.id), Some(listing));
        }
    }

    #[test]
    fn a_name_that_leaves_a_limit_open_is_not_guessed() {
        for name in ["6x37", "8x19 FC", "6x19 IWRC", "6x7 IWRC", "6x36WS IWRC Lang", "6x37 FC IWRC", "4x39 FC", "x", ""]
        {
            assert_eq!(identify(name), None, "{name}");
        }
    }

    #[test]
    fn a_rope_that_is_not_listed_takes_one_of_its_class_and_says_so() {
        for (name, id) in [
            ("6x31 WS IWRC", "6x29f-iwrc"),
            ("6x19W+FC", "6x19s-fc"),
            ("6x19W IWRC", "6x25f-iwrc"),
            ("6xFi(25)+FC", "6x19s-fc"),
            ("6x41 SF IWRC", "6x36ws-iwrc"),
            ("6x49SWS+FC", "6x36ws-fc"),
            ("8x26WS IWRC", "8x19s-iwrc"),
            ("17×7", "18x7"),
            ("17×7+FC", "18x7-fc"),
            ("24×7", "18x7"),
            ("24(W)x7 WSC", "18x7"),
        ] {
            assert_eq!((id_of(name).as_deref(), search(name)[0].id), (Some(id), id), "{name}");
            assert!(stand_in_note(name).is_some(), "{name}");
        }
        assert_eq!(["6x25 IWRC", "19x7", "8x31WS IWRC"].map(stand_in_note), [None, None, None]);
        for id in STAND_INS.iter().flat_map(|(.., ids)| *ids) {
            assert_eq!(Listing::named(id).id, *id);
        }
    }

    #[test]
    fn no_rope_stands_for_one_of_another_core_or_of_fewer_wires() {
        for name in ["6x31 WS", "6x41SF", "steel 6x37", "FC 6x37 IWRC", "8x31WS IWRC", "36x7 FC", "6xK31WS IWRC"] {
            assert_eq!(identify(name), None, "{name}");
        }
    }

    #[test]
    fn a_name_too_long_to_read_whole_is_not_read() {
        assert_eq!(identify(&format!("6x36WS IWRC{}Lang", " ".repeat(LONGEST_NAME))), None);
    }

    #[test]
    fn a_search_offers_what_may_be_meant_and_then_any_other_rope() {
        let ids = |text| search(text).iter().map(|listing| listing.id).collect::<Vec<_>>();
        assert_eq!(ids("6x37"), ["6x37-fc", "6x37-iwrc", "other"]);
        assert_eq!(ids("16 mm 8x19 IWRC 1770 sZ"), ["8x19s-iwrc", "8x19w-iwrc", "other"]);
        assert_eq!(ids("6x3"), ["6x36ws-fc", "6x36ws-iwrc", "6x37-fc", "6x37-iwrc", "6xk36ws-iwrc", "other"]);
        assert_eq!(ids("warr"), ["8x19w-fc", "8x19w-iwrc", "other"]);
        assert_eq!(ids("6x7 IWRC"), ["other"]);
        assert_eq!(ids("").len(), 28);
    }

    #[cfg(not(target_arch = "wasm32"))]
    #[test]
    fn a_fuzzed_name_means_at_most_the_first_rope_that_a_search_offers() {
        use crate::random_tests::{check_accepted, damaged};
        let written = [
            "6 X 36 WS IWRC",
            "6xFi(29) IWRC",
            "6x24+7FC",
            "35(W)xK7-WSC",
            "8*19 Warrington steel core",
            "IWRC 6x31 WS",
            "17x7",
        ];
        let names: Vec<&str> = Listing::tabled().map(|listing| listing.id).chain(written).collect();
        let read = |bytes: Vec<u8>| {
            let name = crate::text::decode(&bytes);
            let offered = search(&name);
            assert_eq!(offered.last(), Some(&OTHER));
            Some((identify(&name)?, offered[0]))
        };
        check_accepted(damaged(&names), read, |(meant, first)| assert_eq!(meant, first));
    }
}
