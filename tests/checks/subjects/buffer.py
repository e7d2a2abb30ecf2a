"""A lift's buffers, and their room in the well."""

import math
from dataclasses import dataclass

from case import Case, Comparison, Pair, Sweep
from machine import KGF_MM2, MM, G, Machine
from subjects import drive

SHEAR_MODULUS = 8000 * KGF_MM2
SPRINGS = 2
COUNTERWEIGHTS = "counterweight_buffer"


@dataclass(frozen=True)
class Buffer:
    m: Machine
    name: str = "car_buffer"

    def __getitem__(self, name: str) -> float:
        return self.m[f"{self.name}.{name}"]

    def mass(self) -> float:
        return self.m["load"] + self.m["carrier.mass"] if self.name == "car_buffer" else self.m["counterweight.mass"]

    def force(self) -> float:
        """Of one spring at full stroke."""
        rate = SHEAR_MODULUS * self["wire_diameter"] ** 4 / (8 * self["coils"] * self["coil_diameter"] ** 3)
        return rate * self["stroke"]

    def height(self) -> float:
        """A spring's free length. Of an oil buffer only the stroke is known."""
        if self.m.option(f"{self.name}.type") == "oil":
            return self["stroke"]
        return (self["coils"] + 2) * self["wire_diameter"] + self["stroke"]

    def load_ratio(self) -> float:
        return SPRINGS * self.force() / (self.mass() * G)


def index(m: Machine) -> Comparison:
    return Comparison(m["car_buffer.coil_diameter"] / m["car_buffer.wire_diameter"], "≥", 4)


def stress(m: Machine) -> Comparison:
    buffer, c = Buffer(m), index(m).value
    wahl = (4 * c - 1) / (4 * c - 4) + 0.615 / c
    shear = 8 * wahl * buffer["coil_diameter"] * buffer.force() / (math.pi * buffer["wire_diameter"] ** 3)
    return Comparison(shear, "≤", 0.8 * 70 * KGF_MM2, "MPa")


def stroke(m: Machine) -> Comparison:
    squared = drive.greatest_speed(m) ** 2
    least = 0.0674 * squared if m.option("car_buffer.type") == "oil" else max(0.135 * squared, 65 * MM)
    return Comparison(m["car_buffer.stroke"], "≥", least, "mm")


def speed(m: Machine) -> Comparison:
    return Comparison(drive.greatest_speed(m), "≤", 1, "m/s")


def stiff_enough(m: Machine) -> Comparison:
    return Comparison(Buffer(m).load_ratio(), "≥", 2.5)


def soft_enough(m: Machine) -> Comparison:
    return Comparison(Buffer(m, COUNTERWEIGHTS).load_ratio(), "≤", 4)


def impact(m: Machine) -> Comparison:
    """The springs store the mass's speed and its fall: k x²/2 = m v²/2 + m g x."""
    buffer = Buffer(m)
    rate, weight = SPRINGS * buffer.force() / buffer["stroke"], buffer.mass() * G
    deflection = (weight + math.sqrt(weight**2 + rate * buffer.mass() * drive.greatest_speed(m) ** 2)) / rate
    return Comparison(deflection, "≤", buffer["stroke"], "mm")


def deceleration(m: Machine) -> Comparison:
    distance = m["car_buffer.stroke"] if m.option("car_buffer.type") == "oil" else impact(m).value
    return Comparison(drive.greatest_speed(m) ** 2 / (2 * distance), "≤", G, "m/s2")


def pit(m: Machine) -> Comparison:
    return Comparison(m["well.pit"], "≥", max(Buffer(m).height(), Buffer(m, COUNTERWEIGHTS).height()), "mm")


def headroom(m: Machine) -> Comparison:
    return Comparison(m["well.headroom"], "≥", m["car.height"] + Buffer(m, COUNTERWEIGHTS)["stroke"], "mm")


def stack(m: Machine) -> Comparison:
    """The counterweight travels as far as the car, so it has the pit and the headroom to stand in."""
    plates = m["counterweight.mass"] / (7850 * m["counterweight.width"] * m["counterweight.depth"])
    return Comparison(plates + Buffer(m, COUNTERWEIGHTS).height(), "≤", m["well.pit"] + m["well.headroom"], "mm")


OIL = {"car_buffer.type": "oil", "lift.speed": "2 m/s"}
SLOW = {"lift.speed": "0.5 m/s", "gearbox.ratio": "40"}
WELL = {"well.pit": "1.4 m", "well.headroom": "3.8 m", "counterweight.depth": "120 mm"}

CASES: list[Case] = [
    Pair("car_buffer.index", index, "lift", "car_buffer.coil_diameter", "128 mm", "127 mm"),
    Sweep("car_buffer.stress", stress, "lift", "car_buffer.coils", 2, 40),
    Sweep("car_buffer.stroke", stroke, "lift", "car_buffer.stroke", 20, 500, "mm"),
    Sweep("car_buffer.stroke", stroke, "lift", "car_buffer.stroke", 20, 500, "mm", also=SLOW),
    Sweep("car_buffer.stroke", stroke, "lift", "car_buffer.stroke", 20, 500, "mm", also=OIL),
    Sweep("car_buffer.speed", speed, "lift", "gearbox.ratio", 15, 25, also={"lift.speed": "0.95 m/s"}),
    Sweep("car_buffer.not_too_soft", stiff_enough, "lift", "car_buffer.coils", 2, 40),
    Sweep("counterweight_buffer.not_too_stiff", soft_enough, "lift", "counterweight_buffer.coils", 2, 40),
    Sweep("car_buffer.impact", impact, "lift", "car_buffer.coils", 2, 40),
    Sweep("car_buffer.deceleration", deceleration, "lift", "car_buffer.coils", 0.5, 40),
    Sweep("car_buffer.deceleration", deceleration, "lift", "car_buffer.stroke", 20, 500, "mm", also=OIL),
    Sweep("well.pit", pit, "lift", "well.pit", 0.1, 2, "m"),
    Sweep("well.pit", pit, "lift", "well.pit", 0.1, 2, "m", also=OIL | {"car_buffer.stroke": "500 mm"}),
    Sweep("well.headroom", headroom, "lift", "well.headroom", 1, 5, "m", also={"car.height": "2.2 m"}),
    Sweep("counterweight.height", stack, "lift", "counterweight.width", 100, 900, "mm", also=WELL),
]
