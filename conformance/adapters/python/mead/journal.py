"""An undo log, so that a failed action's writes are dropped without copying the state."""

from typing import Any, TypeVar

V = TypeVar("V")


class Journal:
    def __init__(self) -> None:
        self._undo: list[tuple[dict[str, Any], str, Any]] = []

    def set(self, table: dict[str, V], key: str, value: V) -> None:
        self._undo.append((table, key, table.get(key)))
        table[key] = value

    def delete(self, table: dict[str, V], key: str) -> None:
        self._undo.append((table, key, table.pop(key)))

    def commit(self) -> None:
        """Keep every write so far."""
        self._undo.clear()

    def roll_back(self) -> None:
        """Drop the writes since the last commit."""
        while self._undo:
            table, key, old = self._undo.pop()
            if old is None:
                del table[key]
            else:
                table[key] = old
