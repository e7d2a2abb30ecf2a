"""A lifter that carries a person."""

from case import Case, Comparison, Pair, Sweep
from machine import MM, Machine
from subjects import drive, rope


def size(m: Machine) -> Comparison:
    return Comparison(m["rope.diameter"], "≥", 8 * MM, "mm")


def factor(m: Machine) -> Comparison:
    return Comparison(rope.breaking_force(m) / rope.pull(m), "≥", 10)


def wires(m: Machine) -> Comparison:
    return Comparison(float(rope.rope_class(m)["wires"]), "≥", 114)


def speed(m: Machine) -> Comparison:
    return Comparison(drive.greatest_speed(m), "≤", 0.4, "m/s")


def hand_force(m: Machine) -> Comparison:
    return Comparison(m["mast.hand_force"], "≥", 200, "N")


def load(m: Machine) -> Comparison:
    return Comparison(m["load"], "≥", 120, "kg")


def second_rope(m: Machine) -> Comparison:
    return Comparison(m["rope.count"], "≥", 2)


CASES: list[Case] = [
    Pair("person.rope_diameter", size, "lifter", "rope.diameter", "8 mm", "7.9 mm"),
    Sweep("person.rope_factor", factor, "lifter", "load", 100, 900, "kg"),
    Pair("person.rope_wires", wires, "lifter", "rope.class", "6x19-fc", "6x7-fc"),
    Sweep("person.speed", speed, "lifter", "gearbox.ratio", 10, 90),
    Pair("person.hand_force", hand_force, "lifter", "mast.hand_force", "202 N", "198 N"),
    Pair("person.second_rope", second_rope, "lifter", "rope.count", "2", "1", also={"person.fall_arrester": "false"}),
    Pair("person.load", load, "lifter", "load", "120 kg", "119 kg"),
]
