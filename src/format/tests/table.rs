use super::*;

#[test]
fn layouts() {
    let ends_in_b = |text| (text, "[ab]*b", "");
    check(
        Format::Table,
        &[
            ends_in_b(",a,b\n>p,p,{p,q}\n@q,,"),
            ends_in_b("Homework 1;;\n\n;;\nZustand;a;b\n*q;–;∅\n→ p;p;p,q"),
            ends_in_b(
                "sep=,\nDFA, by me\n\"\",\"a\",\"b\"\n\"->p\",\"p\",\"{p, q}\"\n\"*q\",\"{}\",\"\"",
            ),
            ends_in_b(",,a,b\n->,p,p,q\n*,q,p,q"),
            ends_in_b("\ta\tb\n->p\tp\tq\nq*\tp\tq"),
            ends_in_b("Homework\n      a  b\n-> p  p  {p, q}\n * q  -  -"),
            ends_in_b("a b\n>p p q\n*q p q"),
            ends_in_b("Q a b\n>p p p,q\n*q - -"),
            ends_in_b("  δ | a b\n----+----\n→ p | p q\n* q | p q"),
            ends_in_b("┌───┬───┬───┐\n│   │ a │ b │\n│→p │ p │ q │\n│*q │ p │ q │\n└───┴───┴───┘"),
            ends_in_b(",a,b\n>{p},{p},{q,p}\n*{p,q},{p},\"{p, q}\""),
            ("     a  b\n>p      q\n*q   q", "ba*", ""),
            ("x,0,1\n0,0,1\n>*1,1,0", "(0|10*1)*", ""),
            (",\"a,b\",&,λ\n>p,q,q,\n*q,,,", "a|b|", ""),
            (",b,a\n>*p,p,", "b*", "order"),
            (",a\n>p,p", "∅", "none accepts"),
            (",a\n>*only state,", "ε", ""),
        ],
    );
}

#[test]
fn latex_and_words() {
    let ends_in_b = |text| (text, "[ab]*b", "");
    check(
        Format::Table,
        &[
            ends_in_b(
                "|$\\delta$|$a$|$b$|\n|-|-|-|\n|$\\to q_0$|$q_0$|$\\{q_0, q_{1}\\}$|\n|$^*q_1$|$\\emptyset$|\\emptyset|",
            ),
            ends_in_b(",a,b\n$\\rightarrow$ q_0,$q_0$,$q_1$\n*$q_1$,q_0,q_1"),
            ends_in_b("  a b\n$\\rightarrow p$ $p$ $q$\n$* q$ $p$ $q$"),
            ends_in_b(
                "\\begin{tabular}{c|cc}\n & $a$ & $b$ \\\\ \\hline\n$\\to p$ & $p$ & $q$ \\\\\n$*q$ & $p$ & $q$\n\\end{tabular}",
            ),
            ends_in_b(
                "State,a,b\np (Start),p,q (final)\n**q** (accepting state),p,q\nr (trap),r,r",
            ),
            ends_in_b("State  a  b\np (start)  p  q\n(final) q  p  q"),
            ends_in_b("State,a input,on b\np [start],p,q\nq [final],p,q"),
            ends_in_b("Source state,Symbol(s),Next state(s)\n>p,a,p\np,b,\"p, q\"\n*q,,"),
            ends_in_b("State,a,b,Accepting?\n>p,p,q,✗\nq,p,q,✓"),
            ends_in_b("Start,Final,State,a,b\nyes,no,p,p,q\nno,yes,q,p,q"),
            ends_in_b("State a b Initial Final\n0 0 1 1 0\n1 0 1 0 1"),
            ends_in_b("State;Type;a;b;Meaning\np;start;p;q;no b yet\nq;final;p;q;just read b"),
            ends_in_b("State|Input: `a`|On input 'b'\n>p|p|q\n*q|p|q"),
            ends_in_b("State;δ(q, a);Next state (b)\n>p;p;q\n*q;p;q"),
            ends_in_b("State Input a Input b\n>p p q\n*q p q"),
            ends_in_b("State  a     b\n>input input q\n*q     input q"),
            (
                "State   a     b\np       input p\n>*input input p",
                "([ab]*a)?",
                "",
            ),
            (
                "Q       a     b\np       input p\n>*input input p",
                "([ab]*a)?",
                "",
            ),
            (
                "        a     b\np       input p\n>*input input p",
                "([ab]*a)?",
                "",
            ),
            ends_in_b("Q Input a Input b\n>input input q\n*q input q"),
            ends_in_b("    a  Input b\n>p  p  q\n*q  p  q"),
            (
                "State a b c\n>*p input input input\ninput input input input",
                "ε",
                "",
            ),
            ends_in_b("Current state,Symbol,Next state\n>p,\"a,b\",p\n,b,*q"),
            ends_in_b("from to label\n>p p a\np {p,q} b\n*q - -"),
            (
                "|From|Input|To|\n|p (start, accept)|ε|q|\n|q|a|p|",
                "a*",
                "",
            ),
        ],
    );
    // Here `start` is a symbol, since the table has its marks without that column.
    assert_eq!(
        parsed(",start\n>0,1\n*1,0", &[]).nfa.alphabet.names(),
        ["start"]
    );
    let symbol_called_input = parsed("    input b\n>*p p     p", &[]);
    assert_eq!(symbol_called_input.nfa.alphabet.names(), ["b", "input"]);
    refuse(&[
        ("name,age\nAda,36\nAlan,41", "a format that is not read"),
        (
            "[0]\na,[0]->[1]\nb,[1]->[0]\n[1]",
            "a format that is not read",
        ),
        ("from,input,to\n>p,,q", "no symbol"),
        ("final,from,input,to\nyes,,,\nno,>p,a,q", "names no state"),
        ("input input input input\n>p p p", "no row of symbols"),
        ("from,input,to\n>p,a,b,q", "no heading"),
        ("from,input,to,output\n>p,a,q,1", "Mealy"),
    ]);
}

#[test]
fn refusals() {
    refuse(&[
        (",a\np,q\n*q,p", "start"),
        (">p,p,q\n*q,p,q", "header"),
        (",a\n>p,r", "line 2, column 4: the state “r” has no row"),
        (",a\n>p,p,p", "no symbol above"),
        (",a,a\n>p,p,p", "two columns"),
        (",a\n>p,p\np,p", "two rows"),
        ("    a    b\n>p    p\n*q  p    q", "not clear"),
        (",a\n>p,p/0", "Mealy"),
        (",a\n,Z\n>p,\"p,Z\"", "pushdown"),
        (",a,output\n>p,p,0", "Moore"),
        (",a\n>p,\"p,x,R\"", "Turing"),
        (",a,\n,Z,&\n>p,\"{(p,Z)}\",", "pushdown"),
    ]);
}
