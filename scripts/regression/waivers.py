"""Applies tests/waivers.yaml, which names the code that no stimulus can reach."""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from descriptions import DescriptionError, read_entries
from rtl_coverage import CODE_KINDS, Point


@dataclass
class Waiver:
    file: str  # a glob
    kind: str
    reason: str
    source: str = ""  # text on the point's line
    point: str = ".*"  # a regular expression for the whole of its name
    partly: bool = False  # tests may reach some of those, which then count as usual
    points: list[Point] = field(default_factory=list)
    stale: str = ""  # why, if it is


@cache
def source_lines(path: Path) -> list[str]:
    return path.read_text().splitlines()


def source_of(point: Point, root: Path) -> str:
    return source_lines(root / point.file)[point.line - 1].strip()


def read_waivers(path: Path) -> list[Waiver]:
    required = {"file": str, "kind": str, "reason": str}
    waivers = [
        Waiver(**entry)
        for entry in read_entries(path, required, {"source": str, "point": str, "partly": bool})
    ]
    for number, waiver in enumerate(waivers, 1):
        if waiver.kind not in CODE_KINDS:
            raise DescriptionError(f"{path}: entry {number}: the kinds are {', '.join(CODE_KINDS)}")
        try:
            re.compile(waiver.point)
        except re.error as error:
            raise DescriptionError(f"{path}: entry {number}: 'point': {error}") from error
    return waivers


def apply_waivers(waivers: list[Waiver], code: dict[Point, int], root: Path) -> set[Point]:
    """Returns the waived points. A stale waiver waives nothing."""
    waived: set[Point] = set()
    for waiver in waivers:
        waiver.points = [
            point
            for point in code
            if point.kind == waiver.kind
            and fnmatchcase(point.file, waiver.file)
            and re.fullmatch(waiver.point, point.name)
            and waiver.source in source_of(point, root)
        ]
        hit = [point for point in waiver.points if code[point]]
        waiver.points = [point for point in waiver.points if not code[point]]
        if not hit and not waiver.points:
            waiver.stale = "it matches nothing"
        elif hit and not (waiver.partly and waiver.points):
            waiver.stale = f"a test reached {hit[0].file}:{hit[0].line} {hit[0].name}"
        elif waived.issuperset(waiver.points):
            waiver.stale = "earlier waivers have all of its points"
        else:
            waived.update(waiver.points)
    return waived
