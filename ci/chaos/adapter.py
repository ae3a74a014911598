"""`refstep serve` with the faults of a plan, which is its one argument, in JSON.

The plan names steps by their `mark`. Files in the current folder outlast a process: `requests` counts those, and `seen`
has the marks of each case. For the refstep with the process id N, `starts-N` counts the adapter's starts, and
`misdeeds-N` gains a line whenever a fault takes effect.
"""

import json
import os
import select
import subprocess
import sys
import zlib
from collections.abc import Iterator
from typing import Any


def mark(step: object) -> int:
    return zlib.crc32(json.dumps(step, sort_keys=True).encode())


def append(name: str, text: str) -> int:
    """Returns the file's new length."""
    with open(name, "a") as file:
        file.write(text)
        return file.tell()


def requests(is_buffered: bool) -> Iterator[bytes]:
    """The lines of stdin. Stdout is flushed before each, or only when no input waits."""
    rest = b""
    while True:
        if not is_buffered or not (b"\n" in rest or select.select([0], [], [], 0)[0]):
            sys.stdout.flush()
        if b"\n" in rest:
            line, rest = rest.split(b"\n", 1)
            yield line
        elif chunk := os.read(0, 1 << 16):
            rest += chunk
        else:
            return


def misbehave(fault: str, reply: dict[str, Any]) -> None:
    append(f"misdeeds-{os.environ['REFSTEP_PID']}", fault + "\n")
    if fault == "crash":
        os.write(2, b"fatal: out of cheese\n")
        os._exit(3)
    if fault == "hang":
        while os.read(0, 1 << 16):
            pass
        os._exit(0)
    reply["post"]["time"] += 1


def main() -> None:
    plan = json.loads(sys.argv[1])
    if append(f"starts-{os.environ['REFSTEP_PID']}", ".") in plan["failed_starts"]:
        sys.exit("the port is taken")
    serve = subprocess.Popen([os.environ["REFSTEP"], "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert serve.stdin and serve.stdout
    sys.stdout = open(1, "w", buffering=1 << 20, closefd=False)  # noqa: SIM115
    is_dirty = False
    for line in requests(plan["is_buffered"]):
        serve.stdin.write(line + b"\n")
        serve.stdin.flush()
        reply = json.loads(serve.stdout.readline())
        if reply["type"] == "result":
            marks = [mark(step) for step in json.loads(line)["steps"]]
            append("seen", json.dumps(marks) + "\n")
            if append("requests", ".") in plan["kills"]:
                os.kill(int(os.environ["REFSTEP_PID"]), 9)
                os._exit(0)
            faults = [plan["faults"][str(one)] for one in marks if str(one) in plan["faults"]]
            for fault in dict.fromkeys(faults):
                misbehave(fault, reply)
            if is_dirty and plan["victim"] in marks:
                misbehave("leak", reply)
            is_dirty |= plan["culprit"] in marks
        print(json.dumps(reply))


if __name__ == "__main__":
    main()
