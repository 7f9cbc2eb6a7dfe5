"""Reads a chip's table of host variables, and packs its pages into the variable RAM."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml
from registers import DescriptionError, only_chip

ACTS = ("now", "frame", "refresh", "config", "command", "status", "shared", "ignored")


@dataclass
class Variable:
    name: str
    doc: str
    address: int
    size: int  # bytes in one element
    signed: bool
    defaults: list[int]
    acts: str
    chip: str  # the only one that it means anything to, or empty
    fields: dict[str, int]  # name to mask

    @property
    def count(self) -> int:
        return len(self.defaults)

    @property
    def end(self) -> int:
        return self.address + self.size * self.count

    @property
    def c_type(self) -> str:
        return f"{'' if self.signed else 'u'}int{8 * self.size}_t"


@dataclass
class Page:
    title: str
    address: int
    size: int
    variables: list[Variable]
    offset: int = 0


def read_variable(entry: dict[str, Any]) -> Variable:
    default = entry.get("default", 0)
    if entry["acts"] not in ACTS:
        raise DescriptionError(f"{entry['name']}: unknown value for acts")
    return Variable(
        name=entry["name"],
        doc=" ".join(entry["doc"].split()),
        address=entry["address"],
        size=int(entry["type"][1:]) // 8,
        signed=entry["type"][0] == "s",
        defaults=default if isinstance(default, list) else [default] * entry.get("count", 1),
        acts=entry["acts"],
        chip=only_chip(entry),
        fields=entry.get("fields", {}),
    )


def read_page(entry: dict[str, Any]) -> Page:
    variables = [read_variable(variable) for variable in entry.get("variables", [])]
    return Page(entry["title"], entry["address"], entry["bytes"], variables)


def read_host_map(path: Path) -> tuple[Page, list[Page]]:
    """Returns the hardware registers, which come first, and the pages of variables."""
    registers, *pages = map(read_page, yaml.safe_load(path.read_text()))
    offset = 0
    # Largest first, so that every page is aligned to its size and the hardware needs no adder.
    for page in sorted(pages, key=lambda page: -page.size):
        if page.size.bit_count() != 1 or page.size > 1024 or page.address % 1024:
            raise DescriptionError(f"{path}: {page.title}: not a page, or not a power of two")
        page.offset = offset
        offset += page.size
        free = page.address
        for variable in page.variables:
            if variable.address < free or variable.end > page.address + page.size:
                raise DescriptionError(f"{path}: {variable.name} overlaps or leaves its page")
            free = variable.end
    return registers, pages
