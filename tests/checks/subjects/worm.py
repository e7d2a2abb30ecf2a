"""The worm gear."""

import math

import gearing
from case import Case, Comparison, Pair, Sweep
from gearing import Worm
from machine import KGF_MM2, Machine, Row, row_where
from subjects import drive, spur


def tooth_form(m: Machine) -> Row:
    return row_where("worm-form-factor", pressure_angle_deg=m.option("worm.pressure_angle").removesuffix(" deg"))


def wheel_speed(m: Machine) -> float:
    return m["motor.speed"] / gearing.gearbox_ratio(m)


def wheel_force(m: Machine, power: float) -> float:
    return power / (math.pi * Worm(m).wheel_diameter * wheel_speed(m))


def allowed_force(m: Machine) -> float:
    """Of a hardened worm on a wheel of chilled phosphor bronze, turning both ways."""
    worm = Worm(m)
    width = min((worm.diameter + 2 * worm.normal_module) * math.sin(math.radians(45)), worm.wheel_width)
    stress = float(row_where("worm-wheel-bending", wheel="gear bronze")["reversing_kgf_mm2"]) * KGF_MM2
    wear = float(row_where("worm-wear", wheel="chilled phosphor bronze")["kc_kgf_mm2"]) * KGF_MM2
    lead = math.degrees(worm.lead)
    lead_factor = 1.0 if lead < 10 else 1.25 if lead <= 25 else 1.5
    bending = stress * width * worm.normal_module * float(tooth_form(m)["y"])
    return min(bending, wear * worm.wheel_diameter * width * lead_factor)


def centres(m: Machine) -> Comparison:
    worm = Worm(m)
    return Comparison(abs((worm.diameter + worm.wheel_diameter) / (2 * m["worm.centres"]) - 1), "≤", 0.02)


def lead(m: Machine) -> Comparison:
    return Comparison(Worm(m).lead, "≤", math.radians(float(tooth_form(m)["max_lead_deg"])), "deg")


def tooth_load(m: Machine) -> Comparison:
    return Comparison(wheel_force(m, drive.design_power(m)), "≤", allowed_force(m), "N")


def static_load(m: Machine) -> Comparison:
    return Comparison(wheel_force(m, drive.SERVICE_FACTOR * drive.load_power(m)), "≤", allowed_force(m), "N")


def root(m: Machine) -> Comparison:
    worm = Worm(m)
    return Comparison(worm.diameter - 2.314 * worm.normal_module, "≥", m["shaft_1.diameter"], "mm")


def wheel_root(m: Machine) -> Comparison:
    worm, shaft = Worm(m), m["shaft_2.diameter"]
    return Comparison(shaft + 2 * spur.hub_keyway(shaft), "<", worm.wheel_diameter - 2.314 * worm.normal_module, "mm")


CASES: list[Case] = [
    Pair("worm.centres", centres, "worm-lift", "worm.lead_angle", "13.36 deg", "13.32 deg"),
    Pair("worm.lead_angle", lead, "worm-lift", "worm.lead_angle", "25 deg", "25.2 deg"),
    Sweep("worm.tangential_force", tooth_load, "worm-lift", "worm.centres", 100, 600, "mm"),
    Sweep("worm.tangential_force", tooth_load, "worm-lift", "worm.centres", 100, 600, "mm", also={"worm.teeth": "80"}),
    Sweep("worm.static_force", static_load, "worm-lift", "worm.centres", 100, 600, "mm"),
    Sweep("worm.root", root, "worm-lift", "shaft_1.diameter", 20, 100, "mm"),
    Sweep("worm.wheel_root", wheel_root, "worm-lift", "worm.centres", 40, 200, "mm"),
]
