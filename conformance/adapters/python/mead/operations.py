"""The operations. Each makes all its checks before its first write, so a refusal changes nothing."""

from collections.abc import Callable

from .admission import check_admitted, check_block, is_left_out
from .errors import Failure, Unsupported
from .fees import check_gas_limits, run_transaction
from .model import Json, Transaction
from .nonces import check_nonces, running_order
from .phases import advance, is_due
from .proposal import pick
from .refills import refill_agents
from .rewards import fill_reward_pool, share_rewards
from .state import State


def build(state: State, data: Json) -> Transaction:
    tx = Transaction.parse(data)
    has_gas_fields = tx.price is not None or tx.limit is not None
    if state.params.bad_gas_fields == "unbuildable" and has_gas_fields and not tx.has_valid_gas_fields:
        raise Failure("argument")
    return tx


def build_all(state: State, transactions: list[Json]) -> list[Transaction]:
    return [build(state, tx) for tx in transactions]


def evaluate(state: State, step: Json) -> Json:
    transactions = build_all(state, step["transactions"])
    check_gas_limits(transactions)
    return {"transactions": [run_transaction(state, tx, step["proposer"]) for tx in transactions]}


def run_included(state: State, transactions: list[Transaction], proposer: str) -> list[Json]:
    """Run what a block does not leave out. Returns every transaction's result, in the order given."""
    results = [tx.result("ignored", 0, 0) for tx in transactions]
    places = [place for place, tx in enumerate(transactions) if not is_left_out(state, tx)]
    included = [transactions[place] for place in places]
    for index in running_order(state, included):
        results[places[index]] = run_transaction(state, included[index], proposer)
    return results


def as_listed(transactions: list[Transaction], indexes: list[int] | None) -> list[Transaction]:
    return transactions if indexes is None else [transactions[index] for index in indexes]


def block(state: State, step: Json) -> Json:
    transactions = build_all(state, step["transactions"])
    if is_due(state):
        raise Failure("invalid_operation")
    included = [tx for tx in transactions if not is_left_out(state, tx)]
    check_nonces(state, included)
    check_gas_limits(included)

    state.ledger.written.clear()
    state.funded_before_tip = state.migrator_is_funded
    state.guild.validators.update(vote["validator"] for vote in step["votes"])
    rewards = share_rewards(state, step["votes"]) if state.rewards_run else []
    results = run_included(state, transactions, step["proposer"])
    listed = [tx for tx in as_listed(transactions, step.get("listed")) if not is_left_out(state, tx)]
    refills = refill_agents(state, listed) if state.params.refills else []
    minted, burned = 0, 0
    if state.rewards_run:
        minted, burned = fill_reward_pool(state)
        state.previous_proposer = step["proposer"]
    state.height += 1
    return {
        "rewards": rewards,
        "transactions": results,
        "refills": refills,
        "minted": str(minted),
        "burned": str(burned),
    }


def admit(state: State, step: Json) -> Json:
    check_admitted(state, build(state, step["transaction"]))
    return {}


def validate_block(state: State, step: Json) -> Json:
    check_block(state, build_all(state, step["transactions"]))
    return {}


def propose(state: State, step: Json) -> Json:
    return {"picked": pick(state, build_all(state, step["pending"]))}


def advance_phase(state: State, step: Json) -> Json:
    minted, burned = advance(state)
    return {"phase": state.phase, "minted": str(minted), "burned": str(burned)}


OPERATIONS: dict[str, Callable[[State, Json], Json]] = {
    "evaluate": evaluate,
    "block": block,
    "admit": admit,
    "validate_block": validate_block,
    "propose": propose,
    "advance_phase": advance_phase,
}


def apply(state: State, step: Json) -> Json:
    operation = OPERATIONS.get(step["op"])
    if operation is None:
        raise Unsupported(f"unknown operation {step['op']}")
    if step["op"] in state.params.disabled:
        return {"outcome": "disabled"}
    try:
        return {"outcome": "ok", **operation(state, step)}
    except Failure as refusal:
        return {"outcome": refusal.outcome}
