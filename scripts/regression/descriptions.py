"""Reads the lists that people write: the test plan, the waivers, and the harmless mutants."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml


class DescriptionError(Exception):
    """The message names the file, the entry and the cause."""


def read_entries(
    path: Path, required: Mapping[str, type], optional: Mapping[str, type]
) -> list[Any]:
    """A YAML list of mappings, with only these keys, each of its type and not empty."""
    try:
        entries = yaml.safe_load(path.read_bytes()) or []
    except (OSError, yaml.YAMLError) as error:
        raise DescriptionError(f"{path}: {' '.join(str(error).split())}") from error
    if not isinstance(entries, list):
        raise DescriptionError(f"{path}: this must be a list")
    types = {**required, **optional}
    for number, entry in enumerate(entries, 1):
        where = f"{path}: entry {number}"
        if not isinstance(entry, dict):
            raise DescriptionError(f"{where} must be a mapping")
        for key in required:
            if not entry.get(key):
                raise DescriptionError(f"{where} has no '{key}'")
        for key, value in entry.items():
            if key not in types:
                raise DescriptionError(f"{where}: '{key}' is not one of {', '.join(types)}")
            if not isinstance(value, types[key]):
                raise DescriptionError(f"{where}: '{key}' must be a {types[key].__name__}")
    return entries
