"""A lift's guide rails."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from case import Case, Comparison, Pair, Sweep
from machine import MM, G, Machine, row_where, table
from subjects import drive

IMPACT = {"instantaneous": 5, "captive-roller": 3, "progressive": 2}
MODULUS = 210e9
COUNTERWEIGHTS = "counterweight_rail"


def car_mass(m: Machine) -> float:
    """With the cable, and the chain that hangs on it at the top."""
    rope = row_where("rope-classes", **{"class": m.option("rope.class")})
    per_metre = float(rope["mass_factor"]) * (m["rope.diameter"] / MM) ** 2 / 100
    chain = m["rope.compensation"] * m["rope.count"] * m["reeving.ratio"] * per_metre * m["lift.height"]
    return m["carrier.mass"] + m["well.cable_mass"] + chain


def length(m: Machine) -> float:
    return m["well.pit"] + m["lift.height"] + m["well.headroom"]


def omega_of(steel: str, slenderness: float) -> float:
    rows = [row for row in table("en81-omega") if row["rm_mpa"] == steel]
    (row,) = (row for row in rows if float(row["lambda_over"]) < slenderness <= float(row["lambda_to"]))
    return float(row["factor"]) * slenderness ** float(row["exponent"]) + float(row["add"])


@dataclass(frozen=True)
class Rail:
    m: Machine
    name: str = "rail"

    def __getitem__(self, name: str) -> float:
        return self.m[f"{self.name}.{name}"]

    def cell(self, column: str, power: int = 1) -> float:
        return float(row_where("guide-rails", rail=self.m.option(f"{self.name}.size"))[column]) * MM**power

    def impact(self) -> float:
        """Zero where no gear acts on the rail."""
        return IMPACT.get(self.m.option("safety_gear.type" if self.name == "rail" else "counterweight_gear.type"), 0)

    def moments(self, case: str) -> list[tuple[float, float]]:
        """About both axes, for each place of the load."""
        m, factor = self.m, self.impact() if case == "gear" else 1.2
        if self.name == COUNTERWEIGHTS:
            weight = factor * G * m["counterweight.mass"]
            return [(weight * 0.1 * m["counterweight.depth"], weight * 0.05 * m["counterweight.width"])]
        xs, ys = (0.0, 0.0) if case == "gear" else (self["hitch_x"], self["hitch_y"])
        xc, yc, dx, dy = self["floor_x"], self["floor_y"], m["car.depth"], m["car.width"]
        of_car = car_mass(m) * (self["car_x"] - xs), car_mass(m) * (self["car_y"] - ys)
        if case == "loading":
            factor, load = 1, m["load"] * (0.6 if m.option("task") == "freight" else 0.4)
            places = [(m.get("rail.sill_x", xc + dx / 2), m.get("rail.sill_y", yc))]
        else:
            load = m["load"]
            places = [(xc + dx / 8, yc), (xc - dx / 8, yc), (xc, yc + dy / 8), (xc, yc - dy / 8)]
        moments = [(load * (x - xs) + of_car[0], load * (y - ys) + of_car[1]) for x, y in places]
        moments += [of_car] * (case != "loading")
        return [(factor * G * x, factor * G * y) for x, y in moments]

    def forces(self, case: str) -> list[tuple[float, float]]:
        return [(abs(x) / (2 * self["shoe_distance"]), abs(y) / self["shoe_distance"]) for x, y in self.moments(case)]

    def all_forces(self) -> list[tuple[float, float]]:
        cases = ["running"] + ["gear"] * (self.impact() > 0) + ["loading"] * (self.name == "rail")
        return [force for case in cases for force in self.forces(case)]

    def compression(self, case: str) -> float:
        m = self.m
        clips = 1000 * math.ceil(length(m) / self["spacing"]) if m["lift.height"] > 40 else 0
        mass = car_mass(m) + m["load"] if self.name == "rail" else m["counterweight.mass"]
        braking = self.impact() * G * mass / 2 if case == "gear" else 0
        return (braking + G * self.cell("mass_kg_m", 0) * length(m) + clips) / self.cell("area_mm2", 2)

    def bending(self, case: str) -> float:
        moduli = [x / self.cell("Wy_mm3", 3) + y / self.cell("Wx_mm3", 3) for x, y in self.forces(case)]
        return 3 * self["spacing"] / 16 * max(moduli)

    def strength(self) -> float:
        return self.m.get(f"{self.name}.tensile_strength", 370e6)

    def judged(self, stress: float, case: str) -> Comparison:
        under_gear, otherwise = (3.0, 3.75) if self.m.option(f"{self.name}.elongation") == "8-to-12" else (1.8, 2.25)
        return Comparison(stress, "≤", self.strength() / (under_gear if case == "gear" else otherwise), "MPa")

    def slenderness(self) -> Comparison:
        return Comparison(self["spacing"] / min(self.cell("rx_mm"), self.cell("ry_mm")), "≤", 250)

    def combined(self, case: str) -> Comparison:
        return self.judged(self.bending(case) + self.compression(case), case)

    def buckling(self, case: str) -> Comparison:
        mild, strong = (omega_of(steel, self.slenderness().value) for steel in ("370", "520"))
        omega = mild + (strong - mild) * (self.strength() - 370e6) / 150e6
        return self.judged(omega * self.compression(case) + 0.9 * self.bending(case), case)

    def flange(self, case: str) -> Comparison:
        factor = 1.85
        if self.m.option(f"{self.name}.shoes") == "sliding":
            blade = self.cell("h1_mm") - self.cell("f_mm")
            factor = 6 * (blade - self["shoe_half_width"]) / (self["shoe_length"] + 2 * blade)
        return self.judged(factor * max(x for x, _ in self.forces(case)) / self.cell("c_mm") ** 2, case)

    def deflection(self, axis: str) -> Comparison:
        force = max(x if axis == "x" else y for x, y in self.all_forces())
        stiffness = 48 * MODULUS * self.cell("Iy_mm4" if axis == "x" else "Ix_mm4", 4) / self["spacing"] ** 3
        return Comparison(0.7 * force / stiffness, "≤", (5 if self.impact() else 10) * MM, "mm")

    def shoe_fit(self) -> Comparison:
        return Comparison(2 * self["shoe_half_width"], "≤", self.cell("h1_mm") - self.cell("f_mm"), "mm")

    def shoes_on_the_rails(self) -> Comparison:
        m = self.m
        jump = 0.035 * drive.greatest_speed(m) ** 2
        overtravels = 2 * 0.2 + m["car_buffer.stroke"] + m["counterweight_buffer.stroke"] + jump
        return Comparison(self["shoe_distance"], "≤", m["well.pit"] + m["well.headroom"] - overtravels, "mm")


def of(name: str, check: Callable[..., Comparison], *arguments: str) -> Callable[[Machine], Comparison]:
    return lambda m: check(Rail(m, name), *arguments)


STRESSES = {"combined": Rail.combined, "buckling": Rail.buckling, "flange": Rail.flange}
# Each rail, with the machine that it is tried in, its load cases, and what loads its flange enough to fail it.
RAILS = [
    ("rail", "well", ["gear", "running", "loading"], {"rail.car_x": "0.9 m"}),
    ("rail", "tall-well", ["gear", "running", "loading"], {"rail.car_x": "-0.9 m"}),
    (COUNTERWEIGHTS, "well-over-a-room", ["gear", "running"], {"counterweight.depth": "1500 mm"}),
]

CASES: list[Case] = [
    *(
        Sweep(f"{name}.{case}_{stress}", of(name, check, case), machine, f"{name}.shoe_distance", 0.3, 15, "m",
              also=off_centre if stress == "flange" or name == COUNTERWEIGHTS else {})
        for name, machine, cases, off_centre in RAILS
        for case in cases
        for stress, check in STRESSES.items()
    ),
    *(
        Sweep(f"{name}.deflection_{axis}", of(name, Rail.deflection, axis), machine, f"{name}.spacing", 0.5, 9, "m")
        for name, machine in [("rail", "well"), (COUNTERWEIGHTS, "well"), (COUNTERWEIGHTS, "well-over-a-room")]
        for axis in "xy"
    ),
    Sweep("rail.gear_buckling", of("rail", Rail.buckling, "gear"), "well", "rail.spacing", 0.4, 4.5, "m",
          also={"safety_gear.type": "instantaneous"}),
    Sweep("rail.slenderness", of("rail", Rail.slenderness), "well", "rail.spacing", 1, 9, "m"),
    Sweep("rail.slenderness", of("rail", Rail.slenderness), "tall-well", "rail.spacing", 1, 9, "m"),
    Pair("rail.shoe_fit", of("rail", Rail.shoe_fit), "tall-well", "rail.shoe_half_width", "36.5 mm", "36.6 mm"),
    *(
        Pair(f"{name}.shoe_distance", of(name, Rail.shoes_on_the_rails), "well", f"{name}.shoe_distance", "5.1 m",
             "5.11 m")
        for name in ["rail", COUNTERWEIGHTS]
    ),
]
