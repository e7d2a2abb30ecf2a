"""Speed, motor and brake."""

import math

import gearing
from case import Case, Comparison, Pair, Sweep
from machine import (
    KGF_CM2,
    KGF_MM2,
    MM,
    STEEL_DENSITY,
    G,
    Machine,
    row_at_or_above,
    row_where,
)
from subjects import rope

SERVICE_FACTOR = 1.2
# For the turning parts beyond the motor's shaft.
INERTIA_FACTOR = 1.25
BEST_SHEAVE_EFFICIENCY = 0.99


def winder_speed(m: Machine) -> float:
    return m["motor.speed"] / (gearing.gearbox_ratio(m) * gearing.chain_ratio(m))


def actual_speed(m: Machine) -> float:
    return math.pi * rope.winding_diameter(m) * winder_speed(m) / m["reeving.ratio"]


def greatest_speed(m: Machine) -> float:
    return max(m["lift.speed"], actual_speed(m))


def omega(m: Machine) -> float:
    return math.tau * m["motor.speed"]


def lever(m: Machine) -> float:
    """The load's travel for a radian of the motor."""
    return actual_speed(m) / omega(m)


def efficiency(m: Machine) -> float:
    return rope.reeving_efficiency(m) * rope.DRUM_EFFICIENCY * gearing.efficiency(m)


def counterweight(m: Machine) -> float:
    return m.get("counterweight.mass", 0)


def unbalanced_ropes(m: Machine) -> float:
    return m["reeving.ratio"] * rope.hanging_mass(m) * (1 - m.get("rope.compensation", 0))


def unbalanced_mass(m: Machine, load_share: float = 1) -> float:
    """The worse of the loaded car at the bottom and the empty one at the top."""
    surplus = rope.carrier(m) - counterweight(m)
    return max(load_share * m["load"] + surplus, -surplus) + unbalanced_ropes(m)


def rope_inertia_factor(m: Machine) -> float:
    """The falls of a tackle run at different speeds."""
    return (m["reeving.ratio"] ** 2 + 2) / 3


def moving_mass(m: Machine) -> float:
    ropes = m["reeving.ratio"] * rope.hanging_mass(m) * (rope_inertia_factor(m) + m.get("rope.compensation", 0))
    return m["load"] + rope.carrier(m) + counterweight(m) + ropes


def lining_width(m: Machine) -> float:
    return float(row_at_or_above("brake-wheels", "d_mm", m["brake.wheel_diameter"] / MM)["lining_width_mm"]) * MM


def inertia(m: Machine) -> float:
    """On the motor's shaft. A brake wheel counts as half a solid disc."""
    has_wheel = m.option("brake.type") == "double-block"
    disc = math.pi * m["brake.wheel_diameter"] ** 4 * lining_width(m) * STEEL_DENSITY / 32 if has_wheel else 0
    return m["motor.inertia"] + disc / 2 + m.get("drive.flywheel", 0)


def running_power(m: Machine) -> float:
    return unbalanced_mass(m) * G * greatest_speed(m) / efficiency(m)


def load_power(m: Machine) -> float:
    """At the drum or the traction sheave."""
    return running_power(m) * gearing.efficiency(m)


def design_power(m: Machine) -> float:
    return max(SERVICE_FACTOR * m["motor.power"], load_power(m))


def lowering_torque(m: Machine, load_share: float = 1) -> float:
    return unbalanced_mass(m, load_share) * G * lever(m) * efficiency(m)


def slowing_torque(m: Machine, load_share: float = 1) -> float:
    """For each m/s² of deceleration."""
    mass = moving_mass(m) + (load_share - 1) * m["load"]
    return mass * lever(m) * efficiency(m) + INERTIA_FACTOR * inertia(m) / lever(m)


def deceleration(m: Machine, driving_mass: float, moving_mass: float) -> float:
    """The load drives the gears backwards, at an efficiency of 2 − 1/η."""
    backwards = max(2 - 1 / efficiency(m), 0)
    force = m["brake.torque"] / lever(m) - driving_mass * G * backwards
    return force / (moving_mass * backwards + inertia(m) / lever(m) ** 2)


