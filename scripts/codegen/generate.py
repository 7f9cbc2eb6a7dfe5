"""Writes the RTL, C++ and manual that follow from the register descriptions.

Usage: generate.py OUTPUT_FOLDER
"""

import sys
from pathlib import Path

import jinja2
from registers import DescriptionError, camel, read_block, read_map
from variables import read_host_map

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
HEADERS = [
    "settings",
    "settings_fields",
    "statistics",
    "control",
    "control_fields",
    "variable_names",
]


def show_defaults(values: list[int]) -> str:
    return str(values[0]) if len(set(values)) == 1 else ", ".join(map(str, values))


def main(out: Path) -> None:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HERE / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters["camel"] = camel
    settings = read_map(ROOT / "rtl/regs/settings", word_bits=16)
    ap0101 = read_host_map(ROOT / "model/firmware/ap0101_variables.yaml")
    as0260 = read_host_map(ROOT / "model/firmware/as0260_variables.yaml", base=ap0101)
    templates.globals.update(
        settings=settings,
        settings_words={block.chip: block.base + block.size for block in settings},
        statistics=read_block(ROOT / "rtl/regs/statistics.yaml", word_bits=32),
        control=read_block(ROOT / "rtl/regs/control.yaml", word_bits=32),
        ap0101=ap0101,
        as0260=as0260,
        defaults=show_defaults,
    )

    def render(template: str, target: str, **values: object) -> None:
        path = out / target
        text = templates.get_template(f"{template}.j2").render(values)
        # An untouched file keeps its date, so that nothing is rebuilt for it.
        if not path.exists() or path.read_text() != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    render("regs_pkg.sv", "rtl/ifp_regs_pkg.sv")
    render("variables_pkg.sv", "rtl/ifp_variables_pkg.sv")
    for block in settings:
        render("settings_regs.sv", f"rtl/ifp_{block.name}_regs.sv", block=block)
    render("control_regs.sv", "rtl/ifp_control_regs.sv")
    for header in HEADERS:
        render(f"{header}.h", f"regs/{header}.h")
    render("variables.h", "regs/variables.h", map=ap0101, registers="reg", variables="var")
    render("variables.h", "regs/as0260.h", map=as0260, registers="as0260", variables="as0260")
    render("registers.md", "registers.md")


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except DescriptionError as error:
        sys.exit(str(error))
