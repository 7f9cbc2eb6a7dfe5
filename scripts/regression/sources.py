"""The files on which the result of a test depends."""

import hashlib
from pathlib import Path

FOLDERS = ("constraints", "model", "rtl", "scripts", "tb", "tests")

# These only judge results.
JUDGES = (
    "scripts/regression/",
    "tests/plan.yaml",
    "tests/waivers.yaml",
    "tests/harmless_faults.yaml",
)


def source_names(root: Path) -> list[str]:
    paths = [root / "CMakeLists.txt", *(p for name in FOLDERS for p in (root / name).rglob("*"))]
    names = [str(path.relative_to(root)) for path in paths if path.is_file()]
    return sorted(name for name in names if "__pycache__" not in name)


def fingerprints(root: Path) -> dict[str, str]:
    names = [name for name in source_names(root) if not name.startswith(JUDGES)]
    return {name: hashlib.sha256((root / name).read_bytes()).hexdigest() for name in names}


def unchanged(before: dict[str, str], root: Path) -> dict[str, bool]:
    now = fingerprints(root)
    return {name: before.get(name) == now.get(name) for name in before | now}
