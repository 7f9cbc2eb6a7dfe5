"""Prints the area, clocks and worst paths of a nextpnr run; exits 1 if a clock misses timing."""

import json
import re
import sys
from pathlib import Path


def main(folder: Path) -> int:
    report = json.loads((folder / "report.json").read_text())
    luts = re.findall(r"Total LUT4s:\s+(\d+)", (folder / "nextpnr.log").read_text())[0]
    used = {cell: count["used"] for cell, count in report["utilization"].items()}
    print(
        f"{luts} LUT4, {used['TRELLIS_FF']} flip-flops, {used['DP16KD']} block RAMs, "
        f"{used['MULT18X18D']} multipliers"
    )

    missed = False
    for clock, speed in report["fmax"].items():
        met = speed["achieved"] >= speed["constraint"]
        missed |= not met
        verdict = "meets" if met else "MISSES"
        print(f"{clock}: {speed['achieved']:.2f} MHz, {verdict} {speed['constraint']:.2f}")
        for path in report["critical_paths"]:
            if path["from"] == path["to"] == f"posedge {clock}":
                nets = [step["net"] for step in path["path"] if "net" in step]
                print(f"  worst path, {len(nets)} nets: {nets[0][:90]} -> {nets[-1][:90]}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
