"""Seeded runs in which the adapter crashes, hangs, buffers, leaks state or fails to restart, and refstep is killed.

No run may be wrongly green, no sound case may be blamed, and no finding that was announced may be missing.

    REFSTEP=target/debug/refstep python3 ci/chaos/chaos.py [RUNS [FIRST_SEED]]
"""

import json
import os
import random
import re
import subprocess
import sys
import tempfile
import traceback
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from adapter import mark

REFSTEP = str(Path(os.environ["REFSTEP"]).resolve())
ADAPTER = [sys.executable, "-S", str(Path(__file__).resolve().with_name("adapter.py"))]
# Most of a run is waiting.
AT_ONCE = 6

Json = dict[str, Any]


@dataclass
class Plan:
    """What goes wrong in one run. A step is named by its mark."""

    faults: dict[str, str] = field(default_factory=dict)
    # The victim is answered wrongly by a process that has had the culprit.
    culprit: int | None = None
    victim: int | None = None
    is_buffered: bool = False
    # These count the adapter's starts since refstep's, and its requests in all.
    failed_starts: list[int] = field(default_factory=list)
    kills: list[int] = field(default_factory=list)

    def first_faulty(self, marks: list[int]) -> int | None:
        return next((place for place, one in enumerate(marks) if str(one) in self.faults), None)


class Ended(NamedTuple):
    code: int
    log: str
    starts: int
    misdeeds: list[str]


