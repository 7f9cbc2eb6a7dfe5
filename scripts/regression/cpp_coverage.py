"""Lines of the model and the firmware, from clang's counters."""

import re
import subprocess
from os.path import relpath
from pathlib import Path


def write_lcov(profile: Path, build: Path, root: Path, path: Path) -> None:
    if not profile.exists():
        path.write_text("")
        return
    first, *others = [build / "ifp", *sorted(build.glob("*_tests"))]
    command = ["llvm-cov", "export", "-format=lcov", "-skip-functions", f"-instr-profile={profile}"]
    command += [str(first), *(f"-object={program}" for program in others), str(root / "model")]
    text = subprocess.check_output(command, text=True)
    # With a compiler cache, names can lead from the build's folder.
    path.write_text(re.sub("(?m)^SF:(.*)", lambda name: f"SF:{relpath(name[1], root)}", text))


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
