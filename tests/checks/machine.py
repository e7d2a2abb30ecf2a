"""A machine's inputs and the product's data tables, read into SI."""

import csv
import math
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

HERE = Path(__file__).resolve().parent
TABLES = HERE.parent.parent / "src" / "tables" / "data"

G = 9.80665
MM = 1e-3
KGF_MM2 = G * 1e6
KGF_CM2 = G * 1e4
STEEL_DENSITY = 7800.0

# Speeds of rotation are in turns a second.
UNITS = {
    "": 1.0,
    "mm": MM,
    "m": 1.0,
    "m2": 1.0,
    "kg": 1.0,
    "t": 1e3,
    "kg.m2": 1.0,
    "N": 1.0,
    "kN": 1e3,
    "N.m": 1.0,
    "MPa": 1e6,
    "MPa.m/s": 1e6,
    "kW": 1e3,
    "m/s": 1.0,
    "m/min": 1 / 60,
    "m/s2": 1.0,
    "rpm": 1 / 60,
    "deg": math.pi / 180,
    "s": 1.0,
    "h": 3600.0,
    "months": 1.0,
}

Row = dict[str, str]


def to_si(entry: str) -> float:
    number, _, unit = entry.strip().partition(" ")
    return float(number) * UNITS[unit]


@dataclass(frozen=True)
class Machine:
    wizard: str
    inputs: dict[str, str]

    def __getitem__(self, id: str) -> float:
        return to_si(self.inputs[id])

    def __contains__(self, id: str) -> bool:
        return id in self.inputs

    def get(self, id: str, default: float) -> float:
        return to_si(self.inputs[id]) if id in self else default

    def option(self, id: str, default: str = "") -> str:
        return self.inputs.get(id, default)

    def changed(self, changes: dict[str, str]) -> "Machine":
        """An empty entry takes the input away."""
        return Machine(self.wizard, {id: entry for id, entry in (self.inputs | changes).items() if entry})


@cache
def machines() -> dict[str, Machine]:
    found: dict[str, Machine] = {}
    name = ""
    for line in "\n".join(path.read_text() for path in (HERE / "machines").glob("*.txt")).splitlines():
        if line.startswith("["):
            name, base = line.strip("[]").split(": ")
            found[name] = found[base.removeprefix("like ")] if base.startswith("like ") else Machine(base, {})
        elif line and not line.startswith("#"):
            id, _, entry = line.partition("=")
            found[name] = found[name].changed({id.strip(): entry.strip()})
    return found


@cache
def table(name: str) -> list[Row]:
    with open(TABLES / f"{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


def row_where(name: str, **cells: str) -> Row:
    (row,) = (row for row in table(name) if cells.items() <= row.items())
    return row


def row_at_or_above(name: str, column: str, value: float) -> Row:
    return min((row for row in table(name) if float(row[column]) >= value - 1e-9), key=lambda row: float(row[column]))


def interpolate(rows: list[Row], x_column: str, y_column: str, x: float) -> float:
    points = sorted((float(row[x_column]), float(row[y_column])) for row in rows)
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 - 1e-9 <= x <= x1 + 1e-9:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise ValueError(f"{x_column} = {x} is outside the table")
