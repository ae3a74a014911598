"""Running transactions, and the two ways of charging for their gas."""

from .actions import gas_of, run_action
from .errors import Failure
from .model import MAX_GAS, MEAD, ONE_MEAD, Asset, Json, Transaction
from .state import State


def check_gas_limits(transactions: list[Transaction]) -> None:
    for tx in transactions:
        if tx.actions and tx.limit is not None and tx.limit < 0:
            raise Failure("gas_limit_negative")


def run_transaction(state: State, tx: Transaction, proposer: str) -> Json:
    state.nonces[tx.signer] = state.nonces.get(tx.signer, 0) + 1
    limit = MAX_GAS if tx.limit is None else tx.limit
    price = charged_price(state, tx)
    if state.params.fee_steps == "per_action":
        return charge_per_action(state, tx, price, limit, proposer)
    return charge_per_transaction(state, tx, price, limit)


def charged_price(state: State, tx: Transaction) -> Asset | None:
    """The transaction's price, or None if it is free."""
    if tx.price is None or state.phase == "activation":
        return None
    if state.params.fee_steps == "per_action":
        free = tx.price.amount == 0 and state.params.zero_price == "free"
    else:
        free = tx.price.amount <= 0
    return None if free else tx.price


def charge_per_action(state: State, tx: Transaction, price: Asset | None, limit: int, proposer: str) -> Json:
    ledger = state.ledger
    payee = state.params.gas_pool if state.rewards_run else proposer
    outcome, gas_used, fee = "ok", 0, 0
    for action in tx.actions:
        gas_left = limit - gas_used
        if price is not None:
            try:
                burn_deposit(state, tx.signer, price.amount * gas_left, price.currency)
            except Failure as failure:
                outcome = failure.outcome
                break
        outcome, gas = run_action(state, tx.signer, action, gas_left)
        gas_used += gas
        if price is not None:
            refund, cost = price.amount * (gas_left - gas), price.amount * gas
            if refund > 0:
                ledger.mint(tx.signer, refund, price.currency, tx.signer)
            if cost > 0:
                ledger.mint(payee, cost, price.currency, tx.signer)
            fee += cost
        if outcome != "ok":
            break
    return tx.result(outcome, gas_used, fee)


def burn_deposit(state: State, signer: str, deposit: int, ticker: str) -> None:
    if state.ledger.balance(signer, ticker) < deposit:
        raise Failure("insufficient_balance")
    state.ledger.burn(signer, deposit, ticker, signer)


def choose_payer(state: State, signer: str, deposit: int, ticker: str) -> str:
    """The signer, or the guild if it pays. The guild then notes the signer."""
    guild, pledge = state.guild, state.pledges.get(signer)
    if not state.params.guild_pays_gas or guild.address is None or signer not in guild.members:
        return signer
    if pledge is None or not pledge.approved or pledge.patron != state.params.migrator:
        return signer
    if ticker != MEAD or not 0 < deposit <= min(state.ledger.balance(guild.address), pledge.refill * ONE_MEAD):
        return signer
    guild.paid_for.add(signer)
    return guild.address


def charge_per_transaction(state: State, tx: Transaction, price: Asset | None, limit: int) -> Json:
    ledger, pool = state.ledger, state.params.mortgage_pool
    payer, underfunded = tx.signer, False
    if price is not None:
        deposit = price.amount * limit
        payer = choose_payer(state, tx.signer, deposit, price.currency)
        balance = ledger.balance(payer, price.currency)
        underfunded = balance < deposit
        ledger.transfer_if_any(payer, pool, min(balance, deposit), price.currency)

    outcome, gas_used, fee = "ok", 0, 0
    for action in tx.actions:
        if gas_used + gas_of(state, action) > MAX_GAS:
            action_outcome, gas = "overflow", 0
        else:
            action_outcome, gas = run_action(state, tx.signer, action, limit - gas_used, underfunded)
        gas_used += gas
        if outcome == "ok":
            outcome = action_outcome

    if price is not None:
        fee = min(ledger.balance(pool, price.currency), price.amount * gas_used)
        ledger.transfer_if_any(pool, state.params.gas_pool, fee, price.currency)
        ledger.transfer_if_any(pool, payer, ledger.balance(pool, price.currency), price.currency)
    return tx.result(outcome, gas_used, fee)