def speed(m: Machine) -> Comparison:
    return Comparison(abs(actual_speed(m) / m["lift.speed"] - 1), "≤", 0.1)


def power(m: Machine) -> Comparison:
    factor = 1 if rope.on_standards(m) else SERVICE_FACTOR
    return Comparison(m["motor.power"], "≥", factor * running_power(m), "kW")


def start(m: Machine) -> Comparison:
    time = actual_speed(m) / m.get("lift.acceleration", min(actual_speed(m) / 1.5, 0.8))
    turning = INERTIA_FACTOR * inertia(m) * omega(m) / time
    travelling = moving_mass(m) * actual_speed(m) ** 2 / (omega(m) * time * efficiency(m))
    torque = running_power(m) / omega(m) + turning + travelling
    return Comparison(torque / (m["motor.power"] / omega(m)), "≤", 2.5)


def brake_torque(m: Machine) -> Comparison:
    needed = {"light": 1.5, "medium": 1.75, "heavy": 2.0}[m.option("duty")] * lowering_torque(m)
    if m.wizard == "elevator":
        needed = max(needed, lowering_torque(m, 1.25) + 0.5 * slowing_torque(m, 1.25))
    return Comparison(m["brake.torque"], "≥", needed, "N.m")


def proof_load(m: Machine) -> Comparison:
    mass = 1.25 * m["load"] + rope.carrier(m) + m.get("hook.slings", 0) + unbalanced_ropes(m) - counterweight(m)
    least_losses = rope.sheaves_efficiency(m, BEST_SHEAVE_EFFICIENCY) * gearing.best_efficiency(m)
    return Comparison(m["brake.torque"], "≥", mass * G * lever(m) * least_losses, "N.m")


def gentle_stop(m: Machine) -> Comparison:
    return Comparison(deceleration(m, unbalanced_mass(m), moving_mass(m)), "≤", 5, "m/s2")


def enough_stages(m: Machine) -> Comparison:
    return Comparison(m["gearbox.ratio"], "≤", 12 ** m["gearbox.stages"])


def few_enough_stages(m: Machine) -> Comparison:
    return Comparison(m["gearbox.stages"], "≤", math.ceil(math.log(m["gearbox.ratio"], 2.5)))


def lining_pressure(m: Machine) -> Comparison:
    lining, wheel = row_where("brake-linings", lining=m.option("brake.lining", "moulded")), m["brake.wheel_diameter"]
    shoe_force = m["brake.torque"] / (float(lining["mu"].split("-")[0]) * wheel)
    shoe_area = lining_width(m) * wheel / 2 * math.radians(70)
    return Comparison(shoe_force / shoe_area, "≤", float(lining["pressure_kgf_mm2"].split("-")[1]) * KGF_MM2, "MPa")


def heating(m: Machine) -> Comparison:
    rim_speed = omega(m) * m["brake.wheel_diameter"] / 2
    return Comparison(lining_pressure(m).value * rim_speed, "≤", 50 * KGF_CM2, "MPa.m/s")


def stopping_distance(m: Machine) -> Comparison:
    deceleration = (m["brake.torque"] - lowering_torque(m)) / slowing_torque(m)
    return Comparison(actual_speed(m) ** 2 / (2 * deceleration), "≤", actual_speed(m) * 60 / 65, "mm")


def one_set(m: Machine) -> Comparison:
    return Comparison(m["brake.torque"] / 2, "≥", 1.1 * lowering_torque(m), "N.m")


def lining_fits(m: Machine) -> Comparison:
    return Comparison(m["brake.width"], "≤", m["brake.wheel_diameter"], "mm")


TORQUE = ("brake.torque", 1, 2000, "N.m")
BOUGHT_WORM = {"gearbox.efficiency": ""}
SLOW_WORM = BOUGHT_WORM | {"motor.speed": "960 rpm", "gearbox.ratio": "13"}
HELICAL = BOUGHT_WORM | {"gearbox.stages": "2"}
SLUNG = {"hook.slings": "300 kg"}
DESIGNED_WORM = {
    "gearbox.type": "worm",
    "gearbox.ratio": "",
    "gearbox.efficiency": "",
    "worm.starts": "1",
    "worm.teeth": "80",
    "worm.centres": "160 mm",
    "worm.pressure_angle": "20 deg",
}

