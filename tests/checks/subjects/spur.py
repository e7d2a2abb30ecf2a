"""Spur gears."""

import math
from dataclasses import dataclass

import gearing
from case import Case, Comparison, Pair, Sweep
from machine import (
    KGF_MM2,
    MM,
    STEEL_DENSITY,
    Machine,
    interpolate,
    row_at_or_above,
    row_where,
    table,
)
from subjects import drive

PRESSURE_ANGLE = math.radians(20)


def gear_mass(diameter: float, width: float) -> float:
    return 0.6 * math.pi / 4 * diameter**2 * width * STEEL_DENSITY


def hub_keyway(shaft: float) -> float:
    return float(row_at_or_above("keys", "shaft_up_to_mm", shaft / MM)["t2"]) * MM


@dataclass(frozen=True)
class Stage:
    """Both gears are of S15CK, hardened to 400 HB. A gear is "small" or "large"."""

    m: Machine
    number: int

    def __getitem__(self, name: str) -> float:
        return self.m[f"gear_{self.number}.{name}"]

    def diameter(self, gear: str) -> float:
        return self["module"] * self[f"teeth_{gear}"]

    def mass(self, gear: str) -> float:
        return gear_mass(self.diameter(gear), self["width"])

    def pinion_speed(self) -> float:
        return self.m["motor.speed"] / math.prod(gearing.stage_ratio(self.m, n) for n in range(1, self.number))

    def pitch_speed(self) -> float:
        return math.pi * self.diameter("small") * self.pinion_speed()

    def tangential(self) -> float:
        return drive.design_power(self.m) / self.pitch_speed()

    def radial(self) -> float:
        return self.tangential() * math.tan(PRESSURE_ANGLE)

    def width(self) -> Comparison:
        speed, small, large = self.pitch_speed(), self["teeth_small"], self["teeth_large"]
        dynamic = 3 / (3 + speed) if speed <= 10 else 6 / (6 + speed)
        forms = [row for row in table("lewis-form-factor") if row["teeth"] != "rack"]
        allowed = float(row_where("gear-materials", material="S15CK case hardened")["allowable_bending_kgf_mm2"])
        bending = allowed * KGF_MM2 * self["module"] * interpolate(forms, "teeth", "y", small)
        hardest = row_where("gear-contact", pinion="steel", pinion_hb="400", wheel="steel", wheel_hb="400")
        surface = float(hardest["kh_mpa"]) * 1e6 * self.diameter("small") * 2 * large / (small + large)
        return Comparison(self["width"], "≥", self.tangential() / (dynamic * min(bending, surface)), "mm")

    def rim(self, gear: str, shaft: float) -> Comparison:
        root = self.diameter(gear) - 2.5 * self["module"]
        return Comparison((root - shaft) / 2 - hub_keyway(shaft), "≥", 2.2 * self["module"], "mm")


def ratio(m: Machine) -> Comparison:
    return Comparison(gearing.stage_ratio(m, 1), "≤", 7)


def pitch_speed(m: Machine) -> Comparison:
    return Comparison(Stage(m, 1).pitch_speed(), "≤", 20, "m/s")


def proportion(m: Machine) -> Comparison:
    return Comparison(m["gear_1.width"] / m["gear_1.module"], "≤", 16)


def pinion_rim(m: Machine) -> Comparison:
    return Stage(m, 1).rim("small", m["shaft_1.diameter"])


def wheel_rim(m: Machine) -> Comparison:
    return Stage(m, 1).rim("large", m["shaft_2.diameter"])


# So many teeth that they break before their surface wears, and run faster than 10 m/s.
FINE = {"gear_1.teeth_small": "50", "gear_1.teeth_large": "250"}

CASES: list[Case] = [
    Pair("gear_1.ratio", ratio, "spur-lift", "gear_1.teeth_large", "140", "141"),
    Sweep("gear_1.pitch_speed", pitch_speed, "spur-lift", "gear_1.module", 3, 30, "mm"),
    Sweep("gear_1.width", lambda m: Stage(m, 1).width(), "spur-lift", "gear_1.width", 2, 200, "mm", also=FINE),
    Sweep("gear_2.width", lambda m: Stage(m, 2).width(), "spur-lift", "gear_2.width", 2, 200, "mm"),
    Pair("gear_1.width_ratio", proportion, "spur-lift", "gear_1.width", "48 mm", "49 mm"),
    Sweep("gear_1.rim_small", pinion_rim, "spur-lift", "shaft_1.diameter", 20, 45, "mm"),
    Sweep(
        "gear_1.rim_large", wheel_rim, "spur-lift", "shaft_2.diameter", 30, 80, "mm", also={"gear_1.teeth_large": "30"}
    ),
]
