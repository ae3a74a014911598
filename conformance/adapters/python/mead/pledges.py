"""The actions that make, change and end pledges."""

from .admin import check_admin
from .errors import Failure, Unsupported
from .model import ONE_MEAD, Json, Pledge
from .state import State


def check_roles(state: State, patron: str, agent: str) -> None:
    if state.phase == "activation":
        raise Failure("invalid_operation")
    if state.phase == "fill_in":
        agent_is_patron = any(pledge.patron == agent for pledge in state.pledges.values())
        if patron in state.pledges or agent_is_patron or patron == agent:
            raise Failure("invalid_operation")


def pledge_between(state: State, patron: str, agent: str) -> Pledge:
    pledge = state.pledges.get(agent)
    if pledge is None:
        raise Failure("failed_load_state")
    if pledge.patron != patron:
        raise Failure("invalid_address")
    return pledge


def request_pledge(state: State, signer: str, action: Json) -> None:
    agent = action["agent"]
    check_roles(state, signer, agent)
    if agent in state.pledges:
        raise Failure("already_contracted")
    state.ledger.transfer(signer, agent, state.params.pledge_gift)
    state.journal.set(state.pledges, agent, Pledge.with_terms(signer, False, action))


def approve_pledge(state: State, signer: str, action: Json) -> None:
    pledge = pledge_between(state, action["patron"], signer)
    if pledge.approved:
        raise Failure("already_contracted")
    state.guild.join(signer, pledge.patron, signer)
    state.journal.set(state.pledges, signer, pledge._replace(approved=True))


def end_pledge(state: State, signer: str, action: Json) -> None:
    agent = action["agent"]
    pledge = pledge_between(state, signer, agent)
    if state.params.unapproved_end == "undefined" and not pledge.approved:
        raise Unsupported("ending an unapproved pledge is undefined")
    amount = state.ledger.balance(agent)
    if state.params.unapproved_end == "gift" and not pledge.approved:
        amount = min(amount, state.params.pledge_gift)
    state.ledger.transfer_if_any(agent, signer, amount)
    state.journal.delete(state.pledges, agent)


def amend_pledge(state: State, signer: str, action: Json) -> None:
    if state.phase != "market":
        raise Failure("invalid_operation")
    agent = action["agent"]
    pledge_between(state, signer, agent)
    state.journal.set(state.pledges, agent, Pledge.with_terms(signer, False, action))


def create_pledge(state: State, signer: str, action: Json) -> None:
    check_admin(state, signer)
    pledge = Pledge.with_terms(action["patron"], True, action)
    for agent in action["agents"]:
        check_roles(state, pledge.patron, agent)
        state.guild.join(agent, pledge.patron, signer)
        state.ledger.transfer(pledge.patron, agent, pledge.refill * ONE_MEAD)
        state.journal.set(state.pledges, agent, pledge)
