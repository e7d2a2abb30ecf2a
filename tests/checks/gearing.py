"""The ratio and the efficiency of what lies between the motor and the rope."""

import math

from machine import MM, Machine, interpolate, table

SPUR_EFFICIENCY = 0.97
CHAIN_EFFICIENCY = 0.96
WORM_FRICTION = 0.05
# The least losses that there can be, for a brake's proof load.
BEST_STAGE_EFFICIENCY = 0.99
LEAST_WORM_FRICTION = 0.02
LAST_LISTED_WORM = 46


class Worm:
    def __init__(self, m: Machine) -> None:
        starts, teeth, centres = m["worm.starts"], m["worm.teeth"], m["worm.centres"]
        self.axial_module = (2 * centres - 12.7 * MM) / (teeth + 6.28)
        self.wheel_diameter = teeth * self.axial_module
        self.lead = m.get(
            "worm.lead_angle", math.atan(starts * self.axial_module / (2 * centres - self.wheel_diameter))
        )
        self.normal_module = self.axial_module * math.cos(self.lead)
        self.diameter = starts * self.normal_module / math.sin(self.lead)
        self.wheel_width = 2.38 * math.pi * self.axial_module + 6.35 * MM
        self.pressure_angle = m["worm.pressure_angle"]

    def efficiency(self, friction: float = WORM_FRICTION) -> float:
        cosine, tangent = math.cos(self.pressure_angle), math.tan(self.lead)
        return (cosine - friction * tangent) / (cosine + friction / tangent)


def stage_ratio(m: Machine, stage: int) -> float:
    return m[f"gear_{stage}.teeth_large"] / m[f"gear_{stage}.teeth_small"]


def gearbox_ratio(m: Machine) -> float:
    match m.option("gearbox.type"):
        case "spur":
            return math.prod(stage_ratio(m, stage + 1) for stage in range(int(m["gearbox.stages"])))
        case "worm":
            return m["worm.teeth"] / m["worm.starts"]
        case _:
            return m["gearbox.ratio"]


def chain_ratio(m: Machine) -> float:
    return m["chain.teeth_large"] / m["chain.teeth_small"] if "chain.size" in m else 1


def has_bought_worm(m: Machine) -> bool:
    is_helical = "gearbox.stages" in m or "gearbox.teeth" in m
    return m.wizard == "elevator" and m.option("gearbox.type") == "bought" and not is_helical


def bought_worm(m: Machine, column: str) -> float:
    """The column is "driving" or "driven_back"."""
    ratio = gearbox_ratio(m)
    if ratio > LAST_LISTED_WORM:
        return 1 / (1 + 0.0095 * ratio) + (0.02 if column == "driven_back" else 0)
    return interpolate(table("lift-worm"), "ratio", column, ratio)


def efficiency(m: Machine) -> float:
    if "gearbox.efficiency" in m:
        gearbox = m["gearbox.efficiency"]
    elif m.option("gearbox.type") == "worm":
        gearbox = Worm(m).efficiency()
    elif has_bought_worm(m):
        gearbox = bought_worm(m, "driving") - (0.02 if 60 * m["motor.speed"] < 1250 else 0)
    else:
        gearbox = SPUR_EFFICIENCY ** m["gearbox.stages"]
    return gearbox * (CHAIN_EFFICIENCY if "chain.size" in m else 1)


def best_efficiency(m: Machine) -> float:
    """For a brake's proof load. The method has one formula for a designed worm, which is that of driving."""
    if m.option("gearbox.type") == "worm":
        gearbox = Worm(m).efficiency(LEAST_WORM_FRICTION)
    elif has_bought_worm(m):
        gearbox = bought_worm(m, "driven_back")
    else:
        gearbox = BEST_STAGE_EFFICIENCY ** m["gearbox.stages"]
    return gearbox * (BEST_STAGE_EFFICIENCY if "chain.size" in m else 1)
