"""Writes DIR/<bug name>.json, a scenario with one case that shows the bug, for relay-a.toml and relay-b.toml.

Usage: python3 relay_witnesses.py DIR
"""

import json
import sys
from collections.abc import Iterable
from pathlib import Path

Json = dict[str, object]
Case = tuple[Json, list[Json]]

NOW = 100_000
WINDOW = 10_000
# Carol's signature on `call(0)`, which a scenario cannot ask to have padded by more than a byte.
SIGNATURE = (
    "0x78bbf3815ac524b81c7a5505508ce5e8540efbc747876a050e3b493111aa6828"
    "7044569095519df1669ff8cc9b82543830c1dd6f1c0c3fef2b480948e35bbbaa1b"
)


def address(kind: int, number: int) -> str:
    return f"0x{kind:02x}{number:038x}"


def relay(number: int) -> str:
    return address(0xA0, number)


def target(number: int) -> str:
    return address(0xB0, number)


def word(number: int) -> str:
    return f"0x{number:064x}"


def data(length: int) -> str:
    return "0x" + bytes(i % 251 + 1 for i in range(length)).hex()


def pool(weights: Iterable[int]) -> Json:
    """Relays from number 1 on, which leaves an address below them all."""
    return {relay(number): weight for number, weight in enumerate(weights, 1)}


def funded(**fields: object) -> Json:
    return {"balance": "1000000000", "reward": "5", **fields}


def state(weights: Iterable[int] = (1000,), first: Json | None = None, **fields: object) -> Json:
    return {"time": NOW, "relays": pool(weights), "targets": {target(0): first or funded()}, **fields}


def run(by: int, time: int, count: int = 1) -> Json:
    return {"relay": relay(by), "time": time, "count": count}


def singles(count: int) -> list[Json]:
    return [run(1, time) for time in range(1, count + 1)]


def full_window(short_runs: int) -> Json:
    return funded(window=[*singles(short_runs), run(1, NOW - 1, WINDOW - short_runs)])


def results(count: int) -> Json:
    return funded(results={"carol": {word(number): "0x01" for number in range(count)}})


def call(number: int, **fields: object) -> Json:
    return {
        "op": "call",
        "relay": relay(1),
        "target": target(0),
        "method": "write",
        "args": "0x01",
        "call_id": word(number),
        "client": "carol",
        "signature": {"signed_by": "carol"},
        "gas_used": 10,
        "gas_price": "1",
        "effect": "return",
        "rule": "RELAY-PAYMENT",
        **fields,
    }


def calls(count: int, **fields: object) -> list[Json]:
    return [call(number, **fields) for number in range(count)]


def advance(seconds: int) -> Json:
    return {"op": "advance", "seconds": seconds, "rule": "RELAY-ADVANCE"}


def register(number: int) -> Json:
    return {"op": "register_relay", "relay": relay(number), "rule": "RELAY-AVERAGE-WEIGHT"}


def fund(amount: int) -> Json:
    return {"op": "fund", "target": target(0), "amount": str(amount), "rule": "RELAY-FUND"}


def result(client: str = "carol") -> Json:
    return {"op": "result", "target": target(0), "client": client, "call_id": word(0), "rule": "RELAY-RESULT"}


def suspect(number: int) -> Json:
    return {"op": "suspect", "target": target(0), "relay": relay(number), "rule": "RELAY-SUSPICION"}


def select(count: int) -> Json:
    return {"op": "select", "seed": word(1), "count": count, "rule": "RELAY-SELECT"}


def refused(step: Json, outcome: str, rule: str) -> Json:
    return {**step, "expect": {"outcome": outcome}, "rule": rule}


