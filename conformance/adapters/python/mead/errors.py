"""The two ways in which the rules stop."""


class Failure(Exception):
    """An action failed, or an operation was refused."""

    def __init__(self, outcome: str) -> None:
        self.outcome = outcome


class Unsupported(Exception):
    """This implementation cannot take the case."""
