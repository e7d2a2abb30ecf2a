"""What holds the line on today's standards, where Rudenko's rope checks are only advice."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import Machine, row_where
from subjects import crane, life, rope, traction

LOAD_FACTORS = {"light": 0.25, "medium": 0.5, "heavy": 1}


def required_factor(m: Machine) -> Comparison:
    return Comparison(rope.breaking_force(m) / rope.pull(m), "≥", m["rope.safety_factor"])


def required_life(m: Machine) -> Comparison:
    km = m.get("iso.km", LOAD_FACTORS[m.option("duty")])
    usual = m.changed({"load": f"{m['load'] * math.pow(km, 1 / 3)} kg"})
    return Comparison(life.working_months(usual), "≥", m["life.required"], "months")


def cycles_to_break(m: Machine) -> Comparison:
    return Comparison(life.feyrer_months(m, "break") * life.cycles_a_month(m), "≥", 1000)


def group(m: Machine) -> Comparison:
    entered = float(row_where("iso-rope-factors", group=m.option("iso.group"))["zp"])
    return Comparison(entered, "≥", crane.group_factor(m, "zp"))


def stated_stop(m: Machine) -> Comparison:
    forces = traction.force_ratio(m, m["carrier.mass"] + m["load"], m["counterweight.mass"], m["traction.deceleration"])
    return Comparison(forces, "≤", traction.grip(m, 0.1 / (1 + m["reeving.ratio"] * m["lift.speed"] / 10)))


def certified_ratio(m: Machine) -> Comparison:
    return Comparison(rope.pitch_ratio(m), "≥", m["certificate.diameter_ratio"])


def lifter_rope(m: Machine) -> Comparison:
    return Comparison(rope.breaking_force(m), "≥", 5 * rope.pull(m), "N")


STANDARDS = {"basis": "standards"}
GROOVED = STANDARDS | life.GROOVES
MANY_SHEAVES = STANDARDS | {"reeving.guide_sheaves": "2", "sheave.bearings": "plain", "sheave.bearing": ""}
INSTALLED = STANDARDS | {"task": "ropes"}
CERTIFIED = STANDARDS | {"certificate.number": "CA 1", "certificate.diameter_ratio": "30", "rope.breaking_force": "46 kN"}

CASES: list[Case] = [
    Sweep("rope.safety_factor", required_factor, "crane", "rope.safety_factor", 2, 20, also=STANDARDS),
    Sweep("life.required", required_life, "crane", *life.REQUIRED, also=GROOVED),
    Sweep("life.required", required_life, "crane", *life.REQUIRED, also=GROOVED | {"iso.km": "", "drum.layers": "2"}),
    Sweep("life.cycles_to_break", cycles_to_break, "crane", "load", 2000, 30000, "kg", also=GROOVED | {"drum.layers": "2"}),
    Pair("iso.group", group, "crane", "iso.group", "M2", "M1", also=STANDARDS | {"iso.hours": "400 h"}),
    Sweep("traction.braking_down", stated_stop, "lift", "traction.deceleration", 0.5, 5, "m/s2", also=INSTALLED),
    Sweep("en81.diameter_ratio", certified_ratio, "lift", "traction.diameter", 200, 500, "mm", also=CERTIFIED),
    Sweep("iso.rope_factor", lifter_rope, "lifter", "load", 100, 2000, "kg", also=STANDARDS),
    Sweep("rope.safety_factor", required_factor, "twin-crane", "rope.safety_factor", 2, 20, also=MANY_SHEAVES),
]
