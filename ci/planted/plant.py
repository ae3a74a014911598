"""Plants bugs in copies of the adapters, one at a time, and measures how soon `refstep fuzz` finds each.

The bugs of a rule set are in RULESET.toml beside this file. The copies, and each run's findings and log, go under
target/planted/. Exits with 1 if a bug is missed or a control finds something, and with 2 if a run cannot be made.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tomllib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ADAPTERS = ROOT / "conformance/adapters"
WORK = ROOT / "target/planted"
CONTROL = "control"

Command = Sequence[str | Path]


class BenchmarkError(Exception):
    """The benchmark itself is broken, so its figures would mean nothing."""


@dataclass(frozen=True)
class Edit:
    name: str
    file: str
    old: str
    new: str

    def apply(self, copy: Path) -> None:
        path = copy / self.file
        text = path.read_text(encoding="utf-8")
        matches = text.count(self.old)
        if matches != 1:
            raise BenchmarkError(f"{self.name}: `old` matches {matches} times in {self.file}, not once")
        path.write_text(text.replace(self.old, self.new), encoding="utf-8")


@dataclass(frozen=True)
class Finding:
    cases: int
    """How many cases ran, up to and including the first that showed it."""
    steps: int
    cause: str


# Gives the command of an adapter that has this bug, or none.
Planter = Callable[[Edit | None], Command]


def read_edits(ruleset: str, table: str) -> list[Edit]:
    document = tomllib.loads((HERE / f"{ruleset}.toml").read_text(encoding="utf-8"))
    edits = [Edit(**entry) for entry in document[table]]
    if len({CONTROL, *(edit.name for edit in edits)}) != len(edits) + 1:
        raise BenchmarkError(f"{ruleset}.toml: the names must differ from each other and from `{CONTROL}`")
    return edits


def run(*command: str | Path) -> None:
    subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=True)


def cargo_build(package: Path, target: Path) -> None:
    run(
        "cargo",
        "build",
        "--quiet",
        "--release",
        "--locked",
        f"--manifest-path={package}/Cargo.toml",
        f"--target-dir={target}",
    )


def edited_copy(source: Path, copy: Path, edits: Sequence[Edit]) -> Path:
    if copy.exists():
        shutil.rmtree(copy)
    # Fresh modification times, so that no cache takes the copy for an earlier one.
    shutil.copytree(source, copy, ignore=shutil.ignore_patterns("target", "__pycache__"), copy_function=shutil.copy)
    for edit in edits:
        edit.apply(copy)
    return copy


def prepare_mead(work: Path) -> Planter:
    def plant(bug: Edit | None) -> Command:
        copy = edited_copy(ADAPTERS / "python", work / "adapter", [bug] if bug else [])
        return [sys.executable, copy / "adapter.py"]

    return plant


def prepare_relay(work: Path) -> Planter:
    adapter = ADAPTERS / "solidity"
    if not (adapter / "node_modules").exists():
        run("npm", "ci", "--silent", "--prefer-offline", "--ignore-scripts", "--no-audit", "--prefix", adapter)
    cargo_build(adapter, adapter / "target")

    def plant(bug: Edit | None) -> Command:
        copy = edited_copy(adapter / "contracts", work / "contracts", [bug] if bug else [])
        # A folder for each bug: compile.mjs skips sources that it has already compiled there.
        artifacts = work / "artifacts" / (bug.name if bug else CONTROL)
        run("node", adapter / "compile.mjs", copy, artifacts)
        return [adapter / "target/release/refstep-adapter-solidity", "--artifacts", artifacts]

    return plant


def prepare_datacap(work: Path) -> Planter:
    """A build takes too long to repeat, so one binary holds every bug, and REFSTEP_PLANTED turns one on."""
    adapter = ADAPTERS / "filecoin"
    bugs = read_edits("datacap", "bug")
    for bug in bugs:
        if f'planted("{bug.name}")' not in bug.new:
            raise BenchmarkError(f'{bug.name}: `new` is not guarded by planted("{bug.name}")')
    copy = edited_copy(adapter, work / "adapter", [])
    shutil.copy(HERE / "planted.rs", copy / "src")
    for edit in read_edits("datacap", "setup") + bugs:
        edit.apply(copy)
    # The real adapter's target folder has the dependencies compiled already.
    cargo_build(copy, adapter / "target")
    binary = adapter / "target/release/refstep-planted-filecoin"
    return lambda bug: ["env", f"REFSTEP_PLANTED={bug.name if bug else ''}", binary]


RULESETS: dict[str, tuple[str, Callable[[Path], Planter]]] = {
    "datacap": ("datacap/actors-v8", prepare_datacap),
    "relay": ("relay", prepare_relay),
    "mead": ("mead", prepare_mead),
}


@dataclass(frozen=True)
class Fuzzer:
    refstep: Path
    seed: int
    cases: int

    def first_finding(self, only: str, adapter: Command, out: Path) -> Finding | None:
        if out.exists():
            shutil.rmtree(out)
        out.mkdir(parents=True)
        report, log = out / "report.json", out / "log.txt"
        command: list[str | Path] = [self.refstep, "fuzz", "--only", only, "--seed", str(self.seed)]
        command += ["--cases", str(self.cases), "--max-findings", "1", "--out", out / "findings", "--json", report]
        with log.open("wb") as output:
            status = subprocess.run([*command, "--", *adapter], cwd=ROOT, stdout=output, stderr=output).returncode
        if status not in (0, 1) or not report.exists():
            raise BenchmarkError(f"the fuzzer exited with {status}; see {log}")
        findings = json.loads(report.read_text(encoding="utf-8"))["findings"]
        if bool(findings) != bool(status):
            raise BenchmarkError(f"the fuzzer exited with {status} and {len(findings)} findings; see {log}")
        found = (Finding(entry["case"] + 1, entry["steps"], entry["cause"]) for entry in findings)
        return min(found, key=lambda finding: finding.cases, default=None)


def print_row(name: str, cases: int | str, steps: int | str, cause: str) -> None:
    print(f"{name:<48} {cases:>6} {steps:>5}  {cause}", flush=True)


def summarise(ruleset: str, found: list[Finding], total: int) -> str:
    summary = f"{ruleset}: {len(found)}/{total} found"
    if found:
        cases = [finding.cases for finding in found]
        summary += f"; cases to first find: median {statistics.median(cases):g}, worst {max(cases)}"
        summary += f"; median steps {statistics.median(finding.steps for finding in found):g}"
    return summary


def measure(fuzzer: Fuzzer, ruleset: str) -> tuple[str, bool]:
    """Runs a rule set's control and bugs. Returns its summary line, and whether it passed."""
    only, prepare = RULESETS[ruleset]
    work = WORK / ruleset
    bugs = read_edits(ruleset, "bug")
    plant = prepare(work)

    def attempt(bug: Edit | None) -> Finding | None:
        name = bug.name if bug else CONTROL
        finding = fuzzer.first_finding(only, plant(bug), work / "runs" / name)
        if finding:
            print_row(f"{ruleset}/{name}", finding.cases, finding.steps, finding.cause)
        else:
            print_row(f"{ruleset}/{name}", "-", "-", "MISSED" if bug else "nothing found, as it should be")
        return finding

    if attempt(None):
        return f"{ruleset}: THE CONTROL FOUND SOMETHING, so no finding could be put down to a bug", False
    found = [finding for bug in bugs if (finding := attempt(bug))]
    return summarise(ruleset, found, len(bugs)), len(found) == len(bugs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rulesets", nargs="*", metavar="RULESET", help=f"{', '.join(RULESETS)} (default: all)")
    parser.add_argument("--refstep", type=Path, metavar="PATH", help="the binary (default: build a release one)")
    parser.add_argument("--seed", type=int, default=1, help="the fuzzer's seed (default: %(default)s)")
    parser.add_argument("--cases", type=int, default=10000, help="the most cases for a run (default: %(default)s)")
    args = parser.parse_args()
    if unknown := [name for name in args.rulesets if name not in RULESETS]:
        parser.error(f"unknown rule set: {', '.join(unknown)}")

    try:
        if args.refstep is None:
            cargo_build(ROOT, ROOT / "target")
        fuzzer = Fuzzer((args.refstep or ROOT / "target/release/refstep").resolve(), args.seed, args.cases)
        print_row("bug", "cases", "steps", "cause")
        results = [measure(fuzzer, ruleset) for ruleset in args.rulesets or RULESETS]
    except (BenchmarkError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    print("", *(summary for summary, _ in results), sep="\n")
    return 0 if all(passed for _, passed in results) else 1


if __name__ == "__main__":
    sys.exit(main())
