"""The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.

You need not change this file. Your code goes in rules.py. Log to stderr.
"""

import json
import sys
import traceback

from rules import GREETING, Json, Refusal, State, Unsupported


def run_step(state: State, step: Json) -> Json:
    try:
        return {"outcome": "ok", **state.apply(step)}
    except Refusal as refusal:
        return {"outcome": str(refusal)}


def answer(request: Json) -> str:
    if request["type"] == "hello":
        return json.dumps({"type": "hello", "protocol": 1, **GREETING})
    try:
        state = State(request)
        results = [run_step(state, step) for step in request["steps"]]
        return json.dumps({"type": "result", "id": request["id"], "results": results, "post": state.dump()})
    except Unsupported as reason:
        return json.dumps({"type": "unsupported", "id": request["id"], "reason": str(reason)})
    except Exception as error:
        traceback.print_exc()
        return json.dumps({"type": "error", "id": request["id"], "message": repr(error)})


def main() -> None:
    for line in sys.stdin.buffer:  # bytes, so that the locale does not choose the encoding
        if line.strip():
            print(answer(json.loads(line)), flush=True)


if __name__ == "__main__":
    main()
