"""Fails on an include that points up the layout, which it reads from docs/building.md.

Usage: layout.py [ROOT]
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)')
SEARCHED = ["engine", "proofs"]
CHECKER = "proofs/checker/"
ENGINE_LIBRARIES = ("gmp", "flint/", "mpfr", "simdjson")


def layers_of(root: Path) -> list[str]:
    """The folders of the table, each of which may include from those before it."""
    section = (root / "docs/building.md").read_text().partition("\n## Layout\n")[2]
    return re.findall(r"^\| `(\S+/)` \|", section.partition("\n## ")[0], re.MULTILINE)


def layer_of(path: str, layers: list[str]) -> str | None:
    return next((layer for layer in layers if path.startswith(layer)), None)


def fault_of(root: Path, layers: list[str], own: str, mark: str, name: str) -> str | None:
    """What is wrong with including `name` from the layer `own`."""
    found = [f"{folder}/{name}" for folder in SEARCHED if (root / folder / name).is_file()]
    if ".." in name or (not found and (mark == '"' or name.startswith("aliquot/"))):
        return "is no path from engine/ or proofs/"
    other = layer_of(found[0], layers) if found else None
    if own == CHECKER and (other not in (None, CHECKER) or name.startswith(ENGINE_LIBRARIES)):
        return "is the engine's, and the checker shares nothing with it"
    if other is not None and layers.index(other) > layers.index(own):
        return f"is in {other}, which comes after {own}"
    return None


def faults_in(root: Path) -> Iterator[str]:
    layers = layers_of(root)
    for source in sorted(file for top in SEARCHED for file in (root / top).rglob("*.[ch]pp")):
        path = source.relative_to(root).as_posix()
        own = layer_of(path, layers)
        if own is None or (own == "engine/aliquot/" and f"{own}{source.name}" != path):
            yield f"{path}: its folder is not in the layout"
            continue
        for number, line in enumerate(source.read_text().splitlines(), 1):
            include = INCLUDE.match(line)
            if include and (fault := fault_of(root, layers, own, include[1], include[2])):
                yield f"{path}:{number}: {include[2]} {fault}"


if __name__ == "__main__":
    faults = list(faults_in(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1]))
    sys.exit("\n".join(faults) or None)
