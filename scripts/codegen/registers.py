"""Reads the YAML descriptions of hardware registers and lays them out in memory."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml


class DescriptionError(Exception):
    """A description that cannot be built; the message names the file and the entry."""


def camel(name: str) -> str:
    return "".join(part.capitalize() for part in name.split("_"))


@dataclass
class Field:
    name: str
    doc: str
    bits: int
    count: int
    signed: bool
    table: bool
    access: str
    chip: str  # the only one that has it, or empty
    minimum: int
    maximum: int
    defaults: list[int]
    words: int  # of one element
    offset: int  # in words, from the block's base
    storage_bits: int

    @property
    def end(self) -> int:
        return self.offset + self.words * self.count

    @property
    def c_type(self) -> str:
        return f"{'' if self.signed else 'u'}int{self.storage_bits}_t"


@dataclass
class Block:
    name: str
    doc: str
    base: int  # in words
    fields: list[Field]
    size: int  # in words, padded to a whole 32 bits
    chip: str

    @property
    def registers(self) -> list[Field]:
        return [field for field in self.fields if not field.table]

    @property
    def tables(self) -> list[Field]:
        return [field for field in self.fields if field.table]


FIELD_KEYS = {"name", "doc", "bits", "count", "signed", "table", "access", "range", "default"}


def only_chip(entry: dict[str, Any]) -> str:
    chip: str = entry.get("chip", "")
    if chip not in ("", "ap0100", "as0260"):
        raise DescriptionError("chip must be ap0100 or as0260, or be left out")
    return chip


def read_field(entry: dict[str, Any], next_word: int, word_bits: int) -> Field:
    if unknown := entry.keys() - FIELD_KEYS - {"chip"}:
        raise DescriptionError(f"unknown keys {sorted(unknown)}")
    bits, count, signed = entry["bits"], entry.get("count", 1), entry.get("signed", False)
    lowest = -(1 << (bits - 1)) if signed else 0
    highest = lowest + (1 << bits) - 1
    minimum, maximum = entry.get("range", (lowest, highest))
    default = entry.get("default", 0)
    defaults = default if isinstance(default, list) else [default] * count
    words = -(-bits // word_bits)
    if len(defaults) != count:
        raise DescriptionError(f"{len(defaults)} defaults for {count} elements")
    if not lowest <= minimum <= min(defaults) <= max(defaults) <= maximum <= highest:
        raise DescriptionError("the default must lie in the range, and the range fit the bits")
    if bits > (word_bits if entry.get("table") else 32):
        raise DescriptionError("too many bits")
    return Field(
        name=entry["name"],
        doc=" ".join(entry["doc"].split()),
        bits=bits,
        count=count,
        signed=signed,
        table=entry.get("table", False),
        access=entry.get("access", "rw"),
        chip=only_chip(entry),
        minimum=minimum,
        maximum=maximum,
        defaults=defaults,
        words=words,
        offset=next_word + -next_word % words,
        storage_bits=words * word_bits,
    )


def read_block(path: Path, word_bits: int) -> Block:
    description = yaml.safe_load(path.read_text())
    fields: list[Field] = []
    for entry in description["fields"]:
        if "chip" in description:
            entry["chip"] = description["chip"]
        try:
            fields.append(read_field(entry, fields[-1].end if fields else 0, word_bits))
        except (DescriptionError, KeyError) as error:
            raise DescriptionError(f"{path}: {entry.get('name')}: {error}") from error
    size = fields[-1].end + -fields[-1].end % (32 // word_bits)
    doc, base = description["doc"].strip(), description.get("base", 0)
    return Block(path.stem, doc, base, fields, size, only_chip(description))


def read_map(folder: Path, word_bits: int) -> list[Block]:
    """All the blocks described in a folder, in address order."""
    blocks = sorted((read_block(p, word_bits) for p in folder.glob("*.yaml")), key=lambda b: b.base)
    for block, following in zip(blocks, blocks[1:], strict=False):
        if block.base + block.size > following.base:
            raise DescriptionError(f"{folder}: {block.name} runs into {following.name}")
    return blocks
