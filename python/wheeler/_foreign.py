"""Automata whose states and symbols are any Python values, as automata-lib's are."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Set
from typing import Any, Protocol, runtime_checkable

from ._errors import Error


@runtime_checkable
class Foreign(Protocol):
    """A `DFA` or an `NFA` of automata-lib, which this package does not need."""

    @property
    def states(self) -> Collection[Hashable]: ...
    @property
    def input_symbols(self) -> Collection[str]: ...
    @property
    def transitions(self) -> Mapping[Any, Mapping[str, Any]]: ...
    @property
    def initial_state(self) -> Hashable: ...
    @property
    def final_states(self) -> Collection[Hashable]: ...


def triples(foreign: Foreign) -> Iterator[tuple[Hashable, str, Hashable]]:
    # A DFA's state may be a set, so only the class can tell one target from several.
    classes = {cls.__name__ for cls in type(foreign).__mro__}
    if not classes & {"DFA", "NFA"}:
        raise TypeError(f"only a DFA or an NFA can be taken, and not {type(foreign).__name__}")
    for source, row in foreign.transitions.items():
        for symbol, targets in row.items():
            for target in sorted(targets, key=_name) if "NFA" in classes else [targets]:
                yield source, symbol, target


def _name(value: Hashable) -> str:
    if isinstance(value, Set):
        return "{" + ", ".join(sorted(map(_name, value))) + "}"
    return str(value)


class Names(dict[Hashable, str]):
    """The name of each value that is looked up. Two values may not have one name."""

    def __init__(self) -> None:
        self._owners: dict[str, Hashable] = {}

    def __missing__(self, value: Hashable) -> str:
        name = _name(value)
        if name in self._owners:
            raise Error(f"{self._owners[name]!r} and {value!r} have the same name. Rename one.")
        self._owners[name] = value
        self[value] = name
        return name
