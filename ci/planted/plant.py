"""Plants bugs in copies of the adapters, one at a time, and measures how well refstep finds each.

The shallow bugs of a rule set are in RULESET.toml beside this file. Those that need size or history are in
deep/RULESET-SET.toml. A case that shows each is in the folder deep/RULESET-SET, or else deep/RULESET_witnesses.py
writes it. Every run's findings and log go under target/planted/. Exits with 1 if the fuzzer misses a bug or a control
fails, and with 2 if a run cannot be made.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from planting import (
    CONTROL,
    DEEP_SETS,
    HERE,
    ROOT,
    RULESETS,
    SHALLOW,
    WORK,
    BenchmarkError,
    Command,
    cargo_build,
    read_bugs,
    run,
)


@dataclass(frozen=True)
class Finding:
    cases: int
    """How many cases ran, up to and including the first that showed it."""
    steps: int
    cause: str


@dataclass(frozen=True)
class Result:
    findings: list[Finding]
    fails_vectors: bool
    seconds: float
    """How long the fuzzer ran, shrinking included."""


@dataclass(frozen=True)
class Harness:
    refstep: Path
    seed: int
    cases: int
    max_findings: int

    def report(self, words: Command, adapter: Command, out: Path) -> Any:
        """The report of a command that has passed or failed."""
        report, log = out.with_suffix(".json"), out.with_suffix(".log")
        command = [self.refstep, *words, "--timeout", "60", "--json", report, "--", *adapter]
        with log.open("wb") as output:
            status = subprocess.run(command, cwd=ROOT, stdout=output, stderr=output).returncode
        if status not in (0, 1) or not report.exists():
            raise BenchmarkError(f"refstep exited with {status}; see {log}")
        parsed = json.loads(report.read_text(encoding="utf-8"))
        if bool(parsed["summary"]["failed"]) != bool(status):
            raise BenchmarkError(f"refstep's exit code {status} does not agree with its report; see {log}")
        return parsed

    def fuzz(self, only: str, adapter: Command, out: Path) -> list[Finding]:
        limits = ["--seed", str(self.seed), "--cases", str(self.cases), "--max-findings", str(self.max_findings)]
        report = self.report(["fuzz", "--only", only, *limits, "--out", out / "findings"], adapter, out / "fuzz")
        return [
            Finding(
                entry["case"] + 1,
                entry["steps"],
                "; ".join([entry["cause"], *entry["report"]["failure"].get("needs", [])]),
            )
            for entry in report["findings"]
        ]

    def fails(self, chosen: Command, adapter: Command, out: Path) -> bool:
        return bool(self.report(["run", *chosen], adapter, out)["summary"]["failed"])

    def witnesses(self, ruleset: str, bug_set: str, folder: Path) -> Path:
        """Fills the scenario of each deep bug, and returns the folder of the vectors."""
        scenarios = HERE / f"deep/{ruleset}-{bug_set}"
        if not scenarios.is_dir():
            scenarios = folder / "scenarios"
            scenarios.mkdir(parents=True, exist_ok=True)
            run(sys.executable, HERE / f"deep/{ruleset}_witnesses.py", scenarios)
        run(self.refstep, "fill", scenarios, "--out", folder / "vectors")
        return folder / "vectors"


def print_row(name: str, vectors: str, findings: int | str, cases: int | str, steps: int | str, cause: str) -> None:
    print(f"{name:<56} {vectors:>7} {findings:>8} {cases:>6} {steps:>5}  {cause}", flush=True)


def summarise(ruleset: str, results: list[Result], counts_findings: bool) -> str:
    found = [result.findings for result in results if result.findings]
    by_vectors = sum(result.fails_vectors for result in results)
    summary = f"{ruleset}: of {len(results)}, the vectors found {by_vectors} and the fuzzer {len(found)}"
    if found:
        cases = [findings[0].cases for findings in found]
        summary += f"; cases to first find: median {statistics.median(cases):g}, worst {max(cases)}"
        summary += f"; median steps {statistics.median(findings[0].steps for findings in found):g}"
    if found and counts_findings:
        counts = [len(findings) for findings in found]
        summary += f"; findings for a bug: median {statistics.median(counts):g}, most {max(counts)}"
    elif found:
        seconds = [result.seconds for result in results if result.findings]
        summary += f"; seconds to a shrunk finding: median {statistics.median(seconds):.1f}, worst {max(seconds):.1f}"
    return summary


def measure(harness: Harness, ruleset: str, bug_set: str, jobs: int) -> tuple[str, bool]:
    """Runs a rule set's control and bugs. Returns its summary line, and whether it passed."""
    only, prepare = RULESETS[ruleset]
    work = WORK / ruleset
    plant = prepare(work, bug_set)
    witnesses = None if bug_set == SHALLOW else harness.witnesses(ruleset, bug_set, work / "witnesses")

    def attempt(name: str) -> Result:
        adapter, out = plant(name), work / "runs" / name
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir(parents=True)
        if witnesses:
            own = [witnesses] if name == CONTROL else list(witnesses.glob(f"*/*/{name}.yaml"))
            if not own or harness.fails(own, adapter, out / "witness") != (name != CONTROL):
                raise BenchmarkError(f"{name}: a witness must fail with its bug, and only with it")
        start = time.monotonic()
        findings = harness.fuzz(only, adapter, out)
        seconds = time.monotonic() - start
        result = Result(findings, harness.fails(["--only", only], adapter, out / "vectors"), seconds)
        vectors = "fail" if result.fails_vectors else "pass"
        if result.findings:
            first = result.findings[0]
            print_row(f"{ruleset}/{name}", vectors, len(result.findings), first.cases, first.steps, first.cause)
        else:
            print_row(f"{ruleset}/{name}", vectors, 0, "-", "-", "as it should be" if name == CONTROL else "MISSED")
        return result

    control = attempt(CONTROL)
    if control.findings or control.fails_vectors:
        return f"{ruleset}: THE CONTROL FAILED, so no finding could be put down to a bug", False
    with ThreadPoolExecutor(jobs) as pool:
        results = list(pool.map(attempt, read_bugs(ruleset, bug_set)))
    return summarise(ruleset, results, harness.max_findings > 1), all(result.findings for result in results)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rulesets", nargs="*", metavar="RULESET", help=f"{', '.join(RULESETS)} (default: all)")
    parser.add_argument("--set", choices=[SHALLOW, *DEEP_SETS], default=SHALLOW, help="(default: %(default)s)")
    parser.add_argument("--refstep", type=Path, metavar="PATH", help="the binary (default: build a release one)")
    parser.add_argument("--seed", type=int, default=1, help="the fuzzer's seed (default: %(default)s)")
    parser.add_argument("--cases", type=int, default=10000, help="the most cases for a run (default: %(default)s)")
    parser.add_argument("--first", action="store_true", help="stop at a bug's first finding, and do not count them")
    parser.add_argument("--jobs", type=int, default=1, help="the bugs that run at once (default: %(default)s)")
    args = parser.parse_args()
    if unknown := [name for name in args.rulesets if name not in RULESETS]:
        parser.error(f"unknown rule set: {', '.join(unknown)}")

    try:
        if args.refstep is None:
            cargo_build(ROOT, ROOT / "target")
        refstep = (args.refstep or ROOT / "target/release/refstep").resolve()
        harness = Harness(refstep, args.seed, args.cases, 1 if args.first else 1000)
        print_row("bug", "vectors", "findings", "cases", "steps", "first finding")
        results = [measure(harness, ruleset, args.set, args.jobs) for ruleset in args.rulesets or RULESETS]
    except (BenchmarkError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    print("", *(summary for summary, _ in results), sep="\n")
    return 0 if all(passed for _, passed in results) else 1


if __name__ == "__main__":
    sys.exit(main())
