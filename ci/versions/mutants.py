"""Counts the mutants of cargo-mutants that each drawn version's suite catches, of those that its base's suite does."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from draw import RULESETS


def failing_suites(ruleset: str, folders: list[Path], out: Path, flags: list[str]) -> dict[str, set[Path]]:
    """For each mutant that compiles, the folders whose vectors it fails. One that hangs fails all that are left."""
    env = os.environ | {"REFSTEP_SUITES": os.pathsep.join(map(str, folders)), "CARGO_PROFILE_DEV_OPT_LEVEL": "0"}
    test = ["cargo", "test", "--locked", "--quiet", "--package", "refstep-vectors", "--test", "strength"]
    subprocess.run(test, env=env, check=True, stdout=subprocess.DEVNULL)
    command = ["cargo", "mutants", "--config", "ci/mutants/mutants.toml", "--package", "refstep-engine", "--baseline"]
    command += ["skip", "--file", f"engine/src/rulesets/{ruleset}/*.rs", "--timeout", "120", "--output", str(out)]
    status = subprocess.run([*command, *flags, "--", "--", "--nocapture"], env=env, stdout=sys.stderr).returncode
    # 2 and 3 mean survivors and timeouts.
    if status not in (0, 2, 3):
        sys.exit(f"error: cargo-mutants exited with {status}")
    failing = {}
    for outcome in json.loads((out / "mutants.out/outcomes.json").read_text(encoding="utf-8"))["outcomes"]:
        if outcome["summary"] != "Unviable":
            log = (out / "mutants.out" / outcome["log_path"]).read_text(encoding="utf-8")
            passing = map(Path, re.findall(r"PASSES (.+)", log))
            failing[outcome["scenario"]["Mutant"]["name"]] = set(folders) - set(passing)
    return failing


def measure(refstep: str, ruleset: str, work: Path, flags: list[str]) -> None:
    files = sorted(work.glob(f"files/{ruleset}-*.json"))
    bases = {file.stem: json.loads(file.read_text(encoding="utf-8"))["extends"] for file in files}
    # JSON loads quicker than YAML.
    copies = work / "json" / ruleset
    export = [refstep, "export", "--format", "json", "--out", str(copies.parent)]
    export += ["--with", "actors,corners,guilds,migration,signed,upgrades"]
    only = [f"--only={ruleset}/{base}/" for base in bases.values()]
    for chosen in ([str(work / "suites" / ruleset)], only):
        subprocess.run([*export, *chosen], check=True, stdout=subprocess.DEVNULL)
    folders = [copies / name for name in sorted({*bases, *bases.values()})]
    failing = failing_suites(ruleset, folders, work / ruleset, flags)
    for name, base in bases.items():
        caught = [mutant for mutant, suites in failing.items() if copies / base in suites]
        missed = [f"\n    {mutant}" for mutant in caught if copies / name not in failing[mutant]]
        print(f"{name}: {len(caught) - len(missed)} of the {len(caught)} that {base} catches", *missed, flush=True)


if __name__ == "__main__":
    for each in RULESETS:
        measure(sys.argv[1], each, Path(sys.argv[2]).resolve(), sys.argv[3:])
