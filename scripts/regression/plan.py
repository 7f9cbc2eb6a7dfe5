"""Holds tests/plan.yaml against what ran and what was covered."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from descriptions import DescriptionError, read_entries


@dataclass
class Requirement:
    name: str
    source: str
    requires: str
    tests: list[str] = field(default_factory=list)
    cover: list[str] = field(default_factory=list)
    not_built: str = ""  # why there is nothing to test
    problems: list[str] = field(default_factory=list)


def read_plan(path: Path) -> list[Requirement]:
    required = {"name": str, "source": str, "requires": str}
    optional = {"tests": list, "cover": list, "not_built": str}
    plan = [Requirement(**entry) for entry in read_entries(path, required, optional)]
    names = [requirement.name for requirement in plan]
    for requirement in plan:
        if names.count(requirement.name) > 1:
            raise DescriptionError(f"{path}: two entries are called '{requirement.name}'")
        if not all(isinstance(name, str) for name in requirement.tests + requirement.cover):
            raise DescriptionError(f"{path}: {requirement.name}: tests and cover must be names")
    return plan


def members(name: str, known: Mapping[str, object]) -> list[str]:
    """A name also stands for all below it: a suite's tests, or a covergroup's bins."""
    return [each for each in known if each == name or each.startswith((name + ".", name + "/"))]


def check_plan(plan: list[Requirement], outcomes: dict[str, str], hits: Mapping[str, int]) -> None:
    for requirement in plan:
        problems = requirement.problems = []
        if not requirement.tests and not requirement.not_built:
            problems.append("it has no test")
        for name in requirement.tests:
            tests = members(name, outcomes)
            if not tests:
                problems.append(f"there is no test {name}")
            problems += [
                f"{test}: {outcomes[test]}" for test in tests if outcomes[test] != "passed"
            ]
        for name in requirement.cover:
            bins = members(name, hits)
            if not bins:
                problems.append(f"there is no cover point {name}")
            if missed := sum(not hits[each] for each in bins):
                problems.append(f"{name}: {missed} of {len(bins)} bins were not hit")
