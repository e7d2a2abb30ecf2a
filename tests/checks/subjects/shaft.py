"""Shafts, their keys and their bearings."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from bearing import Bearing
from case import Case, Comparison, Pair, Sweep
from gearing import Worm
from machine import KGF_MM2, MM, G, Machine, Row, row_at_or_above
from subjects import chain, drive, drum, rope, spur, worm

S45C = 58 * KGF_MM2
SF1, SF2, KM, KT = 6, 2, 1.5, 1.5
ALLOWED_SHEAR = S45C / (SF1 * SF2)
TWO_KEYS = 1.5


@dataclass(frozen=True)
class Load:
    """A force is a complex number: down is real, and across is imaginary."""

    force: complex
    width: float
    # Of an axial force at the pitch radius, in the vertical plane.
    couple: float = 0


@dataclass(frozen=True)
class Shaft:
    """A beam on bearings A and B."""

    m: Machine
    name: str
    speed: float
    loads: list[Load]
    thrust: float = 0
    # The part of load 1 that moves from one end of a drum to the other.
    travelling: float = 0

    def __getitem__(self, name: str) -> float:
        return self.m[f"{self.name}.{name}"]

    def torque(self) -> float:
        return drive.design_power(self.m) / (math.tau * self.speed)

    def placed(self) -> list[tuple[float, Load]]:
        middle = self["span"] / 2
        return [(self.m.get(f"{self.name}.position_{n}", middle), load) for n, load in enumerate(self.loads, 1)]

    def reactions(self) -> tuple[complex, complex]:
        at_b = sum(load.force * x - load.couple for x, load in self.placed()) / self["span"]
        return sum(load.force for load in self.loads) - at_b, at_b

    def moment(self, at: float) -> float:
        """Just on A's side of the place."""
        at_a, at_b = self.reactions()
        passed = sum(load.force * (at - x) + load.couple for x, load in self.placed() if x < at)
        return abs(at_a * at + at_b * max(at - self["span"], 0) - passed)

    def equivalent_torque(self, moment: float) -> float:
        return math.hypot(KM * moment, KT * self.torque())

    def worst_torque(self) -> float:
        places = [x for x, _ in self.placed()] + [self["span"]]
        return self.equivalent_torque(max(map(self.moment, places)))

    def bearing(self) -> Bearing:
        return Bearing.named(self.m.option(f"{self.name}.bearing"))

    def radial(self) -> float:
        return max(map(abs, self.reactions())) + self.travelling / 2

    def key(self) -> Row:
        return row_at_or_above("keys", "shaft_up_to_mm", self["diameter"] / MM)

    def key_force(self) -> float:
        return 2 * self.torque() / self["diameter"] / (TWO_KEYS if self["key_count"] == 2 else 1)


def pinion_shaft(m: Machine) -> Shaft:
    stage = spur.Stage(m, 1)
    pinion = Load(complex(stage.tangential() + stage.mass("small") * G, stage.radial()), stage["width"])
    return Shaft(m, "shaft_1", m["motor.speed"], [pinion])


def middle_shaft(m: Machine) -> Shaft:
    """Its two gears mesh on opposite sides, so their tangential forces add and their radial ones oppose."""
    first, second = spur.Stage(m, 1), spur.Stage(m, 2)
    wheel = Load(complex(first.tangential() + first.mass("large") * G, first.radial()), first["width"])
    pinion = Load(complex(second.tangential() + second.mass("small") * G, -second.radial()), second["width"])
    return Shaft(m, "shaft_2", second.pinion_speed(), [wheel, pinion])


def worm_wheel_shaft(m: Machine) -> Shaft:
    gear, tangential = Worm(m), worm.wheel_force(m, drive.design_power(m))
    thrust = drive.design_power(m) / (math.pi * gear.diameter * m["motor.speed"])
    separating = tangential * math.tan(m["worm.pressure_angle"]) / math.cos(gear.lead)
    weight = spur.gear_mass(gear.wheel_diameter, gear.wheel_width) * G
    wheel = Load(complex(separating + weight, tangential), gear.wheel_width, thrust * gear.wheel_diameter / 2)
    return Shaft(m, "shaft_2", worm.wheel_speed(m), [wheel], thrust=thrust)


