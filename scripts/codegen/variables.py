"""Reads a chip's table of host variables, and packs its pages into the variable RAM."""

from dataclasses import dataclass, replace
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
    shared: bool = False  # it is another map's, and lies where that has it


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


@dataclass
class HostMap:
    source: str
    registers: Page  # in hardware
    pages: list[Page]
    start: int  # of its own pages in the variable RAM
    end: int


def read_page(entry: dict[str, Any], base: HostMap | None) -> Page:
    if base is not None and "shares" in entry:
        page = next(page for page in base.pages if page.title == entry["shares"])
        left_out = entry.get("except", [])
        if unknown := set(left_out) - {variable.name for variable in page.variables}:
            raise DescriptionError(f"{page.title} has no {sorted(unknown)}")
        kept = [v for v in page.variables if not v.chip and v.name not in left_out]
        return replace(page, variables=kept, shared=True)
    variables = [read_variable(variable) for variable in entry.get("variables", [])]
    return Page(entry["title"], entry["address"], entry["bytes"], variables)


def read_host_map(path: Path, base: HostMap | None = None) -> HostMap:
    """The first entry has the hardware registers. The pages follow those of `base` in the RAM."""
    registers, *pages = (read_page(entry, base) for entry in yaml.safe_load(path.read_text()))
    start = offset = 0 if base is None else base.end + -base.end % 1024
    # Largest first, so that every page is aligned to its size and the hardware needs no adder.
    for page in sorted((page for page in pages if not page.shared), key=lambda page: -page.size):
        if page.size.bit_count() != 1 or page.size > 1024 or page.address % 1024:
            raise DescriptionError(f"{path}: {page.title}: not a page, or not a power of two")
        page.offset = offset
        offset += page.size
        free = page.address
        for variable in page.variables:
            if variable.address < free or variable.end > page.address + page.size:
                raise DescriptionError(f"{path}: {variable.name} overlaps or leaves its page")
            free = variable.end
    return HostMap(path.name, registers, pages, start, offset)
