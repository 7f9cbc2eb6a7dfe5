"""Splits the tests into shards, runs them here or under Slurm, and collects what comes back."""

import json
import os
import shlex
import shutil
import subprocess
import sys
import uuid
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self
from xml.etree import ElementTree

LONGEST_TEST_SECONDS = 1800


@dataclass
class Run:
    """All that a shard needs, so that it can run on any machine that sees the same files."""

    build: str
    coverage_tool: str
    seed: int
    tests: list[str]  # all of the build's, in CTest's order
    shards: list[list[int]]  # indices into them
    token: str  # tells this run's results from a straggler's of an earlier one

    @classmethod
    def load(cls, folder: Path) -> Self:
        return cls(**json.loads((folder / "run.json").read_text()))


def shard_folder(folder: Path, index: int) -> Path:
    return folder / "shards" / str(index)


def list_tests(build: Path, *options: str) -> list[str]:
    command = ["ctest", "--test-dir", str(build), "--show-only=json-v1", *options]
    return [test["name"] for test in json.loads(subprocess.check_output(command))["tests"]]


def prepare(folder: Path, build: Path, coverage_tool: str, seed: int, count: int, only: str) -> Run:
    tests = list_tests(build)
    wanted = set(list_tests(build, "-R", only))
    chosen = [index for index, name in enumerate(tests) if name in wanted]
    # Slow tests are neighbours, so dealing them out like cards evens the shards.
    shards = [chosen[first::count] for first in range(min(count, len(chosen)))]
    run = Run(str(build.resolve()), coverage_tool, seed, tests, shards, uuid.uuid4().hex)
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "shards").mkdir(parents=True)
    (folder / "run.json").write_text(json.dumps(asdict(run)))
    return run


def merge_counts(run: Run, sources: list[Path], target: Path) -> None:
    """Adds up each kind of counter, from files named *.dat, *.instances and *.prof*."""
    for suffix in (".dat", ".instances"):
        if files := [path for path in sources if path.suffix == suffix]:
            merged = target.with_suffix(suffix)
            subprocess.run([run.coverage_tool, "--write", merged, *files], check=True)
    if files := [path for path in sources if path.suffix.startswith(".prof")]:
        merged = target.with_suffix(".profdata")
        subprocess.run(["llvm-profdata", "merge", "-o", merged, *files], check=True)


def run_shard(folder: Path, index: int) -> None:
    run = Run.load(folder)
    own = shard_folder(folder, index).resolve()
    raw = own / "raw"
    shutil.rmtree(own, ignore_errors=True)
    raw.mkdir(parents=True)
    # CTest keeps state in the folder that it runs from, which shards must not share.
    (own / "CTestTestfile.cmake").write_text(f"subdirs([[{run.build}]])\n")
    numbers = ",".join(str(test + 1) for test in run.shards[index])
    command = ["ctest", "--test-dir", str(own), "-I", f"0,0,1,{numbers}", "-j", "1"]
    command += ["--output-on-failure", "--output-junit", "junit.xml"]
    command += ["--timeout", str(LONGEST_TEST_SECONDS)]
    environment = os.environ | {
        "IFP_SEED": str(run.seed),
        "IFP_COVERAGE_DIR": str(raw),
        "LLVM_PROFILE_FILE": str(raw / "%m.profraw"),
    }
    with (own / "log").open("w") as log:
        subprocess.run(command, env=environment, stdout=log, stderr=subprocess.STDOUT)
    if not (own / "junit.xml").exists():
        sys.exit(f"shard {index}: CTest left no results; see {own / 'log'}")
    merge_counts(run, list(raw.iterdir()), own / "counts")
    shutil.rmtree(raw)
    (own / "done").write_text(run.token)


def shard_command(folder: Path) -> list[str]:
    return [sys.executable, "-B", str(Path(__file__).resolve()), str(folder.resolve())]


def run_here(folder: Path, run: Run, jobs: int) -> None:
    def launch(index: int) -> None:
        subprocess.run([*shard_command(folder), str(index)])
        print(f"shard {index} of 0 to {len(run.shards) - 1} has ended", flush=True)

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(launch, range(len(run.shards))))


def run_on_slurm(folder: Path, run: Run) -> None:
    """The exit status is ignored: only a shard's own results count."""
    script = shlex.join(shard_command(folder)) + ' "$SLURM_ARRAY_TASK_ID"'
    array = ["--job-name=ifp-signoff", f"--array=0-{len(run.shards) - 1}", "--cpus-per-task=1"]
    log = folder.resolve() / "shards" / "slurm-%a.log"
    subprocess.run(["sbatch", "--wait", *array, f"--output={log}", "--wrap", script])


@dataclass
class Results:
    outcomes: dict[str, str]  # by test: passed, failed, skipped, lost or left out
    lost_shards: list[int]


def outcome_of(case: ElementTree.Element) -> str:
    if case.get("status") == "run":
        return "passed"
    # CTest calls a test that it could not start skipped, too.
    skipped = case.find("skipped")
    return "skipped" if skipped is not None and "SKIP_" in skipped.get("message", "") else "failed"


def read_cases(run: Run, own: Path) -> dict[str, ElementTree.Element]:
    try:
        if (own / "done").read_text() != run.token:
            return {}
        return {c.attrib["name"]: c for c in ElementTree.parse(own / "junit.xml").iter("testcase")}
    except (OSError, ElementTree.ParseError):
        return {}


def collect(folder: Path, run: Run) -> Results:
    """Writes junit.xml and the merged counts.*, from the shards that ran all of their tests."""
    results = Results(dict.fromkeys(sorted(run.tests), "left out"), [])
    cases: dict[str, ElementTree.Element] = {}
    counts: list[Path] = []
    for index, members in enumerate(run.shards):
        names = {run.tests[test] for test in members}
        found = read_cases(run, shard_folder(folder, index))
        if found.keys() == names:
            results.outcomes |= {name: outcome_of(case) for name, case in found.items()}
            cases |= found
            counts += shard_folder(folder, index).glob("counts.*")
            continue
        results.lost_shards.append(index)
        for name in names:
            results.outcomes[name] = "lost"
            cases[name] = ElementTree.Element("testcase", name=name, classname=name)
            ElementTree.SubElement(cases[name], "error", message=f"shard {index} was lost")

    tally = list(results.outcomes.values()).count
    totals = {"failures": tally("failed"), "errors": tally("lost"), "skipped": tally("skipped")}
    suite = ElementTree.Element("testsuite", name="OpenIFP", tests=str(len(cases)))
    suite.attrib |= {key: str(number) for key, number in totals.items()}
    suite.extend(cases[name] for name in sorted(cases))
    ElementTree.ElementTree(suite).write(folder / "junit.xml", "utf-8", xml_declaration=True)
    for stale in folder.glob("counts.*"):
        stale.unlink()
    merge_counts(run, counts, folder / "counts")
    return results


if __name__ == "__main__":
    run_shard(Path(sys.argv[1]), int(sys.argv[2]))
