"""The hook, its block, the rope's ends, the fleet angle and the hook's inspection."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import MM, G, Machine, row_where
from subjects import drum, rope, sheave

MPA = 1e6
GROUP_COLUMNS = {"M3": "m3_1bm", "M4": "m4_1am", "M5": "m5_2m", "M6": "m6_3m", "M7": "m7_4m", "M8": "m8_5m"}


def mass(m: Machine) -> float:
    return (m["load"] + m["hook.slings"]) * m["load.factor"]


def load(m: Machine) -> float:
    return mass(m) * G


def fibres(m: Machine, depth: float) -> tuple[float, float, float]:
    """The area, and the inner and outer stress under a unit load, by the shift of the neutral axis."""
    inner, outer, ri = m["hook.width_inner"], m["hook.width_outer"], m["hook.bed_diameter"] / 2
    ro, area = ri + depth, depth * (inner + outer) / 2
    centroid = ri + depth * (inner + 2 * outer) / (3 * (inner + outer))
    neutral = area / ((inner * ro - outer * ri) / depth * math.log(ro / ri) - (inner - outer))

    def stress(radius: float) -> float:
        return 1 / area + centroid * (neutral - radius) / (area * (centroid - neutral) * radius)

    return area, stress(ri), -stress(ro)


def inner_fibre(m: Machine) -> Comparison:
    return Comparison(load(m) * fibres(m, m["hook.depth"])[1], "≤", 147 * MPA, "MPa")


def outer_fibre(m: Machine) -> Comparison:
    return Comparison(load(m) * fibres(m, m["hook.depth"])[2], "≤", 147 * MPA, "MPa")


def seat(m: Machine) -> Comparison:
    area, inner, _ = fibres(m, m.get("hook.seat_depth", m["hook.depth"]))
    return Comparison(load(m) * math.sqrt((inner / 2) ** 2 + 3 / area**2), "≤", 147 * MPA, "MPa")


def capacity(m: Machine) -> Comparison:
    of_class = row_where("hook-din15400-classes", **{"class": m.option("hook.class")})
    column = of_class[GROUP_COLUMNS[m.option("iso.group")]]
    rated = row_where("hook-din15400-capacity", hook_no=m.option("hook.number"))[f"{column}_kg"]
    return Comparison(mass(m), "≤", float(rated), "kg")


def thread(m: Machine, column: str) -> float:
    return float(row_where("threads", thread=m.option("hook.thread"))[column]) * MM


def shank(m: Machine) -> Comparison:
    core = min(thread(m, "root_mm"), m.get("hook.neck_diameter", math.inf))
    return Comparison(load(m) / (math.pi / 4 * core**2), "≤", 49 * MPA, "MPa")


def nut(m: Machine) -> Comparison:
    one_turn = math.pi / 4 * (thread(m, "d_mm") ** 2 - thread(m, "nut_minor_mm") ** 2) * 29.4 * MPA
    return Comparison(m["hook.nut_height"], "≥", load(m) / one_turn * thread(m, "pitch_mm"), "mm")


def engagement(m: Machine) -> Comparison:
    return Comparison(m["hook.nut_height"], "≥", 0.8 * thread(m, "d_mm"), "mm")


def thread_on_shank(m: Machine) -> Comparison:
    return Comparison(m["hook.shank_diameter"], "≥", thread(m, "d_mm"), "mm")


def bearing(m: Machine, column: str) -> float:
    return float(row_where("thrust-bearings", bearing=m.option("hook.bearing"))[column])


def outside(m: Machine) -> float:
    return bearing(m, "outside_mm") * MM


def bearing_rating(m: Machine) -> Comparison:
    return Comparison(bearing(m, "c0_kn") * 1e3, "≥", 1.2 * load(m), "kN")


def bearing_bore(m: Machine) -> Comparison:
    return Comparison(bearing(m, "bore_mm") * MM, "≥", m["hook.shank_diameter"], "mm")


def bearing_seat(m: Machine) -> Comparison:
    return Comparison(m["hook.crosspiece_hole"], "≤", (bearing(m, "bore_mm") * MM + outside(m)) / 2, "mm")


def trunnion_bending(m: Machine) -> Comparison:
    modulus = math.pi * m["hook.trunnion_diameter"] ** 3 / 32
    return Comparison(load(m) / 2 * m["hook.trunnion_arm"] / modulus, "≤", 100 * MPA, "MPa")


def trunnion_pressure(m: Machine) -> Comparison:
    return Comparison(load(m) / 2 / (m["hook.trunnion_diameter"] * m["hook.plate_thickness"]), "≤", 60 * MPA, "MPa")


def plate(m: Machine) -> Comparison:
    net = (m["hook.plate_width"] - m["hook.trunnion_diameter"]) * m["hook.plate_thickness"]
    return Comparison(load(m) / 2 / net, "≤", 69 * MPA, "MPa")


def pin_pressure(m: Machine) -> Comparison:
    return Comparison(load(m) / 2 / (m["sheave.pin_diameter"] * m["hook.plate_thickness"]), "≤", 60 * MPA, "MPa")


def plate_at_pin(m: Machine) -> Comparison:
    net = (m["hook.plate_width"] - m["sheave.pin_diameter"]) * m["hook.plate_thickness"]
    return Comparison(load(m) / 2 / net, "≤", 69 * MPA, "MPa")


def block_span(m: Machine) -> Comparison:
    return Comparison(m["hook.crosspiece_span"], "≥", sheave.span(m), "mm")


def block_mass(m: Machine) -> Comparison:
    bar = m["hook.crosspiece_width"] * m["hook.crosspiece_height"] * m["hook.crosspiece_span"]
    pin = math.pi / 4 * m["sheave.pin_diameter"] ** 2 * m["sheave.pin_span"]
    return Comparison(7850 * (bar + pin), "≤", m["carrier.mass"] + 0.005 * m["load"], "kg")


def crosspiece(m: Machine) -> Comparison:
    moment = load(m) / 2 * (m["hook.crosspiece_span"] / 2 - outside(m) / 4)
    modulus = (m["hook.crosspiece_width"] - m["hook.crosspiece_hole"]) * m["hook.crosspiece_height"] ** 2 / 6
    return Comparison(moment / modulus, "≤", 100 * MPA, "MPa")


def arm(m: Machine) -> Comparison:
    return Comparison(m["hook.trunnion_arm"], "≥", m["hook.plate_thickness"] / 2, "mm")


def span(m: Machine) -> Comparison:
    return Comparison(m["hook.crosspiece_span"], "≥", outside(m) + 2 * m["hook.trunnion_arm"], "mm")


def width(m: Machine) -> Comparison:
    return Comparison(m["hook.crosspiece_width"], "≥", outside(m), "mm")


def hole(m: Machine) -> Comparison:
    return Comparison(m["hook.crosspiece_hole"], "≥", m["hook.shank_diameter"], "mm")


def turned(m: Machine) -> Comparison:
    least = min(m["hook.crosspiece_height"], m["hook.crosspiece_width"])
    return Comparison(least, "≥", m["hook.trunnion_diameter"], "mm")


def held(m: Machine) -> float:
    return 2.5 * rope.pull(m.changed({"carrier.mass": f"{m['carrier.mass'] + m['hook.slings']} kg"}))


def bolts(m: Machine) -> Comparison:
    friction, in_groove = 0.1, 0.1 / math.sin(math.radians(40))
    at_clamp = held(m) * math.exp(-math.tau * friction * m["drum.spare_turns"])
    each = 2 * at_clamp / ((friction + in_groove) * (math.exp(math.tau * friction) + 1)) / m["clamp.bolts"]
    root = float(row_where("threads", thread=m.option("clamp.bolt"))["root_mm"]) * MM
    bending = in_groove * each * 1.4 * m["rope.diameter"] / (math.pi * root**3 / 32)
    stress = 1.3 * each / (math.pi * root**2 / 4) + bending
    return Comparison(stress, "≤", {"4.6": 240, "8.8": 640}[m.option("clamp.bolt_class", "8.8")] * MPA, "MPa")


def bolt_count(m: Machine) -> Comparison:
    return Comparison(m["clamp.bolts"], "≥", 2)


def fixed_end(m: Machine) -> Comparison:
    efficiency = float(row_where("rope-terminations", termination=m.option("rope_end.type"))["efficiency"])
    return Comparison(efficiency * rope.breaking_force(m), "≥", held(m), "N")


def fleet_angle(m: Machine) -> Comparison:
    turns = m["lift.height"] * m["reeving.ratio"] / (math.pi * m["drum.diameter"]) + m["drum.spare_turns"]
    angle = math.atan((turns * drum.pitch(m) / 2 + m.get("fleet.offset", 0)) / m["fleet.distance"])
    return Comparison(angle, "≤", math.radians(1.5 if m.option("rope.class") == "18x7" else 4), "deg")


def opening(m: Machine) -> Comparison:
    new = m["inspection.hook_opening_new"]
    limit = 0.1 * new if m.option("inspection.hook_rule") == "din" else min(0.05 * new, 6 * MM)
    return Comparison(m["inspection.hook_opening"] - new, "<", limit, "mm")


def wear(m: Machine) -> Comparison:
    return Comparison(100 * (1 - m["inspection.hook_depth"] / m["inspection.hook_depth_new"]), "<", 5)


def damage(m: Machine) -> Comparison:
    found = sum(m.option(f"inspection.hook_{sign}") == "true" for sign in ("crack", "twist", "latch"))
    return Comparison(found, "<", 1)


def by_load(check: str, compare, machine: str = "made-hook", **also: str) -> Sweep:
    return Sweep(check, compare, machine, "load", 100, 40000, "kg", also=also)


def by_size(check: str, compare, size: str, passing: float, failing: float) -> Pair:
    return Pair(f"hook.{check}", compare, "made-hook", f"hook.{size}", f"{passing} mm", f"{failing} mm")


def inspected(check: str, compare, reading: str, passing: str, failing: str, **also: str) -> Pair:
    sound = {"opening_new": "80 mm", "opening": "80 mm", "depth_new": "100 mm", "depth": "100 mm"} | also
    entries = {f"inspection.hook_{name}": entry for name, entry in sound.items()}
    varied = f"inspection.hook_{reading}"
    return Pair(f"inspection.hook_{check}", compare, "inspection", varied, passing, failing, also=entries)


PIN = {"sheave.pin_diameter": "50 mm"}
LONG_PIN, FOUR_FALLS = {"sheave.pin_span": "140 mm"}, {"reeving.ratio": "4"}
WIDE_BLOCK = {"hook.crosspiece_span": "800 mm", "sheave.pin_span": "800 mm", "sheave.pin_diameter": "100 mm"}

CASES: list[Case] = [
    by_load("hook.stress_inner", inner_fibre),
    by_load("hook.stress_outer", outer_fibre),
    by_load("hook.seat_stress", seat),
    Sweep("hook.seat_stress", seat, "made-hook", "hook.seat_depth", 20, 85, "mm"),
    by_load("hook.capacity", capacity, "din-hook"),
    by_load("hook.capacity", capacity, "din-hook", **{"hook.number": "04", "hook.class": "V", "iso.group": "M7"}),
    by_load("hook.shank_stress", shank),
    Sweep("hook.shank_stress", shank, "made-hook", "hook.neck_diameter", 20, 45, "mm"),
    by_load("hook.nut_height", nut),
    by_size("nut_engagement", engagement, "nut_height", 38.4, 38),
    by_size("shank_diameter", thread_on_shank, "shank_diameter", 48, 47.5),
    by_load("hook.bearing_static", bearing_rating),
    by_size("bearing_bore", bearing_bore, "shank_diameter", 50, 50.5),
    by_size("bearing_seat", bearing_seat, "crosspiece_hole", 64, 64.5),
    by_load("hook.trunnion_stress", trunnion_bending),
    by_load("hook.trunnion_pressure", trunnion_pressure),
    by_load("hook.plate_stress", plate),
    by_load("hook.pin_pressure", pin_pressure, **PIN),
    by_load("hook.pin_plate_stress", plate_at_pin, **PIN),
    Pair("hook.block_span", block_span, "made-hook", "hook.crosspiece_span", "168 mm", "167 mm", also=FOUR_FALLS),
    Pair("hook.block_span", block_span, "made-hook", "hook.crosspiece_span", "140 mm", "139 mm", also=LONG_PIN),
    Sweep("hook.block_mass", block_mass, "made-hook", "carrier.mass", 0, 200, "kg", also=WIDE_BLOCK),
    by_load("hook.crosspiece_stress", crosspiece),
    by_size("trunnion_arm", arm, "trunnion_arm", 9, 8.9),
    by_size("crosspiece_span", span, "crosspiece_span", 106, 105),
    by_size("crosspiece_width", width, "crosspiece_width", 78, 77),
    by_size("crosspiece_hole", hole, "crosspiece_hole", 50, 49.5),
    by_size("crosspiece_height", turned, "crosspiece_height", 36, 35.5),
    by_load("clamp.bolt_stress", bolts, "hooked-crane"),
    by_load("clamp.bolt_stress", bolts, "hooked-crane", **{"clamp.bolt_class": "4.6", "drum.spare_turns": "3"}),
    Pair("clamp.bolts", bolt_count, "hooked-crane", "clamp.bolts", "2", "1"),
    by_load("rope_end.strength", fixed_end, "hooked-crane"),
    by_load("rope_end.strength", fixed_end, "hooked-crane", **{"rope_end.type": "clips"}),
    Sweep("fleet.angle", fleet_angle, "hooked-crane", "fleet.distance", 1, 30, "m"),
    Sweep("fleet.angle", fleet_angle, "hooked-crane", "fleet.offset", 0, 900, "mm"),
    Sweep("fleet.angle", fleet_angle, "hooked-crane", "fleet.distance", 1, 30, "m", also={"rope.class": "18x7"}),
    inspected("opening", opening, "opening", "83.9 mm", "84 mm"),
    inspected("opening", opening, "opening", "205.9 mm", "206 mm", opening_new="200 mm"),
    inspected("opening", opening, "opening", "87.9 mm", "88 mm", rule="din"),
    inspected("wear", wear, "depth", "95.1 mm", "95 mm"),
    *(inspected("damage", damage, sign, "false", "true") for sign in ("crack", "twist", "latch")),
]
