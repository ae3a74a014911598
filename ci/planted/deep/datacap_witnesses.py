"""Writes DIR/BUG.json, a scenario that shows it, for each bug of datacap-a.toml and datacap-b.toml."""

import argparse
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

Json = dict[str, object]
Witness = tuple[str, Json, list[Json]]

MIB = 1 << 20
PLENTY = 1 << 40
ROOT = "f080"
MARKET = "f05"
# The letter of a name gives its range of IDs: signers, verifiers, clients, and keys that have no account.
FIRST_IDS = {"s": 1000, "v": 2000, "c": 3000, "k": 5000}
NAME = re.compile(r'"([svck]\d+)(?:\.key)?"')
# A call that the registry refuses.
FUTILE: Json = {"op": "remove_verifier", "address": "f0999"}


def names(letter: str, count: int) -> list[str]:
    return [f"{letter}{number}" for number in range(count)]


def state(
    *,
    signers: int = 3,
    threshold: int = 3,
    pending: Sequence[Sequence[str]] = (),
    verifiers: int = 2,
    clients: int = 1,
    **others: object,
) -> Json:
    """Each of `pending` is the approvals of a transaction."""
    transactions = [
        {"id": number, "to": "f06", "value": "0", "call": FUTILE, "approved": list(approved)}
        for number, approved in enumerate(pending)
    ]
    holders = names("s", signers) + names("v", verifiers) + names("c", clients)
    return {
        "next_id": 10000,
        "accounts": {name: f"{name}.key" for name in holders},
        "root": ROOT,
        "multisig": {
            "signers": names("s", signers),
            "threshold": threshold,
            "next_txn": len(pending),
            "pending": transactions,
        },
        "verifiers": dict.fromkeys(names("v", verifiers), PLENTY),
        "clients": dict.fromkeys(names("c", clients), PLENTY),
        **others,
    }


def step(op: str, sender: str, rule: str, **fields: object) -> Json:
    return {"op": op, "from": sender, **fields, "rule": f"DATACAP-{rule}"}


def refused(attempt: Json, outcome: str, rule: str) -> Json:
    return {**attempt, "expect": {"outcome": outcome}, "rule": f"DATACAP-{rule}"}


def add_verifier(address: str) -> Json:
    return step("add_verifier", ROOT, "ADD-VERIFIER", address=address, allowance=PLENTY)


def remove_verifier(address: str) -> Json:
    return step("remove_verifier", ROOT, "REMOVE-VERIFIER", address=address)


def grant(client: str = "c0", verifier: str = "v0") -> Json:
    return step("add_client", verifier, "GRANT", address=client, allowance=MIB)


def use(client: str = "c0", size: int = MIB) -> Json:
    return step("use_bytes", MARKET, "USE", address=client, size=size)


def removal(client: str = "c0", first_signer: str = "v0") -> Json:
    first = {"verifier": "v0", "signature": {"signed_by": first_signer}}
    second = {"verifier": "v1", "signature": {"signed_by": "v1"}}
    return step("remove_datacap", ROOT, "REMOVE", client=client, amount=MIB, first=first, second=second)


def propose(signer: str = "s0") -> Json:
    return step("propose", signer, "PROPOSE", to="f06", value="0", call=FUTILE)


def approve(signer: str, proposal_hash: object = "0x") -> Json:
    return step("approve", signer, "APPROVE", txn=0, hash=proposal_hash)


def cancel(txn: int) -> Json:
    return step("cancel", "s0", "CANCEL", txn=txn, hash="0x")


def add_signer(signer: str) -> Json:
    return step("add_signer", ROOT, "ADD-SIGNER", signer=signer, increase=False)


def remove_signer(signer: str) -> Json:
    return step("remove_signer", ROOT, "REMOVE-SIGNER", signer=signer, decrease=True)


def swap(old: str, new: str) -> Json:
    return step("swap_signer", ROOT, "SWAP-SIGNER", old=old, new=new)


def undone_account() -> Json:
    return refused(grant("k0.key", "s0"), "not_found", "GRANT-BY-VERIFIER")


