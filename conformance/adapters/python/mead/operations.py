"""The operations. Each makes all its checks before its first write, so a refusal changes nothing."""

from collections.abc import Callable

from .admission import check_admitted, check_block, check_nonces, is_left_out
from .errors import Failure, Unsupported
from .fees import check_gas_limits, run_transaction
from .model import Json, Transaction
from .phases import advance
from .proposal import pick
from .refills import refill_agents
from .rewards import fill_reward_pool, share_rewards
from .state import State


def parse_all(transactions: list[Json]) -> list[Transaction]:
    return [Transaction.parse(tx) for tx in transactions]


def evaluate(state: State, step: Json) -> Json:
    transactions = parse_all(step["transactions"])
    check_gas_limits(transactions)
    return {"transactions": [run_transaction(state, tx, step["proposer"]) for tx in transactions]}


def block(state: State, step: Json) -> Json:
    transactions = parse_all(step["transactions"])
    included = [tx for tx in transactions if not is_left_out(state, tx)]
    check_nonces(state, included)
    check_gas_limits(included)

    state.ledger.written.clear()
    rewards = share_rewards(state, step["votes"]) if state.rewards_run else []
    results = [
        tx.result("ignored", 0, 0) if is_left_out(state, tx) else run_transaction(state, tx, step["proposer"])
        for tx in transactions
    ]
    refills = refill_agents(state, included)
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
    check_admitted(state, Transaction.parse(step["transaction"]))
    return {}


def validate_block(state: State, step: Json) -> Json:
    check_block(state, parse_all(step["transactions"]))
    return {}


def propose(state: State, step: Json) -> Json:
    return {"picked": pick(state, parse_all(step["pending"]))}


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
    try:
        return {"outcome": "ok", **operation(state, step)}
    except Failure as refusal:
        return {"outcome": refusal.outcome}
