"""The chain's state at the tip, read from `pre` and written as `post`."""

from .guild import Guild
from .journal import Journal
from .ledger import Ledger
from .model import MEAD, ONE_MEAD, Json, Pledge
from .params import Params

OPTIONAL_FIELDS = {"funded_before_tip", "guild"}


class State:
    def __init__(self, params: Params, pre: Json) -> None:
        self.params = params
        self.journal = Journal()
        self.ledger = Ledger(self.journal, pre)
        self.height = int(pre.get("height", 0))
        self.phase: str | None = pre.get("phase")
        self.nonces: dict[str, int] = pre.get("nonces", {})
        self.pledges = {
            agent: Pledge.with_terms(data["patron"], data["approved"], data)
            for agent, data in pre.get("pledges", {}).items()
        }
        self.admin: Json | None = pre.get("admin")
        # A set, kept as a table so that the journal can undo it.
        self.activated: dict[str, bool] = dict.fromkeys(pre.get("activated", []), True)
        self.listed: list[str] = pre.get("listed", [])
        self.pending_activations: dict[str, str] = pre.get("pending_activations", {})
        self.previous_proposer: str | None = pre.get("previous_proposer")
        self.funded_before_tip: bool = pre.get("funded_before_tip", self.migrator_is_funded)
        self.guild = Guild(params, self.journal, pre.get("guild", {}))
        self._absent_fields = OPTIONAL_FIELDS - pre.keys()

    @property
    def migrator_is_funded(self) -> bool:
        return self.ledger.balance(self.params.migrator) >= ONE_MEAD

    @property
    def next_height(self) -> int:
        return self.height + 1

    @property
    def rewards_run(self) -> bool:
        return self.params.block_reward is not None and self.phase not in ("activation", "fill_in")

    def to_json(self) -> Json:
        currencies = self.ledger.currencies
        post = {
            "height": self.height,
            "phase": self.phase,
            "balances": currencies[MEAD].balances_json(),
            "currencies": {
                ticker: {"minters": currency.minters, "balances": currency.balances_json()}
                for ticker, currency in currencies.items()
                if ticker != MEAD
            },
            "nonces": self.nonces,
            "pledges": {agent: pledge.to_json() for agent, pledge in self.pledges.items()},
            "admin": self.admin,
            "activated": sorted(self.activated),
            "listed": self.listed,
            "pending_activations": self.pending_activations,
            "previous_proposer": self.previous_proposer,
            "funded_before_tip": self.funded_before_tip,
            "guild": self.guild.to_json(),
        }
        return {field: value for field, value in post.items() if field not in self._absent_fields}
