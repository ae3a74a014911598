"""Patrons refill their agents at the end of a block."""

from .model import MEAD, ONE_MEAD, Json, Transaction
from .state import State


def refill_agents(state: State, listed: list[Transaction]) -> list[Json]:
    refills: list[Json] = []
    for agent in candidates(state, listed):
        pledge = state.pledges.get(agent)
        if pledge is None or not pledge.approved:
            continue
        target = pledge.refill * ONE_MEAD
        threshold = target - 1 if pledge.threshold is None else pledge.threshold
        if state.ledger.balance(agent) > threshold or need_of(state, agent, agent, target) <= 0:
            continue
        for account in reversed(funded_chain(state, agent, target)):
            patron = state.pledges[account].patron
            amount = need_of(state, account, agent, target)
            state.ledger.transfer(patron, account, amount)
            refills.append({"agent": agent, "from": patron, "to": account, "amount": str(amount)})
    if state.params.refill_candidates == "written":
        refills.sort(key=lambda refill: refill["agent"])
    return refills


def candidates(state: State, listed: list[Transaction]) -> list[str]:
    if state.params.refill_candidates == "all":
        return sorted(state.pledges)
    if state.params.refill_candidates == "written":
        return sorted(state.ledger.written, key=lambda account: (hash_code(account), account))
    signers = (tx.signer for tx in listed if tx.price is not None and tx.price.currency == MEAD)
    return list(dict.fromkeys(signers))


def hash_code(address: str) -> int:
    code = 0
    for byte in bytes.fromhex(address.removeprefix("0x")):
        code = (code * 397 ^ byte) % 2**32
    return code if code < 2**31 else code - 2**32


def need_of(state: State, account: str, agent: str, target: int) -> int:
    """What an account in the agent's chain must get from its patron."""
    if account == agent and state.params.refill_amount == "whole":
        return target
    return target - state.ledger.balance(account)


def funded_chain(state: State, agent: str, target: int) -> list[str]:
    """The agent and the patrons above it that must be topped up first. Empty if the chain has no funds."""
    waiting: list[str] = []
    account = agent
    while True:
        pledge = state.pledges.get(account)
        if pledge is None or not pledge.approved:
            return []
        if account in waiting or pledge.patron == account:
            return []
        waiting.append(account)
        if state.ledger.balance(pledge.patron) >= need_of(state, account, agent, target):
            return waiting
        account = pledge.patron
