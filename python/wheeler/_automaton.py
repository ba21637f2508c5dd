"""An automaton, and the questions about it and its language."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from . import _native
from ._errors import Error, LimitError, Note
from ._foreign import Foreign, Names, triples
from ._results import Found, PartialOrder, Sorting, Witness, Word

Order = str | Sequence[Hashable]
"""Every symbol, least first: `["a", "c", "b"]`, `"a,c,b"` or `"acb"`. It may add symbols."""


class Automaton:
    """A finite automaton over an ordered alphabet. It never changes, and remembers its answers.

    It is made from `(source, symbol, target)` triples. States and symbols go by their `str`, and
    the symbol `""` or `None` is ε. Unless told otherwise, it starts at the first source, accepts
    in every state, and orders symbols numerically if all are integers, else by code point.

    >>> Automaton([(0, "a", 1), (1, "a", 0)], start=0, accepting=[0]).is_wheeler()
    False
    """

    __slots__ = ("_native",)
    _native: _native.Automaton

    def __init__(
        self,
        transitions: Iterable[Sequence[Hashable]] | Foreign,
        start: Hashable = None,
        accepting: Iterable[Hashable] | None = None,
        *,
        order: Order | None = None,
    ) -> None:
        if isinstance(transitions, str | bytes | os.PathLike):
            raise TypeError("this takes transitions; wheeler.read takes a text or a file")
        if isinstance(accepting, str):
            raise TypeError(f"accepting takes a list of states, such as [{accepting!r}]")
        states, symbols = Names(), Names()
        symbols[None] = ""
        unused: list[str] = []
        if not isinstance(transitions, Iterable | Foreign):
            raise TypeError(f"this takes transitions, and not {type(transitions).__name__}")
        if not isinstance(transitions, list | tuple) and isinstance(transitions, Foreign):
            start = transitions.initial_state if start is None else start
            if accepting is None:
                accepting = sorted(transitions.final_states, key=states.__getitem__)
            unused = [symbols[symbol] for symbol in transitions.input_symbols]
            transitions = triples(transitions)

        named = []
        for transition in transitions:
            try:
                source, symbol, target = transition
            except (TypeError, ValueError):
                raise Error(f"{transition!r} is not (source, symbol, target).") from None
            named.append((states[source], symbols[symbol], states[target]))
        if start is None and not named:
            raise Error("there is no transition to start from. Name a start.")
        first = named[0][0] if start is None else states[start]
        finals = [states[state] for state in (list(states) if accepting is None else accepting)]
        self._native = _native.build(named, first, finals, unused)
        if order is not None:
            self._native = self.with_order(order)._native

    # The automaton itself. A regex or a list of strings stands for its minimum DFA.

    @property
    def alphabet(self) -> list[str]:
        """The symbols, least first."""
        return self._native.alphabet()

    @property
    def states(self) -> list[str]:
        return self._native.states()[0]

    @property
    def starts(self) -> list[str]:
        return self._native.states()[1]

    @property
    def accepting(self) -> list[str]:
        return self._native.states()[2]

    @property
    def transitions(self) -> list[tuple[str, str, str]]:
        """Each as `(source, symbol, target)`. The symbol of an ε-move is `""`."""
        return self._native.transitions()

    def sort(self, budget: int | None = None) -> Sorting:
        """A Wheeler order of the states as they are, or the conflict that rules one out.

        For an NFA the question is NP-complete, so it raises `LimitError` after `budget` steps.
        """
        order, conflict = self._native.sort(budget)
        if order is None and conflict is None:
            raise LimitError("the budget ran out before an order was found. Give a larger budget.")
        return Sorting(order, conflict)

    def partial_order(self) -> PartialOrder:
        """The order of the states as far as there is one, and its chains."""
        return PartialOrder(*self._native.partial_order())

    def search(self, pattern: str | Sequence[str]) -> Found:
        """Looks for `pattern` inside the words of the language, or in the graph that `read` chose.

        The first search builds the index.
        """
        return Found(*self._native.search(pattern))

    # Its language.

    def accepts(self, word: str | Sequence[str]) -> bool:
        return self._native.accepts(word)

    def is_wheeler(self) -> bool:
        """Whether the language is Wheeler under the order of `alphabet`."""
        return self._native.is_wheeler()

    def witness(self) -> Witness | None:
        """Why the language is not Wheeler, or `None` if it is."""
        found = self._native.witness()
        if found is None:
            return None
        words, is_below, power = found
        alpha, beta, gamma = (_word(word, self.alphabet) for word in words)
        return Witness(alpha, beta, gamma, "below" if is_below else "above", power)

    def width(self) -> int:
        """The co-lex width of the minimum DFA."""
        return self._native.width()

    def language_width(self, budget: int | None = None) -> int:
        """The least co-lex width of any DFA for the language.

        The time is exponential in the answer, so it raises `LimitError` after `budget` steps.
        """
        least, most = self._native.language_width(budget)
        if least != most:
            raise LimitError(f"the budget ran out, with a width from {least} to {most}.")
        return least

    def find_order(self, budget: int | None = None) -> list[str] | None:
        """An order of the alphabet that makes the language Wheeler, or `None` if there is none.

        The question is NP-hard, so it raises `LimitError` after `budget` steps.
        """
        order, is_known = self._native.find_order(budget)
        if not is_known:
            raise LimitError("the budget ran out before an order was found. Give a larger budget.")
        return order

    def report(self, *, intervals: bool = False, orders: bool = False) -> dict[str, Any]:
        """The fields of `wheeler check --json`, with each state's interval or each good order."""
        fields: dict[str, Any] = json.loads(self._native.report(intervals, orders))
        return fields

    def same_language(self, other: Automaton | Foreign) -> bool:
        return self.distinguishing_word(other) is None

    def distinguishing_word(self, other: Automaton | Foreign) -> Word | None:
        """A shortest word that only one of the two accepts, or `None`. It may be the empty word."""
        found = self._native.distinguishing_word(_operand(other))
        return None if found is None else _word(*found)

    # Other automata.

    def with_order(self, order: Order) -> Automaton:
        """The same automaton under another order of the alphabet."""
        return wrap(self._native.with_order(_order(order)))

    def minimize(self) -> Automaton:
        """The trimmed minimum DFA."""
        return wrap(self._native.minimize())

    def wheeler_dfa(self) -> Automaton:
        """The minimum Wheeler DFA, numbered in Wheeler order. Raises `Error` if there is none."""
        return wrap(self._native.wheeler_dfa())

    def complement(self) -> Automaton:
        """A complete DFA for the other words over `alphabet`."""
        return wrap(self._native.complement())

    def reverse(self) -> Automaton:
        """The automaton with each transition turned round, which reads the words backwards."""
        return wrap(self._native.reverse())

    def union(self, other: Automaton | Foreign) -> Automaton:
        """The product DFA for the words of either. The two orders must agree."""
        return wrap(self._native.union(_operand(other)))

    def intersection(self, other: Automaton | Foreign) -> Automaton:
        """The product DFA for the words of both. The two orders must agree."""
        return wrap(self._native.intersection(_operand(other)))

    # Output.

    def write(self, format: str = "text") -> str:
        """The automaton in a format of `wheeler convert --to`, such as `dot`, `jflap` or `svg`."""
        text, note = self._native.write(format)
        if note is not None:
            warnings.warn(note, Note, stacklevel=2)
        return text

    def link(self, site: str | None = None) -> str:
        """A link that opens it in the playground at `site`, or else in one served locally."""
        return self._native.link(site)

    def __repr__(self) -> str:
        return f"<wheeler.Automaton {self._native.outline()}>"

    def _repr_html_(self) -> str:
        return self._native.html()

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._native.write("json")[0], self.alphabet, self._native.traits())


