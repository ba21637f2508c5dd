"""The answers that have several parts."""

from dataclasses import dataclass
from typing import Literal

Word = str | tuple[str, ...]
"""A string if each symbol of the alphabet is one character, and else a tuple of symbols."""


@dataclass(frozen=True)
class Witness:
    """Why a language is not Wheeler.

    In the minimum DFA, `alpha` and `beta` reach two states, and `gamma` loops on both. With
    γ = `gamma * power`, the words α, β, αγ, βγ, αγγ, … are monotone in co-lex order.
    """

    alpha: Word
    beta: Word
    gamma: Word
    side: Literal["below", "above"]
    """Where α and β lie, seen from γ^ω. The words rise from below, and fall from above."""
    power: int


@dataclass(frozen=True)
class Sorting:
    """Whether an automaton is a Wheeler graph. It is true if so."""

    order: list[str] | None
    """The states in a Wheeler order."""
    conflict: str | None
    """Why there is none, in words."""

    def __bool__(self) -> bool:
        return self.order is not None


@dataclass(frozen=True)
class PartialOrder:
    """The partial order of an automaton's states, as `wheeler sort --partial` gives it."""

    blocks: list[list[str]]
    """States that the order does not tell apart."""
    covers: list[tuple[int, int]]
    """The edges of the Hasse diagram, as indices into `blocks`, lesser first."""
    chains: list[list[int]]
    """As few chains as hold every block."""

    @property
    def width(self) -> int:
        return len(self.chains)


@dataclass(frozen=True)
class Found:
    """What a search found. It is true if the pattern occurs."""

    occurs: bool
    """Whether the pattern lies inside some word, or on some path of a chosen graph."""
    accepted: bool
    """Whether it is a whole word."""
    range: tuple[int, int] | None
    """The first and last state at which it ends, in the Wheeler order, if there is one."""

    def __bool__(self) -> bool:
        return self.occurs


@dataclass(frozen=True)
class Census:
    """How many languages have a trimmed minimum DFA of some size."""

    languages: int
    wheeler: int
    """Those that are Wheeler with the letters in their usual order."""
    some_order: int
    every_order: int
    complete: int
    """Those whose minimum DFA has no missing transition."""
