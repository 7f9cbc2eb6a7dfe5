"""Plants small random faults in a copy of the RTL, and counts those that the tests catch.

Exit status: 0 if they catch 95% of at least 150 that change behaviour, 1 if not, 2 for unusable
input.
"""

import argparse
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from descriptions import DescriptionError, read_entries
from faults import Fault, choose, plant, possible_faults
from sources import source_names

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "build/mutation"
SOURCE, BUILD = FOLDER / "source", FOLDER / "build"
GOAL, FEWEST_FAULTS = 95, 150

SUITES = ("stage", "csi2", "jpeg", "bare", "system", "board")
STAGES = re.compile(
    r"rtl/(pipeline/ifp_(?!pipeline)|stats/|sensor/ifp_hispi"
    r"|output/ifp_(crop|scale|bars|warp|overlay|composite|sine))"
)
HANG_SECONDS = 600


@dataclass
class Test:
    name: str
    suite: str
    command: list[str]
    seconds: float = 0
    files: set[str] = field(default_factory=set)

    def passes(
        self, mutant: int, seconds: float, files_used: Path = Path(os.devnull)
    ) -> bool | None:
        """None if it takes longer than that."""
        switches = {"IFP_MUTANT": str(mutant), "IFP_FILES_USED": str(files_used)}
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(
            self.command,
            cwd=SOURCE,
            env=os.environ | switches,
            stdout=quiet,
            stderr=quiet,
            start_new_session=True,
        )
        try:
            return process.wait(seconds) == 0
        except subprocess.TimeoutExpired:
            return None
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def build_with(faults: list[Fault], jobs: int) -> None:
    """Files that come out the same keep their dates, so that a second build is short."""
    names = source_names(ROOT)
    for old in SOURCE.rglob("*"):
        if old.is_file() and str(old.relative_to(SOURCE)) not in names:
            old.unlink()
    for name in names:
        content, copy = (ROOT / name).read_bytes(), SOURCE / name
        if name.startswith("rtl/") and name.endswith(".sv"):
            content = plant(name, content.decode(), faults).encode()
        elif name == "rtl/lint.vlt":
            content += b"lint_off\nlint_off -rule UNOPTFLAT\n"
        if not copy.exists() or copy.read_bytes() != content:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
            shutil.copymode(ROOT / name, copy)
    configure = ["cmake", "-S", str(SOURCE), "-B", str(BUILD), "-G", "Ninja", "--log-level=WARNING"]
    subprocess.run([*configure, f"-DIFP_VENV={sys.prefix}"], check=True)
    targets = [f"{suite}_tests" for suite in SUITES]
    subprocess.run(["cmake", "--build", BUILD, "-j", str(jobs), "--target", *targets], check=True)


def try_tests(longest: float, jobs: int) -> list[Test]:
    """With no fault on. Keeps those that use the RTL and are quick enough."""
    tests = []
    for suite in SUITES:
        listing = ["ctest", "--test-dir", str(BUILD), "--show-only=json-v1", "-L", f"^{suite}$"]
        for test in json.loads(subprocess.check_output(listing))["tests"]:
            # These only check what a failure leaves behind.
            if "Failure." not in test["name"]:
                tests.append(Test(test["name"], suite, test["command"]))

    def try_one(number: int) -> None:
        test, used, start = tests[number], FOLDER / f"used-{number}", time.monotonic()
        used.write_text("")
        passed = test.passes(0, longest if test.suite == "system" else HANG_SECONDS, used)
        if passed is False:
            raise DescriptionError(f"{test.name} fails with no fault on, so it can show nothing")
        test.seconds = time.monotonic() - start
        test.files = set(used.read_text().split()) if passed else set()
        used.unlink()

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(try_one, range(len(tests))))
    return [test for test in tests if test.files]


def suites_for(file: str) -> tuple[str, ...]:
    """A survivor meets every test that has its module, so it is spared those far above it."""
    if file.startswith("rtl/boards/"):
        return ("board",)
    return SUITES[:-2] if STAGES.match(file) else SUITES[:-1]


