"""The Migrator's guild: who is in it, and who may join."""

from .errors import Failure
from .journal import Journal
from .model import Json
from .params import Params


class Guild:
    def __init__(self, params: Params, journal: Journal, data: Json) -> None:
        self.params = params
        self.journal = journal
        # None if `pre` has no guild. Nothing can then fund it.
        self.address: str | None = data.get("address")
        # A set, kept as a table so that the journal can undo it.
        self.members: dict[str, bool] = dict.fromkeys(data.get("members", []), True)
        self.paid_for: set[str] = set(data.get("paid_for", []))
        self.validators: set[str] = set(data.get("validators", []))

    def join(self, agent: str, patron: str, signer: str) -> None:
        """What the guild does when `signer` gives `agent` an approved pledge of `patron`."""
        joining = self.params.guild_joining
        if joining == "never" or patron != self.params.migrator:
            return
        if agent in self.members:
            if joining == "once":
                raise Failure("argument")
            return
        if joining == "if_new" and signer in self.validators:
            raise Failure("invalid_operation")
        self.journal.set(self.members, agent, True)

    def to_json(self) -> Json:
        return {
            "address": self.address,
            "members": sorted(self.members),
            "paid_for": sorted(self.paid_for),
            "validators": sorted(self.validators),
        }
