"""How a proposer fills a block from the pending transactions."""

from collections import Counter

from .admission import admission, signer_has_room
from .model import MEAD, Transaction
from .state import State


def bid(tx: Transaction) -> int:
    return tx.price.amount if tx.price is not None and tx.price.currency == MEAD else 0


def pick(state: State, pending: list[Transaction]) -> list[int]:
    params = state.params
    taken: Counter[str] = Counter()

    def is_ready(tx: Transaction) -> bool:
        has_room = signer_has_room(state, taken[tx.signer] + 1)
        return has_room and tx.nonce == state.nonces.get(tx.signer, 0) + taken[tx.signer]

    admitted = [index for index, tx in enumerate(pending) if admission(state, tx) == "ok"]
    ranked = sorted(admitted, key=lambda index: (-bid(pending[index]), index))
    picked: list[int] = []
    while len(picked) < params.max_transactions:
        best = next((index for index in ranked if is_ready(pending[index])), None)
        if best is None:
            break
        ranked.remove(best)
        picked.append(best)
        taken[pending[best].signer] += 1
    return picked
