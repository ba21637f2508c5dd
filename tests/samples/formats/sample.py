"""Words of the form ac* or bc*é."""
from automata.fa.dfa import DFA

states = {'s', 'x', 'y', 'z'}
dfa = DFA(
    states=states,
    input_symbols=set('abcé'),
    transitions={
        's': {'a': 'x', 'b': 'y'},  # the two branches
        'x': {'c': 'x'},
        'y': {'c': 'y', 'é': 'z'},
        'z': {},
    },
    initial_state='s',
    final_states=frozenset({'x', 'z'}),
    allow_partial=True,
)
print(dfa.accepts_input('acc'))
