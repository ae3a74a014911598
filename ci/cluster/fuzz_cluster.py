"""Spreads `refstep fuzz` over the workers of a Dask cluster, and merges their findings.

    python ci/cluster/fuzz_cluster.py tcp://scheduler:8786 --seed 1 --cases 100000000 --shards 400 -- --adapter mine

Each shard is one Dask task, so Dask runs it again elsewhere if its worker dies. Every worker needs
refstep and the adapter, but no shared disk. Shards that have come back are kept under --out, and are
not run again while the adapter's build stays the same. With --corpus, each shard starts from what the shards before
it have added, and from earlier nights.
"""

import argparse
import hashlib
import itertools
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from distributed import Client, KilledWorker, as_completed

Report = dict[str, Any]
NOT_RUN = (RuntimeError, OSError, KilledWorker)


def run_shard(command: list[str], shard: str, corpus: bytes | None = None) -> Report:
    """Runs on a worker. Returns the shard's report, with the text of each vector that it names under `vectors`,
    and the lines that it has added to the corpus under `corpus`."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.json")
        flags = ["--shard", shard, "--out", str(Path(folder, "findings")), "--json", str(path)]
        given = Path(folder, "corpus", "given.corpus")
        if corpus is not None:
            given.parent.mkdir()
            given.write_bytes(corpus)
            flags += ["--corpus", str(given.parent)]
        ran = subprocess.run([*command[:2], *flags, *command[2:]], capture_output=True, text=True)
        report: Report = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
        if "findings" not in report:
            raise RuntimeError(f"refstep ended with {ran.returncode}: {report.get('error') or ran.stderr[-2000:]}")
        files = [file for finding in report["findings"] for file in files_of(finding) + finding.get("alike_files", [])]
        files += report.get("like_known", [])
        report["vectors"] = {file: Path(file).read_text(encoding="utf-8") for file in files}
        added = (file.read_text(encoding="utf-8") for file in given.parent.glob("*.corpus") if file != given)
        report["corpus"] = "".join(added)
        return report


def read_corpus(folder: Path | None) -> bytes | None:
    """All its lines, each once."""
    if folder is None:
        return None
    lines = (line for file in sorted(folder.glob("*.corpus")) for line in file.read_bytes().splitlines())
    return b"".join(line + b"\n" for line in dict.fromkeys(lines))


def files_of(finding: Report) -> list[str]:
    return [finding["file"], *finding.get("other_files", [])]


def terms_of(report: Report) -> list[str]:
    """What a pass depends on: the adapter's build, and the cases and known failures."""
    return [report["adapter"].get("build", ""), report["selection"]]


def write_synced(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.draft")
    with draft.open("w", encoding="utf-8", newline="\n") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def keep(report: Report, files: list[str], folder: Path) -> Path:
    """Writes vectors whose names start as the first one's. If a name is taken by another text, all get a number."""
    stem = Path(files[0]).stem
    for name in itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2))):
        texts = {folder / Path(file).name.replace(stem, name, 1): report["vectors"][file] for file in files}
        if all(not path.exists() or path.read_bytes() == text.encode() for path, text in texts.items()):
            break
    for path, text in texts.items():
        write_synced(path, text)
    return next(iter(texts))


def are_kin(one: Report, other: Report) -> bool:
    """As in refstep itself: they share a mark, or one has all the signs of the other."""
    ours, theirs = set(one["signs"]), set(other["signs"])
    marks = [set(finding["report"]["failure"].get("marks", [])) for finding in (one, other)]
    return one["ruleset"] == other["ruleset"] and (ours <= theirs or theirs <= ours or bool(marks[0] & marks[1]))


def merge(reports: list[Report], out: Path) -> list[Report]:
    """Writes one vector for each bug: the one with the fewest signs, then the fewest steps."""
    bugs: list[list[Report]] = []
    for finding in ({**finding, "shard": report} for report in reports for finding in report["findings"]):
        kin = [bug for bug in bugs if any(are_kin(finding, other) for other in bug)]
        bugs = [bug for bug in bugs if bug not in kin] + [[finding, *(other for bug in kin for other in bug)]]
    plainest = (min(bug, key=lambda f: (f["flaky"], len(f["signs"]), f["steps"], f["case"])) for bug in bugs)
    kept = [{**finding, "file": keep(finding["shard"], files_of(finding), out)} for finding in plainest]
    for report in reports:
        for file in report.get("like_known", []):
            keep(report, [file], out / "like-known")
    return kept


