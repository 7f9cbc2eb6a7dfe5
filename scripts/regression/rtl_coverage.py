"""Reads Verilator's counters. Code is counted by source, over all of a module's instances."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

CODE_KINDS = ("line", "branch", "expr", "toggle")


@dataclass(frozen=True, order=True)
class Point:
    file: str
    line: int
    column: int
    kind: str
    name: str
    lines: str = field(default="", compare=False)  # those that it stands for, as in "3,5-7"


@dataclass
class RtlCoverage:
    code: dict[Point, int]  # a bit's count is that of the rarer of its two edges
    bins: Counter[str]  # by covergroup.coverpoint.bin
    checkers: Counter[str]  # the traffic that each instance has seen


def records(path: Path) -> Iterator[tuple[dict[str, str], int]]:
    for line in path.read_text().splitlines() if path.exists() else []:
        if line.startswith("C '"):
            keys, _, count = line[4:].rpartition("' ")
            yield dict(pair.split("\2", 1) for pair in keys.split("\1")), int(count)


def own_rtl(file: str, root: Path) -> str | None:
    """The name from the root of a file of the design, written or generated."""
    path = Path(file)
    if not path.is_relative_to(root) or not path.name.startswith("ifp_"):
        return None
    name = path.relative_to(root)
    return str(name) if name.parts[0] == "rtl" or name.parent.match("generated/rtl") else None


def read_coverage(counts: Path, root: Path) -> RtlCoverage:
    code: Counter[Point] = Counter()
    bins: Counter[str] = Counter()
    for keys, count in records(counts.with_suffix(".dat")):
        if keys["t"] == "covergroup" and "bin_type" not in keys:
            bins[keys["h"]] += count
        elif keys["t"] in CODE_KINDS and (file := own_rtl(keys["f"], root)):
            place = (file, int(keys["l"]), int(keys["n"]))
            code[Point(*place, keys["t"], keys["o"], keys.get("S", ""))] += count

    joined: dict[Point, int] = {}
    for point, count in sorted(code.items()):
        if point.kind == "toggle":
            bit = Point(point.file, point.line, point.column, "toggle", point.name[: -len(":0->1")])
            joined[bit] = min(count, joined.get(bit, count))
        else:
            joined[point] = count

    checkers: Counter[str] = Counter()
    for keys, count in records(counts.with_suffix(".instances")):
        # The chip is the same chip on any board.
        checkers[re.sub(r"^TOP\.(.*\.(?=u_top\.))?", "", keys["h"])] += count
    return RtlCoverage(joined, bins, checkers)


def numbers_in(ranges: str) -> Iterator[int]:
    for part in filter(None, ranges.split(",")):
        first, _, last = part.partition("-")
        yield from range(int(first), int(last or first) + 1)


def write_lcov(code: dict[Point, int], path: Path) -> None:
    """Branches and the terms of expressions are both lcov's branches. It has no toggles."""
    lines: dict[str, dict[int, int]] = {point.file: {} for point in code}
    branches: dict[str, list[str]] = {file: [] for file in lines}
    for point, count in code.items():
        own = lines[point.file]
        if point.kind in ("line", "branch"):
            for number in numbers_in(point.lines):
                own[number] = min(count, own.get(number, count))
        if point.kind in ("branch", "expr"):
            branches[point.file].append(f"BRDA:{point.line},0,{len(branches[point.file])},{count}")
    with path.open("w") as out:
        for file, own in lines.items():
            counted = [f"DA:{number},{count}" for number, count in sorted(own.items())]
            if counted:
                print(f"SF:{file}", *counted, *branches[file], "end_of_record", sep="\n", file=out)