def traction_shaft(m: Machine) -> Shaft:
    width = 1.6 * (m["rope.count"] + 2) * m["rope.diameter"]
    hanging = drive.counterweight(m) / m["reeving.ratio"] + rope.hanging_mass(m)
    force = m["rope.count"] * rope.pull(m) + (hanging + spur.gear_mass(m["traction.diameter"], width)) * G
    return Shaft(m, "traction_shaft", drive.winder_speed(m), [Load(force, width)])


def chained_drum_shaft(m: Machine) -> Shaft:
    """The sprocket overhangs bearing B."""
    barrel = Load(rope.pull(m) + drum.mass(m) * G, drum.length(m))
    sprocket = Load(complex(chain.blank_weight(m, "large"), chain.pull(m).value), 2 * chain.tooth_width(m))
    return Shaft(m, "drum_shaft", drive.winder_speed(m), [barrel, sprocket], travelling=rope.pull(m))


def diameter_for(equivalent_torque: float) -> float:
    return math.pow(5.1 * equivalent_torque / ALLOWED_SHEAR, 1 / 3)


def diameter(shaft: Shaft) -> Comparison:
    return Comparison(shaft["diameter"], "≥", diameter_for(shaft.worst_torque()), "mm")


def notch(shaft: Shaft) -> Comparison:
    u = 0.1 * shaft["diameter"] / shaft["fillet"]
    factor = 1.953 + 0.1434 * u - 0.0021 * u**2 if u <= 20 else 4
    return Comparison(factor * 5.1 * shaft.worst_torque() / shaft["diameter"] ** 3, "≤", ALLOWED_SHEAR * SF2, "MPa")


def seat(shaft: Shaft) -> Comparison:
    needed = diameter_for(shaft.equivalent_torque(shaft.moment(shaft["span"])))
    return Comparison(shaft.bearing().bore, "≥", needed, "mm")


def bore(shaft: Shaft) -> Comparison:
    return Comparison(shaft.bearing().bore, "≤", shaft["diameter"], "mm")


def span(shaft: Shaft) -> Comparison:
    return Comparison(shaft["span"], "≥", sum(load.width for load in shaft.loads), "mm")


def bearing_life(shaft: Shaft) -> Comparison:
    life = shaft.bearing().life(shaft.speed, shaft.radial(), shaft.thrust)
    return Comparison(life, "≥", shaft.m["bearing.life_required"], "h")


def bearing_static(shaft: Shaft) -> Comparison:
    bearing = shaft.bearing()
    return Comparison(bearing.static_load(shaft.radial(), shaft.thrust), "≤", bearing.static_rating, "N")


def key_length(shaft: Shaft) -> Comparison:
    return Comparison(shaft["key_length"], "≤", 1.5 * shaft["diameter"], "mm")


def key_shear(shaft: Shaft) -> Comparison:
    stress = shaft.key_force() / (float(shaft.key()["b"]) * MM * shaft["key_length"])
    return Comparison(stress, "≤", S45C / (6 * 2), "MPa")


def key_pressure(shaft: Shaft) -> Comparison:
    pressure = shaft.key_force() / (float(shaft.key()["t2"]) * MM * shaft["key_length"])
    return Comparison(pressure, "≤", (10 if shaft["diameter"] > 50 * MM else 8) * KGF_MM2, "MPa")


def clearance(shaft: Shaft) -> Comparison:
    """The tightest gap between neighbours along the shaft, from middle to middle."""
    parts = sorted([(0.0, 0.0), (shaft["span"], 0.0), *((x, load.width) for x, load in shaft.placed())])
    gaps = [Comparison(x1 - x0, "≥", (width0 + width1) / 2, "mm") for (x0, width0), (x1, width1) in pairwise(parts)]
    return min(gaps, key=lambda gap: gap.value - gap.limit)


def hub(shaft: Shaft) -> Comparison:
    keyed = shaft["diameter"] + 2 * spur.hub_keyway(shaft["diameter"])
    return Comparison(keyed, "<", drum.bore(shaft.m), "mm")


def of(shaft: Callable[[Machine], Shaft], compare: Callable[[Shaft], Comparison]) -> Callable[[Machine], Comparison]:
    return lambda m: compare(shaft(m))


