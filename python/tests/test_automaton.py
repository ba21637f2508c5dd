import gzip
import itertools
import pickle
import re
from xml.etree import ElementTree

import pytest
from automata.fa.dfa import DFA
from automata.fa.gnfa import GNFA
from automata.fa.nfa import NFA

import wheeler

READS = "GATTACA\nGATACA\nCATTAGA\n"


def test_the_verdict_follows_the_order_however_it_is_given():
    a = wheeler.read("ac*|bc*f")
    assert (a.is_wheeler(), a.width(), a.language_width()) == (False, 2, 2)
    for order in ["acbf", "a,c,b,f", "a < c < b < f", ["a", "c", "b", "f"], a.find_order()]:
        assert wheeler.read("ac*|bc*f", order=order).is_wheeler()
        assert a.with_order(order).witness() is None
    assert wheeler.read("(aa)*").find_order() is None


def test_an_order_is_the_alphabet_behind_a_dot():
    assert wheeler.read("a.", order="abc").same_language(wheeler.read("a(a|b|c)"))


def test_transitions_may_have_any_states_and_symbols():
    a = wheeler.Automaton([(0, 10, (1, 1)), ((1, 1), 9, 0), (0, None, "end")], 0, ["end"])
    assert (a.alphabet, a.states) == (["9", "10"], ["0", "(1, 1)", "end"])
    assert (a.starts, a.accepting, a.transitions[2]) == (["0"], ["end"], ("0", "", "end"))
    assert a.accepts(["10", "9"]) and not a.accepts(["10"]) and not a.accepts(["11"])
    assert a.distinguishing_word(wheeler.read("ε")) == ("10", "9")
    assert wheeler.Automaton(iter([("p", "a", "q")])).accepting == ["p", "q"]


def test_files_are_read_by_their_paths(tmp_path):
    path = tmp_path / "reads.fa.gz"
    path.write_bytes(gzip.compress(b">one\nGATTACA\n"))
    assert wheeler.read(path).search("tta")
    with pytest.raises(FileNotFoundError):
        wheeler.read(tmp_path / "missing.dot")
    with pytest.raises(wheeler.Error, match="file"):
        wheeler.read("missing.dot")


def test_a_guess_is_a_warning_until_it_is_settled():
    with pytest.warns(wheeler.Note, match="one or more"):
        assert not wheeler.read("(a+b)*").accepts("a")
    with pytest.warns(wheeler.Note, match="union"):
        assert wheeler.read("(a+b)*", readings=["plus-union"]).accepts("a")
    with pytest.warns(wheeler.Note, match="order"):
        wheeler.read("ab", order="ba").write("jflap")


def test_sorting_gives_an_order_or_a_conflict():
    assert wheeler.Automaton([("s", "b", "x"), ("x", "a", "y")]).sort().order == ["s", "y", "x"]
    a = wheeler.Automaton([("s", "a", "x"), ("s", "b", "y"), ("x", "c", "x"), ("y", "c", "y")])
    assert not a.sort() and a.sort().conflict
    assert a.partial_order() == wheeler.PartialOrder(
        blocks=[["s"], ["x"], ["y"]], covers=[(0, 1), (0, 2)], chains=[[0, 1], [2]]
    )


@pytest.mark.filterwarnings("ignore::wheeler.Note")
def test_a_search_is_in_the_language_or_in_the_chosen_graph():
    assert wheeler.read("ac*|bc*f").search("cc") == wheeler.Found(True, False, None)
    assert not wheeler.read("ac*|bc*f").search("acf")
    trie = wheeler.read(READS, graph="trie")
    first, last = trie.search("AT").range
    assert trie.sort().order[first : last + 1] == ["CAT", "GAT"]
    assert not wheeler.read(READS).search("CATAC")
    assert wheeler.read(READS, graph="de-bruijn", k=2).search("CATAC")


def test_operations_agree_with_automata_lib():
    def foreign(a):
        rows = {state: {} for state in a.states}
        for source, symbol, target in a.transitions:
            rows[source].setdefault(symbol, set()).add(target)
        nfa = NFA(
            states=set(a.states),
            input_symbols={"a", "b"},
            transitions=rows,
            initial_state=a.starts[0],
            final_states=set(a.accepting),
        )
        return DFA.from_nfa(nfa, retain_names=True).to_complete()

    sample = list(wheeler.languages(2, "ab"))[::9]
    for a, b in itertools.product(sample, repeat=2):
        assert a.same_language(b) == (a is b)
        assert a.union(b).same_language(foreign(a).union(foreign(b)))
        assert a.intersection(b).same_language(foreign(a).intersection(foreign(b)))
    for a in sample:
        assert a.complement().same_language(foreign(a).complement())
        assert a.reverse().same_language(NFA.from_dfa(foreign(a)).reverse())


def test_an_automata_lib_object_keeps_its_unused_symbols():
    nfa = NFA.from_regex("b*", input_symbols={"a", "b"})
    assert wheeler.read(nfa).alphabet == wheeler.Automaton(nfa).alphabet == ["a", "b"]
    assert not wheeler.read(DFA.from_nfa(nfa)).complement().is_wheeler()
    with pytest.raises(TypeError, match="GNFA"):
        wheeler.read(GNFA.from_nfa(nfa))


