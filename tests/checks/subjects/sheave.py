"""Sheaves, their pins and their bearings."""

import math

from bearing import Bearing
from case import Case, Comparison, Pair, Sweep
from machine import KGF_CM2, KGF_MM2, MM, Machine, row_at_or_above
from subjects import drive, rope

S45C = 58 * KGF_MM2
BUSH_LENGTH_OVER_PIN = 1.5


def grooves(m: Machine) -> float:
    """A lift's ropes lie side by side on one sheave."""
    return m["rope.count"] if m.wizard == "elevator" else 1


def load(m: Machine) -> float:
    return 2 * grooves(m) * rope.pull(m)


def width(m: Machine) -> float:
    one_groove = float(row_at_or_above("sheave-grooves", "d_up_to_mm", m["rope.diameter"] / MM)["a"]) * MM
    return one_groove + 1.6 * (grooves(m) - 1) * m["rope.diameter"]


def speed(m: Machine) -> float:
    return m["reeving.ratio"] * drive.greatest_speed(m) / (math.pi * (m["sheave.diameter"] + m["rope.diameter"]))


def bearing(m: Machine) -> Bearing:
    return Bearing.named(m.option("sheave.bearing"))


def on_the_pin(m: Machine) -> int:
    """A crane's block has a sheave for every two falls."""
    in_the_block = m["rope.count"] * m["reeving.ratio"] // 2 if m.wizard == "crane-rope" else 1
    return int(m.get("sheave.per_pin", max(in_the_block, 1)))


def bush_length(m: Machine) -> float:
    return BUSH_LENGTH_OVER_PIN * m["sheave.pin_diameter"]


def pitch(m: Machine) -> float:
    is_plain = m.option("sheave.bearings") == "plain"
    return max(width(m), bush_length(m) if is_plain else 0) + 10 * MM


def least_span(m: Machine) -> float:
    """Between the middles of the side plates."""
    return max(on_the_pin(m) * pitch(m) + m.get("hook.plate_thickness", 10 * MM), m.get("hook.crosspiece_span", 0))


def span(m: Machine) -> float:
    is_block = m.option("parts.hook") == "true" or on_the_pin(m) > 1
    return m.get("sheave.pin_span", least_span(m) if is_block else max(width(m), bush_length(m)) + 20 * MM)


def pin_bending(m: Machine) -> Comparison:
    """The sheaves stand in the middle of the span, and the greatest moment is under one of them."""
    count = on_the_pin(m)
    places = [span(m) / 2 + (n - (count - 1) / 2) * pitch(m) for n in range(count)]
    moment = load(m) * max(count / 2 * at - sum(at - x for x in places if x < at) for at in places)
    return Comparison(m["sheave.pin_diameter"], "≥", (10.2 * moment / (S45C / 6)) ** (1 / 3), "mm")


def pin_span(m: Machine) -> Comparison:
    return Comparison(m["sheave.pin_span"], "≥", least_span(m), "mm")


def bearings_in_pitch(m: Machine) -> Comparison:
    return Comparison(pitch(m), "≥", 2 * bearing(m).width, "mm")


def bush_pressure(m: Machine) -> Comparison:
    pin = m["sheave.pin_diameter"]
    sliding = math.pi * pin * speed(m)
    allowed = float(row_at_or_above("bush-pressure", "speed_m_s", sliding)["pressure_kgf_cm2"]) * KGF_CM2
    return Comparison(load(m) / (BUSH_LENGTH_OVER_PIN * pin**2), "≤", allowed, "MPa")


def bore(m: Machine) -> Comparison:
    return Comparison(bearing(m).bore, "≥", m["sheave.pin_diameter"], "mm")


def hub(m: Machine) -> Comparison:
    return Comparison(bearing(m).outside, "<", m["sheave.diameter"], "mm")


def bearing_life(m: Machine) -> Comparison:
    return Comparison(bearing(m).life(speed(m), load(m) / 2), "≥", m["bearing.life_required"], "h")


def bearing_static(m: Machine) -> Comparison:
    return Comparison(load(m) / 2, "≤", bearing(m).static_rating, "N")


PLAIN = {"sheave.bearings": "plain", "sheave.bearing": "", "lift.speed": "30 m/min"}
TWO_ON_A_PIN = {"sheave.per_pin": "2"}
TWO_LONG_BUSHES = PLAIN | TWO_ON_A_PIN | {"sheave.pin_diameter": "80 mm"}
THINNER_ROPE = {"rope.diameter": "18 mm"}
SIX_SHEAVES = {"reeving.ratio": "6", "load": "40000 kg", "sheave.bearing": ""}
PIN = ("sheave.pin_diameter", 20, 300, "mm")

CASES: list[Case] = [
    Sweep("sheave.pin_bending", pin_bending, "crane", "sheave.pin_diameter", 20, 100, "mm"),
    Sweep("sheave.pin_bending", pin_bending, "lift", "sheave.pin_diameter", 20, 100, "mm"),
    Sweep("sheave.pin_span", pin_span, "crane", "sheave.pin_span", 20, 300, "mm", also=TWO_ON_A_PIN),
    Sweep("sheave.pin_span", pin_span, "crane", "sheave.pin_span", 20, 400, "mm", also=TWO_LONG_BUSHES),
    Pair("sheave.bearing_span", bearings_in_pitch, "twin-crane", "sheave.bearing", "6219", "6313", also=THINNER_ROPE),
    Sweep("sheave.pressure", bush_pressure, "crane", "sheave.pin_diameter", 40, 200, "mm", also=PLAIN),
    Pair("sheave.bearing_bore", bore, "crane", "sheave.pin_diameter", "50 mm", "51 mm"),
    Pair("sheave.hub", hub, "crane", "sheave.diameter", "91 mm", "90 mm"),
    Sweep("sheave.bearing_life", bearing_life, "crane", "load", 500, 20000, "kg"),
    Sweep("sheave.bearing_life", bearing_life, "lift", "bearing.life_required", 100, 900000, "h"),
    Sweep("sheave.bearing_static", bearing_static, "crane", "load", 500, 20000, "kg"),
    Sweep("sheave.pin_bending", pin_bending, "twin-crane", *PIN, also=SIX_SHEAVES),
    Sweep("sheave.pin_bending", pin_bending, "twin-crane", *PIN, also={"sheave.pin_span": "300 mm"}),
    Sweep("sheave.pin_bending", pin_bending, "made-hook", *PIN, also={"hook.slings": "0 kg"}),
    Sweep("sheave.pin_span", pin_span, "made-hook", "sheave.pin_span", 20, 400, "mm"),
    Sweep("sheave.pin_span", pin_span, "made-hook", "sheave.pin_span", 20, 400, "mm", also={"reeving.ratio": "5"}),
]
