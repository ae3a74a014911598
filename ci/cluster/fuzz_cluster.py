"""Spreads `refstep fuzz` over the workers of a Dask cluster, and merges their findings.

    python ci/cluster/fuzz_cluster.py tcp://scheduler:8786 --seed 1 --cases 100000000 --shards 400 -- --adapter mine

Each shard is one Dask task, so Dask runs it again elsewhere if its worker dies. Every worker needs
refstep and the adapter, but no shared disk. Shards that have come back are kept under --out, and are
not run again.
"""

import argparse
import hashlib
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from distributed import Client, KilledWorker, as_completed

Report = dict[str, Any]


def run_shard(command: list[str], shard: str) -> Report:
    """Runs on a worker. Returns the shard's report, with the text of each finding's vector."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.json")
        flags = ["--shard", shard, "--out", str(Path(folder, "findings")), "--json", str(path)]
        ran = subprocess.run([*command[:2], *flags, *command[2:]], capture_output=True, text=True)
        if not path.exists():
            raise RuntimeError(f"refstep ended with {ran.returncode}: {ran.stderr[-2000:]}")
        report: Report = json.loads(path.read_text(encoding="utf-8"))
        for finding in report["findings"]:
            finding["vector"] = Path(finding["file"]).read_text(encoding="utf-8")
        return report


def write_whole(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.draft")
    draft.write_text(text, encoding="utf-8", newline="\n")
    draft.replace(path)


def merge(reports: list[Report], out: Path) -> list[Report]:
    """Writes one vector for each bug: the one with the fewest signs, then the fewest steps."""
    kept: list[Report] = []
    findings = [finding for report in reports for finding in report["findings"]]
    for finding in sorted(findings, key=lambda f: (f["flaky"], len(f["signs"]), f["steps"], f["case"])):
        signs = set(finding["signs"])
        if not any(other["ruleset"] == finding["ruleset"] and signs >= set(other["signs"]) for other in kept):
            kept.append({**finding, "file": out / Path(finding["file"]).name})
            write_whole(kept[-1]["file"], finding["vector"])
    return kept


def fuzz(client: Client, command: list[str], shards: int, out: Path) -> int:
    """Runs `command`, which starts with `refstep fuzz`, in shards. Returns the exit code."""
    run = hashlib.sha256(json.dumps([command, shards]).encode()).hexdigest()[:16]
    paths = {f"{number}/{shards}": out / ".shards" / run / f"{number}.json" for number in range(1, shards + 1)}
    waiting = [shard for shard, path in paths.items() if not path.exists()]
    futures = {client.submit(run_shard, command, shard, pure=False, retries=2): shard for shard in waiting}
    problems, cut_short = [], []
    for future in as_completed(futures):
        shard = futures.pop(future)
        try:
            report = future.result()
        except (RuntimeError, OSError, KilledWorker) as error:
            problems.append(f"shard {shard} was not run: {error}")
            continue
        if report["stopped"]:
            problems.append(f"shard {shard} ended early: {report['stopped']}")
            cut_short.append(report)
        else:
            write_whole(paths[shard], json.dumps(report))

    reports = [json.loads(path.read_text(encoding="utf-8")) for path in paths.values() if path.exists()] + cut_short
    for finding in merge(reports, out):
        print(f"{finding['file']}: {finding['cause']!r}")
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
    total: Counter[str] = sum((Counter(report["summary"]) for report in reports), Counter())
    known = f", {total['known']} known" if total["known"] else ""
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped{known}")
    if total["failed"]:
        return 1
    return 2 if problems or not total["passed"] else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scheduler", help="the address of the Dask scheduler")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--cases", type=int, required=True, help="in all shards together")
    parser.add_argument("--shards", type=int, required=True, help="several for each worker")
    parser.add_argument("--out", type=Path, default=Path("findings"))
    parser.add_argument("--refstep", default="refstep", help="the program on the workers")
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    args = parser.parse_args(sys.argv[1:split])
    if not 1 <= args.shards <= args.cases:
        parser.error("--shards must be from 1 to --cases")
    command = [args.refstep, "fuzz", "--seed", str(args.seed), "--cases", str(args.cases), *sys.argv[split + 1 :]]
    with Client(args.scheduler) as client:
        return fuzz(client, command, args.shards, args.out)


if __name__ == "__main__":
    sys.exit(main())
