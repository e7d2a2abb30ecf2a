"""Prints the least milliseconds in three runs that efficalc takes to write a sheet of so many steps."""

import sys
import time

from efficalc import PI, Calculation, Input, sqrt
from efficalc.report_builder import ReportBuilder


def sheet(steps: int) -> None:
    force, length, width = Input("F", 5465, "kgf"), Input("L", 784, "mm"), Input("b", 26, "mm")
    # From one to four operations, as Katrol's steps have. None refers to another, which would slow efficalc down.
    formulas = [
        lambda: force / width,
        lambda: force * length / 4,
        lambda: PI * length**2 * width / 4,
        lambda: sqrt(4 * force / (PI * width)),
    ]
    for step in range(steps):
        Calculation(f"x_{{{step}}}", formulas[step % len(formulas)](), "mm", description="A step")


def milliseconds(steps: int) -> float:
    start = time.perf_counter()
    ReportBuilder(lambda: sheet(steps)).get_html_as_str()
    return 1000 * (time.perf_counter() - start)


print(min(milliseconds(int(sys.argv[1])) for _ in range(3)))
