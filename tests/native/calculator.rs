//! A pocket calculator for printed formulas. It reads the MathML alone, and knows nothing of how it was made.

use roxmltree::Node;

#[derive(Clone, Debug, PartialEq)]
enum Key {
    Number(f64),
    Sign(String),
    Function(String),
}

pub fn read_number(text: &str) -> Option<f64> {
    let superscript =
        |c| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c).map_or(c, |digit| char::from(b'0' + digit as u8));
    let plain: String = text
        .replace("×10", "e")
        .replace(',', ".")
        .replace(['−', '⁻'], "-")
        .replace('\u{202f}', "")
        .chars()
        .map(superscript)
        .collect();
    plain.parse().ok()
}

/// None where there is a symbol.
fn press(node: Node, keys: &mut Vec<Key>) -> Option<()> {
    let (text, parts) = (node.text().unwrap_or_default(), node.children().collect::<Vec<_>>());
    let sign = |sign: &str| Key::Sign(sign.into());
    match (node.tag_name().name(), text) {
        ("mn", _) => keys.push(Key::Number(read_number(text)?)),
        ("mi", "π") => keys.push(Key::Number(std::f64::consts::PI)),
        ("mi", "e") => keys.push(Key::Number(std::f64::consts::E)),
        ("mi", _) if node.attribute("class") == Some("function") => keys.push(Key::Function(text.into())),
        ("mi" | "msub", _) => return None,
        ("mtext", _) => {}
        ("mo", _) => keys.push(sign(text)),
        ("mfrac", _) => keys.push(Key::Number(evaluate(&parts[..1])? / evaluate(&parts[1..])?)),
        ("msqrt", _) => keys.push(Key::Number(evaluate(&parts)?.sqrt())),
        ("mroot", _) => keys.push(Key::Number(evaluate(&parts[..1])?.powf(1.0 / evaluate(&parts[1..])?))),
        ("msup", _) => {
            press(parts[0], keys)?;
            keys.extend([sign("^"), Key::Number(evaluate(&parts[1..])?)]);
        }
        ("mrow", _) if parts[0].text() == Some("|") => {
            keys.push(Key::Number(evaluate(&parts[1..parts.len() - 1])?.abs()))
        }
        _ => parts.into_iter().try_for_each(|part| press(part, keys))?,
    }
    Some(())
}

pub fn evaluate(nodes: &[Node]) -> Option<f64> {
    let mut keys = Vec::new();
    nodes.iter().try_for_each(|node| press(*node, &mut keys))?;
    keys.reverse();
    let value = sum(&mut keys)?;
    keys.is_empty().then_some(value)
}

fn take(keys: &mut Vec<Key>, signs: &[&str]) -> Option<String> {
    let Key::Sign(sign) = keys.pop_if(|key| matches!(key, Key::Sign(sign) if signs.contains(&sign.as_str())))? else {
        return None;
    };
    Some(sign)
}

fn sum(keys: &mut Vec<Key>) -> Option<f64> {
    let mut value = product(keys)?;
    while let Some(sign) = take(keys, &["+", "−"]) {
        value += if sign == "+" { product(keys)? } else { -product(keys)? };
    }
    Some(value)
}

fn product(keys: &mut Vec<Key>) -> Option<f64> {
    let mut value = power(keys)?;
    while let Some(sign) = take(keys, &["×", "/"]) {
        value = if sign == "×" { value * power(keys)? } else { value / power(keys)? };
    }
    Some(value)
}

fn power(keys: &mut Vec<Key>) -> Option<f64> {
    let base = atom(keys)?;
    Some(if take(keys, &["^"]).is_some() { base.powf(atom(keys)?) } else { base })
}

fn atom(keys: &mut Vec<Key>) -> Option<f64> {
    Some(match keys.pop()? {
        Key::Number(value) => value,
        Key::Sign(open) => {
            let value = sum(keys)?;
            match take(keys, &[")", "⌉", "⌋", "|"])?.as_str() {
                ")" if open == "(" => value,
                "⌉" => (value - 1e-9).ceil(),
                "⌋" => (value + 1e-9).floor(),
                "|" => value.abs(),
                _ => return None,
            }
        }
        Key::Function(name) if name == "max" || name == "min" => {
            take(keys, &["("])?;
            let (a, _, b, _) = (sum(keys)?, take(keys, &[";"])?, sum(keys)?, take(keys, &[")"])?);
            if name == "max" { a.max(b) } else { a.min(b) }
        }
        Key::Function(name) => match (name.as_str(), atom(keys)?) {
            ("sin", x) => x.to_radians().sin(),
            ("cos", x) => x.to_radians().cos(),
            ("tan", x) => x.to_radians().tan(),
            ("arctan", x) => x.atan().to_degrees(),
            ("arcsin", x) => x.asin().to_degrees(),
            ("log", x) => x.log10(),
            _ => return None,
        },
    })
}
