//! The three load cases of a guide rail, each with steps and checks of its own.

use super::rule_set::SET;
use crate::prelude::*;

/// The horizontal forces of a guide shoe on its rail, as magnitudes.
#[derive(Clone, Copy)]
pub(super) struct Push {
    pub x: Expr,
    pub y: Expr,
}

/// What one case puts on a rail.
pub(super) struct Loading {
    pub case: &'static Case,
    /// With the load moved along x, and along y. The two are the same where no load can move.
    pub along_x: Push,
    pub along_y: Push,
    /// Of the car alone, where its load would partly balance it.
    pub empty: Option<Push>,
    /// This rail's share of the safety gear's force, in the case that has one.
    pub braking: Option<Expr>,
}

impl Loading {
    pub fn fixed(case: &'static Case, push: Push, braking: Option<Expr>) -> Loading {
        Loading { case, along_x: push, along_y: push, empty: None, braking }
    }
}

pub(super) struct Case {
    pub name: Text,
    pub force_x: &'static Term,
    pub force_y: &'static Term,
    pub bending: &'static Term,
    pub combined: (&'static Term, &'static Rule),
    pub buckling: (&'static Term, &'static Rule),
    pub flange: (&'static Term, &'static Rule),
}

pub(crate) static GEAR_FX: Term =
    Term::force(".gear_fx", "F_x1").named(tr!("Force across the rails, safety gear")).from(&EN81);
pub(crate) static GEAR_FY: Term =
    Term::force(".gear_fy", "F_y1").named(tr!("Force from rail to rail, safety gear")).from(&EN81);
static GEAR_BENDING: Term = Term::stress(".gear_bending", "σ_m1").named(tr!("Bending stress, safety gear")).from(&EN81);
static GEAR_COMBINED: Term = Term::stress(".gear_combined", "σ_1")
    .named(tr!("Bending with compression, safety gear"))
    .from(&EN81)
    .remark(tr!("Where this passes, bending alone passes too."));
static GEAR_BUCKLING: Term =
    Term::stress(".gear_buckling", "σ_c1").named(tr!("Buckling with bending, safety gear")).from(&EN81);
static GEAR_FLANGE: Term = Term::stress(".gear_flange", "σ_F1").named(tr!("Flange bending, safety gear")).from(&EN81);
static RUNNING_FX: Term = Term::force(".running_fx", "F_x2").named(tr!("Force across the rails, running")).from(&EN81);
static RUNNING_FY: Term = Term::force(".running_fy", "F_y2").named(tr!("Force from rail to rail, running")).from(&EN81);
static RUNNING_BENDING: Term =
    Term::stress(".running_bending", "σ_m2").named(tr!("Bending stress, running")).from(&EN81);
static RUNNING_COMBINED: Term =
    Term::stress(".running_combined", "σ_2").named(tr!("Bending with compression, running")).from(&EN81);
static RUNNING_BUCKLING: Term =
    Term::stress(".running_buckling", "σ_c2").named(tr!("Buckling with bending, running")).from(&EN81);
static RUNNING_FLANGE: Term = Term::stress(".running_flange", "σ_F2").named(tr!("Flange bending, running")).from(&EN81);
static LOADING_FX: Term = Term::force(".loading_fx", "F_x3").named(tr!("Force across the rails, loading")).from(&EN81);
static LOADING_FY: Term = Term::force(".loading_fy", "F_y3").named(tr!("Force from rail to rail, loading")).from(&EN81);
static LOADING_BENDING: Term =
    Term::stress(".loading_bending", "σ_m3").named(tr!("Bending stress, loading")).from(&EN81);
static LOADING_COMBINED: Term =
    Term::stress(".loading_combined", "σ_3").named(tr!("Bending with compression, loading")).from(&EN81);
static LOADING_BUCKLING: Term =
    Term::stress(".loading_buckling", "σ_c3").named(tr!("Buckling with bending, loading")).from(&EN81);
static LOADING_FLANGE: Term = Term::stress(".loading_flange", "σ_F3").named(tr!("Flange bending, loading")).from(&EN81);

static GEAR_COMBINED_CHECK: Rule = Rule::check(".gear_combined")
    .named(tr!("Bending with compression, safety gear"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static GEAR_BUCKLING_CHECK: Rule = Rule::check(".gear_buckling")
    .named(tr!("Buckling with bending, safety gear"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static GEAR_FLANGE_CHECK: Rule = Rule::check(".gear_flange")
    .named(tr!("Flange bending, safety gear"))
    .of(&SET)
    .advice(tr!("Use a rail with a thicker neck, or shoes further apart."))
    .leads_to(&[".size", ".shoe_distance"]);
static RUNNING_COMBINED_CHECK: Rule = Rule::check(".running_combined")
    .named(tr!("Bending with compression, running"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static RUNNING_BUCKLING_CHECK: Rule = Rule::check(".running_buckling")
    .named(tr!("Buckling with bending, running"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static RUNNING_FLANGE_CHECK: Rule = Rule::check(".running_flange")
    .named(tr!("Flange bending, running"))
    .of(&SET)
    .advice(tr!("Use a rail with a thicker neck, or shoes further apart."))
    .leads_to(&[".size", ".shoe_distance"]);
static LOADING_COMBINED_CHECK: Rule = Rule::check(".loading_combined")
    .named(tr!("Bending with compression, loading"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static LOADING_BUCKLING_CHECK: Rule = Rule::check(".loading_buckling")
    .named(tr!("Buckling with bending, loading"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static LOADING_FLANGE_CHECK: Rule = Rule::check(".loading_flange")
    .named(tr!("Flange bending, loading"))
    .of(&SET)
    .advice(tr!("Use a rail with a thicker neck, or shoes further apart."))
    .leads_to(&[".size", ".shoe_distance"]);

pub(super) static GEAR: Case = Case {
    name: tr!("Safety gear"),
    force_x: &GEAR_FX,
    force_y: &GEAR_FY,
    bending: &GEAR_BENDING,
    combined: (&GEAR_COMBINED, &GEAR_COMBINED_CHECK),
    buckling: (&GEAR_BUCKLING, &GEAR_BUCKLING_CHECK),
    flange: (&GEAR_FLANGE, &GEAR_FLANGE_CHECK),
};

pub(super) static RUNNING: Case = Case {
    name: tr!("Running"),
    force_x: &RUNNING_FX,
    force_y: &RUNNING_FY,
    bending: &RUNNING_BENDING,
    combined: (&RUNNING_COMBINED, &RUNNING_COMBINED_CHECK),
    buckling: (&RUNNING_BUCKLING, &RUNNING_BUCKLING_CHECK),
    flange: (&RUNNING_FLANGE, &RUNNING_FLANGE_CHECK),
};

pub(super) static LOADING: Case = Case {
    name: tr!("Loading"),
    force_x: &LOADING_FX,
    force_y: &LOADING_FY,
    bending: &LOADING_BENDING,
    combined: (&LOADING_COMBINED, &LOADING_COMBINED_CHECK),
    buckling: (&LOADING_BUCKLING, &LOADING_BUCKLING_CHECK),
    flange: (&LOADING_FLANGE, &LOADING_FLANGE_CHECK),
};
