"""The refstep adapter: one JSON request a line on stdin, one reply a line on stdout."""

import json
import sys
import traceback

from mead.errors import Unsupported
from mead.model import Json
from mead.operations import OPERATIONS, apply
from mead.params import Params
from mead.state import State

GREETING = {
    "type": "hello",
    "protocol": 1,
    "name": "mead-python",
    "version": "1",
    "rulesets": {
        "mead": {
            "versions": ["*"],
            "ops": list(OPERATIONS),
            "with": ["corners", "guilds", "migration", "signed", "upgrades"],
        }
    },
}


def answer(case: Json) -> Json:
    try:
        state = State(Params(case.get("from", case)["params"]), case["pre"])
        results = []
        for step in case["steps"]:
            if step["op"] == "upgrade":
                state = State(Params(case["params"]), state.to_json())
                results.append({"outcome": "ok"})
            else:
                results.append(apply(state, step))
        return {"type": "result", "id": case["id"], "results": results, "post": state.to_json()}
    except Unsupported as reason:
        return {"type": "unsupported", "id": case["id"], "reason": str(reason)}
    except Exception:
        return {"type": "error", "id": case["id"], "message": traceback.format_exc()}


def main() -> None:
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply = GREETING if request["type"] == "hello" else answer(request)
        sys.stdout.write(json.dumps(reply) + "\n")
        sys.stdout.flush()


if __name__ == "__main__":
    main()
