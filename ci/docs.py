"""Runs the commands that the manual shows, page by page, with `refstep` from the PATH.

A command that takes hours is shortened. One that another check of ci/test makes is left to that check.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Each pattern, and what takes its place.
SHORTER = {
    r"--time \d+[hm]": "--time 2s",
    r"--depth 5": "--depth 2",
    r"^refstep (gen|compare)": r"\g<0> --cases 300",
    r"^refstep fuzz(?!.*--time)": r"\g<0> --cases 50",
    r"^cargo run --profile quick --": "refstep",
    r"^cargo run --": "base-fee",
    r"--adapter fvm --only datacap ": "--adapter fvm --only datacap/actors-v10/story ",
    r"^refstep run (?=--adapter filecoin)": r"\g<0>--only datacap/actors-v8/story ",
}

# The start of a command, and the check that makes it.
ELSEWHERE = {
    "ci/test": "rust",
    "cargo install": "install",
    "cargo build --release --locked --manifest-path conformance/adapters/filecoin": "filecoin",
    "cargo test --release --locked --manifest-path conformance/adapters/filecoin": "filecoin",
    "cargo test --release --locked --manifest-path conformance/adapters/fvm": "fvm",
    "cargo test --release --locked --manifest-path conformance/adapters/solidity": "solidity",
    "refstep run --only datacap --timeout 120 -- conformance/adapters/fvm/": "fvm",
    "cd conformance/adapters/filecoin": "differential",
    "cargo fuzz run": "differential",
    "REFSTEP_ONLY=datacap/actors-v7/ cargo fuzz run": "differential",
    "npm --prefix conformance/adapters/solidity/service run demo": "service",
    "pip install distributed": "cluster",
    "python ci/cluster/fuzz_cluster.py": "cluster",
}

# These adapters need upstream's source, or NuGet.
NOT_RUN = [f"conformance/adapters/{name}/README.md" for name in ("lib9c", "lotus", "test-vm")]

# A reader's adapter: the reference under another name.
MY_ADAPTER = """#!/usr/bin/env bash
refstep serve | { read -r greeting && echo "${greeting/reference/mine}" && cat; }
"""


def commands(page: str) -> list[str]:
    blocks = re.findall(r"^ *```sh\n(.*?)^ *```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    lines = [line.strip() for line in "".join(blocks).replace("\\\n", "").splitlines()]
    own = [line for line in lines if line and not line.startswith(tuple(ELSEWHERE))]
    for pattern, shorter in SHORTER.items():
        own = [re.sub(pattern, shorter, line) for line in own]
    return own


def furnish(folder: Path) -> None:
    """Makes it look like a checkout that also has a reader's adapter and scenarios."""
    for name in ("conformance", "docs", "examples"):
        (folder / name).symlink_to(ROOT / name)
    (folder / "my-scenarios").mkdir()
    shutil.copy(ROOT / "vectors/scenarios/relay/story.yaml", folder / "my-scenarios")
    (folder / "my-adapter").write_text(MY_ADAPTER, encoding="utf-8")
    (folder / "my-adapter").chmod(0o755)
    own = "".join(f"  {name}: {{command: [./my-adapter]}}\n" for name in ("mine", "today", "last-release"))
    (folder / "refstep.yaml").write_text((ROOT / "refstep.yaml").read_text(encoding="utf-8") + own, encoding="utf-8")


def failure(page: str) -> str | None:
    with tempfile.TemporaryDirectory() as scratch:
        furnish(Path(scratch))
        script = "\n".join(commands(page))
        # npm does not install through a link, and an adapter's page writes only what git ignores.
        folder = ROOT if page.startswith("conformance/") else scratch
        ran = subprocess.run(["bash", "-exo", "pipefail", "-c", script], cwd=folder, capture_output=True, text=True)
    return f"{page} ended with {ran.returncode}:\n{ran.stdout[-2000:]}{ran.stderr[-2000:]}" if ran.returncode else None


def main() -> int:
    checks = (ROOT / "ci/test").read_text(encoding="utf-8")
    failures = [f"ci/test has no check {check}" for check in ELSEWHERE.values() if f"check_{check}()" not in checks]
    patterns = ["README.md", "docs/**/*.md", "conformance/adapters/*/README.md", "conformance/adapters/*/service/*.md"]
    found = [path.relative_to(ROOT).as_posix() for pattern in patterns for path in sorted(ROOT.glob(pattern))]
    pages = sys.argv[1:] or [page for page in found if page not in NOT_RUN and commands(page)]
    os.environ.pop("CARGO_TARGET_DIR", None)
    with ThreadPoolExecutor(2) as pool:
        failures += filter(None, pool.map(failure, pages))
    print(*failures, f"{sum(len(commands(page)) for page in pages)} commands of {len(pages)} pages ran", sep="\n")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
