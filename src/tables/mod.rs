//! The design tables. Each row of `data/` ends with how far it has been verified.

pub mod sources;
mod table;

pub use table::{Lookup, Read, Row, Table};

use crate::calc::Reference;
use crate::text::t;

macro_rules! tables {
    ($($name:ident = $file:literal, $source:ident, $en:literal, $id:literal;)+) => {
        $(pub static $name: Table = Table::new(
            Reference { title: t!($en, $id), source: &sources::$source },
            t!(concat!("Outside the table “", $en, "”."), concat!("Di luar tabel “", $id, "”.")),
            include_str!(concat!("data/", $file, ".csv")),
        );)+
        pub static ALL: &[&Table] = &[$(&$name),+];
    };
}

tables! {
    BALL_THRUST = "ball-bearing-thrust", NSK, "Thrust factors of ball bearings", "Faktor beban aksial bantalan bola";
    BALL_BEARINGS = "ball-bearings", NSK, "Ball bearings", "Bantalan bola";
    ROLLER_BEARINGS = "spherical-roller-bearings", NSK, "Spherical roller bearings", "Bantalan rol bulat";
    BRAKE_LININGS = "brake-linings", SULARSO, "Brake linings", "Lapisan rem";
    BRAKE_WHEELS = "brake-wheels", DIN15431, "Brake wheels", "Roda rem";
    BUSH_PRESSURE = "bush-pressure", RUDENKO, "Bush pressure", "Tekanan bus";
    CHAINS = "chains", CHAIN_MAKERS, "Roller chains", "Rantai rol";
    DRUM_GROOVES = "drum-grooves", RUDENKO, "Drum grooves", "Alur tromol";
    DRUM_MATERIALS = "drum-materials", RUDENKO, "Drum materials", "Bahan tromol";
    CAR_AREA = "en81-car-area", EN81, "Car area by load", "Luas sangkar menurut beban";
    EQUIVALENT_SHEAVES = "en81-nequiv", EN81, "Equivalent sheaves", "Jumlah puli ekuivalen";
    PASSENGER_AREA = "en81-passengers", EN81, "Car area by passengers", "Luas sangkar menurut penumpang";
    FEYRER_CONSTANTS = "feyrer-constants", FEYRER, "Bending life constants", "Konstanta umur lengkung";
    FEYRER_GROOVES = "feyrer-grooves", FEYRER, "Groove factors", "Faktor alur";
    GEAR_CONTACT = "gear-contact", SULARSO, "Contact stress factors", "Faktor tegangan kontak";
    GEAR_MATERIALS = "gear-materials", SULARSO, "Gear materials", "Bahan roda gigi";
    ISO_GROUPS = "iso-groups", ISO_CRANES, "Mechanism groups", "Kelompok mekanisme";
    ISO_ROPE_FACTORS = "iso-rope-factors", ISO_CRANES, "Rope factors by group", "Faktor keamanan tali menurut kelompok";
    DISCARD_ROTATION_RESISTANT = "iso4309-rotation-resistant", ISO4309, "Broken wires, rotation-resistant ropes", "Kawat putus, tali antipuntir";
    DISCARD_SINGLE_LAYER = "iso4309-single-layer-ropes", ISO4309, "Broken wires, single-layer ropes", "Kawat putus, tali pilinan satu lapis";
    KEYS = "keys", SULARSO, "Keys", "Pasak";
    LEWIS = "lewis-form-factor", SULARSO, "Tooth form factors", "Faktor bentuk gigi";
    MOTORS = "motors", MOTOR_MAKER, "Motors", "Motor";
    ROPE_CLASSES = "rope-classes", ROPE_STANDARD, "Rope classes", "Kelas tali";
    BEND_RATIO = "rudenko-bend-ratio", RUDENKO, "D/d by number of bends", "D/d menurut jumlah lengkungan";
    BROKEN_WIRES = "rudenko-broken-wires", RUDENKO, "Broken wires in a lay length", "Kawat putus per kisar pilinan";
    FACTOR_C = "rudenko-c", RUDENKO, "Factor C", "Faktor C";
    FACTOR_C1 = "rudenko-c1", RUDENKO, "Factor C1", "Faktor C1";
    FACTOR_C2 = "rudenko-c2", RUDENKO, "Factor C2", "Faktor C2";
    DUTY = "rudenko-duty", RUDENKO, "Work cycles by duty", "Siklus kerja menurut kondisi kerja";
    FACTOR_E2 = "rudenko-e2", RUDENKO, "Factor e2", "Faktor e2";
    TACKLE_EFFICIENCY = "rudenko-efficiency", RUDENKO, "Tackle efficiency", "Efisiensi takal";
    SAFETY_FACTORS = "rudenko-k-e1", RUDENKO, "Factors K and e1", "Faktor K dan e1";
    FACTOR_M = "rudenko-m", RUDENKO, "Factor m", "Faktor m";
    SUSPENSION = "rudenko-suspension", RUDENKO, "z2 and β by suspension", "z2 dan β menurut suspensi";
    SHAFT_DIAMETERS = "shaft-diameters", SULARSO, "Shaft diameters", "Diameter poros";
    SHAFT_MATERIALS = "shaft-materials", SULARSO, "Shaft materials", "Bahan poros";
    SHEAVE_GROOVES = "sheave-grooves", RUDENKO, "Sheave grooves", "Alur puli";
    WORM_FORM = "worm-form-factor", SULARSO, "Worm wheel form factors", "Faktor bentuk roda cacing";
    WORM_WEAR = "worm-wear", SULARSO, "Worm wear factors", "Faktor ketahanan aus roda gigi cacing";
    WORM_BENDING = "worm-wheel-bending", SULARSO, "Worm wheel bending stress", "Tegangan lentur roda cacing";
}