def catches(test: Test, mutant: int) -> bool:
    """A hang counts, unless the machine has become so slow that the test hangs with no fault."""
    limit = 5 * test.seconds + 20
    passed = test.passes(mutant, limit)
    return bool(test.passes(0, limit)) if passed is None else not passed


def hunt(
    number: int, fault: Fault, tests: list[Test], kills: Counter[tuple[str, str]], likely: str
) -> str:
    """The name of a test that catches it, if any does."""
    suites = suites_for(fault.file)
    in_package = fault.file.endswith("_pkg.sv")
    chosen = [t for t in tests if t.suite in suites and (in_package or fault.file in t.files)]
    chosen.sort(
        key=lambda t: (
            t.name != likely,
            -kills[fault.file, t.name],
            suites.index(t.suite),
            t.seconds,
        )
    )
    for test in chosen:
        if catches(test, number):
            kills[fault.file, test.name] += 1
            return test.name
    return ""


def read_harmless(possible: list[Fault]) -> dict[tuple[str, str, str], str]:
    path = ROOT / "tests/harmless_faults.yaml"
    entries = read_entries(path, {"file": str, "was": str, "now": str, "reason": str}, {})
    known = {(fault.file, fault.was, fault.now) for fault in possible}
    harmless = {(entry["file"], entry["was"], entry["now"]): entry["reason"] for entry in entries}
    for file, was, _ in harmless.keys() - known:
        raise DescriptionError(f"{path}: {file} no longer has that fault of '{was}'")
    return harmless


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/mutate", description=__doc__)
    add = parser.add_argument
    add("--count", type=int, default=320, help="of faults")
    add("--seed", type=int, default=1, help="of their choice")
    add("--longest", type=float, default=6, metavar="SECONDS", help="of a system test")
    return parser.parse_args()


def main() -> int:
    arguments, jobs = parse_arguments(), int(os.environ["JOBS"])
    possible = possible_faults(ROOT)
    harmless = read_harmless(possible)
    faults = choose(possible, max(arguments.count, 0), arguments.seed)
    results = FOLDER / "faults.jsonl"
    caught: dict[tuple[str, str, str], str] = {}  # by the last run, which only orders the tests
    if results.exists():
        for entry in map(json.loads, results.read_text().splitlines()):
            caught[entry["file"], entry["was"], entry["now"]] = entry["caught_by"]

    build_with(faults, jobs)
    tests = try_tests(arguments.longest, jobs)
    print(
        f"{len(faults)} of {len(possible)} possible faults, against {len(tests)} tests", flush=True
    )
    kills: Counter[tuple[str, str]] = Counter()
    results.write_text("")

    def judge(number: int, fault: Fault) -> str:
        key = (fault.file, fault.was, fault.now)
        by = "" if key in harmless else hunt(number, fault, tests, kills, caught.get(key, ""))
        verdict = "harmless" if key in harmless else "caught" if by else "SURVIVED"
        entry = {"mutant": number, "file": fault.file, "line": fault.line, "was": fault.was}
        with results.open("a") as log:
            print(
                json.dumps(entry | {"now": fault.now, "verdict": verdict, "caught_by": by}),
                file=log,
            )
        detail = (
            f"\n      was  {fault.was}\n      now  {fault.now}" if verdict == "SURVIVED" else ""
        )
        print(f"{number:4}  {verdict:8}  {fault.file}:{fault.line}  {by}{detail}", flush=True)
        return verdict

    with ThreadPoolExecutor(jobs) as pool:
        tally = Counter(pool.map(judge, range(1, len(faults) + 1), faults))
    harmful = tally["caught"] + tally["SURVIVED"]
    print(
        f"Caught {tally['caught']} of {harmful}; {tally['harmless']} more are listed as harmless."
    )
    return 0 if harmful >= FEWEST_FAULTS and 100 * tally["caught"] >= GOAL * harmful else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (DescriptionError, subprocess.CalledProcessError) as error:
        print(f"mutate: {error}", file=sys.stderr)
        sys.exit(2)
