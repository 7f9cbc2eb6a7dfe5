"""Finds the small faults that could be made in the RTL, and plants many at once behind a switch."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyslang.syntax import SyntaxNode, SyntaxTree

OPPOSITES = {"+": "-", "<": "<=", ">": ">=", "==": "!=", "&&": "||", "&": "|", "<<": ">>"}
SWAPS = OPPOSITES | {to: was for was, to in OPPOSITES.items()} | {"^": "|", "<<<": ">>>", "*": "+"}

# Nothing in these is logic, or it must be constant.
LEFT_ALONE = re.compile(
    r".*(Assert|Parameter|RangeSelect|ForVariable).*|InitialBlock|ScopedName|ElementSelect"
)

# Every module reads which fault is on from the environment, and notes that a test has used it.
SWITCH = '  int mutant = $c32("atoi(getenv(\\"IFP_MUTANT\\"))");\n'
NOTE = (
    '  initial $c("if (FILE* f = fopen(getenv(\\"IFP_FILES_USED\\"), \\"a\\"))'
    ' {{ fputs(\\"{}\\\\n\\", f); fclose(f); }}");\n'
)


@dataclass(frozen=True)
class Fault:
    file: str
    line: int
    start: int  # of the statement or expression that it is in
    end: int
    is_statement: bool
    original: str
    faulty: str

    @property
    def was(self) -> str:
        return " ".join(self.original.split())

    @property
    def now(self) -> str:
        return " ".join(self.faulty.split())


def children(node: Any) -> list[Any]:  # noqa: ANN401
    return [child for child in node if isinstance(child, SyntaxNode)]


def span(node: Any) -> tuple[int, int]:  # noqa: ANN401
    where = node.sourceRange if isinstance(node, SyntaxNode) else node.range
    return where.start.offset, where.end.offset


def other_number(literal: str) -> str | None:
    if literal in ("'0", "'1"):
        return "'1" if literal == "'0" else "'0"
    if not (parts := re.fullmatch(r"(?:(\d+'s?)([bdh]))?([\dA-Fa-f_]+)", literal)):
        return None
    size, base, digits = parts.groups()
    value = int(digits, {"b": 2, "h": 16}.get(base, 10)) ^ 1
    return f"{size}{base}{value:{'X' if base == 'h' else base}}" if size else str(value)


def edits(node: Any, text: str) -> Iterator[tuple[int, int, str]]:  # noqa: ANN401
    """The places in an expression that could have been mistyped, and what for."""
    kind: str = node.kind.name
    inner = children(node)
    if kind == "ElementSelect":
        start, end = span(node)
        if (index := text[start + 1 : end - 1]).isdigit() and int(index) > 1:
            yield start, end, f"[{int(index) - 1}]"
    if LEFT_ALONE.fullmatch(kind) or (kind == "InvocationExpression" and "$" in str(inner[0])):
        return
    is_number = kind.endswith(("LiteralExpression", "VectorExpression"))
    if kind in ("UnaryLogicalNotExpression", "UnaryBitwiseNotExpression"):
        yield *span(node.operatorToken), ""
    elif hasattr(node, "right") and (sign := getattr(node, "operatorToken", None)):
        if sign.rawText in SWAPS:
            yield *span(sign), SWAPS[sign.rawText]
    elif is_number and (other := other_number(text[slice(*span(node))])):
        yield *span(node), other
    has_size = kind in ("CastExpression", "MultipleConcatenationExpression")
    for child in inner[has_size:]:
        yield from edits(child, text)


def sites(node: Any, text: str) -> Iterator[tuple[Any, Any]]:  # noqa: ANN401
    """Each statement or expression that can be switched as a whole, with the part to spoil."""
    kind: str = node.kind.name
    inner = children(node)
    name = str(node.prototype.name).strip() if kind == "FunctionDeclaration" else ""
    if name and re.search(rf"localparam[^;]*\b{name}\(", text):
        return
    if LEFT_ALONE.fullmatch(kind) or re.match(r"assign\s+unused_", text[span(node)[0] :]):
        return
    if kind == "ExpressionStatement" and "Assignment" in inner[0].kind.name:
        yield node, inner[0].right
    elif kind == "ReturnStatement":
        yield node, inner[0]
    elif kind == "ContinuousAssign":
        yield inner[0].right, inner[0].right
    elif kind == "NamedPortConnection":
        if inner and node.name.rawText.endswith("_i"):
            yield inner[0], inner[0]
    else:
        for child in inner:
            if kind == "ConditionalStatement" and child.kind.name == "ConditionalPredicate":
                yield child, child
            else:
                yield from sites(child, text)


def possible_faults(root: Path) -> list[Fault]:
    faults = []
    for path in sorted(root.glob("rtl/**/*.sv")):
        text, file = path.read_text(), str(path.relative_to(root))
        tree = SyntaxTree.fromText(text)
        for site, part in sites(tree.root, text):
            start, end = span(site)
            original = text[start:end]
            versions = [text[start:a] + new + text[b:end] for a, b, new in edits(part, text)]
            if children(site) and children(site)[0].kind.name == "NonblockingAssignmentExpression":
                versions.append(";")
            where = (
                file,
                text.count("\n", 0, start) + 1,
                start,
                end,
                "Statement" in site.kind.name,
            )
            faults += [Fault(*where, original, version) for version in versions]
    return faults


def choose(faults: list[Fault], count: int, seed: int) -> list[Fault]:
    """Evenly at random, and by their text, so that an edit elsewhere keeps most of the choice."""

    def rank(fault: Fault) -> bytes:
        return hashlib.sha256(f"{seed} {fault.file} {fault.was} {fault.now}".encode()).digest()

    distinct = {rank(fault): fault for fault in reversed(faults)}
    chosen = [distinct[key] for key in sorted(distinct)[:count]]
    return sorted(chosen, key=lambda fault: (fault.file, fault.start))


def plant(file: str, text: str, faults: list[Fault]) -> str:
    """Fault n of the list is on while IFP_MUTANT is n + 1."""
    by_site: dict[tuple[int, int, bool], list[tuple[str, str]]] = {}
    for number, fault in enumerate(faults, 1):
        if fault.file == file:
            case = (f"ifp_pkg::mutant == {number}", fault.faulty)
            by_site.setdefault((fault.start, fault.end, fault.is_statement), []).append(case)
    for (start, end, is_statement), cases in sorted(by_site.items(), reverse=True):
        if is_statement:
            choices = "".join(f"if ({on}) begin {faulty} end else " for on, faulty in cases)
            switched = f"begin {choices}{text[start:end]} end"
        else:
            choices = "".join(f"{on} ? ({faulty}) : " for on, faulty in cases)
            switched = f"({choices}({text[start:end]}))"
        text = text[:start] + switched + text[end:]
    text = text.replace("package ifp_pkg;\n", "package ifp_pkg;" + SWITCH)
    return text.replace("endmodule", NOTE.format(file) + "endmodule")
