"""Sample rules: four operations of the rule set `relay`.

Replace the sample rules with calls into your implementation, at the four marked places.
`refstep explain RELAY-FUND` shows a rule, and `refstep export` shows the requests.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]


class Refusal(Exception):
    """The rules refuse the step. The argument is the outcome, and the case goes on."""


class Unsupported(Exception):
    """Your implementation cannot take the case, so refstep skips it. The argument is the reason."""


# YOUR CODE HERE (1 of 4): declare what you implement; refstep sends nothing else. No "ops" means all of them.
GREETING: Json = {
    "name": "my-python-client",
    "version": "0.1.0",
    "rulesets": {
        "relay": {"versions": ["trusted-meta-1"], "ops": ["advance", "register_relay", "register_target", "fund"]},
    },
}


@dataclass
class Target:
    balance: int
    reward: int
    pre: Json  # for the fields that pass through


class State:
    """A fresh instance of the implementation, for one case."""

    def __init__(self, case: Json) -> None:
        # YOUR CODE HERE (2 of 4): load `pre`. Amounts are decimal strings of any size.
        self.params: Json = case["params"]
        self.pre: Json = case["pre"]
        self.time: int = self.pre["time"]
        self.last_registration: int | None = self.pre["last_registration"]
        self.relays: dict[str, int] = dict(self.pre["relays"])
        self.evicted: set[str] = set(self.pre["evicted"])
        self.earnings = {relay: int(amount) for relay, amount in self.pre["earnings"].items()}
        self.targets = {
            address: Target(int(pre["balance"]), int(pre["reward"]), pre)
            for address, pre in self.pre["targets"].items()
        }

    def apply(self, step: Json) -> Json:
        # YOUR CODE HERE (3 of 4): apply one step. Return its outputs, or raise Refusal and change nothing.
        op = step["op"]
        if op == "advance":
            self.time += step["seconds"]  # RELAY-ADVANCE
        elif op == "register_relay":
            return {"weight": self.register_relay(step["relay"])}
        elif op == "register_target":
            self.register_target(step["target"], int(step["reward"]))
        elif op == "fund":
            self.fund(step["target"], int(step["amount"]))
        else:
            raise Unsupported(f"the operation {op} is not implemented")
        return {}

    def dump(self) -> Json:
        # YOUR CODE HERE (4 of 4): dump `post`, in the shape of `pre`. Fields that no step touches pass through.
        return {
            **self.pre,
            "time": self.time,
            "last_registration": self.last_registration,
            "relays": self.relays,
            "targets": {
                address: {**target.pre, "balance": str(target.balance), "reward": str(target.reward)}
                for address, target in self.targets.items()
            },
        }

    # The sample rules. Each makes all of its checks before it writes.

    def register_relay(self, relay: str) -> int:
        if relay in self.relays:  # RELAY-NEW-RELAY
            raise Refusal("already_registered")
        if relay in self.evicted:  # RELAY-NOT-EVICTED
            raise Refusal("evicted")
        last = self.last_registration
        if last is not None and self.time - last < self.params["registration_interval"]:  # RELAY-REGISTRATION-INTERVAL
            raise Refusal("too_soon")
        weight: int = self.params["first_weight"]  # RELAY-FIRST-WEIGHT
        if self.relays:
            weight = sum(self.relays.values()) // len(self.relays)  # RELAY-AVERAGE-WEIGHT
        self.relays[relay] = weight
        self.last_registration = self.time
        return weight

    def register_target(self, address: str, reward: int) -> None:
        if address in self.targets:  # RELAY-NEW-TARGET
            raise Refusal("already_registered")
        self.targets[address] = Target(balance=0, reward=reward, pre={})  # RELAY-REGISTER-TARGET

    def fund(self, address: str, amount: int) -> None:
        if address not in self.targets:  # RELAY-TARGET-KNOWN
            raise Refusal("unknown_target")
        funds = sum(target.balance for target in self.targets.values()) + sum(self.earnings.values())
        if funds + amount >= 2**256:  # RELAY-FUNDS-FIT
            raise Refusal("overflow")
        self.targets[address].balance += amount  # RELAY-FUND
