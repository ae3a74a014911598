"""The order in which a block's transactions run, and the nonces that they must carry."""

from collections import Counter, defaultdict, deque

from .errors import Failure
from .model import Transaction
from .state import State


def running_order(state: State, transactions: list[Transaction]) -> list[int]:
    """The transactions' indexes, in the order in which they run."""
    indexes = range(len(transactions))
    if state.params.nonce_order == "listed":
        return list(indexes)
    by_signer: defaultdict[str, deque[int]] = defaultdict(deque)
    for index in sorted(indexes, key=lambda index: transactions[index].nonce):
        by_signer[transactions[index].signer].append(index)
    return [by_signer[tx.signer].popleft() for tx in transactions]


def check_nonces(state: State, transactions: list[Transaction]) -> None:
    seen: Counter[str] = Counter()
    for index in running_order(state, transactions):
        tx = transactions[index]
        if tx.nonce != state.nonces.get(tx.signer, 0) + seen[tx.signer]:
            raise Failure("invalid_tx_nonce")
        seen[tx.signer] += 1
