"""Checks that imports go one way: between the folders of each crate, and between its files."""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Module = tuple[str, ...]

# For each crate, its parts from the lowest up. A part may import only those before it.
LAYERS = {
    "engine": "data kit untyped rulesets registry",
    "vectors": "",
    "conformance": "error summary text threads checksum signals report adapter judge campaign targets commands check",
}


def paths(tree: str, start: Module = ()) -> Iterator[Module]:
    """Each path of a `use` tree."""
    head, brace, rest = tree.partition("{")
    path = start + tuple(part.split()[0] for part in head.split("::") if part.strip())
    if not brace:
        yield path
        return
    depth, branch = 0, ""
    for character in rest.rstrip()[:-1] + ",":
        depth += {"{": 1, "}": -1}.get(character, 0)
        if character != "," or depth:
            branch += character
        elif branch.strip():
            yield from paths(branch, path)
            branch = ""


class Crate:
    def __init__(self, name: str) -> None:
        source = ROOT / name / "src"
        self.code: dict[Module, str] = {}
        for file in source.rglob("*.rs"):
            parts = file.relative_to(source).with_suffix("").parts
            if {"tests", "testing", "deprecated", "main"}.isdisjoint(parts):
                module = tuple(part for part in parts if part not in ("mod", "lib"))
                self.code[module] = re.sub(r"//.*", "", file.read_text(encoding="utf-8"))

    def absolute(self, module: Module, path: Module) -> Module | None:
        match path[0]:
            case "crate":
                return path[1:]
            case "super":
                return self.absolute(module[:-1], path[1:] if path[1] == "super" else ("self", *path[1:]))
            case "self":
                return module + path[1:]
        return module + path if module + path[:1] in self.code else None

    def named(self, module: Module) -> list[Module]:
        code = self.code[module]
        trees = re.findall(r"\buse ([\w\s:{},*]+);", code) + re.findall(r"(?<![$\w:])(?:crate|super)(?:::\w+)+", code)
        return [found for tree in trees for path in paths(tree) if (found := self.absolute(module, path)) is not None]

    def home(self, path: Module) -> Module:
        """The module that defines an item, behind any that pass it on."""
        module = max((path[:length] for length in range(len(path) + 1) if path[:length] in self.code), key=len)
        item = path[len(module) : len(module) + 1]
        passed_on = [other for other in self.named(module) if other[-1:] == item and other != module + item]
        return self.home(passed_on[0]) if item and passed_on else module

    def imports(self, module: Module) -> set[Module]:
        """The modules that it imports, but for those around it and inside it."""
        homes = {self.home(path) for path in self.named(module)}
        return {home for home in homes if home[: len(module)] != module and module[: len(home)] != home}

    def private_items(self, part: str) -> set[str]:
        """The names in a part that only this crate can see."""
        code = "".join(code for module, code in self.code.items() if module[:1] == (part,))
        heads = re.findall(r"pub\(crate\) (use [^;]+|(?:(?:const|fn|struct|enum|trait|type|mod|static) )*\w+)", code)
        trees = [head.removeprefix("use ") if head.startswith("use ") else head.split()[-1] for head in heads]
        return {path[-1] for tree in trees for path in paths(tree)}


def faults(name: str, layers: list[str]) -> Iterator[str]:
    crate = Crate(name)
    graph = {module: crate.imports(module) for module in crate.code}
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        yield "an import circle: " + " <- ".join("::".join(module) for module in error.args[1])
    private = crate.private_items("kit")
    for module, imported in graph.items():
        for other in imported:
            if layers and layers.index(other[0]) > layers.index(module[0]):
                yield f"{'::'.join(module)} imports {'::'.join(other)}, which lies above it"
            is_foreign = other[0] not in ("data", "kit") and other[:2] != module[:2]
            if module[0] == "rulesets" and is_foreign:
                yield f"{'::'.join(module)} imports {'::'.join(other)}; a rule set has only the kit"
        if module[:1] == ("rulesets",):
            for item in sorted(private.intersection(re.findall(r"\w+", crate.code[module]))):
                yield f"{'::'.join(module)} names `{item}` of the kit, which a rule set in another crate cannot use"


if __name__ == "__main__":
    found = [f"{name}: {fault}" for name, layers in LAYERS.items() for fault in faults(name, layers.split())]
    print("\n".join(found) or "imports go one way")
    sys.exit(bool(found))