def read(
    source: str | bytes | os.PathLike[str] | Foreign,
    *,
    order: Order | None = None,
    format: str | None = None,
    graph: str | None = None,
    k: int | None = None,
    readings: Iterable[str] = (),
) -> Automaton:
    """Reads a text in any format, a link, the file at a `Path`, or an automata-lib DFA or NFA.

    The other arguments are the command's `--order`, `--format`, `--graph`, `-k` and `--reading`.
    Each guess of the reader is a `Note` warning.

    >>> read("ac*|bc*f", order="a,c,b,f").is_wheeler()
    True
    """
    file_name = None
    if isinstance(source, os.PathLike):
        file_name = os.fspath(source)
        with Path(source).open("rb") as file:
            # One byte past the limit is enough for a refusal.
            source = b"".join(_pieces(file, _native.input_limit() + 1))
    elif isinstance(source, Foreign):
        source, format = Automaton(source).write("json"), "json"
    elif not isinstance(source, str | bytes):
        raise TypeError(f"this takes a text or a Path, and not {type(source).__name__}")
    native = _native.read(
        source,
        file_name,
        None if order is None else _order(order),
        format,
        [readings] if isinstance(readings, str) else list(readings),
        graph,
        k,
    )
    for note in native.notes():
        warnings.warn(note, Note, stacklevel=2)
    return wrap(native)


def _pieces(file: BinaryIO, most: int) -> Iterator[bytes]:
    while piece := file.read(min(most, 1 << 24)):
        most -= len(piece)
        yield piece


def wrap(native: _native.Automaton) -> Automaton:
    automaton = object.__new__(Automaton)
    automaton._native = native
    return automaton


def _unpickle(
    text: str, alphabet: list[str], traits: tuple[str, bool, bool] = ("json", False, False)
) -> Automaton:
    """Stored pickles name this function, and some give it no `traits`."""
    native = _native.read(text, None, None, "json", [], None, None)
    return wrap(native.with_order(alphabet).with_traits(traits))


def _operand(other: Automaton | Foreign) -> _native.Automaton:
    if isinstance(other, Automaton):
        return other._native
    if isinstance(other, Foreign):
        return Automaton(other)._native
    raise TypeError(f"this takes an automaton, and not {type(other).__name__}")


def _order(order: Order) -> list[str]:
    if isinstance(order, str):
        symbols = _native.parse_order(order)
        return list(order) if symbols == [order] else symbols
    return [str(symbol) for symbol in order]


def _word(symbols: list[str], alphabet: list[str]) -> Word:
    if all(len(symbol) == 1 for symbol in alphabet):
        return "".join(symbols)
    return tuple(symbols)
