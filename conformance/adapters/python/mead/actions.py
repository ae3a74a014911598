"""What each action costs in gas and what it does. The pledge actions are in `pledges`."""

from collections.abc import Callable

from . import pledges
from .admin import check_admin
from .errors import Failure
from .model import MEAD, Asset, Json
from .state import State


def game(state: State, signer: str, action: Json) -> None:
    if action["fails"]:
        raise Failure("action_failed")


def is_locked(state: State, sender: str, ticker: str) -> bool:
    lock = state.params.transfer_lock
    if lock is None or ticker != lock.currency or state.ledger.currency(ticker).minters:
        return False
    return state.next_height >= lock.from_height and sender not in lock.senders


def transfer(state: State, signer: str, action: Json) -> None:
    sender = action["sender"]
    if len(action["recipients"]) > state.params.max_recipients:
        raise Failure("argument_out_of_range")
    for entry in action["recipients"]:
        recipient, asset = entry["recipient"], Asset.parse(entry["asset"])
        if sender != signer:
            raise Failure("invalid_transfer_signer")
        if sender == recipient:
            raise Failure("invalid_transfer_recipient")
        minters = state.ledger.currency(asset.currency).minters
        if sender in minters or recipient in minters:
            raise Failure("invalid_transfer_minter")
        if is_locked(state, sender, asset.currency):
            raise Failure("invalid_transfer_currency")
        state.ledger.transfer(sender, recipient, asset.amount, asset.currency)


def prepare_reward_assets(state: State, signer: str, action: Json) -> None:
    check_admin(state, signer)
    recipient = action["recipient"]
    is_migrator = recipient == state.params.migrator or recipient in state.params.further_migrators
    may_mint_mead = is_migrator and state.phase in ("activation", "fill_in")
    for asset in map(Asset.parse, action["assets"]):
        if state.ledger.currency(asset.currency).minters:
            raise Failure("currency_permission")
        if state.params.phases and asset.currency == MEAD and not may_mint_mead:
            raise Failure("permission_denied")
        state.ledger.mint(recipient, asset.amount, asset.currency, signer)


def activate_account(state: State, signer: str, action: Json) -> None:
    if state.phase not in (None, "activation"):
        return
    until = state.params.activation_until
    if until is not None and state.next_height > until:
        raise Failure("action_obsoleted")
    if signer in state.activated:
        raise Failure("already_activated")
    code = state.pending_activations.get(action["pending"])
    if code is None:
        raise Failure("pending_activation_does_not_exists")
    if code != action["code"]:
        raise Failure("invalid_signature")
    state.journal.set(state.activated, signer, True)
    state.journal.delete(state.pending_activations, action["pending"])


ACTIONS: dict[str, Callable[[State, str, Json], None]] = {
    "game": game,
    "transfer": transfer,
    "request_pledge": pledges.request_pledge,
    "approve_pledge": pledges.approve_pledge,
    "end_pledge": pledges.end_pledge,
    "amend_pledge": pledges.amend_pledge,
    "create_pledge": pledges.create_pledge,
    "prepare_reward_assets": prepare_reward_assets,
    "activate_account": activate_account,
}


def gas_of(state: State, action: Json) -> int:
    kind = action["type"]
    if kind == "game":
        return int(action["gas"])
    if kind == "transfer":
        moves_mead = any(entry["asset"]["currency"] == MEAD for entry in action["recipients"])
        kind = "transfer_mead" if moves_mead else "transfer_other"
    table = state.params.gas
    if state.phase in ("validator", "market") and state.params.validator_gas is not None:
        table = state.params.validator_gas
    return int(table[kind])


def run_action(state: State, signer: str, action: Json, gas_left: int, underfunded: bool = False) -> tuple[str, int]:
    """Run one action, all or nothing. Returns its outcome and the gas that it used."""
    gas = gas_of(state, action)
    if gas < 0:
        return "gas_use_negative", 0
    if gas > gas_left:
        return "gas_limit_exceeded", gas_left
    if underfunded:
        return "invalid_operation", gas
    state.journal.commit()
    try:
        ACTIONS[action["type"]](state, signer, action)
    except Failure as failure:
        state.journal.roll_back()
        return failure.outcome, gas
    return "ok", gas
