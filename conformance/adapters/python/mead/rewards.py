"""Block rewards: sharing out the reward pool, and filling it for the next block."""

from .model import Json
from .state import State


def share_rewards(state: State, votes: list[Json]) -> list[Json]:
    params, ledger = state.params, state.ledger
    if params.rewards_need_proposer and state.previous_proposer is None:
        return []
    payments: list[Json] = []

    def pay(recipient: str, amount: int) -> None:
        if amount > 0:
            ledger.transfer(params.reward_pool, recipient, amount)
            payments.append({"to": recipient, "amount": str(amount)})

    signed = [vote for vote in votes if vote["signed"]]
    total_power = sum(int(vote["power"]) for vote in votes)
    signed_power = sum(int(vote["power"]) for vote in signed)

    if total_power > 0 and state.previous_proposer is not None:
        pool = ledger.balance(params.reward_pool)
        base = pool * params.proposer_percent // 100
        bonus = pool * params.proposer_bonus_percent * signed_power // (100 * total_power)
        pay(state.previous_proposer, base + bonus)

    if total_power > 0:
        pool = ledger.balance(params.reward_pool)
        for vote in signed:
            share = pool * int(vote["power"]) // total_power
            commission = share * int(vote["commission"]) // 100
            pay(vote["validator"], commission)
            pay(vote["delegators"], share - commission)

    pay(params.community_pool, ledger.balance(params.reward_pool))
    return payments


def fill_reward_pool(state: State) -> tuple[int, int]:
    """Returns the Mead minted and the Mead burned."""
    params, ledger = state.params, state.ledger
    fees = ledger.balance(params.gas_pool)
    kept = fees // 2
    burned = fees - kept
    minted = params.block_reward or 0
    if burned > 0:
        ledger.burn(params.gas_pool, burned)
    ledger.transfer_if_any(params.gas_pool, params.reward_pool, kept)
    if minted > 0:
        ledger.mint(params.reward_pool, minted)
    return minted, burned