CASES: list[Case] = [
    Pair("lift.speed", speed, "crane", "gearbox.ratio", "123", "123.4"),
    Pair("lift.speed", speed, "lifter", "motor.speed", "1533 rpm", "1537 rpm"),
    Sweep("motor.power", power, "crane", "motor.power", 5, 50, "kW"),
    Sweep("motor.power", power, "lift", "motor.power", 2, 50, "kW", also={"counterweight.mass": "1800 kg"}),
    Sweep("motor.power", power, "worm-lift", "motor.power", 2, 50, "kW"),
    Sweep("motor.power", power, "lifter", "load", 50, 900, "kg"),
    Sweep("motor.start", start, "crane", "lift.acceleration", 0.05, 2, "m/s2"),
    Sweep("motor.start", start, "lift", "drive.flywheel", 0, 5, "kg.m2"),
    Sweep("brake.torque", brake_torque, "crane", "brake.torque", 10, 900, "N.m"),
    Sweep("brake.torque", brake_torque, "lift", "brake.torque", 10, 900, "N.m"),
    Sweep("brake.torque", brake_torque, "lift", "brake.torque", 10, 900, "N.m", also={"gearbox.efficiency": "0.6"}),
    Sweep("brake.pressure", lining_pressure, "crane", "brake.torque", 10, 5000, "N.m", also={"brake.lining": "woven"}),
    Sweep("brake.pv", heating, "crane", "brake.torque", 10, 5000, "N.m"),
    Sweep("brake.distance", stopping_distance, "crane", "brake.torque", 70, 900, "N.m"),
    Sweep("en81.brake_one_set", one_set, "drum-lift", "brake.torque", 10, 900, "N.m"),
    Sweep(
        "en81.brake_one_set", one_set, "lift", "brake.torque", 10, 900, "N.m", also={"counterweight.mass": "1800 kg"}
    ),
    Pair("brake.width", lining_fits, "crane", "brake.width", "250 mm", "252 mm"),
    Sweep("motor.power", power, "lift", "motor.power", 2, 50, "kW", also=BOUGHT_WORM),
    Sweep("motor.power", power, "drum-lift", "motor.power", 2, 50, "kW", also=BOUGHT_WORM),
    Sweep("motor.power", power, "lift", "motor.power", 2, 50, "kW", also=SLOW_WORM),
    Sweep("motor.power", power, "lift", "motor.power", 2, 50, "kW", also=HELICAL),
    Sweep("motor.power", power, "twin-crane", "motor.power", 5, 90, "kW", also={"basis": "standards"}),
    Sweep("brake.proof_load", proof_load, "crane", *TORQUE),
    Sweep("brake.proof_load", proof_load, "twin-crane", *TORQUE, also=SLUNG | {"reeving.guide_sheaves": "2"}),
    Sweep("brake.proof_load", proof_load, "lift", *TORQUE, also=BOUGHT_WORM),
    Sweep("brake.proof_load", proof_load, "drum-lift", *TORQUE, also=BOUGHT_WORM),
    Sweep("brake.proof_load", proof_load, "spur-lift", *TORQUE),
    Sweep("brake.proof_load", proof_load, "lifter", *TORQUE, also=DESIGNED_WORM),
    Sweep("brake.deceleration", gentle_stop, "crane", *TORQUE),
    Sweep("brake.deceleration", gentle_stop, "lifter", *TORQUE),
    Pair("gearbox.stages_enough", enough_stages, "crane", "gearbox.ratio", "144", "145", also={"gearbox.stages": "2"}),
    Pair("gearbox.stages", few_enough_stages, "crane", "gearbox.stages", "4", "5", also={"gearbox.ratio": "31"}),
    Pair("gearbox.stages", few_enough_stages, "crane", "gearbox.ratio", "15.7", "15.6", also={"gearbox.stages": "4"}),
]
