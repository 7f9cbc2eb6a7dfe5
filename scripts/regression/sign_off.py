"""Runs the regression in the instrumented build, merges its coverage, and judges the result.

Exit status: 0 if every criterion holds, 1 if one does not, 2 for unusable input.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import cpp_coverage
import criteria
import report
import rtl_coverage
import shards
import sources
from descriptions import DescriptionError
from plan import Requirement, check_plan, read_plan
from waivers import Waiver, apply_waivers, read_waivers

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "build/signoff"
BUILD = ROOT / "build/instrumented"
SHARDS_FOR_EACH_JOB = 8


def positive(text: str) -> int:
    if not 0 < int(text) < 2**31:
        raise argparse.ArgumentTypeError("it must be a positive number")
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/signoff", description=__doc__)
    add = parser.add_argument
    add("--seed", type=positive, default=os.environ.get("IFP_SEED", "1"), help="of all stimulus")
    add("--shards", type=positive, help=f"by default {SHARDS_FOR_EACH_JOB} for each core")
    add("--slurm", action="store_true", help="run the shards as a job array, set up by $SBATCH_*")
    add("--only", default=".", metavar="REGEX", help="run only these tests, which cannot sign off")
    add("--report", action="store_true", help="run nothing, and judge the last run again")
    arguments = parser.parse_args()
    if arguments.slurm and not shutil.which("sbatch"):
        parser.error("--slurm needs sbatch, which is not installed")
    if arguments.report and not (FOLDER / "run.json").exists():
        parser.error("--report needs an earlier run")
    return arguments


def revision() -> str:
    command = ["git", "-C", str(ROOT), "describe", "--always", "--dirty"]
    found = subprocess.run(command, capture_output=True, text=True) if shutil.which("git") else None
    return found.stdout.strip() if found and found.returncode == 0 else "unknown"


def run_regression(arguments: argparse.Namespace) -> None:
    origin = {"revision": revision(), "sources": sources.fingerprints(ROOT)}
    subprocess.run([ROOT / "scripts/lib/build_instrumented.sh"], check=True)
    jobs = int(os.environ["JOBS"])
    count = arguments.shards or SHARDS_FOR_EACH_JOB * jobs
    tool = str(BUILD / "verilator_coverage")
    run = shards.prepare(FOLDER, BUILD, tool, arguments.seed, count, arguments.only)
    (FOLDER / "origin.json").write_text(json.dumps(origin))
    if not run.shards:
        raise DescriptionError(f"no test's name matches '{arguments.only}'")
    if arguments.slurm:
        shards.run_on_slurm(FOLDER, run)
    else:
        shards.run_here(FOLDER, run, jobs)


def judge(plan: list[Requirement], waivers: list[Waiver]) -> bool:
    run = shards.Run.load(FOLDER)
    results = shards.collect(FOLDER, run)
    rtl = rtl_coverage.read_coverage(FOLDER / "counts", ROOT)
    rtl_coverage.write_lcov(rtl.code, FOLDER / "rtl.info")
    cpp_coverage.write_lcov(FOLDER / "counts.profdata", BUILD, ROOT, FOLDER / "cpp.info")
    cpp = cpp_coverage.read_lines(FOLDER / "cpp.info")
    measured = {point.file for point in rtl.code} | {file for file, _ in cpp}
    origin = json.loads((FOLDER / "origin.json").read_text())
    waived = apply_waivers(waivers, rtl.code, ROOT)
    fired = criteria.fired_assertions(results.outcomes, ROOT)
    check_plan(plan, results.outcomes, dict(rtl.bins) | dict(rtl.checkers) | fired)

    judged = [
        criteria.all_hit("Sources as they were run", sources.unchanged(origin["sources"], ROOT)),
        *criteria.test_criteria(results),
        criteria.plan_criterion(plan),
        criteria.files_criterion(measured, BUILD, ROOT),
        *criteria.code_criteria(rtl.code, waivers, waived, ROOT),
        *criteria.cpp_criteria(cpp),
        *criteria.functional_criteria(rtl, fired, ROOT),
    ]
    about = {
        "revision": origin["revision"],
        "seed": run.seed,
        "shards": len(run.shards),
    }
    report.write_json(FOLDER / "signoff.json", about, judged)
    report.write_html(FOLDER, about, judged, plan, waivers, rtl.bins)
    for lcov in ("rtl.info", "cpp.info"):
        report.annotate_sources(FOLDER / lcov, ROOT)
    report.print_summary(judged)
    return all(each.holds for each in judged)


def main() -> int:
    arguments = parse_arguments()
    # A run that fails early must not leave the last verdict standing.
    for verdict in ("signoff.json", "index.html"):
        (FOLDER / verdict).unlink(missing_ok=True)
    try:
        plan = read_plan(ROOT / "tests/plan.yaml")
        waivers = read_waivers(ROOT / "tests/waivers.yaml")
        if not arguments.report:
            run_regression(arguments)
        signed_off = judge(plan, waivers)
    except (DescriptionError, subprocess.CalledProcessError) as error:
        print(f"signoff: {error}", file=sys.stderr)
        return 2
    page = (FOLDER / "index.html").relative_to(ROOT)
    print(f"{'Signed off' if signed_off else 'NOT signed off'}. The report is {page}")
    return 0 if signed_off else 1


if __name__ == "__main__":
    sys.exit(main())
