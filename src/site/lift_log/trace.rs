//! Finding the lifts in a logger's samples.

use crate::calc::{Kind, Locale};
use crate::drawing::chart::{Chart, Curve};
use crate::drawing::{Drawing, Fill, Pen, Shape};
use crate::text::tr;
use std::ops::Range;

/// A shorter rise is a jolt, and a shorter drop is a bounce.
const SHORTEST_SECONDS: f64 = 2.0;
/// A lift rises by at least this share of the heaviest, and by this many standard deviations of the noise.
const LEAST_RISE: f64 = 0.03;
const NOISE_MARGIN: f64 = 5.0;
/// A lift is over when only this share of its rise is left.
const SET_DOWN: f64 = 0.25;
/// The figure draws the lowest and the highest sample of so many stretches.
const STRETCHES_DRAWN: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Lift {
    pub samples: Range<usize>,
    pub kilograms: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Trace {
    /// The samples that keep the trace's shape, each with its place.
    outline: Vec<(usize, f64)>,
    /// So many samples are drawn as one.
    stretch: usize,
    /// The reading with nothing lifted.
    pub(super) idle: f64,
    pub(super) lifts: Vec<Lift>,
    /// Rises too short to be lifts.
    pub(super) jolts: usize,
}

impl Trace {
    /// `samples` are in kilograms, `seconds` apart if that is known. There is at least one.
    pub(super) fn of(mut samples: Vec<f64>, seconds: Option<f64>) -> Trace {
        let shortest = seconds.map_or(2, |seconds| (SHORTEST_SECONDS / seconds).round().max(1.0) as usize);
        let stretch = samples.len().div_ceil(STRETCHES_DRAWN);
        let (outline, noise) = (outline(&samples, stretch), noise(&samples));
        if shortest > 1 {
            remove_spikes(&mut samples);
        }
        let smooth = samples;
        let floor = quantile(&smooth, 0.02);
        let least_rise = (LEAST_RISE * (highest_held(&smooth, shortest) - floor)).max(NOISE_MARGIN * noise);
        let idle = idle(&smooth, least_rise);
        let mut spells = spells(&smooth, idle, least_rise, shortest);
        let rises = spells.len();
        spells.retain(|spell| spell.len() >= shortest);
        // A reading above zero at rest may be the hook, which the rope carries. One below zero hides load.
        let lift = |spell: Range<usize>| Lift {
            kilograms: level(&smooth[spell.clone()], idle, shortest) - idle.min(0.0),
            samples: spell,
        };
        Trace { jolts: rises - spells.len(), lifts: spells.into_iter().map(lift).collect(), idle, outline, stretch }
    }

    /// The samples as a line, with a dot on each lift.
    pub fn drawing(&self, locale: Locale) -> Drawing {
        let point = |place: usize, kilograms: f64| ((place + 1) as f64, locale.shown(kilograms, Kind::Mass));
        let line = self.outline.iter().map(|(place, kilograms)| point(*place, *kilograms));
        let dots =
            self.lifts_drawn().map(|lift| point(lift.samples.start.midpoint(lift.samples.end - 1), lift.kilograms));
        let curve = |name, points, marked| Curve { name: locale.text(name).into(), points, marked };
        let chart = Chart {
            x_title: locale.text(tr!("Sample")).into(),
            y_title: locale.titled(tr!("Load"), Kind::Mass),
            curves: vec![curve(tr!("Lifts"), dots.collect(), true), curve(tr!("Logged load"), line.collect(), false)],
            limit: None,
            design: None,
        };
        let mut drawing = chart.draw(locale.language);
        // A chart joins the points of its first curve with a bold line, but nothing lies between two lifts.
        drawing.shapes.retain(|shape| !matches!(shape, Shape::Path { pen: Pen::Bold, fill: Fill::None, .. }));
        drawing
    }

    /// Where lifts are too close to tell apart, the heaviest stands for them.
    fn lifts_drawn(&self) -> impl Iterator<Item = &Lift> {
        let together = self.lifts.chunk_by(|a, b| a.samples.start / self.stretch == b.samples.start / self.stretch);
        together.filter_map(|lifts| lifts.iter().max_by(|a, b| a.kilograms.total_cmp(&b.kilograms)))
    }
}

/// The lowest and the highest sample of each stretch, with their places.
fn outline(samples: &[f64], stretch: usize) -> Vec<(usize, f64)> {
    let mut places = Vec::new();
    for start in (0..samples.len()).step_by(stretch) {
        let stretch = start..(start + stretch).min(samples.len());
        let by_load = |a: &usize, b: &usize| samples[*a].total_cmp(&samples[*b]);
        places.extend(stretch.clone().min_by(by_load).into_iter().chain(stretch.max_by(by_load)));
    }
    places.sort_unstable();
    places.dedup();
    places.into_iter().map(|place| (place, samples[place])).collect()
}

/// Whether loads rest near nothing, rise, stay there and come back, as samples do and a list of lifts seldom does.
pub(super) fn looks_sampled(loads: &[f64]) -> bool {
    if loads.len() < 20 {
        return false;
    }
    let (low, high) = (quantile(loads, 0.05), highest_held(loads, 3));
    let span = high - low;
    let resting = loads.iter().filter(|load| **load < low + 0.05 * span).count();
    let is_up = |load: &f64| *load > low + 0.15 * span;
    let runs = loads.chunk_by(|a, b| is_up(a) == is_up(b)).count();
    let lifted = loads.iter().filter(|load| is_up(load)).count();
    low < 0.2 * high && 6 * resting >= loads.len() && runs >= 3 && 2 * lifted >= 3 * runs && loads.len() >= 4 * runs
}

fn quantile(values: &[f64], share: f64) -> f64 {
    quantile_of(values.to_vec(), share)
}

/// The values that pass, in a list that has never had to grow.
fn those(values: &[f64], passes: impl Fn(f64) -> bool) -> Vec<f64> {
    let mut those = values.to_vec();
    those.retain(|value| passes(*value));
    those
}

/// For a list that is a copy already: a second one may be 80 MB.
fn quantile_of(mut values: Vec<f64>, share: f64) -> f64 {
    let place = (share * (values.len() - 1) as f64).round() as usize;
    *values.select_nth_unstable_by(place, f64::total_cmp).1
}

/// Makes each sample the median of itself and its neighbours.
fn remove_spikes(samples: &mut [f64]) {
    let mut before = samples[0];
    for place in 1..samples.len() - 1 {
        let (own, after) = (samples[place], samples[place + 1]);
        samples[place] = own.clamp(before.min(after), before.max(after));
        before = own;
    }
}

/// The standard deviation. Half of the steps between samples of normal noise are within 0.954 of it.
fn noise(samples: &[f64]) -> f64 {
    let steps: Vec<f64> = samples.windows(2).map(|two| (two[1] - two[0]).abs()).collect();
    if steps.is_empty() { 0.0 } else { quantile_of(steps, 0.5) / 0.954 }
}

/// The highest load that lasts through a stretch of so many samples.
fn highest_held(samples: &[f64], length: usize) -> f64 {
    let lowest = |stretch: &[f64]| stretch.iter().copied().fold(f64::INFINITY, f64::min);
    samples.chunks_exact(length.min(samples.len())).map(lowest).fold(f64::NEG_INFINITY, f64::max)
}

/// The lowest level that the trace dwells at. The swing below it, when a load is set down, is too brief to count.
fn idle(samples: &[f64], least_rise: f64) -> f64 {
    let near = |level: f64| those(samples, |load| load <= level + least_rise);
    let first_guess = quantile_of(near(quantile(samples, 0.05)), 0.5);
    quantile_of(near(first_guess), 0.5)
}

/// Each is measured from the low point before it, so that a drifting zero does not run two lifts together.
fn spells(samples: &[f64], idle: f64, least_rise: f64, shortest_gap: usize) -> Vec<Range<usize>> {
    let mut spells: Vec<Range<usize>> = Vec::new();
    let mut add = |spell: Range<usize>| match spells.last_mut() {
        Some(before) if spell.start - before.end < shortest_gap => before.end = spell.end,
        _ => spells.push(spell),
    };
    let (mut start, mut valley, mut peak) = (None, idle, idle);
    for (place, load) in samples.iter().copied().enumerate() {
        match start {
            None if load > valley + least_rise => (start, peak) = (Some(place), load),
            None => valley = valley.min(load).max(idle),
            Some(first) if load < valley + SET_DOWN * (peak - valley) => {
                add(first..place);
                (start, valley) = (None, load.max(idle));
            }
            Some(_) => peak = peak.max(load),
        }
    }
    if let Some(first) = start {
        add(first..samples.len());
    }
    spells
}

/// The load that hangs: the middle of the bouncing, or more if more was held for a while.
fn level(spell: &[f64], idle: f64, shortest: usize) -> f64 {
    let half_way = idle.midpoint(quantile(spell, 1.0));
    let is_held = spell.iter().filter(|load| **load >= half_way).count() >= shortest;
    let middle = quantile_of(those(spell, |load| load >= half_way || !is_held), 0.5);
    middle.max(highest_held(spell, 2 * shortest))
}
