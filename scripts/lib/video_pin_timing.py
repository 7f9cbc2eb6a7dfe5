"""Prints the set-up and hold times that the video pins give a host; exits 1 if either is short.

Usage: video_pin_timing.py DELAYS.sdf

nextpnr does not time pins, so this follows its routed delays from the PLL to each of them.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

HALF_PERIOD_NS = 500 / 74.25
LEAST_NS = 2.0
# An allowance: nextpnr gives the global network no delay, and PIXCLK_OUT does not go through it.
CLOCK_NETWORK_NS = 3.0
CORE_CLOCK = "u_clocks.u_second.u_pll/CLKOS"
VIDEO_PIN = re.compile(r"(dout_o|gpio_io|fv_out_o|lv_out_o)[^/]*\$tr_io/I")
CLOCK_PIN = "pixclk_out_o$tr_io/I"

# For each cell's port: the ports that drive it, and the delay from each at every process corner.
Drivers = dict[str, list[tuple[str, list[float]]]]


def read_delays(sdf: Path) -> Drivers:
    drivers: Drivers = defaultdict(list)
    cell = ""
    for line in sdf.read_text().replace("\\", "").splitlines():
        kind, *words = line.replace("(", " ").replace(")", " ").split() or [""]
        if kind == "INSTANCE":
            cell = "".join(words) + "/"
        elif kind in ("INTERCONNECT", "IOPATH"):
            within = cell if kind == "IOPATH" else ""
            delays = [float(picoseconds) / 1000 for picoseconds in words[2].split(":")]
            drivers[within + words[1]].append((within + words[0], delays))
    return drivers


def arrivals(drivers: Drivers, port: str, corner: int, through_registers: bool) -> list[float]:
    """Times after the core clock's edge, along every path from it."""
    if port == CORE_CLOCK:
        return [0.0]
    if port.endswith("/Q") and not through_registers:
        return []
    return [
        time + delays[corner]
        for driver, delays in drivers.get(port, [])
        for time in arrivals(drivers, driver, corner, through_registers)
    ]


def main(sdf: Path) -> int:
    drivers = read_delays(sdf)
    pins = list(filter(VIDEO_PIN.fullmatch, drivers))
    lags = [
        data - clock
        for corner in range(3)
        for clock in arrivals(drivers, CLOCK_PIN, corner, False)
        for pin in pins
        for data in arrivals(drivers, pin, corner, True)
    ]
    set_up = HALF_PERIOD_NS - max(lags) - CLOCK_NETWORK_NS
    hold = HALF_PERIOD_NS + min(lags)
    met = min(set_up, hold) >= LEAST_NS
    verdict = "meets" if met else "MISSES"
    print(f"video pins: {set_up:.1f} ns of set-up and {hold:.1f} of hold, {verdict} {LEAST_NS}")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