POWER = ("motor.power", 1, 400, "kW")
POWER_TO_80 = ("motor.power", 1, 80, "kW")
LOAD = ("load", 500, 20000, "kg")
ANY_MOTOR = {"motor.inertia": ""}
HEAVY_CAR = {"carrier.mass": "6000 kg", "counterweight.mass": "9000 kg"}
ROUND, SHARP = {"shaft_1.fillet": "0.4 mm"}, {"shaft_2.fillet": "0.25 mm"}
UNPLACED = {"shaft_2.position_1": "", "shaft_2.position_2": ""}

CASES: list[Case] = [
    Sweep("shaft_1.diameter", of(pinion_shaft, diameter), "spur-lift", "shaft_1.diameter", 10, 200, "mm"),
    Sweep("shaft_2.diameter", of(middle_shaft, diameter), "spur-lift", "shaft_2.diameter", 10, 200, "mm"),
    Sweep("shaft_2.diameter", of(worm_wheel_shaft, diameter), "worm-lift", "shaft_2.diameter", 10, 200, "mm"),
    Sweep("traction_shaft.diameter", of(traction_shaft, diameter), "lift", "traction_shaft.diameter", 10, 200, "mm"),
    Sweep("drum_shaft.diameter", of(chained_drum_shaft, diameter), "lifter", "drum_shaft.diameter", 10, 200, "mm"),
    Sweep("shaft_1.notch", of(pinion_shaft, notch), "spur-lift", *POWER, also=ROUND),
    Sweep("shaft_2.notch", of(middle_shaft, notch), "spur-lift", *POWER, also=SHARP),
    Sweep("shaft_1.seat", of(pinion_shaft, seat), "spur-lift", *POWER),
    Sweep("drum_shaft.seat", of(chained_drum_shaft, seat), "lifter", "motor.power", 0.1, 10, "kW"),
    Pair("shaft_1.bearing_bore", of(pinion_shaft, bore), "spur-lift", "shaft_1.diameter", "30 mm", "29.5 mm"),
    Pair("shaft_2.span", of(middle_shaft, span), "spur-lift", "shaft_2.span", "80 mm", "79 mm", also=UNPLACED),
    Sweep("shaft_2.bearing_life", of(middle_shaft, bearing_life), "spur-lift", *POWER),
    Sweep("shaft_2.bearing_life", of(worm_wheel_shaft, bearing_life), "worm-lift", *POWER_TO_80, also=ANY_MOTOR),
    Sweep("traction_shaft.bearing_life", of(traction_shaft, bearing_life), "lift", *LOAD, also=HEAVY_CAR),
    Sweep("drum_shaft.bearing_static", of(chained_drum_shaft, bearing_static), "lifter", "motor.power", 0.1, 10, "kW"),
    Sweep("shaft_2.bearing_static", of(worm_wheel_shaft, bearing_static), "worm-lift", *POWER, also=ANY_MOTOR),
    Pair("shaft_1.key_length", of(pinion_shaft, key_length), "spur-lift", "shaft_1.key_length", "48 mm", "49 mm"),
    Sweep("shaft_1.key_shear", of(pinion_shaft, key_shear), "spur-lift", "shaft_1.key_length", 2, 200, "mm"),
    Sweep("shaft_2.key_shear", of(middle_shaft, key_shear), "spur-lift", "shaft_2.key_length", 2, 200, "mm"),
    Sweep("shaft_1.key_pressure", of(pinion_shaft, key_pressure), "spur-lift", "shaft_1.key_length", 2, 200, "mm"),
    Sweep("shaft_2.key_pressure", of(middle_shaft, key_pressure), "spur-lift", "shaft_2.key_length", 2, 200, "mm"),
    Pair("shaft_1.clearance", of(pinion_shaft, clearance), "spur-lift", "shaft_1.position_1", "15 mm", "14.8 mm"),
    Pair("shaft_2.clearance", of(middle_shaft, clearance), "spur-lift", "shaft_2.position_2", "110 mm", "109 mm"),
    Sweep("drum_shaft.clearance", of(chained_drum_shaft, clearance), "lifter", "drum_shaft.position_1", 150, 290, "mm"),
    Sweep("drum_shaft.hub", of(chained_drum_shaft, hub), "lifter", "drum_shaft.diameter", 100, 400, "mm"),
]