def test_a_wheeler_dfa_is_a_wheeler_graph_for_the_same_language():
    for a in wheeler.languages(2, 2):
        if a.is_wheeler():
            built = a.wheeler_dfa()
            assert built.sort().order == built.states
            assert built.same_language(a) and len(built.minimize().states) == 2


@pytest.mark.filterwarnings("ignore::wheeler.Note")
def test_texts_links_and_pickles_read_back_the_same():
    ordered = wheeler.read("ac*|bc*f", order="acbf")
    graph = wheeler.read(READS, graph="de-bruijn", k=2)
    empty = wheeler.read("a").intersection(wheeler.read("b"))
    widened = wheeler.read("a.", order="cab")
    for a in [ordered, ordered.reverse(), graph, empty, empty.reverse(), widened]:
        for copy in [
            wheeler.read(a.write()),
            wheeler.read(a.link()),
            pickle.loads(pickle.dumps(a)),
        ]:
            assert copy.same_language(a) and copy.alphabet == a.alphabet
    assert ordered.link("https://example.org/") == (
        "https://example.org/#regex=ac*%7Cbc*f&order=a,c,b,f"
    )
    assert graph.link().endswith("&graph=de-bruijn&k=2")


@pytest.mark.filterwarnings("ignore::wheeler.Note")
def test_a_copy_sorts_and_searches_as_its_original_does():
    guessed = wheeler.read("digraph { x -> x [label=a] }")
    reads = wheeler.read(">one\nGATTACA\n>two\nGATACA\n", graph="paths")
    for copy in [lambda a: pickle.loads(pickle.dumps(a)), lambda a: a.with_order(a.alphabet)]:
        assert copy(guessed).sort().order == ["x"]
        assert copy(reads).search("gat") == reads.search("GAT")
    assert reads.minimize().accepts("gattaca")


def test_a_pickle_of_two_parts_opens():
    stored = (
        b"cwheeler._automaton\n_unpickle\n("
        b'V{"transitions": {"p": {"a": "q"}}, "initial_state": "p", "final_states": ["q"]}\n'
        b"(lVb\naVa\natR."
    )
    a = pickle.loads(stored)
    assert (a.transitions, a.alphabet) == ([("p", "a", "q")], ["b", "a"])


def test_a_notebook_shows_the_verdict_and_three_views_with_names_as_text():
    html = wheeler.Automaton([("<i>", "<b>", "&"), ("&", "<b>", "<i>")], "<i>", ["&"])._repr_html_()
    tags = [element.tag.rpartition("}")[2] for element in ElementTree.fromstring(html).iter()]
    assert "not Wheeler" in html
    assert (tags.count("svg"), tags.count("b"), tags.count("i")) == (3, 1, 0)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: wheeler.read("a(b"), wheeler.Error, "line 1, column 2"),
        (lambda: wheeler.read("ab", order="a"), wheeler.Error, "leaves out “b”"),
        (lambda: wheeler.read("a", format="png"), wheeler.Error, "png"),
        (lambda: wheeler.read("a*", graph="trie"), wheeler.Error, "trie"),
        (lambda: wheeler.read("a", k=3), wheeler.Error, "de Bruijn"),
        (lambda: wheeler.read(7), TypeError, "not int"),
        (lambda: wheeler.read("(aa)*").wheeler_dfa(), wheeler.Error, "not Wheeler"),
        (lambda: wheeler.read("a").union("b"), TypeError, "not str"),
        (lambda: wheeler.read("ab", order="ba").union(wheeler.read("ab")), wheeler.Error, "order"),
        (lambda: wheeler.Automaton("a*"), TypeError, "wheeler.read"),
        (lambda: wheeler.Automaton([]), wheeler.Error, "Name a start"),
        (lambda: wheeler.Automaton([(0, "a")]), wheeler.Error, "(0, 'a') is not"),
        (lambda: wheeler.Automaton([(1, "a", "1")]), wheeler.Error, "same name"),
        (lambda: wheeler.Automaton([("p", "a", "q1")], "p", "q1"), TypeError, "['q1']"),
        (lambda: wheeler.languages(-1, "ab"), wheeler.Error, "at least 1 state"),
        (lambda: wheeler.languages(2, "aa"), wheeler.Error, "twice"),
        (lambda: wheeler.census(12, 2), wheeler.Error, "years"),
    ],
)
def test_bad_input_raises_with_its_cause(call, kind, message):
    with pytest.raises(kind, match=re.escape(message)):
        call()


def test_an_error_has_its_place_and_a_limit_can_be_set():
    with pytest.raises(wheeler.Error) as caught:
        wheeler.read("a(b")
    assert (caught.value.line, caught.value.column) == (1, 2)

    wheeler.set_limits(states=100)
    try:
        limited = wheeler.read("(a|b)*a(a|b){8}")
    finally:
        wheeler.set_limits()
    with pytest.raises(wheeler.LimitError, match="set_limits"):
        limited.is_wheeler()
    assert "no verdict" in limited._repr_html_()
    assert wheeler.read("(a|b)*a(a|b){8}").is_wheeler()
