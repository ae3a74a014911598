"""The steps from one phase of NCIP-15 to the next."""

from .errors import Failure
from .model import MEAD, Pledge
from .state import State

NEXT = {"activation": "fill_in", "fill_in": "validator", "validator": "market"}


def is_due(state: State) -> bool | None:
    """Whether the next block belongs to the next phase; None if nothing says when that begins."""
    heights, following = state.params.phase_heights, NEXT.get(state.phase or "")
    return None if heights is None or following is None else state.height + 1 >= int(heights[following])


def advance(state: State) -> tuple[int, int]:
    """Enter the next phase. Returns the Mead minted and the Mead burned."""
    if is_due(state) is False:
        raise Failure("invalid_operation")
    if state.phase == "activation":
        state.phase = "fill_in"
        return migrate(state), 0
    if state.phase == "fill_in":
        state.phase = "validator"
        return 0, burn_all_mead(state)
    if state.phase == "validator":
        state.phase = "market"
        return 0, 0
    raise Failure("invalid_operation")


def migrate(state: State) -> int:
    params = state.params
    if params.migration_mint > 0:
        state.ledger.mint(params.migrator, params.migration_mint)
    for account in (*state.activated, *state.listed):
        if account != params.migrator:
            state.pledges[account] = Pledge(params.migrator, True, params.migration_refill, None)
    return params.migration_mint


def burn_all_mead(state: State) -> int:
    balances = state.ledger.currency(MEAD).balances
    burned = sum(balances.values())
    balances.clear()
    return burned
