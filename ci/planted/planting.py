"""Builds copies of the adapters with a bug in them. The copies go under target/planted/."""

import shutil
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
SHALLOW = "shallow"
DEEP_SETS = ("a", "b", "c", "d")
# The Filecoin edits of these sets build on each other.
JOINT_SETS = ("a", "b")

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


# The edits of each bug, by its name.
Bugs = dict[str, list[Edit]]
# Gives the command of an adapter that has the bug of this name, or none for CONTROL.
Planter = Callable[[str], Command]


def read_edits(file: str, table: str) -> list[Edit]:
    document = tomllib.loads((HERE / f"{file}.toml").read_text(encoding="utf-8"))
    return [Edit(**entry) for entry in document[table]]


def read_bugs(ruleset: str, bug_set: str) -> Bugs:
    """Several edits of one name are one bug."""
    bugs: Bugs = {}
    for edit in read_edits(ruleset if bug_set == SHALLOW else f"deep/{ruleset}-{bug_set}", "bug"):
        bugs.setdefault(edit.name, []).append(edit)
    if CONTROL in bugs:
        raise BenchmarkError(f"{ruleset}: no bug may be named `{CONTROL}`")
    return bugs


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
    ignored = shutil.ignore_patterns("target", "fuzz", "__pycache__")
    shutil.copytree(source, copy, ignore=ignored, copy_function=shutil.copy)
    for edit in edits:
        edit.apply(copy)
    return copy


def prepare_mead(work: Path, bug_set: str) -> Planter:
    bugs = read_bugs("mead", bug_set)

    def plant(name: str) -> Command:
        copy = edited_copy(ADAPTERS / "python", work / "adapters" / name, bugs.get(name, []))
        return [sys.executable, copy / "adapter.py"]

    return plant


def prepare_relay(work: Path, bug_set: str) -> Planter:
    adapter = ADAPTERS / "solidity"
    if not (adapter / "node_modules").exists():
        run("npm", "ci", "--silent", "--prefer-offline", "--ignore-scripts", "--no-audit", "--prefix", adapter)
    cargo_build(adapter, adapter / "target")
    bugs = read_bugs("relay", bug_set)

    def plant(name: str) -> Command:
        copy = edited_copy(adapter / "contracts", work / "sources" / name, bugs.get(name, []))
        # A folder for each bug: compile.mjs skips sources that it has already compiled there.
        artifacts = work / "artifacts" / name
        run("node", adapter / "compile.mjs", copy, artifacts)
        return [adapter / "target/release/refstep-adapter-solidity", "--artifacts", artifacts]

    return plant


def prepare_datacap(work: Path, bug_set: str) -> Planter:
    """A build takes too long to repeat, so one binary holds many bugs, and REFSTEP_PLANTED turns one on."""
    adapter = ADAPTERS / "filecoin"
    is_deep = bug_set != SHALLOW
    edits = read_edits("datacap", "setup") + (read_edits("deep/datacap-setup", "setup") if is_deep else [])
    for each_set in JOINT_SETS if bug_set in JOINT_SETS else [bug_set]:
        for name, own in read_bugs("datacap", each_set).items():
            if not any(f'planted("{name}")' in edit.new for edit in own):
                raise BenchmarkError(f'{name}: `new` is not guarded by planted("{name}")')
            edits += own
    copy = edited_copy(adapter, work / "adapter", [])
    for source in ["planted.rs", "operation.rs", *(["deep/deep.rs"] if is_deep else [])]:
        shutil.copy(HERE / source, copy / "src")
    for edit in edits:
        edit.apply(copy)
    # The real adapter's target folder has the dependencies compiled already.
    cargo_build(copy, adapter / "target")
    binary = shutil.copy(adapter / "target/release/refstep-planted-filecoin", work / f"planted-{bug_set}")
    return lambda name: ["env", f"REFSTEP_PLANTED={name}", binary]


RULESETS: dict[str, tuple[str, Callable[[Path, str], Planter]]] = {
    "datacap": ("datacap/actors-v8", prepare_datacap),
    "relay": ("relay", prepare_relay),
    "mead": ("mead", prepare_mead),
}
