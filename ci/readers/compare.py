"""Checks that PyYAML and js-yaml read the shipped vectors to the values that refstep exports."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import yaml


def requests(suite: dict[str, Any]) -> list[dict[str, Any]]:
    header = {key: suite[key] for key in ("ruleset", "version", "params")}
    return [
        {
            **header,
            "pre": case["pre"],
            "steps": [{k: v for k, v in step.items() if k not in ("expect", "rules")} for step in case["steps"]],
        }
        for case in suite["cases"]
    ]


def main(exported: Path, vectors: Path) -> None:
    files = sorted(
        str(path)
        for path in vectors.glob("*/*/*.yaml")
        if {"scenarios", "explorations", "evidence"}.isdisjoint(path.parts)
    )
    reader = ["node", str(Path(__file__).with_name("read.mjs")), *files]
    by_js = subprocess.run(reader, check=True, capture_output=True, text=True).stdout.splitlines()
    ours = iter(exported.read_text().splitlines())
    for file, js_text in zip(files, by_js, strict=True):
        suite = yaml.load(Path(file).read_text(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        if suite != json.loads(js_text):
            sys.exit(f"{file}: PyYAML and js-yaml read different values")
        for request in requests(suite):
            if not request.items() <= json.loads(next(ours)).items():
                sys.exit(f"{file}: PyYAML and refstep read different values")
    if not files or next(ours, None):
        sys.exit("refstep exports cases that were not compared")
    print(f"PyYAML, js-yaml and refstep agree on {len(files)} files")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
