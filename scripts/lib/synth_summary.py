"""Prints the area, clocks and worst paths of a run; exits 1 if a clock misses timing.

Usage: synth_summary.py FOLDER [REPORT.json]
"""

import json
import re
import sys
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

# What each cell counts as, on the ECP5 and then the Artix-7, whose RAMs are counted in 18 kbit.
COSTS = {
    "LUT4": ("lut4", 1),
    "CCU2C": ("lut4", 2),
    "TRELLIS_DPR16X4": ("lut4", 6),
    "TRELLIS_FF": ("ff", 1),
    "DP16KD": ("bram", 1),
    "MULT18X18D": ("dsp", 1),
    "LUT[1-6]|INV|SRL.*": ("lut4", 1),
    "RAM(32|64)M": ("lut4", 4),
    "FD[RSCP]E(_1)?": ("ff", 1),
    "RAMB18E1": ("bram", 1),
    "RAMB36E1": ("bram", 2),
    "DSP48E1": ("dsp", 1),
}
RESOURCES = ("lut4", "ff", "bram", "dsp")
WRAPPERS = ("u_chip", "u_top", "u_pipeline", "u_ap0100", "gen_ap0100", "u_view")
SERIALIZER_NS = 4.0


def block_of(cell: str) -> str:
    instances = [part for part in cell.split(".")[:-1] if part not in WRAPPERS]
    return instances[0].removeprefix("u_") if instances else "other"


def count_blocks(top: dict[str, Any]) -> dict[str, Counter[str]]:
    blocks: dict[str, Counter[str]] = defaultdict(Counter)
    for name, cell in top["cells"].items():
        for pattern, (resource, cost) in COSTS.items():
            if re.fullmatch(pattern, cell["type"]):
                blocks[block_of(name)][resource] += cost
                break
    return blocks


def print_row(name: str, used: Counter[str]) -> None:
    print(f"{name:<14}" + "".join(f"{used[resource]:>8}" for resource in RESOURCES))


def name_clock(net: str, mhz: float) -> str:
    """A PLL's outputs keep no telling names, so they are known by their frequencies."""
    if "pixclk_in" in net:
        return "sensor"
    if "hispi" in net or 129 < mhz < 131:
        return "hispi"
    for name, lowest, highest in (("extclk", 26, 28), ("system", 44, 49), ("dvi", 370, 372)):
        if lowest < mhz < highest:
            return name
    return "core"


def print_clocks(report: dict[str, Any], fmax: dict[str, float]) -> bool:
    """Fills in fmax, and returns whether every clock meets its target."""
    all_met = True
    for net, speed in sorted(report["fmax"].items()):
        clock = name_clock(net, speed["constraint"])
        fmax[clock] = round(speed["achieved"], 2)
        met = speed["achieved"] >= speed["constraint"]
        all_met &= met
        verdict = "meets" if met else "MISSES"
        print(f"{clock}: {speed['achieved']:.2f} MHz, {verdict} {speed['constraint']:.2f}")
        for path in report["critical_paths"]:
            if path["from"] == path["to"] == f"posedge {net}":
                nets = [step["net"] for step in path["path"] if "net" in step]
                print(f"  worst path, {len(nets)} nets: {nets[0][:70]} -> {nets[-1][:70]}")
    return all_met


def print_serializer(report: dict[str, Any]) -> bool:
    """Whether DVI's words cross to the fast clock well within two of its periods."""
    clocks = {
        f"posedge {net}": name_clock(net, speed["constraint"])
        for net, speed in report["fmax"].items()
    }
    for path in report["critical_paths"]:
        if (clocks.get(path["from"]), clocks.get(path["to"])) == ("core", "dvi"):
            delay: float = sum(step["delay"] for step in path["path"])
            met = delay <= SERIALIZER_NS
            print(f"core to dvi: {delay:.2f} ns, {'meets' if met else 'MISSES'} {SERIALIZER_NS}")
            return met
    return True


def main(folder: Path, report_file: str) -> int:
    modules = json.loads((folder / "netlist.json").read_text())["modules"].values()
    top = next(module for module in modules if module["attributes"].get("top"))
    blocks = count_blocks(top)
    print(f"{'block':<14}{'LUTs':>8}{'FFs':>8}{'RAMs':>8}{'DSPs':>8}")
    for name, used in sorted(blocks.items(), key=lambda block: -block[1]["lut4"]):
        print_row(name, used)

    total: Counter[str] = sum(blocks.values(), Counter())
    log = folder / "nextpnr.log"
    if log.exists():
        total["lut4"] = int(re.findall(r"Total LUT4s:\s+(\d+)", log.read_text())[0])
    print_row("total", total)

    fmax: dict[str, float] = {}
    met = True
    if log.exists():
        timing = json.loads((folder / "report.json").read_text())
        met = print_clocks(timing, fmax) & print_serializer(timing)
    if report_file:
        figures = {resource: total[resource] for resource in RESOURCES}
        Path(report_file).write_text(json.dumps({**figures, "fmax_mhz": fmax}, indent=2) + "\n")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), "".join(sys.argv[2:])))
