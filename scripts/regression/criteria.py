"""The criteria of a sign-off, each with its figure and whatever stands against it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from plan import Requirement
from rtl_coverage import Point, RtlCoverage
from shards import Results
from waivers import Waiver, source_of

CODE_GOALS = {
    "line": ("RTL lines", 100),
    "branch": ("RTL branches", 100),
    "expr": ("RTL expressions", 95),
    "toggle": ("RTL toggles", 95),
}
CPP_GOAL = 95

# Verilator counts nothing in a package, and the others run only on the soft CPU.
NEVER_COUNTED = re.compile(r"_pkg\.sv$|^model/firmware/(cpu|patches)/")


@dataclass
class Criterion:
    name: str
    total: int
    missed: list[str]  # one for each of `total` that is not met
    goal: int = 100  # percent
    waived: int = 0  # not in `total`
    notes: list[str] = field(default_factory=list)
    may_be_empty: bool = False

    @property
    def met(self) -> int:
        return self.total - len(self.missed)

    @property
    def holds(self) -> bool:
        return 100 * self.met >= self.goal * self.total and (self.total > 0 or self.may_be_empty)

    def percent(self, with_waivers: bool = True) -> float:
        """Rounded down, so that 100 means all."""
        total = self.total + (0 if with_waivers else self.waived)
        return 10_000 * self.met // total / 100 if total else 100.0 * self.may_be_empty


def all_hit(name: str, hits: Mapping[str, int], goal: int = 100) -> Criterion:
    return Criterion(name, len(hits), sorted(key for key, count in hits.items() if not count), goal)


def test_criteria(results: Results) -> list[Criterion]:
    counted = {name: how for name, how in results.outcomes.items() if how != "skipped"}
    tests = Criterion(
        "Tests, under ASan and UBSan",
        len(counted),
        [f"{name}: {how}" for name, how in counted.items() if how != "passed"],
        waived=len(results.outcomes) - len(counted),
        notes=[f"shard {index} was lost" for index in results.lost_shards]
        + [f"{name}: skipped" for name in results.outcomes if name not in counted],
    )
    proofs = {
        name: how == "passed"
        for name, how in results.outcomes.items()
        if name.startswith("Formal.")
    }
    return [tests, all_hit("Blocks with formal proofs", proofs)]


def plan_criterion(plan: list[Requirement]) -> Criterion:
    """One that is not built, even in part, is never met: at best it is waived."""
    counted = [each for each in plan if each.problems or not each.not_built]
    return Criterion(
        "Requirements of the test plan",
        len(counted),
        [f"{each.name}: {'; '.join(each.problems)}" for each in counted if each.problems],
        waived=len(plan) - len(counted),
        notes=[f"{each.name}: {each.not_built}" for each in plan if each.not_built],
    )


def files_criterion(measured: set[str], build: Path, root: Path) -> Criterion:
    paths = [*root.glob("rtl/**/*.sv"), *build.glob("generated/rtl/ifp_*.sv")]
    paths += root.glob("model/**/*.cpp")
    names = [str(path.relative_to(root)) for path in paths]
    files = {name: name in measured for name in names if not NEVER_COUNTED.search(name)}
    return all_hit("Files that are measured", files)


def code_criteria(
    code: dict[Point, int], waivers: list[Waiver], waived: set[Point], root: Path
) -> list[Criterion]:
    criteria = []
    for kind, (name, goal) in CODE_GOALS.items():
        points = [point for point in code if point.kind == kind]
        counted = [point for point in points if point not in waived]
        missed = [
            f"{point.file}:{point.line}: {point.name}"
            + ("" if kind == "toggle" else f"  in  {source_of(point, root)}")
            for point in counted
            if not code[point]
        ]
        criteria.append(Criterion(name, len(counted), missed, goal, len(points) - len(counted)))

    stale = [
        f"{each.file}, {each.kind} '{each.source}': {each.stale}" for each in waivers if each.stale
    ]
    return [*criteria, Criterion("Waivers that are needed", len(waivers), stale, may_be_empty=True)]


def cpp_criteria(lines: dict[tuple[str, int], int]) -> list[Criterion]:
    groups: dict[str, dict[str, int]] = {"Firmware lines": {}, "Model lines": {}}
    for (file, number), count in lines.items():
        group = "Firmware lines" if file.startswith("model/firmware/") else "Model lines"
        groups[group][f"{file}:{number}"] = count
    return [all_hit(name, hits, CPP_GOAL) for name, hits in groups.items()]


def search_sources(pattern: str, root: Path) -> list[tuple[Path, str]]:
    paths = sorted([*root.glob("rtl/**/*.sv"), *root.glob("tb/**/*.sv")])
    code = {path: re.sub(r'//.*|"[^"\n]*"', "", path.read_text()) for path in paths}
    return [(path, found) for path in paths for found in re.findall(pattern, code[path])]


def fired_assertions(outcomes: dict[str, str], root: Path) -> dict[str, int]:
    """A label must be unique, or one test would vouch for two assertions."""
    fired: dict[str, int] = {}
    for path, label in search_sources(r"(?:(\w+)\s*:\s*)?\bassert\b", root):
        if not label or label in fired:
            fired[f"{path.relative_to(root)}: an assertion has no label of its own {label}"] = 0
        else:
            fired[label] = outcomes.get(f"Fires.{label}") == "passed"
    return fired


def functional_criteria(rtl: RtlCoverage, fired: dict[str, int], root: Path) -> list[Criterion]:
    bins = dict(rtl.bins)
    sampled = {name.partition(".")[0] for name in bins}
    for _, group in search_sources(r"\bcovergroup\s+(\w+)", root):
        if group not in sampled:
            bins[f"{group}: it is in no model that ran"] = 0
    return [
        all_hit("Covergroup bins", bins),
        all_hit("Assertions seen to fire", fired),
        all_hit("Checkers that saw traffic", rtl.checkers),
    ]
