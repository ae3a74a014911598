"""Who may run the admin's actions."""

from .errors import Failure
from .state import State


def check_admin(state: State, signer: str) -> None:
    if state.admin is None:
        return
    if state.next_height > state.admin["valid_until"]:
        raise Failure("policy_expired")
    if signer != state.admin["address"]:
        raise Failure("permission_denied")