def set_a() -> Iterator[Witness]:
    yield "purge-reads-one-page", state(pending=[["s0", "s1"]] * 33), [remove_signer("s1")]
    yield "client-listing-one-page", state(clients=1001), [grant()]
    to_verifier = refused(grant("v64"), "illegal_argument", "GRANT-NOT-VERIFIER")
    yield "grant-scans-one-verifier-page", state(verifiers=65), [to_verifier]
    repeat = refused(approve("s32"), "forbidden", "APPROVE-ONCE")
    yield "approval-mask-32-bits", state(signers=33), [propose("s32"), repeat]
    yield "approvals-array-full", state(signers=26, threshold=26, pending=[names("s", 24)]), [approve("s24")]
    yield "signer-count-one-byte", state(signers=255), [add_signer("c0")]
    yield "allowance-evicted-unwritten", state(verifiers=17), [grant("c0", name) for name in names("v", 17)]
    yield "hot-client-misses-grant", state(), [*[use()] * 13, grant()]
    forged = refused(removal("c0", "s0"), "illegal_argument", "REMOVE-FIRST-SIGNATURE")
    yield "full-signature-cache-accepts", state(), [*[removal()] * 30, forged]
    yield "grant-count-one-byte", state(), [grant()] * 256
    yield "txn-offset-seven-bits", state(), [propose()] * 128
    yield "failed-inner-call-leaks-depth", state(threshold=1), [propose()] * 21
    yield "use-batch-overflows", state(), [use()] * 31
    yield "client-growth-loses-insert", state(clients=96), [grant("s0")]
    yield "pending-growth-sorts-approvals", state(pending=[["s1", "s0"]] * 40), [propose()]
    counted = state(verifiers=14, counters={"v0": {"c0": 1}})
    yield "compaction-drops-counters", counted, [remove_verifier(name) for name in names("v", 14)]
    yield "cancel-tombstones-fill-table", state(pending=[["s0"]] * 75), [*map(cancel, range(75)), propose()]
    yield "undo-log-never-trimmed", state(), [undone_account()] * 46
    yield "proposal-expires", state(), [propose(), *[use()] * 300, approve("s1")]
    yield "checkpoint-loses-message", state(), [use()] * 2048


def set_b() -> Iterator[Witness]:
    yield "swap-skips-page-start", state(pending=[["s0", "s1"]] * 51), [swap("s1", "c0")]
    yield "counter-listing-one-page", state(counters={"v0": dict.fromkeys(names("c", 101), 1)}), [grant()]
    of_client = refused(add_verifier("c200"), "illegal_argument", "VERIFIER-NOT-CLIENT")
    yield "verifier-scans-one-client-page", state(clients=201), [of_client]
    yield "approval-mask-wraps", state(signers=65), [propose(), approve("s64")]
    yield "signer-shift-buffer", state(signers=42), [remove_signer("s0")]
    raised = step("change_threshold", ROOT, "CHANGE-THRESHOLD", threshold=128)
    yield "threshold-signed-byte", state(signers=128), [raised]
    yield "counter-evicted-unwritten", state(clients=13), [removal(name) for name in names("c", 13)]
    yield "key-cache-slot-reused", state(clients=33), [grant(f"{name}.key") for name in [*names("c", 33), "c0"]]
    yield "hash-cache-untagged", state(), [propose(), *[propose("s2")] * 64, approve("s1", {"matches": True})]
    yield "counter-delta-four-bits", state(), [removal()] * 16
    yield "snapshot-tag-ten-bits", state(), [*[use()] * 1023, undone_account()]
    yield "account-creation-leaks-depth", state(), [grant(f"{name}.key") for name in names("k", 41)]
    yield "purge-deletes-one-batch", state(pending=[["s0"]] * 26), [remove_signer("s0")]
    with_spent = {**state(), "verifiers": {**dict.fromkeys(names("v", 48), PLENTY), "v0": 0}}
    yield "verifier-growth-drops-spent", with_spent, [add_verifier("s0")]
    yield "key-index-stops-growing", state(clients=507), [grant("k0.key")]
    yield "compaction-revives-client", state(clients=32), [use(name, PLENTY) for name in names("c", 32)]
    yield "signer-tombstone-reused", state(), [*[swap("s0", "c0"), swap("c0", "s0")] * 9, add_signer("c0")]
    yield "refusals-overflow-savepoints", state(), [*[undone_account()] * 13, grant()]
    yield "cold-client-overwritten", state(clients=2), [*[use("c1")] * 150, grant()]
    yield "idle-verifier-archived", state(), [*[use()] * 1500, grant()]


def scenario(bug: str, pre: Json, steps: Iterable[Json]) -> Json:
    case = {"name": bug, "about": f"Shows the planted bug {bug}.", "pre": pre, "steps": list(steps)}
    used: list[str] = sorted(set(NAME.findall(json.dumps(case))))
    return {
        "format": 1,
        "ruleset": "datacap",
        "versions": ["actors-v8"],
        "names": {name: f"f0{FIRST_IDS[name[0]] + int(name[1:])}" for name in used},
        "cases": [case],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR")
    folder: Path = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    for bug, pre, steps in (*set_a(), *set_b()):
        (folder / f"{bug}.json").write_text(json.dumps(scenario(bug, pre, steps)) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
