"""The parts from which mead_witnesses.py builds its scenarios."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]

NCIP = "ncip-15"
FILL_IN = "lib9c-v200030"
VALIDATOR_ERA = "lib9c-1.20"
GUILD_ERA = "lib9c-1.36"

ONE = 10**18
MIGRATOR = "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
ALICE, BOB, PATRON, PROPOSER, GUILD = ("0x" + byte * 20 for byte in ("a1", "a2", "a3", "b1", "91"))
RICH = dict.fromkeys((ALICE, PATRON), str(10_000 * ONE))


@dataclass(frozen=True)
class Witness:
    name: str
    version: str
    pre: Json
    steps: Sequence[Json]

    def scenario(self) -> Json:
        about = f"Shows the planted bug {self.name}."
        case = {"name": self.name, "about": about, "pre": self.pre, "steps": self.steps}
        return {"format": 1, "ruleset": "mead", "versions": [self.version], "cases": [case]}


def account(index: int) -> str:
    """Addresses rise with the index."""
    return f"0x{'10' * 18}{index:04x}"


def accounts(count: int, start: int = 0) -> list[str]:
    return [account(index) for index in range(start, start + count)]


def asset(amount: int, currency: str = "Mead") -> Json:
    return {"currency": currency, "amount": str(amount)}


def pledge(patron: str) -> Json:
    return {"patron": patron, "approved": True, "refill": 4}


def vote(index: int, signed: bool = True) -> Json:
    return {"validator": account(index), "power": "10", "signed": signed, "delegators": account(1000 + index)}


def game(fails: bool = False) -> Json:
    return {"type": "game", "gas": "1", "fails": fails}


def transfer(sender: str, recipients: Sequence[str], amount: int = 1, currency: str = "Mead") -> Json:
    entries = [{"recipient": recipient, "asset": asset(amount, currency)} for recipient in recipients]
    return {"type": "transfer", "sender": sender, "recipients": entries}


def tx(signer: str, *actions: Json, nonce: int | None = None, price: int = 1, limit: int = 4) -> Json:
    """Without `nonce`, the transaction gets its signer's next."""
    fields: Json = {"signer": signer, "max_gas_price": asset(price), "gas_limit": str(limit), "actions": actions}
    return fields if nonce is None else {**fields, "nonce": nonce}


def evaluate(*transactions: Json) -> Json:
    return {"op": "evaluate", "proposer": PROPOSER, "transactions": transactions, "rule": "MEAD-USE-NONCE"}


def block(*transactions: Json, proposer: str = PROPOSER, votes: Sequence[Json] = ()) -> Json:
    fields = {"proposer": proposer, "votes": votes, "transactions": transactions}
    return {"op": "block", **fields, "rule": "MEAD-NEXT-HEIGHT"}


def admit(transaction: Json) -> Json:
    return {"op": "admit", "transaction": transaction}


def validate(*transactions: Json) -> Json:
    return {"op": "validate_block", "transactions": transactions}


def propose(*pending: Json) -> Json:
    return {"op": "propose", "pending": pending, "rule": "MEAD-PROPOSE"}


def advance(rule: str) -> Json:
    return {"op": "advance_phase", "rule": rule}


def refused(step: Json, outcome: str, rule: str) -> Json:
    return {**step, "expect": {"outcome": outcome}, "rule": rule}