def fuzz(client: Client, command: list[str], shards: int, out: Path, corpus: Path | None = None) -> int:
    """Runs `command`, which starts with `refstep fuzz` and has `--cases`, in shards. Returns the exit code."""
    first_case = list(command)
    first_case[command.index("--cases") + 1] = "1"
    try:
        terms = terms_of(client.submit(run_shard, first_case, "1/1", pure=False, retries=2).result())
    except NOT_RUN as error:
        print(f"error: no shard was run: {error}", file=sys.stderr)
        return 2
    saved = out / ".shards" / hashlib.sha256(json.dumps([command, shards, terms]).encode()).hexdigest()[:16]
    paths = {f"{number}/{shards}": saved / f"{number}.json" for number in range(1, shards + 1)}
    reports = [json.loads(path.read_text(encoding="utf-8")) for path in paths.values() if path.exists()]
    waiting = [shard for shard, path in paths.items() if not path.exists()]
    problems = [] if waiting else ["no shard ran, since this build has had them all; choose another --seed"]
    futures: dict[Any, str] = {}
    running = as_completed()

    def start_shards() -> None:
        """With a corpus, a shard starts only when a worker is free, so that it gets the most."""
        slots = max(1, sum(client.nthreads().values())) if corpus else shards
        while waiting and len(futures) < slots:
            future = client.submit(run_shard, command, waiting[0], read_corpus(corpus), pure=False, retries=2)
            futures[future] = waiting.pop(0)
            running.add(future)

    start_shards()
    for future in running:
        shard = futures.pop(future)
        try:
            report = future.result()
        except NOT_RUN as error:
            problems.append(f"shard {shard} was not run: {error}")
            start_shards()
            continue
        if (added := report.pop("corpus")) and corpus:
            write_synced(corpus / f"{hashlib.sha256(added.encode()).hexdigest()[:16]}.corpus", added)
        start_shards()
        for finding in report["findings"]:
            for files in [files_of(finding), *([file] for file in finding.get("alike_files", []))]:
                keep(report, files, saved)
        reports.append(report)
        if terms_of(report) != terms:
            problems.append(f"shard {shard} was run by another build of the adapter or of refstep")
            report["summary"]["passed"] = 0
        elif report["error"]:
            problems.append(f"shard {shard} ended early: {report['error']}")
        else:
            write_synced(paths[shard], json.dumps(report))
    return conclude(reports, problems, out)


def conclude(reports: list[Report], problems: list[str], out: Path) -> int:
    total: Counter[str] = Counter()
    skips: Counter[str] = Counter()
    others = set()
    for report in reports:
        total.update(report["summary"])
        skips.update({skip["reason"]: skip["count"] for skip in report.get("skips", [])})
        found = {finding["report"]["id"] for finding in report["findings"]}
        others |= {case["failure"]["message"] for case in report["cases"] if case["id"] not in found}
    if total["skipped"] * 2 > total.total():
        print(f"MOSTLY SKIPPED: {total['skipped']} of {total.total()} cases were not checked")
    for finding in merge(reports, out):
        print(f"{finding['file']}: {finding['cause']!r}")
    for message in sorted(others):
        print(f"failed: {message!r}")
    for reason, count in skips.most_common():
        print(f"{count} skipped: {reason!r}")
    if any(report.get("like_known") for report in reports):
        print(f"{out / 'like-known'} has vectors of cases that were counted as known; check them")
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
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
    parser.add_argument("--corpus", type=Path, help="a folder on this machine for the corpus that the shards share")
    parser.add_argument("--refstep", default="refstep", help="the program on the workers")
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    args = parser.parse_args(sys.argv[1:split])
    if not 1 <= args.shards <= args.cases:
        parser.error("--shards must be from 1 to --cases")
    command = [args.refstep, "fuzz", "--seed", str(args.seed), "--cases", str(args.cases), *sys.argv[split + 1 :]]
    with Client(args.scheduler) as client:
        return fuzz(client, command, args.shards, args.out, args.corpus)


if __name__ == "__main__":
    sys.exit(main())
