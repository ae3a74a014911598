"""Which transactions a node takes, alone and as a block. Nothing here changes the state."""

from collections import Counter

from .errors import Failure
from .model import MEAD, Json, Transaction
from .nonces import check_nonces
from .state import State

VIOLATION = "tx_policy_violation"


def is_left_out(state: State, tx: Transaction) -> bool:
    if state.params.bad_gas_fields != "ignored" or state.phase == "activation":
        return False
    return not tx.has_valid_gas_fields


def signer_has_room(state: State, count: int) -> bool:
    """Whether the next block may hold `count` transactions of one signer."""
    params = state.params
    return (
        params.max_per_signer is None
        or state.next_height < params.max_per_signer_from
        or count <= params.max_per_signer
    )


def old_rules_decide(state: State) -> bool:
    if state.params.phases:
        return state.phase == "activation"
    return not (state.funded_before_tip if state.params.admission_lags else state.migrator_is_funded)


def admission(state: State, tx: Transaction) -> str:
    """The outcome of `admit`."""
    params = state.params
    if is_left_out(state, tx):
        return "ignored"
    if len(tx.actions) > 1:
        return VIOLATION
    activation = tx.actions[0] if tx.actions and tx.actions[0]["type"] == "activate_account" else None
    until = params.activation_until
    if activation is not None and until is not None and state.next_height >= until + 2:
        return VIOLATION
    if old_rules_decide(state):
        return "ok" if passes_old_rules(state, tx, activation) else VIOLATION
    if tx.price is None or tx.limit is None:
        return VIOLATION
    if params.admission_checks_balance:
        if tx.price.currency != MEAD:
            return "argument"
        if tx.price.amount * tx.limit > state.ledger.balance(tx.signer):
            return VIOLATION
    return "ok"


def passes_old_rules(state: State, tx: Transaction, activation: Json | None) -> bool:
    if state.params.old_admission == "everyone":
        return True
    if activation is not None:
        return tx.nonce == 0 and state.pending_activations.get(activation["pending"]) == activation["code"]
    if state.admin is not None and tx.signer == state.admin["address"]:
        return True
    if tx.signer in state.activated or tx.signer in state.listed:
        return True
    return state.params.old_admission == "listed_if_any" and not state.listed


def check_admitted(state: State, tx: Transaction) -> None:
    outcome = admission(state, tx)
    if outcome != "ok":
        raise Failure(outcome)


def check_block(state: State, transactions: list[Transaction]) -> None:
    params = state.params
    included = [tx for tx in transactions if not is_left_out(state, tx)]
    check_nonces(state, included)
    if len(included) > params.max_transactions:
        raise Failure("invalid_block_tx_count")
    if not included and state.next_height in params.nonempty_blocks:
        raise Failure("invalid_block_tx_count")
    most_by_one_signer = max(Counter(tx.signer for tx in included).values(), default=0)
    if not signer_has_room(state, most_by_one_signer):
        raise Failure("invalid_block_tx_count_per_signer")
    for tx in included:
        check_admitted(state, tx)
