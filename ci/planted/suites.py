"""Counts the shallow planted bugs that each suite made by `gen` catches, of those that the shipped version's does.

Filecoin's actors have their numbers compiled in, so only `relay` and `mead` have an adapter for any version.
"""

import argparse
import json
from pathlib import Path

from plant import Harness
from planting import CONTROL, RULESETS, SHALLOW, WORK, BenchmarkError, read_bugs


def measure(harness: Harness, ruleset: str, suites: Path) -> None:
    work = WORK / ruleset
    plant = RULESETS[ruleset][1](work, SHALLOW)
    adapters = {name: plant(name) for name in [CONTROL, *read_bugs(ruleset, SHALLOW)]}

    def caught(*chosen: str | Path) -> set[str]:
        # The large cases are slow, and are needed only where the others pass.
        parts = ["[!s]*", "s[!c]*", "scale"]
        runs = [[*chosen[1:], "--only", f"{ruleset}/{chosen[0]}/{part}/*"] for part in parts]
        found = {name for name, one in adapters.items() if any(harness.fails(run, one, work / "suite") for run in runs)}
        if CONTROL in found:
            raise BenchmarkError(f"the adapter fails {chosen[0]} with no bug planted")
        return found

    shipped: dict[str, set[str]] = {}
    for folder in sorted((suites / ruleset).iterdir()):
        base = json.loads((suites.parent / f"files/{folder.name}.json").read_text(encoding="utf-8"))["extends"]
        if base not in shipped:
            shipped[base] = caught(base)
        missed = sorted(shipped[base] - caught(folder.name, folder))
        total = len(shipped[base])
        print(f"{folder.name}: {total - len(missed)} of the {total} that {base} catches", *missed, flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("refstep", type=Path)
    parser.add_argument("suites", type=Path)
    args = parser.parse_args()
    for each in ("relay", "mead"):
        measure(Harness(args.refstep.resolve(), seed=1, cases=0, max_findings=0), each, args.suites.resolve())