def staircase(passes: int) -> list[int]:
    """Weights for which suspecting the first relay evicts one relay in each of `passes` passes."""
    size = 3 * passes
    total = size * 2_000_000
    weights = [1_000_000]
    left = total - weights[0]
    weights.append(weights[0])
    for gone in range(1, passes - 1):
        # Just above the line as it is once `gone` relays have left.
        weights.append(left // (2 * (size - gone)) + 1)
        left -= weights[gone]
    heavy, spare = divmod(total - sum(weights), size - passes)
    return [*weights, heavy + spare, *[heavy] * (size - passes - 1)]


def pool_cases() -> dict[str, Case]:
    banned = [relay(number) for number in range(2, 131)]
    return {
        "draw-number-one-byte": (state([1000] * 270), [select(270)]),
        "drawn-marks-one-word": (state([1000] * 70), [select(70)]),
        "page-sums-stale": (state([1000] * 40), [select(40)]),
        "select-one-page": (state([1000] * 101), [select(101)]),
        "eviction-budget": (state([1000] * 25 + [3000] * 25), [suspect(1)]),
        "cascade-depth-guard": (state(staircase(13)), [suspect(1)]),
        "eviction-scan-limit": (state([1000] * 200 + [510]), [suspect(201)]),
        "insertion-shift-limit": (state([1000] * 49), [register(0), select(50)]),
        "pool-size-one-byte": (state([700] * 256), [register(0)]),
        "ban-list-forgets": (state(evicted=banned), [refused(register(2), "evicted", "RELAY-NOT-EVICTED")]),
        "bisection-skips-first": (state([1000] * 21), [register(0), select(22)]),
        "weight-sum-48-bits": (state([2**40 - 1] * 260), [select(2)]),
        "strikes-carry-into-weight": (state(), [suspect(1)] * 16),
        "conversion-count-wraps": (state(), calls(128, effect="convert")),
        "checkpoint-loses-change": (state([10**6]), [*[suspect(1)] * 40, register(2)]),
        "registration-log-full": (state(), [step for n in range(2, 17) for step in (advance(3600), register(n))]),
    }


def window_cases() -> dict[str, Case]:
    limited = refused(call(0), "rate_limited", "RELAY-RATE-LIMIT")
    crowded = [*(run(number, 1) for number in range(2, 30)), run(1, 2, 400)]
    buried = [run(1, 1, 5500), *(run(2, time) for time in range(2, 74))]
    return {
        "ring-too-short": (state(first=funded(window=singles(1024))), calls(1)),
        "ring-head-one-byte": (state(first=full_window(256)), calls(256)),
        "window-page-overlap": (state(first=funded(window=singles(50))), calls(1)),
        "long-window-coalesces": (state(first=funded(window=singles(300))), calls(1)),
        "tally-table-full": (state([1000] * 29, funded(window=crowded)), [limited]),
        "rate-limit-look-back": (state([1000] * 2, funded(window=buried)), [limited]),
        "burst-buffer-drops": (state(), calls(21)),
        "sweep-takes-live-run": (state(first=full_window(16)), calls(16)),
        "time-table-full": (state(), [step for n in range(45) for step in (advance(1), call(n))]),
    }


def call_cases() -> dict[str, Case]:
    clients = [address(0xC0, number) for number in range(151)]
    directory = funded(results={client: {word(0): "0x01"} for client in clients})
    padded = call(0, signature=SIGNATURE + "00" * 256)
    return {
        "replay-horizon": (state(first=results(65)), [refused(call(0), "duplicate_call", "RELAY-REPLAY")]),
        "results-pruned": (state(first=results(500)), [call(500)]),
        "result-length-one-byte": (state(), [call(0, args=data(256)), result()]),
        "last-chunk-dropped": (state(), calls(1, args=data(2049))),
        "args-hash-buffer": (state(), calls(1, args=data(701))),
        "method-name-buffer": (state(), calls(1, method="m" * 81)),
        "full-last-block-blank": (state(), calls(1, args=data(128))),
        "signature-length-one-byte": (state(), [refused(padded, "bad_signature", "RELAY-SIGNATURE")]),
        "client-directory-full": (state(first=directory), [result(clients[-1])]),
        "depth-guard-leaks": (state(), [*calls(24, effect="convert"), call(24)]),
    }


def money_cases() -> dict[str, Case]:
    rich = {target(number): funded(balance=str(2**255 if number == 36 else 1)) for number in range(37)}
    varied = {target(number): funded(reward=str(number + 1)) for number in range(17)}
    earnings = {relay(number): "7" for number in range(2, 92)}
    return {
        "payment-journal-rollover": (state(), calls(361)),
        "deposit-slot-reused": (state(), [fund(10)] * 33),
        "funds-cap-first-page": (state(targets=rich), [refused(fund(2**255), "overflow", "RELAY-FUNDS-FIT")]),
        "earnings-table-reclaims": (state(earnings=earnings, evicted=list(earnings)), calls(1)),
        "reward-cache-stale-index": (state(targets=varied), [call(n, target=target(n % 17)) for n in range(18)]),
    }


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: relay_witnesses.py DIR")
    out = Path(sys.argv[1])
    out.mkdir(parents=True, exist_ok=True)
    for name, (pre, steps) in (pool_cases() | window_cases() | call_cases() | money_cases()).items():
        case = {"name": name, "about": f"Shows the planted bug {name}.", "pre": pre, "steps": steps}
        scenario = {
            "format": 1,
            "ruleset": "relay",
            "versions": ["trusted-meta-1"],
            "names": {"carol": None},
            "cases": [case],
        }
        (out / f"{name}.json").write_text(json.dumps(scenario, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
