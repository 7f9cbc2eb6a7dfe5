"""Lists the clock crossings of a flat Yosys netlist; exits 1 if one is not in a shared cell.

A register's cone of logic may hold only registers of its own clock, unless it is in one of the
cells below. Only ifp_ram's contents may cross. A pin counts as a clock of its own, apart from the
sensor's video buses.
"""

import json
import re
import sys
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path
from typing import Any

Cell = dict[str, Any]
Bit = int | str

SHARED_CELLS = ("ifp_cdc_level", "ifp_cdc_reset", "ifp_cdc_serializer", "ifp_clock_gate")
SENSOR_BUSES = {
    **dict.fromkeys(("fv_in_i", "lv_in_i", "din_i"), "pixclk_in_i"),
    **dict.fromkeys(("hispi_valid_i", "hispi_data_i"), "hispi_clk_i"),
}
PIN = "a pin"
STORED = "words stored on "


class Netlist:
    def __init__(self, module: Cell) -> None:
        self.cells: dict[str, Cell] = module["cells"]
        self.names: dict[Bit, str] = {}
        for name, net in sorted(module["netnames"].items(), key=lambda net: -net[0].count(".")):
            if not net["hide_name"]:
                self.names.update(dict.fromkeys(net["bits"], name))

        self.drivers = {
            bit: name for name, cell in self.cells.items() for bit in self.bits(cell, "output")
        }
        self.pins = {
            bit: SENSOR_BUSES.get(name, PIN)
            for name, port in module["ports"].items()
            if port["direction"] != "output"
            for bit in port["bits"]
        }
        self.writers: dict[str, set[str]] = defaultdict(set)
        for cell in self.cells.values():
            if cell["type"].startswith("$memwr"):
                self.writers[cell["parameters"]["MEMID"]].add(f"{STORED}{self.clock_of(cell)}")
        self.sources_of_cell = cache(self.trace_cell)

    @staticmethod
    def bits(cell: Cell, direction: str) -> list[Bit]:
        return [
            bit
            for port, bits in cell["connections"].items()
            if cell["port_directions"][port] == direction and port not in ("CLK", "SCLK")
            for bit in bits
        ]

    def clock_of(self, cell: Cell) -> str | None:
        clock = cell["connections"].get("CLK") or cell["connections"].get("SCLK") or ["x"]
        return self.names[clock[0]] if isinstance(clock[0], int) else None

    def sources(self, bit: Bit) -> frozenset[str]:
        if bit in self.pins:
            return frozenset([self.pins[bit]])
        return self.sources_of_cell(self.drivers[bit]) if bit in self.drivers else frozenset()

    def trace_cell(self, name: str) -> frozenset[str]:
        cell = self.cells[name]
        if clock := self.clock_of(cell):
            return frozenset([clock])
        # A PLL's lock is as asynchronous as a pin.
        return self.inputs_of(cell) if cell["type"].startswith("$") else frozenset([PIN])

    def inputs_of(self, cell: Cell) -> frozenset[str]:
        # A parameter may have tied a selector.
        if cell["type"] == "$mux" and (select := cell["connections"]["S"][0]) in ("0", "1"):
            return frozenset().union(*map(self.sources, cell["connections"]["AB"[int(select)]]))
        stored = self.writers[cell["parameters"]["MEMID"]] if "$memrd" in cell["type"] else set()
        return frozenset(stored).union(*map(self.sources, self.bits(cell, "input")))

    def comes_through_logic(self, cell: Cell, clock: str) -> bool:
        """Logic between a register and its synchroniser can glitch."""
        return any(
            self.sources(bit) - {clock, PIN} and not self.clock_of(self.cells[self.drivers[bit]])
            for bit in cell["connections"]["D"]
            if bit in self.drivers
        )


def main(path: Path) -> int:
    sys.setrecursionlimit(100_000)
    modules = json.loads(path.read_text())["modules"].values()
    netlist = Netlist(next(module for module in modules if module["cells"]))
    crossings: Counter[str] = Counter()
    faults = []
    for cell in netlist.cells.values():
        clock = netlist.clock_of(cell)
        if clock is None:
            continue
        place = cell["attributes"].get("src", "")
        module = "".join(re.findall(r"(\w+)\.s?v", place)[:1])
        for source in netlist.inputs_of(cell) - {clock, STORED + clock}:
            crossing = f"{source} -> {clock}"
            if module not in (("ifp_ram",) if source.startswith(STORED) else SHARED_CELLS):
                faults.append(f"{place}: {crossing} is not in a shared cell")
            elif module == "ifp_cdc_level" and netlist.comes_through_logic(cell, clock):
                faults.append(f"{place}: {crossing} passes logic before its synchroniser")
            else:
                crossings[f"{crossing}, in {module}"] += 1

    if not crossings:
        faults.append("no crossing was found: is the netlist flat?")
    for crossing, count in sorted(crossings.items()):
        print(f"  {crossing}: {count}")
    for fault in sorted(set(faults)):
        print(f"  FAULT {fault}")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
