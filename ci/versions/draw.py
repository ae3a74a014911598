"""Writes version files in which every number differs from that of the shipped version that they extend."""

import argparse
import json
import math
import random
from collections.abc import Callable
from pathlib import Path

Params = dict[str, object]
MEAD = 10**18
ACTIONS = [
    "transfer_mead",
    "transfer_other",
    "request_pledge",
    "approve_pledge",
    "end_pledge",
    "amend_pledge",
    "create_pledge",
    "prepare_reward_assets",
    "activate_account",
]


class Dice(random.Random):
    def other(self, low: int, high: int, *shipped: int) -> int:
        """A number that is none of `shipped`. Each order of magnitude is as likely as any other."""
        while True:
            number = min(high, int(math.exp(self.uniform(math.log(low), math.log(high + 1)))))
            if number >= low and number not in shipped:
                return number


def relay(dice: Dice, _: str) -> Params:
    return {
        "window": dice.other(100, 50_000, 10_000),
        "first_weight": dice.other(50, 10**6, 1000),
        "tolerance_percent": dice.other(1, 60, 10),
        "conversion_bonus": dice.other(1, 40, 2),
        "suspicion_percent": dice.other(2, 45, 10),
        "eviction_divisor": dice.other(3, 8),
        "registration_interval": dice.other(5, 200_000, 3600),
        "chain_id": dice.other(2, 10**6, 100),
    }


def datacap(dice: Dice, base: str) -> Params:
    params: Params = {
        "min_size": str(dice.other(100, 2**40, 2**20)),
        "max_signers": dice.other(10, 600, 256),
        "removal_root_threshold": dice.other(1, 3, 2 if base == "fip-0028" else 0),
    }
    if base in ("fip-0028", "actors-v7"):
        params["max_signature_bytes"] = dice.other(100, 400, 200)
    return params


def mead(dice: Dice, base: str) -> Params:
    first_full = dice.other(10**5, 3 * 10**6)
    params: Params = {
        "gas": {action: dice.other(2, 9, 4) for action in ACTIONS},
        "max_recipients": dice.other(5, 150, 100),
        "pledge_gift": str(dice.other(MEAD // 10, 3 * MEAD, MEAD)),
        "proposer_percent": dice.other(2, 15),
        "proposer_bonus_percent": dice.other(1, 25, 4),
        "max_transactions": dice.other(12, 250, 100, 200),
        "migration_mint": str(dice.other(10**6, 10**11) * MEAD),
        "migration_refill": dice.other(1, 12, 4),
    }
    if base in ("ncip-15", "lib9c-v200030"):
        params["max_per_signer"] = dice.other(2, 8, 4)
    if base != "lib9c-v200030":
        params["block_reward"] = str(dice.other(MEAD // 10, 100 * MEAD))
    if base == "ncip-15":
        return params | {"validator_gas": {action: dice.other(2, 9, 4) for action in ACTIONS}}
    if base == "lib9c-v200030":
        params["activation_until"] = dice.other(10**6, 10**7)
    return params | {
        "max_per_signer_from": dice.other(10**5, 5 * 10**6),
        "nonempty_blocks": {"from": first_full, "until": first_full + dice.other(1000, 3 * 10**6)},
        "transfer_lock": {"from": dice.other(10**6, 10**7)},
        "max_block_bytes": [{"from": 0, "bytes": dice.other(10**6, 10**7)}],
    }


RULESETS: dict[str, tuple[Callable[[Dice, str], Params], list[str]]] = {
    "relay": (relay, ["trusted-meta-1"]),
    "datacap": (datacap, ["actors-v8", "actors-v18", "fip-0028", "actors-v9", "actors-v7"]),
    "mead": (mead, ["ncip-15", "lib9c-v200030", "lib9c-1.20", "lib9c-1.36"]),
}


def draw(ruleset: str, seed: int, count: int, folder: Path) -> list[Path]:
    """Writes `count` versions, which extend the shipped ones in turn."""
    numbers, bases = RULESETS[ruleset]
    dice = Dice(f"{ruleset} {seed}")
    folder.mkdir(parents=True, exist_ok=True)
    files = []
    for number in range(count):
        name, base = f"{ruleset}-{seed}-{number + 1}", bases[number % len(bases)]
        version = {"format": 1, "ruleset": ruleset, "name": name, "extends": base, "params": numbers(dice, base)}
        files.append(folder / f"{name}.json")
        files[-1].write_text(json.dumps(version, indent=2) + "\n", encoding="utf-8")
    return files


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=5, help="versions of each rule set (default: %(default)s)")
    args = parser.parse_args()
    for each in RULESETS:
        draw(each, args.seed, args.count, args.folder)
