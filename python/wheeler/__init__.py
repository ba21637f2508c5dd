"""Decides whether a regular language is Wheeler, and proves the answer.

>>> import wheeler
>>> wheeler.read("ac*|bc*f").witness()
Witness(alpha='a', beta='b', gamma='c', side='below', power=1)
>>> sum(a.is_wheeler() for a in wheeler.languages(2, "ab"))
54
"""

import string
from collections.abc import Iterator, Sequence

from . import _native
from ._automaton import Automaton, read, wrap
from ._errors import Error, LimitError, Note
from ._results import Census, Found, PartialOrder, Sorting, Witness, Word

__all__ = [
    "Automaton",
    "Census",
    "Error",
    "Found",
    "LimitError",
    "Note",
    "PartialOrder",
    "Sorting",
    "Witness",
    "Word",
    "census",
    "languages",
    "read",
    "set_limits",
]
__version__ = _native.VERSION

# Tracebacks and `help` then give the names that users import.
for _class in (Automaton, Census, Error, Found, LimitError, Note, PartialOrder, Sorting, Witness):
    _class.__module__ = __name__


def languages(states: int, letters: int | Sequence[str]) -> Iterator[Automaton]:
    """Each non-empty language whose trimmed minimum DFA has so many states, as that DFA.

    `letters` lists the alphabet, least first, or counts its letters from a. They come one at a
    time, so a search can stop at its first find.
    """
    symbols = _symbols(states, letters)
    return (wrap(native) for native in _native.Languages(states, symbols))


def census(states: int, letters: int | Sequence[str]) -> Census:
    """Counts what `languages` lists, on all cores and far faster."""
    return Census(*_native.census(states, len(_symbols(states, letters))))


def _symbols(states: int, letters: int | Sequence[str]) -> list[str]:
    if states < 1:
        raise Error(f"a minimum DFA has at least 1 state, and not {states}.")
    if not isinstance(letters, int):
        return list(letters)
    if not 1 <= letters <= len(string.ascii_lowercase):
        raise Error(f"a census takes from 1 to 26 letters, and not {letters}.")
    return list(string.ascii_lowercase[:letters])


def set_limits(
    *, states: int | None = None, memory_bytes: int | None = None, input_bytes: int | None = None
) -> None:
    """Sets how large the work on automata that are made from now on may grow.

    A limit that is left out returns to its default: 4,000,000 states, 4 GB and 1 GB.
    """
    _native.set_limits(states, memory_bytes, input_bytes)
