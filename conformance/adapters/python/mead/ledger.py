"""Balances in every currency, and the checks on changing them."""

from .errors import Failure, Unsupported
from .journal import Journal
from .model import MEAD, Json


class Currency:
    def __init__(self, data: Json) -> None:
        self.minters: list[str] = data.get("minters", [])
        self.balances = {account: int(amount) for account, amount in data.get("balances", {}).items()}

    def balances_json(self) -> Json:
        return {account: str(amount) for account, amount in self.balances.items() if amount}


class Ledger:
    def __init__(self, journal: Journal, pre: Json) -> None:
        self.journal = journal
        self.currencies = {ticker: Currency(data) for ticker, data in pre.get("currencies", {}).items()}
        self.currencies[MEAD] = Currency({"balances": pre.get("balances", {})})
        # The accounts whose Mead was touched: a set, kept as a table so that the journal can undo it.
        self.written: dict[str, bool] = {}

    def currency(self, ticker: str) -> Currency:
        if ticker not in self.currencies:
            raise Unsupported(f"the state has no currency {ticker}")
        return self.currencies[ticker]

    def balance(self, account: str, ticker: str = MEAD) -> int:
        return self.currency(ticker).balances.get(account, 0)

    def mint(self, account: str, amount: int, ticker: str = MEAD, signer: str | None = None) -> None:
        self._check_amount(amount)
        self._check_minter(signer, ticker)
        self._add(account, amount, ticker)

    def burn(self, account: str, amount: int, ticker: str = MEAD, signer: str | None = None) -> None:
        self._check_amount(amount)
        self._check_minter(signer, ticker)
        self._take(account, amount, ticker)

    def transfer(self, sender: str, recipient: str, amount: int, ticker: str = MEAD) -> None:
        self._check_amount(amount)
        self._take(sender, amount, ticker)
        self._add(recipient, amount, ticker)

    def transfer_if_any(self, sender: str, recipient: str, amount: int, ticker: str = MEAD) -> None:
        if amount > 0:
            self.transfer(sender, recipient, amount, ticker)

    def _check_amount(self, amount: int) -> None:
        if amount <= 0:
            raise Failure("argument_out_of_range")

    def _check_minter(self, signer: str | None, ticker: str) -> None:
        minters = self.currency(ticker).minters
        if minters and signer not in minters:
            raise Failure("currency_permission")

    def _take(self, account: str, amount: int, ticker: str) -> None:
        if self.balance(account, ticker) < amount:
            raise Failure("insufficient_balance")
        self._add(account, -amount, ticker)

    def _add(self, account: str, amount: int, ticker: str) -> None:
        balances = self.currency(ticker).balances
        self.journal.set(balances, account, balances.get(account, 0) + amount)
        if ticker == MEAD:
            self.journal.set(self.written, account, True)
