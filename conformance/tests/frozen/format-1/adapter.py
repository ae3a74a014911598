"""An adapter of protocol 1. It replays the transcript, with one wrong outcome."""

import json
import sys

with open("replies.jsonl") as transcript:
    replies = {reply.get("id"): reply for reply in map(json.loads, transcript)}
replies[1]["results"][0] = {"outcome": "unspecified"}
for line in sys.stdin:
    print(json.dumps(replies[json.loads(line).get("id")]), flush=True)
