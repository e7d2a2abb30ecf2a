"""The drum."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import KGF_CM2, MM, STEEL_DENSITY, Machine, interpolate, row_where, table
from subjects import rope

LAYER_FACTORS = {1: 1.0, 2: 1.4, 3: 1.8, 4: 2.0}


def pitch(m: Machine) -> float:
    from_table = interpolate(table("drum-grooves"), "d_mm", "pitch_mm", m["rope.diameter"] / MM)
    return m.get("drum.pitch", math.ceil(from_table - 1e-9) * MM)


def length(m: Machine) -> float:
    """Of a single layer."""
    turns = m["lift.height"] * m["reeving.ratio"] / (math.pi * m["drum.diameter"])
    if m["rope.count"] == 1:
        return (turns + 7) * pitch(m)
    return m["rope.count"] / 2 * ((2 * turns + 12) * pitch(m) + 100 * MM)


def bore(m: Machine) -> float:
    return m["drum.diameter"] - 2 * m["drum.wall"]


def mass(m: Machine) -> float:
    return math.pi / 4 * (m["drum.diameter"] ** 2 - bore(m) ** 2) * length(m) * STEEL_DENSITY


def allowed(m: Machine) -> float:
    material = m.option("drum.material", "cast-iron").replace("-", " ")
    return float(row_where("drum-materials", material=material)["allowable_kgf_cm2"]) * KGF_CM2


def crushing(m: Machine) -> Comparison:
    factor = LAYER_FACTORS[min(int(m.get("drum.layers", 1)), 4)]
    return Comparison(factor * rope.pull(m) / (m["drum.wall"] * pitch(m)), "≤", allowed(m), "MPa")


def bending(m: Machine) -> Comparison:
    force = m["rope.count"] * rope.pull(m)
    moment, torque = force * length(m) / 4, force * rope.winding_diameter(m) / 2
    modulus = math.pi * (m["drum.diameter"] ** 4 - bore(m) ** 4) / (32 * m["drum.diameter"])
    return Comparison(math.sqrt(moment**2 + 0.75 * torque**2) / modulus, "≤", 230 * KGF_CM2, "MPa")


def combined(m: Machine) -> Comparison:
    return Comparison(crushing(m).value + bending(m).value, "≤", allowed(m), "MPa")


def buckling(m: Machine) -> Comparison:
    """The collapsing pressure of a short tube, or of an endless one, as a hoop stress."""
    modulus = 100e9 if m.option("drum.material", "cast-iron") == "cast-iron" else 210e9
    wall, diameter = m["drum.wall"], m["drum.diameter"]
    short = 2.6 * modulus * (wall / diameter) ** 2.5 / (length(m) / diameter)
    endless = 2.2 * modulus * (wall / diameter) ** 3
    return Comparison(crushing(m).value, "≤", max(short, endless) * diameter / (2 * wall) / 1.3, "MPa")


def groove(m: Machine) -> Comparison:
    return Comparison(pitch(m), "≥", m["rope.diameter"], "mm")


def bedding(m: Machine) -> Comparison:
    return Comparison(pitch(m), "≤", 1.5 * m["rope.diameter"] + 1 * MM, "mm")


def hollow(m: Machine) -> Comparison:
    return Comparison(m["drum.wall"], "<", m["drum.diameter"] / 2, "mm")


def spare_turns(m: Machine) -> Comparison:
    return Comparison(m["drum.spare_turns"], "≥", 1.5)


LAYERED = {"drum.layers": "3", "drum.material": "welded-steel"}
LONG_STEEL = {"lift.height": "80 m", "drum.material": "welded-steel"}

CASES: list[Case] = [
    Pair("drum.pitch", groove, "crane", "drum.pitch", "20 mm", "19.8 mm"),
    Pair("drum.bedding", bedding, "crane", "drum.pitch", "30.9 mm", "31.1 mm", also=LAYERED),
    Pair("drum.wall", hollow, "crane", "drum.wall", "279 mm", "280 mm"),
    Sweep("drum.stress", crushing, "crane", "drum.wall", 2, 50, "mm"),
    Sweep("drum.stress", crushing, "crane", "drum.wall", 2, 50, "mm", also=LAYERED),
    Sweep("drum.combined_stress", combined, "crane", "drum.wall", 2, 50, "mm", also={"lift.height": "80 m"}),
    Sweep("drum.bending_stress", bending, "twin-crane", "drum.wall", 2, 50, "mm", also={"lift.height": "40 m"}),
    Sweep("drum.buckling", buckling, "crane", "drum.wall", 2, 21, "mm"),
    Sweep("drum.buckling", buckling, "crane", "drum.wall", 2, 21, "mm", also=LONG_STEEL),
    Pair("drum.spare_turns", spare_turns, "crane", "drum.spare_turns", "1.5", "1.48"),
]
