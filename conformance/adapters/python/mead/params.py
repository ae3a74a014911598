"""The parameters that tell one version from another."""

from typing import NamedTuple

from .errors import Unsupported
from .model import Json, optional_int

# These bear only on the wire operations, or on which steps are undefined.
UNUSED = {"bencodex_reader", "transaction_reader", "max_block_bytes", "transfer_type", "transfers_type"}


def choice(data: Json, key: str, *known: str) -> str:
    value: str = data[key]
    if value not in known:
        raise Unsupported(f"unknown value of {key}: {value}")
    return value


def heights(data: Json | None) -> range:
    return range(0) if data is None else range(int(data["from"]), int(data["until"]) + 1)


class TransferLock(NamedTuple):
    currency: str
    from_height: int
    senders: list[str]

    @staticmethod
    def parse(data: Json | None) -> "TransferLock | None":
        return None if data is None else TransferLock(data["currency"], int(data["from"]), data["senders"])


class Params:
    def __init__(self, data: Json) -> None:
        self.disabled: list[str] = data.get("disabled", [])
        self.phases: bool = data["phases"]
        self.fee_steps = choice(data, "fee_steps", "per_action", "per_transaction")
        self.zero_price = choice(data, "zero_price", "charged", "free")
        self.bad_gas_fields = choice(data, "bad_gas_fields", "evaluated", "ignored", "unbuildable")
        self.gas: dict[str, str | int] = data["gas"]
        self.validator_gas: dict[str, str | int] | None = data["validator_gas"]
        self.max_recipients = int(data["max_recipients"])
        self.pledge_gift = int(data["pledge_gift"])
        self.unapproved_end = choice(data, "unapproved_end", "everything", "gift", "undefined")
        self.thresholds: bool = data["thresholds"]
        self.refill_candidates = choice(data, "refill_candidates", "all", "written", "signers")
        self.refill_amount = choice(data, "refill_amount", "top_up", "whole")
        self.refill_cycle = choice(data, "refill_cycle", "undefined", "unfunded")
        self.block_reward = optional_int(data["block_reward"])
        self.proposer_percent = int(data["proposer_percent"])
        self.proposer_bonus_percent = int(data["proposer_bonus_percent"])
        self.activation: bool = data["activation"]
        self.activation_until = optional_int(data["activation_until"])
        self.old_admission = choice(data, "old_admission", "everyone", "listed_if_any", "activated_only")
        self.admission_checks_balance: bool = data["admission_checks_balance"]
        self.max_transactions = int(data["max_transactions"])
        self.max_per_signer = optional_int(data["max_per_signer"])
        self.propose_by_price: bool = data["propose_by_price"]
        self.migration_mint = int(data["migration_mint"])
        self.migration_refill = int(data["migration_refill"])
        self.migrator: str = data["migrator"]
        self.mortgage_pool: str = data["mortgage_pool"]
        self.gas_pool: str = data["gas_pool"]
        self.reward_pool: str = data["reward_pool"]
        self.community_pool: str = data["community_pool"]

        self.nonce_order = choice(data, "nonce_order", "listed", "any")
        self.rewards_need_proposer: bool = data["rewards_need_proposer"]
        self.admission_lags: bool = data["admission_lags"]
        self.max_per_signer_from = int(data["max_per_signer_from"])
        self.nonempty_blocks = heights(data["nonempty_blocks"])
        self.transfer_lock = TransferLock.parse(data["transfer_lock"])

        self.guild_joining = choice(data, "guild_joining", "never", "once", "if_new")
        self.guild_pays_gas: bool = data["guild_pays_gas"]
        self.refills: bool = data["refills"]

        self.further_migrators: list[str] = data["further_migrators"]
        self.phase_heights: dict[str, int] | None = data["phase_heights"]

        unknown = data.keys() - vars(self).keys() - UNUSED
        if unknown:
            raise Unsupported(f"unknown parameters: {', '.join(sorted(unknown))}")
