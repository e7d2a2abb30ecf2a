"""Traction."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import G, Machine
from subjects import drive, rope


def grip(m: Machine, mu: float, stalled: bool = False) -> float:
    """The greatest ratio of rope forces that the groove holds."""
    groove, gamma = m.option("traction.groove"), m["traction.groove_angle"]
    beta = m["traction.undercut"] if "undercut" in groove else 0
    if groove == "v-hardened" or (groove == "v-undercut" and stalled):
        f = mu / math.sin(gamma / 2)
    elif groove == "v-undercut":
        f = 4 * mu * (1 - math.sin(beta / 2)) / (math.pi - beta - math.sin(beta))
    else:
        seat = math.pi - beta - gamma - math.sin(beta) + math.sin(gamma)
        f = 4 * mu * (math.cos(gamma / 2) - math.sin(beta / 2)) / seat
    return math.exp(f * m["traction.wrap"])


def force_ratio(m: Machine, low: float, high: float, deceleration: float = 0) -> float:
    """The mass at the bottom of the well hangs on the ropes and is braked going down. The other bears the chain."""
    ratio, ropes = m["reeving.ratio"], rope.hanging_mass(m)
    taut = low / ratio * (G + deceleration) + ropes * (G + drive.rope_inertia_factor(m) * deceleration)
    return taut / ((high / ratio + m["rope.compensation"] * ropes) * (G - deceleration))


def braking_grip(m: Machine, speed: float) -> float:
    return grip(m, 0.1 / (1 + m["reeving.ratio"] * speed / 10))


def braking(m: Machine, low: float, high: float, load: float) -> Comparison:
    slowing = drive.deceleration(m, low - high + drive.unbalanced_ropes(m), drive.moving_mass(m) - m["load"] + load)
    return Comparison(force_ratio(m, low, high, max(slowing, 0.5)), "≤", braking_grip(m, drive.greatest_speed(m)))


def slipping_acceleration(m: Machine, low: float, high: float) -> float:
    """Where force_ratio reaches the grip."""
    ratio, ropes = m["reeving.ratio"], rope.hanging_mass(m)
    held = braking_grip(m, m["lift.speed"]) * (high / ratio + m["rope.compensation"] * ropes)
    return G * (held - low / ratio - ropes) / (held + low / ratio + drive.rope_inertia_factor(m) * ropes)


def starting(m: Machine) -> Comparison:
    acceleration = m["lift.acceleration"] if "lift.acceleration" in m else drive.actual_speed(m) / m["motor.start_time"]
    cars, weight = (m["carrier.mass"], m["carrier.mass"] + m["load"]), m["counterweight.mass"]
    least = min(slipping_acceleration(m, *ends) for car in cars for ends in [(car, weight), (weight, car)])
    return Comparison(acceleration, "≤", least, "m/s2")


def loaded_going_down(m: Machine) -> Comparison:
    return braking(m, m["carrier.mass"] + m["load"], m["counterweight.mass"], m["load"])


def empty_going_up(m: Machine) -> Comparison:
    return braking(m, m["counterweight.mass"], m["carrier.mass"], 0)


def loading(m: Machine) -> Comparison:
    return Comparison(force_ratio(m, m["carrier.mass"] + 1.25 * m["load"], m["counterweight.mass"]), "≤", grip(m, 0.1))


def empty(m: Machine) -> Comparison:
    return Comparison(force_ratio(m, m["counterweight.mass"], m["carrier.mass"]), "≤", grip(m, 0.1))


def stalled(m: Machine) -> Comparison:
    return Comparison(1 / force_ratio(m, 0, m["carrier.mass"]), "≥", grip(m, 0.2, stalled=True))


def groove_angle(m: Machine) -> Comparison:
    least = 35 if m.option("traction.groove").startswith("v") else 25
    return Comparison(m["traction.groove_angle"], "≥", math.radians(least), "deg")


def undercut(m: Machine) -> Comparison:
    return Comparison(m["traction.undercut"], "≤", math.radians(105), "deg")


def empty_going_down(m: Machine) -> Comparison:
    return braking(m, m["carrier.mass"], m["counterweight.mass"], 0)


def loaded_going_up(m: Machine) -> Comparison:
    return braking(m, m["counterweight.mass"], m["carrier.mass"] + m["load"], m["load"])


def at_rest(m: Machine) -> Comparison:
    loaded = force_ratio(m, m["carrier.mass"] + m["load"], m["counterweight.mass"])
    return Comparison(max(loaded, empty(m).value), "≤", grip(m, 0.1))


WRAP = ("traction.wrap", 30, 270, "deg")
UNDERCUT_U = {"traction.groove": "undercut-u", "traction.undercut": "100 deg"}
UNDERCUT_V = {"traction.groove": "v-undercut", "traction.undercut": "95 deg"}
ROUND = {"traction.groove": "u"}
# A wrap over 180° needs a guide sheave.
DEFLECTED = {"reeving.guide_sheaves": "1"}
FAST = {"gearbox.ratio": "19"}
BRISK = {"lift.acceleration": "1.2 m/s2"}
ACCELERATION = ("lift.acceleration", 0.1, 3, "m/s2")
CHAINED = {"rope.compensation": "0.8", "lift.height": "90 m"}
FOUR_FALLS = {"reeving.ratio": "4", "gearbox.ratio": "10"}
NO_DEVICE = {"traction.stall_device": "false"}
NO_EN81 = {"rules.en81": "false"}

CASES: list[Case] = [
    Pair("traction.groove_angle", groove_angle, "lift", "traction.groove_angle", "35 deg", "34.5 deg"),
    Pair("traction.groove_angle", groove_angle, "lift", "traction.groove_angle", "25 deg", "24.5 deg", also=ROUND),
    Pair("traction.undercut", undercut, "lift", "traction.undercut", "105 deg", "106 deg", also=UNDERCUT_U),
    Sweep("traction.loading", loading, "lift", *WRAP),
    Sweep("traction.loading", loading, "lift", *WRAP, also=UNDERCUT_U),
    Sweep("traction.loading", loading, "lift", *WRAP, also=UNDERCUT_V),
    Sweep("traction.loading", loading, "lift", *WRAP, also=ROUND | DEFLECTED),
    Sweep("traction.empty", empty, "lift", *WRAP, also=CHAINED),
    Sweep("traction.stalled", stalled, "lift", "lift.height", 5, 200, "m", also=NO_DEVICE),
    Sweep("traction.stalled", stalled, "lift", "lift.height", 5, 200, "m", also=NO_DEVICE | UNDERCUT_V),
    Sweep("traction.braking_down", loaded_going_down, "lift", "brake.torque", 50, 600, "N.m"),
    Sweep("traction.braking_down", loaded_going_down, "lift", *WRAP, also={"brake.torque": "60 N.m"}),
    Sweep("traction.braking_down", loaded_going_down, "lift", "brake.torque", 50, 600, "N.m", also=FOUR_FALLS),
    Sweep("traction.braking_up", empty_going_up, "lift", "brake.torque", 50, 600, "N.m", also=CHAINED),
    Sweep("traction.braking_empty_down", empty_going_down, "lift", "brake.torque", 50, 500, "N.m"),
    Sweep("traction.braking_loaded_up", loaded_going_up, "lift", "brake.torque", 50, 500, "N.m", also=CHAINED),
    Sweep("traction.grip", at_rest, "lift", "counterweight.mass", 100, 1600, "kg", also=NO_EN81),
    Sweep("traction.grip", at_rest, "lift", "carrier.mass", 100, 1100, "kg", also=NO_EN81 | CHAINED),
    Sweep("traction.starting", starting, "lift", *ACCELERATION),
    Sweep("traction.starting", starting, "lift", *ACCELERATION, also=CHAINED | {"counterweight.mass": "1400 kg"}),
    Sweep("traction.starting", starting, "lift", *ACCELERATION, also=FAST),
    Sweep("traction.braking_down", loaded_going_down, "lift", "brake.torque", 50, 600, "N.m", also=FAST),
    Sweep("traction.starting", starting, "lift", *WRAP, also={"motor.start_time": "2 s"}),
    Sweep("traction.braking_down", loaded_going_down, "lift", *WRAP, also=BRISK | {"brake.torque": "60 N.m"}),
]
