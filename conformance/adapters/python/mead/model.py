"""The values that requests carry."""

from typing import Any, NamedTuple

Json = dict[str, Any]

MEAD = "Mead"
ONE_MEAD = 10**18
MAX_GAS = 2**63 - 1


def optional_int(value: str | int | None) -> int | None:
    return None if value is None else int(value)


class Asset(NamedTuple):
    currency: str
    amount: int

    @staticmethod
    def parse(data: Json) -> "Asset":
        return Asset(data["currency"], int(data["amount"]))


class Pledge(NamedTuple):
    patron: str
    approved: bool
    refill: int
    threshold: int | None

    @staticmethod
    def with_terms(patron: str, approved: bool, terms: Json) -> "Pledge":
        return Pledge(patron, approved, int(terms["refill"]), optional_int(terms.get("threshold")))

    def to_json(self) -> Json:
        threshold = None if self.threshold is None else str(self.threshold)
        return {"patron": self.patron, "approved": self.approved, "refill": self.refill, "threshold": threshold}


class Transaction(NamedTuple):
    signer: str
    nonce: int
    price: Asset | None
    limit: int | None
    actions: list[Json]

    @staticmethod
    def parse(data: Json) -> "Transaction":
        price = data.get("max_gas_price")
        return Transaction(
            data["signer"],
            int(data["nonce"]),
            None if price is None else Asset.parse(price),
            optional_int(data.get("gas_limit")),
            data["actions"],
        )

    @property
    def has_valid_gas_fields(self) -> bool:
        return self.price is not None and self.limit is not None and self.price.amount >= 0 and self.limit >= 0

    def result(self, outcome: str, gas_used: int, fee: int) -> Json:
        currency = MEAD if self.price is None else self.price.currency
        return {"outcome": outcome, "gas_used": str(gas_used), "fee": {"currency": currency, "amount": str(fee)}}
