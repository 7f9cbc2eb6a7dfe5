"""Lines of the model and the firmware, from clang's counters."""

import subprocess
from pathlib import Path


def write_lcov(profile: Path, build: Path, root: Path, path: Path) -> None:
    if not profile.exists():
        path.write_text("")
        return
    first, *others = [build / "ifp", *sorted(build.glob("*_tests"))]
    command = ["llvm-cov", "export", "-format=lcov", "-skip-functions", f"-instr-profile={profile}"]
    command += [str(first), *(f"-object={program}" for program in others), str(root / "model")]
    path.write_text(subprocess.check_output(command, text=True).replace(f"SF:{root}/", "SF:"))


def read_lines(path: Path) -> dict[tuple[str, int], int]:
    lines = {}
    for record in path.read_text().splitlines():
        tag, _, value = record.partition(":")
        if tag == "SF":
            file = value
        elif tag == "DA":
            number, count = value.split(",")[:2]
            lines[file, int(number)] = int(count)
    return lines