def start(command: list[str], plan: Plan, folder: Path, seconds: float = 300) -> Ended:
    """Runs refstep, and kills it after some seconds."""
    timeout = "1" if "hang" in plan.faults.values() else "60"
    words = [*command, "--json", "report.json", "--timeout", timeout, "--", *ADAPTER, json.dumps(asdict(plan))]
    with subprocess.Popen(
        ["sh", "-c", 'REFSTEP_PID=$$ exec "$@"', "sh", REFSTEP, *words],
        cwd=folder,
        env={"PATH": os.environ["PATH"], "REFSTEP": REFSTEP},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            process.kill()
        log = process.communicate()[1]
    starts, misdeeds = (folder / f"{name}-{process.pid}" for name in ("starts", "misdeeds"))
    starts.touch()
    misdeeds.touch()
    return Ended(process.returncode, log, starts.stat().st_size, misdeeds.read_text().split())


@cache
def cases_of(command: tuple[str, ...]) -> list[list[int]]:
    """The marks of each case's steps, from a run in which nothing goes wrong."""
    with tempfile.TemporaryDirectory() as name:
        code, log, *_ = start(list(command), Plan(), Path(name))
        assert code == 0, log
        return [json.loads(line) for line in Path(name, "seen").read_text().splitlines()]


def draw_plan(dice: random.Random, cases: list[list[int]]) -> Plan:
    uses = Counter(one for marks in cases for one in set(marks))
    # A step of each case that no other case has, so that few cases fail.
    rare = [dice.choice(own) for marks in cases if (own := [one for one in marks if uses[one] == 1])]
    culprit, victim, *others = sorted(dice.sample(rare, 2), key=rare.index) + dice.sample(rare, 3)
    plan = Plan(is_buffered=dice.random() < 0.5)
    for one, (fault, chance) in zip(others, [("wrong", 0.35), ("crash", 0.4), ("hang", 0.15)], strict=True):
        if dice.random() < chance and not any(one in marks and victim in marks for marks in cases):
            plan.faults[str(one)] = fault
    if dice.random() < 0.3:
        plan.culprit, plan.victim = culprit, victim
    if dice.random() < 0.4:
        plan.failed_starts = dice.sample(range(2, 8), 2)
    plan.kills = dice.sample(range(1, 2 * len(cases)), dice.choice([0, 0, 1, 2]))
    return plan


def marks_in(folder: Path, files: list[str]) -> list[list[int]]:
    requests = subprocess.check_output([REFSTEP, "export", *files], cwd=folder, stderr=subprocess.DEVNULL)
    return [[mark(step) for step in json.loads(line)["steps"]] for line in requests.splitlines()]


def check_blame(plan: Plan, case: Json, marks: list[int], others: list[list[int]]) -> None:
    blame = case["failure"]["blame"]
    if blame == "leak":
        assert plan.victim in marks, f"a leak is put down to {case['id']}"
        assert [plan.culprit in other for other in others] == [True], "the sequence is not the shortest"
        return
    if blame == "flaky" and plan.victim in marks:
        # A kill has taken with it the cases that came before.
        return
    assert blame == "proved" and plan.first_faulty(marks) is not None, f"{case['id']} is sound, but is {blame}"
    steps = [place for place, one in enumerate(marks) if str(one) in plan.faults]
    assert case["step"] == steps[0] or len(steps) > 1, f"step {case['step']} of {case['id']} is blamed"


def check_report(plan: Plan, cases: list[list[int]], report: Json, folder: Path) -> None:
    faulty = sum(plan.first_faulty(marks) is not None for marks in cases)
    assert report["summary"]["passed"] <= len(cases) - faulty, "a faulty case counts as passed"
    assert report["summary"]["passed"] >= len(cases) - faulty - (plan.victim is not None), "a sound case has not passed"
    if "findings" in report:
        for finding in report["findings"]:
            if not finding["report"]["id"].startswith("adapter/"):
                others = marks_in(folder, finding["other_files"]) if "other_files" in finding else []
                check_blame(plan, finding["report"], marks_in(folder, [finding["file"]])[0], others)
        return
    ids = [case["id"] for case in report["cases"] if not case["id"].startswith("adapter/")]
    marks_of = dict(zip(ids, cases, strict=True))
    for case in report["cases"]:
        if case["status"] == "failed" and case["id"] in marks_of:
            others = [marks_of[other] for other in case["failure"].get("other_cases", [])]
            check_blame(plan, case, marks_of[case["id"]], others)


def one_run(seed: int, folder: Path) -> list[str]:
    """Returns what happened in it."""
    dice = random.Random(seed)
    is_fuzz = dice.random() < 0.6
    source = f"fuzz --cases 30 --seed {dice.randrange(4)}" if is_fuzz else f"run --shard {dice.randrange(1, 5)}/10"
    command = [*source.split(), "--only", "relay"]
    cases = cases_of(tuple(command))
    plan = draw_plan(dice, cases)
    command += ["--resume"] * is_fuzz
    # Beside the kills at a request, some come at a moment, which may be in the middle of a write.
    moments = [dice.uniform(0.05, 1.5) for _ in range(dice.choice([0, 0, 1, 2]))]
    happened = ["buffered"] * plan.is_buffered
    announced: list[str] = []
    code = -9
    for seconds in [*moments, *[300] * (len(plan.kills) + 1)]:
        code, log, starts, misdeeds = start(command, plan, folder, seconds)
        announced += re.findall(r"^found: .*: (findings/\S+)$", log, re.MULTILINE)
        assert all((folder / file).exists() for file in announced), "a finding that was announced is not on disk"
        happened += misdeeds + ["failed start"] * any(number <= starts for number in plan.failed_starts)
        if code != -9:
            break
        happened.append("killed")
    report = json.loads((folder / "report.json").read_text())
    if plan.faults or misdeeds or announced:
        assert code == 1, f"exit {code} in place of 1\n{log}"
    elif plan.victim is None:
        # A kill may come when all is done, and leave nothing new to judge.
        assert code == 0 or (code == 2 and "no case ran" in log and "killed" in happened), f"exit {code}\n{log}"
    reported = {finding["file"] for finding in report.get("findings", [])}
    assert reported >= set(announced), "a finding that was announced is not in the report"
    check_report(plan, cases, report, folder)
    return [*set(happened), "green" if code == 0 else "not green", *["announced finding"] * len(announced)]


def attempt(seed: int) -> list[str]:
    with tempfile.TemporaryDirectory() as name:
        try:
            return one_run(seed, Path(name))
        except AssertionError:
            print(f"seed {seed}: {traceback.format_exc(limit=-1)}", flush=True)
            return ["BROKEN"]


def main() -> None:
    runs, first = [*map(int, sys.argv[1:]), *[200, 0][len(sys.argv) - 1 :]]
    with ThreadPoolExecutor(AT_ONCE) as pool:
        counts = Counter(event for events in pool.map(attempt, range(first, first + runs)) for event in events)
    print(f"{runs} runs:", ", ".join(f"{event} {count}" for event, count in sorted(counts.items())))
    wanted = {"wrong", "crash", "hang", "leak", "buffered", "failed start", "killed", "green", "announced finding"}
    if runs >= 200 and not wanted <= counts.keys():
        sys.exit(f"never happened: {wanted - counts.keys()}")
    sys.exit(counts["BROKEN"] > 0)


if __name__ == "__main__":
    main()
