"""Writes pairs/ from the cases in subjects/. Run `python3 tests/checks/write_pairs.py`."""

import argparse
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

from case import Case
from machine import HERE, UNITS

PAIRS = HERE / "pairs"
HEADINGS = ["machine", "check", "inputs that differ", "value", "", "limit", "unit", "verdict"]


def rows(case: Case) -> Iterator[list[str]]:
    for entry, verdict in zip(case.entries(), ["pass", "fail"]):
        found = case.at(entry)
        if found.passes != (verdict == "pass"):
            raise ValueError(f"{case.check} should {verdict} with {case.varied} = {entry}: {found}")
        inputs = ", ".join(f"{id} = {entry}".strip() for id, entry in case.changes(entry).items())
        value, limit = (f"{side / UNITS[found.unit]:.6g}" for side in (found.value, found.limit))
        yield [case.machine, case.check, inputs, value, found.relation, limit, found.unit, verdict]


def markdown(body: list[list[str]]) -> str:
    lines = [HEADINGS, ["---"] * len(HEADINGS), *body]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def page(subject_name: str) -> str:
    subject = importlib.import_module(f"subjects.{subject_name}")
    text = f"<!-- Written by write_pairs.py. Change subjects/{subject_name}.py, not this page. -->\n"
    text += f"# {str(subject.__doc__).splitlines()[0].rstrip('.')}\n\n"
    return text + markdown([row for case in subject.CASES for row in rows(case)])


def faults(pages: dict[Path, str]) -> Iterator[str]:
    for path in sorted({*pages, *PAIRS.glob("*")}):
        name = path.relative_to(HERE.parent.parent)
        if path not in pages:
            yield f"{name} has no subject: remove it"
        elif not path.exists():
            yield f"{name} is missing: run write_pairs.py"
        elif path.read_text(encoding="utf-8") != pages[path]:
            yield f"{name} differs from its subject: run write_pairs.py"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and exit 1 if a page is out of date")
    only_check = parser.parse_args().check
    pages = {PAIRS / f"{path.stem}.md": page(path.stem) for path in (HERE / "subjects").glob("*.py")}
    if only_check:
        found = list(faults(pages))
        for fault in found:
            print(fault, file=sys.stderr)
        return 1 if found else 0
    for path, text in pages.items():
        path.write_text(text, encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
