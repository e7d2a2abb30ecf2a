"""Rope life."""

import math

from case import Case, Comparison, Sweep
from machine import KGF_MM2, MM, Machine, interpolate, row_at_or_above, row_where, table
from subjects import rope

BREAK_OVER_DISCARD = 2.5


def suspension(m: Machine) -> tuple[float, float]:
    """The bends of a work cycle, and β."""
    ratio = m.option("reeving.ratio")
    single_ended = {"1": "load directly on the rope", "2": "one movable pulley"} if m["rope.count"] == 1 else {}
    row = row_where("rudenko-suspension", suspension=single_ended.get(ratio, f"multiple 2x{ratio}"))
    return float(row["bends_per_cycle"]) + 2 * (rope.guide_sheaves(m) + rope.reverse_bends(m)), float(row["beta"])


def cycles_a_month(m: Machine) -> float:
    return float(row_where("rudenko-duty", duty=m.option("duty"))["cycles_per_month"])


def rudenko_months(m: Machine) -> float:
    grade = max(column for column in (130, 160, 180) if column == 130 or column <= rope.grade(m) / KGF_MM2)
    c = float(row_where("rudenko-c", row=rope.rudenko_row(m), lay="ordinary", grade_kgf_mm2=str(grade))["c"])
    c1 = float(row_at_or_above("rudenko-c1", "d_up_to_mm", m["rope.diameter"] / MM)["c1"])
    ratio = rope.smallest_bottom(m) / m["rope.diameter"] - (0 if m.option("life.form") == "plain" else 8)
    factor = ratio / (rope.pull(m) / rope.area(m) / KGF_MM2 * c * c1)
    bends, beta = suspension(m)
    return interpolate(table("rudenko-m"), "m", "bends", factor) / (
        cycles_a_month(m) * bends * beta * BREAK_OVER_DISCARD
    )


def rudenko(m: Machine) -> Comparison:
    return Comparison(rudenko_months(m), "≥", m["life.required"], "months")


def feyrer_bends(m: Machine, end_of_life: str, bottom: float, groove: float) -> float:
    """The mean number of bends over one drum or sheave, for a six-strand rope with a fibre core."""
    name, d = rope.rope_class(m)["feyrer_row"].lstrip("~"), m["rope.diameter"] / MM
    constants = row_where("feyrer-constants", end_of_life=end_of_life, row=name, lay="ordinary")
    b0, b1, b2, b3 = (float(constants[f"b{n}"]) for n in range(4))
    ratio, length = bottom / MM / d + 1, m["lift.height"] * m["reeving.ratio"] / MM
    tension = math.log10(rope.pull(m) / d**2) - 0.4 * math.log10(rope.grade(m) / 1770e6)
    bends = math.pow(10, b0 + (b1 + b3 * math.log10(ratio)) * tension + b2 * math.log10(ratio))
    for_size = 0.52 / (math.pow(d / 16, 0.3) - 0.48)
    for_length = 1.49 / (2.49 - math.pow((length / d - 2.5) / 57.5, -0.14))
    for_core = 0.94 if "seale" in name else 1
    round_grooves = [row for row in table("feyrer-grooves") if row["groove"] == "round steel"]
    fleet = math.degrees(m["feyrer.fleet_angle"])
    for_fleet = 1 - (0.00863 + 0.00243 * ratio) * fleet - 0.00103 * fleet**2
    return bends * for_size * for_length * for_core * for_fleet * interpolate(round_grooves, "value", "factor", groove)


def feyrer_months(m: Machine, end_of_life: str) -> float:
    """A cycle winds the rope on and off the drum once, and passes each sheave up and down."""
    on_drum = feyrer_bends(m, end_of_life, m["drum.diameter"], m["feyrer.drum_groove"])
    if m["drum.layers"] > 1:
        on_drum *= 0.005 + 0.00085 * rope.pull(m) / (m["rope.diameter"] / MM) ** 2
    on_sheave = feyrer_bends(m, end_of_life, m["sheave.diameter"], m["feyrer.sheave_groove"])
    return 1 / (1 / on_drum + 2 * (m["reeving.ratio"] - 1) / on_sheave) / cycles_a_month(m)


def working_months(m: Machine) -> float:
    if "seale" in rope.rope_class(m)["feyrer_row"]:
        return feyrer_months(m, "discard")
    return feyrer_months(m, "break") / BREAK_OVER_DISCARD


def layered(m: Machine) -> Comparison:
    shortest = min(rudenko_months(m), working_months(m) / suspension(m)[1], feyrer_months(m, "break"))
    return Comparison(shortest, "≥", m["life.required"], "months")


def beyond_rudenko(m: Machine) -> Comparison:
    return Comparison(working_months(m), "≥", m["life.required"], "months")


GROOVES = {"feyrer.drum_groove": "0.53", "feyrer.sheave_groove": "0.55", "feyrer.fleet_angle": "1.5 deg"}
LAYERED = GROOVES | {"drum.layers": "2"}
LIGHT_SEALE = GROOVES | {"rope.class": "6x19s-fc", "load": "1200 kg"}
REQUIRED = ("life.required", 0.1, 600, "months")

CASES: list[Case] = [
    Sweep("life.months", rudenko, "crane", "load", 2000, 9000, "kg"),
    Sweep("life.months", rudenko, "twin-crane", "load", 10000, 40000, "kg", also={"life.form": "plain"}),
    Sweep("life.months", rudenko, "lifter", "load", 200, 900, "kg", also={"life.required": "12"}),
    Sweep("life.months", layered, "crane", *REQUIRED, also=LAYERED),
    Sweep("life.months", beyond_rudenko, "crane", *REQUIRED, also=LIGHT_SEALE),
]
