"""Writes the RTL, C++ and manual that follow from the register descriptions.

Usage: generate.py OUTPUT_FOLDER
"""

import sys
from pathlib import Path

import jinja2
from registers import DescriptionError, camel, read_block, read_map

HERE = Path(__file__).parent
ROOT = HERE.parent.parent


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
    templates.globals.update(
        settings=settings,
        statistics=read_block(ROOT / "rtl/regs/statistics.yaml", word_bits=32),
    )

    def render(template: str, target: str, **values: object) -> None:
        path = out / target
        text = templates.get_template(f"{template}.j2").render(values)
        # An untouched file keeps its date, so that nothing is rebuilt for it.
        if not path.exists() or path.read_text() != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    render("regs_pkg.sv", "rtl/ifp_regs_pkg.sv")
    for block in settings:
        render("settings_regs.sv", f"rtl/ifp_{block.name}_regs.sv", block=block)
    render("statistics.h", "regs/statistics.h")
    render("settings.h", "regs/settings.h")
    render("settings_fields.h", "regs/settings_fields.h")


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except DescriptionError as error:
        sys.exit(str(error))
