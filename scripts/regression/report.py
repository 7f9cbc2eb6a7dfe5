"""Writes a sign-off for programs, for browsers and for the terminal."""

import json
import subprocess
from collections import Counter
from pathlib import Path

import jinja2
from criteria import Criterion
from plan import Requirement
from waivers import Waiver

SHOWN_ON_THE_TERMINAL = 8


def write_json(path: Path, run: dict[str, object], criteria: list[Criterion]) -> None:
    """Only `run` depends on how the tests were split."""
    figures = [
        {
            "name": each.name,
            "holds": each.holds,
            "goal_percent": each.goal,
            "percent": each.percent(),
            "percent_without_waivers": each.percent(with_waivers=False),
            "met": each.met,
            "total": each.total,
            "waived": each.waived,
            "missed": each.missed,
            "notes": each.notes,
        }
        for each in criteria
    ]
    signed_off = all(each.holds for each in criteria)
    document = {"version": 1, "signed_off": signed_off, "run": run, "criteria": figures}
    path.write_text(json.dumps(document, indent=1) + "\n")


def write_html(
    folder: Path,
    run: dict[str, object],
    criteria: list[Criterion],
    plan: list[Requirement],
    waivers: list[Waiver],
    bins: Counter[str],
) -> None:
    groups: dict[str, list[int]] = {}
    for name, count in sorted(bins.items()):
        groups.setdefault(".".join(name.split(".")[:2]), []).append(count)
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
    )
    page = templates.get_template("report.html.j2")
    values = {"criteria": criteria, "plan": plan, "waivers": waivers, "groups": groups}
    (folder / "index.html").write_text(page.render(values, run=run))


def annotate_sources(lcov: Path, root: Path) -> None:
    if lcov.stat().st_size:
        command = ["genhtml", "--quiet", "--branch-coverage", "--no-function-coverage"]
        subprocess.run([*command, "-o", lcov.with_suffix(""), lcov], cwd=root, check=True)


def print_summary(criteria: list[Criterion]) -> None:
    for each in criteria:
        figure = f"{each.met:>6} of {each.total:<6} {each.percent():6.2f}%"
        if each.waived:
            figure += f"  ({each.percent(with_waivers=False):.2f}% without waivers)"
        print(f"{'ok    ' if each.holds else 'FAILED'}  {each.name:<32}{figure}")
        if skipped := sum(note.endswith(": skipped") for note in each.notes):
            print(f"          {skipped} more were skipped")
        reasons = [note for note in each.notes if "lost" in note] + each.missed
        for reason in [] if each.holds else reasons[:SHOWN_ON_THE_TERMINAL]:
            print(f"          {reason[:200]}")
