"""Rope pull, strength and bending diameters."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import KGF_MM2, MM, G, Machine, Row, row_at_or_above, row_where, to_si
from tubes import Tubes

DRUM_EFFICIENCY = 0.98
MAST_SHEAVES = 6


def is_traction(m: Machine) -> bool:
    return m.wizard == "elevator" and m.option("drive", "traction") == "traction"


def rope_class(m: Machine) -> Row:
    return row_where("rope-classes", **{"class": m.option("rope.class")})


def rudenko_row(m: Machine) -> str:
    return rope_class(m)["rudenko_row"].lstrip("~")


def grade(m: Machine) -> float:
    return m["rope.grade"] * (0.9 if m.option("rope.galvanised") == "true" else 1)


def area(m: Machine) -> float:
    return float(rope_class(m)["area_factor"]) * m["rope.diameter"] ** 2


def breaking_force(m: Machine) -> float:
    return float(rope_class(m)["force_factor"]) * m["rope.diameter"] ** 2 * grade(m)


def mass_per_metre(m: Machine) -> float:
    return float(rope_class(m)["mass_factor"]) * (m["rope.diameter"] / MM) ** 2 / 100


def hanging_mass(m: Machine) -> float:
    """One fall of every rope, over the whole travel."""
    return m["rope.count"] * mass_per_metre(m) * m["lift.height"]


def guide_sheaves(m: Machine) -> float:
    return m.get("reeving.guide_sheaves", MAST_SHEAVES if m.wizard == "lifter" else 0)


def reverse_bends(m: Machine) -> float:
    """On a mast, each bend after the first is a reverse one."""
    return m.get("reeving.reverse_bends", max(guide_sheaves(m) - 1, 0) if m.wizard == "lifter" else 0)


def on_standards(m: Machine) -> bool:
    return m.option("basis") == "standards"


def sheaves_efficiency(m: Machine, each: float) -> float:
    """Each fall carries one sheave's loss less than the one before it."""
    falls = int(m["reeving.ratio"])
    return math.pow(each, guide_sheaves(m)) * sum(each**passed for passed in range(falls)) / falls


def reeving_efficiency(m: Machine) -> float:
    bearings = m.option("sheave.bearings", "rolling")
    each = {"rolling": 0.98, "plain": 0.96}[bearings]
    if on_standards(m):
        return sheaves_efficiency(m, each)
    tackle = float(row_where("rudenko-efficiency", ratio=m.option("reeving.ratio"))[f"{bearings}_bearings"])
    return tackle * math.pow(each, guide_sheaves(m))


def carrier(m: Machine) -> float:
    if "carrier.mass" in m:
        return m["carrier.mass"]
    return m["basket.mass"] + sum(Tubes(m).masses[:2])


def pull(m: Machine) -> float:
    weight = (m["load"] + carrier(m)) * m.get("load.factor", 1) * G
    falls = m["rope.count"] * m["reeving.ratio"]
    efficiency = reeving_efficiency(m) * (1 if on_standards(m) else DRUM_EFFICIENCY)
    return weight / (falls * efficiency) + mass_per_metre(m) * m["lift.height"] * G


def winder_bottom(m: Machine) -> float:
    return m["traction.diameter"] - m["rope.diameter"] if is_traction(m) else m["drum.diameter"]


def winding_diameter(m: Machine) -> float:
    """At the centre of the outermost rope."""
    return winder_bottom(m) + (2 * m.get("drum.layers", 1) - 1) * m["rope.diameter"]


def smallest_bottom(m: Machine) -> float:
    return min(winder_bottom(m), m["sheave.diameter"])


def pitch_ratio(m: Machine) -> float:
    return smallest_bottom(m) / m["rope.diameter"] + 1


def duty_row(m: Machine) -> Row:
    duty = m.option("duty").replace("heavy", "heavy and very heavy")
    return row_where("rudenko-k-e1", machine="all other cranes and hoists", drive="power", duty=duty)


def least_diameter(m: Machine) -> float:
    e2 = float(row_where("rudenko-e2", row=rudenko_row(m))[m.option("rope.lay", "ordinary")])
    sheaves = m["reeving.ratio"] - 1 + guide_sheaves(m)
    # A reverse sheave counts 4, of which 2 are already among the sheaves.
    bends = (2 if is_traction(m) else 1) + 2 * sheaves + 2 * reverse_bends(m)
    bend_ratio = float(row_at_or_above("rudenko-bend-ratio", "bends", min(bends, 16))["d_min_over_d"])
    return max(float(duty_row(m)["e1"]) * e2, bend_ratio) * m["rope.diameter"]


def stress(m: Machine) -> Comparison:
    wire = m["rope.diameter"] / (1.5 * math.sqrt(float(rope_class(m)["wires"])))
    total = pull(m) / area(m) + 8000 * KGF_MM2 * wire / smallest_bottom(m)
    return Comparison(total, "≤", grade(m) / float(duty_row(m)["k"]), "MPa")


def allowed_pull(m: Machine) -> Comparison:
    return Comparison(pull(m), "≤", breaking_force(m) / float(duty_row(m)["k"]), "N")


def winder(m: Machine) -> Comparison:
    return Comparison(winder_bottom(m), "≥", least_diameter(m), "mm")


def sheave(m: Machine) -> Comparison:
    return Comparison(m["sheave.diameter"], "≥", least_diameter(m), "mm")


def equaliser(m: Machine) -> Comparison:
    return Comparison(m["sheave.equaliser_diameter"], "≥", 0.6 * least_diameter(m), "mm")


def heaviest_lift(m: Machine) -> Comparison:
    loads = [to_si(part.split("×")[0]) for part in m.option("life.spectrum").split(";")]
    return Comparison(max(loads), "≤", m["load"], "kg")


HARSH = {"duty": "heavy", "load.factor": "1.25", "sheave.bearings": "plain", "rope.galvanised": "true"}
WINDING = {"reeving.guide_sheaves": "2", "reeving.reverse_bends": "1"}

CASES: list[Case] = [
    Sweep("rope.stress", stress, "crane", "load", 1000, 20000, "kg"),
    Sweep("rope.stress", stress, "lift", "load", 300, 20000, "kg"),
    Sweep("rope.stress", stress, "lifter", "load", 100, 2000, "kg"),
    Sweep("rope.pull", allowed_pull, "crane", "load", 1000, 20000, "kg"),
    Sweep("rope.pull", allowed_pull, "twin-crane", "load", 1000, 50000, "kg", also=HARSH),
    Pair("drum.diameter", winder, "crane", "drum.diameter", "500 mm", "498 mm"),
    Sweep("drum.diameter", winder, "lifter", "drum.diameter", 100, 900, "mm"),
    Sweep("traction.diameter", winder, "lift", "traction.diameter", 100, 900, "mm"),
    Sweep("sheave.diameter", sheave, "crane", "sheave.diameter", 100, 900, "mm", also=WINDING),
    Sweep(
        "sheave.diameter",
        sheave,
        "crane",
        "sheave.diameter",
        100,
        900,
        "mm",
        also={"duty": "heavy", "rope.lay": "lang"},
    ),
    Sweep("sheave.equaliser_diameter", equaliser, "twin-crane", "sheave.equaliser_diameter", 100, 900, "mm"),
    Pair(
        "spectrum.heaviest",
        heaviest_lift,
        "crane",
        "life.spectrum",
        "900 kg × 80; 5000 kg × 2",
        "900 kg × 80; 5020 kg × 2",
    ),
]
